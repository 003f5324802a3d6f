"""A register that has lost events, and folders that cannot be read."""

import os
import shutil
from pathlib import Path

import pytest

from tests.issuing.season import CAR, CORRECTED, SETTINGS, TOTAL, WAITING
from tests.support import refusal

LOST = 'the register has lost this event of "total"'


@pytest.mark.parametrize("publish", ["all", "issued-only"])
def test_a_lost_register_stops_all_until_the_archives_copy_is_put_back(issued, published, publish):
    shutil.rmtree(issued.register)
    issued.settings(f"{SETTINGS}publish: {publish}")
    assert LOST in refusal(issued.try_build())
    assert LOST in refusal(issued.vehicles(CAR, CORRECTED, WAITING).try_issue("total"))
    said = refusal(issued.vehicles(CORRECTED | {"id": "other"}).try_issue("other"))
    assert 'the number "C-2" was also issued in total' in said
    shutil.copytree(issued.archive / "register", issued.register, dirs_exist_ok=True)
    issued.vehicles(CAR, TOTAL, WAITING).build("--strict")
    assert issued.data("register") == published.data("register")


def test_an_archive_with_only_receipts_notices_too_and_gains_its_copies(issued):
    shutil.rmtree(issued.archive / "register")
    (issued.archive / "cahi/total/1-issued.receipt").touch()
    issued.build("--strict")
    (lost := issued.archive / "cahi/total/2-withdrawn.receipt").touch()
    said = f"{lost}: the register has lost an event"
    assert said in refusal(issued.try_build())
    assert said in refusal(issued.try_issue("bev", "--revise", "--reason", "复测"))
    assert issued.withdraw("bev").exit_code == 0
    assert len(list(issued.archive.glob("register/*/cahi.*.json"))) == 4


def test_an_archive_with_only_inputs_refuses_other_ones(issued):
    for folder in (issued.register, issued.archive / "register"):
        shutil.rmtree(folder)
    issued.settings(f"{SETTINGS}publish: issued-only")
    assert '"total" is in the archive but not' in refusal(issued.try_build())
    assert "from other inputs" in refusal(issued.vehicles(CORRECTED).try_issue("total"))
    assert issued.vehicles(TOTAL).issue("total").stderr == ""


def test_a_row_may_not_be_published_under_an_issued_number(issued):
    issued.withdraw("total")
    issued.settings("publish: all").vehicles(CAR, WAITING, CORRECTED | {"id": "other"})
    assert 'the number "C-2" was also issued in total' in refusal(issued.try_build())


@pytest.mark.parametrize(
    "pattern",
    ["content/register", "content/register/*-withdrawn-*", "content/makers", "archive/register"],
)
def test_an_unreadable_folder_is_an_error(issued, monkeypatch, pattern):
    issued.withdraw("total")
    [folder], iterdir = issued.folder.glob(pattern), Path.iterdir

    def unless_forbidden(path):  # permissions do not bind root
        if path == folder:
            raise PermissionError(13, os.strerror(13))
        return iterdir(path)

    monkeypatch.setattr(Path, "iterdir", unless_forbidden)
    assert f"{folder}: cannot be read" in refusal(issued.try_build())


@pytest.mark.parametrize("is_there", [False, True], ids=["no target", "an empty mount point"])
@pytest.mark.parametrize("name", ["vehicles", "register", "pages", "editions", "calcp", "tyres"])
def test_a_link_to_an_unmounted_share_is_an_error(project, name, is_there):
    if is_there:
        (project.folder / "share").mkdir()
    (link := project.content / name).symlink_to(project.folder / "share")
    assert f"{link}: links to" in refusal(project.try_build())


def test_a_folder_dragged_into_another_is_an_error_and_a_copy_is_none(issued):
    issued.withdraw("total")
    first, withdrawal = sorted(issued.register.glob("[!.]*"))
    shutil.rmtree(issued.archive)
    copy = shutil.copytree(withdrawal, issued.register / f"{withdrawal.name} - 副本")
    issued.build("--strict")
    shutil.rmtree(copy)
    shutil.move(withdrawal, first)
    assert "is out of place" in refusal(issued.try_build())


def test_without_an_archive_the_last_build_notices(issued):
    issued.withdraw("total")
    issued.build("--strict")
    shutil.rmtree(issued.archive)
    [event] = issued.register.glob("*-withdrawn-*/*")
    event.unlink()
    assert f"{event.parent}: is empty" in refusal(issued.try_build())
    event.parent.rmdir()
    said = refusal(issued.try_build())
    assert "register.json: the site has more to tell of C-2 than the register" in said
    assert "site-changes.json: the register has lost an event" in said
    shutil.rmtree(issued.register)
    assert "older copy" in refusal(issued.vehicles(CORRECTED).try_issue("total"))


def test_a_runner_that_starts_empty_notices_through_its_record(issued):
    issued.do("postpone", "waiting", "--to", "2027-06-01")
    issued.build("--strict")
    record = (issued.folder / "site-changes.json").rename(issued.folder / "deployed.json")
    for folder in (issued.site, issued.archive, *issued.register.glob("*-postponed-*")):
        shutil.rmtree(folder)
    assert "has lost an event" in refusal(issued.try_build("--deployed", record))


def test_an_archive_on_an_unmounted_share_is_an_error(issued):
    shutil.rmtree(issued.archive)
    (issued.folder / "share").mkdir()
    issued.archive.symlink_to("share")
    assert "which is empty" in refusal(issued.try_issue("total", "--revise", "--reason", "复测"))
