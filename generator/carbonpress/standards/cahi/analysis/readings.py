"""Which of our readings of the protocol touched a result, and whether its stars hang on one."""

from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, LAST_PLACE, ZERO, total
from carbonpress.core.editions import Reading
from carbonpress.core.problems import N_, Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.items import CARBON, TESTED_RANGE
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate, warmup_penalty
from carbonpress.standards.cahi.terms import PART_SCORES
from carbonpress.standards.common.wording import keyed


def readings_used(row: VehicleRow, assessment: Assessment) -> list[Reading]:
    in_scoring = {} if row.is_private else _in_scoring(row, assessment)
    return _listed(in_scoring | _in_footprint(row, assessment), assessment.edition)


def footprint_readings(row: VehicleRow, assessment: Assessment) -> list[Reading]:
    """List those that touched the footprint, which are all that its report gives."""
    return _listed(_in_footprint(row, assessment) | {"report_template": False}, assessment.edition)


def _listed(touched: dict[str, bool], edition: Edition) -> list[Reading]:
    """Keep those that are marked. An added one always counts, unless it has an item's key."""
    added = edition.readings.keys() - edition.base.readings.keys() - edition.items.keys()
    readings = edition.readings_in_force.items()
    return [reading for key, reading in readings if key in added or touched.get(key)]


def _in_scoring(row: VehicleRow, assessment: Assessment) -> dict[str, bool]:
    items = assessment.edition.items
    worked = {item.item for item in assessment.items if item.score is not None and not item.given}
    measured = {name for key in worked for name in items[key].indicators}
    ranges = not measured.isdisjoint(TESTED_RANGE)
    heavy_kg = assessment.edition.groups[row.group].carbon.heavy_kg
    scores = ("total_score", *(items[k].score_column(k) for k in worked), *PART_SCORES.values())
    return {
        **{item.item: True for item in assessment.items},
        "decimal": True,
        "footprint_rounding": CARBON in worked,
        "total_rounding": assessment.stars is not None,
        "missing_item": assessment.stars is None,
        "given_scores": any(row.figure(name) is not None for name in scores),
        "non_exhaust": "non_exhaust" in worked or row.score_tyre is not None,
        "bev_non_exhaust": not measured.isdisjoint(PART_SCORES) and row.group == "bev",
        "heavy_boundary": CARBON in worked and row.curb_mass_kg == heavy_kg,
        "hybrid": row.powertrain == "hev",
        "range_scale": ranges,
        "range_loss": ranges,
        "warmup": any(items[key].warmup_penalty for key in worked),
        "cycle_events": bool(row.pedal_log or row.brake_log),
        "pedal_mean": bool(row.pedal_log),
        "brake_mean": bool(row.brake_log),
        "transition_cycle": bool(row.cold_cycles),
        "range_logs": any((row.ambient_log, row.cold_log, row.highway_log, row.cabin_log)),
    }


def _in_footprint(row: VehicleRow, assessment: Assessment) -> dict[str, bool]:
    if (ledger := assessment.ledger) is None:
        return {}
    edition, factors = assessment.edition, {line.factor.provenance for line in ledger.all_lines}
    materials, production, use = (ledger.lines(s) for s in ("materials", "production", "use"))
    acquired = {line.activity.provenance for line in materials if line.term == "acquisition"}
    plant = {line.activity.provenance for line in production}
    return {
        "boundary": True,
        "use_coefficient": bool(materials),
        "direct_once": "inventory" in plant,
        "default_shares": "default" in acquired,
        "remaining_mass": "inventory" in acquired,
        "default_pack": any(line.kind == "pack" for line in materials),
        "publishers_factors": "publisher" in factors,
        "default_production": "default" in plant,
        "omissions": bool(ledger.omissions),
        "grid": any(line.kind == "electricity" for line in ledger.all_lines),
        "certified_use": bool(use),
        "measured_exhaust": any(line.term == "exhaust" and line.kind != "fuel" for line in use),
        "own_factors": "inventory" in factors,
        "maintenance": bool(use),
        "verified_part": any(line.kind == "verified_part" for line in materials),
        "recycling": bool(ledger.of("recycling")),
        "report_template": True,
        "data_quality": "inventory" in acquired | plant,
        "other_pack": row.battery_chemistry not in (None, *edition.battery_packs.rows),
        "other_refrigerant": bool(row.refrigerant and not edition.gases.names.get(row.refrigerant)),
    }


def warn_of_other_readings(
    vehicle: VehicleSubmission, assessment: Assessment, problems: Problems
) -> None:
    if assessment.total_score is None:
        return
    edition, place = assessment.edition, vehicle.row.origin.place
    rounding = LAST_PLACE[edition.places.score]
    margin = min(abs(assessment.total_score - threshold) for threshold in edition.stars.thresholds)
    for key, other in edition.read_otherwise.items():
        if margin > _largest_move(key, vehicle.row, assessment, other) + rounding:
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


def _largest_move(key: str, row: VehicleRow, assessment: Assessment, other: Edition) -> Decimal:
    """Bound how far another reading can move this total, so that few need scoring again."""
    edition = assessment.edition
    if key == "total_rounding":
        return ZERO
    if key == "heavy_boundary":
        return HUNDRED if row.curb_mass_kg == edition.groups[row.group].carbon.heavy_kg else ZERO
    if key == "warmup":
        minutes = row.warmup_min or ZERO
        return abs(warmup_penalty(minutes, edition) - warmup_penalty(minutes, other))
    return _largest_move_by_grid(assessment, other) if key == "grid" else HUNDRED


def _largest_move_by_grid(assessment: Assessment, other: Edition) -> Decimal:
    edition, carbon = assessment.edition, assessment.carbon
    _, value, scale = carbon.gauges[0]
    if assessment.ledger is None or scale is None or value is None:
        return ZERO
    ours, theirs = edition.grid.value, other.grid.value
    lines = [line for line in assessment.ledger.all_lines if line.factor.value == ours]
    kwh = total(abs(line.activity.quantity * line.coefficient) for line in lines)
    rounding = 2 * LAST_PLACE[min(edition.places.scored_footprint, edition.places.footprint)]
    shift = edition.grams_per_km(kwh * abs(ours - theirs)) + rounding
    low, high = scale.score_at(value - shift), scale.score_at(value + shift)
    return abs(high - low) * carbon.weight_pct / HUNDRED
