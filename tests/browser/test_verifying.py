"""The page that checks a number or a file, on the register that is kept in the tests."""

import threading

import pytest
from playwright.sync_api import expect

from carbonpress.workflows.serve import Preview
from tests.issuing.season import FORMAT_1, kept_project

DROP = """bytes => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], "a.pdf"));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    project = kept_project(tmp_path_factory.mktemp("issued"))
    project.build("--now", "2027-02-03")
    with Preview(project.site, 0, "/ratings/") as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server.url
        server.shutdown()


@pytest.fixture
def page(visit):
    opened = visit("en/verify/")
    opened.clock.set_fixed_time("2027-02-03T09:00+08:00")
    return opened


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
        ("C-2", "Superseded", "The new certificate: C-2-R1"),
        ("C-3", "Withdrawn", "送检样车与量产车不符"),
        ("C-9", "Not found", "no such number"),
        (" ｒ-1 ", "Current", "does not show that a file is unchanged"),
    ):
        enter(page, number)
        shows(page, status, words)
    page.click("#outcome a")
    expect(page.locator("h1")).to_contain_text("示例 E1")


def test_by_file_and_nothing_is_uploaded(page, site):
    sent = []
    page.on("request", lambda request: sent.append((request.method, request.url)))
    for pattern, status, words in (
        ("archive/cahi/bev/*/reports/bev.pdf", "Current", "byte for byte"),
        ("content/register/2027-01-05-*/cahi.phev.*.pdf", "Superseded", "升温时间抄录有误"),
        ("content/register/2027-01-06-*/*.pdf", "Superseded", "before it was sealed"),
        ("content/register/2027-01-07-*/*.pdf", "Withdrawn", "C-3"),
    ):
        page.set_input_files("#file", kept(pattern))
        shows(page, status, words)
    certificate = kept("content/register/*/cahi.bev.certificate.pdf").read_bytes()
    page.evaluate(DROP, [*certificate, 10])
    shows(page, "Not found", "may have been changed")
    page.evaluate(DROP, [*certificate])
    shows(page, "Current", "C-1")
    assert set(sent) == {("GET", f"{site}data/register.json")}


@pytest.mark.parametrize(("time", "status"), [("19T23:59", "Current"), ("20T00:01", "Expired")])
def test_the_page_in_a_qr_code_goes_by_the_readers_clock(page, site, time, status):
    page.clock.set_fixed_time(f"2029-11-{time}+08:00")
    page.goto(f"{site}en/vehicles/bev/")
    expect(page.locator(".issued b")).to_have_text(status)


def test_a_rating_expires_though_the_site_was_not_built_again(page):
    page.clock.set_fixed_time("2029-11-20T00:00:01+08:00")
    enter(page, "C-1")
    shows(page, "Expired", "2029-11-19")
