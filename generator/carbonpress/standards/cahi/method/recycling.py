"""Annex AD, table 7: no more is recycled than the car holds."""

from collections import defaultdict
from contextlib import suppress
from decimal import Decimal

from carbonpress.core.decimals import ZERO, plain, rounded, total
from carbonpress.core.ledger import Line
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice, folded
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.entries import LackingError, gas_named
from carbonpress.standards.cahi.method.materials import (
    battery_mass,
    listed_masses,
    materials_stage,
)
from carbonpress.standards.cahi.terms import AS_SCRAP, PARTS
from carbonpress.standards.common.agreement import agrees
from carbonpress.standards.common.checks import report_empty

_PART = Choice({part: names for part, names in PARTS.items() if part != "other"})


def check_recycling(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    row, recycled = vehicle.row, _recycled(vehicle, edition)
    if not recycled or row.boundary == "partial":
        return
    if row.curb_mass_kg is None:
        report_empty(row, "curb_mass_kg", phrase("a recycling line"), problems)
        return
    held, unlisted = _held(vehicle, edition, row.curb_mass_kg)
    fits = True
    for key, lines in recycled.items():
        (last, _), kg = lines[-1], total(kg for _, kg in lines)
        known = held.get(key, ZERO)
        # A name that no list has may be another name for a listed material.
        if _exceeds(kg, held.get(key, unlisted)):
            place, extra = last.origin.at("quantity"), kg - known
            values = {"found": plain(kg, 3), "name": last.item, "held": plain(known, 3)}
            if key in held and extra > unlisted:
                template = N_(
                    '{found} kg of "{name}" is recycled, but the car holds {held} kg; '
                    "lower this quantity, or list all of it among the car's materials"
                )
                problems.objection(place, template, **values)
                fits = False
                continue
            template = N_(
                '{found} kg of "{name}" is recycled, but the materials of the car '
                "show only {held} kg of it"
            )
            problems.doubt(
                place, template, "recycled_kg", rounded(kg, 3), of_item=last.subject, **values
            )
    lines = [each for lines in recycled.values() for each in lines]
    if fits and _exceeds(whole := total(kg for _, kg in lines), row.curb_mass_kg):
        template = N_(
            "{found} kg is recycled in all, but the car weighs {kerb} kg; lower these quantities"
        )
        place = lines[-1][0].origin.at("quantity")
        problems.objection(place, template, found=plain(whole, 3), kerb=row.curb_mass_kg)


def _exceeds(kg: Decimal, most: Decimal) -> bool:
    return kg > most and not agrees(kg, most, 3)


def _key(name: str, edition: Edition) -> str:
    """Give one key for all the names of a material or a part, new or as scrap."""
    names, bare = edition.materials.names, AS_SCRAP.sub("", folded(name)) or name
    return names.get(name) or names.get(bare) or _PART.get(bare) or bare


def _recycled(
    vehicle: VehicleSubmission, edition: Edition
) -> dict[str, list[tuple[Entry, Decimal]]]:
    """Group the lines, each with its kg. The fuel and gases of the process are left out."""
    found = defaultdict(list)
    for entry in vehicle.entries("recycling"):
        is_process = gas_named(entry.item, edition) or edition.fuel_supply.names.get(entry.item)
        if not is_process and (kg := converted(entry.quantity or ZERO, entry.unit, "kg")):
            found[_key(entry.item, edition)].append((entry, kg))
    return found


def _held(
    vehicle: VehicleSubmission, edition: Edition, kerb_kg: Decimal
) -> tuple[dict[str, Decimal], Decimal]:
    """Give the mass of each material and part that the footprint counts, and of all the rest."""
    held, lines = dict.fromkeys(edition.materials.rows, ZERO), list[Line]()
    parts = {part: kg for part, kg in listed_masses(vehicle).items() if part and part != "other"}
    with suppress(LackingError):
        parts["battery"] = battery_mass(vehicle)
        lines = materials_stage(vehicle, edition, Problems()).of("acquisition")
    for line in lines:
        if line.activity.provenance == "default":
            held[line.kind] += line.activity.quantity
    verified = {entry.part for entry in vehicle.entries("verified_part")}
    for entry in vehicle.entries("material"):
        key = _key(entry.item, edition)
        # A supplier's file is for a whole part, unless its line names a material of table AB.3.
        is_part = key in PARTS or (entry.pcf_file and key not in edition.materials.rows)
        if entry.part not in verified and not is_part:
            held[key] = held.get(key, ZERO) + (entry.quantity or ZERO)
    del held["other"]
    unlisted = kerb_kg - total(held.values())
    if vehicle.row.figure("materials_kgco2e") is not None and not vehicle.itemises("materials"):
        unlisted = kerb_kg  # the default shares were not counted, so they are only a guide
    held["steel"] += held["cast_iron"]  # they are scrapped together
    return held | parts, max(unlisted, ZERO)
