"""Cells as other programs than Excel may store them."""

import io
import zipfile

import pytest
from defusedxml import EntitiesForbidden
from openpyxl import Workbook
from openpyxl.xml.constants import SHEET_MAIN_NS

from carbonpress.core.problems import Place
from carbonpress.intake.files import TABLE
from carbonpress.intake.xlsx import read_workbook

SHEET = "xl/worksheets/sheet1.xml"
DATE, DURATION, PER_CENT = 1, 2, 3


def rows_of(xml, prologue="", without=None):
    book, saved, edited = Workbook(), io.BytesIO(), io.BytesIO()
    for column, code in enumerate(("yyyy/m/d", "[h]:mm:ss", "0.0%"), 1):
        book.active.cell(1, column, 1).number_format = code
    book.save(saved)
    sheet = f'<worksheet xmlns="{SHEET_MAIN_NS}"><sheetData>{xml}</sheetData></worksheet>'
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(edited, "w") as target:
        for name in set(source.namelist()) - {without}:
            target.writestr(name, prologue + sheet if name == SHEET else source.read(name))
    return read_workbook(edited.getvalue(), Place("book.xlsx"), TABLE)[0].rows


@pytest.mark.parametrize(
    ("attributes", "stored", "text"),
    [
        ('t="inlineStr"', "<is><r><t>示</t></r><r><t>例</t></r></is>", "示例"),
        ('t="inlineStr"', '<is><t>车</t><rPh sb="0" eb="1"><t>chē</t></rPh></is>', "车"),
        ('t="str"', "<f>A2</f><v>007</v>", "007"),
        ('t="inlineStr"', "<is><t>a_x000D_b_x005F_x0041_</t></is>", "a\rb_x0041_"),
        ('t="str"', "<f>A2</f><v>_xD842__xDFB7_</v>", "𠮷"),
        ('t="b"', "<v>0</v>", "False"),
        ('t="d"', "<v>2026-03-05T00:00:00</v>", "2026-03-05"),
        (f's="{DATE}"', "<v>46086</v>", "2026-03-05"),
        (f's="{DURATION}"', "<v>1.5</v>", "0:00:129600.000000"),
        (f's="{PER_CENT}"', "<f>1/4</f><v>0.25</v>", "25.0%"),
    ],
)
def test_each_kind_of_cell(attributes, stored, text):
    ((_, (cell,)),) = rows_of(f"<row><c {attributes}>{stored}</c></row>")
    assert cell.text == text


@pytest.mark.parametrize(
    "cell",
    [
        '<c t="e" vm="1"><v>#VALUE!</v></c>',
        '<c t="e"><f>_xlfn.DISPIMG("ID_1",1)</f><v>#NAME?</v></c>',
        '<c t="str"><v>=DISPIMG("ID_1",1)</v></c>',
    ],
)
def test_a_picture_in_a_cell_is_named(cell):
    ((_, (read,)),) = rows_of(f"<row>{cell}</row>")
    assert "a picture in a cell" in str(read.fault)


def test_a_date_beyond_the_calendar_is_a_fault():
    ((_, (cell,)),) = rows_of(f'<row><c s="{DATE}"><v>1e12</v></c></row>')
    assert "#VALUE!" in str(cell.fault)


def test_a_row_or_cell_with_no_address_follows_the_one_before():
    xml = '<row r="3"><c r="B3"><v>1</v></c><c/><c><v>2</v></c></row><row><c><v>3</v></c></row>'
    rows = rows_of(xml, without="xl/styles.xml")
    texts = [(number, [cell.text for cell in row]) for number, row in rows]
    assert texts == [(3, ["", "1", "", "2"]), (4, ["3"])]


def test_xml_entities_are_refused():
    with pytest.raises(EntitiesForbidden):
        rows_of("<row><c><v>&a;</v></c></row>", '<!DOCTYPE worksheet [<!ENTITY a "1">]>')
