"""xlsx workbooks as the text that their author saw."""

import re
import warnings
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from openpyxl import load_workbook
from openpyxl.cell.cell import Cell as StoredCell
from openpyxl.cell.cell import MergedCell
from openpyxl.worksheet.worksheet import Worksheet

from carbonpress.core.decimals import places_of
from carbonpress.core.problems import Place
from carbonpress.intake.sheets import Cell, Sheet, UnreadableError


def read_workbook(path: Path) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we don't read
            results, formulas = load_workbook(path, data_only=True), load_workbook(path)
    except Exception as error:  # a damaged file can raise nearly anything from zip or XML
        raise UnreadableError(
            f"is not a readable xlsx workbook ({error}); save it again as xlsx, with no password"
        ) from error
    return [
        Sheet(
            Place(str(path), sheet.title),
            _rows(sheet, formulas[sheet.title]),
            hidden=sheet.sheet_state != "visible",
        )
        for sheet in results.worksheets
    ]


def _rows(results: Worksheet, formulas: Worksheet) -> list[tuple[int, list[Cell]]]:
    grid = [
        [_cell(stored, formulas.cell(number, index)) for index, stored in enumerate(row, start=1)]
        for number, row in enumerate(results.iter_rows(), start=1)
    ]
    # A cell merged downwards speaks for each of its rows; one merged sideways only for its column.
    for merged in results.merged_cells.ranges:
        for row in grid[merged.min_row : merged.max_row]:
            row[merged.min_col - 1] = grid[merged.min_row - 1][merged.min_col - 1]
    return [(number, row) for number, row in enumerate(grid, start=1) if any(row)]


def _cell(stored: StoredCell | MergedCell, formula: StoredCell | MergedCell) -> Cell:
    value = stored.value
    if stored.data_type == "e":
        return Cell(fault=f"the error {value}")
    if value is None:
        # A formula whose result is the empty string is stored with the type "str".
        unsaved = formula.data_type == "f" and str(stored.data_type) != "str"
        return Cell(fault="a formula saved without its result" if unsaved else None)
    if isinstance(value, datetime):
        return Cell(value.isoformat(" ").removesuffix(" 00:00:00"))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(_number(value, stored.number_format))
    return Cell.of(str(value))


def _number(value: float, number_format: str) -> str:
    """All the digits that Excel keeps, and the zeros and per-cent sign that the format adds."""
    shown = re.sub(r'"[^"]*"|\\.|_.|\[[^\]]*\]', "", number_format).split(";")[0].strip()
    number = Decimal(f"{value:.15g}")
    if not number.is_finite():
        return str(value)
    sign = "%" if "%" in shown else ""
    if sign:
        number = number.scaleb(2)
    padding = re.fullmatch(r"[#,]*(0+)(?:\.(0+))?%?", shown)
    digits, places = (len(padding[1]), len(padding[2] or "")) if padding else (1, 0)
    whole, point, fraction = f"{number:.{max(places, places_of(number))}f}".partition(".")
    return whole.zfill(digits) + point + fraction + sign
