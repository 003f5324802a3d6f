"""The desk as a web application: its frame, its two sockets, and who may use them.

The site's preview has its own socket, so that its scripts can't act on the desk.
"""

import hmac
import secrets
import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from urllib.parse import urlencode
from wsgiref.util import shift_path_info

from filelock import FileLock
from flask import Flask, g, redirect, render_template, request, send_file, url_for
from jinja2 import StrictUndefined
from werkzeug import Request, Response
from werkzeug.exceptions import HTTPException

from carbonpress.core.problems import Phrase, Problems, RefusalError, joined, phrase
from carbonpress.core.progress import failure_of
from carbonpress.core.release import beijing_minute
from carbonpress.core.resources import TEMPLATES
from carbonpress.desk import files, releases, results, settings, state
from carbonpress.desk.state import Desk, Jobs, desk, preview_origin
from carbonpress.intake.files import MEGABYTE
from carbonpress.publishing.assets import colour, desk_stylesheet
from carbonpress.publishing.hosting import LOOPBACK, Application, serving
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.output.folders import check_apart
from carbonpress.workflows.for_desk import placing, survey
from carbonpress.workflows.status import STAGES

_MENU = {
    "board": "results.board",
    "files": "files.listing",
    "problems": "files.problems",
    "release": "releases.overview",
    "settings": "settings.form",
}
_BEFORE_SET_UP = ("settings", "jobs", None)  # the parts that need no project
_SCRATCH = "carbonpress-desk-"
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # so that no link carries the token elsewhere
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


def desk_app(running: Desk) -> Flask:
    folder, style = TEMPLATES / "desk", desk_stylesheet(colour("brand"))
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.extensions["desk"] = running
    app.config.update(MAX_CONTENT_LENGTH=files.DROP_BYTES, MAX_FORM_MEMORY_SIZE=10 * MEGABYTE)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(t=_t, t_or=_t_or, desk=desk, stages=STAGES, menu=_MENU)
    app.jinja_env.globals.update(other_places=placing.other_places, namesakes=placing.namesakes)
    app.jinja_env.filters.update(
        said=_said,
        minute=lambda time: beijing_minute(time) if time else "",
        from_content=lambda text: _said(joined([text], "")),
    )
    for part in (results, files, releases, settings, state):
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


def _before() -> Response | None:
    asked = (request.args.get("lang"), request.cookies.get(_language_cookie()))
    usual = (desk.language, request.accept_languages.best_match(LANGUAGES), "zh")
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
        "publisher": settings.SettingsFile(desk.content, Problems()).typed.get("publisher", ""),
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
    return survey.for_clerk(phrase(text), desk.content, g.language).said(g.language)


def behind_token(app: Application, token: str) -> Application:
    """Answer only requests with the token, made to this computer by name, from our own pages.

    Every path starts with the token. A browser would send a cookie to all ports of the computer.
    """

    def is_token(given: str) -> bool:
        return hmac.compare_digest(given.encode(errors="replace"), token.encode())

    @Request.application
    def application(request: Request) -> Response:
        if not _is_our_own(request):
            response = _forbidden("desk.guard.foreign")
        elif is_token(request.args.get("token", "")):  # the start-up address
            response = redirect(f"/{token}/")
        elif is_token(shift_path_info(request.environ) or ""):
            response = Response.from_app(app, request.environ)
        else:
            response = _forbidden("desk.guard.token")
        response.headers.update(_HEADERS)
        return response

    return application


def _is_our_own(request: Request) -> bool:
    """Refuse a name that another site has pointed at this computer, and any other site's page."""
    host, port = request.headers.get("Host"), request.environ["SERVER_PORT"]
    is_named = host in (f"127.0.0.1:{port}", f"localhost:{port}")
    return is_named and request.headers.get("Origin") in (None, f"http://{host}")


def _forbidden(key: str) -> Response:
    text = "\n".join(messages(language)(key) for language in LANGUAGES)
    return Response(text, 403, mimetype="text/plain")


@contextmanager
def opened(running: Desk, port: int) -> Iterator[str]:
    """Give the start-up address, and answer until the block ends. A job under way is finished."""
    check_apart({"--content": running.content, "--archive": running.archive})
    token = secrets.token_urlsafe(24)
    with (
        _scratch_folder() as scratch,
        closing(Jobs(scratch)) as running.jobs,
        closing(running.preview),
        serving(behind_token(running.preview, running.preview_token), 0) as running.preview_port,
        serving(behind_token(desk_app(running), token), port) as running.port,
    ):
        yield f"http://{LOOPBACK}:{running.port}/?token={token}"


@contextmanager
def _scratch_folder() -> Iterator[Path]:
    """Make a folder for uploads, packs and backups, and clear those of desks that have ended.

    Windows gives a desk no time to tidy up when its window is closed.
    """
    for left in Path(gettempdir()).glob(f"{_SCRATCH}*"):
        with suppress(OSError):  # its desk still holds the lock, or it is another user's
            if not left.is_symlink() and (left / "files").is_dir():
                with FileLock(left / "lock", timeout=0):
                    shutil.rmtree(left / "files")
                shutil.rmtree(left)
    with (
        TemporaryDirectory(prefix=_SCRATCH, ignore_cleanup_errors=True) as folder,
        FileLock(Path(folder, "lock")),
    ):
        (files := Path(folder, "files")).mkdir()
        yield files
