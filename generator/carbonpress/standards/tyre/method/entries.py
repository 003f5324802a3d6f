"""Formulas 2 to 7 and 19: each line of an inventory as lines of the ledger, with its grade."""

from dataclasses import replace
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, plain, rounded
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Line,
    Measure,
    clause,
    freight_of,
    noted,
    share_of,
    words,
)
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.workings import named
from carbonpress.intake.units import converted
from carbonpress.standards.common.inventories.lines import (
    activity_of,
    by_origin,
    expect_unit,
    factor_for,
    gas_lines,
    own_factor,
)
from carbonpress.standards.tyre.edition import Edition, cited
from carbonpress.standards.tyre.forms import BY_AIR, ROUTES, TyreLine, TyreRow

# A measured heat value further than this from the table's is in another unit.
_HEAT_VALUE_RATIO = 2


def energy_lines(
    entry: TyreLine, column: str, term: str, edition: Edition, problems: Problems
) -> list[Line]:
    """Count the energy that `column` names."""
    name: str = getattr(entry, column)
    if (carrier := edition.carriers.get(name)) is None:
        template = N_(
            'found "{found}"; expected one of {known}. '
            "For anything else, give an auxiliary line and an emission line"
        )
        problems.error(
            entry.origin.at(column), template, found=name, known="、".join(edition.carriers.usual)
        )
        return []
    supply = _supply(entry, name, carrier, edition, problems)
    if carrier not in edition.factors.fuels.rows:
        if entry.heat_value is not None:
            problems.error(entry.origin.at("heat_value"), "only a fuel has a heat value")
        return [Line(term, carrier, name, *supply)] if supply else []
    burning = _burning(entry, name, carrier, edition, problems)
    if not (supply and burning):
        return []
    return [
        Line(term, carrier, noted(name, words("supply")), *supply),
        Line(term, "burning", noted(name, words("combustion")), *burning),
    ]


def _supply(
    entry: TyreLine, name: str, carrier: str, edition: Edition, problems: Problems
) -> tuple[Activity, Factor] | None:
    if own := own_factor(entry):
        return activity_of(entry), own
    if carrier == "electricity":
        grid = edition.grid
        unit, factor = "kWh", Factor(grid.kgco2e_per_kwh, clause(grid.clause), "default")
    elif fuel := edition.fuels.get(carrier):
        unit, factor = "L", Factor(fuel.supply, words("our_reading"), "default")
    else:
        template = N_('the standard has no factor for supplying "{name}"; give one, and its source')
        problems.error(entry.origin.at("factor"), template, name=name)
        return None
    activity = _measured_in(unit, entry, name, problems, _density(carrier, edition))
    return (activity, factor) if activity else None


def _burning(
    entry: TyreLine, name: str, carrier: str, edition: Edition, problems: Problems
) -> tuple[Activity, Factor] | None:
    """Work out amount × heat value × carbon content × oxidation rate × 44/12."""
    fuel, source = edition.factors.fuels.rows[carrier], cited(edition.fuel_table)
    if (measured := entry.heat_value) is not None:
        if not fuel.heat_value / _HEAT_VALUE_RATIO < measured < fuel.heat_value * _HEAT_VALUE_RATIO:
            template = N_("found {found}; expected about {usual} {unit}")
            place = entry.origin.at("heat_value")
            problems.error(
                place, template, found=measured, usual=fuel.heat_value, unit=fuel.heat_value_unit
            )
        fuel = fuel.model_copy(update={"heat_value": measured})
        source = words("heat_value", value=measured, unit=fuel.heat_value_unit, source=source)
    activity = _measured_in(fuel.unit, entry, name, problems, _density(carrier, edition))
    factor = Factor(fuel.gj_per_unit * fuel.kgco2_per_gj, source, "default")
    return (activity, factor) if activity else None


def _density(carrier: str, edition: Edition) -> Decimal | None:
    return edition.fuels[carrier].density if carrier in edition.fuels else None


def _measured_in(
    unit: str, entry: TyreLine, name: str, problems: Problems, density: Decimal | None
) -> Activity | None:
    """Convert an amount. With a density in kg/L, a liquid may be given by mass or by volume."""
    amount = entry.quantity or ZERO
    quantity = converted(amount, entry.unit, unit)
    if quantity is None and density:
        other = converted(amount, entry.unit, "L" if unit == "kg" else "kg")
        quantity = None if other is None else other * density if unit == "kg" else other / density
    if quantity is None:
        template = N_('found "{found}"; expected "{name}" in {unit}')
        problems.error(entry.origin.at("unit"), template, found=entry.unit, name=name, unit=unit)
        return None
    return activity_of(entry)._replace(quantity=quantity, unit=unit)


def lines_of(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    if entry.kind == "material":
        lines = _material(entry, edition, problems)
    elif entry.kind == "energy":
        lines = energy_lines(entry, "item", "production", edition, problems)
    elif entry.kind == "emission":
        lines = gas_lines(entry, "production", edition.gases, problems)
    elif entry.kind == "disposal":
        lines = _disposal(entry, row, edition, problems)
    elif entry.mode:
        lines = _leg(entry, row, edition, problems)
    else:
        lines = [
            Line(
                "production",
                entry.kind,
                entry.item,
                activity_of(entry),
                factor_for(entry, None, problems),
            )
        ]
    return [line._replace(part=entry.process, supplier=entry.supplier) for line in lines]


def _material(entry: TyreLine, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas 2 to 4."""
    expect_unit(entry, "kg", problems)
    use = (entry.use_pct or HUNDRED) / HUNDRED
    whole = Line(
        "materials",
        "material",
        entry.item,
        activity_of(entry),
        factor_for(entry, None, problems),
        use,
    )
    places = edition.places.material_factor
    return [
        line._replace(factor=line.factor._replace(value=rounded(line.factor.value, places)))
        for line in by_origin(whole, entry)
    ]


def _disposal(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formula 19, for one route."""
    if (route := ROUTES.get(entry.item)) is None:
        template = N_('found "{found}"; expected {expected}')
        problems.error(
            entry.origin.at("item"), template, found=entry.item, expected=" / ".join(ROUTES.usual)
        )
        return []
    if entry.share_pct is None:
        rule = edition.disposal
        activity = share_of(row.mass_kg, rule.pct[route], cited(rule), "default")
    else:
        activity = share_of(row.mass_kg, entry.share_pct, entry.data_source, "inventory")
    factor = factor_for(replace(entry, unit="kg"), None, problems)
    return [Line("disposal", route, entry.item, activity, factor)]


def _leg(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas 5 and 6: this cargo's share of the whole trip's energy, or a factor per t·km."""
    mass_kg = row.mass_kg if entry.mass_kg is None else entry.mass_kg
    cargo = freight_of(mass_kg, leg_km(entry, edition), entry.data_source, "inventory")
    if entry.energy is None:
        return [
            Line("transport", "freight", entry.mode or "", cargo, factor_for(entry, None, problems))
        ]
    if not entry.trip_tkm or cargo.quantity > entry.trip_tkm:
        template = N_("found {found}, but this cargo alone makes {cargo} t·km")
        problems.error(
            entry.origin.at("trip_tkm"), template, found=entry.trip_tkm, cargo=plain(cargo.quantity)
        )
        return []
    share = named(cargo.quantity / entry.trip_tkm, "trip_share", subject=entry.mode)
    return [
        line._replace(
            name=words("leg", mode=entry.mode, energy=line.name),
            activity=line.activity._replace(
                quantity=line.activity.quantity * share,
                measures=(
                    Measure(line.activity.quantity, line.activity.unit),
                    Measure(share * HUNDRED, "%"),
                ),
            ),
        )
        for line in energy_lines(entry, "energy", "transport", edition, problems)
    ]


def leg_km(entry: TyreLine, edition: Edition) -> Decimal:
    """Give a leg's distance. A flight is longer than its great circle."""
    detour = edition.air.detour_km if BY_AIR.search(entry.mode or "") else ZERO
    return (entry.distance_km or ZERO) + detour


def graded_in_time(entry: TyreLine, edition: Edition, problems: Problems) -> TyreLine:
    """Fill in the time grade of a line that gives its data's age."""
    if entry.years_past_validity is None:
        return entry
    worked = 1 + sum(entry.years_past_validity > n for n in edition.quality.years_past_validity)
    if (found := entry.time_grade) not in (None, worked):
        template = N_("found {found}, but years_past_validity makes it {worked}")
        problems.error(entry.origin.at("time_grade"), template, found=found, worked=worked)
    return replace(entry, time_grade=worked)


def dqr_of(entry: TyreLine, edition: Edition, problems: Problems) -> Decimal | None:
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
