import io
import json
import random

import pytest
from PIL import Image

from carbonpress.core.glossary import in_pinyin
from carbonpress.core.slugs import slug
from carbonpress.intake.images import framed
from carbonpress.standards.cahi.terms import body_kind, class_kind
from carbonpress.standards.common.products import editorial
from tests.support import BEV, GASOLINE, Html, Project, refusal, snapshot, write_table

LATER = "2027-03-01T09:00+08:00"
OLD = BEV | {"id": "old", "model_year": "2024", "trim": "长续航版", "size_class": "紧凑型SUV"}
NEW = BEV | {"id": "new", "model_year": "2027", "size_class": "ａ级", "pedal_pct": 5}
NEW |= {"brake_temp_c": 70}
NEW |= {"replaces": "old", "publish_at": LATER, "site_photo": "new.jpg", "model_en": "Heron"}
NEW |= {"verdict": "冬季表现一般。", "site_photo_credit": "图片社", "covers": "四驱版；智驾版"}
OTHER = BEV | {"id": "other", "model": "别的车", "photo": "private.jpg", "pedal_pct": 12}


def photo(path, colour="red"):
    exif = Image.Exif()
    exif[0x013B] = "Photographer's name"
    Image.new("RGB", (300, 200), colour).save(path, exif=exif, comment="Where it was taken")


def cars_in(project):
    photo(project.content / "new.jpg")
    photo(project.content / "private.jpg", "blue")
    write_table(project.content / "makers/m.csv", [{"maker": BEV["maker"], "maker_en": "Acme"}])
    return project.vehicles(OLD, NEW, OTHER, GASOLINE)


def text(project, address):
    return " ".join(Html(project.page(address)).text.split())


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = cars_in(Project(tmp_path_factory.mktemp("cars")))
    project.build("--now", LATER)
    return project


def test_a_successor_under_embargo_changes_nothing(project):
    cars_in(project).build()
    assert not (project.site / "photos").exists()
    assert "Heron" not in project.page("en/vehicles/old")
    assert "换代" not in text(project, "vehicles/old")
    assert "在 2 款已评级的纯电动车中排第 1" in text(project, "vehicles/old")
    project.write("pages/soon.md", "---\ntitle: Soon\n---\nThe Heron is coming.")
    assert '"Heron" (an unpublished name)' in refusal(project.try_build())


def test_a_replaced_model_says_so_and_yields_its_place(built):
    old = text(built, "vehicles/old")
    assert "已换代，不再参与排名。新一代车型： 示例 E1 · 2027 款" in old
    assert "排第" not in old
    assert "在 2 款已评级的纯电动车中排第 1" in text(built, "vehicles/other")
    assert "../../vehicles/old/" in Html(built.page("vehicles/new")).links
    assert "../../vehicles/old/" not in Html(built.page("vehicles/other")).links


def test_nobody_is_first_of_one(built):
    assert "排第" not in text(built, "vehicles/gasoline")


def test_only_the_site_photo_is_published_and_only_its_pixels(built):
    files = snapshot(built.site / "photos")
    pictures = [Image.open(io.BytesIO(data)) for data in files.values()]
    assert sorted(picture.size for picture in pictures) == [(480, 300), (960, 600)]
    assert all(picture.getpixel((9, 9))[0] > 240 for picture in pictures)
    assert not any(b"Photographer" in data or b"Where" in data for data in files.values())
    assert any(link.rpartition("/")[2] in files for link in Html(built.page("vehicles/new")).links)
    assert "图片来源：图片社" in text(built, "vehicles/new")


def test_a_cached_photo_is_not_decoded_again(built, monkeypatch):
    for name in ("framed", "check_whole"):
        monkeypatch.delattr(editorial, name)
    assert "0 added, 0 changed" in built.build("--now", LATER).output


@pytest.mark.parametrize("size", [(960, 600), (3000, 2)])
def test_any_photo_fits_its_bytes_and_shape(size):
    noise, original = random.Random(1).randbytes(size[0] * size[1] * 3), io.BytesIO()
    Image.frombytes("RGB", size, noise).save(original, "JPEG")
    resized = framed(original.getvalue(), editorial.FRAMES["large"])
    width, height = Image.open(io.BytesIO(resized)).size
    assert len(resized) <= 80_000
    assert width / height == pytest.approx(1.6, abs=0.01)


def test_the_page_gives_verdict_merits_and_covered_trims(built):
    page = text(built, "vehicles/new")
    assert "评语 冬季表现一般。" in page
    assert "碳足迹较低（97.91 分）" in page
    assert "磨损排放得分偏低" in page
    assert "乘员舱升温较慢" in page
    assert "四驱版、智驾版" in page
    assert '<p lang="zh-CN">冬季表现一般。' in built.page("en/vehicles/new")


def test_english_names_are_given_or_spelled(built):
    assert "<title>Acme Heron |" in built.page("en/vehicles/new")
    assert "<title>Acme Heron Chang Xuhang Ban |" in built.page("en/vehicles/old")
    assert "<title>Acme Shili G1 |" in built.page("en/vehicles/gasoline")
    results = json.loads((built.site / "index/search.json").read_bytes())["results"]
    old = next(result for result in results if result["url"] == "vehicles/old/")
    assert (old["makers"][1], old["models"][1], old["tag"]) == ("Acme", "Heron", "listed.replaced")
    assert in_pinyin("长安汽车（重庆）") == "Chang'an Qiche (Chongqing)"
    assert in_pinyin("双电机四驱超长续航版七座") == "Shuangdianji Siqu Chaochang Xuhang Ban Qizuo"


def test_a_list_gives_a_model_year_in_its_readers_way(built):
    assert "示例 E1 · 2027 款" in text(built, "vehicles")
    assert "Heron (2027)" in text(built, "en/vehicles")


def test_spellings_give_one_key_and_old_addresses_answer(built):
    assert set(map(body_kind, ["轿车", "三厢车", "Sedan", "中型轿车"])) == {"轿车"}
    assert set(map(body_kind, ["suv", "ＳＵＶ", "紧凑型SUV", "A级 SUV"])) == {"SUV"}
    assert set(map(class_kind, ["a", "Ａ级", "紧凑型", "紧凑型车", "紧凑型ＳＵＶ"])) == {"A"}
    assert list(map(class_kind, ["中大型SUV", "A00级", "豪华级", "B+"])) == [
        "C",
        "A00",
        "豪华级",
        "B+",
    ]
    assert {"../../vehicles/old/", "../../vehicles/new/"} <= set(
        Html(built.page("classes/a")).links
    )


def test_slips_are_located(project):
    photo(project.content / "cut.jpg")
    (project.content / "cut.jpg").write_bytes((project.content / "cut.jpg").read_bytes()[:-200])
    said = refusal(project.vehicles(BEV | {"site_photo": "cut.jpg"}).command("check"))
    assert '"cut.jpg", the photo on the page of 示例 E1, is damaged' in said
    project.vehicles(OLD | {"replaces": "bev"}, BEV | {"replaces": "old"})
    assert "cannot replace itself: old → bev → old" in refusal(project.command("check"))
    said = project.vehicles(BEV | {"replaces": "olde"}).command("check").stderr
    assert 'no C-AHI result has the id "olde"' in said


def test_a_brand_has_a_list_and_a_car_without_one_is_under_its_maker(project):
    glossary = [{"zh": "极氪", "en": "Zeekr"}]
    write_table(project.content / "glossary/g.csv", glossary)
    brands = {"08": "领克", "09": "领克", "001": "极氪", "Z9": "腾势", "L6": ""}
    rows = [BEV | {"id": m.lower(), "model": m, "brand": b} for m, b in brands.items()]
    rows[0]["brand_en"] = "Lynk & Co"
    project.vehicles(*rows).build()
    assert f"领克 · {BEV['maker']}" in text(project, "vehicles/09")
    for address, english in (("09", "Lynk & Co"), ("001", "Zeekr"), ("z9", in_pinyin("腾势"))):
        assert f"{english} · Shili Qiche" in text(project, f"en/vehicles/{address}")
    for brand, models in (("领克", {"08", "09"}), (BEV["maker"], {"L6"})):
        page = project.page(f"brands/{slug(brand)}")
        assert {m for m in brands if f"vehicles/{m.lower()}/" in page} == models
    data = json.loads((project.site / "data/ratings.json").read_bytes())["vehicles"]
    found = {car["id"]: (car["brand"], car["brand_en"]) for car in data}
    assert (found["09"], found["l6"]) == (("领克", "Lynk & Co"), (None, None))


def test_a_model_that_starts_with_its_brand_takes_the_brands_english(project):
    zeekr = BEV | {"brand": "极氪", "brand_en": "Zeekr", "model": "极氪007"}
    project.vehicles(zeekr, zeekr | {"id": "x", "model": "极氪X", "model_en": "The X"}).build()
    assert "Zeekr 007" in project.page("en/vehicles/bev")
    assert "Jike" not in project.page("en/vehicles/bev")
    assert "Zeekr X" not in project.page("en/vehicles/x")
