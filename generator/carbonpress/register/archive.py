"""archive/: the issued reports, their inputs, and a copy of every event. It is confidential.

The register's own hashes cannot show that its last event has gone.
"""

import json
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from carbonpress.core.files import Content, content_in, entries_of, keep_out_of_git, write_file
from carbonpress.core.grouping import first_few, grouped
from carbonpress.core.problems import N_, Phrase, Place, Problems, os_reason, phrase
from carbonpress.core.slugs import slug
from carbonpress.register.events import ARCHIVED, Event, digest_of, sha256
from carbonpress.register.history import History, Version
from carbonpress.register.old_formats import unmatched_receipts
from carbonpress.register.store import Key, files_of, read_event, stem_of

INPUTS = "inputs.json"
SOURCES = "sources"  # the files that the row named, as they lay in content/
FOR_MAKER = "reports"  # as they are to lie in reports/


def folder_of(archive: Path, event: Event) -> Path:
    """Name an event's folder by its documents' hashes, so that a failed run blocks no other."""
    name = f"{event.sequence}-{digest_of(event.documents)[:12]}"
    return result_folder(archive, *event.key) / name


def result_folder(archive: Path, standard: str, identifier: str) -> Path:
    return archive / standard / slug(identifier)


def keep(archive: Path, event: Event, files: Mapping[str, bytes]) -> None:
    """Keep an event's private files. Do it first, so that no event names a missing report."""
    keep_out_of_git(archive)
    for name, data in files.items():
        path = folder_of(archive, event) / name
        path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, data, durably=True)


def kept_inputs(archive: Path, event: Event) -> dict[str, Any] | None:
    """Read an event's inputs, if they are the ones that it names."""
    inputs = _inputs_in(folder_of(archive, event) / INPUTS)
    return inputs if digest_of(inputs) == event.inputs_sha256 else None


def holds_other_inputs(archive: Path, event: Event) -> bool:
    """Say whether a first issue of this result was kept that is not the one in this event."""
    kept = result_folder(archive, *event.key).glob(f"1-*/{INPUTS}")
    found = filter(None, map(_inputs_in, kept))
    return any(digest_of(inputs) != event.inputs_sha256 for inputs in found)


def _inputs_in(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None


def makers_files(archive: Path, version: Version) -> dict[str, Path]:
    """Find a maker's files, by their paths in reports/. A sealed report replaces ours."""
    holders = (holder.event for name, holder in version.holders.items() if name in ARCHIVED)
    folders = (folder_of(archive, event) / FOR_MAKER for event in (version.issued, *holders))
    return {
        path.relative_to(folder).as_posix(): path
        for folder in folders
        for path in sorted(folder.rglob("[!.]*"))
        if path.is_file()
    }


def reports_among(files: Mapping[str, Path], version: Version) -> dict[str, str | None]:
    """Find the path of each report that the register names. None where it is not there."""
    wanted = {name: digest for name, digest in version.hashes.items() if name in ARCHIVED}
    pdfs = (name for name in files if name.endswith(".pdf"))
    paths = {sha256(files[name].read_bytes()): name for name in pdfs}
    return {name: paths.get(digest) for name, digest in wanted.items()}


def issued_files(archive: Path, versions: list[Version], problems: Problems) -> dict[str, Content]:
    """Give the makers' files as they were kept. A new rendering would not be the one issued."""
    files: dict[str, Content] = {}
    absent = []
    for version in versions:
        kept = makers_files(archive, version)
        files |= {name: path.read_bytes for name, path in kept.items()}
        if not all(reports_among(kept, version).values()):
            absent.append(version.issued.id)
    if absent:
        template = N_(
            "lacks the reports that were issued for {ids}. Name the archive with --archive, "
            "or restore it from a backup. A build with --public-only needs none"
        )
        problems.error(Place(str(archive)), template, ids=", ".join(first_few(absent)))
    return files


def report_last_copies(
    archive: Path, register: Mapping[Key, History], reports: Path, problems: Problems
) -> None:
    """A build drops a superseded or withdrawn report from reports/, trusting the archive."""
    template = N_(
        "is the last copy of a report that was issued, and a build would delete it. "
        "Restore the archive from a backup, or move this file to a safe place"
    )
    by_slug = grouped(reports.glob("*.pdf"), lambda file: file.name.partition(".")[0].lower())
    for (_, identifier), history in register.items():
        delivered = {file.name: file for file in by_slug.get(slug(identifier), ())}
        for version in history.versions if history.last.withdrawn else history.versions[:-1]:
            for kind, name in reports_among(delivered, version).items():
                if name and not reports_among(makers_files(archive, version), version)[kind]:
                    problems.error(Place(str(delivered[name])), template)


_COPIES = "register"
_COPY_IT_BACK = N_(
    'the register has lost this event of "{id}". Copy its folder into content/register; '
    "or if the event was dropped on purpose, delete this file"
)
RESTORE_LOST_EVENT = N_(
    "the register has lost an event that this file knows of. Restore content/register from git; "
    "or if the event was dropped on purpose, delete this file"
)


class Loss(NamedTuple):
    place: Place  # of the file that shows it
    message: Phrase
    key: Key | None  # of its result, if that is known. The id may be only its slug
    event: Event | None = None  # where there is a copy of it

    def is_of(self, key: Key) -> bool:
        return self.key is not None and stem_of(*self.key) == stem_of(*key)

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
    events = [stored for history in register.values() for stored in history.events]
    hashes = {stored.sha256 for stored in events}
    names = {stored.path.parts[-2:] for stored in events}
    losses = []
    if register:  # before the first issue, an archive on a share is rightly empty
        content_in(archive, problems)
    for path in files_of(entries_of(archive / _COPIES, problems), problems, may_be_empty=True):
        is_new = path.suffix == ".json" and path.parts[-2:] not in names
        if is_new and (copy := read_event(path, problems)) and copy.sha256 not in hashes:
            event, message = copy.event, phrase(_COPY_IT_BACK, id=copy.event.id)
            losses.append(Loss(Place(str(path)), message, event.key, event))
    known = [*(stored.event for stored in events), *(loss.event for loss in losses if loss.event)]
    with_folders = ((result_folder(archive, *event.key), event) for event in known)
    for path in unmatched_receipts(archive, with_folders, problems):
        key = path.parent.parent.name, path.parent.name
        losses.append(Loss(Place(str(path)), phrase(RESTORE_LOST_EVENT), key))
    return losses
