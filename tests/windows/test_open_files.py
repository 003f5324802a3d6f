"""Another process holds a file as Excel does: others may read it, but not write or move it."""

import subprocess
import sys
from contextlib import contextmanager

import pytest

from tests.support import BEV, TOTAL_ONLY, refusal, snapshot, write_table

HOLDER = """
import _winapi, sys
read_and_write, share_reading = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE, 1
_winapi.CreateFile(sys.argv[1], read_and_write, share_reading, 0, _winapi.OPEN_EXISTING, 0, 0)
print("open", flush=True)
sys.stdin.read()
"""


@contextmanager
def held_open(path):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", HOLDER, path], **pipes) as holder:
        assert holder.stdout.readline().strip() == b"open"
        yield


def test_an_open_table_is_read_and_backed_up(project, clerk):
    with held_open(project.vehicles(BEV).table):
        project.build()
        assert clerk.post("/backup").says("Files in the backup")
    assert [car["id"] for car in project.data()["vehicles"]] == ["bev"]


@pytest.mark.parametrize("held", ["a.csv", "b.csv"])
def test_a_drop_onto_an_open_table_changes_nothing(project, clerk, tmp_path_factory, held):
    outside, folder = tmp_path_factory.mktemp("outside"), project.content / "vehicles"
    for name in ("a", "b"):
        row = TOTAL_ONLY | {"id": name, "model": f"示例 {name}"}
        write_table(folder / f"{name}.csv", [row])
        write_table(outside / f"{name}.csv", [row | {"total_score": 80}])
    before = snapshot(folder)
    with held_open(folder / held):
        page = clerk.drop(snapshot(outside)).send("/accept")
        assert (page.says(held), page.says("Excel")) == (True, True), page.text
        assert (snapshot(folder), list(project.folder.glob(".trial.*"))) == (before, [])
    clerk.drop(snapshot(outside)).send("/accept")
    assert snapshot(folder) == snapshot(outside)


def test_an_open_list_of_changes_leaves_the_old_site(project):
    project.vehicles(BEV).build()
    before = snapshot(project.site)
    with held_open(project.folder / "site-changes.json"):
        said = refusal(project.vehicles(BEV, TOTAL_ONLY).try_build())
    assert "open in another program" in said
    assert snapshot(project.site) == before
