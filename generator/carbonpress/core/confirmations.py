"""An unusual figure, and the text `name=value` by which someone says that it is right."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import places_of, plain
from carbonpress.core.phrases import Phrase, joined

_CONFIRMATION = re.compile(r"([^=]+?) *= *(-?\d{1,15}(?:\.\d{1,30})?) *%?")
_MOST_PLACES_TYPED = 6


class Figure(NamedTuple):
    name: str | Phrase  # a phrase gives a column's name in each language
    value: Decimal

    @property
    def phrase(self) -> Phrase:
        """The text that confirms it. A quotient is rounded, so that it can be typed."""
        is_quotient = places_of(self.value.normalize()) > _MOST_PLACES_TYPED
        places = 3 if is_quotient and abs(self.value) >= 1 else _MOST_PLACES_TYPED
        return joined("=", (self.name, plain(self.value, places)))

    @property
    def spellings(self) -> set[str]:
        """Two figures are the same if they share one of these."""
        return {unicodedata.normalize("NFKC", self.phrase.said(e)).casefold() for e in ("en", "zh")}


def figure_in(confirmation: str) -> Figure | None:
    match = _CONFIRMATION.fullmatch(unicodedata.normalize("NFKC", confirmation))
    return Figure(match[1], Decimal(match[2])) if match else None
