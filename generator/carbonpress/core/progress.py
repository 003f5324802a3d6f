"""What a front end is told while a command runs: notes, progress, and the list of problems."""

from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from itertools import groupby
from typing import Protocol, TypeVar

from carbonpress.core.grouping import first_few, grouped
from carbonpress.core.problems import N_, Phrase, Problem, RefusalError, joined, os_reason, phrase

T = TypeVar("T")
_MOST_LISTED_ONE_BY_ONE = 5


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


def failure_of(error: RefusalError | OSError) -> Phrase:
    """Say why a command stopped."""
    if isinstance(error, RefusalError):
        return error.phrase
    parts = (str(error.filename), os_reason(error))
    return joined(parts, ": ") if error.filename else os_reason(error, str(error))


def listed(problems: Iterable[Problem]) -> Iterator[Phrase]:
    """Give a line for each problem, or two lines for many of one kind."""

    def kind(problem: Problem) -> object:
        where = problem.place._replace(row=None, column=None, line=None)
        return problem.severity, _kind_of(problem.message), problem.doubted, where

    for group in grouped(problems, kind).values():
        if len(group) <= _MOST_LISTED_ONE_BY_ONE:
            yield from map(described, group)
        else:
            yield described(group[0])
            yield joined(("  ", _in_short(group[1:])), "")


def described(problem: Problem) -> Phrase:
    if problem.severity == "error":
        return phrase("error: {place}: {message}", place=problem.place, message=problem.message)
    return phrase("warning: {place}: {message}", place=problem.place, message=problem.message)


def _kind_of(message: Phrase) -> object:
    """Identify what is wrong, without the values that were found."""
    if message.chinese is not None:  # a name, or a list, tells one problem from another
        return str(message)
    return message.template, tuple(
        _kind_of(value)
        for name, value in message.values
        if isinstance(value, Phrase) and name != "other"
    )


def _in_short(others: list[Problem]) -> Phrase:
    rows = sorted({problem.place.row or problem.place.line or 0 for problem in others})
    if len(rows) == 1:
        names = dict.fromkeys(problem.unknown or problem.place.column for problem in others)
        found = ", ".join(filter(None, names))
        return phrase("and {count} more like it: {found}", count=len(others), found=found)
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), lambda p: p[1] - p[0])]
    spans = first_few([f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs])
    template = N_("and {count} more like it, in rows {rows}")
    return phrase(template, count=len(others), rows=", ".join(spans))
