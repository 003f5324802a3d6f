"""A vehicle's page."""

from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import (
    GRAMS_PER_KG,
    HUNDRED,
    KG_PER_TONNE,
    fixed,
    percent,
    plain,
    rounded,
)
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page, Subject
from carbonpress.standards.cahi.analysis.next_star import points_to_next_star
from carbonpress.standards.cahi.items import FOOTPRINT, TESTED_RANGE, loss_columns
from carbonpress.standards.cahi.method.scoring import Gauge
from carbonpress.standards.cahi.views.charts import Ruler, lifetime_chart, ruler, trace_chart
from carbonpress.standards.cahi.views.lists import FINDER
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import Family, Standing, class_link
from carbonpress.standards.cahi.views.sharing import badge_name, embed_code, linked_data
from carbonpress.standards.cahi.views.tools import spread_of
from carbonpress.standards.common.stages import stage_bars
from carbonpress.standards.protocol import Press


class Merits(NamedTuple):
    strengths: list[str]
    weaknesses: list[str]
    note: str


def merits_of(vehicle: PublicVehicle, t: Messages) -> Merits:
    """Compare each item's score with the totals that five stars and three stars need."""
    edition = vehicle.edition
    _, weak, _, strong = edition.stars.thresholds
    scored = [(score, key) for key, score in vehicle.scores.items() if score is not None]

    def said(score: Decimal, key: str, side: str) -> str:
        item = edition.items[key]
        own = item.strength if side == "strong" else item.weakness
        words = own.said(t.language) if own else t(f"merits.{side}", item=vehicle.item_name(key, t))
        return t("merits.scored", words=words, score=score)

    best = sorted(scored, reverse=True)
    strengths = [said(score, key, "strong") for score, key in best if score >= strong]
    weaknesses = [said(score, key, "weak") for score, key in reversed(best) if score < weak]
    if any(item.penalty for item in vehicle.items):
        weaknesses.append(t("merits.warmup"))
    return Merits(strengths, weaknesses, t("merits.note", strong=strong, weak=weak))


class GaugeView(NamedTuple):
    gauge: Gauge
    ruler: Ruler | None
    meaning: str | None


def vehicle_page(
    vehicle: PublicVehicle, standing: Standing, family: Family, press: Press, t: Messages
) -> Page:
    def details() -> dict[str, object]:
        return {
            "vehicle": vehicle,
            "standing": standing,
            "family": family,
            "merits": merits_of(vehicle, t),
            "readings": vehicle.readings,
            "to_next_star": points_to_next_star(vehicle.total_score, vehicle.edition),
            "class_link": class_link(vehicle, t),
            "comparison": _against_full_marks(vehicle, t),
            "items": [
                (item, [_view_of(gauge, vehicle, t) for gauge in item.gauges])
                for item in vehicle.items
            ],
            "stage_chart": stage_bars(vehicle.stages, t) if vehicle.stages else None,
            "lifetime_chart": lifetime_chart(vehicle, t) if vehicle.stages else None,
            "provinces": spread_of(vehicle, press.project.regions, t),
            "traces": [trace_chart(trace) for trace in vehicle.traces],
            "badge_height": badge_name(vehicle, t).height,
            "embed_code": embed_code(vehicle, press, t),
            "linked_data": linked_data(vehicle, summary, press, t),
            "with_pdfs": press.with_pdfs or bool(vehicle.versions),
        }

    summary, title = vehicle.summary(t), vehicle.title_in(t)
    photo, has_card = vehicle.editorial.photo, vehicle.stars and press.with_pdfs
    image = vehicle.card if has_card else photo.address("large") if photo else None
    rating = t("stars.count", n=vehicle.stars) if vehicle.stars else t("stars.unrated")
    subject = Subject(vehicle.id, t("vehicle.as_link", rating=rating))
    address, template = vehicle.address, "cahi/vehicle.html"
    return Page(
        address, template, title, {}, summary, FINDER, image, details=details, subject=subject
    )


def _view_of(gauge: Gauge, vehicle: PublicVehicle, t: Messages) -> GaugeView:
    if gauge.value is None:
        return GaugeView(gauge, None, None)
    meaning = _meaning(gauge.indicator, gauge.shown or gauge.value, vehicle, t)
    return GaugeView(gauge, ruler(gauge.scale, gauge.value, t) if gauge.scale else None, meaning)


def _meaning(indicator: str, value: Decimal, vehicle: PublicVehicle, t: Messages) -> str | None:
    """Say in one plain sentence what an indicator means for an owner."""
    key = f"meaning.{indicator}"
    if meaning := vehicle.edition.indicators[indicator].meaning:
        return meaning.said(t.language).replace("{value}", str(value))
    if indicator == FOOTPRINT:
        km = vehicle.edition.lifetime.km
        return t(key, km=fixed(km, 0), tonnes=fixed(value * km / GRAMS_PER_KG / KG_PER_TONNE, 1))
    if indicator not in TESTED_RANGE:
        return None
    columns = loss_columns(indicator, vehicle.group)
    usual, tested = map(vehicle.figures.get, columns)
    electric = "_electric" if vehicle.group == "phev" else ""
    words = {"when": t(key), "range": t(f"meaning.{columns[0]}{electric}")}
    if value <= 0:
        return t("meaning.no_loss", **words)
    if not (usual and tested):
        return t("meaning.loss_per_100", left=fixed(HUNDRED - value, 0), **words)
    usual, tested = (rounded(km, vehicle.edition.places.range) for km in (usual, tested))
    return t("meaning.loss", usual=usual, left=tested, lost=usual - tested, **words)


def _against_full_marks(vehicle: PublicVehicle, t: Messages) -> str | None:
    gauge = vehicle.carbon.gauges[0]
    if gauge.scale is None or gauge.value is None:
        return None
    line: Decimal = gauge.scale.points[0][0]
    gap = fixed(abs(percent(gauge.value - line, line)), 1)
    side = "level" if gap == "0.0" else "above" if gauge.value > line else "below"
    group = t(f"group.{vehicle.group}.inline")
    return t(f"vehicle.full_marks.{side}", pct=gap, line=plain(line, 2), group=group)
