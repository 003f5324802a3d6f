"""Tables AA.1 to AA.6 as layout.yaml describes them, in Chinese and in English."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.editions import read_data
from carbonpress.core.problems import Phrase, Place, bilingual
from carbonpress.intake.layout import Table
from carbonpress.intake.sheets import Cell, Sheet
from carbonpress.intake.values import folded
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.wording import listed_names


class Block(NamedTuple):
    key: str  # the kind of entry that its rows give; or "output", "factor" or "questions"
    title: str
    headers: Sequence[str] = ()
    added: Sequence[str] = ()  # our own columns, to the right of the standard's
    rows: Sequence[str] = ()
    groups: Mapping[str, Sequence[str]] = {}


class Form(NamedTuple):
    title: str
    note: str
    blocks: Sequence[Block]
    details: Mapping[str, Sequence[str]] = {}


_LAYOUT = read_data(Path(__file__).with_name("layout.yaml"))
FORMS = {
    name: Form(**form)._replace(blocks=[Block(**block) for block in form["blocks"]])
    for name, form in _LAYOUT["forms"].items()
}
FACTOR_ITEMS = FORMS["AA.6"].blocks[0].groups
# What the blank workbook prints beside each factor, and what an emptied cell still means.
FACTOR_UNITS = {
    item: f"kgCO2e/{_LAYOUT['factor_per'].get(item, 'kg')}"
    for items in FACTOR_ITEMS.values()
    for item in items
}

_WORDS = read_data(Path(__file__).with_name("english.yaml"))
ENGLISH_NOTES: dict[str, str] = _WORDS["notes"]
_HAN = re.compile("[\u4e00-\u9fff]+")
# The columns that hold the form's own names. The others hold figures, or the maker's own words.
_NAMING = re.compile(".*(类型|类别|部件|单位)|运输方式|使用阶段|工序")
VERSION = "carbonpress AA 1"


def version_of(sheet: Sheet) -> str | None:
    marks = (cell.text for _, row in sheet.rows[:5] for cell in row)
    return next((text for text in marks if text.startswith("carbonpress AA ")), None)


def is_english(sheet: Sheet) -> bool:
    return version_of(sheet) == f"{VERSION} en"


@cache
def english_names() -> dict[str, str]:
    items = {item: listed_names(messages("en")).get(item, item) for item in FACTOR_UNITS}
    return items | dict[str, str](_WORDS["names"])


def in_english(text: str) -> str:
    return english_names().get(text, text)


def as_printed(name: str, sheet: Sheet) -> str:
    """Give one of the form's names as this sheet has it."""
    return in_english(name) if is_english(sheet) else name


class _EnglishSheet(Sheet):
    def field_place(self, index: int, heading: str | None = None) -> Place:
        return super().field_place(index, heading and in_english(heading))


def in_chinese(table: Table) -> Table:
    """Put the form's own names in a block back into Chinese. Its places keep their headings."""
    chinese = {folded(english): name for name, english in english_names().items()}

    def back(cell: Cell) -> Cell:
        return cell._replace(text=chinese.get(folded(cell.text), cell.text))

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
        name = english_names().get(message.said("zh"))
        return bilingual(name, name) if name else message
    values = tuple(
        (key, in_english_names(text) if isinstance(text, Phrase) else in_english(text))
        for key, text in message.values
    )
    message = message._replace(values=values)
    # Any Chinese in an English sentence is a name from the form.
    names = sorted(english_names().keys() & _HAN.findall(message.template), key=len, reverse=True)
    if not names:
        return message
    pattern, said = re.compile("|".join(names)), (message.said("en"), message.said("zh"))
    return bilingual(*(pattern.sub(lambda name: in_english(name[0]), text) for text in said))
