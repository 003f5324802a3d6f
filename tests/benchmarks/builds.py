"""Whole runs of the command, each in a new process."""

import os
import re
import shutil
import statistics
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

from tests.benchmarks.catalogue import made_up_rows
from tests.benchmarks.hugo import page_sizes, write_peer
from tests.benchmarks.measure import carbonpress, measured, tell
from tests.issuing.stubs import printed_tiny
from tests.support import NOW, Project

YEAR_END = "2026-12-31T09:00+08:00"


def project_of(folder, count):
    return Project(folder).vehicles(*made_up_rows(count))


def build(project, *options):
    os.sync()  # so that it does not pay for writing out the run before it
    return carbonpress("build", "--now", NOW, "--cache", "cache", *options, cwd=project.folder)


def two_workers(folder):
    one, two = (build(project_of(folder / str(n), 200), "--jobs", n) for n in (1, 2))
    figures = f"{two.seconds:.0f} s, {one.seconds:.0f} s"
    tell("Speed of 200 vehicles on two workers", figures, one.seconds / two.seconds, least=1.8)
    # What the machine's two cores can give, when the halves share nothing of ours.
    halves = [project_of(folder / name, 100) for name in ("left", "right")]
    with ThreadPoolExecutor(2) as threads:
        apart = max(run.seconds for run in threads.map(lambda p: build(p, "--jobs", 1), halves))
    print(f"Two separate builds of 100 at once: {apart:.0f} s, {one.seconds / apart:.3g} times")


def against_hugo(folder):
    _beside_hugo("5,000 vehicles", project_of(folder / "ours", 5000))


def pipeline(folder):
    """A pipeline renders no issued document again, so stand-ins serve for them."""
    project = project_of(folder / "ours", 1000).settings("publish: issued-only")
    with patch("carbonpress.workflows.issue.printed_documents", printed_tiny):
        project.do("issue", "--all", "--reason", "示例", now=YEAR_END)
    _beside_hugo("1,000 issued vehicles", project, "--public-only", "--now", YEAR_END)


def _beside_hugo(work, project, *options):
    assert shutil.which("hugo"), "this needs Hugo: apt-get install hugo"
    ours, peer = build(project, "--no-pdf", *options), project.folder.with_name("hugo")
    write_peer(project.site, peer)
    os.sync()
    hugo = measured("hugo", "--quiet", cwd=peer)
    for name, site in (("Ours", project.site), ("Hugo's", peer / "public")):
        sizes = page_sizes(site)
        print(f"{name}: {len(sizes)} pages, {sum(sizes) / 1e6:.0f} MB")
    figures = f"{ours}; {hugo}"
    tell(f"Time of {work} against Hugo", figures, ours.seconds / hugo.seconds, most=1)


def one_correction(folder):
    rows = list(made_up_rows(1000))
    project = Project(folder).vehicles(*rows)
    cold, before = build(project), documents_of(project)
    rows[500]["curb_mass_kg"] += 10
    warm = build(project.vehicles(*rows))
    changed = {path for path, _ in documents_of(project) - before}
    assert {path.name.partition(".")[0] for path in changed} == {rows[500]["id"]}
    assert int(re.search(r"(\d+) rendered", warm.output)[1]) == len(changed)
    figures = f"{warm}, with {len(changed)} documents; cold {cold}"
    tell("Time of one correction among 1,000", figures, warm.seconds / cold.seconds, most=0.03)


def documents_of(project):
    """An unchanged file keeps its date."""
    paths = (path for kind in ("pdf", "png") for path in project.folder.rglob(f"*.{kind}"))
    return {(path, path.stat().st_mtime_ns) for path in paths}


def growth(folder):
    small, large = (build(project_of(folder / str(n), n), "--no-pdf") for n in (1000, 10_000))
    ratio = large.seconds / small.seconds
    tell("Time of 10,000 vehicles against 1,000", f"{large}; {small}", ratio, most=11)
    tell("Gigabytes for 10,000 vehicles", "all processes", large.megabytes / 1000, most=1.5)


def start_up(folder):
    table = project_of(folder, 10).table
    for arguments, most in ((["--help"], 0.3), (["score", table], 1)):
        seconds = statistics.median(carbonpress(*arguments).seconds for _ in range(9))
        tell(f"Seconds for {arguments[0]}", "the median of nine", seconds, most=most)
