"""The desk as a Flask application: its parts, its language, its frame and its refusals."""

from collections.abc import Iterable
from urllib.parse import urlencode

from flask import Flask, Response, g, redirect, render_template, request, send_file, url_for
from jinja2 import StrictUndefined
from werkzeug import Response as AnyResponse
from werkzeug.exceptions import HTTPException

from carbonpress.core.problems import (
    Phrase,
    Problem,
    Problems,
    RefusalError,
    failure_of,
    joined,
    phrase,
)
from carbonpress.core.release import beijing_minute
from carbonpress.core.resources import TEMPLATES
from carbonpress.desk import decisions, files, outcomes, releases, results, settings
from carbonpress.desk.state import Desk, desk, preview_origin
from carbonpress.intake.files import MEGABYTE
from carbonpress.publishing.assets import colour, desk_stylesheet
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.workflows.for_desk import faults, placing
from carbonpress.workflows.for_desk.writing import SettingsFile
from carbonpress.workflows.status import STAGES

_MENU = {
    "board": "results.board",
    "files": "files.listing",
    "problems": "files.problems",
    "release": "releases.overview",
    "settings": "settings.form",
}
_BEFORE_SET_UP = ("settings", "outcomes", None)  # the parts that need no project


def desk_app(state: Desk) -> Flask:
    folder, style = TEMPLATES / "desk", desk_stylesheet(colour("brand"))
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.extensions["desk"] = state
    app.config.update(MAX_CONTENT_LENGTH=files.DROP_BYTES, MAX_FORM_MEMORY_SIZE=10 * MEGABYTE)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(t=_t, t_or=_t_or, desk=desk, stages=STAGES, menu=_MENU)
    app.jinja_env.globals.update(other_places=placing.other_places, namesakes=placing.namesakes)
    app.jinja_env.filters.update(
        said=_said,
        minute=lambda time: beijing_minute(time) if time else "",
        new_only=_new_only,
        by_file=_by_file,
        from_content=lambda text: _said(joined([text], "")),
    )
    for part in (results, decisions, files, releases, settings, outcomes):
        app.register_blueprint(part.pages)
    app.add_url_rule("/desk.css", "stylesheet", lambda: Response(style, mimetype="text/css"))
    app.add_url_rule("/icon.svg", "icon", lambda: send_file(TEMPLATES / "assets" / "icon.svg"))
    app.before_request(_before)
    app.after_request(_after)
    app.context_processor(_frame)
    for kind in (RefusalError, OSError, HTTPException):
        app.register_error_handler(kind, _refused)
    return app


def _language_cookie() -> str:
    """Name it for the port. A browser shares cookies among all ports, and so among all desks."""
    return f"carbonpress-{desk.port}-lang"


def _before() -> AnyResponse | None:
    asked = (request.args.get("lang"), request.cookies.get(_language_cookie()))
    usual = (desk.options.language, request.accept_languages.best_match(LANGUAGES), "zh")
    g.language = next(code for code in (*asked, *usual) if code in LANGUAGES)
    if desk.is_set_up or request.blueprint in _BEFORE_SET_UP:
        return None
    return redirect(url_for("settings.form"), 303)


def _after(response: Response) -> Response:
    if request.args.get("lang") == g.language:
        response.set_cookie(_language_cookie(), g.language, httponly=True, samesite="Strict")
    if response.mimetype == "text/html":  # a browser's own viewer for PDFs needs more
        policy = f"default-src 'self'; form-action 'self' {preview_origin()}; base-uri 'none'"
        response.headers["Content-Security-Policy"] = policy
    return response


def _frame() -> dict[str, object]:
    other = next(code for code in LANGUAGES if code != g.language)
    return {
        "publisher": SettingsFile(desk.content, Problems()).typed.get("publisher", ""),
        "other_language": other,
        "other_query": urlencode(dict(request.args.lists(), lang=[other]), doseq=True),
    }


def _refused(error: Exception) -> tuple[str, int]:
    if isinstance(error, RefusalError | OSError):
        return render_template("refused.html", reason=_said(failure_of(error))), 400
    code = getattr(error, "code", None) or 500
    reason = _t_or(f"desk.refused.{code}", _t("desk.refused.other", code=code))
    return render_template("refused.html", reason=reason), code


def _t(key: str, /, **values: object) -> str:
    return messages(g.language)(key, **values)


def _t_or(key: str, otherwise: str) -> str:
    return _t(key) if key in messages(g.language).catalogue else otherwise


def _said(text: str | Phrase) -> str:
    return faults.for_clerk(phrase(text), desk.content, g.language).said(g.language)


def _by_file(problems: Iterable[Problem]) -> list[faults.FaultyFile]:
    if desk.is_set_up:
        problems = faults.with_leaks_at_source(problems, desk.survey().catalogue)
    return faults.by_file(problems, desk.content)


def _new_only(problems: Problems) -> list[Problem]:
    """Leave out the warnings that the content has anyway, so that they bury nothing."""
    known = set(desk.survey().problems) if any(problems) else set()
    return [problem for problem in problems if problem.severity == "error" or problem not in known]
