"""The preview: the build's bytes on request, and the content's problems beside them."""

import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime, timedelta

import psutil
import pytest
from PIL import Image
from werkzeug.test import Client

from carbonpress.intake.values import moment
from carbonpress.publishing.hosting import CONTENT_SECURITY_POLICY, serving
from carbonpress.publishing.output.folders import MARKER
from carbonpress.workflows import preview as previewing
from carbonpress.workflows import printing
from carbonpress.workflows.preview import STATE, PreviewApp, PreviewOptions
from tests.issuing.stubs import TinyWorkers
from tests.support import BEV, GASOLINE, NOW, TOTAL_ONLY, Html, refusal, snapshot
from tests.warm import use_workers

DAY = "2027-02-01T10:00+08:00"
RATED = {"rated_on": "2026-11-20"}
PAGE, MARK = "/ratings/vehicles/total/", "请勿发布或引用"
RELOADING = re.compile(
    rb'<script type="module" src="/\.preview/reload\.js\?version=(\w*)"></script>$'
)


class Visitor:
    def __init__(self, project):
        folders = (project.content, project.archive, project.folder / "preview-cache")
        self.options = PreviewOptions(*folders, moment(NOW), with_pdfs=False)
        self.app = PreviewApp(self.options)
        self.client = Client(self.app)
        self.get = self.client.get

    def choose(self, **options):
        self.app.options = self.options = replace(self.options, **options)
        return self

    def address(self):
        return self.app.reading(self.options).path

    def version(self):
        return self.get(STATE).json["version"]

    def panel(self):
        return Html(self.get(STATE).json["problems"])

    def wait_for_checks(self):
        assert self.app.reading(self.options).checked.wait(120)


@pytest.fixture
def visitor(project, monkeypatch):
    """The slow checks never start, unless the test asks for `no_wait` too."""
    monkeypatch.setattr(previewing, "_SECONDS_TO_SETTLE", 0)
    monkeypatch.setattr(previewing, "_SECONDS_OF_QUIET", 3600)
    visitor = Visitor(project.vehicles(TOTAL_ONLY))
    yield visitor
    visitor.app.close()


@pytest.fixture
def no_wait(visitor, monkeypatch):
    monkeypatch.setattr(previewing, "_SECONDS_OF_QUIET", 0)


@pytest.fixture
def tiny_pdfs(pdf_engine, monkeypatch):
    use_workers(monkeypatch, TinyWorkers)


def issue(project, *arguments):
    folders = ("--archive", project.archive, "--cache", project.folder / "cache")
    result = project.command("issue", *arguments, *folders)
    assert result.exit_code == 0, result.output


def assert_same_as_built(visitor, project):
    built = snapshot(project.site)
    del built[MARKER]
    assert visitor.app.reading(visitor.options).site.files.keys() == built.keys()

    def served(name):
        response = Client(visitor.app).get(f"/ratings/{name}")
        data, count = RELOADING.subn(b"", response.data)
        assert (response.status_code, count) == (200, name.endswith(".html")), name
        return data

    # Twice, in two orders and on several threads: making a file must leave no trace in another.
    names = [*built, *reversed(built)]
    with ThreadPoolExecutor(3) as threads:
        answers = zip(names, threads.map(served, names), strict=True)
        assert [name for name, data in answers if data != built[name]] == []
    return built


@pytest.mark.usefixtures("tiny_pdfs")
def test_every_file_is_what_a_build_writes(project, visitor):
    Image.new("RGB", (1600, 900), "teal").save(project.content / "car.jpg")
    project.write("rounds/spring.md", "---\ntitle: 春季\npublish_at: 2026-12-01\n---\n首批。\n")
    project.write("static/说明 1.txt", "公开")
    shown = {"round": "spring", "site_photo": "car.jpg", "site_photo_credit": "示例"}
    issue(project.vehicles(BEV | shown | {"report_public": "yes"}, GASOLINE | RATED), "gasoline")
    project.settings("publish: all").build(pdfs=True)
    before = snapshot(project.content)
    built = assert_same_as_built(visitor.choose(with_pdfs=True), project)
    kinds = {name.rpartition(".")[2] for name in built}
    assert kinds >= {"html", "pdf", "png", "jpg", "zip", "xlsx", "svg", "json", "xml", "txt"}
    assert snapshot(project.content) == before


def test_a_real_pdf_is_made_only_when_it_is_asked_for(project, visitor, pdf_engine, monkeypatch):
    project.build("--public-only", pdfs=True)
    rendered, render = [], printing.Printer._render
    monkeypatch.setattr(
        printing.Printer, "_render", lambda *call: render(*call) or rendered.append(call[-1])
    )
    assert visitor.choose(with_pdfs=True).get(PAGE).status_code == 200
    for _ in range(2):
        response = visitor.get("/ratings/certificates/total.pdf")
        assert response.data == (project.site / "certificates/total.pdf").read_bytes()
    assert response.mimetype == "application/pdf"
    assert [each.path for each in rendered] == ["certificates/total.pdf"]


def test_a_saved_override_shows_and_a_faulty_one_is_told(project, visitor):
    def saved(footer):
        block = f"{{% block footer %}}{footer}{{% endblock %}}"
        project.write(
            "templates/pages/base.html", '{% extends "carbonpress/pages/base.html" %}' + block
        )
        return visitor.get(PAGE).text

    assert "第一稿" in saved("第一稿")
    assert "改过的一稿" in saved("改过的一稿")
    assert "base.html" in saved("{{ absent }}")


def test_it_answers_as_a_static_host_does(visitor):
    for path, status, location in (
        ("/", 302, "/ratings/"),
        ("/ratings", 302, "/ratings/"),
        ("/ratings/vehicles?stars=4", 301, "/ratings/vehicles/?stars=4"),
        ("/ratings/assets/", 404, None),
        ("/ratings/../content/site.yaml", 404, None),
        ("/vehicles/", 404, None),
    ):
        response = visitor.get(path)
        assert (response.status_code, response.location) == (status, location)
        assert ("没有找到这个页面" in response.text) == (status == 404)
        assert response.headers["Content-Security-Policy"] == CONTENT_SECURITY_POLICY
        assert response.headers["Cache-Control"] == "no-store"
    assert visitor.get("/ratings/assets/site.js").mimetype == "text/javascript"
    assert visitor.client.post(PAGE).status_code == 405


@pytest.mark.parametrize("path", [PAGE, STATE])
def test_only_this_computers_names_are_answered(visitor, path):
    for host in ("127.0.0.1:8000", "LOCALHOST:1"):
        assert visitor.get(path, headers={"Host": host}).status_code == 200
    for host in ("example.org", "localhost.example.org:8000", "127.0.0.1@example.org", ""):
        response = visitor.get(path, environ_overrides={"HTTP_HOST": host})
        assert (response.status_code, response.data) == (403, b"")


def test_a_port_that_is_taken_is_refused(project, visitor):
    with serving(visitor.app, 0) as port:
        addresses = (socket.laddr for socket in psutil.Process().net_connections())
        assert {address.ip for address in addresses if address.port == port} == {"127.0.0.1"}
        assert "choose another" in refusal(project.command("serve", "--port", port))


def test_the_content_is_read_once_for_each_change(project, visitor, monkeypatch):
    reads, read = [], previewing.read_catalogue
    monkeypatch.setattr(
        previewing, "read_catalogue", lambda *a, **k: reads.append(a) or read(*a, **k)
    )
    with ThreadPoolExecutor(3) as threads:
        (first,) = set(threads.map(lambda _: visitor.version(), range(3)))
    assert RELOADING.search(visitor.get(PAGE).data)[1].decode() == first
    project.write("vehicles/~$results.xlsx", "Excel's lock")
    assert (visitor.version(), len(reads)) == (first, 1)
    project.vehicles(TOTAL_ONLY | {"model": "改名"})
    assert visitor.version() != first
    assert "改名" in visitor.get(PAGE).text
    assert len(reads) == 2


def test_errors_are_shown_as_text_over_the_last_good_page(project, visitor):
    good, version = visitor.get(PAGE).data, visitor.version()
    assert visitor.panel().tags == []
    project.vehicles(TOTAL_ONLY | {"model": "改名", "total_score": "<img src=x>"})
    assert (visitor.get(PAGE).data, visitor.version()) == (good, version)
    panel = visitor.panel()
    assert 'results.csv, row 2, column E "total_score"' in panel.text
    assert "<img src=x>" in panel.text
    assert "img" not in dict(panel.tags)
    assert "from before the errors" in panel.text
    project.vehicles(TOTAL_ONLY)
    assert visitor.panel().tags == []


def test_with_no_good_page_the_errors_have_one_of_their_own(project, visitor):
    assert visitor.choose(unissued=True).get(PAGE).status_code == 200
    project.vehicles(TOTAL_ONLY | {"total_score": "<b>"})
    response = visitor.choose(unissued=False, language="zh").get(PAGE)
    page = Html(response.text)
    assert response.status_code == 500
    assert all(each in page.text for each in ("无法显示", "错误", "2 行", "<b>"))
    project.vehicles(TOTAL_ONLY)
    assert visitor.version() != RELOADING.search(response.data)[1].decode()
    assert "absent" in visitor.choose(content=project.folder / "absent").get("/").text


def test_warnings_are_folded_away(project, visitor):
    project.vehicles(TOTAL_ONLY | {"replaces": "nothing"})
    panel = visitor.panel()
    assert [found for tag, found in panel.tags if tag == "details"] == [{"class": "warnings"}]
    assert 'no C-AHI result has the id "nothing"' in panel.text


def leaking(project):
    project.write("pages/about.md", "---\ntitle: 关于\n---\n即将发布示例 G1。\n")
    return project.vehicles(TOTAL_ONLY, GASOLINE | {"draft": "yes"})


def test_no_page_waits_for_the_check_for_leaks(project, visitor):
    leaking(project)
    assert "示例 G1" in visitor.get("/ratings/pages/about/").text
    assert not visitor.app.reading(visitor.options).checked.is_set()


@pytest.mark.usefixtures("no_wait")
def test_a_leak_is_told_in_the_browser_until_it_is_mended(project, visitor):
    leaking(project)
    visitor.wait_for_checks()
    assert '"示例 G1" (an unpublished name) would be published' in visitor.panel().text
    project.write("pages/about.md", "---\ntitle: 关于\n---\n即将发布。\n")
    visitor.wait_for_checks()
    assert "would be published" not in visitor.panel().text


@pytest.mark.usefixtures("no_wait", "tiny_pdfs")
def test_documents_are_checked_though_nobody_opens_them(project, visitor, monkeypatch):
    project.vehicles(BEV | {"report_public": "yes"}, GASOLINE | {"draft": "yes"})
    monkeypatch.setattr("carbonpress.workflows.leaks.words_in", lambda *_: "优于示例 G1")
    visitor.choose(with_pdfs=True).wait_for_checks()
    assert re.search(r'public-reports.bev.pdf: "示例 G1"', visitor.panel().text)
    project.vehicles(TOTAL_ONLY | {"model": "示例 🚗"})
    visitor.wait_for_checks()
    assert "U+1F697" in visitor.panel().text
    response = visitor.get("/ratings/certificates/total.pdf")
    assert response.status_code == 500
    assert len(re.findall(r"certificate.*U\+1F697", response.text)) == 1


@pytest.mark.usefixtures("no_wait", "tiny_pdfs")
def test_a_file_that_needs_documents_has_them_made_together(project, visitor, monkeypatch):
    project.write("rounds/spring.md", "---\ntitle: 春季\n---\n首批。\n")
    project.vehicles(*(each | RATED | {"round": "spring"} for each in (TOTAL_ONLY, GASOLINE)))
    project.build("--public-only", pdfs=True)
    runs, render = [], printing.Printer.render_all
    monkeypatch.setattr(
        printing.Printer, "render_all", lambda *e: runs.append(len(e[1])) or render(*e)
    )
    visitor.choose(with_pdfs=True).wait_for_checks()
    assert runs == []
    for name in ("data/register.json", "rounds/spring/press.zip"):
        assert visitor.get(f"/ratings/{name}").data == (project.site / name).read_bytes()
    assert (len(runs), runs[0]) == (2, 2)


def test_a_leak_is_told_once_in_the_terminal(project, monkeypatch):
    apps = []

    def watch(content, **_):
        assert apps[0]._last.checked.wait(120)
        yield from range(2)

    monkeypatch.setattr(previewing, "_SECONDS_OF_QUIET", 0)
    monkeypatch.setattr("carbonpress.workflows.preview.watch", watch)
    monkeypatch.setattr(
        "carbonpress.workflows.preview.PreviewApp", lambda e: apps.append(PreviewApp(e)) or apps[0]
    )
    result = leaking(project).command("serve", "--port", 0, "--no-pdf")
    assert re.fullmatch(r"Serving http://127.0.0.1:\d+/ratings/ \(Ctrl-C stops\)\n", result.stdout)
    assert len(re.findall(r'site.pages.about.index.html: "示例 G1"', result.stderr)) == 1


def test_an_embargo_lifts_with_the_clock(project, visitor, monkeypatch):
    class Clock(datetime):
        time = moment(DAY) - timedelta(seconds=1)

        @classmethod
        def now(cls, _):
            return cls.time

    monkeypatch.setattr(previewing, "datetime", Clock)
    project.vehicles(TOTAL_ONLY | {"publish_at": DAY})
    assert visitor.choose(now=None).get(PAGE).status_code == 404
    waiting, Clock.time = visitor.version(), moment(DAY)
    assert visitor.version() != waiting
    assert visitor.get(PAGE).status_code == 200


@pytest.mark.parametrize(
    ("settings", "cells"),
    [
        ("", {"draft": "yes"}),
        ("", {"publish_at": DAY}),
        ("", {"round": "spring"}),
        ("publish: issued-only", {}),
    ],
)
def test_one_result_is_shown_though_it_is_held_back(project, visitor, settings, cells):
    project.settings(settings).vehicles(TOTAL_ONLY | cells, GASOLINE | {"draft": "yes"})
    project.write("rounds/spring.md", "---\ntitle: 春季\ndraft: yes\n---\n首批。\n")
    assert visitor.get(PAGE).status_code == 404
    assert visitor.choose(result="total").address() == PAGE
    assert MARK in visitor.get(PAGE).text
    assert "示例 T1" in visitor.get(PAGE).text
    assert visitor.get("/ratings/vehicles/gasoline/").status_code == 404


@pytest.mark.usefixtures("tiny_pdfs")
def test_an_issued_result_that_waits_is_shown_as_it_will_be(project, visitor):
    issue(project.vehicles(TOTAL_ONLY | RATED | {"publish_at": DAY}), "total")
    project.build("--now", DAY)
    assert visitor.get(PAGE).status_code == 404
    assert visitor.choose(result="total").address() == PAGE
    assert RELOADING.sub(b"", visitor.get(PAGE).data).decode() == project.page("vehicles/total")
    project.command("withdraw", "total", "--reason", "有误", "--archive", project.archive)
    assert visitor.address() is None


def test_the_address_follows_the_host_and_an_unknown_result_has_none(project, visitor):
    assert visitor.address() == "/ratings/"
    assert visitor.choose(result="nothing").address() is None
    project.settings("folder_index: no")
    assert visitor.choose(result="total").address() == f"{PAGE}index.html"
