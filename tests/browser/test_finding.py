import pytest
from playwright.sync_api import expect

at_both_widths = pytest.mark.parametrize("width", [360, 1280])


@at_both_widths
def test_search_by_any_mix_of_name_pinyin_code_and_alias(visit, width):
    page = visit("method/", width)
    box, seal = (
        page.locator("input[type=search]"),
        page.get_by_role("option", name="海豹 EV 冠军版"),
    )
    for query in [
        "ev",
        "海豹",
        "haibao",
        "hb",
        "ev 冠军",
        "海bao",
        "bydhaibao",
        "海豹冠军版",
        "haibaoguanjun",
        "ＳＥＡＬ",
        "7009",
        "荣耀",
    ]:
        box.fill("zzzz")
        expect(page.get_by_role("search").get_by_role("status")).to_contain_text("没有找到")
        box.fill(query)
        expect(seal).to_contain_text("C-AHI")
    box.fill("hafu h6")
    expect(page.get_by_role("option").first).to_contain_text("CALCP 2021")
    box.fill("han")
    expect(page.get_by_role("option").first).to_contain_text("汉")
    box.fill("<img (")
    expect(page.get_by_role("option").first).to_contain_text("<img src=x>")


@at_both_widths
def test_search_by_keyboard_alone(visit, site, width):
    page = visit("en/", width)
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.type("qingzhu")
    expect(page.get_by_role("option")).to_contain_text(["C-AHI"] * 3)
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(site + "en/vehicles/demo-bamboo-e3/")


@at_both_widths
def test_the_finder_keeps_its_state_in_the_address(visit, site, width):
    page = visit("vehicles/", width)
    names = page.locator("#live .row-name a")
    page.get_by_label("动力类型").select_option("phev")
    page.get_by_label("排序", exact=True).select_option("grams")
    expect(page).to_have_url(site + "vehicles/?powertrain=phev&sort=grams")
    expect(names).to_contain_text(["P3", "P5", "P7", "P6"])
    page.get_by_label("星级", exact=True).select_option("3")
    page.reload()
    expect(names).to_have_text(["示例芦洲 P7 四驱版", "示例松风 P6"])
    page.go_back()
    expect(names).to_have_count(4)
    expect(page.get_by_label("星级", exact=True)).to_have_value("")
    page.get_by_role("button", name="清除条件").click()
    expect(names).to_have_count(20)
    page.get_by_role("button", name="显示更多").click()
    expect(names).to_have_count(40)


@at_both_widths
def test_sorting_by_a_score_puts_those_without_it_last(visit, width):
    page = visit("vehicles/?maker=示例乙汽车&class=A&sort=cold_range", width)
    expect(page.locator("#live .row-name a")).to_contain_text(["P3", "P5", "X3"])


@at_both_widths
def test_without_javascript_plain_paged_lists_remain(visit, width):
    page = visit("vehicles/", width, java_script_enabled=False)
    expect(page.locator("#finder")).to_be_hidden()
    expect(page.locator("main .row")).to_have_count(50)
    page.get_by_role("link", name="下一页").click()
    expect(page.locator("main .row")).to_have_count(37)


def test_enter_on_a_maker_lists_all_its_results(visit):
    page = visit("method/")
    page.locator("input[type=search]").fill("众多")
    page.keyboard.press("Enter")
    expect(page.locator("#all-results a")).to_have_count(60)


def test_enter_opens_no_other_car_than_the_one_typed(visit):
    page = visit("method/")
    page.locator("input[type=search]").fill("示例青竹 E4")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search/?q=*")
    expect(page.locator("#all-results [role=status]")).to_contain_text("尚未评价")
    expect(page.locator("#all-results a").first).to_contain_text("示例青竹")
    page.locator("input[type=search]").fill("示例青竹 E")
    expect(page.locator(".masthead [role=status]")).to_contain_text("没有名称正好是")


def test_letters_that_an_input_method_is_composing_are_not_called_unrated(visit, site):
    page = visit("method/")
    page.locator("input[type=search]").fill("比亚迪")
    keyboard = page.context.new_cdp_session(page)
    keyboard.send("Input.imeSetComposition", {"text": "ha", "selectionStart": 2, "selectionEnd": 2})
    expect(page.get_by_role("option").first).to_contain_text("海豹")
    keyboard.send("Input.imeSetComposition", {"text": "v", "selectionStart": 1, "selectionEnd": 1})
    status = page.get_by_role("search").get_by_role("status")
    expect(status).to_contain_text("请继续输入")
    keyboard.send("Input.insertText", {"text": "海狮"})
    expect(status).to_contain_text("尚未评价")


def test_the_finder_takes_several_values_and_says_if_it_cannot_filter(visit, site):
    page = visit("en/vehicles/?powertrain=phev,erev&stars=4")
    names, stars = page.locator("#live .row-name a"), page.get_by_label("Stars", exact=True)
    cars = page.request.get(site + "data/ratings.json").json()["vehicles"]
    plug_ins = [each["stars"] for each in cars if each["powertrain"] in ("phev", "erev")]
    expect(names).to_have_count(plug_ins.count(4))
    stars.select_option("4,3")
    expect(page).to_have_url(site + "en/vehicles/?powertrain=phev,erev&stars=4,3")
    expect(names).to_have_count(plug_ins.count(4) + plug_ins.count(3))
    assert all(name.isascii() for name in names.all_inner_texts())
    expect(page.locator("#live .picture")).to_have_count(names.count())
    page.route("**/index/vehicles.json", lambda route: route.fulfill(status=503))
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("this list has every car")


def test_a_tap_on_the_explorer_opens_a_car_only_if_no_other_is_near(visit, site):
    page = visit("explore/?group=bev", has_touch=True)

    def tap(name):
        point = page.locator(".scatter:visible .points circle", has_text=name)
        point.scroll_into_view_if_needed()
        box = point.bounding_box()
        page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    tap("示例青竹 E3")
    expect(page.locator("#near .row-name a").first).to_contain_text("示例青竹 E3")
    assert page.locator("#near .row").count() > 1
    assert not any("plotly" in url for url in page.requested)
    tap("<img src=x>")
    expect(page).to_have_url(site + "vehicles/odd/")


def test_a_phone_shows_the_whole_of_each_chosen_value(visit):
    page = visit("en/vehicles/?powertrain=phev,erev&class=B级&stars=4,5")
    expect(page.locator("#by-class")).to_have_value("B")
    room_to_spare = """selects => selects.map(select => {
        const pen = document.createElement("canvas").getContext("2d");
        pen.font = getComputedStyle(select).font;
        return select.clientWidth - pen.measureText(select.selectedOptions[0].text).width;
    })"""
    assert min(page.locator("#finder select").evaluate_all(room_to_spare)) > 24  # for its arrow
