"""What a car's report says, read from its HTML. test_documents.py reads the PDFs."""

import io
import re
from datetime import datetime
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from carbonpress.core.editions import overridden
from carbonpress.core.problems import Problems
from carbonpress.publishing.html import render_document
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Addresses
from carbonpress.standards.cahi.edition import EDITIONS, ProtocolTable
from carbonpress.standards.cahi.standard import Cahi
from carbonpress.standards.cahi.views.report import CarFindings
from carbonpress.standards.common.analysis import DataShares
from carbonpress.standards.common.wording import listed_names
from carbonpress.standards.protocol import Press
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.standards.cahi.test_inventory import FULL, STEEL, line
from tests.support import BARE, BASE_URL, BEV, GASOLINE, NOW, Html, squeezed

CHINESE = re.compile("[\u2e80-\u9fff\uff00-\uffef]+")
IN_ENGLISH = {"maker": "Acme", "model": "One", "report_language": "both"}
STAGED = BARE | {"materials_kgco2e": 15000, "production_kgco2e": 400, "use_kgco2e": 18000}


def read(project, row):
    problems = Problems()
    catalogue = read_catalogue(project.vehicles(row).content, datetime.fromisoformat(NOW), problems)
    assert not problems.has_errors, list(problems)
    return catalogue.results["cahi"][0], catalogue.project


def html_of(project, row, kind="report", language="zh"):
    vehicle, settings = read(project, row)
    press = Press(settings, Addresses(BASE_URL), with_pdfs=True, language=language)
    return render_document(Cahi().document(kind, vehicle, press))


def said(project, row, kind="report"):
    return squeezed(Html(html_of(project, row, kind)).text)


def test_the_summary_of_a_car_on_defaults(project):
    summary = said(project, BEV).partition("目录")[0]
    for text in (
        "170.349gCO2e/km",
        "73.51kgCO2e/kWh",
        "初级数据的占45.7%，其中企业清单0.0%，认证值45.7%。",
        "未计入加工排放的零部件：变速器、驱动电机、轮胎。",
        "未经第三方核查",
    ):
        assert text in summary
    stages = project.score(BEV)[0]["stages_kgco2e"]
    assert f"摇篮到大门{stages['materials'] + stages['production']:,.3f}kgCO2e" in summary


def test_each_table_of_defaults_has_its_fit_and_only_footprint_readings_are_given(project):
    text = said(project, BEV)
    assert "规程表AB.2电力45.7电力为2024年" in text  # 15,579 of 34,070
    assert "规程表AB.4磷酸铁锂电池包12.9未说明按电池类型，不分厂家未说明" in text
    assert "电池包因子乘以额定容量" in text
    assert not re.search("制动|升温超过|14067|24067", text)


def test_the_battery_is_one_figure_and_short_freight_is_named(project):
    freight = line("inbound", "电池", 430, part="battery", mode="公路", distance_km=500)
    text = said(project, BEV | project.inventory(freight))
    assert text.count("4,426.940") == 3  # 4410.6 + 16.34: in table 9, figure 3 and the advice
    assert "73.78kgCO2e/kWh" in text
    assert "比整备质量少1,450kg" in text
    assert "没有因缺少数据而未计入" not in text


def test_origins_are_apart_where_lines_tell_them_and_never_zero(project):
    text = said(project, GASOLINE | {"air_km": 100})
    assert "化石源排放至少为50,854.600kgCO2e" in text  # 17,800 L × (0.487 + 2.37)
    assert "航空运输排放至少为199.368kgCO2e" in text  # 142 t·km × 1.404
    assert "。生物源排放、土地利用变化排放未单独区分" in text
    assert said(project, BEV).count("未单独区分") == 1


def test_certified_consumption_and_exhaust_are_primary_data_and_a_distance_is_not(project):
    text = said(project, GASOLINE | {"co2_g_per_km": 210, "road_km": 900})
    assert "初级数据：认证值：认证能耗×寿命里程；实测排气值。" in text
    assert re.search("不计作初级数据：[^。认]*距离", text)
    assert "无，企业未提供清单数据" in said(project, STAGED)


def test_many_legs_of_freight_are_summed_by_part_and_mode(project):
    legs = [
        line("inbound", f"货物{n}", 10, part=part, mode=mode, distance_km=100 * n)
        for part, mode in (("battery", "公路"), ("other", "公路"), ("other", "铁路"))
        for n in (1, 2, 3)
    ]
    table = said(project, BEV | project.inventory(*legs)).partition("表2")[2]
    assert re.search("1动力电池（3行合计）[^表]*?30200公路", table)  # kg, and the mean km
    assert table.count("（3行合计）数据来源") == 3
    assert "货物1数据来源" not in table


def test_a_single_leg_among_summed_freight_is_named_for_its_part(project):
    legs = [line("inbound", "钢", 10, part="other", mode="公路", distance_km=100)] * 6
    lone = legs[0] | {"part": "transmission"}
    table = said(project, BEV | project.inventory(lone, *legs)).partition("表2入厂")[2]
    assert "1变速器数据来源" in table


def test_the_shares_of_data_add_up_as_printed():
    shares = DataShares(*map(Decimal, ("4.64", "75.64", "0", "19.72", "0", "0", "0")))
    assert list(map(str, shares.printed.values())) == ["4.6", "75.7", "0.0", "19.7", "0.0"]


@pytest.mark.parametrize(("language", "dated"), [("zh", "核算日期"), ("en", "Assessed on")])
def test_a_footprint_alone_never_speaks_of_a_rating(project, language, dated):
    graded = STEEL | {
        "quantity": 1420,
        "time_grade": 1,
        "technology_grade": 2,
        "geography_grade": 3,
    }
    row = GASOLINE | IN_ENGLISH | project.inventory(graded, line("scrapping", "CO2", 400))
    row |= {"service": "footprint", "covers": "Two", "rated_on": "2026-12-02"}
    report = Html(html_of(project, row, language=language)).text
    books = Cahi().ledger_files(read(project, row)[0], project.content).values()
    book = load_workbook(io.BytesIO(list(books)[language == "en"]()))
    cells = " ".join(str(cell) for sheet in book for values in sheet.values for cell in values)
    of_a_rating = re.compile(r"星级|评分|得分|证书|\bstars?\b|scor|certificate|\brated", re.I)
    for text in (report, cells):
        assert (of_a_rating.findall(text), dated in text) == ([], True)
    assert not re.search("口径相同|The battery is counted", report)  # it has none


def test_a_statement_gives_no_figure_for_a_stage_that_is_not_counted(project):
    text = said(project, BEV | {"service": "footprint", "road_km": ""}, "statement")
    assert "分销Distribution未提供，未计入Notgiven,notcounted" in text


def test_the_makers_own_advice_follows_ours_and_is_not_public(project):
    row = BEV | {"改进建议": "前副车架改用再生铝。", "report_public": "是"}
    assert said(project, row).endswith("企业的改进方案：前副车架改用再生铝。——报告结束——")
    assert "前副车架" not in said(project, row, "public_report")


def test_a_swing_is_what_the_method_gives_with_that_input_changed(project):
    vehicle, _ = read(project, BEV | project.inventory(*FULL))
    edition = vehicle.assessment.edition
    swings = CarFindings(vehicle, vehicle.assessment.ledger, messages("en")).swings()
    found = {swing.name: swing for swing in swings}

    def footprint(changes):
        other = overridden(edition, changes)
        return Cahi().evaluate(vehicle.submission, other, Problems()).g_per_km

    assert found["Lifetime distance"].lowered == footprint({"lifetime": {"km": 150000}})
    grid = {"electricity": {"rows": {"grid": {"factor": "0.6924"}}}}  # 0.577 + 20%
    assert found["Grid factor"].raised == footprint(grid)


def test_a_verifier_is_named_and_its_date_needs_its_name(project):
    dated = {"verified_on": "2026-11-01"}
    text = said(project, BEV | dated | {"verified_by": "某核查中心"})
    assert "已由某核查中心核查。核查日期：2026年11月1日" in text
    assert "verified_by" in project.refuse(BEV | dated)


def test_a_public_summary_has_the_result_but_no_bill_or_own_factor(project):
    row = BEV | project.inventory(*FULL)
    full, short = (
        said(project, row | {"report_public": choice}, "public_report") for choice in ("是", "摘要")
    )
    for text in ("钕铁硼", "4,000", "66.67"):  # a material, the pack, and the pack for each kWh
        assert text in full
        assert text not in short
    assert "159.219gCO2e/km" in short
    assert "（公开版摘要）" in short
    assert "（公开版）" in full
    ranges = (re.search("估计范围为.*?%", text)[0] for text in (full, short, said(project, row)))
    assert len(set(ranges)) == 1


def test_a_long_bill_is_summed_in_the_report_and_whole_in_the_ledger(project):
    row = BEV | project.inventory(*[STEEL | {"quantity": 7.25}] * 200)
    assert "钢铁（200行合计）1,450.000" in said(project, row)
    (workbook,) = Cahi().ledger_files(read(project, row)[0], project.content).values()
    assert [cells[0] for cells in load_workbook(io.BytesIO(workbook()))["台账"].values].count(
        "钢铁"
    ) == 200


@pytest.mark.parametrize(
    "row",
    [
        BEV | {"sample": "yes", "draft": "yes", "edition": "own"},
        GASOLINE | {"co2_g_per_km": 211, "rail_km": 500, "brake_temp_c": ""},
        STAGED,
        BEV | {"inventory": "inventories/own.csv"},
    ],
)
def test_nothing_in_english_is_chinese_but_the_makers_words(project, row):
    project.settings("publisher_en: Test Centre")
    project.write("editions/own.yaml", "extends: 2026-draft\nshops: {rows: {welding: {factor: 9}}}")
    project.inventory(*FULL)
    html = html_of(project, row | IN_ENGLISH, language="en")
    _, workbook = Cahi().ledger_files(read(project, row | IN_ENGLISH)[0], project.content).values()
    cells = str([list(sheet.values) for sheet in load_workbook(io.BytesIO(workbook()))])
    typed = [
        cells.get(n)
        for cells in FULL
        for n in cells
        if n not in ("unit", "mode") and "inventory" in row
    ]
    assert '<html lang="en"' in html
    assert set(CHINESE.findall(html + cells)) - set(typed) == set()


def test_every_name_in_the_editions_tables_has_its_english():
    tables = (section for _, section in EDITIONS.load() if isinstance(section, ProtocolTable))
    names = {row.name for table in tables for row in table.rows.values() if CHINESE.match(row.name)}
    assert len(names) > 30
    assert names - listed_names(messages("en")).keys() == set()


def test_with_end_of_life_each_figure_says_its_base(project):
    scrapping = line("scrapping", "CO2", 400)
    row = BEV | project.inventory(scrapping) | {"boundary": "full"}
    text = said(project, row)
    assert "全生命周期碳足迹172.349g/km为基数" in text.partition("目录")[0]
    assert "的全生命周期碳足迹为0.172349kgCO2e/km" in text
    assert "不含生命末期阶段，为170.349gCO2e/km" in text
    assert text.count("五个阶段为基数") == 3  # the summary, table S1 and section 4.4
    assert text.count("只针对计入结果的四个阶段") == 2
    assert "占四个阶段合计的45.7%" in text
    assert "为基数" not in said(project, BEV)


def test_english_names_replace_the_typed_ones_and_other_trims_are_named(project):
    project.write("makers/all.csv", "maker,maker_en\n甲厂,Acme Motors\n")
    names = {"maker": "甲厂", "model": "青竹", "trim": "冠军版", "covers": "长续航版;四驱版"}
    row = BEV | names | {"model_en": "Bamboo", "trim_en": "Champion"}
    text = squeezed(Html(html_of(project, row, language="en")).text)
    cover, _, rest = text.partition("Summary")
    assert "name:BambooChampion" in cover
    assert "Producer:AcmeMotors" in cover
    for text in ("BambooChampionmadebyAcmeMotors", "4eachtime"):
        assert text in rest
    assert "1times" not in rest
    chinese = said(project, row)
    assert "同时适用于：长续航版、四驱版" in chinese
    assert not re.search("Bamboo|Acme", chinese)


def test_natural_gas_and_direct_co2_are_fossil_unless_said_to_be_biogenic(project):
    gas = line(
        "production", "天然气", 50, unit="m³", factor=2, factor_source="某库", process="涂装"
    )
    lines = gas, line("production", "CO2", 3), line("production", "CO2", 7, process="生物质锅炉")
    assert "化石源排放至少为103.000kg" in said(project, BEV | project.inventory(*lines))


def test_what_is_only_declared_is_said_to_be(project):
    text = said(project, BEV | {"dqr": 2.1})
    assert "DQR=2.1。该值由企业自行给出" in text
    # Driving, the pack and distribution: 15,579 + 4,410.6 + 171.5 of 34,070.
    assert "%。动力电池按申报的容量乘以缺省因子计算" in text


def test_every_row_of_table_1_has_its_category_and_the_swings_have_a_legend(project):
    text = said(project, BEV)
    assert "剩余原材料铸铁" in text
    assert "■输入调低■输入调高图4" in text
