"""The whole method: one submission and one edition in, one assessment out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import rounded
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleSubmission
from carbonpress.standards.cahi.items import CARBON, FOOTPRINT, PART_SCORES
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.cahi.method.footprint import DQR_PLACES, footprint_of, quality_of
from carbonpress.standards.cahi.method.plausibility import check_limit, check_row
from carbonpress.standards.cahi.method.scoring import ItemScore, Scorer, stars_for
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.checks import report_mismatch, settle
from carbonpress.standards.common.limits import CutOff, weighed_cut_offs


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
        dropped = weighed_cut_offs(entries, car.lines("cut_off"), ledger, edition.cut_off, problems)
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
        report_mismatch(row, "stars", stars, basis, problems)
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
        if found.is_complete:
            emptied.add("total_score")
        if found.ledger:
            emptied.add(FOOTPRINT)
    cells: dict[str, Any] = {n: None for n in (*emptied, "stars") if hasattr(vehicle.row, n)}
    return replace(vehicle, row=replace(vehicle.row, **cells))
