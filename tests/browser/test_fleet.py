from playwright.sync_api import expect


def test_a_scenarios_link_opens_it_and_plotly_draws_its_charts(visit):
    page = visit("en/calcp/fleet/")
    scenario = page.locator("#scenario-enhanced")
    expect(scenario).to_be_hidden()
    page.get_by_role("link", name="Deep cuts").click()
    expect(scenario).to_be_visible()
    for button in scenario.get_by_role("button").all():
        button.click()
    # Two cycles, then six powertrains in each of three charts.
    expect(scenario.locator(".scatterlayer .trace")).to_have_count(20, timeout=20_000)
    expect(scenario.locator(".plot .bars .point")).to_have_count(8, timeout=20_000)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
