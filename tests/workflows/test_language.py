"""With --lang zh, all that a command prints is Chinese."""

import errno
import pickle
import re
import shutil
from string import Formatter
from typing import get_args

import pytest
import typer
from pydantic_core.core_schema import ErrorType

from carbonpress.cli.commands import app
from carbonpress.core.problems import RefusalError, phrase, translations
from tests.keys import make_key, sealed_outside
from tests.phrases import SOURCES, extracted, unmarked
from tests.support import BEV, NOW, ROOT, TOTAL_ONLY, refusal, run

CODES = {f"errno:{each}" for each in dir(errno)} | {f"pydantic:{e}" for e in get_args(ErrorType)}
# Names that a user types, or that the JSON has.
NAMES = {"carbonpress", "id", "total", "stars", "content", "archive", "init", "DIR", "PDF", "zip"}


def test_every_sentence_has_its_chinese_and_no_chinese_is_left_over():
    def names(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    chinese = {key: text for key, text in translations("zh").items() if key not in CODES}
    assert set(chinese) == set().union(*(extracted(each.read_text("utf-8")) for each in SOURCES))
    assert [key for key, text in chinese.items() if names(key) != names(text)] == []


def test_no_sentence_escapes_the_extractor():
    found = {str(each.relative_to(ROOT)): unmarked(each.read_text("utf-8")) for each in SOURCES}
    assert {path: texts for path, texts in found.items() if texts} == {}


@pytest.mark.parametrize(
    "body",
    [
        'problems.error(place, f"found {x}")',
        'why = "is empty"; problems.warning(place, why)',
        'raise RefusalError("no " + x)',
        'note("one" if x else "two")',
        'phrase("found {}".format(x))',
        'whys = {1: "is empty"}; phrase(whys[x])',
    ],
)
def test_an_unmarked_sentence_is_noticed(body):
    assert unmarked(f"def work(x):\n    {body}\n")


def english_in(text):
    """Find Latin words, other than code, paths, options, numbers and the names above."""
    tokens = re.findall(r"[!-~]+", re.sub(r"`[^`]*`", "", text))
    words = {each.strip(".,:;()\"'") for each in tokens}
    return {each for each in words if each.isalpha() and len(each) > 1} - NAMES


def test_every_command_speaks_chinese_in_success_and_refusal(project, pdf_engine, monkeypatch):
    monkeypatch.chdir(project.vehicles(TOTAL_ONLY).folder)
    monkeypatch.setenv("CARBONPRESS_LANG", "zh")
    statuses = {}

    def chinese(status, command, *arguments):
        now = () if command in ("init", "template") else ("--now", NOW)
        result = run(command, *arguments, *now)
        assert result.exit_code == status, result.output
        assert english_in(result.output) == set(), result.output
        statuses.setdefault(command, set()).add(status)
        return result.output

    def edits(*_, **__):
        for stars in (1, None):
            project.vehicles(TOTAL_ONLY | {"stars": stars})
            yield

    monkeypatch.setattr("carbonpress.workflows.preview.watch", edits)
    cached, absent = ("--cache", "cache"), ("--content", "./absent/x")
    for status in (0, 1):
        chinese(status, "init", "new/1", "--empty")
        chinese(status, "template", "blank.xlsx")
    assert "没有读到任何结果" in chinese(0, "check", "--content", "new/1/content")
    assert "预览仍是" in chinese(0, "serve", "--port", 0, "--no-pdf")
    chinese(0, "score", project.table)
    chinese(0, "explain", "total")
    chinese(1, "export", "total")
    exported = run("export", "demo-tyre-breeze", "--content", ROOT / "content", "--now", NOW)
    assert (exported.exit_code, english_in(exported.stderr)) == (0, set())  # its JSON is English
    statuses["export"].add(0)
    shutil.copytree(project.content, "old/1")
    project.vehicles(TOTAL_ONLY | {"total_score": 95, "rated_on": "2026-11-20"})
    assert "上升" in chinese(0, "diff", "old/1", "content")

    chinese(0, "approve", "total", "--as", "reviewer", "--by", "李审")
    chinese(1, "approve", "total", "--as", "maker", "--by", "王确", "--fingerprint", "0")
    chinese(0, "status")
    chinese(0, "issue", "--all", *cached)
    chinese(0, "pack", "--all", "--to", "out/3", *cached)
    chinese(1, "pack", "total", "--to", "content/1", *cached)
    chinese(0, "build", *cached, "--jobs", 1, "--out", "out/1", "--reports", "out/2")
    certificate = project.folder / "out/1/certificates/total.pdf"
    chinese(0, "verify", certificate, "--site", "out/1")
    sealed = sealed_outside(certificate.read_bytes(), make_key(project.folder, "Service"))
    (project.folder / "sealed.pdf").write_bytes(sealed)
    project.vehicles(TOTAL_ONLY | {"total_score": 60, "rated_on": "2026-11-20"})
    chinese(1, "check")
    for status in (0, 1):
        chinese(status, "keep", "total")
        chinese(status, "seal", "sealed.pdf")
        chinese(status, "postpone", "total", "--to", "2027-02-01")
    for status in (0, 1):
        chinese(status, "withdraw", "total", "--reason", "有误")

    chinese(1, "issue", "total", *cached)
    chinese(1, "build", "--out", "out/1", "--cache", "out/1/cache")
    assert "没有此文件" in chinese(1, "verify", "absent.pdf")
    chinese(1, "verify", certificate, "--site", "./absent/x")
    chinese(1, "score", "absent.csv")
    chinese(1, "diff", "old/1", "old/2")
    chinese(1, "explain", "total", "--content", "old/2")
    for command in ("check", "status", "serve"):
        chinese(1, command, *absent, *(("--port", 0) if command == "serve" else ()))
    monkeypatch.setattr("signal.signal", lambda *_: None)
    chinese(1, "desk", "--archive", "content/1")
    statuses["desk"].add(0)  # only Ctrl-C ends it
    assert statuses == {name: {0, 1} for name in typer.main.get_command(app).commands}
    assert english_in(run("check", *absent, "--lang", "en").output)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("check", "--now", "明天"), "应为"),
        (("build", "--base-url", "x"), "应为"),
        (("score", "a.csv", "--method", "x"), "应为下列之一：cahi, tyre"),
        (("template", "a.xlsx", "--kind", "x"), "应为下列之一"),
        (("issue",), "请给出"),
        (("withdraw", "a", "--reason", " "), "不能为空"),
    ],
)
def test_our_own_usage_errors_are_chinese_wherever_the_option_stands(arguments, said):
    result = run(*arguments, "--lang", "zh")
    assert (result.exit_code, said in result.stderr) == (2, True), result.stderr


@pytest.mark.parametrize(
    ("language", "said"), [("en", "Input should be greater than 0"), ("zh", "应大于 0")]
)
def test_a_fault_in_an_edition_is_worded_by_its_type(project, language, said):
    project.vehicles(BEV).write("editions/own.yaml", "extends: 2026-draft\nlifetime:\n  km: 0\n")
    assert said in refusal(project.command("check", "--lang", language))


def test_a_refusal_from_a_worker_keeps_its_chinese():
    sent = RefusalError("there is no file {path}", path=phrase("the cache"))
    assert pickle.loads(pickle.dumps(sent)).phrase.said("zh") == "找不到文件 缓存"
