"""Sheets whose figures are workings, turned into cells with references to one another."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from carbonpress.core.workings import Working
from carbonpress.intake.sheets import column_letter
from carbonpress.publishing.spreadsheets import Number, Row, RowStyle, StyledSheet
from carbonpress.standards.common.ledger_book.formulas import formula, identity


class Figure(NamedTuple):
    working: Working
    places: int | None = None  # that are shown
    is_home: bool = False  # every other use of the working refers to this cell
    form: str | None = None  # a formula in its row's columns, in place of the working's own
    span: int = 0  # the rows beneath it, which its form calls {below}


class GridRow(NamedTuple):
    cells: Mapping[str, object]  # by column: a text or a `Figure`
    style: RowStyle = "plain"


class Grid(NamedTuple):
    title: str
    widths: Mapping[str, int]
    rows: Sequence[GridRow]
    frozen: int = 0


_Homes = Mapping[Hashable, tuple[str, str]]  # a sheet's title, and a cell


def resolved(grids: Sequence[Grid]) -> list[StyledSheet]:
    letters = [_letters(grid) for grid in grids]
    homes = {
        identity(cell.working): (grid.title, f"{own[column]}{number}")
        for grid, own in zip(grids, letters, strict=True)
        for number, row in enumerate(grid.rows, 1)
        for column, cell in row.cells.items()
        if isinstance(cell, Figure) and cell.is_home
    }
    return [
        StyledSheet(
            grid.title,
            [grid.widths[column] for column in own],
            [_row(row, n, grid.title, own, homes) for n, row in enumerate(grid.rows, 1)],
            grid.frozen,
        )
        for grid, own in zip(grids, letters, strict=True)
    ]


def _letters(grid: Grid) -> dict[str, str]:
    """Letter the columns. One that would have nothing under its heading is left out."""
    used = {k for row in grid.rows if row.style != "header" for k, e in row.cells.items() if e}
    return {key: column_letter(n) for n, key in enumerate(e for e in grid.widths if e in used)}


def _row(row: GridRow, number: int, title: str, letters: Mapping[str, str], homes: _Homes) -> Row:
    own = {column: f"{letter}{number}" for column, letter in letters.items()}
    figures = {k: cell for k in letters if isinstance(cell := row.cells.get(k), Figure)}
    # A line's formulas refer to its own row where they can, so that it reads from left to right.
    beside = {identity(each.working): own[column] for column, each in reversed(figures.items())}

    def at_home(working: Working) -> str | None:
        sheet, cell = homes.get(identity(working), (title, None))
        return cell if sheet == title else f"'{sheet}'!{cell}"

    def nearest(working: Working) -> str | None:
        return beside.get(identity(working)) or at_home(working)

    def written(column: str, figure: Figure) -> str | None:
        working, letter = figure.working, letters[column]
        if figure.form:
            below = f"{letter}{number + 1}:{letter}{number + figure.span}"
            return figure.form.format(below=below, **own)
        for cell in (beside[identity(working)], at_home(working)):
            if cell and cell != own[column] and not figure.is_home:
                return cell
        return formula(working, nearest) if working.operands else None

    numbers = {
        k: Number(each.working.value, written(k, each), each.places, each.working.is_constant)
        for k, each in figures.items()
    }
    return Row([numbers.get(k) or str(row.cells.get(k, "")) for k in letters], row.style)
