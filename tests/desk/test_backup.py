"""A backup is whole, and a project that comes back from one gives no number twice."""

import io
import shutil
import zipfile

import pytest

from tests.hosting import hosted
from tests.issuing.stubs import printed_tiny
from tests.support import TOTAL_ONLY, Project, refusal, snapshot
from tests.windows.conftest import stub_pdfs  # noqa: F401

CARS = [TOTAL_ONLY | {"id": n, "model": f"示例 {n}", "rated_on": "2026-11-20"} for n in "abc"]
SETTINGS = "publish: issued-only\ncertificate_no: 'C-{seq:03}'\n"


@pytest.fixture
def backup(project, clerk, monkeypatch):
    """Made after the first car was issued."""
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    project.settings(SETTINGS).vehicles(*CARS).do("issue", "a")
    return clerk.post("/backup").follow(".zip").data


def test_only_locks_are_left_out(project, clerk):
    for name in (".newsletter.txt", ".lockers/a.txt", "pages/.new", "pages/.lock", "~$a.xlsx"):
        project.write(name, name)
    with zipfile.ZipFile(io.BytesIO(clerk.post("/backup").follow(".zip").data)) as made:
        kept = {name.removeprefix("content/") for name in made.namelist()}
    assert snapshot(project.content).keys() - kept - {"register/.lock"} == {"~$a.xlsx"}


def test_an_unzipped_copy_issues_only_with_the_site_named(project, backup):
    project.build("--public-only")
    copy = Project(project.folder / "copy")
    zipfile.ZipFile(io.BytesIO(backup)).extractall(copy.folder)
    shutil.copytree(project.site, copy.site)  # its own site proves nothing
    assert "restored from a backup" in refusal(copy.act("issue", "c"))

    project.do("issue", "b")
    project.build("--public-only")
    assert "older copy" in refusal(copy.act("issue", "c", "--site", project.site))
    assert "restored from a backup" in refusal(copy.act("issue", "c"))


@pytest.mark.usefixtures("stub_pdfs")
@pytest.mark.parametrize("command", ["build", "pack"])
def test_a_restored_copy_gives_out_no_withdrawn_result(project, backup, command):
    copy = Project(project.folder / "copy")
    zipfile.ZipFile(io.BytesIO(backup)).extractall(copy.folder)
    out = copy.site if command == "build" else copy.folder / "packs"

    def act(*options):
        if command == "build":
            return copy.try_build("--public-only", *options)
        return copy.act("pack", "a", "--to", out, *options)

    project.build("--public-only")
    agreeing = shutil.copytree(project.site, project.folder / "agreeing")
    project.do("withdraw", "a", "--reason", "数据有误")
    project.build("--public-only")
    assert "restored from a backup" in refusal(act())
    assert "older copy" in refusal(act("--site", project.site))
    assert "restored from a backup" in refusal(act())
    assert not out.exists()
    assert [act("--site", agreeing).exit_code, act().exit_code] == [0, 0]


def in_format_1(backup):
    with (
        zipfile.ZipFile(io.BytesIO(backup)) as new,
        zipfile.ZipFile(old := io.BytesIO(), "w") as to,
    ):
        to.comment = b"carbonpress backup 1"
        for name in set(new.namelist()) - {".site.restored"}:
            to.writestr(name, new.read(name))
    return old.getvalue()


@pytest.mark.parametrize("saved", [bytes, in_format_1])
def test_the_desk_asks_the_online_site_once(project, backup, open_desk, saved):
    project.build("--public-only")
    clerk = open_desk(folder := project.folder / "copy")
    assert clerk.post("/restore", backup={"b.zip": saved(backup)}).says("Restore · Done")
    with hosted(project.site) as url:
        settings = f"publisher: 示例检测中心\nbase_url: {url}\n{SETTINGS}"
        (folder / "content/site.yaml").write_text(settings, "utf-8")
        asking = clerk.get("/issue?id=b")
        assert (asking.says("restored from a backup"), asking.says("C-002")) == (True, False)
        assert clerk.get("/issue?id=b&site=online").send("/issue").says("C-002")
    assert clerk.get("/issue?id=c").says("C-003")


@pytest.mark.usefixtures("stub_pdfs")
def test_a_restored_desk_builds_no_site_that_would_undo_a_withdrawal(project, backup, open_desk):
    project.build("--public-only")
    clerk = open_desk(folder := project.folder / "copy")
    clerk.post("/restore", backup={"b.zip": backup})
    assert clerk.post("/build").says("restored from a backup")
    assert clerk.post("/pack", id="a").says("Build the site under Release first")
    with hosted(project.site) as url:
        settings = f"publisher: 示例检测中心\nbase_url: {url}\n{SETTINGS}"
        (folder / "content/site.yaml").write_text(settings, "utf-8")
        project.do("withdraw", "a", "--reason", "数据有误")
        project.build("--public-only")
        stopped = clerk.get("/release").send("/build", site="online")
    assert (stopped.says("older copy"), (folder / "site").exists()) == (True, False)
    assert clerk.get("/release").send("/build", site="built").says("Download")
    assert not clerk.get("/release").says("restored from a backup")


def test_the_engineers_edits_come_back_but_replace_nothing(project, clerk, open_desk):
    names = ("Makefile", ".github/workflows/publish.yml", "environment.yml")
    for name in names:
        (project.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (project.folder / name).write_text("# edited")
    backup = clerk.post("/backup").follow(".zip").data
    other = open_desk(folder := project.folder / "copy")
    folder.mkdir(exist_ok=True)
    (folder / names[-1]).write_text("# newer")
    assert other.post("/restore", backup={"b.zip": backup}).says("Restore · Done")
    assert [(folder / name).read_text() for name in names] == ["# edited", "# edited", "# newer"]
