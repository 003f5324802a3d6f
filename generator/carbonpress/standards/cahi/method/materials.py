"""A.8.1: raw materials, parts processing and inbound freight."""

from collections import defaultdict
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.ledger import Activity, Itemised, Line, Measure, Words
from carbonpress.core.problems import N_
from carbonpress.core.workings import named
from carbonpress.standards.cahi.forms.inventory import VehicleSubmission
from carbonpress.standards.cahi.method.entries import Car, LackingError
from carbonpress.standards.common.checks import report_imbalance
from carbonpress.standards.common.inventory import pack_factor


def materials_stage(car: Car) -> Itemised:
    """Formula A.2. A verified part stands in for its materials and their processing."""
    vehicle = car.vehicle
    if not vehicle.records:  # as for most rows of a long table
        return car.stage(_default_lines(car), ("processing", "inbound"))
    for entry in vehicle.records:
        if entry.part == "engine" and car.row.group == "bev":
            template = N_("found an engine, but {row} is a battery car")
            car.problems.error(entry.origin.at("part"), template, row=car.row.origin.place)
    verified = vehicle.parts("verified_part")
    lines = car.lines("material", but_for=verified) + car.lines("verified_part")
    lines += car.lines("processing", but_for=verified) + car.lines("inbound") + _default_lines(car)
    processed = verified | vehicle.parts("processing")
    unprocessed = vehicle.parts("material") - processed - {"other"}
    omitted = {
        "processing": not processed,
        "some_processing": processed and (unprocessed or "other" not in listed_masses(vehicle)),
        "inbound": not car.entries("inbound"),
    }
    return car.stage(lines, (key for key in omitted if omitted[key]))


def listed_masses(vehicle: VehicleSubmission) -> dict[str | None, Decimal]:
    """Sum each part's mass in the inventory. A verified part's own mass stands."""
    if not vehicle.records:  # as for most rows of a long table
        return {}
    materials: dict[str | None, Decimal] = defaultdict(Decimal)
    verified: dict[str | None, Decimal] = defaultdict(Decimal)
    for entry in vehicle.records:
        if entry.kind == "material":
            materials[entry.part] += entry.quantity or ZERO
        elif entry.kind == "verified_part":
            verified[entry.part] += entry.mass_kg or ZERO
    return {**materials, **verified}


def battery_mass(vehicle: VehicleSubmission) -> Decimal:
    kg = listed_masses(vehicle).get("battery", vehicle.row.battery_mass_kg)
    if kg is None and vehicle.row.group != "fuel":
        raise LackingError("battery_mass_kg")
    return ZERO if kg is None else kg


def accounted_kg(vehicle: VehicleSubmission) -> Decimal:
    """Sum the listed masses and the battery's."""
    return total({**listed_masses(vehicle), "battery": battery_mass(vehicle)}.values())


def _default_lines(car: Car) -> list[Line]:
    """Count from tables AB.1, AB.3 and AB.4 whatever the inventory does not account for."""
    vehicle, row, listed = car.vehicle, car.row, listed_masses(car.vehicle)
    default_pack = takes_pack_factor(vehicle)
    pack_columns = ["battery_chemistry", "battery_kwh"] if default_pack else []
    if default_pack and row.group != "fuel":
        pack_columns.append("battery_mass_kg")
    car.require("curb_mass_kg", *pack_columns)

    accounted = accounted_kg(vehicle)
    remaining = named(car.needed("curb_mass_kg") - accounted, "remaining_kg")
    if "battery" in listed and row.battery_mass_kg:
        _check_balance(car, "battery_mass_kg", listed["battery"])
    if "other" in listed or remaining < 0:
        _check_balance(car, "curb_mass_kg", accounted)
    lines = [_pack_line(car)] if default_pack else []
    if "other" not in listed and remaining > 0:
        base = Measure(remaining, "kg")
        for key, name, share, source, factor, use in car.edition.default_materials[row.group]:
            kg = Activity(remaining * share.value / HUNDRED, "kg", source, "default", (base, share))
            lines.append(Line("acquisition", key, name, kg, factor, use, "other"))
    return lines


def takes_pack_factor(vehicle: VehicleSubmission) -> bool:
    """Say whether the vehicle has a traction battery that its inventory does not list."""
    row = vehicle.row
    has_battery = row.group != "fuel" or row.battery_kwh or row.battery_mass_kg
    return bool(has_battery) and "battery" not in listed_masses(vehicle)


def _pack_line(car: Car) -> Line:
    """Count the pack by its own chemistry's factor: table AB.4's, or else the publisher's."""
    chemistry, packs = car.row.battery_chemistry or "", car.edition.battery_packs
    if chemistry in packs.rows:
        name, factor = packs.name(chemistry), packs.factor(chemistry)
    elif publishers := pack_factor(car.vehicle.factors, chemistry):
        name, factor = Words(f"pack.{chemistry}"), publishers
    else:
        raise LackingError("inventory")
    kwh = Activity(car.needed("battery_kwh"), "kWh", Words("declared.capacity"), "row")
    return Line("acquisition", "pack", name, kwh, factor, part="battery")


def _check_balance(car: Car, name: str, listed_kg: Decimal) -> None:
    """A.6: mass that an inventory leaves out would be carbon that it leaves out."""
    stated_kg, edition = car.needed(name), car.edition
    gap_pct = abs(stated_kg - listed_kg) * HUNDRED / (stated_kg or 1)
    stated = car.row.origin.at(name), stated_kg, car.row.inventory, listed_kg
    if gap_pct > edition.tolerances.mass_balance_pct:
        report_imbalance(*stated, edition.tolerances.mass_balance_pct, car.problems)
    elif gap_pct > edition.cut_off.each_pct:
        report_imbalance(*stated, edition.cut_off.each_pct, car.problems, is_possible=True)
