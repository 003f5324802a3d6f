from urllib.parse import urljoin, urlsplit

import pytest

from tests.support import BARE, BASE_URL, BEV, GASOLINE, TOTAL_ONLY, Html, scored, snapshot

HOSTILE = ["<script>alert(1)</script>", "=1+1", "{{ 7*7 }}", "../x", '"><img src=x>', "007"]


@pytest.mark.parametrize("folder_index", ["yes", "no"])
def test_every_link_resolves_under_the_sub_path(project, folder_index):
    many = (TOTAL_ONLY | {"id": f"v{n}"} for n in range(60))
    project.settings(f"folder_index: {folder_index}").vehicles(BEV, GASOLINE, *many).build()
    files, reached = snapshot(project.site), {"404.html", "en/404.html"}
    pages = {name for name in files if name.endswith(".html")}
    for name in pages:
        assert f'data-folder="{"en/" * name.startswith("en/")}"' in files[name].decode(), name
        here = BASE_URL + ("some/deep/missing/address" if name.endswith("404.html") else name)
        for link in Html(files[name].decode()).links:
            if link.startswith("#"):
                continue
            url = urljoin(here, link)
            assert url.startswith(BASE_URL), (name, link)
            path = urlsplit(url).path.removeprefix("/ratings/")
            if folder_index == "yes" and (not path or path.endswith("/")):
                path += "index.html"
            assert path in files, (name, link)
            if path != name:
                reached.add(path)
    assert pages <= reached


def test_ratings_json_is_the_score_output_with_addresses(project):
    project.vehicles(BEV, GASOLINE).build()
    published = project.data()
    assert published["format"] == 1
    for entry, result in zip(published["vehicles"], scored(project.table), strict=True):
        assert entry | result == entry
        assert (entry["url"], entry["certificate"]) == (f"vehicles/{entry['id']}/", None)
    assert list(published["vehicles"][1]["scores"]) == ["carbon", "non_exhaust"]


def test_users_text_stays_text(project):
    project.vehicles(
        *(BEV | {"id": name, "model": name, "maker": name} for name in HOSTILE)
    ).build()
    for name, entry in zip(HOSTILE, project.data()["vehicles"], strict=True):
        assert entry["model"] == name
        assert name in Html(project.page(entry["url"])).text
    for name, data in snapshot(project.site).items():
        assert name.isascii()
        if name.endswith(".html"):
            assert b"<script>alert" not in data
            assert b"<img src=x" not in data


def test_similar_names_get_distinct_stable_addresses(project):
    rows = [BARE | {"model": name} for name in ("P7", "P7+", "iX3", "IX3")]
    project.vehicles(*rows).build()
    urls = [entry["url"] for entry in project.data()["vehicles"]]
    project.vehicles(rows[3]).build()
    assert len({url.lower() for url in urls}) == 4
    assert project.data()["vehicles"][0]["url"] == urls[3]


def test_an_unrated_page_shows_what_it_has(project):
    project.vehicles(BEV | {"range_cold_km": ""}).build()
    text = Html(project.page("vehicles/bev")).text
    for phrase in ("未评级", "尚缺：低温续航", "170.35", "97.91", "零部件加工、入厂运输"):
        assert phrase in text
    assert 'class="stars"' not in project.page("vehicles/bev")


def test_a_page_says_that_no_warm_up_time_was_given(project):
    project.vehicles(BEV | {"warmup_min": ""}).build()
    assert "未提供乘员舱升温时间" in project.page("vehicles/bev")


def test_a_long_figure_is_never_shown_across_a_step(project):
    project.vehicles(BEV | {"brake_temp_c": 44.998, "pedal_pct": 24.30408}).build()
    page = project.page("vehicles/bev")
    assert "<b>44.998</b>" in page
    assert "<b>24.30</b>" in page


def test_lists_hold_their_own_powertrains_best_first(project):
    project.vehicles(TOTAL_ONLY, BEV, GASOLINE).build()
    text = Html(project.page("powertrains/bev")).text
    assert text.index(BEV["model"]) < text.index(TOTAL_ONLY["model"])
    assert GASOLINE["model"] not in text
