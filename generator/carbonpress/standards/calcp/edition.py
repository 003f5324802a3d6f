"""The shape of a CALCP edition file."""

from decimal import Decimal
from functools import cache
from pathlib import Path

from carbonpress.core.editions import Cited, Frozen, Reading, load_edition


class Results(Cited):
    sales_year: int
    lifetime_km: Decimal
    cycle: str
    grid_kgco2e_per_kwh: Decimal


class Edition(Frozen):
    id: str
    title: str
    author: str
    results: Results
    readings: dict[str, Reading]


@cache
def current_edition() -> Edition:
    return load_edition(Edition, Path(__file__).parent / "editions" / "2021.yaml")
