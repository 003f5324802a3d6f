"""One run of a command, timed, and a figure held against its target."""

import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from typing import NamedTuple

import psutil

_SECONDS_BETWEEN_SAMPLES = 0.25
_SHARE_OF_A_CORE = 0.02  # the most that sampling may take from what it measures


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str
    cpu_seconds: float

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def megabytes(processes):
    """Their proportional set sizes: a page that several share counts once. Linux only."""
    sizes = []
    for process in processes:
        with suppress(psutil.Error):
            sizes.append(process.memory_full_info().pss)
    return sum(sizes) / 1e6


class Peak(threading.Thread):
    """While it is entered, samples the memory of the processes that `find` gives."""

    def __init__(self, find):
        super().__init__()
        self._find, self._done, self.megabytes = find, threading.Event(), 0

    def run(self):
        pause = _SECONDS_BETWEEN_SAMPLES
        while not self._done.wait(pause):
            start = time.thread_time()
            with suppress(psutil.Error):
                self.megabytes = max(self.megabytes, megabytes(self._find()))
            pause = max(_SECONDS_BETWEEN_SAMPLES, (time.thread_time() - start) / _SHARE_OF_A_CORE)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self._done.set()
        self.join()


def _children_cpu_seconds():
    times = os.times()
    return times.children_user + times.children_system


def measured(*command, cwd=None, status=0):
    start, cpu_before = time.perf_counter(), _children_cpu_seconds()
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    process = psutil.Popen([str(each) for each in command], cwd=cwd, **pipes)
    with Peak(lambda: [process, *process.children(recursive=True)]) as peak:
        output, errors = process.communicate()
        seconds = time.perf_counter() - start
    assert process.returncode == status, errors[-2000:].decode(errors="replace")
    return Run(seconds, peak.megabytes, output.decode(), _children_cpu_seconds() - cpu_before)


def carbonpress(*arguments, **options):
    return measured(sys.executable, "-m", "carbonpress", *arguments, **options)


def tell(work, figures, found, *, least=None, most=None):
    met = found >= least if most is None else found <= most
    target = f"at least {least}" if most is None else f"at most {most}"
    verdict = "met" if met else "MISSED"
    print(f"{work}: {figures}. {found:.3g}, for a target of {target}: {verdict}", flush=True)
