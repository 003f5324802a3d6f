"""The shape of a CALCP edition file."""

from decimal import Decimal
from typing import Literal

from carbonpress.core.editions import BuiltIn, Cited, DecimalPlaces, Frozen, Lifetime, Reading
from carbonpress.standards.common.cars import SizeClasses, WithFactors

Measure = Literal[
    "total_mt",
    "vehicle_cycle_mt",
    "fuel_cycle_mt",
    "fuel_cycle_pct",
    "stock_million",
    "sales_million",
    "bev_stock_pct",
    "bev_cut_pct",
    "peak_mt",
    "peak_year",
    "fuel_cycle_peak_mt",
    "fuel_cycle_peak_year",
]


class Results(Cited):
    sales_year: int
    cycle: str
    places: DecimalPlaces


class Rounding(Cited):
    places: DecimalPlaces


class MassCheck(Frozen):
    within_pct: Decimal


class Tyres(Cited):
    fitted: int
    changed_at_a_time: int


class Changes(Cited):
    parts: dict[str, int]
    fluids: dict[str, int]
    in_a_bev: dict[str, int]
    refrigerant_escapes: int

    def of(self, item: str, powertrain: str) -> int:
        return (self.parts | self.fluids | (self.in_a_bev if powertrain == "bev" else {}))[item]


class TopLists(Cited):
    longest: int
    shortest: int
    bodies: dict[str, str]


class Reported(Cited):
    """One of the report's own fleet results."""

    scenario: str
    measure: Measure
    year: int | None = None
    value: Decimal


class Fleet(Cited):
    base_year: int
    last_year: int
    oldest_age: int
    reported: tuple[Reported, ...]


class Edition(WithFactors):
    factor_sections = ("factors", "combustion")

    title: str
    author: str
    results: Results
    lifetime: Lifetime
    rounding: Rounding
    mass_check: MassCheck
    tyres: Tyres
    changes: Changes
    size_classes: SizeClasses
    top_lists: TopLists
    fleet: Fleet
    readings: dict[str, Reading]

    @property
    def grid_kgco2e_per_kwh(self) -> Decimal:
        return self.factors.energy.factor("electricity").value


EDITIONS = BuiltIn(Edition, __file__, default="2021")
