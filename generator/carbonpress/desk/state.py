"""The running desk, and what each request needs of it: the language, uploads and jobs."""

import hashlib
import secrets
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future, wait
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, cast
from urllib.parse import urlsplit

from flask import abort, copy_current_request_context, current_app, g, redirect, request, url_for
from werkzeug import Response
from werkzeug.local import LocalProxy

from carbonpress.core.problems import Place, Problem, Problems, RefusalError, failure_of
from carbonpress.core.release import BEIJING
from carbonpress.desk.jobs import Job, Jobs
from carbonpress.intake.files import MEGABYTE, stamp_of
from carbonpress.intake.values import ExpectedError, moment
from carbonpress.workflows.check import check
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival, own_name
from carbonpress.workflows.for_desk.survey import Survey
from carbonpress.workflows.preview.app import PreviewApp
from carbonpress.workflows.preview.site import PreviewOptions, next_change
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import Status

PASSPHRASE = "passphrase"  # the field that no job remembers
_SECONDS_FOR_CHECKS = 2


@dataclass(frozen=True)
class DeskOptions:
    content: Path
    archive: Path
    cache: Path | None = None
    site: str | None = None  # the published one, if a pipeline builds it
    key: Path | None = None
    now: datetime | None = None
    language: str | None = None  # else the browser's


class _Reading(NamedTuple):
    key: object
    survey: Survey
    stale_at: datetime
    asked: threading.Lock  # taken by whoever starts the slow checks
    checked: Future[Problems]


class Desk:
    def __init__(self, options: DeskOptions, jobs: Jobs) -> None:
        self.options, self.jobs = options, jobs
        self.content, self.archive = options.content.absolute(), options.archive.absolute()
        shown = PreviewOptions(self.content, self.archive, options.cache, options.now, at_desk=True)
        self.preview, self.preview_token = PreviewApp(shown), secrets.token_urlsafe(24)
        self.port = self.preview_port = 0  # until the sockets are open
        self.checking = threading.Lock()
        self._last: _Reading | None = None

    @property
    def is_set_up(self) -> bool:
        return (self.content / SETTINGS).exists()

    def clock(self) -> datetime:
        return self.options.now or datetime.now(BEIJING)

    def run(self, problems: Problems, stamp: str = "", site: str | None = None) -> Run:
        cache = self.options.cache
        return Run(self.content, self.archive, self.clock(), problems, cache, site, stamp)

    def survey(self) -> Survey:
        return self._reading().survey

    def all_problems(self, seconds: float | None = None) -> Problems | None:
        """Make a build's slow checks too, on a thread. None if they take longer than `seconds`."""
        reading = self._reading()
        if reading.asked.acquire(blocking=False):
            threading.Thread(target=self._check, args=[reading], daemon=True).start()
        return reading.checked.result() if wait([reading.checked], seconds).done else None

    def late_errors(self) -> list[Problem] | None:
        """List the errors that only the slow checks find. None while those are under way."""
        survey, problems = self.survey(), self.all_problems(_SECONDS_FOR_CHECKS)
        if problems is None:
            return None
        losses = survey.catalogue.losses
        shown = {fault.message for fault in (*survey.problems, *survey.stops, *losses)}
        errors = (problem for problem in problems if problem.severity == "error")
        return [error for error in errors if error.message not in shown]

    def _reading(self) -> _Reading:
        """Read again after any change to the content or the site, any job, or any release time."""
        ended = next((job.id for job in self.jobs.latest if job.ended.is_set()), None)
        site, run = PublishedSite(self.content), self.run(Problems())
        key = stamp_of(self.content), stamp_of(site.folder / "data"), ended, self.options.now
        if not (last := self._last) or last.key != key or run.now >= last.stale_at:
            survey = Survey(run, site, is_built_here=not self.options.site)
            # A loss may be mended in the archive, which has no stamp.
            stale_at = run.now if survey.catalogue.losses else next_change(survey.catalogue)
            last = self._last = _Reading(key, survey, stale_at, threading.Lock(), Future())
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


desk = cast(Desk, LocalProxy(lambda: current_app.extensions["desk"]))


def start_job(kind: str, work: Callable[[Job], object], about: Iterable[str] = ()) -> Response:
    """Start a job, and show its page. A form with a stamp asks for something to be done once."""
    form, language = request.form, g.language
    fields = sorted(pair for pair in form.items(multi=True) if pair[0] != PASSPHRASE)
    asked = (request.full_path, fields, g.get("uploaded"))
    back = urlsplit(request.referrer or request.root_url)._replace(scheme="", netloc="").geturl()
    subject = ", ".join([*about, *form.getlist("round"), *form.getlist("maker")])

    @copy_current_request_context
    def with_request(job: Job) -> object:
        g.language, job.at, job.stamp = language, desk.clock(), stamp_of(desk.content)
        return work(job)

    job = Job(kind, desk.jobs.new_folder(), asked, back, subject, form.getlist("id"))
    job = desk.jobs.start(job, with_request, once="stamp" in form)
    return redirect(url_for("outcomes.job", identifier=job.id), 303)


def job_named(identifier: str) -> Job:
    return next((job for job in desk.jobs.latest if job.id == identifier), None) or abort(404)


def status_named(identifier: str) -> Status:
    return desk.survey().statuses.get(identifier) or abort(404)


def chosen_site() -> str | None:
    """Give the published site: the one that the desk was started with, or the one chosen."""
    if desk.options.site or "site" not in request.values:
        return desk.options.site
    catalogue = desk.survey().catalogue
    is_online = request.values["site"] == "online"
    return catalogue.project.settings.base_url if is_online else str(catalogue.site.folder)


def preview_origin() -> str:
    return f"http://{request.host.rpartition(':')[0]}:{desk.preview_port}"


def uploads(field: str) -> list[Arrival]:
    """Save a form's files outside the content, under names of our own."""
    arrivals = []
    for file in filter(None, request.files.getlist(field)):
        path, digest = desk.jobs.new_folder() / "upload", hashlib.sha256()
        with path.open("wb") as saved:
            while block := file.read(MEGABYTE):
                saved.write(block)
                digest.update(block)
        arrivals.append(Arrival(own_name(file.filename or ""), path))
        g.setdefault("uploaded", []).append((file.filename, digest.digest()))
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
        raise RefusalError("expected {expected}", expected=expected) from None
