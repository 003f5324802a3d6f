"""Lists of items: sorted into groups, or cut short."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

_Item = TypeVar("_Item")
_Key = TypeVar("_Key")
_MOST_IN_A_SENTENCE = 8


def grouped(items: Iterable[_Item], key_of: Callable[[_Item], _Key]) -> dict[_Key, list[_Item]]:
    """Group the items that have the same key. Groups and their items keep their order."""
    groups: dict[_Key, list[_Item]] = {}
    for item in items:
        groups.setdefault(key_of(item), []).append(item)
    return groups


def first_few(items: Sequence[_Item]) -> list[_Item | str]:
    """Cut a list that goes into one sentence, and end it with … if it was longer."""
    return [*items[:_MOST_IN_A_SENTENCE], "…"] if items[_MOST_IN_A_SENTENCE:] else [*items]
