import json
import re
import subprocess
import sys
import time
from datetime import datetime
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from carbonpress.core.problems import Problems
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.build import check
from carbonpress.workflows.run import Run
from tests.support import BEV, NOW, Project, refusal, run, scored, snapshot, write_table


def test_check_writes_nothing(project, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(project.folder / "user-cache"))
    before = snapshot(project.vehicles(BEV).folder)
    assert "No errors. Warnings: 0." in project.command("check").stdout
    assert snapshot(project.folder) == before


def test_score_prints_a_table(project):
    row = project.vehicles(BEV).command("score", project.table).stdout.splitlines()[1]
    assert row.split()[-7:] == ["170.349", "97.91", "84.50", "66.80", "84.00", "83.30", "4"]


def test_explain_goes_from_the_stars_down_to_each_factor(project):
    text = project.vehicles(BEV).command("explain", "bev").stdout
    assert "4 stars" in text
    assert "total 83.30" in text
    assert "warm-up in 17 min: 4 points off" in text
    assert "钢: 711.95 kg (1450 kg × 49.1 %) × 1.33 × 2.38 = 2,253.607" in text
    assert "did you mean bev" in refusal(project.command("explain", "bevv"))


@pytest.mark.slow
def test_the_sample_is_clean_and_covers_the_protocol(tmp_path):
    project = Project(tmp_path)
    run("init", tmp_path / "new")
    project.content = tmp_path / "new" / "content"
    project.build("--strict")
    vehicles = project.data()["vehicles"]
    assert all(each["sample"] and "示例" in each["maker"] for each in vehicles)
    assert {each["stars"] for each in vehicles} == {None, 1, 2, 3, 4, 5}
    assert len({each["powertrain"] for each in vehicles}) == 6
    assert len({each["url"] for each in project.data("calcp")["models"]}) == 561


@pytest.mark.parametrize(("start", "table"), [(".", "content/vehicles"), ("content/vehicles", ".")])
def test_score_finds_the_files_that_check_finds(project, monkeypatch, start, table):
    project.write("inventories/own.csv", "kind,item,quantity,unit\nproduction,电力,100,kWh\n")
    project.vehicles(BEV | {"inventory": "own.csv"}).build()
    monkeypatch.chdir(project.folder / start)
    scores = run("score", Path(table, project.table.name), "--json", "--now", NOW)
    (alone,), (built,) = json.loads(scores.stdout)["vehicles"], project.data()["vehicles"]
    assert alone["basis"] == "inventory"
    assert alone["stages_kgco2e"] == built["stages_kgco2e"]


def test_score_reads_any_other_table_from_its_own_folder(project):
    project.write("new/own.csv", "kind,item,quantity,unit\nproduction,电力,100,kWh\n")
    table = project.content / "new/cars.csv"
    write_table(table, [BEV | {"inventory": "own.csv"}])
    assert scored(table)[0]["basis"] == "inventory"


def test_serve_rebuilds_and_outlives_a_mistake(project):
    def get(url):
        with build_opener(ProxyHandler({})).open(url, timeout=10) as response:
            return response.read().decode()

    command = [sys.executable, "-m", "carbonpress", "serve", "--port", "0", "--no-pdf"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, cwd=project.vehicles(BEV).folder, **pipes) as server:
        try:
            url = server.stdout.readline().split()[1]
            assert url.startswith("http://127.0.0.1:")
            with pytest.raises(HTTPError) as missing:
                get(url + "deep/missing/")
            assert "没有找到这个页面" in missing.value.read().decode()

            time.sleep(1)  # the watcher starts just after the address is printed
            project.vehicles(BEV | {"stars": 1})
            assert "found 1, but 4" in next(e for e in server.stderr if not e.endswith("%\n"))
            assert "83.30" in get(url + "vehicles/bev/")
            project.vehicles(BEV | {"model": "改名"})
            server.stdout.readline()
            assert "改名" in get(url + "vehicles/bev/")
        finally:
            server.terminate()
    assert not project.site.exists()


def test_score_takes_any_registered_standard(project, monkeypatch):
    arguments = ("score", project.vehicles(BEV).table, "--method", "fifth")
    assert project.command(*arguments).exit_code == 2
    monkeypatch.setitem(STANDARDS, "fifth", STANDARDS["cahi"])
    assert "83.30" in project.command(*arguments).stdout


def test_help_imports_no_workflow_or_standard():
    command = [sys.executable, "-X", "importtime", "-m", "carbonpress", "score", "--help"]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "carbonpress.cli" in imported
    assert re.findall(r"carbonpress\.(?:workflows|standards)", imported) == []


def test_a_workflow_prints_nothing_by_itself(project, capfd):
    check(Run(project.content, project.archive, datetime.fromisoformat(NOW), Problems()))
    assert capfd.readouterr() == ("", "")
    assert "No results were read" in project.command("check").stderr
