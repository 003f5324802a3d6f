"""Keep for the whole run what each real build makes anew: its renderer and its fonts' hashes."""

import os
import threading
from functools import cache

from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.pdf.fonts import Face
from carbonpress.publishing.pdf.rendering import render

_ONE_AT_A_TIME = threading.Lock()
font_digest = cache(Face.digest.func)


def folder_of_the_run(tmp_path_factory):
    """A folder that all of pytest's workers share, and that no later run sees."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


class WarmWorkers:
    """Render real documents in this process, and each distinct one once for all the tests."""

    at_once = 1

    def __init__(self, made: Cache, fonts, _count):
        self._made, self._fonts = made, fonts

    def render(self, job, _seconds):
        key = job.key(repr([face.digest for face in self._fonts.faces.values()]))
        with _ONE_AT_A_TIME:
            if (document := self._made.get(key)) is None:
                self._made.put(key, document := render(job, self._fonts))
        return document

    def close(self):
        pass
