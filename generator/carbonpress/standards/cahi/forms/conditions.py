"""The conditions that annexes B to D set for the tests. None is scored, and none is public."""

from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Number
from carbonpress.intake.values import Text, prose
from carbonpress.standards.common.products.rows import ExportedRow

_condition = partial(column, last=True)
_AIR = Number("℃", least=-50, most=60)
_ANGLE = Number("°", least=-10, most=10)
_PRESSURE = Number("kPa", least=50, most=1000)
_HOURS = Number("h", most=200)


@dataclass(kw_only=True, slots=True)
class RowWithConditions(ExportedRow):
    run_in_km: Decimal | None = _condition("试验车辆磨合里程", Number("km"))
    test_tyres: str | None = _condition("试验轮胎型号", Text())
    road_load: str | None = _condition("道路载荷设定", Text())

    non_exhaust_temp_c: Decimal | None = _condition("非排气试验环境温度", _AIR)
    non_exhaust_soak_min: Decimal | None = _condition("非排气试验浸车时间", Number("min"))
    start_soc_pct: Decimal | None = _condition("非排气试验起始SOC", Number("%", most=100))
    pedal_signal: str | None = _condition("踏板信号来源", Text())
    pressure_front_kpa: Decimal | None = _condition("前轴轮胎气压", _PRESSURE)
    pressure_rear_kpa: Decimal | None = _condition("后轴轮胎气压", _PRESSURE)
    toe_front_left_deg: Decimal | None = _condition("左前轮前束角", _ANGLE)
    toe_front_right_deg: Decimal | None = _condition("右前轮前束角", _ANGLE)
    toe_rear_left_deg: Decimal | None = _condition("左后轮前束角", _ANGLE)
    toe_rear_right_deg: Decimal | None = _condition("右后轮前束角", _ANGLE)
    camber_front_left_deg: Decimal | None = _condition("左前轮外倾角", _ANGLE)
    camber_front_right_deg: Decimal | None = _condition("右前轮外倾角", _ANGLE)
    camber_rear_left_deg: Decimal | None = _condition("左后轮外倾角", _ANGLE)
    camber_rear_right_deg: Decimal | None = _condition("右后轮外倾角", _ANGLE)
    balance_weights: str | None = _condition("平衡块调配", Text())

    cold_temp_c: Decimal | None = _condition("低温试验环境温度", _AIR)
    cold_soak_h: Decimal | None = _condition("低温试验浸车时间", _HOURS)
    ambient_temp_c: Decimal | None = _condition("常温试验环境温度", _AIR)
    ambient_soak_h: Decimal | None = _condition("常温试验浸车时间", _HOURS)
    highway_temp_c: Decimal | None = _condition("高速试验环境温度", _AIR)
    highway_soak_h: Decimal | None = _condition("高速试验浸车时间", _HOURS)
    air_conditioning: str | None = _condition("空调设置", Text())
    charging: str | None = _condition("试验充电方式", Text())

    test_notes: str | None = _condition("试验情况说明", prose)
