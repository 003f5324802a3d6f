"""Groups of graded figures on one scale: a dot for each, or columns where dots would not fit."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from carbonpress.core.grouping import grouped
from carbonpress.publishing.charts.axes import Axis, pct

_STEPS = 5  # at most, before the ends are rounded outwards
_DOTS_ACROSS = 13  # that fit side by side on a phone
_DOT_PX = 22
_MOST_ROWS = 5
_COLUMNS_A_STEP = 10
_COLUMN_PX = 64


class Mark(NamedTuple):
    value: Decimal
    grade: int
    label: str
    address: str


class Dot(NamedTuple):
    mark: Mark
    x: str
    y: int


class ColumnPart(NamedTuple):
    """The part of a column that has one grade."""

    grade: int
    x: str
    width: str
    y: float
    height: float


class Lane:
    """One group. It has dots if it is given their rows, and else columns."""

    def __init__(self, marks: Sequence[Mark], rows: Sequence[Sequence[Mark]], axis: Axis) -> None:
        self.least, self.most = marks[0], marks[-1]
        self.median = median(mark.value for mark in marks)
        self.median_at = _at(self.median, axis)
        self.height = len(rows) * _DOT_PX or _COLUMN_PX
        self.blocks = [] if rows else list(_columns(marks, axis))
        self.dots = sorted(
            Dot(mark, _at(mark.value, axis), self.height - number * _DOT_PX - _DOT_PX // 2)
            for number, row in enumerate(rows)
            for mark in row
        )


class Swarm:
    """Groups of which at least one has a figure. All get dots, or all get columns."""

    def __init__(self, groups: Sequence[Sequence[Mark]]) -> None:
        groups = [sorted(group) for group in groups]
        values = [mark.value for group in groups for mark in group]
        least, most = min(values), max(values)
        axis = Axis(least, most, max((most - least) / _STEPS, Decimal(10)))
        rows = [_rows(group, axis) for group in groups]
        self.ticks = axis.ticks()
        self.has_dots = max(map(len, rows)) <= _MOST_ROWS
        self.lanes = [
            Lane(marks, own if self.has_dots else (), axis) if marks else None
            for marks, own in zip(groups, rows, strict=True)
        ]


def _at(value: Decimal, axis: Axis) -> str:
    return f"{axis.from_left(value):g}%"


def _rows(marks: Sequence[Mark], axis: Axis) -> list[list[Mark]]:
    """Put each mark, from the least, in the lowest row with room. Stop at one row too many."""
    rows: list[list[Mark]] = []
    gap = axis.length / _DOTS_ACROSS
    for mark in marks:
        if row := next((row for row in rows if mark.value - row[-1].value >= gap), None):
            row.append(mark)
        else:
            rows.append([mark])
        if len(rows) > _MOST_ROWS:
            break
    return rows


def _columns(marks: Sequence[Mark], axis: Axis) -> Iterator[ColumnPart]:
    """Stack each column from its highest grade. The group's tallest column fills the lane."""
    width, last = axis.step / _COLUMNS_A_STEP, axis.steps * _COLUMNS_A_STEP - 1
    columns = grouped(marks, lambda mark: min(int((mark.value - axis.low) / width), last))
    across, tallest = pct(width, axis.length), max(map(len, columns.values()))
    for number, column in columns.items():
        # Even a lone figure among thousands stays in sight.
        px_for_one = max(_COLUMN_PX / tallest, 2 / len(column))
        x, top = _at(axis.low + number * width, axis), float(_COLUMN_PX)
        for grade, count in sorted(Counter(mark.grade for mark in column).items(), reverse=True):
            top -= px_for_one * count
            yield ColumnPart(grade, x, across, round(top, 2), round(px_for_one * count, 2))
