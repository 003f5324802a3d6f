"""The whole method: one submission and one edition in, one assessment out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import HUNDRED, ZERO, rounded
from carbonpress.core.ledger import Ledger
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.items import CARBON, FOOTPRINT, PART_SCORES
from carbonpress.standards.cahi.method.footprint import Footprint, footprint_of
from carbonpress.standards.cahi.method.inventory_limits import check_dqr, cut_offs
from carbonpress.standards.cahi.method.plausibility import check_limit, check_row
from carbonpress.standards.cahi.method.scoring import (
    ItemScore,
    check_within,
    score_items,
    stars_for,
    weighted_sum,
)
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.checks import report_mismatch
from carbonpress.standards.common.inventories.limits import CutOff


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
    def carbon(self) -> ItemScore:
        return next(item for item in self.items if item.item == CARBON)


def evaluate(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> Assessment:
    """Assess a vehicle whose inventory has been `checked`. With an error, it is never published."""
    row = vehicle.row
    check_row(row, edition, problems)
    footprint = footprint_of(vehicle, edition, problems)
    g_per_km, ledger = (footprint.g_per_km, footprint.ledger) if footprint else (None, None)
    dropped = _checked_footprint(vehicle, footprint, edition, problems)
    items = score_items(row, g_per_km, edition, problems)
    if row.is_private:  # no rating was asked for, whatever test results the row has
        return Assessment(edition, g_per_km, ledger, items, None, None, dropped)
    exact = _total(row, items, edition, problems)
    total_score = None if exact is None else rounded(exact, edition.places.score)
    stars = None if exact is None else stars_for(exact, edition)
    if row.stars and stars is None:
        template = N_("found {stars} stars, but no total_score and too few items to work one out")
        problems.error(row.origin.at("stars"), template, stars=row.stars)
    elif row.stars and row.stars != stars:
        report_mismatch(
            row, "stars", stars, phrase("the total of {total}", total=total_score), problems
        )
    return Assessment(edition, g_per_km, ledger, items, total_score, stars, dropped)


def as_measured(vehicle: VehicleSubmission, editions: Iterable[Edition]) -> VehicleSubmission:
    """Empty each given score, total or footprint that one of these editions works out."""
    emptied = {f"{stage}_kgco2e" for stage in SCORED_STAGES if vehicle.itemises(stage)}
    for edition in editions:
        found = evaluate(vehicle, edition, Problems())
        for item in found.items:
            scored = [gauge.indicator for gauge in item.gauges if gauge.score is not None]
            emptied |= {PART_SCORES[name] for name in scored if name in PART_SCORES}
            if item.score is not None and not item.given:
                emptied.add(edition.items[item.item].score_column(item.item))
        if all(item.score is not None for item in found.items):
            emptied.add("total_score")
        if found.ledger:
            emptied.add(FOOTPRINT)
    cells: dict[str, Any] = {n: None for n in (*emptied, "stars") if hasattr(vehicle.row, n)}
    return replace(vehicle, row=replace(vehicle.row, **cells))


def _checked_footprint(
    vehicle: VehicleSubmission, footprint: Footprint | None, edition: Edition, problems: Problems
) -> list[CutOff]:
    if footprint is None or footprint.ledger is None:
        return []
    check_limit("worked_g_per_km", footprint.g_per_km, vehicle.row, edition, problems)
    check_dqr(vehicle, footprint.ledger, problems)
    return cut_offs(vehicle, footprint.ledger, edition, problems) if vehicle.records else []


def _total(
    row: VehicleRow, items: tuple[ItemScore, ...], edition: Edition, problems: Problems
) -> Decimal | None:
    """5.2: from every item, or as given where the items that there are allow it."""
    least, most = (
        weighted_sum((blank if i.score is None else i.score, i.weight_pct) for i in items)
        for blank in (ZERO, HUNDRED)
    )
    places = edition.places.score
    if row.total_score is not None:
        check_within(row, "total_score", (least, most), places, phrase("the items"), problems)
    return least if all(item.score is not None for item in items) else row.total_score
