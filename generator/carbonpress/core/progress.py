"""Notes and progress, for whichever front end listens. By default none does."""

from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from typing import Protocol, TypeVar

from carbonpress.core.phrases import Phrase, phrase

T = TypeVar("T")


class Listener(Protocol):
    def note(self, text: Phrase, /) -> None:
        """Tell the user news of the run at once. A remark on a cell is `Problems.note`."""

    def track(self, items: Iterable[T], count: int, label: Phrase, /) -> Iterator[T]:
        """Pass the items on, and show how many have gone by."""


listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def note(template: str | Phrase, /, **values: object) -> None:
    if front_end := listener.get():
        front_end.note(phrase(template, **values))


def track(items: Iterable[T], count: int, label: str | Phrase) -> Iterator[T]:
    front_end = listener.get()
    return front_end.track(items, count, phrase(label)) if front_end else iter(items)
