"""Tables written for Excel. No text runs as a formula."""

import csv
import io
import math
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from functools import cache, partial
from typing import TYPE_CHECKING, Any, Literal, NamedTuple
from zipfile import ZipFile

from carbonpress.publishing.zips import zip_bytes

if TYPE_CHECKING:
    from openpyxl import Workbook

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_NO_TIME = datetime(1980, 1, 1)  # noqa: DTZ001
_A3, _A4 = 8, 9
_FITS_A4 = 200  # characters across, at a size that can be read
_FILL = 0.95  # of a column, since text wraps between words

RowStyle = Literal[
    "plain", "header", "stage", "term", "headline", "title", "notice", "fact", "note"
]
_RULED = {"bottom": 1, "bottom_color": "#D9DEE2"}
_FRAMED = {"border": 1, "border_color": "#C9B458"}
_ROWS: dict[RowStyle, dict[str, object]] = {
    "plain": _RULED,
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#34454F"},
    "stage": {"bold": True, "bg_color": "#D9E2E7"},
    "term": {"bold": True, "bg_color": "#F0F3F5", **_RULED},
    "headline": {"bold": True},
    "title": {"bold": True, "font_size": 16},
    "notice": {"bold": True, "font_color": "#B3261E"},
    "fact": {},
    "note": {"font_color": "#4A565E"},
}
_CELLS: dict[str, dict[str, object]] = {
    "text": {"text_wrap": True, "align": "left", "indent": 1},
    "over_numbers": {"text_wrap": True, "align": "right"},
    "formula": {},
    "fixed": {"font_color": "#66727A"},
    # Blue on yellow is the modeller's custom; the frame shows on a grey printer too.
    "input": {"font_color": "#0000FF", "bg_color": "#FFF9DB", **_FRAMED},
}
_SPREAD_FROM = {"title": 0, "notice": 0, "note": 0, "fact": 1}  # this column, to the last


class Numeric(NamedTuple):
    """An input, or else a formula with its result."""

    value: Decimal
    formula: str | None = None
    places: int | None = None
    is_fixed: bool = False  # a constant, or a record of the report


class Row(NamedTuple):
    cells: Mapping[str, Any]  # a text or a `Numeric`, by the name of its column
    style: RowStyle = "plain"


class StyledSheet(NamedTuple):
    title: str
    widths: Mapping[str, int]  # of its columns, by name
    rows: Sequence[Row]
    frozen: int = 0  # the rows down to the header, in a long table


def csv_bytes(rows: Sequence[Sequence[object]]) -> bytes:
    """Write CSV with a byte order mark, without which Chinese Excel reads it as GB18030."""
    text = io.StringIO()
    for row in rows:
        csv.writer(text).writerow(
            f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
            for cell in row
        )
    return text.getvalue().encode("utf-8-sig")


def xlsx_bytes(tables: Mapping[str, Sequence[Sequence[object]]]) -> bytes:
    """Write each table on a sheet of its own, under its header."""
    written = io.BytesIO()
    with _workbook(written) as book:
        bold = book.add_format({"bold": True})
        for title, rows in tables.items():
            sheet = book.add_worksheet(title)
            sheet.add_write_handler(str, _write_text)
            sheet.freeze_panes(1, 0)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row, None if index else bold)
            for index, cells in enumerate(zip(*rows, strict=True)):
                longest = max(_width(str(cell or "")) for cell in cells)
                sheet.set_column(index, index, min(longest, 50) + 2)
    return written.getvalue()


def styled_bytes(sheets: Sequence[StyledSheet], footer: str) -> bytes:
    """Write sheets for a screen and for paper. Each formula is stored with its result."""
    written = io.BytesIO()
    with _workbook(written) as book:

        @cache
        def style(row: RowStyle, kind: str, places: int | None = None) -> object:
            digits = {} if places is None else {"num_format": f"#,##0.{'0' * places}".rstrip(".")}
            return book.add_format({"valign": "vcenter", **_ROWS[row], **_CELLS[kind], **digits})

        for styled_sheet in sheets:
            sheet = book.add_worksheet(styled_sheet.title)
            _lay_out(sheet, styled_sheet, footer)
            for index, row in enumerate(styled_sheet.rows):
                _write_row(sheet, index, styled_sheet, partial(style, row.style))
    return written.getvalue()


def _lay_out(sheet: Any, given: StyledSheet, footer: str) -> None:
    for index, width in enumerate(given.widths.values()):
        sheet.set_column(index, index, width)
    sheet.hide_gridlines(2)
    sheet.set_paper(_A4 if sum(given.widths.values()) <= _FITS_A4 else _A3)
    sheet.fit_to_pages(1, 0)
    sheet.set_margins(0.4, 0.4, 0.5, 0.7)
    # In a footer & starts a code, and Excel takes at most 255 characters.
    sheet.set_footer(f"&L{footer[:110].replace('&', '&&')}&R&A  &P / &N")
    if given.frozen:
        sheet.set_landscape()
        sheet.freeze_panes(given.frozen, 1)
        sheet.repeat_rows(given.frozen - 1)


def _write_row(sheet: Any, index: int, given: StyledSheet, style: Callable[..., object]) -> None:
    row, widths = given.rows[index], list(given.widths.values())
    spread, lines = _SPREAD_FROM.get(row.style), 1
    for column, name in enumerate(given.widths if row.cells else ()):
        cell = row.cells.get(name)
        if isinstance(cell, Numeric) and cell.formula:
            shown = style("formula", cell.places)
            sheet.write_formula(index, column, f"={cell.formula}", shown, float(cell.value))
        elif isinstance(cell, Numeric):
            shown = style("fixed" if cell.is_fixed else "input", cell.places)
            sheet.write_number(index, column, float(cell.value), shown)
        elif cell:
            if column == spread:
                sheet.merge_range(index, column, index, len(widths) - 1, "", style("text"))
            below = (row.cells.get(name) for row in given.rows)
            is_over = row.style == "header" and any(isinstance(figure, Numeric) for figure in below)
            _write_text(sheet, index, column, cell, style("over_numbers" if is_over else "text"))
            room = sum(widths[column:]) if column == spread else widths[column]
            lines = max(lines, math.ceil(_width(cell) / (room * _FILL - 1)))
        else:
            sheet.write_blank(index, column, None, style("text"))
    # Not every program fits a row to its text, and none does so for a merged cell.
    sheet.set_row(index, 28 if row.style == "title" else 2 + 15 * min(lines, 20))


def _workbook(written: io.BytesIO) -> Any:
    """Start one with XlsxWriter. Each report has some, and openpyxl is three times slower."""
    from xlsxwriter import Workbook

    book = Workbook(written, {"in_memory": True, "default_date_format": "yyyy-mm-dd"})
    book.set_properties({"author": "carbonpress", "created": _NO_TIME})
    return book


def _width(text: str) -> int:
    return len(text.encode("gb18030"))


def _write_text(sheet: Any, row: int, column: int, text: str, style: object) -> Any:
    """Write text as text. XlsxWriter takes `{=…}` for a formula, and `<r>…</r>` for markup."""
    return sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, style)


def workbook_bytes(book: "Workbook") -> bytes:
    """Save a workbook without the times that would make each build's bytes differ."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.creator = "carbonpress"
    book.properties.created = book.properties.modified = _NO_TIME
    ExcelWriter(book, ZipFile(stamped := io.BytesIO(), "w")).save()
    with ZipFile(stamped) as parts:
        return zip_bytes({name: parts.read(name) for name in parts.namelist()})
