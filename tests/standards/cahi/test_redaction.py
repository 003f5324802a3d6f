import pytest

from carbonpress.standards.common.contacts import split_contact
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.support import pdf_text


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
    assert [each for each in ("张三", "李四", "1111") if each in public] == []
