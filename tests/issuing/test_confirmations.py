"""An unusual figure that was confirmed, or that was issued before anyone had to confirm it."""

import pytest

from carbonpress.core.problems import Problems
from tests.issuing.season import FREIGHT, TOTAL, WAITING
from tests.standards.cahi.test_annex_aa import Form
from tests.support import GASOLINE, refusal, snapshot

FRUGAL = GASOLINE | {"rated_on": "2026-11-20", "fuel_l_per_100km": 2.9}
CONFIRMED = FRUGAL | {"confirmed": "fuel_l_per_100km=2.9"}


def try_pack(office, *arguments):
    return office.act("pack", *arguments, "--to", office.folder / "packs")


def test_a_confirmation_is_frozen_and_is_not_public(office):
    office.settings("publish: issued-only").vehicles(FRUGAL)
    assert "add `fuel_l_per_100km=2.9`" in refusal(office.act("issue", "gasoline"))
    office.vehicles(CONFIRMED).issue("gasoline")
    office.build("--strict")

    def holds_it(folder):
        return any(b"fuel_l_per_100km=2.9" in each for each in snapshot(folder).values())

    assert holds_it(office.archive)
    assert not holds_it(office.site)
    assert not holds_it(office.content / "register")
    said = office.vehicles(FRUGAL).command("check").stderr
    assert "differs from what was issued" in said


def test_a_row_that_was_issued_before_a_doubt_stands_but_is_not_issued_again(office):
    office.settings("publish: issued-only").vehicles(FRUGAL | {"pedal_pct": "27(WLTC)"})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Problems, "add", lambda *_: None)
        office.issue("gasoline")
    assert office.build("--strict").exit_code == 0
    said = refusal(office.act("issue", "gasoline", "--revise", "--reason", "重发"))
    assert "which is unusual" in said
    assert "which is ambiguous" in said
    assert "which is unusual" in refusal(try_pack(office, "gasoline", "--revise"))


def test_its_reviewer_is_shown_what_was_confirmed(office):
    short = FREIGHT | {"distance_km": 5, "confirmed": "distance_km=5"}
    office.vehicles(CONFIRMED | {"road_km": ""} | office.inventory(short))
    status = office.act("status").stdout
    assert "though unusual: fuel_l_per_100km=2.9 (results.csv, row 2" in status
    assert "though unusual: distance_km=5 (own.csv, row 2" in status
    said = office.act("approve", "gasoline", "--as", "reviewer", "--by", "李审核").stderr
    assert "though unusual: fuel_l_per_100km=2.9" in said


def test_what_stops_an_issue_stops_its_pack(office):
    office.vehicles(CONFIRMED | {"rated_on": "2062-11-20"})
    assert "still to come" in refusal(try_pack(office, "gasoline"))
    office.vehicles(CONFIRMED | {"prepared_by": "示例核算组"})
    assert "cannot bear the examples" in refusal(try_pack(office, "gasoline"))
    form = Form(office).fill("AA.1", "企业名称", value="别家汽车")
    office.vehicles(CONFIRMED | {"inventory": form.path.name})
    assert 'this workbook is from "别家汽车"' in refusal(try_pack(office, "gasoline"))
    assert not (office.folder / "packs").exists()


def test_an_unknown_column_holds_up_the_rows_that_it_fills_unless_they_are_out(office):
    other = TOTAL | {"id": "other", "model": "示例 T2", "certificate_no": "C-9"}
    office.vehicles(TOTAL, WAITING).sign("total", "waiting").issue()
    held = {"暂缓": "是"}
    office.vehicles(TOTAL | held, WAITING, other).do("check", "--strict")
    office.vehicles(TOTAL | held, WAITING | held, other | held)
    stages = {name: each.stage for name, each in office.statuses().items()}
    assert stages == {"total": "public", "waiting": "faulty", "other": "faulty"}
    assert refusal(office.act("approve", "other", "--as", "maker", "--by", "甲")).count("暂缓") == 2
