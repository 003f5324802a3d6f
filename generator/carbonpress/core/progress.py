"""Notes and progress, on standard error."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

_SECONDS_BETWEEN_LINES = 3


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def track(items: Iterable[T], count: int, label: str) -> Iterator[T]:
    """A bar on a terminal. In a pipeline's log, a line every few seconds of long work."""
    if sys.stderr.isatty():
        from rich import progress
        from rich.console import Console

        yield from progress.track(items, label, count, console=Console(stderr=True), transient=True)
        return
    last_line = time.monotonic()
    for done, item in enumerate(items, start=1):
        yield item
        if time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
            note(f"{label}: {done * 100 // count}%")
            last_line = time.monotonic()
