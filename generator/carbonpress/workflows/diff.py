"""`diff`: what a change of content would do to the ratings."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from carbonpress.core.problems import Problems
from carbonpress.intake.project import read_project
from carbonpress.standards.issuing import Issuer
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.reading import read_results

Change = Mapping[str, Any]


def diff(old: Path, new: Path, now: datetime, problems: Problems) -> list[Change]:
    """Of the rows, whatever has been issued. Those whose stars change come first."""
    reading = Problems()
    results = [read_results(read_project(each, now, reading), reading) for each in (old, new)]
    changes: list[Change] = []
    for key, standard in STANDARDS.items():
        if isinstance(standard, Issuer):
            before, after = ({r.id: r for r in each[key]} for each in results)
            changes += [
                {"standard": key, "id": name, **found}
                for name in before | after
                if (found := standard.difference(before.get(name), after.get(name)))
            ]
    if reading.errors_raised:  # warnings alone are for `check` to tell
        problems.merge(reading)
        problems.stop_on_errors()
    return sorted(changes, key=lambda each: not _stars_gained(each))


def described(changes: Sequence[Change]) -> Iterator[str]:
    for change in changes:
        before, after = change["before"], change["after"]
        yield f"{change['id']} {change['name']}: {_verdict(change)}"
        if before and after:
            names = (name for name in before | after if before.get(name) != after.get(name))
            if text := ", ".join(f"{n} {_shown(before, n)} → {_shown(after, n)}" for n in names):
                yield f"  {text}"
        for cause, part in (change.get("split") or {}).items():
            moved = (
                f"{k} {'changes' if v is None else f'{v:+}'}" for k, v in part.items() if v != 0
            )
            if text := ", ".join(moved):
                yield f"  from the {cause}: {text}"
    starred = sum(bool(_stars_gained(each)) for each in changes)
    yield f"Results that change: {len(changes)}, of which in their stars: {starred}."


def _shown(outcome: Mapping[str, Any], name: str) -> object:
    return "—" if outcome.get(name) is None else outcome[name]


def _stars(outcome: Mapping[str, Any] | None) -> int:
    """Some standards give none."""
    return (outcome and outcome.get("stars")) or 0


def _stars_gained(change: Change) -> int:
    before, after = change["before"], change["after"]
    return _stars(after) - _stars(before) if before and after else 0


def _verdict(change: Change) -> str:
    before, after, gained = change["before"], change["after"], _stars_gained(change)
    if not (before and after):
        return "added" if after else "removed"
    if "stars" not in before:
        return "changes"
    if not (_stars(before) and _stars(after)):
        return (
            "stays unrated" if not gained else "becomes rated" if gained > 0 else "becomes unrated"
        )
    stars = "a star" if abs(gained) == 1 else f"{abs(gained)} stars"
    return f"{'gains' if gained > 0 else 'loses'} {stars}" if gained else "keeps its stars"
