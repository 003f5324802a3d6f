"""A row of content/vehicles: one tested vehicle, with the conditions of its tests."""

import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from carbonpress.core.editions import read_data
from carbonpress.core.slugs import slug_from
from carbonpress.intake.columns import column, editorial, public, reported
from carbonpress.intake.numbers import Distance, Number, Share, Whole
from carbonpress.intake.values import (
    ALL_CHEMISTRIES,
    FUELS,
    POWERTRAINS,
    Choice,
    ExpectedError,
    FlagOr,
    Text,
    names,
    prose,
    year_label,
)
from carbonpress.standards.cahi.terms import GROUP_OF, Group, Powertrain
from carbonpress.standards.common.products.rows import REPORT_LANGUAGE, ExportedRow

SYNONYMS: dict[str, dict[str, str]] = read_data(Path(__file__).with_name("synonyms.yaml"))
_MOST_STARS = 5
_DRAWN = re.compile("([★⭐]+)(☆*)")
_WORD = re.compile(r"(?:颗?星级?|★|⭐|-?stars?)$")
_DIGITS = str.maketrans("一二两三四五", "122345")


def count_stars(text: str) -> int:
    bare = re.sub(r"[\s\ufe0f]", "", text).lower()
    # Hollow stars are the ones not earned only where they fill the row. Alone, they may be earned.
    if (drawn := _DRAWN.fullmatch(bare)) and (not drawn[2] or len(bare) == _MOST_STARS):
        bare = str(len(drawn[1]))
    try:
        return Whole(1, _MOST_STARS)(_WORD.sub("", bare).translate(_DIGITS))
    except ExpectedError:
        raise ExpectedError("1 to 5 stars, like 4, 四星 or ★★★★") from None


class _Service(Choice):
    """The default is read as an empty cell, so that writing it out changes no row's hash."""

    def __call__(self, text: str) -> Any:
        return None if (key := super().__call__(text)) == "rating" else key


_AIR = Number("℃", least=-50, most=60)
_ANGLE = Number("°", least=-10, most=10)
_PRESSURE = Number("kPa", least=50, most=1000)
_SHARE = Number("%", most=100)
_HOURS = Number("h", most=200)
_SERVICE = _Service({"rating": ("星级评价",), "footprint": ("碳足迹核算", "碳足迹")})
_BOUNDARY = Choice({"partial": ("部分生命周期",), "full": ("全生命周期",)})
_PUBLIC_COPY = FlagOr({"summary": ("摘要", "仅摘要")})
_SCORE = Number(most=100)
_RANGE = Number("km", least=1, most=3000)
_FADE = Share(least=-100)
_KGCO2E = Number("kgCO2e")


@dataclass(kw_only=True, slots=True)
class VehicleRow(ExportedRow):
    mass_column = "curb_mass_kg"
    synonyms = ExportedRow.synonyms | SYNONYMS["vehicle"]

    # The conditions of its tests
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

    certificate_no: str | None = column("证书编号", Text(longest=80))
    service: Literal["footprint"] | None = column("委托类别", _SERVICE)
    trim: str | None = public("配置", Text(longest=60))
    aliases: tuple[str, ...] = public("别名", names, default=())
    covers: tuple[str, ...] = public("适用配置", names, default=(), last=True)
    model_year: str | None = public("年款", year_label)
    body: str | None = public("车型类别", Text(longest=30))
    size_class: str | None = public("车型级别", Text(longest=30))
    powertrain: Powertrain = public("动力类型", POWERTRAINS, required=True)
    fuel: str | None = reported("燃油种类", FUELS)
    curb_mass_kg: Decimal | None = public("整备质量", Number("kg"))
    gross_mass_kg: Decimal | None = reported("最大设计总质量", Number("kg"))
    report_public: bool | Literal["summary"] = public("报告公开", _PUBLIC_COPY, default=False)

    battery_chemistry: str | None = public("电池类型", ALL_CHEMISTRIES)
    battery_kwh: Decimal | None = public("电池容量", Number("kWh"))
    battery_mass_kg: Decimal | None = reported("电池质量", Number("kg"))
    electricity_kwh_per_100km: Decimal | None = public("百公里电耗", Number("kWh/100km"))
    fuel_l_per_100km: Decimal | None = public("百公里油耗", Number("L/100km"))
    co2_g_per_km: Decimal | None = reported("CO2排放", Number("g/km"))
    ch4_g_per_km: Decimal | None = reported("CH4排放", Number("g/km"))
    n2o_g_per_km: Decimal | None = reported("N2O排放", Number("g/km"))
    road_km: Decimal | None = reported("公路运输距离", Distance())
    rail_km: Decimal | None = reported("铁路运输距离", Distance())
    water_km: Decimal | None = reported("水路运输距离", Distance())
    air_km: Decimal | None = reported("航空运输距离", Distance())
    tyre_kgco2e: Decimal | None = reported("单条轮胎碳足迹", _KGCO2E)
    tyre: str | None = reported("轮胎编号", Text(longest=80))
    starter_battery_kgco2e: Decimal | None = reported("非动力蓄电池碳足迹", _KGCO2E)
    refrigerant: str | None = reported("制冷剂种类", Text())
    inventory: str | None = column("清单文件", prose)
    boundary: str | None = reported("系统边界", _BOUNDARY)

    range_declared_km: Decimal | None = public("公告续航", _RANGE)
    range_ambient_km: Decimal | None = public("常温续航", _RANGE)
    range_cold_km: Decimal | None = public("低温续航", _RANGE)
    range_highway_km: Decimal | None = public("高速续航", _RANGE)
    warmup_min: Decimal | None = public("升温时间", Number("min"))
    pedal_pct: Decimal | None = reported("平均加速踏板系数", Share())
    brake_temp_c: Decimal | None = reported("刹车盘平均温度", Number("℃", most=800))
    pedal_log: str | None = reported("踏板记录", prose)
    pedal_rest_pct: Decimal | None = reported("踏板静止读数", Number("%", most=100))
    pedal_full_pct: Decimal | None = reported("踏板全行程读数", Number("%", most=100))
    brake_log: str | None = reported("制动记录", prose)
    cold_cycles: str | None = reported("低温循环记录", prose)
    fuel_cs_l_per_100km: Decimal | None = reported("电量保持油耗", Number("L/100km", most=35))
    ambient_log: str | None = reported("常温续航记录", prose)
    cold_log: str | None = reported("低温续航记录", prose)
    highway_log: str | None = reported("高速续航记录", prose)
    cabin_log: str | None = reported("乘员舱温度记录", prose)
    test_mass_kg: Decimal | None = public("试验质量", Number("kg"))
    driving_mode: str | None = public("驾驶模式", Text())

    materials_kgco2e: Decimal | None = reported("原材料阶段", _KGCO2E)
    production_kgco2e: Decimal | None = reported("生产阶段", _KGCO2E)
    distribution_kgco2e: Decimal | None = reported("分销阶段", _KGCO2E)
    use_kgco2e: Decimal | None = reported("使用阶段", _KGCO2E)
    cfp_g_per_km: Decimal | None = reported("碳足迹", Number("gCO2e/km"))
    cold_fade_pct: Decimal | None = reported("低温续航衰减率", _FADE)
    highway_fade_pct: Decimal | None = reported("高速续航衰减率", _FADE)
    score_carbon: Decimal | None = reported("碳足迹得分", _SCORE)
    score_non_exhaust: Decimal | None = reported("非排气排放得分", _SCORE)
    score_tyre: Decimal | None = reported("轮胎排放得分", _SCORE)
    score_brake: Decimal | None = reported("制动排放得分", _SCORE)
    score_cold_range: Decimal | None = reported("低温续航得分", _SCORE)
    score_highway_range: Decimal | None = reported("高速续航得分", _SCORE)
    total_score: Decimal | None = reported("总分", _SCORE)
    stars: int | None = reported("星级", count_stars)

    report_language: str | None = column("报告语言", REPORT_LANGUAGE)
    dqr: Decimal | None = reported("数据质量评价", Number(least=1, most=5))
    additional_information: str | None = reported("附加环境信息", prose)

    brand: str | None = editorial("品牌", Text())
    brand_en: str | None = editorial("品牌英文名称", Text())
    model_en: str | None = editorial("车型英文名称", Text())
    trim_en: str | None = editorial("配置英文名称", Text())
    site_photo: str | None = editorial("展示图片", prose)
    site_photo_credit: str | None = editorial("图片来源", Text())
    verdict: str | None = editorial("评语", prose)
    verdict_en: str | None = editorial("英文评语", prose)
    replaces: str | None = editorial("前代编号", Text(longest=80))

    @property
    def identifier(self) -> str:
        qualifiers = (self.maker, self.trim, self.model_code, self.model_year, self.powertrain)
        return self.id or slug_from(self.model, *qualifiers)

    @property
    def name(self) -> str:
        return f"{self.model} {self.trim}" if self.trim else self.model

    @property
    def is_private(self) -> bool:
        return self.service == "footprint"

    @property
    def group(self) -> Group:
        return GROUP_OF[self.powertrain]

    @property
    def fuel_burnt(self) -> str:
        return "diesel" if "diesel" in (self.powertrain, self.fuel) else "gasoline"

    def has_part(self, part: str) -> bool:
        if part == "engine":
            return self.group != "bev"
        return part not in ("battery", "motor") or self.powertrain not in ("gasoline", "diesel")
