"""What the desk was started with. All else is read from the project's files when it is wanted."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

from carbonpress.core.problems import Problems
from carbonpress.core.release import BEIJING
from carbonpress.desk.jobs import Jobs
from carbonpress.intake.stamps import stamp_of
from carbonpress.workflows.check import check
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.placing import SETTINGS
from carbonpress.workflows.for_desk.survey import Survey, survey

T = TypeVar("T")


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
    _remembered: dict[str, tuple[object, Any]] = field(default_factory=dict)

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
        return self._unless_unchanged(
            "survey",
            lambda: survey(self.content, self.archive, self.clock(), PublishedSite(self.content)),
        )

    def all_problems(self) -> Problems:
        def checked() -> Problems:
            check(self.content, self.clock(), problems := Problems(), self.archive)
            return problems

        return self._unless_unchanged("check", checked)

    def _unless_unchanged(self, name: str, read: Callable[[], T]) -> T:
        """Read again after any change to a file or any job, and when the clock's minute turns."""
        ended = next((each.id for each in self.jobs.latest() if each.ended.is_set()), None)
        key = (stamp_of(self.content), ended, self.options.now, time.time() // 60)
        found = self._remembered.get(name)
        if found is None or found[0] != key:
            found = self._remembered[name] = key, read()
        value: T = found[1]
        return value
