"""What Windows does otherwise than Linux must not change a result."""

import json
import os
import subprocess
import sys
import tempfile

import pytest

from carbonpress.cli.terminal import print_json
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.files import named_file


@pytest.mark.parametrize("typed", ["images/Car.JPG", "IMAGES\\car.jpg", "CAR.jpg"])
def test_capitals_in_a_files_name_do_not_count(project, typed):
    stored = project.write("images/car.jpg", "")
    assert str(named_file(project.content, typed, Place("x"), Problems())) == str(stored)


def test_a_link_to_a_static_file_needs_its_capitals(project):
    project.write("static/notes.txt", "x")
    project.write("pages/about.md", "# 关于\n\n[甲](/notes.txt) [乙](/Notes.txt)")
    said = project.command("check").stderr
    assert ('"/Notes.txt" leads to nothing' in said, '"/notes.txt"' in said) == (True, False)


def test_json_survives_powershells_redirection(capsys):
    names = {"名称": "示例 𠮷 CO₂", "path": "a\\示"}
    print_json(json.dumps(names, ensure_ascii=False), in_ascii=True)
    assert json.loads(capsys.readouterr().out.encode().decode("gbk")) == names


def test_a_desk_clears_what_a_closed_one_left_and_spares_an_open_one(
    tmp_path, open_desk, monkeypatch
):
    (temporary := tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    pack = open_desk(tmp_path).desk.jobs.new_folder() / "pack.zip"
    pack.touch()
    line = [sys.executable, "-m", "carbonpress", "desk", "--no-browser"]
    environment = os.environ | {"TMPDIR": str(temporary)}
    with subprocess.Popen(line, cwd=tmp_path, env=environment, stdout=subprocess.PIPE) as closed:
        closed.stdout.readline()
        closed.kill()
    (left,) = set(temporary.glob("*/files")) - {pack.parents[1]}
    (left / "backup.zip").touch()
    open_desk(tmp_path)
    assert (left.parent.exists(), pack.exists()) == (False, True)
