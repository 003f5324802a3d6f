"""Slips of unit or decimal point under the tyre standard, green design and CALCP."""

import pytest

from tests.standards.calcp import cars as calcp
from tests.standards.green_design import cars as green
from tests.standards.tyre import tyres
from tests.support import confirming, refusal, write_table

OWN = {"factor_source": "因子库"}
PER_KWH = {"factor_unit": "kgCO2e/kWh"}
IN_MWH = {"quantity": 0.01, "unit": "MWh", "factor": 0.5} | OWN
ROAD = {"kind": "distribution", "mode": "货车", "distance_km": 500} | OWN


def changed(lines, item, **cells):
    index = next(i for i, line in enumerate(lines) if line["item"] == item)
    return [*lines[:index], lines[index] | cells, *lines[index + 1 :]]


def with_power(kwh):
    return [*calcp.LINES, calcp.line("energy", "电力", kwh, "kWh")]


@pytest.mark.parametrize(
    ("row", "lines", "said"),
    [
        ({}, changed(calcp.LINES, "钢铁", factor=0, **OWN), "no material is made without"),
        ({}, changed(calcp.LINES, "钢铁", factor=0.00238, **OWN), "expected 0.0476 to 19.04"),
        ({}, changed(calcp.LINES, "钢铁", factor=23.8, **OWN), "expected 0.0476 to 19.04"),
        ({}, changed(calcp.LINES, "制冷剂", gwp="1.300"), "write 1300 or 1.3"),
        ({}, with_power(56000), "is 35560; expected 0 to 20000"),
        ({"battery_kwh": 190, "battery_mass_kg": 160}, calcp.LINES, "is 1187.5; expected"),
    ],
)
def test_calcp_refuses(project, row, lines, said):
    assert said in calcp.refuse(project, calcp.PHEV | row, lines)


@pytest.mark.parametrize(
    ("row", "lines", "asked"),
    [
        ({}, changed(calcp.LINES, "钢铁", factor=0.238, **OWN), "钢铁 factor=0.238"),
        ({}, changed(calcp.LINES, "制冷剂", gwp=0), "制冷剂 gwp=0"),
        ({}, changed(calcp.LINES, "润滑剂", quantity=45), "润滑剂 fluid_kg=45"),
        ({}, with_power(5600), "plant_kgco2e=3556"),
        ({"battery_kwh": 1.9}, calcp.LINES, "battery_kwh=1.9"),
        ({"fuel_state_b_l_per_100km": 1.7}, calcp.LINES, "fuel_state_b_l_per_100km=1.7"),
    ],
)
def test_calcp_doubts(project, row, lines, asked):
    cell = confirming(calcp.refuse(project, calcp.PHEV | row, lines))
    assert cell == {"confirmed": asked}
    calcp.score(project, calcp.PHEV | row | cell, lines)


def test_a_published_result_is_doubted(project):
    row = {"maker": "乙", "model": "X", "powertrain": "gasoline", "g_per_km": 27.08}
    write_table(project.content / "calcp" / "results.csv", [row])
    assert "add `g_per_km=27.08`" in refusal(project.command("check"))


def test_the_publishers_factor_is_held_to_the_same_limits(project):
    row = {"item": "涂料", "factor": 5200, "factor_unit": "kgCO2e/kg"} | OWN
    write_table(project.content / "factors" / "own.csv", [row])
    said = calcp.refuse(project, calcp.PETROL, [*calcp.LINES, calcp.line("parts", "涂料", 1)])
    assert "add `涂料 factor=5200`" in said


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (changed(green.INVENTORY, "钢铁", factor=0.00238, **OWN), "expected 0.0476 to 19.04"),
        (changed(green.INVENTORY, "钢铁", factor=23.8, **OWN), "expected 0.0476 to 19.04"),
        ([*green.INVENTORY, green.PLANT | {"quantity": 48000}], "is 48550; expected 0 to 20000"),
        (changed(green.INVENTORY, "电", quantity=175), "`battery_making_per_kwh=175`"),
        ([*green.INVENTORY, green.line("leak", "R134a", 70, factor=1300, **OWN)], "of the charge"),
        ([*green.INVENTORY, green.line("leak", "R134a", 1, factor=1.3, **OWN)], "a GWP of 1.3"),
        ([*green.INVENTORY, green.line("production", "压缩空气", 0) | IN_MWH], "say which in"),
    ],
)
def test_green_design_stops(project, lines, said):
    assert said in green.refuse(project, inventory=lines)


@pytest.mark.parametrize(
    ("line", "asked"),
    [
        (
            tyres.RUBBER | {"item": "合成橡胶", "quantity": 0.2, "factor": 0.036},
            "合成橡胶 factor=0.036",
        ),
        (tyres.POWER | OWN | {"factor": 0}, "电力 factor=0"),
        (tyres.POWER | OWN | {"factor": 0.000577}, "电力 factor=0.000577"),
        (ROAD | {"factor": 7.6}, "货车 factor=7.6"),
    ],
)
def test_a_tyres_factor_is_doubted(project, line, asked):
    row = tyres.listed(project, tyres.RUBBER, tyres.POWER, line)
    cell = confirming(tyres.refuse(project, row))
    assert cell == {"confirmed": asked}
    tyres.score(project, row | cell)


def test_a_tyres_grid_factor_is_doubted(project):
    row = tyres.TYRE | {"grid_kgco2e_per_kwh": 0.0577, "measured_source": "电网"}
    assert "add `grid_kgco2e_per_kwh=0.0577`" in tyres.refuse(project, row)


def test_a_factor_beside_mwh_needs_its_unit(project):
    def tyre(**cells):
        return tyres.listed(project, tyres.RUBBER, tyres.POWER | IN_MWH | cells)

    assert 'may be for each "MWh"' in tyres.refuse(project, tyre())
    assert "expected a unit such as" in tyres.refuse(project, tyre(factor_unit="kgCO2e/kg"))
    for cells in (PER_KWH, {"factor_unit": "tCO2e/MWh"}):
        assert tyres.score(project, tyre(**cells))[0]["cradle_to_gate_kgco2e"] == 19 + 5


def test_a_line_is_converted_with_its_factor(project):
    def g_per_km(**cells):
        lines = changed(calcp.LINES, "钢铁", **cells)
        return calcp.score(project, calcp.PETROL, lines)["g_per_km"]

    assert g_per_km(quantity=1, unit="t", factor=2380, factor_unit="kgCO2e/t", **OWN) == g_per_km()


def test_solar_power_and_a_plants_other_inputs_pass(project):
    solar = green.line("production", "光伏电力", 100, "kWh", factor=0.04, **OWN)
    wire = green.line("production", "焊丝", 2, factor=3.5, **OWN)
    assert green.score(project, inventory=[*green.INVENTORY, solar, wire])["verdict"] == "pass"
