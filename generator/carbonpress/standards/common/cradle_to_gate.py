"""A footprint up to the factory gate, which is the figure that a customer asks for."""

from decimal import Decimal

from carbonpress.core.decimals import total
from carbonpress.core.ledger import Ledger

GATE_STAGES = ("materials", "production")


def cradle_to_gate_kgco2e(ledger: Ledger) -> Decimal:
    """Add up the stages before distribution, for one car or one tyre."""
    return total(ledger.stages[key].kgco2e for key in GATE_STAGES)
