"""A.7: the allocation that we did ourselves, in turning a workbook's totals into one vehicle's."""

from decimal import Decimal
from typing import NamedTuple

from carbonpress.standards.cahi.annex_aa.entries import FormEntry
from carbonpress.standards.cahi.forms.inventory import KINDS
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
