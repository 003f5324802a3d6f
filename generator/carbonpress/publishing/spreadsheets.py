"""Tables written for Excel. No cell of either kind runs as a formula."""

import csv
import io
import zipfile
from collections.abc import Sequence
from datetime import datetime
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from openpyxl import Workbook

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)


def csv_bytes(rows: Sequence[Sequence[object]]) -> bytes:
    """With the byte order mark, without which Chinese Excel would read it as GB18030."""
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
    """One sheet, whose first row is its header."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "A2"
    for row in rows:
        sheet.append(list(row))
    for heading, *cells in sheet.columns:
        heading.font = Font(bold=True)
        longest = max(len(str(cell.value or "").encode("gb18030")) for cell in (heading, *cells))
        sheet.column_dimensions[heading.coordinate[:-1]].width = min(longest, 50) + 2
        for cell in cells:
            if isinstance(cell.value, str):
                cell.data_type = "s"
    return workbook_bytes(book)


def workbook_bytes(book: "Workbook") -> bytes:
    """Without the times that would make each build's bytes differ."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.creator = "carbonpress"
    book.properties.created = book.properties.modified = datetime(*_ZIP_EPOCH)  # noqa: DTZ001
    stamped, timeless = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(timeless, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _ZIP_EPOCH)
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return timeless.getvalue()
