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
from carbonpress.core.problems import N_, Origin, Place, phrase
from carbonpress.core.workings import named
from carbonpress.standards.cahi.edition import Edition, FactorRow, FactorTable, cited
from carbonpress.standards.cahi.forms.inventory import (
    PIECE_UNITS,
    USUAL_PIECE_UNIT,
    VehicleLine,
    VehicleSubmission,
)
from carbonpress.standards.cahi.method.entries import Car, LackingError, gas_named
from carbonpress.standards.cahi.method.materials import battery_mass
from carbonpress.standards.cahi.terms import MAINTENANCE_ITEMS, Group
from carbonpress.standards.common.checks import report_repeat, settle
from carbonpress.standards.common.inventory import factor_among

CONSUMPTION: dict[Group, tuple[str, ...]] = {
    "bev": ("electricity_kwh_per_100km",),
    "phev": ("electricity_kwh_per_100km", "fuel_l_per_100km"),
    "fuel": ("fuel_l_per_100km",),
}
_NO_ENTRY = VehicleLine(kind="maintenance", origin=Origin(Place("")))  # it departs from no default


def use_stage(car: Car) -> Itemised:
    """Formula A.10."""
    energy = list(energy_lines(car))
    upkeep, omissions = maintenance_lines(car)
    return car.stage(energy + upkeep, omissions)


def energy_lines(car: Car) -> Iterator[Line]:
    """Formula A.11 for a battery car, A.12 for a plug-in hybrid, A.15 for a fuel car."""
    row, edition, km = car.row, car.edition, car.edition.lifetime.km
    car.require(*CONSUMPTION[row.group])
    if row.group != "fuel":  # formula A.11, and the first part of A.13
        kwh = over_distance(car.needed("electricity_kwh_per_100km"), "kWh", km, Words("certified"))
        yield Line("energy_supply", "electricity", Words("electricity"), kwh, edition.grid)
    if row.group != "bev":  # formula A.16, and the second part of A.13
        yield _fuel_line(car, "energy_supply", "fuel_supply", edition.fuel_supply)
        yield from _exhaust(car)


def _fuel_line(car: Car, term: str, wording: str, table: FactorTable[FactorRow]) -> Line:
    fuel, km = car.row.fuel_burnt, car.edition.lifetime.km
    litres = over_distance(car.needed("fuel_l_per_100km"), "L", km, Words("certified"))
    return Line(term, "fuel", words(wording, fuel=table.name(fuel)), litres, table.factor(fuel))


def _exhaust(car: Car) -> Iterator[Line]:
    """Formulas A.14 and A.17. Without a measured CO₂ figure, the fuel burnt stands in for it."""
    row, edition, km = car.row, car.edition, car.edition.lifetime.km
    if row.co2_g_per_km is None:
        yield _fuel_line(car, "exhaust", "fuel_burnt", edition.fuel_combustion)
    measured = {"CO2": row.co2_g_per_km, "CH4": row.ch4_g_per_km, "N2O": row.n2o_g_per_km}
    for gas, g_per_km in measured.items():
        if g_per_km is not None:
            measures = (Measure(g_per_km, "g/km"), Measure(km, "km"))
            kg = Activity(g_per_km * km / GRAMS_PER_KG, "kg", Words("measured"), "row", measures)
            name = words("exhaust", gas=edition.gases.name(gas))
            yield Line("exhaust", gas, name, kg, edition.gases.factor(gas))


def maintenance_lines(car: Car) -> tuple[list[Line], list[str]]:
    """Formula A.18: its lines, and the items left out for want of a factor."""
    entries, lines, omissions = _entries_by_item(car), [], []
    for item in MAINTENANCE_ITEMS:
        entry, name = entries.get(item, _NO_ENTRY), Words(f"upkeep.{item}")
        if item == "refrigerant":
            name = words(name.key, gas=refrigerant_of(car.vehicle, car.edition))
        if factor := _factor(car, item, entry):
            activity = _replaced(car, item, entry)
            lines.append(Line("maintenance", item, name, activity, factor, supplier=entry.supplier))
        else:
            omissions.append(item)
    return lines, omissions


def refrigerant_of(vehicle: VehicleSubmission, edition: Edition) -> str:
    """Name the refrigerant as annex AC does, or else as the row does."""
    typed = vehicle.row.refrigerant
    return (gas_named(typed, edition) or typed) if typed else edition.maintenance.refrigerant


def refrigerant_gwp(car: Car) -> Factor | None:
    """Find its GWP in annex AC, or else in the inventory, or else among the publisher's factors."""
    if (gas := refrigerant_of(car.vehicle, car.edition)) in car.edition.gases.rows:
        return car.edition.gases.factor(gas)
    refills = (entry for entry in car.entries("maintenance") if entry.upkeep == "refrigerant")
    own = next((refill.own_factor for refill in refills), None)
    return own or factor_among(car.vehicle.factors.named(gas), "kg")


def _entries_by_item(car: Car) -> dict[str, VehicleLine]:
    entries: dict[str, VehicleLine] = {}
    for entry in car.entries("maintenance"):
        place = entry.origin.at("item")
        if (item := entry.upkeep) is None:
            template = N_('found "{found}"; formula A.18 counts only {known}')
            known = ", ".join(names[0] for names in MAINTENANCE_ITEMS.values())
            car.problems.error(place, template, found=entry.item, known=known)
        elif item in entries:
            report_repeat(entry, "item", entries[item], car.problems)
        else:
            entries[item] = entry
            piece = USUAL_PIECE_UNIT.get(item)
            if not piece and (entry.unit or entry.quantity is not None):
                entry.expect_unit("kg", car.problems)
            elif piece and entry.unit and entry.unit not in PIECE_UNITS:
                entry.expect_unit(piece, car.problems)
    return entries


def _factor(car: Car, item: str, entry: VehicleLine) -> Factor | None:
    problems, tyre_source = car.problems, car.vehicle.tyre_source if item == "tyre" else None
    if item == "refrigerant":
        if (gwp := refrigerant_gwp(car)) is None:
            raise LackingError("inventory")
        if gwp.provenance == "default":
            entry.refuse_own_gwp(gwp, problems)
        return gwp
    own = entry.own_factor
    if item == "lubricant":
        return own or car.edition.materials.factor(item)
    if own and tyre_source:
        template = N_(
            'the row names the tyre "{id}", whose footprint is the factor; empty this cell'
        )
        problems.error(entry.origin.at("factor"), template, id=car.row.tyre)
    elif own:
        settle(car.row, f"{item}_kgco2e", own.value, 3, phrase("the inventory"), problems)
        return own
    declared = car.row.figure(f"{item}_kgco2e")
    if declared is None:
        return factor_among(entry.publishers, "piece")
    if tyre_source:
        return Factor(declared, tyre_source, "inventory")
    return Factor(declared, Words("declared.piece"), "row")


def _replaced(car: Car, item: str, entry: VehicleLine) -> Activity:
    """Multiply changes by the amount in each, from the service manual or else table AB.6."""
    table, manual = car.edition.maintenance, entry.data_source
    own_changes, own_amount = entry.changes, entry.quantity
    changes = table.changes[item] if own_changes is None else own_changes
    source = cited(table.clause) if own_changes is None else manual or ""
    amount, amount_source = _usual_amount(car, item) if own_amount is None else (own_amount, manual)
    if amount_source not in (None, source):
        source = words("changes_and_amount", changes=source, amount=amount_source)
    unit = Words(f"unit.{item}") if item in USUAL_PIECE_UNIT else "kg"
    provenance: Provenance = "default" if own_changes is own_amount is None else "inventory"
    amount = named(amount, "amount_kg", amount_source)
    measures = (Measure(changes, Words("unit.times")), Measure(amount, unit))
    return Activity(changes * amount, unit, source, provenance, measures)


def _usual_amount(car: Car, item: str) -> tuple[Decimal, Words | None]:
    """Give a set of pieces, or as much fluid as the vehicle was built with."""
    if item in car.edition.maintenance.pieces:
        return car.edition.maintenance.pieces[item], None
    names = car.edition.materials.names
    listed = [entry for entry in car.entries("material") if names.get(entry.item) == item]
    if listed:
        return total(entry.quantity or ZERO for entry in listed), words("makers_materials")
    base_kg = car.needed("curb_mass_kg") - battery_mass(car.vehicle)
    share = car.edition.shares.pct[item][car.row.group]
    return base_kg * share / HUNDRED, cited(car.edition.shares.clause)
