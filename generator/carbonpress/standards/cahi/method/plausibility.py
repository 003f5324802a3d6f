"""Slips of unit or decimal point: the impossible is an error, and the unlikely a doubt."""

from decimal import Decimal

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.units import WH_PER_KWH
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.common.limits import report_unusual
from carbonpress.standards.common.wording import column_name

DISTANCES = ("road_km", "rail_km", "water_km", "air_km")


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
    if not limit.is_usual(value, row.group):
        place = row.origin.at(blamed or name)
        report_unusual(
            column_name(VehicleRow, name),
            value,
            limit,
            row.group,
            place,
            problems,
            spoils_sums=True,
        )


def _check_weighted(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Query a weighted fuel figure that is too large for the electric range."""
    if row.group != "phev" or not row.fuel_l_per_100km:
        return
    electric_km = row.range_declared_km or 0
    most = min(litres for km, litres in edition.weighted_fuel.most if electric_km >= km)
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
