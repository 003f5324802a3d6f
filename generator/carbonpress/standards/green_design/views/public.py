"""What the public may know of a car's evaluation: its figures, but not its evidence."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any, ClassVar

from pydantic import Field

from carbonpress.core.decimals import fixed
from carbonpress.core.editions import Reading, Worded, read_data
from carbonpress.core.ledger import basis_of
from carbonpress.core.phrases import Phrase
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.views.stages import PublicStage
from carbonpress.standards.common.wording import bilingual
from carbonpress.standards.green_design.edition import Criterion
from carbonpress.standards.green_design.forms import CarRow
from carbonpress.standards.green_design.method.evaluate import Assessment, Item, Verdict, keys_of

Car = Product[Submission[CarRow], Assessment]


def _format_1(member: str) -> Any:
    """Default a member to the wording of the first snapshots, which did not keep their own."""
    read = partial(read_data, Path(__file__).with_name("format-1-wording.yaml"))
    return Field(default_factory=cache(lambda: read()[member]), validate_default=True)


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
    base_period: str | None
    life_km: Decimal
    items: dict[str, Item]
    stages: list[PublicStage]
    parts: dict[str, dict[str, str]]  # by criterion, how each part of its annex stands
    readings: list[Reading]
    criteria: dict[str, Criterion] = _format_1("criteria")
    part_names: dict[str, Worded] = _format_1("part_names")

    @property
    def can_be_issued(self) -> bool:
        return self.verdict != "not_determined"

    @property
    def lacks(self) -> list[Phrase]:
        undecided = self.keys("not_determined")
        return [bilingual(key, self.criteria[key].name) for key in undecided]

    @property
    def certificate(self) -> str | None:
        return f"{self.address}{self.slug}-certificate.pdf" if self.verdict == "pass" else None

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
    parts = edition.high_risk_parts.rows | edition.exempt_parts.rows
    return PublicCar.of(
        car,
        edition=edition.id,
        standard=edition.title,
        vehicle=row.vehicle,
        verdict=assessment.verdict,
        size_class=size.name,
        class_fits=size.fits,
        rather_than=size.rather_than,
        life_km=edition.life.km,
        items=dict(assessment.items),
        stages=[PublicStage(key, each.kgco2e, basis_of(each)) for key, each in stages.items()],
        parts={key: survey.states for key, survey in assessment.surveys.items()},
        readings=assessment.readings,
        criteria=edition.criteria,
        part_names={key: Worded(zh=each.name, en=each.en) for key, each in parts.items()},
    )
