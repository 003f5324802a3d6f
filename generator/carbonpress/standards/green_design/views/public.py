"""What the public may know of a car's evaluation: its figures, but not its evidence."""

from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from carbonpress.core.decimals import fixed
from carbonpress.core.editions import Reading, Worded
from carbonpress.core.ledger import basis_of
from carbonpress.core.slugs import slug
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.products import Product, Published
from carbonpress.standards.common.stages import PublicStage
from carbonpress.standards.green_design.forms import CarRow
from carbonpress.standards.green_design.method.evaluate import Assessment
from carbonpress.standards.green_design.method.verdicts import Item, Verdict, keys_of

Car = Product[CarRow, Assessment]
_FIGURES = ("length_mm", "wheelbase_mm", "curb_mass_kg", "battery_kwh", "range_km")


class PublicCar(Published):
    folder: ClassVar[str] = "green-design"

    edition: str
    standard: Worded
    vehicle: str | None  # never printed: that result may not be public
    verdict: Verdict
    body: str
    size_class: str
    class_fits: str
    rather_than: str | None
    battery_chemistry: str | None
    figures: dict[str, Decimal]
    base_period: str | None
    life_km: Decimal
    items: dict[str, Item]
    stages: list[PublicStage]
    parts: dict[str, dict[str, str]]  # by criterion, how each part of its annex stands
    readings: list[Reading]

    @property
    def certificate(self) -> str | None:
        return f"{self.address}{slug(self.id)}-certificate.pdf" if self.verdict == "pass" else None

    @property
    def life_cycle(self) -> Item:
        return self.items["life_cycle"]

    def keys(self, verdict: Verdict) -> Sequence[str]:
        return keys_of(self.items.values(), verdict)

    def kind(self, t: Messages) -> str:
        return t("green.kind", size=self.size_class, body=t(f"green.body.{self.body}"))

    def headline(self, t: Messages) -> str:
        return t("green.headline", verdict=t(f"green.verdict.{self.verdict}"))

    def summary(self, t: Messages) -> str:
        tag = f"{t('sample.tag')} · " if self.sample else ""
        value = self.life_cycle.value
        figure = f" · {fixed(value, 2)} gCO₂e/km" if value and self.stages else ""
        return f"{tag}{self.headline(t)}{figure}"


def public_car(car: Car) -> PublicCar:
    row, assessment = car.row, car.assessment
    edition, life, size = assessment.edition, assessment.life, assessment.size_class
    stages = life.ledger.stages if life and not life.gaps else {}
    return PublicCar(
        **Published.members_of(car),
        edition=edition.id,
        standard=edition.title,
        vehicle=row.vehicle,
        verdict=assessment.verdict,
        body=row.body,
        size_class=size.name,
        class_fits=size.fits,
        rather_than=size.rather_than,
        battery_chemistry=row.battery_chemistry,
        figures={name: value for name in _FIGURES if (value := row.figure(name))},
        base_period=row.base_period,
        life_km=edition.life.km,
        items=dict(assessment.items),
        stages=[PublicStage(key, each.kgco2e, basis_of(each)) for key, each in stages.items()],
        parts={key: survey.states for key, survey in assessment.surveys.items()},
        readings=assessment.readings,
    )
