"""Horizontal bars."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import ZERO
from carbonpress.publishing.charts.axes import pct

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
