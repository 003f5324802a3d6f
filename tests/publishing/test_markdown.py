"""What was written is what is shown."""

import re

import pytest

from carbonpress.publishing.markdown import opening_of, plain_text, render_markdown
from tests.support import Html

MERGED = """<table>
<tr><th rowspan="2">车型</th><th colspan="2">续航</th><th rowspan="2">总分</th></tr>
<tr><th>常温</th><th>低温</th></tr>
<tr><td>E2</td><td>510</td><td><305</td><td>88</td></tr>
</table>"""
TABLE = "<table><tr><th>a</th><th>b</th></tr><tr><td>1</td><td>2</td></tr></table>"


def rendered(text):
    return render_markdown(text, lambda _, target: target)


def outline(text):
    """The tags that give the text its shape, and the words."""
    unshaping = r'</?(?:p|div|thead|tbody)\b[^>]*>| (?:class|id|rel)="[^"]*"|\n *'
    return re.sub(unshaping, "", str(rendered(text)))


@pytest.mark.parametrize(
    "text",
    [
        "当 SOC<SOCmin 时停止试验，SOC>20% 时继续。",
        "依据<GB/T 18386.1>进行试验。",
        "<div 不是标签> a<b and c>d",
        "挂<P>挡，再挂<S>挡。",
        "[备注]: 见附件",
        "[Note]: see\n[Note]: below",
        "#1号样车表现最好。",
        "20~30 ℃，40~50 km",
        "It was sold in\n2026. Then it was tested.",
    ],
)
def test_text_is_shown_as_typed(text):
    assert Html(rendered(text)).text == text


@pytest.mark.parametrize("indent", ["  ", "   ", "    ", "\t"])
def test_a_list_nests_by_any_indent_and_needs_no_blank_line(indent):
    text = f"如下：\n- a\n{indent}- b\n{indent * 2}1. c\n{indent}- d\n- e"
    inner = "<ul><li>b<ol><li>c</li></ol></li><li>d</li></ul>"
    assert outline(text) == f"如下：<ul><li>a{inner}</li><li>e</li></ul>"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("见表：\n| a | b |\n|---|---|\n| 1 | 2 |\n## 后", f"见表：{TABLE}<h2>后</h2>"),
        ("1. x\n   a | b\n   -|-\n   1 | 2\n2. y", f"<ol><li>x{TABLE}</li><li>y</li></ol>"),
        ("- a\n3) b", '<ul><li>a</li></ul><ol start="3"><li>b</li></ol>'),
        ("> 如下\n> - a", "<blockquote>如下<ul><li>a</li></ul></blockquote>"),
        ("* * *\n\n    x\n    - a<b", "<hr><pre><code>x- a&lt;b</code></pre>"),
        ("- a\n  ```\n  - <b>\n  ```", "<ul><li>a<pre><code>- &lt;b&gt;</code></pre></li></ul>"),
        ("总分~~82.5~~85.2分", "总分<del>82.5</del>85.2分"),
        ("**注意：**CO<sub>2</sub><!-- a<b -->", "<strong>注意：</strong>CO<sub>2</sub>"),
        ("<https://a.cn>", '<a href="https://a.cn">https://a.cn</a>'),
        ("[a](<files/b c.pdf>)", '<a href="files/b c.pdf">a</a>'),
    ],
)
def test_markdown_is_read_as_editors_show_it(text, shown):
    assert outline(text) == shown


def test_merged_cells_keep_figures_under_their_headings():
    body = rendered(MERGED)
    headings = [found for tag, found in Html(body).tags if tag == "th"]
    spans = [(cell.get("rowspan"), cell.get("colspan")) for cell in headings[:3]]
    assert spans == [("2", None), (None, "2"), ("2", None)]
    assert plain_text(body) == "车型\t续航\t续航\t总分\n车型\t常温\t低温\t总分\nE2\t510\t<305\t88"


def test_footnotes_link_both_ways_and_are_numbered_as_they_are_cited():
    body = rendered("续航[^b]，能耗[^a]。\n\n[^a]: 常温。\n[^b]: 低温。")
    page = Html(body)
    assert sorted(page.links) == sorted(f"#{e['id']}" for _, e in page.tags if "id" in e)
    assert plain_text(body).split() == ["续航[1]，能耗[2]。", "[1]", "低温。", "[2]", "常温。"]
    assert opening_of(body) == "续航，能耗。"


def test_plain_text_runs_no_figures_together():
    body = rendered("总分~~82.5~~85.2，10<sup>3</sup> km")
    assert plain_text(body) == opening_of(body) == "总分85.2，10^3 km"


def test_a_definition_is_hidden_only_if_it_is_a_link_or_a_comment():
    text = "[甲][a]\n\n[A]: https://a.cn/\n[备注]: 见附件\n[//]: # (内部)\n[comment]: <> (内部)"
    assert outline(text) == '<a href="https://a.cn/">甲</a>[备注]: 见附件'


def test_a_rows_extra_cell_widens_its_table():
    assert plain_text(rendered("| a | b |\n|---|---|\n| 1 | 2 | 3 | |")) == "a\tb\t\n1\t2\t3"
