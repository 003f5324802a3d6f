"""Annexes C and D: ranges and the warm-up, from logs that obey physics."""

import random
import re
from datetime import datetime, timedelta

import openpyxl
import pytest

from tests.standards.cahi.logs import (
    CYCLE,
    coasting,
    each_second,
    failing,
    speeds,
    steady,
    warming,
    with_log,
)
from tests.support import BARE, BEV

HIGHWAY = BARE | {"range_declared_km": 200, "highway_log": "b.csv"}
COLD = BARE | {"range_ambient_km": 110, "cold_log": "b.csv"}
CABIN = BEV | {"warmup_min": "", "cabin_log": "b.csv"}
PARKED = speeds(steady(120, 3600), [0] * 300)


def gives(project, row, **figures):
    """A figure that a row states must agree with its log."""
    return not re.search(r"\bb\.(csv|xlsx)", project.score(row | figures)[1])


def test_a_highway_range_with_a_break(project):
    with_log(project, speeds(steady(120, 1800), [None] * 100, steady(120, 1815)))
    assert gives(project, HIGHWAY, range_highway_km=121)  # 120.5 km
    assert "121 follows from its log" in project.refuse(HIGHWAY | {"range_highway_km": 120})
    assert "a highway test, and no other" in project.refuse(COLD)


@pytest.mark.parametrize(("end", "km"), [(coasting(120), 124), ([0] * 200, 120)])
def test_a_highway_log_may_end_by_coasting_or_at_the_cut_off(project, end, km):
    with_log(project, speeds(steady(120, 3611)[:-25], end))
    assert gives(project, HIGHWAY, range_highway_km=km)


def test_a_fast_logger_may_stamp_whole_seconds(project):
    log = [sample for sample in speeds(steady(120, 2400)) for _ in range(2)]
    assert gives(with_log(project, log), HIGHWAY, range_highway_km=80)
    assert "from 120 to 0" in with_log(project, failing(log, 99, 100, speed_kmh=0)).refuse(HIGHWAY)


def test_a_real_driver_repeats_the_cycle_with_breaks_until_the_car_gives_up(project):
    chance = random.Random(1)

    def driver(late):
        return [
            kmh and max(0, kmh + chance.uniform(-2, 2)) for kmh in CYCLE[-late:] + CYCLE[:-late]
        ]

    last = [*driver(1)[:1560], *coasting(CYCLE[1560])]
    log = speeds(driver(2), [0] * 600, driver(0), [None] * 37, driver(1), last)
    km = sum(row["speed_kmh"] for row in log if row["speed_kmh"] >= 1) / 3600
    assert gives(with_log(project, log), COLD, range_cold_km=round(km))


@pytest.mark.parametrize(
    ("row", "log", "said"),
    [
        (HIGHWAY, failing(PARKED, 3700, 3880, speed_kmh=255), "row 3702, column B"),
        (HIGHWAY, failing(PARKED, 3700, 3701, speed_kmh=255), "goes from 0 to 255"),
        (HIGHWAY, failing(PARKED, 3700, 3880, speed_kmh=30), "found 30 km/h 3700 s in"),
        (HIGHWAY, failing(PARKED, 900, 1200, speed_kmh=140), "found 140 km/h 900 s in"),
        (HIGHWAY, failing(PARKED, 2000, speed_kmh=0), "goes from 120 to 0"),
        (HIGHWAY, failing(PARKED, 3604, 3800, speed_kmh=110), "found 110 km/h 3624 s in"),
        (HIGHWAY, PARKED[:3000], "found 120 km/h; the log must start and end at rest"),
        (HIGHWAY, PARKED[100:], "must start and end at rest"),
        (HIGHWAY, PARKED[:50] + PARKED[60:], "has a gap 50 s"),
        (COLD, speeds(steady(46.5, 5400)), "its first cycle is not the WLTC"),
        (COLD, speeds(*[steady(100, 838), [0] * 935] * 3), "its first cycle is not the WLTC"),
        (COLD, speeds([kmh * 1.1 for kmh in CYCLE * 3]), "but one WLTC is 23.27 km in 1800 s"),
        (COLD, speeds(CYCLE, CYCLE[:1700], [0] * 9), "s in, too fast to be real"),
        (COLD, speeds(CYCLE, CYCLE, steady(60, 1500)), "at this point of the first cycle"),
        (COLD, speeds([0] * 99), "speed_kmh never changes"),
        (CABIN, each_second("cabin_temp_c", [0] * 1300), "cabin_temp_c never changes"),
        (CABIN, failing(warming(), 300, 301, cabin_temp_c=85), "row 302, column B"),
        (CABIN, warming(seconds=40), "which is too fast to be real"),
        (CABIN, warming()[:600] + warming()[700:], "no reading for 101 s"),
        (CABIN, warming()[:1480] + warming()[1520:], "no reading for 41 s"),
        (CABIN, warming()[:900], "the log ends before the cabin reaches 20"),
        (CABIN, warming()[900:], "the log must start with the cold test"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_no_car_or_cabin_can_do_is_refused(project, row, log, said):
    refused = with_log(project, log).refuse(row)
    assert said in refused
    assert "confirmed" not in refused


@pytest.mark.parametrize(
    ("row", "log", "text"),
    [
        (COLD, speeds([min(kmh, 100) for kmh in CYCLE * 3]), "cycle_km=22.43"),
        (COLD, failing(speeds(CYCLE * 3), 3600, speed_kmh=0), "idle_end_s=1805"),
        (CABIN, warming()[500:], "cabin_start_c=2"),
        (CABIN, failing(warming(), 1000, cabin_temp_c=11), "cabin_still_s=619"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusual_log_waits_for_its_confirmation(project, row, log, text):
    assert f"`{text}`" in with_log(project, log).refuse(row)
    assert f"`{text}`" in project.refuse(row | {"confirmed": f"{text}1"})
    assert "b.csv" not in project.score(row | {"confirmed": text})[1]


@pytest.mark.parametrize(("seconds", "score"), [(900, 70.8), (901, 68.8), (9999, 60.8)])
def test_warm_up_from_a_cabin_log(project, seconds, score):
    assert with_log(project, warming(seconds)).score(CABIN)[0]["scores"]["cold_range"] == score


@pytest.mark.parametrize(
    "log",
    [
        failing(warming(), 1430, 1431, cabin_temp_c=20.3),
        failing(warming(), 1400, 1415, cabin_temp_c=20),
        failing(warming(), 1600, cabin_temp_c=5),
        warming()[::30],
    ],
    ids=["one reading", "it falls back", "a door opens later", "a slow logger"],
)
def test_the_cabin_is_warm_only_when_it_stays_so(project, log):
    assert gives(with_log(project, log), CABIN, warmup_min="25.00")


def at(second):
    return datetime.fromisoformat("2026-01-09T23:50") + timedelta(seconds=second)


CLOCKS = {
    "时间": [
        lambda t: f"{at(t):%H:%M:%S}",
        lambda t: f"{at(t):%H:%M:%S}:000",
        lambda t: f"{at(t):%M:%S}.0",
        lambda t: f"{t // 60}:{t % 60:02}",
        lambda t: f"{at(t):%Y-%m-%dT%H:%M:%S}+08:00",
        lambda t: f"{at(t - 28800 * (t > 99)):%Y-%m-%dT%H:%M:%S}.000{'Z' if t > 99 else '+0800'}",
        lambda t: f"{at(t):%d/%m/%Y %I:%M:%S} {'PM' if t < 600 else 'AM'}",
        lambda t: f"{at(t + 3600):%I:%M:%S}",
        lambda t: f"2026年1月9日 {'上午' if t < 600 else '下午'}{at(t):%I:%M:%S}",
    ],
    "时间(毫秒)": [lambda t: t * 1000],
    "Time (msec)": [lambda t: 1767973800000 + t * 1000],
}


@pytest.mark.parametrize(("header", "clock"), [(h, clock) for h in CLOCKS for clock in CLOCKS[h]])
def test_a_clock_is_read_as_its_logger_wrote_it(project, header, clock):
    log = (
        {header: clock(row["time_s"]), "车内温度": row["cabin_temp_c"]} for row in warming()[::10]
    )
    assert gives(with_log(project, log), CABIN, warmup_min="25.00")


@pytest.mark.parametrize(
    ("clock", "cure"),
    [(lambda t: f"9:{t // 60:02}", "write 9:01:00"), (lambda t: 46031.375 + t / 86400, "h:mm:ss")],
)
def test_a_clock_that_is_misread_is_blamed_and_not_the_sensor(project, clock, cure):
    log = (
        {"时间": clock(row["time_s"]), "车内温度": row["cabin_temp_c"]} for row in warming()[::60]
    )
    said = with_log(project, log).refuse(CABIN)
    assert cure in said
    assert "sensor" not in said


def test_a_workbooks_clock_passes_midnight(project):
    book = openpyxl.Workbook()
    book.active.append(["时间", "车内温度"])
    for row in warming()[::10]:
        book.active.append([at(row["time_s"]), row["cabin_temp_c"]])
    book.save(project.content / "b.xlsx")
    assert gives(project, CABIN | {"cabin_log": "b.xlsx"}, warmup_min="25.00")


def test_hours_and_minutes_are_not_taken_for_minutes_and_seconds(project):
    log = (row | {"time_s": f"09:{row['time_s'] // 60:02}"} for row in warming()[::60])
    assert "too fast to be real" in with_log(project, log).refuse(CABIN)


DRAINING = {
    "distance_km": 23.2,
    "fuel_l_per_100km": 1,
    "battery_delta_wh": -5000,
    "cycle_energy_ws": 15.8e6,
}
SUSTAINING = DRAINING | {"fuel_l_per_100km": 6, "battery_delta_wh": -100}


@pytest.mark.parametrize(
    ("cycles", "said"),
    [
        ([DRAINING], "theirs are 1.139"),
        ([DRAINING | {"distance_km": 14.5}, SUSTAINING], "this cycle covers 14.5 km"),
        ([DRAINING, DRAINING | {"battery_delta_wh": 0}, SUSTAINING], "give at most 21%"),
    ],
)
def test_cold_cycles_are_whole_and_end_with_a_confirming_one(project, cycles, said):
    with_log(project, [{"cycle": n} | cycle for n, cycle in enumerate(cycles, 1)])
    row = BARE | {"powertrain": "phev", "cold_cycles": "b.csv"}
    assert "needs fuel_cs_l_per_100km" in project.refuse(row)
    assert said in project.refuse(row | {"fuel_cs_l_per_100km": 6})
