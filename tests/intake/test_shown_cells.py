"""What a cell shows is what is read, or it is refused."""

from decimal import Decimal

import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.tables import read_table
from carbonpress.intake.workbook_cells import shown_number, shown_text
from carbonpress.standards.cahi.forms import VehicleLine
from tests.intake.workbooks import (
    LOWERED,
    RAISED,
    STRUCK,
    Formula,
    Runs,
    Styled,
    as_strict,
    rewritten,
    write_workbook,
)
from tests.support import BARE, TOTAL_ONLY, refusal, run, scored

ACCOUNTING = r'_ ¥* #,##0.00_ ;_ ¥* \-#,##0.00_ ;_ ¥* "-"??_ ;_ @_ '


@pytest.fixture(params=["t.xlsx", "t.xls"])
def path(request, tmp_path):
    return tmp_path / request.param


def table(path, **cells):
    return write_workbook(path, [list(BARE | cells), list((BARE | cells).values())])


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (3130, '0" lb"', "3130 lb"),
        (3130, r"#,##0\ \l\b", "3130 lb"),
        (500, 'General" mi"', "500 mi"),
        (500, "0 [$mi-409]", "500 mi"),
        (3, '0.0"T"', "3.0T"),
        (7, '"No."000', "No.007"),
        (24.5, '0.0"%"', "24.5%"),
        (0.245, "0%", "24.5%"),
        (1420, '0.0,"t"', "1.420t"),
        (1420, '[>=1000]0.0,"t";0"kg"', "1.420t"),
        (420, '[>=1000]0.0,"t";0"kg"', "420kg"),
        (0, '"是";;"否"', "否"),
        (0, "0;-0;;@", "0"),
        (0, ACCOUNTING, "0"),
        (1420.5, ACCOUNTING, "1420.50"),
        (-7, r'0"℃";[Red]\(0"℃"\)', "-7℃"),
        (1420.26, "#,##0_);[Red](#,##0)", "1420.26"),
        (1420, r"#\ ##0", "1420"),
        (1420, "0.00E+00", "1420"),
        (1420, "[Blue]", "1420"),
        (1420, "@", "1420"),
        (20260305, '0000"年"00"月"00"日"', "20260305"),
    ],
)
def test_a_number_format_is_read_as_if_typed(value, code, text):
    assert shown_number(value, code)[:2] == (text, None)


@pytest.mark.parametrize(
    ("code", "text"), [('@"汽车"', "示例汽车"), (ACCOUNTING, "示例"), ("0.0", "示例")]
)
def test_a_text_format_is_read_as_if_typed(code, text):
    assert shown_text("示例", code)[:2] == (text, None)


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        (Formula("(80+90)/2"), "open the file and save it"),
        (Styled(600, font=STRUCK), "struck through"),
        (Runs("60", "50", STRUCK), "struck through"),
        (Runs("600", "1", RAISED), "footnote mark"),
        (Runs("600", "1", LOWERED), "footnote mark"),
        ("600①", "footnote mark"),
        (Styled(600, ";;;"), "format hides"),
        (Styled("600", ";;;"), "format hides"),
        (Styled(600_000, "0,"), "another size"),
        (Styled(6000, '0"."0,"万"'), "another size"),
        (Styled(600, '0" kg"'), "expected one number in km"),
        (Styled(600, '0" leagues"'), "expected one number in km"),
    ],
)
def test_a_cell_that_shows_something_else_is_refused(path, cell, said):
    message = refusal(run("score", table(path, road_km=cell)))
    assert 'row 2, column D "road_km"' in message
    assert said in message


def test_a_script_that_stores_a_real_result_is_believed(project):
    cells = TOTAL_ONLY | {"total_score": Formula("(80+90)/2", 85)}
    project.table.parent.mkdir()
    path = table(project.table.with_suffix(".xlsx"), **cells)
    assert scored(path)[0]["total_score"] == 85
    assert project.command("check", "--strict").exit_code == 0


@pytest.mark.parametrize(
    ("setting", "is_stale"),
    [
        (b'calcId="191029" fullCalcOnLoad="1"', True),
        (b'calcMode="manual" calcOnSave="0"', True),
        (b'calcMode="manual"', False),
    ],
)
def test_a_result_that_may_be_old_is_an_error(tmp_path, setting, is_stale):
    path = table(tmp_path / "t.xlsx", total_score=Formula("(80+90)/2", 85))
    rewritten(path, lambda xml: xml.replace(b'calcId="124519" fullCalcOnLoad="1"', setting))
    result = run("score", path)
    assert (result.exit_code, "may be old" in result.stderr) == (is_stale, is_stale)


def test_a_hidden_0_is_an_error_unless_it_is_a_quantity(path):
    dash = Styled(0, '0;-0;"-"')
    said = refusal(run("score", table(path, pedal_pct=dash)))
    assert '"0", which is ambiguous: a value that its number format hides' in said
    write_workbook(path, [("kind", "quantity"), ("production", dash)])
    (line,) = read_table(VehicleLine, path, problems := Problems())
    assert (line.quantity, list(problems)) == (0, [])


def test_true_is_no_number(path):
    assert 'found "True"' in refusal(run("score", table(path, total_score=True)))


def test_styles_are_found_under_any_name(tmp_path):
    path = table(tmp_path / "t.xlsx", total_score=Styled(70, font=STRUCK))
    rewritten(path, lambda text: text.replace(b"styles.xml", b"styles2.xml"))
    assert "struck through" in refusal(run("score", path))


def test_a_cancelled_row_is_one_error_and_a_cancelled_header_another(path):
    rows = [BARE, BARE.values(), [Styled(each, font=STRUCK) for each in BARE.values()]]
    assert refusal(run("score", write_workbook(path, rows))).count("row 3") == 1
    rows = [[*BARE, Styled("road_km", font=STRUCK)], [*BARE.values(), 600]]
    assert "row 1, column D: found text that is struck" in refusal(
        run("score", write_workbook(path, rows))
    )


def test_a_footnote_mark_does_not_join_a_name(path):
    assert scored(table(path, model=Runs("G1", "2", RAISED)))[0]["model"] == "G1²"


def test_an_inventory_may_dress_its_units(path):
    rows = [
        ["kind", "item", "quantity", "unit", "factor"],
        ["production", Runs("CO", "2", LOWERED), Styled(12, '0" kg"'), "kg", "1 kgCO₂e/kg"],
        ["production", "天然气", Styled(3, '0"m³"'), Runs("m", "3", RAISED)],
        ["production", "电力", Styled(3, '0"MWh"'), "kWh"],
    ]
    entries = read_table(VehicleLine, write_workbook(path, rows), problems := Problems())
    read = [(each.item, each.quantity, each.unit, each.factor) for each in entries[:2]]
    assert read == [("CO2", 12, "kg", Decimal(1)), ("天然气", 3, "m3", None)]
    assert [(each.place.row, each.place.column) for each in problems] == [(4, "C")]


def test_a_hidden_row_or_column_with_data_is_an_error(path):
    rows = [[*TOTAL_ONLY, "verdict"], TOTAL_ONLY.values()]
    said = refusal(run("score", write_workbook(path, rows, (), [1], [4])))
    assert "row 2: this is hidden, but holds data" in said
    assert 'column E "total_score": this is hidden' in said
    assert run("score", write_workbook(path, rows, (), [2], [5])).stderr == ""


@pytest.mark.parametrize("name", ["t.xlsx", "strict.xlsx", "t.xls"])
def test_a_marked_copy_does_not_turn_struck_text_into_a_number(project, name):
    project.table.parent.mkdir()
    path = table(project.table.with_name(name), road_km=Runs("60", "50", STRUCK))
    if name == "strict.xlsx":
        as_strict(path)
    project.command("check", "--marked", project.folder / "back")
    [copy] = project.folder.glob("back/**/*.xlsx")
    assert 'row 2, column D "road_km"' in refusal(run("score", copy))
