"""Each chart as one small description with two drawings: partials/charts.html, and Plotly.

Horizontal positions are per cent of the width, so text keeps its size on any screen.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import accumulate
from math import ceil, floor
from operator import add
from statistics import median
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, fixed, percent, plain, total
from carbonpress.core.grouping import grouped
from carbonpress.publishing.wrapping import wrapped


def pct(part: Decimal, whole: Decimal) -> str:
    return f"{plain(percent(part, whole), 2)}%"


def round_step(at_least: Decimal) -> Decimal:
    """Round a step up to the next of 1, 2, 5, 10, 20, 50…"""
    power = Decimal(10) ** (at_least.adjusted() if at_least else 0)
    return next(power * digit for digit in (1, 2, 5, 10) if power * digit >= at_least)


class Tick(NamedTuple):
    label: str
    at: str
    anchor: str = "middle"


class Segment(NamedTuple):
    left: str
    width: str
    colour: str


class Axis:
    """A scale that covers some figures, and has round numbers at its ends and ticks."""

    def __init__(self, least: Decimal, most: Decimal, least_step: Decimal) -> None:
        self.step = round_step(least_step)
        self.low = floor(least / self.step) * self.step
        self.steps = max(ceil((most - self.low) / self.step), 1)
        self.length = self.steps * self.step
        self.high = self.low + self.length

    def from_left(self, value: Decimal) -> float:
        return round(100 * float((value - self.low) / self.length), 2)

    def from_top(self, value: Decimal) -> float:
        return round(100 * float((self.high - value) / self.length), 1)

    def ticks(self, upwards: bool = False) -> list[Tick]:
        place = self.from_top if upwards else self.from_left
        values = (self.low + self.step * number for number in range(self.steps + 1))
        return [Tick(plain(value), f"{place(value):g}%") for value in values]


class Series(NamedTuple):
    label: str
    values: Sequence[Decimal]
    colour: str
    dashed: bool = False


@dataclass(frozen=True)
class Trends:
    """Series over evenly spaced figures, such as years: as lines, or stacked as bands."""

    title: str
    x_unit: str
    y_unit: str
    xs: Sequence[Decimal | int]
    series: Sequence[Series]
    stacked: bool = False
    mark_peaks: bool = False
    ends_in_key: bool = True

    @property
    def key(self) -> list[Series]:
        """Label each series with its first and last figures, so that it needs no colour."""

        def with_ends(series: Series) -> Series:
            first, last = fixed(series.values[0], 0), fixed(series.values[-1], 0)
            return series._replace(label=f"{series.label} ({first} → {last})")

        return list(map(with_ends, self.series) if self.ends_in_key else self.series)

    @cached_property
    def _levels(self) -> list[Sequence[Decimal]]:
        """Each line's heights, or each band's upper edge."""
        values = [series.values for series in self.series]
        if not self.stacked:
            return values
        return list(accumulate(values, lambda below, band: list(map(add, below, band))))

    @cached_property
    def y_axis(self) -> Axis:
        highest = max(map(max, self._levels))
        return Axis(ZERO, highest, highest / 4)

    @cached_property
    def _lefts(self) -> list[str]:
        return [f"{100 * index / (len(self.xs) - 1):.4g}" for index in range(len(self.xs))]

    @cached_property
    def x_ticks(self) -> list[Tick]:
        step = int(round_step(Decimal(len(self.xs) - 1) / 4))
        marked = zip(self.xs[::step], self._lefts[::step], strict=True)
        return [Tick(plain(Decimal(x)), f"{left}%") for x, left in marked]

    def _points(self, values: Sequence[Decimal]) -> list[str]:
        """Place a line's points in a box of 100 by 100."""
        top, pairs = float(self.y_axis.high), zip(self._lefts, values, strict=True)
        return [f"{left},{100 - 100 * float(value) / top:.1f}" for left, value in pairs]

    @property
    def outlines(self) -> list[tuple[Series, str]]:
        """Each line's points, or each band's corners."""
        edges = list(map(self._points, self._levels))
        if self.stacked:
            floors = [["0,100", "100,100"], *edges]
            edges = [edge + floor[::-1] for edge, floor in zip(edges, floors, strict=False)]
        return list(zip(self.series, map(" ".join, edges), strict=True))

    @property
    def peaks(self) -> list[tuple[Series, str, float]]:
        tops = ((series, max(series.values)) for series in self.series if self.mark_peaks)
        return [
            (series, self._lefts[series.values.index(top)], self.y_axis.from_top(top))
            for series, top in tops
        ]


_LEADING, _BAR_ROOM = 19, 25  # px for each line of a label, and for the bar below it


class Bar(NamedTuple):
    label: str
    value: Decimal
    text: str
    colour: str


class PlacedBar(NamedTuple):
    bar: Bar
    left: str
    width: str
    lines: list[tuple[int, str]]  # of its label, each with its top in a picture


@dataclass(frozen=True)
class Bars:
    title: str
    unit: str
    bars: Sequence[Bar]
    whole: Decimal = ZERO  # where the bars are shares, the full width stands for this
    label_ems: float = 0  # the width at which labels are wrapped, if they are

    @cached_property
    def _extent(self) -> tuple[Decimal, Decimal]:
        values = [ZERO, *(bar.value for bar in self.bars)]
        return min(values), max(*values, self.whole) - min(values)

    @property
    def zero(self) -> str | None:
        """Where the axis stands, if any bar goes left of it."""
        least, span = self._extent
        return pct(-least, span) if least < 0 else None

    @cached_property
    def placed(self) -> list[PlacedBar]:
        least, span = self._extent
        rows, top = [], 0
        for bar in self.bars:
            left, width = pct(min(bar.value, ZERO) - least, span), pct(abs(bar.value), span)
            lines = wrapped(bar.label, self.label_ems) if self.label_ems else [bar.label]
            placed_lines = [(top + number * _LEADING, line) for number, line in enumerate(lines)]
            rows.append(PlacedBar(bar, left, width, placed_lines))
            top += len(lines) * _LEADING + _BAR_ROOM
        return rows

    @property
    def height(self) -> int:
        return sum(len(row.lines) * _LEADING + _BAR_ROOM for row in self.placed)


class Part(NamedTuple):
    label: str
    colour: str


class Stack(NamedTuple):
    label: str
    values: Sequence[Decimal]  # one for each part
    texts: Sequence[str]


class Shares(NamedTuple):
    """Bars of one length, each divided among the same parts."""

    title: str
    parts: Sequence[Part]
    stacks: Sequence[Stack]

    def segments(self, stack: Stack) -> list[Segment]:
        whole, starts = total(stack.values), accumulate(stack.values, initial=ZERO)
        return [
            Segment(pct(start, whole), pct(value, whole), part.colour)
            for part, value, start in zip(self.parts, stack.values, starts, strict=False)
        ]


def span(least: Decimal, marked: Decimal, most: Decimal, scale_end: Decimal) -> dict[str, str]:
    """Place a group's figures on a scale from zero that several groups share."""
    left, width, marker = (pct(part, scale_end) for part in (least, most - least, marked))
    return {"left": left, "width": width, "marker": marker}


class Piece(NamedTuple):
    start: Decimal
    end: Decimal
    colour: str


class Strip(NamedTuple):
    label: str
    text: str
    pieces: Sequence[Piece] = ()
    segments: Sequence[Segment] = ()  # its pieces, once they are `placed`


def placed(strips: Sequence[Strip]) -> list[Strip]:
    """Put the strips on one scale, which their pieces fill."""
    ends = [end for strip in strips for piece in strip.pieces for end in piece[:2]] or [ZERO]
    least, span = min(ends), max(ends) - min(ends)

    def segment(piece: Piece) -> Segment:
        start, end, colour = piece
        return Segment(pct(min(start, end) - least, span), pct(abs(end - start), span), colour)

    return [strip._replace(segments=list(map(segment, strip.pieces))) for strip in strips]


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
