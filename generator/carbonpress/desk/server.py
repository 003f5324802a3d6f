"""The desk's two sockets. The site's preview has its own, so that its scripts can't act here."""

import secrets
import shutil
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from typing import NamedTuple

from filelock import FileLock

from carbonpress.desk.app import desk_app
from carbonpress.desk.guard import behind_token
from carbonpress.desk.jobs import Jobs
from carbonpress.desk.releases import preview_options
from carbonpress.desk.state import Desk, DeskOptions
from carbonpress.publishing.hosting import LocalServer
from carbonpress.publishing.output.folders import check_apart
from carbonpress.workflows.preview.app import PreviewApp

_SECONDS_TO_STOP = 0.05
_SCRATCH = "carbonpress-desk-"


class Opened(NamedTuple):
    url: str  # with the token
    desk: Desk


@contextmanager
def opened(options: DeskOptions, port: int) -> Iterator[Opened]:
    """Answer on this computer alone, until the block ends. A job under way is finished first."""
    check_apart({"--content": options.content, "--archive": options.archive})
    token, preview_token = secrets.token_urlsafe(24), secrets.token_urlsafe(24)
    with ExitStack() as stack:
        jobs = stack.enter_context(closing(Jobs(stack.enter_context(_scratch_folder()))))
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
