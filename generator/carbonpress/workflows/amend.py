"""`postpone`, `withdraw` and `seal`: later events in the life of an issued result."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.stamps import check_unchanged
from carbonpress.intake.typed import typed_line
from carbonpress.publishing.pdf.reading import NotAPdfError, appearance_of, contents_of
from carbonpress.register import archive, store
from carbonpress.register.copies import keep_copies, lost_events
from carbonpress.register.events import PUBLIC_DOCUMENTS, Event, sha256
from carbonpress.register.history import History
from carbonpress.register.store import Key
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.content.embargoes import check_clock, is_embargoed, was_public
from carbonpress.workflows.content.last_build import LastBuild
from carbonpress.workflows.documents.signing import fault_in_seal
from carbonpress.workflows.leaks.checks import check_for_register

_Register = Mapping[Key, History]


class _Kept(NamedTuple):
    history: History
    name: str
    pdf: bytes
    path_in_reports: str | None = None


@dataclass(frozen=True)
class Amender:
    """Adds an event to the history of a result that has been issued."""

    content: Path
    archive: Path
    now: datetime
    problems: Problems
    stamp: str | None = None  # of the content as the person saw it

    def postpone(self, wanted: str, time: datetime) -> Event:
        """Record a later time for a result's last version, and return that version's event."""
        with self._register() as register:
            history = self._standing(wanted, register)
            version, place = history.versions[-1], Place(str(history.events[-1].path))
            if time <= (floor := max(self.now, version.due or self.now)):
                template = N_(
                    "expected a time after {time}. To bring a result forward, "
                    "give its row the new publish_at and revise it"
                )
                self.problems.refuse(place, template, time=floor.isoformat(timespec="minutes"))
            if version.public:
                template = N_(
                    "{number} may have been published already; the next build takes it off"
                )
                self.problems.warning(place, template, number=version.issued.number)
            self._append(history.next_event("postponed", put_off_to=time), {}, register)
        return version.issued

    def withdraw(self, wanted: str, reason: str, site: str | None = None) -> Event:
        """Withdraw a result, and return its last version's event. Its row need not be there."""
        reason = typed_line(phrase("the reason"), reason)
        with self._register() as register:
            first = self._standing(wanted, register).events[0].event
            # Most faults in the rows must not hold a withdrawal up.
            faults, last_build = Problems(), LastBuild(self.content, site)
            catalogue = read_catalogue(self.content, self.now, faults, self.archive, last_build)
            history = catalogue.register[first.standard, wanted]
            version = history.versions[-1]
            row = catalogue.rows.get((first.standard, wanted))
            has_time = row and not row.row.round  # else the fault may be in its round's file
            may_be_put_off = (
                not has_time and faults.count("error") and version.public and is_embargoed(history)
            )
            if may_be_put_off and not last_build.has_published(version, self.now):
                template = N_(
                    'the row of "{id}" may have put it off, but cannot be read. '
                    "Mend what `check` reports, or name the published site with --site"
                )
                self.problems.refuse(Place(str(self.content)), template, id=wanted)
            # The reason is shown with the version that the public has, not with one that waits.
            shown = (history.public or history.versions)[-1].issued
            files = {f"{wanted}.reason": reason.encode()}
            check_for_register([(shown, files)], catalogue, self.problems)
            event = history.next_event(
                "withdrawn",
                reason=reason,
                put_off_to=version.due,
                was_public=was_public(history, last_build),
            )
            self._append(event, {}, register)
        return version.issued

    def seal(self, file: Path) -> Event:
        """Keep a copy that an outside service has sealed in place of ours, and return the event."""
        sealed, place = file.read_bytes(), Place(str(file))
        if fault := fault_in_seal(sealed):
            self.problems.refuse(place, fault)
        with self._register() as register:
            kept = _original_of(sealed, list(register.values()), self.archive)
            if kept is None:
                template = N_(
                    "is not a copy of a current document in the register or the archive. "
                    "A seal may add a signature and its stamp, and nothing else"
                )
                self.problems.refuse(place, template)
            if kept.pdf == sealed or sha256(sealed) in kept.history.versions[-1].unsealed:
                self.problems.refuse(place, "has been kept already")
            event = kept.history.next_event("sealed", documents={kept.name: sha256(sealed)})
            if kept.path_in_reports:
                path = f"{archive.FOR_MAKER}/{kept.path_in_reports}"
                archive.keep(self.archive, event, {path: sealed})
            self._append(event, {kept.name: sealed}, register)
        return event

    @contextmanager
    def _register(self) -> Iterator[_Register]:
        if not os.path.lexists(self.content / "register"):
            self.problems.refuse(Place(str(self.content)), "nothing has been issued here")
        with store.writing(self.content, self.problems):
            self._check_stamp()
            register = store.read_register(self.content, self.now, self.problems)
            self.problems.stop_on_errors()
            yield register

    def _check_stamp(self) -> None:
        if self.stamp:
            check_unchanged(self.content, self.stamp)

    def _standing(self, wanted: str, register: _Register) -> History:
        history = next((each for (_, name), each in register.items() if name == wanted), None)
        if history is None or history.versions[-1].withdrawn:
            template = N_('"{id}" has not been issued, or has already been withdrawn')
            self.problems.refuse(Place(str(self.content / "register")), template, id=wanted)
        return history

    def _append(self, event: Event, documents: Mapping[str, bytes], register: _Register) -> None:
        """Write one event, unless the clock is wrong or the result's history is not whole."""
        check_clock(register[event.standard, event.id], self.problems)
        shelf = archive.shelf_of(self.archive, event.standard, event.id)
        for loss in lost_events(self.archive, register, self.problems):
            if loss.shelf == shelf:
                loss.report(self.problems)
        self.problems.stop_on_errors()
        self._check_stamp()
        store.append(self.content, [(event, documents)])
        keep_copies(self.content, self.archive, self.problems)


def _original_of(sealed: bytes, histories: Sequence[History], archive_folder: Path) -> _Kept | None:
    try:
        theirs, appearance = contents_of(sealed), appearance_of(sealed)
    except NotAPdfError:
        return None
    for history in histories:
        version = history.versions[-1]
        numbers = filter(None, (version.issued.number, version.issued.report_no))
        if version.withdrawn or not any("".join(n.split()) in theirs.squeezed for n in numbers):
            continue
        for kept in _documents(history, archive_folder):
            reads_the_same = contents_of(kept.pdf).says_the_same(theirs)
            if reads_the_same and appearance_of(kept.pdf) == appearance:
                return kept
    return None


def _documents(history: History, archive_folder: Path) -> Iterator[_Kept]:
    version = history.versions[-1]
    for name in version.holders.keys() & PUBLIC_DOCUMENTS:
        yield _Kept(history, name, version.holders[name].document_path(name).read_bytes())
    files = archive.makers_files(archive_folder, version)
    for name, path in archive.reports_among(files, version).items():
        if path:
            yield _Kept(history, name, files[path].read_bytes(), path)
