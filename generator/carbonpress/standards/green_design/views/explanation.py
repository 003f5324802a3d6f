"""From a verdict down to each item, and to activity × factor, for `explain`."""

from carbonpress.core.decimals import plain
from carbonpress.core.ledger import Text, words
from carbonpress.core.phrases import bilingual
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.stages import Vocabulary, readings_step, source_step, stage_step
from carbonpress.standards.green_design.forms import MATERIAL_LISTS
from carbonpress.standards.green_design.views.pages import Car, WordedItem, public_car, worded_items
from carbonpress.standards.protocol import Step

_CLAUSES: dict[str, Text] = {
    **dict.fromkeys((*MATERIAL_LISTS, "transport"), "C.3.2.4"),
    **dict.fromkeys(("production", "battery_production", "emission", "waste"), "C.3.2.5"),
    "electricity": words("annex_table", annex="A", number="A.10"),
    "replacement": words("annex_table", annex="A", number="A.11"),
    "leak": "C.3.2.6",
}
_NAMES = Vocabulary(_CLAUSES, "green.stage")


def explanation(car: Car, t: Messages) -> Step:
    public, assessment, row = public_car(car), car.assessment, car.row
    items = worded_items(public, t).values()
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
    heading = t("explain.green.heading", id=car.id, name=public.title, verdict=public.headline(t))
    return Step(heading, steps)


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
    text = t("explain.semicolon").join(str(part) for part in said if part).replace("\u00a0", " ")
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
        whole = t("explain.green.sum", kg=life.kgco2e, km=life.edition.life.km, grams=life.g_per_km)
        whole += t("explain.green.incomplete") if life.gaps else ""
        places = (entry.origin.place.phrase.said(t.language) for entry in life.unsourced)
        return [
            Step(whole, stages),
            *(Step(t("explain.green.unsourced", place=place)) for place in places),
        ]
    return []
