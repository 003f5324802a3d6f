"""A.8.1: raw materials, parts processing and inbound freight."""

from collections import defaultdict
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.ledger import Activity, Factor, Itemised, Line, Measure, Words
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.workings import named
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleLine, VehicleSubmission
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.entries import (
    NO_DEFAULT,
    LackingError,
    cargo_lines,
    consumption_lines,
    needed,
    require,
)
from carbonpress.standards.common.checks import report_imbalance
from carbonpress.standards.common.inventory import pack_factor


def materials_stage(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> Itemised:
    """Formula A.2."""
    for entry in vehicle.records:
        if entry.part == "engine" and vehicle.row.group == "bev":
            template = N_("found an engine, but {row} is a battery car")
            problems.error(entry.origin.at("part"), template, row=vehicle.row.origin.place)
    if not vehicle.records:  # as for most rows of a long table
        lines = tuple(_default_lines(vehicle, edition, problems))
        return Itemised(lines, edition.places.emissions, ("processing", "inbound"))
    verified = vehicle.parts("verified_part")
    materials, processing = (
        [entry for entry in vehicle.entries(kind) if entry.part not in verified]
        for kind in ("material", "processing")
    )
    inbound = vehicle.entries("inbound")
    own = [
        *(line for entry in materials for line in material_lines(entry, edition, problems)),
        *(_verified_line(entry, problems) for entry in vehicle.entries("verified_part")),
        *consumption_lines(processing, "processing", edition, problems),
        *cargo_lines(inbound, "inbound", edition, problems),
    ]
    unprocessed = {entry.part for entry in materials} - {entry.part for entry in processing}
    omitted = {
        "processing": not processing and not verified,
        "some_processing": bool(processing or verified)
        and bool(unprocessed - {"other"} or "other" not in listed_masses(vehicle)),
        "inbound": not inbound,
    }
    lines = (*own, *_default_lines(vehicle, edition, problems))
    return Itemised(lines, edition.places.emissions, tuple(k for k in omitted if omitted[k]))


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
    row = vehicle.row
    if (listed := listed_masses(vehicle).get("battery")) is not None:
        return listed
    return row.battery_mass_kg or ZERO if row.group == "fuel" else needed(row, "battery_mass_kg")


def accounted_kg(vehicle: VehicleSubmission) -> Decimal:
    """Sum the listed masses and the battery's."""
    return total({**listed_masses(vehicle), "battery": battery_mass(vehicle)}.values())


def material_lines(entry: VehicleLine, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas A.3 to A.5: one line for the virgin share, and one for the recycled."""
    entry.expect_unit("kg", problems)
    key = edition.materials.names.get(entry.item)
    factor = entry.factor_or(edition.materials.factor(key) if key else None, problems, NO_DEFAULT)
    use_pct = entry.use_pct or (edition.materials.rows[key].use_pct if key else HUNDRED)
    kind, activity = key or "own_material", entry.activity._replace(unit="kg")
    whole = Line("acquisition", kind, entry.item, activity, factor, use_pct / HUNDRED)
    return entry.split_recycled(whole._replace(part=entry.part, supplier=entry.supplier))


def _verified_line(entry: VehicleLine, problems: Problems) -> Line:
    """Count a verified part, as in the note to formula A.6."""
    factor = entry.factor_or(None, problems, NO_DEFAULT)
    line = Line("acquisition", "verified_part", entry.item, entry.activity, factor)
    return line._replace(part=entry.part, supplier=entry.supplier)


def _default_lines(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> list[Line]:
    """Count from tables AB.1, AB.3 and AB.4 whatever the inventory does not account for."""
    row, listed = vehicle.row, listed_masses(vehicle)
    default_pack = takes_pack_factor(vehicle)
    pack_columns = ["battery_chemistry", "battery_kwh"] if default_pack else []
    if default_pack and row.group != "fuel":
        pack_columns.append("battery_mass_kg")
    require(row, "curb_mass_kg", *pack_columns)

    accounted = accounted_kg(vehicle)
    remaining = named(needed(row, "curb_mass_kg") - accounted, "remaining_kg")
    if "battery" in listed and row.battery_mass_kg:
        _check_balance(row, "battery_mass_kg", listed["battery"], edition, problems)
    if "other" in listed or remaining < 0:
        _check_balance(row, "curb_mass_kg", accounted, edition, problems)
    lines = [_pack_line(vehicle, edition)] if default_pack else []
    if "other" not in listed and remaining > 0:
        base = Measure(remaining, "kg")
        for key, name, share, source, factor, use in edition.default_materials[row.group]:
            kg = Activity(remaining * share.value / HUNDRED, "kg", source, "default", (base, share))
            lines.append(Line("acquisition", key, name, kg, factor, use, "other"))
    return lines


def takes_pack_factor(vehicle: VehicleSubmission) -> bool:
    """Say whether the vehicle has a traction battery that its inventory does not list."""
    row = vehicle.row
    has_battery = row.group != "fuel" or row.battery_kwh or row.battery_mass_kg
    return bool(has_battery) and "battery" not in listed_masses(vehicle)


def pack_of(vehicle: VehicleSubmission, edition: Edition) -> tuple[Words, Factor] | None:
    """Name the pack, and find its own chemistry's factor: table AB.4's, or the publisher's."""
    chemistry, packs = vehicle.row.battery_chemistry or "", edition.battery_packs
    if chemistry in packs.rows:
        return packs.name(chemistry), packs.factor(chemistry)
    factor = pack_factor(vehicle.factors, chemistry)
    return (Words(f"pack.{chemistry}"), factor) if factor else None


def _pack_line(vehicle: VehicleSubmission, edition: Edition) -> Line:
    if (pack := pack_of(vehicle, edition)) is None:
        raise LackingError("inventory")
    name, factor = pack
    kwh = Activity(needed(vehicle.row, "battery_kwh"), "kWh", Words("declared.capacity"), "row")
    return Line("acquisition", "pack", name, kwh, factor, part="battery")


def _check_balance(
    row: VehicleRow, name: str, listed_kg: Decimal, edition: Edition, problems: Problems
) -> None:
    """A.6: mass that an inventory leaves out would be carbon that it leaves out."""
    stated_kg, tolerance = needed(row, name), edition.tolerances.mass_balance_pct
    gap_pct = abs(stated_kg - listed_kg) * HUNDRED / (stated_kg or 1)
    stated = row.origin.at(name), stated_kg, row.inventory, listed_kg
    if gap_pct > tolerance:
        report_imbalance(*stated, tolerance, problems)
    elif gap_pct > edition.cut_off.each_pct:
        report_imbalance(*stated, edition.cut_off.each_pct, problems, is_possible=True)
