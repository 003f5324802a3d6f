"""No star is won unremarked, by a declared figure or by an inventory."""

import csv
import random

import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.project import read_project
from carbonpress.intake.values import moment
from carbonpress.standards.cahi.standard import Cahi
from tests.support import BARE, BEV, GASOLINE, NOW, ROOT, write_table

with (ROOT / "content/inventories/demo-reed-p5.csv").open(encoding="utf-8-sig") as file:
    SAMPLE = list(csv.DictReader(file))
NO_RECYCLING = dict.fromkeys(["再生比例(%)", "再生材料因子", "再生因子来源"], "")
AS_THE_TABLES = {"制冷剂": 1.1, "外购电力": 390}
# It claims next to nothing, so no flattery can hide behind a warning that it would draw anyway.
HONEST = [
    cells
    | NO_RECYCLING
    | {"使用系数(%)": ""}
    | {"数量": AS_THE_TABLES.get(cells["名称"], cells["数量"])}
    for cells in SAMPLE
    if (cells["类别"], cells["名称"]) != ("维保", "润滑剂")
]
PLUG_IN = BARE | {
    "powertrain": "phev",
    "curb_mass_kg": 1920,
    "battery_chemistry": "nmc",
    "battery_kwh": 24,
    "battery_mass_kg": 165,
    "electricity_kwh_per_100km": 12.1,
    "fuel_l_per_100km": 2.8,
    "score_cold_range": 90,
}


def changed(lines, where, **cells):
    cells = {COLUMNS[name]: value for name, value in cells.items()}
    return [row | cells if where.items() <= row.items() else row for row in lines]


def without(lines, *kinds):
    return [row for row in lines if row["类别"] not in kinds]


COLUMNS = {
    "item": "名称",
    "quantity": "数量",
    "factor": "碳足迹因子",
    "source": "因子来源",
    "use": "使用系数(%)",
    "km": "运输距离(km)",
    "kind": "类别",
    "part": "部件",
    "recycled": "再生比例(%)",
    "its_factor": "再生材料因子",
    "its_source": "再生因子来源",
}
ALUMINIUM = {"名称": "铝合金"}
NO_REFILL = {"类别": "维保", "名称": "制冷剂", "数据来源": "维保手册", "更换次数": 0}
FLATTERY = {
    "a use coefficient (钢铁": lambda lines: changed(lines, {"类别": "原材料"}, use=100),
    "a maker's own factor (铝合金": lambda lines: changed(
        lines, ALUMINIUM, factor=9, source="声明"
    ),
    "a recycled share (铝合金": lambda lines: changed(
        lines, ALUMINIUM, recycled=60, its_factor=1.4, its_source="声明"
    ),
    "far less than table AB.1's share (aluminium": lambda lines: changed(
        lines, ALUMINIUM, item="铝板", factor=1, source="声明"
    ),
    "far less than table AB.1's share (electronics": lambda lines: changed(
        lines, {"名称": "电子产品"}, item="其他"
    ),
    "a mix of materials": lambda lines: changed(lines, ALUMINIUM | {"部件": "内燃机"}, item="玻璃"),
    "a battery under table AB.4": lambda lines: changed(lines, {"名称": "NMC811"}, factor=7),
    "fewer or smaller refills than the protocol's (refrigerant": lambda lines: [*lines, NO_REFILL],
    "little or no processing (battery": lambda lines: without(lines, "零部件加工", "入厂运输"),
    "low-carbon electricity": lambda lines: changed(lines, {"名称": "电力"}, item="风力发电"),
}


def scores(project, inventories, non_exhaust):
    """Give each inventory's result and its cautious case. One that is refused is left out."""
    rows = []
    for index, lines in enumerate(inventories):
        write_table(project.content / f"inventories/{index}.csv", lines)
        own = {"id": index, "inventory": f"inventories/{index}.csv"}
        rows.append(PLUG_IN | own | {"score_non_exhaust": non_exhaust})
    problems = Problems()
    content = project.vehicles(*rows).content
    vehicles = Cahi().read(read_project(content, moment(NOW), problems), problems, {})
    said = {
        problem.place: str(problem.message)
        for problem in problems
        if "cautious case" in problem.message.template
    }
    return [(car.assessment, said.get(car.place, "")) for car in vehicles]


@pytest.fixture
def nearly_five(project):
    """The non-exhaust score at which the honest inventory totals 84.9, a tenth short of a star."""
    [(honest, _)] = scores(project, [HONEST], 0)
    return round((84.9 - float(honest.total_score)) * 4, 2)


def test_each_claim_that_wins_a_star_is_named_first(project, nearly_five):
    edited = [edit(HONEST) for edit in FLATTERY.values()]
    (honest, quiet), *others = scores(project, [HONEST, *edited], nearly_five)
    assert (honest.stars, quiet) == (4, "")
    for claim, (vehicle, said) in zip(FLATTERY, others, strict=True):
        assert vehicle.stars == 5
        assert f"the cautious case gives 4★. Check: {claim}" in said


def test_a_claim_is_worth_what_it_cuts(project, nearly_five):
    recycled = FLATTERY["a recycled share (铝合金"](HONEST)
    _, (_, said) = scores(project, [HONEST, recycled], nearly_five)
    # 213 kg × 60% × 119% × (16.38 − 1.4) kgCO2e/kg, over 200,000 km
    assert "a recycled share (铝合金, 11.39 g/km)" in said


def flattered(lines, chance):
    """Make one edit in the maker's favour, to one line or to all of a kind."""
    line = chance.choice(lines)
    where = line if chance.random() < 0.5 else {"类别": line["类别"], "名称": line["名称"]}
    less = chance.uniform(0.3, 0.9)
    if line["类别"] == "原材料":
        factor = round(float(line["碳足迹因子"] or 0.9) * less, 3)
        edits = [
            {"use": 100},
            {"item": chance.choice(["玻璃", "其他", "钢铁"]), "factor": "", "source": ""},
            {"item": "新材料", "factor": factor, "source": "声明"},
            {"factor": factor, "source": "声明"},
            {"recycled": 50, "its_factor": 0.5, "its_source": "声明"},
        ]
        return changed(lines, where, **chance.choice(edits))
    if line["名称"] in ("电力", "外购电力") and chance.random() < 0.5:
        return changed(lines, where, item="水力发电")
    if line["类别"] == "维保" and chance.random() < 0.5:
        return [*(row for row in lines if row != NO_REFILL), NO_REFILL]
    return [row for row in lines if not where.items() <= row.items()]


def test_no_flattering_edits_gain_a_star_unflagged(project, nearly_five):
    chance, inventories = random.Random(2026), []
    for _ in range(120):
        lines = HONEST
        for _ in range(chance.randint(1, 4)):
            lines = flattered(lines, chance)
        inventories.append(lines)
    gained = [
        said for result, said in scores(project, inventories, nearly_five) if result.stars > 4
    ]
    assert len(gained) > 40
    assert all(gained)


@pytest.mark.parametrize(
    ("row", "least"),
    [
        (GASOLINE | {"cfp_g_per_km": 240}, 259),  # 99% of 254.3 from fuel, and 1,420 kg
        (GASOLINE | {"cfp_g_per_km": 70, "fuel_l_per_100km": ""}, 87),  # as if it used 2.84 L
        (BEV | {"use_kgco2e": 9000}, 15423),
        (BEV | {"materials_kgco2e": 1800, "battery_mass_kg": ""}, 1880),
    ],
)
def test_a_declared_figure_under_what_the_row_makes_is_refused(project, row, least):
    assert f"a car like this one makes at least {least}." in project.refuse(row)


NO_BATTERY = dict.fromkeys(["battery_chemistry", "battery_kwh", "battery_mass_kg"], "")
THIRSTY = BEV | {"electricity_kwh_per_100km": 19}


@pytest.mark.parametrize("blanks", [{}, {"battery_mass_kg": ""}, {"battery_kwh": ""}, NO_BATTERY])
@pytest.mark.parametrize("own", [{"cfp_g_per_km": 150}, {"materials_kgco2e": 6000}])
def test_no_blank_turns_the_check_of_a_declared_figure_off(project, own, blanks):
    stages = {"production_kgco2e": 390, "use_kgco2e": 24000} if "materials_kgco2e" in own else {}
    assert (
        f"Check: a declared {next(iter(own))} ("
        in project.score(THIRSTY | own | stages | blanks)[1]
    )


@pytest.mark.parametrize("own", [{"score_carbon": 100}, {"total_score": 78}])
def test_a_given_score_is_held_against_the_rest_of_the_row(project, own):
    assert f"a declared {next(iter(own))} (" in project.score(THIRSTY | NO_BATTERY | own)[1]


@pytest.mark.parametrize(
    "own",
    [
        {"cfp_g_per_km": 110, "electricity_kwh_per_100km": "", "fuel_l_per_100km": ""},
        {"cfp_g_per_km": 110, "fuel_l_per_100km": ""},
        {"use_kgco2e": 15500, "fuel_l_per_100km": ""},
    ],
)
def test_a_blank_consumption_hides_no_footprint_under_the_most_frugal(project, own):
    said = project.score(PLUG_IN | {"score_non_exhaust": 70} | own)[1]
    assert f"Check: a declared {next(iter(own))} (" in said


@pytest.mark.parametrize(
    "row",
    [
        BEV | {"range_ambient_km": "", "range_cold_km": 200, "cold_fade_pct": 10},
        BEV | {"range_declared_km": 350, "range_highway_km": 250},
        PLUG_IN | {"score_non_exhaust": 70, "range_cold_km": 35, "score_cold_range": 98},
    ],
)
def test_a_loss_is_held_against_the_ranges_and_the_battery(project, row):
    assert "Check: a low or blank range to measure a loss against (" in project.score(row)[1]


def test_circuit_boards_count_as_electronics(project):
    boards = changed(HONEST, {"名称": "电子产品"}, item="电路板", factor=90, source="声明")
    write_table(project.content / "own.csv", boards)
    project.vehicles(PLUG_IN | {"id": "p", "score_non_exhaust": 70, "inventory": "own.csv"})
    said = project.command("explain", "p").stdout
    assert ("the cautious case gives" in said, "AB.1's share" in said) == (True, False)


def test_a_heavy_battery_is_a_doubt_and_a_claim(project):
    row = BEV | {"electricity_kwh_per_100km": 18, "battery_mass_kg": 900}
    assert "battery_wh_per_kg is 66.667, which is unusual" in project.refuse(row)
    said = project.score(row | {"confirmed": "battery_wh_per_kg=66.667"})[1]
    assert "Check: a battery that is heavy for its capacity (" in said


@pytest.mark.parametrize("own", [{"cfp_g_per_km": 305}, {"cfp_g_per_km": 400}, {"road_km": ""}])
def test_a_star_that_hangs_on_nothing_draws_no_warning(project, own):
    assert project.score(GASOLINE | own)[1] == ""


def test_explain_lists_the_claims_though_no_star_hangs_on_them(project):
    result = project.vehicles(BEV | {"refrigerant": "R1234yf"}).command("explain", "bev")
    assert "the cautious case gives 4★" in result.stdout
    assert "the kind of refrigerant (6.65 g/km)" in result.stdout


def test_page_and_data_say_what_a_result_rests_on(project):
    write_table(project.content / "inventories/own.csv", HONEST)
    own = PLUG_IN | {"score_non_exhaust": 60, "inventory": "inventories/own.csv"}
    given = BARE | {
        f"score_{item}": 80 for item in ("carbon", "non_exhaust", "cold_range", "highway_range")
    }
    rows = {
        "a": (BEV, "defaults", "按申报参数和规程缺省值"),
        "b": (own, "inventory", "依据企业提供的清单"),
        "c": (BEV | {"production_kgco2e": 500}, "declared", "依据申报的合计值"),
        "d": (BEV | {"cfp_g_per_km": 180}, "declared", "依据申报的合计值"),
        "e": (given, "declared", "碳足迹得分为直接给出"),
        "f": (BARE | {"total_score": 90}, "declared", "总分为直接给出"),
        "g": (BARE, None, "未评级"),
    }
    project.vehicles(*(row | {"id": name} for name, (row, _, _) in rows.items())).build()
    data = {car["id"]: car["basis"] for car in project.data()["vehicles"]}
    for name, (_, basis, words) in rows.items():
        assert (data[name], words in project.page(f"vehicles/{name}")) == (basis, True)
