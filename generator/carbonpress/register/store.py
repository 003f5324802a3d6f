"""content/register: a folder for each write, so that it is one rename and merges never clash."""

import json
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from operator import attrgetter
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from carbonpress.core.files import content_in, entries_of, report_unreadable, write_file
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Place, Problems
from carbonpress.core.release import beijing_day
from carbonpress.core.slugs import slug
from carbonpress.register.events import FORMAT, PUBLIC_DOCUMENTS, Event, digest_of, sha256, written
from carbonpress.register.history import History, StoredEvent
from carbonpress.register.old_formats import upgraded_event

M = TypeVar("M", bound=BaseModel)

DAMAGED = N_("has been changed or removed since it was recorded; restore it from git")
TOO_NEW = N_("was written by a later carbonpress; upgrade to read it")
NUMBER_TAKEN = N_('the number "{number}" was also issued in {other}')
Key = tuple[str, str]  # a standard and an id
# The register carries its own, so that it is safe in a project that `init` did not make.
_GIT_FILES = {
    ".gitattributes": b"*.json text eol=lf\n*.pdf binary\n",
    ".gitignore": b".lock\n.new/\n",
}


def read_register(content: Path, now: datetime, problems: Problems) -> dict[Key, History]:
    paths = files_of(content_in(content / "register", problems), problems)
    events: dict[str, StoredEvent] = {}  # by hash, for a folder may have been copied
    for path in paths:
        if path.suffix == ".json":
            if stored := read_event(path, problems):
                events.setdefault(stored.sha256, stored)
        elif not (event_file := path.with_suffix("").with_suffix(".json")).exists():
            problems.error(Place(str(event_file)), DAMAGED)
    found = grouped(events.values(), attrgetter("event.key"))
    for own in found.values():
        own.sort(key=lambda stored: stored.event.sequence)
    _check_numbers([stored for own in found.values() for stored in own], problems)
    return {key: History(own, now) for key, own in found.items() if _is_whole(own, problems)}


def files_of(
    entries: Iterable[Path], problems: Problems, depth: int = 0, *, may_be_empty: bool = False
) -> Iterator[Path]:
    """Find the events and documents among a register's entries. They lie one folder down."""
    for path in entries:
        if path.name.startswith("."):
            continue
        if depth == 1 and path.suffix in (".json", ".pdf"):
            yield path
        elif not path.is_file():
            own = problems.for_step()
            inside = entries_of(path, own)
            if not (inside or depth or may_be_empty or own.has_errors):
                template = N_("is empty. Restore its events from git, or else remove it")
                problems.error(Place(str(path)), template)
            yield from files_of(inside, problems, depth + 1)
        elif path.suffix == ".json":
            template = N_("is out of place; an event belongs in a folder directly in the register")
            problems.error(Place(str(path)), template)


def read_hashed(parse: Callable[[Any], M], path: Path, problems: Problems) -> tuple[M, str] | None:
    """Read what `written` wrote, with its hash."""
    try:
        body = json.loads(path.read_bytes())
        digest = body.pop("sha256", None)
        if body["format"] <= FORMAT and digest != digest_of(body):
            raise ValueError(path)
        return parse(body), digest
    except OSError as error:
        report_unreadable(path, error, problems)
    except ValidationError:
        problems.error(Place(str(path)), TOO_NEW)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        problems.error(Place(str(path)), DAMAGED)
    return None


def read_event(path: Path, problems: Problems) -> StoredEvent | None:
    def parse(body: Any) -> Event:
        return Event.model_validate(upgraded_event(body) if body["format"] <= FORMAT else body)

    if (found := read_hashed(parse, path, problems)) is None:
        return None
    stored = StoredEvent(found[0], path, found[1])
    for name in stored.event.documents.keys() & PUBLIC_DOCUMENTS:
        file = stored.document_path(name)
        if not file.is_file() or sha256(file.read_bytes()) != stored.event.documents[name]:
            problems.error(Place(str(file)), DAMAGED)
    return stored


def _is_whole(events: list[StoredEvent], problems: Problems) -> bool:
    for before, stored in zip([None, *events], events, strict=False):
        if before and before.event.sequence == stored.event.sequence:
            template = N_(
                "{other} was written in parallel for the same result; remove one, and issue again"
            )
            problems.error(stored.place, template, other=before.path)
            return False
        if stored.event.follows != (before and before.sha256):
            template = N_("an earlier event of this result is missing; restore it from git")
            problems.error(stored.place, template)
            return False
    return True


def _check_numbers(events: list[StoredEvent], problems: Problems) -> None:
    first: dict[tuple[str, str], StoredEvent] = {}
    for stored in events:
        for name in ("number", "report_no"):
            number = getattr(stored.event, name)
            if number and first.setdefault((name, number), stored) is not stored:
                other = first[name, number].path
                problems.error(stored.place, NUMBER_TAKEN, number=number, other=other)


@contextmanager
def writing(content: Path, problems: Problems) -> Iterator[None]:
    """Lock the register from reading to writing, so that two runs never give one number."""
    from filelock import FileLock  # slow to import, and most commands only read

    folder = content / "register"
    content_in(folder, problems)  # before our own files make an unmounted share look like one
    problems.stop_on_errors()
    folder.mkdir(exist_ok=True)
    with FileLock(folder / ".lock"):
        add_missing(folder, _GIT_FILES)
        yield


def add_missing(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        if not (folder / name).exists():
            write_file(folder / name, data, durably=True)


def stem_of(standard: str, identifier: str) -> str:
    """Give the start of the names of a result's files."""
    return f"{standard}.{slug(identifier)}"


def append(content: Path, entries: Sequence[tuple[Event, Mapping[str, bytes]]]) -> None:
    """Write each event with its documents, of which only the public ones are kept."""
    folder, files = content / "register", {}
    for event, documents in entries:
        stem = stem_of(*event.key)
        files[f"{stem}.json"] = written(event)
        files |= {f"{stem}.{n}.pdf": documents[n] for n in PUBLIC_DOCUMENTS if n in documents}
    first, digest = entries[0][0], sha256(b"".join(written(event) for event, _ in entries))[:12]
    add_folder(folder / f"{beijing_day(first.at)}-{first.kind}-{digest}", files)


def add_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write a folder aside, then rename it into place, so that it is there whole or not at all."""
    aside = folder.with_name(".new")
    shutil.rmtree(aside, ignore_errors=True)
    aside.mkdir()
    for name, data in files.items():
        write_file(aside / name, data, durably=True)
    aside.rename(folder)
