"""Raw test logs: the columns that name them, their rows, and what a page shows of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from carbonpress.intake.columns import Record, column
from carbonpress.intake.files import LOG
from carbonpress.intake.numbers import Clock, Number, Whole
from carbonpress.standards.cahi.forms.results import SYNONYMS

# Each column that names a log, with the figure that the log gives.
LOG_COLUMNS = {
    "pedal_log": "pedal_pct",
    "brake_log": "brake_temp_c",
    "cold_cycles": "range_cold_km",
    "ambient_log": "range_ambient_km",
    "cold_log": "range_cold_km",
    "highway_log": "range_highway_km",
    "cabin_log": "warmup_min",
}
_TEMPERATURE = Number("℃", least=-60, most=900)


@dataclass(kw_only=True)
class Sample(Record):
    synonyms = SYNONYMS["sample"]
    file_limits = LOG

    time_s: Decimal = column("时间", Clock("s", least=None), required=True)
    speed_kmh: Decimal | None = column("车速", Number("km/h", least=-2, most=300))
    pedal_pct: Decimal | None = column("踏板位置", Number("%", least=-5, most=105))
    disc_near_c: Decimal | None = column("刹车盘近端温度", _TEMPERATURE)
    disc_far_c: Decimal | None = column("刹车盘远端温度", _TEMPERATURE)
    cabin_temp_c: Decimal | None = column("乘员舱温度", _TEMPERATURE)


@dataclass(kw_only=True)
class Cycle(Record):
    synonyms = SYNONYMS["cycle"]

    cycle: int = column("循环序号", Whole(1, 1000), required=True)
    distance_km: Decimal = column("行驶里程", Number("km", least=1, most=30), required=True)
    fuel_l_per_100km: Decimal = column("燃料消耗量", Number("L/100km", most=35), required=True)
    battery_delta_wh: Decimal = column("电能变化量", Number("Wh", least=None), required=True)
    cycle_energy_ws: Decimal = column("循环能量需求", Number("Ws", least=1_000_000), required=True)


class Window(NamedTuple):
    first: int
    last: int
    mean: Decimal
    scored: bool = True


class Trace(NamedTuple):
    """One value a second, and the windows that the indicator is the mean of."""

    indicator: str
    speed_kmh: Sequence[float]
    signal: Sequence[float]
    windows: Sequence[Window]
