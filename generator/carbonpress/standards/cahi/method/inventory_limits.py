"""An inventory's limits: slips of unit, the cut-off rule, recycling and data quality."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, percent, plain, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, Line
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice, folded
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import NATURAL_GAS, VehicleLine, VehicleSubmission
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.entries import LackingError, consumption_lines, gas_named
from carbonpress.standards.cahi.method.materials import battery_mass, listed_masses, materials_stage
from carbonpress.standards.cahi.terms import AS_SCRAP, PARTS
from carbonpress.standards.common.analysis import whole_of
from carbonpress.standards.common.checks import agrees, report_empty, report_unusual, settle
from carbonpress.standards.common.limits import (
    CutOff,
    FactorRange,
    LineFigure,
    check_gwp,
    factor_figure,
    recycled_figure,
    weighed_cut_offs,
)
from carbonpress.standards.common.wording import column_name, worded_line


def check_lines(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    for entry in vehicle.records:
        for figure in _figures(entry, vehicle, edition):
            figure.check(entry, vehicle.row.group, problems, spoils_sums=True)
        if entry.upkeep == "refrigerant" and entry.factor is not None:
            check_gwp(entry, "factor", entry.factor, problems)


def check_stage(
    name: str, stage: Itemised, row: VehicleRow, edition: Edition, problems: Problems
) -> None:
    """Check a stage against the limits of a given total, and point to its largest line."""
    limit = edition.limits[name]
    if stage.lines and not limit.is_usual(stage.kgco2e, row.group):
        largest = worded_line(max(stage.lines, key=attrgetter("kgco2e")), messages())
        column = column_name(VehicleRow, name)
        what = phrase(
            "{name} from {inventory} (its largest line is {line}, {quantity} {unit} a vehicle)",
            name=column,
            inventory=row.inventory,
            line=largest.name,
            quantity=plain(largest.activity.quantity),
            unit=largest.activity.unit,
        )
        place, value = row.origin.at("inventory"), stage.kgco2e
        report_unusual(
            what, value, limit, row.group, place, problems, confirmed_as=column, spoils_sums=True
        )


def _figures(
    entry: VehicleLine, vehicle: VehicleSubmission, edition: Edition
) -> Iterator[LineFigure]:
    limits = edition.inventory_limits
    if entry.distance_km:
        mode = entry.mode_among(edition.freight.names)
        journey = f"{mode}_km" if entry.kind == "distribution" else ""
        limit = edition.limits.get(journey, limits["freight_km"])
        name = column_name(VehicleLine, "distance_km")
        yield LineFigure(name, entry.distance_km, limit, "distance_km")
    if entry.kind == "verified_part":
        yield from _verified(entry, vehicle, edition)
    elif entry.factor is not None and entry.kind != "recycling":  # which may be a credit
        yield _own_factor(entry, entry.factor, edition)
    if entry.recycled_pct and entry.recycled_factor is not None:
        key = edition.materials.names.get(entry.item)
        if new := edition.materials.factor(key).value if key else entry.factor:
            yield recycled_figure(entry.recycled_factor, new, limits["recycled_pct"])


def _verified(
    entry: VehicleLine, vehicle: VehicleSubmission, edition: Edition
) -> Iterator[LineFigure]:
    limits, kwh = edition.inventory_limits, vehicle.row.battery_kwh
    if entry.mass_kg:
        per_kg = _emitted(entry) / entry.mass_kg
        name = phrase("this part's kgCO2e for each kg")
        yield LineFigure(name, per_kg, limits["part_per_kg"], ratio="part_per_kg")
    pack = [line for line in vehicle.entries("verified_part") if line.part == "battery"]
    if kwh and pack and entry is pack[0]:
        per_kwh = total(map(_emitted, pack)) / kwh
        name = phrase("the battery's kgCO2e for each kWh")
        yield LineFigure(name, per_kwh, limits["battery_per_kwh"], ratio="battery_per_kwh")


def _emitted(entry: VehicleLine) -> Decimal:
    return (entry.quantity or ZERO) * (entry.factor or ZERO)


def _own_factor(entry: VehicleLine, factor: Decimal, edition: Edition) -> LineFigure:
    limits, upkeep = edition.inventory_limits, entry.upkeep
    if upkeep in edition.maintenance.pieces:
        name = f"{upkeep}_kgco2e"
        return LineFigure(column_name(VehicleRow, name), factor, edition.limits[name])
    own_unit = "t·km" if entry.mode else "kg" if upkeep else entry.unit
    return factor_figure(factor, own_unit, _factor_ranges(entry, edition), limits["other_factor"])


def _factor_ranges(entry: VehicleLine, edition: Edition) -> Iterator[FactorRange]:
    limits = edition.inventory_limits
    if entry.upkeep == "refrigerant":  # its factor is a GWP
        return
    if entry.mode:
        if mode := entry.mode_among(edition.freight.names):
            yield "t·km", edition.freight.factor(mode).value, limits["freight_pct"]
    elif source := edition.electricity.names.get(entry.item):
        yield "kWh", edition.electricity.factor(source).value, limits["electricity_pct"]
    elif fuel := edition.fuel_supply.names.get(entry.item):
        tables = (edition.fuel_supply, edition.fuel_combustion)
        yield "L", total(table.factor(fuel).value for table in tables), limits["fuel_pct"]
        yield "kg", None, limits["other_material"]
    elif material := edition.materials.names.get(entry.item):
        yield "kg", edition.materials.factor(material).value, limits["material_pct"]
    elif NATURAL_GAS.get(entry.item):
        yield "m³", None, limits["natural_gas"]
    elif entry.kind == "material":
        yield "kg", None, limits["other_material"]


_DQR_PLACES = 2


class Quality(NamedTuple):
    graded_pct: Decimal  # of all emissions within the boundary, with credits counted by their size
    dqr: Decimal | None


def cut_offs(
    vehicle: VehicleSubmission, ledger: Ledger, edition: Edition, problems: Problems
) -> list[CutOff]:
    """A.4: what the maker chose to leave out, by its own estimate."""
    entries = vehicle.entries("cut_off")
    lines = consumption_lines(entries, "cut_off", edition, problems)
    return weighed_cut_offs(entries, lines, ledger, edition.cut_off, problems)


def quality_of(ledger: Ledger) -> Quality:
    """Rate the data. The DQR is the factors' mean grade, weighted by their emissions."""
    lines = ledger.all_lines
    graded = [(abs(line.kgco2e), line.factor.grade) for line in lines if line.factor.grade]
    covered = total(weight for weight, _ in graded)
    dqr = total(weight * grade for weight, grade in graded) / covered if covered else ZERO
    return Quality(percent(covered, whole_of(ledger)), rounded(dqr, _DQR_PLACES) or None)


def check_dqr(row: VehicleRow, ledger: Ledger, problems: Problems) -> None:
    if row.dqr is not None:
        settle(row, "dqr", quality_of(ledger).dqr, _DQR_PLACES, phrase("the inventory"), problems)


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
                problems.waivable_error(place, template, **values)
                fits = False
                continue
            template = N_(
                '{found} kg of "{name}" is recycled, but the materials of the car '
                "show only {held} kg of it"
            )
            said = phrase(template, **values)
            problems.doubt(place, said, "recycled_kg", rounded(kg, 3), of_item=last.subject)
    lines = [line for lines in recycled.values() for line in lines]
    if fits and _exceeds(whole := total(kg for _, kg in lines), row.curb_mass_kg):
        template = N_(
            "{found} kg is recycled in all, but the car weighs {kerb} kg; lower these quantities"
        )
        place = lines[-1][0].origin.at("quantity")
        problems.waivable_error(place, template, found=plain(whole, 3), kerb=row.curb_mass_kg)


def _exceeds(kg: Decimal, most: Decimal) -> bool:
    return kg > most and not agrees(kg, most, 3)


def _key(name: str, edition: Edition) -> str:
    """Give one key for all the names of a material or a part, new or as scrap."""
    names, bare = edition.materials.names, AS_SCRAP.sub("", folded(name)) or name
    return names.get(name) or names.get(bare) or _PART.get(bare) or bare


def _recycled(
    vehicle: VehicleSubmission, edition: Edition
) -> dict[str, list[tuple[VehicleLine, Decimal]]]:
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
    verified = vehicle.parts("verified_part")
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
