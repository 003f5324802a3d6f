"""The cautious case: the maker's claims, and the blanks, that a vehicle's stars may hang on."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import Any

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, KG_PER_TONNE, ZERO, rounded, total
from carbonpress.core.ledger import Ledger, Line, StageTotal
from carbonpress.core.problems import N_, Phrase, Problems, bilingual, phrase
from carbonpress.standards.cahi import terms
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.items import CARBON
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.cahi.method.evaluate import Assessment, ItemScore, Scorer, stars_for
from carbonpress.standards.cahi.method.footprint import Footprint, energy_lines, footprint_of
from carbonpress.standards.cahi.terms import MAINTENANCE_ITEMS, SCORED_STAGES, TOTAL_COLUMNS
from carbonpress.standards.common.products import cautious
from carbonpress.standards.common.products.cautious import CautiousCase, Claim, Shortfall
from carbonpress.standards.common.wording import column_name, keyed

_DISPLACE_DEFAULTS = ("co2_g_per_km", "refrigerant", *TOTAL_COLUMNS.values())


def _default_ledger(car: Car) -> Ledger | None:
    """Work out the footprint from the default tables. None only without a kerb mass."""
    emptied: dict[str, Any] = dict.fromkeys(("cfp_g_per_km", "boundary", *_DISPLACE_DEFAULTS))
    row = replace(_with_least_consumption(car.row, car.edition), **emptied, **_battery(car))
    footprint = footprint_of(Car(VehicleSubmission(row), car.edition))
    return footprint.ledger if footprint else None


def _may_beat_defaults(car: Car) -> bool:
    """Say whether `_default_ledger` could give more than the vehicle's own. For most, it cannot."""
    usual_kg = car.edition.cautious.battery_kg(car.row.battery_kwh or ZERO, car.row.group)
    is_heavy = (car.row.battery_mass_kg or ZERO) > usual_kg
    displaces = any(getattr(car.row, name) is not None for name in _DISPLACE_DEFAULTS)
    return bool(car.vehicle.records) or is_heavy or displaces


def _least_ranges(row: VehicleRow, edition: Edition) -> dict[str, Decimal]:
    """Raise the ranges that a loss is measured against to the least that the row allows.

    The ambient range is the test house's own measurement, so it is only filled in.
    """
    rules = edition.cautious
    # A plug-in hybrid's ambient range is not scored, and may be its whole range, fuel and all.
    announced, ambient = row.range_declared_km or ZERO, row.range_ambient_km or ZERO
    ambient = ambient if row.group == "bev" else ZERO
    by_battery = (row.battery_kwh or ZERO) * rules.least_km_per_kwh.get(row.group, ZERO)
    least_announced = ambient * rules.least_announced_pct / HUNDRED
    least_ambient = announced * rules.least_ambient_pct / HUNDRED
    ranges = {
        "range_declared_km": max(announced or by_battery, least_announced),
        "range_ambient_km": ambient or max(by_battery, least_ambient),
    }
    return {name: km for name, km in ranges.items() if km > (row.figure(name) or ZERO)}


def _lacks_consumption(row: VehicleRow) -> bool:
    return not all(map(row.figure, terms.CONSUMPTION[row.group]))


def check_declared_figures(row: VehicleRow, edition: Edition, problems: Problems) -> None:
    """Refuse a declared figure that is under what the row's own mass and consumption make."""
    if (row.materials_kgco2e, row.use_kgco2e, row.cfp_g_per_km) == (None, None, None):
        return
    built = (row.curb_mass_kg or ZERO) * edition.cautious.least_kgco2e_per_kg
    lines = energy_lines(Car(VehicleSubmission(_with_least_consumption(row, edition)), edition))
    driven = total(line.kgco2e for line in lines) * edition.cautious.least_energy_pct / HUNDRED
    floors = {
        "materials_kgco2e": built,
        "use_kgco2e": driven,
        "cfp_g_per_km": edition.grams_per_km(built + driven),
    }
    for name, least in floors.items():
        if (given := row.figure(name)) is not None and given < least:
            template = N_(
                "found {given}, but a car like this one makes at least {least}. "
                "Check the figure, its unit and its boundary"
            )
            problems.waivable_error(row.origin.at(name), template, given=given, least=round(least))


def _with_least_consumption(row: VehicleRow, edition: Edition) -> VehicleRow:
    """Fill in a blank consumption with the least that a car of this mass uses."""
    tonnes = (row.curb_mass_kg or edition.limits["curb_mass_kg"].possible[0]) / KG_PER_TONNE
    rates = edition.cautious.least_per_tonne[row.group].items()
    least: dict[str, Any] = {name: rate * tonnes for name, rate in rates if not row.figure(name)}
    return replace(row, **least) if least else row


def _battery(car: Car) -> dict[str, Any]:
    """Complete the battery. Mass beyond what its capacity needs is counted as the body's."""
    row, rules, packs = car.row, car.edition.cautious, car.edition.battery_packs.rows
    kg = row.battery_mass_kg or car.vehicle.listed_masses.get("battery")
    kwh: Decimal = row.battery_kwh or (kg or ZERO) / rules.battery_kg(Decimal(1), row.group)
    usual_kg = rules.battery_kg(kwh, row.group)
    cells = {"battery_kwh": kwh, "battery_mass_kg": min(kg or usual_kg, usual_kg)}
    cleanest = min(packs, key=lambda key: packs[key].factor)
    return cells if row.battery_chemistry in packs else {**cells, "battery_chemistry": cleanest}


def _blank(name: str, edition: Edition) -> Phrase:
    label, value = column_name(VehicleRow, name), edition.doubts.cautious[name]
    return phrase("a blank, tried as {name} = {value}", name=label, value=value)


def _against_defaults(car: Car, own: Ledger, defaults: Ledger) -> Iterator[Shortfall]:
    for stage in SCORED_STAGES:
        if isinstance(given := own.stages[stage], StageTotal):
            says = phrase("a declared {name}", name=column_name(VehicleRow, TOTAL_COLUMNS[stage]))
            yield Shortfall(says, defaults.stages[stage].kgco2e - given.kgco2e)
    if own.lines("materials"):
        yield from _materials(car, own.of("acquisition"), defaults.of("acquisition"))
    if own.lines("production"):
        short = _sum(defaults.lines("production")) - _sum(own.lines("production"))
        yield Shortfall(phrase("plant emissions under table AB.5"), short)
    if own.lines("use"):
        short = _sum(defaults.of("exhaust")) - _sum(own.of("exhaust"))
        yield Shortfall(phrase("measured CO2 under what the fuel implies"), short)
        yield from _fluids(own, defaults)


def _against_our_values(car: Car, own: Ledger) -> Iterator[Shortfall]:
    """Count what the protocol has no default for."""
    edition, kerb_kg = car.edition, car.row.curb_mass_kg or ZERO
    by_road = edition.freight.factor("road").value / KG_PER_TONNE
    if "distribution" in (omissions := own.omissions):
        km = edition.doubts.cautious["road_km"]
        yield Shortfall(_blank("road_km", edition), kerb_kg * km * by_road)
    elif car.entries("distribution"):
        wanted = kerb_kg * edition.cautious.distribution_km * by_road
        short = _far_under(own.stages["distribution"].kgco2e, wanted, edition)
        yield Shortfall(phrase("very little distribution"), short)
    if own.lines("use") and (car.vehicle.records or MAINTENANCE_ITEMS.keys() & omissions):
        yield from _pieces(car, own)
    if listed := car.vehicle.listed_masses:
        yield from _processing(car, set(listed), own.of("processing"))
        wanted = total(listed.values()) * edition.cautious.inbound_km * by_road
        short = _far_under(_sum(own.of("inbound")), wanted, edition)
        yield Shortfall(phrase("little or no inbound freight"), short)


def _materials(car: Car, own: list[Line], defaults: list[Line]) -> Iterator[Shortfall]:
    body = [line for line in own if line.part != "battery"]
    usual = [line for line in defaults if line.part != "battery"]
    edition, listed, saved = car.edition, car.vehicle.listed_masses, _sum(usual) - _sum(body)
    if "battery" in listed and car.row.battery_chemistry in (None, *edition.battery_packs.rows):
        yield Shortfall(phrase("a battery under table AB.4"), _sum(defaults) - _sum(own) - saved)
    if not listed.keys() - {"battery"}:
        yield Shortfall(phrase("a battery that is heavy for its capacity"), saved)
        return
    # Less of a material is a gain only if it emits more than the body's mean.
    mean = _sum(usual) / (total(line.activity.quantity for line in usual) or 1)
    unlisted_lines = [line for line in body if line.kind == "own_material"]
    for share in usual:
        per_kg = share.factor.value * share.coefficient
        if per_kg <= mean or share.kind == "other":
            continue
        # One that the tables lack may stand for it, as circuit boards do for electronics.
        least = share.factor.value * edition.cautious.far_under_pct / HUNDRED
        alike = [line for line in body if line.kind == share.kind]
        alike += [line for line in unlisted_lines if line.factor.value >= least]
        kg = total(line.activity.quantity for line in alike)
        short = _far_under(kg, share.activity.quantity, edition) * per_kg
        name = bilingual(share.kind, edition.materials.rows[share.kind].name)
        saved -= short
        yield Shortfall(phrase("far less than table AB.1's share"), short, name)
    yield Shortfall(phrase("a mix of materials under table AB.1"), saved)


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
        smaller = default.kgco2e - line.kgco2e - milder
        yield Shortfall(phrase("fewer or smaller refills than the protocol's"), smaller, about)


def _processing(car: Car, listed: set[str | None], lines: list[Line]) -> Iterator[Shortfall]:
    """Compare each key part with our value. A complete inventory must cover all of the car's."""
    rules, verified = car.edition.cautious, car.vehicle.parts("verified_part")
    # A petrol car may have a small battery too; with no capacity, nothing is wanted for it.
    battery = rules.battery_processing_per_kwh * (car.row.battery_kwh or ZERO)
    for part, wanted in {**rules.processing_kgco2e, "battery": battery}.items():
        is_owned = part == "battery" or car.row.has_part(part)
        if (is_owned if "other" in listed else part in listed) and part not in verified:
            own = _sum(line for line in lines if line.part == part)
            short = _far_under(own, wanted, car.edition)
            yield Shortfall(phrase("little or no processing"), short, keyed("ledger.part", part))


def _pieces(car: Car, own: Ledger) -> Iterator[Shortfall]:
    edition, lines = car.edition, {line.kind: line for line in own.lines("use")}
    for item, pieces in edition.maintenance.pieces.items():
        name, about = f"{item}_kgco2e", keyed("ledger.upkeep", item)
        count, wanted = pieces * edition.maintenance.changes[item], edition.doubts.cautious[name]
        if (line := lines.get(item)) is None:
            yield Shortfall(_blank(name, edition), count * wanted)
            continue
        fewer = (count - line.activity.quantity) * line.factor.value
        yield Shortfall(phrase("fewer changes than the protocol's"), fewer, about)
        if car.row.figure(name) is None:  # the factor is the inventory's alone
            short = _far_under(line.factor.value, wanted, edition)
            yield Shortfall(phrase("a maker's own factor"), count * short, about)


def _far_under(own: Decimal, wanted: Decimal, edition: Edition) -> Decimal:
    return wanted - own if own * HUNDRED < wanted * edition.cautious.far_under_pct else ZERO


def _sum(lines: Iterable[Line]) -> Decimal:
    return total(line.kgco2e for line in lines)


_VERDICTS = [phrase("{count}★", count=stars) for stars in range(6)]


@dataclass(frozen=True)
class Trial:
    """A vehicle with some of its claims set back."""

    row: VehicleRow
    records: Sequence[VehicleLine]
    added_kgco2e: Decimal = ZERO


class _Judge:
    """Scores trials of one vehicle."""

    def __init__(self, vehicle: VehicleSubmission, assessment: Assessment) -> None:
        self.vehicle, self.given = vehicle, assessment
        self.last: Footprint | Assessment = assessment

    def footprint(self, trial: Trial) -> Footprint | Assessment:
        """Work it out, unless the trial's lines are those of the one before it."""
        if trial.records != self.vehicle.records:
            self.vehicle = replace(self.vehicle, records=trial.records)
            self.last = footprint_of(Car(self.vehicle, self.given.edition)) or self.given
        return self.last

    def __call__(self, trial: Trial) -> cautious.Judged:
        edition, grams = self.given.edition, self.footprint(trial).g_per_km
        if trial.added_kgco2e:
            grams = (grams or ZERO) + edition.grams_per_km(trial.added_kgco2e)
        scorer = Scorer(trial.row, grams, edition, Problems())
        has_new_cells = trial.row is not self.vehicle.row  # most claims move only the footprint
        tried = [
            scorer.item(item.item) if has_new_cells or item.item == CARBON else item
            for item in self.given.items
        ]
        exact = _total(self.given, tried)
        return _judged(stars_for(exact, edition), grams, rounded(exact, edition.places.score))


def cautious_case(vehicle: VehicleSubmission, assessment: Assessment) -> CautiousCase[Trial] | None:
    if assessment.stars is None:
        return None
    edition, trial = assessment.edition, Trial(vehicle.row, vehicle.records)
    judge, ledger = _Judge(vehicle, assessment), assessment.ledger
    claims: list[Claim[Trial]] = []
    if ledger and vehicle.records:
        emitted = partial(_emitted, vehicle, edition)
        claims += cautious.line_claims(vehicle.records, emitted, _kinds(edition))
        ledger = judge.footprint(cautious.set_back(claims, trial)).ledger or ledger
    shortfalls = _shortfalls(Car(vehicle, edition), ledger, assessment)
    claims += cautious.shortfall_claims(shortfalls, _heavier)
    claims += _blanks(vehicle.row, assessment)
    as_given = _judged(assessment.stars, assessment.g_per_km, assessment.total_score)
    return CautiousCase(trial, as_given, claims, judge)


def _kinds(edition: Edition) -> dict[str, cautious.SetBack]:
    def from_the_grid(entry: VehicleLine) -> cautious.Cells:
        is_special = edition.electricity.names.get(entry.item) not in (None, "grid")
        return {"item": "grid"} if is_special else {}

    floors = cautious.unlisted(edition.materials.names, edition.materials.factor("other").value)
    return {N_("low-carbon electricity"): from_the_grid, **floors}


def _emitted(vehicle: VehicleSubmission, edition: Edition, entry: VehicleLine) -> Decimal | None:
    """Count a line alone. None where it cannot be counted, or has no bearing on the stars."""
    if entry.kind not in ("material", "processing", "production") and not entry.mode:
        return None
    car = Car(vehicle, edition)
    lines = car.lines_of(entry)
    return None if car.problems.has_errors else _sum(lines)


def _shortfalls(car: Car, own: Ledger | None, assessment: Assessment) -> Iterator[Shortfall]:
    """Find what is still counted low in `own`, the ledger with its lines' claims set back."""
    defaults = _default_ledger(car) if own is None or _may_beat_defaults(car) else None
    if defaults and (own is None or _lacks_consumption(car.row)):
        declared = _declared(car.row, defaults, assessment)
        if declared.kgco2e > 0:
            yield declared
            return
    if own is None:
        return
    yield from _against_our_values(car, own)
    if cut_offs := assessment.cut_offs:
        yield Shortfall(phrase("lines that are cut off"), total(line.kgco2e for line in cut_offs))
    if defaults:
        yield from _against_defaults(car, own, defaults)


def _declared(row: VehicleRow, defaults: Ledger, assessment: Assessment) -> Shortfall:
    """Compare a declared footprint or score with the default tables.

    With a blank consumption these are of the most frugal of cars. A figure under even that is set
    back to the scale's middle band, since nothing in the row says where the car really stands.
    """
    names = ("cfp_g_per_km", "use_kgco2e", "score_carbon", "total_score")
    name = column_name(VehicleRow, next(name for name in names if row.figure(name) is not None))
    kg_per_gram = assessment.edition.lifetime.km / GRAMS_PER_KG
    scale = assessment.carbon.gauges[0].scale
    own = (assessment.g_per_km or ZERO) * kg_per_gram
    usual = total(defaults.stages[stage].kgco2e for stage in SCORED_STAGES)
    if scale and 0 < own < usual and _lacks_consumption(row):
        usual = max(usual, scale.points[len(scale.points) // 2][0] * kg_per_gram)
    return Shortfall(phrase("a declared {name}", name=name), usual - own)


def _blanks(row: VehicleRow, assessment: Assessment) -> Iterator[Claim[Trial]]:
    edition = assessment.edition
    if (row.range_cold_km or row.range_highway_km) and (ranges := _least_ranges(row, edition)):
        says = phrase("a low or blank range to measure a loss against")
        yield Claim(says, partial(_filled, ranges))
    worked = (edition.items[item.item] for item in assessment.items if not item.given)
    if row.warmup_min is None and any(item.warmup_penalty for item in worked):
        minutes = {"warmup_min": edition.doubts.cautious["warmup_min"]}
        yield Claim(_blank("warmup_min", edition), partial(_filled, minutes))


def _heavier(kgco2e: Decimal, trial: Trial) -> Trial:
    return replace(trial, added_kgco2e=trial.added_kgco2e + kgco2e)


def _filled(cells: dict[str, Any], trial: Trial) -> Trial:
    return replace(trial, row=replace(trial.row, **cells))


def _total(assessment: Assessment, tried: Sequence[ItemScore]) -> Decimal:
    """Weigh the items, each at no more than its own score. A given total falls as they do."""
    most, lost = ZERO, ZERO
    for own, other in zip(assessment.items, tried, strict=True):
        scores = [item.score for item in (own, other) if item.score is not None]
        score = min(scores, default=HUNDRED)
        most += score * own.weight_pct / HUNDRED
        lost += ZERO if own.score is None else (own.score - score) * own.weight_pct / HUNDRED
    return most if assessment.is_complete else min(most, (assessment.total_score or ZERO) - lost)


def _judged(stars: int, g_per_km: Decimal | None, total_score: Decimal | None) -> cautious.Judged:
    figures = {cautious.GRAMS: g_per_km, cautious.POINTS: total_score}
    return cautious.Judged(_VERDICTS[stars], figures)
