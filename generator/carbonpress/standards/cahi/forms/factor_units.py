"""A line's quantity and its factor, brought to one unit."""

from dataclasses import replace
from decimal import Decimal

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.core.workings import kept
from carbonpress.intake.factors import for_each, in_like_unit, unit_sides
from carbonpress.intake.units import converted
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.cahi.terms import MAINTENANCE_ITEMS
from carbonpress.standards.common.inventories.lines import check_factor_unit
from carbonpress.standards.common.tracing import typed

_ONE = Decimal(1)
_FLUIDS = {n for item in ("refrigerant", "lubricant") for n in (item, *MAINTENANCE_ITEMS[item])}


def in_usual_units(entry: Entry, problems: Problems) -> Entry:
    """Convert a line, unless its own factor states no unit and so is for the line's unit."""
    if entry.factor is not None and entry.factor_unit:
        entry = _in_factors_unit(entry, typed(entry, "factor"), entry.factor_unit, problems)
    else:
        check_factor_unit(entry, problems)
    per_unit = entry.factor is not None and entry.mode is None
    for unit in ("kg", "kWh", "L") if entry.quantity is not None else ():
        quantity = converted(typed(entry, "quantity"), entry.unit, unit)
        if quantity is not None and (not per_unit or quantity == entry.quantity):
            return replace(entry, quantity=kept(quantity), unit=unit, factor_unit=None)
    return replace(entry, factor_unit=None)


def factor_per(
    factor: Decimal, stated: str, unit: str, place: Place, problems: Problems
) -> Decimal:
    """Convert to kgCO₂e for each `unit`. After an error, the figure is never published."""
    if (value := for_each(factor, stated, unit)) is None:
        template = N_('found "{found}"; expected a unit such as kgCO2e/{unit}')
        problems.error(place, template, found=stated, unit=unit)
        return kept(factor)
    return kept(value)


def report_other_unit(entry: Entry, stated: str, problems: Problems) -> None:
    problems.error(
        entry.origin.at("unit"),
        'found "{found}", but the factor at {other} is for each {unit}; change either unit',
        found=entry.unit,
        other=entry.origin.at("factor"),
        unit=unit_sides(stated)[1],
    )


def _in_factors_unit(entry: Entry, factor: Decimal, stated: str, problems: Problems) -> Entry:
    place, per = entry.origin.at("factor_unit"), unit_sides(stated)[1]
    if entry.mode or entry.kind == "maintenance":
        unit = "t·km" if entry.mode else "kg" if entry.item in _FLUIDS else "件"
        if entry.mode is None and entry.quantity is not None and unit == "kg":
            kg = converted(typed(entry, "quantity"), entry.unit, unit)
            entry = entry if kg is None else replace(entry, quantity=kept(kg), unit=unit)
        return replace(entry, factor=factor_per(factor, stated, unit, place, problems))
    unit = "kg" if converted(_ONE, per, "kg") else per  # masses are summed, so stay in kg
    quantity = in_like_unit(typed(entry, "quantity"), entry.unit, unit)
    if quantity is None:
        report_other_unit(entry, stated, problems)
        return entry
    factor = factor_per(factor, stated, unit, place, problems)
    return replace(entry, quantity=kept(quantity), unit=unit, factor=factor)
