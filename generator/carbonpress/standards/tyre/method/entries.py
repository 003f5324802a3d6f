"""Formulas 2 to 7 and 19: each line of an inventory as lines of the ledger."""

from dataclasses import replace
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, plain, rounded
from carbonpress.core.ledger import Line, Measure, freight_of, share_of, words
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.workings import named
from carbonpress.standards.common.inventories.lines import (
    activity_of,
    by_origin,
    expect_unit,
    factor_for,
    gas_lines,
)
from carbonpress.standards.tyre.edition import Edition, cited
from carbonpress.standards.tyre.forms import BY_AIR, ROUTES, Entry, TyreRow
from carbonpress.standards.tyre.method.energy import energy_lines


def lines_of(entry: Entry, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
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


def _material(entry: Entry, edition: Edition, problems: Problems) -> list[Line]:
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


def _disposal(entry: Entry, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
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


def _leg(entry: Entry, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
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


def leg_km(entry: Entry, edition: Edition) -> Decimal:
    """Give a leg's distance. A flight is longer than its great circle."""
    detour = edition.air.detour_km if BY_AIR.search(entry.mode or "") else ZERO
    return (entry.distance_km or ZERO) + detour
