"""Finding a unit wherever it stands in a header: `Weight lb`, `haul_miles`, `车重/t`."""

import re
import unicodedata
from collections.abc import Callable, Iterator

from carbonpress.intake.units import is_inconvertible, is_unit

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\s_.,:;()\[\]{}【】-]")
_LAST_BRACKET = re.compile(r"[(\[【]([^(\[【]*?)[)\]】 ]*$")
_MOST_WORDS = 8
_LONGEST = 120
_FIGURE_BEFORE = re.compile(r"(?<![\w.])([\d.^]+) ?$|(?<=[^\x00-\x7f])([\d.^]+) ?$")
_POWER_OF_TEN = re.compile(r"10{3,}|10\^?[346]")


def unit_in(header: str, takes: Callable[[str], bool]) -> str | None:
    """Find what a header says its figures are in. It may be nothing that the column `takes`.

    A unit of something else is passed over, as in "range at 120 km/h".
    """
    text = unicodedata.normalize("NFKC", header.replace("º", "°"))[:_LONGEST]
    if (last := _LAST_BRACKET.search(text)) and is_unit(last[1]):
        return last[1].strip()
    found = [unit for unit, _ in units_in(text, takes)]
    usable = [unit for unit in found if takes(unit)]
    if len({unit.lower() for unit in usable}) > 1:
        return " or ".join(usable)
    return next(iter(usable or found), None)


def units_in(text: str, takes: Callable[[str], bool]) -> Iterator[tuple[str, str]]:
    """Yield each unit that could be the column's, and the header without it."""
    words, taken = list(_WORD.finditer(text)), 0
    for index, first in enumerate(words):
        start = first.start()
        for last in reversed(words[index : index + _MOST_WORDS]) if start >= taken else ():
            written, before, after = text[start : last.end()], text[:start], text[last.end() :]
            spellings = list(filter(is_unit, (written, re.sub("[_ ]", "/", written))))
            if not spellings or not _stands_alone(written, before, after):
                continue
            taken, unit = last.end(), next(filter(takes, spellings), spellings[0])
            figure = _FIGURE_BEFORE.search(before)
            if figure and takes(unit) and _POWER_OF_TEN.fullmatch(figure[0].strip()):
                yield figure[0] + unit, before + after
            elif not figure and (takes(unit) or is_inconvertible(unit)):
                yield unit, before + after
            break


def _stands_alone(unit: str, before: str, after: str) -> bool:
    """Tell a short unit from a word, as in "Model T mass", "range in town" and 温度."""
    if len(unit) > 1 and unit.lower() not in ("in", "min"):
        return not before.endswith(("/", "每", "百", "per ", "per_")) or not _has_unit_last(before)
    if not before or re.match(r"[\s_-]*\w", after):
        return False
    return unit.isascii() or unit in "吨磅秒%" or not before[-1].isalpha()


def _has_unit_last(before: str) -> bool:
    """Say whether what follows is only the lower half of a unit, as in "gal/mile"."""
    words = _WORD.findall(before.rstrip("/"))
    return not before.endswith("/") or bool(words and words[-1].isascii() and is_unit(words[-1]))
