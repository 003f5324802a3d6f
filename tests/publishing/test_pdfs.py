import os
import subprocess
import sys

import pytest
from PIL import Image

from carbonpress.publishing.pdf import fonts
from carbonpress.publishing.pdf.rendering import Job, RenderError, render
from tests.support import BEV, TOTAL_ONLY, Project, pdf_text, refusal, snapshot

pytestmark = pytest.mark.usefixtures("pdf_engine")


def test_the_same_content_gives_the_same_bytes_on_any_number_of_workers(tmp_path, no_shortcuts):
    outputs = []
    for jobs in (1, 2):
        project = Project(tmp_path / str(jobs)).vehicles(BEV, TOTAL_ONLY)
        project.build("--jobs", jobs, pdfs=True)
        outputs.append((snapshot(project.site), snapshot(project.reports)))
    assert outputs[0] == outputs[1]


def test_only_what_changed_is_rendered_again(project):
    other = TOTAL_ONLY | {"id": "other"}
    assert "4 rendered, 0 from" in project.vehicles(TOTAL_ONLY, other).build(pdfs=True).stdout
    project.vehicles(TOTAL_ONLY, other | {"total_score": 90})
    assert "2 rendered, 2 from" in project.build(pdfs=True).stdout
    assert "90.00" in pdf_text(project.site / "certificates" / "other.pdf")


def test_public_only_makes_and_caches_no_report(project):
    project.vehicles(BEV).build("--public-only", pdfs=True)
    assert not project.reports.exists()
    assert sum(b"%PDF" in each for each in snapshot(project.folder / "cache").values()) == 1


def test_a_draft_gets_a_marked_report_and_no_certificate(project):
    project.vehicles(BEV | {"draft": "是", "report_public": "是"}).build(pdfs=True)
    assert "草稿" in pdf_text(project.reports / "bev.pdf")
    assert not list(project.site.rglob("*.pdf"))


def test_a_character_that_the_font_lacks_stops_the_build(project):
    project.vehicles(TOTAL_ONLY | {"model": "示例🚗"})
    for result in (project.try_build(pdfs=True), project.command("check")):
        assert 'the certificate of 示例🚗 holds "🚗" (U+1F697)' in refusal(result)
    assert not project.site.exists()


def test_a_missing_seal_and_a_cut_photo_stop_the_build(project):
    photo = project.content / "car.jpg"
    Image.effect_noise((200, 200), 50).save(photo)
    photo.write_bytes(photo.read_bytes()[:2000])
    project.settings("seal: seal.png").vehicles(BEV | {"photo": "car.jpg"})
    message = refusal(project.try_build(pdfs=True))
    assert '"seal.png", the seal on every certificate and report, is not a file' in message
    assert '"car.jpg", the photo in the report of 示例 E1, is damaged' in message


def test_a_font_named_by_its_file(project):
    project.settings(f"font: {fonts.local_fonts().regular.path}").vehicles(TOTAL_ONLY).build(
        pdfs=True
    )
    assert "70.00" in pdf_text(project.site / "certificates" / "total.pdf")


@pytest.mark.parametrize(
    ("body", "said"),
    [("<img src='file:///etc/hostname'>", "Failed to load image"), ("<p>x" * 200, "one page")],
)
def test_the_engines_complaints_are_errors(body, said):
    html = f"<html lang=zh><head></head><body>{body}"
    job = Job(html, "html {font-family: Document}", one_page=True)
    with pytest.raises(RenderError, match=said):
        render(job, fonts.local_fonts())


def test_without_a_font_it_prints_the_command(project, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("XDG_CACHE_HOME", str(project.folder / "empty"))
    message = refusal(project.vehicles(TOTAL_ONLY).try_build(pdfs=True))
    assert "PDFs need a Chinese font" in message
    assert fonts.install_command() in message


@pytest.mark.parametrize(
    ("command", "status"),
    [("check", 0), ("explain bev", 0), ("build --no-pdf", 0), ("build --cache cache", 1)],
)
def test_only_pdfs_need_pango(project, command, status):
    stand_in = project.vehicles(BEV).folder / "no_pango"
    stand_in.mkdir()
    (stand_in / "weasyprint.py").write_text("raise OSError('cannot load library')")
    done = subprocess.run(
        [sys.executable, "-m", "carbonpress", *command.split()],
        cwd=project.folder,
        env=os.environ | {"PYTHONPATH": str(stand_in)},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == status, done.stderr
    assert ("PDFs need Pango" in done.stderr) == bool(status)
    assert "Traceback" not in done.stderr
