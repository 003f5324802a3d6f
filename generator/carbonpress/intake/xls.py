"""Workbooks in Excel's format from before 2007."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from carbonpress.core.problems import Place
from carbonpress.intake.files import Limits
from carbonpress.intake.sheets import EMPTY, UNCALCULATED, Cell, Sheet, error_cell
from carbonpress.intake.workbook_cells import LEAST_HEIGHT, LEAST_WIDTH, Font, Style, value_cell

# Excel, WPS and LibreOffice all add this stream. Libraries, which calculate nothing, do not.
_SAVED_BY_A_SPREADSHEET = "\x05SummaryInformation".encode("utf-16-le")
_FORMULA, _BEGINNING, _WORKSHEET = 0x0006, 0x0809, b"\x10\x00"
_PLACEHOLDERS = (bytes(8), b"\x03\0\0\0\0\0\xff\xff")  # the results 0 and ""
_Address = tuple[int, int, int]  # a sheet, a row and a column


def read_workbook(data: bytes, place: Place, limits: Limits) -> list[Sheet]:
    options = {"formatting_info": True, "ragged_rows": True, "logfile": io.StringIO()}
    book = xlrd.open_workbook(file_contents=data, **options)
    uncalculated = set() if _SAVED_BY_A_SPREADSHEET in data else set(_uncalculated(data))
    styles = [_style(xf, book) for xf in book.xf_list]
    return [_sheet(sheet, place, styles, uncalculated, limits) for sheet in book.sheets()]


def _uncalculated(data: bytes) -> Iterator[_Address]:
    """Find each formula whose result is only a placeholder.

    xlrd gives a formula's result as if it had been typed, so this walks the records itself.
    """
    stream = CompDoc(data, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    at, sheet = 0, -1
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        body, at = stream[at + 4 : at + 4 + size], at + 4 + size
        sheet += kind == _BEGINNING and body[2:4] == _WORKSHEET
        if kind == _FORMULA and body[6:14] in _PLACEHOLDERS:
            row, column = struct.unpack_from("<HH", body)
            yield sheet, row, column


def _style(xf: Any, book: Any) -> Style:
    number_format = book.format_map.get(xf.format_key)
    return Style((number_format and number_format.format_str) or "", _font(xf.font_index, book))


def _font(index: int, book: Any) -> Font:
    if index >= len(book.font_list):
        return Font()
    font = book.font_list[index]
    return Font(bool(font.struck_out), font.escapement == 1, font.escapement == 2)


def _sheet(
    sheet: Any, place: Place, styles: list[Style], uncalculated: set[_Address], limits: Limits
) -> Sheet:
    def cell(row: int, column: int) -> Cell:
        is_uncalculated = (sheet.number, row, column) in uncalculated
        return UNCALCULATED if is_uncalculated else _cell(sheet, row, column, styles)

    grid = ([cell(row, at) for at in range(sheet.row_len(row))] for row in range(sheet.nrows))
    merged = [(top + 1, end, left, right - 1) for top, end, left, right in sheet.merged_cells]
    low, narrow = 20 * LEAST_HEIGHT, 256 * LEAST_WIDTH  # in the units of xls
    rows, columns = sheet.rowinfo_map.items(), sheet.colinfo_map.items()
    return Sheet(
        place._replace(sheet=sheet.name),
        [(number, row) for number, row in enumerate(grid, start=1) if any(row)],
        hidden=bool(sheet.visibility),
        hidden_rows={index + 1 for index, row in rows if row.hidden or row.height < low},
        hidden_columns={at for at, column in columns if column.hidden or column.width < narrow},
        has_filter=("_filterdatabase", sheet.number) in sheet.book.name_and_scope_map,
    ).with_merged(merged, limits)


def _cell(sheet: Any, row: int, column: int, styles: list[Style]) -> Cell:
    stored, book = sheet.cell(row, column), sheet.book
    value = stored.value
    if stored.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return EMPTY
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code[value])
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif stored.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(value, book.datemode)
        value = moment.time() if value < 1 else moment
    elif changes := sheet.rich_text_runlist_map.get((row, column)):
        fonts = [(0, None), *((at, _font(font, book)) for at, font in changes), (len(value), None)]
        value = tuple((value[at:end], font) for (at, font), (end, _) in pairwise(fonts))
    return value_cell(value, styles[stored.xf_index])
