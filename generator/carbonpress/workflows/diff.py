"""`diff`: what a change of content would do to the ratings."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from carbonpress.core.problems import Problems
from carbonpress.intake.project import read_project
from carbonpress.standards.issuing import Issuer
from carbonpress.standards.registry import STANDARDS


def diff(old: Path, new: Path, now: datetime, problems: Problems) -> list[dict[str, Any]]:
    """Of the rows, whatever has been issued. Those whose stars change come first."""
    projects = [read_project(content, now, problems) for content in (old, new)]
    changes = []
    for key, standard in STANDARDS.items():
        if isinstance(standard, Issuer):
            before, after = ({r.id: r for r in standard.read(each, problems)} for each in projects)
            changes += [
                {"standard": key, "id": name, **found}
                for name in before | after
                if (found := standard.difference(before.get(name), after.get(name)))
            ]
    problems.stop_on_errors()
    return sorted(changes, key=lambda each: _stars(each["before"]) == _stars(each["after"]))


def described(changes: Sequence[Mapping[str, Any]]) -> Iterator[str]:
    for change in changes:
        before, after = change["before"], change["after"]
        yield f"{change['id']} {change['name']}: {_verdict(before, after)}"
        if before and after:
            yield "  " + ", ".join(
                f"{k} {before[k]} → {after[k]}" for k in before if before[k] != after[k]
            )
        for cause, part in (change["split"] or {}).items():
            moved = (
                f"{k} {'changes' if v is None else f'{v:+}'}" for k, v in part.items() if v != 0
            )
            if text := ", ".join(moved):
                yield f"  from the {cause}: {text}"
    starred = sum(_stars(each["before"]) != _stars(each["after"]) for each in changes)
    yield f"Results that change: {len(changes)}, of which in their stars: {starred}."


def _stars(outcome: Mapping[str, Any] | None) -> int:
    return (outcome and outcome["stars"]) or 0


def _verdict(before: Mapping[str, Any] | None, after: Mapping[str, Any] | None) -> str:
    if not (before and after):
        return "added" if after else "removed"
    gained = _stars(after) - _stars(before)
    if not (before["stars"] and after["stars"]):
        return (
            "stays unrated" if not gained else "becomes rated" if gained > 0 else "becomes unrated"
        )
    stars = "a star" if abs(gained) == 1 else f"{abs(gained)} stars"
    return f"{'gains' if gained > 0 else 'loses'} {stars}" if gained else "keeps its stars"
