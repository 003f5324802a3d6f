"""An inventory's entries as ledger lines, and the row's columns that a stage cannot do without."""

from collections.abc import Iterable
from decimal import Decimal

from carbonpress.core.decimals import KG_PER_TONNE, ZERO
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Line,
    Provenance,
    Text,
    freight_of,
    noted,
    words,
)
from carbonpress.core.phrases import N_, Phrase, joined, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.values import Choice
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleLine
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.common.checks import report_no_source
from carbonpress.standards.common.wording import column_label


class LackingError(Exception):
    """A figure cannot be worked out without these columns of the row."""

    def __init__(self, *columns: str) -> None:
        self.columns = tuple(dict.fromkeys(columns))

    @property
    def labels(self) -> Phrase:
        return joined([column_label(VehicleRow, name) for name in self.columns])


def require(row: VehicleRow, *names: str) -> None:
    if absent := [name for name in names if getattr(row, name) is None]:
        raise LackingError(*absent)


def needed(row: VehicleRow, name: str) -> Decimal:
    if (value := row.figure(name)) is None:
        raise LackingError(name)
    return value


NO_DEFAULT = N_(
    'the protocol has no default factor for "{name}"; give a factor and its source '
    "(in annex AA, on sheet AA.6)"
)
# As aliases in the edition, these would make it differ from the copy that issued documents carry.
_REFRIGERANTS = Choice({"CO2": ("R744", "R744(CO2)", "CO2(R744)")})


def consumption_lines(
    entries: Iterable[VehicleLine], term: str, edition: Edition, problems: Problems
) -> list[Line]:
    """Formulas A.6 and A.8: energy and auxiliaries by their factors, and gases by their GWP."""
    lines = []
    for given in entries:
        kind, entry, factor = _consumed(given, edition, problems)
        line = Line(term, kind, noted(entry.item, entry.process), entry.activity, factor)
        lines.append(line._replace(part=entry.part, supplier=entry.supplier))
    return lines


def gas_named(name: str, edition: Edition) -> str | None:
    """Find a gas of annex AC, by its name there or by its number as a refrigerant."""
    return edition.gases.names.get(name) or _REFRIGERANTS.get(name)


def _consumed(
    entry: VehicleLine, edition: Edition, problems: Problems
) -> tuple[str, VehicleLine, Factor]:
    """Give a line's kind, the line in its factor's unit, and that factor."""
    # R744 with a factor of its own is a supply that was bought, and not a gas that was emitted.
    is_bought = entry.factor is not None and _REFRIGERANTS.get(entry.item)
    if not is_bought and (gas := gas_named(entry.item, edition)):
        entry.expect_unit("kg", problems)
        entry.refuse_own_gwp(edition.gases.factor(gas), problems)
        return gas, entry, edition.gases.factor(gas)
    kind, unit, default = "supplies", "", None
    if source := edition.electricity.names.get(entry.item):
        kind, unit, default = "electricity", "kWh", edition.electricity.factor(source)
        if source != "grid" and not entry.data_source:
            template = N_("electricity from one kind of plant needs its evidence in {name}")
            place = entry.origin.at("data_source")
            problems.error(place, template, name=entry.label("data_source"))
        elif source != "grid":
            report_no_source(entry, "data_source", phrase("low-carbon electricity"), problems)
    elif fuel := edition.fuel_supply.names.get(entry.item):
        supply, burnt = edition.fuel_supply.factor(fuel), edition.fuel_combustion.factor(fuel)
        cited = words("fuel_in_all", source=supply.source, supply=supply.value, burnt=burnt.value)
        kind, unit, default = "fuel", "L", Factor(supply.value + burnt.value, cited, "default")
    elif entry.kind != "recycling" and (material := edition.materials.names.get(entry.item)):
        unit, default = "kg", edition.materials.factor(material)
    if entry.factor is None:
        entry = entry.in_unit(unit, problems) if default else entry.in_publishers_unit()
    return kind, entry, entry.factor_or(default, problems, NO_DEFAULT)


def freight_activity(
    mass_kg: Decimal, km: Decimal, source: Text | None, by: Provenance
) -> Activity:
    """Count freight, dividing last so that the figure keeps the digits of issued ledgers."""
    return freight_of(mass_kg, km, source, by)._replace(quantity=mass_kg * km / KG_PER_TONNE)


def freight_line(
    entry: VehicleLine, mass_kg: Decimal, term: str, edition: Edition, problems: Problems
) -> Line:
    """Formulas A.7 and A.9."""
    table = edition.freight
    key = entry.mode_among(table.names)
    factor = entry.factor_or(table.factor(key) if key else None, problems, NO_DEFAULT)
    activity = freight_activity(mass_kg, entry.distance_km or ZERO, entry.data_source, "inventory")
    mode = table.name(key) if key else entry.mode or ""
    line = Line(term, "freight", entry.item or mode, activity, factor, mode=mode)
    return line._replace(part=entry.part, supplier=entry.supplier)


def cargo_lines(
    entries: Iterable[VehicleLine], term: str, edition: Edition, problems: Problems
) -> list[Line]:
    lines = []
    for entry in entries:
        entry.expect_unit("kg", problems)
        lines.append(freight_line(entry, entry.quantity or ZERO, term, edition, problems))
    return lines
