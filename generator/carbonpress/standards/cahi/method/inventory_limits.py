"""An inventory's limits: slips of unit, the cut-off rule, and the quality of its data."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from operator import attrgetter

from carbonpress.core.decimals import ZERO, percent, plain, rounded, total
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import MAINTENANCE_ITEM, NATURAL_GAS, Entry
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.entries import consumption_lines
from carbonpress.standards.common.agreement import settle
from carbonpress.standards.common.analysis.data_quality import whole_of
from carbonpress.standards.common.inventories.cut_off import CutOff, weighed_cut_offs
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


_DQR_PLACES = 2


@dataclass(frozen=True)
class Quality:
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


def check_dqr(vehicle: VehicleSubmission, ledger: Ledger, problems: Problems) -> None:
    if vehicle.row.dqr is not None:
        settle(
            vehicle.row,
            "dqr",
            quality_of(ledger).dqr,
            _DQR_PLACES,
            phrase("the inventory"),
            problems,
        )
