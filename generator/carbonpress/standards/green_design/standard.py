"""Green design as the commands see it: what `score`, `explain` and `template` give."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from carbonpress.core.decimals import plain
from carbonpress.core.ledger import Text, words
from carbonpress.core.problems import bilingual
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.common.products.standard import ProductStandard
from carbonpress.standards.common.stages import Vocabulary, readings_step, source_step, stage_step
from carbonpress.standards.common.tracing import Outcome, OutcomeFigure
from carbonpress.standards.green_design import forms, views
from carbonpress.standards.green_design.edition import EDITIONS, STAGES, Edition
from carbonpress.standards.green_design.method import evaluate as method
from carbonpress.standards.green_design.method.evaluate import Assessment, Verdict
from carbonpress.standards.green_design.views import Car, PublicCar, WordedItem
from carbonpress.standards.protocol import Step

_CLAUSES: dict[str, Text] = {
    **dict.fromkeys((*forms.MATERIAL_LISTS, "transport"), "C.3.2.4"),
    **dict.fromkeys(("production", "battery_production", "emission", "waste"), "C.3.2.5"),
    "electricity": words("annex_table", annex="A", number="A.10"),
    "replacement": words("annex_table", annex="A", number="A.11"),
    "leak": "C.3.2.6",
}
_NAMES = Vocabulary(_CLAUSES, "green.stage")
_OF_A_CAR = ("id", "maker", "model_code", "body", "size_class", "edition", "rated_on", "verdict")
_OF_AN_ITEM = (
    *("verdict", "value", "answer", "bound", "limit", "margin"),
    *("base_value", "change", "trend", "lacks"),
)
_KEYS_IN_A_CELL = 3
_Rows = Iterator[tuple[str | None, ...]]


class GreenDesign(ProductStandard[forms.Car, Assessment, PublicCar]):
    key, label, json_member, editions = "green-design", "绿色设计 Green design", "cars", EDITIONS
    row_type, public_type = forms.CarRow, PublicCar
    tables, sheet_titles = forms.TABLES, forms.SHEET_TITLES
    patterns = {"certificate_no": "GD-C-{year}-{code}", "report_no": "GD-R-{year}-{code}"}  # noqa: RUF012
    headers = ("id", "model", "class", "g_per_km", "limit", "verdict", "failed", "lacking")
    not_compared = ("readings", "criteria", "part_names", "standard")

    evaluate, review = staticmethod(method.evaluate), staticmethod(method.review)
    cautious_case = staticmethod(method.cautious_case)
    public, pages = staticmethod(views.public_car), staticmethod(views.car_pages)
    document, round_summary = staticmethod(views.document), staticmethod(views.round_summary)

    def earns_certificate(self, assessment: Assessment) -> bool:
        return assessment.verdict == "pass"

    def ledger_outcome(self, _: object, assessment: Assessment) -> Outcome:
        life, places = assessment.life, assessment.edition.places
        assert life
        whole = OutcomeFigure("all_stages", life.ledger.kgco2e, "kgCO₂e", places.emissions)
        footprint = OutcomeFigure("footprint", life.g_per_km, "gCO₂e/km", places.g_per_km)
        results = [whole, footprint._replace(is_headline=True)]
        return Outcome(results, "green.stage", [f"green.lack.{gap}" for gap in life.gaps])

    def result_as_worded(self, attachment: Mapping[str, Any]) -> list[str]:
        t, result = messages(), attachment["result"]
        verdict = t("green.headline", verdict=t(f"green.verdict.{result['verdict']}"))
        return [verdict, *filter(None, [result.get("g_per_km")])]

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        """List what the standard asks about in the blank tables of checks and of parts."""
        blanks = dict(super().blank_forms())
        for name, rows in (("checks", _blank_checks), ("parts", _blank_parts)):
            blanks[f"{self.key}-{name}"] = partial(_with_rows, blanks[f"{self.key}-{name}"], rows)
        return blanks

    def explain(self, car: Car, t: Messages) -> Step:
        public, assessment, row = views.public_car(car), car.assessment, car.row
        items = views.worded_items(public, t).values()
        steps = [source_step(car.place, t)]
        for verdict in ("fail", "not_determined"):
            if names := [name.said(t.language) for name in public.names(verdict)]:
                steps.append(Step(t(f"explain.green.{verdict}", items=t("site.comma").join(names))))
        size = t(f"green.fits.{public.class_fits}", size=public.size_class)
        size += f" {t('green.stricter', other=public.rather_than)}" if public.rather_than else ""
        size = t("explain.green.size", size=size, length=row.length_mm, wheelbase=row.wheelbase_mm)
        steps.append(Step(size))
        for group in dict.fromkeys(item.criterion.group for item in items):
            own = [_item(item, car, t) for item in items if item.criterion.group == group]
            steps.append(Step(t(f"green.group.{group}"), own))
        steps.append(readings_step(assessment.readings, t))
        name, headline = public.title, public.headline(t)
        return Step(t("explain.green.heading", id=car.id, name=name, verdict=headline), steps)

    def as_json(self, product: PublicCar) -> dict[str, object]:
        stages = {stage.key: stage.kgco2e for stage in product.stages}
        return {
            **{name: getattr(product, name) for name in _OF_A_CAR},
            "model": product.name,
            "failed": product.keys("fail"),
            "missing": product.keys("not_determined"),
            "stages_kgco2e": {key: stages.get(key) for key in STAGES},
            "g_per_km": product.life_cycle.value if stages else None,
            "items": {
                key: {name: getattr(item, name) for name in _OF_AN_ITEM}
                for key, item in product.items.items()
            },
        }

    def as_cells(self, product: PublicCar, t: Messages) -> Sequence[str]:
        life_cycle = product.life_cycle
        return [
            *(product.id, product.name, product.size_class),
            str(life_cycle.value) if product.stages else "—",
            str(life_cycle.limit),
            t(f"score.verdicts.{product.verdict}"),
            *(_first_names(product, verdict, t) for verdict in ("fail", "not_determined")),
        ]


def _item(worded: WordedItem, car: Car, t: Messages) -> Step:
    item, evidence = worded.item, car.assessment.answers[worded.item.key].evidence
    name = bilingual(item.key, worded.criterion.name).said(t.language)
    result = worded.result and f"{worded.result} {worded.criterion.unit}".strip()
    said = (
        t("explain.pair", name=name, text=t(f"green.state.{item.verdict}").lower()),
        result or t("explain.green.no_result"),
        item.limit and t("explain.green.limit", limit=worded.asks),
        worded.margin and t("explain.green.margin", margin=worded.margin),
        worded.trend and t("explain.green.trend", base=worded.base, trend=worded.trend),
        worded.lacks and t("explain.green.lacks", what=worded.lacks),
    )
    text = t("doc.separator.sources").join(map(str, filter(None, said))).replace("\u00a0", " ")
    text += t("explain.green.evidence", evidence=evidence) if evidence else ""
    return Step(text, _workings(item.key, car, t))


def _workings(key: str, car: Car, t: Messages) -> list[Step]:
    assessment, mass = car.assessment, car.row.curb_mass_kg
    if key == "electricity":
        band = assessment.edition.electricity.band(mass)
        return [Step(t("explain.green.band", kg=plain(mass), **vars(band)))]
    if survey := assessment.surveys.get(key):
        text = t(f"explain.green.{key}", met=survey.compliant, n=survey.counted)
        if missing := [part for part, state in survey.states.items() if state == "missing"]:
            text += t("explain.green.unanswered", parts=t("site.comma").join(missing))
        return [Step(text)]
    if key == "life_cycle" and (life := assessment.life):
        stages = [stage_step(stage, life.ledger, _NAMES, t) for stage in life.stages]
        kg, km = life.ledger.kgco2e, life.edition.life.km
        whole = t("explain.green.sum", kg=kg, km=km, grams=life.g_per_km)
        whole += t("explain.green.incomplete") if life.gaps else ""
        places = (entry.origin.place.phrase.said(t.language) for entry in life.unsourced)
        unsourced = (Step(t("explain.green.unsourced", place=place)) for place in places)
        return [Step(whole, stages), *unsourced]
    return []


def _first_names(car: PublicCar, verdict: Verdict, t: Messages) -> str:
    names = [name.said(t.language) for name in car.names(verdict)]
    first, rest = " ".join(names[:_KEYS_IN_A_CELL]), len(names[_KEYS_IN_A_CELL:])
    return t("score.and_more", first=first, n=rest) if rest else first or "—"


def _with_rows(blank: Callable[[], Any], rows: Callable[[Edition, Messages], _Rows]) -> Any:
    """Add rows to a blank workbook. Each one's last cell is a hint, in the column for notes."""
    book, added = blank(), list(rows(EDITIONS.load(), messages()))
    sheet = book.worksheets[0]
    for row in added:
        sheet.append(row)
    sheet.column_dimensions["A"].width = 36
    sheet.column_dimensions[sheet.cell(1, len(added[0])).column_letter].width = 70
    return book


def _blank_checks(edition: Edition, t: Messages) -> _Rows:
    for key, criterion in edition.criteria.items():
        asks = criterion.asks and t("form_hint.answer", asks=criterion.asks.zh)
        usual = asks or t("form_hint.figure", by=criterion.method)
        hint = t.catalogue.get(f"form_hint.{key}", usual)
        yield criterion.name, criterion.unit or None, None, None, None, hint


def _blank_parts(edition: Edition, t: Messages) -> _Rows:
    for part in edition.high_risk_parts.rows.values():
        yield part.name, None, None, t("form_hint.annex_a")
    for part in edition.exempt_parts.rows.values():
        other = t("form_hint.substitute", part=part.substitute) if part.substitute else ""
        yield part.name, part.material, None, t("form_hint.annex_b") + other
