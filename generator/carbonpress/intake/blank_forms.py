"""Workbooks for people to fill in."""

from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.project import CONTENT_FORMAT
from carbonpress.intake.values import Choice, flag

_LINE = Side("thin", color="B8C4BE")
# Made once: openpyxl is slow to find a style that is only equal to one that it has.
_BORDER = Border(_LINE, _LINE, _LINE, _LINE)
_CENTRED, _WRAPPED = (Alignment(side, "center", wrap_text=True) for side in ("center", None))
_FIRST = ("id", "maker", "model", "trim", "powertrain", "rated_on", "round")
_ROWS_PREPARED = 1000


def style(cell: Any, *, heading: bool = False, fill: str = "E5F1EB") -> None:
    cell.border, cell.alignment = _BORDER, _CENTRED if heading else _WRAPPED
    if heading:
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor=fill)


def drop_down(sheet: Any, cells: str, choices: Sequence[str]) -> None:
    """Offer choices in these cells. Anything else is judged when the file is read."""
    validation = DataValidation("list", f'"{",".join(choices)}"', allow_blank=True)
    sheet.add_data_validation(validation)
    validation.add(cells)


def blank_table(record: type[Record], title: str, without: Sequence[str] = ()) -> Workbook:
    """Make a workbook with each column's Chinese header. Names are text, so 007 stays 007."""
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "A3"
    sheet["A1"] = f"{title}（黄色的列必填，不需要的列可以删除）　carbonpress {CONTENT_FORMAT}"
    sheet.row_dimensions[2].height = 36
    declared_columns = schema_of(record).columns.items()
    wanted = {name: column for name, column in declared_columns if name not in without}
    first = [wanted.pop(name) for name in _FIRST if name in wanted]
    columns = [*first, *sorted(wanted.values(), key=lambda column: column.last)]
    for index, declared in enumerate(columns, start=1):
        letter = get_column_letter(index)
        heading = sheet.cell(2, index, declared.header)
        style(heading, heading=True, fill="FFE9A8" if declared.required else "E5F1EB")
        sheet.column_dimensions[letter].width = 18
        if declared.unit is None:
            sheet.column_dimensions[letter].number_format = "@"
        choices = declared.parse.usual if isinstance(declared.parse, Choice) else None
        if choices or declared.parse is flag:
            drop_down(sheet, f"{letter}3:{letter}{_ROWS_PREPARED}", choices or ("是", "否"))
    return book
