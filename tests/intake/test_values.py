from datetime import date, datetime, timezone

import pytest

from carbonpress.intake.values import ExpectedError, day, moment, month


@pytest.mark.parametrize("text", ["2026/3/5", "2026年3月5日", "2026.3.5", "20260305", "2026-03-05"])
def test_days(text):
    assert day(text) == date(2026, 3, 5)


@pytest.mark.parametrize("text", ["05/03/2026", "2026-02-30", "46086", "2026-03-05 25:00"])
def test_doubtful_days_are_refused(text):
    with pytest.raises(ExpectedError):
        day(text)


@pytest.mark.parametrize("text", ["2027-01-05 09:00", "2027-01-05T01:00Z", "2027/1/5 2:00+01:00"])
def test_times_are_in_beijing_unless_they_say(text):
    assert moment(text) == datetime(2027, 1, 5, 1, tzinfo=timezone.utc)


def test_months():
    assert month("2025年7月") == month("2025-07") == month("2025/7/31") == date(2025, 7, 1)
