import shutil

import pytest

from tests.faults.change import NEW, OLD, Change
from tests.support import snapshot


@pytest.fixture(scope="session")
def prepared(tmp_path_factory, pdf_engine):
    """A built project whose table has since changed, and the cache of a build after the change."""
    after = Change(tmp_path_factory.mktemp("after")).vehicles(*OLD)
    after.build(pdfs=True)
    before = tmp_path_factory.mktemp("before")
    shutil.copytree(after.vehicles(*NEW).folder, before, dirs_exist_ok=True)
    old = after.outputs()
    after.build(pdfs=True)
    assert old != after.outputs()
    return before, old, after.outputs(), snapshot(after.cache)


@pytest.fixture
def change(tmp_path_factory, prepared):
    """Makes a fresh copy. With `cached`, its documents need no rendering."""
    folder, old, new, entries = prepared

    def fresh(*, cached=False):
        copy = tmp_path_factory.mktemp("change")
        project = Change(shutil.copytree(folder, copy, dirs_exist_ok=True))
        project.old, project.new = old, new
        for name, data in entries.items() if cached else ():
            (project.cache / name).write_bytes(data)
        return project

    return fresh
