"""A.3 to A.6: the cut-off rule, and how good a footprint's data is."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import ZERO, percent, rounded, total
from carbonpress.core.ledger import Ledger
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.entries import consumption_lines
from carbonpress.standards.common.agreement import settle
from carbonpress.standards.common.analysis.data_quality import whole_of
from carbonpress.standards.common.inventories.cut_off import CutOff, weighed_cut_offs

_DQR_PLACES = 2


@dataclass(frozen=True)
class Quality:
    graded_pct: Decimal  # of all emissions within the boundary, with credits counted by their size
    dqr: Decimal | None


def cut_offs(
    vehicle: VehicleSubmission, ledger: Ledger, edition: Edition, problems: Problems
) -> list[CutOff]:
    """A.4: what the maker chose to leave out, by its own estimate."""
    entries = vehicle.entries("cut_off")
    lines = consumption_lines(entries, "cut_off", edition, problems)
    return weighed_cut_offs(entries, lines, ledger, edition.cut_off, problems)


def quality_of(ledger: Ledger) -> Quality:
    """Rate the data. The DQR is the factors' mean grade, weighted by their emissions."""
    lines = ledger.all_lines
    graded = [(abs(line.kgco2e), line.factor.grade) for line in lines if line.factor.grade]
    covered = total(weight for weight, _ in graded)
    dqr = total(weight * grade for weight, grade in graded) / covered if covered else ZERO
    return Quality(percent(covered, whole_of(ledger)), rounded(dqr, _DQR_PLACES) or None)


def check_dqr(vehicle: VehicleSubmission, ledger: Ledger, problems: Problems) -> None:
    if vehicle.row.dqr is not None:
        settle(
            vehicle.row,
            "dqr",
            quality_of(ledger).dqr,
            _DQR_PLACES,
            phrase("the inventory"),
            problems,
        )
