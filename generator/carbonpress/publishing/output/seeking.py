"""Many strings sought in a text at once, in a time that does not grow with their number."""

import html
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache

from ahocorasick_rs import BytesAhoCorasick
from markupsafe import escape

_SPACE = b" \t\r\n"


class Seeker:
    """With `wrapped`, a line may be broken anywhere in a string, as it may in a PDF."""

    def __init__(self, values: Iterable[str], *, wrapped: bool = False) -> None:
        self._wrapped = wrapped
        self._sought = [(value, each.encode()) for value in values for each in _spellings(value)]
        self._automaton = BytesAhoCorasick([self._folded(each) for _, each in self._sought])

    def found_in(self, text: bytes) -> set[str]:
        """Latin letters and digits must stand whole: E5 is not found in E50."""
        matches = self._automaton.find_matches_as_indexes(self._folded(text), overlapping=True)
        if self._wrapped:
            candidates = (self._sought[index] for index in {index for index, _, _ in matches})
            return {value for value, spelling in candidates if _pattern(spelling).search(text)}
        return {
            self._sought[index][0]
            for index, start, end in matches
            if not any(at and _is_inside_word(text[at - 1 : at + 1]) for at in (start, end))
        }

    def _folded(self, text: bytes) -> bytes:
        return text.translate(None, _SPACE) if self._wrapped else text


def _spellings(value: str) -> Iterator[str]:
    """As it is written in text, HTML, XML, CSV, JSON, and JSON within HTML."""
    in_json = json.dumps(value, ensure_ascii=False)[1:-1]
    markup = (str(escape(value)), html.escape(value, quote=False))
    in_scripts = (
        re.sub("[<>&']", lambda found: f"\\u{ord(found[0]):04x}", each)
        for each in (in_json, json.dumps(value)[1:-1])
    )
    yield from {value, value.replace('"', '""'), in_json, *markup, *in_scripts}


def _is_inside_word(pair: bytes) -> bool:
    return len(pair) == 2 and pair.isalnum()


@cache
def _pattern(spelling: bytes) -> re.Pattern[bytes]:
    body = rb"\s*".join(re.escape(bytes([each])) for each in spelling.translate(None, _SPACE))
    before = rb"(?<![A-Za-z0-9])" if spelling[:1].isalnum() else b""
    after = rb"(?![A-Za-z0-9])" if spelling[-1:].isalnum() else b""
    return re.compile(before + body + after)
