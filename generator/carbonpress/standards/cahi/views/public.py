"""What the public may know of a vehicle. This type has no field for anything else."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Itemised, basis_of
from carbonpress.core.slugs import slug, slug_from
from carbonpress.register.history import Version
from carbonpress.standards.cahi.analysis.readings import readings_used
from carbonpress.standards.cahi.edition import EditionFacts
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.logs.non_exhaust import Trace
from carbonpress.standards.cahi.method.items import ItemScore
from carbonpress.standards.cahi.terms import END_OF_LIFE, SCORED_STAGES, Group, Item, Powertrain
from carbonpress.standards.common.stages import PublicStage

_PUBLIC_FIGURES = (
    "battery_kwh",
    "electricity_kwh_per_100km",
    "fuel_l_per_100km",
    "range_declared_km",
    "range_ambient_km",
    "range_cold_km",
    "range_highway_km",
    "warmup_min",
    "test_mass_kg",
)


@dataclass
class PublicVehicle:
    id: str
    maker: str
    model: str
    trim: str | None
    name: str
    aliases: tuple[str, ...]
    model_code: str | None
    model_year: str | None
    body: str | None
    size_class: str | None
    powertrain: Powertrain
    group: Group
    curb_mass_kg: Decimal | None
    battery_chemistry: str | None
    driving_mode: str | None
    figures: Mapping[str, Decimal]
    sample: bool
    edition: EditionFacts
    valid_until: date | None
    rated_on: date
    certificate_no: str | None
    g_per_km: Decimal | None
    stages: tuple[PublicStage, ...]
    end_of_life_kgco2e: Decimal | None
    omissions: tuple[str, ...]
    items: tuple[ItemScore, ...]
    total_score: Decimal | None
    stars: int | None
    missing: tuple[Item, ...]
    report_public: bool
    traces: tuple[Trace, ...]
    readings: Sequence[Reading] = ()
    versions: Sequence[Version] = ()  # what has been issued of it

    @cached_property
    def slug(self) -> str:
        return slug(self.id)

    @property
    def address(self) -> str:
        return f"vehicles/{self.slug}/"

    @property
    def certificate(self) -> str | None:
        return f"certificates/{self.slug}.pdf" if self.stars else None

    @property
    def report(self) -> str | None:
        return f"public-reports/{self.slug}.pdf" if self.report_public and self.stages else None

    @property
    def listed_name(self) -> str:
        """With its model year, where that differs from the year of the rating shown beside it."""
        year = self.model_year or ""
        said = year in self.name or year.startswith(str(self.rated_on.year))
        return self.name if said else f"{self.name} ({year})"

    @property
    def badge(self) -> str:
        return f"badges/{self.slug}.svg"

    @property
    def card(self) -> str:
        return f"cards/{self.slug}.png"

    @property
    def label_address(self) -> str:
        return f"{self.address}label/"

    @property
    def maker_address(self) -> str:
        return _listing_address("makers", self.maker)

    @property
    def class_name(self) -> str:
        """A0, a0 and A0级 are one class."""
        name = (self.size_class or "").upper()
        return short if (short := name.removesuffix("级").strip()).isascii() else name

    @property
    def class_address(self) -> str:
        return _listing_address("classes", self.class_name.lower())

    def indicator(self, name: str) -> Decimal | None:
        gauges = (gauge for item in self.items for gauge in item.gauges)
        return next((gauge.value for gauge in gauges if gauge.indicator == name), None)


def _listing_address(folder: str, name: str) -> str:
    # "page" is where the folder's own list goes on.
    return f"{folder}/{slug_from(name) if name == 'page' else slug(name)}/"


def public_vehicle(vehicle: Vehicle) -> PublicVehicle:
    row, assessment = vehicle.row, vehicle.assessment
    stages = assessment.ledger.stages if assessment.ledger else {}
    scored = {key: stages[key] for key in SCORED_STAGES if key in stages}
    return PublicVehicle(
        id=vehicle.id,
        maker=row.maker,
        model=row.model,
        trim=row.trim,
        name=row.name,
        aliases=row.aliases,
        model_code=row.model_code,
        model_year=row.model_year,
        body=row.body,
        size_class=row.size_class,
        powertrain=row.powertrain,
        group=row.group,
        curb_mass_kg=row.curb_mass_kg,
        battery_chemistry=row.battery_chemistry,
        driving_mode=row.driving_mode,
        figures={
            name: value
            for name in _PUBLIC_FIGURES
            if (value := row.figure(name)) or (value is not None and name == "warmup_min")
        },
        sample=row.sample,
        edition=assessment.edition,
        rated_on=vehicle.rated_on,
        valid_until=vehicle.valid_until,
        certificate_no=vehicle.certificate_no if assessment.stars else None,
        g_per_km=assessment.g_per_km,
        stages=tuple(PublicStage(key, s.kgco2e, basis_of(s)) for key, s in scored.items()),
        end_of_life_kgco2e=stages[END_OF_LIFE].kgco2e if END_OF_LIFE in stages else None,
        omissions=tuple(o for s in scored.values() if isinstance(s, Itemised) for o in s.omissions),
        items=assessment.items,
        total_score=assessment.total_score,
        stars=assessment.stars,
        missing=tuple(assessment.missing),
        report_public=row.report_public,
        traces=vehicle.traces,
    )


def with_readings(vehicle: Vehicle) -> PublicVehicle:
    public = public_vehicle(vehicle)
    public.readings = readings_used(vehicle.row, vehicle.assessment)
    return public
