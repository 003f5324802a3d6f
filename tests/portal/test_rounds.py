"""A round's page and press kit, news, offered files and content/static."""

import io
import re
import zipfile
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from PIL import Image
from werkzeug.test import Client

from carbonpress.core.problems import Problems
from carbonpress.intake.values import moment
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.preview import PreviewApp, PreviewOptions
from tests.issuing.test_promises import quick  # noqa: F401
from tests.support import BEV, GASOLINE, NOW, TOTAL_ONLY, Html, refusal, snapshot, write_table

pytestmark = pytest.mark.usefixtures("quick")

DAY, LATER = "2027-02-01T10:00+08:00", "2027-03-01T10:00+08:00"
IN_ROUND = {"round": "spring", "rated_on": "2026-11-20"}
CARS = (
    BEV | IN_ROUND,
    BEV | IN_ROUND | {"id": "twin", "model": "示例 E2"},
    BEV | IN_ROUND | {"id": "weak", "model": "示例 E3", "range_cold_km": 249},
    GASOLINE | IN_ROUND,
)
SECRET = "LAB-7731-内部"


def write_round(project, body="首批结果。", settings=f"publish_at: {DAY}"):
    project.write("rounds/spring.md", f"---\ntitle: 春季发布\n{settings}\n---\n{body}\n")
    return project


def kit(project):
    with zipfile.ZipFile(project.site / "rounds/spring/press.zip") as source:
        return {name: source.read(name) for name in source.namelist()}


def test_a_name_that_starts_with_its_brand_or_maker_does_not_repeat_it(project):
    names = [
        {"maker": "极氪汽车", "brand": "极氪", "brand_en": "Zeekr", "model": "极氪007"},
        {"maker": "MG", "model": "MG4"},
        {"maker": "Li", "model": "Lion"},
    ]
    rows = [BEV | IN_ROUND | own | {"id": f"c{n}"} for n, own in enumerate(names)]
    write_round(project).vehicles(*rows).build("--now", DAY)
    for folder, branded in (("", "极氪007"), ("en/", "Zeekr 007")):
        story = Html(project.page(f"{folder}rounds/spring")).text
        assert all(name in story for name in (branded, "MG4", "Li Lion"))
        for address in (".", "rounds/spring", "vehicles/c0", "vehicles/c1"):
            page = project.page(folder + address)
            assert not re.search("极氪 极氪|Zeekr Zeekr|MG MG4", page), address


def test_a_round_tells_true_facts_and_leads_the_news(project):
    write_round(project, "<!-- 内部备注 -->\n\n首批结果。").vehicles(*CARS, TOTAL_ONLY)
    project.write(
        "pages/old.md", "---\nmenu: no\npublish_at: 2027-02-01 09:00\n---\n# 早间公告\n\n正文。"
    )
    project.build("--strict", "--now", DAY)
    cars = {car["id"]: car for car in project.data()["vehicles"]}
    text = Html(project.page("rounds/spring")).text
    assert "3 款纯电动车中的最高分" in text
    assert "并列：示例汽车 示例 E1、示例汽车 示例 E2" in text
    assert "1 款" not in text  # the one fuel car is best of nothing
    assert f"{cars['bev']['cfp_g_per_km']:.0f}–{cars['gasoline']['cfp_g_per_km']:.0f} g/km" in text
    losses = [cars[key]["indicators"]["cold_fade_pct"] for key in ("bev", "twin", "weak")]
    assert losses == [39.6, 39.6, 50]
    assert "43.1%" in text
    assert TOTAL_ONLY["model"] not in text
    for listing in (project.page("news"), (project.site / "feed.xml").read_text("utf-8")):
        assert listing.index("春季发布") < listing.index("早间公告")
    assert "43.1%" in project.page("")
    assert "../../rounds/spring/" in Html(project.page("vehicles/bev")).links
    assert "rounds/spring" not in project.page("vehicles/total")
    times = [e.text for e in ElementTree.parse(project.site / "feed.xml").findall("*/{*}updated")]
    assert times[:6] == ["2027-02-01T10:00:00+08:00"] * 5 + ["2027-02-01T09:00:00+08:00"]

    files = kit(project)
    assert {"charts/footprint.en.svg", "charts/winter.zh.svg", "ratings.en.xlsx"} <= files.keys()
    assert "首批结果。" in (words := files["text.zh.txt"].decode())
    assert "内部备注" not in words
    header, first, *rest = load_workbook(io.BytesIO(files["ratings.zh.xlsx"])).active.values
    assert (dict(zip(header, first, strict=True))["总分"], len(rest)) == (
        cars["bev"]["total_score"],
        3,
    )
    assert "rounds/spring/press.zip" not in project.build("--now", LATER).stdout
    assert kit(project) == files


def test_a_tie_across_powertrains_names_both_and_the_kit_has_the_articles_picture(project):
    fuel = TOTAL_ONLY | IN_ROUND | {"id": "fuel", "model": "示例 G9", "powertrain": "gasoline"}
    write_round(project, "![试验](lab.png)").vehicles(TOTAL_ONLY | IN_ROUND, fuel)
    Image.new("RGB", (40, 30), "red").save(project.content / "lab.png")
    project.build("--now", DAY)
    files = kit(project)
    assert "并列：示例汽车 示例 T1、示例汽车 示例 G9" in files["text.zh.txt"].decode()
    [picture] = (data for name, data in files.items() if name.startswith("images/"))
    assert Image.open(io.BytesIO(picture)).size == (40, 30)
    assert re.search(r'og:image" content="[^"]*/images/lab', project.page(""))


def test_a_round_stays_as_it_was_and_notes_what_changed(project):
    one, two, late = (
        TOTAL_ONLY | IN_ROUND | {"id": e, "model": f"车型{e}"} for e in ("one", "two", "late")
    )
    write_round(project).vehicles(one, two | {"total_score": 61}, late | {"publish_at": LATER})
    assert project.act("issue", "--all").exit_code == 0
    project.build("--strict", "--now", DAY)
    assert "车型late" not in project.page("rounds/spring")

    project.write("rounds/summer.md", f"---\npublish_at: {LATER}\n---\n# 夏季发布")
    project.vehicles(one | {"total_score": 55, "round": "summer"}, late | {"publish_at": LATER})
    assert project.act("withdraw", "two", "--reason", "样车不符", now=LATER).exit_code == 0
    assert project.act("issue", "one", "--revise", "--reason", "抄录有误", now=LATER).exit_code == 0
    project.build("--strict", "--now", LATER)
    on_the_day, _, since = project.page("rounds/spring").partition('id="since"')
    assert ["70.00 分" in on_the_day, "61.00 分" in on_the_day] == [True, True]
    assert ["55.00 分" in on_the_day, "车型late" in on_the_day] == [False, False]
    for told in (since, kit(project)["text.zh.txt"].decode()):
        assert all(words in told for words in ("总分 55", "抄录有误", "样车不符", "车型late"))
    assert "55.00 分" in project.page("rounds/summer")
    assert "70.00 分" not in project.page("rounds/summer")
    assert 'class="tag">已撤销' in on_the_day


def test_the_home_page_drops_a_rounds_facts_once_a_result_is_withdrawn(project):
    rows = [TOTAL_ONLY | IN_ROUND | {"id": e, "model": f"车型{e}"} for e in ("one", "two")]
    alone = rows[0] | {"id": "alone", "model": "独", "powertrain": "gasoline", "total_score": 90}
    write_round(project).vehicles(*rows, alone)
    assert project.act("issue", "--all").exit_code == 0
    project.build("--strict", "--now", DAY)
    assert "本批次最高总分（汽油" in project.page("")
    assert project.act("withdraw", "alone", "--reason", "样车不符", now=LATER).exit_code == 0
    project.build("--strict", "--now", LATER)
    assert ("最高" in project.page(""), "发布后的变动" in project.page("")) == (False, True)


def test_an_unknown_or_draft_round_lets_nothing_out(project):
    project.vehicles(CARS[0])
    assert 'the round "spring" is missing' in refusal(project.try_build())
    write_round(project, settings="draft: yes").build("--strict", "--now", LATER)
    assert project.data()["vehicles"] == []
    assert "in a round that is a draft" in refusal(project.act("issue", "bev"))


@pytest.mark.parametrize("header", ["round", "发布批次"])
def test_a_row_that_cannot_wait_for_a_round_may_not_name_one(project, header):
    write_table(project.content / "calcp/a.csv", [{"maker": "甲", "model": "乙", header: "spring"}])
    assert f'"{header}" is unknown' in refusal(project.command("check"))


def test_the_press_kit_keeps_a_long_name_whole(project):
    trim = "550km 双电机四驱热浪高性能激光雷达旗舰版"
    car = CARS[0] | {"maker": "赛力斯汽车（湖北）有限公司重庆两江分公司", "trim": trim}
    write_round(project).vehicles(car)
    catalogue = read_catalogue(project.content, moment(DAY), Problems())
    section = catalogue.public_section(catalogue.press(with_pdfs=True), Problems())
    section.files["cards/bev.png"] = b"the card"
    with zipfile.ZipFile(io.BytesIO(section.files["rounds/spring/press.zip"]())) as source:
        title = f"{car['maker']} 示例 E1 {trim}"
        assert source.read(f"cards/{title}.png") == b"the card"
        chart = ElementTree.fromstring(source.read("charts/footprint.zh.svg"))
    lines = chart.findall("{*}text")[2:-1]
    assert "".join(line.text for line in lines) == f"{title} · 纯电动"
    assert [line.get("font-size") for line in lines] == ["14", "14"]


def test_a_round_shows_photos_and_english_names_of_issued_cars(project):
    Image.new("RGB", (960, 600)).save(project.write("images/a.png", ""))
    row = TOTAL_ONLY | IN_ROUND | {"site_photo": "images/a.png", "model_en": "Sample One"}
    write_round(project.settings("publish: all"))
    project.vehicles(row, TOTAL_ONLY | IN_ROUND | {"id": "trim", "trim": "Max"})

    def photos():
        project.build("--now", LATER)
        tags = Html(project.page("en/rounds/spring").partition("<main")[2]).tags
        return [project.site / image["src"].lstrip("./") for tag, image in tags if tag == "img"]

    assert project.act("issue", "total").exit_code == 0
    assert {photo.is_file() for photo in photos()} == {True}
    assert "photos/" in project.page("").partition("news-lead")[2].partition("</section>")[0]
    assert "Sample One Max" in project.page("en/rounds/spring")
    assert project.act("withdraw", "total", "--reason", "样车不符", now=LATER).exit_code == 0
    assert photos() == []


def test_check_finds_a_later_car_named_in_a_waiting_rounds_file(project):
    write_round(project, "[名单](files/名单.csv)").vehicles(BEV | {"publish_at": LATER})
    project.write("files/名单.csv", "").write_bytes("车型\n示例 E1\n".encode("gb18030"))
    project.build()
    assert '"示例 E1" (an unpublished name)' in refusal(project.act("check"))


def test_serve_shows_release_day_with_what_is_not_issued(project):
    write_round(project.settings("publish: issued-only")).vehicles(CARS[0])
    options = PreviewOptions(project.content, now=moment(DAY), with_pdfs=False, unissued=True)
    page = Client(app := PreviewApp(options)).get("/ratings/rounds/spring/").text
    app.close()
    assert "示例 E1" in page
    assert "预览" in page
    project.build("--now", DAY)
    assert "示例 E1" not in project.page("rounds/spring")
    assert "预览" not in project.page("rounds/spring")


def test_a_preview_certificate_is_where_its_page_links_to(project):
    project.settings("publish: issued-only").vehicles(BEV)
    catalogue = read_catalogue(project.content, moment(NOW), Problems()).with_unissued()
    section = catalogue.public_section(catalogue.press(with_pdfs=True, previews=True), Problems())
    marked = {paper.path: paper.context["preview"] for paper in section.documents}
    assert marked == {"certificates/bev.pdf": True, "cards/bev.png": True}


def test_an_article_offers_only_what_is_in_the_files_folder(project):
    project.write("files/说明.txt", "公开")
    project.write("files/unused.txt", "未引用")
    links = "[a](files/说明.txt) [b](vehicles/results.csv) [c](files/../site.yaml)"
    project.vehicles(TOTAL_ONLY).write("pages/a.md", links)
    assert refusal(project.try_build()).count("move it to files/") == 2
    project.write("pages/a.md", links.split()[0])
    project.build()
    [(name, data)] = snapshot(project.site / "files").items()
    assert data.decode() == "公开"
    assert f'href="../../../files/{name}" download="说明.txt"' in project.page("en/pages/a")


@pytest.mark.parametrize("name", ["Index.HTML", "vehicles", "feed.xml/a", "assets/a.txt"])
def test_a_static_file_cannot_take_the_place_of_ours(project, name):
    project.vehicles(TOTAL_ONLY).write(f"static/{name}", "")
    assert "writes this address itself" in refusal(project.try_build())
    assert not project.site.exists()


def test_a_wide_table_scrolls_and_keeps_its_figures_whole(project):
    table = f"| 合计 | 说明 |\n|--:|---|\n| 34,069.750 | {'很长的说明' * 5} |"
    project.vehicles(TOTAL_ONLY).write("pages/a.md", table)
    project.build()
    tags = Html(project.page("pages/a").partition('class="sideways"')[2]).tags
    assert [tag for tag, _ in tags[:3]] == ["table", "thead", "tr"]
    assert [e["class"] for tag, e in tags if tag in ("th", "td")] == ["brief"] * 3 + ["wordy"]


def test_static_files_reach_the_root(project):
    for name in ("MP_verify_x1.txt", ".well-known/security.txt", ".DS_Store"):
        project.write(f"static/{name}", "x1")
    project.vehicles(TOTAL_ONLY).build("--strict")
    files = snapshot(project.site)
    assert files["MP_verify_x1.txt"] == files[".well-known/security.txt"] == b"x1"
    assert ".DS_Store" not in files
    assert b"Sitemap: https://example.org/ratings/sitemap.xml" in files["robots.txt"]


def test_the_best_of_a_year_shows_ties_and_leaves_out_thin_classes(project):
    cars = {"a": ("A", 80, 2026), "b": ("A", 80, 2026), "c": ("A", 70, 2026), "d": ("B", 90, 2025)}
    rows = (
        TOTAL_ONLY
        | {
            "id": e,
            "model": e,
            "size_class": size,
            "total_score": total,
            "rated_on": f"{year}-05-01",
        }
        for e, (size, total, year) in cars.items()
    )
    project.vehicles(*rows).build()

    def winners(address):
        by_class = project.page(address).partition("各级别")[2]
        return [car for car in cars if f"vehicles/{car}/" in by_class]

    assert winners("best/2026") == winners("best") == ["a", "b"]
    assert "3 款中 2 款并列第一" in project.page("best/2026")
    assert "vehicles/d/" not in project.page("best/2026") + project.page("best/2025")


def test_a_replaced_model_keeps_its_year_but_leaves_the_current_best(project):
    rows = [
        TOTAL_ONLY | {"id": f"c{n}", "total_score": n, "rated_on": "2026-05-01"}
        for n in (90, 80, 70)
    ]
    project.vehicles(*rows[:2], rows[2] | {"replaces": "c90"}).build()
    assert "vehicles/c90/" in project.page("best/2026")
    assert "vehicles/c80/" not in project.page("best/2026")
    assert "只有 2 款" in project.page("best")
    assert "前三名" not in project.page("best")
