"""A job's page, which shows its progress and then its outcome, and the files that it made."""

import io
import zipfile
from pathlib import PurePosixPath

from flask import Blueprint, abort, render_template, request, send_file, send_from_directory
from werkzeug import Response

from carbonpress.desk.jobs import Job
from carbonpress.desk.state import desk, job_named
from carbonpress.intake.files import stamp_of

pages = Blueprint("outcomes", __name__, url_prefix="/jobs")

_SECONDS_WAITED = 1  # so that quick work shows no page of progress
_SHOWN = (".pdf", ".png")  # all else is saved, since it could hold a script


@pages.get("/<identifier>")
def job(identifier: str) -> str | tuple[str, dict[str, str]]:
    job = job_named(identifier)
    if not job.ended.wait(_SECONDS_WAITED):
        return render_template("jobs/running.html", job=job), {"Refresh": "1"}
    if job.failure:
        return render_template("jobs/failed.html", job=job, is_outdated=False)
    own_page = f"jobs/{job.kind}.html"  # a decision has none
    return render_template([own_page, "jobs/decided.html"], job=job, is_outdated=_is_outdated(job))


@pages.get("/<identifier>/<path:name>")
def file(identifier: str, name: str) -> Response:
    """Send a job's file, or with `member` one from inside its pack."""
    job = job_named(identifier)
    if not job.succeeded or _is_outdated(job):
        abort(410)
    if not (member := request.args.get("member")):
        return send_from_directory(job.folder, name, as_attachment=True)
    packs = job.value if job.kind == "pack" else ()
    paths = (pack.path for pack in packs if pack.path.name == name and member in pack.files)
    with zipfile.ZipFile(next(paths, None) or abort(404)) as source:
        data, own = io.BytesIO(source.read(member)), PurePosixPath(member)
    return send_file(data, download_name=own.name, as_attachment=own.suffix not in _SHOWN)


def _is_outdated(job: Job) -> bool:
    """Keep an old tab from handing out a site or a pack from before a withdrawal."""
    return job.kind in ("build", "pack") and job.stamp != stamp_of(desk.content)
