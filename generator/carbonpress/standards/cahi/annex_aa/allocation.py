"""A.7: the allocation that we did ourselves, in turning a workbook's totals into one vehicle's."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.ledger import Line, Measure
from carbonpress.standards.cahi.annex_aa.entries import FormEntry
from carbonpress.standards.cahi.forms.inventory import KINDS, Entry
from carbonpress.standards.cahi.forms.submission import VehicleSubmission


class Allocation(NamedTuple):
    outputs: dict[str, Decimal]  # for each stage whose totals were divided, among how many vehicles
    shares: list[Decimal]  # the maker's coefficients that lines were multiplied by, from the least


def allocation_of(vehicle: VehicleSubmission) -> Allocation:
    entries = [each for each in vehicle.records if isinstance(each, FormEntry)]
    return Allocation(
        {KINDS[each.kind].stage: each.output for each in entries if each.output != 1},
        sorted({e.allocation for e in entries if e.allocation is not None and e.allocation != 1}),
    )


def with_shares(lines: Iterable[Line], entries: Iterable[Entry]) -> Iterator[Line]:
    """Give each entry's line, for a table, the whole quantity and the share of it that counts."""
    for line, entry in zip(lines, entries, strict=True):
        share, activity = isinstance(entry, FormEntry) and entry.allocation, line.activity
        if share and share != 1:
            measures = Measure(activity.quantity / share, activity.unit), Measure(share * 100, "%")
            activity = activity._replace(measures=measures)
        yield line._replace(activity=activity)
