"""Formulas 2 to 7 and 19: an inventory's entries as ledger lines, and the rating of their data."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, plain, rounded, total
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Line,
    Measure,
    Words,
    clause,
    freight_of,
    noted,
    share_of,
    words,
)
from carbonpress.core.problems import N_, Problems
from carbonpress.core.workings import named
from carbonpress.intake.numbers import converted
from carbonpress.standards.common.factor_sets import Fuel
from carbonpress.standards.tyre.edition import Edition, cited
from carbonpress.standards.tyre.forms import BY_AIR, ROUTES, TyreLine, TyreRow

# A measured heat value further than this from the table's is in another unit.
_HEAT_VALUE_RATIO = 2


class Counted(NamedTuple):
    """An entry of the inventory, with the lines that it adds to the ledger."""

    entry: TyreLine
    lines: list[Line]
    dqr: Decimal | None

    @property
    def kgco2e(self) -> Decimal:
        return total(line.kgco2e for line in self.lines)


def count_entry(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> Counted:
    entry = _with_time_grade(entry, edition, problems)
    if entry.kind == "material":
        lines = _material(entry, edition, problems)
    elif entry.kind == "energy":
        lines = _energy(entry, "production", edition, problems)
    elif entry.kind == "emission":
        lines = entry.gas_lines("production", edition.gases, problems)
    elif entry.kind == "disposal":
        lines = _disposal(entry, row, edition, problems)
    elif entry.mode:
        lines = _leg(entry, row, edition, problems)
    else:
        factor = entry.factor_or(None, problems)
        lines = [Line("production", entry.kind, entry.item, entry.activity, factor)]
    lines = [line._replace(part=entry.process, supplier=entry.supplier) for line in lines]
    return Counted(entry, lines, _dqr(entry, edition, problems))


def _energy(entry: TyreLine, term: str, edition: Edition, problems: Problems) -> list[Line]:
    """Count an energy's supply and, for a fuel, its burning.

    Unlike the cars' `energy_lines`, this knows densities and measured heat values, takes its
    supply factors from the tyre's edition, and refuses an energy that the standard does not list.
    """
    if (carrier := edition.carriers.get(name := entry.item)) is None:
        template = N_(
            'found "{found}"; expected one of {known}. '
            "For anything else, give an auxiliary line and an emission line"
        )
        place = entry.origin.at("energy" if entry.energy else "item")
        problems.error(place, template, found=name, known="、".join(edition.carriers.usual))
        return []
    liquid = edition.fuels.get(carrier)

    def amount_in(unit: str) -> Activity:
        """Convert the amount. A liquid may be given by mass or by volume."""
        quantity = converted(entry.quantity or ZERO, entry.unit, unit)
        other = converted(entry.quantity or ZERO, entry.unit, "L" if unit == "kg" else "kg")
        if liquid and other is not None:
            quantity = other * liquid.density if unit == "kg" else other / liquid.density
        if quantity is None:
            entry.expect_unit(unit, problems)
            return entry.activity
        return entry.activity._replace(quantity=quantity, unit=unit)

    if factor := entry.own_factor:
        amount = entry.activity
    elif carrier == "electricity":
        amount = amount_in("kWh")
        factor = Factor(edition.grid.kgco2e_per_kwh, clause(edition.grid.clause), "default")
    elif liquid:
        amount, factor = amount_in("L"), Factor(liquid.supply, words("our_reading"), "default")
    else:
        template = N_('the standard has no factor for supplying "{name}"; give one, and its source')
        problems.error(entry.origin.at("factor"), template, name=name)
        amount, factor = entry.activity, Factor(ZERO, None, "default")
    if fuel := edition.factors.fuels.rows.get(carrier):
        burning = _burning(fuel, entry, cited(edition.fuel_table), problems)
        return [
            Line(term, carrier, noted(name, words("supply")), amount, factor),
            Line(term, "burning", noted(name, words("combustion")), amount_in(fuel.unit), burning),
        ]
    if entry.heat_value is not None:
        problems.error(entry.origin.at("heat_value"), "only a fuel has a heat value")
    return [Line(term, carrier, name, amount, factor)]


def _burning(fuel: Fuel, entry: TyreLine, source: Words, problems: Problems) -> Factor:
    """Give the factor for burning a fuel. A measured heat value replaces the table's."""
    usual, unit = fuel.heat_value, fuel.heat_value_unit
    if (measured := entry.heat_value) is not None:
        if not usual / _HEAT_VALUE_RATIO < measured < usual * _HEAT_VALUE_RATIO:
            template = N_("found {found}; expected about {usual} {unit}")
            place = entry.origin.at("heat_value")
            problems.error(place, template, found=measured, usual=usual, unit=unit)
        fuel = fuel.model_copy(update={"heat_value": measured})
        source = words("heat_value", value=measured, unit=unit, source=source)
    return Factor(fuel.kgco2_per_unit, source, "default")


def _material(entry: TyreLine, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas 2 to 4."""
    entry.expect_unit("kg", problems)
    factor, use = entry.factor_or(None, problems), (entry.use_pct or HUNDRED) / HUNDRED
    whole = Line("materials", "material", entry.item, entry.activity, factor, use)
    places = edition.places.material_factor
    return [
        line._replace(factor=line.factor._replace(value=rounded(line.factor.value, places)))
        for line in entry.split_recycled(whole)
    ]


def _disposal(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formula 19, for one route."""
    if (route := ROUTES.get(entry.item)) is None:
        template = N_('found "{found}"; expected {expected}')
        known = " / ".join(ROUTES.usual)
        problems.error(entry.origin.at("item"), template, found=entry.item, expected=known)
        return []
    if entry.share_pct is None:
        rule = edition.disposal
        activity = share_of(row.mass_kg, rule.pct[route], cited(rule), "default")
    else:
        activity = share_of(row.mass_kg, entry.share_pct, entry.data_source, "inventory")
    factor = replace(entry, unit="kg").factor_or(None, problems)
    return [Line("disposal", route, entry.item, activity, factor)]


def _leg(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas 5 and 6: this cargo's share of the whole trip's energy, or a factor per t·km."""
    mass_kg = row.mass_kg if entry.mass_kg is None else entry.mass_kg
    cargo = freight_of(mass_kg, leg_km(entry, edition), entry.data_source, "inventory")
    if entry.energy is None:
        factor = entry.factor_or(None, problems)
        return [Line("transport", "freight", entry.mode or "", cargo, factor)]
    if not entry.trip_tkm or cargo.quantity > entry.trip_tkm:
        template = N_("found {found}, but this cargo alone makes {cargo} t·km")
        place = entry.origin.at("trip_tkm")
        problems.error(place, template, found=entry.trip_tkm, cargo=plain(cargo.quantity))
        return []
    share, lines = named(cargo.quantity / entry.trip_tkm, "trip_share", subject=entry.mode), []
    for line in _energy(replace(entry, item=entry.energy), "transport", edition, problems):
        trip, name = line.activity, words("leg", mode=entry.mode, energy=line.name)
        measures = (Measure(trip.quantity, trip.unit), Measure(share * HUNDRED, "%"))
        ours = trip._replace(quantity=trip.quantity * share, measures=measures)
        lines.append(line._replace(name=name, activity=ours))
    return lines


def leg_km(entry: TyreLine, edition: Edition) -> Decimal:
    """Give a leg's distance. A flight is longer than its great circle."""
    detour = edition.air.detour_km if BY_AIR.search(entry.mode or "") else ZERO
    return (entry.distance_km or ZERO) + detour


def _with_time_grade(entry: TyreLine, edition: Edition, problems: Problems) -> TyreLine:
    """Fill in the time grade of a line that gives its data's age."""
    if entry.years_past_validity is None:
        return entry
    worked = 1 + sum(entry.years_past_validity > n for n in edition.quality.years_past_validity)
    if (found := entry.time_grade) not in (None, worked):
        template = N_("found {found}, but years_past_validity makes it {worked}")
        problems.error(entry.origin.at("time_grade"), template, found=found, worked=worked)
    return replace(entry, time_grade=worked)


def _dqr(entry: TyreLine, edition: Edition, problems: Problems) -> Decimal | None:
    """Rate a line's data. None for a line with no grades."""
    grades = (entry.time_grade, entry.technology_grade, entry.geography_grade, entry.source_grade)
    if not (entry.data_type and all(grades)):
        return None
    dqr = Decimal(sum(filter(None, grades))) / len(grades)
    most = edition.quality.most[entry.data_type]
    if dqr > most:
        template = N_(
            "these grades make a DQR of {found}; annex E allows at most {most} for such data"
        )
        problems.error(entry.origin.at("data_type"), template, found=dqr, most=most)
    return dqr
