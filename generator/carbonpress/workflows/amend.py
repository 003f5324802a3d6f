"""`postpone`, `keep`, `withdraw` and `seal`: later events in the life of an issued result."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import beijing_minute, latest
from carbonpress.core.slugs import slug
from carbonpress.intake.folders import check_unchanged
from carbonpress.intake.project import settings_path
from carbonpress.intake.values import typed_line
from carbonpress.portal.articles import round_address
from carbonpress.publishing.pdf.reading import NotAPdfError, appearance_of, contents_of
from carbonpress.register import archive, store
from carbonpress.register.events import PUBLIC_DOCUMENTS, ROUND, Event, sha256
from carbonpress.register.history import History
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.known_results import ProblemsByResult
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import held_back, is_kept, stops_in
from carbonpress.workflows.documents.signing import fault_in_seal
from carbonpress.workflows.leaks.checks import check_for_register


class _Original(NamedTuple):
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
        with self._catalogue() as catalogue:
            history = self._standing(wanted, catalogue)
            version, place = history.versions[-1], Place(str(history.events[-1].path))
            if time <= (earliest := max(self.now, version.due or self.now)):
                template = N_(
                    "expected a time after {time}. To bring a result forward, "
                    "give its row the new publish_at and revise it"
                )
                self.problems.refuse(place, template, time=earliest.isoformat(timespec="minutes"))
            self._append([self._put_off(history, time, catalogue)], catalogue)
            self._warn_if_round_is_empty(history, time, catalogue)
        return version.issued

    def postpone_round(self, name: str, time: datetime) -> list[Event]:
        """Record a later time for a round and its issued results, and return those as issued."""
        with self._catalogue(needs_register=False) as catalogue:
            address, place = round_address(name), Place(str(self.content / "rounds"))
            if (release := catalogue.rounds.get(address)) is None:
                template = N_('the round "{name}" is missing or cannot be read')
                self.problems.refuse(place, template, name=name)
            # The round's file may have the new time already, so the same time is allowed.
            if time <= self.now or time < (release.publish_at or time):
                earliest = beijing_minute(latest(self.now, release.publish_at) or self.now)
                self.problems.refuse(place, "expected a time after {time}", time=earliest)
            members = {"put_off_to": time, "at": self.now.replace(microsecond=0)}
            if earlier := catalogue.put_off_rounds.get((ROUND, slug(name))):
                event = earlier.next_event("postponed", **members)
            else:
                whose = {"kind": "postponed", "standard": ROUND, "id": slug(name), "sequence": 1}
                event = Event.model_validate(whose | members)
            held = [
                history
                for history in _issued_in(address, catalogue)
                if (history.versions[-1].due or self.now) < time
            ]
            events = [event, *(self._put_off(history, time, catalogue) for history in held)]
            self._append(events, catalogue)
        return [history.versions[-1].issued for history in held]

    def keep(self, ids: Sequence[str]) -> list[Event]:
        """Let results stand as issued, and return those issues. With no ids, all that need it."""
        faults = Problems()
        with self._catalogue(faults=faults) as catalogue:
            known = ProblemsByResult(catalogue, faults)
            faulty = {result.id for result in known if result.is_faulty}
            for name in ids:
                history = self._standing(name, catalogue)
                place = Place(str(history.events[-1].path))
                if not history.versions[-1].public:
                    template = N_(
                        '"{id}" still waits, so it cannot be kept. '
                        "Revise it, put it off, withdraw it, or undo the change"
                    )
                    self.problems.error(place, template, id=name)
                elif name in faulty:
                    template = N_('the row of "{id}" has errors. Mend what `check` reports first')
                    self.problems.error(place, template, id=name)
            stopped = {stop.key for stop in stops_in(catalogue) if stop.kind in ("row", "time")}
            kept = {
                key: history
                for key, history in catalogue.register.items()
                if key in stopped or (key[1] in ids and key not in catalogue.rows)
                if history.versions[-1].public and (key[1] in ids or not ids)
            }
            events = []
            for key, history in kept.items():
                despite = sorted(held_back(history, catalogue.rows.get(key)))
                events.append(history.next_event("kept", despite=despite))
            self._append(events, catalogue)
        return [history.versions[-1].issued for history in kept.values()]

    def withdraw(self, wanted: str, reason: str, site: str | None = None) -> Event:
        """Withdraw a result, and return its last version's event. Its row need not be there."""
        reason = typed_line(phrase("the reason"), reason)
        with self._catalogue(site) as catalogue:
            history = self._standing(wanted, catalogue)
            was_public = catalogue.site.came_out(history)
            # The reason is shown with the version that the public has, not with one that waits.
            shown = (history.answered or history.versions)[-1].issued
            files = {} if shown.private else {f"{wanted}.reason": reason.encode()}
            check_for_register([(shown, files)], catalogue, self.problems)
            event = history.next_event("withdrawn", reason=reason, was_public=was_public)
            self._append([event], catalogue)
        issued = history.versions[-1].issued
        if was_public is False:
            template = N_("the site does not show {number}, so it counts as never published")
            self.problems.warning(Place(site or ""), template, number=issued.number)
        return issued

    def seal(self, file: Path) -> Event:
        """Keep a copy that an outside service has sealed in place of ours, and return the event."""
        sealed, place = file.read_bytes(), Place(str(file))
        if fault := fault_in_seal(sealed):
            self.problems.refuse(place, fault)
        with self._catalogue() as catalogue:
            kept = _original_of(sealed, list(catalogue.register.values()), self.archive)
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
            self._append([event], catalogue, {kept.name: sealed})
        return event

    @contextmanager
    def _catalogue(
        self,
        site: str | None = None,
        faults: Problems | None = None,
        *,
        needs_register: bool = True,
    ) -> Iterator[Catalogue]:
        """Read everything under the lock. Only a fault in the register or the archive stops it."""
        register, faults = self.content / "register", faults or Problems()
        if needs_register and not os.path.lexists(register):
            self.problems.refuse(Place(str(self.content)), "nothing has been issued here")
        settings_path(self.content)
        published = PublishedSite(self.content, site)
        published.check_is_there()
        with store.writing(self.content, self.problems):
            self._check_stamp()
            catalogue = read_catalogue(self.content, self.now, faults, self.archive, published)
            for fault in catalogue.register_errors(faults):
                self.problems.error(fault.place, fault.message)
            self.problems.stop_on_errors()
            yield catalogue

    def _check_stamp(self) -> None:
        if self.stamp:
            check_unchanged(self.content, self.stamp)

    def _standing(self, wanted: str, catalogue: Catalogue) -> History:
        named = (history for (_, name), history in catalogue.register.items() if name == wanted)
        history = next(named, None)
        if history is None or history.versions[-1].withdrawn:
            template = N_('"{id}" has not been issued, or has already been withdrawn')
            self.problems.refuse(Place(str(self.content / "register")), template, id=wanted)
        return history

    def _put_off(self, history: History, time: datetime, catalogue: Catalogue) -> Event:
        version = history.versions[-1]
        if version.public:
            template = N_(
                "{number} may have been published already; the next build takes it off. "
                "If it is revised or withdrawn before its new time, it counts as never published"
            )
            place = Place(str(history.events[-1].path))
            self.problems.warning(place, template, number=version.issued.number)
        was_public = (version.public and catalogue.site.shows(version)) or None
        return history.next_event("postponed", put_off_to=time, was_public=was_public)

    def _warn_if_round_is_empty(
        self, history: History, time: datetime, catalogue: Catalogue
    ) -> None:
        name = catalogue.round_of(history)
        address, round_time = round_address(name or ""), catalogue.time_of_round(name)
        if round_time is None or round_time >= time:
            return
        others = (other for other in _issued_in(address, catalogue) if other is not history)
        times = [other.versions[-1].due for other in others]
        times += [
            row.release.publish_at
            for key, row in catalogue.rows.items()
            if key not in catalogue.register and round_address(row.row.round or "") == address
        ]
        if all(moment and moment > round_time for moment in times):
            template = N_(
                'the round "{name}" now has no result at its time, but its article still comes '
                "out then. To put that off too, run `postpone --round {name} --to {time}`"
            )
            to = beijing_minute(time).replace(" ", "T")
            self.problems.warning(Place(str(self.content / "rounds")), template, name=name, time=to)

    def _append(
        self, events: Sequence[Event], catalogue: Catalogue, documents: Mapping[str, bytes] = {}
    ) -> None:
        """Write the events, unless the clock is wrong or a history is not whole."""
        histories = catalogue.register | catalogue.put_off_rounds
        for key in ((event.standard, event.id) for event in events):
            if key in histories:
                histories[key].check_clock(self.problems)
            for loss in catalogue.losses_of(key):
                loss.report(self.problems)
        self.problems.stop_on_errors()
        self._check_stamp()
        if events:
            store.append(self.content, [(event, documents) for event in events])
            archive.keep_copies(self.content, self.archive, self.problems)


def _issued_in(address: str, catalogue: Catalogue) -> Iterator[History]:
    """Find the results whose last version is a round's, and is not withdrawn or kept.

    One that is public from before its row named the round is an earlier version, and stays up.
    """
    for key, history in catalogue.register.items():
        last, row = history.versions[-1], catalogue.rows.get(key)
        names = [catalogue.round_of(history), *([last.issued.round] if last.public else [])]
        is_in = all(round_address(name or "") == address for name in names)
        if is_in and not (last.withdrawn or is_kept(history, row)):
            yield history


def _original_of(sealed: bytes, histories: Sequence[History], folder: Path) -> _Original | None:
    try:
        theirs, appearance = contents_of(sealed), appearance_of(sealed)
    except NotAPdfError:
        return None
    for history in histories:
        version = history.versions[-1]
        numbers = filter(None, (version.issued.number, version.issued.report_no))
        if version.withdrawn or not any("".join(n.split()) in theirs.squeezed for n in numbers):
            continue
        for kept in _documents(history, folder):
            reads_the_same = contents_of(kept.pdf).says_the_same(theirs)
            if reads_the_same and appearance_of(kept.pdf) == appearance:
                return kept
    return None


def _documents(history: History, folder: Path) -> Iterator[_Original]:
    version = history.versions[-1]
    for name in version.holders.keys() & PUBLIC_DOCUMENTS:
        yield _Original(history, name, version.holders[name].document_path(name).read_bytes())
    files = archive.makers_files(folder, version)
    for name, path in archive.reports_among(files, version).items():
        if path:
            yield _Original(history, name, files[path].read_bytes(), path)
