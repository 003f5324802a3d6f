"""Slips of unit or decimal point in an inventory, and in the stages that it adds up to."""

from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter

from carbonpress.core.decimals import ZERO, plain, total
from carbonpress.core.ledger import Itemised
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import MAINTENANCE_ITEM, NATURAL_GAS, Entry
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.common.inventories.limits import (
    LineFigure,
    Yardstick,
    check_gwp,
    factor_figure,
    recycled_figure,
)
from carbonpress.standards.common.limits import report_unusual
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
    """Hold a stage to the limits of a given total, and point to its largest line."""
    limit = edition.limits[name]
    if stage.lines and not limit.is_usual(stage.kgco2e, row.group):
        largest = worded_line(max(stage.lines, key=attrgetter("kgco2e")), messages())
        what = phrase(
            "{name} from {inventory} (its largest line is {line}, {quantity} {unit} a vehicle)",
            name=column_name(VehicleRow, name),
            inventory=row.inventory,
            line=largest.name,
            quantity=plain(largest.activity.quantity),
            unit=largest.activity.unit,
        )
        report_unusual(
            what,
            stage.kgco2e,
            limit,
            row.group,
            row.origin.at("inventory"),
            problems,
            confirmed_as=column_name(VehicleRow, name),
            spoils_sums=True,
        )


def _figures(entry: Entry, vehicle: VehicleSubmission, edition: Edition) -> Iterator[LineFigure]:
    limits = edition.inventory_limits
    if entry.distance_km:
        mode = entry.mode_among(edition.freight.names)
        journey = f"{mode}_km" if entry.kind == "distribution" else ""
        limit = edition.limits.get(journey, limits.freight_km)
        yield LineFigure(column_name(Entry, "distance_km"), entry.distance_km, limit, "distance_km")
    if entry.kind == "verified_part":
        yield from _verified(entry, vehicle, edition)
    elif entry.factor is not None and entry.kind != "recycling":  # which may be a credit
        yield _own_factor(entry, entry.factor, edition)
    if entry.recycled_pct and entry.recycled_factor is not None:
        key = edition.materials.names.get(entry.item)
        if new := edition.materials.factor(key).value if key else entry.factor:
            yield recycled_figure(entry.recycled_factor, new, limits.recycled_pct)


def _verified(entry: Entry, vehicle: VehicleSubmission, edition: Edition) -> Iterator[LineFigure]:
    limits, kwh = edition.inventory_limits, vehicle.row.battery_kwh
    if entry.mass_kg:
        per_kg = _emitted(entry) / entry.mass_kg
        name = phrase("this part's kgCO2e for each kg")
        yield LineFigure(name, per_kg, limits.part_per_kg, ratio="part_per_kg")
    pack = [each for each in vehicle.entries("verified_part") if each.part == "battery"]
    if kwh and pack and entry is pack[0]:
        per_kwh = total(map(_emitted, pack)) / kwh
        name = phrase("the battery's kgCO2e for each kWh")
        yield LineFigure(name, per_kwh, limits.battery_per_kwh, ratio="battery_per_kwh")


def _emitted(entry: Entry) -> Decimal:
    return (entry.quantity or ZERO) * (entry.factor or ZERO)


def _own_factor(entry: Entry, factor: Decimal, edition: Edition) -> LineFigure:
    limits = edition.inventory_limits
    upkeep = MAINTENANCE_ITEM.get(entry.item) if entry.kind == "maintenance" else None
    if upkeep in edition.maintenance.pieces:
        name = f"{upkeep}_kgco2e"
        return LineFigure(column_name(VehicleRow, name), factor, edition.limits[name])
    own_unit = "t·km" if entry.mode else "kg" if upkeep else entry.unit
    return factor_figure(factor, own_unit, _yardsticks(entry, edition), limits.other_factor)


def _yardsticks(entry: Entry, edition: Edition) -> Iterator[Yardstick]:
    limits = edition.inventory_limits
    if entry.upkeep == "refrigerant":  # its factor is a GWP
        return
    if entry.mode:
        if mode := entry.mode_among(edition.freight.names):
            yield "t·km", edition.freight.factor(mode).value, limits.freight_pct
    elif source := edition.electricity.names.get(entry.item):
        yield "kWh", edition.electricity.factor(source).value, limits.electricity_pct
    elif fuel := edition.fuel_supply.names.get(entry.item):
        tables = (edition.fuel_supply, edition.fuel_combustion)
        yield "L", total(table.factor(fuel).value for table in tables), limits.fuel_pct
        yield "kg", None, limits.other_material
    elif material := edition.materials.names.get(entry.item):
        yield "kg", edition.materials.factor(material).value, limits.material_pct
    elif NATURAL_GAS.get(entry.item):
        yield "m³", None, limits.natural_gas
    elif entry.kind == "material":
        yield "kg", None, limits.other_material
