"""What a footprint would be with one input lowered, and with it raised."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED


class Swing(NamedTuple):
    name: str
    change_pct: Decimal
    lowered: Decimal
    raised: Decimal


@dataclass(frozen=True)
class Varied:
    """A footprint whose inputs are varied one at a time."""

    kgco2e: Decimal
    per_unit: Callable[[Decimal], Decimal]  # from kgCO₂e to the unit of the result

    def source(self, name: str, kgco2e: Decimal, change_pct: Decimal) -> Swing:
        """Vary an input that this much of the footprint is in proportion to."""
        moved = kgco2e * change_pct / HUNDRED
        results = map(self.per_unit, (self.kgco2e - moved, self.kgco2e + moved))
        return Swing(name, change_pct, *results)

    def distance(self, name: str, driven_kgco2e: Decimal, change_pct: Decimal) -> Swing:
        """Vary the lifetime distance. It divides the whole, and this much grows with it."""
        changes = (-change_pct / HUNDRED, change_pct / HUNDRED)
        results = (self.per_unit((self.kgco2e + driven_kgco2e * e) / (1 + e)) for e in changes)
        return Swing(name, change_pct, *results)
