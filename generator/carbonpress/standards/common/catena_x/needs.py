"""What a Catena-X file needs that a result alone does not give."""

import re
from decimal import Decimal
from itertools import pairwise
from typing import Any

from carbonpress.core.decimals import percent, rounded, total
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.catena_x import terms
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.cradle_to_gate import GATE_STAGES, Coverage, cradle_to_gate_kgco2e
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.products.rows import ExportedRow, check_uptake
from carbonpress.standards.common.wording import column_name

Exported = Product[Submission[ExportedRow], Any]

_OF_THE_ROW = (
    "rated_on",
    "period_start",
    "period_end",
    "product_ids",
    "pcf_valid_until",
    "packaging_included",
    "biogenic_uptake_kg",
    "exempted_pct",
)
_OF_THE_MAKER = (
    "company_ids",
    "plant_region",
    "carbon_capture",
    "mass_balancing",
    "incineration_rule",
)
_PACKAGING = re.compile("包装|packag", re.I)


def ask_for_the_rest(
    product: Exported, maker: MakerRow, coverage: Coverage, problems: Problems
) -> None:
    """Report every cell that the format needs and that is empty, or cannot be right."""
    row, reason = product.row, phrase("a Catena-X file")
    scheme = ("mass_balancing_scheme",) if maker.mass_balancing not in (None, "no") else ()
    needs = ((row, (*_OF_THE_ROW, row.mass_column)), (maker, (*_OF_THE_MAKER, *scheme)))
    for record, names in needs:
        for name in names:
            if getattr(record, name) in (None, ()):
                report_empty(record, name, reason, problems)
    _check_dates(row, problems)
    _check_amounts(product, coverage, problems)
    if row.packaging_included:
        _check_packaging(product, problems)


def _check_dates(row: ExportedRow, problems: Problems) -> None:
    order = ("period_start", "period_end", "rated_on", "pcf_valid_until")
    given = [(name, day) for name in order if (day := getattr(row, name))]
    for (earlier, first), (later, second) in pairwise(given):
        if second < first:
            template = N_("found {found}, which is before {other}, {day}")
            other = column_name(type(row), earlier)
            problems.error(row.origin.at(later), template, found=second, other=other, day=first)


def _check_amounts(product: Exported, coverage: Coverage, problems: Problems) -> None:
    row, cut_off = product.row, cut_off_pct(product)
    if cut_off > (terms.MOST_EXEMPTED_PCT if row.exempted_pct is None else row.exempted_pct):
        template = N_(
            "the inventory's cut-off lines are {found}% of the cradle-to-gate footprint; "
            "this cell may not say less, and the format allows at most {most}%"
        )
        place = row.origin.at("exempted_pct")
        problems.error(place, template, found=cut_off, most=terms.MOST_EXEMPTED_PCT)
    elif row.exempted_pct == cut_off and not_counted(coverage):
        template = N_(
            "found {found}%, which allows nothing for the processing or freight that the report "
            "names as not counted; estimate that too, or add it to the inventory"
        )
        problems.error(row.origin.at("exempted_pct"), template, found=row.exempted_pct)
    check_uptake(row, problems)


def _check_packaging(product: Exported, problems: Problems) -> None:
    """Refuse a claim that the ledger belies. A stage given as one figure may hold anything."""
    ledger: Ledger = product.assessment.ledger
    if not all(isinstance(ledger.stages[key], Itemised) for key in GATE_STAGES):
        return
    lines = (line for key in GATE_STAGES for line in ledger.lines(key))
    own = [str(each.name) for each in lines if each.activity.provenance == "inventory"]
    dropped = (str(each.name) for each in product.assessment.cut_offs)
    place = product.row.origin.at("packaging_included")
    if not own:
        template = N_(
            "found yes, but materials and production rest on defaults, which count no packaging; "
            "answer no, or list the packaging in an inventory"
        )
        problems.error(place, template)
    elif (name := next(filter(_PACKAGING.search, dropped), None)) and not any(
        map(_PACKAGING.search, own)
    ):
        template = N_(
            'found yes, but the inventory cuts off "{name}"; answer no, or count that line'
        )
        problems.error(place, template, name=name)


def not_counted(coverage: Coverage) -> list[str]:
    """Name, in English, all that the report says is left out before the gate."""
    stages = (coverage.evidenced.stages[key] for key in GATE_STAGES)
    known = messages("en").catalogue
    omitted = (each for stage in stages if isinstance(stage, Itemised) for each in stage.omissions)
    return [*(known.get(f"omission.{each}", each) for each in omitted), *coverage.gaps]


def cut_off_pct(product: Exported) -> Decimal:
    """Weigh the cut-off lines. They name no stage, so all count as before the gate."""
    dropped = total(each.kgco2e for each in product.assessment.cut_offs)
    return rounded(percent(dropped, cradle_to_gate_kgco2e(product.assessment.ledger) + dropped), 2)
