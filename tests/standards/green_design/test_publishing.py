import io
import json

import pypdfium2
import pytest
import zxingcpp
from openpyxl import load_workbook

from tests.portal.test_rounds import kit
from tests.standards.green_design.cars import car, checks, table
from tests.support import BASE_URL, BEV, NOW, Html, pdf_pages, pdf_text, refusal, run, snapshot

LATER = "2027-06-01 09:00"


def three_cars(project):
    passing = checks(exterior_noise={"result": "67.5", "base": "69"})
    return (
        car(project, checks=passing),
        car(project, id="g2", model="示例 E2", checks=checks(benzene="0.06")),
        car(project, id="g3", model="示例 E3", checks=checks(approval=None), inventory=""),
    )


def test_the_press_kit_gives_each_cars_maker_verdict_and_figures(project):
    table(project, *(row | {"round": "spring"} for row in three_cars(project)))
    project.write("rounds/spring.md", "# 春季")
    project.build()
    header, *rows = load_workbook(io.BytesIO(kit(project)["green-design.en.xlsx"])).active.values
    passed, failed, _ = (dict(zip(header, row, strict=True)) for row in rows)
    assert passed["Maker"]
    assert (passed["Verdict"], passed["Footprint (gCO₂e/km)"]) == ("Pass", 194.98)
    assert failed["Not met"] == "Cabin air: benzene"


def test_pages_name_what_fails_or_is_missing(project):
    table(project, *three_cars(project))
    project.build()
    expected = {
        "green-design/g1": ("30 项中 30 项符合", "194.98", "≤\u00a070", "+2.5", "−1.5 改善"),
        "green-design/g2": ("未通过", "不符合：车内空气：苯", "−0.005"),
        "en/green-design/g2": ("Fail", "Not met: Cabin air: benzene"),
        "en/green-design/g3": ("evidence missing: Product approval; Life-cycle", "an inventory"),
        "en/green-design": ("示例 E1", "29 of 30 items met", "Not determined"),
    }
    for address, words in expected.items():
        text = Html(project.page(address)).text
        assert [each for each in words if each not in text] == []
    assert [name for name, data in snapshot(project.site).items() if "机密".encode() in data] == []


def test_evidence_that_strays_into_a_page_stops_the_build(project):
    table(project, car(project))
    project.write("pages/note.md", "# 说明\n\n示例 E1 见机密报告 benzene。\n")
    assert "an item's evidence" in refusal(project.try_build())


@pytest.mark.parametrize(
    ("rating", "evaluation", "public"),
    [
        ({}, {}, {"vehicles/held-x", "green-design/g1"}),
        ({"publish_at": LATER}, {}, {"green-design/g1"}),
        ({}, {"draft": "yes"}, {"vehicles/held-x"}),
    ],
)
def test_the_two_pages_link_only_when_both_are_public(project, rating, evaluation, public):
    project.vehicles(BEV | {"id": "held-x"} | rating)
    table(project, car(project, vehicle="held-x", **evaluation))
    project.build()
    others = {"vehicles/held-x": "green-design/g1", "green-design/g1": "vehicles/held-x"}
    for address in public:
        for folder in ("", "en/"):
            links = Html(project.page(folder + address)).links
            linked = any(each.endswith(f"/{folder}{others[address]}/") for each in links)
            assert linked is (len(public) == 2)
    for held in others.keys() - public:
        name = held.split("/")[1].encode()
        files = snapshot(project.site).items()
        assert [n for n, data in files if name in data and not n.startswith("assets/")] == []


def test_a_doubtful_vehicle_is_queried(project):
    project.vehicles(BEV | {"maker": "另一汽车"})
    table(project, car(project, vehicle="bve"), car(project, id="g2", vehicle="bev"))
    said = project.command("check").stderr
    assert '"vehicle": no C-AHI result has the id "bve"' in said
    assert '"bev" is 另一汽车 示例 E1, whose maker or model code' in said


def test_the_table_of_scores_names_the_first_gaps(project):
    path = table(project, car(project, checks="", parts="", inventory=""))
    text = " ".join(project.command("score", path, "--method", "green-design").stdout.split())
    assert "not determined — pollution management_systems energy_meters and 27 more" in text


def test_explain_goes_from_the_verdict_to_the_factors(project):
    table(project, *three_cars(project))
    text = " ".join(project.command("explain", "g2").stdout.split())
    words = ("fails on: benzene", "margin −0.005", "0.00972 × 1500 kg + 2.025", "350 kg × 10")
    assert [each for each in words if each not in text] == []


def test_documents_are_issued_verified_and_revised(project, pdf_engine):
    project.settings("valid_months: 12\n")
    passing, failing, undetermined = three_cars(project)
    table(project, passing, undetermined)
    folders = ("--archive", project.archive, "--cache", project.folder / "cache")
    assert "is incomplete. It lacks" in refusal(project.command("issue", "g3", *folders))
    assert project.command("issue", "--all", *folders).exit_code == 0
    table(project, passing)
    project.build("--strict", pdfs=True)

    certificate, report = (
        project.site / "green-design/g1/g1-certificate.pdf",
        project.reports / "g1.pdf",
    )
    (page,) = pdf_pages(certificate)
    words = ("GD-C-2026-", "绿色设计评价：通过", "Greendesign:Pass", "194.98", "2027年11月19日")
    assert [each for each in words if each not in page] == []
    assert "机密" not in page
    with pypdfium2.PdfDocument(certificate) as document:
        (code,) = zxingcpp.read_barcodes(document[0].render(scale=2).to_pil())
    assert code.text.startswith(f"{BASE_URL}green-design/g1/#no-GD-C-")

    text = pdf_text(report)
    words = (
        *("GD-R-2026-", "一、基本信息", "组织机构代码", "4.1.7", "机密报告benzene", "≤16.605"),
        *(
            "dB(A)6967.5−1.5改善",
            "19,288.125",
            "CALCP2021附表3",
            "×(1+35%)÷(1−12%)",
            "绿色设计改进方案",
        ),
        *(
            "初步判断为绿色设计产品",
            "表A.1材料输入清单",
            "机密钢厂",
            "表B.1",
            "表C.1",
            "机密材料11",
        ),
    )
    assert [each for each in words if each not in text] == []
    for document in (certificate, report):
        verified = run("verify", document, "--site", project.site, "--now", NOW)
        assert verified.exit_code == 0, verified.stdout
    assert "Its inputs give its result: verdict pass" in verified.stdout

    table(project, passing | {"checks": failing["checks"]})
    assert project.command("issue", "g1", "--revise", "--reason", "复测", *folders).exit_code == 0
    project.build("--strict", pdfs=True)
    assert list(project.site.rglob("*.pdf")) == []
    assert "不符合的项目：车内空气：苯" in pdf_text(report)
    issues = json.loads((project.site / "data/register.json").read_text("utf-8"))["issues"]
    (current,) = (each for each in issues if each["status"] == "current")
    assert current["valid_until"] is None
    assert current["number"].startswith("GD-R-2026-")
    assert current["number"].endswith("-R1")
    assert current["number"] in pdf_text(report)


def test_a_failed_car_has_no_certificate(project):
    table(project, *three_cars(project)[1:])
    project.build()
    for name in ("g2", "g3"):
        page = project.page(f"green-design/{name}")
        assert "GD-R-2026-" in page
        assert "GD-C-" not in page
