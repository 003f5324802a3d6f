"""The content's files: blank forms, dropping files in, and their problems."""

import csv
import io
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import groupby
from pathlib import Path, PurePosixPath

import yaml
from flask import Blueprint, abort, g, render_template, request, send_file, send_from_directory
from werkzeug import Response

from carbonpress.core.problems import Place, Problem, Problems, RefusalError, phrase
from carbonpress.core.release import beijing_day, beijing_minute
from carbonpress.core.slugs import slug
from carbonpress.desk.state import Job, desk, save_typed, start_job, uploads
from carbonpress.intake.files import MEGABYTE, check_unchanged, read_text
from carbonpress.intake.own_tables import CONFIRMED
from carbonpress.intake.values import typed_line
from carbonpress.portal.articles import FrontMatter, read_front_matter
from carbonpress.publishing.markdown import split_title
from carbonpress.publishing.messages import messages
from carbonpress.register.events import sha256
from carbonpress.workflows.content.overrides import default_notice
from carbonpress.workflows.for_desk import placing, survey
from carbonpress.workflows.for_desk.trial import REPLACED, Trial, earlier_versions, try_guessed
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
    t = messages("en" if is_english else g.language)
    path = desk.jobs.new_folder() / f"{t.catalogue.get(f'desk.form.{kind}', kind)}.xlsx"
    template(path, kind, desk.content, english=is_english)
    return send_file(path, as_attachment=True)


@pages.get("/files/to-translate.xlsx")
def to_translate() -> Response:
    if not (lacking := lacking_english(desk.survey().catalogue)):
        raise RefusalError("no English report lacks any words")
    name, data = table_of(lacking)
    return send_file(io.BytesIO(data), download_name=name, as_attachment=True)


@pages.post("/files/drop")
def drop() -> Response:
    if not (arrivals := uploads("files")):
        raise RefusalError("no file was chosen")
    return start_job(
        "trial", lambda job: try_guessed(arrivals, desk.content, partial(try_files, job))
    )


@pages.post("/files/remove")
def remove() -> Response:
    name = request.form["name"]
    return start_job("trial", lambda job: try_files(job, {}, removed=[name]))


@pages.post("/trials/<identifier>/place")
def place_again(identifier: str) -> Response:
    arrivals, places = list(_trial(identifier).places), request.form.getlist("place")
    chosen = {arrival: place for arrival, place in zip(arrivals, places, strict=False) if place}
    return start_job("trial", lambda job: try_files(job, chosen))


@pages.post("/trials/<identifier>/accept")
def accept(identifier: str) -> Response:
    trial = _trial(identifier)
    if trial.old_address and "address" not in request.form:
        raise RefusalError("the new address was not confirmed, so nothing was saved")
    return start_job("receive", lambda job: trial.receive(desk.run(job.problems)), trial.delivery)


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
        fields = _round_fields(present) or fields
    return render_template(
        "edit.html",
        name=name,
        fields=request.form if is_stale else fields,
        seen=hash_of(path),
        is_stale=is_stale,
    )


@pages.post("/files/edit")
def save_text() -> Response | tuple[str, int]:
    name, form = request.args["name"], request.form
    if form["seen"] != hash_of(_text_file(name)):
        return editor(is_stale=True), 409
    text = _round_text(form) if "title" in form else form["text"]
    arrival = save_typed(PurePosixPath(name).name, text)
    return start_job("trial", lambda job: try_files(job, {arrival: name}))


@pages.post("/confirm")
def confirm() -> Response:
    """Keep the ticked figures in a new table of content/confirmed."""
    form, status = request.form, desk.status(request.form["id"])
    if not (figures := form.getlist("figure")):
        raise RefusalError("nothing was ticked")
    cells = {
        "编号": status.id,
        "已核实": "; ".join(figures),
        "核实对象": f"{status.maker} {status.name}",
        "核实人": typed_line(phrase("the name"), form["by"]),
        "核实日期": beijing_day(desk.clock()),
    }
    csv.writer(text := io.StringIO()).writerows([cells, cells.values()])
    arrival = save_typed(f"{slug(status.id)}.csv", f"\ufeff{text.getvalue()}")  # a mark for Excel

    def work(job: Job) -> None:
        check_unchanged(desk.content, form["stamp"])
        place = placing.free(f"{CONFIRMED}/{arrival.name}", placing.files_of(desk.content))
        try_files(job, {arrival: place}).receive(desk.run(job.problems))

    return start_job("confirm", work)


@pages.get("/problems")
def problems() -> str:
    return render_template("problems.html", problems=desk.all_problems())


@pages.get("/problems/marked")
def marked() -> Response:
    name = request.args["name"]
    found = survey.with_leaks_at_source(desk.all_problems() or (), desk.survey().catalogue)
    own = [problem for problem in found if Path(problem.place.file) == desk.content / name]
    copies = survey.marked_copies(own, desk.jobs.new_folder(), desk.content, g.language)
    return send_file(copies.get(name) or abort(404), as_attachment=True)


@pages.app_template_filter()
def by_file(problems: Iterable[Problem]) -> list[survey.FaultyFile]:
    if desk.is_set_up:
        problems = survey.with_leaks_at_source(problems, desk.survey().catalogue)
    return survey.by_file(problems, desk.content)


@pages.app_template_filter()
def new_only(problems: Problems) -> list[Problem]:
    """Leave out the warnings that the content has anyway, so that they bury nothing."""
    known = set(desk.survey().problems) if any(problems) else set()
    return [problem for problem in problems if problem.severity == "error" or problem not in known]


def try_files(
    job: Job, places: Mapping[placing.Arrival, str], removed: Sequence[str] = ()
) -> Trial:
    return Trial(desk.run(job.problems), places, removed, job.folder, g.language)


def hash_of(path: Path) -> str:
    """Hash a file as a form shows it, so that saving the form never undoes a later change."""
    return sha256(path.read_bytes()) if path.exists() else ""


def _trial(identifier: str) -> Trial:
    value = desk.jobs.named(identifier).value
    return value if isinstance(value, Trial) else abort(404)


def _text_file(name: str) -> Path:
    return placing.inside(desk.content, name) if name.endswith(placing.TEXTS) else abort(404)


def _round_fields(text: str) -> dict[str, str] | None:
    """Give a round's file as the fields of its form. None if its settings cannot be read."""
    front, body = read_front_matter(text, Place(""), desk.clock(), problems := Problems())
    if front is None or problems.has_errors:
        return None
    heading, rest = split_title(body)
    time = beijing_minute(front.publish_at) if front.publish_at else ""
    return {
        "title": front.title or heading or "",
        "publish_at": time.replace(" ", "T"),
        "draft": "yes" if front.draft else "",
        "order": "" if front.order == FrontMatter.order else str(front.order),
        "text": (body if front.title else rest).lstrip("\n"),
    }


def _round_text(fields: Mapping[str, str]) -> str:
    names = ("title", "publish_at", "draft", "order")
    settings = {name: value for name in names if (value := fields.get(name, "").strip())}
    front = yaml.safe_dump(settings, allow_unicode=True, sort_keys=False, width=math.inf)
    return f"---\n{front}---\n{fields['text']}"
