from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from openpyxl import load_workbook

from carbonpress.intake.columns import schema_of
from carbonpress.standards.cahi.forms import VehicleRow
from tests.standards.cahi.test_inventory import OWN, line
from tests.support import BEV, pdf_text, refusal, run, scored

ROW = BEV | {"inventory": "aa.xlsx"}


@cache
def blank(*options):
    with TemporaryDirectory() as folder:
        path = Path(folder, "aa.xlsx")
        assert run("template", path, *options).exit_code == 0
        return path.read_bytes()


class Form:
    def __init__(self, project, *options):
        self.path = project.content / "aa.xlsx"
        self.path.write_bytes(blank(*options))
        self.book = load_workbook(self.path)

    def fill(self, *where, **values):
        """Put the values in, and save. That is slow, so only the last of several does it."""
        self.put(*where, **values).book.save(self.path)
        return self

    def put(self, sheet_name, *path, **values):
        """The first row after each label of `path` in turn, by its block's headers."""
        sheet, number = self.book[sheet_name], 0
        headers = {}
        for label in path:
            for row in sheet.iter_rows(min_row=number + 1):
                if row[0].font.bold and row[1].font.bold:
                    headers = {str(cell.value).split("(")[0].strip(): cell.column for cell in row}
                if label in (row[0].value, row[1].value) or (
                    label == "" and not row[1].value and not row[0].font.bold
                ):
                    number = row[0].row
                    break
        for header, value in values.items():
            sheet.cell(number, headers.get(header, 3), value)
        return self


@pytest.fixture
def form(project):
    form = Form(project)
    form.put("AA.1", "企业名称", value="示例汽车有限公司").put(
        "AA.1", "企业地址", value="某路 1 号"
    )
    form.put("AA.1", "驱动电机", "钕铁硼", 数量=2, 运输方式="公路", 运输距离=500)
    form.put("AA.1", "剩余原材料", "铸铁", 数量=1.048, 单位="t")
    form.put("AA.1", "剩余原材料", "铝合金", 数量=400, 再生比例=25)
    form.put("AA.1", "能源输入", "电力", 数量=100, 所属部件="驱动电机")
    form.put("AA.2", "起始月份", value="2025-01").put("AA.2", "产品产出", "整车", 数量=50000)
    form.put("AA.2", "能源输入", "电力", 数量=20000, 单位="MWh")
    form.put("AA.2", "能源输入", "天然气", 数量=2500000)
    form.put("AA.3", "铁路", 平均运输距离=1000)
    form.put("AA.4", "轮胎更换次数", 数量=3, 数据来源="维保手册")
    form.put("AA.5", "钢", 质量=900, 分配系数=0.5)
    grades = {"时间代表性": 1, "技术代表性": 2, "地理代表性": 3}
    form.put("AA.6", "钕铁硼", 碳足迹因子=30, 数据来源="因子库", **grades)
    form.put("AA.6", "天然气", 碳足迹因子=2.2, 数据来源="因子库", **grades | {"时间代表性": 4})
    form.put("AA.6", "再生材料", "铝合金", 碳足迹因子=2, 数据来源="核证书")
    return form.fill("AA.6", "资源化", 碳足迹因子=-1, 数据来源="因子库")


def test_a_filled_form_equals_the_same_plain_inventory(project, form):
    recycled = {"recycled_pct": 25, "recycled_factor": 2, "recycled_factor_source": "核证书"}
    plain = project.inventory(
        line("material", "钕铁硼", 2, part="motor", factor=30, **OWN),
        line("inbound", "钕铁硼", 2, mode="公路", distance_km=500),
        line("material", "铸铁", 1048, part="other"),
        line("material", "铝合金", 400, part="other", **recycled),
        line("processing", "电力", 100, "kWh", part="motor"),
        line("production", "电力", 400, "kWh"),
        line("production", "天然气", 50, "Nm³", factor=2.2, **OWN),
        line("distribution", mode="铁路", distance_km=1000),
        line("maintenance", "轮胎", changes=3, data_source="维保手册"),
        line("recycling", "钢", 450, factor=-1, **OWN),
    )
    vehicle, warnings = project.score(ROW)
    assert (vehicle, warnings) == project.score(BEV | plain)
    assert vehicle["stages_kgco2e"]["production"] == 340.8


def test_the_report_takes_the_forms_details_and_rates_its_data(project, form, pdf_engine):
    form.fill("AA.1", "按取舍准则舍去的项目", "", 名称="橡胶", 单位="kg", 数量=10)
    project.vehicles(ROW).build(pdfs=True)
    text = pdf_text(project.reports / "bev.pdf")
    for said in (
        "示例汽车有限公司",
        "某路1号",
        "2025年1月",
        "橡胶30.8kgCO2e（0.10%）",
        "合计1880kg",
    ):
        assert said in text
    assert "DQR=2.65" in text  # (60 × 2 + 110 × 3) ÷ 170
    assert "除以同期产量50000辆" in text
    assert "填有分配系数（0.5）的项目" in text
    assert "900kg×50%" in text
    assert "1～4分2分3分" in text.replace("（部分未评）", "")


def test_rows_may_be_added(project, form):
    sheet = form.book["AA.3"]
    sheet.insert_rows(7)
    sheet["A7"], sheet["C7"] = "水路运输", 100
    form.book.save(form.path)
    assert project.score(ROW)[0]["stages_kgco2e"]["distribution"] == 180.856  # + 5.64 + 3.76


@pytest.mark.parametrize(
    ("path", "values", "said"),
    [
        (("AA.2", "产品产出", "整车"), {"数量": ""}, "the output is needed"),
        (("AA.6", "钕铁硼"), {"数据来源": ""}, 'column D "数据来源": 数据来源 is empty'),
        (("AA.1", "剩余原材料", "电路板"), {"数量": 3}, "on sheet AA.6"),
        (("AA.1", "剩余原材料", "铸铁"), {"数量": 0.8}, "accounts for 1632 kg"),
        (
            ("AA.1", "按取舍准则舍去的项目", ""),
            {"名称": "电子产品", "单位": "kg", "数量": 5},
            "only under 1.0% may",
        ),
        (("AA.4", "轮胎更换次数"), {"数量": "两次"}, 'sheet AA.4, row 11, column B "数量"'),
    ],
)
def test_refusals_name_the_cell(project, form, path, values, said):
    form.fill(*path, **values)
    assert said in project.refuse(ROW)


OUTPUT = ("AA.2", "产品产出", "整车")
POWER, GAS = ("AA.2", "能源输入", "电力"), ("AA.2", "能源输入", "天然气")
SOURCED = {"数据来源": "因子库"}


def stages(project):
    vehicle, warnings = project.score(ROW)
    assert "aa.xlsx" not in warnings
    return vehicle["stages_kgco2e"]


def add_row(form, sheet_name, after, *values):
    """Where nothing below is merged: openpyxl does not move merged cells."""
    sheet = form.book[sheet_name]
    number = next(row[0].row for row in sheet.iter_rows() if row[0].value == after) + 1
    sheet.insert_rows(number)
    for index, value in enumerate(values, start=1):
        sheet.cell(number, index, value)
    form.book.save(form.path)


def test_a_factor_that_no_line_uses_waits_for_its_confirmation(project, form):
    form.fill("AA.6", "钴磁体", 碳足迹因子=31, 数据来源="因子库")
    assert 'no line is named "钴磁体"' in project.refuse(ROW)
    assert "钴磁体" not in project.score(ROW | {"confirmed": "钴磁体 unused_factor=31"})[1]


def test_output_is_counted_in_vehicles(project, form):
    form.fill(*OUTPUT, 数量=50, 单位="千辆")
    assert stages(project)["production"] == 340.8
    form.put(*OUTPUT, 数量=5, 单位="万辆")
    add_row(form, "AA.2", "整车", "合计", "万辆", 5)
    assert stages(project)["production"] == 340.8
    add_row(form, "AA.2", "整车", "SUV", "台", 50000)
    assert "among 100000 vehicles" in project.refuse(ROW)
    vehicle, _ = project.score(ROW | {"confirmed": "vehicles_made=100000"})
    assert vehicle["stages_kgco2e"]["production"] == 170.4
    add_row(form, "AA.2", "整车", "发动机", "台", 50000)
    form.fill(*OUTPUT, 单位="t")
    message = project.refuse(ROW)
    assert 'column A "产品类型": found "发动机"; expected whole vehicles' in message
    assert 'column B "单位": found "t"; expected the output in 辆' in message


def test_totals_need_their_output_even_where_its_rows_were_removed(project, form):
    for row in form.book["AA.2"][14:15]:
        for cell in row:
            cell.value = None
    form.book.save(form.path)
    assert "sheet AA.2: the output is needed" in project.refuse(ROW)


def test_a_line_is_converted_to_its_factors_unit(project, form):
    form.put(*POWER, 数量=2000, 单位="万kWh").put(*GAS, 数量=250, 单位="万Nm³")
    form.fill("AA.1", "驱动电机", "钕铁硼", 数量=2000, 单位="g")
    before = stages(project)
    assert before["production"] == 340.8
    form.put(*POWER, 数量=20000, 单位="MWh").fill("AA.6", "电力", 碳足迹因子=0.5, **SOURCED)
    assert stages(project)["production"] == 310  # 400 × 0.5 + 50 × 2.2
    form.put("AA.6", "电力", 碳足迹因子=0.577, 因子单位="tCO₂e/MWh")
    form.put("AA.6", "天然气", 碳足迹因子=22, 因子单位="tCO2/万Nm3")
    form.put("AA.6", "再生材料", "铝合金", 碳足迹因子=2000, 因子单位="kgCO2e/t")
    form.fill("AA.6", "铁路运输", 碳足迹因子=3, 因子单位="gCO2e/(t·km)", **SOURCED)
    assert stages(project) == before


def test_a_unit_that_does_not_meet_its_factor_is_refused(project, form):
    form.put(*GAS, 单位="t").put("AA.6", "天然气", 因子单位="")
    form.put("AA.6", "铁路运输", 碳足迹因子=0.003, 因子单位="kgCO2e/km", **SOURCED)
    form.book["AA.6"].append(["能源", "蒸汽", 0.3, "因子库"])
    add_row(form, "AA.2", "电力", "蒸汽", "万t", 1)
    message = project.refuse(ROW)
    assert 'found "t", but the factor at' in message
    assert "expected a unit such as kgCO2e/t·km" in message
    assert "say what this factor is for under 因子单位" in message


def test_tonne_kilometres_give_the_distance_or_agree_with_it(project, form):
    form.put("AA.3", "水运", 分销运输=1000).fill("AA.3", "铁路", 分销运输=1880)
    assert stages(project)["distribution"] == 197.096  # 171.456 + 5.64 + 1000 × 0.02
    form.fill("AA.3", "铁路", 分销运输=188)
    assert "found 188, but 1880 follows from mass × distance" in project.refuse(ROW)


def test_a_form_may_be_unmerged_and_given_a_column_of_numbers(project, form):
    before = stages(project)
    for sheet in form.book:
        for cells in list(sheet.merged_cells.ranges):
            sheet.unmerge_cells(str(cells))
        sheet.insert_cols(1)
        for number in range(1, sheet.max_row + 1):
            if any(cell.value for cell in sheet[number]):
                sheet.cell(number, 1, number)
    form.book.save(form.path)
    assert stages(project) == before
    form.book["AA.1"]["D4"] = "别家汽车"
    form.book.save(form.path)
    assert 'row 4, column D: this workbook is from "别家汽车"' in project.refuse(ROW)


def test_what_the_form_cannot_overrule_is_queried(project, form):
    form.put("AA.4", "百公里电耗", 数量=11).fill("AA.1", "企业名称", value="别家汽车")
    said = project.refuse(ROW)
    assert "found 11, which is not used" in said
    assert "is it the right file?" in said


def test_cut_offs_are_limited_in_all(project):
    dropped = (line("cut_off", f"杂项{n}", 1, factor=300, **OWN) for n in range(7))
    assert "5.81% of the footprint in all" in project.refuse(BEV | project.inventory(*dropped))


def test_the_blank_results_table_reads_back(project):
    path = project.content / "blank.xlsx"
    run("template", path, "--kind", "results")
    book = load_workbook(path)
    names = (schema_of(VehicleRow).field_for(cell.value) for cell in book.active[2])
    book.active.append([BEV.get(name) for name in names])
    book.save(path)
    assert scored(path) == scored(project.vehicles(BEV).table)
    assert "already exists" in refusal(run("template", path))


def test_no_error_offers_a_mapping(project, form):
    form.put("AA.1", "驱动电机", "钕铁硼", 数量="2/3", 运输距离="1.200")
    form.fill("AA.1", "剩余原材料", "铝合金", 再生比例=0.3)
    said = project.refuse(ROW)
    assert all(text in said for text in ("keep one", "write 1200 or 1.2", "30% if"))
    assert "mapping file" not in said


def test_a_hidden_sheet_with_data_and_a_line_outside_the_blocks_are_errors(project):
    form = Form(project).put("AA.3", "铁路", 平均运输距离=1000)
    for name in ("AA.3", "AA.5"):
        form.book[name].sheet_state = "hidden"
    form.book["AA.2"].append(["蒸汽", "t", 90000])
    form.book["AA.2"].append(["填表人", "张三", "电话", 13800000000])
    form.book.save(form.path)
    said = project.refuse(ROW)
    assert "sheet AA.3: this is hidden" in said
    assert (said.count("is hidden"), said.count("outside every block")) == (1, 1)
