from tests.support import BARE, BEV, GASOLINE, TOTAL_ONLY, Html

MADE_UP = TOTAL_ONLY | {"id": "made-up", "total_score": 99, "sample": "是", "size_class": "A"}


def test_a_made_up_car_never_outranks_a_real_one(project):
    project.vehicles(MADE_UP).build()
    assert "vehicles/made-up/" in project.page("best")
    project.vehicles(MADE_UP, TOTAL_ONLY).build()
    best, listed = project.page("best"), project.page("powertrains/bev")
    assert "vehicles/total/" in best
    assert "vehicles/made-up/" not in best
    assert listed.index("vehicles/total/") < listed.index("vehicles/made-up/")


def chart_of(page):
    return Html(page[page.index('class="card overview"') : page.index("</figure>")])


def test_the_home_page_charts_the_real_cars_that_have_stars_and_a_footprint(project):
    unrated = BARE | {"id": "unrated", "curb_mass_kg": 1500, "cfp_g_per_km": 130}
    project.vehicles(BEV, GASOLINE | {"sample": "是"}, TOTAL_ONLY, unrated).build()
    cars = [link for link in chart_of(project.page("")).links if link.startswith("vehicles/")]
    assert cars == ["vehicles/bev/"]
    assert "示例数据" not in chart_of(project.page("")).text
    project.vehicles(GASOLINE | {"sample": "是"}).build()
    assert "示例数据" in chart_of(project.page("")).text


def test_english_lists_name_cars_and_makers_in_english(project):
    project.vehicles(TOTAL_ONLY | {"maker": "蔚来", "model": "海豹"}).build()
    for address in ("en", "en/powertrains/bev", "en/makers"):
        text = Html(project.page(address)).text
        assert "Weilai" in text
        assert "蔚来" not in text
        assert "海豹" not in text


def test_a_list_with_a_real_car_is_not_marked_as_made_up(project):
    project.vehicles(MADE_UP, TOTAL_ONLY | {"powertrain": "gasoline"}).build()
    assert (
        "示例数据"
        not in project.page("makers").partition('class="card row"')[2].partition("</a>")[0]
    )
