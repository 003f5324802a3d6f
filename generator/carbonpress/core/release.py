"""The one decision about what is public at a given moment."""

import calendar
from collections.abc import Iterable
from datetime import date, datetime, timedelta, timezone
from typing import Literal, NamedTuple, Protocol, TypeVar

# China has kept one offset, with no summer time, since 1991.
BEIJING = timezone(timedelta(hours=8))
LONG_AGO = datetime(1990, 1, 1, tzinfo=BEIJING)
SURELY_MISTYPED = timedelta(days=366)  # how far ahead of the clock a time has to be

State = Literal["draft", "embargoed", "live"]


class Release(NamedTuple):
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


def beijing_day(time: datetime) -> date:
    return time.astimezone(BEIJING).date()


def beijing_minute(time: datetime) -> str:
    return f"{time.astimezone(BEIJING):%Y-%m-%d %H:%M}"


def latest(*times: datetime | None) -> datetime | None:
    return max(filter(None, times), default=None)


def strictest(releases: Iterable[Release]) -> Release:
    """Hold a thing that is made of several parts back for as long as any of them."""
    parts = list(releases)
    return Release(any(part.draft for part in parts), latest(*(part.publish_at for part in parts)))


def live(items: Iterable[R], now: datetime) -> list[R]:
    return [item for item in items if item.release.state(now) == "live"]


def next_embargo(releases: Iterable[Release], now: datetime) -> datetime | None:
    waiting = (release.publish_at for release in releases if release.state(now) == "embargoed")
    return min(filter(None, waiting), default=None)


def last_valid_day(start: date, months: int) -> date:
    """Give the day before the same date that many months on, or a shorter month's last day."""
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    days_in_month = calendar.monthrange(year, month + 1)[1]
    return date(year, month + 1, 1) + timedelta(min(start.day - 1, days_in_month) - 1)
