"""Annex B: the pedal and brake indicators, from a log."""

from pathlib import Path

import pytest

from carbonpress.standards.cahi.logs.signals import LogError
from tests.issuing.stubs import printed_tiny
from tests.standards.cahi.logs import LAUNCHES, driven, failing, with_log
from tests.support import BEV, refusal, scored

LOGGED = BEV | {"pedal_pct": "", "brake_temp_c": "", "pedal_log": "b.csv", "brake_log": "b.csv"}
SOUND = list(driven())


def test_the_worked_case():
    [vehicle] = scored(Path(__file__).parent / "cases" / "logs" / "vehicles.csv")
    indicators = vehicle["indicators"]
    assert indicators["pedal_pct"] == pytest.approx(24.304081632653062, abs=1e-10)
    assert indicators["brake_temp_c"] == pytest.approx(47.79833333333333, abs=1e-10)
    assert indicators["range_cold_km"] == 64
    assert vehicle["scores"] == {"carbon": 100, "non_exhaust": 74.3, "cold_range": 73.83}
    assert (vehicle["total_score"], vehicle["stars"]) == (80.49, 4)


@pytest.mark.parametrize(
    "how",
    [
        {},
        {"hertz": 10, "clock": 5000.3},
        *({"noise": 0.7, "seed": n} for n in range(4)),
        {"hertz": 5, "noise": 1.5},
    ],
)
def test_a_real_driver_at_any_rate(project, how):
    indicators = with_log(project, driven(**how)).score(LOGGED)[0]["indicators"]
    assert indicators["pedal_pct"] == pytest.approx(25, abs=0.3)
    assert indicators["brake_temp_c"] == 40


def test_an_obd_pedal_needs_its_rest_and_full_readings(project):
    with_log(project, driven(rest=15))
    assert "the pedal reads 15.0% at standstill" in project.refuse(LOGGED)
    vehicle, _ = project.score(LOGGED | {"pedal_rest_pct": 15, "pedal_full_pct": 80})
    assert vehicle["indicators"]["pedal_pct"] == 25


@pytest.mark.parametrize(
    ("samples", "said"),
    [
        (
            driven(launches=LAUNCHES[:2] + LAUNCHES[3:]),
            "at launch 3, 126 s in: it comes 120 s after",
        ),
        (driven(launches=LAUNCHES[:-1]), "has 13 launches"),
        (
            driven(launches=[(5, 1), (45, 1.4), *LAUNCHES[2:]]),
            "launch 2, 46 s in: its speed changes at 1.40",
        ),
        (
            (s for s in driven() if not 100 <= s["time_s"] < 103),
            "row 102: speed_kmh has a gap 100 s",
        ),
        ((s for s in driven() if s["time_s"] < 440), "stop 14 stands still for 7 s"),
        ((s | {"speed_kmh": s["speed_kmh"] / 1.6} for s in driven()), "it reaches 31.5 km/h"),
        ((s | {"pedal_pct": s["pedal_pct"] / 100} for s in driven()), "not a fraction"),
        ((s | {"disc_far_c": ""} for s in driven()), "has no values of disc_far_c"),
        (reversed(list(driven())), "the time jumps"),
    ],
)
def test_a_log_that_is_not_the_cycle_is_refused_saying_where(project, samples, said):
    assert said in with_log(project, samples).refuse(LOGGED)


@pytest.mark.parametrize(
    ("samples", "said"),
    [
        (failing(SOUND, 0, disc_far_c=0), 'column E "disc_far_c": disc_far_c reads 0 ℃ 275 s in'),
        (failing(SOUND, 440, 441, disc_near_c=0, disc_far_c=0), "disc_near_c reads 0 ℃ 440 s in"),
        (failing(SOUND, 0, disc_far_c=30), "disc_far_c changes by 0.0 ℃ in launches 1–7, but"),
        (failing(SOUND, 300, disc_near_c=140), "two readings are 102.0 ℃ apart 433 s in"),
        (failing(SOUND, 0, pedal_pct=0), "pedal_pct never changes"),
        (failing(SOUND, 390, pedal_pct=0), "not pressed and released in launch 13"),
        (failing(SOUND, 400, pedal_pct=30), "not pressed and released in launch 13"),
        (failing(SOUND, 438, 439, disc_far_c=50), "disc_far_c goes from 38 to 50, 438 s in"),
        (failing(SOUND, 330, disc_near_c=25, disc_far_c=15), "disc_far_c goes from 39 to 15"),
        (failing(SOUND, 17, 18, speed_kmh=33), "its speed falls by 6.6 km/h and rises again"),
    ],
)
def test_a_dead_or_stuck_sensor_is_refused(project, samples, said):
    assert said in with_log(project, samples).refuse(LOGGED)


@pytest.mark.parametrize(
    ("samples", "text"),
    [
        (failing(SOUND, 370, disc_near_c=42, disc_far_c=38), "disc_change_c=0"),
        ([s | {"disc_far_c": s["disc_near_c"] - 20} for s in SOUND], "disc_gap_c=20"),
        (failing(SOUND, 50, 51, pedal_pct=0), "launch_2_pedal_pct=0"),
    ],
)
def test_a_doubtful_sensor_waits_for_its_confirmation(project, samples, text):
    assert f"`{text}`" in with_log(project, samples).refuse(LOGGED)
    assert project.score(LOGGED | {"confirmed": text})[1] == ""


def test_a_stated_indicator_must_agree_with_its_log(project):
    assert "found 26, but 25.00 follows from its log" in with_log(project, driven()).refuse(
        LOGGED | {"pedal_pct": 26}
    )


def test_the_page_draws_the_scored_windows(project):
    with_log(project, driven()).vehicles(LOGGED).build()
    assert project.page("vehicles/bev").count('class="window"') == 14 + 2


def test_an_issued_result_outlives_a_check_that_now_refuses_its_log(project, monkeypatch):
    def refuse(*_):
        raise LogError("has no rows")

    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    with_log(project, SOUND).vehicles(LOGGED).do("issue", "bev")
    monkeypatch.setattr("carbonpress.standards.cahi.logs.measured.pedal_trace", refuse)
    project.do("check", "--strict")
    assert project.command("explain", "bev").exit_code == 0
    assert "b.csv" in refusal(project.act("issue", "bev", "--revise", "--reason", "复测"))
    assert "b.csv" in refusal(project.vehicles(LOGGED | {"warmup_min": 18}).act("check"))
