"""Positions and ticks for every kind of chart, and figures marked on one scale."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import percent, plain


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
    return next(power * each for each in (1, 2, 5, 10) if power * each >= at_least)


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
