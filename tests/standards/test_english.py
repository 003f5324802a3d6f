"""English from the glossary: in reports and their public copies, on pages and in data."""

import json
import re
from datetime import datetime

import pytest
from openpyxl import load_workbook

from carbonpress.core.glossary import Glossary, Translator, has_chinese, in_pinyin
from carbonpress.core.problems import Problems
from carbonpress.publishing.html import render_document
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.annex_aa.layout import FACTOR_UNITS
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.common.wording import listed_names
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.to_translate import lacking_english
from tests.support import BEV, NOW, ROOT, Html, refusal, snapshot, write_table

AT = datetime.fromisoformat(NOW)
CAR = BEV | {"report_language": "both", "driving_mode": "雪地"}
WORDS = {
    "示例汽车": "Acme",
    "示例 E1": "Heron E1",
    "示例检测中心": "Test House",
    "雪地": "Snowfield",
}
SUPPLIED = {"kind": "production", "item": "电力", "quantity": 500, "unit": "kWh"}
SUPPLIER = {"东山电力有限公司": "Dongshan Power Co., Ltd."}


def glossary(project, words, name="words"):
    rows = [{"中文": zh, "英文": en} for zh, en in words.items()]
    write_table(project.content / "glossary" / f"{name}.csv", rows)
    return project


def catalogue_of(content):
    catalogue = read_catalogue(content, AT, problems := Problems())
    assert not problems.has_errors, list(problems)
    return catalogue


def html_of(project, kind="report_en"):
    catalogue = catalogue_of(project.content)
    press, car = catalogue.press(with_pdfs=True), catalogue.results["cahi"][0]
    return render_document(issuers()["cahi"].documents([kind], car, press)[kind])


def chinese_in(html):
    return [piece for piece in html.split("<") if has_chinese(piece)]


def tables_to_fill(project):
    return sorted((project.folder / "to-translate").glob("*.xlsx"))


def test_no_english_report_of_the_sample_holds_chinese(monkeypatch):
    monkeypatch.setattr(ProductRow, "languages", ("zh", "en"))
    catalogue = catalogue_of(ROOT / "content")
    press, kinds = catalogue.press(with_pdfs=True), ("report_en", "public_report_en")
    made = [
        render_document(report)
        for key in ("cahi", "tyre")
        for product in catalogue.results[key]
        for report in issuers()[key].documents(kinds, product, press).values()
    ]
    assert len(made) > 20
    assert [text for report in made for text in chinese_in(report)] == []


def test_the_forms_own_items_and_the_editions_clauses_have_english():
    t = messages("en")
    items = set(filter(has_chinese, FACTOR_UNITS))
    assert len(items) > 40
    assert items - listed_names(t).keys() == set()
    assert t.clause("式 B.3 至 B.5") == "Formula B.3 to B.5"
    assert t.clause("式（1）至（4）") == "Formula (1) to (4)"


@pytest.mark.parametrize(
    ("text", "english", "lacking"),
    [
        ("钢 (recycled), 钢板", "Steel (recycled), 钢板", ["钢板"]),
        ("made by 甲 厂（一）.", "made by Works A.", []),
        ("钢 DC04", "钢 DC04", ["钢 DC04"]),
        ("E1 版, E11 版", "First, E11 版", ["版"]),
    ],
)
def test_a_typed_text_is_translated_whole_or_left_whole(text, english, lacking):
    known = Glossary().adding({"钢": "Steel", "甲厂(一)": "Works A", "E1版": "First"})
    translator = Translator(known, ["钢 DC04"])
    assert (translator(text), list(translator.lacking)) == (english, lacking)


def test_the_english_is_escaped_and_paragraphs_are_kept(project):
    words = {'甲 & "乙"\n丙': '<b>A</b> & "B"\nC paragraph'}
    glossary(project, WORDS | words).vehicles(CAR | {"description": next(iter(words))})
    html = html_of(project)
    assert not chinese_in(html)
    assert "&lt;b&gt;A&lt;/b&gt; &amp; &quot;B&quot;</p><p>C paragraph" in html


def test_the_english_columns_win_and_a_legal_name_has_its_own_entry(project):
    maker = {"maker": "示例汽车", "full_name": "示例汽车有限公司", "maker_en": "Acme Motors"}
    write_table(project.content / "makers" / "makers.csv", [maker])
    brand = {"brand": "示例汽车", "brand_en": "Zoom"}  # which is no name for a report
    glossary(project, WORDS).vehicles(CAR | {"model_en": "Egret"} | brand)
    assert "of the Egret made by Acme Motors," in Html(html_of(project)).text
    glossary(project, {"示例汽车有限公司": "Acme Co., Ltd."}, "more")
    assert "of the Egret made by Acme Co., Ltd.," in Html(html_of(project)).text
    project.build()
    assert "<title>Acme Motors Egret" in project.page("en/vehicles/bev")


def test_the_attachment_names_the_car_as_the_pages_do(project):
    catalogue = catalogue_of(glossary(project, WORDS).vehicles(CAR).content)
    press, [car] = catalogue.press(with_pdfs=True), catalogue.results["cahi"]
    made = issuers()["cahi"].documents(["report", "report_en"], car, press).values()
    assert [json.loads(report.attachment)["name"] for report in made] == ["示例 E1", "Heron E1"]


def test_the_model_that_a_car_replaces_is_not_spelled_in_pinyin(project):
    old = BEV | {"id": "old", "model": "旧款", "trim": "长续航", "trim_en": "Long Range"}
    glossary(project, WORDS).vehicles(CAR | {"replaces": "old"}, old)
    assert "旧款 Long Range" in html_of(project)
    assert "Elder Long Range" in html_of(glossary(project, {"旧款": "Elder"}, "more"))


def test_check_asks_for_the_whole_names_that_pages_use_and_for_the_certificates_note(project):
    maker = {"maker": "示例汽车", "full_name": "示例汽车有限公司"}
    write_table(project.content / "makers" / "makers.csv", [maker])
    project.vehicles(CAR | {"replaces": "old"}, BEV | {"id": "old", "model": "示例 E0"})
    project.settings("certificate_note: 限 1 辆样车。")
    lacking = lacking_english(catalogue_of(project.content))
    assert set(lacking) == {*WORDS, "示例汽车有限公司", "示例 E0", "限 1 辆样车。"}


@pytest.mark.parametrize(("kind", "service"), [("certificate", ""), ("statement", "footprint")])
def test_a_certificate_has_the_english_that_is_asked_for_and_known(project, kind, service):
    def beneath(**cells):
        html = html_of(project.vehicles(CAR | {"service": service} | cells), kind)
        return re.findall('class="beneath" lang="en">([^<]*)', html)

    project.settings("certificate_note: 涂改无效。")
    assert beneath() == []
    glossary(project, WORDS | {"涂改无效。": "Void if altered."})
    assert beneath() == ["Acme", "Heron E1", "Void if altered."]
    assert beneath(trim="长续航") == ["Acme", "Void if altered."]
    assert beneath(trim="长续航", trim_en="Long Range")[1] == "Heron E1 Long Range"
    assert beneath(report_language="zh") == []


def test_a_notice_with_no_english_version_lacks_whole_sentences(project):
    project.write("documents/notice.md", "# 声明\n\n1. 异议请于 15 日内提出。\n")
    glossary(project, WORDS).vehicles(CAR)
    lacking = lacking_english(catalogue_of(project.content))
    assert list(lacking) == ["声明", "异议请于 15 日内提出。"]


def test_long_english_names_are_set_smaller_on_the_cover(project):
    assert "crowded" not in html_of(glossary(project, WORDS).vehicles(CAR))
    assert "crowded" in html_of(glossary(project, WORDS | {"示例汽车": "Acme Motors " * 8}))


def test_a_legal_name_is_never_spelled_in_pinyin():
    assert in_pinyin("长安汽车") == "Chang'an Qiche"
    for name in ("重庆长安汽车股份有限公司", "东风汽车公司", "北京汽车制造厂"):
        assert in_pinyin(name) == name


def test_two_translations_of_one_text_are_an_error(project):
    glossary(project, {"雪地（深）": "Snow", "运动": "Sport"}).vehicles(BEV)
    glossary(project, {"雪地 (深)": "Ice", "运动": "Sport", "甲\n乙": "A", "越野": ""}, "x")
    said = refusal(project.command("check"))
    assert 'is "Ice" here, but "Snow" in' in said
    assert "the Chinese has 2 paragraphs" in said
    assert said.count("error:") == 2


def test_the_site_takes_only_the_entries_of_its_public_texts(project):
    words = {
        "甲版": "Alpha",
        "评语一句": "A fine car",
        "未用的词": "Quokka",
        "未来 X9": "Zephyr X9",
    }
    words |= {"比亚迪汽车有限公司": "BYD Auto Co., Ltd.", "汉": "Han saloon"}
    later = BEV | {"id": "later", "model": "未来 X9", "publish_at": "2030-01-01 10:00"}
    glossary(project, WORDS | words).vehicles(
        CAR | {"covers": "甲版;乙版", "verdict": "评语一句"}, later
    )
    model = {"maker": "比亚迪汽车有限公司", "model": "汉", "powertrain": "bev", "g_per_km": 150}
    write_table(project.content / "calcp" / "published.csv", [model])
    project.build()
    page = " ".join(Html(project.page("en/vehicles/bev")).text.split())
    for text in ("Acme Heron E1", "Snowfield", "Alpha, 乙版", "A fine car", "Test House"):
        assert text in page
    assert "Snowfield" not in project.page("vehicles/bev")
    [car], [listed] = project.data()["vehicles"], project.data("calcp")["models"]
    english = [car[f"{name}_en"] for name in ("maker", "model", "trim", "driving_mode", "covers")]
    assert english == ["Acme", "Heron E1", None, "Snowfield", "Alpha; 乙版"]
    assert listed["maker_en"] == "BYD Auto Co., Ltd."
    assert "BYD Auto Co., Ltd." in project.page("en/calcp/makers")
    files = snapshot(project.site)
    assert b"Snowfield" in files["data/ratings.csv"]
    assert all(name in files["index/search.json"] for name in (b"Alpha", b"BYD", b"Heron"))
    assert not [n for n, data in files.items() if b"Quokka" in data or b"Zephyr" in data]


@pytest.mark.parametrize("secret", ["Zephyr X9", "Acme buys from Dongshan Power", "Wang Xiaoming"])
def test_the_english_of_a_secret_stops_a_build(project, secret):
    words = {"未来 X9": "Zephyr X9", "王小明": "Wang Xiaoming"}
    later = BEV | {"id": "later", "model": "未来 X9", "publish_at": "2030-01-01 10:00"}
    inventory = project.inventory(SUPPLIED | {"supplier": "东山电力有限公司"})
    write_table(project.content / "makers" / "m.csv", [{"maker": "示例汽车", "contact": "王小明"}])
    glossary(project, WORDS | SUPPLIER | words).vehicles(BEV | inventory, later)
    project.write("pages/news.md", f"# News\n\n{secret}.\n")
    assert "would be published in this file" in refusal(project.try_build())


def test_the_english_of_a_coming_trim_is_secret_though_its_model_is_public(project):
    later = BEV | {"id": "later", "trim": "赛道版", "publish_at": "2030-01-01 10:00"}
    glossary(project, WORDS | {"赛道版": "Track"}).vehicles(BEV, later)
    project.write("pages/news.md", "# News\n\nThe Heron E1 Track is coming.\n")
    assert '"Heron E1 Track" (an unpublished name)' in refusal(project.try_build())


def test_a_public_copy_masks_a_secret_in_either_language(project):
    words = {
        "由东山电力供电。": "Dongshan Power supplies it.",
        "向东山电力购电。": "Bought from East Hill.",
        "示例汽车的车。": "A car by Acme.",
    }
    row = dict(zip(("description", "purpose", "product_function"), words, strict=True))
    row |= {"report_public": "yes", "allocation_basis": "Dongshan Power 的账单"}
    inventory = project.inventory(SUPPLIED | {"supplier": "东山电力有限公司"})
    glossary(
        project, WORDS | SUPPLIER | words | {"Dongshan Power 的账单": "Dongshan Power's bills"}
    )
    project.vehicles(CAR | row | inventory)
    assert "Dongshan Power supplies it." in html_of(project)
    english, chinese = html_of(project, "public_report_en"), html_of(project, "public_report")
    assert not chinese_in(english)
    assert "[withheld] supplies it." in english
    assert "A car by Acme." in english
    assert "Dongshan" not in english + chinese
    assert "East Hill" not in english


def test_check_writes_what_lacks_beside_the_content_and_never_over_a_persons_work(project):
    glossary(project, {"示例汽车": "Acme"}).vehicles(CAR, BEV | {"id": "zh", "model": "只要中文"})
    before = snapshot(project.content)
    assert "Texts with no English: 3." in project.command("check").stdout
    assert snapshot(project.content) == before
    [table] = tables_to_fill(project)
    assert (table.parent / ".gitignore").read_text() == "*\n"

    book = load_workbook(table)
    header, *rows = book.active.iter_rows()
    assert [cell.value for cell in header] == ["中文", "英文", "备注"]
    for chinese, english, _ in rows:
        english.value = WORDS[chinese.value]
    book.save(table)
    filled = table.read_bytes()
    project.command("check")
    project.vehicles(CAR | {"driving_mode": "沙地"}).command("check")
    assert (table.read_bytes(), len(tables_to_fill(project))) == (filled, 2)

    table.rename(project.content / "glossary" / table.name)
    assert "no English" not in project.vehicles(CAR).command("check").stdout
    assert tables_to_fill(project) == []
    assert not chinese_in(html_of(project))
