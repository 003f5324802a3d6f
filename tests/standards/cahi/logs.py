"""Sound logs of every test, as rows."""

import random
from itertools import pairwise

from tests.support import write_table

LAUNCHES = [(5 + 40 * k, 1) for k in range(7)] + [(297 + 20 * k, 2) for k in range(7)]
# Not the WLTC, but with its four phases, its stops, its top speed and its 23.27 km.
_SECONDS_AND_KMH = """
    0:0 12:0 35:44 60:13 80:39 99:0 138:0 160:25 230:54 260:18 370:28 386:0 392:0 430:33 445:0
    512:0 540:24 567:0 600:0 615:48 700:21 870:74 950:56 986:0 1026:0 1045:53 1140:52 1245:97
    1380:58 1452:0 1478:0 1520:74 1576:123 1640:104 1724:131 1765:83 1795:0 1800:0
"""
_CORNERS = [tuple(map(int, corner.split(":"))) for corner in _SECONDS_AND_KMH.split()]
CYCLE = [
    speed + (next_speed - speed) * (t - start) / (end - start)
    for (start, speed), (end, next_speed) in pairwise(_CORNERS)
    for t in range(start, end)
]


def with_log(project, samples, name="b.csv"):
    write_table(project.content / name, list(samples))
    return project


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


def each_second(name, values):
    """None is a second in which the logger was off."""
    return [
        {"time_s": t, name: round(value, 2)} for t, value in enumerate(values) if value is not None
    ]


def speeds(*pieces):
    return each_second("speed_kmh", [kmh for piece in pieces for kmh in piece])


def coasting(kmh):
    return [*(kmh - t / 2 for t in range(int(2 * kmh))), *[0] * 5]


def steady(kmh, seconds):
    """From rest to rest. The two ramps together cover as much as 23 s at full speed."""
    ramp = [kmh * t / 24 for t in range(24)]
    return [0, *ramp, *[kmh] * (seconds - 23), *reversed(ramp), 0]


def warming(seconds=1500, lasts=1620):
    """From −7 ℃ to 20 ℃ in these seconds, and on to 21 ℃."""
    celsius = (min(21, (2700 * t // seconds) / 100 - 7) for t in range(lasts))
    return each_second("cabin_temp_c", celsius)


def failing(samples, since, until=10**6, **readings):
    return [s | readings if since <= s["time_s"] < until else s for s in samples]
