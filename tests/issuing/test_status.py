"""`status` lists every result, however faulty, at its stage."""

import json
import shutil
from datetime import timedelta

import pytest

from carbonpress.workflows.status import STAGES
from tests.issuing.approving import APPROVER, AT, REQUIRED, REVIEWER
from tests.issuing.season import CAR, CORRECTED, FREIGHT, LIFTS, TOTAL
from tests.standards.green_design import cars
from tests.support import BARE, ROOT, refusal, snapshot


def stages(office):
    return {name: each.stage for name, each in office.statuses().items()}


def test_a_result_goes_through_every_stage(office):
    def expect(stage, *actions, days=0):
        status = office.status(now=AT + timedelta(days))
        assert (status.stage, list(status.actions)) == (stage, list(actions))
        assert "{" not in status.next_step.said("zh")
        seen.add(stage)
        return status

    seen, row, amend = set(), TOTAL | {"publish_at": LIFTS}, ("postpone", "withdraw")
    office.settings(f"{REQUIRED}valid_months: 12").vehicles(row | {"total_score": "高"})
    assert expect("faulty").summary == {}
    office.vehicles(row | {"draft": "yes"})
    expect("draft", "approve")
    office.vehicles(row | {"total_score": "", "rated_on": ""})
    assert str(expect("incomplete").details[0]).startswith("It lacks: rated_on, carbon")
    office.vehicles(row)
    expect("awaiting-maker", "approve")
    office.approve("maker", "王确认")
    expect("awaiting-reviewer", "approve")
    office.approve("reviewer", REVIEWER)
    expect("awaiting-approver", "approve")
    office.approve("approver", APPROVER)
    expect("ready", "approve", "issue")
    office.issue()
    waiting = expect("waiting", "approve", *amend)
    assert (waiting.is_public, waiting.number) == (False, "C-2")
    assert "2027-03-01 09:00" in str(waiting.next_step)
    assert expect("public", "approve", *amend, days=257).is_public
    assert "2027-11-19" in str(expect("expiring", "approve", *amend, days=258).next_step)
    expect("expiring", "approve", *amend, days=318)
    expect("expired", "approve", *amend, days=319)
    office.vehicles(row | CORRECTED)
    assert "reviewed" in str(expect("changed", "approve", *amend).next_step)
    assert "total_score: 70.00 → 80.00" in office.details()
    office.sign()
    expect("changed", "approve", "revise", *amend)
    office.act("withdraw", "total", "--reason", "有误")
    expect("withdrawn", "approve")
    assert seen == set(STAGES) - {"private", "unbuilt"}


def test_a_row_that_is_published_unissued_is_told_as_public(office):
    later = TOTAL | {"id": "later", "certificate_no": "C-3", "publish_at": LIFTS}
    found = office.settings().vehicles(TOTAL, later).statuses()
    assert [(e.stage, e.is_public) for e in found.values()] == [("ready", True), ("ready", False)]
    assert "public already" in office.details()
    assert "becomes public at its time" in office.details("later")
    assert "from its row" in office.act("status").stdout.splitlines()[1]


def test_each_faulty_row_has_its_own_problems_and_stops_no_other(office):
    shared = [CAR | {"id": name, "certificate_no": name, "report_no": name} for name in "ab"]
    unnamed = (BARE | {"id": "c", "model": ""}, BARE | {"maker": ""})
    office.vehicles(TOTAL, *shared, *unnamed).inventory(FREIGHT | {"distance_km": "远"})
    found = office.sign().statuses()
    told = {name: [e.place[::2][:2] for e in each.faults] for name, each in found.items()}
    table, inventory = str(office.table), str(office.content / "inventories/own.csv")
    assert told == {
        "total": [],
        **{name: [(inventory, 2)] for name in "ab"},
        "c": [(table, 5)],
        "results.csv:6": [(table, 6)],
    }
    assert [each.stage for each in found.values()] == ["ready", *["faulty"] * 4]
    assert (found["total"].actions, found["c"].maker) == (["approve", "issue"], BARE["maker"])
    assert str(found["total"].next_step) == "Issue it"


def test_a_table_with_a_result_in_each_column_is_told_by_column(office):
    office.write("vehicles/results.map.yaml", "transposed: yes")
    lines = "id,a,b\nmaker,甲,甲\nmodel,一,二\npowertrain,bev,bev\ntotal_score,70,高\n"
    office.write("vehicles/results.csv", lines)
    assert stages(office) == {"a": "incomplete", "b": "faulty"}


def test_a_repeated_id_is_one_faulty_result(office):
    assert stages(office.vehicles(TOTAL, CORRECTED)) == {"total": "faulty"}


def test_unusable_settings_make_every_result_faulty(office):
    office.write("site.yaml", "require_approval: yes")
    assert (office.status().stage, office.status().is_public) == ("faulty", False)


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (None, {"total": "changed"}),
        ("id,maker,model,powertrain\ntotal,甲,一,蒸汽\n", {"total": "faulty"}),
        ("no,header\n", {"results.csv": "faulty", "total": "faulty"}),
    ],
)
def test_an_issued_result_is_listed_whatever_becomes_of_its_row(office, table, expected):
    office.sign().issue()
    office.table.write_text(table, "utf-8") if table else office.table.unlink()
    assert stages(office) == expected
    actions = ["postpone", "withdraw"] if table else ["postpone", "keep", "withdraw"]
    assert (office.status().is_public, office.status().actions) == (True, actions)
    assert ("still stands" if table else "Its row is gone") in office.details()


@pytest.mark.parametrize("harm", [shutil.rmtree, lambda e: next(e.glob("*.json")).write_text("")])
def test_a_result_whose_event_is_lost_or_damaged_is_not_offered_again(office, harm):
    office.sign().issue()
    harm(next(office.content.glob("register/2*")))
    assert (office.status().stage, office.status().actions) == ("faulty", [])


def test_an_undecided_green_design_says_what_it_lacks(office):
    car = cars.car(office) | {"inventory": "", "rated_on": "2026-11-20"}
    cars.table(office, car)
    assert (office.status(car["id"]).stage, office.details(car["id"])) == (
        "incomplete",
        "It lacks: life_cycle",
    )


def test_the_command_changes_nothing_and_fails_only_where_it_can_tell_nothing(office):
    office.vehicles(TOTAL, BARE | {"id": "bad", "total_score": "高"}).approve("maker", "王确认")
    before, table, result = (
        snapshot(office.folder),
        office.act("status"),
        office.act("status", "--json"),
    )
    assert (table.exit_code, result.exit_code, snapshot(office.folder)) == (0, 0, before)
    assert table.stdout.splitlines()[-1] == "Faulty 1 · Awaiting a reviewer 1"
    assert 'found "高"' in table.stderr
    total, bad = json.loads(result.stdout)["results"]
    assert (total["standard"], total["stage"], bad["stage"]) == (
        "cahi",
        "awaiting-reviewer",
        "faulty",
    )
    assert [(e["by"], e["at"], e["state"]) for e in total["approvals"]] == [
        ("王确认", AT.isoformat(), "valid")
    ]
    documented = (ROOT / "docs/approval.md").read_text("utf-8")
    assert [
        n for n in (*total, *total["approvals"][0], *STAGES) if f"`{n}`" not in documented
    ] == []
    (office.content / "site.yaml").unlink()
    assert "there is no" in refusal(office.act("status"))
