"""Figures in a row that cannot be true, or cannot be true together."""

from functools import cache

from carbonpress.core.decimals import HUNDRED, rounded
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.units import GRAMS_PER_KG
from carbonpress.intake.columns import Schema, schema_of
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.items import OUR_COLUMNS
from carbonpress.standards.cahi.method.plausibility import check_plausible
from carbonpress.standards.cahi.terms import Group
from carbonpress.standards.common.wording import column_name, keyed

_NOT_CONSUMED: dict[Group, tuple[str, ...]] = {
    "fuel": ("electricity_kwh_per_100km",),
    "phev": (),
    "bev": ("fuel_l_per_100km", "co2_g_per_km", "ch4_g_per_km", "n2o_g_per_km"),
}


def check_row(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    # In a table of mixed powertrains, 0 is a usual way to write "has none".
    battery = ("battery_kwh", "battery_mass_kg") if row.group == "fuel" else ()
    check_plausible(row, _NOT_CONSUMED[row.group] + battery, edition, problems)
    _check_powertrain(row, problems)
    _check_unscored(row, edition, problems)
    _check_exhaust(row, edition, problems)
    if row.curb_mass_kg and row.battery_mass_kg and row.battery_mass_kg >= row.curb_mass_kg:
        template = N_("found {found} kg; expected less than the kerb mass, {kerb} kg")
        place = row.origin.at("battery_mass_kg")
        problems.error(place, template, found=row.battery_mass_kg, kerb=row.curb_mass_kg)
    if row.period_start and row.period_end and row.period_end < row.period_start:
        problems.error(row.origin.at("period_end"), "the period ends before it starts")


def _check_powertrain(row: VehicleRow, problems: Problems) -> None:
    contradicted = [name for name in _NOT_CONSUMED[row.group] if row.figure(name)]
    if row.fuel and row.powertrain in ("gasoline", "diesel") and row.fuel != row.powertrain:
        contradicted.append("fuel")
    for name in contradicted:
        problems.error(
            row.origin.at(name),
            "found {found}, which a {powertrain} car cannot have; correct this or the powertrain",
            found=getattr(row, name),
            powertrain=keyed("powertrain", row.powertrain),
        )


def _check_unscored(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Query a result that would not count: the row's powertrain or edition may be wrong."""
    scored = edition.scored_columns
    for name in _result_columns(schema_of(type(row))):
        if name in scored[row.group] or not (value := row.figure(name)):
            continue
        called, place = column_name(type(row), name), row.origin.at(name)
        if any(name in columns for columns in scored.values()):
            template = N_(
                "a {powertrain} car is not scored on this, so its powertrain may be wrong"
            )
            powertrain = keyed("powertrain", row.powertrain)
            problems.doubt(place, template, called, value, powertrain=powertrain)
        elif not row.is_private:
            template = N_(
                "edition {id} does not score {name}, so either this cell should be empty "
                "or the row's edition (规程版本) is wrong"
            )
            problems.doubt(place, template, called, value, id=edition.id, name=called)


@cache
def _result_columns(schema: Schema) -> list[str]:
    """List the columns that are only there to be scored, under one edition or another."""
    ours = frozenset().union(*EDITIONS.load().scored_columns.values())
    return [name for name in schema.columns if name in ours or name not in OUR_COLUMNS]


def _check_exhaust(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    if row.co2_g_per_km is None or not row.fuel_l_per_100km or row.group == "bev":
        return
    grams_per_litre = edition.fuel_combustion.factor(row.fuel_burnt).value * GRAMS_PER_KG
    implied = row.fuel_l_per_100km / HUNDRED * grams_per_litre
    tolerance = edition.tolerances.exhaust_co2_pct
    if abs(row.co2_g_per_km - implied) * HUNDRED > implied * tolerance:
        problems.error(
            row.origin.at("co2_g_per_km"),
            "found {found} g/km, but {fuel} L/100km implies {implied} g/km; "
            "expected them within {tolerance}%",
            found=row.co2_g_per_km,
            fuel=row.fuel_l_per_100km,
            implied=rounded(implied, 0),
            tolerance=tolerance,
        )
