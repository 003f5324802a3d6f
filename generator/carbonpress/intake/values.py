"""A cell's text as a typed value. Each parser raises ExpectedError rather than guess."""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache
from typing import Any

from carbonpress.core.phrases import Phrase, PhrasedError
from carbonpress.core.problems import RefusalError, figure_in
from carbonpress.core.release import BEIJING

_PLACEHOLDERS = {"-", "--", "—", "——", "–", "/", "／", "－", "N/A", "n/a"}
_FIGURE = re.compile(r"[-+., %]*\d[-+\d.,% ]*")
_DAY = r"(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?|(\d\d)(\d\d))"
_CLOCK = r"(?:[ T]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?[0-5]\d)?)?)?"
_YEAR_AS_FIGURE = re.compile(r"([12])[ ,.'’]?(\d{3})(?:[.,]0+)?")
_MOMENT = re.compile(_DAY + _CLOCK)


class ExpectedError(PhrasedError):
    """Its message completes the sentence "expected …"."""


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Drop case, width, spacing and separators, so that words can be matched."""
    return re.sub(r"[\s_·-]+", "", unicodedata.normalize("NFKC", text)).casefold()


def is_blank(text: str) -> bool:
    return not text or text in _PLACEHOLDERS


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def is_amount(text: str) -> bool:
    """Tell a figure from a date or a telephone number."""
    return bool(re.fullmatch(r"\d[\d,]{0,6}(\.\d+)?", text))


@dataclass(frozen=True)
class Text:
    """A name or other single line, kept as typed."""

    longest: int = 100

    def __call__(self, text: str) -> str:
        line = text if text.isprintable() else " ".join(text.split())
        if len(line) > self.longest:
            raise ExpectedError("at most {most} characters", most=self.longest)
        return prose(line)


def prose(text: str) -> str:
    if text.isprintable():
        return text
    lines = "\n".join(text.replace("\t", " ").splitlines())
    if {"Cc", "Cs", "Cn"} & set(map(unicodedata.category, lines.replace("\n", ""))):
        raise ExpectedError("text without control characters")
    return lines


def names(text: str) -> tuple[str, ...]:
    """Split a list of names at commas, semicolons or line breaks."""
    return _parts(text, r"[,;，；、|\n]")


def between_semicolons(text: str) -> tuple[str, ...]:
    return _parts(text, r"[;；\n]")


def _parts(text: str, separators: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, re.split(separators, prose(text)))))


def confirmations(text: str) -> tuple[str, ...]:
    parts = between_semicolons(text)
    if not all(map(figure_in, parts)):
        raise ExpectedError("`name=value`, between semicolons, like `fuel_l_per_100km=0.95`")
    return parts


class Choice:
    """One of a few keys, each also known by other names; the first of those is the usual one."""

    def __init__(self, options: Mapping[str, tuple[str, ...]]) -> None:
        self._keys = {folded(name): key for key, names in options.items() for name in (key, *names)}
        self.usual = [names[0] for names in options.values()]
        self._listing = ", ".join(f"{key} ({names[0]})" for key, names in options.items())

    def get(self, text: str) -> str | None:
        return self._keys.get(folded(text))

    def __call__(self, text: str) -> str:
        if (key := self.get(text)) is None:
            raise ExpectedError("one of {choices}", choices=self._listing)
        return key


_ANSWERS = {"yes": ("是", "y", "true", "1"), "no": ("否", "n", "false", "0")}
_YES_OR_NO = Choice(_ANSWERS)


def flag(text: str) -> bool:
    return _YES_OR_NO(text) == "yes"


class FlagOr(Choice):
    """Yes or no as a flag, or else one of a few more keys."""

    def __init__(self, others: Mapping[str, tuple[str, ...]]) -> None:
        super().__init__({**_ANSWERS, **others})

    def __call__(self, text: str) -> Any:
        key = super().__call__(text)
        return key == "yes" if key in _ANSWERS else key


@lru_cache(maxsize=4096)
def moment(text: str) -> datetime:
    """Read a time, as Beijing's unless it says otherwise. A day alone starts at midnight."""
    if match := _MOMENT.fullmatch(unicodedata.normalize("NFKC", text)):
        year, *month_and_day, hour, minute, second, zone = match.groups()
        month, day_of_month = (int(part) for part in month_and_day if part)
        clock = ":".join(f"{int(part or 0):02}" for part in (hour, minute, second))
        offset = (zone or "+08").replace(":", "").replace("Z", "+00").ljust(5, "0")
        written = f"{year}-{month:02}-{day_of_month:02} {clock}{offset[:3]}:{offset[3:]}"
        with suppress(ValueError, OverflowError):
            parsed = datetime.fromisoformat(written).astimezone(BEIJING)
            if 1990 <= parsed.year <= 2200:
                return parsed
    raise ExpectedError("a date with the year first, like 2026-03-05 or 2026-03-05 09:00")


def day(text: str) -> date:
    return moment(text).date()


def year_label(text: str) -> str:
    """Read text such as 2026款. A year that a spreadsheet wrote as 2,026 becomes 2026."""
    figure = _YEAR_AS_FIGURE.fullmatch(unicodedata.normalize("NFKC", text))
    return figure[1] + figure[2] if figure else Text(longest=20)(text)


def month(text: str) -> date:
    """Read a month as its first day, from 2025-01, 2025年1月 or any day within it."""
    match = re.fullmatch(r"(\d{4})[-/年](\d\d?)月?", unicodedata.normalize("NFKC", text))
    try:
        return day(f"{match[1]}-{match[2]}-1" if match else text).replace(day=1)
    except ExpectedError:
        raise ExpectedError("a month, like 2025-01") from None


def typed_line(what: Phrase, text: str, longest: int | None = None) -> str:
    """Put an option or a form's field on one line, or refuse it. `what` names it."""
    line = " ".join(text.split())
    if not line:
        raise RefusalError("{what} may not be empty", what=what)
    if not line.isprintable():
        raise RefusalError("{what} must be plain text", what=what)
    if longest and len(line) > longest:
        raise RefusalError("{what} may have at most {most} characters", what=what, most=longest)
    return line


def optional_line(what: Phrase, text: str | None, longest: int | None = None) -> str | None:
    """Give `typed_line`, or None for a field that was left blank."""
    return typed_line(what, text, longest) if text and text.strip() else None
