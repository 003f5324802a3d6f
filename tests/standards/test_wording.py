"""Keys below, words above: arithmetic and views hold no wording, and the locale files hold all."""

import ast
import re
from datetime import datetime

import pytest

from carbonpress.core.ledger import Words, clause, noted, words
from carbonpress.core.problems import Problems
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.wording import listed_names, say, worded
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.explain import explain
from carbonpress.workflows.run import Run
from tests.support import BEV, NOW, ROOT

WHEN = datetime.fromisoformat(NOW)
PACKAGE = ROOT / "generator" / "carbonpress"
CHINESE = re.compile("[\u4e00-\u9fff（）：；，。《》“”]")
WORDLESS = [
    *(PACKAGE / "core" / name for name in ("ledger.py", "editions.py")),
    *(
        path
        for path in PACKAGE.glob("standards/**/*.py")
        if {"method", "analysis", "logs", "views"} & {path.parent.name, path.stem}
        and path.parent.name != "forms"
    ),
]


def strings(path):
    nodes = ast.walk(ast.parse(path.read_text("utf-8")))
    return [n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)]


def lines(step):
    return [step.text, *(text for inner in step.because for text in lines(inner))]


@pytest.fixture(scope="module")
def sample():
    return read_catalogue(ROOT / "content", WHEN, Problems()).results


def test_arithmetic_and_views_hold_no_chinese():
    assert len(WORDLESS) > 40
    assert [(p.name, s) for p in WORDLESS for s in strings(p) if CHINESE.search(s)] == []


def test_every_key_that_a_ledger_is_given_has_words():
    call = re.compile(r'\b[wW]ords\("([\w.]+)"')
    sources = (path.read_text("utf-8") for path in PACKAGE.glob("standards/**/*.py"))
    keys = {f"ledger.{key}" for source in sources for key in call.findall(source)}
    assert len(keys) > 30
    assert keys - messages("en").catalogue.keys() == set()


def test_a_makers_words_stay_as_typed_even_where_they_look_like_ours():
    typed = "电力 {name} 表 1"
    text = noted(typed, words("protocol", clause=clause("表 AB.2")))
    assert say(text, messages("zh")) == f"{typed}（规程表 AB.2）"
    assert say(text, messages("en")) == f"{typed} (C-AHI Table AB.2)"


def test_locale_entries_alone_put_a_default_ledger_into_english(project, monkeypatch):
    project.vehicles(BEV)
    (vehicle,) = read_catalogue(project.content, WHEN, Problems()).results["cahi"]
    ledger, t = vehicle.assessment.ledger, messages("en")
    for line in ledger.all_lines:
        assert isinstance(line.name, Words)
        if line.name.key == "listed":
            monkeypatch.setitem(listed_names(t), say(line.name, messages()), line.kind)
    english = worded(ledger, t).all_lines
    assert "steel" in [line.name for line in english]
    assert not CHINESE.search(str(english))


@pytest.mark.parametrize("key", ["cahi", "tyre", "green-design", "calcp"])
def test_explain_says_the_same_steps_in_chinese(sample, key):
    of_each_kind = {type(result): result for result in sample[key]}
    for result in (*sample[key][:3], *of_each_kind.values()):
        english, chinese = (
            lines(STANDARDS[key].explain(result, messages(language))) for language in ("en", "zh")
        )
        assert len(english) == len(chinese)
        assert [line for line in chinese if re.search(r"\b(the|from|of|as|over)\b", line)] == []


def test_a_chinese_problem_names_a_blank_in_chinese(project):
    project.vehicles(BEV | {"battery_mass_kg": ""})
    said = project.command("check", "--lang", "zh").output
    assert "电池质量" in said
    assert "battery_mass_kg" not in said


def test_explain_takes_a_language(project):
    project.vehicles(BEV)
    said = lines(explain(Run(project.content, project.archive, WHEN, Problems()), "bev", "zh"))
    assert "影响本结果的标准解读" in said
    assert any(line.startswith("整车生产 ") for line in said)
