"""Figures in a row that cannot be true, or cannot be true together."""

from carbonpress.core.decimals import HUNDRED, rounded
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.units import GRAMS_PER_KG
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.plausibility import check_plausible
from carbonpress.standards.cahi.terms import Group
from carbonpress.standards.common.wording import column_name, keyed

_HIGHWAY = ("range_highway_km", "highway_fade_pct", "score_highway_range")
_COLD = ("range_cold_km", "cold_fade_pct", "score_cold_range", "warmup_min")
_UNSCORED: dict[Group, tuple[str, ...]] = {"fuel": _HIGHWAY + _COLD, "phev": _HIGHWAY, "bev": ()}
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
    for name in _UNSCORED[row.group]:
        if value := row.figure(name):
            template = N_(
                "a {powertrain} car is not scored on this, so its powertrain may be wrong"
            )
            place, powertrain = row.origin.at(name), keyed("powertrain", row.powertrain)
            problems.doubt(
                place, template, column_name(VehicleRow, name), value, powertrain=powertrain
            )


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
