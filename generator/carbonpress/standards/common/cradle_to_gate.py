"""A footprint up to the factory gate, which is the figure that a customer asks for."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import total
from carbonpress.core.ledger import Ledger, Text

GATE_STAGES = ("materials", "production")


class Coverage(NamedTuple):
    """What a report says of the stages before the gate, beyond what their ledger does."""

    evidenced: Ledger  # in which only primary data counts as the inventory's
    gaps: Sequence[str] = ()  # what is surely not counted, in English
    doubts: Sequence[str] = ()  # sentences on what may not be
    primary_pct: Mapping[Text | None, Decimal] = {}  # of a supplier's factor, by its source


def cradle_to_gate_kgco2e(ledger: Ledger) -> Decimal:
    """Add up the stages before distribution, for one car or one tyre."""
    return total(ledger.stages[key].kgco2e for key in GATE_STAGES)
