"""Horizontal bars: on a page, as a picture that stands alone, and as a document's strips."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, total
from carbonpress.publishing.charts.axes import Segment, pct
from carbonpress.publishing.wrapping import wrapped

_BAR_ROW_HEIGHT = 44


@dataclass(frozen=True)
class Bar:
    label: str
    value: Decimal
    text: str
    colour: str


@dataclass(frozen=True)
class PlacedBar:
    bar: Bar
    top: int
    left: str
    width: str


@dataclass(frozen=True)
class Bars:
    title: str
    unit: str
    bars: tuple[Bar, ...]
    whole: Decimal = ZERO  # where the bars are shares, the full width stands for this

    @property
    def height(self) -> int:
        return _BAR_ROW_HEIGHT * len(self.bars)

    @property
    def _extent(self) -> tuple[Decimal, Decimal]:
        values = [ZERO, *(bar.value for bar in self.bars)]
        return min(values), max(*values, self.whole) - min(values)

    @property
    def zero(self) -> str | None:
        """Where the axis stands, if any bar goes left of it."""
        least, span = self._extent
        return pct(-least, span) if least < 0 else None

    @property
    def placed(self) -> list[PlacedBar]:
        least, span = self._extent
        return [
            PlacedBar(
                bar,
                top=index * _BAR_ROW_HEIGHT,
                left=pct(min(bar.value, ZERO) - least, span),
                width=pct(abs(bar.value), span),
            )
            for index, bar in enumerate(self.bars)
        ]


class Part(NamedTuple):
    label: str
    colour: str


class Stack(NamedTuple):
    label: str
    values: Sequence[Decimal]  # one for each part
    texts: Sequence[str]


@dataclass(frozen=True)
class Shares:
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


# In px, as files/chart.svg draws them.
_LABEL_ROOM, _LABEL_SIZE, _LEADING, _BAR_ROOM = 630, 14, 19, 25


@dataclass(frozen=True)
class PosterRow:
    placed: PlacedBar
    lines: list[tuple[int, str]]  # of its label, each with its baseline


@dataclass(frozen=True)
class Poster:
    title: str
    rows: list[PosterRow]
    height: int


def poster(chart: Bars) -> Poster:
    rows, top = [], 0
    for placed in chart.placed:
        lines = wrapped(placed.bar.label, _LABEL_ROOM / _LABEL_SIZE)
        rows.append(PosterRow(placed, [(top + n * _LEADING, line) for n, line in enumerate(lines)]))
        top += len(lines) * _LEADING + _BAR_ROOM
    return Poster(chart.title, rows, top)


class Piece(NamedTuple):
    start: Decimal
    end: Decimal
    colour: str


class Strip(NamedTuple):
    label: str
    text: str
    pieces: Sequence[Piece] = ()


class PlacedStrip(NamedTuple):
    label: str
    text: str
    segments: list[Segment]


def placed(strips: Sequence[Strip]) -> list[PlacedStrip]:
    """Put the strips on one scale, which their pieces fill."""
    ends = [end for strip in strips for piece in strip.pieces for end in piece[:2]] or [ZERO]
    least, span = min(ends), max(ends) - min(ends)

    def segment(piece: Piece) -> Segment:
        start, end, colour = piece
        return Segment(pct(min(start, end) - least, span), pct(abs(end - start), span), colour)

    return [
        PlacedStrip(strip.label, strip.text, list(map(segment, strip.pieces))) for strip in strips
    ]
