"""The conditions that annexes B to D set for the tests. None is scored, and none is public."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Number
from carbonpress.intake.values import Text, prose
from carbonpress.standards.common.products.rows import ExportedRow

_AIR = Number("℃", least=-50, most=60)
_ANGLE = Number("°", least=-10, most=10)
_PRESSURE = Number("kPa", least=50, most=1000)
_SHARE = Number("%", most=100)
_HOURS = Number("h", most=200)


@dataclass(kw_only=True, slots=True)
class RowWithConditions(ExportedRow):
    run_in_km: Decimal | None = column("试验车辆磨合里程", Number("km"), last=True)
    test_tyres: str | None = column("试验轮胎型号", Text(), last=True)
    road_load: str | None = column("道路载荷设定", Text(), last=True)

    non_exhaust_temp_c: Decimal | None = column("非排气试验环境温度", _AIR, last=True)
    non_exhaust_soak_min: Decimal | None = column("非排气试验浸车时间", Number("min"), last=True)
    start_soc_pct: Decimal | None = column("非排气试验起始SOC", _SHARE, last=True)
    pedal_signal: str | None = column("踏板信号来源", Text(), last=True)
    pressure_front_kpa: Decimal | None = column("前轴轮胎气压", _PRESSURE, last=True)
    pressure_rear_kpa: Decimal | None = column("后轴轮胎气压", _PRESSURE, last=True)
    toe_front_left_deg: Decimal | None = column("左前轮前束角", _ANGLE, last=True)
    toe_front_right_deg: Decimal | None = column("右前轮前束角", _ANGLE, last=True)
    toe_rear_left_deg: Decimal | None = column("左后轮前束角", _ANGLE, last=True)
    toe_rear_right_deg: Decimal | None = column("右后轮前束角", _ANGLE, last=True)
    camber_front_left_deg: Decimal | None = column("左前轮外倾角", _ANGLE, last=True)
    camber_front_right_deg: Decimal | None = column("右前轮外倾角", _ANGLE, last=True)
    camber_rear_left_deg: Decimal | None = column("左后轮外倾角", _ANGLE, last=True)
    camber_rear_right_deg: Decimal | None = column("右后轮外倾角", _ANGLE, last=True)
    balance_weights: str | None = column("平衡块调配", Text(), last=True)

    cold_temp_c: Decimal | None = column("低温试验环境温度", _AIR, last=True)
    cold_soak_h: Decimal | None = column("低温试验浸车时间", _HOURS, last=True)
    ambient_temp_c: Decimal | None = column("常温试验环境温度", _AIR, last=True)
    ambient_soak_h: Decimal | None = column("常温试验浸车时间", _HOURS, last=True)
    highway_temp_c: Decimal | None = column("高速试验环境温度", _AIR, last=True)
    highway_soak_h: Decimal | None = column("高速试验浸车时间", _HOURS, last=True)
    air_conditioning: str | None = column("空调设置", Text(), last=True)
    charging: str | None = column("试验充电方式", Text(), last=True)

    test_notes: str | None = column("试验情况说明", prose, last=True)
