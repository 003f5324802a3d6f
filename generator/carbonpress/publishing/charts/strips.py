"""Bars that need not start at zero, a line to each: a document's waterfalls and swings."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import ZERO
from carbonpress.publishing.charts.axes import pct
from carbonpress.publishing.charts.scales import Segment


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

    return [PlacedStrip(e.label, e.text, list(map(segment, e.pieces))) for e in strips]
