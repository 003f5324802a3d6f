"""The content's files: blank forms, dropping files in, and their problems."""

import io
from collections.abc import Callable
from itertools import groupby
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, render_template, request, send_file, send_from_directory
from werkzeug import Response

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.core.resources import TEMPLATES
from carbonpress.desk.asking import desk, job_named, language, started, typed, uploads
from carbonpress.intake.limits import MEGABYTE
from carbonpress.intake.marking import write_marked
from carbonpress.intake.text_files import read_text
from carbonpress.publishing.messages import messages
from carbonpress.register.events import sha256
from carbonpress.workflows.content.notices import default_notice
from carbonpress.workflows.for_desk import placing
from carbonpress.workflows.for_desk.faults import shortened
from carbonpress.workflows.for_desk.receive import REPLACED, earlier_versions, receive
from carbonpress.workflows.for_desk.trial import Bench, Trial
from carbonpress.workflows.template import blank_forms, template
from carbonpress.workflows.to_translate import lacking_english, table_of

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
        shelf=desk.archive / REPLACED,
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
    return on_trial(lambda bench: bench.try_guessed(arrivals))


@pages.post("/files/remove")
def removing() -> Response:
    name = request.form["name"]
    return on_trial(lambda bench: bench.try_placed({}, removed=[name]))


@pages.post("/trials/<identifier>/place")
def placing_anew(identifier: str) -> Response:
    arrivals, places = list(_trial(identifier).places), request.form.getlist("place")
    chosen = {each: place for each, place in zip(arrivals, places, strict=False) if place}
    return on_trial(lambda bench: bench.try_placed(chosen))


@pages.post("/trials/<identifier>/accept")
def accepting(identifier: str) -> Response:
    trial = _trial(identifier)
    return started("receive", lambda job: accepted(trial, job.problems), trial.delivery)


@pages.get("/trials/<identifier>/marked")
def marked_on_trial(identifier: str) -> Response:
    copy = _trial(identifier).marked.get(request.args["name"]) or abort(404)
    return send_file(copy, as_attachment=True)


@pages.get("/files/edit")
def editor(text: str | None = None) -> str:
    """Show a text file to type in. A new round starts from an outline, and a notice from ours."""
    name = request.args.get("name") or f"rounds/{request.args['round'].strip()}.md"
    path = _text_file(name)
    if (present := read_text(path, Problems(), may_be_empty=True) if path.exists() else "") is None:
        raise RefusalError('"{name}" cannot be read as text', name=name)
    outline = (TEMPLATES / "project" / "round.md").read_text(encoding="utf-8")
    shown = text or present or (outline if name.startswith("rounds/") else default_notice(name))
    return render_template("edit.html", name=name, text=shown, seen=seen(path), is_stale=bool(text))


@pages.post("/files/edit")
def editing() -> Response | tuple[str, int]:
    name, text = request.args["name"], request.form["text"]
    if request.form["seen"] != seen(_text_file(name)):
        return editor(text), 409
    arrival = typed(PurePosixPath(name).name, text)
    return on_trial(lambda bench: bench.try_placed({arrival: name}))


@pages.get("/problems")
def problems() -> str:
    return render_template("problems.html", problems=desk.all_problems())


@pages.get("/problems/marked")
def marked() -> Response:
    table = desk.content / request.args["name"]
    own = (each for each in desk.all_problems() if Path(each.place.file) == table)
    found = [each._replace(message=shortened(each.message, desk.content)) for each in own]
    with TemporaryDirectory() as folder:
        copy = write_marked(found, Path(folder), desk.content, language()).get(table) or abort(404)
        return _sent(copy, copy.name)


def on_trial(attempt: Callable[[Bench], Trial]) -> Response:
    said_in = language()
    return started("trial", lambda job: attempt(bench(job.folder, said_in)))


def bench(folder: Path, said_in: str) -> Bench:
    return Bench(desk.content, desk.archive, desk.clock(), folder, said_in)


def accepted(trial: Trial, problems: Problems) -> Trial:
    receive(trial, desk.content, desk.archive, desk.clock(), problems)
    return trial


def seen(path: Path) -> str:
    """Mark one file as a form shows it, so that saving the form never undoes a later change."""
    return sha256(path.read_bytes()) if path.exists() else ""


@pages.app_template_global()
def other_places(name: str, chosen: str) -> list[tuple[str, bool]]:
    """List a file's possible places, each with whether another file is there."""
    places = placing.other_places(name, chosen, desk.content)
    return [(each, (desk.content / each).exists()) for each in places]


def _trial(identifier: str) -> Trial:
    value = job_named(identifier).value
    return value if isinstance(value, Trial) else abort(404)


def _text_file(name: str) -> Path:
    return placing.inside(desk.content, name) if name.endswith(placing.TEXTS) else abort(404)


def _sent(path: Path, name: str) -> Response:
    """Send a file that is about to be deleted."""
    return send_file(io.BytesIO(path.read_bytes()), download_name=name, as_attachment=True)
