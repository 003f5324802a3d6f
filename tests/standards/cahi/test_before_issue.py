"""The sheet of results and the certificate, read as HTML, which needs no PDF engine."""

from datetime import datetime

import pytest
from PIL import Image

from carbonpress.core.problems import Problems
from carbonpress.publishing.html import render_document
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.leaks import site_secrets
from tests.support import BEV, GASOLINE, NOW, TOTAL_ONLY, Html, refusal, squeezed, write_table

CAHI = issuers()["cahi"]


def read(project, *rows):
    problems = Problems()
    catalogue = read_catalogue(
        project.vehicles(*rows).content, datetime.fromisoformat(NOW), problems
    )
    problems.stop_on_errors()
    return catalogue


def html_of(kind, catalogue):
    document = CAHI.document(kind, catalogue.products("cahi")[0], catalogue.press(with_pdfs=True))
    return document and render_document(document)


def text_of(kind, project, row):
    return squeezed(Html(html_of(kind, read(project, row))).text)


def fingerprint(project, row):
    return CAHI.fingerprint(read(project, row).products("cahi")[0])


def test_the_sheet_gives_results_conditions_and_what_the_protocol_asks(project):
    row = BEV | {"cold_temp_c": "-7.2", "toe_rear_left_deg": "0.2°", "test_notes": "充电中断"}
    text = text_of("results", project, row)
    for words in (
        *("总分83.30·4星级", "低温续航(km)：301", "刹车盘平均温度(℃)：41.2", "充电中断"),
        *("低温试验环境温度(℃)：-7.2[-10～-4]", "左后轮前束角(°)：0.2▲[0.05～0.15]"),
        *("未提供：试验质量(kg)试验车辆磨合里程(km)", "签字", fingerprint(project, row)),
    ):
        assert words in text
    assert "低温试验" not in text_of("results", project, GASOLINE)
    assert html_of("results", read(project, TOTAL_ONLY)) is None


def test_the_sheet_gives_the_footprints_inputs(project):
    given = {
        "rail_km": 812,
        "tyre_kgco2e": 31.5,
        "starter_battery_kgco2e": 44,
        "boundary": "partial",
    }
    text = text_of("results", project, BEV | given | {"refrigerant": "R134a"})
    for words in (
        *("铁路运输距离(km)：812", "单条轮胎碳足迹(kgCO2e)：31.5", "蓄电池碳足迹(kgCO2e)：44"),
        *("电池类型：磷酸铁锂", "制冷剂种类：R134a", "系统边界：部分生命周期"),
    ):
        assert words in text


def test_conditions_are_not_published(project):
    project.vehicles(BEV | {"test_notes": "充电中断"}).build()
    assert "充电中断" not in project.page("vehicles/bev") + str(project.data())


def test_the_fingerprint_follows_the_inputs_and_the_editions_numbers(project):
    first = fingerprint(project, BEV)
    for same in ({"edition": "2026-draft"}, {"draft": "yes"}, {"publish_at": "2027-06-01"}):
        assert fingerprint(project, BEV | same) == first
    others = [fingerprint(project, BEV | cells) for cells in ({"warmup_min": 16}, {"run_in_km": 9})]
    for factor in ("0.53", "0.54"):
        grid = f"electricity: {{rows: {{grid: {{factor: {factor}}}}}}}"
        project.write("editions/own.yaml", f"extends: 2026-draft\n{grid}")
        others.append(fingerprint(project, BEV | {"edition": "own"}))
    assert len({first, *others}) == 5


def test_a_certificate_has_the_logo_the_model_year_and_the_registered_name(project):
    Image.new("RGB", (40, 40), "red").save(project.content / "logo.png")
    maker = {"maker": BEV["maker"], "full_name": "东山实业有限公司"}
    write_table(project.settings("logo: logo.png").content / "makers/makers.csv", [maker])
    page = Html(html_of("certificate", read(project, BEV | {"model_year": "2025"})))
    assert "东山实业有限公司·示例汽车" in squeezed(page.text)
    assert "年款Modelyear2025" in squeezed(page.text)
    assert [tag["class"] for name, tag in page.tags if name == "img"] == ["logo"]


@pytest.mark.parametrize(("own", "signs"), [("", True), ("欧阳明", True), ("李保密", False)])
def test_only_the_publishers_standing_approver_is_the_signatory(project, own, signs):
    project.settings("approved_by: 欧阳明")
    text = text_of("certificate", project, BEV | {"approved_by": own})
    assert ("欧阳明" in text, "李保密" in text) == (signs, False)


@pytest.mark.parametrize("is_draft", [False, True])
def test_what_a_public_certificate_prints_is_no_secret(project, is_draft):
    makers = [{"maker": BEV["maker"], "full_name": "秘影实业有限公司", "contact": "欧阳明"}]
    write_table(project.settings("approved_by: 欧阳明").content / "makers/makers.csv", makers)
    waiting = TOTAL_ONLY | {"maker": "对手汽车", "model": "秘影", "draft": "yes"}
    catalogue = read(project, BEV | {"draft": "yes" if is_draft else "no"}, waiting)
    public = catalogue.public_section(catalogue.press(with_pdfs=False), Problems())
    secrets = site_secrets(public, catalogue)
    leaked = secrets.holders({"a.txt": "秘影实业有限公司 欧阳明".encode()}, project.content, None)
    assert {leak.text for leak in leaked} == ({"秘影"} if is_draft else set())


def test_an_editions_title_stands_for_its_files_name(project):
    title = "edition_title: {zh: 新电力因子, en: New grid factor}"
    project.settings("edition: own-file").write(
        "editions/own-file.yaml", f"extends: 2026-draft\n{title}"
    )
    project.vehicles(BEV).build()
    texts = [text_of(kind, project, BEV) for kind in ("certificate", "report", "results")]
    texts.append(Html(project.page("vehicles/bev")).text)
    assert [("新电力因子" in text, "own-file" in text) for text in texts] == [(True, False)] * 4
    assert "New grid factor" in project.page("en/vehicles/bev")
    project.write("editions/own-file.yaml", f"extends: 2026-draft\nedition_title: {'长' * 61}")
    assert "line 2" in refusal(project.try_build())
