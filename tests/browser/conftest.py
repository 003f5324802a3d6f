import os
import shutil
import threading

import pytest
from playwright.sync_api import sync_playwright

from carbonpress.workflows.serve import Preview
from tests.support import ROOT, Project, unavailable


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        unavailable("Chromium is not installed; put it on PATH, or name it in $CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The sample's address, served under a sub-path."""
    project = Project(tmp_path_factory.mktemp("sample"))
    project.content = ROOT / "content"
    project.build("--base-url", "https://example.org/ratings/")
    with Preview(project.site, 0, "/ratings/") as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server.url
        server.shutdown()


@pytest.fixture
def visit(browser, site):
    """Opens a page. The test fails if a script throws or another host is asked for anything."""
    contexts, faults = [], []

    def opened(address, width=360, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 740}, **options))
        page = contexts[-1].new_page()
        page.requested = []
        page.on("pageerror", faults.append)
        page.on("request", lambda request: page.requested.append(request.url))
        page.on("request", lambda r: r.url.startswith((site, "data:")) or faults.append(r.url))
        page.goto(site + address)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []
