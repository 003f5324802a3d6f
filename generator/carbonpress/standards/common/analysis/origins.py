"""Fossil, biogenic, land-use and aircraft emissions apart, as far as the lines tell them."""

from collections.abc import Callable
from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from carbonpress.core.decimals import rounded, total
from carbonpress.core.ledger import Ledger, Line

EmissionOrigin = Literal["fossil", "biogenic", "land_use", "aircraft"]
_PLACES = 3


class Origins(NamedTuple):
    known: dict[EmissionOrigin, Decimal]  # each is a least figure, as a factor may hold more
    not_separated: Decimal

    @property
    def unknown(self) -> list[EmissionOrigin]:
        """The origins that no line tells apart, which does not make them 0."""
        return [each for each in get_args(EmissionOrigin) if each not in self.known]


def origins_of(ledger: Ledger, origin_of: Callable[[Line], EmissionOrigin | None]) -> Origins:
    """Sum the lines that are wholly of one origin."""
    lines = [(origin_of(line), line.kgco2e) for line in ledger.all_lines]
    known = {
        origin: kgco2e
        for origin in get_args(EmissionOrigin)
        if (kgco2e := rounded(total(kg for its, kg in lines if its == origin), _PLACES))
    }
    return Origins(known, ledger.kgco2e - total(known.values()))
