"""release-0.1.0/ is a backup that carbonpress 0.1.0 made, with what that release made of it.

Never make it again. It has approvals, a round, an edition of its own and every standard.
`postponed` was put off by command and `moved` in its row. `unseen` was withdrawn after its time
though it never came out, and `shown` was revised after it did.
"""

import json

import pytest

from carbonpress.workflows.for_desk.backup import restore
from tests.issuing.season import verified
from tests.support import ROOT, Project

FOLDER = ROOT / "tests/issuing/release-0.1.0"
EXPECTED = json.loads((FOLDER / "expected.json").read_bytes())
NOW = "2027-03-11T12:00"


@pytest.fixture(scope="module")
def restored(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("release"))
    (project.content / "site.yaml").unlink()
    restore(FOLDER / "backup.zip", project.content, project.archive)
    return project


@pytest.mark.parametrize("day", EXPECTED["sites"])
def test_the_same_is_public_on_each_day(restored, day):
    restored.build("--site", restored.site, "--now", f"{day}T12:00")
    register, told = restored.data("register"), ("id", "status", "reason", "documents")
    assert EXPECTED["sites"][day] == {
        "issues": {each["number"]: [each[name] for name in told] for each in register["issues"]},
        "void": [each["numbers"] for each in register["void"]],
        "totals": {each["id"]: each["total_score"] for each in restored.data()["vehicles"]},
    }


def test_its_approvals_open_and_only_the_editions_new_readings_void_a_consent(restored):
    found = json.loads(restored.do("status", "--json", now=NOW).stdout)["results"]
    [approved] = (each for each in found if each["id"] == "approved")
    assert "is void, since this has changed: the edition" in approved["details"][0]
    lapsed = {"stage": "awaiting-maker", "approvals": ["void", "void"]}
    assert EXPECTED["statuses"] | {"approved": EXPECTED["statuses"]["approved"] | lapsed} == {
        each["id"]: {
            "stage": each["stage"],
            "fingerprint": each["fingerprint"],
            "approvals": [record["state"] for record in each["approvals"]],
        }
        for each in found
    }


@pytest.mark.parametrize("name", ["bev", "t1", "g1"])
def test_its_reports_still_verify(restored, name):
    restored.build("--site", restored.site, "--now", NOW)
    [report] = restored.archive.rglob(f"{name}.pdf")
    said = verified(report, "--site", restored.site, "--now", NOW)
    assert "give every line of its ledger" in said["proved"]
    assert "these very bytes" in said["proved"]
