"""Slips of unit or decimal point in an inventory, and in the stages that it adds up to."""

from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, plain, total
from carbonpress.core.ledger import Itemised
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import MAINTENANCE_ITEM, NATURAL_GAS, Entry
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.common.limits import Limit, report_unusual
from carbonpress.standards.common.wording import column_name, worded_line


class _Figure(NamedTuple):
    name: Phrase
    value: Decimal
    limit: Limit
    blamed: str = "factor"
    ratio: str | None = None  # its name in `confirmed`, if it is not the blamed cell's own figure


def check_lines(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    group = vehicle.row.group
    for entry in vehicle.records:
        for name, value, limit, blamed, ratio in _figures(entry, vehicle, edition):
            if not limit.is_usual(value, group):
                report_unusual(
                    name,
                    value,
                    limit,
                    group,
                    entry.origin.at(blamed),
                    problems,
                    confirmed_as=ratio or column_name(Entry, blamed),
                    spoils_sums=True,
                )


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


def _figures(entry: Entry, vehicle: VehicleSubmission, edition: Edition) -> Iterator[_Figure]:
    limits = edition.inventory_limits
    if entry.distance_km:
        mode = entry.mode_among(edition.freight.names)
        journey = f"{mode}_km" if entry.kind == "distribution" else ""
        limit = edition.limits.get(journey, limits.freight_km)
        yield _Figure(column_name(Entry, "distance_km"), entry.distance_km, limit, "distance_km")
    if entry.kind == "verified_part":
        yield from _verified(entry, vehicle, edition)
    elif entry.factor is not None and entry.kind != "recycling":  # which may be a credit
        yield _own_factor(entry, entry.factor, edition)
    if entry.recycled_pct and entry.recycled_factor is not None:
        key = edition.materials.names.get(entry.item)
        if new := edition.materials.factor(key).value if key else entry.factor:
            share = _share(entry.recycled_factor, new, "kg", limits.recycled_pct)
            yield share._replace(blamed="recycled_factor")


def _verified(entry: Entry, vehicle: VehicleSubmission, edition: Edition) -> Iterator[_Figure]:
    limits, kwh = edition.inventory_limits, vehicle.row.battery_kwh
    if entry.mass_kg:
        per_kg = _emitted(entry) / entry.mass_kg
        name = phrase("this part's kgCO2e for each kg")
        yield _Figure(name, per_kg, limits.part_per_kg, ratio="part_per_kg")
    pack = [each for each in vehicle.entries("verified_part") if each.part == "battery"]
    if kwh and pack and entry is pack[0]:
        per_kwh = total(map(_emitted, pack)) / kwh
        name = phrase("the battery's kgCO2e for each kWh")
        yield _Figure(name, per_kwh, limits.battery_per_kwh, ratio="battery_per_kwh")


def _emitted(entry: Entry) -> Decimal:
    return (entry.quantity or ZERO) * (entry.factor or ZERO)


def _own_factor(entry: Entry, factor: Decimal, edition: Edition) -> _Figure:
    limits = edition.inventory_limits
    upkeep = MAINTENANCE_ITEM.get(entry.item) if entry.kind == "maintenance" else None
    if upkeep in edition.maintenance.pieces:
        name = f"{upkeep}_kgco2e"
        return _Figure(column_name(VehicleRow, name), factor, edition.limits[name])
    own_unit = "t·km" if entry.mode else "kg" if upkeep else entry.unit
    for unit, default, limit in _yardsticks(entry, edition):
        if size := converted(Decimal(1), unit, own_unit):
            each = factor * size
            return _share(each, default, unit, limit) if default else _per(each, unit, limit)
    return _per(factor, own_unit, limits.other_factor)


def _yardsticks(entry: Entry, edition: Edition) -> Iterator[tuple[str, Decimal | None, Limit]]:
    """Give a unit, the protocol's factor for it if there is one, and the limit that applies."""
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


def _per(factor: Decimal, unit: str, limit: Limit) -> _Figure:
    return _Figure(phrase("the factor for each {unit}", unit=unit), factor, limit)


def _share(factor: Decimal, default: Decimal, unit: str, limit: Limit) -> _Figure:
    """Turn a limit's per cents into factors, so that the message is in the maker's own terms."""

    def scaled(bounds: tuple[Decimal, Decimal]) -> tuple[Decimal, Decimal]:
        low, high = (Decimal(plain(default * pct / HUNDRED)) for pct in bounds)
        return low, high

    usual = {group: scaled(bounds) for group, bounds in limit.usual.items()}
    return _per(factor, unit, Limit(possible=scaled(limit.possible), usual=usual))
