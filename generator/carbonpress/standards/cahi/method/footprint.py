"""A.8: the footprint's stages, and which of a row's figures stand when it gives several."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import GRAMS_PER_KG, ZERO, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, Line, StageResult, StageTotal, Words
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleSubmission
from carbonpress.standards.cahi.method.entries import (
    LackingError,
    cargo_lines,
    consumption_lines,
    freight_activity,
    freight_line,
    needed,
)
from carbonpress.standards.cahi.method.inventory_limits import check_stage
from carbonpress.standards.cahi.method.materials import materials_stage
from carbonpress.standards.cahi.method.use import use_stage
from carbonpress.standards.cahi.terms import END_OF_LIFE, PART_NAMES, SCORED_STAGES
from carbonpress.standards.common.checks import agrees, settle


def production_stage(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> Itemised:
    """Formula A.8, or table AB.5 where the inventory has no plant data."""
    plant = consumption_lines(vehicle.entries("production"), "production", edition, problems)
    freight = cargo_lines(vehicle.entries("plant_freight"), "production", edition, problems)
    return Itemised((*(plant or edition.default_shops), *freight), edition.places.emissions)


def distribution_stage(
    vehicle: VehicleSubmission, edition: Edition, problems: Problems
) -> Itemised:
    """Formula A.9, from the inventory's journeys and the row's distances for other modes."""
    row, journeys, table = vehicle.row, vehicle.entries("distribution"), edition.freight
    lines = [
        freight_line(entry, needed(row, "curb_mass_kg"), "distribution", edition, problems)
        for entry in journeys
    ]
    for mode in table.rows:
        if own := [entry for entry in journeys if entry.mode_among(table.names) == mode]:
            km = total(entry.distance_km or ZERO for entry in own)
            settle(row, f"{mode}_km", km, 3, phrase("the inventory"), problems)
        elif (distance := row.figure(f"{mode}_km")) is not None:
            kg, name, factor = needed(row, "curb_mass_kg"), table.name(mode), table.factor(mode)
            activity = freight_activity(kg, distance, Words("declared.distance"), "row")
            lines.append(Line("distribution", "freight", name, activity, factor, mode=name))
    return Itemised(tuple(lines), edition.places.emissions, () if lines else ("distribution",))


def end_of_life_stage(
    vehicle: VehicleSubmission, edition: Edition, problems: Problems
) -> Itemised | None:
    """Tables 6 and 7. With no boundary chosen, the inventory's lines choose it."""
    row = vehicle.row
    if row.boundary == "full" and not vehicle.itemises(END_OF_LIFE):
        template = N_("the full boundary needs an inventory with scrapping or recycling lines")
        problems.error(row.origin.at("boundary"), template)
    if row.boundary == "partial" or not vehicle.itemises(END_OF_LIFE):
        return None
    kinds = ("scrapping", "recycling")
    lines = (
        line
        for kind in kinds
        for line in consumption_lines(vehicle.entries(kind), kind, edition, problems)
    )
    omissions = tuple(kind for kind in kinds if not vehicle.entries(kind))
    return Itemised(tuple(lines), edition.places.emissions, omissions)


_STAGE_METHODS: dict[str, Callable[[VehicleSubmission, Edition, Problems], Itemised]] = {
    "materials": materials_stage,
    "production": production_stage,
    "distribution": distribution_stage,
    "use": use_stage,
}
_SIGNS_OF_A_FOOTPRINT = ("electricity_kwh_per_100km", "fuel_l_per_100km", "battery_kwh")


class Footprint(NamedTuple):
    g_per_km: Decimal
    ledger: Ledger | None  # None where it was given as one figure


def grams_per_km(kgco2e: Decimal, edition: Edition) -> Decimal:
    """Formula A.1."""
    return rounded(kgco2e * GRAMS_PER_KG / edition.lifetime.km, edition.places.footprint)


def footprint_of(
    vehicle: VehicleSubmission, edition: Edition, problems: Problems
) -> Footprint | None:
    row, places = vehicle.row, edition.places.footprint
    given = None if row.cfp_g_per_km is None else Footprint(rounded(row.cfp_g_per_km, places), None)
    totals = [value for s in SCORED_STAGES if (value := row.figure(f"{s}_kgco2e")) is not None]
    has_own_detail = bool(vehicle.records or totals)
    try:
        ledger = _ledger(vehicle, edition, problems)
    except LackingError as lacking:
        ledger = None
        begun = any(row.figure(name) for name in _SIGNS_OF_A_FOOTPRINT)
        carbon_given = (given, row.score_carbon, row.total_score) != (None, None, None)
        if has_own_detail or (begun and not carbon_given):
            template = N_("the footprint's stages cannot be worked out without {columns}")
            problems.warning(row.origin.place, template, columns=lacking.labels)
    if row.cfp_g_per_km and len(totals) < len(SCORED_STAGES):
        least = grams_per_km(total(totals), edition)
        if row.cfp_g_per_km < least:
            settle(row, "cfp_g_per_km", least, places, phrase("the given stages alone"), problems)
    if ledger is None or (given and not has_own_detail):
        return given

    worked = grams_per_km(total(ledger.stages[stage].kgco2e for stage in SCORED_STAGES), edition)
    partly_estimated = not vehicle.records and len(totals) < len(SCORED_STAGES)
    if row.cfp_g_per_km and partly_estimated and not agrees(row.cfp_g_per_km, worked, places):
        problems.warning(
            row.origin.at("cfp_g_per_km"),
            "this figure stands alone, with no report: the stages given and defaults for the rest "
            "make {worked}. Give all four stage totals to have a report",
            worked=worked,
        )
        return given
    settle(row, "cfp_g_per_km", worked, places, phrase("the stages"), problems)
    return Footprint(worked, ledger)


def lacking_for_stages(vehicle: VehicleSubmission, edition: Edition) -> Phrase:
    """Say what a row that has no ledger needs for one."""
    try:
        _ledger(vehicle, edition, Problems())
    except LackingError as lacking:
        if vehicle.records or vehicle.row.cfp_g_per_km is None:
            return phrase("{columns}; or else the four stage totals", columns=lacking.labels)
    return phrase("the four stage totals or an inventory, since its footprint is one figure")


def _ledger(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> Ledger:
    stages: dict[str, StageResult] = {}
    lacking: list[str] = []
    for stage in SCORED_STAGES:
        try:
            stages[stage] = _stage(stage, vehicle, edition, problems)
        except LackingError as error:
            lacking += error.columns
    if end_of_life := end_of_life_stage(vehicle, edition, problems):
        stages[END_OF_LIFE] = end_of_life
    if lacking:
        raise LackingError(*lacking)
    return Ledger(stages, PART_NAMES)


def _stage(
    stage: str, vehicle: VehicleSubmission, edition: Edition, problems: Problems
) -> StageResult:
    """Work out a stage. A given total stands over defaults, but must agree with an inventory."""
    row, name, places = vehicle.row, f"{stage}_kgco2e", edition.places.emissions
    given, is_itemised = row.figure(name), vehicle.itemises(stage)
    if given is not None and not is_itemised:
        return StageTotal(rounded(given, places))
    worked = _STAGE_METHODS[stage](vehicle, edition, problems)
    if is_itemised:
        settle(row, name, worked.kgco2e, places, phrase("the inventory"), problems)
        check_stage(name, worked, row, edition, problems)
    return worked
