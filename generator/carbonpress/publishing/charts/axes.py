"""Positions and ticks for every kind of chart, and lines and bands over two axes."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import accumulate
from math import ceil, floor
from operator import add
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, fixed, percent, plain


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
