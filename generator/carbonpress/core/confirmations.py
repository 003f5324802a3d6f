"""The texts by which someone says that a figure is right, or that a column means nothing."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import places_of, plain
from carbonpress.core.phrases import Phrase, joined

_CONFIRMATION = re.compile(r"([^=]+?) *= *(?:(-?\d{1,15}(?:\.\d{1,30})?) *%?|([^=]+))")
_MOST_PLACES_TYPED = 6


class Figure(NamedTuple):
    name: str | Phrase  # a phrase gives a column's name in each language
    value: Decimal | str
    item: str = ""  # of its line, which tells it from other lines' figures

    @property
    def phrase(self) -> Phrase:
        """The text that confirms it. A quotient is rounded, so that it can be typed."""
        item = " ".join(re.sub("[;；=＝`]", " ", self.item).split())
        name = joined((item, self.name), " ") if item else self.name
        if isinstance(self.value, str):
            return joined((name, self.value), "=")
        is_quotient = places_of(self.value.normalize()) > _MOST_PLACES_TYPED
        places = 3 if is_quotient and abs(self.value) >= 1 else _MOST_PLACES_TYPED
        return joined((name, plain(self.value, places)), "=")

    @property
    def spellings(self) -> set[str]:
        """Two figures are the same if they share one of these."""
        return {header_key(self.phrase.said(language)) for language in ("en", "zh")}


def figure_in(confirmation: str) -> Figure | None:
    match = _CONFIRMATION.fullmatch(unicodedata.normalize("NFKC", confirmation))
    return Figure(match[1], match[3] or Decimal(match[2])) if match else None


def header_key(header: str) -> str:
    return re.sub(r"[\s;]", "", unicodedata.normalize("NFKC", header)).casefold()


def listed_headers(headers: Iterable[str]) -> str:
    """Write the value of `ignore_columns`, with each header once."""
    listed = {
        header_key(header): " ".join(re.sub("[;；]", " ", header).split()) for header in headers
    }
    return "; ".join(listed.values())


def ignore_columns_line(headers: Iterable[str]) -> str:
    import yaml

    setting = {"ignore_columns": listed_headers(headers)}
    return yaml.safe_dump(setting, allow_unicode=True, width=float("inf")).strip()
