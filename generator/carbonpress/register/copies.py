"""archive/register: a copy of every event, by which a register that has lost one is noticed.

The register's own hashes cannot show that its last event has gone.
"""

import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.folders import content_in, entries_of
from carbonpress.core.phrases import N_, Phrase, os_reason, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.register.archive import shelf_of
from carbonpress.register.events import Event
from carbonpress.register.history import History
from carbonpress.register.store import Key, files_of, read_event

_COPIES = "register"
_COPY_IT_BACK = N_(
    'the register has lost this event of "{id}". Copy its folder into content/register; '
    "or if the event was dropped on purpose, delete this file"
)
_RESTORE_IT = N_(
    'the register has lost this event of "{id}". Restore content/register from git; '
    "or if the event was dropped on purpose, delete this file"
)


class Loss(NamedTuple):
    place: Place  # of the file that shows it
    message: Phrase
    shelf: Path | None  # the archive's folder for that result, if it is known whose it is
    event: Event | None = None  # where there is a copy of it

    def report(self, problems: Problems) -> None:
        problems.error(self.place, self.message)


def keep_copies(content: Path, archive: Path, problems: Problems) -> None:
    """Copy each of the register's folders that the archive lacks, if the archive is at hand."""
    copies, aside = archive / _COPIES, archive / _COPIES / ".new"
    try:
        for folder in (content / "register").glob("[!.]*") if archive.is_dir() else ():
            if folder.is_dir() and not (copies / folder.name).exists():
                shutil.rmtree(aside, ignore_errors=True)
                shutil.copytree(folder, aside)
                aside.rename(copies / folder.name)
    except OSError as error:  # the event stands, and the next write copies it
        template = N_("could not take a copy of the register: {reason}")
        problems.warning(Place(str(copies)), template, reason=os_reason(error))


def lost_events(archive: Path, register: Mapping[Key, History], problems: Problems) -> list[Loss]:
    """Find the events that the archive knows of and the register lacks."""
    stored = [each for history in register.values() for each in history.events]
    hashes, names = {each.sha256 for each in stored}, {each.path.parts[-2:] for each in stored}
    losses = []
    if register:  # before the first issue, an archive on a share is rightly empty
        content_in(archive, problems)
    for path in files_of(entries_of(archive / _COPIES, problems), problems, may_be_empty=True):
        is_new = path.suffix == ".json" and path.parts[-2:] not in names
        if is_new and (copy := read_event(path, problems)) and copy.sha256 not in hashes:
            event, message = copy.event, phrase(_COPY_IT_BACK, id=copy.event.id)
            shelf = shelf_of(archive, event.standard, event.id)
            losses.append(Loss(Place(str(path)), message, shelf, event))
    known = (*(each.event for each in stored), *(each.event for each in losses if each.event))
    matched = {
        shelf_of(archive, e.standard, e.id) / f"{e.sequence}-{e.kind}.receipt" for e in known
    }
    for path in (each for each in _receipts(archive, problems) if each not in matched):
        message = phrase(_RESTORE_IT, id=path.parent.name)
        losses.append(Loss(Place(str(path)), message, path.parent))
    return losses


def _receipts(archive: Path, problems: Problems) -> Iterator[Path]:
    """Find the empty files that an older archive has for events, in place of copies."""
    for standard in ("cahi", "tyre", "green-design"):
        for shelf in filter(Path.is_dir, entries_of(archive / standard, problems)):
            yield from (each for each in entries_of(shelf, problems) if each.suffix == ".receipt")
