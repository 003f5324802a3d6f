"""Problems as lines of text, with many alike told once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import TypeVar

from carbonpress.core.phrases import Phrase, joined, phrase
from carbonpress.core.problems import Problem

T = TypeVar("T")

_MOST_TOLD_ONE_BY_ONE = 5
_MOST_RUNS_LISTED = 12
_MOST_IN_A_SENTENCE = 8


def listed(problems: Iterable[Problem]) -> Iterator[Phrase]:
    groups: dict[object, list[Problem]] = defaultdict(list)
    for problem in problems:
        place = problem.place
        kind = (problem.severity, _skeleton(problem.message), problem.doubted)
        groups[kind, place.file, place.sheet, place.heading].append(problem)
    for group in groups.values():
        if len(group) <= _MOST_TOLD_ONE_BY_ONE:
            yield from map(described, group)
        else:
            yield described(group[0])
            yield joined("", ("  ", _others(group)))


def described(problem: Problem) -> Phrase:
    parts = {"place": problem.place.phrase, "message": problem.message}
    if problem.severity == "error":
        return phrase("error: {place}: {message}", **parts)
    return phrase("warning: {place}: {message}", **parts)


def first_few(items: Sequence[T]) -> list[T | str]:
    """Cut a list that goes into one sentence, and end it with … if it was longer."""
    return [*items[:_MOST_IN_A_SENTENCE], "…"] if items[_MOST_IN_A_SENTENCE:] else [*items]


def _skeleton(message: Phrase) -> object:
    """Identify what is wrong, without the values that were found."""
    return message.template, tuple(
        _skeleton(value)
        for name, value in message.values
        if isinstance(value, Phrase) and name != "other"
    )


def _others(group: list[Problem]) -> Phrase:
    places = [problem.place for problem in group[1:]]
    rows = sorted({place.row or place.line or 0 for place in places})
    if len(rows) == 1:
        names = dict.fromkeys(each.unknown or each.place.column for each in group[1:])
        found = ", ".join(str(name) for name in names if name)
        return phrase("and {count} more like it: {found}", count=len(places), found=found)
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), lambda p: p[1] - p[0])]
    spans = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    shown = ", ".join(spans[:_MOST_RUNS_LISTED]) + ("…" if spans[_MOST_RUNS_LISTED:] else "")
    return phrase("and {count} more like it, in rows {rows}", count=len(places), rows=shown)
