"""Who may use the desk: a browser on this computer that was given the start-up address."""

import hmac
from collections.abc import Iterable
from typing import Any

from werkzeug import Request, Response
from werkzeug.http import dump_cookie

from carbonpress.publishing.hosting import Application
from carbonpress.publishing.messages import LANGUAGES, messages

_HEADERS = [
    ("Cache-Control", "no-store"),
    ("Cross-Origin-Resource-Policy", "same-origin"),
    ("Referrer-Policy", "same-origin"),
    ("X-Content-Type-Options", "nosniff"),
    ("X-Frame-Options", "DENY"),
]


def behind_token(app: Application, token: str, cookie: str) -> Application:
    """Answer only requests with the token, made to this computer by name, from our own pages.

    The token comes once in the address, and from then on in the cookie.
    """

    def is_token(given: str | None) -> bool:
        return hmac.compare_digest((given or "").encode(errors="replace"), token.encode())

    def application(environ: dict[str, Any], start: Any) -> Iterable[bytes]:
        request, added = Request(environ, shallow=True), list(_HEADERS)

        def started(status: str, headers: list[tuple[str, str]], *error: Any) -> Any:
            own = {name.lower() for name, _ in _HEADERS}
            return start(status, [*(e for e in headers if e[0].lower() not in own), *added], *error)

        if not _is_our_own(request):
            return _forbidden("desk.guard.foreign")(environ, started)
        if is_token(request.args.get("token")):
            added.append(
                ("Set-Cookie", dump_cookie(cookie, token, httponly=True, samesite="Strict"))
            )
        elif not is_token(request.cookies.get(cookie)):
            return _forbidden("desk.guard.token")(environ, started)
        return app(environ, started)

    return application


def _is_our_own(request: Request) -> bool:
    """Refuse a name that another site has pointed at this computer, and any other site's page."""
    host, port = request.headers.get("Host"), request.environ["SERVER_PORT"]
    is_named = host in (f"127.0.0.1:{port}", f"localhost:{port}")
    return is_named and request.headers.get("Origin") in (None, f"http://{host}")


def _forbidden(key: str) -> Response:
    return Response(
        "\n".join(messages(each)(key) for each in LANGUAGES), 403, mimetype="text/plain"
    )
