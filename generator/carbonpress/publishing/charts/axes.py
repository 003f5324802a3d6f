"""Positions and ticks for every kind of chart, and lines and bands over two axes."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import accumulate, starmap
from operator import add

from carbonpress.core.decimals import HUNDRED, ZERO, fixed, percent, plain, total


def pct(part: Decimal, whole: Decimal) -> str:
    return f"{plain(percent(part, whole), 2)}%"


@dataclass(frozen=True)
class Tick:
    label: str
    at: str
    anchor: str = "middle"


def round_step(at_least: Decimal) -> Decimal:
    """Round a step up to the next of 1, 2, 5, 10, 20, 50…"""
    power = Decimal(1).scaleb(at_least.adjusted() if at_least else 0)
    return next(power * digit for digit in (1, 2, 5, 10) if power * digit >= at_least)


@dataclass(frozen=True)
class Segment:
    left: str
    width: str
    colour: str


@dataclass(frozen=True)
class Ruler:
    """A scoring scale with one measured value placed on it."""

    description: str
    segments: tuple[Segment, ...]
    values: tuple[Tick, ...]
    scores: tuple[Tick, ...]
    marker: str


@dataclass(frozen=True)
class Span:
    """Where a group's figures lie on a scale from zero that several groups share."""

    left: str
    width: str
    marker: str


def span(least: Decimal, marked: Decimal, most: Decimal, scale_end: Decimal) -> Span:
    return Span(pct(least, scale_end), pct(most - least, scale_end), pct(marked, scale_end))


class _ValueAxis(ABC):
    """Round steps from zero to just past the highest value."""

    @property
    @abstractmethod
    def _highest(self) -> Decimal: ...

    @property
    def _y_step(self) -> Decimal:
        return round_step(self._highest / 4)

    @property
    def _top(self) -> Decimal:
        return self._y_step * (self._highest // self._y_step + 1)

    @property
    def y_ticks(self) -> list[Tick]:
        step, top = self._y_step, self._top
        values = (step * number for number in range(1, int(top / step) + 1))
        return [Tick(plain(value), pct(top - value, top)) for value in values]


@dataclass(frozen=True)
class Layer:
    """A band whose thickness goes in a straight line from `start` to `end`."""

    label: str
    start: Decimal
    end: Decimal
    colour: str


@dataclass(frozen=True)
class Areas(_ValueAxis):
    """Layers stacked over an axis that runs from 0 to `x_end`."""

    title: str
    x_unit: str
    y_unit: str
    x_end: Decimal
    layers: tuple[Layer, ...]

    @property
    def _highest(self) -> Decimal:
        return total(layer.end for layer in self.layers)

    @property
    def x_ticks(self) -> list[Tick]:
        anchors = ("start", "middle", "middle", "middle", "end")
        return [
            Tick(plain(self.x_end * quarter / 4), f"{quarter * 25}%", anchor)
            for quarter, anchor in enumerate(anchors)
        ]

    @property
    def polygons(self) -> list[tuple[Layer, str]]:
        """Each layer's corners, in a box of 100 by 100."""

        def heights(values: list[Decimal]) -> list[str]:
            levels = accumulate(values, initial=ZERO)
            return [plain(HUNDRED - percent(level, self._top), 2) for level in levels]

        left = heights([layer.start for layer in self.layers])
        right = heights([layer.end for layer in self.layers])
        return [
            (layer, f"0,{left[i]} 100,{right[i]} 100,{right[i + 1]} 0,{left[i + 1]}")
            for i, layer in enumerate(self.layers)
        ]


@dataclass(frozen=True)
class Series:
    label: str
    values: tuple[Decimal, ...]
    colour: str
    dashed: bool = False


@dataclass(frozen=True)
class Trends(_ValueAxis):
    """Series over a run of whole numbers, such as years: as lines, or stacked as bands."""

    title: str
    x_unit: str
    y_unit: str
    xs: range
    series: tuple[Series, ...]
    stacked: bool = False
    mark_peaks: bool = False
    ends_in_key: bool = True

    @property
    def key(self) -> list[Series]:
        """Label each series with its first and last figures, so that it needs no colour."""

        def with_ends(series: Series) -> Series:
            first, last = fixed(series.values[0], 0), fixed(series.values[-1], 0)
            return replace(series, label=f"{series.label} ({first} → {last})")

        return list(map(with_ends, self.series) if self.ends_in_key else self.series)

    @cached_property
    def _levels(self) -> list[tuple[Decimal, ...]]:
        """Each line's heights, or each band's upper edge."""
        values = [series.values for series in self.series]
        if not self.stacked:
            return values
        return list(accumulate(values, lambda below, band: tuple(map(add, below, band))))

    @cached_property
    def _highest(self) -> Decimal:
        return max(map(max, self._levels))

    @property
    def x_ticks(self) -> list[Tick]:
        span = Decimal(len(self.xs) - 1)
        return [
            Tick(str(x), pct(Decimal(x - self.xs[0]), span))
            for x in self.xs[:: int(round_step(span / 4))]
        ]

    @cached_property
    def _points(self) -> list[list[tuple[str, str]]]:
        """Place each series' points in a box of 100 by 100."""
        top, last = float(self._top), len(self.xs) - 1

        def point(index: int, value: Decimal) -> tuple[str, str]:
            return f"{index / last * 100:.4g}", f"{100 - float(value) / top * 100:.1f}"

        return [list(starmap(point, enumerate(level))) for level in self._levels]

    @property
    def outlines(self) -> list[tuple[Series, str]]:
        """Each line's points, or each band's corners."""
        edges = self._points
        if self.stacked:
            floors = [[("0", "100"), ("100", "100")], *edges]
            edges = [edge + floor[::-1] for edge, floor in zip(edges, floors, strict=False)]
        texts = (" ".join(map(",".join, edge)) for edge in edges)
        return list(zip(self.series, texts, strict=True))

    @property
    def peaks(self) -> list[tuple[Series, str, str]]:
        pairs = zip(self.series, self._points, strict=True) if self.mark_peaks else ()
        return [
            (series, *points[series.values.index(max(series.values))]) for series, points in pairs
        ]
