"""The scripts' functions that need no page, run in Node."""

import json
import subprocess

from carbonpress.standards.cahi.terms import usual_spellings
from tests.support import ROOT, program


def evaluated(script, expression, given):
    source = (ROOT / "templates/assets/scripts" / script).read_text("utf-8")
    source += f"const given = {json.dumps(given)}; console.log(JSON.stringify({expression}));"
    command = [program("node"), "--input-type=module"]
    return json.loads(subprocess.check_output(command, input=source.encode()))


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
