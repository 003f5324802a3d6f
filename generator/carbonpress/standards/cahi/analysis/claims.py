"""What a vehicle's stars may hang on: its maker's claims, and the blanks in its row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import Any

from carbonpress.core.decimals import HUNDRED, ZERO, rounded, total
from carbonpress.core.ledger import Ledger
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.units import GRAMS_PER_KG, WH_PER_KWH
from carbonpress.standards.cahi.analysis.defaults import (
    default_ledger,
    lacks_consumption,
    least_ranges,
)
from carbonpress.standards.cahi.analysis.shortfalls import (
    Shortfall,
    against_defaults,
    against_our_values,
    blank,
)
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.entries import consumption_lines, freight_line
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.method.footprint import Footprint, footprint_of, grams_per_km
from carbonpress.standards.cahi.method.items import ItemScore, score_items
from carbonpress.standards.cahi.method.materials import material_lines
from carbonpress.standards.cahi.method.scoring import stars_for, weighted_sum
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.products.cautious import (
    GRAMS,
    LINE_CLAIMS,
    POINTS,
    UNLISTED,
    CautiousCase,
    Cells,
    Claim,
    Judged,
    SetBack,
    line_claims,
    set_back,
)
from carbonpress.standards.common.wording import column_name

_DISPLACE_DEFAULTS = ("co2_g_per_km", "refrigerant", *(f"{s}_kgco2e" for s in SCORED_STAGES))


@dataclass(frozen=True)
class Trial:
    """A vehicle with some of its claims set back."""

    row: VehicleRow
    records: Sequence[Entry]
    added_kgco2e: Decimal = ZERO


def cautious_case(vehicle: VehicleSubmission, assessment: Assessment) -> CautiousCase[Trial] | None:
    if assessment.stars is None:
        return None
    edition, trial = assessment.edition, Trial(vehicle.row, vehicle.records)
    claims: list[Claim[Trial]] = []
    if assessment.ledger:
        claims += line_claims(vehicle.records, partial(_emitted, vehicle, edition), _kinds(edition))
    claims += [
        Claim(each.says, partial(_heavier, each.kgco2e), each.about)
        for each in _shortfalls(vehicle, set_back(claims, trial), assessment)
        if each.kgco2e > 0
    ]
    claims += _blanks(vehicle.row, assessment)
    as_given = _judged(assessment.stars, assessment.g_per_km, assessment.total_score)
    return CautiousCase(trial, as_given, claims, partial(_judge, vehicle, assessment))


def _kinds(edition: Edition) -> dict[str, SetBack]:
    def from_the_grid(entry: Entry) -> Cells:
        is_special = edition.electricity.names.get(entry.item) not in (None, "grid")
        return {"item": "grid"} if is_special else {}

    def as_other(entry: Entry) -> Cells:
        """Count a material that the tables lack by their factor for "other"."""
        is_unknown = entry.kind == "material" and not edition.materials.names.get(entry.item)
        is_own = is_unknown and entry.factor is not None and not entry.publishers
        return {"factor": edition.materials.factor("other").value} if is_own else {}

    own = {
        N_("low-carbon electricity"): from_the_grid,
        UNLISTED: as_other,
    }
    return {**LINE_CLAIMS, **own}


def _emitted(vehicle: VehicleSubmission, edition: Edition, entry: Entry) -> Decimal | None:
    """Count a line alone. None where it cannot be counted, or has no bearing on the stars."""
    problems = Problems()
    if entry.kind == "material":
        lines = material_lines(entry, edition, problems)
    elif entry.kind in ("processing", "production"):
        lines = consumption_lines([entry], entry.kind, edition, problems)
    elif entry.mode:
        kg = entry.quantity or vehicle.row.curb_mass_kg or ZERO
        lines = [freight_line(entry, kg, entry.kind, edition, problems)]
    else:
        return None
    return None if problems.has_errors else total(line.kgco2e for line in lines)


def _shortfalls(
    vehicle: VehicleSubmission, trial: Trial, assessment: Assessment
) -> Iterator[Shortfall]:
    row, edition, own = vehicle.row, assessment.edition, assessment.ledger
    wanted = own is None or _may_beat_defaults(vehicle, edition)
    defaults = default_ledger(vehicle, edition) if wanted else None
    if own is None or lacks_consumption(row):
        declared = defaults and _declared(row, defaults, assessment)
        if declared and declared.kgco2e > 0:
            yield declared
            return
    if own is None:
        return
    if footprint := _footprint(vehicle, trial, edition):
        own = footprint.ledger or own
    yield from against_our_values(vehicle, own, edition)
    yield Shortfall(phrase("lines that are cut off"), total(e.kgco2e for e in assessment.cut_offs))
    if defaults:
        yield from against_defaults(vehicle, own, defaults, edition)


def _may_beat_defaults(vehicle: VehicleSubmission, edition: Edition) -> bool:
    """Spare most rows of a long table a second ledger."""
    row = vehicle.row
    usual_wh = (row.battery_mass_kg or ZERO) * edition.cautious.battery_wh_per_kg[row.group]
    is_heavy = usual_wh > (row.battery_kwh or ZERO) * WH_PER_KWH
    displaces = any(getattr(row, name) is not None for name in _DISPLACE_DEFAULTS)
    return bool(vehicle.records) or is_heavy or displaces


def _declared(row: VehicleRow, defaults: Ledger, assessment: Assessment) -> Shortfall:
    """Hold a declared footprint or score against the default tables.

    With a blank consumption these are of the most frugal of cars. A figure under even that is set
    back to the scale's middle band, since nothing in the row says where the car really stands.
    """
    names = ("cfp_g_per_km", "use_kgco2e", "score_carbon", "total_score")
    name = column_name(VehicleRow, next(each for each in names if row.figure(each) is not None))
    kg_per_gram, scale = (
        assessment.edition.lifetime.km / GRAMS_PER_KG,
        assessment.carbon.gauges[0].scale,
    )
    own = (assessment.g_per_km or ZERO) * kg_per_gram
    usual = total(defaults.stages[stage].kgco2e for stage in SCORED_STAGES)
    if scale and 0 < own < usual and lacks_consumption(row):
        usual = max(usual, scale.points[len(scale.points) // 2][0] * kg_per_gram)
    return Shortfall(phrase("a declared {name}", name=name), usual - own)


def _blanks(row: VehicleRow, assessment: Assessment) -> Iterator[Claim[Trial]]:
    edition = assessment.edition
    tested = row.range_cold_km or row.range_highway_km
    if tested and (ranges := least_ranges(row, edition)):
        yield Claim(
            phrase("a low or blank range to measure a loss against"), partial(_filled, ranges)
        )
    cold = any(item.item == "cold_range" and not item.given for item in assessment.items)
    if cold and row.warmup_min is None:
        minutes = {"warmup_min": edition.doubts.cautious["warmup_min"]}
        yield Claim(blank("warmup_min", edition), partial(_filled, minutes))


def _heavier(kgco2e: Decimal, trial: Trial) -> Trial:
    return replace(trial, added_kgco2e=trial.added_kgco2e + kgco2e)


def _filled(cells: dict[str, Any], trial: Trial) -> Trial:
    return replace(trial, row=replace(trial.row, **cells))


def _footprint(vehicle: VehicleSubmission, trial: Trial, edition: Edition) -> Footprint | None:
    """Work the footprint out again, if a line has changed."""
    if trial.records is vehicle.records:
        return None
    return footprint_of(replace(vehicle, records=trial.records), edition, Problems())


def _judge(vehicle: VehicleSubmission, assessment: Assessment, trial: Trial) -> Judged:
    edition = assessment.edition
    grams = (_footprint(vehicle, trial, edition) or assessment).g_per_km
    if trial.added_kgco2e:
        grams = (grams or ZERO) + grams_per_km(trial.added_kgco2e, edition)
    exact = _total(assessment, score_items(trial.row, grams, edition, Problems()))
    return _judged(stars_for(exact, edition), grams, rounded(exact, edition.places.score))


def _total(assessment: Assessment, tried: Sequence[ItemScore]) -> Decimal:
    """Weigh the items, each at no more than its own score. A given total falls as they do."""
    pairs = list(zip(assessment.items, tried, strict=True))

    def at_most(*items: ItemScore) -> Decimal:
        return min((each.score for each in items if each.score is not None), default=HUNDRED)

    most = weighted_sum((at_most(own, other), own.weight_pct) for own, other in pairs)
    known = [(own, other) for own, other in pairs if own.score is not None]
    if len(known) == len(pairs):
        return most
    lost = weighted_sum(
        (at_most(own) - at_most(own, other), own.weight_pct) for own, other in known
    )
    return min(most, (assessment.total_score or ZERO) - lost)


def _judged(stars: int, g_per_km: Decimal | None, total_score: Decimal | None) -> Judged:
    return Judged(phrase("{count}★", count=stars), {GRAMS: g_per_km, POINTS: total_score})
