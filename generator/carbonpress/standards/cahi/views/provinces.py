"""A plug-in's footprint on each region's electricity. It is an estimate, and touches no star."""

from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, fixed
from carbonpress.core.pinyin import in_pinyin
from carbonpress.core.units import GRAMS_PER_KG
from carbonpress.intake.regions import RegionRow, Regions
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.views.public import PublicVehicle


class Spread(NamedTuple):
    chart: Bars
    note: str


def electricity_per_km(vehicle: PublicVehicle) -> Decimal:
    """Give the kgCO₂e of a km's electricity, on the national grid of the vehicle's edition."""
    kwh = vehicle.figures.get("electricity_kwh_per_100km", ZERO)
    return kwh / HUNDRED * vehicle.edition.electricity.factor("grid").value


def why_not_estimated(vehicle: PublicVehicle) -> str | None:
    """Say why the published figures cannot be repriced for another distance or grid."""
    if not vehicle.stages:
        return "stages"
    kwh, litres = map(vehicle.figures.get, ("electricity_kwh_per_100km", "fuel_l_per_100km"))
    if (vehicle.group != "fuel" and not kwh) or (vehicle.group != "bev" and not litres):
        return "consumption"
    use = next(stage.kgco2e for stage in vehicle.stages if stage.key == "use")
    return "conflict" if use / vehicle.edition.lifetime.km < electricity_per_km(vehicle) else None


def spread_of(vehicle: PublicVehicle, regions: Regions | None, t: Messages) -> Spread | None:
    """Chart the published footprint between those in the cleanest and the dirtiest region."""
    published = vehicle.g_per_km
    if not (regions and published) or vehicle.group == "fuel" or why_not_estimated(vehicle):
        return None
    charging = electricity_per_km(vehicle) * GRAMS_PER_KG

    def bar(key: str, row: RegionRow, colour: str) -> Bar:
        grams = published + charging * (regions.ratio(row) - 1)
        label = t(f"regions.{key}", name=region_name(row, t))
        return Bar(label, grams, f"{fixed(grams, 0)} g/km", colour)

    factor = attrgetter("kgco2_per_kwh")
    bars = (
        bar("lowest", min(regions.rows, key=factor), "chart-main"),
        bar("published", regions.nation, "chart-context"),
        bar("highest", max(regions.rows, key=factor), "chart-main"),
    )
    return Spread(Bars(t("regions.title"), "g/km", bars), scaling_note(regions, t))


def region_name(row: RegionRow, t: Messages) -> str:
    return row.region if t.language == "zh" else row.region_en or in_pinyin(row.region)


def scaling_note(regions: Regions, t: Messages) -> str:
    """Say how a region's factor is made, and credit the table."""
    nation = regions.nation
    source = (t.language == "en" and nation.source_en) or nation.source
    return t("regions.scaled") + (t("regions.source", source=source) if source else "")
