import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.tables import read_table
from carbonpress.standards.cahi.forms import VehicleRow
from tests.support import refusal, run, scored

THEIRS = """序号,厂,名字,空车,发布日期,能耗,类型
1,甲,一号,1.495/1.550,2021,(NEDC)2.0;(WLTC)3.01,油电
2,,二号,1.6,2021,4,油电
"""
MAPPING = """columns: {厂商: 厂, model: C, 整备质量: 空车, 油耗: 能耗, powertrain: 类型}
constants: {total_score: 70}
units: {curb_mass_kg: t}
fill_down: [maker]
several: {curb_mass_kg: highest, fuel_l_per_100km: WLTC}
values: {powertrain: {油电: hev}}
ignore: [发布日期]
"""


def test_a_table_that_is_not_ours(project):
    project.write("vehicles/theirs.csv", THEIRS)
    project.write("vehicles/theirs.map.yaml", MAPPING)
    project.build("--strict")
    read = [
        (v["maker"], v["model"], v["curb_mass_kg"], v["stars"]) for v in project.data()["vehicles"]
    ]
    assert read == [("甲", "一号", 1550, 3), ("甲", "二号", 1600, 3)]
    rows = read_table(VehicleRow, project.content / "vehicles/theirs.csv", Problems())
    assert [str(each.fuel_l_per_100km) for each in rows] == ["3.01", "4"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("厂商: 厂", "厂商: 厂名", "theirs.map.yaml, line 1: no column of"),
        ("total_score", "totl_score", "did you mean total_score?"),
        ("total_score: 70", "total_score: 高", 'theirs.map.yaml, line 2: found "高"'),
        ("fill_down: [maker]", "", 'row 3, column B "厂"'),
        ("ignore:", "sheet: 别的\nignore:", 'there is no sheet "别的"'),
    ],
)
def test_a_faulty_mapping_is_located(project, old, new, said):
    project.write("theirs.map.yaml", MAPPING.replace(old, new))
    assert said in refusal(run("score", project.write("theirs.csv", THEIRS)))


def test_a_vehicle_in_each_column(project):
    text = "车型名称,一号,二号\n厂商,甲,甲\n能源类型,汽油,汽油\n\n"
    text += "整备质量(kg),1250,{}\n能源类型,汽油,汽油\n"
    table = project.write("t.csv", text.format(1300))
    assert "`transposed: yes` in t.map.yaml" in refusal(run("score", table))
    project.write("t.map.yaml", "transposed: yes")
    assert [each["curb_mass_kg"] for each in scored(table)] == [1250, 1300]
    assert "row 5, column C" in refusal(run("score", project.write("t.csv", text.format("重"))))


def test_a_mapping_without_its_table_is_an_error(project):
    project.write("vehicles/misnamed.map.yaml", "constants: {draft: yes}")
    assert "no table has this name" in refusal(project.command("check"))
