"""Turn the stored values of xlsx and xls into the text that their author saw."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from carbonpress.core.phrases import phrase
from carbonpress.intake.limits import Limits
from carbonpress.intake.number_formats import shown_number, shown_text
from carbonpress.intake.sheets import EMPTY, STRUCK, Cell, Row, cell_at
from carbonpress.intake.values import is_blank

UNREADABLE = phrase(
    "is not a readable workbook; open it, and save it again as xlsx with no password"
)
UNCALCULATED = Cell(fault=phrase("a formula saved without its result (open the file and save it)"))
# Nothing can be read in a row or column that is smaller than this, so it counts as hidden.
LEAST_POINTS_HIGH, LEAST_CHARACTERS_WIDE = 3, 1
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_POWER_OF_UNIT = re.compile(r"[ms米][23]|[A-Za-z][-−][123]")
_HEADER_ROWS = 100


class Font(NamedTuple):
    """The parts of a font that change what its text means."""

    struck: bool = False
    raised: bool = False
    lowered: bool = False


class Style(NamedTuple):
    number_format: str = ""
    font: Font = Font()


class RichText(NamedTuple):
    runs: tuple[tuple[str, Font | None], ...]  # None is the cell's own font


class Merged(NamedTuple):
    """A block of merged cells: rows by number, and columns by index."""

    top: int
    bottom: int
    left: int
    right: int


@lru_cache(maxsize=65536, typed=True)
def value_cell(value: object, style: Style) -> Cell:
    struck = style.font.struck
    if isinstance(value, RichText):
        runs = [(text, font or style.font) for text, font in value.runs]
        struck = any(font.struck and text.strip() for text, font in runs)
        cell = shown_text(_joined(runs), style.number_format)
    elif isinstance(value, datetime):
        cell = Cell(value.isoformat(" ").removesuffix(" 00:00:00"))
    elif isinstance(value, timedelta):
        cell = Cell(f"0:00:{value.total_seconds():09.6f}")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        cell = shown_number(value, style.number_format)
    else:
        cell = EMPTY if value is None else shown_text(str(value), style.number_format)
    return cell._replace(fault=STRUCK) if struck and not is_blank(cell.text) else cell


def _joined(runs: list[tuple[str, Font]]) -> str:
    """Keep a raised digit apart from its neighbours, as in 600¹. Those of m3 and CO2 stay plain."""
    if len({(font.raised, font.lowered) for text, font in runs if text.strip()}) < 2:
        return "".join(text for text, _ in runs)
    joined = ""
    for text, font in runs:
        is_power = _POWER_OF_UNIT.match(joined[-1:] + text)
        if font.raised and not is_power and not text.startswith("["):
            joined += text.translate(_RAISED)
        elif font.lowered and not joined[-1:].isalpha():
            joined += text.translate(_LOWERED)
        else:
            joined += text
    return joined


def merged_sideways(ranges: Iterable[Merged]) -> dict[int, set[int]]:
    """List the cells that continue the one on their left, in rows that could be a header."""
    found: dict[int, set[int]] = {}
    for top, _, left, right in ranges:
        if top <= _HEADER_ROWS:
            found.setdefault(top, set()).update(range(left + 1, right + 1))
    return found


def fill_merged(rows: list[Row], ranges: Iterable[Merged], limits: Limits) -> None:
    """Copy a merged cell down into each of its rows, but not sideways."""
    numbers, filled = [number for number, _ in rows], 0
    for first, last, index, _ in ranges:
        start, end = bisect_right(numbers, first), bisect_right(numbers, last)
        if start and numbers[start - 1] == first and (cell := cell_at(rows[start - 1][1], index)):
            limits.check(cells=(filled := filled + end - start))
            for _, row in rows[start:end]:
                row += [EMPTY] * (index + 1 - len(row))
                row[index] = cell
