"""The shape of the tyre standard's edition file."""

from decimal import Decimal
from functools import cached_property
from typing import Literal

from carbonpress.core import editions
from carbonpress.core.editions import Bilingual, Cited, DecimalPlaces, Frozen, Positive, Reading
from carbonpress.core.ledger import Words, clause, words
from carbonpress.intake.values import Choice
from carbonpress.standards.common.analysis import GATE_STAGES, Margins, SourceNote
from carbonpress.standards.common.checks import CutOffRule, Limit
from carbonpress.standards.common.factor_sets import Factors, FactorSet

TyreClass = Literal["passenger", "light_truck", "heavy"]
Scenario = Literal["fuel", "bev", "phev"]
STAGES = (*GATE_STAGES, "distribution", "use", "waste")
_BOUGHT = {"electricity": ("电力", "电", "外购电力"), "heat": ("热力", "蒸汽", "热水", "steam")}


def cited(section: Cited) -> Words:
    """Cite one of the standard's clauses or tables as a source."""
    return words("standard", clause=clause(section.clause))


class Places(Cited):
    emissions: DecimalPlaces
    footprint: DecimalPlaces
    material_factor: DecimalPlaces


class Reassessment(Cited):
    change_pct: Decimal
    months: int


class Air(Cited):
    detour_km: Decimal


class ClassDefaults(Cited):
    life_km: Positive
    worn_pct: Decimal | None = None  # without it, formula 10 applies
    efficiency_pct: dict[Scenario, Positive]
    load_pct: dict[Scenario, Decimal]
    acceleration_m_per_s2: Decimal
    shoulder_cm: Decimal
    fuel: str


class Driving(Cited):
    traction_pct: Decimal
    drivetrain_pct: Positive
    recovery_pct: dict[Scenario, Decimal]
    utility_factor: Decimal


class Constants(Cited):
    gravity: Positive
    pi: Positive
    wear_per_cm: Decimal
    inertia: Decimal
    outer_share: Decimal


class Grid(Cited):
    kgco2e_per_kwh: Decimal

    @property
    def source(self) -> Words:
        return clause(self.clause)


class RoadFuel(Cited):
    supply: Decimal
    combustion: Decimal
    density: Positive


class Disposal(Cited):
    pct: dict[str, Decimal]


class Quality(Cited):
    most: dict[str, Decimal]
    years_past_validity: tuple[Decimal, ...]


class Sensitivity(Frozen):
    change_pct: Decimal


class Plausible(Frozen):
    marking_pct: Decimal
    classes: dict[TyreClass, dict[str, Limit]]
    all: dict[str, Limit]  # whose groups are scenarios


class Edition(editions.BaseEdition):
    factor_sections = ("factors", "grid", "fuels", "gases")

    code: str
    title: Bilingual
    places: Places
    cut_off: CutOffRule
    reassessment: Reassessment
    air: Air
    classes: dict[TyreClass, ClassDefaults]
    driving: Driving
    constants: Constants
    grid: Grid
    fuels: dict[str, RoadFuel]
    fuel_table: Cited
    disposal: Disposal
    gases: Factors
    quality: Quality
    sensitivity: Sensitivity
    mass_balance_pct: tuple[Decimal, Decimal]
    limits: dict[str, tuple[Decimal, Decimal]]
    plausible: Plausible
    uncertainty: Margins
    source_notes: dict[str, SourceNote]
    factors: FactorSet
    readings: dict[str, Reading]

    @cached_property
    def carriers(self) -> Choice:
        """The names of the energies that an inventory may list."""
        return Choice(_BOUGHT | self.factors.fuels.spellings)


EDITIONS = editions.BuiltIn(Edition, __file__, default="2024")
