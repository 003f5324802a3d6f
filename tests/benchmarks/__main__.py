"""`make bench` runs them all, and `make bench ARGS="hugo growth"` some."""

import sys
import tempfile
from pathlib import Path

from tests.benchmarks import browser, builds, documents, intake, inventories, preview, release

BENCHMARKS = {
    "start": builds.start_up,
    "peers": documents.against_peers,
    "hugo": builds.against_hugo,
    "pipeline": builds.pipeline,
    "release": release.against_release,
    "growth": builds.growth,
    "browser": browser.search_and_finder,
    "intake": intake.long_tables,
    "inventories": inventories.long_inventories,
    "memory": documents.worker_memory,
    "workers": builds.two_workers,
    "correction": builds.one_correction,
    "preview": preview.saved_change,
}

if unknown := set(sys.argv[1:]) - BENCHMARKS.keys():
    sys.exit(f"There is no benchmark {', '.join(unknown)}; there are: {', '.join(BENCHMARKS)}")
for name in sys.argv[1:] or BENCHMARKS:
    with tempfile.TemporaryDirectory(prefix="carbonpress-bench-") as folder:
        BENCHMARKS[name](Path(folder))
