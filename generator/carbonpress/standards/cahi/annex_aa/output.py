"""产品产出: how many vehicles a sheet's totals are shared among (A.7)."""

import re
from decimal import Decimal

from carbonpress.core.decimals import ZERO, plain, total
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.core.workings import named
from carbonpress.intake.units import converted
from carbonpress.standards.cahi.annex_aa.lines import FormLine
from carbonpress.standards.cahi.terms import PARTS
from carbonpress.standards.common.tracing import typed

_VEHICLE = re.compile(r".*(车|车辆|suv|mpv|vehicles?|cars?)|", re.I)
_PART_NAMES = tuple(name for names in PARTS.values() for name in names)


def vehicles_made(lines: list[FormLine], first_total: Place, problems: Problems) -> Decimal:
    """Count the vehicles made. After an error, the figure returned is never published."""
    given = [line for line in lines if line.quantity]
    if not given and all(line.sound for line in lines):
        place = lines[0].origin.at("quantity") if lines else first_total
        problems.error(place, "the output is needed, to turn totals into amounts for one vehicle")
    counts = [_count(line, problems) for line in given]
    if len(counts) > 1 and all(counts):
        template = N_("the outputs are added, and the totals shared equally among {count} vehicles")
        place, count = given[-1].origin.at("quantity"), total(counts)
        problems.doubt(place, template, "vehicles_made", count, count=plain(count))
    return named(total(counts), "output") or Decimal(1)


def _count(line: FormLine, problems: Problems) -> Decimal:
    # 辆 counts only vehicles, so it may follow a model's name; 台 counts engines too.
    is_model = line.unit.endswith("辆") and not any(name in line.item for name in _PART_NAMES)
    if not is_model and not _VEHICLE.fullmatch(line.item):
        problems.error(
            line.origin.at("item"),
            'found "{found}"; expected whole vehicles, in 辆. '
            "Take any other product's share out of the totals, and remove its row",
            found=line.item,
        )
        return ZERO
    count = converted(typed(line, "quantity", "output"), line.unit, "辆")
    if count is None:
        template = N_('found "{found}"; expected the output in 辆, 千辆 or 万辆')
        problems.error(line.origin.at("unit"), template, found=line.unit)
    return count or ZERO
