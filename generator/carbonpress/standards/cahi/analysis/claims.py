"""What a vehicle's stars may hang on: its maker's claims, and the blanks in its row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import Any

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, ZERO, rounded, total
from carbonpress.core.ledger import Ledger
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.analysis.shortfalls import (
    against_defaults,
    against_our_values,
    blank,
    default_ledger,
    lacks_consumption,
    least_ranges,
    may_beat_defaults,
)
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleLine
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.items import CARBON
from carbonpress.standards.cahi.method.entries import consumption_lines, freight_line
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.method.footprint import Footprint, footprint_of, grams_per_km
from carbonpress.standards.cahi.method.materials import material_lines
from carbonpress.standards.cahi.method.scoring import ItemScore, score_item, stars_for, weighted_sum
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.products.cautious import (
    GRAMS,
    LINE_CLAIMS,
    POINTS,
    CautiousCase,
    Cells,
    Claim,
    Judged,
    SetBack,
    Shortfall,
    line_claims,
    set_back,
    shortfall_claims,
    unlisted,
)
from carbonpress.standards.common.wording import column_name

_VERDICTS = [phrase("{count}★", count=stars) for stars in range(6)]


@dataclass(frozen=True)
class Trial:
    """A vehicle with some of its claims set back."""

    row: VehicleRow
    records: Sequence[VehicleLine]
    added_kgco2e: Decimal = ZERO


class _Footprints:
    """Works a trial's footprint out, unless its lines are those of the trial before it."""

    def __init__(self, vehicle: VehicleSubmission, assessment: Assessment) -> None:
        self._vehicle, self._given = vehicle, assessment
        self._last: Footprint | Assessment = assessment

    def of(self, trial: Trial) -> Footprint | Assessment:
        if trial.records != self._vehicle.records:
            self._vehicle = replace(self._vehicle, records=trial.records)
            worked = footprint_of(self._vehicle, self._given.edition, Problems())
            self._last = worked or self._given
        return self._last


def cautious_case(vehicle: VehicleSubmission, assessment: Assessment) -> CautiousCase[Trial] | None:
    if assessment.stars is None:
        return None
    edition, trial = assessment.edition, Trial(vehicle.row, vehicle.records)
    footprints, ledger = _Footprints(vehicle, assessment), assessment.ledger
    claims: list[Claim[Trial]] = []
    if ledger and vehicle.records:
        claims += line_claims(vehicle.records, partial(_emitted, vehicle, edition), _kinds(edition))
        ledger = footprints.of(set_back(claims, trial)).ledger
    claims += shortfall_claims(_shortfalls(vehicle, ledger, assessment), _heavier)
    claims += _blanks(vehicle.row, assessment)
    as_given = _judged(assessment.stars, assessment.g_per_km, assessment.total_score)
    judge = partial(_judge, vehicle.row, footprints, assessment)
    return CautiousCase(trial, as_given, claims, judge)


def _kinds(edition: Edition) -> dict[str, SetBack]:
    def from_the_grid(entry: VehicleLine) -> Cells:
        is_special = edition.electricity.names.get(entry.item) not in (None, "grid")
        return {"item": "grid"} if is_special else {}

    def floor_of(material: str) -> Decimal | None:
        table = edition.materials
        return None if table.names.get(material) else table.factor("other").value

    return {**LINE_CLAIMS, N_("low-carbon electricity"): from_the_grid, **unlisted(floor_of)}


def _emitted(vehicle: VehicleSubmission, edition: Edition, entry: VehicleLine) -> Decimal | None:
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
    vehicle: VehicleSubmission, tried: Ledger | None, assessment: Assessment
) -> Iterator[Shortfall]:
    """Find what is still counted low in `tried`, the ledger with its lines' claims set back."""
    row, edition, own = vehicle.row, assessment.edition, tried or assessment.ledger
    wanted = own is None or may_beat_defaults(vehicle, edition)
    defaults = default_ledger(vehicle, edition) if wanted else None
    if own is None or lacks_consumption(row):
        declared = defaults and _declared(row, defaults, assessment)
        if declared and declared.kgco2e > 0:
            yield declared
            return
    if own is None:
        return
    yield from against_our_values(vehicle, own, edition)
    if cut_offs := assessment.cut_offs:
        yield Shortfall(phrase("lines that are cut off"), total(line.kgco2e for line in cut_offs))
    if defaults:
        yield from against_defaults(vehicle, own, defaults, edition)


def _declared(row: VehicleRow, defaults: Ledger, assessment: Assessment) -> Shortfall:
    """Hold a declared footprint or score against the default tables.

    With a blank consumption these are of the most frugal of cars. A figure under even that is set
    back to the scale's middle band, since nothing in the row says where the car really stands.
    """
    names = ("cfp_g_per_km", "use_kgco2e", "score_carbon", "total_score")
    name = column_name(VehicleRow, next(name for name in names if row.figure(name) is not None))
    kg_per_gram = assessment.edition.lifetime.km / GRAMS_PER_KG
    scale = assessment.carbon.gauges[0].scale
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
    cold = any(edition.items[i.item].warmup_penalty and not i.given for i in assessment.items)
    if cold and row.warmup_min is None:
        minutes = {"warmup_min": edition.doubts.cautious["warmup_min"]}
        yield Claim(blank("warmup_min", edition), partial(_filled, minutes))


def _heavier(kgco2e: Decimal, trial: Trial) -> Trial:
    return replace(trial, added_kgco2e=trial.added_kgco2e + kgco2e)


def _filled(cells: dict[str, Any], trial: Trial) -> Trial:
    return replace(trial, row=replace(trial.row, **cells))


def _judge(
    row: VehicleRow, footprints: _Footprints, assessment: Assessment, trial: Trial
) -> Judged:
    edition, grams = assessment.edition, footprints.of(trial).g_per_km
    if trial.added_kgco2e:
        grams = (grams or ZERO) + grams_per_km(trial.added_kgco2e, edition)
    tried = [
        score_item(item.item, trial.row, grams, edition, Problems())
        if item.item == CARBON or trial.row is not row
        else item  # most claims move only the footprint
        for item in assessment.items
    ]
    exact = _total(assessment, tried)
    return _judged(stars_for(exact, edition), grams, rounded(exact, edition.places.score))


def _total(assessment: Assessment, tried: Sequence[ItemScore]) -> Decimal:
    """Weigh the items, each at no more than its own score. A given total falls as they do."""
    pairs = list(zip(assessment.items, tried, strict=True))

    def at_most(*items: ItemScore) -> Decimal:
        return min((item.score for item in items if item.score is not None), default=HUNDRED)

    most = weighted_sum((at_most(own, other), own.weight_pct) for own, other in pairs)
    known = [(own, other) for own, other in pairs if own.score is not None]
    if len(known) == len(pairs):
        return most
    lost = weighted_sum(
        (at_most(own) - at_most(own, other), own.weight_pct) for own, other in known
    )
    return min(most, (assessment.total_score or ZERO) - lost)


def _judged(stars: int, g_per_km: Decimal | None, total_score: Decimal | None) -> Judged:
    return Judged(_VERDICTS[stars], {GRAMS: g_per_km, POINTS: total_score})
