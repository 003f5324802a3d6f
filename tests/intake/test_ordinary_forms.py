"""Any ordinary form of a table reads the same, and no damaged one gives a traceback."""

import csv
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.intake.workbooks import RAISED, STRUCK, Formula, Runs, Styled, as_strict, write_workbook
from tests.support import refusal, run, scored, write_table

CLEAN = {
    "maker": "示例, 汽车",
    "model": "007",
    "trim": "长续航 四驱",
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
    "trim": {"配置名称": 1, "Trim\r\nlevel": 1},
    "powertrain": {"动力类型": 1, "能源类型": 1},
    "rated_on": {"Rated on": 1, "评价日期": 1},
    "curb_mass_kg": {
        "整备质量(t)": "0.001",
        "Kerb weight [kg]": 1,
        "整备质量\n（千克）": 1,
        "curb_mass_t": "0.001",
        "Curb weight in tonnes": "0.001",
        "整备质量(kg)①": 1,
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
    values[values.index(CLEAN["trim"])] = draw(st.sampled_from([CLEAN["trim"], "长续航\r\n四驱"]))
    above = draw(st.sampled_from([[], [["2026 年测评结果"], []]]))
    total = [draw(st.sampled_from(["小计", "平均值"])) if v == "007" else v for v in values]
    below = draw(st.sampled_from([[], [[], ["合计", 1]], [["注：数据来自试验报告"]], [total]]))
    return [*above, header, values, *below]


@st.composite
def dressed_workbooks(draw):
    """Add what only a workbook has, and shows no other value: formats, marks and merged cells."""
    rows = draw(ordinary_rows())
    at = next(number for number, row in enumerate(rows) if "007" in row)
    header, values, merged = rows[at - 1], rows[at], []
    for index, value in enumerate(values):
        if value == 1420:
            values[index] = Styled(value, draw(st.sampled_from(["#,##0", '0" kg"', '0.0,"t"'])))
        elif value == 1200:
            values[index] = draw(st.sampled_from([Styled(value * 1000, '0"m"'), "约1200"]))
        elif value == "007":
            values[index] = draw(st.sampled_from([value, Styled(7, "000")]))
    if draw(st.booleans()):
        header[0] = Runs(header[0], "1", RAISED)
    if draw(st.booleans()):
        rows.insert(at, [])
        merged = [(at - 1, index, at, index) for index in range(len(header))]
        pedal = next(i for i, each in enumerate(values) if each == Decimal("24.5"))
        header[pedal], rows[at] = "踏板系数", [None] * pedal + ["%"]
        del merged[pedal]
    return rows, merged


def as_text(path, rows, encoding, separator, comma, trailing=False):
    def written(cell):
        return str(cell).replace(".", ",") if comma and isinstance(cell, Decimal) else cell

    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.writer(file, delimiter=separator)
        for row in rows:
            writer.writerow([*map(written, row), *[""] * (trailing and "007" in row)])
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
    st.booleans(),
)
def test_text(folder, clean, rows, encoding, separator, comma, trailing):
    table = as_text(folder / "table.csv", rows, encoding, separator, comma, trailing)
    assert scored(table) == clean


@given(dressed_workbooks(), st.sampled_from(["table.xlsx", "strict.xlsx", "table.xls"]))
def test_workbooks(folder, clean, workbook, name):
    path = write_workbook(folder / name, *workbook)
    assert scored(as_strict(path) if name == "strict.xlsx" else path) == clean


@given(
    ordinary_rows(),
    st.sampled_from(["table.xlsx", "table.xls"]),
    st.sampled_from(
        [
            Formula("69*2"),
            Styled(138, font=STRUCK),
            Styled(138, ";;;"),
            Styled(138, '0" kg"'),
            Runs("13", "8", STRUCK),
            Runs("13", "8", RAISED),
            "13⁸",
        ]
    ),
)
def test_a_cell_that_shows_another_value_is_refused(folder, rows, name, cell):
    values = next(row for row in rows if "007" in row)
    values[values.index(138)] = cell
    assert f"row {rows.index(values) + 1}, column" in refusal(
        run("score", write_workbook(folder / name, rows))
    )


@pytest.mark.parametrize("name", ["hurt.csv", "hurt.xlsx", "hurt.xls"])
@given(rows=ordinary_rows(), where=st.floats(0, 1), junk=st.binary(max_size=8), cut=st.booleans())
def test_damage_never_gives_a_traceback(folder, name, rows, where, junk, cut):
    path = folder / name
    data = (
        as_text(path, rows, "utf-8", ",", False)
        if name == "hurt.csv"
        else write_workbook(path, rows)
    ).read_bytes()
    at = int(len(data) * where)
    path.write_bytes(data[:at] + junk + (b"" if cut else data[at + len(junk) :]))
    result = run("score", path)
    assert result.exit_code == 0 or name in result.stderr
