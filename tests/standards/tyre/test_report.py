"""What the tyre's report says, read from its HTML."""

import re
from dataclasses import replace
from datetime import datetime

import pytest

from carbonpress.core.problems import Problems
from carbonpress.publishing.html import render_document
from carbonpress.standards.common.products.attachments import ledger_rows
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.standards.tyre.tyres import OWN, POWER, RUBBER, TYRE, listed, score, table
from tests.support import NOW, Html, squeezed

STEEL = RUBBER | {"item": "钢丝", "quantity": 1.5}
BILL = (RUBBER | {"quantity": 8}, STEEL, POWER)
LEG = OWN | {"kind": "inbound", "item": "橡胶", "mass_kg": 8, "mode": "货车", "distance_km": 500}
LEG |= {"factor": 0.1}
BURNT = OWN | {"kind": "disposal", "item": "焚烧", "factor": 2}
UNCARRIED = "所缺的运输未计入："


def made(project, row, language):
    table(project, row)
    problems = Problems()
    catalogue = read_catalogue(project.content, datetime.fromisoformat(NOW), problems)
    problems.stop_on_errors()
    tyre, press = catalogue.products("tyre")[0], catalogue.press(with_pdfs=True)
    document = issuers()["tyre"].document("report", tyre, replace(press, language=language))
    return tyre, render_document(document)


def report(project, row):
    return squeezed(Html(made(project, row, "zh")[1]).text)


def test_what_only_the_maker_can_say_is_printed_or_not_given(project):
    columns = {
        "commissioned_by": "委托方：",
        "assessed_by": "评价方：",
        "product_rules": "产品种类规则：",
        "intended_use": "预期用途：",
        "quality_certificates": "产品质量证明：",
        "geographic_scope": "地理范围：",
        "exclusions": "排除事项及理由：",
        "technology_scope": "技术范围",
        "data_precision": "精度与来源可靠性",
    }
    empty, filled = report(project, TYRE), report(project, TYRE | {name: name for name in columns})
    assert [label for label in columns.values() if f"{label}未提供" not in empty] == []
    assert [name for name, label in columns.items() if label + name not in filled] == []


@pytest.mark.parametrize(
    ("legs", "said"),
    [
        ([LEG], f"{UNCARRIED}钢丝。"),
        ([LEG | {"mass_kg": 4}], f"{UNCARRIED}橡胶、钢丝。"),
        ([LEG, LEG | {"item": "其他"}], f"{UNCARRIED}钢丝。已计入的运输中，其他未对应"),
        ([LEG, LEG | {"item": "A&B"}], "已计入的运输中，A&B未对应"),
        ([], "未提供数据，未计入：材料运输。"),
    ],
)
def test_materials_without_freight_are_named(project, legs, said):
    text = report(project, listed(project, *BILL, *legs) | {"boundary": "gate"})
    assert said in text
    assert "可能偏低" in text
    assert "没有因缺少数据而未计入的环节" not in text


def test_only_a_whole_inventory_is_said_to_omit_nothing(project):
    lines = (*BILL, LEG, LEG | {"item": "钢丝", "mass_kg": 1.5})
    gas = {"kind": "emission", "item": "CO2", "quantity": 1, "unit": "kg"}
    lacking = report(project, listed(project, *lines, gas) | {"boundary": "gate"})
    assert "清单未列出辅料与废物；" in lacking
    more = (gas, RUBBER | {"kind": "auxiliary", "item": "氮气"})
    whole = report(project, listed(project, *lines, *more) | {"boundary": "gate"})
    assert "没有因缺少数据而未计入的环节" in whole
    assert UNCARRIED not in whole


def test_secondary_lines_and_totals_are_not_primary_data(project):
    grades = {"technology_grade": 2, "geography_grade": 1, "source_grade": 3}
    secondary = RUBBER | grades | {"data_type": "secondary", "years_past_validity": 2.5}
    text = report(project, listed(project, secondary, POWER) | {"boundary": "gate"})
    assert "活动数据）占23.3%" in text  # 5.77 of 24.77 kg
    assert "机密因子库橡胶76.73分2分1分" in text
    assert "活动数据）占0.0%" in report(project, TYRE)


def test_other_scenarios_are_the_results_that_they_would_give(project):
    row = listed(project, *BILL, BURNT)
    text = report(project, row | {"efficiency_pct": 80, "measured_source": "试验"})
    shown = re.search(r"改用于燃油车(\d+\.\d{3})", text)[1]
    fuel = score(project, row | {"scenario": "fuel"})[0]["kgco2e_per_1000km"]
    assert float(shown) == pytest.approx(fuel, abs=0.0055)
    burnt, reused = (
        float(re.search(rf"全部{e}(\d+\.\d{{3}})", text)[1]) for e in ("焚烧", "再利用")
    )
    assert burnt - reused == pytest.approx(9.5 * 2 / 50, abs=0.001)
    assert "全部填埋" not in text


def test_the_range_and_the_swings_of_two_totals(project):
    row = TYRE | {"boundary": "gate", "distribution_kgco2e": "", "waste_kgco2e": ""}
    text = report(project, row)
    assert "22.58～37.42" in text  # 30 ± √(7.2² + 1.8²)
    assert "材料生产阶段合计±10%27.600/32.400" in text


def test_flights_and_cut_offs_are_told_apart(project):
    dropped = RUBBER | {"kind": "cut_off", "item": "标签", "quantity": 0.05}
    lines = (*BILL, LEG | {"mode": "空运", "distance_km": 905, "factor": 1}, dropped)
    text = report(project, listed(project, *lines) | {"boundary": "gate"})
    assert "航空运输排放至少为8.000kg" in text
    assert "。化石源排放、生物源排放、土地利用变化排放未单独区分" in text
    assert "若全部计入，结果为32.870" in text


def test_the_uptake_is_printed_apart_and_never_subtracted(project):
    without, text = (report(project, TYRE | more) for more in ({}, {"biogenic_uptake_kg": 6.1}))
    assert "吸收量为每条轮胎6.1kg" in text
    assert "不从结果中扣除" in text
    assert "吸收量" not in without
    assert text.partition("目录")[0] == without.partition("目录")[0]
    table(project, TYRE | {"biogenic_uptake_kg": 61})
    assert "pure carbon" in project.command("check").stderr


def test_a_long_bill_is_summed(project):
    many = [RUBBER | {"quantity": 0.095}] * 100
    text = report(project, listed(project, *many, POWER))
    assert "其余80项" in text
    assert re.search("橡胶（[^）]*100[^）]*）9.5kg", text)


@pytest.mark.parametrize("more", [{"scenario": "phev", "fuel": "diesel"}, {"boundary": "gate"}])
def test_english_has_no_chinese_of_ours(project, more):
    project.settings("publisher_en: Sample Centre\n")
    source = {"factor_source": "A database"}
    trip = {"energy": "diesel", "quantity": 200, "unit": "L", "trip_tkm": 9000}
    lines = (
        RUBBER | source | {"item": "Rubber"},
        POWER | {"item": "electricity"},
        POWER | source | {"item": "natural_gas", "unit": "m³", "factor": 0.1, "heat_value": 380},
        {"kind": "emission", "item": "CH4", "quantity": 1, "unit": "g"},
        {"kind": "distribution", "mode": "Truck", "distance_km": 300} | trip,
        BURNT | source | {"item": "landfill"},
    )
    row = listed(project, *lines) | {"maker": "Acme", "model": "T1"} | more
    tyre, html = made(project, row, "en")
    ledger = str(ledger_rows(tyre.assessment.ledger, "en"))
    assert "the national average grid factor" in ledger
    assert re.findall(r"[\u2e80-\u9fff\uff00-\uffef]+", html + ledger) == []


def test_the_plug_in_scenario_is_explained_as_in_a_plug_ins_own_report(project):
    row = listed(project, *BILL)
    other, own = report(project, row), report(project, row | {"scenario": "phev"})
    note = re.search("插电式混合动力的电驱动部分按θ1=.*?kg", own)[0]
    assert note in other
    assert [each.count("结果因此明显偏高") for each in (other, own)] == [1, 1]
    assert "2024年（0.577" in other
    assert "条款9a)" in other


def test_grades_that_differ_are_a_span_and_direct_co2_is_fossil(project):
    graded = RUBBER | {"geography_grade": 1, "source_grade": 1, "years_past_validity": 0}
    graded |= {"data_type": "secondary"}
    gas = {"kind": "emission", "item": "CO2", "quantity": 2, "unit": "kg"}
    lines = [graded | {"quantity": 4.75, "technology_grade": n} for n in (1, 2)]
    lines += [POWER, gas, gas | {"process": "生物质锅炉"}, gas | {"item": "CH4", "unit": "g"}]
    text = report(project, listed(project, *lines) | {"boundary": "gate"})
    assert "1～2分" in text
    assert "化石源排放至少为2.000kg" in text
