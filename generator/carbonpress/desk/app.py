"""The desk as a Flask application: its parts, its language, its frame and its refusals."""

from collections.abc import Iterable

from flask import Flask, Response, g, redirect, render_template, request, send_file, url_for
from jinja2 import StrictUndefined
from werkzeug import Response as AnyResponse
from werkzeug.exceptions import HTTPException

from carbonpress.core.phrases import Phrase, joined, phrase
from carbonpress.core.problems import Problem, Problems, RefusalError, failure_of
from carbonpress.core.release import beijing_minute
from carbonpress.core.resources import TEMPLATES
from carbonpress.desk import decisions, files, outcomes, releases, results, settings
from carbonpress.desk.state import Desk, desk, language
from carbonpress.intake.limits import MEGABYTE
from carbonpress.publishing.assets import colour, desk_stylesheet
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.workflows.for_desk.faults import (
    FaultyFile,
    by_file,
    for_clerk,
    with_leaks_at_source,
)
from carbonpress.workflows.for_desk.survey import Survey
from carbonpress.workflows.for_desk.writing import SettingsFile
from carbonpress.workflows.preview.app import PreviewApp
from carbonpress.workflows.status import STAGES

_PARTS = (results, decisions, files, releases, settings, outcomes)
_MENU = {
    "board": "results.board",
    "files": "files.listing",
    "problems": "files.problems",
    "release": "releases.overview",
    "settings": "settings.form",
}
_SECONDS_FOR_CHECKS = 2
_BEFORE_SET_UP = ("settings", "outcomes", None)  # the parts that need no project


def desk_app(state: Desk, preview: PreviewApp) -> Flask:
    folder = TEMPLATES / "desk"
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.extensions.update(desk=state, preview=preview)
    app.config.update(MAX_CONTENT_LENGTH=files.DROP_BYTES, MAX_FORM_MEMORY_SIZE=10 * MEGABYTE)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(
        t=_t, t_or=_t_or, under=_under, desk=desk, stages=STAGES, menu=_MENU
    )
    app.jinja_env.filters.update(
        said=_said,
        minute=beijing_minute,
        new_only=_new_only,
        by_file=_by_file,
        build_errors=_build_errors,
        from_content=lambda text: _said(joined([text], "")),
    )
    for part in _PARTS:
        app.register_blueprint(part.pages)
    app.add_url_rule("/desk.css", "stylesheet", _stylesheet)
    app.add_url_rule("/icon.svg", "icon", lambda: send_file(TEMPLATES / "assets" / "icon.svg"))
    app.before_request(_before)
    app.after_request(_after)
    app.context_processor(_frame)
    for kind in (RefusalError, OSError, HTTPException):
        app.register_error_handler(kind, _refused)
    return app


def _before() -> AnyResponse | None:
    asked = (request.args.get("lang"), request.cookies.get(desk.cookie("lang")))
    usual = (desk.options.language, request.accept_languages.best_match(LANGUAGES), "zh")
    g.language = next(code for code in (*asked, *usual) if code in LANGUAGES)
    if desk.is_set_up or request.blueprint in _BEFORE_SET_UP or request.endpoint == "results.board":
        return None
    return redirect(url_for("results.board"), 303)


def _after(response: Response) -> Response:
    if request.args.get("lang") == language():
        response.set_cookie(desk.cookie("lang"), language(), httponly=True, samesite="Strict")
    if response.mimetype == "text/html":  # a browser's own viewer for PDFs needs more
        preview = releases.preview_origin()
        policy = f"default-src 'self'; form-action 'self' {preview}; base-uri 'none'"
        response.headers["Content-Security-Policy"] = policy
    return response


def _frame() -> dict[str, object]:
    other = next(code for code in LANGUAGES if code != language())
    query = dict(request.args.lists()) | {"lang": [other]}
    return {
        "publisher": SettingsFile(desk.content, Problems()).typed.get("publisher", ""),
        "other_language": other,
        "in_other_language": [(name, value) for name, values in query.items() for value in values],
        "last_build": next((job for job in desk.jobs.latest() if job.kind == "build"), None),
        "under_way": [job for job in desk.jobs.latest() if not job.ended.is_set()],
    }


def _stylesheet() -> Response:
    return Response(desk_stylesheet(colour("brand")), mimetype="text/css")


def _refused(error: Exception) -> tuple[str, int]:
    if isinstance(error, RefusalError | OSError):
        return render_template("refused.html", reason=_said(failure_of(error))), 400
    code = getattr(error, "code", None) or 500
    reason = _t_or(f"desk.refused.{code}", _t("desk.refused.other", code=code))
    return render_template("refused.html", reason=reason), code


def _t(key: str, /, **values: object) -> str:
    return messages(language())(key, **values)


def _t_or(key: str, otherwise: str) -> str:
    return _t(key) if key in messages(language()).catalogue else otherwise


def _under(key: str) -> list[str]:
    return list(messages(language()).under(key).values())


def _said(text: str | Phrase) -> str:
    return for_clerk(phrase(text), desk.content, language()).said(language())


def _by_file(problems: Iterable[Problem]) -> list[FaultyFile]:
    if desk.is_set_up:
        problems = with_leaks_at_source(problems, desk.survey().catalogue)
    return by_file(problems, desk.content)


def _build_errors(survey: Survey) -> list[Problem] | None:
    """List the errors that only a build's slow checks find. None while those are under way."""
    if (problems := desk.all_problems(_SECONDS_FOR_CHECKS)) is None:
        return None
    shown = {fault.message for fault in (*survey.problems, *survey.stops, *survey.catalogue.losses)}
    errors = (problem for problem in problems if problem.severity == "error")
    return [error for error in errors if error.message not in shown]


def _new_only(problems: Problems) -> list[Problem]:
    """Leave out the warnings that the content has anyway, so that they bury nothing."""
    known = set(desk.survey().problems) if any(problems) else set()
    return [problem for problem in problems if problem.severity == "error" or problem not in known]
