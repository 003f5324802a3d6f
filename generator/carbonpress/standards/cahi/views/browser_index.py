"""The public figures that the finder, the comparison and the explorer load."""

from collections.abc import Sequence

from carbonpress.core.decimals import HUNDRED, ZERO, rounded, total
from carbonpress.core.jsonfile import compact_json
from carbonpress.publishing.addresses import Addresses
from carbonpress.standards.cahi.views.public import PublicVehicle


def vehicles_index(vehicles: Sequence[PublicVehicle], addresses: Addresses) -> bytes:
    return compact_json([_entry(vehicle, addresses) for vehicle in vehicles])


def _entry(vehicle: PublicVehicle, addresses: Addresses) -> dict[str, object]:
    places = vehicle.edition.places
    entry = {
        "slug": vehicle.slug,
        "url": addresses.target(vehicle.address),
        "name": vehicle.listed_name,
        "maker": vehicle.maker,
        "powertrain": vehicle.powertrain,
        "group": vehicle.group,
        "body": vehicle.body
        and {"suv": "SUV", "mpv": "MPV"}.get(vehicle.body.lower(), vehicle.body),
        "class": vehicle.class_name or None,
        "mass": vehicle.curb_mass_kg,
        "year": vehicle.rated_on.year,
        "edition": vehicle.edition.id,
        "editionYear": vehicle.edition.year,
        "own": bool(vehicle.edition.extends) or None,
        "editionTitle": (title := vehicle.edition.edition_title) and title.model_dump(),
        "grid": vehicle.edition.electricity.factor("grid").value,
        "draft": vehicle.edition.draft,
        "sample": vehicle.sample or None,
        "stars": vehicle.stars,
        "total": vehicle.total_score,
        "grams": vehicle.g_per_km and rounded(vehicle.g_per_km, places.scored_footprint),
        "scores": {
            each.item: None if each.score is None else rounded(each.score, places.score)
            for each in vehicle.items
        },
        "kwh": vehicle.figures.get("electricity_kwh_per_100km"),
        "litres": vehicle.figures.get("fuel_l_per_100km"),
        "coldFade": vehicle.indicator("cold_fade_pct"),
        "highwayFade": vehicle.indicator("highway_fade_pct"),
        **_for_my_driving(vehicle),
    }
    return {name: value for name, value in entry.items() if value is not None}


def _for_my_driving(vehicle: PublicVehicle) -> dict[str, object]:
    """Give kgCO₂e before the first km and for each km without electricity, or say why not."""
    if not vehicle.stages:
        return {"leftOut": "stages"}
    kwh, litres = (
        vehicle.figures.get(n) for n in ("electricity_kwh_per_100km", "fuel_l_per_100km")
    )
    if (vehicle.group != "fuel" and not kwh) or (vehicle.group != "bev" and not litres):
        return {"leftOut": "consumption"}
    edition, stages = vehicle.edition, {stage.key: stage.kgco2e for stage in vehicle.stages}
    electricity = (kwh or ZERO) / HUNDRED * edition.electricity.factor("grid").value
    per_km = stages.pop("use") / edition.lifetime.km - electricity
    if per_km < 0:
        return {"leftOut": "conflict"}
    return {"upfront": total(stages.values()), "perKm": per_km}
