import pytest

from tests.standards.cahi.test_inventory import BATTERY, FULL, OWN, RECYCLED, line
from tests.support import BEV, confirming


def steel(**more):
    return line("material", "钢", 100, part="motor", **more)


def plant(item, quantity, unit, factor):
    return line("production", item, quantity, unit, factor=factor, **OWN)


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        (
            line("production", "电力", 40000, "kWh"),
            "own.csv (its largest line is 电力, 40000 kWh a vehicle) is 23080; expected 0 to 20000",
        ),
        (steel(factor=23.8, **OWN), '"factor": the factor for each kg is 23.8; expected 0.0476 to'),
        (steel(factor=0, **OWN), "the factor for each kg is 0; expected"),
        (steel(factor=0, **OWN) | {"item": "石墨"}, "the factor for each kg is 0; expected"),
        (steel(**RECYCLED | {"recycled_factor": 850}), '"recycled_factor": the factor for each kg'),
        (BATTERY | {"factor": "4.0"}, "this part's kgCO2e for each kg is 0.009302; expected"),
        (BATTERY | {"factor": 400}, "the battery's kgCO2e for each kWh is 6.667; expected"),
        (plant("电力", 4, "kWh", 577), "the factor for each kWh is 577; expected"),
        (
            plant("天然气", 0.005, "万Nm³", 2.2) | {"factor_unit": "kgCO2e/万Nm³"},
            "the factor for each m³ is 0.00022; expected",
        ),
        (line("maintenance", "轮胎", factor=0, **OWN), "tyre_kgco2e is 0; expected"),
        (line("distribution", mode="铁路", distance_km=820000), "distance_km is 820000; expected"),
    ],
)
def test_the_impossible_is_an_error(project, entry, said):
    assert said in project.refuse(BEV | project.inventory(entry))


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        (line("production", "电力", 0.4, "kWh"), "is 0.231, which is unusual; 30 to 3000"),
        (steel(factor=0.238, **OWN), "is 0.238, which is unusual; 0.595 to 7.14 is usual"),
        (plant("蒸汽", 100, "kg", 0), "the factor for each kg is 0, which is unusual"),
    ],
)
def test_the_unlikely_is_confirmed_in_the_row(project, entry, said):
    row = BEV | project.inventory(entry)
    assert said in (errors := project.refuse(row))
    assert said not in project.score(row | confirming(errors))[1]


def test_a_line_confirms_only_its_own_figure(project):
    low = steel(factor=0.238, **OWN)
    checked = low | {"confirmed": "碳足迹因子=0.238"}
    assert "unusual" not in project.score(BEV | project.inventory(checked))[1]
    assert "row 3, column" in project.refuse(BEV | project.inventory(checked, low))


def test_a_row_confirms_a_line_by_its_item(project):
    low = steel(factor=0.5, **OWN)
    row = BEV | project.inventory(low, low | {"item": "铝合金"})
    asked = f"add `{low['item']} factor=0.5`"
    assert asked in project.refuse(row | {"confirmed": "factor=0.5"})
    said = project.refuse(row | {"confirmed": f"{low['item']}碳足迹因子=0.5"})
    assert asked not in said
    assert "add `铝合金 factor=0.5`" in said


@pytest.mark.parametrize(
    "entry",
    [
        steel(**RECYCLED | {"recycled_pct": 0.3}),
        line("inbound", "钢", 9, mode="公路", distance_km="1.200"),
    ],
)
def test_an_ambiguous_figure_is_an_error(project, entry):
    assert "which is ambiguous" in project.refuse(BEV | project.inventory(entry))


@pytest.mark.parametrize("lines", [FULL, [steel(**RECYCLED | {"recycled_pct": "0.3%"})]])
def test_the_ordinary_passes_in_silence(project, lines):
    assert "own.csv" not in project.score(BEV | project.inventory(*lines))[1]
