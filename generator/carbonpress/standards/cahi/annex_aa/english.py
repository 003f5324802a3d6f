"""The workbook in English. It is read as the Chinese one, so both give the same result."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from carbonpress.core.editions import read_data
from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Place
from carbonpress.intake.layout import Table
from carbonpress.intake.sheets import Cell, Sheet
from carbonpress.intake.values import folded
from carbonpress.standards.cahi.annex_aa.layout import VERSION, VERSION_PREFIX
from carbonpress.standards.common.wording import Bilingual, bilingual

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
    if isinstance(message, Bilingual):
        name = ENGLISH.get(message.said("zh"))
        return bilingual(name, name) if name else message
    values = tuple(
        (key, in_english_names(each) if isinstance(each, Phrase) else in_english(each))
        for key, each in message.values
    )
    message = message._replace(values=values)
    # Any Chinese in an English sentence is a name from the form.
    names = sorted(ENGLISH.keys() & _HAN.findall(message.template), key=len, reverse=True)
    if not names:
        return message
    said = (re.sub("|".join(names), lambda m: ENGLISH[m[0]], message.said(e)) for e in ("en", "zh"))
    return bilingual(*said)
