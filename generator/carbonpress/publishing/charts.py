"""Each chart as one small description with two drawings: partials/charts.html, and Plotly.

Horizontal positions are per cent of the width, so text keeps its size on any screen.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape
from itertools import accumulate, pairwise
from math import ceil, floor
from operator import add
from statistics import median
from typing import Any, NamedTuple

from carbonpress.core.decimals import ZERO, fixed, percent, plain, rounded, total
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


class Piece(NamedTuple):
    start: Decimal
    end: Decimal
    colour: str

    def within(self, least: Decimal, most: Decimal) -> Segment:
        """Place it on a scale that has these ends."""
        left, width = min(self.start, self.end) - least, abs(self.end - self.start)
        return Segment(pct(left, most - least), pct(width, most - least), self.colour)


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

    def at(self, value: Decimal, upwards: bool = False) -> str:
        return f"{self.from_top(value) if upwards else self.from_left(value):g}%"

    def ticks(self, upwards: bool = False) -> list[Tick]:
        values = (self.low + self.step * number for number in range(self.steps + 1))
        return [Tick(plain(value), self.at(value, upwards)) for value in values]


class Series(NamedTuple):
    label: str
    values: Sequence[Decimal]
    colour: str
    dashed: bool = False


@dataclass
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

    def __post_init__(self) -> None:
        levels = [series.values for series in self.series]  # of each line, or each band's top
        if self.stacked:
            levels = list(accumulate(levels, lambda below, band: list(map(add, below, band))))
        highest, gaps = max(map(max, levels)), len(self.xs) - 1
        self._levels, self.y_axis = levels, Axis(ZERO, highest, highest / 4)
        self._lefts = [f"{100 * index / gaps:.4g}" for index in range(len(self.xs))]
        marked = range(0, len(self.xs), int(round_step(Decimal(gaps) / 4)))
        self.x_ticks = [Tick(plain(Decimal(self.xs[n])), f"{self._lefts[n]}%") for n in marked]

    @property
    def key(self) -> list[Series]:
        """Label each series with its first and last figures, so that it needs no colour."""

        def with_ends(series: Series) -> Series:
            first, last = fixed(series.values[0], 0), fixed(series.values[-1], 0)
            return series._replace(label=f"{series.label} ({first} → {last})")

        return list(map(with_ends, self.series) if self.ends_in_key else self.series)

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
    def peaks(self) -> Iterator[tuple[Series, str, float]]:
        for series in self.series if self.mark_peaks else ():
            top = max(series.values)
            yield series, self._lefts[series.values.index(top)], self.y_axis.from_top(top)


class Bar(NamedTuple):
    label: str
    value: Decimal
    text: str
    colour: str


@dataclass
class Bars:
    title: str
    unit: str
    bars: Sequence[Bar]
    whole: Decimal = ZERO  # where the bars are shares, the full width stands for this

    def __post_init__(self) -> None:
        values = [ZERO, *(bar.value for bar in self.bars)]
        least, most = min(values), max(*values, self.whole)
        self.zero = pct(-least, most - least) if least < 0 else None  # where the axis stands
        self.segments = [Piece(ZERO, b.value, b.colour).within(least, most) for b in self.bars]


class Shares(NamedTuple):
    """Bars of one length, by their labels. Each is divided among the same parts."""

    stacks: Mapping[str, Sequence[Bar]]

    @property
    def parts(self) -> Sequence[Bar]:
        return next(iter(self.stacks.values()))

    def segments(self, stack: Sequence[Bar]) -> Iterator[Segment]:
        edges = list(accumulate((part.value for part in stack), initial=ZERO))
        for part, (start, end) in zip(stack, pairwise(edges), strict=True):
            yield Piece(start, end, part.colour).within(ZERO, edges[-1])


class Strip(NamedTuple):
    label: str
    text: str
    pieces: Sequence[Piece] = ()
    segments: Sequence[Segment] = ()  # its pieces, once they are `placed`


def placed(strips: Sequence[Strip]) -> list[Strip]:
    """Put the strips on one scale, which their pieces fill."""
    ends = [end for strip in strips for piece in strip.pieces for end in piece[:2]] or [ZERO]
    least, most = min(ends), max(ends)
    return [
        strip._replace(segments=[piece.within(least, most) for piece in strip.pieces])
        for strip in strips
    ]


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
        self.median_at = axis.at(self.median)
        self.height = len(rows) * _DOT_PX or _COLUMN_PX
        self.blocks = [] if rows else list(_columns(marks, axis))
        self.dots = sorted(
            Dot(mark, axis.at(mark.value), self.height - number * _DOT_PX - _DOT_PX // 2)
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
        x, top = axis.at(axis.low + number * width), float(_COLUMN_PX)
        for grade, count in sorted(Counter(mark.grade for mark in column).items(), reverse=True):
            top -= px_for_one * count
            yield ColumnPart(grade, x, across, round(top, 2), round(px_for_one * count, 2))


_LABEL_EMS = 11  # so that a phone has room for the bars
_LAYOUT = {"margin": {"l": 8, "r": 16, "t": 8, "b": 8}, "dragmode": False, "showlegend": False}
# A fixed range leaves a swipe that starts on the chart to scroll the page.
_AXIS = {"fixedrange": True, "automargin": True, "ticklabelstandoff": 4}
Palette = Callable[[str], str]


def plotly_figure(chart: Bars | Shares | Trends, colour: Palette) -> dict[str, Any]:
    """Describe a chart as plain data. Plotly's own checks are slow, so a test runs them."""
    layout: dict[str, object] = {"yaxis": _axis(None, type="category", autorange="reversed")}
    match chart:
        case Bars():
            traces = [_bars(chart.bars, colour)]
            layout["xaxis"] = _axis(chart.unit, tickformat=",")
        case Shares():
            traces = list(_shares(chart, colour))
            layout |= {"xaxis": _axis("%", range=[0, 100]), "barmode": "stack"}
        case Trends():
            traces = list(_trends(chart, colour))
            layout["xaxis"] = _axis(chart.x_unit, tickvals=[float(x.label) for x in chart.x_ticks])
            layout |= {"yaxis": _axis(chart.y_unit, rangemode="tozero"), "hovermode": "x unified"}
    return {"data": traces, "layout": _LAYOUT | layout}


def _axis(title: str | None, **options: object) -> dict[str, object]:
    return {"title": {"text": title, "standoff": 8}, **_AXIS, **options}


def _label(text: str) -> str:
    """Plotly reads tags in a label, and never wraps one."""
    return "<br>".join(escape(line, quote=False) for line in wrapped(text, _LABEL_EMS))


def _bars(bars: Sequence[Bar], colour: Palette) -> dict[str, object]:
    return {
        "type": "bar",
        "orientation": "h",
        "x": [float(bar.value) for bar in bars],
        "y": [_label(bar.label) for bar in bars],
        "hovertext": [bar.text for bar in bars],
        "hovertemplate": "%{y}<br>%{hovertext}<extra></extra>",
        "marker": {"color": [colour(bar.colour) for bar in bars]},
    }


def _shares(chart: Shares, colour: Palette) -> Iterator[dict[str, object]]:
    for index, part in enumerate(chart.parts):
        bars = []
        for label, stack in chart.stacks.items():
            share = percent(stack[index].value, total(bar.value for bar in stack))
            bars.append(stack[index]._replace(label=label, value=rounded(share, 2)))
        hover = "%{fullData.name}<br>%{hovertext}<extra></extra>"
        yield _bars(bars, colour) | {"name": part.label, "hovertemplate": hover}


def _trends(chart: Trends, colour: Palette) -> Iterator[dict[str, object]]:
    for series in chart.series:
        shade, peak = colour(series.colour), max(series.values)
        trace: dict[str, object] = {
            "type": "scatter",
            "mode": "lines",
            "name": series.label,
            "x0": float(chart.xs[0]),
            "dx": float(chart.xs[1] - chart.xs[0]),
            "y": [float(f"{value:.7g}") for value in series.values],
            "hovertemplate": f"%{{y:,.2f}} {chart.y_unit}",
            "line": {"width": 2, "color": shade, "dash": "dash" if series.dashed else "solid"},
        }
        if chart.stacked:
            trace |= {"stackgroup": "all", "fillcolor": shade, "line": {"width": 0, "color": shade}}
        if chart.mark_peaks:
            sizes = [9 * (value == peak) for value in series.values]
            trace |= {"mode": "lines+markers", "marker": {"size": sizes, "opacity": 1}}
        yield trace
