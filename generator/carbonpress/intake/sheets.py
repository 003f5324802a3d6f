"""A table file as rows of text cells, before any meaning is given to them."""

import csv
import io
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import islice, zip_longest
from operator import itemgetter
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.problems import Phrase, Place, phrase
from carbonpress.intake.files import Limits, UnreadableError, decoded

_SEPARATORS = "\t;|,，"  # where two fit as well, the earlier is less likely to be in the data
_SPREADSHEET_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}
_GUARDED = re.compile(r'="([^"]*)"')  # how exports keep 007 as text in Excel
_OPENING_ROWS = 40
_HEADER_ROWS = 100
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
STRUCK = phrase("text that is struck through (delete it, or take the line off it)")
UNSEEN = phrase("a value that its number format hides (clear the cell, or format it as General)")
PICTURE = phrase("a picture in a cell (save it in the content folder, and type its name here)")


class Cell(NamedTuple):
    text: str = ""
    fault: Phrase | None = None  # why the cell has no value that can be trusted
    numeric: bool = False  # stored as a number, so its point is a decimal point
    caveat: Phrase | None = None  # why its value may not be what its author means

    def __bool__(self) -> bool:
        return bool(self.text or self.fault)


EMPTY = Cell()
UNCALCULATED = Cell(fault=phrase("a formula saved without its result (open the file and save it)"))
Row = tuple[int, list[Cell]]  # numbered as a spreadsheet shows it


def text_cell(text: str) -> Cell:
    """Make a cell of text in NFC. macOS may write é as e and an accent, which fonts lack."""
    if text.startswith(("=DISPIMG(", "=_xlfn.DISPIMG(")):  # WPS's way, which survives an export
        return Cell(fault=PICTURE)
    return Cell(normalize("NFC", text.strip().strip(_INVISIBLE).strip())) if text else EMPTY


def error_cell(code: str | None) -> Cell:
    return Cell(fault=phrase("the error {code}", code=code))


@dataclass(frozen=True)
class Sheet:
    place: Place
    rows: list[Row]  # none is empty
    hidden: bool = False
    hidden_rows: Collection[int] = ()  # by number
    hidden_columns: Collection[int] = ()  # by index
    has_filter: bool = False  # the usual cause of hidden rows
    # By row: the indexes of the cells that are merged into the one on their left.
    merged_sideways: dict[int, set[int]] = field(default_factory=dict)
    separator: str | None = None  # in text, a stray one shifts every later cell of its row
    # Set where rows and columns were swapped: the row of the file that each index came from.
    source_rows: list[int] | None = None

    def transposed(self) -> "Sheet":
        columns = zip_longest(*(row for _, row in self.rows), fillvalue=EMPTY)
        rows = [(number, list(cells)) for number, cells in enumerate(columns, 1) if any(cells)]
        sources = [number for number, _ in self.rows]
        hidden_rows = {index + 1 for index in self.hidden_columns}
        hidden_columns = {i for i, number in enumerate(sources) if number in self.hidden_rows}
        turned = Sheet(self.place, rows, self.hidden, hidden_rows, hidden_columns)
        return replace(turned, source_rows=sources)

    def with_merged(self, blocks: list[tuple[int, int, int, int]], limits: Limits) -> "Sheet":
        """Copy a merged cell down into each of its rows. Sideways, only note that it is merged."""
        rows, numbers, filled = self.rows, [number for number, _ in self.rows], 0
        for top, bottom, left, right in blocks:  # rows by number, and columns by index
            if top <= _HEADER_ROWS:
                self.merged_sideways.setdefault(top, set()).update(range(left + 1, right + 1))
            start, end = bisect_right(numbers, top), bisect_right(numbers, bottom)
            if start and numbers[start - 1] == top and (cell := cell_at(rows[start - 1][1], left)):
                filled += end - start
                limits.check(cells=filled)
                for _, row in rows[start:end]:
                    row += [EMPTY] * (left + 1 - len(row))
                    row[left] = cell
        return self

    def record_place(self, number: int) -> Place:
        if self.source_rows:
            return self.place._replace(column=column_letter(number - 1))
        return self.place._replace(row=number)

    def field_place(self, index: int, heading: str | None = None) -> Place:
        heading = heading and " ".join(heading.split())
        if self.source_rows:
            return self.place._replace(row=self.source_rows[index], heading=heading)
        return self.place._replace(column=column_letter(index), heading=heading)

    def cell_place(self, number: int, index: int) -> Place:
        record, field = self.record_place(number), self.field_place(index)
        return record._replace(row=record.row or field.row, column=record.column or field.column)


def cell_at(row: list[Cell], index: int) -> Cell:
    return row[index] if index < len(row) else EMPTY


@cache
def column_letter(index: int) -> str:
    """Name a column as a spreadsheet does: 0 is A, and 26 is AA."""
    before, letter = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + letter)


def read_delimited(data: bytes, place: Place, limits: Limits) -> list[Sheet]:
    text = decoded(data)
    if text.lstrip()[:1] == "<":
        raise UnreadableError("is a web page, not a table; open it in Excel and save it as xlsx")
    limits.check(rows=max(text.count("\n"), text.count("\r")))
    declared = re.match(r"sep=(.)\r?\n", text)  # Excel's own hint, which it does not show
    separator = declared[1] if declared else _separator(text[:100_000])
    limits.check(cells=text.count(separator))
    source = io.StringIO(text[declared.end() if declared else 0 :], newline="")
    cell, number = cache(_cell), 0
    rows: list[Row] = []
    try:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True)
        for number, texts in enumerate(reader, start=1):
            limits.check(columns=len(texts))
            if any(row := list(map(cell, texts))):
                rows.append((number, row))
    except csv.Error as error:
        raise UnreadableError(
            "row {row} is not valid CSV; look for a stray quotation mark", row=number + 1
        ) from error
    return [Sheet(place, rows, separator=separator)]


def _separator(opening: str) -> str:
    """Find the separator that cuts the most rows into the same number of cells."""

    def fit(separator: str) -> tuple[int, int]:
        rows = csv.reader(io.StringIO(opening, newline=""), delimiter=separator)
        widths = [len(row) for row in islice(rows, _OPENING_ROWS) if len(row) > 1]
        width, count = max(Counter(widths).items(), key=itemgetter(1, 0), default=(0, 0))
        return count, width if count == 1 else 0  # with one row to go by, the most cells win

    return max(_SEPARATORS, key=fit)


def _cell(text: str) -> Cell:
    guarded = _GUARDED.fullmatch(text)
    # Scripts that export a workbook often leave its escape for a Windows line break.
    cell = text_cell(guarded[1] if guarded else text.replace("_x000D_", ""))
    return error_cell(cell.text) if cell.text in _SPREADSHEET_ERRORS else cell
