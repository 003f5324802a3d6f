"""What the public may know of a tyre."""

from decimal import Decimal
from functools import cached_property
from typing import ClassVar

from pydantic import BaseModel

from carbonpress.core.decimals import fixed, plain, rounded
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import basis_of
from carbonpress.core.slugs import fingerprint
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.views.stages import PublicStage
from carbonpress.standards.tyre.analysis import (
    at_electric_efficiency,
    comparison_terms,
    readings_used,
)
from carbonpress.standards.tyre.edition import STAGES
from carbonpress.standards.tyre.forms import TyreRow, marking_of
from carbonpress.standards.tyre.method.evaluate import Assessment
from carbonpress.standards.tyre.method.use import fuel_of

Tyre = Product[Submission[TyreRow], Assessment]


class Stage(BaseModel):
    kgco2e: Decimal
    basis: str


class PublicTyre(Published):
    folder: ClassVar[str] = "tyres"

    edition: str
    code: str
    tyre_class: str
    scenario: str | None
    fuel: str | None
    life_km: Decimal | None
    life_measured: bool
    stages: dict[str, Stage]
    omissions: list[str]
    footprint: Decimal  # for each 1,000 km if it has a scenario; else for one tyre
    gate_kgco2e: Decimal
    at_electric_efficiency: Decimal | None
    comparison_group: str | None  # its terms alone; `group` adds its size and load
    readings: list[Reading]

    @property
    def footprints(self) -> tuple[Decimal, Decimal]:
        return self.footprint, self.gate_kgco2e

    @property
    def stage_list(self) -> list[PublicStage]:
        present = ((key, self.stages[key]) for key in STAGES if key in self.stages)
        return [PublicStage(key, stage.kgco2e, stage.basis) for key, stage in present]

    @cached_property
    def size_and_load(self) -> tuple[str, str] | None:
        marking, load_t = marking_of(self.model_code), self.figures.get("load_capacity_t")
        return (marking.size, plain(load_t)) if marking and load_t else None

    @property
    def group(self) -> str | None:
        """A key that is equal only for tyres that clause 9 compares, whenever they were issued."""
        if self.comparison_group and self.size_and_load:
            return fingerprint(self.comparison_group, *self.size_and_load)
        return None

    def unit(self, t: Messages) -> str:
        return t("tyre.unit.full" if self.scenario else "tyre.unit.gate")

    def kind(self, t: Messages) -> str:
        use = t(f"tyre.scenario.{self.scenario}") if self.scenario else t("tyre.boundary.gate")
        return f"{t(f'tyre.class.{self.tyre_class}')} · {use}"

    def summary(self, t: Messages) -> str:
        tag = f"{t('sample.tag')} · " if self.sample else ""
        return f"{tag}{fixed(self.footprint, 2)} {self.unit(t)} · {self.kind(t)}"


def public_tyre(tyre: Tyre) -> PublicTyre:
    row, assessment = tyre.row, tyre.assessment
    use, edition = assessment.use, assessment.edition
    other = at_electric_efficiency(row, assessment)
    return PublicTyre.of(
        tyre,
        edition=edition.id,
        code=edition.code,
        scenario=use.scenario if use else None,
        fuel=fuel_of(row, edition) if use and use.scenario != "bev" else None,
        life_km=use.life_km if use else None,
        life_measured=bool(use and row.life_km),
        stages={
            key: Stage(kgco2e=stage.kgco2e, basis="modelled" if key == "use" else basis_of(stage))
            for key, stage in assessment.ledger.stages.items()
        },
        omissions=assessment.ledger.omissions,
        footprint=assessment.footprint,
        gate_kgco2e=assessment.gate_kgco2e,
        at_electric_efficiency=other and rounded(other, edition.places.footprint),
        comparison_group=comparison_terms(row, assessment),
        readings=readings_used(assessment),
    )
