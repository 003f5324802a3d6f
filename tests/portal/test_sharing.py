import csv
import json
import re
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from plotly import graph_objects as go

from tests.support import BASE_URL, BEV, GASOLINE, TOTAL_ONLY, Html, Project, snapshot

NAMES = ["=1+1", "+86", "@SUM(A1)", "007", "<b>&"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("sharing"))
    named = (TOTAL_ONLY | {"id": f"n{n}", "model": name} for n, name in enumerate(NAMES))
    classed = BEV | {"size_class": "A0级"}
    weaker = BEV | {"id": "weaker", "model": "较弱", "size_class": "a0", "pedal_pct": 10}
    project.vehicles(classed, weaker, GASOLINE | {"brake_temp_c": ""}, *named).build()
    return project


def test_the_csv_opens_in_chinese_excel_and_runs_no_formula(built):
    data = (built.site / "data" / "ratings.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(data.decode("utf-8-sig").splitlines()))
    assert [row["model"] for row in rows[3:]] == ["'=1+1", "'+86", "'@SUM(A1)", "007", "<b>&"]
    assert (rows[0]["total_score"], rows[0]["use_kgco2e"]) == ("83.30", "17421.480")
    assert (rows[2]["stars"], rows[2]["missing"]) == ("", "non_exhaust")
    assert all(f"<code>{name}</code>" in built.page("en/data") for name in rows[0])


def test_the_workbook_keeps_names_as_text_and_figures_as_numbers(built):
    sheet = load_workbook(built.site / "data" / "ratings.xlsx").active
    columns = {heading.value: cells for heading, *cells in sheet.columns}
    assert [(c.value, c.data_type) for c in columns["model"][3:]] == [(n, "s") for n in NAMES]
    assert columns["cfp_g_per_km"][0].value == 170.349


def test_the_feed_lists_ratings_and_the_sitemap_every_page(built):
    def texts(name, path):
        return [element.text for element in ElementTree.parse(built.site / name).findall(path)]

    assert BASE_URL + "en/vehicles/bev/" in texts("en/feed.xml", "{*}entry/{*}id")
    assert len(texts("feed.xml", "{*}entry")) == 7
    pages = (n for n in snapshot(built.site) if n.endswith("index.html"))
    pages = (n for n in pages if not re.search("/label/|search/", n))
    expected = {BASE_URL + name.removesuffix("index.html") for name in pages}
    assert set(texts("sitemap.xml", "{*}url/{*}loc")) == expected


def test_badge_and_label_carry_year_edition_and_footprint(built):
    badge = "".join(ElementTree.parse(built.site / "badges" / "bev.svg").getroot().itertext())
    for text in (badge, Html(built.page("vehicles/bev/label")).text):
        assert all(phrase in text for phrase in ("2026", "征求意见稿", "170.35"))
    assert "<b>&" in "".join(ElementTree.parse(built.site / "badges/n4.svg").getroot().itertext())
    assert not (built.site / "badges" / "gasoline.svg").exists()


def test_a_page_links_its_languages_and_describes_itself(built):
    page = built.page("en/vehicles/bev")
    assert f'hreflang="zh-CN" href="{BASE_URL}vehicles/bev/"' in page
    assert '"og:title" content="Shili Qiche Shili E1"' in page
    data = json.loads(re.search(r'ld\+json">(.*?)</script>', page)[1])
    assert (data["@type"], data["review"]["reviewRating"]["ratingValue"]) == ("Car", 4)


def test_a_page_says_what_it_means_and_where_it_stands(built):
    text = Html(built.page("vehicles/bev")).text
    assert "498 km 续航只剩 301 km，少了 197 km" in text
    assert "总分在 7 款已评级的纯电动车中排第 1" in text
    assert "距下一星级还差 1.70 分" in text


def test_one_class_however_it_is_written(built):
    assert "较弱" in built.page("classes/a0")
    assert "示例 E1" in built.page("classes/a0")


def test_charts_are_valid_plotly_figures(built):
    blocks = re.findall(r'json">(\{"data".*?)</script>', built.page("vehicles/bev"))
    bars, areas = (go.Figure(json.loads(block)) for block in blocks)
    assert bars.data[0].x == (16087.224, 389.59, 171.456, 17421.48)
    assert sum(trace.y[-1] for trace in areas.data) == pytest.approx(34.06975)
