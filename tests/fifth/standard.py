"""A made-up standard for wiper blades: all that a new standard has to supply."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from carbonpress.core.decimals import rounded
from carbonpress.core.editions import BaseEdition, BuiltIn
from carbonpress.intake.columns import column, public
from carbonpress.intake.numbers import Number
from carbonpress.intake.values import Text, prose
from carbonpress.publishing.pages import Page, Translation
from carbonpress.standards.common.documents import report_of
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.common.products.standard import ProductStandard
from carbonpress.standards.protocol import Step


class Edition(BaseEdition):
    factor_sections = ("kgco2e_per_kg",)

    kgco2e_per_kg: Decimal
    places: int


@dataclass(kw_only=True)
class WiperRow(ProductRow):
    mass_kg: Decimal = public("质量", Number("kg"), required=True)
    colour: str | None = public("颜色", Text())
    recipe: str | None = column("配方", prose)
    rubber_from: str | None = column("胶条供应商", Text(), secret="supplier")


@dataclass(frozen=True)
class Assessment:
    edition: Edition
    kgco2e: Decimal
    ledger = None

    @property
    def outcome(self):
        return {"kgco2e": self.kgco2e}


class PublicWiper(Published):
    folder: ClassVar[str] = "wipers"

    kgco2e: Decimal

    def summary(self, t):
        return t("wiper.summary", kgco2e=self.kgco2e)


class Wipers(ProductStandard):
    key, label, json_member = "wiper", "W-1", "wipers"
    editions = BuiltIn(Edition, __file__, default="w1")
    row_type, public_type = WiperRow, PublicWiper
    sheet_titles = {"row": "雨刮片"}  # noqa: RUF012
    patterns = {"report_no": "W-{id}"}  # noqa: RUF012
    headers = ("id", "total")

    def evaluate(self, submission, edition, problems):
        exact = submission.row.mass_kg * edition.kgco2e_per_kg
        return Assessment(edition, rounded(exact, edition.places))

    def public(self, product):
        return PublicWiper.of(product, kgco2e=product.assessment.kgco2e)

    def pages(self, wipers, press, t):
        return Translation([Page(w.address, "wiper.html", w.title, {"wiper": w}) for w in wipers])

    def document(self, kind, product, press):
        report = report_of(product, "wiper/report", press, wiper=self.public(product))
        return report if kind == "report" else None

    def result_as_worded(self, attachment):
        return [attachment["result"]["kgco2e"]]

    def explain(self, result, t):
        return Step(self.public(result).summary(t))

    def as_json(self, product):
        return {"id": product.id, "kgco2e": product.kgco2e}

    def as_cells(self, product, t):
        return [product.id, str(product.kgco2e)]
