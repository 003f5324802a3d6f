import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from carbonpress.publishing.pdf import rendering, workers
from tests.support import refusal, wait_until


def workers_of(parent):
    return [each for each in parent.children() if "import serve" in " ".join(each.cmdline())]


@pytest.mark.parametrize("harm", ["kill", "suspend"])
def test_the_build_outlives_a_worker(change, no_shortcuts, monkeypatch, harm):
    monkeypatch.setattr(rendering, "_LEAST_SECONDS", 4)
    project = change()
    before = project.cached()
    with ThreadPoolExecutor() as threads:
        build = threads.submit(project.build, "--jobs", 1, pdfs=True)
        wait_until(lambda: project.cached() > before)
        (worker,) = workers_of(psutil.Process())
        getattr(worker, harm)()
        assert "4 rendered" in build.result().stdout
    assert project.outputs() == project.new
    assert workers_of(psutil.Process()) == []


def test_workers_that_always_die_stop_the_build(change, no_shortcuts, monkeypatch):
    project = change()
    with monkeypatch.context() as patch:
        patch.setattr(workers, "_PROGRAM", "raise SystemExit('out of memory')")
        said = refusal(project.try_build(pdfs=True))
    assert "3 workers died or hung while making the documents" in said
    assert "out of memory" in said
    assert project.outputs() == project.old


@pytest.mark.skipif(sys.platform != "linux", reason="it needs signals")
@pytest.mark.parametrize("harm", ["terminate", "kill"])
def test_a_killed_build_leaves_no_temporary_folder(change, tmp_path, harm):
    project = change()
    before = project.cached()
    build = project.start("build", env=os.environ | {"TMPDIR": str(tmp_path)})
    wait_until(lambda: project.cached() > before)
    assert list(tmp_path.glob("carbonpress-*"))
    getattr(build, harm)()
    build.communicate()
    wait_until(lambda: not list(tmp_path.glob("carbonpress-*")))


FORKING = """
import os, signal, socket, sys, time
from carbonpress.core import parallel
parallel._SECONDS_FOR_A_BATCH, parent = 2, os.getpid()
def harm():
    os.kill(parent if sys.argv[2] == "parent" else os.getpid(), getattr(signal, sys.argv[1]))
def send_half(pipe, data):
    os.write(pipe.fileno(), data[:9])
    harm()
    time.sleep(60)  # the signal may reach this thread a moment later
def work(some):
    if 500 in some and os.getpid() != parent:
        if sys.argv[2] == "answering":
            socket.socket.sendall = send_half
        else:
            harm()
    return sum(some)
with parallel.on_processes(2):
    print(sum(parallel.in_batches(work, range(2000), "Adding")))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
@pytest.mark.parametrize(
    ("sent", "victim", "printed"),
    [
        ("SIGKILL", "worker", "1999000"),
        ("SIGSTOP", "worker", "1999000"),
        ("SIGKILL", "answering", "1999000"),
        ("SIGSTOP", "answering", "1999000"),
        ("SIGKILL", "parent", ""),
    ],
)
def test_forked_work_is_finished_and_leaves_no_orphan(sent, victim, printed):
    # An orphan would hold the pipe open, and so run this out of time.
    line = [sys.executable, "-c", FORKING, sent, victim]
    done = subprocess.run(line, capture_output=True, encoding="utf-8", timeout=60)
    assert done.stdout.strip() == printed
    assert "Traceback" not in done.stderr
