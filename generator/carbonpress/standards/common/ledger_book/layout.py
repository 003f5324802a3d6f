"""Where each figure stands. Every input and every named sum has exactly one cell."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED
from carbonpress.core.ledger import Itemised, Ledger, Line, Text, Words
from carbonpress.core.problems import Place, records_around
from carbonpress.core.workings import Label, Working, working_of
from carbonpress.standards.common.ledger_book.formulas import identity, labelled_in

# The columns between a figure as it was typed and the quantity.
STEPS = ("output", "allocation", "share", "times", "distance")
_BY_UNIT: dict[Text, str] = {"%": "share", Words("unit.times"): "times", "km": "distance"}


class Result(NamedTuple):
    """A figure that follows from the stages."""

    name: str  # under `ledger_figure` in the locale files
    value: Decimal
    unit: str
    places: int
    subject: Text | None = None
    is_headline: bool = False  # it stays in sight above the lines


class Outcome(NamedTuple):
    """What a standard adds to its ledger: its results, and what names its stages."""

    results: Sequence[Result] = ()
    stage_names: str = "stage"  # a group of the locale files
    omissions: Sequence[str] = ()  # keys there, for what is not counted
    may_be_recycled: Callable[[Line], bool] = lambda _: False  # its row takes a share to try


class Total(NamedTuple):
    stage: str
    term: str | None  # None for the stage itself
    kgco2e: Decimal
    lines: int  # how many rows beneath it it is the rounded sum of
    places: int = 3


class Shared(NamedTuple):
    """A figure that has no cell in a line."""

    working: Working
    label: Label
    first_line: Line | None  # that needs it

    @property
    def section(self) -> str:
        return "worked" if self.working.operands else "typed" if self.label.place else "edition"


class Layout:
    def __init__(self, ledger: Ledger, results: Sequence[Result]) -> None:
        self.outline = list(_outline(ledger))
        self.figures = {
            n: _figures_of(e) for n, e in enumerate(self.outline) if isinstance(e, Line)
        }
        self.in_lines: dict[Hashable, tuple[int, str]] = {}  # by a row of the outline, and a column
        self.shared: dict[Hashable, Shared] = {}
        for index, figures in self.figures.items():
            for column in typed_together(figures):
                # The result's row serves many lines, and a converted cell needs its text beside it.
                if (label := figures[column].label) and label.subject and not label.typed:
                    self.in_lines.setdefault(identity(figures[column]), (index, column))
        sums = [working_of(each.kgco2e) for each in self.outline if isinstance(each, Total)]
        sums += [working_of(each.value) for each in results]
        self._sums = set(map(identity, sums))
        for index, row in enumerate(self.outline):
            if isinstance(row, Line):
                self._share(list(self.figures[index].values()), row)
            elif not row.lines:
                self._share(working_of(row.kgco2e).operands, None)
        self._share([e for each in results for e in working_of(each.value).operands], None)

    def _has_cell(self, working: Working) -> bool:
        return any(identity(working) in each for each in (self.in_lines, self.shared, self._sums))

    def _share(self, workings: Sequence[Working], line: Line | None) -> None:
        """Find the figures beneath these that have no cell yet, each after those that it needs."""
        for each in labelled_in(workings, self._has_cell):
            assert each.label
            self._share(each.operands, line)
            self.shared[identity(each)] = Shared(each, each.label, line)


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
    steps |= {e.label.name: e for e in used if e.label and e.label.name in STEPS}
    taken = set(map(identity, labelled_in(steps.values())))
    coefficient = working_of(line.coefficient)
    is_from_pct = coefficient.form == "/" and coefficient.operands[1].value == HUNDRED
    return {
        "typed": next((each for each in used if identity(each) not in taken), quantity),
        **{column: steps[column] for column in STEPS if column in steps},
        "quantity": quantity,
        "coefficient": coefficient.operands[0] if is_from_pct else working_of(line.coefficient_pct),
        "factor": working_of(line.factor.value),
    }


def typed_together(figures: dict[str, Working]) -> dict[str, Place]:
    """Give the cells of the figures that were typed in the row which the quantity comes from.

    That is an inventory's row if there is one, since only its figures have a subject.
    """
    labels = {column: each.label for column, each in figures.items() if each.label}
    cells = {column: label.place for column, label in labels.items() if label.place}
    of_quantity = [column for column in cells if column in ("typed", *STEPS)]
    first = min(of_quantity, key=lambda column: not labels[column].subject, default=None)
    row = first and records_around(cells[first])[0]
    return {column: each for column, each in cells.items() if records_around(each)[0] == row}
