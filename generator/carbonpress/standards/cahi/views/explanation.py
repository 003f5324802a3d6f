"""How a car's result follows from its inputs, for `explain` and for the ledger's workbook."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from carbonpress.core.decimals import ZERO, fixed, plain, total
from carbonpress.core.ledger import Line, Text, clause, words
from carbonpress.core.problems import joined
from carbonpress.core.workings import Label, as_input, by_formula
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.analysis.next_star import Lever, levers, points_to_next_star
from carbonpress.standards.cahi.analysis.readings import readings_used
from carbonpress.standards.cahi.forms import LOG_COLUMNS, VehicleSubmission
from carbonpress.standards.cahi.items import FOOTPRINT, TESTED_RANGE, loss_columns
from carbonpress.standards.cahi.method.evaluate import Assessment, Gauge, ItemScore, Vehicle
from carbonpress.standards.cahi.terms import END_OF_LIFE, PART_SCORES, SCORED_STAGES
from carbonpress.standards.common.analysis import cradle_to_gate_kgco2e
from carbonpress.standards.common.stages import Vocabulary, readings_step, source_step, stage_step
from carbonpress.standards.common.tracing import Outcome, OutcomeFigure
from carbonpress.standards.common.wording import column_name, name_of_key
from carbonpress.standards.protocol import Step

_CLAUSES: dict[str, Text] = {
    "acquisition": "A.3–A.5",
    "processing": "A.6",
    "inbound": "A.7",
    "production": "A.8",
    "distribution": "A.9",
    "energy_supply": "A.11, A.13, A.16",
    "exhaust": "A.14, A.17",
    "maintenance": "A.18",
    "scrapping": words("annex_table", annex="AD", number=6),
    "recycling": words("annex_table", annex="AD", number=7),
}
_NAMES = Vocabulary(_CLAUSES)
_PER_KM = "gCO₂e/km"


def explanation(vehicle: Vehicle, t: Messages) -> Step:
    row, assessment, ledger = vehicle.row, vehicle.assessment, vehicle.assessment.ledger
    logs = [
        Step(t("explain.cahi.log", name=_column(figure, vehicle, t), file=file))
        for name, figure in LOG_COLUMNS.items()
        if (file := getattr(row, name))
    ]
    steps = [source_step(vehicle.place, t, logs), _rating(vehicle, t)]
    if gap := points_to_next_star(assessment.total_score, assessment.edition):
        ways = [_lever(lever, vehicle, t) for lever in levers(row, assessment)]
        steps.append(Step(t("explain.cahi.ways" if ways else "explain.cahi.gap", gap=gap), ways))
    if ledger and END_OF_LIFE in ledger.stages:
        steps.append(stage_step(END_OF_LIFE, ledger, _NAMES, t))
    steps.append(readings_step(readings_used(row, assessment), t))
    name, kind = f"{row.maker} {row.name}", name_of_key("powertrain", row.powertrain, t)
    edition = t("explain.cahi.edition", id=assessment.edition.id)
    return Step(t("explain.heading", id=vehicle.id, name=name, kind=kind, basis=edition), steps)


def _column(name: str, vehicle: Vehicle, t: Messages) -> str:
    return column_name(type(vehicle.row), name).said(t.language)


def _lever(lever: Lever, vehicle: Vehicle, t: Messages) -> Step:
    now = f"{_column(lever.name, vehicle, t)} {lever.now}"
    if lever.needed is None:
        return Step(t("explain.cahi.not_enough", now=now))
    return Step(f"{now} → {lever.needed} ({lever.change:+f})")


def _rating(vehicle: Vehicle, t: Messages) -> Step:
    assessment, stars = vehicle.assessment, vehicle.assessment.edition.stars
    if vehicle.row.is_private and assessment.g_per_km is not None:
        return _footprint(vehicle, t)
    items = [_item(item, vehicle, t) for item in assessment.items]
    if assessment.stars is None:
        missing = joined(map(assessment.edition.item_named, assessment.missing))
        return Step(t("explain.cahi.unrated", missing=missing.said(t.language)), items)
    total = t("explain.cahi.total", score=assessment.total_score)
    if assessment.is_complete:
        scores = ((item.score or ZERO, item.weight_pct) for item in assessment.items)
        parts = (f"{plain(score, 4)} × {weight}%" for score, weight in scores)
        total = f"{total} = {' + '.join(parts)}"
    else:
        total = t("explain.as_given", figure=total)
    bands = t("site.comma").join(
        t("explain.cahi.band", n=n, least=least)
        for n, least in enumerate(stars.thresholds, start=2)
    )
    heading = t("explain.cahi.stars", n=assessment.stars, clause=stars.clause, bands=bands)
    return Step(heading, [Step(total, items)])


def _item(item: ItemScore, vehicle: Vehicle, t: Messages) -> Step:
    steps = [_gauge(gauge, vehicle, t) for gauge in item.gauges]
    edition, minutes = vehicle.assessment.edition, vehicle.row.warmup_min
    name = edition.item_named(item.item).said(t.language)
    if item.score is None:
        return Step(f"{name} {t('score.missing')}", steps)
    figure = f"{name} {fixed(item.score, 2)}"
    if item.given:
        return Step(t("explain.as_given", figure=figure), steps)
    if edition.items[item.item].warmup_penalty:
        key = "explain.cahi.no_warmup" if minutes is None else "explain.cahi.warmup"
        steps.append(Step(t(key, minutes=minutes, points=item.penalty)))
    return Step(t("explain.cahi.mean", figure=figure) if len(item.gauges) > 1 else figure, steps)


def _gauge(gauge: Gauge, vehicle: Vehicle, t: Messages) -> Step:
    row = vehicle.row
    if gauge.value is None:
        part = PART_SCORES.get(gauge.indicator)
        if part and (score := row.figure(part)) is not None:
            return Step(t("explain.as_given", figure=f"{_column(part, vehicle, t)} {score}"))
        return Step(t("explain.cahi.unknown", name=_column(gauge.indicator, vehicle, t)))
    text = f"{_column(gauge.indicator, vehicle, t)} {gauge.value}"
    if gauge.scale and gauge.score is not None:
        scale = "; ".join(f"{value} → {score}" for value, score in gauge.scale.rows)
        points, table = fixed(gauge.score, 2), gauge.scale.clause
        text = t("explain.cahi.scores", figure=text, score=points, clause=table, scale=scale)
    if gauge.indicator == FOOTPRINT:
        return Step(text, [_footprint(vehicle, t)])
    if gauge.indicator not in TESTED_RANGE:
        return Step(text, [])
    ranges = {name: row.figure(name) for name in loss_columns(gauge.indicator, row.group)}
    return Step(text, [Step(f"{_column(n, vehicle, t)} {km}") for n, km in ranges.items() if km])


def _footprint(vehicle: Vehicle, t: Messages) -> Step:
    assessment, ledger = vehicle.assessment, vehicle.assessment.ledger
    if ledger is None:
        return Step(t("explain.cahi.one_figure", grams=assessment.g_per_km))
    stages = [stage_step(key, ledger, _NAMES, t) for key in SCORED_STAGES]
    km = assessment.edition.lifetime.km
    return Step(t("explain.cahi.footprint", grams=assessment.g_per_km, km=km), stages)


def ledger_outcome(vehicle: VehicleSubmission, assessment: Assessment) -> Outcome:
    ledger, g_per_km, places = assessment.ledger, assessment.g_per_km, assessment.edition.places
    assert ledger
    assert g_per_km is not None
    scored = total(ledger.stages[stage].kgco2e for stage in SCORED_STAGES)
    results = [
        OutcomeFigure("gate", cradle_to_gate_kgco2e(ledger), "kgCO₂e", places.emissions),
        OutcomeFigure("scored_stages", scored, "kgCO₂e", places.emissions),
        OutcomeFigure("footprint", g_per_km, _PER_KM, places.footprint, is_headline=True),
        *(() if vehicle.row.is_private else _carbon_score(vehicle, assessment)),
    ]
    omitted = [f"omission.{omission}" for omission in ledger.omissions]
    return Outcome(results, "stage", omitted, _has_no_recycled_share)


def _has_no_recycled_share(line: Line) -> bool:
    is_material = line.term == "acquisition" and line.kind not in ("pack", "verified_part")
    return is_material and not (line.activity.provenance == "inventory" and line.activity.measures)


def _carbon_score(vehicle: VehicleSubmission, assessment: Assessment) -> Iterator[OutcomeFigure]:
    """Write `scale_at` and `score_at` as formulas, since tracing cannot see their choices."""
    gauge = assessment.carbon.gauges[0]
    mass, edition = vehicle.row.curb_mass_kg, assessment.edition
    if not (gauge.scale and mass) or gauge.value is None or gauge.score is None:
        return
    rules, points = edition.groups[vehicle.row.group].carbon, []
    table = clause(rules.clause)
    yield OutcomeFigure("scored_footprint", gauge.value, _PER_KM, edition.places.scored_footprint)
    over = ">=" if edition.rulings.heavy_boundary == "fixed" else ">"
    form = f"IF({{0}}<={{1}},{{2}},IF({{0}}{over}{{3}},{{4}},{{5}}))"
    for band, (g_per_km, score) in zip(rules.bands, gauge.scale.points, strict=True):
        light, reference, heavy = (
            as_input(getattr(band, name), Label(name, str(band.score), _PER_KM, table))
            for name in ("light", "reference", "heavy")
        )
        sloped = rules.slope * (mass - rules.reference_kg) + reference
        cases = (rules.light_kg, light, rules.heavy_kg, heavy, sloped)
        point = by_formula(g_per_km, form, mass, *cases)
        points.append((point, score))
        yield OutcomeFigure("band", point, _PER_KM, 3, str(score))
    score = points[0][1]
    for (low, low_score), (high, high_score) in pairwise(points):
        along = (gauge.value - low) / (high - low)
        within = by_formula(min(max(along, ZERO), Decimal(1)), "MEDIAN(0,{},1)", along)
        score -= (low_score - high_score) * within
    score = by_formula(gauge.score, "{}", score)
    yield OutcomeFigure("carbon_score", score, "", 2, is_headline=True)
