"""Bars as a picture that stands alone, where no browser wraps a long name."""

from dataclasses import dataclass

from carbonpress.publishing.charts.bars import Bars, PlacedBar
from carbonpress.publishing.wrapping import wrapped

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
        rows.append(PosterRow(placed, [(top + n * _LEADING, e) for n, e in enumerate(lines)]))
        top += len(lines) * _LEADING + _BAR_ROOM
    return Poster(chart.title, rows, top)
