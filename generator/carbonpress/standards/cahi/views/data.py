"""Results as JSON, CSV and xlsx, and as the table that `score` prints."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import cache, partial

from carbonpress.core.decimals import fixed
from carbonpress.core.files import Content, to_json
from carbonpress.intake.columns import schema_of
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.publishing.spreadsheets import csv_bytes, xlsx_bytes
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.forms import VehicleRow
from carbonpress.standards.cahi.items import FOOTPRINT, Item
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.cahi.views import public
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among
from carbonpress.standards.common.products.hooks import ScoreTable
from carbonpress.standards.protocol import Press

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
# Every result has these indicators, whatever its edition scores.
_USUAL = ("pedal_pct", "brake_temp_c", "range_cold_km", "cold_fade_pct", "highway_fade_pct")


def result_of(vehicle: PublicVehicle) -> dict[str, object]:
    measured = {name: value for name, value, _ in vehicle.gauges if name != FOOTPRINT}
    if "cold_fade_pct" in measured:
        km = vehicle.figures.get("range_cold_km")
        measured["range_cold_km"] = public.rounded_if_any(km, vehicle.edition.places.range)
    return {
        **{name: getattr(vehicle, name) for name in FROM_THE_ROW},
        "edition": vehicle.edition.id,
        "rated_on": vehicle.rated_on,
        "valid_until": vehicle.valid_until,
        "certificate_no": vehicle.certificate_no,
        "indicators": dict.fromkeys(_USUAL) | measured,
        "stages_kgco2e": {stage.key: stage.kgco2e for stage in vehicle.stages} or None,
        "end_of_life_kgco2e": vehicle.end_of_life_kgco2e,
        "omissions": vehicle.omissions,
        "cfp_g_per_km": vehicle.g_per_km,
        "basis": vehicle.basis,
        "scores": vehicle.scores,
        "total_score": vehicle.total_score,
        "stars": vehicle.stars,
        "missing": vehicle.missing,
        "inputs": _inputs(vehicle),
    }


def _inputs(vehicle: PublicVehicle) -> dict[str, object]:
    others = {**vehicle.figures, **vehicle.texts}
    return {n: getattr(vehicle, n) if n in _MEMBERS else others.get(n) for n in INPUTS}


def score_table(editions: Sequence[Edition], t: Messages) -> ScoreTable[PublicVehicle]:
    items = items_among((), *editions)
    names = ((item.short or item.name).said(t.language) for item in items.values())
    first, last = ("id", "model", "g_per_km"), ("total", "stars")
    headers = [*(t(f"score.{key}") for key in first), *names, *(t(f"score.{key}") for key in last)]
    return headers, partial(_score_cells, items, t=t)


def _score_cells(items: Mapping[str, Item], vehicle: PublicVehicle, t: Messages) -> list[str]:
    def figure(value: Decimal | None, places: int = vehicle.edition.places.score) -> str:
        return t("score.missing") if value is None else fixed(value, places)

    scores = {item.item: figure(item.score) for item in vehicle.items}
    return [
        vehicle.id,
        vehicle.name,
        figure(vehicle.g_per_km, vehicle.edition.places.footprint),
        *(scores.get(item, "") for item in items),
        figure(vehicle.total_score) if vehicle.stars else "",
        str(vehicle.stars or t("score.unrated")),
    ]


_RESULTS = (
    *(*FROM_THE_ROW, "edition", "rated_on", "certificate_no"),
    *("stars", "total_score", "score_carbon", "score_non_exhaust", "score_cold_range"),
    *("score_highway_range", "cfp_g_per_km"),
    *(f"{stage}_kgco2e" for stage in SCORED_STAGES),
    *_USUAL,
    *("missing", "omissions", "url", "basis"),
)
# The members of a result that are mappings, each with the name of its columns.
_NESTED = {"inputs": "{}", "indicators": "{}", "scores": "score_{}", "stages_kgco2e": "{}_kgco2e"}
_ENGLISH = tuple(f"{name}_en" for name in (*public.ENGLISH_COLUMNS, "covers"))
COLUMNS = tuple(dict.fromkeys((*_RESULTS, *INPUTS, *_ENGLISH, "brand", "brand_en")))


def download_files(vehicles: Cars, press: Press) -> dict[str, Content]:
    @cache
    def results() -> list[dict[str, object]]:
        return [_published(vehicle, press) for vehicle in vehicles]

    def rows() -> list[Sequence[object]]:
        columns = list(dict.fromkeys([*COLUMNS, *_item_columns(vehicles, press.messages())]))
        return [columns, *(_flat(cells, columns, press.addresses.base_url) for cells in results())]

    return {
        "data/ratings.json": lambda: to_json(vehicles=results()).encode(),
        "data/ratings.csv": lambda: csv_bytes(rows()),
        "data/ratings.xlsx": lambda: xlsx_bytes({"ratings": rows()}),
    }


def _published(vehicle: PublicVehicle, press: Press) -> dict[str, object]:
    has_documents = press.with_pdfs or vehicle.versions
    return {
        **result_of(vehicle),
        **vehicle.english_cells(),
        "brand": vehicle.editorial.cells.get("brand"),
        "brand_en": vehicle.editorial.in_english("brand", vehicle.editorial.cells.get("brand")),
        "url": press.addresses.target(vehicle.address),
        "certificate": vehicle.certificate if has_documents else None,
        "report": vehicle.report if has_documents else None,
        "report_en": vehicle.report_en if has_documents else None,
        "issued_on": vehicle.versions[-1].day if vehicle.versions else None,
    }


def _item_columns(vehicles: Cars, t: Messages) -> dict[str, str]:
    """Describe the items' columns. Those of an own edition come last, so that ours stay put."""
    described = {}
    for key, item in items_among(vehicles, EDITIONS.load()).items():
        described[f"score_{key}"] = t("compare.score", item=item.name.said(t.language))
        described |= {name: found.label(t.language) for name, found in item.indicators.items()}
    return described


def downloads_page(vehicles: Cars, t: Messages) -> Page:
    of_items = _item_columns(vehicles, t)
    columns = {name: _described(name, of_items, t) for name in (*COLUMNS, *of_items)}
    return Page("data/", "cahi/data.html", t("data.title"), {"columns": columns}, t("data.lead"))


def _described(name: str, of_items: Mapping[str, str], t: Messages) -> str:
    """Describe a column. An input without words of its own has its label on a vehicle's page."""
    if name.endswith("_en"):
        return t("column.in_english", name=name.removesuffix("_en"))
    if words := t.catalogue.get(f"column.{name}") or of_items.get(name):
        return words
    label, unit = t.catalogue.get(f"fact.{name}", INPUTS[name].chinese), INPUTS[name].unit
    return f"{label} ({unit})" if unit else label


def _flat(result: Mapping[str, object], columns: Sequence[str], base_url: str) -> list[object]:
    cells = {**result, "url": f"{base_url}{result['url']}"}
    for member, name in _NESTED.items():
        if isinstance(nested := result[member], Mapping):
            cells |= {name.format(key): value for key, value in nested.items()}
    return [_cell(cells.get(name), "; " if name in INPUTS else " ") for name in columns]


def _cell(value: object, separator: str) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return separator.join(value) or None
    return value
