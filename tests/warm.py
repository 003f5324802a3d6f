"""Keep for the whole run what each real command makes once, and so each test would make anew."""

import os
import threading
from functools import cache, lru_cache

import chardet
import typer.testing
from cryptography.hazmat.primitives import serialization

from carbonpress.intake.columns import Schema
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output import seeking
from carbonpress.publishing.pdf import fonts, reading, rendering
from carbonpress.publishing.pdf.rendering import prepare_engine, render
from carbonpress.workflows import build, printing

_ONE_AT_A_TIME = threading.Lock()


def keep_warm(patch):
    """Remember the answers of slow functions whose inputs no test changes."""
    family = fonts._family
    on_path = cache(lambda name, _path: family(name))  # with no PATH, there is no fc-list
    patch.setattr(fonts, "_family", lambda name: on_path(name, os.environ.get("PATH")))
    once_there = cache(fonts._face_in)  # the font may be fetched during the run
    patch.setattr(fonts, "_face_in", lambda path: once_there(path) if path.exists() else None)
    patch.setattr(rendering, "version", cache(rendering.version))
    patch.setattr(seeking, "normalised", lru_cache(20_000)(seeking.normalised))
    patch.setattr(Schema, "match", lru_cache(100_000)(Schema.match))
    patch.setattr(chardet, "detect", lru_cache(500)(chardet.detect))
    # pyHanko loads a key for each signature, and each loading tests its primes.
    patch.setattr(serialization, "load_der_private_key", cache(serialization.load_der_private_key))
    parts_within = reading.parts_within
    patch.setattr(reading, "parts_within", lru_cache(100)(lambda pdf: [*parts_within(pdf)]))
    patch.setattr(typer.testing, "_get_command", cache(typer.main.get_command))


def folder_of_the_run(tmp_path_factory):
    """A folder that all of pytest's workers share, and that no later run sees."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


def use_workers(patch, make):
    for workflow in (build, printing):
        patch.setattr(workflow, "LocalWorkers", make)


class WarmWorkers:
    """Render real documents in this process, and each distinct one once for all the tests."""

    at_once = 1

    def __init__(self, made: Cache):
        self._made = made

    def versions(self, _seconds):
        return prepare_engine()

    def render(self, job, faces, _seconds):
        key = job.key(repr([face.digest for face in faces]))
        with _ONE_AT_A_TIME:
            if (document := self._made.get(key)) is None:
                self._made.put(key, document := render(job, faces))
        return document

    def close(self):
        pass
