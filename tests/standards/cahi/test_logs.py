import random
from pathlib import Path

import pytest

from tests.support import BARE, BEV, scored, write_table

LAUNCHES = [(5 + 40 * k, 1) for k in range(7)] + [(297 + 20 * k, 2) for k in range(7)]
LOGGED = BEV | {"pedal_pct": "", "brake_temp_c": "", "pedal_log": "b.csv", "brake_log": "b.csv"}


def driven(hertz=1, noise=0.0, launches=LAUNCHES, clock=0, rest=0, seed=1):
    """Table 5.1, with the pedal at 20% or 30% by the launch, and the discs warming to 40 ℃."""
    chance = random.Random(seed)
    for tick in range(456 * hertz):
        t, speed, pedal = tick / hertz, 0, 0
        for start, a in launches:
            n = 14 / a
            if 0 < t - start < 2 * n + 1:
                speed = 3.6 * a * min(t - start, n, 2 * n + 1 - t + start)
                pedal = (20 if a < 1.5 else 30) * (t - start < n + 2)
        yield {
            "time_s": round(clock + t, 3),
            "speed_kmh": round(max(0, speed + chance.uniform(-noise, noise)), 2),
            "pedal_pct": rest + pedal * (80 - rest) / 100 if rest else pedal,
            "disc_near_c": min(42, 24 + t // 10) + speed // 20,
            "disc_far_c": min(38, 22 + t // 10) + speed // 20,
        }


def with_log(project, samples, name="b.csv"):
    write_table(project.content / name, list(samples))
    return project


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


def failing(since=0, until=456, **readings):
    return [s | readings if since <= s["time_s"] < until else s for s in driven()]


@pytest.mark.parametrize(
    ("samples", "said"),
    [
        (failing(disc_far_c=0), 'column E "disc_far_c": disc_far_c reads 0 ℃ 275 s in'),
        (failing(440, 441, disc_near_c=0, disc_far_c=0), "disc_near_c reads 0 ℃ 440 s in"),
        (failing(disc_far_c=30), "disc_far_c changes by 0.0 ℃ in launches 1–7, but"),
        (failing(300, disc_near_c=140), "two readings are 102.0 ℃ apart 433 s in"),
        (failing(pedal_pct=0), "pedal_pct never changes"),
        (failing(390, pedal_pct=0), "not pressed and released in launch 13"),
        (failing(400, pedal_pct=30), "not pressed and released in launch 13"),
    ],
)
def test_a_dead_or_stuck_sensor_is_refused(project, samples, said):
    assert said in with_log(project, samples).refuse(LOGGED)


def test_doubtful_discs_are_queried(project):
    def warnings(samples):
        return with_log(project, samples).score(LOGGED)[1]

    assert warnings(driven()) == ""
    assert "only 0.0 ℃ in launches 8–14" in warnings(failing(290, disc_near_c=42, disc_far_c=38))
    assert "20.0 ℃ apart" in warnings(s | {"disc_far_c": s["disc_near_c"] - 20} for s in driven())


@pytest.mark.parametrize(
    ("log", "name"), [("cabin_log", "cabin_temp_c"), ("cold_log", "speed_kmh")]
)
def test_a_flat_channel_gives_no_range_or_warm_up(project, log, name):
    with_log(project, ({"time_s": t, name: 0} for t in range(1300)))
    assert f"{name} never changes" in project.refuse(BARE | {log: "b.csv"})


def test_a_stated_indicator_must_agree_with_its_log(project):
    assert "found 26, but 25.00 follows from its log" in with_log(project, driven()).refuse(
        LOGGED | {"pedal_pct": 26}
    )


def test_the_page_draws_the_scored_windows(project):
    with_log(project, driven()).vehicles(LOGGED).build()
    assert project.page("vehicles/bev").count('class="window"') == 14 + 2


def steady(kmh, seconds, start=0):
    speeds = [0, *[kmh] * seconds, 0]
    return [{"时间(s)": start + t, "车速(km/h)": speed} for t, speed in enumerate(speeds)]


def test_a_range_from_speed_with_a_break(project):
    with_log(project, steady(120, 1800) + steady(120, 1815, start=2000), "d.csv")
    vehicle, _ = project.score(BARE | {"range_declared_km": 200, "highway_log": "d.csv"})
    assert vehicle["indicators"]["highway_fade_pct"] == 39.5  # 120.5 km, so 121
    assert "a highway test, and no other" in project.refuse(BARE | {"cold_log": "d.csv"})
    with_log(project, steady(120, 100)[:50] + steady(120, 100)[60:], "d.csv")
    assert "has a gap 50 s" in project.refuse(BARE | {"highway_log": "d.csv"})


@pytest.mark.parametrize(("seconds", "score"), [(900, 70.8), (901, 68.8), (9999, 60.8)])
def test_warm_up_from_a_cabin_log(project, seconds, score):
    warming = (
        {"time_s": t, "cabin_temp_c": 20 if t >= seconds else t // 100 - 7} for t in range(1300)
    )
    vehicle, _ = with_log(project, warming, "c.csv").score(
        BEV | {"warmup_min": "", "cabin_log": "c.csv"}
    )
    assert vehicle["scores"]["cold_range"] == score


def test_cold_cycles_need_a_confirming_cycle(project):
    cycle = {
        "distance_km": 23.2,
        "fuel_l_per_100km": 1,
        "battery_delta_wh": -5000,
        "cycle_energy_ws": 15.8e6,
    }
    with_log(project, [{"cycle": 1} | cycle], "c.csv")
    row = BARE | {"powertrain": "phev", "cold_cycles": "c.csv"}
    assert "needs fuel_cs_l_per_100km" in project.refuse(row)
    assert "theirs are 1.139" in project.refuse(row | {"fuel_cs_l_per_100km": 6})
