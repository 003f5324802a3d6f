"""The English workbook is the Chinese one in other words."""

import re
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest
from openpyxl import load_workbook

from carbonpress.core.problems import Problems
from carbonpress.intake.values import folded
from carbonpress.publishing.html import render_document
from carbonpress.standards.cahi.annex_aa.layout import english_names, in_english
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.support import NOW, refusal, run, write_table

CHINESE = re.compile("[\u4e00-\u9fff]+")
ENGLISH = english_names()
HEADINGS = {zh.split("(")[0]: en.split(" (")[0] for zh, en in ENGLISH.items()}


class EnglishForm(Form):
    """Filled in as the Chinese one is, but each of the form's names is typed in English."""

    def __init__(self, project):
        super().__init__(project, "--lang", "en")

    def put(self, sheet_name, *path, **values):
        cells = {HEADINGS.get(name, name): in_english(text) for name, text in values.items()}
        return super().put(sheet_name, *map(in_english, path), **cells)


def filled_in(form, project):
    grades = {"时间代表性": 1, "技术代表性": 2, "地理代表性": 3}
    part = {"所属部件": "动力电池", "名称": "Battery", "件数": 1, "零部件质量": 430}
    form.put("AA.1", "企业地址", value="1 Mill Road").put("AA.1", "起始月份", value="2025-01")
    form.put("AA.1", "驱动电机", "钕铁硼", 数量=2, 运输方式="水运", 运输距离=500, 供应商="Copper")
    form.put("AA.1", "剩余原材料", "铸铁", 数量=1.048, 单位="t")
    form.put("AA.1", "剩余原材料", "铝合金", 数量=400, 再生比例=25, 使用系数=110)
    form.put("AA.1", "能源输入", "电力", 数量=100, 所属部件="驱动电机")
    form.put(
        "AA.1",
        "经第三方核证的零部件（每辆车）",
        "",
        **part,
        单件碳足迹=4000,
        核证来源="SGS verification statement V-7",
    )
    form.put("AA.2", "产品产出", "整车", 数量=50, 单位="千辆")
    form.put("AA.2", "能源输入", "电力", 数量=20000, 单位="MWh", 工序="涂装")
    form.put("AA.2", "分配依据", 说明="By output").put("AA.3", "铁路", 平均运输距离=1000)
    form.put("AA.4", "轮胎更换次数", 数量=3, 数据来源="Manual")
    form.put("AA.5", "钢", 质量=900, 分配系数=0.5)
    form.put("AA.6", "钕铁硼", 碳足迹因子=30, 数据来源="Library", **grades)
    form.put("AA.6", "水路运输", 碳足迹因子=0.025, 数据来源="Library")
    form.put("AA.6", "再生材料", "铝合金", 碳足迹因子=2, 数据来源="Library")
    form.put("AA.6", "维保", 碳足迹因子=35, 数据来源="Library")
    form.put("AA.6", "资源化", 碳足迹因子=-1, 数据来源="Library")
    form.book.save(form.path)
    catalogue = read_catalogue(project.content, datetime.fromisoformat(NOW), problems := Problems())
    assert [str(problem.message) for problem in problems] == []
    form.path.unlink()
    return catalogue


def inputs_from(form, project):
    return issuers()["cahi"].inputs(filled_in(form, project).results["cahi"][0])


def test_the_english_report_of_a_filled_form_lacks_none_of_the_forms_words(project):
    catalogue = filled_in(EnglishForm(project.vehicles(ROW)), project)
    press = replace(catalogue.press(with_pdfs=True), language="en")
    report = issuers()["cahi"].document("report", catalogue.results["cahi"][0], press)
    assert "NdFeB magnet" in render_document(report)
    assert set(report.translator.lacking) == {"示例检测中心", ROW["maker"], ROW["model"]}


def texts(path):
    book = load_workbook(path)
    offered = [rule.formula1 for sheet in book for rule in sheet.data_validations.dataValidation]
    return str([book.sheetnames, offered, *(list(sheet.values) for sheet in book)])


def test_both_forms_give_the_same_inputs(project):
    project.vehicles(ROW)
    chinese = inputs_from(Form(project), project)
    assert inputs_from(EnglishForm(project), project) == chinese
    assert len(chinese["inventory"]) == 10
    assert chinese["maker"]["address"] == "1 Mill Road"
    assert chinese["row"]["allocation_basis"] == "By output"


def test_no_two_names_are_the_same():
    assert len(set(map(folded, ENGLISH.values()))) == len(ENGLISH)


def test_every_name_on_a_released_form_is_still_read():
    """Some come from the reports' words. To change one there, keep the old one in english.yaml."""
    book = load_workbook(Path(__file__).parent / "cases" / "released-english-form.xlsx")
    rows = (row for sheet in book.worksheets[:6] for row in sheet.iter_rows(min_row=4, max_col=2))
    names = {cell.value for row in rows for cell in row if cell.value}
    assert names - {*ENGLISH.values()} == {"CO2", "kg", "kWh", "L", "m³", "Nm³"}


def test_it_is_all_english_but_only_when_asked_for(project, monkeypatch):
    monkeypatch.chdir(project.folder)
    monkeypatch.setenv("CARBONPRESS_LANG", "en")
    factor = {"item": "Glue", "factor": 2, "factor_unit": "kg", "factor_source": "Library"}
    write_table(project.content / "factors" / "own.csv", [factor])
    run("template", "en.xlsx", "--lang", "en")
    run("template", "usual.xlsx")
    assert "Glue" in texts("en.xlsx")
    assert CHINESE.findall(texts("en.xlsx")) == []
    assert "产品产出" in texts("usual.xlsx")


@pytest.fixture
def faulty(project):
    form = EnglishForm(project.vehicles(ROW))
    form.put("AA.1", "驱动电机", "钕铁硼", 数量=2, 运输方式="公路")
    form.put("AA.1", "驱动电机", "铜", 数量=2, 再生比例=25, 运输方式="公路", 运输距离=900000)
    form.put("AA.1", "驱动电机", "绝缘材料", 物料类型="Cork", 数量=1)
    form.put("AA.2", "产品产出", "整车", 数量=5, 单位="kg").put("AA.2", "电力", 数量="many")
    form.put("AA.6", "铅", 碳足迹因子=2, 数据来源="Library")
    form.book["AA.3"]["A6"] = "Mode"
    form.book.save(form.path)
    return project


def test_problems_use_the_forms_own_names(faulty):
    said = refusal(faulty.command("check"))
    for wanted in (
        '"Footprint factor": the protocol has no default factor for "Neodymium magnets"',
        "Distance (km) is empty; this row needs it",
        'give Footprint factor and Data source for "Copper" under Recycled materials',
        "with Footprint factor, Data source and Factor unit",
        "expected the output in vehicles, thousand vehicles or ten thousand vehicles",
        '"Quantity": found "many"',
        'the heading "Kind of freight" is missing',
    ):
        assert wanted in said
    assert CHINESE.findall(said) == []
    assert "“Recycled materials”下填写“Copper”" in refusal(faulty.command("check", "--lang", "zh"))
