"""What a house adds to its documents, and that an approval covers all of it."""

from dataclasses import replace
from datetime import date, datetime

import pypdfium2
import pytest
import zxingcpp
from PIL import Image

from carbonpress.core.problems import Problems
from carbonpress.standards.common.products.basis import basis_of
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.printing import composed
from tests.issuing.test_signatures import assert_valid
from tests.support import BASE_URL, BEV, NOW, Html, pdf_pages, refusal
from tests.workflows.test_overrides import extending

FRAME = "documents/report/frame.html"
CAR = BEV | {"report_no": "检字 2027/1", "report_language": "both"}


def read(project):
    problems = Problems()
    catalogue = read_catalogue(project.content, datetime.fromisoformat(NOW), problems)
    assert not problems.count("error"), list(problems)
    return catalogue, catalogue.rows["cahi", "bev"]


def job_of(project, kind="report", *, previews=False, **changes):
    catalogue, car = read(project)
    press = catalogue.press(with_pdfs=True, previews=previews)
    [document] = issuers()["cahi"].documents([kind], replace(car, **changes), press).values()
    return composed(document, press)


def basis(project):
    catalogue, car = read(project)
    return basis_of(issuers()["cahi"], car, catalogue.project)


@pytest.fixture
def house(project):
    Image.new("RGB", (900, 100), "navy").save(project.content / "wide.png")
    project.write("our.css", "h1 { color: navy }")
    return project.vehicles(CAR)


def test_an_issued_report_has_all_that_the_house_gave_it(house, pdf_engine):
    house.settings("address: 江城路 9 号\ntelephone: 027-1234\ndocument_stylesheet: our.css")
    house.write("our.css", '.notice h2::after { content: "（喆）" }')
    house.write(
        "documents/notice.md", "# 郑重声明\n\n## 细则\n\n只此*一条*。\n\n1. 甲\n\n    - 乙\n\n2. 丙"
    )
    house.write(f"templates/{FRAME}", extending(FRAME, appendix="<p>附页 {{ number }}</p>"))
    house.vehicles(CAR | {"report_language": ""}).do("issue", "bev")
    [report] = house.archive.rglob("bev.pdf")
    cover, notice, *_, last = pdf_pages(report)
    assert "签发日期：2027年1月5日" in cover
    assert "郑重声明（喆）细则只此一条。" in notice
    assert "示例检测中心机构地址：江城路9号机构电话：027-1234" in notice
    assert "附页检字2027/1——报告结束——" in last
    with pypdfium2.PdfDocument(report) as document:
        [code] = zxingcpp.read_barcodes(document[0].render(scale=2).to_pil())
    assert code.text == f"{BASE_URL}verify/?no=%E6%A3%80%E5%AD%97%202027%2F1"
    assert_valid([report])


def test_only_an_issued_reports_code_asks_for_its_number(house):
    def codes(*kind, **state):
        links = Html(job_of(house, *kind, **state).html).links
        return [each.removeprefix(BASE_URL) for each in links if "verify/" in each]

    asked, day = "verify/?no=%E6%A3%80%E5%AD%97%202027%2F1", date(2027, 1, 5)
    house.vehicles(CAR | {"report_public": "summary"})
    assert codes("public_report", issued_on=day) == [asked]
    assert codes("report_en", issued_on=day) == [f"en/{asked}"]
    assert codes() == [f"{asked}#unissued"]
    assert codes(previews=True) == []


def test_the_contents_list_the_chapters_that_are_printed(house):
    def listed():
        return [link for link in Html(job_of(house).html).links if link.startswith("#")]

    assert listed() == [f"#s{chapter}" for chapter in range(1, 7)]
    report = "documents/cahi/report.html"
    house.write(f"templates/{report}", extending(report, chapters="<p>见附件</p>"))
    assert listed() == []


def test_a_wide_logo_is_a_sharp_letterhead_and_stays_small_on_the_site(house):
    project = read(house.settings("logo: wide.png"))[0].project
    assert (project.letterhead.width, project.logo.width) == (900, 200)


def test_our_notice_never_stands_in_for_the_houses_own(house):
    assert "An altered copy is not valid" in job_of(house, "report_en").html
    house.write("documents/notice.md", "只此一条。")
    assert "只此一条。" in job_of(house, "report_en").html
    house.write("documents/notice.en.md", "Only this.")
    assert "Only this." in job_of(house, "report_en").html
    assert "Only this." not in job_of(house).html


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("address", "江城路 9 号", "report"),
        ("telephone", "027-1234", "report"),
        ("marks", "wide.png", "report"),
        ("letterhead", "wide.png", "certificate"),
        ("certificate_note", "附注", "certificate"),
        ("document_stylesheet", "our.css", "certificate"),
        ("documents/notice.md", "只此一条。", "report"),
        ("documents/notice.en.md", "Only this.", "report_en"),
        (f"templates/{FRAME}", extending(FRAME, ending="完"), "report"),
        ("templates/documents/base.css", "p { color: red }", "report"),
        ("templates/assets/tokens.css", ":root { --ink: #000000; }", "certificate"),
        ("templates/partials/stars.html", "{% macro stars(n) %}{% endmacro %}", "certificate"),
        ("templates/locales/zh.yaml", "certificate.title: 证书", "certificate"),
    ],
)
def test_what_shapes_a_document_is_approved_and_in_the_caches_key(house, name, text, kind):
    approved, key = basis(house), job_of(house, kind).key("")
    house.write(name, text) if "/" in name else house.settings(f"{name}: {text}")
    [added] = basis(house).keys() - approved.keys()
    assert added.endswith(name)
    assert job_of(house, kind).key("") != key


def test_a_pictures_bytes_are_approved_but_a_page_is_not(house):
    approved = basis(house.settings("marks: wide.png"))
    house.write("templates/pages/base.html", extending("pages/base.html", footer=""))
    assert basis(house) == approved
    Image.new("RGB", (900, 100), "red").save(house.content / "wide.png")
    assert basis(house)["setting.marks"] != approved["setting.marks"]


def test_what_a_document_would_leave_out_is_an_error(house, pdf_engine):
    house.settings("document_stylesheet: our.css").write("our.css", "\nh1 { colour: red }")
    house.write("documents/notice.md", "![章](wide.png)")
    house.write("documents/notice-en.md", "Only this.")
    said = refusal(house.act("check"))
    assert "our.css, line 2: a PDF cannot use this style" in said
    assert 'notice.md: found "wide.png"; a notice holds no pictures' in said
    assert "notice-en.md: is not read" in said
