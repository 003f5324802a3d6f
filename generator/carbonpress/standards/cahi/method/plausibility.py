"""A row's figures that cannot be true, alone or together, and those that are unlikely."""

from decimal import Decimal
from functools import cache

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, KG_PER_TONNE, WH_PER_KWH, rounded
from carbonpress.core.problems import N_, Problems
from carbonpress.intake.columns import Schema, schema_of
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.forms import VehicleRow
from carbonpress.standards.cahi.items import OUR_COLUMNS, TESTED_RANGE
from carbonpress.standards.cahi.terms import Group
from carbonpress.standards.common.checks import Checked, Limit, check_cell
from carbonpress.standards.common.wording import column_name, keyed

_DISTANCES = ("road_km", "rail_km", "water_km", "air_km")
# Our judgement, beside the edition's. No car goes as far in the cold, or at 120 km/h.
_LEAST_LOSS_PCT = Decimal(5)
_PEDAL_PCT = Limit.of((0.5, 100), (4, 70))
# For each tonne of car and 100 km: the most fuel with a flat battery, and the usual electricity.
_MOST_SUSTAINING_L, _USUAL_KWH = Decimal("4.8"), 10
# The share of distance that is surely electric: at most this, and half with this range.
_SURELY_ELECTRIC, _HALF_ELECTRIC_KM = Decimal("0.65"), 50
_NOT_CONSUMED: dict[Group, tuple[str, ...]] = {
    "fuel": ("electricity_kwh_per_100km",),
    "phev": (),
    "bev": ("fuel_l_per_100km", "co2_g_per_km", "ch4_g_per_km", "n2o_g_per_km"),
}


def check_row(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    _check_limits(row, edition, problems)
    _check_added_indicators(row, edition, problems)
    _check_masses(row, problems)
    _check_scores(row, problems)
    _check_weighted(row, edition, problems)
    _check_scope(row, edition, problems)
    _check_powertrain(row, problems)
    _check_unscored(row, edition, problems)
    _check_exhaust(row, edition, problems)
    if row.period_start and row.period_end and row.period_end < row.period_start:
        problems.error(row.origin.at("period_end"), "the period ends before it starts")


def _check_limits(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    # In a table of mixed powertrains, 0 is a usual way to write "has none".
    battery = ("battery_kwh", "battery_mass_kg") if row.group == "fuel" else ()
    may_be_zero = (*_NOT_CONSUMED[row.group], *battery, *_DISTANCES)
    for name in edition.limits:
        value = getattr(row, name, None)
        if value or (value is not None and name not in may_be_zero):
            check_limit(name, value, row, edition, problems)
    if row.battery_kwh and row.battery_mass_kg and row.group != "fuel":
        density = row.battery_kwh * WH_PER_KWH / row.battery_mass_kg
        check_limit("battery_wh_per_kg", density, row, edition, problems, "battery_mass_kg")
    if "pedal_pct" not in edition.limits:
        check_cell(row, "pedal_pct", _PEDAL_PCT, problems)


def _check_masses(row: VehicleRow, problems: Problems) -> None:
    if not (kerb := row.curb_mass_kg):
        return
    more = N_("found {found} kg; expected more than the kerb mass, {kerb} kg")
    less = N_("found {found} kg; expected less than the kerb mass, {kerb} kg")
    at = row.origin.at
    if row.test_mass_kg and row.test_mass_kg < kerb:
        problems.waivable_error(at("test_mass_kg"), more, found=row.test_mass_kg, kerb=kerb)
    if row.gross_mass_kg and row.gross_mass_kg <= kerb:
        problems.error(at("gross_mass_kg"), more, found=row.gross_mass_kg, kerb=kerb)
    if row.battery_mass_kg and row.battery_mass_kg >= kerb:
        problems.error(at("battery_mass_kg"), less, found=row.battery_mass_kg, kerb=kerb)


def check_limit(
    name: str, value: Decimal, row: VehicleRow, edition: Edition, problems: Problems, cell: str = ""
) -> None:
    """Report a given or worked-out figure. For the latter, `cell` is the likeliest to be wrong."""
    limit, group = edition.limits[name], row.group
    if name in TESTED_RANGE and not (value >= _LEAST_LOSS_PCT and limit.is_usual(value, group)):
        low, high = limit.usual_for(group)
        limit = Limit(possible=limit.possible, usual={"all": (max(low, _LEAST_LOSS_PCT), high)})
    if not limit.is_usual(value, group):
        called, place = column_name(type(row), name), row.origin.at(cell or name)
        Checked(called, value, limit).report(place, problems, group, spoils_sums=True)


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
    """Report a weighted fuel figure that is too large for the electric range and electricity."""
    litres, electric_km = row.fuel_l_per_100km, row.range_declared_km or 0
    if row.group != "phev" or not litres:
        return
    most = min(limit for km, limit in edition.weighted_fuel.most if electric_km >= km)
    most = min(most, _most_weighted_fuel(row) or most)
    if litres > most or litres == row.fuel_cs_l_per_100km:
        template = N_(
            "found {found}, which looks like the charge-sustaining figure; "
            "expected the one weighted by the utility factor"
        )
        name = column_name(VehicleRow, "fuel_l_per_100km")
        problems.doubt(row.origin.at("fuel_l_per_100km"), template, name, litres, found=litres)


def _check_scope(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    most, body = edition.scope.gross_kg, (row.body or "").lower()
    outside = [name for name in ("gross_mass_kg", "curb_mass_kg") if (row.figure(name) or 0) > most]
    outside += ["body" for word in edition.scope.other_bodies if word in body]
    if outside:
        template = N_(
            "found {found}; the protocol covers passenger cars of up to {most} kg gross, "
            "and others only by analogy"
        )
        name = outside[0]
        problems.warning(row.origin.at(name), template, found=getattr(row, name), most=most)


def _check_powertrain(row: VehicleRow, problems: Problems) -> None:
    contradicted = [name for name in _NOT_CONSUMED[row.group] if row.figure(name)]
    if row.fuel and row.powertrain in ("gasoline", "diesel") and row.fuel != row.powertrain:
        contradicted.append("fuel")
    for name in contradicted:
        template = N_("found {found}, which a {kind} car cannot have; correct it or the powertrain")
        kind = keyed("powertrain", row.powertrain)
        problems.error(row.origin.at(name), template, found=getattr(row, name), kind=kind)


def _check_unscored(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Report a result that would not count: the row's powertrain or edition may be wrong."""
    scored = edition.scored_columns
    for name in _unscored_columns(schema_of(type(row)), scored[row.group]):
        if not (value := row.figure(name)):
            continue
        called, place = column_name(type(row), name), row.origin.at(name)
        if any(name in columns for columns in scored.values()):
            template = N_("a {kind} car is not scored on this, so its powertrain may be wrong")
            problems.doubt(place, template, called, value, kind=keyed("powertrain", row.powertrain))
        elif not row.is_private:
            template = N_("edition {id} does not score {name}, so this cell or `edition` is wrong")
            problems.doubt(place, template, called, value, id=edition.id, name=called)


@cache
def _unscored_columns(schema: Schema, scored: frozenset[str]) -> list[str]:
    """List the other columns that are only there to be scored, under one edition or another."""
    ours = frozenset().union(*EDITIONS.load().scored_columns.values())
    results = (name for name in schema.columns if name in ours or name not in OUR_COLUMNS)
    return [name for name in results if name not in scored]


def _check_exhaust(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    if row.co2_g_per_km is None or not row.fuel_l_per_100km or row.group == "bev":
        return
    grams_per_litre = edition.fuel_combustion.factor(row.fuel_burnt).value * GRAMS_PER_KG
    implied = row.fuel_l_per_100km / HUNDRED * grams_per_litre
    tolerance = edition.tolerances.exhaust_co2_pct
    if abs(row.co2_g_per_km - implied) * HUNDRED > implied * tolerance:
        template = N_("found {found} g/km, but {fuel} L/100km implies {implied} g/km ± {pct}%")
        found = {"found": row.co2_g_per_km, "fuel": row.fuel_l_per_100km, "pct": tolerance}
        place = row.origin.at("co2_g_per_km")
        problems.error(place, template, **found, implied=rounded(implied, 0))
