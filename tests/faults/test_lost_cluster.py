"""A cluster that goes away while it is in use."""

import subprocess
import sys

# In a process of its own, because a cluster leaves threads behind.
LOSING = """
from distributed import LocalCluster
from carbonpress.core.problems import RefusalError
from carbonpress.publishing.pdf import fonts, rendering, workers as cluster
cluster._SECONDS_WITHOUT_WORKERS, cluster._SECONDS_TO_ANSWER = 0, 2
small = LocalCluster(
    n_workers=1, processes=False, protocol="tcp", host="127.0.0.1",
    dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
)
workers = cluster.ClusterWorkers(small.scheduler_address, {})
for lost in (small.workers[0], small.scheduler):
    small.sync(lost.close)
    try:
        workers.render(rendering.Job("", "", one_page=True), fonts.local_fonts(), 60)
    except RefusalError as refusal:
        print(refusal)
workers.close()
"""


def test_the_build_stops_when_the_workers_or_the_scheduler_are_gone(pdf_engine):
    line = [sys.executable, "-c", LOSING]
    done = subprocess.run(line, capture_output=True, encoding="utf-8", timeout=120)
    assert "has no workers." in done.stdout, done.stderr
    assert "no longer answers" in done.stdout, done.stderr
