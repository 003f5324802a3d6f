"""A vehicle's charts: its stages, its scoring scales and its logs."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from carbonpress.core.decimals import KG_PER_TONNE, ZERO, plain
from carbonpress.publishing.charts.axes import Areas, Layer, Ruler, Segment, Tick, pct, round_step
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.forms.logs import Trace, Window
from carbonpress.standards.cahi.items import Scale
from carbonpress.standards.cahi.method.scoring import score_on
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.views.stages import stage_colour

_SHADES = ((100, "score-full"), (80, "score-high"), (60, "score-fair"), (1, "score-low"))


def lifetime_areas(vehicle: PublicVehicle, t: Messages) -> Areas:
    """Chart emissions over distance. Only the use stage grows after the first kilometre."""
    layers = (
        Layer(
            t(f"stage.{stage.key}"),
            ZERO if stage.key == "use" else stage.kgco2e / KG_PER_TONNE,
            stage.kgco2e / KG_PER_TONNE,
            stage_colour(stage.key),
        )
        for stage in vehicle.stages
        if stage.basis != "omitted"
    )
    distance = vehicle.edition.lifetime.km / Decimal(t("chart.km_per_unit"))
    return Areas(t("chart.lifetime"), t("chart.distance"), "tCO₂e", distance, tuple(layers))


def ruler(scale: Scale, value: Decimal, t: Messages) -> Ruler:
    marks = [mark for mark, _ in scale.points]
    margin = (marks[-1] - marks[0]) * Decimal("0.3")
    start, end = marks[0] - (margin if marks[0] else 0), marks[-1] + margin
    # Stretch towards a far value, but never so far that the scale's labels would collide.
    inset = margin / 4
    start = min(start, max(value - inset, start - margin / 2)) if marks[0] else start
    end = max(end, min(value + inset, end + margin / 2))
    value = min(max(value, start + inset / 4), end - inset / 4)
    return replace(_unmarked(scale, start, end, t), marker=pct(value - start, end - start))


@lru_cache(maxsize=1024)  # most vehicles share theirs
def _unmarked(scale: Scale, start: Decimal, end: Decimal, t: Messages) -> Ruler:
    marks = [mark for mark, _ in scale.points]

    def at(mark: Decimal) -> str:
        return pct(mark - start, end - start)

    spans = [(low, high) for low, high in pairwise([start, *marks, end]) if high > low]
    middles = [((low + high) / 2, score_on(scale, (low + high) / 2)) for low, high in spans]
    labelled = middles if scale.below is not None else scale.points
    return Ruler(
        description=t("chart.scale", points=_described(scale, t)),
        segments=tuple(
            Segment(at(low), pct(high - low, end - start), _shade(score))
            for (low, high), (_, score) in zip(spans, middles, strict=True)
        ),
        values=tuple(
            Tick(plain(m, _shown_places(scale, 2)), at(m), "middle" if m else "start")
            for m in marks
        ),
        scores=tuple(
            Tick(t("unit.points", n=plain(score)), at(m), "middle" if m else "start")
            for m, score in labelled
        ),
        marker="",
    )


def _described(scale: Scale, t: Messages) -> str:
    return "; ".join(f"{value} → {t('unit.points', n=score)}" for value, score in scale_rows(scale))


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


def _shade(score: Decimal) -> str:
    return next((name for least, name in _SHADES if score >= least), "score-none")


class PlacedWindow(NamedTuple):
    window: Window
    left: str
    width: str


class TraceChart(NamedTuple):
    """Paths are in a box of `seconds` by 100."""

    indicator: str
    seconds: int
    top: Decimal
    speed_path: str
    signal_path: str
    bands: Sequence[PlacedWindow]


def trace_chart(trace: Trace) -> TraceChart:
    def along(second: int) -> str:
        return pct(Decimal(second), Decimal(seconds))

    seconds = len(trace.speed_kmh)
    highest = Decimal(math.ceil(max(v for v in trace.signal if not math.isnan(v))))
    step = round_step(highest / 5)
    top = (highest // step + 1) * step
    fastest = max(v for v in trace.speed_kmh if not math.isnan(v))
    bands = [
        PlacedWindow(window, along(window.first), along(window.last - window.first))
        for window in trace.windows
    ]
    speed, signal = _path(trace.speed_kmh, fastest * 2.5), _path(trace.signal, float(top))
    return TraceChart(trace.indicator, seconds, top, speed, signal, bands)


def _path(values: Sequence[float], top: float) -> str:
    points = (f"{x} {100 - v / top * 100:.0f}" for x, v in enumerate(values) if not math.isnan(v))
    return "M" + " ".join(points)
