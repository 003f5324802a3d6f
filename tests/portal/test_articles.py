import re

import pytest
from PIL import Image

from tests.support import TOTAL_ONLY, Html, refusal, snapshot


def article(project, text):
    project.write("pages/note.md", text)
    project.build()
    return project.page("pages/note")


def test_chinese_markdown(project):
    page = article(project, "# 标题\n\n## 车身尺寸\n\n4800*1900*1500，是一辆\n**中型**\n轿车。a\nb")
    assert "4800*1900*1500，是一辆中型轿车。a\nb" in Html(page).text
    assert '<h2 id="车身尺寸">' in page
    assert page.count("<h1") == 1


def test_old_mac_line_ends_and_a_trailing_space(project):
    page = article(project, "---\rtitle: 标题\r---\r第一行， \r第二行。")
    assert "第一行，第二行。" in Html(page).text


def test_html_is_cleaned_and_templates_are_not_run(project):
    text = '<script>evil()</script>\n\n<b onclick="evil()">{{ 7*7 }}</b> [x](javascript:evil())'
    page = article(project, text)
    assert "evil" not in page
    assert "{{ 7*7 }}" in page


def test_links_and_pictures_hold_under_a_sub_path(project):
    project.write("pages/other.md", "text")
    (project.content / "images").mkdir()
    for name in ("used.png", "unused.png"):
        Image.new("RGB", (4, 4)).save(project.content / "images" / name)
    page = article(project, "[a](other.md#x) [b](/method/) ![c](../images/used.png)")
    [picture] = (name for name in snapshot(project.site) if name.startswith("images/"))
    [link] = (link for link in Html(page).links if link.startswith(f"../../{picture}?v="))
    assert {"../../pages/other/#x", "../../method/"} <= set(Html(page).links)
    Image.new("RGB", (4, 4), "red").save(project.content / "images/used.png")
    again = article(project, "![c](../images/used.png)")
    assert (f"../../{picture}?v=" in again, link in again) == (True, False)


def test_a_dead_link_is_a_warning_and_a_remote_picture_an_error(project):
    project.write("pages/note.md", "[a](/vehicles/gone/) ![b](https://example.com/b.png)")
    message = refusal(project.try_build())
    assert "warning: " in message
    assert '"/vehicles/gone/" leads to nothing' in message
    assert "https://example.com/b.png" in message


def test_a_link_leads_to_a_static_file_and_to_a_whole_picture(project):
    project.write("static/guide.txt", "指南")
    Image.new("RGB", (4, 4)).save(project.write("images/lab.png", ""))
    links = Html(article(project, "[a](/guide.txt) [b](images/lab.png)")).links
    assert "../../guide.txt" in links
    assert any(link.startswith("../../images/images-lab-png") for link in links)


def test_an_english_version_stands_under_en(project):
    project.write("pages/note.en.md", "# Hello\n\n[a](/method/)")
    project.write("pages/only.md", "# 只有中文")
    assert "你好" in article(project, "# 你好")
    assert "<h1>Hello</h1>" in project.page("en/pages/note")
    assert '<a href="../../../en/method/" rel' in project.page("en/pages/note")
    assert "只有中文" in project.page("en/pages/only")


def test_settings_in_another_syntax_are_an_error(project):
    project.write("pages/draft.md", "+++\ndraft = true\n+++\n")
    assert "between two lines of ---" in refusal(project.try_build())


@pytest.mark.parametrize("folder", ["pages", "rounds"])
@pytest.mark.parametrize("setting", ["status: draft", "日期: 2027-02-01"])
def test_an_unknown_setting_does_not_publish_the_page(project, folder, setting):
    project.write(f"{folder}/a.md", f"---\n{setting}\n---\n正文")
    assert f'a.md, line 2: "{setting.partition(":")[0]}"' in refusal(project.try_build())


def test_a_page_can_be_held_back(project):
    project.write("pages/draft.en.md", "# 保密消息")
    project.write("pages/draft.md", "---\ndraft: yes\n---\n# 保密消息")
    project.write("pages/later.md", "---\npublish_at: 2027-02-01\n---\n# 保密消息")
    project.build()
    assert not any("保密消息".encode() in data for data in snapshot(project.site).values())


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("# 标题\n\n---\ndraft: yes\n---\n正文", 4),
        ("<!-- 待审\n张三 -->\n---\n草稿: 是\n---\n正文", 4),
        ("title: 标题\npublish_at: 2027-02-01\n---\n正文", 2),
        ("———\n发布时间：2027年2月1日 09:00\n———\n正文", 2),
        ("＿＿＿\n- ｄｒａｆｔ： true\n＿＿＿\n正文", 2),
        ("\u200b---\ndraft: maybe\n---\n正文", 2),
        ("```yaml\ndraft = true\n```\n正文", 2),
        ("# 标题\n\n正文。\n\n<!-- draft: yes -->", 5),
        ("# 标题\n\n正文。\n\n---\n发布时间: 2027-02-01\n---", 6),
        ("---\ntitle: 标题\n---\n**草稿**：是\n正文", 4),
        ("# 标题\nembargo: 2027-02-01", 2),
    ],
)
def test_settings_in_the_wrong_place_do_not_publish_a_draft(project, text, line):
    project.write("pages/draft.md", text)
    assert re.search(f"draft.md, line {line}: .* not hold this page", refusal(project.try_build()))


@pytest.mark.parametrize(
    "text",
    [
        "# 标题\n\n发布时间：2026-03-05\n\n正文",
        "# 标题\n\n发布时间：每周一\n\n正文",
        "# 标题\n\n下一批结果如下。\n\n发布时间：2027-06-01",
        "# 标题\n\n这样写。\n\n```\ndraft: yes\n```\n\n    draft: yes\n\n`draft: yes`",
        "# 标题\n\nDraft: a report that has not been issued.",
        "# 标题\n\n```yaml\ndraft: true\n```",
        "# 标题\n\n- 发布时间：2027年6月1日",
    ],
)
def test_prose_about_dates_and_drafts_is_published(project, text):
    project.write("pages/note.md", text)
    project.build("--strict")
    assert "<h1>标题</h1>" in project.page("pages/note")


def test_check_finds_the_faults_of_a_page_before_its_hour(project):
    same_day = TOTAL_ONLY | {"publish_at": "2027-02-01"}
    project.vehicles(
        same_day, TOTAL_ONLY | {"id": "x", "model": "秘影", "publish_at": "2027-03-01"}
    )
    page = "---\npublish_at: 2027-02-01\n---\n[示例 T1](/vehicles/total/) "
    project.write("pages/later.md", page)
    assert project.command("check", "--strict").exit_code == 0
    project.write("pages/later.md", page + "[秘影](/vehicles/x/) ![图](images/none.png)")
    said = refusal(project.command("check"))
    for fault in ('"秘影"', '"/vehicles/x/" leads to nothing', "images/none.png"):
        assert fault in said
