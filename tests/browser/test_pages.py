import pypdfium2
import pytest
from playwright.sync_api import expect

from tests.browser.visiting import visitor
from tests.support import node_module

VEHICLE = "vehicles/demo-bamboo-e3/"


KINDS = [
    "",
    "vehicles/",
    "powertrains/bev/",
    "makers/",
    "classes/b/",
    "best/",
    "best/2026/",
    "years/2026/",
    "news/",
    "rounds/2026-autumn/",
    VEHICLE,
    "vehicles/demo-creek-x3/",
    f"{VEHICLE}label/",
    "compare/?v=demo-bamboo-e3,demo-reed-p3,demo-field-g2,odd&mix=coal:1",
    "explore/",
    "search/?q=示例",
    "method/",
    "data/",
    "tyres/",
    "tyres/demo-tyre-breeze/",
    "green-design/",
    "green-design/demo-green-e3/",
    "green-design/demo-green-x9/",
    "green-design/demo-green-x3/",
    "calcp/",
    "calcp/fuels/diesel/",
    "calcp/top/",
    "calcp/classes/",
    "calcp/classes/b/bev/",
    "calcp/makers/",
    "calcp/makers/v-0e99041c7eea/",
    "calcp/vehicles/",
    "calcp/vehicles/demo-calcp-p4/",
    "calcp/enterprises/",
    "calcp/fleet/",
    "pages/about/",
    "deep/missing/address",
]
OVERFLOW = "Math.max(document.documentElement.scrollWidth - innerWidth, 0)"
# Rules that can find nothing serious are not run.
SERIOUS = """async () => {
  const mild = axe._audit.rules.filter(rule => ['minor', 'moderate'].includes(rule.impact));
  const rules = Object.fromEntries(mild.map(rule => [rule.id, {enabled: false}]));
  return (await axe.run({rules, resultTypes: ['violations']})).violations
    .filter(each => ['serious', 'critical'].includes(each.impact))
    .map(each => each.id + ': ' + each.nodes[0].html);
}"""


def check_page(page, width, schemes=("light", "dark")):
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.evaluate(node_module("axe-core/axe.min.js").read_text("utf-8"))
    for scheme in schemes:
        page.emulate_media(color_scheme=scheme)
        assert page.evaluate(SERIOUS) == [], scheme


@pytest.fixture(scope="module")
def tabs(browser, site):
    """A phone and a desk for all the kinds: a new tab is a new process, which is slow to start."""
    with visitor(browser, site) as opened:
        yield opened("", 360, color_scheme="light"), opened("en/", 1280, color_scheme="dark")


# axe is the slowest part of the suite, so each language, width and scheme gets it once per kind.
@pytest.mark.parametrize("address", KINDS)
def test_a_page_fits_and_is_accessible(tabs, site, address):
    # Both pages load before either is awaited, because an idle network takes half a second to tell.
    for page, folder, width in zip(tabs, ("", "en/"), (360, 1280), strict=True):
        page.set_viewport_size({"width": width, "height": 740})
        page.goto(site + folder + address)
        page.evaluate(node_module("axe-core/axe.min.js").read_text("utf-8"))
    for page, other_width in zip(tabs, (1280, 360), strict=True):
        page.wait_for_load_state("networkidle")
        expect(page.locator("input[type=search]")).to_be_visible()
        assert (page.evaluate(OVERFLOW), page.evaluate(SERIOUS)) == (0, [])
        page.set_viewport_size({"width": other_width, "height": 740})
        assert page.evaluate(OVERFLOW) == 0
    assert tabs[0].faults == []


@pytest.mark.parametrize("address", ["", "en/"])
def test_a_phones_menu_has_five_whole_items_and_the_rest_under_one(visit, site, address):
    page = visit(address, 320, java_script_enabled=False)
    items = page.locator(".menu a:visible, .menu summary")
    boxes = [each.bounding_box() for each in items.all()]
    assert len(boxes) == 5
    assert len({box["y"] for box in boxes}) == 1
    items.last.click()
    boxes += [each.bounding_box() for each in items.all()]
    assert all(0 <= box["x"] <= 320 - box["width"] for box in boxes)
    page.locator('.menu a[href$="tyres/"]').click()
    expect(page).to_have_url(f"{site}{address}tyres/")


def test_open_search_results_are_accessible(visit):
    page = visit("")
    page.locator("input[type=search]").fill("a")
    expect(page.get_by_role("option").first).to_be_visible()
    check_page(page, 360)


def test_the_language_link_keeps_the_page_and_its_state(visit, site):
    page = visit("vehicles/?stars=5")
    page.get_by_role("link", name="English").click()
    expect(page).to_have_url(site + "en/vehicles/?stars=5")


def test_the_label_prints_on_one_sheet(visit):
    with pypdfium2.PdfDocument(visit(f"{VEHICLE}label/").pdf(format="A4")) as printed:
        assert len(printed) == 1


def test_a_swipe_that_starts_on_a_chart_scrolls_the_page(visit):
    page = visit("explore/", has_touch=True, is_mobile=True)
    expect(page.locator(".points title").first).to_be_attached()
    session = page.context.new_cdp_session(page)
    for kind, y in [("touchStart", 650), *(("touchMove", y) for y in range(630, 450, -20))]:
        session.send(
            "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": 200, "y": y}]}
        )
        page.wait_for_timeout(20)
    assert page.evaluate("scrollY") > 50


def test_plotly_comes_only_on_demand(visit):
    page = visit(VEHICLE)
    chart = page.locator(".chart").first
    expect(chart.locator(".still .bars")).to_be_visible()
    assert not any("plotly" in url for url in page.requested)
    page.route("**/plotly.min.js*", lambda route: route.abort(), times=1)
    chart.get_by_role("button").click()
    expect(chart.get_by_role("alert")).to_be_visible()
    assert any("charts.js?v=" in url for url in page.requested)
    chart.get_by_role("button").click()
    expect(chart.locator(".plot .bars .point")).to_have_count(4, timeout=20_000)
    assert chart.locator(".main-svg").first.bounding_box()["width"] > 280


def test_a_page_without_an_interactive_chart_fetches_no_script_for_charts(visit):
    page = visit("method/")
    page.wait_for_load_state("networkidle")
    assert any("site.js" in url for url in page.requested)
    assert not any("charts.js" in url for url in page.requested)


def test_charts_are_drawn_without_javascript(visit):
    page = visit(VEHICLE, java_script_enabled=False)
    expect(page.locator(".chart .still > :visible")).to_have_count(2)
    expect(page.locator(".chart button").first).to_be_hidden()
