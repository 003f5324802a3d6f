"""The glossary in approvals, and the English documents in the register and in a pack."""

import zipfile

import pytest
from PIL import Image

from tests.issuing.stubs import TinyWorkers
from tests.standards.test_english import CAR, SUPPLIED, SUPPLIER, WORDS, glossary
from tests.support import pdf_pages
from tests.warm import use_workers


@pytest.fixture
def stubbed(project, pdf_engine, monkeypatch):
    use_workers(monkeypatch, TinyWorkers)
    return glossary(project.settings("publish: issued-only\n"), WORDS)


def test_only_the_entries_that_the_documents_use_are_approved(office):
    inventory = office.inventory(SUPPLIED | {"supplier": "东山电力有限公司"})
    office.vehicles(CAR | inventory | {"model_en": "Egret", "site_photo_credit": "摄影"})
    glossary(office, WORDS | SUPPLIER).sign("bev")
    approved = office.status("bev").stage
    unused = {"别的词": "Another", "摄影": "Photo", "示例 E1": "Hidden by its column"}
    glossary(office, WORDS | SUPPLIER | unused)
    assert office.status("bev").stage == approved
    for changed in ({"雪地": "Ice"}, {"东山电力有限公司": "East Hill"}, {"电力": "Power"}):
        glossary(office, WORDS | SUPPLIER | changed)
        assert "the English that the glossary gives it" in office.details("bev")


def test_the_english_of_a_certificates_note_is_approved(office):
    with (office.content / "site.yaml").open("a", encoding="utf-8") as settings:
        settings.write("\ncertificate_note: 涂改无效。\n")
    glossary(office, WORDS).vehicles(CAR).sign("bev")
    glossary(office, WORDS | {"涂改无效。": "Void if altered."})
    assert "the English that the glossary gives it" in office.details("bev")


def test_a_chinese_report_does_not_hang_on_the_glossary(office):
    office.vehicles(CAR | {"report_language": "zh"}).sign("bev")
    approved = office.status("bev").stage
    assert glossary(office, {"雪地": "Snow"}).status("bev").stage == approved


def test_issue_says_what_an_english_report_lacks(stubbed):
    said = stubbed.vehicles(CAR | {"driving_mode": "沙地"}).do("issue", "bev").stderr
    assert 'the English report of "bev" keeps the Chinese of 沙地.' in said


def test_the_english_summary_is_issued_published_and_packed(stubbed):
    stubbed.vehicles(CAR | {"report_public": "summary"})

    def passing():
        stubbed.do("pack", "bev", "--to", stubbed.folder / "packs")
        with zipfile.ZipFile(stubbed.folder / "packs" / "示例汽车.zip") as pack:
            blocks = pack.read(pack.namelist()[0]).decode().split("\r\n\r\n")
        assert "for Acme alone" in blocks[0]
        files = [each.split("\r\n") for each in blocks if "SHA-256" in each]
        return {lines[3].rpartition("E1 ")[2]: lines[2].strip() for lines in files}

    assert set(passing().values()) == {"Do not pass this on."}
    stubbed.do("issue", "bev")
    stubbed.build(pdfs=True)
    [kept] = (stubbed.content / "register").rglob("*.public_report_en.pdf")
    assert (stubbed.site / "public-reports" / "bev.en.pdf").read_bytes() == kept.read_bytes()
    assert "public-reports/bev.en.pdf" in stubbed.page("en/vehicles/bev")
    said = passing()
    assert said["Public report.pdf"] == said["证书.pdf"] == "You may pass this on, or publish it."
    assert "to a customer or a verifier" in said["Report.pdf"]
    assert said["升星分析.pdf"] == "Do not pass this on."


def test_the_longest_names_and_note_fit_one_page_with_their_english(project, pdf_engine):
    Image.new("RGB", (900, 100), "navy").save(project.content / "wide.png")
    names, note = {"maker": "长" * 100, "model": "名" * 100, "trim": "配" * 60}, "注" * 200
    project.settings(f"letterhead: wide.png\nmarks: wide.png\ncertificate_note: {note}")
    glossary(project, {each: "Longer " * (len(each) * 3 // 7) for each in (*names.values(), note)})
    project.vehicles(CAR | names, CAR | names | {"id": "alone", "service": "footprint"})
    project.do("issue", "--all")
    for name in ("cahi.bev.certificate.pdf", "alone.statement.pdf"):
        [page] = pdf_pages(next(project.archive.rglob(name)))
        assert page.count("Longer") == 42 + 42 + 25 + 85
