"""Results to standard output; problems to standard error, never as a traceback."""

import io
import json
import os
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

import typer

from carbonpress.core.problems import (
    Phrase,
    Problems,
    RefusalError,
    failure_of,
    joined,
    listed,
    listener,
    phrase,
)

if TYPE_CHECKING:
    from carbonpress.standards.protocol import Step

T = TypeVar("T")

_SECONDS_BETWEEN_LINES = 3


class Terminal:
    """What one command tells its user, in one language."""

    def __init__(self, language: str, *, strict: bool = False) -> None:
        self.language, self.problems = language, Problems(strict=strict)

    def run(self, work: Callable[[], None]) -> None:
        """Do a command's work, list its problems, and exit with 1 if it was refused."""
        token, failure = listener.set(self), None
        try:
            work()
        except BrokenPipeError:  # the reader of our output, such as `head`, has closed it
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except (RefusalError, OSError) as error:
            failure = failure_of(error)
        finally:
            listener.reset(token)
        self.list_problems()
        if failure:
            self.note(phrase("carbonpress: {reason}", reason=failure))
            raise typer.Exit(1)

    def list_problems(self) -> None:
        """Print the problems that have been gathered, and start afresh."""
        for place, message in self.problems.notes:
            self.note(phrase("note: {place}: {message}", place=place.phrase, message=message))
        for line in listed(self.problems):
            self.note(line)
        self.problems = Problems()

    def say(self, template: str | Phrase, /, **values: object) -> None:
        """Print a line of the result. Problems go first, so that they cannot bury it."""
        self.list_problems()
        print(phrase(template, **values).said(self.language), flush=True)

    def note(self, text: Phrase, /) -> None:
        print(text.said(self.language), file=sys.stderr, flush=True)

    def track(self, items: Iterable[T], count: int, label: Phrase, /) -> Iterator[T]:
        """Show a bar on a terminal, and in a pipeline's log a line every few seconds."""
        if sys.stderr.isatty():
            from rich import progress
            from rich.console import Console

            title, console = label.said(self.language), Console(stderr=True)
            yield from progress.track(items, title, count, console=console, transient=True)
            return
        last_line = time.monotonic()
        for done, item in enumerate(items, start=1):
            yield item
            if time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
                self.note(joined((label, f"{done * 100 // count}%"), ": "))
                last_line = time.monotonic()

    def usage_error(self, text: str | Phrase, option: str | None = None) -> typer.BadParameter:
        return typer.BadParameter(phrase(text).said(self.language), param_hint=option)

    def check_choice(self, option: str, found: str, known: Iterable[str]) -> None:
        """Refuse an unknown value where the choices are too costly to load for --help."""
        if found not in known:
            text = phrase("expected one of {choices}", choices=", ".join(known))
            raise self.usage_error(text, option)


def use_utf8() -> None:
    """Write UTF-8, where Windows would redirect output in a code page that lacks characters."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def print_json(text: str, *, in_ascii: bool = sys.platform == "win32") -> None:
    """Print JSON. PowerShell 5.1 garbles UTF-8 on its way to a file, and leaves escapes whole."""
    if in_ascii:
        text = re.sub(r"[^\0-\x7f]+", lambda run: json.dumps(run[0])[1:-1], text)
    print(text, end="")


def table_lines(rows: Sequence[Sequence[str]], names: int) -> Iterator[str]:
    """Lay out rows, never cut or wrapped. The first columns are names; the rest are figures."""
    from rich.cells import cell_len

    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        pairs = enumerate(zip(row, gaps, strict=True))
        yield "  ".join(cell + gap if i < names else gap + cell for i, (cell, gap) in pairs)


def print_steps(step: "Step", lead: str = "", indent: str = "") -> None:
    print(lead + step.text)
    for number, reason in enumerate(step.because, start=1):
        is_last = number == len(step.because)
        branch, below = ("└─ ", "   ") if is_last else ("├─ ", "│  ")
        print_steps(reason, indent + branch, indent + below)
