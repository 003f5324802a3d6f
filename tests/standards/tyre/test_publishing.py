import io
import re

import pytest
from openpyxl import load_workbook

from tests.portal.test_rounds import kit
from tests.standards.tyre.tyres import POWER, RUBBER, TYRE, listed, score, table
from tests.support import BEV, NOW, Html, pdf_text, refusal, run, snapshot

COMPARABLE = TYRE | {
    "model_code": "205/55 R16",
    "data_collection": "全年计量",
    "secondary_data": "某因子库",
}


@pytest.mark.parametrize(
    ("change", "compares"),
    [
        ({"rolling_resistance_n_per_kn": 9}, True),
        ({"life_km": 60_000, "measured_source": "试验"}, True),
        ({"efficiency_pct": 95, "measured_source": "试验"}, False),
        ({"model_code": "205/55ZR16 91W", "load_capacity_t": "615 kg"}, True),
        ({"model_code": "215/55 R16"}, False),
        ({"load_capacity_t": 0.67}, False),
        ({"tyre_class": "light_truck"}, False),
        ({"scenario": "fuel"}, False),
        ({"boundary": "gate"}, False),
        ({"waste_kgco2e": ""}, False),
        ({"secondary_data": "另一因子库"}, False),
    ],
)
def test_tyres_compare_only_on_equal_terms(project, change, compares):
    other = COMPARABLE | change | {"id": "t2", "model": "示例 T2"}
    table(project, COMPARABLE, other)
    project.build()
    assert ("示例 T2" in Html(project.page("tyres/t1")).text) is compares


def test_groups_of_one_size_say_what_parts_them_and_the_press_kit_has_their_figures(project):
    changes = ({}, {"waste_kgco2e": ""}, {"secondary_data": "另一因子库"})
    rows = [
        COMPARABLE | change | {"id": f"t{n}", "model": f"T{n}", "round": "spring"}
        for n, change in enumerate(changes * 2)
    ]
    table(project, *rows)
    project.write("rounds/spring.md", "# 春季")
    project.build()
    headings = re.findall(r">可比组 \d(.*?)</h2>", project.page("tyres"))
    assert len(set(headings)) == 3
    assert sum("未计入" in heading for heading in headings) == 1
    assert "另一因子库" not in project.page("tyres")
    assert f"{TYRE['maker']} T3" in Html(project.page("tyres/t0")).text
    header, first, *_ = load_workbook(io.BytesIO(kit(project)["tyres.en.xlsx"])).active.values
    cells = dict(zip(header, first, strict=True))
    assert (cells["Size"], cells["Unit"]) == ("205/55 R16", "kgCO₂e/1,000 km")
    assert cells["Maker"]
    assert isinstance(cells["Footprint"], float)


def test_the_list_gives_rolling_resistance_and_life(project):
    measured = {"rolling_resistance_n_per_kn": 9.1, "life_km": 61_000, "measured_source": "试验"}
    table(project, COMPARABLE | measured, COMPARABLE | {"id": "t2", "model": "示例 T2"})
    project.build()
    text = Html(project.page("tyres")).text
    assert "滚动阻力系数9.1 N/kN" in text
    assert "使用寿命（实测）61,000 km" in text
    assert "使用寿命（缺省值）50,000 km" in text


@pytest.mark.parametrize(
    "change",
    [
        {"data_collection": ""},
        {"secondary_data": "无"},
        {"model_code": ""},
        {"model_code": "T-100"},
        {"boundary": "gate", "load_capacity_t": ""},
    ],
)
def test_a_tyre_that_says_too_little_has_no_group(project, change):
    assert score(project, COMPARABLE | change)[0]["comparison_group"] is None


def test_the_data_groups_by_size_as_the_pages_do(project):
    codes = ("205/55 R16", "２０５/55r16", "215/55 R16")
    rows = (
        COMPARABLE | {"id": f"t{n}", "model": f"T{n}", "model_code": e} for n, e in enumerate(codes)
    )
    first, same, other = (each["comparison_group"] for each in score(project, *rows))
    assert first == same != other


def test_a_named_tyre_feeds_the_vehicle(project):
    table(project, TYRE)
    by_figure, _ = project.score(BEV | {"tyre_kgco2e": 30})
    by_name, _ = project.score(BEV | {"tyre_kgco2e": "", "tyre": "t1"})
    assert by_name["stages_kgco2e"] == by_figure["stages_kgco2e"]
    assert "示例 T1（t1）摇篮到大门碳足迹" in project.command("explain", "bev").stdout
    assert '30.000 follows from the tyre "t1"' in project.refuse(BEV | {"tyre": "t1"})
    line = {"kind": "maintenance", "item": "轮胎", "factor": 30, "factor_source": "声明"}
    named = BEV | {"tyre_kgco2e": "", "tyre": "t1"} | project.inventory(line)
    assert "own.csv" in project.refuse(named)
    assert 'has the id "t9"' in project.refuse(BEV | {"tyre": "t9"})
    table(project, TYRE | {"draft": "yes"})
    assert '"t1" is a draft' in project.refuse(BEV | {"tyre_kgco2e": "", "tyre": "t1"})


def test_the_report_is_issued_verified_and_kept_private(project, pdf_engine):
    row = listed(project, RUBBER | {"supplier": "机密胶园"}, POWER) | {"scenario": "phev"}
    row |= {"report_language": "both"}
    table(project, row)
    folders = ("--archive", project.folder / "archive", "--cache", project.folder / "cache")
    issued = project.command("issue", "t1", *folders)
    assert issued.exit_code == 0, issued.stderr
    project.build(*folders[:2], pdfs=True)

    report = project.reports / "t1.pdf"
    text = pdf_text(report)
    chapters = (
        "一、概况",
        "二、量化目的",
        "三、量化范围",
        "四、清单分析",
        "五、影响评价",
        "六、结果解释",
    )
    assert [each for each in (*chapters, "机密胶园", "11.23", "敏感性") if each not in text] == []
    english = project.reports / "t1.en.pdf"
    assert "6Interpretation" in pdf_text(english)
    assert (project.reports / "t1.en.ledger.xlsx").is_file()
    for each in (report, english):
        verified = run("verify", each, "--now", NOW)
        assert (verified.exit_code, "Its inputs give its result" in verified.stdout) == (0, True)
    assert [name for name, data in snapshot(project.site).items() if "机密".encode() in data] == []

    table(project, row | {"rolling_resistance_n_per_kn": 6})
    assert "t1" in refusal(project.try_build("--strict", *folders[:2]))
    project.keep().build(*folders[:2])
    assert project.data("tyres")["tyres"][0]["kgco2e_per_1000km"] == 11.23
