"""Slips of unit or decimal point: the impossible is an error, and the unlikely a doubt."""

from decimal import Decimal
from functools import cache

from carbonpress.core.decimals import HUNDRED
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.units import KG_PER_TONNE, WH_PER_KWH
from carbonpress.intake.columns import Schema, schema_of
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.items import OUR_COLUMNS, TESTED_RANGE
from carbonpress.standards.common.limits import Limit, check_cell, report_unusual
from carbonpress.standards.common.wording import column_name

DISTANCES = ("road_km", "rail_km", "water_km", "air_km")
# Our judgement, beside the edition's. No car goes as far in the cold, or at 120 km/h.
_LEAST_LOSS_PCT = Decimal(5)
_PEDAL_PCT = Limit.of((0.5, 100), (4, 70))
# For each tonne of car and 100 km: the most fuel with a flat battery, and the usual electricity.
_MOST_SUSTAINING_L, _USUAL_KWH = Decimal("4.8"), 10
# The share of distance that is surely electric: at most this, and half with this range.
_SURELY_ELECTRIC, _HALF_ELECTRIC_KM = Decimal("0.65"), 50


def check_plausible(
    row: VehicleRow, may_be_zero: tuple[str, ...], edition: Edition, problems: Problems
) -> None:
    for name in edition.limits:
        value = getattr(row, name, None)
        if value or (value is not None and name not in may_be_zero + DISTANCES):
            check_limit(name, value, row, edition, problems)
    if row.battery_kwh and row.battery_mass_kg and row.group != "fuel":
        density = row.battery_kwh * WH_PER_KWH / row.battery_mass_kg
        check_limit("battery_wh_per_kg", density, row, edition, problems, "battery_mass_kg")
    if "pedal_pct" not in edition.limits:
        check_cell(row, "pedal_pct", _PEDAL_PCT, problems)
    _check_added_indicators(row, edition, problems)
    if row.test_mass_kg and row.curb_mass_kg and row.test_mass_kg < row.curb_mass_kg:
        template = N_("found {found} kg; expected more than the kerb mass, {kerb} kg")
        place = row.origin.at("test_mass_kg")
        problems.objection(place, template, found=row.test_mass_kg, kerb=row.curb_mass_kg)
    _check_scores(row, problems)
    _check_weighted(row, edition, problems)
    _check_scope(row, edition, problems)


def check_limit(
    name: str,
    value: Decimal,
    row: VehicleRow,
    edition: Edition,
    problems: Problems,
    blamed: str | None = None,
) -> None:
    """Check a given or worked-out figure. For the latter, `blamed` is the likeliest cell."""
    limit = edition.limits[name]
    if name in TESTED_RANGE:
        low, high = limit.usual_for(row.group)
        limit = Limit(possible=limit.possible, usual={"all": (max(low, _LEAST_LOSS_PCT), high)})
    if not limit.is_usual(value, row.group):
        place = row.origin.at(blamed or name)
        report_unusual(
            column_name(type(row), name),
            value,
            limit,
            row.group,
            place,
            problems,
            spoils_sums=True,
        )


def _check_added_indicators(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Where the edition gives no limits, none is negative and no share is over 100%."""
    for name, indicator in edition.indicators.items():
        value = None if name in OUR_COLUMNS or name in edition.limits else row.figure(name)
        if value and (value < 0 or (value > HUNDRED and indicator.unit.zh == "%")):
            template = N_("found {found}; if that is possible, give {name} `limits` in the edition")
            problems.error(row.origin.at(name), template, found=value, name=name)


@cache
def _score_columns(schema: Schema) -> list[str]:
    return [n for n in schema.columns if n == "total_score" or n.startswith("score_")]


def _check_scores(row: VehicleRow, problems: Problems) -> None:
    for name in _score_columns(schema_of(type(row))):
        if (score := row.figure(name)) and score <= 1:
            template = N_("found {found}, which looks like a fraction; a score is out of 100")
            called = column_name(type(row), name)
            problems.doubt(row.origin.at(name), template, called, score, found=score)


def _most_weighted_fuel(row: VehicleRow) -> Decimal | None:
    """Give what the thirstiest car of this mass would burn in the distance that is not electric."""
    km, weighted_kwh = row.range_declared_km, row.electricity_kwh_per_100km
    if not (km and weighted_kwh and row.curb_mass_kg):
        return None
    tonnes = row.curb_mass_kg / KG_PER_TONNE
    depleting_kwh = row.battery_kwh * HUNDRED / km if row.battery_kwh else _USUAL_KWH * tonnes
    electric = min(weighted_kwh / depleting_kwh, km / (km + _HALF_ELECTRIC_KM), _SURELY_ELECTRIC)
    return _MOST_SUSTAINING_L * tonnes * (1 - electric)


def _check_weighted(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Query a weighted fuel figure that is too large for the electric range and electricity."""
    if row.group != "phev" or not row.fuel_l_per_100km:
        return
    electric_km = row.range_declared_km or 0
    most = min(litres for km, litres in edition.weighted_fuel.most if electric_km >= km)
    most = min(most, _most_weighted_fuel(row) or most)
    if row.fuel_l_per_100km > most or row.fuel_l_per_100km == row.fuel_cs_l_per_100km:
        problems.doubt(
            row.origin.at("fuel_l_per_100km"),
            "found {found}, which looks like the charge-sustaining figure; "
            "expected the one weighted by the utility factor",
            column_name(VehicleRow, "fuel_l_per_100km"),
            row.fuel_l_per_100km,
            found=row.fuel_l_per_100km,
        )


def _check_scope(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    scope = edition.scope
    if row.gross_mass_kg and row.curb_mass_kg and row.gross_mass_kg <= row.curb_mass_kg:
        template = N_("found {found} kg; expected more than the kerb mass, {kerb} kg")
        place = row.origin.at("gross_mass_kg")
        problems.error(place, template, found=row.gross_mass_kg, kerb=row.curb_mass_kg)
    names = [
        name
        for name in ("gross_mass_kg", "curb_mass_kg")
        if (row.figure(name) or 0) > scope.gross_kg
    ]
    if row.body and any(word in row.body.lower() for word in scope.other_bodies):
        names.append("body")
    for name in names[:1]:
        problems.warning(
            row.origin.at(name),
            "found {found}; the protocol covers passenger cars of up to {most} kg gross, "
            "and others only by analogy",
            found=getattr(row, name),
            most=scope.gross_kg,
        )
