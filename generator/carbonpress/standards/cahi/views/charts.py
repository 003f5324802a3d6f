"""A vehicle's charts: its stages, its scoring scales and its logs."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from carbonpress.core.decimals import KG_PER_TONNE, ZERO, plain
from carbonpress.publishing.charts import Axis, Segment, Series, Tick, Trends, pct
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.forms import Trace
from carbonpress.standards.cahi.items import Scale
from carbonpress.standards.cahi.method.evaluate import score_on
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.stages import stage_colour

_SHADES = ((100, "score-full"), (80, "score-high"), (60, "score-fair"), (1, "score-low"))
_STOPS = 8  # along the distance, at which the interactive chart tells its figures


def lifetime_chart(vehicle: PublicVehicle, t: Messages) -> Trends:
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


def ruler(scale: Scale, value: Decimal, t: Messages) -> Ruler:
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
    marks, length = [mark for mark, _ in scale.points], end - start

    def tick(label: str, mark: Decimal) -> Tick:
        return Tick(label, pct(mark - start, length), "middle" if mark else "start")

    segments, middles = [], []
    for low, high in pairwise([start, *marks, end]):
        if high > low:
            score = score_on(scale, (low + high) / 2)
            shade = next((name for least, name in _SHADES if score >= least), "score-none")
            segments.append(Segment(pct(low - start, length), pct(high - low, length), shade))
            middles.append(((low + high) / 2, score))
    labelled = scale.points if scale.below is None else middles
    scores = [tick(t("unit.points", n=plain(score)), mark) for mark, score in labelled]
    values = [tick(plain(mark, _shown_places(scale, 2)), mark) for mark in marks]
    rows = (f"{value} → {t('unit.points', n=score)}" for value, score in scale_rows(scale))
    return Ruler(t("chart.scale", points="; ".join(rows)), segments, values, scores)


def scale_rows(scale: Scale) -> list[tuple[str, str]]:
    """Lay out a scale as a table of measured values and their scores."""
    marks = [plain(mark, _shown_places(scale, 3)) for mark, _ in scale.points]
    scores = [plain(score) for _, score in scale.points]
    if scale.below is None:
        first = f"≤ {marks[0]}" if scale.points[0][0] else marks[0]
        return list(zip([first, *marks[1:-1], f"≥ {marks[-1]}"], scores, strict=True))
    steps = [f"≥ {low}, < {high}" for low, high in pairwise(marks)]
    values = [f"< {marks[0]}", *steps, f"≥ {marks[-1]}"]
    return list(zip(values, [plain(scale.below), *scores], strict=True))


def _shown_places(scale: Scale, usual: int) -> int:
    """Show all the places of a fine scale. A carbon scale is worked out, and has too many."""
    return scale.places if abs(scale.points[-1][0]) < 1 else usual


def trace_chart(trace: Trace) -> dict[str, object]:
    """Draw a log. Its paths are in a box of `seconds` by 100."""
    seconds = Decimal(len(trace.speed_kmh))
    highest = Decimal(math.ceil(max(v for v in trace.signal if not math.isnan(v))))
    fastest = max(v for v in trace.speed_kmh if not math.isnan(v))
    top = Axis(ZERO, highest, highest / 5).high
    bands = []
    for window in trace.windows:
        left, width = Decimal(window.first), Decimal(window.last - window.first)
        bands.append({"window": window, "left": pct(left, seconds), "width": pct(width, seconds)})
    return {
        "indicator": trace.indicator,
        "seconds": seconds,
        "top": top,
        "speed_path": _path(trace.speed_kmh, fastest * 2.5),
        "signal_path": _path(trace.signal, float(top)),
        "bands": bands,
    }


def _path(values: Sequence[float], top: float) -> str:
    points = (f"{x} {100 - v / top * 100:.0f}" for x, v in enumerate(values) if not math.isnan(v))
    return "M" + " ".join(points)
