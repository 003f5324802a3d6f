"""An edition that adds, drops and splits scored items: from its file to a verified certificate."""

import csv
import json
import random
import re
import shutil
from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from textwrap import dedent

import openpyxl
import pytest

from tests.issuing.season import verified
from tests.standards.cahi.test_inventory import line
from tests.support import BEV, GASOLINE, NOW, ROOT, Html, Project, pdf_pages, refusal, run, squeezed

FINAL = (Path(__file__).parent / "cases/2027-final.yaml").read_text("utf-8")
SETTINGS = "publish: issued-only\nedition: 2027-final"
OLD = BEV | {"id": "old", "model": "去年车型", "cfp_g_per_km": 169.936}  # so it has no report
NEW = BEV | {"id": "new", "rated_on": "2027-01-04", "range_highway_km": "", "charging_pct": 96}
CHARGING = """extends: 2026-draft
items:
  charging:
    name: {zh: 充电兼容性, en: Charging compatibility}
    indicators:
      charging_pct: {name: {zh: 充电成功率, en: Successful charges}, unit: "%"}
groups:
  bev:
    weights: {pct: {carbon: 30, non_exhaust: 20, cold_range: 20, highway_range: 15, charging: 15}}
    scales:
      charging_pct: {clause: 表 13, points: [[80, 0], [95, 60], [100, 100]]}
"""


def under(project, edition):
    project.write("editions/own.yaml", edition)
    return project.settings("edition: own")


@pytest.fixture(scope="module")
def second_year(tmp_path_factory, pdf_engine):
    """Last year's car is issued. Then this year's arrives on the blank form, and is issued too."""
    project = Project(tmp_path_factory.mktemp("years"))
    project.settings("publish: issued-only").vehicles(OLD | {"total_score": 83}).do("issue", "old")
    project.build()
    project.first_page = project.page("vehicles/old")
    project.settings(SETTINGS).write("editions/2027-final.yaml", FINAL)
    form = project.content / "vehicles/2027.xlsx"
    assert run("template", form, "--kind", "results", "--content", project.content).exit_code == 0
    book = openpyxl.load_workbook(form)
    project.headers = [cell.value for cell in book.active[2]]
    typed = {"编号": "new", "企业名称": "示例汽车", "车型": "今年车型", "动力类型": "纯电动"}
    typed |= {"评价日期": "2027-01-04", "整备质量(kg)": 1880, "碳足迹(gCO2e/km)": 181.05}
    typed |= {"平均加速踏板系数(%)": 25, "刹车盘平均温度(℃)": 50, "低温续航衰减率(%)": 35}
    typed |= {"升温时间(min)": 16, "充电成功率(%)": "96%"}
    book.active.append([typed.get(header) for header in project.headers])
    book.save(form)
    project.do("issue", "new")
    project.build("--strict")
    return project


def test_the_blank_form_has_the_editions_columns(second_year):
    assert {"充电成功率(%)", "充电兼容性得分", "高速续航(km)"} <= set(second_year.headers)


def test_each_car_is_scored_on_the_items_of_its_own_edition(second_year):
    cars = {car["id"]: car for car in second_year.data()["vehicles"]}
    new, old = cars["new"], cars["old"]
    assert new["scores"] == {
        "carbon": 80,
        "tyre": 90,
        "brake": 60,
        "cold_range": 78,
        "charging": 68,
    }
    assert (new["total_score"], new["stars"]) == (76.6, 4)  # 24 + 13.5 + 6 + 19.5 + 13.6
    assert (new["indicators"]["charging_pct"], new["indicators"]["highway_fade_pct"]) == (96, None)
    assert (old["edition"], list(old["scores"])[-1]) == ("2026-draft", "highway_range")
    with (second_year.site / "data/ratings.csv").open(encoding="utf-8-sig") as file:
        rows = {row["id"]: (row["charging_pct"], row["score_tyre"]) for row in csv.DictReader(file)}
    assert rows == {"new": ("96", "90.00"), "old": ("", "")}


def test_both_years_certificates_verify(second_year):
    for name, total in (("new", "76.60"), ("old", "83.")):
        said = verified(second_year.site / f"certificates/{name}.pdf", "--site", second_year.site)
        assert f"total_score {total}" in said["proved"]
        assert "these very bytes" in said["proved"]
    [page] = pdf_pages(second_year.site / "certificates/new.pdf")
    assert "充电成功率Successfulcharges96%20%68.00" in page
    assert "高速" not in page


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("vehicles/new", "每 100 次公共充电，约 96 次一次成功。"),
        ("vehicles/new", "因充电桩故障而失败的不计入。"),
        ("vehicles/new", "制动排放得分偏低（60.00 分）"),
        ("en/vehicles/new/label", "Charging compatibility 68.00"),
        ("en/method", "Successful charges (%) Score ≤ 80 0 95 60 ≥ 100 100"),
        ("en/method", "consumption over 180,000 km"),
        ("en/data", "score_charging Charging compatibility score"),
        ("vehicles", "高速续航得分 轮胎排放得分 制动排放得分 充电兼容性得分"),
    ],
)
def test_the_pages_follow_the_edition(second_year, address, words):
    assert squeezed(words) in squeezed(Html(second_year.page(address)).text)


def test_the_method_page_says_nothing_of_what_the_edition_dropped(second_year):
    text = Html(second_year.page("en/method")).text
    for words in ("Highway range", "takes their average", "tables 9 and 10", "200,000"):
        assert words not in text


def test_last_years_scores_read_as_they_did(second_year):
    def items(page):
        return page[page.index('class="split tight"') :].split("</section>")[0]

    assert items(second_year.page("vehicles/old")) == items(second_year.first_page)


@pytest.mark.parametrize("rows", ["as issued", "gone"])
def test_diff_shows_an_issued_result_under_a_new_edition(second_year, tmp_path, rows):
    for name, folder in (("content", "content"), ("copy", "content"), ("archive", "archive")):
        shutil.copytree(second_year.folder / folder, tmp_path / name)
    for table in tmp_path.glob("*/vehicles/*") if rows == "gone" else ():
        table.unlink()
    (tmp_path / "copy/editions/2027-final.yaml").write_text(
        FINAL.replace("cold_range: 25, charging: 20", "cold_range: 5, charging: 40"), "utf-8"
    )
    asked = ("diff", tmp_path / "content", tmp_path / "copy", "--now", NOW)
    changes = {
        change["id"]: change for change in json.loads(run(*asked, "--json").stdout)["changes"]
    }
    new, old = changes["new"], changes["old"]
    assert (new["issued"], new["after"]["total_score"], new["after"]["stars"]) == (True, 74.6, 3)
    assert (old["before"]["edition"], old["after"]["stars"]) == ("2026-draft", None)
    assert old["missing"] == ["charging"]  # its given total does not stand in
    assert "it lacks: charging\n  It is issued" in run(*asked).stdout


def test_diff_works_given_scores_out_again(tmp_path):
    old, new = (Project(tmp_path / name) for name in ("old", "new"))
    scores = old.score(GASOLINE)[0]
    given = {"score_non_exhaust": scores["scores"]["non_exhaust"], "stars": scores["stars"]}
    alone = GASOLINE | {"id": "alone", "trim": "乙", "pedal_pct": "", "score_tyre": 90}
    rows = (GASOLINE | given | {"total_score": scores["total_score"]}, alone)
    old.vehicles(*rows)
    brake = "brake_temp_c: {points: [[100, 20], [145, 0]]}"
    under(new, f"extends: 2026-draft\ngroups: {{fuel: {{scales: {{{brake}}}}}}}").vehicles(*rows)
    result = run("diff", old.content, new.content, "--json", "--now", NOW)
    changes = json.loads(result.stdout)["changes"]
    moves = {c["id"]: (c["split"]["rules"]["total_score"], c["given"]) for c in changes}
    assert moves == {"gasoline": (-15, []), "alone": (-15, ["non_exhaust"])}


def test_six_items_fit_a_certificate_and_have_their_sheets(project, pdf_engine):
    six = FINAL.replace(
        "cold_range: 25, charging: 20", "cold_range: 20, highway_range: 10, charging: 15"
    )
    row = NEW | {"range_highway_km": 341, "model": "示例" * 12, "trim": "长续航四驱智驾版" * 3}
    under(project, six).vehicles(row | {"charging_pct": 85, "cfp_g_per_km": 180}).build(pdfs=True)
    [page] = pdf_pages(project.site / "certificates/new.pdf")
    assert all(name in page for name in ("轮胎排放", "制动排放", "高速续航", "充电兼容性"))
    assert "充电成功率(%)：85" in pdf_pages(project.reports / "new.results.pdf")[0]
    assert "充电成功率(%)85≥" in pdf_pages(project.reports / "new.next-star.pdf")[0]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (NEW | {"range_highway_km": 341}, '"range_highway_km": edition own does not score'),
        (NEW | {"edition": "2026-draft"}, "edition 2026-draft does not score charging_pct"),
        (GASOLINE | {"charging_pct": 96}, "a gasoline car is not scored on this"),
        (NEW | {"charging_pct": 0.96}, "which is ambiguous"),
        (NEW | {"charging_pct": 960}, "charging_pct is 960; expected 0 to 100"),
        (NEW | {"score_charging": 90}, "found 90, but 68.00 follows from its indicators"),
    ],
)
def test_a_cell_that_does_not_fit_its_edition_is_refused(project, row, said):
    assert said in under(project, FINAL).refuse(row)


def test_an_added_item_is_never_scored_on_another_items_figure(project):
    result, _ = under(project, CHARGING).score(BEV)
    assert (result["stars"], result["missing"]) == (None, ["charging"])
    assert project.score(BEV | {"充电兼容性得分": 50})[0]["scores"]["charging"] == 50
    assert "give charging_pct `limits`" in project.refuse(BEV | {"charging_pct": 101})


def test_the_manuals_edition_scores_a_car(project):
    manual = (ROOT / "docs/editions.md").read_text("utf-8")
    example = dedent(re.search(r"```yaml\n( +# editions/.*?)```", manual, re.DOTALL)[1])
    assert under(project, example).score(NEW)[0]["scores"]["charging"] == 68


def test_a_test_can_be_given_to_another_powertrain(project):
    scale = "highway_fade_pct: {clause: 表 7, points: [[30, 100], [50, 0]]}"
    rules = f"weights: {{pct: {{cold_range: 30, highway_range: 20}}}}\n    scales: {{{scale}}}"
    row = BEV | {"powertrain": "phev", "fuel_l_per_100km": 0.5, "range_highway_km": 330}
    under(project, f"extends: 2026-draft\ngroups:\n  phev:\n    {rules}").vehicles(row).build()
    assert project.data()["vehicles"][0]["scores"]["highway_range"] == 50
    assert "announced electric range falls to 330 km" in project.page("en/vehicles/bev")


def test_an_added_factor_serves_an_inventory(project):
    magnesium = line("material", "镁合金", part="motor", quantity=10, unit="kg")
    under(project, FINAL).vehicles(NEW | project.inventory(magnesium))
    said = project.command("explain", "new").stdout
    assert "39.55" in said
    assert ("consumption over 180,000 km" in said, "200,000" in said) == (True, False)
    assert "charging_pct 96 scores 68.00" in said


@pytest.mark.parametrize(
    ("was", "now", "said"),
    [
        (
            "charging: 15",
            "charging: 10",
            "line 9: groups.bev.weights.pct: the weights add up",
        ),
        ("charging: 15", "chargin: 15", 'line 9: groups.bev.weights.pct.chargin: "chargin" has a'),
        ("      charging_pct: {clause", "      charge_pct: {clause", '"charging" has no scale for'),
        ("[100, 100]]", "[100, 120]]", "line 11: groups.bev.scales.charging_pct.points: each"),
        ("[[80, 0], [95, 60],", "[[0, 80], [60, 95],", "points: the points look swapped"),
        ("[[80, 0], [95, 60],", "[[80, 20], [95, 6],", "points: the scores fall and then rise"),
        ("    indicators:\n", "    indicators:\n      pedal_pct: {}\n", "pedal_pct counts in both"),
        ("carbon: 30, non_exhaust: 20", "non_exhaust: 50", "every car is scored on carbon"),
        (
            "highway_range: 15, charging: 15",
            "highway_range: 30",
            "line 3: items.charging: no power",
        ),
        ("充电成功率", "整备质量", "line 6: items.charging.indicators.charging_pct.name:"),
        ("charging_pct", "inventory", '"inventory" already means something else'),
        ("charging_pct", "origin", '"origin" already means something else'),
        ("charging_pct", "battery_kwh", 'battery_kwh is already a column in "kWh"'),
        ("charging_pct", "充电", "expected a key of small letters"),
        (", en: Successful charges", "", "line 6: items.charging.indicators.charging_pct.name.en"),
        ("groups:", "lifetime: null\ngroups:", "line 7: lifetime can be changed, but not removed"),
        ("groups:", "readings: {gird: null}\ngroups:", 'has no "gird"; the nearest is "grid"'),
        ("groups:", "gases: {rows: {CH5: {factor: 1}}}\ngroups:", "Field required"),
        ("groups:", "materials: {rows: {steal: {factor: 1}}}\ngroups:", 'the nearest is "steel"'),
        (
            "groups:",
            "materials: {rows: {iron: {name: 钢, factor: 1}}}\ngroups:",
            "of the row steel",
        ),
        ("groups:", "fuel_supply: {rows: {m: {name: 甲醇, factor: 1}}}\ngroups:", "a row in both"),
        ("groups:", "readings: {grid: {en: '{life.km}'}}\ngroups:", "no figure at life.km"),
    ],
)
def test_a_faulty_declaration_is_refused_at_its_line(project, was, now, said):
    assert said in under(project, CHARGING.replace(was, now)).refuse(BEV)


def test_a_faulty_edition_is_not_blamed_on_the_columns_that_it_declares(project):
    said = under(project, CHARGING.replace("charging: 15", "charging: 10")).refuse(NEW)
    assert "the weights add up to 95, but must add up to 100 (carbon: " in said
    assert "is unknown" not in said


def test_a_cell_may_repeat_a_unit_that_has_brackets(project):
    row = BEV | {"charging_pct": "96 dB(A)"}
    under(project, CHARGING.replace('"%"', '"dB(A)"')).vehicles(row).build()
    assert project.data()["vehicles"][0]["indicators"]["charging_pct"] == 96


def test_two_editions_cannot_give_one_column_two_units(project):
    project.write("editions/a.yaml", CHARGING.replace('"%"', "次"))
    assert 'already a column in "次"' in refusal(under(project, CHARGING).vehicles(BEV).try_build())


@pytest.mark.parametrize("seed", range(8))
def test_any_declared_items_give_the_weighted_mean_and_true_advice(project, seed):
    """Scales rise or fall at random. The model is a straight line between points, in fractions."""
    chance, items, scales, row, total = random.Random(seed), {}, {}, dict(GASOLINE), Fraction()
    cuts = sorted(chance.sample(range(10, 100), chance.randint(1, 4)))
    carbon, *weights = (high - low for low, high in pairwise([0, *cuts, 100]))
    for index, weight in enumerate(weights):
        names = [f"x{index}_{n}" for n in range(chance.randint(1, 3))]
        named = {name: {"name": {"zh": f"指标{name}", "en": name}, "unit": "kW"} for name in names}
        items[f"i{index}"] = {"name": {"zh": f"项目{index}", "en": "Item"}, "indicators": named}
        for name in names:
            low, high = sorted(chance.sample(range(1, 200), 2))
            first, last = chance.choice([(0, 100), (100, 0)])
            scales[name] = {"clause": "表 1", "points": [[low, first], [high, last]]}
            row[name] = chance.randint(0, 220)
            along = min(max(Fraction(row[name] - low, high - low), 0), 1)
            total += (first + (last - first) * along) * weight / len(names) / 100
    pct = {"carbon": carbon, **dict(zip(items, weights, strict=True))}
    fuel = {"weights": {"pct": pct}, "scales": scales}
    under(project, json.dumps({"extends": "2026-draft", "items": items, "groups": {"fuel": fuel}}))
    row |= {
        "pedal_pct": "",
        "brake_temp_c": "",
        "fuel_l_per_100km": 5,
        "cfp_g_per_km": 230,
    }  # full marks for carbon
    result, _ = project.score(row)
    assert result["total_score"] == pytest.approx(float(total + carbon), abs=0.0051)
    advice = [text.split() for text in project.command("explain", "gasoline").stdout.splitlines()]
    for words in (words[-5:] for words in advice if "→" in words and words[-1].startswith("(")):
        assert project.score(row | {words[0]: words[3]})[0]["stars"] > result["stars"]
