from decimal import Decimal

import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.numbers import Notation, Number, read_number
from carbonpress.intake.tables import read_table
from carbonpress.intake.values import ExpectedError
from carbonpress.standards.cahi.forms import VehicleRow
from tests.support import BARE, refusal, run, scored

KG = Number("kg")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("８７．５", "87.5"),
        ("1,880", "1880"),
        ("1 880", "1880"),
        ("1.880,5", "1880.5"),
        ("13,5", "13.5"),
        ("1880 kg", "1880"),
        ("1.88t", "1880"),
        ("1880（公斤）", "1880"),
        ("1495/1495", "1495"),
        ("4145 lb", "1880.1"),
        ("0.188万kg", "1880"),
        ("约640", "640"),
        ("1.88 吨左右", "1880"),
    ],
)
def test_ordinary_numbers(text, expected):
    value, caveat = read_number(text, KG, Notation())
    assert (str(value), caveat) == (expected, None)


@pytest.mark.parametrize(
    ("text", "rule", "expected"),
    [
        ("450±13", None, "450"),
        ("401(CLTC)", "CLTC", "401"),
        ("401(CLTC)", "highest", "401"),
        ("1495/1550", "highest", "1550"),
        ("1550/1495", "first", "1550"),
        ("(NEDC)2.0;(WLTC)3.01", "WLTC", "3.01"),
        ("4.6,4.7", "highest", "4.7"),
        ("4.6， 4.7", "first", "4.6"),
        ("13,14", "highest", "14"),
        ("1,495, 1,550", "lowest", "1495"),
        ("(NEDC)2.0,(WLTC)3.01", "WLTC", "3.01"),
        ("(NEDC)4.6,4.7;(WLTC)3.01,3.2", "WLTC highest", "3.2"),
        ("4.6,4.7", "WLTC highest", "4.7"),
    ],
)
def test_a_stated_rule_settles_a_cell(text, rule, expected):
    assert read_number(text, KG, Notation(several=rule)) == (Decimal(expected), None)


@pytest.mark.parametrize(
    ("name", "text", "said", "retyped", "mapping", "meant"),
    [
        ("road_km", "1.200", "write 1200 or 1.2,", "1200", "decimal: comma", "1200"),
        ("road_km", "1.234", "write 1234 or 1234 m,", "1234 m", "decimal: point", "1.234"),
        ("cold_fade_pct", "0.37", "or 37% if", "37", "units: {cold_fade_pct: fraction}", "37"),
        (
            "cold_fade_pct",
            "-0.5",
            "write -0.5% if",
            "-0.5%",
            "units: {低温续航衰减率: '%'}",
            "-0.5",
        ),
        ("pedal_pct", "0.238", "or 23.8% if", "23.8%", "units: {pedal_pct: 小数}", "23.8"),
        ("range_cold_km", "401(CLTC)", "write 401 alone", "401", "several: CLTC", "401"),
    ],
)
def test_an_ambiguous_cell_is_retyped_or_settled_by_a_mapping(
    project, name, text, said, retyped, mapping, meant
):
    def read(cell):
        project.vehicles(BARE | {name: cell})
        (row,) = read_table(VehicleRow, project.table, problems := Problems())
        return row.figure(name), [f"{each.severity}: {each.message}" for each in problems]

    (problem,) = read(text)[1]
    assert problem.startswith(f'error: found "{text}", which is ambiguous')
    assert said in problem
    assert read(retyped) == (Decimal(meant), [])
    project.write("vehicles/results.map.yaml", mapping)
    assert read(text) == (Decimal(meant), [])


@pytest.mark.parametrize(
    "text",
    [
        "1495/1550",
        "(NEDC)2.0;(WLTC)3.01",
        "4.6,4.7",
        "1495,1550",
        "1495-1550",
        "1495~1550",
        "12 34",
        "<5",
        "5 km",
        "NaN",
        "1e99",
        "-1",
        "1.2.3",
    ],
)
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(ExpectedError):
        KG(text)


def test_a_label_that_has_several_values_needs_a_pick_too():
    with pytest.raises(ExpectedError, match="set `several: WLTC highest`"):
        read_number("(WLTC)1.2,1.3", KG, Notation(several="WLTC", takes_mapping=True))


def test_a_decimal_comma_does_not_part_values():
    assert read_number("4,6/4,7", KG, Notation(None, ",", "highest")) == (Decimal("4.7"), None)


def test_units_from_a_header_a_units_row_or_a_cell(project):
    text = "maker,model,powertrain,整备质量,刹车盘温度(°F),总分\n,,,t,,\n甲,乙,bev,1.88,104,70分\n"
    [vehicle] = scored(project.write("t.csv", text))
    assert (vehicle["curb_mass_kg"], vehicle["indicators"]["brake_temp_c"]) == (1880, 40)
    assert 'curb_mass_kg cannot be in "km"' in project.refuse(BARE | {"整备质量(km)": 1880})


def test_a_figure_that_reads_two_ways_is_settled_by_its_table_or_refused(project):
    header = "maker;model;powertrain;cfp_g_per_km;pedal_pct\n"
    assert (
        scored(project.write("t.csv", header + "a;b;bev;170,349;24,5"))[0]["cfp_g_per_km"]
        == 170.349
    )
    message = refusal(run("score", project.write("t.csv", header + "a;b;bev;170,349;24")))
    assert "not as 170349 or 170.349" in message
