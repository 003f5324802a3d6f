"""Page weight, and how fast search and the finder answer with 10,000 vehicles."""

import gzip
import statistics

from playwright.sync_api import sync_playwright

from carbonpress.core.parallel import process_count
from tests.benchmarks.catalogue import made_up_rows
from tests.hosting import hosted
from tests.support import Project, chromium

QUERIES = ["q", "qingzhu", "qz e", "青竹", "slqc 冠军", "shilixinghe", "zzzz"]
FILTERS = [
    ("powertrain", "bev"),
    ("sort", "grams"),
    ("powertrain", ""),
    ("sort", "total"),
    ("stars", "4"),
]
# From the event until the frame that shows its answer has been drawn.
TIMED = """async ([selector, value, event]) => {
    const control = document.querySelector(selector);
    await new Promise(requestAnimationFrame);
    await new Promise(done => setTimeout(done, 200));
    const start = performance.now();
    control.value = value;
    control.dispatchEvent(new Event(event, {bubbles: true}));
    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""


def built(folder, count):
    project = Project(folder / str(count)).vehicles(*made_up_rows(count))
    project.build("--jobs", process_count())
    largest = max(path.stat().st_size for path in project.site.rglob("*.html"))
    print(f"{count} vehicles: the largest page's HTML is {largest / 1000:.1f} kB")
    return project.site


def first_view(page, url):
    responses = []
    page.on("response", responses.append)
    page.goto(url + "vehicles/v0/", wait_until="networkidle")
    size = sum(len(gzip.compress(response.body())) for response in responses)
    print(f"A vehicle's first view: {size / 1000:.1f} kB gzipped in {len(responses)} requests")


def answers(page, url):
    page.goto(url + "vehicles/", wait_until="networkidle")
    page.locator("input[type=search]").fill("x")
    page.get_by_role("listbox").wait_for()
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
    trials = {
        "Search": [("input[type=search]", query, "input") for query in QUERIES],
        "Filter": [(f"select[name={name}]", value, "change") for name, value in FILTERS],
    }
    for name, steps in trials.items():
        rounds = [[page.evaluate(TIMED, step) for step in steps] for _ in range(5)]
        medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
        print(f"{name}, slowed four times: {min(medians):.0f} to {max(medians):.0f} ms")


def search_and_finder(folder):
    built(folder, 1_000)
    with hosted(built(folder, 10_000), "/ratings/") as url, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium())
        for measure in (first_view, answers):
            measure(browser.new_page(viewport={"width": 360, "height": 740}), url)
