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
from carbonpress.intake.folders import stamp_of
from carbonpress.workflows.check import check
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.placing import SETTINGS
from carbonpress.workflows.for_desk.survey import Survey, survey
from carbonpress.workflows.preview.site import next_change


class _Reading(NamedTuple):
    key: object
    survey: Survey
    stale_at: datetime
    asked: threading.Lock  # taken by whoever starts the slow checks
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
    checking: threading.Lock = field(default_factory=threading.Lock)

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
        return self._reading().survey

    def all_problems(self, seconds: float | None = None) -> Problems | None:
        """Make a build's slow checks too, on a thread. None if they take longer than `seconds`."""
        reading = self._reading()
        if reading.asked.acquire(blocking=False):
            threading.Thread(target=self._check, args=[reading], daemon=True).start()
        return reading.checked.result() if wait([reading.checked], seconds).done else None

    def _reading(self) -> _Reading:
        """Read again after any change to the content or the site, any job, or any release time."""
        ended = next((job.id for job in self.jobs.latest() if job.ended.is_set()), None)
        site, now = PublishedSite(self.content), self.clock()
        key = stamp_of(self.content), stamp_of(site.folder / "data"), ended, self.options.now
        if not (last := self._last) or last.key != key or now >= last.stale_at:
            is_here = not self.options.site
            found = survey(self.content, self.archive, now, site, is_built_here=is_here)
            # A loss may be mended in the archive, which has no stamp.
            stale_at = now if found.catalogue.losses else next_change(found.catalogue)
            last = self._last = _Reading(key, found, stale_at, threading.Lock(), Future())
        return last

    def _check(self, reading: _Reading) -> None:
        problems = Problems()
        try:
            with self.checking:
                if reading.key == cast(_Reading, self._last).key:
                    check(self.content, self.clock(), problems, self.archive)
                else:  # nobody needs these checks any more
                    problems = reading.survey.problems
        except (RefusalError, OSError) as error:
            problems.error(Place(str(self.content)), failure_of(error))
        except Exception as error:
            return reading.checked.set_exception(error)
        return reading.checked.set_result(problems)
