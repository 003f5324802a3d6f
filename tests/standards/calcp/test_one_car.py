"""Formulas 1 to 17, against figures worked out on paper."""

import re
import subprocess
import sys

import openpyxl
import pytest

from tests.standards.calcp.cars import BEV, LINES, PETROL, PHEV, line, refuse, score, write_cars
from tests.support import GASOLINE, ROOT, Html, confirming, run, snapshot, squeezed

DOCS = (ROOT / "docs/calcp.md").read_text("utf-8")


def test_a_petrol_car(project):
    car = score(project, PETROL)
    assert car["terms_kgco2e"] == {
        "materials": {
            "parts": 4612.00,  # (3) 1000 × 2.38 + 100 × 16.38 + 150 × 3.96
            "lead_acid": 27.70,  # (4) 10 × 2.74 + 3 × 0.10
            "tyres": 165.90,  # (7) 50 × 3.08 + 5 × 2.38
            "fluids": 25.23,  # (8) 4.8 + 1.2 + 9.25 + 7.55 + 2.425, half-up
        },
        "maintenance": {
            "tyres": 265.44,  # (11) 165.90 × 4/5 × 2
            "lead_acid": 55.40,  # (12)
            "fluids": 851.60,  # (13) 4.8 × 29 + (1.2 + 9.25) × 2 + 7.55 + 2.425 × 14 + 0.5 × 1300
        },
    }
    assert car["stages_kgco2e"] == {
        "materials": 4830.83,  # (2)
        "production": 550,
        "maintenance": 1172.44,  # (10)
        "fuel_production": 4383,  # (14) 9000 L × 0.487
        "fuel_use": 21330,  # (16) 9000 L × 2.37
    }
    assert car["cycles_kgco2e"] == {"vehicle_cycle": 6553.27, "fuel_cycle": 25713}  # (1)
    assert (car["g_per_km"], car["omitted"], car["warnings"]) == (215.1, [], "")


def test_a_battery_car(project):
    car = score(project, BEV)
    assert car["terms_kgco2e"]["materials"]["li_ion"] == 3675.50  # (6) 50 × 73.51
    assert car["terms_kgco2e"]["maintenance"]["fluids"] == 750.80  # 8 oil changes, not 29
    assert car["cycles_kgco2e"] == {"vehicle_cycle": 10127.97, "fuel_cycle": 14287.50}
    assert car["g_per_km"] == 162.8


def test_a_batterys_materials_stand_over_its_capacity(project):
    cells = [line("li_ion", "镍钴锰酸锂", 100), line("li_ion", "石墨", 50)]
    terms = score(project, BEV, LINES + cells)["terms_kgco2e"]
    assert terms["materials"]["li_ion"] == 2014  # (5) 100 × 17.40 + 50 × 5.48
    assert "li_ion" not in terms["maintenance"]


HYBRID = PETROL | {"powertrain": "hev", "battery_chemistry": "lmo", "battery_kwh": 1}


@pytest.mark.parametrize(
    ("row", "production", "use"),
    [
        (PETROL | {"powertrain": "diesel"}, 4815, 23400),  # 9000 L × 0.535, and × 2.60
        (HYBRID, 4383, 21330),
        (HYBRID | {"fuel": "diesel"}, 4815, 23400),
        (BEV, 14287.5, 0),  # 22,500 kWh × 0.635
        (PHEV, 12891, 7110),  # (15) 3000 L × 0.487 + 18,000 kWh × 0.635; (17) 3000 L × 2.37
        (PHEV | {"powertrain": "erev"}, 12891, 7110),
        (PHEV | {"utility_factor_pct": 100}, 19050, 0),
    ],
)
def test_the_fuel_cycle(project, row, production, use):
    stages = score(project, row)["stages_kgco2e"]
    assert (stages["fuel_production"], stages["fuel_use"]) == (production, use)


@pytest.mark.parametrize(
    ("plant", "kgco2e"),
    [
        ([line("energy", "电力", 0.4, "MWh"), line("welding", "", 2)], 256),  # 400 × 0.635 + 2
        # 50 × 0.07 + 50 × 389.31 / 10,000 × 15.3 × 99% × 44/12
        ([line("energy", "天然气", 50, "m³")], 111.61),
        # 100 × 0.08 + 0.1 × 19.57 × 26.1 × 93% × 44/12
        ([line("energy", "烟煤", 0.1, "t")], 182.17),
        ([line("energy", "柴油", 10, "L")], 31.35),  # 10 × (0.535 + 2.60)
        ([line("energy", "低压蒸汽", 100)], 31),
        ([line("energy", "电力", 400, "kWh", factor=0.1, factor_source="合同")], 40),
        # 10 × 0.5 + 0.01 × 50.179 × 17.2 × 98% × 44/12
        ([line("energy", "液化石油气", 10, factor=0.5, factor_source="供应商")], 36.01),
    ],
)
def test_production_by_formula_9(project, plant, kgco2e):
    assert score(project, PETROL, LINES + plant)["stages_kgco2e"]["production"] == kgco2e


def test_own_factors_recycled_shares_and_a_car_without_a_spare(project):
    recycled = {"recycled_pct": 25, "recycled_factor": 1, "recycled_factor_source": "供应商"}
    lines = [
        line("parts", "碳纤维", 10, factor=30, factor_source="供应商"),
        line("parts", "铝", 100, **recycled),
        line("tyres", "橡胶", 40),
    ]
    car = score(project, PETROL | {"tyre_count": 4}, lines)
    assert car["terms_kgco2e"] == {
        "materials": {"parts": 1553.50, "tyres": 123.20},  # 300 + 75 × 16.38 + 25
        "maintenance": {"tyres": 246.40},
    }
    assert car["omitted"] == ["lead_acid", "fluids"]
    assert "has no fluids line" in car["warnings"]


@pytest.mark.parametrize(
    ("body", "length", "wheelbase", "expected"),
    [
        ("轿车", 4800, 2720, "B"),  # the wheelbase fits A too
        ("轿车", 4600, 2720, "A"),
        ("轿车", 4000, 2800, "B"),  # the wheelbase decides
        ("轿车", 3900, 2400, "A00"),
        ("两厢车", 3900, 2400, "A0"),
        ("SUV", 5100, 2950, "C"),
        ("MPV", 4700, 2850, "A"),
        ("MPV", 4700, 2900, "A"),
        ("皮卡", 5300, 3100, None),
    ],
)
def test_the_class_follows_schedule_6(project, body, length, wheelbase, expected):
    row = PETROL | {"body": body, "length_mm": length, "wheelbase_mm": wheelbase}
    assert score(project, row)["size_class"] == expected


@pytest.mark.parametrize(
    ("row", "doubt"),
    [
        (PETROL | {"curb_mass_kg": 1340}, None),  # the lines weigh 1,331 kg
        (PETROL | {"curb_mass_kg": 1600}, "come to 1,331 kg"),
        (BEV | {"curb_mass_kg": 1700}, None),  # the battery may be the rest
        (BEV | {"curb_mass_kg": 1700, "battery_mass_kg": 100}, "come to 1,431 kg"),
        (PETROL | {"body": "SUV", "wheelbase_mm": 2950, "size_class": "A"}, "schedule 6 gives C"),
    ],
)
def test_what_does_not_add_up_must_be_confirmed(project, row, doubt):
    if doubt:
        errors = refuse(project, row)
        assert doubt in errors
        row = row | confirming(errors)
    assert score(project, row)["warnings"] == ""


@pytest.mark.parametrize(
    ("row", "heading", "complaint"),
    [
        (PETROL | {"fuel_l_per_100km": ""}, "fuel_l_per_100km", "a gasoline car needs it"),
        (PETROL | {"fuel_l_per_100km": 600}, "fuel_l_per_100km", 'found "600"'),
        (PETROL | {"battery_kwh": 50}, "battery_kwh", "no use for"),
        (PHEV | {"fuel_l_per_100km": 1.5}, "fuel_l_per_100km", "no use for"),
        (PHEV | {"utility_factor_pct": 0.6}, "utility_factor_pct", 'found "0.6"'),
        (BEV | {"battery_kwh": ""}, "battery_kwh", "or li_ion lines"),
        (PETROL | {"inventory": "absent.csv"}, "inventory", "there is no file"),
    ],
)
def test_a_bad_row_is_located(project, row, heading, complaint):
    said = refuse(project, row)
    assert re.search(rf'cars.csv, row 2, column \w "{heading}".*{complaint}', said), said


@pytest.mark.parametrize(
    ("bad", "heading", "complaint"),
    [
        (line("parts", "碳纤维", 10, factor=""), "factor", "no default factor"),
        (line("parts", "钢铁", 10, factor=2, factor_source=""), "factor_source", "needs it"),
        (line("parts", "钢铁", 10, "L"), "unit", "in kg"),
        (
            line("parts", "钢铁", 1, factor=2, factor_unit="kgCO2e/L", factor_source="供应商"),
            "factor_unit",
            "kgCO2e/kg",
        ),
        (line("parts", "钢铁", -10), "quantity", 'found "-10"'),
        (line("parts", "钢铁", 10, gwp=1), "gwp", "no use for"),
        (line("doors", "钢铁", 10), "kind", 'found "doors"'),
        (line("li_ion", "石墨", 10), "kind", "no traction battery"),
        (line("fluids", "钢铁", 1), "item", "a fluid of schedule 2"),
        (line("fluids", "制冷剂", 1), "gwp", "the refrigerant needs it"),
        (line("fluids", "冷却液", 1, gwp=1), "gwp", "only the refrigerant"),
        (line("energy", "煤", 10), "item", "the kind of coal"),
        (line("energy", "液化石油气", 10, factor=""), "factor", "no default factor"),
        (line("energy", "电力", 10), "unit", "in kWh"),
        (line("welding", "", 2), "kind", "includes welding"),
    ],
)
def test_a_bad_line_is_located(project, bad, heading, complaint):
    said = refuse(project, PETROL, [bad, *LINES])
    assert re.search(rf'own.csv, row 2, column \w "{heading}".*{complaint}', said), said
    assert "Errors: 1" in said


def test_an_inventory_needs_its_parts(project):
    assert "has no parts line" in refuse(project, PETROL, LINES[3:])


def test_explain_goes_down_to_activity_times_factor(project):
    write_cars(project, PHEV)
    said = project.command("explain", "p").stdout
    for step in (
        "182.9 g/km = 27,432.07 kgCO2e over 150000 km",
        "li_ion 877.800 (formula 6)",
        "(formula 15)",
        "(formula 17)",
        "18000 kWh (20 kWh/100km × 90000 km) × 0.635 = 11,430.000",
        "4 kg × 29 × 1.20 = 139.200",
    ):
        assert step in said


def test_explain_shows_both_results_of_a_car_that_is_also_rated(project):
    write_cars(project, PETROL)
    said = project.vehicles(GASOLINE | {"id": "g"}).command("explain", "g").stdout
    assert "215.1 g/km" in said
    assert "content/vehicles/results.csv" in said.replace("\\", "/")


def test_the_public_sees_sums_and_nothing_that_is_held_back(project):
    own = line("parts", "密料", 10, factor=30, factor_source="密源", supplier="密商")
    write_cars(project, PETROL, BEV | {"model": "密车", "draft": "yes"}, lines=[own, *LINES[:7]])
    project.build()
    (car,) = project.data("calcp-vehicles")["vehicles"]
    page = squeezed(Html(project.page(car["url"])).text)
    assert "部件4,912.00" in page
    assert "清单未提供，未计入（含其更换）：液体" in page
    assert "Some factors are the maker" in project.page(f"en/{car['url']}")
    site = b"".join(snapshot(project.site).values())
    assert [word for word in ("密料", "密源", "密商", "密车") if word.encode() in site] == []
    assert [path.name for path in (project.site / "calcp").iterdir() if path.is_dir()] == [
        "vehicles"
    ]
    assert [name for name in car if f"`{name}`" not in DOCS] == []


def test_the_example_in_the_docs_works(project):
    table = write_cars(project, PETROL)
    project.write("inventories/own.csv", re.search(r"```csv\n(.*?)```", DOCS, re.DOTALL)[1])
    printed = project.command("score", table, "--method", "calcp").stdout
    # Materials 4,211.75, production 254, maintenance 1,097.95
    assert printed.split()[-3:] == ["5,563.70", "25,713.00", "208.5"]


def test_the_blank_workbooks_can_be_filled_in(project):
    def filled(name, kind, cells):
        path = project.content / name
        assert run("template", path, "--kind", kind).exit_code == 0
        book = openpyxl.load_workbook(path)
        headers = [cell.value for cell in book.active[2]]
        assert set(cells) <= set(headers)
        book.active.append([cells.get(header) for header in headers])
        book.save(path)
        return headers

    steel = {"类别": "部件", "名称": "钢铁", "数量": 1000, "单位": "kg"}
    assert "运输方式" not in filled("inventories/own.xlsx", "calcp-inventory", steel)
    names = {"企业名称": "示例汽车", "车型": "007"}
    car = {"动力类型": "汽油", "清单文件": "inventories/own.xlsx", "百公里油耗(L/100km)": 6}
    filled("calcp/vehicles/cars.xlsx", "calcp", names | car)
    filled("calcp/volumes/made.xlsx", "calcp-volumes", names | {"年份": 2026, "产量(辆)": 10})
    filled("calcp/scenarios/own.xlsx", "calcp-scenarios", {})
    filled("calcp/fleet/own.xlsx", "calcp-fleet", {})
    project.build()
    (maker,) = project.data("calcp-enterprises")["enterprises"]
    assert maker["g_per_km"] == 191.0  # (2380 + 550 + 25,713) / 150


def test_scoring_does_not_wait_for_pandas_or_plotly(project):
    arguments = ["score", write_cars(project, PETROL), "--method", "calcp"]
    command = [sys.executable, "-X", "importtime", "-m", "carbonpress", *arguments]
    done = subprocess.run(
        [*command, "--content", project.content], capture_output=True, encoding="utf-8", check=True
    )
    assert "215.1" in done.stdout
    assert "calcp.method" in done.stderr
    assert re.findall(r"\| +(pandas|plotly|numpy)$", done.stderr, re.MULTILINE) == []
