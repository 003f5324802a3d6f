from decimal import Decimal

import pytest

from carbonpress.standards.tyre.forms import marking_of
from tests.issuing.season import kept_project
from tests.standards.tyre.tyres import POWER, RUBBER, TYRE, listed, refuse, score
from tests.support import TOTAL_ONLY, confirming, refusal, write_table

MEASURED = {"measured_source": "试验记录"}
GATE = {name: TYRE[name] for name in ("maker", "model", "tyre_class", "mass_kg")} | {
    "boundary": "gate",
    "materials_kgco2e": 24,
    "production_kgco2e": 6,
}


@pytest.mark.parametrize(
    ("code", "size", "outer_mm", "loads_t"),
    [
        ("P225/55ZR18 XL 102W", "225/55R18", "704.7", [0.85]),
        ("195/70 R15LT 104/102R 8PR", "195/70R15", "654", [0.9, 0.85]),
        ("12R22.5 18PR 152/149M", "12R22.5", None, [3.55, 3.25]),
        ("7.50-16", "7.5R16", None, []),
        ("31×10.50R15", "31x10.5R15", "787.4", []),
        ("K115 205/55/16", "205/55R16", "631.9", []),
    ],
)
def test_a_marking_is_read(code, size, outer_mm, loads_t):
    marking = marking_of(code)
    assert (marking.size, marking.outer_mm) == (size, outer_mm and Decimal(outer_mm))
    assert list(map(float, marking.loads_t)) == pytest.approx(loads_t, rel=0.03)


@pytest.mark.parametrize("code", ["T-100", "C2-16", "RP18-20", "DEMO 25-18", "2026-10"])
def test_a_makers_own_code_is_no_marking(code):
    assert marking_of(code) is None


@pytest.mark.parametrize(
    ("row", "column"),
    [
        *(
            (TYRE | {f"{stage}_kgco2e": 0}, f"{stage}_kgco2e")
            for stage in ("materials", "production", "distribution", "waste")
        ),
        (GATE | {"materials_kgco2e": 0}, "materials_kgco2e"),
        (GATE | {"mass_kg": 62}, "mass_kg"),
        (TYRE | {"load_capacity_t": 3.55}, "load_capacity_t"),
        (TYRE | {"tyre_class": "light_truck", "load_capacity_t": 1.5}, "load_capacity_t"),
        (TYRE | {"model_code": "205/55 R16 98V"}, "load_capacity_t"),
        (TYRE | {"model_code": "205/50 R17"}, "rim_diameter_mm"),
        (TYRE | {"model_code": "235/70 R16"}, "outer_diameter_mm"),
        (TYRE | MEASURED | {"life_km": 500_000}, "life_km"),
        (TYRE | MEASURED | {"grid_kgco2e_per_kwh": 0}, "grid_kgco2e_per_kwh"),
        (TYRE | MEASURED | {"inertia_kg_m2": 0.06}, "inertia_kg_m2"),
        (TYRE | MEASURED | {"worn_rolling_resistance_n_per_kn": 1}, "worn_rolling_resistance"),
        (TYRE | {"life_km": 90_000, "measured_source": "待补充"}, "measured_source"),
    ],
)
def test_the_impossible_is_refused_at_its_cell(project, row, column):
    errors = [each for each in refuse(project, row).splitlines() if each.startswith("error")]
    assert any(f'"{column}' in each for each in errors)


@pytest.mark.parametrize(
    ("row", "told"),
    [
        (TYRE | {"materials_kgco2e": 5}, "for each kg of tyre is 0.526316"),
        (TYRE | {"rolling_resistance_n_per_kn": 3.5}, "of this passenger tyre is 3.5"),
        (TYRE | MEASURED | {"scenario": "fuel", "efficiency_pct": 90}, "15 to 55 is usual"),
        (GATE | {"model_code": "225/55 R18", "mass_kg": 4}, "for each m²"),
    ],
)
def test_the_unlikely_is_queried(project, row, told):
    assert told in (errors := refuse(project, row))
    assert score(project, row | confirming(errors))


def test_an_inventory_is_held_to_the_same_limits(project):
    assert "no material is made" in refuse(project, listed(project, RUBBER | {"factor": 0}, POWER))
    assert "production's kgCO2e" in refuse(
        project, listed(project, RUBBER, POWER | {"quantity": 0})
    )


def test_a_tyre_that_was_issued_before_a_limit_stops_no_score_until_it_is_tested_again(tmp_path):
    project = kept_project(tmp_path).settings("edition: new")
    limit = "{possible: [50, 60], usual: {all: [50, 60]}}"
    project.write(
        "editions/new.yaml",
        f"extends: 2024\nplausible:\n  classes:\n    passenger:\n      mass_kg: {limit}",
    )
    [tyres] = project.content.glob("tyres/*.csv")
    by_another_path = tyres.parent / ".." / "tyres" / tyres.name
    cars = write_table(tmp_path / "cars.csv", [TOTAL_ONLY])
    calls = [("score", by_another_path, "--method", "tyre"), ("score", cars)]
    assert [project.command(*each).exit_code for each in calls] == [0, 0]
    tyres.write_text(tyres.read_text("utf-8").replace(",2026-11-20,", ",2026-12-20,"), "utf-8")
    for each in calls:
        assert "expected 50 to 60" in refusal(project.command(*each))
