"""Results to standard output; problems to standard error, never as a traceback."""

import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import typer

from carbonpress.core.listing import listed
from carbonpress.core.problems import Problems, RefusalError, StoppedError
from carbonpress.core.progress import note

if TYPE_CHECKING:
    from carbonpress.standards.protocol import Step


def use_utf8() -> None:
    """Windows would otherwise write redirected output in a code page that lacks characters."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


@contextmanager
def reporting(*, strict: bool = False, language: str = "en") -> Iterator[Problems]:
    problems, failure = Problems(strict=strict), None
    try:
        yield problems
    except StoppedError as stop:
        failure = stop.phrase.said(language)
    except RefusalError as refusal:
        failure = str(refusal)
    except BrokenPipeError:  # the reader of our output, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        failure = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    for line in listed(problems, language):
        note(line)
    if failure:
        note(f"carbonpress: {failure}")
        raise typer.Exit(1)


def print_table(rows: Sequence[Sequence[str]], names: int = 2) -> None:
    """Never cut or wrapped. The first columns are names; the rest are figures."""
    from rich.cells import cell_len

    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        pairs = enumerate(zip(row, gaps, strict=True))
        print("  ".join(cell + gap if i < names else gap + cell for i, (cell, gap) in pairs))


def print_steps(step: "Step", lead: str = "", indent: str = "") -> None:
    print(lead + step.text)
    for number, reason in enumerate(step.because, start=1):
        last = number == len(step.because)
        print_steps(
            reason, indent + ("└─ " if last else "├─ "), indent + ("   " if last else "│  ")
        )
