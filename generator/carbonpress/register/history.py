"""One result's events, and what they amount to at a given moment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import BEIJING
from carbonpress.register.events import Event

Status = Literal["current", "superseded", "withdrawn", "expired"]


@dataclass(frozen=True)
class Stored:
    event: Event
    path: Path
    sha256: str

    def document_path(self, name: str) -> Path:
        return self.path.with_name(f"{self.path.stem}.{name}.pdf")


@dataclass
class Version:
    """One issue of a result, with what has happened to it since."""

    issued: Event
    holders: dict[str, Stored]  # the event that holds each document's present bytes
    unsealed: dict[str, str] = field(default_factory=dict)  # hashes that a sealed copy replaced
    withdrawn: Event | None = None
    successor: "Version | None" = None

    @property
    def day(self) -> date:
        return self.issued.at.astimezone(BEIJING).date()

    @property
    def withdrawn_on(self) -> date | None:
        return self.withdrawn.at.astimezone(BEIJING).date() if self.withdrawn else None

    @property
    def hashes(self) -> Mapping[str, str]:
        return {name: holder.event.documents[name] for name, holder in self.holders.items()}


@dataclass(frozen=True)
class History:
    events: Sequence[Stored]

    @cached_property
    def versions(self) -> list[Version]:
        versions: list[Version] = []
        for stored in self.events:
            event = stored.event
            if event.kind == "issued":
                versions.append(Version(event, dict.fromkeys(event.documents, stored)))
                if len(versions) > 1:
                    versions[-2].successor = versions[-1]
            elif event.kind == "withdrawn":
                versions[-1].withdrawn = event
            else:
                for name in event.documents:
                    versions[-1].unsealed[versions[-1].hashes[name]] = name
                    versions[-1].holders[name] = stored
        return versions

    def next_event(self, kind: str, now: datetime, **members: Any) -> Event:
        last = self.events[-1]
        whose = {"standard": last.event.standard, "id": last.event.id}
        place = {"sequence": last.event.sequence + 1, "follows": last.sha256}
        return Event.model_validate(
            {"kind": kind, **whose, **place, "at": now.replace(microsecond=0), **members}
        )

    def check_time(self, now: datetime, problems: Problems) -> None:
        """A wrong clock or --now would put the published history out of order for good."""
        if now < (last := self.events[-1]).event.at:
            template = "this was written at {time}, which is later than now; check the clock"
            problems.error(Place(str(last.path)), template, time=last.event.at.isoformat())

    def public_versions(self, now: datetime, put_off_to: datetime | None = None) -> list[Version]:
        """Up to the last whose time has come. One that was ended while it waited never comes."""
        versions = self.versions

        def has_come(version: Version) -> bool:
            time = (put_off_to if version is versions[-1] else None) or version.issued.publish_at
            ended = version.withdrawn or (version.successor and version.successor.issued)
            return time is None or (time <= now and not (ended and ended.at < time))

        count = max((n for n, each in enumerate(versions, start=1) if has_come(each)), default=0)
        # Withdrawing a result while its revision waits withdraws what the public has, too.
        withdrawal = next(filter(None, (each.withdrawn for each in versions[count - 1 :])), None)
        if count and withdrawal:
            return [*versions[: count - 1], replace(versions[count - 1], withdrawn=withdrawal)]
        return versions[:count]


def status_of(version: Version, public: Sequence[Version], today: date) -> Status:
    if version.withdrawn:
        return "withdrawn"
    if version is not public[-1]:
        return "superseded"
    until = version.issued.valid_until
    return "expired" if until and until < today else "current"
