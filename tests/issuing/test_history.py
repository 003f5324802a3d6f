"""Revising, withdrawing and expiring."""

from xml.etree import ElementTree

import pytest

from tests.issuing.season import AFTER_EXPIRY, CAR, CORRECTED, LIFTS, SUPPLIER, TOTAL, WAITING
from tests.support import Html, pdf_text, refusal, run, snapshot, squeezed


def main_text(season, address):
    return squeezed(Html(season.page(address).partition("<main")[2].partition(">")[2]).text)


def test_a_revision_supersedes_under_a_new_number(revised):
    assert [len(revised.events(each)) for each in ("bev", "total", "waiting")] == [1, 2, 1]
    assert revised.published()["total"]["stars"] == 4
    old, new = (each for each in revised.data("register")["issues"] if each["id"] == "total")
    assert (old["status"], old["superseded_by"]) == ("superseded", "C-2-R1")
    assert (new["status"], new["number"], new["url"]) == ("current", "C-2-R1", old["url"])
    printed = pdf_text(revised.site / "certificates/total.pdf")
    assert "C-2-R1" in printed
    assert "修订日期Revisedon2027年1月5日替代SupersedesC-2" in printed


def test_a_revised_report_prints_the_day_of_the_revision(issued):
    issued.issue("bev", "--revise", "--reason", "复测", "--now", "2027-02-11")
    [report] = issued.archive.glob("cahi/bev/2-*/reports/bev.pdf")
    assert "修订版（2027年2月11日修订），替代报告" in pdf_text(report)


def test_the_feed_reports_revisions_and_withdrawals(new_season, revised):
    season = new_season(revised)
    season.withdraw("bev")
    season.build("--strict")
    entries = ElementTree.parse(season.site / "feed.xml").findall("{*}entry")
    said = {each.findtext("{*}title"): each.findtext("{*}summary") for each in entries}
    assert said["撤销：示例汽车 示例 E1"] == "C-1 · 原因：送检样车与量产车不符"
    assert said["修订：示例汽车 示例 T1"].endswith("总分 80.00 · 原因：总分抄录有误")
    assert len({each.findtext("{*}id") for each in entries}) == len(entries) == 3


def test_the_page_names_the_void_number_first_and_gives_the_history(revised):
    text = main_text(revised, "vehicles/total")
    assert text.startswith("已被替代证书编号C-2，")
    assert "现行有效证书编号C-2-R1，2027-01-05修订" in text
    history = text.rpartition("签发记录")[2]
    for words in (
        "2027-01-05修订C-2-R1",
        "原因：总分抄录有误",
        "2027-01-05签发C-2已被替代",
        "70.00",
    ):
        assert words in history
    assert main_text(revised, "en/vehicles/total").startswith("SupersededCertificateC-2,")


def test_a_withdrawn_result_leaves_the_lists_and_its_address_answers(issued):
    assert "Withdrew C-1" in issued.withdraw("bev").stdout
    said = issued.vehicles(TOTAL, WAITING).build("--strict", pdfs=True).output
    assert "withdrawn or expired: 1." in said
    text = main_text(issued, "vehicles/bev")
    assert text.startswith("已撤销这项评价已于2027-01-05撤销")
    assert "原因：送检样车与量产车不符" in text
    assert list(issued.published()) == ["total"]
    assert [*issued.site.rglob("bev.p*"), *issued.reports.glob("bev.*")] == []
    badge = (issued.site / "badges/bev.svg").read_text("utf-8")
    assert ("已撤销" in badge, "g/km" in badge) == (True, False)
    assert "Withdrawn" in (issued.site / "en/badges/bev.svg").read_text("utf-8")


def test_a_revision_brings_a_withdrawn_result_back(issued, revised):
    issued.withdraw("total")
    issued.vehicles(CAR, CORRECTED, WAITING).issue("total", "--revise", "--reason", "复测合格")
    issued.build("--strict")
    assert issued.published()["total"] == revised.published()["total"]
    statuses = {each["number"]: each["status"] for each in issued.data("register")["issues"]}
    assert statuses == {"C-1": "current", "C-2": "withdrawn", "C-2-R1": "current"}


def test_what_cannot_be_withdrawn(issued, unissued):
    assert "has not been issued" in refusal(unissued.withdraw("bev"))
    assert "has not been issued" in refusal(issued.withdraw("other"))
    assert issued.withdraw("bev").exit_code == 0
    assert "already been withdrawn" in refusal(issued.withdraw("bev"))
    assert issued.command("withdraw", "total").exit_code == 2


@pytest.mark.parametrize("secret", [SUPPLIER, WAITING["model"]])
def test_a_reason_that_would_stop_every_build_is_refused(issued, secret):
    reason = f"与{secret}的数据混淆"
    assert secret in refusal(issued.withdraw("total", reason))
    issued.vehicles(CAR, CORRECTED, WAITING)
    assert secret in refusal(issued.try_issue("total", "--revise", "--reason", reason))
    assert len(issued.events("total")) == 1


def test_history_never_runs_backwards(issued):
    earlier = ("total", "--reason", "更正", "--now", "2027-01-04")
    assert "later than now" in refusal(run("withdraw", *earlier, "--content", issued.content))
    assert "later than now" in refusal(issued.try_issue("--revise", *earlier))
    assert len(issued.events("total")) == 1


def test_a_mistyped_year_warns_and_blocks_nothing(issued):
    said = issued.issue("total", "--revise", "--reason", "复测", "--now", "2072-01-05").stderr
    assert "warning: --now is 2072-01-05, over a year ahead" in said
    withdrawal = issued.withdraw("total")
    assert (withdrawal.exit_code, "still to come" in withdrawal.stderr) == (0, True)
    issued.build("--strict")
    assert list(issued.published()) == ["bev"]
    assert "2072" not in (issued.site / "feed.xml").read_text("utf-8")


def test_a_faulty_table_does_not_hold_a_withdrawal_up(issued):
    issued.vehicles(CAR | {"curb_mass_kg": "重"})
    assert issued.withdraw("bev", f"{CAR['model']} 的样车不符").exit_code == 0


def test_withdrawn_before_its_time_it_is_never_named(issued):
    issued.withdraw("waiting")
    issued.build("--strict", "--now", LIFTS)
    assert main_text(issued, "vehicles/waiting").startswith("已撤销")
    name = WAITING["model"].encode()
    assert [path for path, data in snapshot(issued.site).items() if name in data] == []


def test_ratings_expire_after_their_last_day(issued):
    assert "有效期至Validuntil2028年11月19日" in pdf_text(issued.certificate("total"))
    said = issued.build("--strict", "--now", "2028-11-19T23:59+08:00").stdout
    assert "The next rating expires after 2028-11-19" in said
    assert len(issued.published()) == 3
    assert "next rating" not in issued.build("--strict", "--now", AFTER_EXPIRY).stdout
    assert issued.published() == {}
    assert main_text(issued, "vehicles/total").startswith("已过期")
    assert {each["status"] for each in issued.data("register")["issues"]} == {"expired"}
    assert "已过期" in (issued.site / "badges/total.svg").read_text("utf-8")


def test_by_default_nothing_expires(project):
    project.vehicles(TOTAL).build("--now", "2099-01-01")
    assert "有效期至" not in project.page("vehicles/total")
    assert project.data()["vehicles"][0]["stars"] == 3
