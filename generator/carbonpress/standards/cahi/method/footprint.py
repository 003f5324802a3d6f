"""Annex A: the stages of a footprint, and which figures stand when a row gives several."""

from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from carbonpress.core.decimals import GRAMS_PER_KG, ZERO, percent, plain, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, Line, StageResult, StageTotal, Words
from carbonpress.core.problems import N_, Phrase, phrase
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleSubmission
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.entries import Car, LackingError, freight_activity
from carbonpress.standards.cahi.method.materials import materials_stage
from carbonpress.standards.cahi.method.use import use_stage
from carbonpress.standards.cahi.terms import END_OF_LIFE, PART_NAMES, SCORED_STAGES
from carbonpress.standards.common.analysis import whole_of
from carbonpress.standards.common.checks import agrees, report_unusual, settle
from carbonpress.standards.common.wording import column_name, worded_line

_SIGNS_OF_A_FOOTPRINT = ("electricity_kwh_per_100km", "fuel_l_per_100km", "battery_kwh")
DQR_PLACES = 2


def production_stage(car: Car) -> Itemised:
    """Formula A.8, or table AB.5 where the inventory has no plant data."""
    plant = car.lines("production") or car.edition.default_shops
    return car.stage(plant + car.lines("plant_freight"))


def distribution_stage(car: Car) -> Itemised:
    """Formula A.9, from the inventory's journeys and the row's distances for other modes."""
    lines, journeys = car.lines("distribution"), car.entries("distribution")
    row, table = car.row, car.edition.freight
    for mode in table.rows:
        if own := [entry for entry in journeys if entry.mode_among(table.names) == mode]:
            km = total(entry.distance_km or ZERO for entry in own)
            settle(row, f"{mode}_km", km, 3, phrase("the inventory"), car.problems)
        elif (distance := row.figure(f"{mode}_km")) is not None:
            kg, name, factor = car.needed("curb_mass_kg"), table.name(mode), table.factor(mode)
            activity = freight_activity(kg, distance, Words("declared.distance"), "row")
            lines.append(Line("distribution", "freight", name, activity, factor, mode=name))
    return car.stage(lines, () if lines else ["distribution"])


def end_of_life_stage(car: Car) -> Itemised | None:
    """Tables 6 and 7. With no boundary chosen, the inventory's lines choose it."""
    row, is_itemised = car.row, car.vehicle.itemises(END_OF_LIFE)
    if row.boundary == "full" and not is_itemised:
        template = N_("the full boundary needs an inventory with scrapping or recycling lines")
        car.problems.error(row.origin.at("boundary"), template)
    if row.boundary == "partial" or not is_itemised:
        return None
    omissions = (kind for kind in ("scrapping", "recycling") if not car.entries(kind))
    return car.stage(car.lines("scrapping") + car.lines("recycling"), omissions)


STAGE_METHODS = {
    "materials": materials_stage,
    "production": production_stage,
    "distribution": distribution_stage,
    "use": use_stage,
}


class Footprint(NamedTuple):
    g_per_km: Decimal
    ledger: Ledger | None  # None where it was given as one figure


def grams_per_km(kgco2e: Decimal, edition: Edition) -> Decimal:
    """Formula A.1."""
    return rounded(kgco2e * GRAMS_PER_KG / edition.lifetime.km, edition.places.footprint)


def footprint_of(car: Car) -> Footprint | None:
    row, edition, places = car.row, car.edition, car.edition.places.footprint
    given = None if row.cfp_g_per_km is None else Footprint(rounded(row.cfp_g_per_km, places), None)
    totals = [value for s in SCORED_STAGES if (value := row.figure(f"{s}_kgco2e")) is not None]
    has_own_detail = bool(car.vehicle.records or totals)
    try:
        ledger = _ledger(car)
    except LackingError as lacking:
        ledger = None
        begun = any(row.figure(name) for name in _SIGNS_OF_A_FOOTPRINT)
        carbon_given = (given, row.score_carbon, row.total_score) != (None, None, None)
        if has_own_detail or (begun and not carbon_given):
            template = N_("the footprint's stages cannot be worked out without {columns}")
            car.problems.warning(row.origin.place, template, columns=lacking.labels)
    if row.cfp_g_per_km and len(totals) < len(SCORED_STAGES):
        least = grams_per_km(total(totals), edition)
        if row.cfp_g_per_km < least:
            basis = phrase("the given stages alone")
            settle(row, "cfp_g_per_km", least, places, basis, car.problems)
    if ledger is None or (given and not has_own_detail):
        return given

    worked = grams_per_km(total(ledger.stages[stage].kgco2e for stage in SCORED_STAGES), edition)
    partly_estimated = not car.vehicle.records and len(totals) < len(SCORED_STAGES)
    if row.cfp_g_per_km and partly_estimated and not agrees(row.cfp_g_per_km, worked, places):
        car.problems.warning(
            row.origin.at("cfp_g_per_km"),
            "this figure stands alone, with no report: the stages given and defaults for the rest "
            "make {worked}. Give all four stage totals to have a report",
            worked=worked,
        )
        return given
    settle(row, "cfp_g_per_km", worked, places, phrase("the stages"), car.problems)
    return Footprint(worked, ledger)


def lacking_for_stages(vehicle: VehicleSubmission, edition: Edition) -> Phrase:
    """Say what a row that has no ledger needs for one."""
    try:
        _ledger(Car(vehicle, edition))
    except LackingError as lacking:
        if vehicle.records or vehicle.row.cfp_g_per_km is None:
            return phrase("{columns}; or else the four stage totals", columns=lacking.labels)
    return phrase("the four stage totals or an inventory, since its footprint is one figure")


def _ledger(car: Car) -> Ledger:
    stages: dict[str, StageResult] = {}
    lacking: list[str] = []
    for stage in SCORED_STAGES:
        try:
            stages[stage] = _stage(car, stage)
        except LackingError as error:
            lacking += error.columns
    if end_of_life := end_of_life_stage(car):
        stages[END_OF_LIFE] = end_of_life
    if lacking:
        raise LackingError(*lacking)
    return Ledger(stages, PART_NAMES)


def _stage(car: Car, stage: str) -> StageResult:
    """Work out a stage. A given total stands over defaults, but must agree with an inventory."""
    name, places = f"{stage}_kgco2e", car.edition.places.emissions
    given, is_itemised = car.row.figure(name), car.vehicle.itemises(stage)
    if given is not None and not is_itemised:
        return StageTotal(rounded(given, places))
    worked = STAGE_METHODS[stage](car)
    if is_itemised:
        settle(car.row, name, worked.kgco2e, places, phrase("the inventory"), car.problems)
        check_stage(car, name, worked)
    return worked


def check_stage(car: Car, name: str, stage: Itemised) -> None:
    """Check a stage against the limits of a given total, and point to its largest line."""
    row, limit, problems = car.row, car.edition.limits[name], car.problems
    if stage.lines and not limit.is_usual(stage.kgco2e, row.group):
        largest = worded_line(max(stage.lines, key=attrgetter("kgco2e")), messages())
        column = column_name(VehicleRow, name)
        what = phrase(
            "{name} from {inventory} (its largest line is {line}, {quantity} {unit} a vehicle)",
            name=column,
            inventory=row.inventory,
            line=largest.name,
            quantity=plain(largest.activity.quantity),
            unit=largest.activity.unit,
        )
        place, value = row.origin.at("inventory"), stage.kgco2e
        report_unusual(
            what, value, limit, row.group, place, problems, confirmed_as=column, spoils_sums=True
        )


class Quality(NamedTuple):
    graded_pct: Decimal  # of all emissions within the boundary, with credits counted by their size
    dqr: Decimal | None


def quality_of(ledger: Ledger) -> Quality:
    """Rate the data. The DQR is the factors' mean grade, weighted by their emissions."""
    lines = ledger.all_lines
    graded = [(abs(line.kgco2e), line.factor.grade) for line in lines if line.factor.grade]
    covered = total(weight for weight, _ in graded)
    dqr = total(weight * grade for weight, grade in graded) / covered if covered else ZERO
    return Quality(percent(covered, whole_of(ledger)), rounded(dqr, DQR_PLACES) or None)
