"""The running desk: what it knows of the content, and its jobs with their pages."""

import hashlib
import io
import logging
import secrets
import shutil
import threading
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp
from typing import Any, NamedTuple, TypeVar, cast
from urllib.parse import urlsplit

import flask
from flask import g, request
from werkzeug import Response
from werkzeug.local import LocalProxy

from carbonpress.core.problems import Phrase, Place, Problem, Problems, RefusalError, phrase
from carbonpress.core.progress import failure_of, listener
from carbonpress.core.release import BEIJING
from carbonpress.intake.files import MEGABYTE, stamp_of
from carbonpress.intake.values import ExpectedError, moment
from carbonpress.workflows.build import check
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival, own_name
from carbonpress.workflows.for_desk.survey import Survey
from carbonpress.workflows.preview import PreviewApp, PreviewOptions, next_change
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import Status

T = TypeVar("T")

pages = flask.Blueprint("jobs", __name__, url_prefix="/jobs")

PASSPHRASE = "passphrase"  # the field that no job remembers
_MOST_KEPT = 30
_SECONDS_FOR_CHECKS = 2
_SECONDS_WAITED = 1  # so that quick work shows no page of progress
_SHOWN = (".pdf", ".png")  # all else is saved, since it could hold a script


@dataclass
class Job:
    """One call of a workflow. It listens for notes and progress, as a terminal would."""

    kind: str
    folder: Path  # for the files that it makes
    request: object = None  # what was asked for, by which a second press is known
    back: str = ""  # the page that it was asked from
    subject: str = ""  # which round, maker or files
    ids: Sequence[str] = ()  # of the results that it is for
    id: str = field(default_factory=partial(secrets.token_hex, 8))
    at: datetime | None = None  # when it began
    stamp: str | None = None  # of the content then
    problems: Problems = field(default_factory=Problems)
    notes: list[Phrase] = field(default_factory=list)
    progress: tuple[Phrase, int, int] | None = None  # what, how many are done, and of how many
    value: Any = None
    download: str | None = None  # the name of a file in its folder
    failure: Phrase | None = None
    ended: threading.Event = field(default_factory=threading.Event)

    @property
    def succeeded(self) -> bool:
        return self.ended.is_set() and self.failure is None

    def offer_zip(self, name: str) -> Path:
        """Give the path of a ZIP that its page will offer."""
        self.download = f"{name}-{self.at:%Y-%m-%d-%H%M}.zip"
        return self.folder / self.download

    def note(self, text: Phrase, /) -> None:
        self.notes.append(text)

    def track(self, items: Iterable[T], count: int, label: Phrase, /) -> Iterator[T]:
        outer = self.progress
        for done, item in enumerate(items):
            self.progress = outer or (label, done, count)
            yield item
        self.progress = outer

    def run(self, work: "Callable[[Job], object]") -> None:
        listener.set(self)
        try:
            self.value = work(self)
        except (RefusalError, OSError) as error:
            self.failure = failure_of(error)
        except Exception:
            logging.getLogger(__name__).exception("A fault in carbonpress")
            self.failure = phrase("a fault in carbonpress; the desk's own window has the details")
        finally:
            self.ended.set()


class Jobs:
    def __init__(self, scratch: Path) -> None:
        self._scratch, self._lock = scratch, threading.Lock()
        self._worker = ThreadPoolExecutor(1)
        self.latest: list[Job] = []  # the latest first. It is replaced, never changed

    def start(self, new: Job, work: Callable[[Job], object], *, once: bool) -> Job:
        """Queue the work, unless it was just asked for, or is meant `once` and has not failed."""
        with self._lock:
            for job in self.latest:
                is_just_asked = job is self.latest[0] and not job.ended.is_set()
                if job.request == new.request and (is_just_asked or (once and not job.failure)):
                    return job
            old = [job for job in self.latest if job.ended.is_set()][_MOST_KEPT:]
            self.latest = [new, *(job for job in self.latest if job not in old)]
            for job in old:
                shutil.rmtree(job.folder, ignore_errors=True)
            self._worker.submit(new.run, work)
        return new

    def named(self, identifier: str) -> Job:
        return next((job for job in self.latest if job.id == identifier), None) or flask.abort(404)

    def new_folder(self) -> Path:
        return Path(mkdtemp(dir=self._scratch))

    def close(self) -> None:
        self._worker.shutdown(cancel_futures=True)


class _Reading(NamedTuple):
    key: object
    survey: Survey
    stale_at: datetime
    asked: threading.Lock  # taken by whoever starts the slow checks
    checked: Future[Problems]


@dataclass
class Desk:
    content: Path
    archive: Path
    cache: Path | None = None
    site: str | None = None  # the published one, if a pipeline builds it
    key: Path | None = None
    now: datetime | None = None
    language: str | None = None  # else the browser's
    jobs: Jobs = field(init=False)  # once it is opened

    def __post_init__(self) -> None:
        self.content, self.archive = self.content.absolute(), self.archive.absolute()
        shown = PreviewOptions(self.content, self.archive, self.cache, self.now, at_desk=True)
        self.preview, self.preview_token = PreviewApp(shown), secrets.token_urlsafe(24)
        self.port = self.preview_port = 0  # until the sockets are open
        self._checking = threading.Lock()
        self._last: _Reading | None = None

    @property
    def is_set_up(self) -> bool:
        return (self.content / SETTINGS).exists()

    def clock(self) -> datetime:
        return self.now or datetime.now(BEIJING)

    def run(self, problems: Problems, stamp: str = "", site: str | None = None) -> Run:
        return Run(self.content, self.archive, self.clock(), problems, self.cache, site, stamp)

    def survey(self) -> Survey:
        return self._reading().survey

    def status(self, identifier: str) -> Status:
        return self.survey().statuses.get(identifier) or flask.abort(404)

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
        key = stamp_of(self.content), stamp_of(site.folder / "data"), ended, self.now
        if not (last := self._last) or last.key != key or run.now >= last.stale_at:
            survey = Survey(run, site, is_built_here=not self.site)
            # A loss may be mended in the archive, which has no stamp.
            stale_at = run.now if survey.catalogue.losses else next_change(survey.catalogue)
            last = self._last = _Reading(key, survey, stale_at, threading.Lock(), Future())
        return last

    def _check(self, reading: _Reading) -> None:
        problems = Problems()
        try:
            with self._checking:
                if reading.key == cast(_Reading, self._last).key:
                    check(self.run(problems))
                else:  # nobody needs these checks any more
                    problems = reading.survey.problems
        except (RefusalError, OSError) as error:
            problems.error(Place(str(self.content)), failure_of(error))
        except Exception as error:
            return reading.checked.set_exception(error)
        return reading.checked.set_result(problems)


desk = cast(Desk, LocalProxy(lambda: flask.current_app.extensions["desk"]))


def start_job(kind: str, work: Callable[[Job], object], about: Iterable[str] = ()) -> Response:
    """Start a job, and show its page. A form with a stamp asks for something to be done once."""
    form, language = request.form, g.language
    fields = sorted(pair for pair in form.items(multi=True) if pair[0] != PASSPHRASE)
    asked = (request.full_path, fields, g.get("uploaded"))
    back = urlsplit(request.referrer or request.root_url)._replace(scheme="", netloc="").geturl()
    subject = ", ".join([*about, *form.getlist("round"), *form.getlist("maker")])

    @flask.copy_current_request_context
    def with_request(job: Job) -> object:
        g.language, job.at, job.stamp = language, desk.clock(), stamp_of(desk.content)
        return work(job)

    job = Job(kind, desk.jobs.new_folder(), asked, back, subject, form.getlist("id"))
    job = desk.jobs.start(job, with_request, once="stamp" in form)
    return flask.redirect(flask.url_for("jobs.outcome", identifier=job.id), 303)


def chosen_site() -> str | None:
    """Give the published site: the one that the desk was started with, or the one chosen."""
    if desk.site or "site" not in request.values:
        return desk.site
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


@pages.get("/<identifier>")
def outcome(identifier: str) -> str | tuple[str, dict[str, str]]:
    job = desk.jobs.named(identifier)
    if not job.ended.wait(_SECONDS_WAITED):
        return flask.render_template("jobs/running.html", job=job), {"Refresh": "1"}
    if job.failure:
        return flask.render_template("jobs/failed.html", job=job, is_outdated=False)
    own_page, decided = f"jobs/{job.kind}.html", "jobs/decided.html"  # a decision has no own page
    return flask.render_template([own_page, decided], job=job, is_outdated=_is_outdated(job))


@pages.get("/<identifier>/<path:name>")
def download(identifier: str, name: str) -> Response:
    """Send a job's file, or with `member` one from inside its pack."""
    job = desk.jobs.named(identifier)
    if not job.succeeded or _is_outdated(job):
        flask.abort(410)
    if not (member := request.args.get("member")):
        return flask.send_from_directory(job.folder, name, as_attachment=True)
    packs = job.value if job.kind == "pack" else ()
    paths = (pack.path for pack in packs if pack.path.name == name and member in pack.files)
    with zipfile.ZipFile(next(paths, None) or flask.abort(404)) as source:
        data, own = io.BytesIO(source.read(member)), PurePosixPath(member)
    return flask.send_file(data, download_name=own.name, as_attachment=own.suffix not in _SHOWN)


def _is_outdated(job: Job) -> bool:
    """Keep an old tab from handing out a site or a pack from before a withdrawal."""
    return job.kind in ("build", "pack") and job.stamp != stamp_of(desk.content)
