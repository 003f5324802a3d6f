"""Problems by file, each with the cell that it is about, for a front end that can show a sheet."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problem, Problems
from carbonpress.intake.formats import TABLE_SUFFIXES, read_sheets
from carbonpress.intake.limits import LOG
from carbonpress.intake.sheets import Cell, column_letter

_MOST_SHOWN = 200  # of one file's problems; its marked copy has them all
_CELLS_THAT_NAME_A_ROW = 3


class AtCell(NamedTuple):
    problem: Problem
    row: str  # its first cells, by which its author knows it
    found: str


@dataclass(frozen=True)
class FaultyFile:
    name: str  # its path in the content
    errors: int
    warnings: int
    shown: Sequence[AtCell]
    can_be_marked: bool


def shortened(text: Phrase, content: Path) -> Phrase:
    """Write each path in a sentence from the content folder, as staff type it in a table."""

    def short(value: str | Phrase) -> str | Phrase:
        if isinstance(value, Phrase):
            return shortened(value, content)
        return content.name if value == str(content) else value.replace(f"{content}{os.sep}", "")

    return text._replace(values=tuple((name, short(value)) for name, value in text.values))


def name_in(content: Path, file: str) -> str:
    path = Path(file)
    return path.relative_to(content).as_posix() if path.parent.is_relative_to(content) else file


def by_file(problems: Iterable[Problem], content: Path) -> list[FaultyFile]:
    """Group problems by their files. Those with errors come first, and so do the errors."""
    files = []
    ordered = sorted(problems, key=lambda each: (each.place.file, each.severity))
    for file, group in groupby(ordered, lambda each: each.place.file):
        found, path = list(group), Path(file)
        is_table = path.suffix.lower() in TABLE_SUFFIXES and path.is_relative_to(content)
        sheets = (is_table and read_sheets(path, Problems(), LOG)) or []
        rows = {(each.place.sheet, number): row for each in sheets for number, row in each.rows}
        shown = [_at_cell(each, rows, content) for each in found[:_MOST_SHOWN]]
        errors = sum(each.severity == "error" for each in found)
        name = name_in(content, file)
        files.append(FaultyFile(name, errors, len(found) - errors, shown, bool(sheets)))
    return sorted(files, key=lambda each: not each.errors)


def _at_cell(
    problem: Problem, rows: Mapping[tuple[str | None, int], Sequence[Cell]], content: Path
) -> AtCell:
    place = problem.place
    row = rows.get((place.sheet, place.row or 0), ())
    texts = {column_letter(index): cell.text for index, cell in enumerate(row) if cell.text}
    leading = list(dict.fromkeys(texts.values()))[:_CELLS_THAT_NAME_A_ROW]
    said = problem._replace(message=shortened(problem.message, content))
    return AtCell(said, " · ".join(leading), texts.get(place.column or "", ""))
