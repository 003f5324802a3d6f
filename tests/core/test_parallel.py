import subprocess
import sys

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
