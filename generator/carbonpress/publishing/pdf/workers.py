"""Who renders the jobs: processes on this machine, or a Dask cluster.

For either, `at_once` threads call `render` together, and `close` fails any call that still waits.
"""

import faulthandler
import gc
import logging
import math
import os
import pickle
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from carbonpress.core.parallel import process_count
from carbonpress.core.problems import N_, PhrasedError, RefusalError, joined, os_reason, phrase
from carbonpress.publishing.pdf import rendering
from carbonpress.publishing.pdf.fonts import Face, Fonts, faces_like
from carbonpress.publishing.pdf.rendering import Job, RenderError, WorkerLostError

# A process pool cannot end one task that hangs, and its workers outlive a parent that is killed.
_PROGRAM = f"import sys; _, tmp, *sys.path = sys.argv; from {__name__} import serve; serve(tmp)"
_SECONDS_TO_CONNECT, _SECONDS_TO_ANSWER, _SECONDS_BETWEEN_LOOKS = 20, 5, 0.05
_SECONDS_WITHOUT_WORKERS = 45  # time enough for Dask to start one again
# Dask itself tries a lost job on three more workers, and the job may wait its turn at each.
_TIMES_LONGER_ON_A_CLUSTER = 5
_LOOPBACK = re.compile(r"(localhost|127(\.\d+){3}|\[::1\])(:\d+)?")
_one_at_a_time = threading.Lock()


class LocalWorkers:
    """Each process takes one job at a time. One starts now, since WeasyPrint loads slowly."""

    def __init__(self) -> None:
        self.at_once = process_count()
        # WeasyPrint loses its font in a folder with a Chinese name, which a user's may have.
        folder = tempfile.gettempdir()
        folder = folder if folder.isascii() else os.environ.get("PROGRAMDATA", "/tmp")
        self._scratch = tempfile.TemporaryDirectory(
            prefix="carbonpress-", dir=folder, ignore_cleanup_errors=True
        )
        self._processes: dict[subprocess.Popen[bytes], Path] = {}  # each with its log
        self._lock, self._closed = threading.Lock(), False
        self._idle = [self._new_process()]

    def versions(self, seconds: float) -> dict[str, str]:
        """Ask a worker for the engine's versions, so that this process need not load it."""
        return dict(self._answer((), seconds))

    def render(self, job: Job, fonts: Fonts, seconds: float) -> bytes:
        return bytes(self._answer((job, fonts), seconds))

    def close(self) -> None:
        with self._lock:
            self._closed = True
        for process in self._processes:
            _end(process)
        self._scratch.cleanup()

    def _answer(self, question: tuple[object, ...], seconds: float) -> Any:
        with self._lock:
            if self._closed:
                raise WorkerLostError
            self._idle[:] = [process for process in self._idle if process.poll() is None]
            process = self._idle.pop() if self._idle else self._new_process()
        assert process.stdin
        assert process.stdout
        alarm = threading.Timer(seconds, process.kill)
        alarm.start()
        try:
            pickle.dump(question, process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        except (OSError, ValueError, EOFError, pickle.UnpicklingError) as error:
            _end(process)
            raise WorkerLostError(_last_line_of(self._processes[process])) from error
        finally:
            alarm.cancel()
            alarm.join()
        with self._lock:
            self._idle.append(process)
        if isinstance(answer, PhrasedError):
            raise answer
        return answer

    def _new_process(self) -> subprocess.Popen[bytes]:
        log = Path(self._scratch.name, f"{len(self._processes)}.log")
        with log.open("wb") as errors:
            process = subprocess.Popen(
                [sys.executable, "-c", _PROGRAM, self._scratch.name, *sys.path],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                env=os.environ | {"TMPDIR": self._scratch.name},
            )
        self._processes[process] = log
        return process


def _last_line_of(log: Path) -> str:
    with suppress(OSError, IndexError):
        return log.read_text("utf-8", "replace").splitlines()[-1]
    return ""


def _end(process: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), process:  # leaving it closes the pipes and waits
        process.kill()


def serve(scratch: str) -> None:
    """Render each job on standard input. For an empty job, give the engine's versions."""
    jobs, answers = os.fdopen(0, "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # nothing that a library prints is an answer
    with suppress(RefusalError):  # without Pango, `prepare_engine` refuses again below
        rendering.load_engine()
    # A document's boxes all live until its end, so looking for garbage sooner is time lost.
    gc.disable()
    gc.freeze()
    with suppress(BrokenPipeError):
        while jobs.peek():
            job = pickle.load(jobs)
            try:
                answer: object = rendering.render(*job) if job else rendering.prepare_engine()
            except PhrasedError as error:
                answer = error
            pickle.dump(answer, answers)
            answers.flush()
            gc.collect()
    shutil.rmtree(scratch, ignore_errors=True)  # its parent was killed, and left the folder


class EngineAndFonts(NamedTuple):
    """What the building machine would render with."""

    engine: tuple[tuple[str, str], ...]
    faces: tuple[tuple[Face, str, str], ...]  # each with its family and its digest


def check_encrypted(*addresses: str) -> None:
    """Refuse a scheduler or worker that reports would reach in the clear, on another machine."""
    for address in addresses:
        scheme, _, rest = address.rpartition("://")
        is_local = _LOOPBACK.fullmatch(rest.partition("/")[0])
        if not (is_local or scheme in ("tls", "wss", "inproc")):
            template = N_(
                "documents would travel to {at} unencrypted. "
                "Run the cluster with TLS, and give its tls:// address"
            )
            raise RefusalError(template, at=address)


class ClusterWorkers:
    def __init__(self, address: str, engine: dict[str, str]) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise RefusalError(
                '--scheduler needs Dask. In carbonpress\'s folder: pip install ".[cluster]"'
            ) from error
        for name in ("distributed", "distributed.client"):  # tracebacks for what we tell in words
            logging.getLogger(name).setLevel(logging.CRITICAL)
        self._engine = tuple(engine.items())
        self._address, self._lock, self._closed = address, threading.Lock(), False
        try:
            self._client = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            template = N_("the scheduler at {at} cannot be used: {reason}")
            raise RefusalError(template, at=address, reason=os_reason(error, str(error))) from error
        self.at_once, self._seen_alive = 1, -math.inf
        with suppress(Exception):  # `_check_alive` refuses the first job, and says why
            self._client.wait_for_workers(1, _SECONDS_TO_CONNECT)
            self.at_once = 2 * len(self._client.nthreads())  # one in hand, and one on its way

    def render(self, job: Job, fonts: Fonts, seconds: float) -> bytes:
        faces = tuple((face, face.family, face.digest) for face in fonts)
        wanted = EngineAndFonts(self._engine, faces)
        deadline = time.monotonic() + seconds * _TIMES_LONGER_ON_A_CLUSTER
        try:
            self._check_alive()
            with self._open_client() as client:
                task = client.submit(render_alike, job, wanted, seconds, pure=False)
            # Dask would wait for ever for a scheduler or workers that are gone.
            while not task.done() and time.monotonic() < deadline:
                time.sleep(_SECONDS_BETWEEN_LOOKS)
                self._check_alive()
            if not task.done():
                raise WorkerLostError(phrase("no answer"))
            with self._open_client():
                pdf: bytes = task.result(_SECONDS_TO_CONNECT)
        except (RefusalError, RenderError, WorkerLostError):
            raise
        except Exception as error:
            raise WorkerLostError(f"{type(error).__name__}: {error}"[:200]) from error
        return pdf

    def close(self) -> None:
        self._closed = True
        with self._lock, suppress(Exception):
            self._client.close(_SECONDS_TO_ANSWER)

    @contextmanager
    def _open_client(self) -> Iterator[Any]:
        """Hold the client open. A call that is under way when it closes would never return."""
        with self._lock:
            if self._closed:
                raise WorkerLostError
            yield self._client

    def _check_alive(self) -> None:
        with self._open_client() as client:
            if time.monotonic() - self._seen_alive < 1:
                return
            try:
                workers = client.nthreads(callback_timeout=_SECONDS_TO_ANSWER)
                fault = phrase("has no workers")
            except Exception:
                workers, fault = (), phrase("no longer answers")
            check_encrypted(*workers)  # one may join at any time
            if workers:
                self._seen_alive = time.monotonic()
            waited = time.monotonic() - self._seen_alive
            if client.status == "closed" or waited > _SECONDS_WITHOUT_WORKERS:
                template = N_(
                    "the scheduler at {at} {fault}. "
                    "Finished documents are cached, and will not be made again"
                )
                raise RefusalError(template, at=self._address, fault=fault)


Workers = LocalWorkers | ClusterWorkers


def render_alike(job: Job, wanted: EngineAndFonts, seconds: float) -> bytes:
    """Render on a worker the very bytes that the building machine would make, or refuse."""
    with _one_at_a_time:
        fonts = _own_fonts(wanted)
        # A thread cannot be ended, so a job that hangs ends the process, which Dask starts again.
        faulthandler.dump_traceback_later(seconds, exit=True, file=sys.__stderr__ or 2)
        try:
            return rendering.render(job, fonts)
        finally:
            faulthandler.cancel_dump_traceback_later()


@cache
def _own_fonts(wanted: EngineAndFonts) -> Fonts:
    engine = rendering.prepare_engine()
    differences = [
        phrase("it has {name} {own}, not {wanted}", name=name, own=engine.get(name), wanted=version)
        for name, version in wanted.engine
        if engine.get(name) != version
    ]
    faces = []
    for face, family, digest in wanted.faces:
        if same := next((own for own in faces_like(face, family) if own.digest == digest), None):
            faces.append(same)
        else:
            name = face.path.name
            differences.append(phrase("it lacks this version of the font {name}", name=name))
    if differences:
        template = N_("the worker on {host} would make other bytes: {reasons}")
        reasons = joined(dict.fromkeys(differences), "; ")
        raise RefusalError(template, host=socket.gethostname(), reasons=reasons)
    return Fonts(*faces)
