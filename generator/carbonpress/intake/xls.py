"""Workbooks in Excel's format from before 2007."""

import io
from typing import Any

import xlrd

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place
from carbonpress.intake.sheets import EMPTY, Cell, Sheet, UnreadableError
from carbonpress.intake.workbook_cells import fill_merged, value_cell


def read_xls(data: bytes, place: Place) -> list[Sheet]:
    try:
        options = {"formatting_info": True, "ragged_rows": True, "logfile": io.StringIO()}
        book = xlrd.open_workbook(file_contents=data, **options)
        return [_sheet(sheet, place) for sheet in book.sheets()]
    except Exception as error:  # an xlsx with a password has this container too
        raise UnreadableError(
            "is not a readable workbook; open it, and save it again as xlsx with no password"
        ) from error


def _sheet(sheet: Any, place: Place) -> Sheet:
    grid = ([_cell(each, sheet.book) for each in row] for row in sheet.get_rows())
    rows = [(number, row) for number, row in enumerate(grid, start=1) if any(row)]
    fill_merged(rows, ((top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells))
    return Sheet(place._replace(sheet=sheet.name), rows, hidden=bool(sheet.visibility))


def _cell(stored: Any, book: Any) -> Cell:
    if stored.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return EMPTY
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return Cell(fault=phrase("the error {code}", code=xlrd.error_text_from_code[stored.value]))
    if stored.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(stored.value, book.datemode)
        return value_cell(moment.time() if stored.value < 1 else moment, "")
    number_format = book.format_map.get(book.xf_list[stored.xf_index].format_key)
    return value_cell(stored.value, (number_format and number_format.format_str) or "")
