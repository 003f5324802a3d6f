"""What a car, a cabin and their sensors can do. That is the same under every edition."""

from decimal import Decimal
from typing import NamedTuple


class Rate(NamedTuple):
    """A reading may differ from an earlier one by `at_once`, and by `per_s` more each second."""

    at_once: float
    per_s: float


SPEED_KMH = Rate(15, 25)
DISC_C = Rate(10, 10)
RESTING_DISC_C = Rate(4, 2)
CABIN_C = Rate(2, 0.15)

LAUNCH_DIP_KMH = 3  # as in a change of gear
STRAY_PEDAL_PCT = 8  # from like launches
FLAT_LAUNCHES = 3  # in fewer, a sound disc sensor that reads whole degrees may not change

WLTC_KM = Decimal("23.27")
WLTC_S = 1800
USUAL_CYCLE_PCT = 2
POSSIBLE_CYCLE_PCT = 5  # a car that cannot pass 100 km/h drives about 4% less
LEAST_TOP_KMH = 90  # the WLTC reaches 131 km/h
LEAST_MOVING_S = 1350  # and moves for about 1,560 s
LAG_S = 4  # how early or late a driver may be
STRAY_KMH = 8  # from the first cycle, or from highway speed
COASTING_S = 360  # from highway speed to a stop
SPEED_STILL_S = 20  # how long a changing speed may read exactly the same
SHUNTING_KM = Decimal("0.1")
IDLE_END_S = 720  # longer than any break that annex D allows

USUAL_SOAK_C = (-12, -2)  # the test's −7 ± 3 ℃, and a sensor's error
BORNE_OUT_S = 10  # most readings in this time after the first warm one are warm too
STAYS_WARM_S = 60
FALL_BACK_C = 1  # and none in that time is further below warm
CABIN_GAP_S = 60
CABIN_STILL_S = 300

MOST_WORK_WH_PER_L = 4000  # from the best engine
LEAST_SUPPLIED_PCT = 50  # of a cycle's energy demand; braking wins some back
