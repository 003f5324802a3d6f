"""Stars that hang on one of our readings of the protocol."""

from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate
from carbonpress.standards.cahi.method.footprint import grams_per_km
from carbonpress.standards.cahi.method.scoring import score_on, warmup_penalty
from carbonpress.standards.common.wording import keyed


def warn_of_doubts(vehicle: VehicleSubmission, assessment: Assessment, problems: Problems) -> None:
    if assessment.total_score is None:
        return
    edition, place = assessment.edition, vehicle.row.origin.place
    rounding = Decimal(10) ** -edition.places.score
    margin = min(abs(assessment.total_score - each) for each in edition.stars.thresholds)
    for key, other in edition.read_otherwise.items():
        if margin > _reach(key, vehicle, assessment, other) + rounding:
            continue
        stars = evaluate(vehicle, other, Problems()).stars
        if stars != assessment.stars:
            template = N_(
                "its {stars} stars hang on our reading of {clause} ({key}); the other gives {other}"
            )
            clause, name = edition.readings[key].clause, keyed("reading_name", key)
            problems.warning(
                place, template, stars=assessment.stars, clause=clause, key=name, other=stars
            )


def _reach(key: str, vehicle: VehicleSubmission, assessment: Assessment, other: Edition) -> Decimal:
    """Bound how far another reading can move this total, so that few need scoring again."""
    row, edition = vehicle.row, assessment.edition
    if key == "total_rounding":
        return ZERO
    if key == "heavy_boundary":
        return HUNDRED if row.curb_mass_kg == edition.groups[row.group].carbon.heavy_kg else ZERO
    if key == "warmup":
        ours, theirs = (warmup_penalty(row.warmup_min or ZERO, each) for each in (edition, other))
        return abs(ours - theirs)
    return _reach_of_grid(assessment, other) if key == "grid" else HUNDRED


def _reach_of_grid(assessment: Assessment, other: Edition) -> Decimal:
    edition, gauge = assessment.edition, assessment.carbon.gauges[0]
    if assessment.ledger is None or gauge.scale is None or gauge.value is None:
        return ZERO
    ours, theirs = (each.electricity.factor("grid").value for each in (edition, other))
    lines = [line for line in assessment.ledger.all_lines if line.factor.value == ours]
    kwh = total(abs(line.activity.quantity * line.coefficient) for line in lines)
    rounding = 2 * Decimal(10) ** -min(edition.places.scored_footprint, edition.places.footprint)
    shift = grams_per_km(kwh * abs(ours - theirs), edition) + rounding
    low, high = (score_on(gauge.scale, gauge.value + each) for each in (-shift, shift))
    return abs(high - low) * assessment.carbon.weight_pct / HUNDRED
