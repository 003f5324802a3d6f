"""A maker who mends exactly what the first round reports has nothing to mend in the second."""

import re
from datetime import datetime

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment

from carbonpress.core.problems import Problems
from carbonpress.intake.forms import write_marked
from carbonpress.intake.project import read_project
from carbonpress.standards.registry import STANDARDS
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.standards.cahi.test_inventory import line
from tests.support import BEV, NOW


def round_of(project):
    """The problems of one run, and the results."""
    problems = Problems()
    read = read_project(project.content, datetime.fromisoformat(NOW), problems)
    return problems, STANDARDS["cahi"].read(read, problems, {})


def errors(project):
    found = (problem for problem in round_of(project)[0] if problem.severity == "error")
    return {
        (error.place.sheet, f"{error.place.column}{error.place.row}"): str(error.message)
        for error in found
    }


@pytest.fixture
def first_try(project):
    project.vehicles(ROW)
    form = Form(project)
    form.save = lambda: form.book.save(form.path)
    cells = {
        "AA.1": {
            "D40": 2,
            "D49": "八十五",
            "D45": 345,
            "G45": "汽运",
            "H45": 320,  # 430 of battery
            "D61": 1048,
            "G61": "火车",
            "D63": 400,
            "J63": 25,
            "C85": 110,
        },
        "AA.2": {"C26": 2000, "B26": "万kWh", "C27": 250, "B27": "万Nm³", "C34": 9000, "B34": "m³"}
        | {"A30": "绿电", "B30": "MWh", "C30": 4000},
        "AA.4": {"B11": 3},
        "AA.6": {"C17": "三十"},
    }
    for sheet, values in cells.items():
        for address, value in values.items():
            form.book[sheet][address] = value
    form.save()
    return form


# Each cell that the first round must name, a part of what it says, and what the maker then types.
MENDS = {
    ("AA.1", "D49"): ('found "八十五"', {"AA.1": {"D49": 85}}),
    ("AA.1", "H61"): ("运输距离(km) is empty; this row needs it", {"AA.1": {"H61": 850}}),
    ("AA.1", "J63"): ("under 再生材料 on sheet AA.6", {"AA.6": {"C62": 2, "D62": "核证书"}}),
    ("AA.2", "C15"): ("the output is needed", {"AA.2": {"C15": 50000}}),
    ("AA.2", "A30"): (
        "with 碳足迹因子, 数据来源 and 因子单位",
        {"AA.6": {"B50": "绿电", "C50": 0.05, "D50": "因子库", "H50": "kgCO2e/kWh"}},
    ),
    ("AA.2", "B34"): ("is for each kg; change either unit", {"AA.2": {"B34": "t"}}),
    ("AA.4", "D11"): ("数据来源 is empty", {"AA.4": {"D11": "维保手册"}}),
    ("AA.6", "C17"): ('found "三十"', {"AA.6": {"C17": 30}}),
    ("AA.6", "D17"): ("数据来源 is empty", {"AA.6": {"D17": "因子库"}}),
    ("AA.6", "C21"): ('"磷酸铁锂"', {"AA.6": {"C21": 8, "D21": "因子库"}}),
    ("AA.6", "C25"): ('"石墨"', {"AA.6": {"C25": 5, "D25": "因子库"}}),
    ("AA.6", "C46"): ('"天然气"', {"AA.6": {"C46": 2.2, "D46": "因子库"}}),
    ("AA.6", "C56"): ('"废水处理"', {"AA.6": {"C56": 0.001, "D56": "因子库"}}),
}


def mend(form, cells):
    for place in cells:
        for sheet, values in MENDS[place][1].items():
            for address, value in values.items():
                form.book[sheet][address] = value
    form.save()


def test_one_round_is_enough(project, first_try):
    reported = errors(project)
    assert reported.keys() == MENDS.keys()
    assert [said for place, said in reported.items() if MENDS[place][0] not in said] == []
    said = " ".join(reported.values()).replace(str(first_try.path), "")
    assert not re.search(r"[a-z]_[a-z]", said)  # no column of a plain table
    mend(first_try, reported)
    problems, (vehicle,) = round_of(project)
    assert [
        str(found.message) for found in problems if "cautious case" not in found.message.template
    ] == []
    # 345 kg × 320 km × 0.076 by road, and 1048 kg × 850 km × 0.003 by rail
    assert str(vehicle.assessment.ledger.stages["materials"].terms["inbound"]) == "11.063"


def test_the_terminal_names_every_item_that_lacks_a_factor(project, first_try):
    for row in (41, 42, 43):
        first_try.book["AA.1"][f"D{row}"] = 1
    first_try.save()
    said = project.refuse(ROW)
    assert all(f'"{name}"' in said for name in ("钴磁体", "绝缘材料", "石墨", "天然气", "废水处理"))


def test_sums_are_judged_once_their_amounts_are_known(project, first_try):
    first_try.book["AA.1"]["D61"], first_try.book["AA.2"]["C26"] = 48, 2000_0000
    mend(first_try, [("AA.1", "D49"), ("AA.2", "C15"), ("AA.2", "B34")])
    said = " ".join(errors(project).values())
    assert "accounts for 880 kg" in said
    assert "production_kgco2e from aa.xlsx" in said


def test_marks_are_on_the_very_cells_and_last_one_round(project, first_try):
    def marked():
        back = project.folder / "back"
        (path,) = write_marked(round_of(project)[0], back, project.content, "zh").values()
        book = load_workbook(path)
        cells = [(s.title, cell) for s in book for row in s.iter_rows() for cell in row]
        red = {
            (n, cell.coordinate) for n, cell in cells if cell.fill.fgColor.rgb.endswith("F8C9C4")
        }
        return (
            book,
            red,
            {(n, cell.coordinate): cell.comment.text for n, cell in cells if cell.comment},
        )

    first_try.book["AA.1"]["D49"].comment = Comment("待核对", "企业")
    first_try.book["AA.1"]["D23"] = 1  # in the merged block 内燃机, of a battery car
    first_try.save()
    first_try.book, red, notes = marked()
    assert red == notes.keys() == {*MENDS, ("AA.1", "A23")}
    assert first_try.book["AA.1"]["A23"].value == "内燃机"

    first_try.book["AA.1"]["D23"] = None
    mend(first_try, MENDS.keys() - {("AA.6", "C25")})
    book, red, notes = marked()
    assert red == {("AA.6", "C25")}
    assert notes.pop(("AA.1", "D49")) == "待核对"
    assert [text.count("石墨") for text in notes.values()] == [1]
    assert book.sheetnames[6:] == ["问题清单"]
    assert book["问题清单"].max_row == 1


def test_a_plain_inventory_gets_one_round_too(project):
    named = project.inventory(
        line("material", "钢铁", "一千", part="other"),
        line("material", "石墨", 450, part="other"),
        line("material", "铝合金", 1, "件", part="motor"),
        line("production", "电力", 400, "kWh", factor=0.4),
        line("production", "天然气", 50, "Nm³", factor="高", factor_source="因子库"),
        line("inbound", "钢铁", 1000, mode="汽运"),
        line("cut_off", "橡胶", 10),
        line("distribution", mode="管道", distance_km=5),
    )
    project.vehicles(BEV | named)
    cells = [cell for _, cell in errors(project)]
    assert cells == ["C2", "F3", "D4", "G5", "F6", "I7", "F9"]


@pytest.mark.parametrize(
    ("mode", "kgco2e"),
    [("汽运", 142.88), ("卡车运输", 142.88), ("铁运", 5.64), ("船运", 37.6), ("空运", 2639.52)],
)
def test_the_trades_words_for_freight(project, mode, kgco2e):
    named = project.inventory(line("distribution", mode=mode, distance_km=1000))
    assert (
        project.score(BEV | named | {"road_km": ""})[0]["stages_kgco2e"]["distribution"] == kgco2e
    )


@pytest.mark.parametrize("is_asked", [True, False])
def test_a_form_may_answer_on_allocation(project, is_asked):
    form = Form(project)
    form.book["AA.3"]["C9"], form.book["AA.2"]["B43"] = 1000, "按产量"
    assert form.book["AA.2"]["A43"].value == "分配依据"
    if not is_asked:  # as the form first was
        form.book["AA.2"].delete_rows(41, 5)
        form.book["AA.6"].delete_cols(9)
    form.book.save(form.path)
    problems, (vehicle,) = round_of(project.vehicles(ROW))
    assert not problems.has_errors
    assert vehicle.row.allocation_basis == ("按产量" if is_asked else None)
