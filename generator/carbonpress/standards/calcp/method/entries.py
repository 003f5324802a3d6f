"""An inventory's entries as ledger lines: each with its own factor, or the schedule's."""

from dataclasses import replace
from functools import cache

from carbonpress.core.decimals import ZERO
from carbonpress.core.factor_sets import calcp_2021
from carbonpress.core.ledger import Factor, Line
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice
from carbonpress.standards.calcp.forms.inventory import Entry
from carbonpress.standards.common.inventory import activity_of, by_origin, expect_unit, own_factor


@cache
def names_in(schedule: str) -> Choice:
    return Choice(getattr(calcp_2021(), schedule).spellings)


def in_unit(entry: Entry, unit: str, problems: Problems) -> Entry:
    """A line with its own factor is never rescaled, because that factor is for its own unit."""
    quantity = converted(entry.quantity or ZERO, entry.unit, unit)
    if quantity is not None and (entry.factor is None or quantity == entry.quantity):
        return replace(entry, quantity=quantity, unit=unit)
    expect_unit(entry, unit, problems)
    return entry


def factor_for(entry: Entry, default: Factor | None, problems: Problems) -> Factor:
    """With neither factor it is an error, and the zero returned is never published."""
    if factor := own_factor(entry) or default:
        return factor
    template = 'CALCP has no default factor for "{name}" in {unit}; give a factor and its source'
    problems.error(entry.origin.at("factor"), template, name=entry.item, unit=entry.unit)
    return Factor(ZERO, None, "inventory")


def material_lines(entry: Entry, problems: Problems) -> list[Line]:
    """One term of formula 3, 4, 5, 7 or 8: mass × factor."""
    material = names_in("materials").get(entry.item)
    default = calcp_2021().materials.factor(material) if material else None
    entry = in_unit(entry, "kg", problems)
    factor = factor_for(entry, default, problems)
    return by_origin(
        Line(entry.kind, material or "", entry.item, activity_of(entry), factor), entry
    )
