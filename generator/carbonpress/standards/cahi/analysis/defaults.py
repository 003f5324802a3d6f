"""A vehicle as the protocol's tables see it, whatever its maker says or leaves blank."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.ledger import Ledger
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.units import KG_PER_TONNE, WH_PER_KWH
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.footprint import footprint_of, grams_per_km
from carbonpress.standards.cahi.method.materials import listed_masses
from carbonpress.standards.cahi.method.use import CONSUMPTION, energy_lines
from carbonpress.standards.cahi.terms import SCORED_STAGES

_DISPLACE_DEFAULTS = ("co2_g_per_km", "refrigerant", *(f"{s}_kgco2e" for s in SCORED_STAGES))


def default_ledger(vehicle: VehicleSubmission, edition: Edition) -> Ledger | None:
    """Work out the footprint from the default tables. None only without a kerb mass."""
    emptied: dict[str, Any] = dict.fromkeys(("cfp_g_per_km", "boundary", *_DISPLACE_DEFAULTS))
    row = replace(_frugal(vehicle.row, edition), **emptied, **_battery(vehicle, edition))
    footprint = footprint_of(VehicleSubmission(row), edition, Problems())
    return footprint.ledger if footprint else None


def may_beat_defaults(vehicle: VehicleSubmission, edition: Edition) -> bool:
    """Say whether `default_ledger` could give more than the vehicle's own. For most, it cannot."""
    row = vehicle.row
    is_heavy = (row.battery_mass_kg or ZERO) > _usual_kg(row.battery_kwh or ZERO, row, edition)
    displaces = any(getattr(row, name) is not None for name in _DISPLACE_DEFAULTS)
    return bool(vehicle.records) or is_heavy or displaces


def least_ranges(row: VehicleRow, edition: Edition) -> dict[str, Decimal]:
    """Raise the ranges that a loss is measured against to the least that the row allows.

    The ambient range is the test house's own measurement, so it is only filled in.
    """
    rules = edition.cautious
    # A plug-in hybrid's ambient range is not scored, and may be its whole range, fuel and all.
    announced, ambient = row.range_declared_km or ZERO, row.range_ambient_km or ZERO
    ambient = ambient if row.group == "bev" else ZERO
    by_battery = (row.battery_kwh or ZERO) * rules.least_km_per_kwh.get(row.group, ZERO)
    ranges = {
        "range_declared_km": max(
            announced or by_battery, ambient * rules.least_announced_pct / HUNDRED
        ),
        "range_ambient_km": ambient
        or max(by_battery, announced * rules.least_ambient_pct / HUNDRED),
    }
    return {name: km for name, km in ranges.items() if km > (row.figure(name) or ZERO)}


def lacks_consumption(row: VehicleRow) -> bool:
    return not all(map(row.figure, CONSUMPTION[row.group]))


def object_to_impossible(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Refuse a declared figure that is under what the row's own mass and consumption make."""
    if (row.materials_kgco2e, row.use_kgco2e, row.cfp_g_per_km) == (None, None, None):
        return
    built = (row.curb_mass_kg or ZERO) * edition.cautious.least_kgco2e_per_kg
    lines = energy_lines(_frugal(row, edition), edition)
    driven = total(line.kgco2e for line in lines) * edition.cautious.least_energy_pct / HUNDRED
    floors = {
        "materials_kgco2e": built,
        "use_kgco2e": driven,
        "cfp_g_per_km": grams_per_km(built + driven, edition),
    }
    for name, least in floors.items():
        if (given := row.figure(name)) is not None and given < least:
            template = N_(
                "found {given}, but a car like this one makes at least {least}. "
                "Check the figure, its unit and its boundary"
            )
            problems.objection(row.origin.at(name), template, given=given, least=round(least))


def _frugal(row: VehicleRow, edition: Edition) -> VehicleRow:
    """Fill in a blank consumption with the least that a car of this mass uses."""
    tonnes = (row.curb_mass_kg or edition.limits["curb_mass_kg"].possible[0]) / KG_PER_TONNE
    rates = edition.cautious.least_per_tonne[row.group].items()
    least: dict[str, Any] = {name: rate * tonnes for name, rate in rates if not row.figure(name)}
    return replace(row, **least) if least else row


def _battery(vehicle: VehicleSubmission, edition: Edition) -> dict[str, Any]:
    """Complete the battery. Mass beyond what its capacity needs is counted as the body's."""
    row, packs = vehicle.row, edition.battery_packs.rows
    kg = row.battery_mass_kg or listed_masses(vehicle).get("battery")
    kwh: Decimal = row.battery_kwh or (kg or ZERO) / _usual_kg(Decimal(1), row, edition)
    usual_kg = _usual_kg(kwh, row, edition)
    known = row.battery_chemistry in packs
    return {
        "battery_kwh": kwh,
        "battery_mass_kg": min(kg or usual_kg, usual_kg),
        "battery_chemistry": (
            row.battery_chemistry if known else min(packs, key=lambda key: packs[key].factor)
        ),
    }


def _usual_kg(kwh: Decimal, row: VehicleRow, edition: Edition) -> Decimal:
    """Give the most that a battery of this capacity needs to weigh."""
    return kwh * WH_PER_KWH / edition.cautious.battery_wh_per_kg[row.group]
