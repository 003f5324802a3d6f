"""Putting an issued result off, and versions that were never public."""

import json
import os
import shutil
import threading

import pytest

from tests.hosting import Preview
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


def test_a_postponement_outlives_an_edit_a_revision_and_an_old_copy_of_the_row(issued):
    assert files_naming_it(issued.vehicles(CAR, TOTAL, PUT_OFF | CORRECTION)) == []
    assert "counts as never published" in revise(issued, PUT_OFF | CORRECTION).stdout
    assert files_naming_it(issued) == []
    assert "waits until 2027-06-01" in revise(issued, WAITING).stderr
    assert files_naming_it(issued) == []
    assert files_naming_it(issued, JUNE)


def test_it_outlives_a_withdrawal_and_its_row(issued):
    issued.vehicles(CAR, TOTAL, PUT_OFF).withdraw("waiting", now=APRIL)
    assert files_naming_it(issued.vehicles(CAR, TOTAL)) == []


def test_a_withdrawal_does_not_guess_the_time_of_a_row_that_cannot_be_read(issued):
    issued.vehicles(CAR, TOTAL, PUT_OFF | {"total_score": "高"})
    assert "may have put it off" in refusal(issued.withdraw("waiting", now=APRIL))


def test_a_build_remembers_what_it_saw_in_a_row(issued):
    issued.vehicles(CAR, TOTAL, PUT_OFF).build("--strict")
    assert files_naming_it(issued.vehicles(CAR, TOTAL)) == []
    said = refusal(issued.vehicles(CAR, TOTAL, WAITING).try_build("--strict", "--now", APRIL))
    assert 'an earlier build found "waiting" put off to 2027-06-01' in said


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
    with Preview(issued.site, 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        revise(issued, PUT_OFF | CORRECTION, *(("--site", server.url) if by_url else ()))
        server.shutdown()
    issued.build("--strict", "--now", APRIL)
    assert issued.published()["waiting"]["total_score"] == 70


def test_a_preview_of_release_day_is_no_proof_of_publication(issued):
    issued.build("--now", LIFTS)
    marker = issued.site / ".carbonpress"
    os.utime(marker, (0, marker.stat().st_mtime - 60 * 86400))  # so, built in January
    revise(issued, PUT_OFF | CORRECTION)
    assert files_naming_it(issued) == []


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


def test_a_runner_that_starts_empty_remembers_through_the_record(issued):
    issued.vehicles(CAR, TOTAL, PUT_OFF).build("--strict")
    record = (issued.folder / "site-changes.json").rename(issued.folder / "deployed.json")
    shutil.rmtree(issued.site)
    issued.vehicles(CAR, TOTAL, WAITING).build("--deployed", record, "--now", APRIL)
    assert "waiting" not in issued.published()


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


@pytest.mark.parametrize("in_the_row", [False, True])
def test_a_mistyped_year_does_not_undo_a_postponement(issued, in_the_row):
    issued.build("--now", LIFTS)
    if in_the_row:
        issued.vehicles(CAR, TOTAL, PUT_OFF)
    else:
        issued.command("postpone", "waiting", "--to", JUNE, "--archive", issued.archive)
    assert issued.withdraw("waiting", now="2072-04-01").exit_code == 0
    assert files_naming_it(issued) == []


def test_a_row_may_keep_its_old_time_through_a_postponement_and_a_revision(issued):
    issued.command("postpone", "waiting", "--to", JUNE, "--archive", issued.archive)
    revise(issued, WAITING | CORRECTION)
    assert "lifts at 2027-06-01" in issued.build("--strict", "--now", APRIL).stdout
