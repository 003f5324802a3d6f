import pytest

from carbonpress.publishing.output import folders
from carbonpress.publishing.output.folders import OutputFolder, commit
from tests.support import BEV, TOTAL_ONLY, refusal, snapshot


@pytest.mark.parametrize("out", [".", "content", "content/site", "mine", "mine/thesis.docx"])
def test_a_folder_that_is_not_ours_is_refused_untouched(project, out):
    (project.folder / "mine").mkdir()
    (project.folder / "mine" / "thesis.docx").write_text("years of work")
    before = snapshot(project.vehicles(BEV).folder)
    refusal(project.try_build("--out", project.folder / out))
    assert snapshot(project.folder) == before


@pytest.mark.parametrize("option", ["--reports", "--cache"])
def test_nothing_private_may_lie_in_the_site(project, option):
    message = refusal(project.try_build(option, project.site / "private", pdfs=True))
    assert "must be apart" in message
    assert not project.site.exists()


def test_git_and_cname_survive(project):
    (project.site / ".git" / "refs").mkdir(parents=True)
    (project.site / ".git" / "HEAD").write_text("ref")
    (project.site / "CNAME").write_text("example.org")
    project.vehicles(BEV).build()
    project.vehicles(TOTAL_ONLY).build()
    assert (project.site / ".git" / "HEAD").read_text() == "ref"
    assert (project.site / ".git" / "refs").is_dir()
    assert (project.site / "CNAME").read_text() == "example.org"


def replace(folder, files):
    with folder.locked():
        folder.stage(files)
        commit([folder], folder.path.with_name("changes.json"), b"{}")


def test_somebodys_file_among_the_reports_is_kept(tmp_path):
    folder = OutputFolder(tmp_path / "reports", "reports", private=True)
    replace(folder, {"old.pdf": b"1"})
    (folder.path / "signed.pdf").write_bytes(b"mine")
    replace(folder, {"new.pdf": b"2"})
    assert {path.name for path in folder.path.glob("*.pdf")} == {"new.pdf", "signed.pdf"}
    assert folder.path.stat().st_mode & 0o077 == 0


def test_a_system_without_an_atomic_exchange(tmp_path, monkeypatch):
    monkeypatch.setattr(folders, "_exchanged_at_once", lambda *_: False)
    folder = OutputFolder(tmp_path / "site", "site")
    replace(folder, {"a": b"1"})
    replace(folder, {"b": b"2"})
    assert snapshot(folder.path).keys() == {"b", ".carbonpress"}
    assert [path.name for path in tmp_path.iterdir() if path.is_dir()] == ["site"]
