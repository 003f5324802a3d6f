"""Tables written for Excel. No cell of either kind runs as a formula."""

import csv
import io
import zipfile
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from openpyxl import Workbook

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)
_NO_TIME = datetime(*_ZIP_EPOCH)  # noqa: DTZ001


def csv_bytes(rows: Sequence[Sequence[object]]) -> bytes:
    """Write CSV with a byte order mark, without which Chinese Excel reads it as GB18030."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
            for cell in row
        ]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def xlsx_bytes(title: str, rows: Sequence[Sequence[object]]) -> bytes:
    return sheets_bytes({title: rows})


def sheets_bytes(sheets: Mapping[str, Sequence[Sequence[object]]]) -> bytes:
    """Write sheets with XlsxWriter. Each report has some, and openpyxl is three times slower."""
    from xlsxwriter import Workbook

    written = io.BytesIO()
    with Workbook(written, {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
        book.set_properties({"author": "carbonpress", "created": _NO_TIME})
        bold = book.add_format({"bold": True})
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            sheet.add_write_handler(str, _write_text)
            sheet.freeze_panes(1, 0)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row, None if index else bold)
            for index, cells in enumerate(zip(*rows, strict=True)):
                longest = max(len(str(cell or "").encode("gb18030")) for cell in cells)
                sheet.set_column(index, index, min(longest, 50) + 2)
    return written.getvalue()


def _write_text(sheet: Any, row: int, column: int, text: str, style: object) -> Any:
    """Write text as text. XlsxWriter takes `{=…}` for a formula, and `<r>…</r>` for markup."""
    return sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, style)


def workbook_bytes(book: "Workbook") -> bytes:
    """Save a workbook without the times that would make each build's bytes differ."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.creator = "carbonpress"
    book.properties.created = book.properties.modified = _NO_TIME
    stamped, timeless = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(timeless, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _ZIP_EPOCH)
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return timeless.getvalue()
