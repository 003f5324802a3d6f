"""Clause 5: from a footprint and measured indicators, or given scores, to items and stars."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, rounded, total
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import N_, Phrase, Problems, phrase
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.items import CARBON, FOOTPRINT, TESTED_RANGE, Scale, loss_columns
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.cahi.method.footprint import DQR_PLACES, footprint_of, quality_of
from carbonpress.standards.cahi.method.plausibility import check_limit, check_row
from carbonpress.standards.cahi.terms import PART_SCORES
from carbonpress.standards.common import checks
from carbonpress.standards.common.checks import CutOff, agrees, settle
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.common.wording import column_label, column_name


def range_loss_pct(reference_km: Decimal, tested_km: Decimal, edition: Edition) -> Decimal:
    """Formulas C.6, D.1 and D.2."""
    reference, tested = (rounded(km, edition.places.range) for km in (reference_km, tested_km))
    return rounded((reference - tested) * HUNDRED / reference, edition.places.fade)


def warmup_penalty(minutes: Decimal, edition: Edition) -> Decimal:
    """Tables 7 and 11, note 1."""
    rules, counted = edition.warmup, edition.rulings.warmup_minutes
    over = (math.ceil if counted == "started" else math.floor)(max(ZERO, minutes - rules.free_min))
    return min(rules.most_points, over * rules.points_per_min)


def stars_for(total_score: Decimal, edition: Edition) -> int:
    """5.1, table 2."""
    is_exact = edition.rulings.stars_from == "exact"
    deciding = total_score if is_exact else rounded(total_score, edition.places.score)
    return 1 + bisect_right(edition.stars.thresholds, deciding)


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
        return self.scale.score_at(self.value) if self.scale and self.value is not None else None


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
        least = total((item.score or ZERO) * item.weight_pct for item in items) / HUNDRED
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
            scale = rules.carbon.scale_at(kg, edition.rulings.heavy_boundary) if kg else None
            return Gauge(name, value, scale)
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
            checks.report_mismatch(self.row, name, worked, basis, self.problems)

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


@dataclass(frozen=True)
class Assessment:
    edition: Edition
    g_per_km: Decimal | None
    ledger: Ledger | None  # None without stage figures
    items: tuple[ItemScore, ...]
    total_score: Decimal | None
    stars: int | None
    cut_offs: Sequence[CutOff]

    @property
    def outcome(self) -> dict[str, Decimal | int | None]:
        return {"stars": self.stars, "total_score": self.total_score, "cfp_g_per_km": self.g_per_km}

    @property
    def missing(self) -> list[str]:
        """The items that keep the vehicle unrated."""
        return [] if self.stars else [item.item for item in self.items if item.score is None]

    @property
    def given(self) -> list[ItemScore]:
        return [item for item in self.items if item.given]

    @property
    def is_complete(self) -> bool:
        return all(item.score is not None for item in self.items)

    @property
    def total_is_given(self) -> bool:
        return self.stars is not None and not self.is_complete

    @property
    def carbon(self) -> ItemScore:
        return next(item for item in self.items if item.item == CARBON)


Vehicle = Product[VehicleSubmission, Assessment]


def evaluate(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> Assessment:
    """Assess a vehicle whose inventory has been `checked`. With an error, it is never published."""
    row, car, dropped = vehicle.row, Car(vehicle, edition, problems), []
    check_row(row, edition, problems)
    g_per_km, ledger = footprint_of(car) or (None, None)
    if g_per_km is not None and ledger:
        check_limit("worked_g_per_km", g_per_km, row, edition, problems)
    if ledger and row.dqr is not None:
        settle(row, "dqr", quality_of(ledger).dqr, DQR_PLACES, phrase("the inventory"), problems)
    if ledger and (entries := car.entries("cut_off")):  # A.4: left out, by the maker's own estimate
        lines = car.lines("cut_off")
        dropped = checks.weighed_cut_offs(entries, lines, ledger, edition.cut_off, problems)
    scorer = Scorer(row, g_per_km, edition, problems)
    items = scorer.items()
    if row.is_private:  # no rating was asked for, whatever test results the row has
        return Assessment(edition, g_per_km, ledger, items, None, None, dropped)
    exact = scorer.total(items)
    total_score = None if exact is None else rounded(exact, edition.places.score)
    stars = None if exact is None else stars_for(exact, edition)
    if row.stars and stars is None:
        template = N_("found {stars} stars, but no total_score and too few items to work one out")
        problems.error(row.origin.at("stars"), template, stars=row.stars)
    elif row.stars and row.stars != stars:
        basis = phrase("the total of {total}", total=total_score)
        checks.report_mismatch(row, "stars", stars, basis, problems)
    return Assessment(edition, g_per_km, ledger, items, total_score, stars, dropped)
