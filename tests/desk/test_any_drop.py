"""No file makes the desk fail, and it never proposes a place that would lose somebody's data."""

import io
import os
import re
from itertools import cycle, product
from pathlib import Path

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from tests.desk.clerk import proposed
from tests.desk.test_files import picture, table  # noqa: F401
from tests.intake.test_ordinary_forms import CLEAN, as_text, dressed_workbooks, ordinary_rows
from tests.intake.workbooks import RAISED, STRUCK, Formula, Runs, Styled, as_strict, write_workbook
from tests.support import BEV, TOTAL_ONLY, run, snapshot, write_table

BAD_CELLS = ["", "1880/1950", "#DIV/0!", "13⁸", "暂缓", "5", "=1+1"]
BAD_IN_WORKBOOKS = [
    *(Formula("69*2"), Styled(138, font=STRUCK), Styled(138, ";;;"), Runs("13", "8", RAISED), True)
]
SLIPS = ("none", "cell", "no model", "header", "footer", "twice", "sideways", "hidden", "damage")
STATES = ("empty", "sound", "broken")
# With DROPS=10, each slip meets each state ten times.
DROPS = int(os.environ.get("DROPS", 1))
CASES = list(product(SLIPS, STATES) if DROPS > 1 else zip(SLIPS, cycle(STATES)))
OTHER = TOTAL_ONLY | {"maker": "另一汽车"}


@st.composite
def files(draw, folder, slip):
    """One car's table, in any form that the reader knows, with one slip."""
    name = draw(st.sampled_from(["results.csv", "results.xlsx", "strict.xlsx", "results.xls"]))
    is_text = name.endswith(".csv")
    rows, merged = draw(ordinary_rows()), ()
    at = next(number for number, row in enumerate(rows) if "007" in row)
    index = draw(st.integers(0, len(CLEAN) - 1))
    if slip == "none" and not is_text:
        rows, merged = draw(dressed_workbooks())
    elif slip == "cell":
        rows[at][index] = draw(st.sampled_from(BAD_CELLS + ([] if is_text else BAD_IN_WORKBOOKS)))
    elif slip == "no model":
        rows[at][rows[at].index("007")] = ""
    elif slip == "header":
        rows[at - 1][draw(st.sampled_from([index, rows[at].index("gasoline")]))] = "驱动方式"
    elif slip == "footer":
        rows.append(["制表人", "张三", "审核", "李四"])
    elif slip == "twice":
        rows.insert(at, rows[at])
    elif slip == "sideways":
        rows = list(map(list, zip(rows[at - 1], rows[at], strict=True)))
    if is_text:
        encoding = draw(st.sampled_from(["utf-8-sig", "gb18030", "utf-16"]))
        path = as_text(folder / name, rows, encoding, draw(st.sampled_from(",;\t")), False)
    else:
        path = write_workbook(folder / name, rows, merged, [at] if slip == "hidden" else ())
        path = as_strict(path) if name == "strict.xlsx" else path
    if slip == "damage":
        path.write_bytes(path.read_bytes()[: int(path.stat().st_size * draw(st.floats(0, 0.9)))])
    return path


def working(page):
    assert (page.status, page.says("fault in carbonpress")) == (200, False), page.text
    return page


def examples(folder, slip):
    """Draw the files first, to leave out the plainest, which Hypothesis always starts with."""
    found = []

    @settings(max_examples=DROPS + 1, phases=["generate"])
    @seed(slip)
    @given(files(folder, slip), st.booleans())
    def gather(path, is_mended):
        found.append((path.name, path.read_bytes(), is_mended))

    gather()
    return found[1:]


@pytest.mark.parametrize(("slip", "state"), CASES)
def test_any_table_gets_its_problems_and_can_be_mended_or_removed(project, clerk, state, slip):
    if state != "empty":
        project.vehicles(OTHER)
    if state == "broken":
        project.vehicles(OTHER, {"maker": "第三汽车", "powertrain": "bev"})
        project.write("vehicles/cut.xlsx", "PK\x03\x04")
    before = snapshot(project.content)
    clean = write_table(project.folder / "clean.csv", [CLEAN]).read_bytes()
    for name, data, is_mended in examples(project.folder, slip):
        (path := project.folder / name).write_bytes(data)
        trial = working(clerk.drop({name: data}))
        [place], scored = proposed(trial), run("score", path)
        assert place not in before
        if place.startswith("vehicles/"):
            cells = re.findall(r"error: .*?row (\d+), column (\w+)", scored.stderr)
            assert trial.says("There are errors") == bool(scored.exit_code)
            assert all(trial.says(column + row) for row, column in cells)
            if cells:
                book = load_workbook(io.BytesIO(trial.follow("/marked").data))
                assert all(any(e[column + row].comment for e in book) for row, column in cells)
        working(trial.send("/accept"))
        for link in {each for each in working(clerk.get("/")).html.links if "/result?" in each}:
            result = working(clerk.get(link))
            assert not result.says("Faulty") or result.says("Errors: ")
        if is_mended:
            mended = working(clerk.drop({"a.csv": clean}).send("/place", place=place))
            assert not mended.says("There are errors")
            working(mended.send("/accept"))
        for added in snapshot(project.content).keys() - before.keys():
            if "/." not in added:
                working(working(clerk.post("/files/remove", name=added)).send("/accept"))
        assert {k: v for k, v in snapshot(project.content).items() if "/." not in k} == before


@pytest.mark.parametrize(
    ("rows", "place"),
    [
        ([BEV | {"warmup_min": 9}, TOTAL_ONLY, OTHER | {"id": "new"}], "results.csv"),
        ([BEV | {"model": ""}, TOTAL_ONLY], "results.csv"),
        ([BEV | {"warmup_min": 9}], "results-2.csv"),
        ([BEV | {"maker": "另一汽车"}, OTHER], "results-2.csv"),
    ],
)
def test_a_table_replaces_another_only_if_it_has_all_its_rows(project, clerk, table, rows, place):  # noqa: F811
    project.vehicles(BEV, TOTAL_ONLY)
    assert proposed(clerk.drop({"results.csv": table(*rows)})) == [f"vehicles/{place}"]


def test_a_second_makers_table_is_added(project, clerk, table):  # noqa: F811
    first = {"企业名称": "示例汽车", "联系人": "张三"}
    write_table(project.content / "makers/makers.csv", [first])
    drops = (table(first | e) for e in ({"企业名称": "另一汽车"}, {"联系人": "李四"}))
    places = [proposed(clerk.drop({"makers.csv": each})) for each in drops]
    assert places == [["makers/makers-2.csv"], ["makers/makers.csv"]]


def annex(blank, maker, kwh=300):
    book = load_workbook(io.BytesIO(blank))
    for row in book["AA.2"].iter_rows():
        for cell in row:
            if cell.value == "企业名称":
                cell.offset(column=1).value = maker
            elif cell.value == "整车":
                cell.offset(column=2).value = 1
            elif cell.value == "电力":
                cell.offset(column=2).value = kwh
    book.save(filled := io.BytesIO())
    return filled.getvalue()


def test_two_makers_forms_of_one_name_lie_side_by_side(project, clerk):
    blank, name = clerk.get("/forms/inventory.xlsx").data, "企业清单（附录 AA）"
    first, second = (f"inventories/{name}{each}.xlsx" for each in ("", "-2"))
    clerk.drop({f"{name}.xlsx": annex(blank, "示例汽车")}).send("/accept")
    for maker, place in (("另一汽车", second), (None, second), ("示例汽车", first)):
        assert proposed(clerk.drop({f"{name}.xlsx": annex(blank, maker, 400)})) == [place]
    clerk.drop({f"{name}.xlsx": annex(blank, "另一汽车")}).send("/accept")
    assert proposed(clerk.drop({f"{name}.xlsx": annex(blank, "另一汽车", 400)})) == [second]

    project.vehicles(BEV | {"maker": "另一汽车", "inventory": first})
    for address in ("/", "/result?id=bev", "/problems"):
        assert clerk.get(address).says('this workbook is from "示例汽车"')


def test_two_plain_inventories_of_one_name_lie_side_by_side(project, clerk, table):  # noqa: F811
    def lines(*figures):
        line = {"kind": "production", "item": "电力", "unit": "kWh"}
        return table(*(line | {"quantity": each} for each in figures))

    clerk.drop({"清单.csv": lines(1, 2, 3)}).send("/accept")
    assert proposed(clerk.drop({"清单.csv": lines(4, 5, 6)})) == ["inventories/清单-2.csv"]
    assert proposed(clerk.drop({"清单.csv": lines(1, 2, 6)})) == ["inventories/清单.csv"]
    both = clerk.drop({"a.png": picture(), "A.PNG": picture() + b"other"})
    assert proposed(both) == ["images/a.png", "images/A-2.PNG"]


def test_a_good_photo_replaces_a_damaged_one(project, clerk):
    project.vehicles(BEV | {"site_photo": "e1.png"})
    damaged = clerk.drop({"e1.png": picture()[:60]})
    assert (proposed(damaged), damaged.says("is damaged")) == (["images/e1.png"], True)
    damaged.send("/accept")
    clerk.drop({"e1.png": picture()}).send("/accept")
    assert snapshot(project.content / "images") == {"e1.png": picture()}
    assert clerk.get("/problems").says("No problem")


def test_one_file_never_replaces_two(project, clerk):
    project.vehicles(BEV)
    write_workbook(project.table.with_suffix(".xlsx"), [OTHER, OTHER.values()])
    new = write_workbook(project.folder / "results.xlsx", [BEV, BEV.values()])
    assert clerk.drop({new.name: new.read_bytes()}).says('cannot replace "vehicles/results.csv"')


def test_a_drop_is_whole_or_nothing(project, clerk, table, monkeypatch):  # noqa: F811
    project.vehicles(BEV)
    held = write_table(project.content / "vehicles/held.csv", [OTHER])
    rows = {"results.csv": BEV | {"warmup_min": 9}, "held.csv": OTHER | {"total_score": 9}}
    trial = clerk.drop({"a.png": picture(), **{name: table(row) for name, row in rows.items()}})
    before, replace = snapshot(project.folder), Path.replace

    def as_on_windows(source, target):
        if held in (source, target):
            raise PermissionError(13, "in use")
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", as_on_windows)
        assert trial.send("/accept").says("If it is open in Excel, close it")
    assert {k: v for k, v in snapshot(project.folder).items() if "/." not in k} == before
    assert trial.send("/accept").says("Accept · Done")
