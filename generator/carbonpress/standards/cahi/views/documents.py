"""A vehicle's certificate and its maker's sheets, and what it lacks for each document."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from carbonpress.core.problems import N_, Phrase, joined, phrase
from carbonpress.intake.columns import as_text, schema_of
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.next_star import has_levers, levers, points_to_next_star
from carbonpress.standards.cahi.edition import Condition, Edition
from carbonpress.standards.cahi.forms import VehicleRow
from carbonpress.standards.cahi.items import FOOTPRINT
from carbonpress.standards.cahi.method.evaluate import Vehicle
from carbonpress.standards.cahi.method.footprint import lacking_for_stages
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.cahi.views.report import report_document
from carbonpress.standards.common.documents import certificate_of
from carbonpress.standards.common.products.product import Paperwork
from carbonpress.standards.protocol import Press


def document_of(
    kind: str, vehicle: Vehicle, fingerprint: Callable[[], str], press: Press
) -> Document | None:
    row, assessment = vehicle.row, vehicle.assessment
    if kind == "certificate" and not row.is_private:
        public = public_vehicle(vehicle)
        return certificate_of(vehicle, public, "cahi/certificate", press, vehicle=public)
    if kind == "statement" and row.is_private and assessment.ledger:
        # The template's last name picks the styles, which are the certificate's.
        template, public = "cahi/footprint/certificate", public_vehicle(vehicle)
        km = assessment.edition.lifetime.km
        return certificate_of(vehicle, public, template, press, vehicle=public, lifetime_km=km)
    if kind == "advice" and has_levers(assessment):
        label = phrase("the next-star sheet of {name}", name=row.name)
        sheet = _sheet("next-star", label, vehicle, press)
        return replace(sheet, one_page=True, details=partial(_next_star_sheet, vehicle))
    if kind == "results" and _has_sheet(row, assessment.edition):
        label = phrase("the sheet of results of {name}", name=row.name)
        sheet = _sheet("results", label, vehicle, press)
        return replace(sheet, details=partial(_results_sheet, vehicle, fingerprint))
    if kind == "report" or (kind == "public_report" and row.report_public):
        return report_document(vehicle, press, for_public=kind != "report")
    return None


def _sheet(name: str, label: Phrase, vehicle: Vehicle, press: Press) -> Document:
    context = {"preview": press.previews, "publisher": press.project.settings.publisher}
    context["producer"] = vehicle.maker_names[-1]
    path = vehicle.makers_path(f"{name}.pdf")
    return Document(path, f"{name}/sheet", context, label, vehicle.place)


def public_inputs(vehicle: Vehicle) -> dict[str, Any]:
    """Give the figures that a certificate carries: only those that the vehicle's page shows."""
    row, assessment = vehicle.row, vehicle.assessment
    edition, given = assessment.edition, assessment.given
    figures = {
        "curb_mass_kg": row.curb_mass_kg,
        "warmup_min": row.warmup_min if "warmup_min" in edition.scored_columns[row.group] else None,
        **{gauge.indicator: gauge.value for item in assessment.items for gauge in item.gauges},
        "cfp_g_per_km": assessment.g_per_km,
        **{edition.items[item.item].score_column(item.item): item.score for item in given},
    }
    if assessment.total_is_given:
        figures["total_score"] = assessment.total_score
    cells = {"maker": row.maker, "model": row.model, "powertrain": row.powertrain}
    cells |= {"service": row.service} if row.service else {}
    cells |= {name: f"{figure:f}" for name, figure in figures.items() if figure is not None}
    return {"row": cells}


_TESTED = (
    *("pedal_pct", "brake_temp_c", "range_ambient_km", "range_cold_km", "range_highway_km"),
    *("warmup_min", "cold_fade_pct", "highway_fade_pct"),
)
_BESIDE_THEM = (
    *("pedal_rest_pct", "pedal_full_pct", "fuel_cs_l_per_100km", "range_declared_km"),
    *("curb_mass_kg", "battery_kwh", "battery_mass_kg", "electricity_kwh_per_100km"),
    *("fuel_l_per_100km", "co2_g_per_km", "ch4_g_per_km", "n2o_g_per_km"),
)
# With those above, every cell that a footprint or a score follows from. A log shows as its result.
_OTHER_INPUTS = (
    *("battery_chemistry", "fuel", "gross_mass_kg", "refrigerant"),
    *("road_km", "rail_km", "water_km", "air_km", "tyre_kgco2e", "tyre", "starter_battery_kgco2e"),
    *("boundary", "inventory", "dqr", "materials_kgco2e", "production_kgco2e"),
    *("distribution_kgco2e", "use_kgco2e", "cfp_g_per_km"),
)
# Where the locale files name a column's choices.
_CHOICES = {"battery_chemistry": "chemistry", "fuel": "ledger.fuel", "boundary": "doc.cahi.scope"}
_WHEELS = [f"{axle}_{side}_deg" for axle in ("front", "rear") for side in ("left", "right")]
# Each condition, with the result of the test that has it.
_ANY, _COLD, _HIGHWAY = "any", "cold_fade_pct", "highway_fade_pct"
_AMBIENT, _PLUG_IN = "range_ambient_km", "plug_in"
_CONDITIONS = {
    **dict.fromkeys(("test_mass_kg", "run_in_km", "pressure_front_kpa", "pressure_rear_kpa"), _ANY),
    **dict.fromkeys(("non_exhaust_temp_c", "non_exhaust_soak_min"), _ANY),
    **{f"{angle}_{wheel}": _ANY for angle in ("toe", "camber") for wheel in _WHEELS},
    **dict.fromkeys(("cold_temp_c", "cold_soak_h"), _COLD),
    **dict.fromkeys(("ambient_temp_c", "ambient_soak_h"), _AMBIENT),
    **dict.fromkeys(("highway_temp_c", "highway_soak_h"), _HIGHWAY),
    "start_soc_pct": _PLUG_IN,
}
_SETTINGS = {
    **dict.fromkeys(("driving_mode", "test_tyres", "road_load", "pedal_signal"), _ANY),
    "balance_weights": _ANY,
    **dict.fromkeys(("air_conditioning", "charging"), _PLUG_IN),
    "test_notes": None,
}


class SheetLine(NamedTuple):
    header: str
    text: str | None
    asked: Condition | None
    is_outside: bool


def _tested(edition: Edition) -> list[str]:
    return [name for name in dict.fromkeys((*_TESTED, *edition.indicators)) if name != FOOTPRINT]


def _has_sheet(row: VehicleRow, edition: Edition) -> bool:
    """Say whether there is something to confirm: a test's result, or a footprint alone."""
    return row.is_private or any(row.figure(name) is not None for name in _tested(edition))


def _results_sheet(vehicle: Vehicle, fingerprint: Callable[[], str]) -> dict[str, object]:
    tested = () if vehicle.row.is_private else _tested(vehicle.assessment.edition)
    return {
        "vehicle": public_vehicle(vehicle),
        "measured": _cells(dict.fromkeys((*tested, *_BESIDE_THEM, *_OTHER_INPUTS)), vehicle),
        "conditions": _cells(_CONDITIONS, vehicle),
        "settings": _cells(_SETTINGS, vehicle),
        "fingerprint": fingerprint(),
    }


def _cells(columns: Mapping[str, str | None], vehicle: Vehicle) -> list[SheetLine]:
    """Give the cells that are filled in, and the empty ones that this car's tests ask for."""
    row, declared, cells = vehicle.row, schema_of(type(vehicle.row)).columns, []
    conditions = vehicle.assessment.edition.conditions_for(row.group)
    scored = vehicle.assessment.edition.scored_columns[row.group]
    scored |= {_ANY} if row.group == "fuel" else {_ANY, _PLUG_IN}
    scored |= {_AMBIENT} if row.group == "bev" and _COLD in scored else set()
    gauges = {g.indicator: g.shown for item in vehicle.assessment.items for g in item.gauges}
    for name, test in columns.items():
        value, asked = getattr(row, name), conditions.get(name)
        if value is not None:
            # A log's mean has many places; it is shown as the certificate has it.
            text = as_text(gauges.get(name) or value)
            text = messages()(f"{_CHOICES[name]}.{text}") if name in _CHOICES else text
            is_outside = asked is not None and not asked.allows(value)
            cells.append(SheetLine(declared[name].header, text, asked, is_outside))
        elif test in scored:
            cells.append(SheetLine(declared[name].header, None, asked, False))
    return cells


def _next_star_sheet(vehicle: Vehicle) -> dict[str, object]:
    row, assessment = vehicle.row, vehicle.assessment
    return {
        "vehicle": public_vehicle(vehicle),
        "gap": points_to_next_star(assessment.total_score, assessment.edition),
        "levers": [(_label(lever.name, vehicle), lever) for lever in levers(row, assessment)],
    }


def _label(name: str, vehicle: Vehicle) -> str:
    if indicator := vehicle.assessment.edition.indicators.get(name):
        return indicator.label("zh")
    column = schema_of(type(vehicle.row)).columns[name]
    return f"{column.chinese} ({column.unit})" if column.unit else column.chinese


_ITEMS = N_("results or scores for {items}; or else a total_score")
_ITEMS_OR_SERVICE = N_(
    "results or scores for {items}. To issue its report with no stars, set service to footprint"
)


def paperwork_of(vehicle: Vehicle) -> Paperwork:
    row, assessment, edition = vehicle.row, vehicle.assessment, vehicle.assessment.edition
    stages = None if assessment.ledger else lacking_for_stages(vehicle.submission, edition)
    missing = joined(list(map(edition.item_named, assessment.missing)))
    items = phrase(_ITEMS if stages else _ITEMS_OR_SERVICE, items=missing)
    needs = {"certificate": None if assessment.stars else items}
    needs = {"statement": stages} if row.is_private else needs
    needs |= dict.fromkeys(("report", "ledger"), stages)
    if row.report_public:
        needs["public_report"] = stages
    needs["results"] = None if _has_sheet(row, edition) else phrase("a measured test result")
    if points_to_next_star(assessment.total_score, edition):
        needs["next-star"] = None if has_levers(assessment) else phrase("a score for every item")
    return Paperwork(needs)
