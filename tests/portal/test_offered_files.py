"""The check for leaks reads every file of the publisher's, or the file is refused."""

import io
import json
import zipfile

import pytest
import xlsxwriter
import xlwt
from pypdf import PdfWriter
from pypdf.annotations import Text
from pypdf.generic import DecodedStreamObject

from carbonpress.core.problems import Problems
from carbonpress.portal.offered_files import read_offered
from carbonpress.publishing.zips import zip_bytes
from tests.support import TOTAL_ONLY, refusal

HELD = "秘影X7"
WORD = "<w:p><w:r><w:t>秘</w:t></w:r><w:r><w:t>影X7</w:t></w:r></w:p>"
MEGABYTE = 1_000_000


def xls(cell="公开", font="Arial"):
    book = xlwt.Workbook()
    sheet = book.add_sheet("表")
    sheet.write(0, 0, cell, xlwt.easyxf(f"font: name {font}"))
    book.save(data := io.BytesIO())
    return data.getvalue()


def xlsx(sheet="表", runs=("公", "开")):
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        bold = book.add_format({"bold": True})
        book.add_worksheet(sheet).write_rich_string(0, 0, runs[0], bold, runs[1])
    return data.getvalue()


def office(parts):
    return zip_bytes({"[Content_Types].xml": b"<Types/>", **parts})


def named_in(encoding, name):
    """A ZIP whose name is not marked as UTF-8."""
    stand_in = "?" * len(name.encode(encoding))
    return zip_bytes({stand_in: b"1"}).replace(stand_in.encode(), name.encode(encoding))


def pdf(change=lambda _: None, drawing=b"", pages=1):
    writer = PdfWriter()
    for _ in range(pages):
        (stream := DecodedStreamObject()).set_data(drawing)
        writer.add_blank_page(100, 100).replace_contents(stream.flate_encode(1))
    change(writer)
    writer.write(data := io.BytesIO())
    return data.getvalue()


def zipped(method, size):
    with zipfile.ZipFile(data := io.BytesIO(), "w", method, compresslevel=1) as archive:
        archive.writestr("a.txt", b"a" * size)
    return data.getvalue()


def test_a_name_is_found_wherever_a_file_holds_it(project):
    files = {
        "cell.xls": xls(HELD),
        "outside-cells.xls": xls(font=HELD),
        "really-text.xls": f"<table><tr><td>即将发布的车型：{HELD}".encode("gbk"),
        "sheet.xlsx": xlsx(sheet=HELD),
        "runs.xlsx": xlsx(runs=("秘", "影X7")),
        "runs.docx": office({"word/document.xml": WORD.encode()}),
        "chart.pptx": office({"ppt/embeddings/1.xlsx": xlsx(sheet=HELD)}),
        "xls.zip": zip_bytes({"inner.zip": zip_bytes({"a.XLS": xls(HELD)})}),
        "wide.zip": zip_bytes({"b.TXT": HELD.encode("utf-16")}),
        "gbk.zip": named_in("gbk", f"{HELD}.txt"),
        "mac.zip": named_in("utf-8", f"{HELD}.csv"),
        "finder.zip": zip_bytes({".DS_Store": b"\0\0\1" + HELD.encode("utf-16-be")}),
        "comment.pdf": pdf(lambda e: e.add_annotation(0, Text(rect=(0, 0, 9, 9), text=HELD))),
        "bookmark.pdf": pdf(lambda e: e.add_outline_item(title=HELD, page_number=0)),
        "attached.pdf": pdf(lambda e: e.add_attachment("a.xls", xls(HELD))),
        "comment.html": f"<p>公开</p><!-- {HELD} -->".encode(),
        "script.html": f"<script>if (a < b) car = '{HELD}'; c > d</script>".encode(),
        "escaped.js": json.dumps(HELD).encode(),
        f"{HELD}.png": b"",
    }
    for number, (name, data) in enumerate(files.items()):
        project.write(f"static/{number}-{name}", "").write_bytes(data)
    project.vehicles(TOTAL_ONLY, TOTAL_ONLY | {"id": "held", "model": HELD, "draft": "yes"})
    assert f"Such files: {len(files)}." in refusal(project.try_build())


def test_honest_files_go_out_as_they_are(project):
    files = {
        "a.xls": xls(),
        "a.docx": office(
            {"xl/printerSettings/printerSettings1.bin": b"\0\1", "a.emf": b"\1\0\0\0"}
        ),
        "a.zip": zip_bytes({"a/": b"", "__MACOSX/._a": b"\0\5", "说明.pdf": pdf()}),
        "a.pdf": pdf(lambda e: e.encrypt("", "owner", algorithm="AES-128"), b"0 0 m"),
        "a.woff2": b"wOF2\0",
        "empty.txt": b"",
    }
    for name, data in files.items():
        project.write(f"files/{name}", "").write_bytes(data)
    project.write("pages/a.md", " ".join(f"[a](files/{name})" for name in files))
    project.vehicles(TOTAL_ONLY, TOTAL_ONLY | {"id": "held", "model": HELD, "draft": "yes"})
    project.build("--strict")
    assert {name: (project.site / "files" / name).read_bytes() for name in files} == files


@pytest.mark.parametrize(
    ("name", "make", "told"),
    [
        ("a.doc", lambda: b"\xd0\xcf\x11\xe0" + bytes(508), '"a.doc" cannot be checked'),
        ("a.doc", lambda: rb"{\rtf1 \'c3\'d8}", '"a.doc" cannot be checked'),
        ("a.zip", lambda: zip_bytes({"片.mp4": b"\0\0\0 ftypisom"}), '"a.zip/片.mp4" cannot'),
        ("a.docx", lambda: office({"oleObject1.bin": xls()}), "oleObject1.bin"),
        ("a.eml", lambda: b"Content-Transfer-Encoding: base64\n\n56eY5b2x", '"a.eml" cannot'),
        ("a.txt", lambda: b"Subject: =?utf-8?B?56eY5b2x?=\n\nx", '"a.txt" cannot'),
        ("a.png", lambda: HELD.encode(), "its true ending"),
        ("a.zip", lambda: zip_bytes({"a.jpg": xls()}), "its true ending"),
        ("a.txt", lambda: "Citroën Élan".encode("cp1252"), "UTF-8 text"),
        ("a.pdf", lambda: b"not a PDF", "is damaged or has a password"),
        ("a.pdf", lambda: pdf(lambda e: e.encrypt("secret")), "is damaged or has a password"),
        ("a.zip", lambda: zipped(zipfile.ZIP_BZIP2, 9), "unusual compression"),
        ("a.xlsx", lambda: zipped(zipfile.ZIP_DEFLATED, 101 * MEGABYTE), "100 MB when unpacked"),
        (
            "a.zip",
            lambda: zip_bytes(dict.fromkeys("ab", zipped(zipfile.ZIP_DEFLATED, 51 * MEGABYTE))),
            "100 MB when unpacked",
        ),
        ("a.pdf", lambda: pdf(drawing=b" " * 11 * MEGABYTE), "10 MB for one page"),
        ("a.pdf", lambda: pdf(drawing=b" " * 80 * MEGABYTE), "10 MB for one page"),
        ("a.pdf", lambda: pdf(drawing=b" " * 9 * MEGABYTE, pages=12), "100 MB when unpacked"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_refused_with_its_cause(tmp_path, name, make, told):
    (tmp_path / name).write_bytes(make())
    problems = Problems()
    assert read_offered(tmp_path / name, problems) is None
    [problem] = problems
    assert (problem.severity, told in str(problem.message)) == ("error", True)


@pytest.mark.parametrize("name", ["files/a.txt", "static/a.txt"])
def test_too_large_a_file_stops_the_build_though_nothing_is_secret(project, name):
    with project.write(name, "").open("wb") as file:
        file.truncate(51 * MEGABYTE)
    project.write("pages/a.md", "[a](files/a.txt)" if name.startswith("files") else "a")
    assert "a.txt: is over the limit of 50 MB" in refusal(project.try_build())
