"""What every page needs of a request: the desk, the reader's language, uploads, and jobs."""

import hashlib
from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path
from typing import cast
from urllib.parse import urlsplit

from flask import abort, current_app, g, redirect, request, url_for
from werkzeug import Response
from werkzeug.local import LocalProxy

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import RefusalError
from carbonpress.desk.jobs import Job
from carbonpress.desk.state import Desk
from carbonpress.intake.folders import stamp_of
from carbonpress.intake.limits import MEGABYTE
from carbonpress.intake.values import ExpectedError, moment
from carbonpress.workflows.for_desk.placing import Arrival, own_name
from carbonpress.workflows.status import Status

PASSPHRASE = "passphrase"

desk = cast(Desk, LocalProxy(lambda: current_app.extensions["desk"]))


def language() -> str:
    return str(g.language)


def started(kind: str, work: Callable[[Job], object], about: Iterable[str] = ()) -> Response:
    """Start a job, and show its page. A form with a stamp asks for something to be done once."""
    fields = sorted(each for each in request.form.items(multi=True) if each[0] != PASSPHRASE)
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


def typed(name: str, text: str) -> Arrival:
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
