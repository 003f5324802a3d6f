"""Tables AA.1 to AA.6 as layout.yaml describes them, in Chinese and in English."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import Field

from carbonpress.core.editions import Frozen, read_data
from carbonpress.core.phrases import Phrase, bilingual
from carbonpress.core.problems import Place
from carbonpress.intake.factors import NO_FACTORS, PublishersFactors, freight_mode
from carbonpress.intake.layout import Table
from carbonpress.intake.sheets import Cell, Sheet
from carbonpress.intake.values import folded
from carbonpress.standards.cahi.edition import EDITIONS

VERSION_PREFIX = "carbonpress AA "
VERSION = f"{VERSION_PREFIX}1"
MERGED = "部件", "类别"  # columns whose name stands once for several rows
NEED = "是否须填"
OPTIONAL = ("因子单位", "供应商碳足迹文件", NEED)

_LAYOUT = read_data(Path(__file__).with_name("layout.yaml"))
UPKEEP: dict[str, str] = _LAYOUT["upkeep"]


class FormBlock(Frozen):
    key: str
    title: str
    headers: tuple[str, ...] = ()
    added: tuple[str, ...] = ()  # our own columns, to the right of the standard's
    plain_rows: tuple[str, ...] = Field((), alias="rows")
    groups: dict[str, tuple[str, ...]] = Field({})

    @property
    def is_questions(self) -> bool:
        """Whether its rows are answered in words. An older workbook lacks this block."""
        return self.key == "questions"

    @property
    def rows(self) -> list[tuple[str, ...]]:
        """The cells that a blank workbook has filled in."""
        grouped = [(group, item) for group, items in self.groups.items() for item in (*items, "")]
        if self.key == "factor":
            return [(*row, *[""] * 5, FACTOR_UNITS.get(row[1], "")) for row in grouped]
        return [
            *((*row, "kg") for row in grouped),
            *(tuple(row.split(":")) for row in self.plain_rows),
        ]


class Form(Frozen):
    name: str
    title: str
    note: str
    blocks: tuple[FormBlock, ...]
    detail_groups: dict[str, tuple[str, ...]] = Field({}, alias="details")

    @property
    def details(self) -> list[tuple[str, str]]:
        return [(group, name) for group, names in self.detail_groups.items() for name in names]


FORMS = tuple(map(Form.model_validate, _LAYOUT["forms"]))
_FACTOR_ITEMS = FORMS[-1].blocks[0].groups
# What the blank workbook prints beside each factor, and what an emptied cell still means.
FACTOR_UNITS: dict[str, str] = {
    item: f"kgCO2e/{_LAYOUT['factor_per'].get(item, 'kg')}"
    for items in _FACTOR_ITEMS.values()
    for item in items
}


NEEDED = "须填：用到此项时没有缺省值"
_WITH_FACTORS = ("material", "processing", "production", "scrapping", "recycling", "factor")
_BY_CATEGORY = {"再生材料": "填了再生比例时须填", "维保": "留空则取申报值，未申报则不计入"}


def needs_in(block: FormBlock, factors: PublishersFactors) -> Iterator[tuple[str, str]]:
    """Give each row's item, and what its maker is told of its factor."""
    for row in block.rows if block.key in _WITH_FACTORS else ():
        group, name = row[:2] if block.groups else ("", row[0])
        category = "资源化" if block.key == "recycling" else group if block.key == "factor" else ""
        yield name, name and _need(category, name, factors)


def without_default() -> list[tuple[str, str]]:
    """List the items that the protocol has no factor for, each with its factor's usual unit."""
    return [
        (item, FACTOR_UNITS[item])
        for category, items in _FACTOR_ITEMS.items()
        for item in items
        if category != "资源化" and _need(category, item, NO_FACTORS) == NEEDED
    ]


def _need(category: str, name: str, factors: PublishersFactors) -> str:
    if (category, name) == ("维保", "制冷剂"):
        return "附录 AC 未列的制冷剂（如 R290）填 GWP"
    if category in _BY_CATEGORY:
        return _BY_CATEGORY[category]
    edition, recycling = EDITIONS.load(), category == "资源化"
    tables = (edition.gases, edition.electricity, edition.fuel_supply, edition.materials)
    if not recycling and (freight_mode(name) or any(table.names.get(name) for table in tables)):
        return "留空则取规程缺省值"
    return "留空则取发布机构的因子" if factors.named(name, recycling=recycling) else NEEDED


ENGLISH_VERSION = f"{VERSION} en"

_WORDS = read_data(Path(__file__).with_name("english.yaml"))
ENGLISH: dict[str, str] = _WORDS["names"]
NOTES: dict[str, str] = _WORDS["notes"]
_CHINESE = {folded(english): chinese for chinese, english in ENGLISH.items()}
_HAN = re.compile("[\u4e00-\u9fff]+")
# The columns that hold the form's own names. The others hold figures, or the maker's own words.
_NAMING = re.compile(".*(类型|类别|部件|单位)|运输方式|使用阶段|工序")


def version_of(sheet: Sheet) -> str | None:
    marks = (cell.text for _, row in sheet.rows[:5] for cell in row)
    return next((text for text in marks if text.startswith(VERSION_PREFIX)), None)


def is_english(sheet: Sheet) -> bool:
    return version_of(sheet) == ENGLISH_VERSION


def in_english(text: str) -> str:
    return ENGLISH.get(text, text)


def as_printed(name: str, sheet: Sheet) -> str:
    """Give one of the form's names as this sheet has it."""
    return in_english(name) if is_english(sheet) else name


@dataclass(frozen=True)
class _EnglishSheet(Sheet):
    def field_place(self, index: int, heading: str | None = None) -> Place:
        return super().field_place(index, heading and in_english(heading))


def in_chinese(table: Table) -> Table:
    """Put the form's own names in a block back into Chinese. Its places keep their headings."""

    def back(cell: Cell) -> Cell:
        return cell._replace(text=_CHINESE.get(folded(cell.text), cell.text))

    number, header = table.header[0], list(map(back, table.header[1]))
    naming = {index for index, cell in enumerate(header) if _NAMING.fullmatch(cell.text)}
    rows = [
        (n, [back(cell) if index in naming else cell for index, cell in enumerate(row)])
        for n, row in table.rows
    ]
    sheet = _EnglishSheet(**vars(table.sheet))
    return replace(table, sheet=sheet, header=(number, header), rows=rows)


def in_english_names(message: Phrase) -> Phrase:
    """Reword a problem, so that it names things as the English workbook does."""
    if message.chinese and not message.values:
        name = ENGLISH.get(message.said("zh"))
        return bilingual(name, name) if name else message
    values = tuple(
        (key, in_english_names(text) if isinstance(text, Phrase) else in_english(text))
        for key, text in message.values
    )
    message = message._replace(values=values)
    # Any Chinese in an English sentence is a name from the form.
    names = sorted(ENGLISH.keys() & _HAN.findall(message.template), key=len, reverse=True)
    if not names:
        return message
    said = (
        re.sub("|".join(names), lambda m: ENGLISH[m[0]], message.said(language))
        for language in ("en", "zh")
    )
    return bilingual(*said)
