from xml.etree import ElementTree

import pytest
from PIL import Image

from carbonpress.core.problems import Problems
from carbonpress.intake.values import moment
from carbonpress.publishing.html import render_document
from carbonpress.publishing.wrapping import ems
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.support import BASE_URL, BEV, NOW, Html, Project

PUBLISHER = "示例汽车工程研究院股份有限公司绿色出行检测中心"
CAR = BEV | {"model": "示例 E1 鸥翼门 750 后驱激光雷达", "trim": '"智驾"旗舰版（七座）'}
CAR |= {"model_year": "2025", "site_photo": "car.png"}
NAME = f"{CAR['model']} {CAR['trim']} · 2025 款"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("publicity")).vehicles(CAR)
    project.write("site.yaml", f"publisher: {PUBLISHER}\nbase_url: {BASE_URL}")
    Image.new("RGB", (80, 50), "red").save(project.content / "car.png")
    project.build()
    return project


def test_a_badge_grows_to_hold_the_whole_name(built):
    badge = ElementTree.parse(built.site / "badges/bev.svg").getroot()
    lines = [span.text for span in badge.findall("{*}text/{*}tspan")]
    assert "".join(lines) == NAME
    assert max(ems(line.rstrip()) for line in lines) * 12 <= 276
    assert (len(lines), badge.get("height")) == (2, "134")


def test_the_label_gives_the_model_year(built):
    assert NAME in Html(built.page("vehicles/bev/label")).text


def test_the_card_has_the_name_the_photo_and_a_long_publisher(built):
    catalogue = read_catalogue(built.content, moment(NOW), Problems())
    section = catalogue.public_section(catalogue.press(with_pdfs=True), Problems())
    [card] = [
        Html(render_document(document)) for document in section.documents if document.kind == "card"
    ]
    assert NAME in card.text
    assert PUBLISHER in card.text
    assert [link[:15] for link in card.links] == ["data:image/jpeg"]


def test_the_embed_code_works_on_another_site(built):
    pasted = Html(built.page("en/vehicles/bev").partition('"embed">')[2].partition("</code>")[0])
    code = Html(pasted.text)
    assert code.links == [f"{BASE_URL}en/vehicles/bev/", f"{BASE_URL}en/badges/bev.svg"]
    assert code.tags[1][1]["alt"].endswith('" Zhijia " Qijian Ban (Qizuo) · 2025 model')
