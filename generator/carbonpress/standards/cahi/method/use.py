"""A.8.4: the use stage, with its energy and its maintenance."""

from collections.abc import Iterator
from decimal import Decimal

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, ZERO, total
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Itemised,
    Line,
    Measure,
    Provenance,
    Words,
    over_distance,
    words,
)
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.workings import named
from carbonpress.standards.cahi.edition import Edition, FactorRow, FactorTable, cited
from carbonpress.standards.cahi.forms.inventory import (
    PIECE_UNITS,
    USUAL_PIECE_UNIT,
    VehicleLine,
    VehicleSubmission,
)
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.entries import LackingError, gas_named, needed, require
from carbonpress.standards.cahi.method.materials import battery_mass
from carbonpress.standards.cahi.terms import MAINTENANCE_ITEMS, Group
from carbonpress.standards.common.checks import report_repeat, settle
from carbonpress.standards.common.inventory import factor_among


def maintenance_lines(
    vehicle: VehicleSubmission, edition: Edition, problems: Problems
) -> tuple[list[Line], tuple[str, ...]]:
    """Formula A.18: its lines, and the items left out for want of a factor."""
    entries = _entries_by_item(vehicle, problems)
    lines, omissions = [], []
    for item in MAINTENANCE_ITEMS:
        entry = entries.get(item)
        factor = _factor(item, entry, vehicle, edition, problems)
        if factor is None:
            omissions.append(item)
            continue
        name = Words(f"upkeep.{item}")
        if item == "refrigerant":
            name = words(name.key, gas=refrigerant_of(vehicle, edition))
        activity = _replaced(item, entry, vehicle, edition)
        supplier = entry.supplier if entry else None
        lines.append(Line("maintenance", item, name, activity, factor, supplier=supplier))
    return lines, tuple(omissions)


def refrigerant_of(vehicle: VehicleSubmission, edition: Edition) -> str:
    """Name the refrigerant as annex AC does, or else as the row does."""
    typed = vehicle.row.refrigerant
    return (gas_named(typed, edition) or typed) if typed else edition.maintenance.refrigerant


def refrigerant_gwp(vehicle: VehicleSubmission, edition: Edition) -> Factor | None:
    """Find its GWP in annex AC, or else in the inventory, or else among the publisher's factors."""
    if (gas := refrigerant_of(vehicle, edition)) in edition.gases.rows:
        return edition.gases.factor(gas)
    refills = (entry for entry in vehicle.entries("maintenance") if entry.upkeep == "refrigerant")
    own = next((refill.own_factor for refill in refills), None)
    return own or factor_among(vehicle.factors.named(gas), "kg")


def _entries_by_item(vehicle: VehicleSubmission, problems: Problems) -> dict[str, VehicleLine]:
    entries: dict[str, VehicleLine] = {}
    for entry in vehicle.entries("maintenance"):
        place = entry.origin.at("item")
        if (item := entry.upkeep) is None:
            template = N_('found "{found}"; formula A.18 counts only {known}')
            known = ", ".join(names[0] for names in MAINTENANCE_ITEMS.values())
            problems.error(place, template, found=entry.item, known=known)
        elif item in entries:
            report_repeat(entry, "item", entries[item], problems)
        else:
            entries[item] = entry
            piece = USUAL_PIECE_UNIT.get(item)
            if not piece and (entry.unit or entry.quantity is not None):
                entry.expect_unit("kg", problems)
            elif piece and entry.unit and entry.unit not in PIECE_UNITS:
                entry.expect_unit(piece, problems)
    return entries


def _factor(
    item: str,
    entry: VehicleLine | None,
    vehicle: VehicleSubmission,
    edition: Edition,
    problems: Problems,
) -> Factor | None:
    if item == "refrigerant":
        if (gwp := refrigerant_gwp(vehicle, edition)) is None:
            raise LackingError("inventory")
        if entry and gwp.provenance == "default":
            entry.refuse_own_gwp(gwp, problems)
        return gwp
    own = entry.own_factor if entry else None
    if item == "lubricant":
        return own or edition.materials.factor(item)
    if entry and own and item == "tyre" and vehicle.tyre_source:
        template = N_(
            'the row names the tyre "{id}", whose footprint is the factor; empty this cell'
        )
        problems.error(entry.origin.at("factor"), template, id=vehicle.row.tyre)
    elif own:
        settle(vehicle.row, f"{item}_kgco2e", own.value, 3, phrase("the inventory"), problems)
        return own
    declared = vehicle.row.figure(f"{item}_kgco2e")
    if declared is None:
        return factor_among(entry.publishers, "piece") if entry else None
    if item == "tyre" and vehicle.tyre_source:
        return Factor(declared, vehicle.tyre_source, "inventory")
    return Factor(declared, Words("declared.piece"), "row")


def _replaced(
    item: str, entry: VehicleLine | None, vehicle: VehicleSubmission, edition: Edition
) -> Activity:
    """Multiply changes by the amount in each, from the service manual or else table AB.6."""
    own_changes, own_amount = (entry.changes, entry.quantity) if entry else (None, None)
    manual = entry.data_source if entry else None
    changes = edition.maintenance.changes[item] if own_changes is None else own_changes
    source = cited(edition.maintenance.clause) if own_changes is None else manual or ""
    amount, amount_source = (
        _usual_amount(item, vehicle, edition) if own_amount is None else (own_amount, manual)
    )
    if amount_source not in (None, source):
        source = words("changes_and_amount", changes=source, amount=amount_source)
    unit = Words(f"unit.{item}") if item in USUAL_PIECE_UNIT else "kg"
    provenance: Provenance = "default" if own_changes is own_amount is None else "inventory"
    amount = named(amount, "amount_kg", amount_source)
    measures = (Measure(changes, Words("unit.times")), Measure(amount, unit))
    return Activity(changes * amount, unit, source, provenance, measures)


def _usual_amount(
    item: str, vehicle: VehicleSubmission, edition: Edition
) -> tuple[Decimal, Words | None]:
    """Give a set of pieces, or as much fluid as the vehicle was built with."""
    if item in edition.maintenance.pieces:
        return edition.maintenance.pieces[item], None
    names = edition.materials.names
    listed = [entry for entry in vehicle.entries("material") if names.get(entry.item) == item]
    if listed:
        return total(entry.quantity or ZERO for entry in listed), words("makers_materials")
    base_kg = needed(vehicle.row, "curb_mass_kg") - battery_mass(vehicle)
    share = edition.shares.pct[item][vehicle.row.group]
    return base_kg * share / HUNDRED, cited(edition.shares.clause)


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
    lines, km = [], edition.lifetime.km
    if row.group != "fuel":  # formula A.11, and the first part of A.13
        kwh = over_distance(needed(row, "electricity_kwh_per_100km"), "kWh", km, Words("certified"))
        lines.append(Line("energy_supply", "electricity", Words("electricity"), kwh, edition.grid))
    if row.group != "bev":  # formula A.16, and the second part of A.13
        lines.append(_fuel_line("energy_supply", "fuel_supply", edition.fuel_supply, row, km))
        lines += _exhaust(row, edition)
    return lines


def _fuel_line(
    term: str, wording: str, table: FactorTable[FactorRow], row: VehicleRow, km: Decimal
) -> Line:
    litres = over_distance(needed(row, "fuel_l_per_100km"), "L", km, Words("certified"))
    fuel = row.fuel_burnt
    return Line(term, "fuel", words(wording, fuel=table.name(fuel)), litres, table.factor(fuel))


def _exhaust(row: VehicleRow, edition: Edition) -> Iterator[Line]:
    """Formulas A.14 and A.17. Without a measured CO₂ figure, the fuel burnt stands in for it."""
    km = edition.lifetime.km
    if row.co2_g_per_km is None:
        yield _fuel_line("exhaust", "fuel_burnt", edition.fuel_combustion, row, km)
    measured = {"CO2": row.co2_g_per_km, "CH4": row.ch4_g_per_km, "N2O": row.n2o_g_per_km}
    for gas, g_per_km in measured.items():
        if g_per_km is not None:
            measures = (Measure(g_per_km, "g/km"), Measure(km, "km"))
            kg = Activity(g_per_km * km / GRAMS_PER_KG, "kg", Words("measured"), "row", measures)
            name = words("exhaust", gas=edition.gases.name(gas))
            yield Line("exhaust", gas, name, kg, edition.gases.factor(gas))
