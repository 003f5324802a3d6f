"""The publisher's factors, as a ledger counts and cites them."""

import re
from collections.abc import Sequence, Set

from carbonpress.core.decimals import ZERO
from carbonpress.core.ledger import Factor, words
from carbonpress.core.problems import Place
from carbonpress.intake.factors import PublishersFactor, PublishersFactors, grades_of
from carbonpress.intake.vocabulary import ALL_CHEMISTRIES

_PACK = re.compile(r"(包|pack)$", re.I)


def factor_among(rows: Sequence[PublishersFactor], unit: str) -> Factor | None:
    """Give the first of these factors that converts to kgCO₂e for each `unit`."""
    for row in rows:
        # A faulty row has its own error, so its item is not also said to lack a factor.
        if (value := row.per(unit) if row.sound else ZERO) is not None:
            source = words("publishers", source=row.factor_source)
            return Factor(
                value, source, "publisher", grades_of(row), row.origin.place if row.sound else None
            )
    return None


def pack_factor(factors: PublishersFactors, chemistry: str) -> Factor | None:
    """Give the factor for each kWh of a pack, from a row that is named for its chemistry."""

    def is_meant(name: str) -> bool:
        return ALL_CHEMISTRIES.get(_PACK.sub("", name)) == chemistry

    rows = [e for e in factors.rows if not e.recycling and any(map(is_meant, (e.item, *e.aliases)))]
    return factor_among(rows, "kWh")


def rows_at(places: Set[Place | None], factors: PublishersFactors) -> list[PublishersFactor]:
    """List the table's rows at these places, by name whatever the table's order."""
    rows = (row for row in factors.rows if row.origin.place in places)
    return sorted(rows, key=lambda row: (row.item, row.recycling, row.factor_unit))
