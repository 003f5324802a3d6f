"""What the commands share: their options, and the way that each is run."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import wraps
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

import typer
from typer import Option

from carbonpress.cli.terminal import Terminal
from carbonpress.core.problems import N_, phrase
from carbonpress.core.release import BEIJING, SURELY_MISTYPED
from carbonpress.intake.values import ExpectedError, moment

T = TypeVar("T")

_NOW = "Act as at this time, like 2027-01-05T09:00+08:00. Beijing time unless it says."
_SITE = "The published site, as a folder or URL; else site/ beside the content."
_NO_PDF = "Make no PDFs; needs no Pango or font."
_LANGUAGE = Option(envvar="CARBONPRESS_LANG", is_eager=True, help="The language to print.")


def terminal_of(context: typer.Context) -> Terminal:
    """Give an option's callback a terminal. --lang is eager, so it has been read by then."""
    return Terminal(context.params["lang"])


def parsed(context: typer.Context, parse: Callable[[str], T], text: str | None) -> T | None:
    try:
        return None if text is None else parse(text)
    except ExpectedError as expected:
        why = phrase("expected {expected}", expected=expected)
        raise terminal_of(context).usage_error(why) from None


def _time(context: typer.Context, option: typer.CallbackParam, text: str | None) -> datetime | None:
    """Read a time, and warn of a year that looks mistyped. --strict ignores that warning."""
    time = parsed(context, moment, text)
    if time and time - datetime.now(BEIJING) > SURELY_MISTYPED:
        template = N_(
            "{option} is {day}, over a year ahead of this computer's clock; is that meant?"
        )
        message = phrase(template, option=option.opts[0], day=time.date())
        warning = phrase("warning: {message}", message=message)
        context.call_on_close(lambda: terminal_of(context).note(warning))
    return time


def time_option(help: str) -> Any:
    return Option(parser=str, callback=_time, metavar="TIME", help=help)


@dataclass
class Call(Terminal):
    """One call of a command: its terminal, and the options that several commands take."""

    context: typer.Context
    content: Annotated[Path, Option(help="The content folder.")] = Path("content")
    archive: Annotated[Path, Option(help="Where issued reports are kept.")] = Path("archive")
    cache: Annotated[Path | None, Option(help="Where finished PDFs are kept.")] = None
    site: Annotated[str | None, Option(help=_SITE)] = None
    now: Annotated[datetime | None, time_option(_NOW)] = None
    strict: Annotated[bool, Option("--strict", help="Make warnings errors.")] = False
    json: Annotated[bool, Option("--json", help="Print JSON.")] = False
    no_pdf: Annotated[bool, Option("--no-pdf", help=_NO_PDF)] = False
    lang: Annotated[Literal["en", "zh"], _LANGUAGE] = "en"

    def __post_init__(self) -> None:
        super().__init__(self.lang, strict=self.strict)

    @property
    def language_source(self) -> str | None:
        return getattr(self.context.get_parameter_source("lang"), "name", None)

    def clock(self) -> datetime:
        return self.now or datetime.now(BEIJING)

    def check_ids_or_all(self, ids: list[str] | None, every: bool) -> None:
        if bool(ids) == every:
            raise self.usage_error("give ids, or --all")


_SHARED = signature(Call).parameters


def command(app: typer.Typer, *shared: str) -> Callable[[Callable[..., None]], object]:
    """Register a function as a command that also takes --lang and these options of `Call`."""
    names = ("context", *shared, "lang")

    def register(function: Callable[..., None]) -> object:
        @wraps(function)
        def run(**options: Any) -> None:
            call = Call(**{name: options.pop(name) for name in names})
            call.run(lambda: function(call, **options))

        _, *own = signature(function).parameters.values()
        added = (_SHARED[name].replace(kind=Parameter.KEYWORD_ONLY) for name in names)
        run.__signature__ = Signature([*own, *added])  # type: ignore[attr-defined]
        return app.command()(run)

    return register
