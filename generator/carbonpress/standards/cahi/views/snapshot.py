"""Snapshot format 1: a published vehicle as the register keeps it. Figures are exact, as text.

Old snapshots must always open, so a member that is added later needs a default in `thawed`.
"""

import math
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from carbonpress.core.editions import Reading
from carbonpress.standards.cahi.edition import EditionFacts, Scale
from carbonpress.standards.cahi.logs.non_exhaust import Trace, Window
from carbonpress.standards.cahi.method.items import Gauge, ItemScore
from carbonpress.standards.cahi.terms import GROUP_OF
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.stages import PublicStage

_AS_THEY_ARE = (
    *("id", "maker", "model", "trim", "name", "model_code", "model_year", "body", "size_class"),
    *("powertrain", "battery_chemistry", "driving_mode", "sample", "certificate_no", "stars"),
    "report_public",
)
_FIGURES = ("curb_mass_kg", "g_per_km", "end_of_life_kgco2e", "total_score")
_LISTS = ("aliases", "omissions", "missing")


def frozen(vehicle: PublicVehicle) -> dict[str, Any]:
    return {
        **{name: getattr(vehicle, name) for name in _AS_THEY_ARE},
        **{name: _text(getattr(vehicle, name)) for name in _FIGURES},
        **{name: list(getattr(vehicle, name)) for name in _LISTS},
        "rated_on": vehicle.rated_on.isoformat(),
        "figures": {name: _text(value) for name, value in vehicle.figures.items()},
        "stages": {s.key: {"kgco2e": _text(s.kgco2e), "basis": s.basis} for s in vehicle.stages},
        "items": {item.item: _frozen_item(item) for item in vehicle.items},
        "edition": vehicle.edition.model_dump(mode="json", include=set(EditionFacts.model_fields)),
        "readings": [reading.model_dump(mode="json") for reading in vehicle.readings],
        "traces": {trace.indicator: _frozen_trace(trace) for trace in vehicle.traces},
    }


def thawed(snapshot: Mapping[str, Any], valid_until: date | None) -> PublicVehicle:
    simple: dict[str, Any] = {
        **{name: snapshot[name] for name in _AS_THEY_ARE},
        **{name: _figure(snapshot[name]) for name in _FIGURES},
        **{name: tuple(snapshot[name]) for name in _LISTS},
    }
    stages = snapshot["stages"].items()
    return PublicVehicle(
        **simple,
        group=GROUP_OF[snapshot["powertrain"]],
        rated_on=date.fromisoformat(snapshot["rated_on"]),
        valid_until=valid_until,
        figures={name: Decimal(value) for name, value in snapshot["figures"].items()},
        stages=tuple(PublicStage(key, Decimal(s["kgco2e"]), s["basis"]) for key, s in stages),
        items=tuple(_thawed_item(*pair) for pair in snapshot["items"].items()),
        edition=EditionFacts.model_validate(snapshot["edition"]),
        readings=[Reading.model_validate(each) for each in snapshot["readings"]],
        traces=tuple(_thawed_trace(*pair) for pair in snapshot["traces"].items()),
    )


def _text(value: Decimal | None) -> str | None:
    return None if value is None else f"{value:f}"


def _figure(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)


def _frozen_item(item: ItemScore) -> dict[str, Any]:
    def scale(kept: Scale) -> dict[str, Any]:
        points = [f"{value:f} {score:f}" for value, score in kept.points]
        return {"clause": kept.clause, "points": points, "below": _text(kept.below)}

    return {
        "score": _text(item.score),
        "weight_pct": _text(item.weight_pct),
        "penalty": _text(item.penalty),
        "given": item.given,
        "indicators": {
            g.indicator: {"value": _text(g.value), "scale": g.scale and scale(g.scale)}
            for g in item.gauges
        },
    }


def _thawed_item(name: Any, item: Mapping[str, Any]) -> ItemScore:
    def scale(kept: Mapping[str, Any]) -> Scale:
        points = tuple((Decimal(v), Decimal(s)) for v, s in map(str.split, kept["points"]))
        return Scale(kept["clause"], points, _figure(kept["below"]))

    gauges = tuple(
        Gauge(indicator, _figure(g["value"]), g["scale"] and scale(g["scale"]))
        for indicator, g in item["indicators"].items()
    )
    weight, penalty = Decimal(item["weight_pct"]), Decimal(item["penalty"])
    return ItemScore(name, weight, gauges, penalty, _figure(item["score"]), item["given"])


def _frozen_trace(trace: Trace) -> dict[str, Any]:
    def series(values: Sequence[float]) -> str:
        return " ".join("nan" if math.isnan(each) else f"{each:.1f}" for each in values)

    windows = [f"{w.first} {w.last} {w.mean:f} {int(w.scored)}" for w in trace.windows]
    return {
        "speed_kmh": series(trace.speed_kmh),
        "signal": series(trace.signal),
        "windows": windows,
    }


def _thawed_trace(indicator: str, trace: Mapping[str, Any]) -> Trace:
    speed, signal = (list(map(float, trace[name].split())) for name in ("speed_kmh", "signal"))
    rows = map(str.split, trace["windows"])
    windows = [Window(int(a), int(b), Decimal(mean), scored == "1") for a, b, mean, scored in rows]
    return Trace(indicator, speed, signal, windows)
