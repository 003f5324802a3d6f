"""A.8.4: the use stage, and its energy."""

from decimal import Decimal

from carbonpress.core.ledger import Activity, Itemised, Line, Measure, Words, over_distance, words
from carbonpress.core.problems import Problems
from carbonpress.core.units import GRAMS_PER_KG
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.lacking import needed, require
from carbonpress.standards.cahi.method.maintenance import maintenance_lines
from carbonpress.standards.cahi.terms import Group

CONSUMPTION: dict[Group, tuple[str, ...]] = {
    "bev": ("electricity_kwh_per_100km",),
    "phev": ("electricity_kwh_per_100km", "fuel_l_per_100km"),
    "fuel": ("fuel_l_per_100km",),
}


def use_stage(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> Itemised:
    """Formula A.10."""
    energy = energy_lines(vehicle.row, edition)
    upkeep, omissions = maintenance_lines(vehicle, edition, problems)
    return Itemised((*energy, *upkeep), edition.places.emissions, omissions)


def energy_lines(row: VehicleRow, edition: Edition) -> list[Line]:
    """Formula A.11 for a battery car, A.12 for a plug-in hybrid, A.15 for a fuel car."""
    require(row, *CONSUMPTION[row.group])
    electricity = [] if row.group == "fuel" else [_electricity(row, edition)]
    fuel = [] if row.group == "bev" else [_fuel_supply(row, edition), *_exhaust(row, edition)]
    return electricity + fuel


def _electricity(row: VehicleRow, edition: Edition) -> Line:
    """Formula A.11, and the first part of A.13."""
    used = _over_lifetime(needed(row, "electricity_kwh_per_100km"), "kWh", edition)
    grid = edition.electricity.factor("grid")
    return Line("energy_supply", "electricity", Words("electricity"), used, grid)


def _fuel_supply(row: VehicleRow, edition: Edition) -> Line:
    """Formula A.16, and the second part of A.13."""
    used = _over_lifetime(needed(row, "fuel_l_per_100km"), "L", edition)
    table, fuel = edition.fuel_supply, row.fuel_burnt
    name = words("fuel_supply", fuel=table.name(fuel))
    return Line("energy_supply", "fuel", name, used, table.factor(fuel))


def _exhaust(row: VehicleRow, edition: Edition) -> list[Line]:
    """Formulas A.14 and A.17. Without a measured CO₂ figure, the fuel burnt stands in for it."""
    lines = []
    if row.co2_g_per_km is None:
        burnt = _over_lifetime(needed(row, "fuel_l_per_100km"), "L", edition)
        table, fuel = edition.fuel_combustion, row.fuel_burnt
        name = words("fuel_burnt", fuel=table.name(fuel))
        lines.append(Line("exhaust", "fuel", name, burnt, table.factor(fuel)))
    measured = {"CO2": row.co2_g_per_km, "CH4": row.ch4_g_per_km, "N2O": row.n2o_g_per_km}
    for gas, g_per_km in measured.items():
        if g_per_km is not None:
            km = edition.lifetime.km
            measures = (Measure(g_per_km, "g/km"), Measure(km, "km"))
            emitted = Activity(
                g_per_km * km / GRAMS_PER_KG, "kg", Words("measured"), "row", measures
            )
            name = words("exhaust", gas=edition.gases.name(gas))
            lines.append(Line("exhaust", gas, name, emitted, edition.gases.factor(gas)))
    return lines


def _over_lifetime(per_100km: Decimal, unit: str, edition: Edition) -> Activity:
    return over_distance(per_100km, unit, edition.lifetime.km, Words("certified"))
