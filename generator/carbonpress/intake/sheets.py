"""A table file as rows of text cells, before any meaning is given to them."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import zip_longest
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.phrases import Phrase, PhrasedError, phrase
from carbonpress.core.problems import Place

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
STRUCK = phrase("text that is struck through (delete it, or take the line off it)")
UNSEEN_ZERO = phrase("its number format hides this 0; clear the cell, or format it as General")
PICTURE = phrase(
    "a picture in a cell (save it as a file in the content folder, and type the file's name here)"
)


class Cell(NamedTuple):
    text: str = ""
    fault: Phrase | None = None  # why the cell has no value that can be trusted
    numeric: bool = False  # stored as a number, so its point is a decimal point
    caveat: Phrase | None = None  # why its value may not be what its author means

    def __bool__(self) -> bool:
        return bool(self.text or self.fault)


EMPTY = Cell()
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


class UnreadableError(PhrasedError):
    """A whole file is unusable. The message says why, and what to do."""


def cell_at(row: list[Cell], index: int) -> Cell:
    return row[index] if index < len(row) else EMPTY


@cache
def column_letter(index: int) -> str:
    """Name a column as a spreadsheet does: 0 is A, and 26 is AA."""
    before, letter = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + letter)
