"""A run that is cut short. FAULT_ROUNDS=25 makes a hundred of the random ones."""

import errno
import itertools
import os
import random
import signal
import subprocess
import sys
import time
import traceback

import pytest

from tests.support import run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these use fork and signals")
ROUNDS = int(os.environ.get("FAULT_ROUNDS", "1"))
TAKING_SPACE = {"open", "os.mkdir", "os.link", "os.rename"}
WRITES = {*TAKING_SPACE, "os.chmod", "os.remove", "os.rmdir"}
UNHARMED, CRASHED = 10, 11


@pytest.fixture(scope="module")
def seconds():
    """How long each command takes when it is left alone."""
    return {}


@pytest.mark.parametrize("seed", range(ROUNDS))
@pytest.mark.parametrize("sent", ["SIGKILL", "SIGINT"])
@pytest.mark.parametrize("command", ["build", "issue"])
def test_a_signal_at_a_random_moment(change, seconds, command, sent, seed):
    if command not in seconds:
        project, start = change(), time.monotonic()
        project.start(command).communicate()
        seconds[command] = time.monotonic() - start
    project = change()
    process = project.start(command, start_new_session=True, preexec_fn=heed_ctrl_c)
    time.sleep(seconds[command] * random.Random(f"{command}{sent}{seed}").uniform(0.2, 1))
    # A terminal sends Ctrl-C to the workers too; the kernel kills one process.
    (os.killpg if sent == "SIGINT" else os.kill)(process.pid, getattr(signal, sent))
    assert "Traceback" not in process.communicate(timeout=60)[1]
    project.check_recovers(command)


IN_A_FINALISER = """
import signal, time
from carbonpress.cli import main
from carbonpress.workflows import init
class Interrupted:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)
def work(*_, **__):
    Interrupted()
    for _ in range(2000):
        time.sleep(0.01)
init.init = work
main()
"""


def test_ctrl_c_stops_a_command_even_during_a_finaliser(tmp_path):
    line = [sys.executable, "-c", IN_A_FINALISER, "init", tmp_path]
    done = subprocess.run(line, capture_output=True, text=True, preexec_fn=heed_ctrl_c)
    assert (done.returncode, done.stdout, done.stderr.strip()) == (130, "", "")


def heed_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell's background job ignores it


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def fill_the_disk():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def run_with_fault(project, command, fault, events, at):
    """The fault strikes the first write that is made from the `at`th place in our code."""
    places = set()

    def watch(event, details):
        if event not in events or (event == "open" and "w" not in str(details[1])):
            return
        frames = (frame.f_code for frame, _ in traceback.walk_stack(None))
        ours = [code.co_name for code in frames if "generator" in code.co_filename]
        if len(places) <= at and (place := (event, *ours[:3])) not in places:
            places.add(place)
            if len(places) > at:
                fault()

    if child := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    status = CRASHED
    try:
        sys.addaudithook(watch)
        exit_code = run(*project.arguments(command)).exit_code
        status = exit_code if len(places) > at else UNHARMED
    finally:
        os._exit(status)


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize(
    ("fault", "events", "statuses"),
    [(kill, WRITES, {-9}), (fill_the_disk, TAKING_SPACE, {0, 1})],
    ids=["killed", "full disk"],
)
@pytest.mark.parametrize("command", ["build", "issue"])
def test_a_fault_at_every_kind_of_write(change, command, fault, events, statuses):
    for at in itertools.count():
        project = change(cached=True)
        status = run_with_fault(project, command, fault, events, at)
        if status == UNHARMED:
            break
        assert status in statuses, at
        if status == 1:
            assert (project.outputs(), project.issued()) == (project.old, 0), at
        project.check_recovers(command)
    assert at > 5
