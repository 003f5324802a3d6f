"""The running desk, and what each request needs of it: the language, uploads and jobs."""

import hashlib
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, cast
from urllib.parse import urlsplit

from flask import abort, current_app, g, redirect, request, url_for
from werkzeug import Response
from werkzeug.local import LocalProxy

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place, Problems, RefusalError, failure_of
from carbonpress.core.release import BEIJING
from carbonpress.desk.jobs import Job, Jobs
from carbonpress.intake.folders import stamp_of
from carbonpress.intake.limits import MEGABYTE
from carbonpress.intake.values import ExpectedError, moment
from carbonpress.workflows.check import check
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival, own_name
from carbonpress.workflows.for_desk.survey import Survey, survey
from carbonpress.workflows.preview.site import next_change
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import Status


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
    preview_token: str
    port: int = 0
    preview_port: int = 0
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

    def run(self, problems: Problems, stamp: str = "", site: str | None = None) -> Run:
        cache = self.options.cache
        return Run(self.content, self.archive, self.clock(), problems, cache, site, stamp)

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


PASSPHRASE = "passphrase"

desk = cast(Desk, LocalProxy(lambda: current_app.extensions["desk"]))


def language() -> str:
    return str(g.language)


def start_job(kind: str, work: Callable[[Job], object], about: Iterable[str] = ()) -> Response:
    """Start a job, and show its page. A form with a stamp asks for something to be done once."""
    fields = sorted(pair for pair in request.form.items(multi=True) if pair[0] != PASSPHRASE)
    asked = (request.full_path, fields, g.get("uploaded"))
    back = urlsplit(request.referrer or request.root_url)._replace(scheme="", netloc="").geturl()
    # A job's thread has no request, so it is lent the application for `desk` alone.
    context = current_app.app_context()

    def in_context(job: Job) -> object:
        with context:
            job.at, job.stamp = desk.clock(), stamp_of(desk.content)
            return work(job)

    job = desk.jobs.start(kind, asked, back, in_context, once="stamp" in request.form)
    job.subject = ", ".join([*about, *request.form.getlist("maker"), *request.form.getlist("id")])
    return redirect(url_for("outcomes.job", identifier=job.id), 303)


def job_named(identifier: str) -> Job:
    return desk.jobs.get(identifier) or abort(404)


def status_named(identifier: str) -> Status:
    return desk.survey().statuses.get(identifier) or abort(404)


def chosen_site() -> str | None:
    """Give the published site: the one that the desk was started with, or the one chosen."""
    if desk.options.site or "site" not in request.values:
        return desk.options.site
    catalogue = desk.survey().catalogue
    is_online = request.values["site"] == "online"
    return catalogue.project.settings.base_url if is_online else str(catalogue.site.folder)


def uploads(field: str) -> list[Arrival]:
    """Save a form's files outside the content, under names of our own."""
    arrivals = []
    for file in (storage for storage in request.files.getlist(field) if storage.filename):
        file.save(path := desk.jobs.new_folder() / "upload")
        arrivals.append(Arrival(own_name(file.filename or ""), path))
        g.setdefault("uploaded", []).append((file.filename, _digest(path)))
    return arrivals


def save_typed(name: str, text: str) -> Arrival:
    """Save text from a form as if it had arrived as a file."""
    path = desk.jobs.new_folder() / "typed"
    path.write_bytes(text.replace("\r\n", "\n").encode())
    return Arrival(name, path)


def time_in(text: str) -> datetime:
    try:
        return moment(text)
    except ExpectedError as expected:
        raise RefusalError(phrase("expected {expected}", expected=expected)) from None


def _digest(path: Path) -> bytes:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(MEGABYTE):
            digest.update(block)
    return digest.digest()
