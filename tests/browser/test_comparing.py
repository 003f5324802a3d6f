import re
from decimal import Decimal
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from carbonpress.core.decimals import rounded

BATTERY, PETROL = "demo-bamboo-e3", "demo-field-g2"


@pytest.mark.parametrize("width", [360, 1280])
def test_building_a_comparison(visit, site, width):
    page = visit(f"vehicles/{BATTERY}/", width)
    page.get_by_role("link", name="加入对比").click()
    expect(page).to_have_url(f"{site}compare/?v={BATTERY}")
    page.goto(f"{site}vehicles/{PETROL}/")
    page.get_by_role("link", name="加入对比").click()
    expect(page.locator("#notes")).to_contain_text("动力类型不同")
    expect(page.locator("#notes")).to_contain_text("相差 570 kg")

    page.get_by_role("combobox", name="添加车型").fill("haibao")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{site}compare/?v={BATTERY},{PETROL},seal")
    page.get_by_role("button", name="移除 示例青竹").press("Enter")
    expect(page.locator(".comparison thead th")).to_have_count(2)
    page.go_back()
    expect(page.locator(".comparison thead th")).to_have_count(3)


def test_adding_a_car_in_another_tab_keeps_my_driving_and_tells_namesakes_apart(visit, site):
    page = visit("compare/?v=many-1&km=8000")
    expect(page.locator(".comparison thead th")).to_have_count(1)
    page = page.context.new_page()
    page.goto(site + "compare/?add=many-2")
    expect(page).to_have_url(site + "compare/?v=many-1,many-2&km=8000")
    expect(page.locator(".comparison thead th")).to_contain_text(["(many-1)", "(many-2)"])


def test_a_friends_comparison_and_going_back_keep_the_readers_own_cars(visit, site):
    page = visit(f"compare/?add={BATTERY}")
    box, own = page.get_by_role("combobox", name="添加车型"), f"{site}compare/?v={BATTERY},seal"
    for query in ("示例青竹 E4", "示例青竹", "比亚迪海豹"):  # only the last names a car
        box.fill(query)
        box.press("Enter")
    expect(page).to_have_url(own)
    page.go_back()
    expect(page.locator(".comparison thead th")).to_have_count(1)
    page.goto(f"{site}compare/?v={PETROL}")
    page.get_by_label("每年行驶").fill("5000")
    page.locator("#own a").click()
    expect(page).to_have_url(own)


def test_like_cars_get_no_warning_of_stars_and_a_bad_address_is_explained(visit):
    page = visit(f"compare/?v={BATTERY},demo-bamboo-e5")
    expect(page.locator(".comparison thead th")).to_have_count(2)
    expect(page.locator("#notes .notice")).to_have_text([re.compile("未计入的项目不同")])
    page = visit("compare/?v=gone,many-1,many-2,many-3,many-4,many-5")
    expect(page.locator(".comparison thead th")).to_have_count(4)
    expect(page.locator("#notes .notice")).to_contain_text(["已不再发布", "最多比较 4 款"])


def test_the_calculator_gives_every_published_figure_at_the_protocols_distance(visit, site):
    page = visit("compare/")
    vehicles = page.request.get(site + "data/ratings.json").json()["vehicles"]
    staged = [
        v
        for v in vehicles
        if v["stages_kgco2e"] and v["id"] not in ("demo-creek-x7", "demo-stone-g4")
    ]
    assert len(staged) == 18
    for vehicle in staged:
        page.goto(f"{site}compare/?v={vehicle['id']}&km=25000&years=8")
        published = rounded(Decimal(str(vehicle["cfp_g_per_km"])), 2)
        expect(page.locator(".totals .unit")).to_have_text(f"{published} g/km")


@pytest.mark.parametrize("width", [360, 1280])
def test_my_driving_moves_the_crossing_but_no_star(visit, width):
    page = visit(f"compare/?v={BATTERY},{PETROL}", width)
    # (16,423.134 − 7,660.378) kg ÷ (0.178965 − 0.086391) kg/km
    expect(page.locator("#answer .bullets")).to_contain_text("94,700 km（4.7 年）")
    table = page.locator(".comparison").inner_html()
    page.get_by_label("每年行驶").fill("5000")
    expect(page.locator("#answer .bullets")).to_contain_text("才能反超")
    page.get_by_label("自选电源组合").check()
    page.get_by_label("燃煤").fill("0")
    page.reload()
    # On solar alone: ÷ (0.178965 − (0.086391 − 0.134 × (0.577 − 0.052)))
    expect(page.locator("#answer .bullets")).to_contain_text("53,800 km")
    assert page.locator(".comparison").inner_html() == table
    page.get_by_label("光伏").fill("0")
    expect(page.locator("#answer")).to_contain_text("至少一项大于 0")


def test_a_car_without_stages_or_consumption_is_left_out_saying_why(visit):
    page = visit(f"en/compare/?v={BATTERY},demo-sparrow-e2,demo-creek-x7")
    expect(page.locator(".totals > div")).to_have_count(1)
    expect(page.locator("#answer .notice")).to_contain_text(["its stages", "its consumption"])


def test_a_province_scales_the_grid_and_a_mix_shows_its_real_shares(visit, site):
    page = visit(f"compare/?v={BATTERY}&region=四川")
    # 0.577 × 0.1564 ÷ 0.5306; then 82.116 + 86.391 − 134 × (0.577 − 0.170077) g/km
    expect(page.locator("#answer")).to_contain_text("0.1701")
    expect(page.locator(".totals .unit")).to_have_text("113.98 g/km")
    page.get_by_role("combobox", name="省份").select_option("云南")
    expect(page).to_have_url(f"{site}compare/?v={BATTERY}&region={quote('云南')}")
    page.get_by_label("自选电源组合").check()
    page.get_by_label("燃煤").fill("80")
    expect(page.locator("#shares")).to_have_text("实际占比：燃煤 62%、光伏 38%")


def test_a_cars_page_opens_the_comparison_with_the_provinces_showing(visit):
    page = visit(f"vehicles/{BATTERY}/")
    page.locator("#provinces .button").click()
    expect(page.get_by_role("combobox", name="省份")).to_be_visible()


def test_the_comparison_and_the_finder_part_editions(visit, site):
    def with_a_later_edition(route):
        vehicles = route.fetch().json()
        later = {"edition": "final", "editionYear": 2027, "draft": False, "total": 1}
        later |= {"lifetime": 150000, "grams": 300}
        route.fulfill(json=[v | later if v["slug"] == PETROL else v for v in vehicles])

    page = visit("method/")
    page.route("**/index/vehicles.json*", with_a_later_edition)
    page.goto(f"{site}compare/?v={BATTERY},{PETROL}")
    totals = page.locator(".comparison tbody", has_text="总分 · 2027 版")
    expect(totals.locator("td")).to_have_text(["—", "1.00"])
    footprints = page.locator(".comparison tbody", has_text="(gCO₂e/km) · 2027 版")
    expect(footprints.locator("td")).to_have_text(["—", "300.00"])
    expect(page.locator("#notes")).to_contain_text("碳足迹（g/km）也不能直接比较")
    page.goto(f"{site}vehicles/?sort=total")
    expect(page.locator("#live .edition")).to_have_text(["2027 版", "2026 版（征求意见稿）"])
    expect(page.locator("#live .row").first).to_contain_text("1.00 分")


def test_unlike_cars_show_their_whole_names_their_own_grids_and_their_omissions(visit, site):
    page = visit("method/")
    cars = page.request.get(site + "index/vehicles.json").json()
    car, name = next(each for each in cars if each["slug"] == BATTERY), "很长的车型名称" * 5
    more = [{}, {}, {"grid": 0.5}, {"omissions": ["tyre"]}]
    four = [car | {"slug": f"v{n}", "name": f"{name}{n}"} | e for n, e in enumerate(more)]
    page.route("**/index/vehicles.json", lambda route: route.fulfill(json=four))
    page.goto(site + "compare/?v=v0,v1,v2,v3")
    expect(page.locator("#answer")).to_contain_text(f"{name}3按 0.5770")
    expect(page.locator("#answer")).to_contain_text(f"{name}2按 0.5000")
    expect(page.locator("#notes")).to_contain_text("未计入的项目不同")
    expect(page.locator(".comparison .omitted").last).to_contain_text("轮胎")
    expect(page.locator(".comparison a:visible")).to_have_text([f"{name}{n}" for n in range(4)])
    assert page.locator(".comparison thead").bounding_box()["height"] < 80
    page.get_by_role("button", name=f"移除 {name}0").click()
    expect(page.locator(".comparison thead th")).to_have_count(3)
