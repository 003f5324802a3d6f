"""An inventory's entries as ledger lines: each with its own factor, or CALCP's."""

from dataclasses import replace
from decimal import Decimal

from carbonpress.core.editions import BaseEdition, Cited
from carbonpress.core.ledger import Activity, Factor, Line, clause, listed, noted, words
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.standards.common.factor_sets import FactorSet
from carbonpress.standards.common.inventories.lines import (
    InventoryLine,
    activity_of,
    factor_for,
    in_unit,
    split_recycled,
)


class Combustion(Cited):
    kgco2e_per_l: dict[str, Decimal]

    def factor(self, fuel: str) -> Factor:
        source = words("calcp", clause=clause(self.clause))
        return Factor(self.kgco2e_per_l[fuel], source, "default")


class Coal(Cited):
    kinds: tuple[str, ...]


class WithFactors(BaseEdition):
    """An edition whose defaults are a factor set's."""

    factors: FactorSet
    combustion: Combustion
    coal: Coal


def material_lines(
    entry: InventoryLine, edition: WithFactors, problems: Problems, counts_as: str | None = None
) -> list[Line]:
    """Count mass × factor. `counts_as` is the schedule's row, if it lacks the entry's name."""
    material = counts_as or edition.factors.materials.names.get(entry.item)
    default = edition.factors.materials.factor(material) if material else None
    entry = in_unit(entry, "kg", problems)
    factor = factor_for(entry, default, problems)
    whole = Line(entry.kind, material or "", entry.item, activity_of(entry), factor)
    return split_recycled(whole, entry)


def energy_lines(
    entry: InventoryLine, term: str, edition: WithFactors, problems: Problems
) -> list[Line]:
    """Count E × CEF for the supply and, for a fuel, E × NCV × CEF′ for its burning."""
    supplies, fuels = edition.factors.energy, edition.factors.fuels
    coal, combustion = edition.coal, edition.combustion
    fuel = fuels.names.get(entry.item)
    supply = "coal" if fuel in coal.kinds else supplies.names.get(entry.item)
    if supply == "coal" and not fuel:
        kinds = ", ".join(f"{key} ({fuels.rows[key].name})" for key in coal.kinds)
        template = N_('found "{found}"; expected the kind of coal, for its heat value: {kinds}')
        problems.error(entry.origin.at("item"), template, found=entry.item, kinds=kinds)
    per_litre = combustion.kgco2e_per_l
    if fuel in per_litre and converted(Decimal(1), entry.unit, "L"):
        unit, burning = "L", combustion.factor(fuel)
    elif fuel:
        unit, burning = fuels.rows[fuel].unit, fuels.combustion(fuel)
    else:
        unit, burning = supplies.rows[supply].unit if supply else entry.unit, None
    entry = in_unit(entry, unit, problems)
    if burning:  # the publisher's factor for a fuel includes its burning, which would count twice
        entry = replace(entry, publishers=())
    default = supplies.factor(supply) if supply and supplies.rows[supply].unit == unit else None
    name = noted(entry.item, entry.process)
    supplied = Line(term, "supply", name, activity_of(entry), factor_for(entry, default, problems))
    if burning is None:
        return [supplied]
    burnt = supplied._replace(kind="burning", name=words("burning", name=name), factor=burning)
    return [supplied, burnt]


def default_production(edition: WithFactors) -> Line:
    """Count schedule 3's figure for making one vehicle."""
    schedule = edition.factors.production
    unit = listed(schedule.rows["vehicle"].unit)
    one = Activity(Decimal(1), unit, clause(schedule.clause), "default")
    return Line("production", "default", schedule.name("vehicle"), one, schedule.factor("vehicle"))
