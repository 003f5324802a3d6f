from copy import deepcopy
from decimal import Decimal

import pytest

from carbonpress import __version__
from carbonpress.standards.common.products.attachments import recomputed
from carbonpress.standards.green_design.edition import EDITIONS
from carbonpress.standards.green_design.standard import GreenDesign
from tests.standards.green_design.cars import (
    ANNEX_A,
    ANNEX_B,
    CAR,
    INVENTORY,
    MAKING,
    MATERIALS,
    OWN,
    PACK,
    PLANT,
    checks,
    line,
    score,
)

CELLS = [line("traction_battery", "磷酸铁锂", 250), line("traction_battery", "石墨/碳", 100)]


def test_on_defaults(project):
    # Materials: 2380 + 1474.2 + 27.4 + 123.2 + 28.69 of fluids + 50 kWh × 73.51.
    # Driving: 13.2 × 1.35 ÷ 0.88 × 1,500 × 0.635 = 19,288.125.
    # Changes: 2 × 27.4 + 2 × 123.2 + 29 × 1.2 + 2 × 1.2 + 2 × 9.25 + 15.1 + 14 × 1.94 = 399.16.
    # One charge of refrigerant escapes: 1,300.
    result = score(project, inventory=MATERIALS)
    assert result["stages_kgco2e"] == {"materials": 7708.99, "production": 550, "use": 20987.285}
    assert result["g_per_km"] == 194.98
    assert (result["verdict"], result["missing"]) == ("not_determined", ["life_cycle"])


@pytest.mark.parametrize(
    ("lines", "lacks"),
    [
        ([PLANT], ["battery_data"]),
        ([PACK, MAKING], ["stamping", "welding", "painting", "assembly"]),
        ([PACK, MAKING, PLANT | {"process": "Press shop, 焊装, final assembly"}], ["painting"]),
        ([PACK, MAKING, PLANT | {"data_source": ""}], ["sources"]),
        ([PACK, MAKING, PLANT | {"factor_source": "待补充"}], ["sources"]),
    ],
)
def test_a_figure_without_its_evidence_is_no_pass(project, lines, lacks):
    result = score(project, inventory=MATERIALS + lines)
    assert (result["verdict"], result["g_per_km"]) == ("not_determined", 194.98)
    assert result["items"]["life_cycle"]["lacks"] == lacks


def test_on_the_makers_own_data(project):
    recycled = {"recycled_pct": 25, "recycled_factor": 1, "recycled_factor_source": "证书"}
    lines = [
        line("material", "钢铁", 1, "t", use_pct=110, **recycled),
        *MATERIALS[1:],
        *CELLS,
        line("transport", "钢板", 0.8, "t", distance_km=500, factor=0.05, **OWN),
        line("production", "电", 400, "kWh", process="冲压、焊接、涂装、总装"),
        line("production", "天然气", 100, "m3"),
        line("production", "水", 3, "t", factor=0.2, factor_unit="kgCO2e/t", **OWN),
        line("battery_production", "电", 20, "kWh", factor=0.5, **OWN),
        line("emission", "甲烷", 2),
        line("emission", "N2O", 100, "g"),
        line("emission", "SF6", 1, "g"),
        line("waste", "VOCs", 5),
        line("waste", "漆渣", 5, factor=2, **OWN),
        line("leak", "HFC-134a", 0.5, factor=1300, **OWN),
    ]
    # Steel 1.1 × (750 × 2.38 + 250), cells 732.5 + 548, freight 20, and 1,653.49 as above.
    # Plant: 254 + 7 + 100 × 0.038931 GJ × 15.3 × 0.99 × 44/12 + 0.6 = 477.819; battery 500;
    # gases 50 + 29.6 + 22.2; waste 10.
    result = score(project, inventory=lines)
    assert result["stages_kgco2e"] == {
        "materials": 5192.49,
        "production": 1089.619,
        "use": 20337.285,
    }
    assert (result["g_per_km"], result["verdict"]) == (177.46, "pass")


@pytest.mark.parametrize(
    ("length", "wheelbase", "limit"),
    [(3600, 2300, 210), (4300, 2500, 258), (4600, 2700, 279), (4800, 2800, 322), (5100, 3000, 329)],
)
def test_each_class_at_its_limit(project, length, wheelbase, limit):
    room = limit * 150 - Decimal("29246.275")
    for more, expected in (("0.749", (limit, "pass")), ("0.75", (limit + 0.01, "fail"))):
        rest = line("transport", "钢板", room + Decimal(more), "t", distance_km=1, factor=1, **OWN)
        lines = [*INVENTORY, rest]
        result = score(project, length_mm=length, wheelbase_mm=wheelbase, inventory=lines)
        assert (result["g_per_km"], result["verdict"]) == expected


@pytest.mark.parametrize(
    ("change", "lack"),
    [
        (
            {"inventory": "", "checks": checks(life_cycle={"result": 150, "evidence": "报告"})},
            "inventory",
        ),
        ({"inventory": INVENTORY[2:]}, "material"),
        ({"inventory": INVENTORY[:2] + INVENTORY[3:]}, "lead_battery"),
        ({"inventory": INVENTORY[:3] + INVENTORY[4:]}, "tyre"),
        ({"inventory": INVENTORY[:4] + INVENTORY[5:]}, "fluid"),
        ({"battery_chemistry": "", "inventory": [*MATERIALS, PLANT]}, "traction_battery"),
        ({"inventory": [*MATERIALS, *CELLS, PLANT]}, "battery_production"),
        ({"checks": checks(electricity=None)}, "electricity"),
    ],
)
def test_an_incomplete_sum_is_no_result(project, change, lack):
    result = score(project, **change)
    assert (result["verdict"], result["g_per_km"]) == ("not_determined", None)
    item = result["items"]["life_cycle"]
    assert (item["value"], item["lacks"]) == (None, [lack])


def test_an_incomplete_sum_that_is_over_the_limit_fails(project):
    result = score(project, inventory=[*MATERIALS[:-1], line("leak", "SF6", 1)])
    assert (result["failed"], result["g_per_km"]) == (["life_cycle"], None)


@pytest.mark.parametrize(
    ("leaks", "kgco2e"),
    [
        ([], 1300),
        ([line("leak", "HFC-134a", 0, factor=1300, **OWN)], 1300),
        ([line("leak", "CH4", 1)], 1325),
        ([line("leak", "R290", 1, factor=3, **OWN)], 3),
        ([line("leak", "CO2", 1)], 1),
    ],
)
def test_one_charge_escapes_unless_the_maker_gives_an_escape(project, leaks, kgco2e):
    use = score(project, inventory=INVENTORY + leaks)["stages_kgco2e"]["use"]
    assert use == pytest.approx(19687.285 + kgco2e)


@pytest.mark.parametrize("stated", [186.31, 194.98])
def test_the_makers_own_sum_need_not_hold_the_assumed_escape(project, stated):
    assert score(project, checks=checks(life_cycle=stated))["g_per_km"] == 194.98


def test_a_report_from_before_our_rulings_is_worked_out_as_it_was():
    parts = [ANNEX_A[0] | {"compliant": "absent"}, *ANNEX_A[1:], *ANNEX_B]
    row = {name: str(cell) for name, cell in CAR.items()}
    tables = {"checks": checks(), "parts": parts, "inventory": INVENTORY}
    inputs = {n: [{k: str(v) for k, v in e.items()} for e in own] for n, own in tables.items()}
    edition = deepcopy(EDITIONS.load().arithmetic)
    del edition["changes"]["escape"], edition["high_risk_parts"]["may_be_absent"]
    del edition["ratios"], edition["cautious"]
    attachment = {
        "generator": __version__,
        "number": "R-1",
        "name": row["model"],
        "result": {"verdict": "pass", "size_class": "B", "g_per_km": "186.31"},
        "inputs": {"row": row, **inputs},
        "edition": edition,
    }
    _, sums, _ = recomputed(GreenDesign(), attachment, "")
    assert sums.verdict == "proved"
