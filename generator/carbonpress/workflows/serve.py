"""`serve`: a preview on loopback, rebuilt on change. It never touches site/ or reports/."""

import tempfile
import threading
from collections.abc import Callable, Iterator
from datetime import datetime
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from watchfiles import watch

from carbonpress.core.phrases import N_, Phrase, os_reason
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.intake.folders import is_litter
from carbonpress.publishing.html import NOT_FOUND
from carbonpress.workflows.build import BuildOptions, build

# The site needs no more than this. Plotly styles its charts inline.
CONTENT_SECURITY_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'"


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


class Rebuilt(NamedTuple):
    url: str
    problems: Problems
    refusal: Phrase | None = None  # if so, the last good site is still served


def serve(
    content: Path,
    port: int,
    clock: Callable[[], datetime],
    problems: Problems,
    *,
    with_pdfs: bool,
    unissued: bool = False,
) -> Iterator[Rebuilt]:
    """Serve the site, and yield after each build. Only a refusal of the first build is raised."""
    with tempfile.TemporaryDirectory(prefix="carbonpress-") as folder:
        try:
            server = Preview(Path(folder) / "site", port)
        except OSError as error:
            template = N_("port {port}: {reason}; choose another with --port")
            raise RefusalError(template, port=port, reason=os_reason(error)) from error

        def rebuild(problems: Problems) -> Rebuilt:
            options = BuildOptions(
                content, server.site, None, clock(), with_pdfs=with_pdfs, unissued=unissued
            )
            settings = build(options, problems).catalogue.project.settings
            server.base_path = urlsplit(settings.base_url).path
            return Rebuilt(server.url, problems)

        with server:
            yield rebuild(problems)
            threading.Thread(target=server.serve_forever, daemon=True).start()
            for _ in watch(content, watch_filter=lambda _, path: not is_litter(Path(path))):
                try:
                    yield rebuild(problems := Problems())
                except RefusalError as refusal:
                    yield Rebuilt(server.url, problems, refusal.phrase)
