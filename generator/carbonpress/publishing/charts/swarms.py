"""Groups of graded figures on one scale: a dot for each, or columns where dots would not fit."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil, floor
from statistics import median
from typing import NamedTuple

from carbonpress.core.decimals import plain
from carbonpress.publishing.charts.axes import Tick, pct, round_step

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


@dataclass(frozen=True)
class Lane:
    least: Mark
    most: Mark
    median: Decimal
    median_at: str
    height: int
    dots: Sequence[Dot] = ()
    blocks: Sequence[ColumnPart] = ()


@dataclass(frozen=True)
class Swarm:
    ticks: Sequence[Tick]
    lanes: Sequence[Lane | None]  # None for a group with no figures
    has_dots: bool


class _Scale(NamedTuple):
    start: Decimal
    step: Decimal
    steps: int

    @property
    def span(self) -> Decimal:
        return self.step * self.steps

    def at(self, value: Decimal) -> str:
        return pct(value - self.start, self.span)


def swarm(groups: Sequence[Sequence[Mark]]) -> Swarm:
    """Lay out groups of which at least one has a figure. All get dots, or all get columns."""
    groups = [sorted(group) for group in groups]
    scale = _scale([mark.value for group in groups for mark in group])
    rows = [_rows(group, scale) for group in groups]
    has_dots = all(len(row) <= _MOST_ROWS for row in rows)

    def lane(marks: Sequence[Mark], in_rows: list[list[Mark]]) -> Lane:
        middle = median(mark.value for mark in marks)
        figures = (marks[0], marks[-1], middle, scale.at(middle))
        if not has_dots:
            return Lane(*figures, _COLUMN_PX, blocks=list(_blocks(marks, scale)))
        height = len(in_rows) * _DOT_PX
        dots = (
            Dot(mark, scale.at(mark.value), height - number * _DOT_PX - _DOT_PX // 2)
            for number, row in enumerate(in_rows)
            for mark in row
        )
        return Lane(*figures, height, dots=sorted(dots))

    values = (scale.start + scale.step * number for number in range(scale.steps + 1))
    lanes = [lane(*pair) if pair[0] else None for pair in zip(groups, rows, strict=True)]
    return Swarm([Tick(plain(value), scale.at(value)) for value in values], lanes, has_dots)


def _scale(values: Sequence[Decimal]) -> _Scale:
    step = round_step(max((max(values) - min(values)) / _STEPS, Decimal(10)))
    first, last = floor(min(values) / step), ceil(max(values) / step)
    return _Scale(first * step, step, max(last - first, 1))


def _rows(marks: Sequence[Mark], scale: _Scale) -> list[list[Mark]]:
    """Put each mark, from the least, in the lowest row with room. Stop at one row too many."""
    rows: list[list[Mark]] = []
    gap = scale.span / _DOTS_ACROSS
    for mark in marks:
        if row := next((row for row in rows if mark.value - row[-1].value >= gap), None):
            row.append(mark)
        else:
            rows.append([mark])
        if len(rows) > _MOST_ROWS:
            break
    return rows


def _blocks(marks: Sequence[Mark], scale: _Scale) -> Iterator[ColumnPart]:
    """Stack each column from its highest grade. The group's tallest column fills the lane."""
    width, last = scale.step / _COLUMNS_A_STEP, scale.steps * _COLUMNS_A_STEP - 1
    columns: dict[int, Counter[int]] = defaultdict(Counter)
    for mark in marks:
        columns[min(int((mark.value - scale.start) / width), last)][mark.grade] += 1
    across = pct(width, scale.span)
    tallest = max(column.total() for column in columns.values())
    for number, grades in columns.items():
        # Even a lone figure among thousands stays in sight.
        px_for_one = max(_COLUMN_PX / tallest, 2 / grades.total())
        x, top = scale.at(scale.start + number * width), float(_COLUMN_PX)
        for grade, count in sorted(grades.items(), reverse=True):
            top -= px_for_one * count
            yield ColumnPart(grade, x, across, round(top, 2), round(px_for_one * count, 2))
