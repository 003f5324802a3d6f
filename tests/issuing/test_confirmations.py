"""An unusual figure that was confirmed, or that was issued before anyone had to confirm it."""

import pytest

from carbonpress.core.problems import Problems
from tests.support import GASOLINE, refusal, snapshot

FRUGAL = GASOLINE | {"rated_on": "2026-11-20", "fuel_l_per_100km": 2.9}
CONFIRMED = FRUGAL | {"confirmed": "fuel_l_per_100km=2.9"}


def test_a_confirmation_is_frozen_and_is_not_public(office):
    office.settings("publish: issued-only").vehicles(FRUGAL)
    assert "add `fuel_l_per_100km=2.9`" in refusal(office.act("issue", "gasoline"))
    office.vehicles(CONFIRMED).issue("gasoline")
    office.build("--strict")

    def holds_it(folder):
        return any(b"fuel_l_per_100km=2.9" in each for each in snapshot(folder).values())

    assert holds_it(office.archive)
    assert not holds_it(office.site)
    assert not holds_it(office.content / "register")
    said = office.vehicles(FRUGAL).command("check").stderr
    assert "differs from what was issued" in said


def test_a_row_that_was_issued_before_a_doubt_stands_but_is_not_issued_again(office):
    office.settings("publish: issued-only").vehicles(FRUGAL | {"pedal_pct": "27(WLTC)"})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Problems, "add", lambda *_: None)
        office.issue("gasoline")
    assert office.build("--strict").exit_code == 0
    said = refusal(office.act("issue", "gasoline", "--revise", "--reason", "重发"))
    assert "which is unusual" in said
    assert "which is ambiguous" in said
