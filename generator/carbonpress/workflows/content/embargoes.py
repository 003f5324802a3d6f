"""The time of an issued result: the latest that the register, its row or a build has had for it."""

from dataclasses import replace
from datetime import datetime, timezone

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import LONG_AGO, SURELY_MISTYPED, latest
from carbonpress.register.history import History
from carbonpress.workflows.content.last_build import LastBuild

_SECONDS_OF_A_COMMAND = 3600


def is_embargoed(history: History) -> bool:
    """Say whether the last version was ever made to wait. If not, it may have been seen."""
    version = history.versions[-1]
    return bool(version.due and version.due > history.time_of(version.issued))


def with_postponement(
    history: History, asked: datetime | None, last_build: LastBuild, *, row_changed: bool
) -> History:
    """Put the last version off to its row's time, or to one that an earlier build saw there."""
    history = _put_off(history, last_build.put_off_to(history.versions[-1])[0])
    later = _put_off(history, asked)
    if later is not history and _is_postponement(history, last_build, row_changed=row_changed):
        return later
    return history


def _put_off(history: History, time: datetime | None) -> History:
    version = history.versions[-1]
    floor = max(version.due or LONG_AGO, history.time_of(version.issued))
    return replace(history, put_off_to=time) if time and time > floor else history


def _is_postponement(history: History, last_build: LastBuild, *, row_changed: bool) -> bool:
    """Tell a postponement from the time of a coming revision, which must not hide what is out."""
    version, embargoed = history.versions[-1], is_embargoed(history)
    if version.withdrawn:  # a withdrawal records the time, unless an older release wrote it
        return embargoed and not version.withdrawn.put_off_to
    if embargoed and not row_changed:
        return True
    if row_changed and not embargoed:
        return False
    return not (version.public and last_build.has_published(version, history.now))


def time_of_revision(
    history: History, asked: datetime | None, *, only_change: bool
) -> datetime | None:
    """Keep the later time, unless the revision is made just to give a new one.

    A row that has gone back to an old time, or to none, is more likely an old copy.
    """
    is_new = asked and asked not in history.times
    return asked if only_change and is_new else latest(asked, history.versions[-1].due)


def was_public(history: History, last_build: LastBuild) -> bool | None:
    """Say whether the site has the last version, where that settles more than its time does."""
    version = history.versions[-1]
    if not (version.public and is_embargoed(history)):
        return None
    # A site that merely lies beside the content may be older than the one that is published.
    return last_build.has_published(version, history.now) or (False if last_build.named else None)


def check_clock(history: History, problems: Problems) -> None:
    """Refuse an event that would be dated before the last, unless that one's date is the fault."""
    last, now, real = history.events[-1], history.now, datetime.now(timezone.utc)
    if now >= last.event.at:
        return
    place, time = Place(str(last.path)), last.event.at.isoformat()
    is_real = abs((now - real).total_seconds()) < _SECONDS_OF_A_COMMAND
    if last.event.at > real and (is_real or last.event.at - now > SURELY_MISTYPED):
        template = N_("this is dated {time}, which is still to come; its --now or clock was wrong")
        problems.warning(place, template, time=time)
    else:
        template = N_("this was written at {time}, which is later than now; check the clock")
        problems.error(place, template, time=time)
