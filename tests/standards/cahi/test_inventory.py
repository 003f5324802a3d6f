"""Each expected figure is worked out on paper beside it."""

import pytest

from tests.support import BEV

OWN = {"factor_source": "因子库"}
MANUAL = {"data_source": "维保手册"}


def line(kind, item="", quantity="", unit="kg", **more):
    return {
        "kind": kind,
        "item": item,
        "quantity": quantity,
        "unit": unit if quantity else "",
    } | more


STEEL = line("material", "钢铁", 1000, part="other")
BATTERY = line("verified_part", "电池包", 1, "件", part="battery", factor=4000, mass_kg=430)
BATTERY |= {"factor_source": "SGS verification statement 7"}
RECYCLED = {"recycled_pct": 25, "recycled_factor": 2, "recycled_factor_source": "核证书"}
FULL = [
    STEEL,  # 1000 × 1.33 × 2.38 = 3165.4
    line("material", "铝合金", 400, part="other", **RECYCLED),  # 1.19 × (300 × 16.38 + 100 × 2)
    line("material", "润滑剂", 5, part="other"),  # 6
    line("material", "制冷剂", 1, part="other"),  # 15.1
    line("material", "钕铁硼", 44, part="motor", factor=10, use_pct=105, **OWN),  # 462
    BATTERY,  # 4000
    line("material", "石墨", 100, part="battery", factor=5, **OWN),  # replaced
    line("processing", "电力", 900, "kWh", part="battery"),  # replaced
    line("processing", "电力", 100, "kWh", part="motor"),  # 57.7
    line("processing", "SF6", 0.001, part="motor"),  # 24.3
    line("inbound", "电池", 430, mode="公路", distance_km=500),  # 215 × 0.076 = 16.34
    line("production", "电力", 400, "kWh", factor=0.4, **OWN),  # 160
    line("production", "柴油", 2, "L"),  # 2 × (0.535 + 2.60) = 6.27
    line("production", "甲烷", 0.1),  # 2.98
    line("plant_freight", "废料", 50, mode="rail", distance_km=200),  # 10 × 0.003 = 0.03
    line("distribution", mode="水路运输", distance_km=1000),  # 1880 × 0.02 = 37.6
    line("maintenance", "轮胎", changes=3, **MANUAL),  # 12 × 35 = 420
    line("maintenance", "润滑剂", changes=4, **MANUAL),  # 4 × 5 × 1.2 = 24
    line("scrapping", "电力", 100, "kWh"),  # 57.7
    line("recycling", "钢", 900, factor=-0.5, **OWN),  # −450
]


def test_every_formula(project):
    vehicle, _ = project.score(BEV | project.inventory(*FULL))
    assert vehicle["stages_kgco2e"] == {
        "materials": 13832.5,  # 3165.4 + 6085.66 + 6 + 15.1 + 462 + 4000 + 82 + 16.34
        "production": 169.28,
        "distribution": 209.056,  # with the row's 1,200 km by road, 171.456
        "use": 17633,  # 15579 + 420 + 80 + 24 + 1 × 1530
    }
    assert vehicle["cfp_g_per_km"] == 159.219
    assert vehicle["end_of_life_kgco2e"] == -392.3
    assert vehicle["omissions"] == []


def test_end_of_life_is_never_scored(project):
    full, _ = project.score(BEV | project.inventory(*FULL))
    partial, _ = project.score(BEV | project.inventory(*FULL) | {"boundary": "partial"})
    assert partial == full | {"end_of_life_kgco2e": None}


def test_what_an_inventory_leaves_out_takes_the_defaults(project):
    vehicle, _ = project.score(BEV | project.inventory(BATTERY))
    assert vehicle["stages_kgco2e"] == {
        "materials": 15676.624,  # 16087.224 − 60 × 73.51 + 4000
        "production": 389.59,
        "distribution": 171.456,
        "use": 17421.48,
    }


def test_one_listed_part_cannot_stand_for_the_whole_car(project):
    vehicle, _ = project.score(BEV | project.inventory(line("material", "钢", 145, part="motor")))
    # 145 × 1.33 × 2.38, nine tenths of the default body's 11676.624, and the default pack.
    assert vehicle["stages_kgco2e"]["materials"] == 15378.545


def test_a_factor_may_state_its_unit(project):
    gas = line("production", "天然气", 0.005, "万Nm³", factor=22000, **OWN)
    assert 'may be for each "万Nm³"' in project.refuse(BEV | project.inventory(gas))
    stated = gas | {"factor": 2.2, "factor_unit": "kgCO2e/Nm³"}
    vehicle, said = project.score(BEV | project.inventory(stated))
    assert (vehicle["stages_kgco2e"]["production"], said) == (110, "")


@pytest.mark.parametrize(
    ("factor", "unit"),
    [
        (0.012, "kg CO₂-eq/t⋅km"),
        (0.012, "kg CO2 eq. per tonne‐km"),
        (0.000012, "tCO2e/(t∙km)"),
        (12, "克二氧化碳当量每吨公里"),
    ],
)
def test_a_factors_unit_is_read_as_reports_spell_it(project, factor, unit):
    rail = line("distribution", mode="铁路", distance_km=1000, factor=factor, factor_unit=unit)
    vehicle, _ = project.score(BEV | {"road_km": ""} | project.inventory(rail | OWN))
    assert vehicle["stages_kgco2e"]["distribution"] == 22.56


def test_an_inventory_that_earns_a_star_is_flagged(project):
    _, warnings = project.score(
        BEV
        | {
            "curb_mass_kg": 1880,
            "warmup_min": 10,
            "pedal_pct": 29,
            "electricity_kwh_per_100km": 14.5,
        }
        | project.inventory(*FULL)
    )
    assert "its result, 5★, hangs on" in warnings


@pytest.mark.parametrize(
    ("lines", "row", "said"),
    [
        ([line("material", "钢", 5, part="engine")], {}, "is a battery car"),
        ([STEEL], {}, "found 1880 kg, but inventories/own.csv accounts for 1430 kg"),
        ([line("material", "镁", 5, part="motor")], {}, 'no default factor for "镁"'),
        ([line("material", "镁", 5, part="motor", factor=20)], {}, "factor_source"),
        ([STEEL | {"recycled_pct": 20}], {}, "a recycled share needs it"),
        (
            [line("material", "钢", 1, "t", part="motor", factor=2, **OWN)],
            {},
            'found "t"; expected "钢" in kg',
        ),
        ([line("production", "电力", 1, "箱")], {}, "in kWh"),
        ([line("production", "风力发电", 300, "kWh")], {}, "needs its evidence"),
        (
            [line("production", "R134a", 1, factor=1, **OWN)],
            {},
            "counts at the standard's GWP",
        ),
        ([line("production", "抵消", 1, factor=-900, **OWN)], {}, "negative factor"),
        ([line("production", "电力", 1, "kWh", distance_km=5)], {}, "no use for distance_km"),
        ([line("maintenance", "轮胎", changes=0)], {}, "cite the service manual"),
        ([line("maintenance", "雨刮")], {}, "formula A.18 counts only"),
        ([line("maintenance", "轮胎", factor=30, **OWN)], {}, "found 35, but 30.000"),
        ([line("distribution", mode="公路", distance_km=900)], {}, "found 1200, but 900"),
        (FULL, {"production_kgco2e": 200}, "found 200, but 169.280"),
        (FULL, {"cfp_g_per_km": 150}, "found 150, but 159.219"),
        ([BATTERY], {"boundary": "full"}, "needs an inventory with scrapping or recycling"),
    ],
)
def test_refusals(project, lines, row, said):
    assert said in project.refuse(BEV | row | project.inventory(*lines))
