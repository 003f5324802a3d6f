"""The same cells written as xlsx or xls, with the formatting that changes what they show."""

import zipfile
from datetime import date
from typing import NamedTuple

import xlsxwriter
import xlwt

STRUCK, RAISED, LOWERED = "struck", "raised", "lowered"
_XLSX_FONTS = {
    STRUCK: {"font_strikeout": True},
    RAISED: {"font_script": 1},
    LOWERED: {"font_script": 2},
    None: {"font_size": 11},
}
_XLS_FONTS = {
    STRUCK: "struck_out on",
    RAISED: "escapement superscript",
    LOWERED: "escapement subscript",
    None: "height 200",
}


class Styled(NamedTuple):
    value: object
    number_format: str = "General"
    font: str | None = None


class Runs(NamedTuple):
    """Plain text, and then text in another font."""

    plain: str
    text: str
    font: str
    rest: str = ""


class Formula(NamedTuple):
    text: str
    result: float = 0  # xls has no place for it


def write_workbook(path, rows, merged=(), hidden_rows=(), hidden_columns=()):
    """`merged` holds the top, left, bottom and right of each block, counted from 0."""
    cells = {
        (number, index): _styled(cell)
        for number, row in enumerate(rows)
        for index, cell in enumerate(row)
        if cell is not None
    }
    (_xlsx if path.suffix == ".xlsx" else _xls)(path, cells, merged, hidden_rows, hidden_columns)
    return path


def _styled(cell):
    if isinstance(cell, Styled):
        return cell
    return Styled(cell, "yyyy-mm-dd" if isinstance(cell, date) else "General")


def _xlsx(path, cells, merged, hidden_rows, hidden_columns):
    with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
        book.add_worksheet().write(0, 0, "封面")
        sheet = book.add_worksheet("数据")
        for block in merged:
            sheet.merge_range(*block, "")
        for at, (value, code, font) in cells.items():
            style = book.add_format({"num_format": code, **_XLSX_FONTS[font]})
            if isinstance(value, Runs):
                parts = (value.plain, book.add_format(_XLSX_FONTS[value.font]), value.text)
                sheet.write_rich_string(*at, *parts, *filter(None, [value.rest]))
            elif isinstance(value, Formula):
                sheet.write_formula(*at, value.text, style, value.result)
            else:
                sheet.write(*at, value, style)
        for number in hidden_rows:
            sheet.set_row(number, options={"hidden": True})
        for index in hidden_columns:
            sheet.set_column(index, index, options={"hidden": True})


def _xls(path, cells, merged, hidden_rows, hidden_columns):
    book = xlwt.Workbook(style_compression=2)
    book.add_sheet("封面")
    sheet = book.add_sheet("数据", cell_overwrite_ok=True)
    for top, left, bottom, right in merged:
        sheet.merge(top, bottom, left, right)
    for at, (value, code, font) in cells.items():
        if isinstance(value, Runs):
            other, plain = (xlwt.easyfont(_XLS_FONTS[each]) for each in (value.font, None))
            sheet.write_rich_text(*at, [value.plain, (value.text, other), (value.rest, plain)])
        else:
            value = xlwt.Formula(value.text) if isinstance(value, Formula) else value
            sheet.write(*at, value, xlwt.easyxf(f"font: {_XLS_FONTS[font]}", code))
    for number in hidden_rows:
        sheet.row(number).hidden = True
    for index in hidden_columns:
        sheet.col(index).hidden = True
    book.save(path)


def rewritten(path, change):
    """Change the name and the bytes of each part of an xlsx."""
    with zipfile.ZipFile(path) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    with zipfile.ZipFile(path, "w") as target:
        for name, xml in parts.items():
            target.writestr(change(name.encode()).decode(), change(xml))
    return path


def as_strict(path):
    """Rewrite an xlsx as Strict Open XML."""
    usual, strict = b"http://schemas.openxmlformats.org/", b"http://purl.oclc.org/ooxml/"

    def change(xml):
        for part in (b"spreadsheetml/2006/main", b"officeDocument/2006/relationships"):
            xml = xml.replace(usual + part, strict + part.replace(b"2006/", b""))
        return xml.replace(b"<workbook ", b'<workbook conformance="strict" ')

    return rewritten(path, change)
