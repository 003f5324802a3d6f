"""The docs may not drift from the code."""

import re
from importlib import import_module
from pkgutil import walk_packages

import pytest
import typer

import carbonpress
from carbonpress.cli.commands import app
from carbonpress.intake.columns import Record, schema_of
from carbonpress.publishing.messages import messages
from tests.support import BEV, ROOT, scored

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")]
DOCS = "\n".join(path.read_text("utf-8") for path in PAGES)


def example(page):
    return re.search(r"```csv\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)[1]


def records(base=Record):
    for each in base.__subclasses__():
        # Annex AA's own headings describe a FormLine. A class with slots is made twice.
        if each.__module__.startswith("carbonpress") and each.__name__ != "FormLine":
            yield from (each, *records(each))


for module in walk_packages(carbonpress.__path__, "carbonpress."):  # some declare records late
    if module.name.split(".")[1] in ("intake", "standards", "portal", "workflows"):
        import_module(module.name)
RECORDS = {f"{each.__module__}.{each.__name__}": each for each in records()}


@pytest.mark.parametrize("record", [RECORDS[name] for name in sorted(RECORDS)])
def test_every_column_is_described_under_both_names(record):
    for name, column in schema_of(record).columns.items():
        assert any(f"`{name}`" in row and column.header in row for row in DOCS.splitlines()), name


def test_every_option_is_listed_with_its_command():
    for name, command in typer.main.get_command(app).commands.items():
        row = re.search(rf"^\| `{name}\b.*", (ROOT / "docs/commands.md").read_text("utf-8"), re.M)[
            0
        ]
        options = {each for param in command.params for each in param.opts if each.startswith("--")}
        assert set(re.findall(r"`(--[\w-]+)`", row.split("|")[-2])) == options


def test_every_json_member_is_described(project):
    project.vehicles(BEV).build()
    assert [name for name in project.data()["vehicles"][0] if f"`{name}`" not in DOCS] == []


def test_the_examples_work(project):
    assert scored(project.write("readme.csv", example("README.md")))[0]["stars"] == 5
    project.write("own.csv", example("docs/inventories.md"))
    row = BEV | {"inventory": "own.csv", "battery_mass_kg": 460}
    assert project.score(row)[0]["stages_kgco2e"]["production"] == 210.605


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.+)", target.read_text("utf-8").lower())
            anchors = {re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings}
            assert anchor in anchors, f"{name}#{anchor}"


def test_the_chinese_guide_names_only_buttons_that_the_desk_has():
    words = messages("zh").catalogue
    labels = {str(text).rstrip("…") for key, text in words.items() if key.startswith("desk.")}
    named = set(
        re.findall("【(.+?)】", (ROOT / "README.zh-CN.md").read_text("utf-8").replace("【】", ""))
    )
    assert "签发" in named
    assert named - labels == set()
