"""format-1/ was made by carbonpress 0.1.0, and every later release must open it whole.

Never make it again: a new format gets a folder of its own. In it, `bev` and the tyre `t1` were
issued and signed; `phev` came from logs, was revised, and has lost its row; `total` was sealed
elsewhere and then withdrawn.
"""

import json

import pytest

from carbonpress.standards.cahi.views.public import PublicVehicle
from tests.issuing.season import FORMAT_1, kept_project, verified
from tests.support import Html, refusal

NOW = "2027-02-03"


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    project = kept_project(tmp_path_factory.mktemp("format-1"))
    project.said = refusal(project.try_build("--now", NOW))
    project.keep(NOW).build("--strict", "--now", NOW)
    return project


def test_its_rows_still_match_what_was_issued(kept):
    [error] = [line for line in kept.said.splitlines() if line.startswith("error")]
    assert '"phev" was issued, but its row is gone' in error


def test_every_issue_has_its_status(kept):
    issues = {each["number"]: each for each in kept.data("register")["issues"]}
    assert {number: (each["status"], each["reason"]) for number, each in issues.items()} == {
        "C-1": ("current", None),
        "C-2": ("superseded", "升温时间抄录有误"),
        "C-2-R1": ("current", None),
        "C-3": ("withdrawn", "送检样车与量产车不符"),
        "R-4": ("current", None),
    }
    assert len(issues["C-3"]["unsealed"]) == 1
    for number, each in issues.items():
        assert number in Html(kept.page(each["url"])).text
        assert number in Html(kept.page(f"en/{each['url']}")).text


def test_its_results_and_certificates_are_published(kept):
    results = {e["id"]: (e["total_score"], e["cfp_g_per_km"]) for e in kept.data()["vehicles"]}
    assert results == {"bev": (83.3, 170.349), "phev": (75.49, 196.439)}
    assert kept.data("tyres")["tyres"][0]["kgco2e_per_1000km"] == 6.01
    [revised] = FORMAT_1.glob("content/register/2027-02-01-*/*.pdf")
    assert (kept.site / "certificates/phev.pdf").read_bytes() == revised.read_bytes()


def test_new_contact_details_are_no_change_where_its_archive_is_at_hand(tmp_path):
    project = kept_project(tmp_path)
    project.write("makers/makers.csv", "maker,telephone\n示例汽车,010-55501234\n")
    assert '"bev" differs' in refusal(project.try_build("--now", NOW))
    with_archive = project.try_build("--now", NOW, "--archive", FORMAT_1 / "archive")
    assert '"bev" differs' not in refusal(with_archive)


def leaves(value, path=()):
    if not isinstance(value, dict | list):
        return {(path, value)}
    members = value.items() if isinstance(value, dict) else enumerate(value)
    return {leaf for name, member in members for leaf in leaves(member, (*path, name))}


def test_nothing_in_a_snapshot_is_lost():
    events = (json.loads(p.read_bytes()) for p in FORMAT_1.glob("content/register/*/cahi.*.json"))
    snapshots = [each["snapshot"] for each in events if each["kind"] == "issued"]
    assert len(snapshots) == 4
    for snapshot in snapshots:
        assert leaves(snapshot) <= leaves(
            PublicVehicle(**snapshot, number="", valid_until=None).model_dump(mode="json")
        )


@pytest.mark.parametrize("name", ["bev.pdf", "cahi.bev.certificate.pdf"])
def test_its_documents_still_verify(kept, name):
    [file] = FORMAT_1.rglob(name)
    said = verified(file, "--site", kept.site, "--trust", FORMAT_1 / "publisher.pem", "--now", NOW)
    for words in ("give its result: stars 4", "Signed by Publisher", "these very bytes"):
        assert words in said["proved"]
    assert "are those of edition 2026-draft" in said["proved"]
    assert said["FAILED"] == ""
