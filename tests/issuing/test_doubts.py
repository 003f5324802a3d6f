"""Stars that hang on a reading or a blank. Five stars start at 85."""

import re

import pytest

from tests.issuing.season import CAR, FREIGHT, WAITING
from tests.issuing.stubs import printed_tiny
from tests.standards.cahi.test_annex_aa import Form
from tests.standards.cahi.test_inventory import line
from tests.support import BARE, BEV, refusal

# Carbon 97.91, cold range 66.8 and highway range 84, so 91.29 for non-exhaust makes 85.
EDGE = BEV | {"pedal_pct": "", "brake_temp_c": "", "score_non_exhaust": 91.29}
GIVEN = BARE | {f"score_{item}": 85 for item in ("non_exhaust", "cold_range", "highway_range")}
# Full marks end at 240.0 g/km by the table, and at 240.075 by its formula: 91.63 against 91.76.
HEAVY = GIVEN | {"curb_mass_kg": 2715, "cfp_g_per_km": 245, "score_non_exhaust": 78.33}
COLD = GIVEN | {"id": "cold", "rated_on": "2026-11-20", "score_carbon": 100}
COLD |= {"score_cold_range": "", "cold_fade_pct": 39.6}  # 70.8, or 60.8 after 20 min of warm-up


def doubts(project, row):
    return re.findall(r"its (?:\d stars hang|result, \d★, hangs) on .*", project.score(row)[1])


@pytest.mark.parametrize(
    ("row", "key", "ours", "other"),
    [
        (HEAVY, "heavy_boundary", 4, 5),
        (EDGE | {"warmup_min": 17.5, "score_non_exhaust": 92}, "warmup", 4, 5),  # 6 points, or 4
        (EDGE, "grid", 5, 4),
        (GIVEN | {"score_carbon": 84.98}, "total_rounding", 5, 4),  # 84.995
    ],
)
def test_each_reading_that_decides_a_star_is_told(project, row, key, ours, other):
    told = [each for each in doubts(project, row) if f"({key})" in each]
    assert len(told) == 1
    assert re.match(rf"its {ours} stars hang on our reading of .*the other gives {other}", told[0])


@pytest.mark.parametrize("row", [BEV, HEAVY | {"curb_mass_kg": 2716}, BEV | {"warmup_min": ""}])
def test_a_safe_star_gets_no_warning(project, row):
    assert doubts(project, row) == []


def test_the_grid_is_doubted_just_where_the_other_factor_moves_a_star(project):
    """Most rows are spared a second scoring by a bound, which must miss none."""
    project.write(
        "editions/b.yaml", "extends: 2026-draft\nelectricity: {rows: {grid: {factor: 0.5777}}}"
    )
    moved = []
    for score in ("91.26", "91.27", "91.35", "91.42", "91.44", "91.46", "91.5"):
        row = EDGE | {"score_non_exhaust": score}
        (ours, said), (other, its) = project.score(row), project.score(row | {"edition": "b"})
        moved.append(ours["stars"] != other["stars"])
        assert ("(grid)" in said, "(grid)" in its) == (moved[-1], False)
    assert set(moved) == {True, False}


@pytest.mark.parametrize(
    ("blank", "score", "tried"),
    [("warmup_min", 88, 20), ("road_km", 90.5, 2000), ("tyre_kgco2e", 90, 60)],
)
def test_each_blank_that_decides_a_star_is_told(project, blank, score, tried):
    [told] = doubts(project, EDGE | {blank: "", "score_non_exhaust": score})
    assert f"the cautious case gives 4★. Check: a blank, tried as {blank} = {tried} (" in told


def test_the_cautious_value_is_the_editions(project):
    project.write("editions/mild.yaml", "extends: 2026-draft\ndoubts: {cautious: {warmup_min: 15}}")
    assert (len(doubts(project, COLD)), doubts(project, COLD | {"edition": "mild"})) == (1, [])


def test_issuing_over_a_blank_needs_a_reason_which_is_recorded(unissued):
    unissued.vehicles(CAR, WAITING, COLD)
    assert "say why they stand with --reason" in refusal(unissued.try_issue("--all"))
    assert "say why they stand" in refusal(unissued.try_issue("--all", "--reason", "无"))
    unissued.issue("--all", "--reason", "本车无升温记录")
    [event] = unissued.events("cold")
    assert event["reason"] == "本车无升温记录"
    assert event["accepted"] == ["a blank, tried as warmup_min = 20"]
    assert "reason" not in unissued.events("bev")[0]
    unissued.build("--strict")
    assert "本车无升温记录" in unissued.page("vehicles/cold")


STEEL = line("material", "钢", 100, "kg", part="motor", factor=2, factor_source="供应商声明")


@pytest.mark.parametrize("nothing", ["无", "待供应商提供", "N.A.", "（空）"])
@pytest.mark.parametrize(
    ("entry", "column"),
    [
        (STEEL, "factor_source"),
        (STEEL | {"recycled_pct": 20, "recycled_factor": 1}, "recycled_factor_source"),
        (line("maintenance", "制冷剂", changes=0), "data_source"),
        (line("production", "风力发电", 900, "kWh"), "data_source"),
    ],
)
def test_a_way_of_saying_none_is_no_source(project, entry, column, nothing):
    said = project.refuse(BEV | project.inventory(entry | {column: nothing}))
    assert f'"{column}": found "{nothing}", which names no source' in said


def test_a_result_that_was_issued_before_a_check_stands_but_is_not_issued_again(unissued):
    unissued.vehicles(CAR).inventory(FREIGHT, STEEL | {"factor_source": "无"})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("carbonpress.standards.common.inventory.is_given", bool)
        patch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
        unissued.issue("bev", "--reason", "已核实")
    unissued.build("--strict")
    assert "names no source" in refusal(unissued.try_issue("bev", "--revise", "--reason", "重发"))


@pytest.mark.parametrize("sheet", ["AA.1", "AA.2"])
def test_no_reason_issues_a_rivals_workbook(unissued, sheet):
    form = (
        Form(unissued)
        .fill("AA.1", "企业名称", value="示例汽车")
        .fill(sheet, "企业名称", value="别家汽车")
    )
    unissued.vehicles(BEV | {"inventory": form.path.relative_to(unissued.content).as_posix()})
    said = refusal(unissued.try_issue("bev", "--reason", "已核实"))
    assert re.search(r'error: .*this workbook is from "别家汽车"', said)


def test_a_workbook_is_the_makers_with_the_longest_name_in_it(project):
    Form(project).fill("AA.1", "企业名称", value="东风本田汽车有限公司")
    rows = [BEV | {"id": e, "maker": e, "inventory": "aa.xlsx"} for e in ("东风", "东风本田")]
    said = project.vehicles(*rows).command("check").stderr
    assert re.findall(r'is by "(.*?)"; is it the right file', said) == ["东风"]
