"""A figure, or a range of them, marked on one scale."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.publishing.charts.axes import Tick, pct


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
