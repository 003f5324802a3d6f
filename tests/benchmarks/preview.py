"""How soon an open page shows a saved change, against `score` on the same table."""

import statistics
import subprocess
import sys
import time

import psutil
from playwright.sync_api import sync_playwright

from tests.benchmarks.catalogue import made_up_rows
from tests.benchmarks.measure import carbonpress, tell
from tests.support import NOW, Project, chromium

_TURNS = 7
_SECONDS_BETWEEN_SAVES = 3  # by then the check for leaks is running, as it would be for a user


def saved_change(folder):
    rows = list(made_up_rows(1000))
    project, turns = Project(folder).vehicles(*rows), []
    command = [sys.executable, "-m", "carbonpress", "serve", "--port", "0", "--now", NOW]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "encoding": "utf-8"}
    server = psutil.Popen([*command, "--cache", "cache"], cwd=folder, **pipes)
    try:
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=chromium()).new_page()
            page.goto(f"{server.stdout.readline().split()[1]}vehicles/{rows[500]['id']}/")
            for turn in range(_TURNS):
                server.suspend()  # so that it takes no core from `score`
                score = carbonpress("score", project.table, "--now", NOW)
                server.resume()
                time.sleep(_SECONDS_BETWEEN_SAVES)
                rows[500]["model"] = name = f"改名 {turn}"
                start, cpu_before = time.perf_counter(), sum(server.cpu_times()[:4])
                with page.expect_event("load"):  # a locator would look only every half second
                    project.vehicles(*rows)
                assert name in page.locator("h1").inner_text()
                seconds, cpu = time.perf_counter() - start, sum(server.cpu_times()[:4]) - cpu_before
                turns.append((seconds, score.seconds, cpu, score.cpu_seconds))
                print("Shown in {:.2f} s, scored in {:.2f}; CPU {:.2f}, {:.2f}".format(*turns[-1]))
    finally:
        server.kill()
    medians = [statistics.median(each) for each in zip(*turns, strict=True)]
    for work, (shown, scored) in (("Time", medians[:2]), ("CPU time", medians[2:])):
        figures = f"{shown:.2f} s, {scored:.2f} s"
        tell(f"{work} to show a change, against score", figures, shown / scored, most=1.5)
