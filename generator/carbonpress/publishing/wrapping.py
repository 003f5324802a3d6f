"""Text fitted to a box where no browser will do it. Widths err wide, as the font is unknown."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

# A line may break after a word or a Chinese character, but not inside 2027 款 or beside a bracket.
_PIECE = re.compile(r"（?(?:\d{4} 款|[!-~]{1,20}|.)[），、]? *")
_LINE_HEIGHT = 1.35


def ems(text: str) -> float:
    """Estimate a text's width in bold type, as a multiple of its size."""
    return sum(map(_ems_of, text))


@cache
def _ems_of(character: str) -> float:
    if character in "MWmw@%" or unicodedata.east_asian_width(character) in "WFA":
        return 1
    return 0.35 if character in " .,:'il()" else 0.75 if character.isupper() else 0.63


def wrapped(text: str, most_ems: float) -> list[str]:
    """Break a text into lines. Joined again, they are the whole text."""
    lines, used = [""], 0.0
    for piece in _PIECE.findall(text):
        if used and used + ems(piece.rstrip()) > most_ems:
            lines.append("")
            used = 0
        lines[-1] += piece
        used += ems(piece)
    return lines


def size_to_fit(text: str, width: float, height: float, sizes: Sequence[float]) -> float:
    """Choose the first of these sizes of type at which a text fits a box, or else the last."""
    for size in sizes:
        if len(wrapped(text, width / size)) * size * _LINE_HEIGHT <= height:
            return size
    return sizes[-1]
