"""A.3 to A.6: the cut-off rule, and how good a footprint's data is."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import ZERO, percent, rounded, total
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.submission import Submission
from carbonpress.standards.cahi.method.agreement import settle
from carbonpress.standards.cahi.method.entries import consumption_lines

_DQR_PLACES = 2


@dataclass(frozen=True)
class CutOff:
    name: str
    kgco2e: Decimal
    share_pct: Decimal


@dataclass(frozen=True)
class Quality:
    """Shares are of all emissions within the boundary, with credits counted by their size."""

    primary_pct: Decimal  # whose activity data is the maker's
    undetailed_pct: Decimal  # in stages given as totals
    graded_pct: Decimal
    dqr: Decimal | None


def cut_offs(
    vehicle: Submission, ledger: Ledger, edition: Edition, problems: Problems
) -> list[CutOff]:
    """A.4: what the maker chose to leave out, by its own estimate."""
    entries = vehicle.entries("cut_off")
    lines = consumption_lines(entries, "cut_off", edition, problems)
    whole = total(s.kgco2e for s in ledger.stages.values()) + total(line.kgco2e for line in lines)
    dropped = [CutOff(line.name, line.kgco2e, percent(line.kgco2e, whole)) for line in lines]
    rules = edition.cut_off
    for entry, each in zip(entries, dropped, strict=True):
        if each.share_pct >= rules.each_pct:
            template = "this is {found}% of the footprint; only under {most}% may be cut off"
            found = rounded(each.share_pct, 2)
            problems.error(entry.origin.at("quantity"), template, found=found, most=rules.each_pct)
    if (together := total(each.share_pct for each in dropped)) > rules.all_pct:
        template = "the cut-off lines are {found}% of the footprint in all; at most {most}% may be"
        problems.error(
            entries[0].origin.place, template, found=rounded(together, 2), most=rules.all_pct
        )
    return dropped


def quality_of(ledger: Ledger) -> Quality:
    """The DQR is each factor's mean grade, weighted by the emissions that the factor yields."""
    lines = ledger.all_lines
    undetailed = total(s.kgco2e for s in ledger.stages.values() if not isinstance(s, Itemised))
    whole = undetailed + total(abs(line.kgco2e) for line in lines)
    primary = total(abs(line.kgco2e) for line in lines if line.activity.provenance != "default")
    graded = [(abs(line.kgco2e), line.factor.grade) for line in lines if line.factor.grade]
    covered = total(weight for weight, _ in graded)
    dqr = total(weight * grade for weight, grade in graded) / covered if covered else ZERO
    return Quality(
        percent(primary, whole),
        percent(undetailed, whole),
        percent(covered, whole),
        rounded(dqr, _DQR_PLACES) or None,
    )


def check_dqr(vehicle: Submission, ledger: Ledger, problems: Problems) -> None:
    if vehicle.row.dqr is not None:
        settle(
            vehicle.row,
            "dqr",
            quality_of(ledger).dqr,
            _DQR_PLACES,
            phrase("the inventory"),
            problems,
        )
