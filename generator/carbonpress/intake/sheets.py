"""A table file as rows of text cells, before any meaning is given to them."""

from dataclasses import dataclass

from carbonpress.core.problems import Place

_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"


@dataclass(frozen=True)
class Cell:
    text: str = ""
    fault: str | None = None  # why the cell has no value that can be trusted

    @classmethod
    def of(cls, text: str) -> "Cell":
        return cls(text.strip().strip(_INVISIBLE).strip())

    def __bool__(self) -> bool:
        return bool(self.text or self.fault)


@dataclass(frozen=True)
class Sheet:
    place: Place
    rows: list[tuple[int, list[Cell]]]  # numbered as a spreadsheet shows them; none is empty
    delimited: bool = False  # in text, one stray separator shifts every later cell of its row
    hidden: bool = False


class UnreadableError(Exception):
    """A whole file is unusable. The message says why, and what to do."""


def column_letter(index: int) -> str:
    """0 is A, and 26 is AA."""
    before, letter = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + letter)
