"""The desk's two sockets. The site's preview has its own, so that its scripts can't act here."""

import secrets
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from carbonpress.desk.app import desk_app
from carbonpress.desk.guard import behind_token
from carbonpress.desk.jobs import Jobs
from carbonpress.desk.releases import preview_options
from carbonpress.desk.state import Desk, DeskOptions
from carbonpress.publishing.hosting import LocalServer
from carbonpress.publishing.output.folders import check_apart
from carbonpress.workflows.preview.app import PreviewApp

_SECONDS_TO_STOP = 0.05


class Opened(NamedTuple):
    url: str  # with the token
    desk: Desk


@contextmanager
def opened(options: DeskOptions, port: int) -> Iterator[Opened]:
    """Answer on this computer alone, until the block ends. A job under way is finished first."""
    check_apart({"--content": options.content, "--archive": options.archive})
    token, preview_token = secrets.token_urlsafe(24), secrets.token_urlsafe(24)
    with ExitStack() as stack:
        scratch = stack.enter_context(TemporaryDirectory(prefix="carbonpress-"))
        jobs = stack.enter_context(closing(Jobs(Path(scratch))))
        # The applications must know both ports, so they join their servers afterwards.
        own, other = (stack.enter_context(LocalServer(lambda *_: (), each)) for each in (port, 0))
        desk = Desk(options, jobs, own.port, other.port, preview_token)
        preview = PreviewApp(lambda _: preview_options(desk, desk.previewed))
        stack.callback(preview.readings.close)
        own.app = behind_token(desk_app(desk, preview), token)
        other.app = behind_token(preview, preview_token)
        for server in (own, other):
            threading.Thread(
                target=server.serve_forever, args=[_SECONDS_TO_STOP], daemon=True
            ).start()
            stack.callback(server.shutdown)
        yield Opened(f"{own.origin}/?token={token}", desk)
