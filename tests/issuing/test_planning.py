"""What a front end other than the terminal needs of `issue` and `withdraw`."""

import pytest

from carbonpress.core.problems import RefusalError
from carbonpress.intake.files import stamp_of
from carbonpress.publishing.pdf.signatures import PASSPHRASE as VARIABLE
from carbonpress.workflows.amend import postpone, withdraw
from carbonpress.workflows.issue import issue, planned
from tests.issuing.approving import AT
from tests.issuing.season import CORRECTED, TOTAL, WAITING
from tests.issuing.stubs import printed_tiny
from tests.keys import PASSPHRASE
from tests.support import snapshot, write_table


def test_a_plan_writes_nothing_and_is_what_is_then_issued(office):
    rows = (each | {"certificate_no": ""} for each in (TOTAL, WAITING))
    office.settings("certificate_no: C-{seq}\nvalid_months: 12").vehicles(*rows)
    before = sorted(office.folder.rglob("*"))
    plan = planned(office.run(), [])
    assert sorted(office.folder.rglob("*")) == before
    assert [each.number for each in plan] == ["C-1", "C-2"]
    assert plan == [each.model_copy(update={"documents": {}}) for each in office.issue()]


def test_a_plan_has_the_refusals_of_an_issue_but_waits_for_its_reason(office):
    with pytest.raises(RefusalError):
        planned(office.run(), ["total"])
    office.settings().issue("total")
    write_table(
        office.content / "makers/m.csv", [{"maker": TOTAL["maker"], "contact": "机密联络处"}]
    )
    assert planned(office.run(), ["total"], revise=True)[0].number == "C-2-R1"
    with pytest.raises(RefusalError):
        issue(run := office.run(), ["total"], revise=True, reason="据机密联络处")
    assert "would be published" in str(next(iter(run.problems)).message)


@pytest.mark.parametrize("reason", [None, " \n", "a\x07"])
def test_the_workflows_hold_the_rules_for_a_reason(office, reason):
    office.settings().issue("total")
    with pytest.raises(RefusalError, match="reason"):
        office.issue("total", revise=True, reason=reason)
    with pytest.raises(RefusalError, match="reason"):
        withdraw(office.run(), "total", reason or "")
    assert office.issue("total", revise=True, reason=" 抄录\n有误 ")[0].reason == "抄录 有误"


def test_nothing_is_done_on_an_old_view(office):
    office.settings().issue("total", stamp=stamp_of(office.content))
    stamp = stamp_of(office.content)
    before = snapshot(office.vehicles(CORRECTED).folder)
    run = office.run(stamp=stamp)
    for act in (
        lambda: office.issue("total", revise=True, reason="更正", stamp=stamp),
        lambda: withdraw(run, "total", "有误"),
        lambda: postpone(run, "total", AT.replace(month=6)),
    ):
        with pytest.raises(RefusalError, match="changed meanwhile"):
            act()
    assert snapshot(office.folder) == before


def test_a_file_saved_while_the_documents_are_made_stops_the_issue(office, monkeypatch):
    def saving(*arguments):
        office.vehicles(CORRECTED)
        return printed_tiny(*arguments)

    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", saving)
    with pytest.raises(RefusalError, match="changed meanwhile"):
        office.settings().issue("total")
    assert (office.status().history, office.archive.exists()) == (None, False)


def test_a_given_passphrase_is_used_in_place_of_the_environments(office, key, monkeypatch):
    monkeypatch.setenv(VARIABLE, PASSPHRASE)
    for wrong in ("", "wrong"):
        with pytest.raises(RefusalError, match="is not a PKCS#12 key"):
            office.settings().issue("total", key=key, passphrase=wrong)
    monkeypatch.setenv(VARIABLE, "wrong")
    office.issue("total", key=key, passphrase=PASSPHRASE)
    assert b"/ByteRange" in next(office.content.glob("register/*/*.pdf")).read_bytes()
