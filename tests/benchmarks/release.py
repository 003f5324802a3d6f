"""The waits that people feel, side by side with the last release."""

import io
import statistics
import subprocess
import sys
import tarfile

from tests.benchmarks.builds import project_of
from tests.benchmarks.catalogue import made_up_rows
from tests.benchmarks.measure import measured, tell
from tests.support import NOW, ROOT

LAST_RELEASE = "0820666"


def against_release(folder):
    released = subprocess.check_output(["git", "archive", LAST_RELEASE], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(released)) as files:
        files.extractall(folder / "release", filter="data")
    trees = {"ours": ROOT, "theirs": folder / "release"}

    def run(tree, *arguments, cwd=None):
        path = f"PYTHONPATH={trees[tree] / 'generator'}"
        command = ("env", "-u", "PYTHONDONTWRITEBYTECODE", path, sys.executable)
        return measured(*command, "-m", "carbonpress", *arguments, cwd=cwd).seconds

    def compare(work, turns, timed):
        """The first turn is not counted: it compiles the code, or fills the cache."""
        times = [[timed(tree, turn) for tree in trees] for turn in range(turns + 1)]
        ours, theirs = map(statistics.median, zip(*times[1:], strict=True))
        tell(work, f"{ours:.2f} s; {LAST_RELEASE}, {theirs:.2f} s", ours / theirs, most=0.6)

    ten, many = (project_of(folder / str(count), count).table for count in (10, 5000))
    compare("score on ten rows", 9, lambda tree, _: run(tree, "score", ten))
    compare("score --json on 5,000", 5, lambda tree, _: run(tree, "score", "--json", many))

    def corrected_build(tree, turn):
        rows = list(made_up_rows(60))
        rows[30]["curb_mass_kg"] += 10 * turn
        project = projects[tree].vehicles(*rows)
        return run(tree, "build", "--now", NOW, "--cache", "cache", cwd=project.folder)

    projects = {tree: project_of(folder / tree, 60) for tree in trees}
    compare("A build after one row of 60 has changed", 3, corrected_build)
