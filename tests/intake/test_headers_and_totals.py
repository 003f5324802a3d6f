"""Which rows are the header, what units it states, and which rows are totals."""

from decimal import Decimal

import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.columns import schema_of
from carbonpress.intake.tables import read_table
from carbonpress.intake.units import unit_in
from carbonpress.standards.cahi.forms import Sample, VehicleLine, VehicleRow
from tests.intake.workbooks import write_workbook
from tests.support import refusal, run

MASS, ROAD, HEAT, POWER = "curb_mass_kg", "road_km", "brake_temp_c", "electricity_kwh_per_100km"


def read(path, record=VehicleRow):
    rows = read_table(record, path, problems := Problems())
    assert [str(each.message) for each in problems] == []
    return rows


@pytest.mark.parametrize(
    ("name", "header", "unit"),
    [
        (MASS, "Weight lb", "lb"),
        (MASS, "WeightLbs", "Lbs"),
        (MASS, "Weight (lb) at the kerb", "lb"),
        (MASS, "Weight in pounds", "pounds"),
        (MASS, "车重/t", "t"),
        (MASS, "车重吨", "吨"),
        (MASS, "Model T weight", None),
        (MASS, "Weight with a 165 lb driver", None),
        (MASS, "Weight (1000 kg)", "1000 kg"),
        (MASS, "Weight kg or lb", "kg or lb"),
        (ROAD, "haul_miles", "miles"),
        (ROAD, "Haul/miles", "miles"),
        (ROAD, "Distance in town", None),
        (ROAD, "Distance in km at 120 km/h", "km"),
        (ROAD, "运距万公里", "万公里"),
        (HEAT, "Disc temp °F", "°F"),
        (HEAT, "盘温华氏", "华氏"),
        (ROAD, "运距(海里)", "海里"),
        ("fuel_l_per_100km", "Fuel L/100mi", "L/100mi"),
        (HEAT, "temp_f", "f"),
        (HEAT, "盘温度", None),
        (POWER, "wh/km", "wh/km"),
        (POWER, "use_wh_per_km", "wh_per_km"),
        (POWER, "use_wh_km", "wh/km"),
        (POWER, "百公里电耗", None),
        (POWER, "每百公里电耗", None),
        (POWER, "Efficiency mi/kWh", "mi/kWh"),
    ],
)
def test_a_unit_anywhere_in_a_header(name, header, unit):
    assert unit_in(header, schema_of(VehicleRow).columns[name].takes) == unit


def test_a_mapped_header_is_converted_or_refused(project):
    project.write("t.map.yaml", "columns: {curb_mass_kg: D, fuel_l_per_100km: E}")
    table = project.write("t.csv", "maker,model,powertrain,Weight lb,Use\na,b,hev,3130,5.94L")
    [row] = read(table)
    assert (str(row.curb_mass_kg), str(row.fuel_l_per_100km)) == ("1419.7", "5.94")
    project.write("t.csv", "maker,model,powertrain,Weight,Use mpg\na,b,hev,1420,30")
    assert 'cannot be in "mpg"' in refusal(run("score", table))


def test_a_unit_in_the_title_is_queried(project):
    table = project.write("t.csv", "单位：英里\nmaker,model,powertrain,公路运距\na,b,hev,500")
    assert "the title says 英里, but the column is in km" in refusal(run("score", table))
    project.write("t.map.yaml", "units: {road_km: 英里}")
    assert read(table)[0].road_km == Decimal("804.6")


@pytest.mark.parametrize("name", ["t.xlsx", "t.xls", "t.csv"])
@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        (["运输距离(mi)", None], ["公路", "铁路"]),
        (["分销(mi)", None], ["公路运距", "铁路运距"]),
        (["公路运距", "铁路运距"], ["mi", "(mi)"]),
        (["公路运距(mi)", "铁路运距"], ["road", "mi"]),
    ],
)
def test_a_header_in_two_rows(project, name, upper, lower):
    rows = [
        ["企业名称", "车型", "动力类型", *upper],
        [None] * 3 + lower,
        ["甲", "乙", "bev", 500, 100],
    ]
    merged = [(0, index, 1, index) for index in range(3)] + [(0, 3, 0, 4)] * (not upper[1])
    path = project.write(name, "\n".join(",".join(str(c or "") for c in row) for row in rows))
    [row] = read(path if name == "t.csv" else write_workbook(path, rows, merged))
    assert (str(row.road_km), str(row.rail_km)) == ("804.6", "160.9")


def test_groups_above_a_whole_header_give_their_unit(project):
    text = "车辆,,,质量(t),\nmaker,model,powertrain,整备质量,总质量\n甲,乙,bev,1.5,2"
    [row] = read(project.write("t.csv", text))
    assert (row.curb_mass_kg, row.gross_mass_kg) == (1500, 2000)


@pytest.mark.parametrize(
    "total",
    [
        ",甲,平均值,,bev,1500,",
        ",甲,总平均,,bev,1500,",
        ",甲,累计,,bev,1500,",
        ",甲,中位数,,bev,1500,",
        ",甲,Avg.,,bev,1500,",
        ",甲,轿车小计,,bev,1500,",
        "合 计,甲,乙,,bev,1500,",
        ",甲,乙,Subtotal,bev,1500,",
        ",甲 汇总,,,,1500,",
        ",Audi Average,,,,1500,",
        ",甲,,,,平均,",
    ],
)
def test_a_total_is_skipped_whichever_column_says_so(project, total):
    text = f"id,maker,model,trim,powertrain,curb_mass_kg,\nv1,甲,行业平均,,bev,1500,\n{total}"
    assert [row.id for row in read(project.write("t.csv", text))] == ["v1"]


def test_an_inventory_loses_its_totals_and_no_real_line(project):
    lines = [
        "kind,item,process,quantity,supplier,data_source",
        "material,润滑剂,,1,Total,平均值",
        "material,其他材料合计,,2,,",
        "material,小计,,3,,",
        "production,天然气,合计,4,,",
        "production,电力,冲压,5,,",
        "production,电力,焊接,6,,",
        "production,电力,合计,11,,",
    ]
    entries = read(project.write("t.csv", "\n".join(lines)), VehicleLine)
    assert [each.quantity for each in entries] == [1, 2, 4, 5, 6]


def test_a_trailing_comma_is_no_warning_but_a_shifted_row_is(project):
    text = "maker,model,powertrain,curb_mass_kg,road_km\na,b,bev,1880,\na,c,bev,{},,\n"
    assert len(read(project.write("t.csv", text.format("1880")))) == 2
    shifted = project.write("t.csv", text.format("1,880"))
    assert "row 3: found 7 cells under 5 headers" in run("score", shifted).stderr


def test_a_dash_with_a_unit_is_empty(project):
    [row] = read(project.write("t.csv", "maker,model,powertrain,综合油耗\na,b,bev,-L"))
    assert row.fuel_l_per_100km is None


def test_a_log_may_be_longer_than_a_table(project):
    path = project.write("log.csv", "time_s,speed_kmh\n0,1" + "\n" * 360_000 + "3600,2")
    assert [each.time_s for each in read(path, Sample)] == [0, 3600]
