"""The cell and the formula of each figure. Every input and named sum has exactly one cell."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED
from carbonpress.core.ledger import Itemised, Ledger, Line, Text, Words
from carbonpress.core.problems import Place, records_around
from carbonpress.core.workings import Label, Working, working_of
from carbonpress.intake.sheets import column_letter
from carbonpress.publishing.spreadsheets import Number, Row, RowStyle, StyledSheet
from carbonpress.standards.common.tracing import OutcomeFigure

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}


def identity(working: Working) -> Hashable:
    """Identify a figure. One that was typed once is one input, however many lines read it."""
    label = working.label
    return (label.place, label.name) if label and label.place else working


def formula(working: Working, cell_of: Callable[[Working], str | None]) -> str:
    """Write a working's own formula, in which an operand that has a cell is a reference."""

    def operand(inner: Working, precedence: int) -> str:
        if cell := cell_of(inner):
            return cell
        text = formula(inner, cell_of)
        return f"({text})" if _PRECEDENCE.get(inner.form, precedence) < precedence else text

    if not working.operands:
        return f"{working.value.normalize():f}"
    if precedence := _PRECEDENCE.get(working.form):
        left, right = working.operands
        return f"{operand(left, precedence)}{working.form}{operand(right, precedence + 1)}"
    return working.form.format(*(operand(inner, 0) for inner in working.operands))


def labelled_in(
    workings: Iterable[Working], has_cell: Callable[[Working], bool] = lambda _: False
) -> Iterator[Working]:
    """Give the inputs and named sums that these formulas refer to, from left to right."""
    for working in workings:
        if has_cell(working):
            continue
        yield from [working] if working.label else labelled_in(working.operands, has_cell)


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
    rows = (row for row in grid.rows if row.style != "header")
    used = {column for row in rows for column, cell in row.cells.items() if cell}
    kept = (column for column in grid.widths if column in used)
    return {column: column_letter(index) for index, column in enumerate(kept)}


def _row(row: GridRow, number: int, title: str, letters: Mapping[str, str], homes: _Homes) -> Row:
    own = {column: f"{letter}{number}" for column, letter in letters.items()}
    figures = {k: cell for k in letters if isinstance(cell := row.cells.get(k), Figure)}
    # A line's formulas refer to its own row where they can, so that it reads from left to right.
    beside = {identity(shown.working): own[column] for column, shown in reversed(figures.items())}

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
        k: Number(cell.working.value, written(k, cell), cell.places, cell.working.is_constant)
        for k, cell in figures.items()
    }
    return Row([numbers.get(k) or str(row.cells.get(k, "")) for k in letters], row.style)


# The columns between a figure as it was typed and the quantity.
STEPS = ("output", "allocation", "share", "times", "distance")
_BY_UNIT: dict[Text, str] = {"%": "share", Words("unit.times"): "times", "km": "distance"}


class Total(NamedTuple):
    stage: str
    term: str | None  # None for the stage itself
    kgco2e: Decimal
    lines: int  # how many rows beneath it it is the rounded sum of
    places: int = 3


class SharedFigure(NamedTuple):
    """A figure that has no cell in a line."""

    working: Working
    label: Label
    line: Line | None  # the first that needs it

    @property
    def section(self) -> str:
        return "worked" if self.working.operands else "typed" if self.label.place else "edition"


class Layout:
    """Decides which figures have their cell in a line, and which on the sheet of inputs."""

    def __init__(self, ledger: Ledger, results: Sequence[OutcomeFigure]) -> None:
        self.outline = list(_outline(ledger))
        self.figures = {
            n: _figures_of(line) for n, line in enumerate(self.outline) if isinstance(line, Line)
        }
        self.in_lines: dict[Hashable, tuple[int, str]] = {}  # by a row of the outline, and a column
        self.shared: dict[Hashable, SharedFigure] = {}
        for index, figures in self.figures.items():
            for column in typed_together(figures):
                # The result's row serves many lines, and a converted cell needs its text beside it.
                if (label := figures[column].label) and label.subject and not label.typed:
                    self.in_lines.setdefault(identity(figures[column]), (index, column))
        sums = [working_of(total.kgco2e) for total in self.outline if isinstance(total, Total)]
        sums += [working_of(result.value) for result in results]
        self._sums = set(map(identity, sums))
        for index, row in enumerate(self.outline):
            if isinstance(row, Line):
                self._share(list(self.figures[index].values()), row)
            elif not row.lines:
                self._share(working_of(row.kgco2e).operands, None)
        for result in results:
            self._share(working_of(result.value).operands, None)

    def _has_cell(self, working: Working) -> bool:
        return any(identity(working) in cells for cells in (self.in_lines, self.shared, self._sums))

    def _share(self, workings: Sequence[Working], line: Line | None) -> None:
        """Find the figures beneath these that have no cell yet, each after those that it needs."""
        for working in labelled_in(workings, self._has_cell):
            assert working.label
            self._share(working.operands, line)
            self.shared[identity(working)] = SharedFigure(working, working.label, line)


def _outline(ledger: Ledger) -> Iterator[Total | Line]:
    for key, stage in ledger.stages.items():
        if not isinstance(stage, Itemised):
            yield Total(key, None, stage.kgco2e, 0)
            continue
        is_one_sum = len(stage.terms) == 1
        yield Total(key, None, stage.kgco2e, len(stage.lines) if is_one_sum else 0, stage.places)
        for term, kgco2e in stage.terms.items():
            lines = stage.of(term)
            if not is_one_sum:
                yield Total(key, term, kgco2e, len(lines), stage.places)
            yield from lines


def _figures_of(line: Line) -> dict[str, Working]:
    """Give a line's figures by their columns, from the one that it starts with to its factor."""
    quantity, measures = working_of(line.activity.quantity), line.activity.measures
    used = list(labelled_in([quantity]))
    steps = {_BY_UNIT[unit]: working_of(value) for value, unit in measures if unit in _BY_UNIT}
    if measures and not steps:
        steps["times"] = working_of(measures[-1].value)
    steps |= {
        working.label.name: working
        for working in used
        if working.label and working.label.name in STEPS
    }
    taken = set(map(identity, labelled_in(steps.values())))
    coefficient = working_of(line.coefficient)
    is_from_pct = coefficient.form == "/" and coefficient.operands[1].value == HUNDRED
    return {
        "typed": next((working for working in used if identity(working) not in taken), quantity),
        **{column: steps[column] for column in STEPS if column in steps},
        "quantity": quantity,
        "coefficient": coefficient.operands[0] if is_from_pct else working_of(line.coefficient_pct),
        "factor": working_of(line.factor.value),
    }


def typed_together(figures: dict[str, Working]) -> dict[str, Place]:
    """Give the cells of the figures that were typed in the row which the quantity comes from.

    That is an inventory's row if there is one, since only its figures have a subject.
    """
    labels = {column: figure.label for column, figure in figures.items() if figure.label}
    cells = {column: label.place for column, label in labels.items() if label.place}
    of_quantity = [column for column in cells if column in ("typed", *STEPS)]
    first = min(of_quantity, key=lambda column: not labels[column].subject, default=None)
    row = first and records_around(cells[first])[0]
    return {column: cell for column, cell in cells.items() if records_around(cell)[0] == row}
