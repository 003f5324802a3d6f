"""An annex B log drawn with its scored windows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.publishing.charts.axes import pct, round_step
from carbonpress.standards.cahi.logs.non_exhaust import Trace, Window


@dataclass(frozen=True)
class Band:
    window: Window
    left: str
    width: str


@dataclass(frozen=True)
class TraceChart:
    """Paths are in a box of `seconds` by 100."""

    indicator: str
    seconds: int
    top: Decimal
    speed_path: str
    signal_path: str
    bands: Sequence[Band]


def trace_chart(trace: Trace) -> TraceChart:
    seconds = len(trace.speed_kmh)
    highest = Decimal(math.ceil(max(v for v in trace.signal if not math.isnan(v))))
    step = round_step(highest / 5)
    top = (highest // step + 1) * step
    fastest = max(v for v in trace.speed_kmh if not math.isnan(v))
    bands = [
        Band(
            w,
            pct(Decimal(w.first), Decimal(seconds)),
            pct(Decimal(w.last - w.first), Decimal(seconds)),
        )
        for w in trace.windows
    ]
    speed, signal = _path(trace.speed_kmh, fastest * 2.5), _path(trace.signal, float(top))
    return TraceChart(trace.indicator, seconds, top, speed, signal, bands)


def _path(values: Sequence[float], top: float) -> str:
    points = (f"{x} {100 - v / top * 100:.0f}" for x, v in enumerate(values) if not math.isnan(v))
    return "M" + " ".join(points)
