"""The same jobs on a Dask cluster. A job carries all that it needs but the fonts."""

import faulthandler
import socket
import sys
import threading
from functools import cache
from typing import NamedTuple
from urllib.parse import urlsplit

from carbonpress.core.problems import RefusalError
from carbonpress.core.progress import note
from carbonpress.publishing.pdf.engine import prepare_engine
from carbonpress.publishing.pdf.fonts import Face, Fonts, faces_like
from carbonpress.publishing.pdf.jobs import Job, RenderError, WorkerLostError
from carbonpress.publishing.pdf.rendering import render

_SECONDS_TO_CONNECT = 20
# Dask itself tries a lost job on three more workers, and the job may wait its turn at each.
_PATIENCE = 5
_one_at_a_time = threading.Lock()


class Reference(NamedTuple):
    """What the building machine would render with."""

    engine: tuple[tuple[str, str], ...]
    faces: tuple[tuple[Face, str, str], ...]  # each with its family and its digest


class ClusterWorkers:
    def __init__(self, address: str, engine: dict[str, str], fonts: Fonts) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise RefusalError(
                '--scheduler needs Dask. In carbonpress\'s folder: pip install ".[cluster]"'
            ) from error
        faces = ((Face(f.path, f.index), f.family, f.digest) for f in fonts.faces.values())
        self._reference = Reference(tuple(engine.items()), tuple(faces))
        try:
            self._client = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise RefusalError(f"the scheduler at {address} cannot be used: {error}") from error
        try:
            self._client.wait_for_workers(1, _SECONDS_TO_CONNECT)
        except Exception as error:
            self.close()
            raise RefusalError(f"the scheduler at {address} has no workers") from error
        reached = urlsplit(str(self._client.scheduler_info()["address"]))
        if reached.scheme != "tls" and reached.hostname not in ("127.0.0.1", "::1", "localhost"):
            note(f"Documents, confidential ones too, travel to {address} unencrypted. Use tls://.")
        self.at_once = 2 * len(self._client.nthreads())  # one in hand, and one on its way

    def render(self, job: Job, seconds: float) -> bytes:
        try:
            task = self._client.submit(render_alike, job, self._reference, seconds, pure=False)
            pdf: bytes = task.result(seconds * _PATIENCE)
        except (RefusalError, RenderError):
            raise
        except Exception as error:
            raise WorkerLostError(f"{type(error).__name__}: {error}"[:200]) from error
        return pdf

    def close(self) -> None:
        self._client.close()


def render_alike(job: Job, reference: Reference, seconds: float) -> bytes:
    """On a worker: the bytes that the building machine would make, or a refusal."""
    with _one_at_a_time:
        fonts = _own_fonts(reference)
        # A thread cannot be ended, so a job that hangs ends the process, which Dask starts again.
        faulthandler.dump_traceback_later(seconds, exit=True, file=sys.__stderr__ or 2)
        try:
            return render(job, fonts)
        finally:
            faulthandler.cancel_dump_traceback_later()


@cache
def _own_fonts(reference: Reference) -> Fonts:
    engine = prepare_engine()
    differences = [
        f"it has {name} {engine.get(name)}, not {wanted}"
        for name, wanted in reference.engine
        if engine.get(name) != wanted
    ]
    faces = []
    for face, family, digest in reference.faces:
        same = next((each for each in faces_like(face, family) if each.digest == digest), None)
        if same:
            faces.append(same)
        else:
            differences.append(f"it lacks this version of the font {face.path.name}")
    if differences:
        raise RefusalError(
            f"the worker on {socket.gethostname()} would make other bytes: "
            + "; ".join(dict.fromkeys(differences))
        )
    return Fonts(*faces)
