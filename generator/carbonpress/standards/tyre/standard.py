"""The tyre standard as the commands see it: its hooks, and what `score` and `explain` print."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import fixed, plain
from carbonpress.core.ledger import Ledger, PartFootprint, words
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.analysis import Coverage
from carbonpress.standards.common.products.product import Submission, Unchanged
from carbonpress.standards.common.products.standard import ProductStandard
from carbonpress.standards.common.stages import Vocabulary, readings_step, source_step, stage_step
from carbonpress.standards.common.tracing import Outcome, OutcomeFigure
from carbonpress.standards.common.wording import name_of_key, say
from carbonpress.standards.protocol import Press, Step
from carbonpress.standards.tyre.analysis import coverage_of, readings_used
from carbonpress.standards.tyre.edition import EDITIONS, STAGES
from carbonpress.standards.tyre.forms import TyreLine, TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment, Tyre, evaluate, review
from carbonpress.standards.tyre.method.formulas import Symbol
from carbonpress.standards.tyre.views.pages import PublicTyre, pages, public_tyre, round_summary

_CLAUSES = {
    "materials": words("formulas", first=2, last=4),
    "transport": words("formulas", first=5, last=6),
    "production": words("formula", number=7),
    "use": words("formulas", first=8, last=18),
    "disposal": words("formula", number=19),
}
_NAMES = Vocabulary(_CLAUSES, "tyre.stage", "tyre.omission")
_IN_JSON = ("id", "maker", "model_code", "tyre_class", "scenario", "edition", "rated_on", "life_km")


class Tyres(ProductStandard[Submission[TyreRow], Assessment, PublicTyre]):
    key, label, json_member, editions = "tyre", "T/CECA-G 0332", "tyres", EDITIONS
    row_type, public_type = TyreRow, PublicTyre
    tables, sheet_titles = {"inventory": TyreLine}, {"row": "轮胎", "inventory": "轮胎清单"}
    patterns = {"report_no": "TYRE-R-{year}-{code}"}  # noqa: RUF012
    headers = ("id", "model", "scenario", *STAGES, "gate", "per_1000km")
    not_compared, identity = ("readings",), ("maker", "name", "model_code")

    evaluate, public = staticmethod(evaluate), staticmethod(public_tyre)
    pages, round_summary = staticmethod(pages), staticmethod(round_summary)
    review = staticmethod(review)

    def coverage(self, product: Tyre, _: Ledger) -> Coverage:
        return coverage_of(product.assessment)

    def ledger_outcome(self, _: object, assessment: Assessment) -> Outcome:
        places = assessment.edition.places
        gate, footprint = assessment.gate_kgco2e, assessment.footprint
        results = [OutcomeFigure("gate", gate, "kgCO₂e", places.emissions, is_headline=True)]
        if assessment.use:
            whole = OutcomeFigure("all_stages", assessment.kgco2e, "kgCO₂e", places.emissions)
            result = OutcomeFigure("footprint", footprint, "kgCO₂e/1000 km", places.footprint)
            results += [whole, result._replace(is_headline=True)]
        omitted = [f"tyre.omission.{omission}" for omission in assessment.ledger.omissions]
        return Outcome(results, "tyre.stage", omitted)

    def document(self, kind: str, product: Tyre, press: Press) -> Document | None:
        from carbonpress.standards.tyre.views.report import report_document  # not for `score`

        return report_document(product, press) if kind == "report" else None

    def result_as_worded(self, attachment: Mapping[str, Any]) -> list[str]:
        places = {"kgco2e_per_1000km": 2, "cradle_to_gate_kgco2e": 3}
        return [fixed(Decimal(text), places[name]) for name, text in attachment["result"].items()]

    def explain(self, tyre: Tyre, t: Messages) -> Step:
        row, assessment, ledger = tyre.row, tyre.assessment, tyre.assessment.ledger
        stages = [stage_step(key, ledger, _NAMES, t) for key in ledger.stages]
        steps = [source_step(tyre.place, t)]
        if use := assessment.use:
            result = t("explain.tyre.footprint", kg=assessment.footprint, km=use.life_km)
            symbols = [_symbol(name, symbol, t) for name, symbol in use.symbols.items()]
            steps += [Step(result, stages), Step(t("explain.tyre.symbols"), symbols)]
        steps.append(Step(t("explain.tyre.gate", kg=assessment.gate_kgco2e), () if use else stages))
        steps.append(readings_step(readings_used(assessment), t))
        name, kind = f"{row.maker} {row.name}", name_of_key("tyre.class", row.tyre_class, t)
        code = assessment.edition.code
        return Step(t("explain.heading", id=tyre.id, name=name, kind=kind, basis=code), steps)

    def as_json(self, product: PublicTyre) -> dict[str, object]:
        return {
            **{name: getattr(product, name) for name in _IN_JSON},
            "model": product.name,
            "stages_kgco2e": product.stages_kgco2e,
            "cradle_to_gate_kgco2e": product.gate_kgco2e,
            "kgco2e_per_1000km": product.footprint if product.scenario else None,
            "omissions": product.omissions,
            "comparison_group": product.group,
        }

    def as_cells(self, product: PublicTyre, t: Messages) -> Sequence[str]:
        scenario = product.scenario and name_of_key("tyre.scenario", product.scenario, t)
        return [
            *(product.id, product.name, scenario or "—"),
            *("—" if kg is None else str(kg) for kg in product.stages_kgco2e.values()),
            str(product.gate_kgco2e),
            str(product.footprint) if product.scenario else "—",
        ]

    def part(self, result: Tyre | Unchanged[Submission[TyreRow]]) -> PartFootprint:
        row, tyre = result.row, self.public_of(result)
        source = words("named_tyre", name=row.name, id=result.id, code=tyre.code)
        fits_cars = row.tyre_class != "heavy"
        return PartFootprint(tyre.gate_kgco2e, source, row.sample, row.draft, fits_cars)


def _symbol(name: str, symbol: Symbol, t: Messages) -> Step:
    source = say(symbol.source, messages())  # as in the report, like the ledger's lines
    return Step(f"{name_of_key('tyre.fact', name, t)} {plain(symbol.value)}  [{source}]")
