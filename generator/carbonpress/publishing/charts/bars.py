"""Horizontal bars: on a page, as a picture that stands alone, and as a document's strips."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, total
from carbonpress.publishing.charts.axes import Segment, pct
from carbonpress.publishing.wrapping import wrapped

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
    top: int
    lines: list[tuple[int, str]]  # of its label, each with its own top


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
            rows.append(PlacedBar(bar, left, width, top, placed_lines))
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
