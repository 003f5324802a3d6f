import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.visiting import visitor
from tests.hosting import hosted
from tests.support import BARE, ROOT, TOTAL_ONLY, Project, chromium, write_table

NO_GPU = ["--disable-gpu", "--disable-software-rasterizer"]


@pytest.fixture(scope="module")
def browser():
    """Playwright keeps an event loop running, beside which pyHanko cannot start its own."""
    path = chromium()
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=NO_GPU)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The sample and a few more rows, under a sub-path and a Content-Security-Policy."""
    project = Project(tmp_path_factory.mktemp("sample"))
    shutil.copytree(ROOT / "content", project.content, dirs_exist_ok=True)
    seal = {"id": "seal", "maker": "比亚迪", "model": "海豹", "trim": "EV 冠军版"}
    more = [
        BARE | seal | {"model_code": "BYD7009BEV", "aliases": "Seal；小海豹", "covers": "荣耀版"},
        BARE | {"id": "odd", "model": "<img src=x>", "curb_mass_kg": 2500, "cfp_g_per_km": 130},
        *(
            TOTAL_ONLY | {"id": f"many-{n}", "maker": "众多", "rated_on": "2025-05-01"}
            for n in range(60)
        ),
    ]
    write_table(project.content / "vehicles" / "more.csv", more)
    project.settings("publisher_en: Test Centre").build()
    with hosted(project.site, "/ratings/") as url:
        yield url


@pytest.fixture
def visit(browser, site):
    with visitor(browser, site) as opened:
        yield opened
