"""How the register keeps a vehicle's stages, items and traces. Figures are exact, as text."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator

from carbonpress.standards.cahi.edition import Scale
from carbonpress.standards.cahi.logs.non_exhaust import Trace, Window
from carbonpress.standards.cahi.method.scoring import Gauge, ItemScore
from carbonpress.standards.common.views.stages import PublicStage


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


def _frozen_stage(stage: PublicStage) -> dict[str, Any]:
    return {"kgco2e": _text(stage.kgco2e), "basis": stage.basis}


def _thawed_stage(key: str, stage: Mapping[str, Any]) -> PublicStage:
    return PublicStage(key, Decimal(stage["kgco2e"]), stage["basis"])


def _kept_by(key: str, frozen: Callable[[Any], object]) -> PlainSerializer:
    return PlainSerializer(lambda parts: {getattr(each, key): frozen(each) for each in parts})


def _read_by(thawed: Callable[[Any, Any], object]) -> PlainValidator:
    return PlainValidator(lambda e: tuple(map(thawed, e, e.values())) if isinstance(e, dict) else e)


Stages = Annotated[tuple[PublicStage, ...], _read_by(_thawed_stage), _kept_by("key", _frozen_stage)]
Items = Annotated[tuple[ItemScore, ...], _read_by(_thawed_item), _kept_by("item", _frozen_item)]
Traces = Annotated[tuple[Trace, ...], _read_by(_thawed_trace), _kept_by("indicator", _frozen_trace)]
