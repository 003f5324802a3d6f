"""The desk's two sockets, and who may use them.

The site's preview has its own socket, so that its scripts can't act on the desk.
"""

import hmac
import secrets
import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from wsgiref.util import shift_path_info

from filelock import FileLock
from werkzeug import Request, Response
from werkzeug.utils import redirect

from carbonpress.desk.app import desk_app
from carbonpress.desk.jobs import Jobs
from carbonpress.desk.state import Desk, DeskOptions
from carbonpress.publishing.hosting import LOOPBACK, Application, serving
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.output.folders import check_apart

_SCRATCH = "carbonpress-desk-"
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # so that no link carries the token elsewhere
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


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
def opened(options: DeskOptions, port: int) -> Iterator[tuple[str, Desk]]:
    """Give the start-up address, and answer until the block ends. A job under way is finished."""
    check_apart({"--content": options.content, "--archive": options.archive})
    with _scratch_folder() as scratch, closing(Jobs(scratch)) as jobs:
        desk, token = Desk(options, jobs), secrets.token_urlsafe(24)
        with (
            closing(desk.preview),
            serving(behind_token(desk.preview, desk.preview_token), 0) as desk.preview_port,
            serving(behind_token(desk_app(desk), token), port) as desk.port,
        ):
            yield f"http://{LOOPBACK}:{desk.port}/?token={token}", desk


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
