"""Answer requests for a site's files as a static host would, on this computer alone."""

import mimetypes
import socket
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from http import HTTPStatus
from typing import Any
from urllib.parse import quote, unquote

from werkzeug import Request, Response
from werkzeug.serving import ThreadedWSGIServer, WSGIRequestHandler

from carbonpress.core.files import Content, made
from carbonpress.core.problems import N_, RefusalError, os_reason
from carbonpress.publishing.html import NOT_FOUND
from carbonpress.publishing.pages import file_of

Application = Callable[[dict[str, Any], Any], Iterable[bytes]]

# The site needs no more than this. Plotly styles its charts inline.
CONTENT_SECURITY_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'"
LOOPBACK = "127.0.0.1"
_SECONDS_TO_STOP = 0.05
# The registry of Windows may give these other types, and then browsers refuse them.
mimetypes.add_type("text/css", ".css")
mimetypes.add_type("text/javascript", ".js")
mimetypes.add_type("image/svg+xml", ".svg")


@contextmanager
def serving(app: Application, port: int) -> Iterator[int]:
    """Answer on a thread until the block ends, and give the port. Port 0 takes any free one."""
    # Werkzeug would exit where the port is taken, so the socket is made here.
    try:
        listening = socket.create_server((LOOPBACK, port))
    except OSError as error:
        template = N_("port {port}: {reason}; choose another with --port")
        raise RefusalError(template, port=port, reason=os_reason(error)) from error
    with (
        listening,
        ThreadedWSGIServer(LOOPBACK, port, app, _Quiet, fd=listening.fileno()) as server,
    ):
        threading.Thread(target=server.serve_forever, args=[_SECONDS_TO_STOP], daemon=True).start()
        try:
            yield server.port
        finally:
            server.shutdown()


class _Quiet(WSGIRequestHandler):
    def log(self, *_: object) -> None:
        """Log nothing, since requests would bury the content's problems."""


def guarded(answer: Callable[[Request], Response]) -> Application:
    """Make an application that refuses other host names, which any web page could point here."""

    @Request.application
    def application(request: Request) -> Response:
        if request.host.partition(":")[0].lower() not in (LOOPBACK, "localhost"):
            response = Response(status=HTTPStatus.FORBIDDEN)
        elif request.method not in ("GET", "HEAD"):
            response = Response(None, HTTPStatus.METHOD_NOT_ALLOWED, {"Allow": "GET, HEAD"})
        else:
            response = answer(request)
        response.headers["Cache-Control"] = "no-store"
        response.headers["Content-Security-Policy"] = CONTENT_SECURITY_POLICY
        return response

    return application


def static_answer(request: Request, files: Mapping[str, Content], base_path: str) -> Response:
    path, base, root = request.path, unquote(base_path), request.root_path
    if path.startswith(base):
        address = path.removeprefix(base)
        if file_of(address) in files:
            return _file(file_of(address), files, HTTPStatus.OK)
        if file_of(f"{address}/") in files:
            query = request.query_string.decode("latin-1")
            location = f"{root}{quote(path)}/?{query}".removesuffix("?")
            return Response(None, HTTPStatus.MOVED_PERMANENTLY, {"Location": location})
    elif path in ("/", base.rstrip("/")):
        return Response(None, HTTPStatus.FOUND, {"Location": root + base_path})
    missing = _file(NOT_FOUND, files, HTTPStatus.NOT_FOUND)
    # This page alone links from the server's root.
    missing.data = missing.data.replace(b'="/', f'="{root}/'.encode())
    return missing


def _file(name: str, files: Mapping[str, Content], status: HTTPStatus) -> Response:
    kind = "text/html; charset=utf-8" if name.endswith(".html") else mimetypes.guess_type(name)[0]
    data = made(files.get(name, b""))
    return Response(data, status, content_type=kind or "application/octet-stream")
