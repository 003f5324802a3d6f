"""A vehicle's page with its charts, and the badge, label and share card that the page offers."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import islice, pairwise
from operator import attrgetter
from typing import NamedTuple

from markupsafe import Markup

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE, ZERO, fixed, percent, plain, rounded
from carbonpress.core.files import Content
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Place, phrase
from carbonpress.intake.values import folded
from carbonpress.publishing.assets import site_stylesheet
from carbonpress.publishing.charts import Axis, Piece, Segment, Series, Tick, Trends, pct
from carbonpress.publishing.html import render_file
from carbonpress.publishing.messages import LANGUAGES, Messages
from carbonpress.publishing.pages import Document, Page, Section, Subject
from carbonpress.publishing.wrapping import wrapped
from carbonpress.standards.cahi.analysis.next_star import points_to_next_star
from carbonpress.standards.cahi.forms import Trace
from carbonpress.standards.cahi.items import FOOTPRINT, TESTED_RANGE, Scale, loss_columns
from carbonpress.standards.cahi.method.evaluate import Gauge
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle
from carbonpress.standards.cahi.views.ranking import FINDER, has_editions, in_editions
from carbonpress.standards.cahi.views.tools import spread_of
from carbonpress.standards.common.stages import stage_bars, stage_colour
from carbonpress.standards.protocol import Press

_BADGE_ROOM, _BADGE_HEIGHT, _LEADING = 276, 118, 16  # px
_SHADES = ((100, "score-full"), (80, "score-high"), (60, "score-fair"), (1, "score-low"))
_STOPS = 8  # along the distance, at which the interactive chart tells its figures
_GRAMS_PER_TONNE = 1_000_000
_MOST_VERSIONS = 12  # on a page; its maker's list has them all
# Made-up vehicles are ranked apart, so that they never move a real one.
_RANKED_AMONG = attrgetter("group", "edition.id", "sample")
_RANKED_BY: dict[str, Callable[[PublicVehicle], Decimal | None]] = {
    "by_total": lambda vehicle: vehicle.total_score and -vehicle.total_score,
    "by_footprint": lambda vehicle: vehicle.g_per_km,
}


def _badge_name(vehicle: PublicVehicle, t: Messages) -> dict[str, object]:
    """Wrap a name. It is never cut, because its end may be all that tells two trims apart."""
    name = vehicle.dated_name_in(t)
    size = 14 if len(wrapped(name, _BADGE_ROOM / 14)) == 1 else 12
    lines = wrapped(name, _BADGE_ROOM / size)
    added = (len(lines) - 1) * _LEADING
    heights = {"leading": _LEADING, "added": added, "height": _BADGE_HEIGHT + added}
    return {"lines": lines, "size": size, **heights}


def badge(vehicle: PublicVehicle, press: Press, t: Messages, lapse: str | None = None) -> bytes:
    context = {"vehicle": vehicle, "name": _badge_name(vehicle, t), "brand": press.brand}
    context |= {"preview": press.previews, "status": lapse and t(f"status.{lapse}")}
    return render_file("void_badge.svg" if lapse else "badge.svg", t, context)


def label_page(vehicle: PublicVehicle, press: Press, t: Messages) -> Page:
    url = press.addresses.absolute(vehicle.address, t.language)
    title, context = f"{vehicle.name_in(t)} · {t('share.label')}", {"vehicle": vehicle, "url": url}
    return Page(vehicle.label_address, "cahi/label.html", title, context, listed=False)


def _label_alone(vehicle: PublicVehicle, press: Press, t: Messages) -> bytes:
    """Make the label as one file, which needs no site."""
    page = label_page(vehicle, press, t)
    styles = Markup(site_stylesheet(press.brand, t.overrides))
    frame = {"styles": styles, "publisher": press.publisher(t), "preview": press.previews}
    return render_file("label.html", t, {"title": page.title, **page.context, **frame})


def share_card(vehicle: PublicVehicle, press: Press) -> Document:
    def details() -> dict[str, object]:
        return {"photo": vehicle.editorial.photo and vehicle.editorial.photo.picture("small")}

    context = {
        "vehicle": vehicle,
        "url": press.addresses.absolute(vehicle.address),
        "publisher": press.project.settings.publisher,
        "preview": press.previews,
    }
    label, place = phrase("the share card of {name}", name=vehicle.name), Place(vehicle.id)
    return Document(vehicle.card, "card", context, label, place, one_page=True, details=details)


def publicity(vehicle: PublicVehicle, press: Press) -> Section:
    """Make the card, and the badge and label in each language, for the maker's pack."""
    if not vehicle.stars:
        return Section()
    card = replace(share_card(vehicle, press), path=f"{vehicle.slug}.card.png")
    files: dict[str, Content] = {
        f"{vehicle.slug}.{language}.{ending}": make(vehicle, press, press.messages(language))
        for language in LANGUAGES
        for ending, make in (("badge.svg", badge), ("label.html", _label_alone))
    }
    return Section(files=files, documents=[card])


def _linked_data(
    vehicle: PublicVehicle, summary: str, press: Press, t: Messages
) -> dict[str, object]:
    """Describe a car for schema.org, with our review of it if it is rated."""
    car: dict[str, object] = {
        "@context": "https://schema.org",
        "@type": "Car",
        "name": vehicle.name_in(t),
        "description": summary,
        "brand": {"@type": "Brand", "name": vehicle.brand_in(t)},
        "manufacturer": {"@type": "Organization", "name": vehicle.maker_in(t)},
        "fuelType": t(f"powertrain.{vehicle.powertrain}"),
        "url": press.addresses.absolute(vehicle.address, t.language),
    }
    if photo := vehicle.editorial.photo:
        car["image"] = press.addresses.absolute(photo.address("large"))
    if vehicle.stars:
        most = len(vehicle.edition.stars.thresholds) + 1
        car["review"] = {
            "@type": "Review",
            "author": {"@type": "Organization", "name": press.publisher(t)},
            **({"datePublished": vehicle.rated_on.isoformat()} if vehicle.rated_on else {}),
            "reviewRating": {"@type": "Rating", "ratingValue": vehicle.stars, "bestRating": most},
        }
    return car


def _lifetime_chart(vehicle: PublicVehicle, t: Messages) -> Trends:
    """Chart emissions over distance. Only the use stage grows after the first kilometre."""
    driven = [Decimal(stop) / _STOPS for stop in range(_STOPS + 1)]
    bands = []
    for key, kgco2e, basis in vehicle.stages:
        if basis != "omitted":
            tonnes = [kgco2e / KG_PER_TONNE * (share if key == "use" else 1) for share in driven]
            bands.append(Series(t(f"stage.{key}"), tonnes, stage_colour(key)))
    distance = vehicle.edition.lifetime.km / Decimal(t("chart.km_per_unit"))
    title, unit, xs = t("chart.lifetime"), t("chart.distance"), [distance * n for n in driven]
    return Trends(title, unit, "tCO₂e", xs, bands, stacked=True, ends_in_key=False)


class Ruler(NamedTuple):
    """A scoring scale with one measured value placed on it."""

    description: str
    segments: list[Segment]
    values: list[Tick]
    scores: list[Tick]
    marker: str = ""


def _ruler(scale: Scale, value: Decimal, t: Messages) -> Ruler:
    marks = [mark for mark, _ in scale.points]
    margin = (marks[-1] - marks[0]) * Decimal("0.3")
    start, end = marks[0] - (margin if marks[0] else 0), marks[-1] + margin
    # Stretch towards a far value, but never so far that the scale's labels would collide.
    inset = margin / 4
    start = min(start, max(value - inset, start - margin / 2)) if marks[0] else start
    end = max(end, min(value + inset, end + margin / 2))
    value = min(max(value, start + inset / 4), end - inset / 4)
    return _unmarked(scale, start, end, t)._replace(marker=pct(value - start, end - start))


@lru_cache(maxsize=1024)  # most vehicles share theirs
def _unmarked(scale: Scale, start: Decimal, end: Decimal, t: Messages) -> Ruler:
    def tick(label: str, mark: Decimal) -> Tick:
        return Tick(label, pct(mark - start, end - start), "middle" if mark else "start")

    marks, segments, middles = [mark for mark, _ in scale.points], [], []
    for low, high in pairwise([start, *marks, end]):
        if high > low:
            score = scale.score_at((low + high) / 2)
            shade = next((name for least, name in _SHADES if score >= least), "score-none")
            segments.append(Piece(low, high, shade).within(start, end))
            middles.append(((low + high) / 2, score))
    labelled = scale.points if scale.below is None else middles
    scores = [tick(t("unit.points", n=plain(score)), mark) for mark, score in labelled]
    values = [tick(plain(mark, scale.mark_places(2)), mark) for mark in marks]
    rows = (f"{value} → {t('unit.points', n=score)}" for value, score in scale.rows)
    return Ruler(t("chart.scale", points="; ".join(rows)), segments, values, scores)


def _trace_chart(trace: Trace) -> dict[str, object]:
    """Draw a log. Its paths are in a box of `seconds` by 100."""
    seconds = Decimal(len(trace.speed_kmh))
    highest = Decimal(math.ceil(max(v for v in trace.signal if not math.isnan(v))))
    fastest = max(v for v in trace.speed_kmh if not math.isnan(v))
    top = Axis(ZERO, highest, highest / 5).high
    return {
        "indicator": trace.indicator,
        "seconds": seconds,
        "top": top,
        "speed_path": _path(trace.speed_kmh, fastest * 2.5),
        "signal_path": _path(trace.signal, float(top)),
        "windows": trace.windows,
    }


def _path(values: Sequence[float], top: float) -> str:
    points = (f"{x} {100 - v / top * 100:.0f}" for x, v in enumerate(values) if not math.isnan(v))
    return "M" + " ".join(points)


class Others:
    """All the vehicles that stand, among which a page finds its vehicle's ranks and family."""

    def __init__(self, vehicles: Cars) -> None:
        self._has_editions = has_editions(vehicles)
        self._by_id = {vehicle.id: vehicle for vehicle in vehicles}
        self._by_model = grouped(vehicles, _model_of)
        self._by_predecessor = grouped(vehicles, attrgetter("replaces"))
        peers = grouped((car for car in vehicles if not car.is_replaced), _RANKED_AMONG)
        self._figures = {
            (key, name): sorted(figure for figure in map(figure_of, cars) if figure is not None)
            for key, cars in peers.items()
            for name, figure_of in _RANKED_BY.items()
        }

    def standing_of(self, vehicle: PublicVehicle) -> dict[str, object]:
        """A replaced model has no rank, and neither has a vehicle with no other to compare with."""
        standing: dict[str, object] = dict.fromkeys(_RANKED_BY)
        for name, figure_of in _RANKED_BY.items():
            own, figures = figure_of(vehicle), self._figures.get((_RANKED_AMONG(vehicle), name), [])
            if own is not None and len(figures) > 1 and not vehicle.is_replaced:
                standing[name] = {"place": bisect_left(figures, own) + 1, "of": len(figures)}
        return standing | {"has_editions": self._has_editions}

    def family_of(self, vehicle: PublicVehicle) -> dict[str, object]:
        others = (other for other in self._by_model[_model_of(vehicle)] if other is not vehicle)
        versions = in_editions(list(islice(others, _MOST_VERSIONS)))
        return {
            "successors": self._by_predecessor.get(vehicle.id, []),
            "predecessor": self._by_id.get(vehicle.replaces or ""),
            "versions": versions,  # the model's other trims and years
            "has_editions": has_editions([vehicle, *versions]),
        }


def _model_of(vehicle: PublicVehicle) -> tuple[str, str]:
    return vehicle.maker, folded(vehicle.model)


def main_page(vehicle: PublicVehicle, others: Others, press: Press, t: Messages) -> Page:
    def details() -> dict[str, object]:
        return {
            "vehicle": vehicle,
            "standing": others.standing_of(vehicle),
            "family": others.family_of(vehicle),
            "merits": _merits(vehicle, t),
            "to_next_star": points_to_next_star(vehicle.total_score, vehicle.edition),
            "comparison": _against_full_marks(vehicle, t),
            "items": [(item, list(map(drawn, item.gauges))) for item in vehicle.items],
            "stage_chart": stage_bars(vehicle.stages, t) if vehicle.stages else None,
            "lifetime_chart": _lifetime_chart(vehicle, t) if vehicle.stages else None,
            "provinces": spread_of(vehicle, press.project.regions, t),
            "traces": [_trace_chart(trace) for trace in vehicle.traces],
            "badge_height": _badge_name(vehicle, t)["height"],
            "linked_data": _linked_data(vehicle, summary, press, t),
            "with_pdfs": press.with_pdfs or bool(vehicle.versions),
        }

    def drawn(gauge: Gauge) -> tuple[Gauge, Ruler | None, str | None]:
        """Give a gauge with its ruler and its meaning."""
        if gauge.value is None:
            return gauge, None, None
        ruler = _ruler(gauge.scale, gauge.value, t) if gauge.scale else None
        return gauge, ruler, _meaning(gauge.indicator, gauge.shown or gauge.value, vehicle, t)

    summary, title = vehicle.summary(t), vehicle.title_in(t)
    photo, has_card = vehicle.editorial.photo, vehicle.stars and press.with_pdfs
    image = vehicle.card if has_card else photo.address("large") if photo else None
    rating = t("stars.count", n=vehicle.stars) if vehicle.stars else t("stars.unrated")
    subject = Subject(vehicle.id, t("vehicle.as_link", rating=rating))
    page = (vehicle.address, "cahi/vehicle.html", title)
    return Page(*page, {}, summary, FINDER, image, details=details, subject=subject)


def _merits(vehicle: PublicVehicle, t: Messages) -> dict[str, object]:
    """Compare each item's score with the totals that five stars and three stars need."""
    _, weak, _, strong = vehicle.edition.stars.thresholds
    scored = sorted((score, key) for key, score in vehicle.scores.items() if score is not None)

    def said(score: Decimal, key: str, side: str) -> str:
        item = vehicle.edition.items[key]
        own = item.strength if side == "strong" else item.weakness
        words = own.said(t.language) if own else t(f"merits.{side}", item=vehicle.item_name(key, t))
        return t("merits.scored", words=words, score=score)

    strengths = [said(score, key, "strong") for score, key in reversed(scored) if score >= strong]
    weaknesses = [said(score, key, "weak") for score, key in scored if score < weak]
    if any(item.penalty for item in vehicle.items):
        weaknesses.append(t("merits.warmup"))
    return {"strengths": strengths, "weaknesses": weaknesses, "strong": strong, "weak": weak}


def _meaning(indicator: str, value: Decimal, vehicle: PublicVehicle, t: Messages) -> str | None:
    """Say in one plain sentence what an indicator means for an owner."""
    key = f"meaning.{indicator}"
    if meaning := vehicle.edition.indicators[indicator].meaning:
        return meaning.said(t.language).replace("{value}", str(value))
    if indicator == FOOTPRINT:
        km = vehicle.edition.lifetime.km
        return t(key, km=fixed(km, 0), tonnes=fixed(value * km / _GRAMS_PER_TONNE, 1))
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
