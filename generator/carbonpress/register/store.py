"""content/register: a folder for each write, so that it is one rename and merges never clash."""

import json
import shutil
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from carbonpress.core.files import write_durably
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import BEIJING
from carbonpress.core.slugs import slug
from carbonpress.register.events import FORMAT, PUBLIC_DOCUMENTS, Event, digest_of, sha256, written
from carbonpress.register.history import History, Stored

Key = tuple[str, str]  # a standard and an id
_GIT_FILES = {
    ".gitattributes": b"*.json text eol=lf\n*.pdf binary\n",
    ".gitignore": b".lock\n.new/\n",
}


def read_register(content: Path, problems: Problems) -> dict[Key, History]:
    found: dict[Key, list[Stored]] = defaultdict(list)
    for path in sorted((content / "register").glob("[!.]*/[!.]*.json")):
        if stored := _read(path, problems):
            found[stored.event.standard, stored.event.id].append(stored)
    for events in found.values():
        events.sort(key=lambda stored: stored.event.sequence)
    _check_numbers([stored for events in found.values() for stored in events], problems)
    return {key: History(events) for key, events in found.items() if _is_whole(events, problems)}


def _read(path: Path, problems: Problems) -> Stored | None:
    try:
        body = json.loads(path.read_bytes())
        if body["format"] > FORMAT:
            problems.error(
                Place(str(path)), "was written by a later carbonpress; upgrade to read it"
            )
            return None
        if body.pop("sha256") != digest_of(body):
            raise ValueError(path)
        stored = Stored(Event.model_validate(body), path)
    except (ValueError, KeyError, TypeError, RecursionError):
        problems.error(
            Place(str(path)), "has been changed since it was issued; restore it from git"
        )
        return None
    for name, expected in stored.event.documents.items():
        file = stored.document_path(name)
        if name in PUBLIC_DOCUMENTS and not (
            file.is_file() and sha256(file.read_bytes()) == expected
        ):
            problems.error(
                Place(str(file)), "has been changed since it was issued; restore it from git"
            )
    return stored


def _is_whole(events: list[Stored], problems: Problems) -> bool:
    for expected, stored in enumerate(events, start=1):
        place = Place(str(stored.path))
        if stored.event.sequence < expected:
            template = (
                "{other} was written in parallel for the same result; remove one, and issue again"
            )
            problems.error(place, template, other=events[expected - 2].path)
            return False
        if stored.event.sequence > expected:
            problems.error(place, "an earlier event of this result is missing; restore it from git")
            return False
    return True


def _check_numbers(events: list[Stored], problems: Problems) -> None:
    first: dict[tuple[str, str], Stored] = {}
    for stored in events:
        for name in ("number", "report_no"):
            number = getattr(stored.event, name)
            if number and first.setdefault((name, number), stored) is not stored:
                template = 'the number "{number}" was also issued in {other}'
                problems.error(
                    Place(str(stored.path)), template, number=number, other=first[name, number].path
                )


@contextmanager
def writing(content: Path) -> Iterator[None]:
    """Held from reading the register to writing it, so that two runs never give one number."""
    folder = content / "register"
    folder.mkdir(exist_ok=True)
    with FileLock(folder / ".lock"):
        yield


def append(content: Path, entries: Sequence[tuple[Event, Mapping[str, bytes]]]) -> None:
    """Each event with its documents, of which only the public ones are kept."""
    folder, files = content / "register", {}
    for event, documents in entries:
        files[f"{slug(event.id)}.json"] = written(event)
        files |= {
            f"{slug(event.id)}.{n}.pdf": documents[n] for n in PUBLIC_DOCUMENTS if n in documents
        }
    for name, data in _GIT_FILES.items():
        if not (folder / name).exists():
            write_durably(folder / name, data)
    aside, first = folder / ".new", entries[0][0]
    shutil.rmtree(aside, ignore_errors=True)
    aside.mkdir()
    for name, data in files.items():
        write_durably(aside / name, data)
    digest = sha256(b"".join(files.values()))[:12]
    aside.rename(folder / f"{first.at.astimezone(BEIJING):%Y-%m-%d}-{first.kind}-{digest}")
