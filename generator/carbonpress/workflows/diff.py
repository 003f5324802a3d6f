"""`diff`: what a change of content would do to the ratings."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from carbonpress.core.files import to_json
from carbonpress.core.problems import N_, Phrase, Problems, joined, phrase
from carbonpress.intake.project import Project, read_project
from carbonpress.register.archive import kept_inputs
from carbonpress.register.history import Version
from carbonpress.register.store import Key, read_register
from carbonpress.standards.common.products.product import Unchanged
from carbonpress.standards.common.wording import keyed
from carbonpress.standards.protocol import Comparable, Issued, Result
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.reading import last_issues, read_results, with_own_editions

Change = Mapping[str, Any]
Results = Mapping[str, Sequence[Result]]  # by standard
_Comparables = dict[Key, Comparable]

_named = partial(keyed, "outcome_name")
_CAUSES = {
    "data": N_("  from the data: {changes}"),
    "factors": N_("  from the factors: {changes}"),
    "rules": N_("  from the rules: {changes}"),
}
_GAPS = {
    "missing": N_("  it lacks: {names}"),
    "given": N_("  given, and so not worked out again: {names}"),
}


def diff(old: Path, new: Path, now: datetime, problems: Problems) -> list[Change]:
    """Compare two contents' results, issued or not. Those whose stars change come first.

    Where the default edition changes, an issued result is shown as if it were revised under it.
    """
    reading = Problems()
    projects = [with_own_editions(read_project(path, now, reading), reading) for path in (old, new)]
    archive = old.parent / "archive"
    issued = last_issues(read_register(old, now, Problems()), archive)
    before, after = (_scored(project, issued, reading) for project in projects)
    if reading.has_errors:  # warnings and waivable errors are for `check` to tell
        problems.merge(reading)
        problems.stop_on_errors()
    standing = {key: last for key, last in issued.items() if not last.withdrawn}
    for key, last in standing.items():
        was, comes = (project.default_edition(STANDARDS[key[0]].editions) for project in projects)
        if was.scores_like(comes):
            continue
        if key not in before | after and (kept := _from_archive(last, archive, projects[0])):
            before[key] = after[key] = kept
        if found := after.get(key):
            after[key] = found._replace(edition=comes, outcome=found.under(comes))
    return _changes(before, after, standing)


def changes_between(old: Results, new: Results) -> list[Change]:
    return _changes(_comparables(old), _comparables(new), ())


def _scored(project: Project, issued: Issued, problems: Problems) -> _Comparables:
    """Score every row, the issued ones too. Each of those is in the edition of its issue."""
    results = read_results(replace(project, rescores=True), issued, problems)
    for key, rows in results.items():
        scored = (row.score(problems) if isinstance(row, Unchanged) else row for row in rows)
        results[key] = list(filter(None, scored))
    return _comparables(results)


def _comparables(results: Results) -> _Comparables:
    return {
        (key, result.id): found
        for key, standard in STANDARDS.items()
        for result in results.get(key, ())
        if (found := standard.comparable(result))
    }


def _from_archive(last: Version, archive: Path, project: Project) -> Comparable | None:
    """Score an issued result whose row is gone, from the inputs that its issue kept."""
    standard, inputs = issuers()[last.issued.standard], kept_inputs(archive, last.issued)
    edition = project.edition_named(last.issued.edition, standard.editions)
    if not (inputs and edition):
        return None
    given = standard.as_measured(standard.submission_from(inputs, edition), [edition])
    assessment = standard.evaluate(given, edition, Problems())
    return standard.comparable_from(given, assessment) if assessment else None


def _changes(before: _Comparables, after: _Comparables, issued: Container[Key]) -> list[Change]:
    changes = [
        {"standard": key[0], "id": key[1], **found, "issued": key in issued}
        for key in sorted(before | after, key=lambda key: list(STANDARDS).index(key[0]))
        if (found := _difference(before.get(key), after.get(key)))
    ]
    return sorted(changes, key=lambda change: not _stars_gained(change))


def _difference(old: Comparable | None, new: Comparable | None) -> Change | None:
    """Compare one result's two states. None if nothing in the rating changes."""
    parts = _split(old, new) if old and new else None
    moved = any(value != 0 for part in (parts or {}).values() for value in part.values())
    if (last := new or old) is None or (parts and not moved):
        return None
    before, after = (side and {**side.outcome, "edition": side.edition.id} for side in (old, new))
    gaps = new.gaps(new.edition) if old and new and not new.edition.scores_like(old.edition) else {}
    return {"name": last.name, "before": before, "after": after, "split": parts, **gaps}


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
    are_numbers = all(isinstance(value, Decimal | int) for value in (before, after))
    return 0 if before == after else after - before if are_numbers else None


def described(changes: Sequence[Change]) -> Iterator[Phrase]:
    """Word the changes. In English, figures go by their names in the JSON."""
    for change in changes:
        yield joined((f"{change['id']} {change['name']}", _verdict(change)), ": ")
        if steps := steps_of(change):
            yield joined(("  ", joined(steps)), "")
        for cause, part in (change.get("split") or {}).items():
            if moved := [_moved(name, by) for name, by in part.items() if by != 0]:
                yield phrase(_CAUSES[cause], changes=joined(moved))
        for name, template in _GAPS.items():
            if change.get(name):
                yield phrase(template, names=joined(change[name]))
        if change["issued"]:
            yield phrase("  It is issued, so it changes only if you revise it.")
    template = N_("Results that change: {count}. Of those, with other stars: {starred}.")
    starred = sum(bool(_stars_gained(change)) for change in changes)
    yield phrase(template, count=len(changes), starred=starred)


def as_json(changes: Sequence[Change]) -> str:
    def in_english(change: Change) -> Change:
        gaps = {name: list(map(str, change[name])) for name in _GAPS if name in change}
        return {**change, **gaps}

    return to_json(changes=list(map(in_english, changes)))


def steps_of(change: Change) -> list[Phrase]:
    """Word each figure that moves, as its name, the old value and the new."""
    before, after = change["before"], change["after"]
    return [
        joined((_named(name), _shown(before, name), "→", _shown(after, name)), " ")
        for name in (before | after if before and after else ())
        if before.get(name) != after.get(name)
    ]


def _moved(name: str, by: Decimal | int | None) -> Phrase:
    if by is None:
        return phrase("{name} changes", name=_named(name))
    return joined((_named(name), f"{by:+}"), " ")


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
    if not gained:
        return phrase("keeps its stars") if _stars(after) else phrase("changes")
    if not (_stars(before) and _stars(after)):
        return phrase("becomes rated") if gained > 0 else phrase("becomes unrated")
    stars = phrase("a star") if abs(gained) == 1 else phrase("{count} stars", count=abs(gained))
    return phrase(N_("gains {stars}") if gained > 0 else N_("loses {stars}"), stars=stars)
