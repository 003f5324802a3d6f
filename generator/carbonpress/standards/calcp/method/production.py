"""3.2.1.2: making the vehicle."""

from collections.abc import Sequence
from decimal import Decimal

from carbonpress.core.factor_sets import calcp_2021
from carbonpress.core.ledger import Activity, Factor, Itemised, Line
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms.inventory import Entry
from carbonpress.standards.calcp.method.entries import factor_for, in_unit, names_in
from carbonpress.standards.common.inventory import activity_of

_TERM, _ONE = "production", Decimal(1)


def production(entries: Sequence[Entry], edition: Edition, problems: Problems) -> Itemised:
    """Formula 9, or else schedule 3's figure for the whole stage."""
    energy = [each for each in entries if each.kind == "energy"]
    welding = [each for each in entries if each.kind == "welding"]
    lines = [line for each in energy for line in _energy(each, edition, problems)]
    lines += [_welding(each, problems) for each in welding]
    if welding and not energy:
        template = "the default for production includes welding; add energy lines, or drop this one"
        problems.error(welding[0].origin.at("kind"), template)
    return Itemised(tuple(lines or [_default()]), edition.rounding.places)


def _default() -> Line:
    schedule = calcp_2021().production
    row = schedule.rows["vehicle"]
    one = Activity(_ONE, row.unit, schedule.clause, "default")
    return Line(_TERM, "default", row.name, one, schedule.factor("vehicle"))


def _energy(entry: Entry, edition: Edition, problems: Problems) -> list[Line]:
    """E × CEF for its supply and, for a fuel, E × NCV × CEF′ for its burning."""
    supplies, fuels = calcp_2021().energy, calcp_2021().fuels
    fuel = names_in("fuels").get(entry.item)
    supply = "coal" if fuel in edition.coal.kinds else names_in("energy").get(entry.item)
    if supply == "coal" and not fuel:
        kinds = ", ".join(f"{key} ({fuels.rows[key].name})" for key in edition.coal.kinds)
        template = 'found "{found}"; expected the kind of coal, for its heat value: {kinds}'
        problems.error(entry.origin.at("item"), template, found=entry.item, kinds=kinds)
    per_litre = edition.combustion.kgco2e_per_l
    if fuel in per_litre and converted(_ONE, entry.unit, "L"):
        unit, burning = "L", edition.combustion.factor(fuel)
    elif fuel:
        unit, burning = fuels.rows[fuel].unit, fuels.combustion(fuel)
    else:
        unit, burning = supplies.rows[supply].unit if supply else entry.unit, None
    entry = in_unit(entry, unit, problems)
    default = supplies.factor(supply) if supply and supplies.rows[supply].unit == unit else None
    name = f"{entry.item}（{entry.process}）" if entry.process else entry.item
    supplied = Line(_TERM, "supply", name, activity_of(entry), factor_for(entry, default, problems))
    if burning is None:
        return [supplied]
    return [supplied, supplied._replace(kind="burning", name=f"{name} 燃烧", factor=burning)]


def _welding(entry: Entry, problems: Problems) -> Line:
    """The CO₂ that escapes as shielding gas."""
    escaped = activity_of(in_unit(entry, "kg", problems))
    return Line(_TERM, "welding", "焊接逸散 CO2", escaped, Factor(_ONE, "式 9", "default"))
