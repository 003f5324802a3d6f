import ctypes
import os
import subprocess
import sys

import pytest

from tests.faults.change import NEW, OLD
from tests.support import refusal, run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these rest on Linux's calls")
PR_CAPBSET_DROP, CAP_DAC_OVERRIDE = 24, 1


def test_a_write_that_is_cut_short_names_its_file(change):
    import resource

    def small_files_only():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, 1_000_000))

    project = change(cached=True)
    (project.site / "assets/plotly.min.js").unlink()
    project.old = project.outputs()
    said = project.start("build", preexec_fn=small_files_only).communicate()[1]
    assert "plotly.min.js: File too large" in said
    assert project.outputs() == project.old
    project.check_recovers("build")


def heed_permissions():
    if os.geteuid() == 0:
        assert ctypes.CDLL(None).prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0) == 0


@pytest.mark.parametrize("folder", [".", "site"])
def test_a_read_only_output(change, folder):
    project = change(cached=True)
    (project.folder / folder).chmod(0o555)
    process = project.start("build", preexec_fn=heed_permissions)
    said = process.communicate()[1]
    assert (process.returncode, "Traceback" in said) == (1, False)
    assert "read-only" in said
    assert project.outputs() == project.old
    (project.folder / folder).chmod(0o755)
    project.check_recovers("build")


def test_read_only_folders_within_the_outputs_hinder_no_later_build(change):
    project = change(cached=True)
    (project.reports / "sent").mkdir()
    (project.reports / "sent/letter.txt").write_text("mine")
    for folder in (project.reports / "sent", project.site / "vehicles"):
        folder.chmod(0o555)
    process = project.start("build", preexec_fn=heed_permissions)
    assert process.communicate()
    assert (process.returncode, list(project.folder.glob(".*.new"))) == (0, [])
    assert (project.reports / "sent/letter.txt").read_text() == "mine"


def test_what_somebody_saves_during_a_build_is_kept(change, monkeypatch):
    project = change(cached=True)
    saved = (project.reports / "signed.pdf", project.site / "CNAME")
    monkeypatch.setattr(
        "carbonpress.workflows.leaks.Secrets.check",
        lambda *_: [path.write_text("mine") for path in saved],
    )
    project.build(pdfs=True)
    assert [path.read_text() for path in saved] == ["mine", "mine"]


def test_two_builds_at_once_render_each_document_once(change):
    project = change()
    said = [process.communicate()[0] for process in [project.start("build") for _ in range(2)]]
    assert sorted("Documents: 0 rendered" in each for each in said) == [False, True]
    assert project.outputs() == project.new


READER = """
import sys
from pathlib import Path
site, reads = Path(sys.argv[1]), 0
while not (site.parent / "stop").exists():
    for name in ("index.html", "en/vehicles/kept/index.html", "vehicles/corrected/index.html"):
        assert (site / name).read_bytes().endswith(b"</html>")
    reads += 1
print(reads)
"""


def test_a_reader_never_finds_a_file_missing(project, no_shortcuts):
    project.vehicles(*OLD).build()
    reader = subprocess.Popen([sys.executable, "-c", READER, project.site], stdout=subprocess.PIPE)
    try:
        for rows in [NEW, OLD] * 10:
            project.vehicles(*rows).build()
    finally:
        (project.folder / "stop").touch()
    assert int(reader.communicate()[0]) > 20


def test_damaged_cache_entries_are_made_again(change):
    project = change(cached=True)
    entries = sorted(project.cache.iterdir())
    whole = [path.read_bytes() for path in entries]
    for number, (path, data) in enumerate(zip(entries, whole, strict=True)):
        another = whole[number - 1]
        path.write_bytes([b"", data[:500], data[:-9] + bytes(9), another][number % 4])
    assert "6 rendered, 0 from" in project.build(pdfs=True).stdout
    assert project.outputs() == project.new


def test_the_cache_is_private(change):
    cache = change().cache
    assert [path for path in (cache, *cache.iterdir()) if path.stat().st_mode & 0o077] == []


@pytest.mark.parametrize("command", ["build", "issue"])
@pytest.mark.parametrize("folder", ["site", "content"])
def test_the_cache_may_not_lie_in_what_is_shared(change, command, folder):
    project = change()
    inside = project.folder / folder / "kept"
    assert "must be apart" in refusal(run(*project.arguments(command), "--cache", inside))
    assert not inside.exists()


def test_the_cache_is_bounded_and_keeps_what_is_in_use(change, monkeypatch):
    project = change(cached=True)
    (project.cache / ("0" * 64)).write_bytes(bytes(1_000_000))
    (project.cache / "thesis.pdf").write_text("years of work")
    monkeypatch.setenv("CARBONPRESS_CACHE_MB", "1")
    project.build(pdfs=True)
    assert sum(path.stat().st_size for path in project.cache.iterdir()) < 1_000_000
    assert "0 rendered" in project.build(pdfs=True).stdout

    monkeypatch.setenv("CARBONPRESS_CACHE_MB", "0")
    assert "Raise CARBONPRESS_CACHE_MB" in project.build(pdfs=True).stderr
    assert project.outputs() == project.new
    assert [path.name for path in project.cache.iterdir()] == ["thesis.pdf"]
    monkeypatch.setenv("CARBONPRESS_CACHE_MB", "lots")
    assert "expected a whole number" in refusal(project.try_build())
