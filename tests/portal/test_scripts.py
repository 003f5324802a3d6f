"""The scripts' functions that need no page, run in Node."""

import json
import subprocess

from carbonpress.portal.search import search_index
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.pages import Findable
from carbonpress.standards.cahi.forms.kinds import usual_spellings
from tests.support import BASE_URL, ROOT, program


def evaluated(script, expression, given):
    source = (ROOT / "templates/assets/scripts" / script).read_text("utf-8")
    source += f"const given = {json.dumps(given)}; console.log(JSON.stringify({expression}));"
    command = [program("node"), "--input-type=module"]
    return json.loads(subprocess.check_output(command, input=source.encode()))


def car(maker, model, trim="", **more):
    name = f"{model} {trim}".strip()
    return Findable("", name, maker, "", "", "a/", [model], **more)


def test_search_puts_first_the_car_that_was_meant():
    cars = [
        car("比亚迪汽车工业有限公司", "比亚迪汉", is_reference=True),
        car("上海蔚来汽车有限公司", "蔚来ES6", is_reference=True),
        *(car("小鹏", model, trim) for model, trim in [("P7i", ""), ("P7+", ""), ("P7", "四驱")]),
        car("小鹏", "P7"),
        car("比亚迪汽车", "海豹06"),
        car("比亚迪汽车", "海豹", "EV"),
        car("比亚迪汽车", "汉", "EV"),
        car("蔚来", "ET5", english=("ET5", "NIO")),
    ]
    # The names found, any word dropped, and whether Enter opens the first.
    expected = {
        "P7": [["P7", "P7 四驱", "P7i", "P7+"], None, True],
        "小鹏p7": [["P7", "P7 四驱", "P7i", "P7+"], None, True],
        "p7+": [["P7+"], None, True],
        "海豹": [["海豹 EV", "海豹06"], None, True],
        "比亚迪": [["海豹06", "海豹 EV", "汉 EV", "比亚迪汉"], None, False],
        "比亚迪汉": [["汉 EV", "比亚迪汉"], None, True],
        "NIO": [["ET5"], None, True],
        "蔚来汽车": [["ET5", "蔚来ES6"], None, True],
        "海豹2025款": [["海豹 EV", "海豹06"], None, True],
        "2025款 ET5": [["ET5"], None, True],
        "ET5 review": [["ET5"], "review", False],
        "海豹怎么样": [["海豹 EV", "海豹06"], "怎么样", False],
        "zzzz": [[], None, False],
        "(": [[], None, False],
    }
    assert searched(cars, expected) == expected


def test_a_model_year_puts_its_car_first_and_hides_no_other():
    cars = [
        car("小鹏", "P7i", year="2025"),
        car("小鹏", "P7", "新", year="2026款"),
        car("小鹏", "P7", "老", year="2025"),
        car("小鹏", "P7", "2024款 四驱"),
        *(Findable("", year, "", "", "", "a/", [f"C-{year}-1"]) for year in ("2031", "2032")),
    ]
    in_2025 = [["P7 老", "P7 新", "P7 2024款 四驱", "P7i"], None, True]
    expected = dict.fromkeys(
        ("P7 2025款", "p72025款", "25款P7", "P7 · 2025 款", "2025 P7"), in_2025
    )
    expected |= {
        "P7 2024": [["P7 2024款 四驱", "P7 新", "P7 老", "P7i"], None, True],
        "P7i 2026款": [["P7i"], None, False],
        "C-2032-1": [["2032"], None, True],
        "2031": [["2031"], None, True],
    }
    assert searched(cars, expected) == expected


def searched(cars, queries):
    rows = json.loads(search_index(cars, Addresses(BASE_URL, True)))
    expression = """given[1].map((query) => search(given[0].map((row) => entryOf(row)), query))
        .map(({ found, dropped, isClear }) => [found.map((e) => e.name), dropped, isClear])"""
    answers = evaluated("matching.js", expression, [rows, list(queries)])
    return dict(zip(queries, answers, strict=True))


def test_a_filter_takes_several_values_in_any_of_their_spellings():
    vehicles = [
        {"x": "轿车", "typed": {"x": "三厢车"}},
        {"x": "SUV"},
        {"x": "A Co., Ltd"},
        {"x": 4},
    ]
    texts = ["三厢车", "SUV,轿车,三厢车", "A Co., Ltd,4", "45", ""]
    expression = "given[1].map((e) => valuesIn(e, choicesOf(given[0], 'x', String).spellings))"
    expected = [["轿车"], ["SUV", "轿车"], ["A Co., Ltd", "4"], [], []]
    assert evaluated("filters.js", expression, [vehicles, texts]) == expected


def test_a_class_is_found_by_its_label_and_by_spellings_that_no_row_has():
    texts = ["B级", "Ｂ 级", "中型车", "class b", "C级"]
    choices = "choicesOf([{ x: 'B' }], 'x', () => 'Class B', given[0])"
    expression = f"given[1].map((e) => valuesIn(e, {choices}.spellings))"
    found = evaluated("filters.js", expression, [usual_spellings()["class"], texts])
    assert found == [["B"]] * 4 + [[]]


def test_a_crossing_that_is_too_near_or_too_far_gets_no_figure():
    expected = {0: "always", 30: "soon", 9e4: "overtakes", 3e5: "later", 1_996_800: "never"}
    expression = "given.map((km) => kindOf({ km }, { distance: 2e5, yearlyKm: 2e4 }))"
    assert evaluated("estimate.js", expression, list(expected)) == list(expected.values())
