"""Clause 5: from measured indicators, or the scores that a row gives, to items and stars."""

import math
from bisect import bisect_left
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, rounded, total
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.items import (
    CARBON,
    FOOTPRINT,
    PART_SCORES,
    TESTED_RANGE,
    Band,
    CarbonBands,
    Scale,
    loss_columns,
)
from carbonpress.standards.cahi.method.plausibility import check_limit
from carbonpress.standards.common.checks import agrees, report_mismatch, settle
from carbonpress.standards.common.wording import column_label, column_name


def score_on(scale: Scale, value: Decimal) -> Decimal:
    """Tables 4 to 12: in steps, or linear between the points and flat beyond them."""
    if scale.below is not None:
        return [scale.below, *(score for start, score in scale.points if value >= start)][-1]
    value = min(max(value, scale.points[0][0]), scale.points[-1][0])
    above = bisect_left(scale.points, (value,), 1)
    (low, low_score), (high, high_score) = scale.points[above - 1 : above + 1]
    return low_score + (high_score - low_score) * (value - low) / (high - low)


def carbon_scale(rules: CarbonBands, curb_mass_kg: Decimal, edition: Edition) -> Scale:
    """Tables 4, 8 and 12: the footprints that earn each score at this mass."""

    def footprint(band: Band) -> Decimal:
        if curb_mass_kg <= rules.light_kg:
            return band.light
        on_the_line = curb_mass_kg == rules.heavy_kg and edition.rulings.heavy_boundary == "fixed"
        if curb_mass_kg > rules.heavy_kg or on_the_line:
            return band.heavy
        return rules.slope * (curb_mass_kg - rules.reference_kg) + band.reference

    return Scale(rules.clause, tuple((footprint(band), band.score) for band in rules.bands))


def range_loss_pct(reference_km: Decimal, tested_km: Decimal, edition: Edition) -> Decimal:
    """Formulas C.6, D.1 and D.2."""
    reference, tested = (rounded(km, edition.places.range) for km in (reference_km, tested_km))
    return rounded((reference - tested) * HUNDRED / reference, edition.places.fade)


def warmup_penalty(minutes: Decimal, edition: Edition) -> Decimal:
    """Tables 7 and 11, note 1."""
    rules, counted = edition.warmup, edition.rulings.warmup_minutes
    over = (math.ceil if counted == "started" else math.floor)(max(ZERO, minutes - rules.free_min))
    return min(rules.most_points, over * rules.points_per_min)


def weighted_sum(scores_and_weights: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """5.2, before rounding."""
    return total(score * weight_pct for score, weight_pct in scores_and_weights) / HUNDRED


def stars_for(total_score: Decimal, edition: Edition) -> int:
    """5.1, table 2."""
    deciding = rounded(total_score, edition.places.score)
    if edition.rulings.stars_from == "exact":
        deciding = total_score
    return 1 + sum(deciding >= threshold for threshold in edition.stars.thresholds)


class Gauge(NamedTuple):
    """One measured indicator on its scoring scale."""

    indicator: str
    value: Decimal | None
    scale: Scale | None  # the carbon scale is unknown without a kerb mass

    @property
    def shown(self) -> Decimal | None:
        """To its scale's places at most, unless that would put it across a step."""
        if self.value is None or not self.scale or places_of(self.value) <= self.scale.places:
            return self.value
        brief = self._replace(value=rounded(self.value, self.scale.places))
        stepped = self.scale.below is not None
        return self.value if stepped and brief.score != self.score else brief.value

    @property
    def score(self) -> Decimal | None:
        return score_on(self.scale, self.value) if self.scale and self.value is not None else None


class ItemScore(NamedTuple):
    item: str
    weight_pct: Decimal
    gauges: tuple[Gauge, ...]
    penalty: Decimal
    score: Decimal | None  # unrounded
    given: bool  # taken from the row, because the gauges do not yield it


def score_items(
    row: VehicleRow, g_per_km: Decimal | None, edition: Edition, problems: Problems
) -> tuple[ItemScore, ...]:
    return tuple(
        score_item(key, row, g_per_km, edition, problems)
        for key in edition.groups[row.group].weights.pct
        if key == CARBON or not row.is_private
    )


def _gauge(
    name: str, row: VehicleRow, g_per_km: Decimal | None, edition: Edition, problems: Problems
) -> Gauge:
    rules = edition.groups[row.group]
    if name == FOOTPRINT:
        value = None if g_per_km is None else rounded(g_per_km, edition.places.scored_footprint)
        scale = carbon_scale(rules.carbon, row.curb_mass_kg, edition) if row.curb_mass_kg else None
        return Gauge(name, value, scale)
    value = _loss(name, row, edition, problems) if name in TESTED_RANGE else row.figure(name)
    return Gauge(name, value, rules.scales[name])


def _loss(name: str, row: VehicleRow, edition: Edition, problems: Problems) -> Decimal | None:
    columns = loss_columns(name, row.group)
    reference, tested = map(row.figure, columns)
    worked = range_loss_pct(reference, tested, edition) if reference and tested else None
    if worked is not None:
        check_limit(name, worked, row, edition, problems, columns[1])
    return settle(row, name, worked, edition.places.fade, phrase("the ranges"), problems)


def score_item(
    key: str, row: VehicleRow, g_per_km: Decimal | None, edition: Edition, problems: Problems
) -> ItemScore:
    item, places = edition.items[key], edition.places.score
    gauges = tuple(_gauge(name, row, g_per_km, edition, problems) for name in item.indicators)
    parts = [_part_score(gauge, row, places, problems) for gauge in gauges]
    known = [score for score in parts if score is not None]
    complete = len(known) == len(gauges)
    penalty = _penalty(row, edition, problems) if complete and item.warmup_penalty else ZERO
    least = max(ZERO, total(known) / len(gauges) - penalty)
    given = row.figure(column := item.score_column(key))
    if given is not None:
        most = least + HUNDRED * (len(gauges) - len(known)) / len(gauges)
        check_within(row, column, (least, most), places, phrase("its indicators"), problems)
    elif not complete:
        absent = [gauge for gauge, score in zip(gauges, parts, strict=True) if score is None]
        _explain_gap(edition.item_named(key), absent, row, problems, is_begun=bool(known))
    score = least if complete else given
    is_measured = all(gauge.scale and gauge.value is not None for gauge in gauges)
    weight_pct = edition.groups[row.group].weights.pct[key]
    return ItemScore(key, weight_pct, gauges, penalty, score, score is not None and not is_measured)


def _part_score(gauge: Gauge, row: VehicleRow, places: int, problems: Problems) -> Decimal | None:
    """Score one indicator, or take the tyre or brake score that the row gives in its place."""
    score, name = gauge.score, PART_SCORES.get(gauge.indicator)
    if name is None or (given := row.figure(name)) is None:
        return score
    if score is not None:
        check_within(row, name, (score, score), places, phrase("its indicators"), problems)
    return given if score is None else score


def check_within(
    row: VehicleRow,
    name: str,
    bounds: tuple[Decimal, Decimal],
    places: int,
    basis: Phrase,
    problems: Problems,
) -> None:
    """Check that a given score is one that the figures beside it allow, however few they are.

    It may have fewer places than ours only where ours is used, so rounding never wins a star.
    """
    given = row.figure(name) or ZERO
    least, most = (rounded(bound, places) for bound in bounds)
    # Its author may have rounded the exact score, or the one that we show.
    is_ours = least == most and any(agrees(given, score, places) for score in (bounds[0], least))
    if not (is_ours or least <= rounded(given, places) <= most):
        report_mismatch(row, name, least if least == most else f"{least}–{most}", basis, problems)


def _penalty(row: VehicleRow, edition: Edition, problems: Problems) -> Decimal:
    if row.warmup_min is not None:
        return warmup_penalty(row.warmup_min, edition)
    template = N_("no {name} is given, so the cold score has no warm-up penalty")
    label = column_label(VehicleRow, "warmup_min")
    problems.warning(row.origin.at("warmup_min"), template, name=label)
    return ZERO


def _explain_gap(
    item: Phrase, absent: list[Gauge], row: VehicleRow, problems: Problems, *, is_begun: bool
) -> None:
    """Warn of a result that cannot be scored. A test that was never run needs no warning."""
    lacking = absent[0].indicator
    if lacking == FOOTPRINT:
        lacking, is_begun = "curb_mass_kg", absent[0].value is not None
    elif lacking in TESTED_RANGE:
        reference, tested = loss_columns(lacking, row.group)
        lacking, is_begun = (reference, True) if row.figure(tested) else (tested, is_begun)
    if is_begun and row.total_score is None and not row.is_private:
        name = column_name(type(row), lacking)
        if score := PART_SCORES.get(lacking):
            name = phrase("{one} or {other}", one=name, other=column_name(VehicleRow, score))
        template = N_("{item} cannot be scored without {lacking}, so the vehicle is unrated")
        problems.warning(row.origin.at(lacking), template, item=item, lacking=name)
