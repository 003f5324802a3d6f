"""One run of the command, timed."""

import os
import subprocess
import sys
import time
from typing import NamedTuple


class Run(NamedTuple):
    seconds: float
    megabytes: float
    status: int

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB, exit {self.status}"


def measured(*command, cwd=None):
    start = time.perf_counter()
    silent = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([str(each) for each in command], cwd=cwd, **silent)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1000, process.returncode)


def carbonpress(*arguments, cwd=None):
    return measured(sys.executable, "-m", "carbonpress", *arguments, cwd=cwd)
