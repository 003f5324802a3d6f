"""The ratings as JSON, CSV and xlsx, and the page that describes their columns."""

from collections.abc import Mapping, Sequence
from functools import cache

from carbonpress.core.files import Content
from carbonpress.core.jsonfile import to_json
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.publishing.spreadsheets import csv_bytes, xlsx_bytes
from carbonpress.standards.cahi.terms import ITEMS, SCORED_STAGES
from carbonpress.standards.cahi.views.data import FROM_THE_ROW, INPUTS, result_of
from carbonpress.standards.cahi.views.public import ENGLISH_COLUMNS, PublicVehicle
from carbonpress.standards.protocol import Press

_RESULTS = (
    *(*FROM_THE_ROW, "edition", "rated_on", "certificate_no"),
    *("stars", "total_score", *(f"score_{item}" for item in ITEMS), "cfp_g_per_km"),
    *(f"{stage}_kgco2e" for stage in SCORED_STAGES),
    *("pedal_pct", "brake_temp_c", "range_cold_km", "cold_fade_pct", "highway_fade_pct"),
    *("missing", "omissions", "url", "basis"),
)
_ENGLISH = tuple(f"{name}_en" for name in (*ENGLISH_COLUMNS, "covers"))
COLUMNS = tuple(dict.fromkeys((*_RESULTS, *INPUTS, *_ENGLISH, "brand", "brand_en")))


def download_files(vehicles: Sequence[PublicVehicle], press: Press) -> dict[str, Content]:
    @cache
    def results() -> list[dict[str, object]]:
        return [_published(vehicle, press) for vehicle in vehicles]

    def rows() -> list[Sequence[object]]:
        return [COLUMNS, *(_flat(result, press.addresses.base_url) for result in results())]

    return {
        "data/ratings.json": lambda: to_json(vehicles=results()).encode(),
        "data/ratings.csv": lambda: csv_bytes(rows()),
        "data/ratings.xlsx": lambda: xlsx_bytes("ratings", rows()),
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


def downloads_page(t: Messages) -> Page:
    columns = {name: _described(name, t) for name in COLUMNS}
    return Page("data/", "cahi/data.html", t("data.title"), {"columns": columns}, t("data.lead"))


def _described(name: str, t: Messages) -> str:
    """Describe a column. An input without words of its own has its label on a vehicle's page."""
    if name.endswith("_en"):
        return t("column.in_english", name=name.removesuffix("_en"))
    if f"column.{name}" in t.catalogue:
        return t(f"column.{name}")
    label, unit = t.catalogue.get(f"fact.{name}", INPUTS[name].chinese), INPUTS[name].unit
    return f"{label} ({unit})" if unit else label


def _flat(result: Mapping[str, object], base_url: str) -> list[object]:
    cells = {**result, "url": f"{base_url}{result['url']}"}
    for member, name in (
        ("inputs", "{}"),
        ("indicators", "{}"),
        ("scores", "score_{}"),
        ("stages_kgco2e", "{}_kgco2e"),
    ):
        if isinstance(nested := result[member], Mapping):
            cells |= {name.format(key): value for key, value in nested.items()}
    return [_cell(cells.get(name), "; " if name in INPUTS else " ") for name in COLUMNS]


def _cell(value: object, separator: str) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return separator.join(value) or None
    return value
