"""A number of stars, as people write it: 4, 4星, 四星级, 4 stars, ★★★★ or ★★★★☆."""

import re

from carbonpress.intake.numbers import Whole
from carbonpress.intake.values import ExpectedError

_MOST = 5
_DRAWN = re.compile("([★⭐]+)(☆*)")
_WORD = re.compile(r"(?:颗?星级?|★|⭐|-?stars?)$")
_DIGITS = str.maketrans("一二两三四五", "122345")


def count_stars(text: str) -> int:
    bare = re.sub(r"[\s\ufe0f]", "", text).lower()
    # Hollow stars are the ones not earned only where they fill the row. Alone, they may be earned.
    if (drawn := _DRAWN.fullmatch(bare)) and (not drawn[2] or len(bare) == _MOST):
        bare = str(len(drawn[1]))
    try:
        return Whole(1, _MOST)(_WORD.sub("", bare).translate(_DIGITS))
    except ExpectedError:
        raise ExpectedError("1 to 5 stars, like 4, 四星 or ★★★★") from None
