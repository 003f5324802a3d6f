"""The smallest change in each indicator, alone, that would earn the next star."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_FLOOR, Decimal
from typing import Any, NamedTuple

from carbonpress.core.decimals import HUNDRED, LAST_PLACE, ZERO
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import EditionFacts
from carbonpress.standards.cahi.forms import VehicleRow
from carbonpress.standards.cahi.items import FOOTPRINT, TESTED_RANGE, loss_columns
from carbonpress.standards.cahi.method.evaluate import Assessment, Gauge, Scorer, stars_for
from carbonpress.standards.cahi.terms import PART_SCORES

# The protocol gives no precision for a warm-up time.
_HUNDREDTH = Decimal("0.01")
# A column's name, its value, its best value, and its precision.
_Range = tuple[str, Decimal, Decimal, Decimal]


class Lever(NamedTuple):
    """One figure, and the value at which it alone would earn the next star."""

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
    gap = points_to_next_star(assessment.total_score, assessment.edition)
    return assessment.is_complete and bool(gap)


def levers(row: VehicleRow, assessment: Assessment) -> list[Lever]:
    ranges = _ranges(row, assessment) if has_levers(assessment) else ()
    return [_lever(figure, row, assessment) for figure in ranges]


def _ranges(row: VehicleRow, assessment: Assessment) -> Iterator[_Range]:
    """Give each figure behind each item's score, or else the score that was given."""
    edition = assessment.edition
    for item in assessment.items:
        found = [_range(gauge, row, assessment) for gauge in item.gauges]
        if None in found:
            column = edition.items[item.item].score_column(item.item)
            yield column, row.figure(column) or ZERO, HUNDRED, LAST_PLACE[edition.places.score]
            continue
        yield from filter(None, found)
        if item.penalty:
            yield "warmup_min", row.warmup_min or ZERO, ZERO, _HUNDREDTH


def _range(gauge: Gauge, row: VehicleRow, assessment: Assessment) -> _Range | None:
    name, now, scale, places = *gauge, assessment.edition.places
    if now is None or scale is None:
        part = PART_SCORES.get(name)
        given = row.figure(part) if part else None
        return (part, given, HUNDRED, _HUNDREDTH) if part and given is not None else None
    if name == FOOTPRINT:
        return name, assessment.g_per_km or ZERO, ZERO, LAST_PLACE[places.footprint]
    if name in TESTED_RANGE:
        columns = loss_columns(name, row.group)
        reference, tested = map(row.figure, columns)
        if reference and tested:
            return columns[1], tested, max(reference, tested), LAST_PLACE[places.range]
        return name, now, min(now, ZERO), LAST_PLACE[places.fade]
    # The best value is the nearest with the top score, which may lie on either side.
    step = LAST_PLACE[scale.places]
    values = (now, *(value + by for value, _ in scale.points for by in (-step, ZERO)))
    return name, now, max(values, key=lambda v: (scale.score_at(v), -abs(v - now))), step


def _lever(figure: _Range, row: VehicleRow, assessment: Assessment) -> Lever:
    """Find the first value that earns a star, by bisection: a better one never scores less."""
    name, now, best, step = figure
    edition = assessment.edition
    direction = 1 if best > now else -1
    start = (now * direction / step).to_integral_value(ROUND_FLOOR)

    def value_after(steps: int) -> Decimal:
        return (start + steps) * step * direction

    def earns_a_star(steps: int) -> bool:
        change: dict[str, Any] = {name: value_after(steps)}
        footprint = change.get(FOOTPRINT, assessment.g_per_km)
        scorer = Scorer(replace(row, **change), footprint, edition, Problems())
        return stars_for(scorer.total(scorer.items()) or ZERO, edition) > (assessment.stars or 0)

    candidates = range(1, int(abs(best - now) / step) + 2) if best != now else range(0)
    first = bisect_left(candidates, True, key=earns_a_star)
    within = first < len(candidates) and (best - value_after(candidates[first])) * direction >= 0
    return Lever(name, now, value_after(candidates[first]) if within else None)
