"""The ledger as the workbook that a maker opens."""

import io

from openpyxl import load_workbook

from carbonpress.standards.common.products.attachments import ledger_files, ledger_rows
from tests.standards.cahi.test_report import IN_ENGLISH, STEEL, read
from tests.support import BEV
from tests.workflows.test_export import issue


def sheets_in(data):
    return {sheet.title: list(sheet.values) for sheet in load_workbook(io.BytesIO(data))}


def test_the_english_is_in_words_and_the_chinese_keeps_its_keys(project):
    car, _ = read(project, BEV | IN_ENGLISH | project.inventory(STEEL | {"quantity": 1450}))
    chinese, english = (sheets_in(each()) for each in ledger_files(car, preview=True).values())
    assert english["ledger"][0][9] == "Source of the quantity"
    assert english["ledger"][1][:2] == ("Materials", "Raw materials")
    assert english["ledger"][1][3] == "钢铁 Steel"
    assert chinese["ledger"][1][:2] == ("materials", "acquisition")
    assert ledger_rows(car.assessment.ledger, "en")[0]["name"] == "钢铁"
    about = dict(english["PREVIEW, not issued"])
    assert (about["Product"], about["Report number"]) == (car.row.name, car.report_no)
    assert "尚未签发" in dict(chinese["预览 未签发"])["注意"]


def test_an_issued_ledger_has_its_running_number_and_is_no_preview(project, monkeypatch):
    issue(project.settings("report_no: R-{seq}").vehicles(BEV), monkeypatch, "bev")
    (path,) = project.archive.rglob("*.ledger.xlsx")
    about = dict(sheets_in(path.read_bytes())["说明"])
    assert (int(about["报告编号"].removeprefix("R-")), about.get("注意")) == (1, None)
