"""The one decision about what is public at a given moment."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from typing import Literal, Protocol, TypeVar

# China has kept one offset, with no summer time, since 1991.
BEIJING = timezone(timedelta(hours=8))

State = Literal["draft", "embargoed", "live"]


@dataclass(frozen=True)
class Release:
    draft: bool = False
    publish_at: datetime | None = None

    def state(self, now: datetime) -> State:
        if self.draft:
            return "draft"
        return "embargoed" if self.publish_at and self.publish_at > now else "live"


class Releasable(Protocol):
    @property
    def release(self) -> Release: ...


R = TypeVar("R", bound=Releasable)


def live(items: Iterable[R], now: datetime) -> list[R]:
    return [item for item in items if item.release.state(now) == "live"]


def next_embargo(items: Iterable[Releasable], now: datetime) -> datetime | None:
    waiting = (item.release for item in items if item.release.state(now) == "embargoed")
    return min((release.publish_at for release in waiting if release.publish_at), default=None)
