"""Issued results held against their rows as they are now."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from carbonpress.core.problems import Place, Problems
from carbonpress.register import archive
from carbonpress.register.events import Event, digest_of
from carbonpress.register.history import History
from carbonpress.standards.issuing import Facts
from carbonpress.standards.protocol import Result

_MOST_DIFFERENCES_TOLD = 8
# A revision's number is ours, and the wording of a reading is not the result.
_NOT_COMPARED = ("certificate_no", "readings", "traces")


def differences(event: Event, facts: Facts, archive_folder: Path) -> list[str]:
    """Public values are shown. Confidential ones are only named, if the archive is here."""
    frozen = {name: value for name, value in event.snapshot.items() if name not in _NOT_COMPARED}
    found = [f"{path}: {was} → {now}" for path, was, now in _changed(frozen, facts.snapshot)]
    if digest_of(facts.inputs) != event.inputs_sha256:
        kept = archive.kept(archive_folder, event, archive.INPUTS)
        before = json.loads(kept) if kept else None
        both_ways = (
            [*_changed(before, facts.inputs), *_changed(facts.inputs, before)] if before else []
        )
        found += list(dict.fromkeys(path for path, _, _ in both_ways)) or ["its inputs"]
    return found


def check_drift(
    history: History,
    result: Result | None,
    facts: Facts | None,
    archive_folder: Path,
    problems: Problems,
) -> bool:
    """Whether the row is as it was issued."""
    version = history.versions[-1]
    if version.withdrawn:
        if result:
            problems.dismiss_warnings(result.place)
        return False
    if result is None or facts is None:
        if not problems.errors_raised:  # else its row may only be unreadable
            template = '"{id}" was issued, but its row is gone. It stays published until withdrawn'
            problems.warning(Place(str(history.events[-1].path)), template, id=version.issued.id)
        return False
    found = differences(version.issued, facts, archive_folder)
    if not found:
        problems.dismiss_warnings(result.place)  # they were weighed when it was issued
        return True
    problems.warning(
        result.place,
        '"{id}" differs from what was issued, which stays published: {differences}. '
        "Undo the change, or run `issue --revise`",
        id=result.id,
        differences="; ".join(found[:_MOST_DIFFERENCES_TOLD])
        + ("…" if found[_MOST_DIFFERENCES_TOLD:] else ""),
    )
    return False


def _changed(was: Any, now: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Members that only `now` has are passed over: a later release may add some."""
    if isinstance(was, Mapping) and isinstance(now, Mapping):
        for name, value in was.items():
            yield from _changed(value, now.get(name), f"{path}.{name}" if path else name)
    elif was != now:
        yield path, was, now
