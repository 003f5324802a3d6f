"""The smallest change in each indicator, alone, that would earn the next star."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal
from typing import Any

from carbonpress.core.decimals import HUNDRED, ZERO
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import EditionFacts
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.method.items import (
    PART_SCORES,
    ItemScore,
    loss_columns,
    score_items,
)
from carbonpress.standards.cahi.method.scoring import stars_for, weighted_sum

# The protocol gives no precision for pedal, brake and warm-up figures; these go by hundredths.
_HUNDREDTH = Decimal("0.01")
_FOOTPRINT = "cfp_g_per_km"


@dataclass(frozen=True)
class Lever:
    name: str  # the row's column
    now: Decimal
    needed: Decimal | None  # None where even its best value is not enough

    @property
    def change(self) -> Decimal | None:
        return None if self.needed is None else self.needed - self.now


def points_to_next_star(total_score: Decimal | None, edition: EditionFacts) -> Decimal | None:
    """Give the points to the next star. None for an unrated vehicle, or one with every star."""
    if total_score is None:
        return None
    gaps = (threshold - total_score for threshold in edition.stars.thresholds)
    return next((gap for gap in gaps if gap > 0), None)


def has_levers(assessment: Assessment) -> bool:
    """Say whether the total follows from the items, and there is a star left to earn."""
    complete = all(item.score is not None for item in assessment.items)
    return complete and bool(points_to_next_star(assessment.total_score, assessment.edition))


def levers(row: VehicleRow, assessment: Assessment) -> list[Lever]:
    if not has_levers(assessment):
        return []
    return [
        Lever(name, now, _least_change(name, now, best, step, row, assessment))
        for item in assessment.items
        for name, now, best, step in _ranges(item, row, assessment)
    ]


def _ranges(
    item: ItemScore, row: VehicleRow, assessment: Assessment
) -> Iterator[tuple[str, Decimal, Decimal, Decimal]]:
    """Give each figure behind an item: its name, value, best value and precision."""
    places = assessment.edition.places

    def known(name: str) -> Decimal:
        return row.figure(name) or ZERO

    def unit(digits: int) -> Decimal:
        return Decimal(1).scaleb(-digits)

    parts = [name if row.figure(name) is not None else PART_SCORES[name] for name in PART_SCORES]
    if item.item == "non_exhaust" and None not in map(row.figure, parts):
        for name in parts:
            yield name, known(name), ZERO if name == "brake_temp_c" else HUNDRED, _HUNDREDTH
    elif item.given:
        yield f"score_{item.item}", known(f"score_{item.item}"), HUNDRED, unit(places.score)
    elif item.item == "carbon":
        yield _FOOTPRINT, assessment.g_per_km or ZERO, ZERO, unit(places.footprint)
    else:
        reference, tested = loss_columns(item.item, row)
        if known(reference) and known(tested):
            yield tested, known(tested), max(known(reference), known(tested)), unit(places.range)
        else:
            loss = item.gauges[0].value or ZERO
            yield item.gauges[0].indicator, loss, min(loss, ZERO), unit(places.fade)
        if item.penalty:
            yield "warmup_min", known("warmup_min"), ZERO, _HUNDREDTH


def _least_change(
    name: str, now: Decimal, best: Decimal, step: Decimal, row: VehicleRow, assessment: Assessment
) -> Decimal | None:
    """Find the first value that earns a star, by bisection: a better one never scores less."""
    edition = assessment.edition
    direction = 1 if best > now else -1
    start = (now * direction / step).to_integral_value(ROUND_FLOOR)

    def value_after(steps: int) -> Decimal:
        return (start + steps) * step * direction

    def earns_a_star(steps: int) -> bool:
        change: dict[str, Any] = {name: value_after(steps)}
        footprint = change.get(_FOOTPRINT, assessment.g_per_km)
        items = score_items(replace(row, **change), footprint, edition, Problems())
        total = weighted_sum((item.score or ZERO, item.weight_pct) for item in items)
        return stars_for(total, edition) > (assessment.stars or 0)

    candidates = range(1, int(abs(best - now) / step) + 2) if best != now else range(0)
    first = bisect_left(candidates, True, key=earns_a_star)
    within = first < len(candidates) and (best - value_after(candidates[first])) * direction >= 0
    return value_after(candidates[first]) if within else None
