"""The tables of a tested vehicle: its row, its maker's inventory and its test logs."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar, Literal, NamedTuple

from carbonpress.core.decimals import ZERO
from carbonpress.core.editions import read_data
from carbonpress.core.ledger import Words
from carbonpress.core.problems import N_, Phrase, Place, Problems, phrase
from carbonpress.core.slugs import slug_from
from carbonpress.core.workings import kept
from carbonpress.intake import values
from carbonpress.intake.columns import Record, column, editorial, public, reported
from carbonpress.intake.factors import GRADES, PublishersFactor, PublishersFactors
from carbonpress.intake.files import LOG
from carbonpress.intake.numbers import Clock, Distance, Number, Share, Whole
from carbonpress.intake.units import converted, for_each, in_like_unit, unit_sides
from carbonpress.intake.values import Choice, ExpectedError, Text, freight_mode, prose
from carbonpress.standards.cahi import terms
from carbonpress.standards.cahi.terms import END_OF_LIFE, MAINTENANCE_ITEMS, USUAL_PIECE_UNIT
from carbonpress.standards.common.inventory import AMOUNT, JOURNEY, RECYCLED, InventoryLine, Kind
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.common.products.rows import REPORT_LANGUAGE, ExportedRow
from carbonpress.standards.common.tracing import typed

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
_PUBLIC_COPY = values.FlagOr({"summary": ("摘要", "仅摘要")})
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
    aliases: tuple[str, ...] = public("别名", values.names, default=())
    covers: tuple[str, ...] = public("适用配置", values.names, default=(), last=True)
    model_year: str | None = public("年款", values.year_label)
    body: str | None = public("车型类别", Text(longest=30))
    size_class: str | None = public("车型级别", Text(longest=30))
    powertrain: terms.Powertrain = public("动力类型", values.POWERTRAINS, required=True)
    fuel: str | None = reported("燃油种类", values.FUELS)
    curb_mass_kg: Decimal | None = public("整备质量", Number("kg"))
    gross_mass_kg: Decimal | None = reported("最大设计总质量", Number("kg"))
    report_public: bool | Literal["summary"] = public("报告公开", _PUBLIC_COPY, default=False)

    battery_chemistry: str | None = public("电池类型", values.ALL_CHEMISTRIES)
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

    # Every step asks for these, so they are worked out once.
    identifier: str = field(init=False)
    group: terms.Group = field(init=False)

    def __post_init__(self) -> None:
        qualifiers = (self.maker, self.trim, self.model_code, self.model_year, self.powertrain)
        self.identifier = self.id or slug_from(self.model, *qualifiers)
        self.group = terms.GROUP_OF[self.powertrain]

    @property
    def name(self) -> str:
        return f"{self.model} {self.trim}" if self.trim else self.model

    @property
    def is_private(self) -> bool:
        return self.service == "footprint"

    @property
    def gives_carbon(self) -> bool:
        """Whether it gives a figure that stands in for the footprint's stages."""
        return (self.cfp_g_per_km, self.score_carbon, self.total_score) != (None, None, None)

    @property
    def fuel_burnt(self) -> str:
        return "diesel" if "diesel" in (self.powertrain, self.fuel) else "gasoline"

    def has_part(self, part: str) -> bool:
        if part == "engine":
            return self.group != "bev"
        return part not in ("battery", "motor") or self.powertrain not in ("gasoline", "diesel")


KINDS = {
    "material": Kind("原材料", "materials", ("part", *AMOUNT), ("use_pct", "pcf_file", *RECYCLED)),
    "verified_part": Kind(
        "核证零部件", "materials", ("part", *AMOUNT, "factor", "mass_kg"), ("pcf_file",)
    ),
    "processing": Kind("零部件加工", "materials", ("part", *AMOUNT)),
    "inbound": Kind("入厂运输", "materials", (*AMOUNT, *JOURNEY), ("part",)),
    "production": Kind("整车生产", "production", AMOUNT, ("process",)),
    "plant_freight": Kind("生产运输", "production", (*AMOUNT, *JOURNEY), ("process",)),
    "distribution": Kind("分销", "distribution", JOURNEY),
    "maintenance": Kind("维保", "use", ("item",), ("changes", "quantity", "unit")),
    "cut_off": Kind("舍去项", "", AMOUNT),
    "scrapping": Kind("收集报废", END_OF_LIFE, AMOUNT, ("process",)),
    "recycling": Kind("资源化", END_OF_LIFE, AMOUNT, ("process",)),
}

_MAINTENANCE_ITEM = Choice(MAINTENANCE_ITEMS)
_FLUIDS = {name for key in ("refrigerant", "lubricant") for name in (key, *MAINTENANCE_ITEMS[key])}


@dataclass(kw_only=True)
class VehicleLine(InventoryLine):
    is_from_form: ClassVar[bool] = False

    kind: str = Kind.column(KINDS)
    factor: Decimal | None = column("碳足迹因子", Number(least=None))  # recycling may earn a credit
    part: str | None = column("部件", Choice(terms.PARTS))
    mass_kg: Decimal | None = column("零部件质量", Number("kg"))
    changes: Decimal | None = column("更换次数", Number())
    pcf_file: str | None = column("供应商碳足迹文件", prose)
    primary_pct: Decimal | None = None  # of its factor, as its supplier's file states

    @property
    def upkeep(self) -> str | None:
        """Which of formula A.18's items a maintenance line is for."""
        return _MAINTENANCE_ITEM.get(self.item) if self.kind == "maintenance" else None

    def mode_among(self, modes: Choice) -> str | None:
        name = (self.mode or "").removesuffix("运输")
        return modes.get(name) or modes.get(freight_mode(name) or "")

    def found_in(self, factors: PublishersFactors) -> tuple[PublishersFactor, ...]:
        if self.kind == "verified_part":
            return ()
        if item := self.upkeep:  # 制冷剂 names no gas, so it has no GWP
            names = (item, *MAINTENANCE_ITEMS[item]) if item in USUAL_PIECE_UNIT else ()
            return tuple(row for name in names for row in factors.named(name))
        return factors.named(self.mode or self.item, recycling=self.kind == "recycling")

    def check_shape(self, problems: Problems) -> None:
        needs: dict[str, Phrase] = {}
        if any(getattr(self, name) for name in GRADES):
            needs |= dict.fromkeys(GRADES, phrase("a graded factor"))
        if self.kind == "maintenance" and (self.changes, self.quantity) != (None, None):
            needs["data_source"] = phrase("a departure from table AB.6 (cite the service manual)")
        self.check_columns(KINDS[self.kind], needs, problems)
        if self.factor is not None and self.factor < 0 and self.kind != "recycling":
            template = N_("found {found}; only a recycling line may have a negative factor")
            problems.error(self.origin.at("factor"), template, found=self.factor)
        if self.kind == "verified_part" and self.part == "other":
            template = N_("only an engine, transmission, motor, battery or tyres can be verified")
            problems.error(self.origin.at("part"), template)

    def report_overruled(self, name: str, source: Phrase | str | None, problems: Problems) -> None:
        template = N_("this line takes its factor from {source}; empty this cell")
        problems.error(self.origin.at(name), template, source=source)

    def report_other_unit(self, stated: str, problems: Problems) -> None:
        template = N_(
            'found "{found}", but the factor at {other} is for each {unit}; change either unit'
        )
        other, unit = self.origin.at("factor"), unit_sides(stated)[1]
        problems.error(self.origin.at("unit"), template, found=self.unit, other=other, unit=unit)

    def in_usual_units(self, problems: Problems) -> "VehicleLine":
        """Convert it, unless its own factor states no unit and so is for the line's unit."""
        entry = self
        if self.factor is not None and self.factor_unit:
            entry = self._in_factors_unit(self.factor_unit, problems)
        else:
            self.check_factor_unit(problems)
        per_unit = entry.factor is not None and entry.mode is None
        for unit in ("kg", "kWh", "L") if entry.quantity is not None else ():
            quantity = converted(typed(entry, "quantity"), entry.unit, unit)
            if quantity is not None and (not per_unit or quantity == entry.quantity):
                return replace(entry, quantity=kept(quantity), unit=unit, factor_unit=None)
        return replace(entry, factor_unit=None)

    def _in_factors_unit(self, stated: str, problems: Problems) -> "VehicleLine":
        entry, per = self, unit_sides(stated)[1]
        unit = "kg" if converted(Decimal(1), per, "kg") else per  # masses are summed, so stay in kg
        if self.mode or self.kind == "maintenance":
            unit = "t·km" if self.mode else "kg" if self.item in _FLUIDS else "件"
            kg = converted(typed(self, "quantity"), self.unit, "kg")
            if unit == "kg" and kg is not None and self.quantity is not None:
                entry = replace(self, quantity=kept(kg), unit=unit)
        elif (quantity := in_like_unit(typed(self, "quantity"), self.unit, unit)) is not None:
            entry = replace(self, quantity=kept(quantity), unit=unit)
        else:
            self.report_other_unit(stated, problems)
            return self
        factor, place = typed(self, "factor"), self.origin.at("factor_unit")
        return replace(entry, factor=factor_per(factor, stated, unit, place, problems))


def factor_per(
    factor: Decimal, stated: str, unit: str, place: Place, problems: Problems
) -> Decimal:
    """Convert to kgCO₂e for each `unit`. After an error, the figure is never published."""
    if (value := for_each(factor, stated, unit)) is None:
        template = N_('found "{found}"; expected a unit such as kgCO2e/{unit}')
        problems.error(place, template, found=stated, unit=unit)
    return kept(factor if value is None else value)


@dataclass(frozen=True)
class VehicleSubmission(Submission[VehicleRow]):
    """Everything that the method is told about one vehicle."""

    records: Sequence[VehicleLine] = ()
    traces: tuple[Any, ...] = ()  # of its logs, for its page
    tyre_source: Words | str | None = None  # set where the row names a tyre

    def entries(self, *kinds: str) -> list[VehicleLine]:
        return [line for line in self.records if line.kind in kinds] if self.records else []

    def parts(self, kind: str) -> set[str | None]:
        """Give the parts that have a line of this kind."""
        return {line.part for line in self.entries(kind)}

    @cached_property
    def listed_masses(self) -> dict[str | None, Decimal]:
        """Each part's mass in the inventory. A verified part's own mass stands."""
        materials: dict[str | None, Decimal] = defaultdict(Decimal)
        verified: dict[str | None, Decimal] = defaultdict(Decimal)
        for entry in self.records:
            if entry.kind == "material":
                materials[entry.part] += entry.quantity or ZERO
            elif entry.kind == "verified_part":
                verified[entry.part] += entry.mass_kg or ZERO
        return {**materials, **verified}

    @property
    def takes_pack_factor(self) -> bool:
        """Whether the vehicle has a traction battery that its inventory does not list."""
        has_battery = self.row.group != "fuel" or self.row.battery_kwh or self.row.battery_mass_kg
        return bool(has_battery) and "battery" not in self.listed_masses

    def itemises(self, stage: str) -> bool:
        return bool(self.records) and any(KINDS[line.kind].stage == stage for line in self.records)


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
