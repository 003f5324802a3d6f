import json

import pytest

from tests.support import BASE_URL, BEV, GASOLINE, refusal, run, snapshot


def changes_of(project):
    return json.loads((project.folder / "site-changes.json").read_text("utf-8"))


def test_bad_input_gets_every_problem_and_changes_nothing(project):
    project.vehicles(BEV).build()
    project.settings("seal: nowhere.png").vehicles(
        BEV | {"curb_mass_kg": "重", "battery_kwh": "?"}, GASOLINE | {"stars": 5}
    )
    before = snapshot(project.folder)
    message = refusal(project.try_build())
    for place in ("site.yaml, line 3", 'row 2, column E "curb', "row 2, column H", "row 3, column"):
        assert place in message
    assert snapshot(project.folder) == before


def test_strict_makes_warnings_errors(project):
    assert "warning:" in project.vehicles(BEV | {"warmup_min": ""}).build().stderr
    assert "error:" in refusal(project.try_build("--strict"))


@pytest.mark.parametrize("held", [{"draft": "是"}, {"publish_at": "2027-01-05 09:31"}])
def test_what_is_held_back_leaves_no_trace(project, held):
    project.vehicles(BEV).build()
    without = snapshot(project.site)
    project.vehicles(BEV | {"id": "secret", "model": "未发布", "sample": "是"} | held, BEV).build()
    assert snapshot(project.site) == without


def test_an_embargo_is_in_beijing_time_whatever_the_clocks_zone(project):
    project.vehicles(BEV | {"publish_at": "2027-01-05 09:00"})
    early = project.build("--now", "2027-01-05T00:59Z")
    assert "next embargo lifts at 2027-01-05 09:00 Beijing time" in early.stdout
    assert project.data()["vehicles"] == []
    assert "embargo lifts" not in project.build("--now", "2027-01-05T01:30Z").stdout
    assert len(project.data()["vehicles"]) == 1


def test_a_rebuild_says_what_it_added_changed_and_removed(project):
    project.vehicles(BEV, GASOLINE).build()
    before = snapshot(project.site)
    summary = project.vehicles(BEV | {"id": "renamed"}, GASOLINE).build().stdout
    after = snapshot(project.site)
    changes = changes_of(project)
    assert changes["added"] == sorted(after.keys() - before.keys())
    assert changes["removed"] == sorted(before.keys() - after.keys())
    assert changes["changed"] == sorted(n for n in before if after.get(n, before[n]) != before[n])
    assert BASE_URL + "vehicles/bev/" in changes["purge"]
    assert f"{len(changes['removed'])} removed" in summary
    assert not (project.site / "vehicles" / "bev").exists()
    assert "0 added, 0 changed, 0 removed" in project.build().stdout


def test_a_build_that_knows_no_deployment_asks_for_a_whole_purge(project):
    project.build()
    project.build()
    assert (changes_of(project)["purge"], changes_of(project)["purge_all"]) == ([], True)
    record = project.folder / "deployed.json"
    record.write_text(json.dumps(changes_of(project) | {"purge_all": False}))
    project.build("--deployed", record)
    assert changes_of(project)["purge_all"] is True
    assert BASE_URL in changes_of(project)["purge"]


def test_a_site_that_moves_is_purged_at_both_addresses(project):
    record = project.folder / "deployed.json"
    record.write_text("null")
    project.build("--deployed", record)
    record.write_text(json.dumps(changes_of(project) | {"purge": [], "purge_all": False}))
    project.build("--deployed", record, "--base-url", "https://example.org/new/")
    unchanged = {f"{base}assets/icon.svg" for base in (BASE_URL, "https://example.org/new/")}
    assert unchanged <= set(changes_of(project)["purge"])


@pytest.mark.parametrize(
    "record", [None, b"", b"{}", b"[]", b"\xff", b"<h1>404</h1>", b'{"format": 1, "purge": []}']
)
def test_a_record_that_cannot_be_read_is_an_error(project, record):
    path = project.folder / "deployed.json"
    if record is not None:
        path.write_bytes(record)
    assert str(path) in refusal(project.try_build("--deployed", path))
    assert not project.site.exists()


def test_the_record_may_not_lie_in_the_site(project):
    assert "must be apart" in refusal(project.try_build("--deployed", project.site / "record.json"))


def test_base_url_overrides_the_setting(project):
    project.build("--base-url", "https://example.net/x")
    assert 'href="/x/assets/site.css' in (project.site / "404.html").read_text("utf-8")


@pytest.mark.parametrize(
    "arguments", ["build --now soon", "build --jobs 0", "build --base-url x", "score", "frobnicate"]
)
def test_wrong_usage_exits_2(arguments):
    assert run(*arguments.split()).exit_code == 2
