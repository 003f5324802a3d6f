"""A vehicle's page."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import fixed, percent, plain
from carbonpress.publishing.charts import Ruler
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.cahi.method.items import Gauge, ItemScore
from carbonpress.standards.cahi.views.charts import lifetime_areas, ruler, stage_bars
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.protocol import Press


@dataclass(frozen=True)
class GaugeView:
    gauge: Gauge
    ruler: Ruler | None


def vehicle_page(vehicle: PublicVehicle, press: Press) -> Page:
    t = press.t
    context = {
        "vehicle": vehicle,
        "comparison": _against_full_marks(vehicle, t),
        "items": [(item, _gauges(item, t)) for item in vehicle.items],
        "stage_chart": stage_bars(vehicle, t) if vehicle.stages else None,
        "lifetime_chart": lifetime_areas(vehicle, t) if vehicle.stages else None,
        "with_pdfs": press.with_pdfs,
    }
    title = f"{vehicle.maker} {vehicle.name}"
    summary = _summary(vehicle, t)
    return Page(vehicle.address, "cahi/vehicle.html", title, context, summary, "vehicles/")


def _gauges(item: ItemScore, t: Messages) -> list[GaugeView]:
    return [
        GaugeView(g, ruler(g.scale, g.value, t) if g.scale and g.value is not None else None)
        for g in item.gauges
    ]


def _against_full_marks(vehicle: PublicVehicle, t: Messages) -> str | None:
    gauge = next(item for item in vehicle.items if item.item == "carbon").gauges[0]
    if gauge.scale is None or gauge.value is None:
        return None
    line: Decimal = gauge.scale.points[0][0]
    gap = fixed(abs(percent(gauge.value - line, line)), 1)
    side = "level" if gap == "0.0" else "above" if gauge.value > line else "below"
    group = t(f"group.{vehicle.group}.inline")
    return t(f"vehicle.full_marks.{side}", pct=gap, line=plain(line, 2), group=group)


def _summary(vehicle: PublicVehicle, t: Messages) -> str:
    parts = [
        t("sample.tag") if vehicle.sample else None,
        t("stars.count", n=vehicle.stars) if vehicle.stars else t("stars.unrated"),
        f"{fixed(vehicle.g_per_km, 2)} gCO₂e/km" if vehicle.g_per_km is not None else None,
        t(f"powertrain.{vehicle.powertrain}"),
    ]
    return " · ".join(part for part in parts if part)
