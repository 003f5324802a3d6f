"""The rule on what a maker may leave out of an inventory."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import percent, rounded, total
from carbonpress.core.editions import Cited
from carbonpress.core.ledger import Ledger, Line, Text
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.standards.common.inventories.lines import InventoryLine


class CutOffRule(Cited):
    each_pct: Decimal
    all_pct: Decimal


@dataclass(frozen=True)
class CutOff:
    name: Text
    kgco2e: Decimal
    share_pct: Decimal
    factor_place: Place | None = None  # of its factor's row, if that is the publisher's


def weighed_cut_offs(
    entries: Sequence[InventoryLine],
    lines: Sequence[Line],
    ledger: Ledger,
    rules: CutOffRule,
    problems: Problems,
    *,
    limit_included: bool = False,
) -> list[CutOff]:
    """Hold what was left out to the limits. Each line is the maker's own estimate of an entry."""
    whole = ledger.kgco2e + total(line.kgco2e for line in lines)
    dropped = [CutOff(e.name, e.kgco2e, percent(e.kgco2e, whole), e.factor.place) for e in lines]
    for entry, each in zip(entries, dropped, strict=True):
        if each.share_pct > rules.each_pct or (
            each.share_pct == rules.each_pct and not limit_included
        ):
            template = N_("this is {found}% of the footprint; only under {most}% may be cut off")
            found = rounded(each.share_pct, 2)
            problems.error(entry.origin.at("quantity"), template, found=found, most=rules.each_pct)
    if (together := total(each.share_pct for each in dropped)) > rules.all_pct:
        template = N_(
            "the cut-off lines are {found}% of the footprint in all; at most {most}% may be"
        )
        problems.error(
            entries[0].origin.place, template, found=rounded(together, 2), most=rules.all_pct
        )
    return dropped
