"""Which of the blank workbook's items need a factor from the maker."""

from collections.abc import Iterator

from carbonpress.intake.factors import NO_FACTORS, PublishersFactors, freight_mode
from carbonpress.standards.cahi.annex_aa.layout import FACTOR_UNITS, FORMS, Block
from carbonpress.standards.cahi.edition import EDITIONS

NEEDED = "须填：用到此项时没有缺省值"
_WITH_FACTORS = ("material", "processing", "production", "scrapping", "recycling", "factor")
_BY_CATEGORY = {"再生材料": "填了再生比例时须填", "维保": "留空则取申报值，未申报则不计入"}


def needs_in(block: Block, factors: PublishersFactors) -> Iterator[tuple[str, str]]:
    """Give each row's item, and what its maker is told of its factor."""
    for row in block.rows if block.key in _WITH_FACTORS else ():
        group, name = row[:2] if block.groups else ("", row[0])
        category = "资源化" if block.key == "recycling" else group if block.key == "factor" else ""
        yield name, name and _need(category, name, factors)


def without_default() -> list[tuple[str, str]]:
    """List the items that the protocol has no factor for, each with its factor's usual unit."""
    rows = (row for row in FORMS[-1].blocks[0].rows if row[1] and row[0] != "资源化")
    return [(e[1], FACTOR_UNITS[e[1]]) for e in rows if _need(e[0], e[1], NO_FACTORS) == NEEDED]


def _need(category: str, name: str, factors: PublishersFactors) -> str:
    if (category, name) == ("维保", "制冷剂"):
        return "附录 AC 未列的制冷剂（如 R290）填 GWP"
    if category in _BY_CATEGORY:
        return _BY_CATEGORY[category]
    edition, recycling = EDITIONS.load(), category == "资源化"
    tables = (edition.gases, edition.electricity, edition.fuel_supply, edition.materials)
    if not recycling and (freight_mode(name) or any(each.names.get(name) for each in tables)):
        return "留空则取规程缺省值"
    return "留空则取发布机构的因子" if factors.named(name, recycling=recycling) else NEEDED
