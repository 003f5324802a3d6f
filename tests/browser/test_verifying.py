"""The page that checks a number or a file, on the register that is kept in the tests."""

import json
import re
import shutil

import pypdfium2
import pytest
import zxingcpp
from playwright.sync_api import expect

from tests.hosting import hosted
from tests.issuing.season import FORMAT_1, TOTAL, Season
from tests.issuing.stubs import printed_tiny
from tests.support import BASE_URL, BEV, write_table

DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, bytes] of Object.entries(files)) {
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  }
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
ALONE = BEV | {"id": "alone", "model": "玄鸟", "service": "footprint", "report_no": "F-1"}
LATER = {"id": "later", "model": "青鸾", "report_no": "F-2"}
VOID_INK = "rgb(163, 35, 26)"


@pytest.fixture(scope="module")
def season(tmp_path_factory, pdf_engine):
    """The kept register, with more revisions, one never public, an unissued row, and footprints."""
    season = Season(tmp_path_factory.mktemp("issued"), tmp_path_factory.mktemp("cache"))
    shutil.rmtree(season.content)
    shutil.copytree(FORMAT_1 / "content", season.content)
    season.settings("valid_months: 36\npublish: all")
    rows = [TOTAL | {"id": "row", "trim": "甲", "certificate_no": "检〔2027〕010号"}]
    for number, day in (("K-0", 3), ("K-1", 4), ("K-2", 6), ("K 三", 6)):
        row = TOTAL | {
            "id": "chain",
            "trim": "乙",
            "certificate_no": number,
            "publish_at": "2027-02-05",
        }
        write_table(season.content / "vehicles/more.csv", [*rows, row])
        revising = () if number == "K-0" else ("--revise", "--reason", "复测")
        season.issue("chain", *revising, "--now", f"2027-02-0{day}")
        if number == "K-1":
            season.keep("2027-02-04").build("--now", "2027-02-05")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
        table, day = season.content / "vehicles/alone.csv", ("--now", "2027-02-06")
        write_table(table, [ALONE, ALONE | LATER])
        season.issue("alone", "later", *day)
        write_table(table, [ALONE, ALONE | LATER | {"service": "", "certificate_no": "F-3"}])
        season.issue("later", "--revise", "--reason", "补测", *day)
    season.build("--now", "2027-02-06", "--public-only", pdfs=True)
    return season


@pytest.fixture(scope="module")
def site(season):
    with hosted(season.site, "/ratings/") as url:
        yield url


@pytest.fixture
def page(visit):
    opened = visit("en/verify/")
    opened.clock.set_fixed_time("2027-02-03T09:00+08:00")
    return opened


def test_a_report_from_before_issue_is_not_vouched_for(visit):
    outcome = visit("en/verify/?no=CAHI-R-1#unissued").locator("#outcome .doubtful")
    assert "printed before any issue" in outcome.inner_text()


def kept(pattern):
    [file] = FORMAT_1.glob(pattern)
    return file


def shows(page, status, words):
    expect(page.locator("#outcome")).to_contain_text(words)
    expect(page.locator("#outcome .figure")).to_have_text(status)


def enter(page, number):
    page.fill("#number", number)
    page.press("#number", "Enter")


def test_by_number(page):
    for number, status, words in (
        ("C-2", "Superseded", "latest number: C-2-R1 (Current)"),
        ("C-3", "Withdrawn", "送检样车与量产车不符"),
        ("C-9", "Not found", "no such number"),
        ("K-1", "Superseded", "latest number: K 三 (Current)"),
        ("c 2—r1", "Current", "Revised on 2027-02-01"),
        ("检[2O27] 010", "Published, but not issued", "may still change"),
        ("R-4", "Report issued", "has no certificate"),
        (" ｒ-1 ", "Report issued", "This is a report, not a certificate"),
        ("C-1", "Current", "Rated on 2026-11-20"),
        ("C1", "Current", "Valid until 2029-11-19"),
    ):
        enter(page, number)
        shows(page, status, words)
    page.click("#outcome a")
    expect(page.locator("h1")).to_contain_text("Shili E1")
    expect(page.locator("main")).to_contain_text("示例 E1")  # as the paper has it
    page.click(".issued >> text=Verify")
    shows(page, "Current", "C-1")


def test_a_number_that_was_never_public_is_void_and_names_no_car(page):
    enter(page, "K-O")
    expect(page.locator("#outcome")).to_have_text(re.compile(r"^K-0VoidThis paper[^\d]*$"))


def test_the_old_verdict_goes_at_once_and_a_slow_one_never_lands(page):
    enter(page, "C-1")
    shows(page, "Current", "C-1")
    held = []
    page.route("**/register.json", lambda route: held.append(route), times=1)
    page.evaluate(DROP, {"slow.pdf": [1]})
    expect(page.locator("#outcome")).to_have_text("Checking…")
    enter(page, "C-3")
    shows(page, "Withdrawn", "C-3")
    with page.expect_request_finished():
        held[0].continue_()
    page.evaluate("new Promise((done) => setTimeout(done, 200))")
    shows(page, "Withdrawn", "C-3")


def test_by_file_and_nothing_is_uploaded(page, site, season):
    sent = []
    page.on("request", lambda request: sent.append((request.method, request.url)))
    for pattern, status, words in (
        ("archive/cahi/bev/*/reports/bev.pdf", "Report issued", "byte for byte"),
        ("content/register/2027-01-05-*/cahi.phev.*.pdf", "Superseded", "升温时间抄录有误"),
        ("content/register/2027-01-06-*/*.pdf", "Withdrawn", "before it was sealed"),
        ("content/register/2027-01-07-*/*.pdf", "Withdrawn", "C-3"),
    ):
        page.set_input_files("#file", kept(pattern))
        shows(page, status, words)
    certificate = kept("content/register/*/cahi.bev.certificate.pdf").read_bytes()
    unissued = (season.site / "certificates/row.pdf").read_bytes()
    files = {"true.pdf": certificate, "altered.pdf": certificate + b"\n", "row.pdf": unissued}
    page.evaluate(DROP, {name: [*data] for name, data in files.items()})
    expect(page.locator("#outcome .subject")).to_have_text(list(files))
    verdicts = ["Current", "Not found", "Published, but not issued"]
    expect(page.locator("#outcome .figure")).to_have_text(verdicts)
    assert set(sent) == {("GET", f"{site}data/register.json")}


def scanned(certificate):
    with pypdfium2.PdfDocument(certificate) as document:
        [code] = zxingcpp.read_barcodes(document[0].render(scale=3).to_pil())
    return code.text.removeprefix(BASE_URL)


def test_the_page_answers_for_the_scanned_paper_with_no_script(visit, season):
    def answers(address):
        return (
            visit(address, java_script_enabled=False).locator(".status:visible").all_inner_texts()
        )

    events = sorted(
        season.register.glob("*/cahi.chain.json"),
        key=lambda e: json.loads(e.read_bytes())["sequence"],
    )
    codes = [scanned(each.with_suffix(".certificate.pdf")) for each in events]
    assert codes[1] == "vehicles/chain/#no-K-1"
    for code, first in zip(codes, ("无效", "已被替代", "已被替代", "现行有效"), strict=True):
        [answer] = answers(code)
        assert (answer.split()[0], "现行有效" in answer) == (first, first == "现行有效")
    void, current = answers(scanned(kept("content/register/2027-01-05-*/cahi.phev.*.pdf")))
    assert void.startswith("持有旧的证书或报告？")
    assert "证书编号 C-2，已被替代" in void
    assert current.startswith("现行有效 证书编号 C-2-R1，")
    assert answers("vehicles/total/#no-C-3")[0].startswith("已撤销")
    assert answers("tyres/t1/")[0].startswith("报告已签发 报告编号 R-4，")


def test_a_paper_from_an_earlier_state_of_a_row_does_not_stand(visit, season):
    present = scanned(season.site / "certificates/row.pdf")
    assert visit(present).locator(".status:visible").count() == 0
    for code in (f"{present[:-8]}00000000", "vehicles/bev/#no-C-1~00000000"):
        expect(visit(code).locator(".status:visible")).to_have_text(
            ["您扫描的文件不是当前版本，请以下方结果为准。"]
        )


@pytest.mark.parametrize(("time", "status"), [("19T23:59", "Current"), ("20T00:01", "Expired")])
def test_the_page_in_a_qr_code_goes_by_the_readers_clock(page, site, time, status):
    page.clock.set_fixed_time(f"2029-11-{time}+08:00")
    page.goto(f"{site}en/vehicles/bev/")
    expect(page.locator(".issued b")).to_have_text(status)
    colour = page.locator(".issued b").evaluate("each => getComputedStyle(each).color")
    assert (colour == VOID_INK) == (status == "Expired")


def test_a_rating_expires_though_the_site_was_not_built_again(page):
    page.clock.set_fixed_time("2029-11-20T00:00:01+08:00")
    enter(page, "C-1")
    shows(page, "Expired", "2029-11-19")


def test_a_footprint_alone_is_answered_for_and_not_named(page, season):
    enter(page, "F-1")
    shows(page, "Report issued", "does not name the car")
    expect(page.locator("#outcome a")).to_have_count(0)
    page.set_input_files("#file", next(season.archive.glob("cahi/alone/*/reports/*.statement.pdf")))
    shows(page, "Report issued", "alone.statement.pdf")
    enter(page, "F-2")
    shows(page, "Superseded", "F-3 (Current)")
