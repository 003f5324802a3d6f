"""The content's files: blank forms, dropping files in, and their problems."""

import io
from collections.abc import Callable
from itertools import groupby
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, render_template, request, send_file, send_from_directory
from werkzeug import Response

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.core.slugs import slug
from carbonpress.desk.jobs import Job
from carbonpress.desk.state import (
    desk,
    job_named,
    language,
    save_typed,
    start_job,
    status_named,
    uploads,
)
from carbonpress.intake.confirmed import CONFIRMED
from carbonpress.intake.folders import check_unchanged
from carbonpress.intake.limits import MEGABYTE
from carbonpress.intake.text_files import read_text
from carbonpress.publishing.messages import messages
from carbonpress.register.events import sha256
from carbonpress.workflows.check import lacking_english, table_of
from carbonpress.workflows.content.overrides import default_notice
from carbonpress.workflows.for_desk import placing
from carbonpress.workflows.for_desk.faults import marked_copies, with_leaks_at_source
from carbonpress.workflows.for_desk.trial import (
    REPLACED,
    Trial,
    TrialCopy,
    earlier_versions,
    receive,
)
from carbonpress.workflows.for_desk.writing import confirmed_table, round_fields, round_text
from carbonpress.workflows.template import blank_forms, template

pages = Blueprint("files", __name__)

DROP_BYTES = 500 * MEGABYTE
_EARLIER_SHOWN = 50
_USUAL_FORMS = ("results", "makers", "inventory")


@pages.get("/files")
def listing() -> str:
    names = sorted(placing.files_of(desk.content), key=placing.folder_of)
    return render_template(
        "files.html",
        folders={name: list(some) for name, some in groupby(names, placing.folder_of)},
        earlier=earlier_versions(desk.archive)[:_EARLIER_SHOWN],
        earlier_folder=desk.archive / REPLACED,
        usual_forms=_USUAL_FORMS,
        forms=list(blank_forms()),
        endings=placing.ENDINGS,
        texts=placing.TEXTS,
    )


@pages.get("/files/download")
def download() -> Response:
    path = placing.inside(desk.content, request.args["name"])
    return send_file(path if path.is_file() else abort(404), as_attachment=True)


@pages.get("/files/earlier/<path:name>")
def earlier(name: str) -> Response:
    return send_from_directory(desk.archive / REPLACED, name, as_attachment=True)


@pages.get("/forms/<kind>.xlsx")
def blank(kind: str) -> Response:
    if kind not in blank_forms():
        abort(404)
    is_english = "english" in request.args
    t = messages("en" if is_english else language())
    name = f"{t.catalogue.get(f'desk.form.{kind}', kind)}.xlsx"
    with TemporaryDirectory() as folder:
        template(path := Path(folder) / "form.xlsx", kind, desk.content, english=is_english)
        return _sent(path, name)


@pages.get("/files/to-translate.xlsx")
def to_translate() -> Response:
    if not (lacking := lacking_english(desk.survey().catalogue)):
        raise RefusalError("no English report lacks any words")
    name, data = table_of(lacking)
    return send_file(io.BytesIO(data), download_name=name, as_attachment=True)


@pages.post("/files/drop")
def dropping() -> Response:
    if not (arrivals := uploads("files")):
        raise RefusalError("no file was chosen")
    return _start_trial(lambda copy: copy.try_guessed(arrivals))


@pages.post("/files/remove")
def removing() -> Response:
    name = request.form["name"]
    return _start_trial(lambda copy: copy.try_placed({}, removed=[name]))


@pages.post("/trials/<identifier>/place")
def placing_anew(identifier: str) -> Response:
    arrivals, places = list(_trial(identifier).places), request.form.getlist("place")
    chosen = {arrival: place for arrival, place in zip(arrivals, places, strict=False) if place}
    return _start_trial(lambda copy: copy.try_placed(chosen))


@pages.post("/trials/<identifier>/accept")
def accepting(identifier: str) -> Response:
    trial = _trial(identifier)
    if trial.old_address and "address" not in request.form:
        raise RefusalError("the new address was not confirmed, so nothing was saved")
    return start_job("receive", lambda job: accepted(trial, job.problems), trial.delivery)


@pages.get("/trials/<identifier>/marked")
def marked_on_trial(identifier: str) -> Response:
    copy = _trial(identifier).marked.get(request.args["name"]) or abort(404)
    return send_file(copy, as_attachment=True)


@pages.get("/files/edit")
def editor(*, is_stale: bool = False) -> str:
    """Show a text file to type in, and a round as a form. A new notice starts from ours."""
    name = request.args.get("name") or f"rounds/{request.args['round'].strip()}.md"
    path = _text_file(name)
    if (present := read_text(path, Problems(), may_be_empty=True) if path.exists() else "") is None:
        raise RefusalError('"{name}" cannot be read as text', name=name)
    fields = {"text": present or default_notice(name)}
    if name.startswith("rounds/"):
        fields = round_fields(present, desk.clock()) or fields
    return render_template(
        "edit.html",
        name=name,
        fields=request.form if is_stale else fields,
        seen=hash_of(path),
        is_stale=is_stale,
    )


@pages.post("/files/edit")
def editing() -> Response | tuple[str, int]:
    name, form = request.args["name"], request.form
    if form["seen"] != hash_of(_text_file(name)):
        return editor(is_stale=True), 409
    arrival = save_typed(
        PurePosixPath(name).name, round_text(form) if "title" in form else form["text"]
    )
    return _start_trial(lambda copy: copy.try_placed({arrival: name}))


@pages.post("/confirm")
def confirming() -> Response:
    """Keep the ticked figures in a new table of content/confirmed."""
    form, language_code = request.form, language()
    status = status_named(form["id"])
    if not (figures := form.getlist("figure")):
        raise RefusalError("no figure was ticked")
    text = confirmed_table(status, figures, form["by"], desk.clock())
    arrival = save_typed(f"{slug(status.id)}.csv", text)

    def work(job: Job) -> list[str]:
        check_unchanged(desk.content, form["stamp"])
        place = placing.free(f"{CONFIRMED}/{arrival.name}", placing.files_of(desk.content))
        accepted(trial_copy(job.folder, language_code).try_placed({arrival: place}), job.problems)
        return [status.id]

    return start_job("confirm", work)


@pages.get("/problems")
def problems() -> str:
    return render_template("problems.html", problems=desk.all_problems())


@pages.get("/problems/marked")
def marked() -> Response:
    table = desk.content / request.args["name"]
    found = with_leaks_at_source(desk.all_problems() or (), desk.survey().catalogue)
    own = [problem for problem in found if Path(problem.place.file) == table]
    with TemporaryDirectory() as folder:
        copy = marked_copies(own, Path(folder), desk.content, language()).get(table) or abort(404)
        return _sent(copy, copy.name)


def _start_trial(attempt: Callable[[TrialCopy], Trial]) -> Response:
    language_code = language()
    return start_job("trial", lambda job: attempt(trial_copy(job.folder, language_code)))


def trial_copy(folder: Path, language_code: str) -> TrialCopy:
    return TrialCopy(desk.content, desk.archive, desk.clock(), folder, language_code)


def accepted(trial: Trial, problems: Problems) -> Trial:
    receive(trial, desk.content, desk.archive, desk.clock(), problems)
    return trial


def hash_of(path: Path) -> str:
    """Hash a file as a form shows it, so that saving the form never undoes a later change."""
    return sha256(path.read_bytes()) if path.exists() else ""


@pages.app_template_global()
def other_places(name: str, chosen: str) -> list[tuple[str, bool]]:
    """List a file's possible places, each with whether another file is there."""
    places = placing.other_places(name, chosen, desk.content)
    return [(place, (desk.content / place).exists()) for place in places]


@pages.app_template_global()
def namesakes(name: str) -> list[str]:
    return placing.namesakes(name, desk.content)


def _trial(identifier: str) -> Trial:
    value = job_named(identifier).value
    return value if isinstance(value, Trial) else abort(404)


def _text_file(name: str) -> Path:
    return placing.inside(desk.content, name) if name.endswith(placing.TEXTS) else abort(404)


def _sent(path: Path, name: str) -> Response:
    """Send a file that is about to be deleted."""
    return send_file(io.BytesIO(path.read_bytes()), download_name=name, as_attachment=True)
