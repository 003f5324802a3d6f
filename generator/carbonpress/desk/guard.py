"""Who may use the desk: a browser on this computer that was given the start-up address."""

import hmac
from collections.abc import Iterable
from typing import Any
from wsgiref.util import shift_path_info

from werkzeug import Request, Response
from werkzeug.utils import redirect

from carbonpress.publishing.hosting import Application
from carbonpress.publishing.messages import LANGUAGES, messages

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

    def application(environ: dict[str, Any], start: Any) -> Iterable[bytes]:
        def started(status: str, headers: list[tuple[str, str]], *error: Any) -> Any:
            others = [(name, value) for name, value in headers if name not in _HEADERS]
            return start(status, [*others, *_HEADERS.items()], *error)

        request, answer = Request(environ, shallow=True), app
        if not _is_our_own(request):
            answer = _forbidden("desk.guard.foreign")
        elif is_token(request.args.get("token", "")):  # the start-up address
            answer = redirect(f"/{token}/")
        elif not is_token(shift_path_info(environ) or ""):
            answer = _forbidden("desk.guard.token")
        return answer(environ, started)

    return application


def _is_our_own(request: Request) -> bool:
    """Refuse a name that another site has pointed at this computer, and any other site's page."""
    host, port = request.headers.get("Host"), request.environ["SERVER_PORT"]
    is_named = host in (f"127.0.0.1:{port}", f"localhost:{port}")
    return is_named and request.headers.get("Origin") in (None, f"http://{host}")


def _forbidden(key: str) -> Response:
    return Response(
        "\n".join(messages(language)(key) for language in LANGUAGES), 403, mimetype="text/plain"
    )
