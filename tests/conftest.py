import gc
import os
import sys
from functools import partial

import pytest
from hypothesis import is_hypothesis_test, settings

from carbonpress.core.problems import RefusalError
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output import folders
from carbonpress.publishing.pdf.fonts import fetch_fonts, local_fonts
from carbonpress.publishing.pdf.rendering import prepare_engine
from carbonpress.publishing.pdf.workers import LocalWorkers
from tests.support import ROOT, Project, unavailable
from tests.warm import WarmWorkers, folder_of_the_run, keep_warm, use_workers

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
gc.set_threshold(100_000)  # as the command does; the tests call it past its `main`
# veraPDF ends before Java's best compiler can repay its cost.
os.environ.setdefault("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")

SECONDS_FOR_READERS = folders._SECONDS_FOR_READERS
POSIX_ONLY = {"symlink_to", "st_mode", "send_signal"}
# A test is slow if it prints PDFs, starts a program, searches at random, or is in one of these.
SLOW_NAMES = {"pdf_engine", "subprocess", "Random"}
SLOW_PLACES = [
    "browser",
    "faults",
    "desk/test_any_drop.py",
    "desk/test_one_error.py",
    "issuing/test_every_standard.py",
    "issuing/test_promises.py",
    "standards/cahi/test_annex_aa.py",
]


def pytest_itemcollected(item):
    """Mark the tests that `make quick` leaves out, by what they use and by their place."""
    names = set(item.function.__code__.co_names)
    if sys.platform == "win32" and names & POSIX_ONLY:
        item.add_marker(pytest.mark.skip("it needs symbolic links, file modes or signals"))
    if not item.path.is_relative_to(ROOT / "tests" / "windows") and (
        SLOW_NAMES & {*names, *item.fixturenames}
        or is_hypothesis_test(item.function)
        or any(item.path.is_relative_to(ROOT / "tests" / place) for place in SLOW_PLACES)
    ):
        item.add_marker("slow")


def pytest_collection_modifyitems(items):
    """Start with the files that have slow tests, so that all workers end together."""
    slow = {item.path for item in items if item.get_closest_marker("slow")}
    items.sort(key=lambda item: item.path not in slow)


@pytest.fixture(scope="session", autouse=True)
def shortcuts(tmp_path_factory):
    """Spare the builds in this process their start-up, and their wait for a site's readers."""
    made = Cache(folder_of_the_run(tmp_path_factory))
    with pytest.MonkeyPatch.context() as patch:
        use_workers(patch, partial(WarmWorkers, made))
        keep_warm(patch)
        patch.setattr(folders, "_SECONDS_FOR_READERS", 0)
        # A slow machine would else print lines of progress, where tests expect silence.
        patch.setattr("carbonpress.cli.terminal._SECONDS_BETWEEN_LINES", float("inf"))
        yield


@pytest.fixture
def no_shortcuts(monkeypatch):
    """For a test of the worker processes, of repeatable bytes, or of a site that is being read."""
    use_workers(monkeypatch, LocalWorkers)
    monkeypatch.setattr(folders, "_SECONDS_FOR_READERS", SECONDS_FOR_READERS)


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


@pytest.fixture(scope="session")
def pdf_engine():
    try:
        prepare_engine()
        if not local_fonts():
            fetch_fonts()
    except RefusalError as refusal:
        unavailable(str(refusal))
