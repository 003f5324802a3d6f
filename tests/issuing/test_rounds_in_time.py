"""Putting a round off, and what its page says of its day."""

from xml.etree import ElementTree

import pytest

from tests.issuing.test_promises import quick  # noqa: F401
from tests.portal.test_rounds import DAY, IN_ROUND, LATER, kit, write_round
from tests.support import TOTAL_ONLY, Html, refusal, snapshot

pytestmark = pytest.mark.usefixtures("quick")


def car(name, total=70, **more):
    return TOTAL_ONLY | IN_ROUND | {"id": name, "model": f"车型{name}", "total_score": total} | more


def shown(project, now):
    said = project.build("--strict", "--now", now).stderr
    assert "warning" not in said
    ids = {each["id"]: each["total_score"] for each in project.data()["vehicles"]}
    return ids, any(b"rounds/spring" in data for data in snapshot(project.site).values())


def text_of(project, now=LATER):
    project.build("--strict", "--now", now)
    return Html(project.page("rounds/spring")).text


def test_one_step_puts_off_the_article_and_every_row_and_leaves_earlier_versions_up(project):
    write_round(project.settings("publish: all"))
    project.vehicles(car("retest", round=""), car("issued"), car("row")).do(
        "issue", "retest", "issued"
    )
    project.vehicles(car("retest", 80), car("issued"), car("row")).keep()
    project.do("issue", "retest", "--revise", "--reason", "复测")
    write_round(project, settings=f"publish_at: {LATER}")
    assert "`postpone --round spring --to 2027-03-01T10:00`" in refusal(project.try_build())
    project.do("postpone", "--round", "spring", "--to", LATER)
    write_round(project)  # an old copy of its file
    assert shown(project, DAY) == ({"retest": 70}, False)
    assert shown(project, LATER) == ({"retest": 80, "issued": 70, "row": 70}, True)
    assert "补充发布" not in text_of(project)


def test_a_round_is_put_off_with_nothing_issued_and_only_to_a_later_time(project):
    write_round(project).vehicles(car("row"))
    assert "is missing" in refusal(project.act("postpone", "--round", "autumn", "--to", LATER))
    project.do("postpone", "--round", "spring", "--to", LATER)
    assert "after 2027-03-01" in refusal(project.act("postpone", "--round", "spring", "--to", DAY))
    assert shown(project, DAY) == ({}, False)


def test_putting_off_a_rounds_last_car_says_so_and_leaves_no_standing_warning(project):
    write_round(project).vehicles(car("a"), car("b")).do("issue", "--all")
    first, last = (project.do("postpone", name, "--to", LATER).stderr for name in "ab")
    assert (first, "`postpone --round spring --to 2027-03-01T10:00`" in last) == ("", True)
    assert project.build("--strict").stderr == ""


@pytest.mark.parametrize("was_withdrawn", [False, True])
def test_a_car_that_comes_out_a_month_late_is_not_the_days_winner(project, was_withdrawn):
    write_round(project.settings("publish: issued-only"))
    project.vehicles(car("a", 60), car("b", 70), car("late", 95)).do("issue", "a", "b")
    if was_withdrawn:
        project.do("issue", "late")
        project.do("withdraw", "late", "--reason", "样车不符")
    project.build("--now", DAY)
    chart = kit(project)["charts/total.zh.svg"]
    project.do("issue", "late", *(("--revise", "--reason", "复测") * was_withdrawn), now=LATER)
    facts, _, since = text_of(project).rpartition("发布后的变动")
    assert ("车型late" in facts, "2 款纯电动车中的最高分" in facts) == (False, True)
    assert all(each in since for each in ("2027-03-01", "车型late", "补充发布"))
    assert kit(project)["charts/total.zh.svg"].count(b"<rect") == chart.count(b"<rect")
    feed = ElementTree.parse(project.site / "feed.xml").find("{*}entry")
    assert (feed.findtext("{*}title"), feed.findtext("{*}updated")[:10]) == (
        "示例汽车 车型late",
        LATER[:10],
    )


def test_a_row_that_was_out_on_the_day_is_not_late_for_being_issued_afterwards(project):
    write_round(project).vehicles(car("a"), car("b", 80)).build("--now", DAY)
    project.do("issue", "--all", now=LATER)
    assert "补充发布" not in text_of(project)


def test_a_paper_is_superseded_on_the_day_that_the_public_answer_changed(project):
    write_round(project).vehicles(car("a", round="")).do("issue", "a")
    project.vehicles(car("a", 80)).keep().do("issue", "a", "--revise", "--reason", "复测")
    project.build("--strict", "--now", LATER)
    assert project.data("register")["issues"][0]["ended_on"] == DAY[:10]
    assert f"已被替代（{DAY[:10]}）" in project.page("vehicles/a")


def test_each_chart_marks_what_has_changed_and_claims_only_what_is_true(project):
    write_round(project.settings("publish: all"))
    project.vehicles(car("a"), car("b"), car("c")).do("issue", "--all")
    project.build("--now", DAY)
    project.do("withdraw", "a", "--reason", "样车不符", now=LATER)
    project.vehicles(car("b", 50), car("c")).do(
        "issue", "b", "--revise", "--reason", "更正", now=LATER
    )
    assert "按发布当日的情况列出" in text_of(project)
    chart = kit(project)["charts/total.zh.svg"].decode()
    assert all(each in chart for each in ("车型a【已撤销】", "车型b【已有变动】", "车型c ·"))

    project.vehicles(car("b", 50), car("c"), car("row"))
    for words in (text_of(project), kit(project)["charts/total.zh.svg"].decode()):
        assert ("按发布当日" in words, "此后可能已有变动" in words) == (False, True)


def test_a_winner_that_is_put_off_after_the_day_is_missed_and_then_back_in_its_place(project):
    write_round(project).vehicles(car("a", 95), car("b"), car("c", 60)).do("issue", "--all")
    project.build("--now", DAY)
    project.do("postpone", "a", "--to", LATER, now="2027-02-02")
    text = text_of(project, "2027-02-02")
    assert ("车型a" in text, "被暂时撤下" in text) == (False, True)
    text = text_of(project)
    assert ("3 款纯电动车中的最高分" in text, "补充发布" in text, "撤下" in text) == (
        True,
        False,
        False,
    )


def test_a_kept_result_does_not_stand_in_for_its_retest(project):
    write_round(project).vehicles(car("a", 95, round=""), car("b")).do("issue", "--all")
    project.vehicles(car("a", 60), car("b")).keep()
    assert "车型a" not in text_of(project, DAY)
    project.do("issue", "a", "--revise", "--reason", "复测", now=LATER)
    facts, _, since = text_of(project).rpartition("发布后的变动")
    assert ("车型a" in facts, "补充发布" in since) == (False, True)
