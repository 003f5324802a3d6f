"""What stops a build until someone settles it, and the defaults that need no setting."""

import json
import shutil
import subprocess

import pytest

from carbonpress.standards.cahi.standard import Cahi
from carbonpress.standards.common.products.standard import ProductStandard
from tests.issuing.season import CAR, LIFTS, TOTAL, WAITING, verified
from tests.issuing.test_promises import quick  # noqa: F401
from tests.standards.calcp.cars import BEV as CALCP_CAR
from tests.standards.calcp.cars import write_cars
from tests.standards.tyre import tyres
from tests.support import BEV, GASOLINE, TOTAL_ONLY, Html, pdf_text, program, refusal, snapshot

pytestmark = pytest.mark.usefixtures("quick")

PETROL = GASOLINE | {"rated_on": "2026-11-20", "publish_at": LIFTS, "report_public": "yes"}
OTHER = TOTAL | {"id": "other", "model": "示例 T2", "certificate_no": "C-9"}
CLEAN_GRID = "extends: 2026-draft\nelectricity: {rows: {grid: {factor: 0.1}}}"
LATER = "2027-03-02"


@pytest.mark.parametrize(
    "change", [{"fuel_l_per_100km": 9.9}, {"report_public": ""}, {"draft": "yes"}, None], ids=str
)
def test_what_staff_took_back_does_not_go_out_at_the_hour(project, change):
    as_issued, _ = project.score(PETROL)
    project.vehicles(PETROL, TOTAL).do("issue", "--all")
    project.vehicles(*([PETROL | change] if change else []), TOTAL)
    assert "builds stop from 2027-03-01 09:00" in project.build("--strict").stderr
    before = snapshot(project.site)
    for done in (project.try_build("--now", LIFTS), project.act("check", now=LIFTS)):
        assert "run `keep gasoline`" in refusal(done)
    assert snapshot(project.site) == before
    project.do("issue", "total", "--revise", "--reason", "复测", now=LIFTS)
    assert "Kept gasoline" in project.do("keep", "gasoline", now=LIFTS).stdout
    project.build("--strict", "--now", LIFTS)
    [shown] = (e for e in project.data()["vehicles"] if e["id"] == "gasoline")
    assert shown["cfp_g_per_km"] == as_issued["cfp_g_per_km"]


@pytest.mark.parametrize("taken_back", [{"draft": "yes"}, {"report_public": "summary"}], ids=str)
def test_keep_ends_when_the_row_takes_more_back_or_with_the_next_event(project, taken_back):
    def builds(**change):
        return project.vehicles(PETROL | change).try_build("--now", LATER).exit_code == 0

    project.vehicles(PETROL).do("issue", "--all")
    assert project.do("keep", "--all", now=LIFTS).stdout == "Nothing to keep.\n"
    project.vehicles(PETROL | {"pedal_pct": 20}).keep(LIFTS)
    assert (builds(pedal_pct=21), builds(**taken_back)) == (True, False)
    project.keep(LIFTS)
    assert builds(**taken_back)
    project.do("postpone", "gasoline", "--to", LATER, now=LIFTS)
    assert not builds(**taken_back)


def test_keep_voids_no_approval_and_is_refused_for_a_faulty_row(office):
    office.sign().issue()
    office.vehicles(TOTAL | {"total_score": "高"})
    assert "has errors" in refusal(office.act("keep", "total"))
    office.vehicles(TOTAL | {"total_score": 80}).sign().keep()
    assert (office.status().stage, len(office.status().valid_approvals)) == ("public", 2)
    assert office.issue("total", revise=True, reason="复测")


def test_an_unchanged_row_is_never_scored_and_stays_in_its_edition(project, monkeypatch):
    row = {k: v for k, v in BEV.items() if k != "tyre_kgco2e"} | {"tyre": "t1"}
    tyres.table(project, tyres.TYRE)
    given = {"cfp_g_per_km": project.score(row)[0]["cfp_g_per_km"]}
    project.vehicles(row | given).do("issue", "--all")
    project.settings("edition: new").write("editions/new.yaml", CLEAN_GRID)
    with monkeypatch.context() as patch:
        for standard in ProductStandard.__subclasses__():
            patch.setattr(standard, "evaluate", None)
        assert project.build("--strict").stderr == ""
        assert project.score(row | given)[0].items() >= given.items()
    project.vehicles(row | given | {"pedal_pct": 25}).do(
        "issue", "bev", "--revise", "--reason", "更正"
    )
    project.vehicles(row | {"rated_on": "2026-12-20"}).do(
        "issue", "bev", "--revise", "--reason", "复测"
    )
    project.build("--strict")
    issues = [e for e in project.data("register")["issues"] if e["standard"] == Cahi.key]
    assert [each["edition"] for each in issues] == ["2026-draft", "2026-draft", "new"]


@pytest.mark.parametrize("step", [("postpone", "--to", LIFTS), ("withdraw", "--reason", "有误")])
def test_a_new_id_does_not_bring_a_car_back(project, step):
    project.settings("publish: all").vehicles(TOTAL).do("issue", "total")
    project.do(step[0], "total", *step[1:])
    project.vehicles(TOTAL | {"id": "new", "model": "示例Ｔ1", "certificate_no": "C-9"})
    for done in (project.try_build(), project.act("issue", "new")):
        assert 'Give this row the id "total" again' in refusal(done)


def test_a_kept_or_expired_result_does_not_stand_in_a_retests_way(project):
    project.settings("publish: all\nvalid_months: 3").vehicles(TOTAL).do("issue", "total")
    project.vehicles(TOTAL | {"id": "new", "rated_on": "2027-01-04", "certificate_no": "C-9"})
    assert "names the same product" in refusal(project.try_build())
    project.build("--strict", "--now", LIFTS)
    project.keep().do("issue", "new")
    project.build("--strict")


def test_an_older_copy_gives_no_number_again(project, tmp_path_factory):
    numbered = {"certificate_no": ""}
    project.settings('publish: issued-only\ncertificate_no: "C-{seq}"')
    project.vehicles(TOTAL | numbered, OTHER | numbered, WAITING | numbered).do("issue", "total")
    old = type(project)(tmp_path_factory.mktemp("last-week"))
    shutil.copytree(project.folder, old.folder, dirs_exist_ok=True)
    project.do("issue", "other")
    project.do("withdraw", "total", "--reason", "有误")
    project.build()
    said = refusal(old.act("issue", "waiting", "--site", project.site))
    assert ("more to tell of C-1" in said, "more to tell of C-2" in said) == (True, True)
    assert "more to tell of C-1" in refusal(old.try_build("--out", project.site))


def test_nor_one_that_has_left_the_site_by_a_postponement(project, tmp_path_factory):
    old = type(project)(tmp_path_factory.mktemp("last-week")).vehicles(OTHER)
    project.vehicles(TOTAL).do("issue", "total")
    project.do("postpone", "total", "--to", LIFTS)
    project.build()
    assert "older copy" in refusal(old.act("issue", "other", "--site", project.site))


def test_issue_gives_no_number_that_the_site_has_for_another_row(project):
    project.settings("publish: all").vehicles(TOTAL).build()
    project.vehicles(OTHER | {"certificate_no": "C-2"})
    assert 'the site has the number "C-2" already' in refusal(project.act("issue", "other"))


def test_once_something_is_issued_a_new_row_needs_the_setting(project):
    project.vehicles(TOTAL).do("issue", "total")
    project.vehicles(TOTAL, WAITING, OTHER | {"draft": "yes"}).build("--strict")
    assert "publish: issued-only" in refusal(project.vehicles(TOTAL, OTHER).try_build())
    for choice, shown in (("all", 2), ("issued-only", 1)):
        project.settings(f"publish: {choice}").build("--strict")
        assert len(project.data()["vehicles"]) == shown


@pytest.mark.parametrize("more", ["", "publish: all"])
def test_required_approval_publishes_no_row(project, more):
    project.settings(f"require_approval: yes\n{more}").vehicles(TOTAL)
    assert "issued-only" in refusal(project.try_build())


@pytest.mark.parametrize("role", ["reviewer", "approver"])
def test_an_objection_holds_back_whatever_the_settings_and_takes_nothing_down(project, role):
    def says(*options):
        project.do("approve", "total", "--as", role, "--by", "李审核", *options)

    def shown():
        project.build("--strict")
        return [each["id"] for each in project.data()["vehicles"]]

    project.vehicles(TOTAL)
    says("--object", "--note", "里程存疑")
    project.settings('colour: "003300"')
    assert shown() == []
    assert "里程存疑" in refusal(project.act("issue", "total"))
    assert "passed over" in project.do("issue", "--all").stderr
    says()
    project.do("issue", "total")
    says("--object")
    assert shown() == ["total"]
    assert "held back" in refusal(project.act("issue", "total", "--revise", "--reason", "更正"))


def test_only_the_paper_of_a_rows_present_state_stands(project, pdf_engine):
    def paper(total):
        project.vehicles(TOTAL | {"total_score": total}).build(pdfs=True)
        mark = project.data("register")["unissued"][0]["mark"]
        kept = shutil.copy(project.site / "certificates/total.pdf", project.folder / f"{total}.pdf")
        assert "C-2" in (text := pdf_text(kept))
        assert mark in text
        return kept, f"no-C-2~{mark}"

    (earlier, old_id), (present, new_id) = paper(90), paper(40)
    assert "these very bytes" in verified(present, "--site", project.site)["proved"]
    assert verified(earlier, "--site", project.site)["FAILED"]
    ids = [each.get("id") for _, each in Html(project.page("vehicles/total")).tags]
    assert (old_id in ids, new_id in ids) == (False, True)


def test_an_undated_row_prints_no_date_and_nothing_moves_with_the_clock(project, pdf_engine):
    tyres.table(project, tyres.TYRE | {"rated_on": ""})
    project.vehicles(GASOLINE).build("--strict", "--now", "2026-12-31", pdfs=True)
    before = snapshot(project.site) | snapshot(project.reports)
    project.build("--strict", pdfs=True)
    assert snapshot(project.site) | snapshot(project.reports) == before
    assert project.data()["vehicles"][0]["rated_on"] is None
    for path in (project.site / "certificates/gasoline.pdf", *project.reports.glob("*.pdf")):
        assert [each for each in ("2026年12月", "2027", "None") if each in pdf_text(path)] == []
    chinese = (e for e in before if e.endswith((".html", ".svg")) and not e.startswith("en/"))
    assert [name for name in chinese if b"None" in before[name]] == []
    assert "Fill in its rated_on" in refusal(project.settings("valid_months: 24").try_build())


def test_a_day_still_to_come_is_an_error_unless_the_result_waits_until_then(project):
    project.vehicles(TOTAL | {"rated_on": "2062-12-01"})
    for done in (project.try_build(), project.act("issue", "total")):
        assert "2062-12-01, which is still to come" in refusal(done)
    project.vehicles(WAITING | {"rated_on": "2027-03-01"}).build("--strict")


def test_a_calcp_row_does_not_make_an_embargoed_name_public(project):
    project.settings("publish: issued-only").vehicles(WAITING).do("issue", "waiting")
    write_cars(project, CALCP_CAR | {"model": WAITING["model"]})
    assert f'"{WAITING["model"]}" (an unpublished name)' in refusal(project.try_build())


def test_the_list_of_changes_names_no_result_that_waits(project):
    project.vehicles(TOTAL, WAITING).do("issue", "--all")
    project.build()
    changes = json.dumps(json.loads((project.folder / "site-changes.json").read_bytes()))
    assert [each for each in ("waiting", "C-3") if each in changes] == []


@pytest.mark.parametrize("name", [".htaccess", "MP_verify_1.txt", "robots.txt", "vehicles/a.txt"])
def test_no_build_deletes_a_file_that_a_person_put_into_the_site(project, name):
    project.vehicles(TOTAL_ONLY).build()
    (project.site / name).write_text("theirs")
    assert f"{name}. To publish them, move them into static/" in refusal(project.try_build())
    project.write(f"static/{name}", "theirs")
    project.build()
    assert (project.site / name).read_text() == "theirs"


def test_the_hosts_well_known_files_stay_beside_ours(project):
    ours = project.vehicles(TOTAL_ONLY).write("static/.well-known/security.txt", "ours")
    project.build()
    (project.site / ".well-known/token").write_text("theirs")
    project.build()
    assert sorted(snapshot(project.site / ".well-known")) == ["security.txt", "token"]
    ours.unlink()
    project.build()
    assert sorted(snapshot(project.site / ".well-known")) == ["token"]


def test_git_stages_no_report_or_pack(issued):
    issued.build("--cache", issued.folder / "cache", pdfs=True)
    issued.do("pack", "--all", "--to", issued.folder / "packs")
    issued.do("pack", "--all", "--to", issued.folder)
    git = [program("git"), "-C", issued.folder]
    for step in (["init", "-q"], ["add", "-A"], ["ls-files"]):
        staged = subprocess.run([*git, *step], check=True, capture_output=True, text=True).stdout
    private = [e for e in staged.splitlines() if e.startswith(("reports", "packs", "archive"))]
    private += [e for e in staged.splitlines() if e.startswith("cache/pdf") or e.endswith('.zip"')]
    assert ("content/site.yaml" in staged, private) == (True, [])


@pytest.mark.parametrize("address", ["tcp://192.0.2.1:8786", "render.invalid:8786"])
def test_no_report_crosses_a_network_in_the_clear(project, monkeypatch, address):
    def connect(*_, **__):
        pytest.fail("it tried to connect")

    monkeypatch.setattr("carbonpress.workflows.printing.ClusterWorkers", connect)
    monkeypatch.setattr("socket.getaddrinfo", connect)
    monkeypatch.setattr("socket.socket.connect", connect)
    said = refusal(project.vehicles(CAR).try_build("--scheduler", address, pdfs=True))
    assert f"would travel to {address} unencrypted" in said
