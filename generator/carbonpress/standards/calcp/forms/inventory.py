"""A line of a car's inventory: a material of one of its five parts (3.1.2.1), or plant data."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Coarse
from carbonpress.standards.common.inventories.lines import (
    AMOUNT,
    GRADES,
    RECYCLED,
    InventoryLine,
    Kind,
    check_columns,
    check_factor_unit,
    kind_column,
)
from carbonpress.standards.common.wording import bilingual, column_name

KINDS = {
    "parts": Kind("部件", "materials", AMOUNT, RECYCLED),
    "lead_acid": Kind("铅酸蓄电池", "materials", AMOUNT, RECYCLED),
    "li_ion": Kind("动力蓄电池", "materials", AMOUNT, RECYCLED),
    "tyres": Kind("轮胎", "materials", AMOUNT, RECYCLED),
    "fluids": Kind("液体", "materials", AMOUNT, ("gwp",)),
    "energy": Kind("生产能源", "production", AMOUNT, ("process",)),
    "welding": Kind("焊接逸散", "production", ("quantity", "unit"), ("item", "process")),
}
# Other standards' columns, which no line here takes.
UNUSED = ("use_pct", "mode", "distance_km", *GRADES)


@dataclass(kw_only=True)
class Entry(InventoryLine):
    kind: str = kind_column(KINDS)
    gwp: Decimal | None = column("全球增温潜值", Coarse(most=30_000))


def check_entry(entry: Entry, problems: Problems) -> None:
    check_columns(entry, KINDS[entry.kind], {}, problems)
    check_factor_unit(entry, problems)
    if entry.kind == "welding" and entry.factor is not None:
        template = N_("a {kind} line has no use for {name}; empty the cell or change the kind")
        kind, name = bilingual("welding", KINDS["welding"].chinese), column_name(Entry, "factor")
        problems.error(entry.origin.at("factor"), template, kind=kind, name=name)
