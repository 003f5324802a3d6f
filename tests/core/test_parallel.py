import subprocess
import sys

import pytest

from tests.support import TOTAL_ONLY


def test_a_long_table_keeps_its_order_and_its_problems(project):
    def scored(slip):
        rows = [TOTAL_ONLY | {"id": n, "pedal_pct": slip if n == 900 else 20} for n in range(1000)]
        command = [sys.executable, "-m", "carbonpress", "score", project.vehicles(*rows).table]
        return subprocess.run(command, capture_output=True, encoding="utf-8")

    ids = [line.split()[0] for line in scored(20).stdout.splitlines()[1:]]
    assert ids == list(map(str, range(1000)))
    unusual = scored(99)
    assert (unusual.returncode, "row 902" in unusual.stderr) == (1, True)


UNEVEN = """
import multiprocessing, os, sys
from carbonpress.core import parallel
last_is_done, failing = multiprocessing.get_context("fork").Event(), int(sys.argv[1])
def work(some):
    if failing in some:
        raise LookupError(os.getpid() == parent)
    if 0 in some and failing < 0:
        assert last_is_done.wait(20)
    if 499 in some:
        last_is_done.set()
    return some[0], os.getpid()
parent = os.getpid()
with parallel.on_processes(2):
    try:
        starts, processes = zip(*parallel.in_batches(work, range(500), "Counting"))
        print(starts == tuple(range(0, 500, 50)), processes.count(processes[0]))
    except LookupError as in_parent:
        print(in_parent)
"""


def printed_by_uneven_work(failing):
    return subprocess.check_output([sys.executable, "-c", UNEVEN, str(failing)], text=True).split()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_one_process_takes_all_the_batches_that_a_busy_one_leaves():
    assert printed_by_uneven_work(-1) == ["True", "1"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
@pytest.mark.parametrize("failing", [0, 250, 499])
def test_the_caller_itself_meets_a_batchs_error(failing):
    assert printed_by_uneven_work(failing) == ["True"]
