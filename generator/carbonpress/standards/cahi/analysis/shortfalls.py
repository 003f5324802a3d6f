"""A vehicle as the default tables see it, and where its own footprint counts less."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE, WH_PER_KWH, ZERO, total
from carbonpress.core.ledger import Ledger, Line, StageTotal
from carbonpress.core.phrases import N_, Phrase, bilingual, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.analysis.sources import has_part
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.footprint import footprint_of, grams_per_km
from carbonpress.standards.cahi.method.materials import listed_masses
from carbonpress.standards.cahi.method.use import CONSUMPTION, energy_lines
from carbonpress.standards.cahi.terms import MAINTENANCE_ITEMS, SCORED_STAGES
from carbonpress.standards.common.products.cautious import Shortfall
from carbonpress.standards.common.wording import column_name, keyed

_DISPLACE_DEFAULTS = ("co2_g_per_km", "refrigerant", *(f"{s}_kgco2e" for s in SCORED_STAGES))


def default_ledger(vehicle: VehicleSubmission, edition: Edition) -> Ledger | None:
    """Work out the footprint from the default tables. None only without a kerb mass."""
    emptied: dict[str, Any] = dict.fromkeys(("cfp_g_per_km", "boundary", *_DISPLACE_DEFAULTS))
    row = replace(_frugal(vehicle.row, edition), **emptied, **_battery(vehicle, edition))
    footprint = footprint_of(VehicleSubmission(row), edition, Problems())
    return footprint.ledger if footprint else None


def may_beat_defaults(vehicle: VehicleSubmission, edition: Edition) -> bool:
    """Say whether `default_ledger` could give more than the vehicle's own. For most, it cannot."""
    row = vehicle.row
    is_heavy = (row.battery_mass_kg or ZERO) > _usual_kg(row.battery_kwh or ZERO, row, edition)
    displaces = any(getattr(row, name) is not None for name in _DISPLACE_DEFAULTS)
    return bool(vehicle.records) or is_heavy or displaces


def least_ranges(row: VehicleRow, edition: Edition) -> dict[str, Decimal]:
    """Raise the ranges that a loss is measured against to the least that the row allows.

    The ambient range is the test house's own measurement, so it is only filled in.
    """
    rules = edition.cautious
    # A plug-in hybrid's ambient range is not scored, and may be its whole range, fuel and all.
    announced, ambient = row.range_declared_km or ZERO, row.range_ambient_km or ZERO
    ambient = ambient if row.group == "bev" else ZERO
    by_battery = (row.battery_kwh or ZERO) * rules.least_km_per_kwh.get(row.group, ZERO)
    ranges = {
        "range_declared_km": max(
            announced or by_battery, ambient * rules.least_announced_pct / HUNDRED
        ),
        "range_ambient_km": ambient
        or max(by_battery, announced * rules.least_ambient_pct / HUNDRED),
    }
    return {name: km for name, km in ranges.items() if km > (row.figure(name) or ZERO)}


def lacks_consumption(row: VehicleRow) -> bool:
    return not all(map(row.figure, CONSUMPTION[row.group]))


def object_to_impossible(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Refuse a declared figure that is under what the row's own mass and consumption make."""
    if (row.materials_kgco2e, row.use_kgco2e, row.cfp_g_per_km) == (None, None, None):
        return
    built = (row.curb_mass_kg or ZERO) * edition.cautious.least_kgco2e_per_kg
    lines = energy_lines(_frugal(row, edition), edition)
    driven = total(line.kgco2e for line in lines) * edition.cautious.least_energy_pct / HUNDRED
    floors = {
        "materials_kgco2e": built,
        "use_kgco2e": driven,
        "cfp_g_per_km": grams_per_km(built + driven, edition),
    }
    for name, least in floors.items():
        if (given := row.figure(name)) is not None and given < least:
            template = N_(
                "found {given}, but a car like this one makes at least {least}. "
                "Check the figure, its unit and its boundary"
            )
            problems.waivable_error(row.origin.at(name), template, given=given, least=round(least))


def _frugal(row: VehicleRow, edition: Edition) -> VehicleRow:
    """Fill in a blank consumption with the least that a car of this mass uses."""
    tonnes = (row.curb_mass_kg or edition.limits["curb_mass_kg"].possible[0]) / KG_PER_TONNE
    rates = edition.cautious.least_per_tonne[row.group].items()
    least: dict[str, Any] = {name: rate * tonnes for name, rate in rates if not row.figure(name)}
    return replace(row, **least) if least else row


def _battery(vehicle: VehicleSubmission, edition: Edition) -> dict[str, Any]:
    """Complete the battery. Mass beyond what its capacity needs is counted as the body's."""
    row, packs = vehicle.row, edition.battery_packs.rows
    kg = row.battery_mass_kg or listed_masses(vehicle).get("battery")
    kwh: Decimal = row.battery_kwh or (kg or ZERO) / _usual_kg(Decimal(1), row, edition)
    usual_kg = _usual_kg(kwh, row, edition)
    known = row.battery_chemistry in packs
    return {
        "battery_kwh": kwh,
        "battery_mass_kg": min(kg or usual_kg, usual_kg),
        "battery_chemistry": (
            row.battery_chemistry if known else min(packs, key=lambda key: packs[key].factor)
        ),
    }


def _usual_kg(kwh: Decimal, row: VehicleRow, edition: Edition) -> Decimal:
    """Give the most that a battery of this capacity needs to weigh."""
    return kwh * WH_PER_KWH / edition.cautious.battery_wh_per_kg[row.group]


def blank(name: str, edition: Edition) -> Phrase:
    label, value = column_name(VehicleRow, name), edition.doubts.cautious[name]
    return phrase("a blank, tried as {name} = {value}", name=label, value=value)


def against_defaults(
    vehicle: VehicleSubmission, own: Ledger, defaults: Ledger, edition: Edition
) -> Iterator[Shortfall]:
    for stage in SCORED_STAGES:
        if isinstance(given := own.stages[stage], StageTotal):
            says = phrase("a declared {name}", name=column_name(VehicleRow, f"{stage}_kgco2e"))
            yield Shortfall(says, defaults.stages[stage].kgco2e - given.kgco2e)

    def gap(stage: str, *, term: str | None = None) -> Decimal:
        theirs, ours = (
            _sum(line for line in ledger.lines(stage) if term in (None, line.term))
            for ledger in (defaults, own)
        )
        return theirs - ours if own.lines(stage) else ZERO

    if own.lines("materials"):
        yield from _materials(vehicle, own, defaults, edition)
    yield Shortfall(phrase("plant emissions under table AB.5"), gap("production"))
    yield Shortfall(phrase("measured CO2 under what the fuel implies"), gap("use", term="exhaust"))
    yield from _fluids(own, defaults)


def against_our_values(
    vehicle: VehicleSubmission, own: Ledger, edition: Edition
) -> Iterator[Shortfall]:
    """Count what the protocol has no default for."""
    rules, kerb_kg = edition.cautious, vehicle.row.curb_mass_kg or ZERO
    by_road = edition.freight.factor("road").value / KG_PER_TONNE
    if "distribution" in own.omissions:
        yield Shortfall(
            blank("road_km", edition), kerb_kg * edition.doubts.cautious["road_km"] * by_road
        )
    elif vehicle.entries("distribution"):
        short = _far_under(
            own.stages["distribution"].kgco2e, kerb_kg * rules.distribution_km * by_road, edition
        )
        yield Shortfall(phrase("very little distribution"), short)
    if own.lines("use") and (
        vehicle.records or not MAINTENANCE_ITEMS.keys().isdisjoint(own.omissions)
    ):
        yield from _pieces(vehicle, own, edition)
    if listed := listed_masses(vehicle):
        lines = own.lines("materials")
        yield from _processing(vehicle, set(listed), lines, edition)
        carried = _sum(line for line in lines if line.term == "inbound")
        short = _far_under(carried, total(listed.values()) * rules.inbound_km * by_road, edition)
        yield Shortfall(phrase("little or no inbound freight"), short)


def _materials(
    vehicle: VehicleSubmission, own: Ledger, defaults: Ledger, edition: Edition
) -> Iterator[Shortfall]:
    def acquired(ledger: Ledger, *, battery: bool) -> list[Line]:
        lines = (line for line in ledger.lines("materials") if line.term == "acquisition")
        return [line for line in lines if (line.part == "battery") == battery]

    body, usual = acquired(own, battery=False), acquired(defaults, battery=False)
    listed, restored = listed_masses(vehicle), ZERO
    if "battery" in listed and vehicle.row.battery_chemistry in (None, *edition.battery_packs.rows):
        pack = _sum(acquired(defaults, battery=True)) - _sum(acquired(own, battery=True))
        yield Shortfall(phrase("a battery under table AB.4"), pack)
    if not listed.keys() - {"battery"}:
        yield Shortfall(
            phrase("a battery that is heavy for its capacity"), _sum(usual) - _sum(body)
        )
        return
    # Less of a material is a gain only if it emits more than the body's mean.
    mean = _sum(usual) / (total(line.activity.quantity for line in usual) or 1)
    for share in (
        line
        for line in usual
        if line.factor.value * line.coefficient > mean and line.kind != "other"
    ):
        # One that the tables lack may stand for it, as circuit boards do for electronics.
        least = share.factor.value * edition.cautious.far_under_pct / HUNDRED
        alike = (
            line
            for line in body
            if line.kind == share.kind
            or (line.kind == "own_material" and line.factor.value >= least)
        )
        kg = total(line.activity.quantity for line in alike)
        short = (
            _far_under(kg, share.activity.quantity, edition)
            * share.factor.value
            * share.coefficient
        )
        name = bilingual(share.kind, edition.materials.rows[share.kind].name)
        restored += short
        yield Shortfall(phrase("far less than table AB.1's share"), short, name)
    yield Shortfall(
        phrase("a mix of materials under table AB.1"), _sum(usual) - _sum(body) - restored
    )


def _fluids(own: Ledger, defaults: Ledger) -> Iterator[Shortfall]:
    """Tell a fluid's amount from its factor, since each needs its own evidence."""
    usual = {line.kind: line for line in defaults.lines("use")}
    for line in (line for line in own.lines("use") if line.kind in ("refrigerant", "lubricant")):
        default, about = usual[line.kind], bilingual(line.kind, MAINTENANCE_ITEMS[line.kind][0])
        milder = max(ZERO, default.factor.value - line.factor.value) * line.activity.quantity
        if line.kind == "refrigerant":
            yield Shortfall(phrase("the kind of refrigerant"), milder)
        else:
            yield Shortfall(phrase("a maker's own factor"), milder, about)
        yield Shortfall(
            phrase("fewer or smaller refills than the protocol's"),
            default.kgco2e - line.kgco2e - milder,
            about,
        )


def _processing(
    vehicle: VehicleSubmission, listed: set[str | None], lines: Iterable[Line], edition: Edition
) -> Iterator[Shortfall]:
    """Hold each key part to our value. A complete inventory answers for all that the car has."""
    row, rules = vehicle.row, edition.cautious
    wanted = {
        **rules.processing_kgco2e,
        "battery": rules.battery_processing_per_kwh * (row.battery_kwh or ZERO),
    }
    # A petrol car may have a small battery too; with no capacity, nothing is wanted for it.
    owned = {part for part in wanted if part == "battery" or has_part(row, part)}
    parts = owned if "other" in listed else listed
    verified = {entry.part for entry in vehicle.entries("verified_part")}
    processed = [line for line in lines if line.term == "processing"]
    for part in (each for each in wanted if each in parts and each not in verified):
        short = _far_under(
            _sum(line for line in processed if line.part == part), wanted[part], edition
        )
        yield Shortfall(phrase("little or no processing"), short, keyed("ledger.part", part))


def _pieces(vehicle: VehicleSubmission, own: Ledger, edition: Edition) -> Iterator[Shortfall]:
    table, lines = edition.maintenance, {line.kind: line for line in own.lines("use")}
    for item, pieces in table.pieces.items():
        name = f"{item}_kgco2e"
        count = pieces * table.changes[item]
        about = keyed("ledger.upkeep", item)
        cautious = edition.doubts.cautious[name]
        if (line := lines.get(item)) is None:
            yield Shortfall(blank(name, edition), count * cautious)
            continue
        fewer = (count - line.activity.quantity) * line.factor.value
        yield Shortfall(phrase("fewer changes than the protocol's"), fewer, about)
        if vehicle.row.figure(name) is None:  # the factor is the inventory's alone
            short = _far_under(line.factor.value, cautious, edition)
            yield Shortfall(phrase("a maker's own factor"), count * short, about)


def _far_under(own: Decimal, wanted: Decimal, edition: Edition) -> Decimal:
    return wanted - own if own * HUNDRED < wanted * edition.cautious.far_under_pct else ZERO


def _sum(lines: Iterable[Line]) -> Decimal:
    return total(line.kgco2e for line in lines)
