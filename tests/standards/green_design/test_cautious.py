import random

import pytest

from tests.standards.green_design.cars import (
    ANNEX_A,
    ANNEX_B,
    INVENTORY,
    MAKING,
    MATERIALS,
    OWN,
    PACK,
    PLANT,
    car,
    checks,
    line,
    score_rows,
    table,
)
from tests.support import refusal

STEEL, ALUMINIUM, *OTHERS = MATERIALS
# Class A00, whose limit is 210 g/km. These lines are at about the cautious values: 210.25, a fail.
SMALL = {"length_mm": 3600, "wheelbase_mm": 2300, "checks": checks(electricity=14.11)}
HONEST = {
    "steel": STEEL | {"quantity": 897.5},
    "aluminium": ALUMINIUM | {"quantity": 208},
    **{each["item"]: each for each in OTHERS},
    "橡胶": line("tyre", "橡胶", 25),
    "制冷剂": line("fluid", "制冷剂", 0.5),
    "pack": PACK,
    "making": MAKING,
    "plant": PLANT,
    "freight": line("transport", "钢板", 1000, distance_km=1000, factor=0.076, **OWN),
}
RECYCLED = {"recycled_pct": 50, "recycled_factor": 1, "recycled_factor_source": "证书"}
EDITS = {
    "a maker's own factor": ("aluminium", OWN | {"factor": 8}),
    "a recycled share": ("steel", RECYCLED),
    "the vehicle's materials": ("aluminium", {"item": "玻璃"}),
    "no table has (电子设备": ("aluminium", OWN | {"item": "电子设备", "factor": 0.5}),
    "under the default pack": ("pack", {"factor": 1}),
    "a plant under the default": ("plant", {"quantity": 100}),
    "no freight": ("freight", {"distance_km": 1}),
    "to replace": ("橡胶", {"quantity": 1}),
    "escape of refrigerant": ("制冷剂", {"quantity": 0}),
}


def edited(*claims):
    lines = dict(HONEST)
    for name, cells in map(EDITS.get, claims):
        lines[name] = lines[name] | cells
    return SMALL | {"inventory": list(lines.values())}


def judged(project, **changes):
    """The verdict, and the warnings."""
    row = car(project, **changes)
    said = project.command("score", table(project, row), "--method", "green-design").stderr
    return score_rows(project, row)[0]["verdict"], said


def test_a_fail_and_a_safe_pass_are_quiet(project):
    assert judged(project, **edited()) == ("fail", "")
    assert judged(project) == ("pass", "")


@pytest.mark.parametrize("claim", EDITS)
def test_a_pass_that_hangs_on_a_claim_names_it(project, claim):
    verdict, said = judged(project, **edited(claim))
    assert verdict == "pass"
    assert "the cautious case gives fail" in said
    assert claim in said


def test_no_mix_of_claims_passes_unflagged(project):
    chance = random.Random(1)
    mixes = [chance.sample(sorted(EDITS), chance.randrange(2, 6)) for _ in range(12)]
    rows = [car(project, id=f"g{n}", model=f"E{n}", **edited(*e)) for n, e in enumerate(mixes)]
    assert {each["verdict"] for each in score_rows(project, *rows)} == {"pass"}
    strict = project.command("score", table(project, *rows), "--method", "green-design", "--strict")
    assert f"Errors: {len(rows)}" in refusal(strict)


def test_the_makers_own_sums_do_not_hide_a_claim(project):
    changes = edited("a plant under the default") | {
        "checks": checks(electricity=14.11, life_cycle=207.25)
    }
    assert "a plant under the default for one vehicle (3.00 g/km)" in judged(project, **changes)[1]


def test_a_starter_battery_with_lead_cannot_decide_annex_b(project):
    six = [*ANNEX_A, *ANNEX_B[:6], *(each | {"compliant": "否"} for each in ANNEX_B[6:])]
    verdict, said = judged(project, parts=six, inventory=INVENTORY)
    assert (verdict, "the inventory lists its lead" in said) == ("pass", True)


def test_issue_wants_a_reason(project):
    table(project, car(project, **edited("a recycled share")))
    said = refusal(project.command("issue", "g1", "--archive", project.archive))
    assert "--reason" in said
