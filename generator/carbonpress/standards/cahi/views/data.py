"""Results as JSON, and as the table that `score` prints."""

from decimal import Decimal

from carbonpress.core.decimals import fixed, rounded
from carbonpress.intake.columns import schema_of
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.terms import ITEMS
from carbonpress.standards.cahi.views.public import PublicVehicle

FROM_THE_ROW = (
    *("id", "maker", "model", "trim", "model_code", "model_year", "body", "size_class"),
    *("powertrain", "curb_mass_kg", "sample"),
)
INPUTS = {
    name: declared
    for name, declared in schema_of(VehicleRow).columns.items()
    if declared.shown == "everywhere" and declared.is_input
}
_MEMBERS = INPUTS.keys() & PublicVehicle.model_fields.keys()
HEADERS = ("id", "model", "g_per_km", *ITEMS, "total", "stars")


def result_of(vehicle: PublicVehicle) -> dict[str, object]:
    places = vehicle.edition.places
    cold_km = vehicle.figures.get("range_cold_km") if vehicle.group != "fuel" else None
    return {
        **{name: getattr(vehicle, name) for name in FROM_THE_ROW},
        "edition": vehicle.edition.id,
        "rated_on": vehicle.rated_on,
        "valid_until": vehicle.valid_until,
        "certificate_no": vehicle.certificate_no,
        "indicators": {
            "pedal_pct": vehicle.indicator("pedal_pct"),
            "brake_temp_c": vehicle.indicator("brake_temp_c"),
            "range_cold_km": _rounded(cold_km, places.range),
            "cold_fade_pct": vehicle.indicator("cold_fade_pct"),
            "highway_fade_pct": vehicle.indicator("highway_fade_pct"),
        },
        "stages_kgco2e": {stage.key: stage.kgco2e for stage in vehicle.stages} or None,
        "end_of_life_kgco2e": vehicle.end_of_life_kgco2e,
        "omissions": vehicle.omissions,
        "cfp_g_per_km": vehicle.g_per_km,
        "basis": vehicle.basis,
        "scores": {each.item: _rounded(each.score, places.score) for each in vehicle.items},
        "total_score": vehicle.total_score,
        "stars": vehicle.stars,
        "missing": vehicle.missing,
        "inputs": _inputs(vehicle),
    }


def _inputs(vehicle: PublicVehicle) -> dict[str, object]:
    others = {**vehicle.figures, **vehicle.texts}
    return {n: getattr(vehicle, n) if n in _MEMBERS else others.get(n) for n in INPUTS}


def _rounded(value: Decimal | None, places: int) -> Decimal | None:
    return None if value is None else rounded(value, places)


def cells_of(vehicle: PublicVehicle, t: Messages) -> list[str]:
    def figure(value: Decimal | None, places: int = vehicle.edition.places.score) -> str:
        return t("score.missing") if value is None else fixed(value, places)

    scores = {each.item: figure(each.score) for each in vehicle.items}
    return [
        vehicle.id,
        vehicle.name,
        figure(vehicle.g_per_km, vehicle.edition.places.footprint),
        *(scores.get(item, "") for item in ITEMS),
        figure(vehicle.total_score) if vehicle.stars else "",
        str(vehicle.stars or t("score.unrated")),
    ]
