"""Issued results held against their rows as they are now."""

import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from carbonpress.core.decimals import fixed
from carbonpress.core.problems import Place, Problems
from carbonpress.register import archive
from carbonpress.register.events import Event, digest_of
from carbonpress.register.history import History
from carbonpress.standards.issuing import Facts
from carbonpress.standards.protocol import Result

_MOST_DIFFERENCES_TOLD = 8
_UNROUNDED = re.compile(r"-?\d+\.\d{7,}")  # as a snapshot keeps an item's score


def row_changes(event: Event, facts: Facts, archive_folder: Path) -> list[str]:
    """Inputs may be confidential, so they are only named; and that takes the archive."""
    found = []
    if facts.pinned and facts.edition != event.edition:
        found.append(f"edition: {event.edition} → {facts.edition}")
    if digest_of(facts.inputs) != event.inputs_sha256:
        was = archive.kept_inputs(archive_folder, event)
        both_ways = [*_changed(was, facts.inputs), *_changed(facts.inputs, was)] if was else []
        found += list(dict.fromkeys(path for path, _, _ in both_ways)) or ["inputs"]
    return found


def result_changes(event: Event, facts: Facts) -> list[str]:
    frozen = {k: value for k, value in event.snapshot.items() if k not in facts.not_compared}
    return [
        path if isinstance(was, list | dict) else f"{path}: {_shown(was)} → {_shown(now)}"
        for path, was, now in _changed(frozen, facts.snapshot)
        if was is None or was not in (event.number, event.report_no)  # a revision's are ours
    ]


def check_drift(
    history: History,
    row: tuple[Result, Facts] | None,
    archive_folder: Path,
    now: datetime,
    problems: Problems,
) -> datetime | None:
    """New factors and rules are no change to a row. Returns the time that it is put off to."""
    version = history.versions[-1]
    if row is None:
        if not (version.withdrawn or problems.errors_raised):  # else it may only be unreadable
            template = '"{id}" was issued, but its row is gone. It stays published until withdrawn'
            problems.warning(Place(str(history.events[-1].path)), template, id=version.issued.id)
        return None
    issued, (result, facts) = version.issued, row
    found = [] if version.withdrawn else row_changes(issued, facts, archive_folder)
    # A changed row's time is its revision's, and must not hide what stands.
    put_off_to = None if found else _postponement(issued, result)
    if found and result.release.draft:
        template = '"{id}" was issued, so `draft` cannot hold it back. Undo that, or `withdraw` it'
        problems.warning(result.place, template, id=result.id)
    elif found:
        _warn(result, found + result_changes(issued, facts), problems)
    elif not (put_off_to or version.withdrawn) and (moved := _moved_time(issued, result, now)):
        _warn(result, [moved], problems)
    else:
        problems.dismiss_warnings(result.place)  # they were weighed when it was issued
    return put_off_to


def _postponement(event: Event, result: Result) -> datetime | None:
    """An embargo may be put off in the row. A result issued without one may have been seen."""
    frozen, asked = event.publish_at, result.release.publish_at
    return asked if frozen and asked and event.at < frozen < asked else None


def _moved_time(event: Event, result: Result, now: datetime) -> str | None:
    """Any other change of time is not followed, which matters while either time is ahead."""
    times = (event.publish_at, result.release.publish_at)
    if times[0] == times[1] or not any(time and time > now for time in times):
        return None
    was, asked = (_shown(time and time.isoformat(timespec="minutes")) for time in times)
    return f"publish_at: {was} → {asked}"


def _warn(result: Result, differences: list[str], problems: Problems) -> None:
    told, untold = differences[:_MOST_DIFFERENCES_TOLD], differences[_MOST_DIFFERENCES_TOLD:]
    problems.warning(
        result.place,
        '"{id}" differs from what was issued, which stays published: {differences}. '
        "Undo the change, or run `issue --revise`",
        id=result.id,
        differences="; ".join([*told, "…"] if untold else told),
    )


def _shown(value: object) -> object:
    if isinstance(value, str) and _UNROUNDED.fullmatch(value):
        return fixed(Decimal(value), 3)
    return "—" if value is None else value


def _changed(was: Any, now: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Members that only `now` has are passed over: a later release may add some."""
    if isinstance(was, Mapping) and isinstance(now, Mapping):
        for name, value in was.items():
            yield from _changed(value, now.get(name), f"{path}.{name}" if path else name)
    elif was != now:
        yield path, was, now
