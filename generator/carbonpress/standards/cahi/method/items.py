"""5.3 to 5.5: each item's score, from its indicators or as the row gives it."""

from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, rounded, total
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition, Scale
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.plausibility import check_limit
from carbonpress.standards.cahi.method.scoring import (
    carbon_scale,
    range_loss_pct,
    score_on,
    warmup_penalty,
)
from carbonpress.standards.cahi.terms import Item
from carbonpress.standards.common.agreement import agrees, report_mismatch, settle
from carbonpress.standards.common.wording import column_label, column_name, keyed

_SHOWN_PLACES = 2
# The column that may give an indicator's score in its place.
PART_SCORES = {"pedal_pct": "score_tyre", "brake_temp_c": "score_brake"}


class Gauge(NamedTuple):
    """One measured indicator on its scoring scale."""

    indicator: str
    value: Decimal | None
    scale: Scale | None  # the carbon scale is unknown without a kerb mass

    @property
    def shown(self) -> Decimal | None:
        """To two places at most, unless that would put it across a step of its scale."""
        if self.value is None or places_of(self.value) <= _SHOWN_PLACES:
            return self.value
        brief = self._replace(value=rounded(self.value, _SHOWN_PLACES))
        stepped = self.scale is not None and self.scale.below is not None
        return self.value if stepped and brief.score != self.score else brief.value

    @property
    def score(self) -> Decimal | None:
        return (
            None if self.scale is None or self.value is None else score_on(self.scale, self.value)
        )


class ItemScore(NamedTuple):
    item: Item
    weight_pct: Decimal
    gauges: tuple[Gauge, ...]
    penalty: Decimal
    score: Decimal | None  # unrounded
    given: bool  # taken from the row, because the gauges do not yield it


def score_items(
    row: VehicleRow, g_per_km: Decimal | None, edition: Edition, problems: Problems
) -> tuple[ItemScore, ...]:
    return tuple(
        _score(
            item, weight, _gauges(item, row, g_per_km, edition, problems), row, edition, problems
        )
        for item, weight in edition.groups[row.group].weights.pct.items()
        if item == "carbon" or not row.is_private
    )


def loss_columns(item: Item, row: VehicleRow) -> tuple[str, str]:
    """C.4.3 and D.6.1: the range that a loss is measured against, and the range tested."""
    if item == "highway_range":
        return "range_declared_km", "range_highway_km"
    return "range_ambient_km" if row.group == "bev" else "range_declared_km", "range_cold_km"


def _gauges(
    item: Item, row: VehicleRow, g_per_km: Decimal | None, edition: Edition, problems: Problems
) -> tuple[Gauge, ...]:
    rules = edition.groups[row.group]
    if item == "carbon":
        value = None if g_per_km is None else rounded(g_per_km, edition.places.scored_footprint)
        scale = carbon_scale(rules.carbon, row.curb_mass_kg, edition) if row.curb_mass_kg else None
        return (Gauge("cfp_g_per_km", value, scale),)
    if item == "non_exhaust":
        names = ("pedal_pct", "brake_temp_c")
        return tuple(Gauge(name, row.figure(name), rules.scales[name]) for name in names)
    name = "cold_fade_pct" if item == "cold_range" else "highway_fade_pct"
    reference, tested = (row.figure(column) for column in loss_columns(item, row))
    worked = range_loss_pct(reference, tested, edition) if reference and tested else None
    if worked is not None:
        check_limit(name, worked, row, edition, problems, loss_columns(item, row)[1])
    loss = settle(row, name, worked, edition.places.fade, phrase("the ranges"), problems)
    return (Gauge(name, loss, rules.scales[name]),)


def _score(
    item: Item,
    weight_pct: Decimal,
    gauges: tuple[Gauge, ...],
    row: VehicleRow,
    edition: Edition,
    problems: Problems,
) -> ItemScore:
    name, places = f"score_{item}", edition.places.score
    given = row.figure(name)
    parts = {each.indicator: _part_score(each, row, places, problems) for each in gauges}
    known = [score for score in parts.values() if score is not None]
    complete = len(known) == len(gauges)
    penalty = _penalty(row, edition, problems) if complete and item == "cold_range" else ZERO
    least = max(ZERO, total(known) / len(gauges) - penalty)
    most = least + HUNDRED * (len(gauges) - len(known)) / len(gauges)
    if given is not None:
        check_within(row, name, (least, most), places, phrase("its indicators"), problems)
    elif not complete:
        _explain_gap(item, gauges, [n for n, each in parts.items() if each is None], row, problems)
    score = least if complete else given
    is_given = score is not None and any(each.score is None for each in gauges)
    return ItemScore(item, weight_pct, gauges, penalty, score, is_given)


def _part_score(gauge: Gauge, row: VehicleRow, places: int, problems: Problems) -> Decimal | None:
    """Score one indicator, or take the tyre or brake score that the row gives in its place."""
    score, name = gauge.score, PART_SCORES.get(gauge.indicator)
    if name is None or (given := row.figure(name)) is None:
        return score
    if score is None:
        return given
    check_within(row, name, (score, score), places, phrase("its indicators"), problems)
    return score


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
    is_ours = least == most and any(agrees(given, each, places) for each in (bounds[0], least))
    if not (is_ours or least <= rounded(given, places) <= most):
        report_mismatch(row, name, least if least == most else f"{least}–{most}", basis, problems)


def _penalty(row: VehicleRow, edition: Edition, problems: Problems) -> Decimal:
    if row.warmup_min is not None:
        return warmup_penalty(row.warmup_min, edition)
    template = N_("no {name} is given, so the cold score has no warm-up penalty")
    problems.warning(
        row.origin.at("warmup_min"), template, name=column_label(VehicleRow, "warmup_min")
    )
    return ZERO


def _explain_gap(
    item: Item, gauges: tuple[Gauge, ...], absent: list[str], row: VehicleRow, problems: Problems
) -> None:
    """Warn of a result that cannot be scored. A test that was never run needs no warning."""
    if item == "carbon":
        lacking = "curb_mass_kg" if gauges[0].value is not None else None
    elif item == "non_exhaust":
        lacking = absent[0] if len(absent) == 1 else None
    else:
        reference, tested = loss_columns(item, row)
        lacking = reference if row.figure(tested) else None
    if lacking and row.total_score is None and not row.is_private:
        template = N_("{item} cannot be scored without {lacking}, so the vehicle is unrated")
        names = {"item": keyed("item", item), "lacking": column_name(VehicleRow, lacking)}
        if score := PART_SCORES.get(lacking):
            other = column_name(VehicleRow, score)
            names["lacking"] = phrase("{one} or {other}", one=names["lacking"], other=other)
        problems.warning(row.origin.at(lacking), template, **names)
