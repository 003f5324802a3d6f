"""Putting an issued result off, and versions that were never public."""

import json

import pytest

from tests.hosting import hosted
from tests.issuing.season import CAR, LIFTS, TOTAL, WAITING, verified
from tests.support import pdf_text, refusal, snapshot

APRIL, JUNE = "2027-04-01", "2027-06-01"
PUT_OFF = WAITING | {"publish_at": JUNE}
CORRECTION = {"total_score": 81.23}


def files_naming_it(season, now=APRIL):
    season.build("--now", now)
    files = snapshot(season.site).items()
    return [n for n, data in files if "waiting" in n or WAITING["model"].encode() in data]


def revise(season, row, *options, now=APRIL):
    season.vehicles(CAR, TOTAL, row)
    return season.issue("waiting", "--revise", "--reason", "抄录有误", "--now", now, *options)


def test_a_later_time_in_the_row_is_an_error_until_it_is_recorded(issued):
    issued.vehicles(CAR, TOTAL, PUT_OFF | CORRECTION)
    revising = issued.try_issue("waiting", "--revise", "--reason", "抄录有误")
    for done in (issued.try_build(), issued.act("check"), revising):
        assert "`postpone waiting --to 2027-06-01T00:00`" in refusal(done)
    assert "still waits, so it cannot be kept" in refusal(issued.act("keep", "waiting"))
    issued.issue("total", "--revise", "--reason", "复测")  # work on the others goes on
    issued.do("postpone", "waiting", "--to", JUNE)
    assert files_naming_it(issued) == []
    revise(issued, PUT_OFF | CORRECTION)
    said = revise(issued, WAITING).stderr  # an old copy of the table
    assert "keeps its own time, 2027-06-01" in said
    assert files_naming_it(issued) == []
    assert files_naming_it(issued, JUNE)


def test_an_earlier_time_in_the_row_brings_nothing_forward(issued):
    issued.vehicles(CAR, TOTAL, WAITING | {"publish_at": "2027-01-01"})
    assert "keeps its own time, 2027-03-01 09:00" in issued.build("--strict").stderr
    assert "waiting" not in issued.published()


def test_a_postponement_outlives_a_withdrawal_and_its_row(issued):
    issued.do("postpone", "waiting", "--to", JUNE)
    issued.withdraw("waiting", now=APRIL)
    assert files_naming_it(issued.vehicles(CAR, TOTAL)) == []


def test_postpone_needs_no_row_and_no_earlier_build(issued):
    def postpone(time):
        return issued.command("postpone", "waiting", "--to", time, "--archive", issued.archive)

    assert "expected a time after 2027-03-01" in refusal(postpone("2027-02-01"))
    assert "C-3 waits until 2027-06-01 00:00" in postpone(JUNE).stdout
    assert "lifts at 2027-06-01" in issued.build("--strict", "--now", APRIL).stdout
    assert files_naming_it(issued) == []


def test_a_revision_that_only_gives_a_new_time_brings_it_forward(issued):
    said = revise(issued, WAITING | {"publish_at": "2027-02-01"}, now="2027-01-20").stderr
    assert "this revision brings it forward" in said
    assert files_naming_it(issued, "2027-02-01")


@pytest.mark.parametrize("by_url", [False, True])
def test_what_the_site_shows_stands_while_its_revision_waits(issued, by_url):
    issued.build("--now", LIFTS)
    with hosted(issued.site) as url:
        issued.vehicles(CAR, TOTAL, PUT_OFF | CORRECTION).keep(APRIL)
        revise(issued, PUT_OFF | CORRECTION, *(("--site", url) if by_url else ()))
    issued.build("--strict", "--now", APRIL)
    assert issued.published()["waiting"]["total_score"] == 70


@pytest.mark.parametrize("command", [("withdraw", "waiting"), ("issue", "waiting", "--revise")])
def test_a_command_does_not_guess_whether_a_version_came_out(issued, command):
    def ending(*options):
        return issued.act(*command, "--reason", "有误", *options, now=APRIL)

    issued.build()
    assert "Name the published site with --site" in refusal(ending())
    assert "cannot read" in refusal(ending("--site", issued.folder / "mistyped"))
    issued.build("--now", LIFTS, "--out", online := issued.folder / "online")
    assert ending("--site", online).exit_code == 0
    assert issued.events("waiting")[-1]["was_public"] is True


def test_a_version_that_was_never_public_is_only_a_void_number(issued):
    revise(issued, WAITING | CORRECTION | {"certificate_no": "C-9"}, now="2027-02-01")
    issued.build("--strict", "--now", LIFTS)
    page = issued.page("vehicles/waiting")
    assert [each for each in ("70.00", "3 星", "抄录有误", "修订", ">C-3") if each in page] == []
    assert "C-3" not in pdf_text(issued.site / "certificates/waiting.pdf")
    register = issued.data("register")
    assert "C-3" not in json.dumps(register["issues"])
    assert [each["numbers"] for each in register["void"]] == [["C-3"]]
    said = verified(issued.certificate("waiting"), "--site", issued.site)
    assert said["FAILED"] == "The site says that it is void.\n"


def test_a_correction_before_the_first_build_of_release_day_shows_nothing_old(issued):
    issued.build()
    revise(issued, WAITING | CORRECTION, "--site", issued.site, now=LIFTS)
    issued.build("--strict", "--now", LIFTS)
    assert issued.published()["waiting"]["total_score"] == 81.23
    assert "70.00" not in issued.page("vehicles/waiting")


def test_a_mistyped_year_does_not_unpublish_what_the_site_shows(issued):
    issued.build("--now", LIFTS)
    issued.withdraw("waiting", now="2072-04-01")
    issued.build("--strict", "--now", APRIL)
    assert issued.data("register")["issues"][-1]["status"] == "withdrawn"
    assert issued.data("register")["void"] == []


def test_a_mistyped_year_does_not_undo_a_postponement(issued):
    issued.build("--now", LIFTS)
    issued.do("postpone", "waiting", "--to", JUNE)
    assert issued.withdraw("waiting", now="2072-04-01").exit_code == 0
    assert files_naming_it(issued) == []


def test_a_row_may_keep_its_old_time_through_a_postponement_and_a_revision(issued):
    issued.command("postpone", "waiting", "--to", JUNE, "--archive", issued.archive)
    revise(issued, WAITING | CORRECTION)
    assert "lifts at 2027-06-01" in issued.build("--strict", "--now", APRIL).stdout
