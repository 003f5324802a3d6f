"""content/factors. Each expected figure is worked out on paper beside it."""

import json
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from carbonpress.core.problems import Problems
from carbonpress.publishing.messages import messages
from carbonpress.register.events import digest_of
from carbonpress.register.inputs import Part, hash_of
from carbonpress.standards.common.documents import redacted
from carbonpress.standards.common.products.attachments import attachment_bytes, recomputed
from carbonpress.standards.common.wording import say
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.template import template
from tests.issuing.stubs import IN_CHINESE
from tests.standards.cahi.test_inventory import BATTERY, OWN, line
from tests.standards.cahi.test_one_round import round_of
from tests.standards.calcp import cars
from tests.standards.tyre import tyres
from tests.support import BEV, GASOLINE, NOW, Project, run, write_table

CAHI = STANDARDS["cahi"]


def factor(item, value, unit="kgCO2e/kg", **more):
    return {"名称": item, "碳足迹因子": value, "因子单位": unit, "因子来源": "公开数据库"} | more


def table(project, *rows):
    write_table(project.content / "factors" / "factors.csv", rows)


def assessed(project, row):
    problems, results = round_of(project.vehicles(row))
    assert not problems.has_errors, [str(problem.message) for problem in problems]
    return results[0]


def lines_in(vehicle):
    return {say(line.name, messages()): line for line in vehicle.assessment.ledger.all_lines}


GRAPHITE = line("material", "石墨", 10, part="motor")
GAS = line("production", "天然气", 0.005, "万Nm³")
TABLE = (
    factor("人造石墨", 5, 别名="石墨;graphite", 备注="内部"),
    factor("天然气", 2.2, "kgCO2e/Nm³"),
    factor("钢铁", 0.5),
    factor("管道运输", 10, "gCO2e/(t·km)"),
    factor("铅", 2),
    factor("铅", -1, 用于资源化="是"),
    factor("胶水", 3),
    factor("电路板", ""),
)
LINES = (
    GRAPHITE,
    GAS,
    line("material", "钢铁", 10, part="motor"),
    line("material", "铅", 10, part="motor", factor=1.5, **OWN),
    line("inbound", "原料", 100, mode="管道", distance_km=50),
    line("recycling", "铅", 10),
    line("cut_off", "胶水", 1),
)


def test_the_table_serves_what_has_neither_a_default_nor_its_own_factor(project):
    table(project, *TABLE)
    vehicle = assessed(project, BEV | project.inventory(*LINES))
    found = [
        (line.factor.provenance, float(line.kgco2e)) for line in vehicle.assessment.ledger.all_lines
    ]
    # 10 × 5; 5 t·km × 0.01; 50 Nm³ × 2.2; 10 × -1
    assert [kg for by, kg in found if by == "publisher"] == [50, 0.05, 110, -10]
    assert ("default", 31.654) in found  # 10 × 1.33 × 2.38, not the table's 0.5
    assert ("inventory", 15) in found
    assert '"钢铁" has a default in a standard' in project.command("score", project.table).stderr
    assert lines_in(vehicle)["天然气"].activity[:2] == (50, "Nm³")
    for copy in (vehicle, redacted(vehicle)):
        assert say(lines_in(copy)["石墨"].factor.source, messages()) == "发布机构因子：公开数据库"


def test_a_line_without_its_own_factor_falls_back_on_the_table(project):
    table(project, *TABLE)
    vehicle = assessed(project, BEV | project.inventory(GRAPHITE | {"factor": 1, **OWN}))
    given = vehicle.submission
    given = replace(given, records=[replace(line, factor=None) for line in given.records])
    again = CAHI.evaluate(given, vehicle.assessment.edition, Problems())
    assert again.ledger.lines("materials")[0].kgco2e == 50


def test_the_factors_used_are_frozen_with_a_result(project):
    plain = CAHI.inputs(assessed(project, BEV))
    table(project, *TABLE)
    assert CAHI.inputs(assessed(project, BEV)) == plain
    row = BEV | project.inventory(*LINES)
    vehicle = assessed(project, row)
    was = CAHI.inputs(vehicle)
    assert [used["item"] for used in was["factors"]] == [
        "人造石墨",
        "天然气",
        "管道运输",
        "胶水",
        "铅",
    ]
    assert "内部" not in str(was)

    table(project, factor("石墨", 9), *TABLE[1:])
    now = CAHI.inputs(assessed(project, row))
    assert digest_of(now) != digest_of(was)
    assert hash_of(now, Part.RATING) == hash_of(was, Part.RATING)

    attachment = json.loads(attachment_bytes("cahi", "report", vehicle, was, IN_CHINESE))
    verdicts = [finding.verdict for finding in recomputed(CAHI, attachment, "")[1:]]
    assert verdicts[:3] == ["proved"] * 3
    attachment["inputs"]["factors"][0]["factor"] = "4"
    assert recomputed(CAHI, attachment, "")[1].verdict == "FAILED"


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([factor("石墨", 5, 因子来源="无")], "factor_source (因子来源) is needed"),
        ([factor("石墨", 5, "")], "factor_unit (因子单位) is needed"),
        ([factor("石墨", 5, "kgCO2e")], "expected a unit such as kgCO2e/kg"),
        ([factor("石墨", "五")], 'found "五"'),
        ([factor("石墨", -5)], "only a recycling line may have a negative factor"),
        ([factor("石墨", 5), factor("石墨", 5, "tCO2e/t")], '"石墨" also has a factor at'),
        ([factor("石墨", 5, "kgCO2e/m³")], 'factor for "石墨" is for each m³'),
        ([factor("石墨", 500000)], 'factors.csv, row 2, column B "碳足迹因子"'),
    ],
)
def test_a_fault_in_the_table_is_told_once(project, rows, said):
    table(project, *rows)
    told = project.refuse(BEV | project.inventory(GRAPHITE))
    assert said in told
    assert told.count("error:") == 1


def test_blank_forms_say_which_items_need_a_factor(project):
    def blank(kind):
        template(path := project.folder / f"{kind}.xlsx", kind, project.content)
        return load_workbook(path)

    listed = [row[0] for row in blank("factors").worksheets[0].iter_rows(3, values_only=True)]
    assert {"天然气", "石墨", "铅"} < set(listed)
    assert not {"钢铁", "电力", "公路运输"} & set(listed)
    table(project, *TABLE)
    book = blank("inventory")
    needs = {row[1]: row[8] for row in book["AA.6"].iter_rows(7, 59, values_only=True)}
    assert needs["钢铁"] == "留空则取规程缺省值"
    assert needs["石墨"] == "留空则取发布机构的因子"
    assert needs["电路板"].startswith("须填")
    remarks = {row[1]: row[8] for row in book["AA.1"].iter_rows(61, 79, values_only=True)}
    assert (remarks["电路板"], remarks["铅"], remarks["钢铁"]) == ("须填因子", None, None)
    assert blank("green-design-inventory")["发布机构已有因子"]["A2"].value == "人造石墨"


NIMH = GASOLINE | {"powertrain": "hev", "battery_chemistry": "镍氢", "battery_kwh": 1.2}
SODIUM = BEV | {"battery_chemistry": "钠离子"}
R290 = BEV | {"refrigerant": "R290"}


@pytest.mark.parametrize(
    ("row", "name", "kgco2e"),
    [
        (BEV | {"refrigerant": "R744"}, "制冷剂 CO2", 0.87),  # 1450 kg × 0.06% × 1
        (R290, "制冷剂 R290", 0.0174),  # × 0.02
        (NIMH, "镍氢电池包", 300),  # 1.2 × 250
        (SODIUM, "钠离子电池包", 4200),  # 60 × 70
    ],
)
def test_a_refrigerant_or_a_pack_that_the_protocol_lacks(project, row, name, kgco2e):
    packs = (factor("镍氢电池包", 250, "kWh"), factor("sodium-ion battery pack", 70, "kWh"))
    table(project, factor("R-290", 0.02), *packs)
    vehicle = assessed(project, row)
    assert float(lines_in(vehicle)[name].kgco2e) == kgco2e
    attachment = json.loads(
        attachment_bytes("cahi", "report", vehicle, CAHI.inputs(vehicle), IN_CHINESE)
    )
    assert recomputed(CAHI, attachment, "")[1].verdict == "proved"


def test_an_inventory_covers_them_too(project):
    named = project.inventory(BATTERY, line("maintenance", "制冷剂", factor=0.02, **OWN))
    found = lines_in(assessed(project, SODIUM | {"refrigerant": "R290"} | named))
    assert (found["电池包"].kgco2e, float(found["制冷剂 R290"].kgco2e)) == (4000, 0.0174)


def test_uncovered_they_are_refused_with_the_cure_unless_the_footprint_is_given(project):
    table(project, factor("镍氢电池包", 250, "kWh"), factor("制冷剂", 15))
    row = SODIUM | {"refrigerant": "R290"}
    said = project.refuse(row)
    assert 'add "钠离子电池包" to content/factors' in said
    assert "GWP and its source in content/factors" in said
    assert project.score(row | {"cfp_g_per_km": 190})[0]["cfp_g_per_km"] == 190


def test_tyres_and_calcp_draw_on_it_but_not_for_a_default(project):
    table(project, factor("橡胶", 3), factor("电力", 0.1, "kWh"), factor("碳纤维", 20))
    rubber = tyres.RUBBER | {"factor": "", "factor_source": ""}
    stages = tyres.score(project, tyres.listed(project, rubber, tyres.POWER))[0]["stages_kgco2e"]
    assert (stages["materials"], stages["production"]) == (28.5, 5.77)  # 9.5 × 3; 10 × 0.577
    tyres.table(project, tyres.TYRE).unlink()  # the car's inventory takes the same file
    car = cars.score(project, cars.PETROL, [*cars.LINES, cars.line("parts", "碳纤维", 1)])
    assert car["terms_kgco2e"]["materials"]["parts"] == 4612 + 20


def test_diff_puts_a_change_of_the_table_down_to_the_factors(tmp_path):
    old, new = Project(tmp_path / "old"), Project(tmp_path / "new")
    for version, value in ((old, 5), (new, 25)):
        table(version, factor("石墨", value))
        version.vehicles(BEV | version.inventory(GRAPHITE))
    (change,) = json.loads(run("diff", old.content, new.content, "--json", "--now", NOW).stdout)[
        "changes"
    ]
    assert [change["split"][by]["cfp_g_per_km"] for by in ("data", "factors")] == [0, 1]  # 200 kg


def test_a_public_report_names_no_supplier_in_the_publishers_source(project):
    table(project, factor("石墨", 5, 因子来源="东山炭素厂的报告"))
    vehicle = assessed(project, BEV | project.inventory(GRAPHITE | {"supplier": "东山炭素厂"}))
    said = say(lines_in(redacted(vehicle))["石墨"].factor.source, messages())
    assert said.endswith("的报告")
    assert "东山" not in said


def test_score_decodes_no_photo(project):
    project.write("cut.jpg", "no picture")
    tyres.table(project, tyres.TYRE | {"photo": "cut.jpg"})
    assert project.score(BEV | {"photo": "cut.jpg"})[0]["stars"]
