"""Issued results held against their rows as they are now."""

import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from carbonpress.core.decimals import fixed
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.register import archive
from carbonpress.register.events import Event, digest_of
from carbonpress.register.history import History
from carbonpress.standards.common.products.issuing import Facts, rating_inputs
from carbonpress.standards.common.products.product import AnyProduct, Product
from carbonpress.standards.protocol import Result
from carbonpress.workflows.content.drift_words import worded
from carbonpress.workflows.content.embargoes import is_embargoed, with_postponement
from carbonpress.workflows.content.last_build import LastBuild

ROW_DIFFERS, TIME_DIFFERS = "row-differs", "time-differs"  # warnings' codes
_UNROUNDED = re.compile(r"-?\d+\.\d{7,}")  # as a snapshot keeps an item's score

_HELD_BY_ROW = N_(
    '"{id}" was issued with no embargo, and its row now holds it back. '
    "Undo that, or confirm it with `postpone {id} --to {time}`"
)
_HELD_BY_ROUND = N_(
    '"{id}" was issued with no embargo, and the round "{name}" now holds it back. '
    "Take it out of that round, or confirm it with `postpone {id} --to {time}`"
)
_KEPT_AGAINST_ROW = N_(
    '"{id}" keeps its own time (publish_at: {time} → {wanted}). Put that time back in the '
    "row. To change it, run `postpone`, or `issue {id} --revise` to bring it forward"
)
_KEPT_AGAINST_ROUND = N_(
    '"{id}" keeps its own time, {time}, though the round "{name}" is at {wanted}. '
    "Move the round back, or run `issue {id} --revise` to bring it forward"
)
_OUT_BEFORE_ROUND = N_(
    '"{id}" is public already, so the round "{name}" cannot hold it back until {wanted}. '
    "Take it out of that round, or run `issue {id} --revise` to bring out a retest then"
)


def row_changes(event: Event, facts: Facts, archive_folder: Path) -> list[str]:
    """Name what has changed in a row. Its values may be confidential, so they are not told."""
    found = []
    if facts.pinned not in (None, edition := event.edition or event.snapshot["edition"]):
        found.append(f"edition: {edition} → {facts.pinned}")
    now = rating_inputs(facts.inputs)
    if digest_of(now) == event.rating_sha256 or digest_of(facts.inputs) == event.inputs_sha256:
        return found
    if (kept := archive.kept_inputs(archive_folder, event)) is None:
        # An older event has one hash for both, and only the archive can tell them apart.
        return [*found, "inputs" if event.rating_sha256 else "inputs / maker"]
    was = rating_inputs(kept)
    both_ways = (*_changed(was, now), *_changed(now, was))
    return [*found, *dict.fromkeys(path for path, _, _ in both_ways)]


def result_changes(event: Event, facts: Facts) -> list[str]:
    """Name the figures that differ from what was issued, the headline ones first."""
    frozen = {k: value for k, value in event.snapshot.items() if k not in facts.not_compared}
    return [
        path if isinstance(was, list | dict) else f"{path}: {_shown(was)} → {_shown(now)}"
        for path, was, now in sorted(_changed(frozen, facts.snapshot), key=lambda e: "." in e[0])
        if was is None or was not in (event.number, event.report_no)  # a revision's are ours
    ]


def held_against_row(
    recorded: History,
    row: tuple[AnyProduct, Facts] | None,
    archive_folder: Path,
    last_build: LastBuild,
    problems: Problems,
    round_time: datetime | None = None,
) -> History:
    """Warn where a row no longer matches what was issued from it, and follow a later time in it.

    New factors or rules don't count as a change. Where the row is gone, `round_time` is followed.
    """
    version = recorded.versions[-1]
    issued = version.issued
    if row is None:
        if not (version.withdrawn or problems.has_errors):  # else it may only be unreadable
            template = N_('"{id}" was issued, but its row is gone. It stands until it is withdrawn')
            problems.warning(Place(str(recorded.events[-1].path)), template, id=issued.id)
        return with_postponement(recorded, round_time, last_build, row_changed=True)
    result, facts = row
    asked = result.release.publish_at
    found = [] if version.withdrawn else row_changes(issued, facts, archive_folder)
    figures = result_changes(issued, facts) if found or asked != version.due else []
    history = with_postponement(recorded, asked, last_build, row_changed=bool(found or figures))
    if found and result.release.draft and facts.inputs["row"].get("draft"):
        template = N_(
            '"{id}" was issued, so `draft` cannot hold it back. Undo that, or `withdraw` it'
        )
        problems.warning(result.place, template, id=result.id)
    elif found:
        _warn(result, found + figures, problems)
    elif version.withdrawn or not _query_time(recorded, history, result, last_build, problems):
        problems.dismiss_warnings(result.place)  # they were weighed when it was issued
    return history


def _query_time(
    recorded: History, history: History, result: Result, last_build: LastBuild, problems: Problems
) -> bool:
    """Warn of a time in the row that is not simply followed, while that still matters."""
    version, asked = history.versions[-1], result.release.publish_at
    if not any(time and time > history.now for time in (asked, version.due)):
        return False
    due, wanted = (_shown(t and t.isoformat(timespec="minutes")) for t in (version.due, asked))
    name = _round_that_times(result)
    if history.put_off_to and history.put_off_to != asked:
        template = N_(
            'an earlier build found "{id}" put off to {time}, so it still waits. '
            "Put that time back in the row; or if it was a mistake, delete {notes}"
        )
        notes = last_build.put_off_to(version)[1]
        problems.warning(result.place, template, id=result.id, time=due, notes=notes)
    elif history.put_off_to and not is_embargoed(recorded):
        template = _HELD_BY_ROUND if name else _HELD_BY_ROW
        problems.warning(result.place, template, id=result.id, time=due, name=name)
    elif asked != version.due and asked not in history.times:
        too_late = version.public and asked and asked > history.now
        template = (
            _KEPT_AGAINST_ROW
            if not name
            else _OUT_BEFORE_ROUND
            if too_late
            else _KEPT_AGAINST_ROUND
        )
        values = {"id": result.id, "time": due, "wanted": wanted, "name": name}
        problems.warning(result.place, template, TIME_DIFFERS, **values)
    else:
        return False
    return True


def _round_that_times(result: Result) -> str | None:
    """Name the round that a result's time comes from, if it does not come from its own row."""
    if isinstance(result, Product) and result.release.publish_at != result.row.publish_at:
        return str(result.row.round)
    return None


def _warn(result: AnyProduct, differences: list[str], problems: Problems) -> None:
    problems.warning(
        result.place,
        '"{id}" differs from what was issued, which still stands: {differences}. '
        "Undo the change, or run `issue --revise`",
        ROW_DIFFERS,
        id=result.id,
        differences=worded(differences, type(result.row)),
    )


def _shown(value: object) -> object:
    if isinstance(value, str) and _UNROUNDED.fullmatch(value):
        return fixed(Decimal(value), 3)
    return "—" if value is None else value


def _changed(was: Any, now: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Find the members that differ. Those only in `now` may be a later release's, and pass."""
    if isinstance(was, Mapping) and isinstance(now, Mapping):
        for name, value in was.items():
            yield from _changed(value, now.get(name), f"{path}.{name}" if path else name)
    elif was != now:
        yield path, was, now
