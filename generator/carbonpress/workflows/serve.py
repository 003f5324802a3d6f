"""`serve`: the preview on loopback, and what its terminal is told. It writes no site."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from watchfiles import watch

from carbonpress.core.phrases import N_, Phrase, os_reason
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.publishing.hosting import CONTENT_SECURITY_POLICY, LocalServer
from carbonpress.publishing.html import NOT_FOUND
from carbonpress.workflows.preview import PreviewOptions
from carbonpress.workflows.preview_app import preview_app

_MILLISECONDS_TO_WAIT = 1000  # for what no change announces: a leak, or the end of an embargo


class Preview(ThreadingHTTPServer):
    """Answers as a static host would, under the site's base path."""

    def __init__(self, site: Path, port: int, base_path: str = "/") -> None:
        self.site, self.base_path = site, base_path
        super().__init__(("127.0.0.1", port), _Handler)

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_port}{self.base_path}"


class _Handler(SimpleHTTPRequestHandler):
    server: Preview
    # Windows may map .js to text/plain, which browsers refuse as a module.
    extensions_map = {".js": "text/javascript", ".html": "text/html; charset=utf-8"}  # noqa: RUF012

    def translate_path(self, path: str) -> str:
        self.directory = str(self.server.site)
        return super().translate_path("/" + path.removeprefix(self.server.base_path))

    def send_head(self) -> Any:
        path, base = urlsplit(self.path).path, self.server.base_path
        if path.startswith(base):
            return super().send_head()
        if path not in ("/", base.rstrip("/")):
            return self.send_error(HTTPStatus.NOT_FOUND)
        self.send_response(HTTPStatus.FOUND)
        self.send_header("Location", base)
        return self.end_headers()

    def list_directory(self, path: Any) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = self.server.site / NOT_FOUND
        if code == HTTPStatus.NOT_FOUND and page.exists():
            self.error_message_format = page.read_text(encoding="utf-8").replace("%", "%%")
        super().send_error(code, message, explain)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        self.send_header("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Log nothing, since requests would bury the build's own problems."""


class Told(NamedTuple):
    problems: Problems
    url: str | None = None  # given with each new reading
    refusal: Phrase | None = None  # beside a url, it means that the last good site is still served


def serve(options: PreviewOptions, port: int) -> Iterator[Told]:
    """Serve the site, and yield what is found in it. Only the first reading's refusal is raised."""
    app = preview_app(lambda _: options)
    try:
        server = LocalServer(app, port)
    except OSError as error:
        template = N_("port {port}: {reason}; choose another with --port")
        raise RefusalError(template, port=port, reason=os_reason(error)) from error
    with server, closing(app.readings), ExitStack() as stack:
        last = app.readings.current(options)
        if last.refusal:
            yield Told(last.problems)
            raise RefusalError(last.refusal)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        stack.callback(server.shutdown)
        yield Told(last.problems, f"{server.origin}{last.path}")
        told: set[object] = {None}
        for _ in watch(options.content, rust_timeout=_MILLISECONDS_TO_WAIT, yield_on_timeout=True):
            if (reading := app.readings.current(options)) is not last:
                last, told = reading, {None}
                yield Told(reading.problems, f"{server.origin}{reading.path}", reading.refusal)
            late, failure, problems = reading.late, reading.failure, Problems()
            for each in (each for each in late if each not in told):
                problems.error(each.place, each.message)
            if not told.issuperset((*late, failure)):
                yield Told(problems, None, None if failure in told else failure)
                told.update((*late, failure))
