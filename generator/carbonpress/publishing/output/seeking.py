"""Finds many names in a text at once, however each is spaced, cased or punctuated."""

import re
import unicodedata
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

from ahocorasick_rs import AhoCorasick

from carbonpress.core.grouping import grouped

BREAK = "\0"  # stands between cells, values and blocks; no name is found across it

# Spaces, invisible characters, accents, dashes, underscores, brackets and quotation marks.
_IGNORED_CATEGORIES = {"Zs", "Zl", "Zp", "Cf", "Cs", "Mn", "Pd", "Pc", "Ps", "Pe", "Pi", "Pf"}
_IGNORED = "\t\n\v\f\r\"'`*·•‧・−™®"
# A Latin name that is one word, or very short, may also be ordinary English: Seal, A4.
_WORDLIKE = re.compile(r"[A-Za-z]+|[ -~]{1,6}")
_ORDINARY = re.compile(r"[a-z ]+(?: \d+)?|[a-z]\d+|[A-Z][a-z]{0,3}(?: \d+)?|[A-Z] [A-Z]")
_SIGN = re.compile("[²³¹⁰⁴-⁹₀-₉℃]")
_DATE = re.compile(r"(?:19|20)\d\d-[01]\d-[0-3]\d")


class _Plain(dict[int, str]):
    """A table for `str.translate` that works each character out when it is first met."""

    def __missing__(self, code: int) -> str:
        parts = "" if _is_ignored(chr(code)) else unicodedata.normalize("NFKD", chr(code))
        self[code] = "".join(sign for sign in parts.casefold() if not _is_ignored(sign))
        return self[code]


_PLAIN = _Plain()


class Match(NamedTuple):
    start: int
    end: int
    name: str  # as it was given to the Seeker


def normalised(text: str) -> str:
    """Drop case, width, accents, spaces, dashes, brackets and invisible characters."""
    return text.translate(_PLAIN)


class Seeker:
    """Seeks all its names in one pass. Latin words must stand whole: E5 is not in E50.

    With `eager`, a name is found even where it could be an ordinary word or figure.
    """

    def __init__(self, names: Iterable[str], *, eager: bool = False) -> None:
        spellings = grouped(dict.fromkeys(names), normalised)
        spellings.pop("", None)
        self._automaton, self._spellings = AhoCorasick(list(spellings)), list(spellings.values())
        self._eager = eager

    def found_in(self, text: str) -> set[str]:
        return {match.name for match in self.matches(text)}

    def matches(self, text: str) -> Iterator[Match]:
        """Give every match, overlapping ones too, with its place in the text as given."""
        hits = self._automaton.find_matches_as_indexes(normalised(text), overlapping=True)
        if not hits:
            return
        # Where each character ends in the normalised text. A list would take ten times the memory.
        ends = array("I", accumulate(map(len, map(_PLAIN.__getitem__, map(ord, text)))))
        for index, first, last in hits:
            start, end = bisect_right(ends, first), bisect_left(ends, last) + 1
            if not _stands_whole(text, start, end):
                continue
            for name in self._spellings[index]:
                if self._eager or not _is_lookalike(text[start:end], name):
                    yield Match(start, end, name)


def _is_ignored(character: str) -> bool:
    return character in _IGNORED or unicodedata.category(character) in _IGNORED_CATEGORIES


def _stands_whole(text: str, start: int, end: int) -> bool:
    """Say whether this part is no piece of a Latin word, or of a figure such as 0.5550123."""
    edges = (text[at - 1 : at + 1] for at in (start, end) if 0 < at < len(text))
    if any(all(map(_is_latin, pair)) for pair in edges):
        return False
    found, before, after = text[start:end], text[max(start - 2, 0) : start], text[end : end + 2]
    is_fraction = found.isdigit() and re.fullmatch(r"\d\.", before)
    has_fraction = found.split()[-1].isdigit() and re.fullmatch(r"\.\d", after)
    return not (is_fraction or has_fraction)


def _is_latin(character: str) -> bool:
    # By category, so that the ² of a footnote does not lengthen the word before it.
    is_letter_or_digit = unicodedata.category(character) in ("Lu", "Ll", "Nd")
    return is_letter_or_digit and normalised(character).isascii()


def _is_lookalike(found: str, name: str) -> bool:
    """Say whether only the normalising made ordinary text match this name."""
    if _SIGN.search(found) and not _SIGN.search(name):
        return True  # C₄ and ℃ 4 are no C4
    found, name = (unicodedata.normalize("NFKC", text) for text in (found, name))
    if found == name:
        return False
    if normalised(name).lstrip("+").isdigit():
        return bool(_DATE.fullmatch(found))
    if len(re.findall(r"\d +(?=\d)", found)) > len(re.findall(r"\d[\W_]+(?=\d)", name)):
        return True  # X7 with 5 stars is not X75
    return bool(_WORDLIKE.fullmatch(name) and _ORDINARY.fullmatch(re.sub(r"[\W_]+", " ", found)))
