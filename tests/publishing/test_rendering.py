"""What the renderer does by itself, whatever a template holds."""

import gc
import io
import os
import subprocess
import sys
import tracemalloc
from functools import cache

import pytest
from pypdf import PdfReader

from carbonpress.publishing.assets import document_stylesheet
from carbonpress.publishing.pdf.fonts import local_fonts
from carbonpress.publishing.pdf.reading import contents_of
from carbonpress.publishing.pdf.rendering import Job, RenderError, render
from tests.support import program, unavailable

pytestmark = pytest.mark.usefixtures("pdf_engine")
fonts = cache(local_fonts)


def rendered(body):
    head = """<html lang=zh style='--page-number: ""'><head><title>示例</title></head>"""
    styles = document_stylesheet("report", "#0b6b4f")
    return render(Job(f"{head}<body>{body}", styles, one_page=False), fonts())


def tags_under(element):
    for child in (each.get_object() for each in element["/K"]):
        if isinstance(child, dict) and "/S" in child:
            yield child
            yield from tags_under(child)


def test_a_row_taller_than_a_page_starts_at_once_and_keeps_its_headings():
    row = f"<tr><td>电力<td>{'逐月核对电表' * 100}结束<td>"
    table = f"<table class=data><thead><tr><th>类别<th style='width: 12%'>来源<th></thead>{row}"
    pages = contents_of(rendered(f"<p>前言</p>{table}</table>")).pages
    assert len(pages) > 1
    assert "电力" in pages[0]
    assert all("类别" in page for page in pages)
    assert "结束" in "".join(pages[-1].split())


def test_headings_get_their_scope_and_only_labelled_drawings_are_figures():
    drawings = "<svg width=9 height=9></svg><svg width=9 height=9><title>图</title></svg>"
    pdf = rendered(f"<table><tr><th>甲<th>乙<tr><th>丙<td>丁</table>{drawings}")
    tags = [*tags_under(PdfReader(io.BytesIO(pdf)).root_object["/StructTreeRoot"])]
    scopes = [each["/A"]["/Scope"] for each in tags if each["/S"] == "/TH"]
    assert scopes == ["/Column", "/Column", "/Row"]
    assert [each["/Alt"] for each in tags if each["/S"] == "/Figure"] == ["图"]


def test_a_font_cut_for_a_rare_character_does_not_stay_in_memory():
    rendered("示例")
    tracemalloc.start()
    try:
        pdf = rendered("示例帀")
        gc.collect()
        kept_bytes, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert "帀" in contents_of(pdf).squeezed
    assert kept_bytes < 1_500_000  # less than one copy of the font


def test_a_pdf_that_embeds_another_font_is_refused():
    rendered("<code>a</code><ul><li>甲<ul><li>乙<ul><li>丙</ul></ul></ul><i>丁\u2009\u200b戊</i>")
    with pytest.raises(RenderError, match="came out in the font"):
        rendered("<p style='font-family: serif'>abc")


IN_A_WORKER = """
import sys
from contextlib import closing
from carbonpress.publishing.pdf import fonts, rendering, workers
job = rendering.Job("<html lang=zh><head></head><p>\\u793a\\u4f8b", "* {font: 9pt Document}", True)
with closing(workers.LocalWorkers()) as pool:
    sys.stdout.buffer.write(pool.render(job, fonts.local_fonts(), 100))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it imitates Chinese Windows by a locale")
def test_a_chinese_user_name_does_not_change_the_font(tmp_path):
    made = subprocess.run([program("localedef"), "-i", "zh_CN", "-f", "GBK", tmp_path / "gbk"])
    if made.returncode:
        unavailable("the locale zh_CN is missing; install Debian's package locales")
    (temporary := tmp_path / os.fsdecode("张三".encode("gbk"))).mkdir()
    chinese = {"LOCPATH": str(tmp_path), "LC_ALL": "gbk", "TMPDIR": str(temporary)}
    line = [sys.executable, "-c", IN_A_WORKER]
    pdf = subprocess.check_output(line, env=os.environ | chinese | {"PYTHONUTF8": "0"})
    used = PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"]["/Font"].values()
    assert [font.get_object()["/BaseFont"].partition("+")[2] for font in used] == ["Document"]
