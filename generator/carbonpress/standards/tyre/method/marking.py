"""What a tyre's marking says of it, as in 225/55 R18 98V, 12R22.5 152/149M or 31x10.5R15."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, plain

_MM_PER_INCH = Decimal("25.4")
_MOST_INCHES = 18
_WIDTHS = ((4, _MOST_INCHES), (105, 505))  # in inches, and in mm
_FIGURE = r"\d{1,3}(?:\.\d{1,2})?"
_MARKING = re.compile(
    rf"(?<![A-Z\d.])(?:P|LT|ST|T)?(?:(?P<outer>\d\d)\s*[X×*]\s*)?(?P<width>{_FIGURE})(?:\s*/\s*(?P<aspect>\d\d))?"
    r"\s*(?:/?\s*[ZVH]?RF?|[-/DB])\s*(?P<rim>[12]\d(?:\.5)?)(?!\d)"
    r"(?:.*?(?<![\d.])(?P<single>1?\d\d)(?:/(?P<dual>1?\d\d))?\s?[F-HJ-NP-WY](?![A-Z\d]))?"
)


class Marking(NamedTuple):
    size: str  # the same however it was typed
    rim_mm: Decimal
    width_mm: Decimal
    outer_mm: Decimal | None  # None where it gives no height
    loads_t: tuple[Decimal, ...]  # fitted singly, then in pairs


def marking_of(code: str | None) -> Marking | None:
    if not (found := _MARKING.search(unicodedata.normalize("NFKC", code or "").upper())):
        return None
    outer, width, aspect, rim, *indexes = (Decimal(each or 0) for each in found.groups())
    if not any(least <= width <= most for least, most in _WIDTHS):  # it is a maker's own code
        return None
    rim_mm, width_mm = rim * _MM_PER_INCH, width * (_MM_PER_INCH if width <= _MOST_INCHES else 1)
    outer_mm = rim_mm + 2 * width_mm * aspect / HUNDRED if aspect else outer * _MM_PER_INCH
    size = f"{outer}x{plain(width)}/{aspect}R{rim}".removeprefix("0x").replace("/0R", "R")
    return Marking(
        size, rim_mm, width_mm, outer_mm or None, tuple(map(_load_t, filter(None, indexes)))
    )


def _load_t(index: Decimal) -> Decimal:
    """Give a load index's load, to within 3%: it is 45 kg at 0, and tenfold every 80 steps."""
    return Decimal("0.045") * 10 ** (index / 80)
