"""The tyre standard as the workflows see it."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from carbonpress.core.decimals import fixed
from carbonpress.core.ledger import PartFootprint
from carbonpress.core.problems import Problems
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document, Translation
from carbonpress.standards.common.product_standard import ProductStandard
from carbonpress.standards.common.products import Submission
from carbonpress.standards.protocol import Press, Step
from carbonpress.standards.tyre.edition import STAGES, Edition, current_edition
from carbonpress.standards.tyre.forms import Entry, TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment, evaluate
from carbonpress.standards.tyre.views.explanation import explanation
from carbonpress.standards.tyre.views.pages import tyre_pages
from carbonpress.standards.tyre.views.public import PublicTyre, Tyre, public_tyre
from carbonpress.standards.tyre.views.report import report_document


class Tyres(ProductStandard[TyreRow, Assessment, PublicTyre]):
    key, label, json_member = "tyre", "T/CECA-G 0332", "tyres"
    row_type, public_type = TyreRow, PublicTyre
    tables = {"inventory": Entry}  # noqa: RUF012
    sheet_titles = {"row": "轮胎", "inventory": "轮胎清单"}  # noqa: RUF012
    number_patterns = {"report_no": "TYRE-R-{year}-{code}"}  # noqa: RUF012
    headers = ("id", "model", "scenario", *STAGES, "gate", "per 1,000 km")

    def edition(self) -> Edition:
        return current_edition()

    def evaluate(
        self, submission: Submission[TyreRow], edition: Edition, problems: Problems
    ) -> Assessment | None:
        return evaluate(submission, edition, problems)

    def public(self, product: Tyre) -> PublicTyre:
        return public_tyre(product)

    def report(self, product: Tyre, press: Press) -> Document:
        attachment = None if press.previews else self.attachment("report", product)
        return report_document(product, press, attachment)

    def translation(self, products: Sequence[PublicTyre], press: Press, t: Messages) -> Translation:
        return tyre_pages(products, t)

    def explain(self, result: Tyre) -> Step:
        return explanation(result)

    def printed(self, result: Mapping[str, str]) -> list[str]:
        places = {"kgco2e_per_1000km": 2, "cradle_to_gate_kgco2e": 3}
        return [fixed(Decimal(value), places[name]) for name, value in result.items()]

    def as_json(self, product: PublicTyre) -> dict[str, object]:
        names = (
            "id",
            "maker",
            "model_code",
            "tyre_class",
            "scenario",
            "edition",
            "rated_on",
            "life_km",
        )
        stages = {s.key: s.kgco2e for s in product.stage_list if s.basis != "omitted"}
        return {
            **{name: getattr(product, name) for name in names},
            "model": product.name,
            "stages_kgco2e": {key: stages.get(key) for key in STAGES},
            "cradle_to_gate_kgco2e": product.gate_kgco2e,
            "kgco2e_per_1000km": product.footprint if product.scenario else None,
            "omissions": product.omissions,
            "comparison_group": product.comparison_group,
        }

    def as_cells(self, product: PublicTyre) -> Sequence[str]:
        stages = {s.key: str(s.kgco2e) for s in product.stage_list if s.basis != "omitted"}
        return [
            *(product.id, product.name, product.scenario or "—"),
            *(stages.get(key, "—") for key in STAGES),
            str(product.gate_kgco2e),
            str(product.footprint) if product.scenario else "—",
        ]

    def part(self, result: Tyre) -> PartFootprint:
        row, assessment = result.row, result.assessment
        source = f"{row.name}（{result.id}）摇篮到大门碳足迹，依据 {assessment.edition.code}"
        return PartFootprint(
            assessment.gate_kgco2e, source, row.sample, row.draft, row.tyre_class != "heavy"
        )
