"""A project of one's own. scripts/try-fresh.sh does the same with nothing installed beforehand."""

import json
import os
import shutil
import signal
import subprocess
import sys
import sysconfig
import venv
import zipfile
from importlib.metadata import PathDistribution

import psutil
import pytest
import yaml

from carbonpress.workflows import init
from tests.support import ROOT, program, refusal, run, snapshot

SOURCES = ("generator", "templates", "content", "scripts/setup.sh")
SOURCES += ("pyproject.toml", "README.md", "environment.yml", "requirements.lock")
# pip reads the second the other way round: 0 turns isolation off.
OFFLINE = {"PIP_NO_INDEX": "1", "PIP_NO_BUILD_ISOLATION": "0", "PIP_COMPILE": "false"}
needs_posix = pytest.mark.skipif(os.name != "posix", reason="make and sh are not on Windows")


def call(folder, *command):
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=folder, env=variables | OFFLINE, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


def environment_in(folder):
    """Make a .venv that borrows the tests' libraries and pip, but not their carbonpress."""
    venv.create(folder / ".venv", symlinks=True)
    [packages] = folder.glob(".venv/lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return folder / ".venv/bin/python"


def install(folder, source):
    python = environment_in(folder)
    call(folder, python, "-m", "pip", "install", "--no-deps", "--ignore-installed", source)
    return python


def pinned(folder):
    return (folder / "setup/requirements.txt").read_text("utf-8").splitlines()[-1]


def test_init_keeps_what_is_there(tmp_path):
    for name in (".gitignore", "Makefile"):
        (tmp_path / name).write_text("mine")
    assert run("init", tmp_path, "--empty").exit_code == 0
    assert {"mine", "/reports/", "/archive/"} <= set(
        (tmp_path / ".gitignore").read_text("utf-8").split()
    )
    assert (tmp_path / "Makefile").read_text() == "mine"
    assert "-text" in (tmp_path / ".gitattributes").read_text()
    assert [each.suffix for each in tmp_path.glob("content/vehicles/*")] == [".xlsx"]
    assert run("check", "--strict", "--content", tmp_path / "content").exit_code == 0
    assert "already exists" in refusal(run("init", tmp_path))


def test_upgrade_writes_our_files_again_and_leaves_the_publishers(project):
    assert "site.yaml" in refusal(run("init", project.folder / "typo", "--upgrade"))
    (project.folder / "setup").mkdir()
    for name in ("environment.yml", "setup/requirements.txt", "setup/carbonpress-0.1-py3.whl"):
        (project.folder / name).write_text("before")
    content = snapshot(project.content)
    assert run("init", project.folder, "--upgrade").exit_code == 0
    assert snapshot(project.content) == content
    assert (project.folder / "environment.yml").read_text() == "before"
    assert pinned(project.folder) == ROOT.as_uri()
    assert not list(project.folder.glob("setup/*.whl"))
    assert (project.folder / ".github/workflows/publish.yml").is_file()


GIT, WHEEL = {"vcs_info": {"vcs": "git", "commit_id": "1f2e"}}, {"archive_info": {}}
HASHED = {"archive_info": {"hashes": {"sha256": "9a"}}}


@pytest.mark.parametrize(
    ("url", "origin", "pin"),
    [
        ("https://me:secret@example.org/c.git", GIT, "git+https://example.org/c.git@1f2e"),
        ("https://secret@example.org:8443/c", GIT, "git+https://example.org:8443/c@1f2e"),
        ("https://me:se@cret@example.org/c", GIT, "git+https://example.org/c@1f2e"),
        ("ssh://git:secret@example.org/c", GIT, "git+ssh://git@example.org/c@1f2e"),
        ("file:///srv/c", GIT | {"subdirectory": "a"}, "git+file:///srv/c@1f2e#subdirectory=a"),
        ("https://example.org/c.whl?token=secret", HASHED, "https://example.org/c.whl#sha256=9a"),
        ("https://me:secret@example.org/c.zip", WHEEL, "https://example.org/c.zip"),
    ],
)
def test_the_pin_names_the_source_and_no_credential(tmp_path, monkeypatch, url, origin, pin):
    (tmp_path / "direct_url.json").write_text(json.dumps({"url": url} | origin))
    monkeypatch.setattr(init, "distribution", lambda _: PathDistribution(tmp_path))
    monkeypatch.setattr(init, "INSTALL_FILES", tmp_path)
    assert init._pin(tmp_path) == f"# carbonpress\n{pin}\n"


@needs_posix
@pytest.mark.slow
def test_a_project_made_from_a_wheel_builds_when_that_wheel_is_gone(tmp_path):
    first, clone = tmp_path / "first", tmp_path / "另一台 电脑"
    call(ROOT, sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", first)
    [wheel] = first.glob("*.whl")
    call(first, install(first, wheel), "-m", "carbonpress", "init", "ratings")
    assert snapshot(first / "ratings/content") == snapshot(ROOT / "content")
    (first / "ratings").rename(clone)
    with zipfile.ZipFile(wheel) as given, zipfile.ZipFile(clone / pinned(clone)) as kept:
        assert sorted(kept.namelist()) == sorted(given.namelist())
    shutil.rmtree(first)
    shutil.rmtree(clone / "content/calcp")  # over a thousand pages of one kind
    environment_in(clone)
    call(clone, program("make"), "site", "ARGS=--no-pdf")
    assert (clone / "site/vehicles/demo-bamboo-e5/index.html").exists()
    assert list(clone.glob(".venv/lib/*/site-packages/carbonpress/templates"))
    wanted = yaml.safe_load((clone / "environment.yml").read_bytes())["dependencies"]
    assert wanted[-1] == {"pip": ["-r setup/requirements.txt"]}


@needs_posix
@pytest.mark.slow
def test_a_project_made_from_a_git_url_is_pinned_to_its_commit(tmp_path):
    source = tmp_path / "source"
    (source / "scripts").mkdir(parents=True)
    for name in SOURCES:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("*.pyc"))
        else:
            shutil.copy(ROOT / name, source / name)
    git = (program("git"), "-c", "user.name=a", "-c", "user.email=a@example.org")
    for step in (["init"], ["add", "-A"], ["commit", "-m", "Release"]):
        call(source, *git, *step)
    python = install(tmp_path, f"git+{source.as_uri()}")
    call(tmp_path, python, "-m", "carbonpress", "init", "ratings", "--empty")
    commit = call(source, *git, "rev-parse", "HEAD").strip()
    assert pinned(tmp_path / "ratings") == f"git+{source.as_uri()}@{commit}"
    trial = ("install", "--dry-run", "--no-deps", "--ignore-installed")
    said = call(tmp_path, python, "-m", "pip", *trial, "-r", "ratings/setup/requirements.txt")
    assert "Would install carbonpress-" in said


@needs_posix
def test_the_launcher_opens_its_own_project_from_anywhere(tmp_path):
    folder = tmp_path / "评价 it's $HOME"
    run("init", folder, "--empty")
    [launcher] = folder.glob("打开工作台.*")
    command = [launcher, "--no-browser"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as desk:
        try:
            assert desk.stdout.readline().startswith("http://127.0.0.1:")
            assert psutil.Process(desk.pid).cwd() == str(folder)
        finally:
            desk.send_signal(signal.SIGTERM)
