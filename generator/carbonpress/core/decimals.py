"""Half-up decimal arithmetic and the ways that a figure is written."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

ZERO = Decimal(0)
HUNDRED = Decimal(100)
GRAMS_PER_KG = KG_PER_TONNE = WH_PER_KWH = 1000
SECONDS_PER_HOUR = 3600
MJ_PER_KWH = Decimal("3.6")

# Sums of repeating quotients can land a hair under an exact half (84.99499…9 for 84.995).
# Dropping the last few of Decimal's 28 digits first puts them back on it.
_SETTLE = Context(prec=22, rounding=ROUND_HALF_UP)
_WIDE = Context(prec=80, rounding=ROUND_HALF_UP)
LAST_PLACE = [Decimal(1).scaleb(-places) for places in range(20)]  # 1, 0.1, 0.01 and so on


class RecordsRounding(Decimal):
    """A figure that must be told when it is rounded, since no operator shows that."""

    def rounded_to(self, result: Decimal, places: int) -> Decimal:
        raise NotImplementedError


def rounded(value: Decimal, places: int) -> Decimal:
    """Round to a number of decimal places, with a half going away from zero."""
    result = _WIDE.quantize(_SETTLE.plus(value), LAST_PLACE[places])
    result = result if result else abs(result)
    return value.rounded_to(result, places) if isinstance(value, RecordsRounding) else result


def rounding(places: int) -> str:
    """Give `rounded` as a spreadsheet's formula. The inner ROUND removes binary noise."""
    return f"ROUND(ROUND({{}},9),{places})"


def places_of(value: Decimal) -> int:
    """Count the decimal places that a figure was written with."""
    return max(0, -int(value.as_tuple().exponent))


def total(values: Iterable[Decimal]) -> Decimal:
    return sum(values, ZERO)


def percent(part: Decimal, whole: Decimal) -> Decimal:
    return part / whole * HUNDRED if whole else ZERO


def fixed(value: Decimal, places: int) -> str:
    """Write a figure with exactly this many places, and its thousands separated."""
    return f"{rounded(value, places):,f}"


def brief(value: Decimal) -> str:
    """Write a figure to six significant digits, so that a quotient fits its column."""
    return f"{rounded(value, min(max(5 - value.adjusted(), 0), 8)).normalize(_WIDE):,f}"


def plain(value: Decimal, most_places: int = 6) -> str:
    """Write a figure without trailing zeros, an exponent or separators."""
    return f"{rounded(value, most_places).normalize(_WIDE):f}"
