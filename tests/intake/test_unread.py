"""What a file holds is read, or it is an error: columns, settings, rows, sheets and tables."""

import re

import pytest
from openpyxl import Workbook, load_workbook

from carbonpress.core.problems import Problems
from carbonpress.intake.tables import read_table
from carbonpress.standards.calcp.forms import CalcpLine
from tests.standards.calcp.cars import PETROL, write_cars
from tests.standards.tyre import tyres
from tests.support import BARE, BEV, TOTAL_ONLY, refusal, run, scored, write_table

RESULTS = [list(TOTAL_ONLY), list(TOTAL_ONLY.values())]


def workbook(project, **sheets):
    book = Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    project.table.parent.mkdir(exist_ok=True)
    return book, project.table.with_suffix(".xlsx")


def test_one_line_ignores_the_unknown_columns_of_every_table(project):
    odd = {"暂缓": "是", "shelf": 7, "A: b; c #d": 1, "甲,乙": 2, "pedal_pc": 20}
    project.vehicles(TOTAL_ONLY | odd | {"旧列": 1}).settings("忽略列: [旧列]")
    write_table(project.content / "makers/makers.csv", [{"maker": "示例汽车", "传真": "1"}])
    said = refusal(project.command("check"))
    assert '"pedal_pc" is unknown; did you mean pedal_pct?' in said
    (line,) = re.findall("`(ignore_columns: .*)`", said)
    assert "pedal_pc" not in line
    assert '"pedal_pc" is unknown' in refusal(project.settings(line).command("check"))
    project.vehicles(TOTAL_ONLY | odd | {"pedal_pc": ""})
    assert project.command("check", "--strict").exit_code == 0


def test_a_lone_table_follows_the_project_that_it_lies_in(project):
    project.vehicles(TOTAL_ONLY | {"暂缓": "是"})
    assert "ignore_columns: 暂缓" in refusal(run("score", project.table))
    assert scored(project.settings("ignore_columns: 暂缓").table)[0]["stars"] == 3


def test_a_missing_column_hides_no_other_error(project):
    said = project.refuse({"maker": "", "model": "乙", "整备质量": "1495/1550", "暂缓": "是"})
    assert said.count("powertrain") == 1
    assert all(each in said for each in ("`fill_down`", "`several`", "ignore_columns: 暂缓"))


def test_our_own_column_cannot_be_ignored(project):
    project.settings("ignore_columns: draft").vehicles(TOTAL_ONLY | {"draft": "yes"}).build()
    assert project.data()["vehicles"] == []


def test_a_synonym_that_differs_from_our_column_is_unknown(project):
    row = TOTAL_ONLY | {"厂商": "别家"}
    assert "means the same as" in project.refuse(row)
    assert project.settings("ignore_columns: 厂商").score(row)[0]["maker"] == "示例汽车"


@pytest.mark.parametrize("column", [{"序号": 1}, {"": 0}, {"别的": ""}, {"别的": "—"}])
def test_a_running_number_and_an_empty_column_need_nothing(project, column):
    assert project.score(column | TOTAL_ONLY)[1] == ""


def test_only_a_mapping_of_columns_ignores_what_it_does_not_name(project):
    project.write("vehicles/results.map.yaml", "decimal: point\nseveral: highest")
    assert '"暂缓" is unknown' in project.refuse(TOTAL_ONLY | {"暂缓": "是"})
    assert "no header" in project.refuse(TOTAL_ONLY | {"": "暂缓"})
    project.write("vehicles/results.map.yaml", "columns: {maker: maker}")
    assert project.score(TOTAL_ONLY | {"group_id": 7})[1] == ""


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("rounds/a.md", "---\nstatus: draft\n---\n# 甲", '"status" is unknown'),
        ("rounds/a.md", "---\n日期: 2030-01-01\n---\n# 甲", '"日期" is unknown'),
        ("vehicles/results.map.yaml", "constant: {draft: yes}", '"constant" is unknown'),
        ("vehicles/results.map.yml", "constants: {draft: yes}", "is not read"),
        ("makers/makers.et", "", "is not read"),
        ("vehicles/old/a.csv", "", "is not read"),
        ("vehicles/a.csv", "maker,model,powertrain,trim,draft\n甲,乙,bev,是", "may have shifted"),
        ("vehicles/a.csv", "maker,model,powertrain,\n甲,乙,bev,暂缓", "values but no header"),
    ],
)
def test_what_would_be_passed_over_is_an_error(project, name, text, said):
    project.vehicles(TOTAL_ONLY).write(name, text)
    assert re.search(f"error: .*{said}", refusal(project.command("check")))


def test_an_unknown_setting_is_an_error_that_cannot_be_ignored(project):
    project.settings("valid_month: 24\nignore_columns: valid_month")
    assert "did you mean valid_months?" in refusal(project.command("check"))


def test_an_inventory_with_no_lines_is_an_error(project):
    project.write("inventories/own.csv", "kind,item,quantity,unit\n")
    named = {"inventory": "own.csv"}
    assert "has no lines" in project.refuse(BEV | named)
    assert "has no lines" in tyres.refuse(project, tyres.TYRE | named)


@pytest.mark.parametrize(
    "cover",
    [
        [["测评结果"], ["委托单位", "示例汽车"], ["份数", 3]],
        [["企业名称", "示例汽车", "车型", "E1"], ["电话", "13800000000", "日期", "2026-11-20"]],
    ],
)
def test_a_cover_sheet_passes(project, cover):
    book, path = workbook(project, 封面=cover, 结果=RESULTS)
    book.save(path)
    assert project.command("check", "--strict").exit_code == 0


@pytest.mark.parametrize(
    ("rows", "state", "said"),
    [
        ([["厂", "名字", "分"], ["甲", "乙", 70]], "visible", "so it is not read"),
        ([["maker", "model", "动"], ["甲", "乙", "bev"]], "visible", "is missing"),
        ([list(BARE), list(BARE.values())], "hidden", "unhide it, or delete it"),
    ],
)
def test_a_second_table_that_is_not_read_is_an_error(project, rows, state, said):
    book, path = workbook(project, 结果=RESULTS, 其他=rows)
    book["其他"].sheet_state = state
    book.save(path)
    assert re.search(f"sheet 其他.*{said}", refusal(project.command("check")))
    project.write("vehicles/results.map.yaml", "sheet: 结果")
    assert project.command("check", "--strict").exit_code == 0


def test_the_sheets_that_we_add_pass(project):
    factor = {"item": "镁", "factor": 20, "factor_unit": "kgCO2e/kg", "factor_source": "某数据库"}
    write_table(project.content / "factors/own.csv", [factor])
    path, returned = project.content / "own.xlsx", project.folder / "returned"
    run("template", path, "--kind", "calcp-inventory", "--content", project.content)
    book = load_workbook(path)
    book.active.append(["部件", None, "钢铁", "很多", "kg"])
    book.save(path)
    write_cars(project, PETROL | {"inventory": "own.xlsx"})
    project.command("check", "--marked", returned)
    book = load_workbook(returned / "own.xlsx.marked.xlsx")
    assert len(book.worksheets) == 3
    book.worksheets[0]["D3"] = 1000
    book.save(path)
    (line,) = read_table(CalcpLine, path, problems := Problems())
    assert (line.quantity, list(problems)) == (1000, [])


def test_a_filter_is_named_as_the_cause_of_a_hidden_row(project):
    book, path = workbook(project, 结果=RESULTS)
    book["结果"].auto_filter.ref, book["结果"].row_dimensions[2].hidden = "A1:E2", True
    book.save(path)
    assert "clear the filter" in refusal(project.command("check"))


@pytest.mark.parametrize(
    ("name", "row", "folder"),
    [
        ("makers.csv", {"maker": "示例汽车", "contact": "王小明"}, "makers"),
        ("maker/2026/a.csv", {"maker": "示例汽车", "contact": "王小明"}, "makers"),
        ("vehicle/t.csv", BEV, "vehicles"),
        ("tires/t.csv", tyres.TYRE, "tyres"),
    ],
)
def test_a_table_in_the_wrong_folder_is_told_its_own(project, name, row, folder):
    write_table(project.vehicles(TOTAL_ONLY).content / name, [row])
    assert f"move it to {project.content / folder}," in refusal(project.command("check"))


def test_tables_that_are_offered_linked_or_waiting_are_in_no_wrong_folder(project):
    tables = {
        "files/a.csv": BEV,
        "data/cars.csv": TOTAL_ONLY,
        "own/inventory.csv": {"kind": "material", "item": "钢铁", "quantity": 1, "unit": "kg"},
        "own/log.csv": {"time_s": 0, "speed_kmh": 0},
        "own/fees.csv": {"企业名称": "示例汽车", "费用": 100},
    }
    for name, row in tables.items():
        write_table(project.content / name, [row])
    (project.content / "vehicles").symlink_to("data")
    assert project.command("check", "--strict").exit_code == 0


@pytest.mark.parametrize("row", [BEV, TOTAL_ONLY, BARE])
def test_a_car_above_the_header_or_alone_on_a_sheet_is_an_error(project, row):
    header, cells = list(row), list(row.values())
    book, path = workbook(project, 结果=[cells, header, cells], 第二批=[cells])
    book.save(path)
    said = refusal(project.command("check"))
    assert re.search("sheet 结果, row 1: .*above the header", said)
    assert re.search("sheet 第二批: .*so it is not read", said)


def test_titles_and_labels_above_the_header_pass(project):
    above = [
        ["测评结果"],
        ["编制", "张三", "版本", 2, "份数"],
        ["车型", None, None, "得分"],
        [1, 2, 3, 4, 5],
    ]
    book, path = workbook(project, 结果=[*above, *RESULTS], 封面=above[:2])
    book.save(path)
    assert project.command("check", "--strict").exit_code == 0


def test_a_row_or_column_too_small_to_read_is_hidden(project):
    book, path = workbook(project, 结果=RESULTS)
    book["结果"].row_dimensions[2].height = book["结果"].column_dimensions["E"].width = 0.1
    book.save(path)
    assert refusal(project.command("check")).count("this is hidden") == 2


@pytest.mark.parametrize("header", ["序号", "No"])
def test_words_are_no_running_number(project, header):
    row = {header: "暂缓"} | TOTAL_ONLY
    assert '"暂缓" is no running number' in project.refuse(row)
    assert project.score(row | {header: "(1-2)"})[1] == ""
    assert project.settings(f"ignore_columns: '{header}'").score(row)[1] == ""


def test_a_table_on_its_side_tells_its_unknown_columns_at_once(project):
    project.write("vehicles/a.csv", "maker,甲\nmodel,乙\npowertrain,bev\n暂缓,是\n")
    said = refusal(project.command("check"))
    assert all(each in said for each in ("`transposed: yes`", "ignore_columns: 暂缓"))
