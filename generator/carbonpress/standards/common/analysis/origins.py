"""Fossil, biogenic, land-use and aircraft emissions apart, as far as the lines tell them."""

from collections.abc import Callable
from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from carbonpress.core.decimals import rounded, total
from carbonpress.core.ledger import Ledger, Line

EmissionOrigin = Literal["fossil", "biogenic", "land_use", "aircraft"]
_PLACES = 3


class Origins(NamedTuple):
    # Each is a least figure, as a factor may hold more. None is "not separated", which is not 0.
    known: dict[EmissionOrigin, Decimal | None]
    not_separated: Decimal


def origins_of(ledger: Ledger, origin_of: Callable[[Line], EmissionOrigin | None]) -> Origins:
    """Sum the lines that are wholly of one origin."""
    lines = [(origin_of(line), line.kgco2e) for line in ledger.all_lines]
    known = {
        origin: rounded(total(kg for its, kg in lines if its == origin), _PLACES) or None
        for origin in get_args(EmissionOrigin)
    }
    return Origins(known, ledger.kgco2e - total(filter(None, known.values())))
