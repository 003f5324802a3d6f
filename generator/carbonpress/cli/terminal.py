"""One call of a command: its options, and what it prints. A problem is never a traceback."""

import json
import os
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import wraps
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeVar

import typer
from typer import Option

from carbonpress.core.problems import N_, Phrase, Problems, RefusalError, joined, phrase
from carbonpress.core.progress import failure_of, listed, listener
from carbonpress.core.release import BEIJING, SURELY_MISTYPED
from carbonpress.intake.values import ExpectedError, moment

if TYPE_CHECKING:
    from carbonpress.workflows.run import Run

T = TypeVar("T")

_SECONDS_BETWEEN_LINES = 3
_NOW = "Act as at this time, like 2027-01-05T09:00+08:00. Beijing time unless it says."
_SITE = "The published site, as a folder or URL; else site/ beside the content."
_NO_PDF = "Make no PDFs; needs no Pango or font."
_LANGUAGE = Option("--lang", envvar="CARBONPRESS_LANG", is_eager=True, help="English or Chinese.")


def parsed(context: typer.Context, parse: Callable[[str], T], text: str | None) -> T | None:
    """Read an option in its callback. --lang is eager, so it has been read by then."""
    try:
        return None if text is None else parse(text)
    except ExpectedError as expected:
        why = phrase("expected {expected}", expected=expected)
    except RefusalError as refusal:
        why = refusal.phrase
    raise typer.BadParameter(why.said(context.params["language"]))


def _time(context: typer.Context, option: typer.CallbackParam, text: str | None) -> datetime | None:
    """Read a time, and warn of a year that looks mistyped. --strict ignores that warning."""
    time = parsed(context, moment, text)
    if time and time - datetime.now(BEIJING) > SURELY_MISTYPED:
        template = N_("warning: {option} is {day}, over a year ahead of the clock; is that meant?")
        warning = phrase(template, option=option.opts[0], day=time.date())
        context.call_on_close(lambda: Call(context, context.params["language"]).note(warning))
    return time


def time_option(help: str) -> Any:
    return Option(parser=str, callback=_time, metavar="TIME", help=help)


@dataclass
class Call:
    """One call of a command: the options that several commands take, and what it tells its user."""

    context: typer.Context
    language: Annotated[Literal["en", "zh"], _LANGUAGE] = "en"
    content: Annotated[Path, Option(help="The content folder.")] = Path("content")
    archive: Annotated[Path, Option(help="Where issued reports are kept.")] = Path("archive")
    cache: Annotated[Path | None, Option(help="Where finished PDFs are kept.")] = None
    site: Annotated[str | None, Option(help=_SITE)] = None
    now: Annotated[datetime | None, time_option(_NOW)] = None
    strict: Annotated[bool, Option("--strict", help="Make warnings errors.")] = False
    json: Annotated[bool, Option("--json", help="Print JSON.")] = False
    no_pdf: Annotated[bool, Option("--no-pdf", help=_NO_PDF)] = False

    def __post_init__(self) -> None:
        self.problems = Problems(strict=self.strict)

    @property
    def language_source(self) -> str | None:
        return getattr(self.context.get_parameter_source("language"), "name", None)

    def clock(self) -> datetime:
        return self.now or datetime.now(BEIJING)

    def run(self) -> "Run":
        from carbonpress.workflows.run import Run

        return Run(self.content, self.archive, self.clock(), self.problems, self.cache, self.site)

    def perform(self, work: Callable[[], None]) -> None:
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
            choices = phrase("one of {choices}", choices=", ".join(known))
            raise self.usage_error(phrase("expected {expected}", expected=choices), option)

    def check_ids_or_all(self, ids: list[str] | None, every: bool) -> None:
        if bool(ids) == every:
            raise self.usage_error("give ids, or --all")


def command(app: typer.Typer, *shared: str) -> Callable[[Callable[..., None]], object]:
    """Register a function as a command that also takes --lang and these options of `Call`."""
    names = ("context", *shared, "language")

    def register(function: Callable[..., None]) -> object:
        @wraps(function)
        def run(**options: Any) -> None:
            call = Call(**{name: options.pop(name) for name in names})
            call.perform(lambda: function(call, **options))

        _, *own = signature(function).parameters.values()
        declared = signature(Call).parameters
        added = (declared[name].replace(kind=Parameter.KEYWORD_ONLY) for name in names)
        run.__signature__ = Signature([*own, *added])  # type: ignore[attr-defined]
        return app.command()(run)

    return register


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
