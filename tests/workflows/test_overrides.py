"""Files in content/templates take the place of ours."""

import re
import shutil
from functools import partial

import pytest
from jinja2.exceptions import SecurityError

from carbonpress.core import parallel
from carbonpress.core.problems import RefusalError
from carbonpress.core.resources import Overrides
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import EDITIONS
from carbonpress.workflows.content.overrides import _FIXED_WORDS
from tests.issuing.season import TOTAL, Season
from tests.issuing.stubs import printed_tiny
from tests.support import BEV, ROOT, TOTAL_ONLY, Project, refusal, write_table

BASE = "pages/base.html"


def extending(name, **blocks):
    filled = (f"{{% block {block} %}}{text}{{% endblock %}}" for block, text in blocks.items())
    return "\n".join((f'{{% extends "carbonpress/{name}" %}}', *filled))


def override(project, name, text):
    project.write(f"templates/{name}", text)
    return project


def test_pages_styles_and_words_extend_ours_in_their_own_project_only(project, tmp_path):
    override(project, BASE, extending(BASE, footer="<p>本所页脚</p>{{ super() }}"))
    override(project, "locales/zh.yaml", "home: {lead: 本所导语}\nvehicle.compare: 比一比")
    sheet = "assets/styles/1-base.css"
    override(project, sheet, f'@import "carbonpress/{sheet}";\n.own {{ color: red }}')
    override(
        project,
        "assets/tokens.css",
        "@import url(carbonpress/assets/tokens.css);\n:root {--brand:#123f7a}",
    )
    project.vehicles(TOTAL_ONLY).build()
    other = Project(tmp_path / "other").vehicles(TOTAL_ONLY)
    other.build()

    def shown(each):
        styles = (each.site / "assets/site.css").read_text("utf-8")
        return each.page("") + each.page("vehicles/total") + styles

    for own in ("本所页脚", "本所导语", "比一比", ".own { color: red }", "--brand: #123f7a"):
        assert (own in shown(project), own in shown(other)) == (True, False), own
    for ours in ('class="colophon"', ".masthead", "--ink:"):
        assert ours in shown(project)
    assert "本所导语" not in project.page("en")


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("pages/bsae.html", "", ": matches no file .* nearest is pages/base.html"),
        ("desk/base.html", "", ": matches no file"),
        ("preview/page.html", "", ": matches no file"),
        ("locales/messages.zh.po", "", ": matches no file"),
        (BASE, "\n{% if %}", ", line 2: is not a valid Jinja template"),
        (BASE, "{{ 1 | absent }}", ", line 1: is not a valid Jinja template"),
        (BASE, f'{{% extends "{BASE}" %}}', f', line 1: .* name it as "carbonpress/{BASE}"'),
        (BASE, '{% include "pages/frmae.html" %}', ', line 1: .* nearest is "pages/frame.html"'),
        (BASE, extending(BASE, foter="x"), ', line 2: .* "foter"; the nearest is "footer"'),
        (BASE, extending(BASE) + "<p>x</p>", ", line 1: this would be left out"),
        (BASE, extending(BASE, footer="{{ site.absent }}"), ", line 2: .* no attribute 'absent'"),
        (BASE, extending(BASE, footer="{{ 1 / 0 }}"), ", line 2: .*ZeroDivisionError"),
        ("documents/parts.html", "{% macro head() %}\n{{ x }}{% endmacro %}", None),
        (
            "documents/certificate/frame.html",
            '{% include "pages/frame.html" %}',
            ", line 1: .*cannot use",
        ),
        ("documents/report.css", '@import "carbonpress/report.css";', ", line 1: .* name it as"),
        ("locales/zh.yaml", "home:\n  laed: x", ', line 2: .* nearest is "home.lead"'),
        ("locales/zh.yaml", "desk.menu.board: x", ", line 1: no page or document has"),
        ("locales/zh.yaml", "site.published_by: '{publisher.__class__}'", ", line 1: .* braces"),
        ("locales/zh.yaml", "home.lead: a { b", ", line 1: .* braces"),
    ],
)
def test_a_faulty_override_is_a_located_error(project, name, text, said):
    result = override(project.vehicles(TOTAL_ONLY), name, text).act("check")
    expected = re.escape(name) + said if said else "templates: documents/.* cannot be made"
    assert re.search(expected, refusal(result).replace("\\", "/"))


@pytest.mark.parametrize(
    "expression",
    [
        "t.__init__.__globals__",
        "path.read_text()",
        "[path] | map(attribute='parent') | first",
        "'{0.parent}'.format(path)",
        "details.args",
        "edition.parse_file(path)",
        "t.catalogue.clear()",
    ],
)
def test_an_override_reaches_nothing_behind_its_values(expression, tmp_path):
    t = messages("zh", Overrides("own", ((BASE, f"{{{{ {expression} }}}}"),)))
    context = {"path": tmp_path, "details": partial(str, "secret"), "edition": EDITIONS.load()}
    with pytest.raises(RefusalError) as raised:
        render(BASE, t, context)
    assert isinstance(raised.value.__cause__, SecurityError)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (BASE, extending(BASE, footer="机密路 88 号")),
        ("locales/zh.yaml", "home.lead: 机密路 88 号"),
        ("assets/styles/1-base.css", 'p::after { content: "机密路 88 号" }'),
        ("assets/scripts/site.js", "// 机密路 88 号"),
    ],
)
def test_an_override_is_checked_for_leaks(project, name, text):
    maker = {"maker": BEV["maker"], "address": "机密路 88 号"}
    write_table(project.content / "makers/makers.csv", [maker])
    override(project.vehicles(TOTAL_ONLY), name, text)
    for result in (project.act("check"), project.try_build()):
        assert "would be published" in refusal(result)


def test_an_override_reads_only_what_is_public_in_the_register(tmp_path, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    season = Season(tmp_path, tmp_path / "cache").vehicles(TOTAL)
    season.issue("--all")
    season.vehicles(TOTAL | {"total_score": 80}).issue("total", "--revise", "--reason", "复测")
    page = "pages/cahi/vehicle.html"

    def printing(member):
        block = f"{{{{ vehicle.versions[-1].{member} }}}}"
        return override(season, page, extending(page, facts=block)).try_build()

    assert printing("issued.number").exit_code == 0
    for member in ("issued.accepted", "issued.model_dump()", "holders.certificate.event"):
        assert "is unsafe" in refusal(printing(member))


def test_forked_workers_take_overrides_and_tell_their_faults(project, monkeypatch):
    monkeypatch.setattr(parallel, "_BATCH", 10)
    override(project.vehicles(TOTAL_ONLY), BASE, extending(BASE, footer="本所页脚"))
    project.build("--jobs", 2)
    assert "本所页脚" in project.page("vehicles/total")
    override(project, BASE, extending(BASE, footer="{{ absent }}"))
    assert "base.html, line 2" in refusal(project.try_build("--jobs", 2))


def documented_blocks():
    rows = re.findall(r"(?m)^\| `(\S+\.html)` \|(.*)", (ROOT / "docs/look.md").read_text("utf-8"))
    return {name: re.findall(r"`(\w+)`", rest) for name, rest in rows}


@pytest.mark.slow
def test_our_templates_work_in_the_sandbox_and_keep_their_documented_blocks(tmp_path):
    sample = Project(tmp_path)
    shutil.copytree(ROOT / "content", sample.content, dirs_exist_ok=True)
    published = sample.content / "calcp/published-2021.csv"  # a few of its 561 pages will do
    published.write_bytes(b"".join(published.read_bytes().splitlines(keepends=True)[:12]))
    blocks = documented_blocks()
    assert {BASE, "documents/report/frame.html", "documents/certificate/frame.html"} < set(blocks)
    for name, own in blocks.items():
        override(sample, name, extending(name, **dict.fromkeys(own, "{{ super() }}")))
    sample.do("check")


def test_every_group_of_fixed_words_exists():
    assert set(_FIXED_WORDS) <= {key.partition(".")[0] for key in messages().catalogue}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_a_stylesheet_is_read_however_it_was_saved(project, encoding):
    styles = (
        '/* 检测中心的网站样式，页脚加一行说明文字 */\nfooter::after { content: "示例检测中心"; }\n'
    )
    project.settings("stylesheet: our.css").vehicles(BEV)
    (project.content / "our.css").write_bytes(styles.replace("\n", "\r\n").encode(encoding))
    project.build()
    assert (project.site / "publisher.css").read_text("utf-8") == styles
