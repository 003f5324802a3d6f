"""One sensor fault in a sound log: the result is the same, or the log is refused.

FAULTS=2000 tries more of them.
"""

import os
import random
from dataclasses import replace
from decimal import Decimal

import pytest

from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.standards.cahi.edition import EDITIONS
from carbonpress.standards.cahi.forms import Sample
from carbonpress.standards.cahi.logs.non_exhaust import brake_trace, pedal_trace, scored_mean
from carbonpress.standards.cahi.logs.ranges import driven_km, warmup_minutes
from carbonpress.standards.cahi.logs.signals import LogError
from tests.standards.cahi.logs import CYCLE, coasting, driven, speeds, steady, warming

EDITION = EDITIONS.load()
DYNO = list(driven())
CRUISE = [kmh and kmh + t % 3 / 2 - 0.5 for t, kmh in enumerate(steady(120, 1500))]
# Each test's log, its result, and the channels that it reads.
TESTS = {
    "pedal": (
        DYNO,
        lambda log, p: scored_mean(pedal_trace(log, (), EDITION, p)),
        "speed_kmh pedal_pct",
    ),
    "brake": (
        DYNO,
        lambda log, p: scored_mean(brake_trace(log, EDITION, p)),
        "speed_kmh disc_near_c disc_far_c",
    ),
    "highway": (
        speeds(CRUISE, [0] * 100, CRUISE, [0] * 300),
        lambda log, p: driven_km(log, EDITION, p, highway=True),
        "speed_kmh",
    ),
    "cycles": (
        speeds(CYCLE, [0] * 200, CYCLE, CYCLE[:900], coasting(CYCLE[900])),
        lambda log, p: driven_km(log, EDITION, p, highway=False),
        "speed_kmh",
    ),
    "cabin": (warming(1020), lambda log, p: warmup_minutes(log, EDITION, p), "cabin_temp_c"),
}
# What each kind of sensor writes when it fails: the ends of its range, or nothing.
RAILS = {"speed_kmh": (0, 255), "pedal_pct": (0, 100), "cabin_temp_c": (-40, 0, 85)}
# A sensor that freezes while little changes stays within its accuracy, so no check can see that.
FROZEN_WITHIN = {"pedal": 0, "brake": Decimal("0.5"), "highway": 1, "cycles": 1, "cabin": 1}


def with_fault(log, name, chance):
    first, lasts = chance.randrange(1, len(log)), chance.choice((1, 1, 3, 20, 180, len(log)))
    fault = chance.choice(("rail", "rail", "blank", "frozen", "lost", "clock"))
    # A log that just ends at a stop is that of a shorter test, so a lasting fault starts at speed.
    if lasts == len(log) and name == "speed_kmh" and (fault == "lost" or len(log) - first < 800):
        first = chance.choice([n for n, sample in enumerate(log[:-400]) if sample.speed_kmh > 45])
    end = first + lasts
    struck = log[first:end]
    if fault == "lost":
        struck = []
    elif fault == "clock":
        struck = [replace(sample, time_s=Decimal(0)) for sample in struck]
    else:
        rail = Decimal(chance.choice(RAILS.get(name, (0, 300))))
        value = {"rail": rail, "blank": None, "frozen": getattr(log[first - 1], name)}[fault]
        struck = [replace(sample, **{name: value}) for sample in struck]
    return [*log[:first], *struck, *log[end:]], f"{name} {fault} from {first} to {end}"


def result_of(work, log):
    problems = Problems()
    try:
        value = work(log, problems)
    except LogError:
        return None
    return None if problems.count("error") else value


@pytest.mark.parametrize("test", TESTS)
def test_a_fault_changes_nothing_or_is_refused(test):
    rows, work, channels = TESTS[test]
    origin = Origin(Place("log.csv"))
    log = [
        Sample(origin=origin, **{n: Decimal(str(value)) for n, value in row.items()})
        for row in rows
    ]
    sound, changed = result_of(work, log), {}
    assert sound
    for seed in range(int(os.environ.get("FAULTS", 30))):
        chance = random.Random(f"{test} {seed}")
        faulty, fault = with_fault(log, chance.choice(channels.split()), chance)
        result, allowed = result_of(work, faulty), FROZEN_WITHIN[test] if "frozen" in fault else 0
        if result is not None and abs(result - sound) > allowed:
            changed[fault] = result
    assert changed == {}, sound
