"""The site's menu, short enough for a phone."""

from collections.abc import Sequence
from typing import NamedTuple

from carbonpress.publishing.pages import Link

_MOST_ITEMS = 5
_FOR_BUYERS = ("vehicles/", "best/", "compare/", "news/")


class Menu(NamedTuple):
    shown: Sequence[Link]
    more: Sequence[Link]  # under one last item


def menu_of(navigation: Sequence[Link]) -> Menu:
    """Put what buyers need first, and fold away what does not fit."""
    first = [each for address in _FOR_BUYERS for each in navigation if each.address == address]
    links = [*first, *(each for each in navigation if each not in first)]
    shown = _MOST_ITEMS if len(links) <= _MOST_ITEMS else _MOST_ITEMS - 1
    return Menu(links[:shown], links[shown:])
