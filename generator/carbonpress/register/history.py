"""One result's events, and what the public may know of them at a given moment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta, timezone
from functools import cached_property
from itertools import pairwise, zip_longest
from pathlib import Path
from typing import Any, ClassVar, Literal

from carbonpress.core.problems import N_, Place, Problems
from carbonpress.core.release import LONG_AGO, SURELY_MISTYPED, beijing_day, latest
from carbonpress.register.events import Event

_LONGEST_COMMAND = timedelta(hours=1)

Status = Literal["current", "superseded", "withdrawn", "expired"]


@dataclass(frozen=True)
class StoredEvent:
    for_templates: ClassVar = ()  # its event may give a reason that the site withholds

    event: Event
    path: Path
    sha256: str

    @property
    def place(self) -> Place:
        return Place(str(self.path))

    def document_path(self, name: str) -> Path:
        return self.path.with_name(f"{self.path.stem}.{name}.pdf")


@dataclass
class Version:
    """One issue of a result, with what has happened to it since."""

    issued: Event
    holders: dict[str, StoredEvent]  # the event that holds each document's present bytes
    made: datetime  # when it was issued, even if its event's date is mistyped
    due: datetime | None  # the latest time that an event has set for it
    is_put_off: bool = False
    taken_off: str | None = None  # the hash of an event that put it off after its time had come
    first_seen: datetime | None = None  # where the site showed it before that event
    unsealed: dict[str, str] = field(default_factory=dict)  # hashes that a sealed copy replaced
    withdrawn: Event | None = None
    public: bool = False  # now, or at any time before
    # These two are set only in `History.answered`.
    successor: "Version | None" = None
    void_numbers: Sequence[str] = ()  # of the result's versions that were never public

    @property
    def day(self) -> date:
        return beijing_day(self.issued.at)

    @property
    def since(self) -> datetime:
        """When the public could first see it."""
        return max(self.made, self.due or self.made)

    @property
    def is_embargoed(self) -> bool:
        """Whether it was ever made to wait. If not, it may have been seen at once."""
        return self.since > self.made

    @property
    def superseded_on(self) -> date | None:
        return beijing_day(self.successor.since) if self.successor else None

    @property
    def withdrawn_on(self) -> date | None:
        return beijing_day(self.withdrawn.at) if self.withdrawn else None

    @property
    def hashes(self) -> Mapping[str, str]:
        return {name: holder.event.documents[name] for name, holder in self.holders.items()}

    @property
    def kind(self) -> str:
        """The document that bears its number. A tyre or a failed car has only a report."""
        return "certificate" if "certificate" in self.holders else "report"

    def status(self, today: date) -> Status:
        if self.withdrawn:
            return "withdrawn"
        if self.successor:
            return "superseded"
        until = self.issued.valid_until
        return "expired" if until and until < today else "current"


@dataclass(frozen=True)
class History:
    events: Sequence[StoredEvent]
    now: datetime

    @cached_property
    def versions(self) -> list[Version]:
        """Every version, public or not. A round has none."""
        versions: list[Version] = []
        for stored in self.events:
            event = stored.event
            if event.put_off_to and versions:
                self._put_off(versions[-1], stored)
            if event.kind == "issued":
                holders = dict.fromkeys(event.documents, stored)
                versions.append(Version(event, holders, self.time_of(event), event.publish_at))
            elif event.kind == "withdrawn":
                versions[-1].withdrawn = event
            elif event.kind == "sealed":
                for name in event.documents:
                    versions[-1].unsealed[versions[-1].hashes[name]] = name
                    versions[-1].holders[name] = stored
        for version, following in zip_longest(versions, versions[1:]):
            # One that was ended while it waited never comes.
            ending = version.withdrawn or (following and following.issued)
            stood_until = min(self.now, self.time_of(ending)) if ending else self.now
            if ending and ending.was_public is not None:
                stood_until = self.now if ending.was_public else LONG_AGO
            version.public = version.due is None or version.due <= stood_until
        return versions

    @property
    def last(self) -> Version:
        return self.versions[-1]

    @property
    def place(self) -> Place:
        """The file of its last event."""
        return self.events[-1].place

    @cached_property
    def answered(self) -> list[Version]:
        """The versions whose numbers the site answers for, the private ones too."""
        shown: list[Version] = []
        for version in self.versions:
            if version.public:
                shown.append(replace(version))
            elif shown:  # withdrawing a revision that waits withdraws what the public has, too
                shown[-1].withdrawn = shown[-1].withdrawn or version.withdrawn
        for version, following in pairwise(shown):
            version.successor = following
        return shown

    def _put_off(self, version: Version, stored: StoredEvent) -> None:
        event = stored.event
        if event.kind == "postponed" and version.since <= self.time_of(event):
            version.taken_off = stored.sha256
            version.first_seen = version.first_seen or (version.since if event.was_public else None)
        version.due, version.is_put_off = latest(version.due, event.put_off_to), True

    @cached_property
    def public(self) -> list[Version]:
        """The versions that the site shows, with no trace of the others but their void numbers."""
        shown = [replace(version) for version in self.answered if not version.issued.private]
        if shown:
            void = (version.issued for version in self.void)
            shown[-1].void_numbers = [issued.numbers[0] for issued in void if not issued.private]
            first = shown[0].issued
            # A revision's reason would reveal an unseen version. One for accepted claims must show.
            if first.follows and not (first.accepted and self.versions[0].public):
                shown[0].issued = first.model_copy(update={"reason": None})
        return shown

    @cached_property
    def void(self) -> list[Version]:
        """The versions that were never public. They are listed only once that is no secret."""
        last = self.versions[-1]
        is_over = last.withdrawn and (last.due or self.now) <= self.now
        passed = max((n for n, version in enumerate(self.versions) if version.public), default=0)
        ended = self.versions if is_over else self.versions[:passed]
        return [version for version in ended if not version.public]

    @property
    def times(self) -> set[datetime]:
        """Every time that an event has set for it."""
        both = ((stored.event.publish_at, stored.event.put_off_to) for stored in self.events)
        return {time for pair in both for time in pair if time}

    def time_of(self, event: Event) -> datetime:
        """Give an event's time. If its date is years ahead, give the earliest that it can be."""
        later = (stored.event.at for stored in self.events[event.sequence :])
        if event.at - min([self.now, *later]) <= SURELY_MISTYPED:
            return event.at
        return self.time_of(self.events[event.sequence - 2].event) if event.follows else LONG_AGO

    def next_event(self, kind: str, **members: Any) -> Event:
        last = self.events[-1]
        whose = {"standard": last.event.standard, "id": last.event.id}
        place = {"sequence": last.event.sequence + 1, "follows": last.sha256}
        at = self.now.replace(microsecond=0)
        return Event.model_validate({"kind": kind, "at": at, **whose, **place, **members})

    def check_clock(self, problems: Problems) -> None:
        """Refuse an event that would be dated before the last, unless that one's date is wrong."""
        last, now, real = self.events[-1], self.now, datetime.now(timezone.utc)
        if now >= last.event.at:
            return
        is_real = abs(now - real) < _LONGEST_COMMAND
        time = last.event.at.isoformat()
        if last.event.at > real and (is_real or last.event.at - now > SURELY_MISTYPED):
            template = N_("is dated {time}, which is still to come; its --now or clock was wrong")
            problems.warning(last.place, template, time=time)
        else:
            template = N_("this was written at {time}, which is later than now; check the clock")
            problems.error(last.place, template, time=time)
