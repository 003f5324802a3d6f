from datetime import datetime

import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.project import read_project
from carbonpress.standards.cahi.standard import Cahi
from carbonpress.standards.common.documents import redacted
from carbonpress.standards.common.secrets import (
    bare_names,
    company_names,
    split_contact,
    sure_parts,
)
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.standards.cahi.test_inventory import line
from tests.support import BEV, NOW, pdf_text, write_table


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("张三 13800001111", ("张三", "13800001111")),
        ("联系人：张三，电话：１３８－００００－１１１１", ("张三", "138-0000-1111")),
        ("张三(010-00001111) z3@example.org", ("张三", "010-00001111、z3@example.org")),
        ("13800001111", ("", "13800001111")),
        ("质量部（二科）", ("质量部（二科）", "")),
    ],
)
def test_a_contact_cell_is_split(cell, expected):
    assert split_contact(cell) == expected


def test_each_person_in_a_cell_is_secret_but_no_department_or_title():
    parts = set(sure_parts("质量部，张三 13800001111；李四，经理，+86 139 0000 2222"))
    assert {"张三", "李四", "13800001111", "13900002222"} <= parts
    assert not {"质量部", "经理"} & parts


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("东山电驱有限公司、西岭电池股份有限公司", ("东山电驱", "西岭电池")),
        ("东山电驱有限责任公司和西岭电池", ("东山电驱", "西岭电池")),
        ("东山电驱（电机、电控），西岭电池（电芯）等", ("东山电驱", "西岭电池")),
        ("电机：东山电驱；电芯：西岭电池", ("东山电驱", "西岭电池")),
        ("东山电驱 西岭电池", ("东山电驱", "西岭电池")),
        ("东山（中国）投资有限公司上海分公司", ("东山（中国）投资",)),
        ("Acme Co., Ltd.; Nord A/S / Berg GmbH & Co. KG, Germany", ("Acme", "Nord", "Berg")),
        ("Acme Co., Ltd. Berg Inc. and Nord Co-op", ("Acme", "Berg", "Nord Co-op")),
        ("自制/外购，其他", ()),
    ],
)
def test_a_cell_of_suppliers_is_split(cell, expected):
    assert bare_names(cell) == expected


def test_a_company_named_in_common_words_is_secret_only_in_full():
    assert company_names("上海物流有限公司") == ("上海物流有限公司",)


def test_the_public_copy_masks_each_supplier_however_it_is_written(project):
    suppliers = "东山电驱有限公司、西岭（上海）；Acme Cells Co., Ltd.、示例汽车有限公司"
    own = project.inventory(line("distribution", mode="公路", distance_km=9, supplier=suppliers))
    maker = {"maker": BEV["maker"], "telephone": "(010) 0000 2222"}
    write_table(project.content / "makers/makers.csv", [maker])
    text = "示例汽车选用东山电驱有限公司、西\u200b岭和ＡＣＭＥ-cells，不用 Acme Cellsior。"
    project.vehicles(BEV | own | {"road_km": "", "description": f"{text}电话（010）00002222。"})
    settings = read_project(project.content, datetime.fromisoformat(NOW), Problems())
    (vehicle,) = Cahi().read(settings, Problems(), {})
    expected = "示例汽车选用［略］、［略］和［略］，不用 Acme Cellsior。电话［略］。"
    assert redacted(vehicle).row.description == expected


def test_the_public_copy_names_nobody_from_the_workbook(project, pdf_engine):
    form = Form(project).fill("AA.3", "铁路", 平均运输距离=1000)
    form.fill("AA.1", "联系人及联系方式", value="张三 13800001111")
    form.fill("AA.2", "联系人及联系方式", value="生产部王五经理，电话 010-00002222")
    form.fill("AA.1", "法定代表人", value="李四")
    form.fill("AA.1", "企业概况", value="由李 四创办，垂询张三（138-0000-1111）。")
    details = "经李四批准，王五核对，分机 00002222，另见 q@example.org。"
    project.vehicles(ROW | {"report_public": "是", "allocation_details": details}).build(pdfs=True)
    private = pdf_text(project.reports / "bev.pdf")
    assert "联系电话13800001111" in private.replace("：", "")
    public = pdf_text(project.site / "public-reports" / "bev.pdf")
    assert "由［略］创办，垂询［略］（［略］）。" in public
    assert "经［略］批准，［略］核对，分机［略］，另见［略］。" in public
    assert [name for name in ("张三", "李四", "1111") if name in public] == []
