import openpyxl
import pytest

from tests.standards.green_design.cars import (
    ANNEX_A,
    ANNEX_B,
    MATERIALS,
    OWN,
    RESULTS,
    car,
    checks,
    line,
    refuse,
    score_rows,
)
from tests.support import run

PARTS = ANNEX_A + ANNEX_B
FREE = {"recycled_pct": 100, "recycled_factor": 0, "recycled_factor_source": "证书"}


def also(*arguments, **more):
    return {"inventory": [*MATERIALS, line(*arguments, **more)]}


@pytest.mark.parametrize(
    ("change", "place", "words"),
    [
        ({"body": "皮卡"}, 'cars.csv, row 2, column E "body"', "hatchback"),
        ({"length_mm": 4.82}, '"length_mm"', "2000 to 6500 mm"),
        ({"length_mm": 2880, "wheelbase_mm": 3000}, '"wheelbase_mm"', "less than length_mm"),
        (
            {"battery_mass_kg": "", "inventory": MATERIALS},
            '"battery_mass_kg"',
            "no traction_battery line",
        ),
        ({"curb_mass_kg": 1580}, '"curb_mass_kg"', "accounts for 1500 kg"),
        ({"curb_mass_kg": 1300, "inventory": MATERIALS[:3]}, '"curb_mass_kg"', "for 1450 kg"),
        ({"checks": checks(approval="也许")}, 'checks.csv, row 5, column B "result"', "yes (是)"),
        ({"checks": checks(benzene="未检出")}, '"result"', "one number in mg/m³"),
        ({"checks": checks(benzene="否")}, '"result"', "one number in mg/m³"),
        ({"checks": checks(benzene=21)}, '"result"', "at most 2 mg/m³"),
        ({"checks": checks(benzene={"unit": "ppm"})}, '"result"', "0.055 (ppm)"),
        ({"checks": checks(capacity_500={"base": 0.95})}, '"base"', "at least 10 %"),
        ({"checks": checks(recyclability=96)}, '"result"', "no more than the recoverability"),
        ({"checks": checks(车外噪音=68)}, '"item"', 'nearest is "车外噪声"'),
        ({"checks": checks(车外噪声=68)}, '"item"', "also on row 14"),
        ({"checks": checks(hazard_free=90)}, '"result"', "100.00 follows from the list of parts"),
        ({"checks": checks(life_cycle=185)}, '"result"', "194.98 follows from the inventory"),
        ({"parts": [*PARTS, {"part": "方向盘"}]}, "parts.csv, row 23, column A", "左前制动油管"),
        ({"parts": [*PARTS, {"part": "A1", "compliant": "是"}]}, '"material"', "annex A needs"),
        ({"parts": [*PARTS, {"part": "支架", "compliant": "是"}]}, '"part"', 'has no "铝车轮"'),
        ({"parts": [*PARTS, {"part": "B3", "compliant": "absent"}]}, "row 23", "marked absent"),
        (also("material", "锌合金", 1), "inventory.csv, row 11", 'no default factor for "锌合金"'),
        (also("material", "钢铁", 1, "L"), '"unit"', "in kg"),
        (also("material", "钢铁", 1, factor=-2, **OWN), '"factor"', 'found "-2"'),
        (also("material", "钢铁", 1, factor=2), "row 11", "factor_source"),
        (also("material", "钢铁", 1, factor=0, **OWN), '"factor"', "no material is made"),
        (also("tyre", "橡胶", 1, **FREE), '"recycled_factor"', "no material is made"),
        ({"battery_kwh": 5, "battery_mass_kg": ""}, '"battery_kwh"', "density is 14.286"),
        ({"range_km": 50}, '"range_km"', "capacity and the range give is 13.2"),
        (also("fluid", "汽油", 1), '"item"', "润滑剂 / 刹车液"),
        (also("battery_production", "电", 20, "kWh"), '"kind"', "includes its making"),
        (also("emission", "CH4", 1, factor=28, **OWN), '"factor"', "standard's GWP, 25"),
        (also("leak", "HFC-134a", 1), "row 11", "GWP"),
    ],
)
def test_bad_input_is_refused_with_its_place(project, change, place, words):
    (error,) = [each for each in refuse(project, **change).splitlines() if "error:" in each]
    assert place in error
    assert words in error


def test_the_blank_workbooks_can_be_filled_in(project):
    def filled(kind, fill):
        path = project.content / f"{kind}.xlsx"
        assert run("template", path, "--kind", f"green-design-{kind}").exit_code == 0
        book = openpyxl.load_workbook(path)
        for index, cells in enumerate(book.active.iter_rows(min_row=3)):
            fill(index, cells)
        book.save(path)
        return path.name

    order = list(score_rows(project, car(project))[0]["items"])

    def check(index, cells):
        cells[2].value, cells[4].value = RESULTS.get(order[index]), "报告 1"

    def part(index, cells):
        cells[1].value, cells[2].value = f"材料 {index}", "是"

    row = car(project) | {"checks": filled("checks", check), "parts": filled("parts", part)}
    assert score_rows(project, row)[0]["verdict"] == "pass"
