import subprocess
import sys

from tests.support import TOTAL_ONLY


def test_a_long_table_keeps_its_order_and_its_problems(project):
    rows = [TOTAL_ONLY | {"id": n, "pedal_pct": 0.5 if n == 900 else 20} for n in range(1000)]
    command = [sys.executable, "-m", "carbonpress", "score", project.vehicles(*rows).table]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert [line.split()[0] for line in done.stdout.splitlines()[1:]] == list(map(str, range(1000)))
    assert "row 902" in done.stderr
    assert subprocess.run([*command, "--strict"], capture_output=True).returncode == 1
