"""The board says what stops the next build, and its buttons settle it."""

from datetime import datetime

import pytest

from tests.issuing.test_promises import quick  # noqa: F401
from tests.issuing.test_rounds_in_time import car
from tests.portal.test_rounds import DAY, LATER, write_round

pytestmark = pytest.mark.usefixtures("quick")
STOPS = "The next build will stop"


def test_a_changed_row_is_kept_from_the_board(project, clerk):
    project.vehicles(car("a", round="")).do("issue", "a")
    project.vehicles(car("a", 40, round=""))
    board = clerk.get("/")
    assert (board.says(STOPS), board.says("stars: 3 → 1")) == (True, True)
    assert board.follow("/keep").send("/keep").says("Keep as issued · Done")
    assert not clerk.get("/").says(STOPS)
    project.build("--strict")
    assert project.data()["vehicles"][0]["stars"] == 3


def test_a_round_is_put_off_from_the_board(project, clerk):
    write_round(project).vehicles(car("a"), car("b")).do("issue", "--all")
    write_round(project, settings=f"publish_at: {LATER}")
    assert clerk.get("/").follow("/postpone_round").says("车型b")
    screen = clerk.get("/postpone_round?round=spring&to=2027-03-01T10:00")
    assert screen.send("/postpone_round").text.count("spring 2027-03-01 10:00") == 2
    assert not clerk.get("/").says(STOPS)
    write_round(project).build("--strict", "--now", DAY)
    assert project.data()["vehicles"] == []


def test_the_board_tells_of_the_setting_and_of_a_stray_file_in_the_site(project, clerk):
    project.vehicles(car("a", round="")).do("issue", "a")
    project.build()
    (project.site / "MP_verify_1.txt").touch()
    project.vehicles(car("a", round=""), car("b", round=""))
    board = clerk.get("/")
    assert (board.says("whether they are public: b"), board.says("MP_verify_1.txt")) == (True, True)


def test_the_desk_asks_whether_a_version_came_out(project, open_desk):
    write_round(project).vehicles(car("a")).do("issue", "a")
    clerk = open_desk(project.folder, now=datetime.fromisoformat(LATER))
    assert clerk.get("/withdraw?id=a").says("It never went online")
    clerk.get("/withdraw?id=a&site=built").send("/withdraw", reason="样车不符")
    project.build("--now", LATER)
    register = project.data("register")
    assert (register["issues"], len(register["void"])) == ([], 1)
