"""C.3 and formula 1: each line of an inventory as lines of the ledger."""

from dataclasses import replace
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO
from carbonpress.core.ledger import Line, Measure, Text, freight_of, noted
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.standards.common.inventories.factors import energy_lines, material_lines
from carbonpress.standards.common.inventories.lines import (
    activity_of,
    factor_for,
    gas_lines,
    in_unit,
    own_factor,
    publishers_factor,
)
from carbonpress.standards.green_design.edition import Edition
from carbonpress.standards.green_design.forms import MATERIAL_LISTS, CarRow, Entry


def fluids(edition: Edition) -> list[str]:
    """List table A.6's five fluids, which table A.11 has too."""
    return [key for key in edition.changes.rows if key not in MATERIAL_LISTS]


def lines_of(entry: Entry, row: CarRow, edition: Edition, problems: Problems) -> list[Line]:
    if entry.kind in MATERIAL_LISTS:
        lines = _material(entry, edition, problems)
    elif entry.kind == "transport":
        lines = [_freight(entry, problems)]
    elif entry.kind in ("emission", "leak"):
        lines = gas_lines(entry, entry.kind, edition.gases, problems)
        lines = [line._replace(name=noted(line.name, entry.process)) for line in lines]
    elif entry.kind == "waste":  # C.2.3 has it listed, whether or not it warms
        factor = own_factor(entry) or publishers_factor(entry)
        lines = [Line("waste", "", entry.item, activity_of(entry), factor)] if factor else []
    else:
        lines = energy_lines(entry, entry.kind, edition, problems)
    if entry.kind == "battery_production":
        lines = [multiplied(line, row.battery_kwh or ZERO, "kWh") for line in lines]
    return [line._replace(part=entry.part, supplier=entry.supplier) for line in lines]


def multiplied(line: Line, times: Decimal, unit: Text) -> Line:
    one = line.activity
    measures = (Measure(one.quantity, one.unit), Measure(times, unit))
    return line._replace(activity=one._replace(quantity=one.quantity * times, measures=measures))


def _material(entry: Entry, edition: Edition, problems: Problems) -> list[Line]:
    schedule = edition.factors.materials
    if entry.kind == "fluid" and schedule.names.get(entry.item) not in fluids(edition):
        known = " / ".join(schedule.rows[key].name for key in fluids(edition))
        template = N_('found "{found}"; expected {expected}')
        problems.error(entry.origin.at("item"), template, found=entry.item, expected=known)
        return []
    lines = material_lines(entry, edition, problems, edition.other_names.get(entry.item))
    return [line._replace(coefficient=(entry.use_pct or HUNDRED) / HUNDRED) for line in lines]


def _freight(entry: Entry, problems: Problems) -> Line:
    """Count a journey. Its factor is for each t·km, so its mass may be in any unit."""
    factor = factor_for(entry, None, problems)
    cargo = activity_of(in_unit(replace(entry, factor=None), "kg", problems))
    activity = freight_of(cargo.quantity, entry.distance_km or ZERO, cargo.source, "inventory")
    return Line("transport", "freight", noted(entry.item, entry.mode), activity, factor)
