"""A real scheduler and two worker processes on loopback, with TLS set up as the docs say."""

import json
import os
import shutil
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from unittest.mock import Mock

import dask
import psutil
import pytest
from distributed import Client, Security

from carbonpress.core.problems import RefusalError
from carbonpress.publishing.pdf import workers as cluster
from carbonpress.publishing.pdf.fonts import Face, Fonts, local_fonts
from carbonpress.publishing.pdf.rendering import Job, RenderError, WorkerLostError, prepare_engine
from tests.faults.change import NEW
from tests.support import BEV, refusal, wait_until

PAGE = Job("<html lang=zh><head></head><body>好", "html {font-family: Document}", one_page=True)


def tls_settings(folder):
    made = Security.temporary()
    (folder / "ca.pem").write_text(made.tls_ca_file)
    (folder / "own.pem").write_text(made.tls_client_cert + made.tls_client_key)
    roles = {f"TLS__{role}__CERT": folder / "own.pem" for role in ("SCHEDULER", "WORKER", "CLIENT")}
    settings = {"REQUIRE_ENCRYPTION": True, "TLS__CA_FILE": folder / "ca.pem", **roles}
    return {f"DASK_DISTRIBUTED__COMM__{name}": str(value) for name, value in settings.items()}


@pytest.fixture(scope="module")
def address(tmp_path_factory, pdf_engine):
    folder = tmp_path_factory.mktemp("cluster")
    settings, started = tls_settings(folder), []

    def start(*arguments):
        local = ("--protocol", "tls", "--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0")
        line = [sys.executable, "-m", "dask", *arguments, *local, "--no-dashboard"]
        line += ["--scheduler-file", "at.json"]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        started.append(psutil.Popen(line, cwd=folder, env=os.environ | settings, **quiet))

    try:
        start("scheduler", "--port", "0")
        start("worker", "--nworkers", "2", "--nthreads", "2")
        at = folder / "at.json"
        wait_until(lambda: at.exists() and at.read_text().endswith("}"))
        with dask.config.set(
            dask.config.merge(dask.config.config, dask.config.collect_env(settings))
        ):
            found = json.loads(at.read_text())["address"]
            with Client(found) as client:
                client.wait_for_workers(2, 120)
            yield found
    finally:
        for process in started:
            for each in (*process.children(recursive=True), process):
                each.kill()
            process.wait()


def test_it_gives_the_same_bytes_with_a_worker_killed_midway(change, address):
    here, there = (change().vehicles(*NEW, BEV) for _ in range(2))
    here.build(pdfs=True)
    before = there.cached()
    with Client(address) as client, ThreadPoolExecutor() as threads:
        pids = client.run(os.getpid)
        build = threads.submit(there.build, "--scheduler", address, pdfs=True)
        wait_until(lambda: there.cached() > before or build.done())
        busy = wait_until(lambda: [worker for worker, keys in client.processing().items() if keys])
        psutil.Process(pids[busy[0]]).kill()
        assert "9 rendered" in build.result().stdout
    assert there.outputs() == here.outputs()


def test_a_worker_with_another_version_refuses(change, address, monkeypatch):
    other = prepare_engine() | {"weasyprint": "1.0"}
    monkeypatch.setattr("tests.warm.prepare_engine", lambda: other)
    project = change()
    said = refusal(project.try_build("--scheduler", address, pdfs=True))
    assert "would make other bytes: it has weasyprint" in said
    assert project.outputs() == project.old


@pytest.mark.parametrize("same", [True, False])
def test_a_worker_uses_its_own_copy_of_the_font_or_refuses(address, tmp_path, same):
    ours = local_fonts().regular
    face = Face(tmp_path / "elsewhere.ttc", ours.index)
    face.path.write_bytes(ours.path.read_bytes() + (b"" if same else b"\0"))
    assert (face.family, bool(face.digest)) == (ours.family, True)  # read while the file is there
    with closing(cluster.ClusterWorkers(address, prepare_engine())) as workers:
        shutil.rmtree(tmp_path)
        if same:
            assert workers.render(PAGE, Fonts(face, face), 60).startswith(b"%PDF")
        else:
            with pytest.raises(RefusalError, match=r"lacks this version of the font elsewhere"):
                workers.render(PAGE, Fonts(face, face), 60)


def test_a_faulty_or_endless_job_leaves_the_cluster_working(address):
    def page_with(more):
        return Job(PAGE.html + more, PAGE.stylesheet, one_page=False)

    with closing(cluster.ClusterWorkers(address, prepare_engine())) as workers:
        with pytest.raises(RenderError, match="absent"):
            workers.render(page_with("<img src=absent.png>"), local_fonts(), 60)
        with pytest.raises(WorkerLostError):
            workers.render(page_with("<p>好" * 500_000), local_fonts(), 0.3)
        assert workers.render(PAGE, local_fonts(), 60).startswith(b"%PDF")


def test_a_scheduler_that_does_not_answer(change, monkeypatch):
    monkeypatch.setattr(cluster, "_SECONDS_TO_CONNECT", 0.3)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        nowhere = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        said = refusal(change().try_build("--scheduler", nowhere, pdfs=True))
    assert f"the scheduler at {nowhere} cannot be used" in said


@pytest.mark.parametrize(
    ("workers", "said"), [({"tcp://render.invalid:1": 1}, "unencrypted"), ({}, "has no workers")]
)
def test_no_job_is_sent_without_a_worker_that_may_have_it(monkeypatch, pdf_engine, workers, said):
    client = Mock(nthreads=lambda **_: workers)
    if not workers:
        client.wait_for_workers.side_effect = TimeoutError
    monkeypatch.setattr("distributed.Client", lambda *_, **__: client)
    pool = cluster.ClusterWorkers("tls://127.0.0.1:1", {})
    assert pool.at_once >= 1
    for _ in range(2):  # as another thread would, straight after the first
        with pytest.raises(RefusalError, match=said):
            pool.render(PAGE, local_fonts(), 60)
    client.submit.assert_not_called()
