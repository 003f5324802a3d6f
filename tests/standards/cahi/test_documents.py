"""Certificates and reports, read back from their PDFs."""

import re

import pypdfium2
import pytest
import zxingcpp
from PIL import Image

from carbonpress.core.slugs import fingerprint
from tests.standards.cahi.test_inventory import FULL, line
from tests.support import (
    BARE,
    BASE_URL,
    BEV,
    GASOLINE,
    TOTAL_ONLY,
    Html,
    Project,
    pdf_pages,
    pdf_text,
    snapshot,
    squeezed,
    write_table,
)

OUTLINE = """
    一、概况 1.生产者信息 2.产品信息 3.量化方法 二、量化目的 三、量化范围 1.功能单位 2.系统边界
    图1轻型汽车产品碳足迹量化系统边界图 3.取舍准则 4.时间范围 四、清单分析 1.数据来源说明
    2.分配原则 3.清单结果及计算 3.1原材料获取及零部件加工阶段
    表1原材料获取及零部件加工阶段碳排放清单说明 表2入厂运输碳排放清单说明 3.2整车生产阶段
    表3整车生产阶段碳排放清单说明 3.3轻型汽车分销阶段 表4分销阶段碳排放清单说明
    3.4轻型汽车使用阶段 表5使用阶段碳排放清单说明 3.5轻型汽车生命末期阶段
    表6生命末期阶段数据收集清单—收集、报废 表7生命末期阶段数据收集清单—资源化 4.数据质量评价
    五、影响评价 1.影响类型和特征化因子选择 2.产品碳足迹结果计算 3.附加环境信息 六、结果解释
    1.结果说明 表8轻型汽车生命周期各阶段碳排放情况 图2轻型汽车各生命周期阶段碳排放分布图
    表9主要零部件碳足迹分布 图3主要零部件碳足迹分布示意图 2.假设和局限性说明 3.改进建议
"""
TABLE_1_HEADER = "类别原材料类型质量(kg)数据来源碳足迹因子(kgCO2e/kg)因子来源温室气体排放量(kgCO2e)"
SECRETS = {
    "address": "机密路1号",
    "contact": "机密联络处",
    "telephone": "000-5550123",
    "supplier": "机密供应厂",
    "data_source": "机密台账",
    "factor_source": "机密因子库",
    "lab_reference": "LAB-SECRET-7",
    "remarks": "机密备注",
    "prepared_by": "机密编制组",
}
HOSTILE = "<script>{{ 7*7 }}=1+1../x&amp;"


def secret(*names):
    return {name: SECRETS[name] for name in names}


HOUSE = f"""seal: seal.png
letterhead: head.png
marks: {"seal.png;" * 5}
certificate_note: {"注" * 200}
approved_by: 示例签发人
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory, pdf_engine):
    project = Project(tmp_path_factory.mktemp("documents")).settings(HOUSE)
    Image.new("RGB", (1500, 200), "navy").save(project.content / "head.png")
    project.write("documents/notice.md", "# 本中心声明\n\n### 一\n\n1. 第一条\n\n|甲|\n|-|\n|乙|")
    Image.new("RGB", (300, 300), "red").save(project.content / "seal.png")
    maker = {"maker": BEV["maker"]} | secret("address", "contact", "telephone")
    write_table(project.content / "makers" / "makers.csv", [maker])
    sourced = secret("supplier", "data_source", "factor_source")
    many = [line("material", f"磁材{n}", 0.1, part="motor", factor=3, **sourced) for n in range(60)]
    own = project.inventory(*FULL, *many) | secret("lab_reference", "remarks", "prepared_by")
    longest = {"maker": "长" * 100, "model": "名" * 100, "trim": "配" * 60, "model_code": "W" * 60}
    scores = {f"score_{item}": 85 for item in ("non_exhaust", "cold_range", "highway_range")}
    project.vehicles(
        BEV | {"sample": "是"},
        BEV | own | {"id": "own", "report_public": "是", "description": "电池由机密供应厂提供"},
        BEV | longest | {"id": "long", "remarks": "很长的备注。" * 600 + "备注完毕"},
        GASOLINE | {"model": HOSTILE, "brake_temp_c": ""},
        BARE
        | {
            "id": "staged",
            "model": "喆堃",
            "materials_kgco2e": 15000,
            "production_kgco2e": 400,
            "use_kgco2e": 18000,
        },
        BARE | scores | {"id": "edge", "score_carbon": 84.98},
        TOTAL_ONLY,
    ).build(pdfs=True)
    return project


def in_order(text, phrases):
    position = 0
    for phrase in phrases:
        position = text.index(phrase, position)
    return True


def test_who_gets_which_document(built):
    def stems(folder):
        return {path.stem for path in folder.glob("*.pdf")}

    sheets = {"bev.next-star", "own.next-star", "long.next-star"}
    sheets |= {f"{name}.results" for name in ("bev", "own", "long", "gasoline")}
    assert stems(built.site / "certificates") == {"bev", "own", "long", "edge", "total"}
    assert stems(built.reports) == {"bev", "own", "long", "gasoline", "staged"} | sheets
    assert stems(built.site / "public-reports") == {"own"}


def test_a_certificate_says_it_all_on_one_page(built):
    [text] = pdf_pages(built.site / "certificates" / "bev.pdf")
    number = built.data()["vehicles"][0]["certificate_no"]
    for phrase in ("4星级", "83.30", "170.35", "97.91", "84.50", "66.80", "84.00", number):
        assert phrase in text
    for phrase in ("征求意见稿", "2026年11月20日", "示例检测中心", "示例数据"):
        assert phrase in text


def test_the_qr_code_opens_the_vehicles_page(built):
    with pypdfium2.PdfDocument(built.site / "certificates" / "bev.pdf") as document:
        picture = document[0].render(scale=2).to_pil()
    [code] = zxingcpp.read_barcodes(picture)
    paper = f"no-CAHI-C-2026-{fingerprint('bev').upper()}~"
    assert code.text.startswith(f"{BASE_URL}vehicles/bev/#{paper}")
    assert f'id="{code.text.partition("#")[2]}"' in built.page("vehicles/bev")


def test_a_certificate_is_bilingual_and_names_its_omissions(built):
    text = pdf_text(built.site / "certificates" / "bev.pdf")
    for phrase in ("RatingCertificate", "consultationdraft", "碳足迹未计入：零部件加工、入厂运输"):
        assert phrase in text


def test_the_share_card_is_a_link_preview_with_the_qr_code(built):
    assert f'"og:image" content="{BASE_URL}cards/long.png"' in built.page("vehicles/long")
    with Image.open(built.site / "cards" / "long.png") as card:
        assert card.size == (1200, 630)
        assert zxingcpp.read_barcode(card).text == BASE_URL + "vehicles/long/"


def test_the_next_star_sheet(built):
    [text] = pdf_pages(built.reports / "bev.next-star.pdf")
    assert "距下一星级1.70分" in text
    assert "低温续航(km)301≥318+17" in text


def test_a_total_on_the_edge_is_the_same_everywhere(built):
    [entry] = (car for car in built.data()["vehicles"] if car["id"] == "edge")
    assert (entry["total_score"], entry["stars"]) == (85, 5)
    page = squeezed(Html(built.page(entry["url"])).text)
    for text in (page, pdf_text(built.site / entry["certificate"])):
        assert "85.00" in text
        assert "5星级" in text


def test_the_full_boundary_follows_annex_ad(built):
    text = "".join(pdf_pages(built.reports / "own.pdf")[2:])
    assert in_order(text, OUTLINE.split())
    assert (
        "到生命末期阶段的全生命周期碳足迹为0.157348kgCO2e/km" in text
    )  # (31861.836 − 392.3) ÷ 200000
    assert "159.309gCO2e/km" in text


def test_the_partial_boundary_drops_two_tables_and_keeps_the_numbers(built):
    text = "".join(pdf_pages(built.reports / "bev.pdf")[2:])
    assert in_order(text, [title for title in OUTLINE.split() if title[:2] not in ("表6", "表7")])
    assert not re.search("表[67]生命末期", text)
    assert "生命末期阶段不在系统边界内" in text
    assert "0.170349kgCO2e/km" in text


def test_instructions_are_carried_out_and_gaps_declared(built):
    text = pdf_text(built.reports / "bev.pdf")
    assert not re.search("填写|可选项|如有|若有|请注明|图略|格式参照|附录D[^A-Z”]|___", text)
    assert "法定代表人：未提供" in text
    assert "未计入：零部件加工、入厂运输" in text


def test_advice_follows_the_largest_sources(built):
    def advice(name):
        return pdf_text(built.reports / name).rpartition("3.改进建议")[2]

    assert in_order(
        advice("bev.pdf"), ["行驶用电：15,579", "动力电池：4,410.600", "铝及铝合金：4,013.444"]
    )
    assert "燃料的生产与燃烧" in advice("gasoline.pdf")
    assert "行驶用电" not in advice("gasoline.pdf")


def test_stage_totals_show_no_detail_that_they_lack(built):
    text = pdf_text(built.reports / "staged.pdf")
    assert "本阶段由企业给出合计15,000.000" in text
    assert "AB.1" not in text
    assert "喆堃" in text


def test_every_page_is_numbered_and_marked_as_a_sample(built):
    pages = pdf_pages(built.reports / "bev.pdf")
    assert all("示例数据" in page for page in pages)
    assert all(f"第{n}页共{len(pages)}页" in pages[n - 1] for n in range(2, len(pages) + 1))
    assert "示例数据" not in pdf_text(built.reports / "own.pdf")


def test_a_long_table_repeats_its_headings_and_part(built):
    pages = [page for page in pdf_pages(built.reports / "own.pdf") if "驱动电机磁材" in page]
    assert len(pages) > 1
    assert all(TABLE_1_HEADER in page for page in pages)
    assert "".join(pages).count("驱动电机磁材") == 60


def test_long_text_is_whole(built):
    [certificate] = pdf_pages(built.site / "certificates" / "long.pdf")
    assert "长" * 100 + "名" * 100 + "配" * 60 in certificate
    report = pdf_pages(built.reports / "long.pdf")
    assert "".join(report).count("很") == 600
    assert "目录" in report[3]


def test_no_text_leaves_the_margins_and_no_heading_is_stranded(built):
    headings = tuple(title for title in OUTLINE.split() if not title.startswith("图"))
    for path in built.reports.glob("*.pdf"):
        with pypdfium2.PdfDocument(path) as document:
            for page in document:
                text, (width, height) = page.get_textpage(), page.get_size()
                assert not text.get_text_bounded(left=width - 50).strip(), path
                body = text.get_text_bounded(bottom=55, top=height - 60)
                assert not squeezed(body).endswith(headings), path


def test_users_text_stays_text(built):
    assert squeezed(HOSTILE) in pdf_text(built.reports / "gasoline.pdf")


def test_nothing_confidential_reaches_the_site(built):
    private = pdf_text(built.reports / "own.pdf")
    public = "".join(
        pdf_text(built.site / name) if name.endswith(".pdf") else data.decode(errors="ignore")
        for name, data in snapshot(built.site).items()
    )
    for value in SECRETS.values():
        assert value in private
        assert value not in public
    assert "159.309gCO2e/km" in pdf_text(built.site / "public-reports" / "own.pdf")
