import pytest
from playwright.sync_api import expect

VEHICLE = "vehicles/demo-bamboo-e3/"


@pytest.mark.parametrize(
    "address",
    ["", "vehicles/", VEHICLE, "method/", "calcp/", "calcp/fuels/bev/", "pages/about/", "a/b/c"],
)
def test_a_page_is_styled_and_fits_a_phone(visit, address):
    page = visit(address)
    expect(page.locator("body")).to_have_css("margin-left", "0px")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_plotly_comes_only_on_demand(visit):
    page = visit(VEHICLE)
    chart = page.locator("figure.chart").first
    expect(chart.locator(".still svg")).to_be_visible()
    assert not any("plotly" in url for url in page.requested)
    chart.get_by_role("button").click()
    expect(chart.locator(".plot .bars .point")).to_have_count(4, timeout=20_000)
    assert chart.locator(".main-svg").first.bounding_box()["width"] > 280


def test_charts_are_drawn_without_javascript(visit):
    page = visit(VEHICLE, java_script_enabled=False)
    expect(page.locator("figure.chart .still > svg")).to_have_count(2)
    expect(page.locator("figure.chart button").first).to_be_hidden()
