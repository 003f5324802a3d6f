"""The desk names its own buttons and the clerk's own files, and has a form where one is needed."""

import re
from datetime import datetime
from pathlib import Path

import pytest
from typer.main import get_command

from carbonpress.cli.commands import app
from carbonpress.core.problems import Phrase, translations
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.workflows.for_desk.survey import for_clerk, next_steps
from carbonpress.workflows.leaks import PUBLISHED, SENT
from tests.issuing.test_promises import quick  # noqa: F401
from tests.issuing.test_rounds_in_time import car
from tests.phrases import SOURCES, extracted
from tests.portal.test_rounds import LATER, write_round
from tests.support import BASE_URL, BEV, TOTAL_ONLY, Html

pytestmark = pytest.mark.usefixtures("quick")
COMMANDS = "|".join(get_command(app).commands)
TERMINALS = re.compile(
    rf"`({COMMANDS})\b|carbonpress ({COMMANDS})\b|--[a-z]|(?i:yaml)|mapping|映射|fill_down|\bgit\b"
    r"|\bsite/|\{command\}|\$\{|ignore_columns|not_secret"
)
# What only a command can lead to: its own modules, and the options that the desk does not have.
COMMANDS_MODULES = r"/cli/|/(verify|export|explain|hosting)\.py"
COMMANDS_MESSAGES = r"--trust|--scheduler|which `status` lists|If Homebrew"


def test_no_message_names_what_only_a_terminal_has():
    sources = (each for each in SOURCES if not re.search(COMMANDS_MODULES, each.as_posix()))
    every = set().union(*(extracted(each.read_text("utf-8")) for each in sources))
    # A leak is worded anew, at its source.
    reaching = [e for e in every - {PUBLISHED, SENT} if not re.search(COMMANDS_MESSAGES, e)]
    assert len(reaching) > 500
    for language in LANGUAGES:
        own = translations(language)
        reworded = (for_clerk(Phrase(each), Path(), language).template for each in reaching)
        said = [own.get(each, each) for each in reworded]
        said += messages(language).under("desk").values()
        assert [each for each in said if TERMINALS.search(each)] == []
        before = "\n".join(own.get(each, each) for each in reaching)
        assert [each for each in next_steps()[language] if each not in before] == []


def test_pages_and_previews_are_in_those_words(project, clerk):
    project.vehicles(BEV | {"model": ""}).write("rounds/a.md", "---\ntitle：春\ndraft: yes\n---\n")
    for address in ("/", "/problems", "/result?id=bev", "/preview", "/files/edit?round=a"):
        text = re.sub("(?s)<style>.*</style>", "", clerk.get(address).data.decode())
        assert not TERMINALS.search(Html(text).text), address
    assert clerk.get("/preview").says("plain colon")
    assert clerk.get("/problems").follow("/files/edit").says("title：春")


def test_a_round_is_written_and_changed_in_a_form(project, clerk):
    fields = {"title": "春季: 第 #1 批", "publish_at": "2027-03-01T10:00", "text": "甲\r\n\r\n乙"}
    trial = clerk.get("/files/edit?round=spring").send("/files/edit", **fields)
    assert trial.says('"春季: 第 #1 批" becomes public at 2027-03-01 10:00')
    trial.send("/accept")
    form = clerk.get("/files/edit?name=rounds/spring.md")
    values = {e["name"]: e.get("value") for tag, e in form.html.tags if tag == "input"}
    assert (values["title"], values["publish_at"]) == (fields["title"], fields["publish_at"])
    assert form.send("/files/edit", **fields, draft="yes").says("is a draft")


def test_an_unusual_figure_is_confirmed_on_its_results_page(project, clerk):
    table = project.vehicles(BEV | {"road_km": 5}).table.read_bytes()
    page = clerk.get("/result?id=bev&lang=zh")
    [figure] = [e["value"] for _, e in page.html.tags if e.get("name") == "figure"]
    assert page.send("/confirm", figure=figure, by="核实员甲").says("可签发")
    assert (project.table.read_bytes(), project.command("check").exit_code) == (table, 0)
    assert clerk.get("/approve?id=bev").says(f"核实员甲 核实了 {figure}")
    for other in ({"maker": "另一汽车"}, {"model": "示例 E2"}):  # the id passes to another car
        assert "road_km=5" in project.vehicles(BEV | {"road_km": 5} | other).command("check").stderr
    project.vehicles(BEV | {"road_km": 5})
    project.do("issue", "bev")
    project.build("--strict")
    project.vehicles(BEV | {"road_km": 4})
    assert "road_km=4" in project.command("check").stderr


def test_the_board_names_the_column_of_an_error(project, clerk):
    project.vehicles(BEV | {"road_km": "800/900"})
    assert clerk.get("/").says("road_km")


def test_the_board_shows_a_leak_where_it_was_written(project, clerk):
    write_round(project).write("rounds/spring.en.md", "# 车型a")
    project.write("pages/news.md", "# 近况\n\n车型a 即将发布")
    project.vehicles(car("a"), BEV | {"report_public": "yes", "description": "胜过车型a"})
    assert clerk.desk.all_problems()
    board = clerk.get("/")
    assert (board.says("pages/news.md"), board.says("Line 3")) == (True, True)
    assert (board.says("rounds/spring"), TERMINALS.search(board.text)) == (False, None)


def test_the_board_shows_a_character_that_the_font_lacks(project, clerk, pdf_engine):
    project.vehicles(TOTAL_ONLY | {"model": "示例 \U0001f697"})
    assert clerk.desk.all_problems()
    assert clerk.get("/").says("U+1F697")


def test_the_board_calls_nothing_public_that_was_not_built(project, open_desk):
    write_round(project).vehicles(car("a")).do("issue", "a")
    project.build()
    clerk = open_desk(project.folder, now=datetime.fromisoformat(LATER))
    faulty = project.write("pages/a.md", "---")
    clerk.post("/build")
    faulty.unlink()
    board = clerk.get("/")
    assert (board.says("Due, but not built"), board.says("Public ")) == (True, False)
    assert board.says("failed, so the site is as it was")
    project.build("--now", LATER)
    assert not clerk.get("/").says("Due, but not built")


def test_a_new_address_is_confirmed_once_anything_is_issued(project, clerk):
    def changed(address):
        return clerk.get("/settings").send("/settings", publisher="示例检测中心", base_url=address)

    assert changed(f"{BASE_URL}a/").says("settings · Done")
    project.vehicles(car("a", round="")).do("issue", "a")
    trial = changed("https://example.com/")
    assert trial.says(f"such as {BASE_URL}a/")
    assert trial.send("/accept").says("was not confirmed")
    assert "example.com" not in (project.content / "site.yaml").read_text("utf-8")
    assert trial.send("/accept", address="on").says("replaced")


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_build_that_a_changed_row_stops_names_the_boards_buttons(project, clerk, language):
    project.settings("publish: issued-only\n").vehicles(car("a", round="")).do("issue", "a")
    project.vehicles(car("a", round="", model="车型b"))
    clerk.get(f"/?lang={language}")
    stopped = clerk.post("/build")
    assert stopped.says({"en": 'press "Keep as issued"', "zh": "在看板上按"}[language])
    assert not TERMINALS.search(stopped.text)
