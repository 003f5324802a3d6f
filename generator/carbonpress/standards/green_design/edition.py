"""The shape of the green-design standard's edition file."""

from decimal import Decimal
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, model_validator

from carbonpress.core import editions
from carbonpress.core.editions import Bilingual, Cited, DecimalPlaces, Frozen, Positive, Reading
from carbonpress.core.problems import N_
from carbonpress.intake.values import Choice
from carbonpress.standards.common.cars import SizeClasses, WithFactors
from carbonpress.standards.common.checks import Limit
from carbonpress.standards.common.factor_sets import Factors, Named, Schedule

Group = Literal["basic", "resources", "energy", "environment", "product", "life_cycle"]
Bound = Literal["least", "most"]
STAGES = ("materials", "production", "use")


class Criterion(Named):
    group: Group
    clause: str
    asks: Bilingual | None = None
    bound: Bound | None = None  # without one, it is met or not
    limit: Decimal | None = None  # without one, the limit depends on the car
    unit: str = ""
    method: str | None = None
    plausible: tuple[int, int] | None = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> "Criterion":
        if bool(self.bound) == bool(self.asks):
            raise ValueError(N_("an item has either a `bound` or a question that it `asks`"))
        return self

    @property
    def spellings(self) -> tuple[str, ...]:
        """Its names in a table of checks. Only a basic requirement has a clause of its own."""
        return *super().spellings, *([self.clause] if self.group == "basic" else [])

    def name_in(self, language: str) -> str:
        return self.name if language == "zh" else self.en


class Band(Frozen):
    up_to_kg: Decimal | None = None
    slope: Decimal
    intercept: Decimal

    def at(self, mass_kg: Decimal) -> Decimal:
        return self.slope * mass_kg + self.intercept


class Electricity(Cited):
    bands: tuple[Band, ...]

    def band(self, mass_kg: Decimal) -> Band:
        fitting = (band for band in self.bands if band.up_to_kg is None or mass_kg <= band.up_to_kg)
        return next(fitting)


class GwpLimits(Cited):
    g_per_km: dict[str, Decimal]


class Part(Named):
    substitute: str | None = None
    material: str | None = None
    exemption: int | None = None


class PartList(Schedule[Part]):
    may_be_absent: bool = True  # reports that were issued before this setting allowed it


class Life(editions.Lifetime):
    years: int


class CutOff(Cited):
    solid_waste_pct: Decimal


class Driving(Cited):
    real_world_pct: Decimal
    charging_loss_pct: Annotated[Decimal, Field(lt=100)]


class Change(Frozen):
    every_km: Decimal | None = None
    times: Decimal


class Escape(Frozen):
    charges: Decimal
    gas: str
    gwp: Decimal
    source: str


class Changes(Cited):
    rows: dict[str, Change]
    escape: Escape | None = None  # reports that were issued before this setting counted none


class Places(Frozen):
    emissions: DecimalPlaces
    g_per_km: DecimalPlaces
    share: DecimalPlaces


class Cautious(Frozen):
    materials_per_kg: Decimal
    freight_per_kg: Decimal
    replacements_per_kg: Decimal
    battery_wh_per_kg: Positive
    refrigerant_kg: Decimal
    factors: dict[str, Decimal]
    other_factor: Decimal


class Edition(WithFactors):
    factor_sections = ("factors", "gases", "combustion")

    title: Bilingual
    criteria: dict[str, Criterion]
    electricity: Electricity
    size_classes: SizeClasses
    gwp_limits: GwpLimits
    high_risk_parts: PartList
    exempt_parts: PartList
    life: Life
    cut_off: CutOff
    driving: Driving
    changes: Changes
    gases: Factors
    counts_as: dict[str, tuple[str, ...]]
    places: Places
    mass_balance_pct: tuple[Decimal, Decimal]
    plausible: dict[str, tuple[Decimal, Decimal]]
    ratios: dict[str, Limit]
    cautious: Cautious
    readings: dict[str, Reading]

    @cached_property
    def other_names(self) -> Choice:
        return Choice(self.counts_as)

    def material_named(self, name: str) -> str | None:
        return self.other_names.get(name) or super().material_named(name)


EDITIONS = editions.BuiltIn(Edition, __file__, default="1")
