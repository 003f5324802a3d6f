"""The public figures that the finder, the comparison and the explorer load."""

from collections.abc import Sequence

from carbonpress.core.decimals import rounded, total
from carbonpress.core.jsonfile import compact_json
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.cahi.forms.kinds import without_suffix
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.tools import electricity_per_km, why_not_estimated


def vehicles_index(vehicles: Sequence[PublicVehicle], addresses: Addresses) -> bytes:
    return compact_json([_entry(vehicle, addresses) for vehicle in vehicles])


def _entry(vehicle: PublicVehicle, addresses: Addresses) -> dict[str, object]:
    places, photo = vehicle.edition.places, vehicle.editorial.photo
    entry = {
        "slug": vehicle.slug,
        "url": addresses.target(vehicle.address),
        **_names(vehicle, messages("zh")),
        "en": _names(vehicle, messages("en")),
        "typed": _typed(vehicle) or None,
        "photo": photo and photo.address("small"),
        "replaced": vehicle.is_replaced or None,
        "silhouette": vehicle.silhouette,
        "maker": vehicle.maker,
        "brand": vehicle.editorial.cells.get("brand"),
        "powertrain": vehicle.powertrain,
        "group": vehicle.group,
        "body": vehicle.body_kind,
        "class": vehicle.class_name or None,
        "mass": vehicle.curb_mass_kg,
        "year": vehicle.rated_year,
        "edition": vehicle.edition.id,
        "editionYear": vehicle.edition.year,
        "own": bool(vehicle.edition.extends) or None,
        "editionTitle": (title := vehicle.edition.edition_title) and title.model_dump(),
        "grid": vehicle.edition.electricity.factor("grid").value,
        "lifetime": vehicle.edition.lifetime.km,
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
        "indicators": _compared(vehicle) or None,
        "omissions": vehicle.omissions or None,
        **_for_my_driving(vehicle),
    }
    return {name: value for name, value in entry.items() if value is not None}


def _compared(vehicle: PublicVehicle) -> dict[str, object]:
    declared = vehicle.edition.indicators
    gauges = (gauge for item in vehicle.items for gauge in item.gauges if gauge.value is not None)
    return {g.indicator: g.shown for g in gauges if declared[g.indicator].in_comparison}


def _names(vehicle: PublicVehicle, t: Messages) -> dict[str, str | None]:
    maker, brand = vehicle.maker_in(t), vehicle.brand_in(t)
    return {
        "name": vehicle.listed_name_in(t),
        "makerName": maker,
        **({"brandName": brand} if "brand" in vehicle.editorial.cells or brand != maker else {}),
        "bodyName": vehicle.body_in(t),
        "className": vehicle.class_in(t),
    }


def _typed(vehicle: PublicVehicle) -> dict[str, str]:
    """Give a row's own spellings of its body and class, which a link to the finder may use."""
    typed = {"body": vehicle.body, "class": without_suffix(vehicle.size_class or "")}
    keys = (vehicle.body_kind, vehicle.class_name)
    return {name: text for name, text in typed.items() if text and text not in keys}


def _for_my_driving(vehicle: PublicVehicle) -> dict[str, object]:
    """Give kgCO₂e before the first km and for each km without electricity, or say why not."""
    if reason := why_not_estimated(vehicle):
        return {"leftOut": reason}
    stages = {stage.key: stage.kgco2e for stage in vehicle.stages}
    per_km = stages.pop("use") / vehicle.edition.lifetime.km - electricity_per_km(vehicle)
    return {"upfront": total(stages.values()), "perKm": per_km}
