"""Any ordinary form of a table reads the same, and no damaged one gives a traceback."""

import csv
from datetime import date
from decimal import Decimal

import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from tests.support import run, scored, write_table

CLEAN = {
    "maker": "示例, 汽车",
    "model": "007",
    "powertrain": "gasoline",
    "rated_on": "2026-03-05",
    "curb_mass_kg": "1420",
    "fuel_l_per_100km": "8.9",
    "road_km": "1200",
    "pedal_pct": "24.5",
    "brake_temp_c": "138",
}
# Each header, with how many of its unit make one of ours.
HEADERS = {
    "maker": {"企业名称": 1, "Manufacturer": 1, " 厂商 *": 1},
    "model": {"MODEL": 1, "车型（必填）": 1, "Model Name": 1},
    "powertrain": {"动力类型": 1, "能源类型": 1},
    "rated_on": {"Rated on": 1, "评价日期": 1},
    "curb_mass_kg": {
        "整备质量(t)": "0.001",
        "Kerb weight [kg]": 1,
        "整备质量\n（千克）": 1,
        "curb_mass_t": "0.001",
    },
    "fuel_l_per_100km": {"油耗【升/百公里】": 1, "Fuel consumption (l/100 km)": 1},
    "road_km": {"公路运输距离/km": 1, "Road distance (m)": 1000},
    "pedal_pct": {"踏板系数 %": 1, "pedal_pct": 1},
    "brake_temp_c": {"刹车盘温度(°C)": 1, "Brake temperature": 1},
}


@st.composite
def ordinary_rows(draw):
    header, values = [], []
    for name in draw(st.permutations(list(CLEAN))):
        spelling, scale = draw(st.sampled_from(list(HEADERS[name].items())))
        numeric = name.endswith(("_kg", "km", "_pct", "_c"))
        header.append(spelling)
        values.append(
            (Decimal(CLEAN[name]) * Decimal(scale)).normalize() + 0 if numeric else CLEAN[name]
        )
    day = draw(st.sampled_from(["2026/3/5", "2026年3月5日", "20260305", date(2026, 3, 5)]))
    values[values.index(CLEAN["rated_on"])] = day
    above = draw(st.sampled_from([[], [["2026 年测评结果"], []]]))
    below = draw(st.sampled_from([[], [[], ["合计", 1]], [["注：数据来自试验报告"]]]))
    return [*above, header, values, *below]


def as_text(path, rows, encoding, separator, comma):
    def written(cell):
        return str(cell).replace(".", ",") if comma and isinstance(cell, Decimal) else cell

    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows([map(written, row) for row in rows])
    return path


def as_workbook(path, rows):
    if path.suffix == ".xlsx":
        book = Workbook()
        book.active.append(["封面"])
        sheet = book.create_sheet("数据")
        for row in rows:
            sheet.append(row)
    else:
        book = xlwt.Workbook()
        sheet, dated = book.add_sheet("数据"), xlwt.easyxf(num_format_str="yyyy-mm-dd")
        for number, row in enumerate(rows):
            for index, cell in enumerate(row):
                sheet.write(number, index, cell, *([dated] if isinstance(cell, date) else []))
    book.save(path)
    return path


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("forms")


@pytest.fixture(scope="module")
def clean(folder):
    return scored(write_table(folder / "clean.csv", [CLEAN]))


@given(
    ordinary_rows(),
    st.sampled_from(["utf-8", "utf-8-sig", "gb18030", "utf-16", "utf-16-le"]),
    st.sampled_from(",;\t|"),
    st.booleans(),
)
def test_text(folder, clean, rows, encoding, separator, comma):
    assert scored(as_text(folder / "table.csv", rows, encoding, separator, comma)) == clean


@given(ordinary_rows(), st.sampled_from(["table.xlsx", "table.xls"]))
def test_workbooks(folder, clean, rows, name):
    assert scored(as_workbook(folder / name, rows)) == clean


@pytest.mark.parametrize("name", ["hurt.csv", "hurt.xlsx", "hurt.xls"])
@given(rows=ordinary_rows(), where=st.floats(0, 1), junk=st.binary(max_size=8), cut=st.booleans())
def test_damage_never_gives_a_traceback(folder, name, rows, where, junk, cut):
    path = folder / name
    data = (
        as_text(path, rows, "utf-8", ",", False) if name == "hurt.csv" else as_workbook(path, rows)
    ).read_bytes()
    at = int(len(data) * where)
    path.write_bytes(data[:at] + junk + (b"" if cut else data[at + len(junk) :]))
    result = run("score", path)
    assert result.exit_code == 0 or name in result.stderr
