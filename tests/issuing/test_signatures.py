"""Signing and sealing, as outside programs see them."""

import io
import subprocess

import pytest
from cryptography.hazmat.primitives.serialization import pkcs12
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

from carbonpress.publishing.pdf.reading import contents_of
from tests.issuing.season import CAR, verified
from tests.keys import PASSPHRASE, make_key, sealed_outside
from tests.support import program, refusal, run, snapshot

DOCUMENTS = ("site/certificates/bev.pdf", "reports/bev.pdf")


def output(name, *arguments):
    command = [program(name), *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stdout


def assert_valid(files):
    """veraPDF checks a file against each standard that the file claims."""
    said = output("verapdf", "--format", "text", "--verbose", *files)
    passes = (f"PASS {file} {standard}" for file in files for standard in ("3a", "ua1"))
    assert sorted(said.splitlines()) == sorted(passes)


def test_documents_are_pdf_a_3_and_pdf_ua_1_signed_or_not(published, signed):
    files = [season.folder / name for season in (published, signed) for name in DOCUMENTS]
    assert_valid([*files, signed.folder / "site/public-reports/bev.pdf"])
    for file in files:
        root = PdfReader(file).root_object
        assert (root["/MarkInfo"]["/Marked"].value, root["/Lang"]) == (True, "zh-CN")


@pytest.mark.parametrize("name", [*DOCUMENTS, "site/public-reports/bev.pdf"])
def test_pdfsig_accepts_the_signature(signed, name):
    said = output("pdfsig", "-nocert", signed.folder / name)
    for words in ("Name: Publisher", "ETSI.CAdES.detached", "Total document signed", "is Valid"):
        assert words in said


@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_seal_is_the_signatures_stamp(signed, name, tmp_path):
    def red_area(*options):
        file, drawn = signed.folder / name, tmp_path / "page"
        output("pdftoppm", "-r", "72", "-singlefile", *options, file, drawn)
        with Image.open(drawn.with_suffix(".ppm")) as picture:
            return sum(n for n, (r, g, b) in picture.getcolors(10**6) if r - g - b > 230)

    assert red_area("-hide-annotations") == 0
    assert red_area() > 90**2


def test_no_key_or_passphrase_is_written(signed, key):
    numbers = pkcs12.load_pkcs12(key.read_bytes(), PASSPHRASE.encode()).key.private_numbers()
    secrets = (PASSPHRASE.encode(), key.read_bytes()[-80:], numbers.p.to_bytes(128, "big"))
    written = [*snapshot(signed.folder).values(), *snapshot(signed.cache).values()]
    for data in (*written, signed.log.encode()):
        for secret in secrets:
            assert secret not in data
            assert secret.hex().encode() not in data.lower()


def test_a_key_that_will_not_do(unissued, key, monkeypatch, tmp_path):
    monkeypatch.setenv("CARBONPRESS_KEY_PASSPHRASE", "a-wrong-passphrase")
    said = refusal(unissued.try_issue("total", "--key", key))
    assert "is not a PKCS#12 key that $CARBONPRESS_KEY_PASSPHRASE opens" in said
    assert "a-wrong-passphrase" not in said
    monkeypatch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
    old = make_key(tmp_path, "Old", days=(-30, -1))
    assert "is valid only from" in refusal(unissued.try_issue("total", "--key", old))
    assert "No such file" in refusal(unissued.try_issue("total", "--key", tmp_path / "no.p12"))
    inside = old.rename(unissued.content / "key.p12")
    assert "keep it elsewhere" in refusal(unissued.try_issue("total", "--key", inside))
    assert unissued.events("total") == []


def test_verify_holds_a_signature_against_those_trusted(signed, published, key, other_key):
    ours, theirs = (("--trust", each.with_suffix(".pem")) for each in (key, other_key))
    file = signed.certificate("bev")
    said = verified(file, *theirs, *ours)
    assert "Signed by Publisher, whom you trust" in said["proved"]
    assert "unrevoked" in said["not proved"]
    assert "--trust does not cover its signer (Publisher)" in verified(file)["not proved"]
    assert "--trust does not cover its signer (Publisher)" in verified(file, *theirs)["FAILED"]
    assert "not signed" in verified(published.certificate("bev"), *ours)["FAILED"]
    assert "the key ran out" in verified(file, *ours, "--now", "2099-01-01")["not proved"]
    assert "PEM or DER" in refusal(run("verify", file, "--trust", key))


def with_a_note(pdf):
    writer = PdfWriter(io.BytesIO(pdf), incremental=True)
    writer.add_annotation(0, FreeText(text="5 stars", rect=(200, 450, 400, 500)))
    writer.write(changed := io.BytesIO())
    return changed.getvalue()


def with_a_byte_changed(pdf):
    assert b"%PDF-1.7" in pdf
    return pdf.replace(b"%PDF-1.7", b"%PDF-1.6", 1)


@pytest.mark.parametrize("change", [with_a_note, with_a_byte_changed, lambda pdf: pdf + b"more"])
def test_a_change_after_signing_fails(signed, tmp_path, change):
    (file := tmp_path / "changed.pdf").write_bytes(change(signed.certificate("bev").read_bytes()))
    assert "changed since it was signed" in verified(file)["FAILED"]


def hand_back(season, pdf):
    (file := season.folder / "sealed.pdf").write_bytes(pdf)
    return season.command("seal", file, "--archive", season.archive)


def test_a_sealed_file_takes_the_place_of_ours(issued, other_key):
    ours = (issued.certificate("bev"), issued.report)
    sealed = [sealed_outside(each.read_bytes(), other_key) for each in ours]
    assert "now the certificate of bev" in hand_back(issued, sealed[0]).stdout
    assert "now the report of bev" in hand_back(issued, sealed[1]).stdout
    assert "has been kept already" in refusal(hand_back(issued, sealed[0]))
    assert sealed[1] not in snapshot(issued.register).values()
    issued.build("--strict", pdfs=True)
    assert [(issued.folder / name).read_bytes() for name in DOCUMENTS] == sealed
    for name, unsealed in zip(DOCUMENTS, ours, strict=True):
        assert "are current" in verified(issued.folder / name, "--site", issued.site)["proved"]
        assert "by its sealed copy" in verified(unsealed, "--site", issued.site)["FAILED"]


def test_both_languages_are_verified_and_sealing_one_leaves_the_other(unissued, other_key):
    unissued.vehicles(CAR | {"report_language": "both", "report_public": "summary"}).issue("bev")
    chinese, english = unissued.report, unissued.report.with_suffix(".en.pdf")
    sealed = sealed_outside(english.read_bytes(), other_key)
    assert hand_back(unissued, sealed).exit_code == 0
    unissued.build("--strict", pdfs=True)
    files = [unissued.reports / each.name for each in (chinese, english)]
    assert [each.read_bytes() for each in files] == [chinese.read_bytes(), sealed]
    for file in files:
        said = verified(file, "--site", unissued.site)
        assert said["FAILED"] == ""
        assert "The pages give" in said["proved"]
        assert "are current" in said["proved"]
    assert "by its sealed copy" in verified(english, "--site", unissued.site)["FAILED"]
    assert PdfReader(english).root_object["/Lang"] == "en"
    assert len(PdfReader(unissued.site / "public-reports/bev.pdf").pages) == 3


def test_a_seal_may_follow_our_signature(new_season, signed, key, other_key):
    season = new_season(signed)
    sealed = sealed_outside(season.certificate("bev").read_bytes(), other_key)
    assert hand_back(season, sealed).exit_code == 0
    said = verified(season.folder / "sealed.pdf", "--trust", key.with_suffix(".pem"))
    assert ("Signed by Publisher" in said["proved"], said["FAILED"]) == (True, "")


def with_a_figure_painted_over(pdf):
    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    drawing = writer.pages[0].get_contents()
    drawing.set_data(b"q\n" + drawing.get_data() + b"\nQ 1 g 200 400 200 80 re f")
    writer.pages[0].replace_contents(drawing)
    writer.write(changed := io.BytesIO())
    assert contents_of(changed.getvalue()).says_the_same(contents_of(pdf))
    return changed.getvalue()


def test_seal_refuses_what_is_unsigned_altered_or_superseded(new_season, revised, other_key):
    season = new_season(revised)
    pdf, before = season.certificate("bev").read_bytes(), snapshot(season.register)
    for unsound in (b"not a PDF", pdf, with_a_note(sealed_outside(pdf, other_key))):
        assert "is not a signed PDF, or has been changed" in refusal(hand_back(season, unsound))
    superseded = season.certificate("total").read_bytes()
    for other in (with_a_note(pdf), with_a_figure_painted_over(pdf), superseded):
        said = refusal(hand_back(season, sealed_outside(other, other_key)))
        assert "is not a copy of a current document" in said
    assert snapshot(season.register) == before
