"""`diff`: what a change of content would do to the ratings."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from carbonpress.core.phrases import N_, Phrase, joined, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.project import read_project
from carbonpress.standards.common.wording import keyed
from carbonpress.standards.protocol import Comparable, Result
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.content.reading import read_results, with_own_editions

Change = Mapping[str, Any]
Results = Mapping[str, Sequence[Result]]  # by standard

_named = partial(keyed, "outcome_name")
_CAUSES = {
    "data": N_("  from the data: {changes}"),
    "factors": N_("  from the factors: {changes}"),
    "rules": N_("  from the rules: {changes}"),
}


def diff(old: Path, new: Path, now: datetime, problems: Problems) -> list[Change]:
    """Compare two contents' rows, issued or not. Those whose stars change come first."""
    reading = Problems()
    projects = (with_own_editions(read_project(each, now, reading), reading) for each in (old, new))
    old_results, new_results = (read_results(each, {}, reading) for each in projects)
    if reading.has_errors:  # warnings alone are for `check` to tell
        problems.merge(reading)
        problems.stop_on_errors()
    return changes_between(old_results, new_results)


def changes_between(old: Results, new: Results) -> list[Change]:
    changes: list[Change] = []
    for key, standard in STANDARDS.items():
        before, after = ({r.id: standard.comparable(r) for r in e.get(key, ())} for e in (old, new))
        changes += [
            {"standard": key, "id": name, **found}
            for name in before | after
            if (found := _difference(before.get(name), after.get(name)))
        ]
    return sorted(changes, key=lambda each: not _stars_gained(each))


def _difference(old: Comparable | None, new: Comparable | None) -> Change | None:
    """Compare one result's two states. None if nothing in the rating changes."""
    parts = _split(old, new) if old and new else None
    moved = any(value != 0 for part in (parts or {}).values() for value in part.values())
    if (last := new or old) is None or (parts and not moved):
        return None
    before, after = (each and {**each.outcome, "edition": each.edition.id} for each in (old, new))
    return {"name": last.name, "before": before, "after": after, "split": parts}


def _split(old: Comparable, new: Comparable) -> dict[str, dict[str, Any]]:
    """Apply the new data, then factors, then rules, so that the three parts add up to the whole."""
    fields = {name: getattr(old.edition, name) for name in type(old.edition).model_fields}
    factors = {name: getattr(new.edition, name) for name in new.edition.factor_sections}
    new_data = new.under(old.edition, *old.tables)
    new_factors = new.under(type(old.edition)(**fields | factors))
    steps = pairwise((old.outcome, new_data, new_factors, new.outcome))
    return {
        cause: {name: _change(before.get(name), after.get(name)) for name in old.outcome}
        for cause, (before, after) in zip(_CAUSES, steps, strict=True)
    }


def _change(before: Any, after: Any) -> Decimal | int | None:
    """Give how far a figure moves, or None for a change that is no difference of numbers."""
    are_numbers = all(isinstance(each, Decimal | int) for each in (before, after))
    return 0 if before == after else after - before if are_numbers else None


def described(changes: Sequence[Change]) -> Iterator[Phrase]:
    """Word the changes. In English, figures go by their names in the JSON."""
    for change in changes:
        yield joined(": ", (f"{change['id']} {change['name']}", _verdict(change)))
        if steps := steps_of(change):
            yield joined("", ("  ", joined(", ", steps)))
        for cause, part in (change.get("split") or {}).items():
            if moved := [_moved(name, by) for name, by in part.items() if by != 0]:
                yield phrase(_CAUSES[cause], changes=joined(", ", moved))
    template = N_("Results that change: {count}. Of those, with other stars: {starred}.")
    yield phrase(template, count=len(changes), starred=sum(bool(_stars_gained(e)) for e in changes))


def steps_of(change: Change) -> list[Phrase]:
    """Word each figure that moves, as its name, the old value and the new."""
    before, after = change["before"], change["after"]
    names = (n for n in before | after if before.get(n) != after.get(n)) if before and after else ()
    return [joined(" ", (_named(n), _shown(before, n), "→", _shown(after, n))) for n in names]


def _moved(name: str, by: Decimal | int | None) -> Phrase:
    return (
        phrase("{name} changes", name=_named(name))
        if by is None
        else joined(" ", (_named(name), f"{by:+}"))
    )


def _shown(outcome: Mapping[str, Any], name: str) -> Phrase:
    return keyed("score.verdicts", "—" if outcome.get(name) is None else str(outcome[name]))


def _stars(outcome: Mapping[str, Any] | None) -> int:
    """Count the stars, as 0 for a standard that gives none."""
    return (outcome and outcome.get("stars")) or 0


def _stars_gained(change: Change) -> int:
    before, after = change["before"], change["after"]
    return _stars(after) - _stars(before) if before and after else 0


def _verdict(change: Change) -> Phrase:
    before, after, gained = change["before"], change["after"], _stars_gained(change)
    if not (before and after):
        return phrase("added") if after else phrase("removed")
    if "stars" not in before:
        return phrase("changes")
    if not gained:
        return phrase("keeps its stars") if _stars(after) else phrase("stays unrated")
    if not (_stars(before) and _stars(after)):
        return phrase("becomes rated") if gained > 0 else phrase("becomes unrated")
    stars = phrase("a star") if abs(gained) == 1 else phrase("{count} stars", count=abs(gained))
    return phrase(N_("gains {stars}") if gained > 0 else N_("loses {stars}"), stars=stars)
