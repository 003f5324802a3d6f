"""One result's events, and what they amount to at a given moment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Literal

from carbonpress.core.release import BEIJING
from carbonpress.register.events import Event

Status = Literal["current", "superseded", "withdrawn", "expired"]


@dataclass(frozen=True)
class Stored:
    event: Event
    path: Path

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

    @property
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

    def public_versions(self, now: datetime) -> list[Version]:
        """Up to the last whose time has come. One that was ended while it waited never comes."""

        def has_come(version: Version) -> bool:
            time = version.issued.publish_at
            ended = version.withdrawn or (version.successor and version.successor.issued)
            return time is None or (time <= now and not (ended and ended.at < time))

        versions = self.versions
        count = max((n for n, each in enumerate(versions, start=1) if has_come(each)), default=0)
        return versions[:count]


def status_of(version: Version, public: Sequence[Version], today: date) -> Status:
    if version.withdrawn:
        return "withdrawn"
    if version is not public[-1]:
        return "superseded"
    until = version.issued.valid_until
    return "expired" if until and until < today else "current"
