"""Clause 5: from measured indicators, or the scores that a row gives, to items and stars."""

import math
from bisect import bisect_left
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, rounded, total
from carbonpress.core.problems import N_, Phrase, Problems, phrase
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


class Scorer(NamedTuple):
    """Scores one row, and checks each score that it gives against the figures beside it."""

    row: VehicleRow
    g_per_km: Decimal | None
    edition: Edition
    problems: Problems

    def items(self) -> tuple[ItemScore, ...]:
        keys = [CARBON] if self.row.is_private else self.edition.groups[self.row.group].weights.pct
        return tuple(map(self.item, keys))

    def item(self, key: str) -> ItemScore:
        item = self.edition.items[key]
        gauges = tuple(map(self._gauge, item.indicators))
        parts = list(map(self._part_score, gauges))
        known = [score for score in parts if score is not None]
        complete = len(known) == len(gauges)
        penalty = self._penalty() if complete and item.warmup_penalty else ZERO
        least = max(ZERO, total(known) / len(gauges) - penalty)
        given = self.row.figure(column := item.score_column(key))
        if given is not None:
            most = least + HUNDRED * (len(gauges) - len(known)) / len(gauges)
            self._check_within(column, least, most, phrase("its indicators"))
        elif not complete:
            self._explain_gap(key, gauges[parts.index(None)], is_begun=bool(known))
        score = least if complete else given
        is_measured = all(gauge.scale and gauge.value is not None for gauge in gauges)
        is_given = score is not None and not is_measured
        weight_pct = self.edition.groups[self.row.group].weights.pct[key]
        return ItemScore(key, weight_pct, gauges, penalty, score, is_given)

    def total(self, items: tuple[ItemScore, ...]) -> Decimal | None:
        """5.2: from every item, or as given where the items that there are allow it."""
        least = weighted_sum((item.score or ZERO, item.weight_pct) for item in items)
        unscored_pct = [item.weight_pct for item in items if item.score is None]
        if self.row.total_score is not None:
            most = least + total(unscored_pct)
            self._check_within("total_score", least, most, phrase("the items"))
        return self.row.total_score if unscored_pct else least

    def _gauge(self, name: str) -> Gauge:
        row, grams, edition, _ = self
        rules, kg = edition.groups[row.group], row.curb_mass_kg
        if name == FOOTPRINT:
            value = None if grams is None else rounded(grams, edition.places.scored_footprint)
            return Gauge(name, value, carbon_scale(rules.carbon, kg, edition) if kg else None)
        value = self._loss(name) if name in TESTED_RANGE else row.figure(name)
        return Gauge(name, value, rules.scales[name])

    def _loss(self, name: str) -> Decimal | None:
        row, _, edition, problems = self
        columns = loss_columns(name, row.group)
        reference, tested = map(row.figure, columns)
        worked = range_loss_pct(reference, tested, edition) if reference and tested else None
        if worked is not None:
            check_limit(name, worked, row, edition, problems, columns[1])
        return settle(row, name, worked, edition.places.fade, phrase("the ranges"), problems)

    def _part_score(self, gauge: Gauge) -> Decimal | None:
        """Score one indicator, or take the tyre or brake score that the row gives in its place."""
        score, name = gauge.score, PART_SCORES.get(gauge.indicator)
        if name is None or (given := self.row.figure(name)) is None:
            return score
        if score is not None:
            self._check_within(name, score, score, phrase("its indicators"))
        return given if score is None else score

    def _check_within(self, name: str, least: Decimal, most: Decimal, basis: Phrase) -> None:
        """Check that a given score is one that the figures beside it allow, however few they are.

        It may have fewer places than ours only where ours is used, so rounding never wins a star.
        """
        given, places = self.row.figure(name) or ZERO, self.edition.places.score
        low, high = rounded(least, places), rounded(most, places)
        # Its author may have rounded the exact score, or the one that we show.
        is_ours = low == high and any(agrees(given, score, places) for score in (least, low))
        if not (is_ours or low <= rounded(given, places) <= high):
            worked = low if low == high else f"{low}–{high}"
            report_mismatch(self.row, name, worked, basis, self.problems)

    def _penalty(self) -> Decimal:
        if self.row.warmup_min is not None:
            return warmup_penalty(self.row.warmup_min, self.edition)
        template = N_("no {name} is given, so the cold score has no warm-up penalty")
        label = column_label(VehicleRow, "warmup_min")
        self.problems.warning(self.row.origin.at("warmup_min"), template, name=label)
        return ZERO

    def _explain_gap(self, key: str, absent: Gauge, *, is_begun: bool) -> None:
        """Warn of a result that cannot be scored. A test that was never run needs no warning."""
        row, lacking, item = self.row, absent.indicator, self.edition.item_named(key)
        if lacking == FOOTPRINT:
            lacking, is_begun = "curb_mass_kg", absent.value is not None
        elif lacking in TESTED_RANGE:
            reference, tested = loss_columns(lacking, row.group)
            lacking, is_begun = (reference, True) if row.figure(tested) else (tested, is_begun)
        if is_begun and row.total_score is None and not row.is_private:
            name = column_name(type(row), lacking)
            if score := PART_SCORES.get(lacking):
                name = phrase("{one} or {other}", one=name, other=column_name(VehicleRow, score))
            template = N_("{item} cannot be scored without {lacking}, so the vehicle is unrated")
            self.problems.warning(row.origin.at(lacking), template, item=item, lacking=name)
