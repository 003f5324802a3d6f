"""`verify`: each line that it can say, and its exit status."""

import io
import json

import pytest
from pyhanko.pdf_utils.generic import StreamObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pypdf import PdfWriter

from carbonpress.publishing.pdf.reading import ATTACHMENT, contents_of
from tests.hosting import hosted
from tests.issuing.season import AFTER_EXPIRY, CONTACT, LIFTS, SUPPLIER, verified
from tests.support import NOW, refusal, run


def attachment_of(path):
    return json.loads(contents_of(path.read_bytes()).attachments[ATTACHMENT])


def rewritten(path, folder, *replacements):
    """A copy with these changes to the text of its attachment."""
    text = json.dumps(attachment_of(path), ensure_ascii=False)
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new, 1)
    writer = IncrementalPdfFileWriter(io.BytesIO(path.read_bytes()))  # a whole copy is slow
    files = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"]
    files["/F"] = writer.add_object(StreamObject(stream_data=text.encode()))
    writer.update_container(files)
    with (folder / "changed.pdf").open("wb") as file:
        writer.write(file)
    return folder / "changed.pdf"


def test_a_report_carries_its_inputs_and_a_certificate_only_indicators(published):
    report = attachment_of(published.report)
    assert report["inputs"]["row"]["battery_kwh"] == "60"
    assert report["inputs"]["maker"]["contact"] == CONTACT
    assert SUPPLIER in [line["supplier"] for line in report["ledger"]]
    certificate = attachment_of(published.certificate("bev"))
    assert "ledger" not in certificate
    assert list(certificate["inputs"]) == ["row"]
    assert set(certificate["inputs"]["row"]) == {
        *("maker", "model", "powertrain", "curb_mass_kg", "cfp_g_per_km", "warmup_min"),
        *("pedal_pct", "brake_temp_c", "cold_fade_pct", "highway_fade_pct"),
    }
    assert contents_of((published.site / "public-reports/bev.pdf").read_bytes()).attachments == {}


def test_alone_it_proves_the_sums_and_not_the_origin(published):
    said = verified(published.report)
    assert "give its result: stars 4, total_score 83.30, cfp_g_per_km 170.349" in said["proved"]
    assert "every line of its ledger" in said["proved"]
    assert "edition 2026-draft" in said["proved"]
    for words in ("sums that agree are no proof of origin", "not signed", "with --site"):
        assert words in said["not proved"]
    assert said["FAILED"] == ""


def test_what_cannot_be_worked_out_again(published):
    assert "footprint is one figure" in verified(published.certificate("bev"))["not proved"]
    total = verified(published.certificate("total"))
    assert "total was given alone" in total["not proved"]
    assert "give its result" not in total["proved"]
    assert "no attachment" in verified(published.site / "public-reports/bev.pdf")["not proved"]


@pytest.mark.parametrize("name", ["reports/bev.pdf", "site/certificates/bev.pdf"])
def test_the_site_proves_that_these_bytes_are_current(published, name):
    said = verified(published.folder / name, "--site", published.site)
    assert "issued these very bytes, under C-1" in said["proved"]
    assert "no proof of origin" not in said["not proved"]


def test_the_site_may_be_a_url(published):
    with hosted(published.site, "/ratings/") as url:
        said = verified(published.report, "--site", url)
        wrong = run("verify", published.report, "--site", f"{url}elsewhere/")
    assert "issued these very bytes" in said["proved"]
    assert "cannot read data/register.json" in refusal(wrong)


@pytest.mark.parametrize(
    ("change", "failure"),
    [
        (('"pedal_pct": "24.5"', '"pedal_pct": "12"'), "but its inputs give"),
        (('"stars": "4"', '"stars": "5"'), "pages do not say what the attachment says: 5星级"),
        (('"number": "R-1"', '"number": "R-9"'), "attachment says: R-9"),
        (('"kgco2e": "171.456"', '"kgco2e": "1"'), "do not give its ledger"),
        (('"inputs"', '"inputs": ['), "changed or damaged"),
    ],
)
def test_a_changed_attachment_fails(published, tmp_path, change, failure):
    assert failure in verified(rewritten(published.report, tmp_path, change))["FAILED"]


def test_a_later_correction_of_the_arithmetic_is_not_tampering(published, monkeypatch, tmp_path):
    monkeypatch.setattr("carbonpress.standards.common.products.attachments.__version__", "99.0")
    changed = rewritten(published.report, tmp_path, ('"pedal_pct": "24.5"', '"pedal_pct": "12"'))
    said = verified(changed)
    assert "correction of the arithmetic is not tampering" in said["not proved"]
    assert said["FAILED"] == ""
    assert "not in the site's register" in verified(changed, "--site", published.site)["FAILED"]


def test_an_edition_that_has_since_gained_a_section_still_opens(published, tmp_path):
    section = json.dumps(attachment_of(published.report)["edition"]["doubts"])
    older = rewritten(published.report, tmp_path, (f', "doubts": {section}', ""))
    assert "Its inputs give its result: stars 4" in verified(older)["proved"]


def test_other_factors_are_not_passed_off_as_the_edition(published, tmp_path):
    changed = rewritten(published.certificate("bev"), tmp_path, ('"0.577"', '"0.1"'))
    assert "are its own and not this release's" in verified(changed)["not proved"]


def test_superseded_withdrawn_expired_and_unpublished_fail(issued, revised):
    old = verified(revised.certificate("total"), "--site", revised.site)
    assert old["FAILED"] == "C-2 was superseded by C-2-R1 on 2027-01-05: 总分抄录有误\n"
    assert verified(revised.site / "certificates/total.pdf", "--site", revised.site)["FAILED"] == ""
    waiting = issued.certificate("waiting")
    assert "not yet published" in verified(waiting, "--site", revised.site)["FAILED"]
    assert verified(waiting, "--now", AFTER_EXPIRY)["FAILED"] == "It expired after 2028-11-19.\n"

    issued.withdraw("bev")
    issued.build("--now", LIFTS)
    assert "withdrawn on 2027-01-05" in verified(issued.report, "--site", issued.site)["FAILED"]
    assert verified(waiting, "--site", issued.site)["FAILED"] == ""
    late = verified(waiting, "--site", issued.site, "--now", AFTER_EXPIRY)
    assert "The site says that it expired" in late["FAILED"]


def test_files_that_are_not_ours(tmp_path):
    file = tmp_path / "other.pdf"
    assert "other.pdf" in refusal(run("verify", file))
    file.write_text("not a PDF")
    assert "not a readable PDF" in verified(file)["FAILED"]
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(file)
    assert "not a carbonpress document" in verified(file)["FAILED"]


def test_it_speaks_chinese(published):
    said = run("verify", published.report, "--lang", "zh", "--now", NOW).stdout
    assert "已证实：由输入数据可复算出台账的每一行。\n" in said
    assert "未证实：由谁签发：计算相符并不能证明来源。\n" in said
