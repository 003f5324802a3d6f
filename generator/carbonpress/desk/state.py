"""What the desk was started with. All else is read from the project's files when it is wanted."""

import threading
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, cast

from carbonpress.core.problems import Place, Problems, RefusalError, failure_of
from carbonpress.core.release import BEIJING
from carbonpress.desk.jobs import Jobs
from carbonpress.intake.stamps import stamp_of
from carbonpress.workflows.check import check
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.placing import SETTINGS
from carbonpress.workflows.for_desk.survey import Survey, survey
from carbonpress.workflows.preview.site import next_change


class _Reading(NamedTuple):
    key: object
    survey: Survey
    stale_at: datetime
    checked: Future[Problems]


@dataclass(frozen=True)
class DeskOptions:
    content: Path
    archive: Path
    cache: Path | None = None
    site: str | None = None  # the published one, if a pipeline builds it
    key: Path | None = None
    now: datetime | None = None
    language: str | None = None  # else the browser's


@dataclass
class Desk:
    options: DeskOptions
    jobs: Jobs
    port: int
    preview_port: int
    preview_token: str
    previewed: str = ""  # the query that the preview was last opened with
    _last: _Reading | None = None
    _starting: threading.Lock = field(default_factory=threading.Lock)

    @property
    def content(self) -> Path:
        return self.options.content.absolute()

    @property
    def archive(self) -> Path:
        return self.options.archive.absolute()

    @property
    def is_set_up(self) -> bool:
        return (self.content / SETTINGS).exists()

    def clock(self) -> datetime:
        return self.options.now or datetime.now(BEIJING)

    def cookie(self, name: str) -> str:
        """Name a cookie. A browser shares them among all ports, and so among all desks."""
        return f"carbonpress-{self.port}-{name}"

    def survey(self) -> Survey:
        """Read again after any change to a file, any job, and any time at which a result is due."""
        ended = next((each.id for each in self.jobs.latest() if each.ended.is_set()), None)
        site, now = PublishedSite(self.content), self.clock()
        key = stamp_of(self.content), stamp_of(site.folder / "data"), ended, self.options.now
        if not (last := self._last) or last.key != key or now >= last.stale_at:
            found = survey(
                self.content, self.archive, now, site, is_built_here=not self.options.site
            )
            last = self._last = _Reading(key, found, next_change(found.catalogue), Future())
        return last.survey

    def all_problems(self, seconds: float | None = None) -> Problems | None:
        """Make a build's slow checks too, on a thread. None if they take longer than `seconds`."""
        self.survey()
        last = cast(_Reading, self._last)
        with self._starting:
            if not (last.checked.running() or last.checked.done()):
                last.checked.set_running_or_notify_cancel()
                threading.Thread(target=self._check, args=[last.checked], daemon=True).start()
        return last.checked.result() if wait([last.checked], seconds).done else None

    def _check(self, checked: Future[Problems]) -> None:
        problems = Problems()
        try:
            check(self.content, self.clock(), problems, self.archive)
        except (RefusalError, OSError) as error:
            problems.error(Place(str(self.content)), failure_of(error))
        except Exception as error:
            return checked.set_exception(error)
        return checked.set_result(problems)
