"""A row of content/tyres with its size marking, and a line of a tyre's inventory."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, plain
from carbonpress.intake.columns import column, public
from carbonpress.intake.factors import GRADE
from carbonpress.intake.numbers import Number, Share
from carbonpress.intake.values import FUELS, Choice, Text, prose
from carbonpress.standards.common.inventory import AMOUNT, JOURNEY, RECYCLED, InventoryLine, Kind
from carbonpress.standards.common.products.rows import REPORT_LANGUAGE, ExportedRow
from carbonpress.standards.tyre.edition import Scenario, TyreClass

_CLASSES = Choice(
    {
        "passenger": ("轿车轮胎", "乘用车轮胎"),
        "light_truck": ("轻型载重轮胎", "轻卡轮胎"),
        "heavy": ("重型载重轮胎", "卡客车轮胎"),
    }
)
_SCENARIOS = Choice(
    {
        "fuel": ("燃油车", "燃油", "常规混合动力", "hev"),
        "bev": ("纯电动", "纯电动车"),
        "phev": ("插电式混合动力", "插电式混合动力车", "增程式", "erev"),
    }
)
_BOUNDARIES = Choice({"full": ("全生命周期",), "gate": ("摇篮到大门", "cradle-to-gate")})
_DATA_TYPES = Choice({"primary": ("初级数据", "初级"), "secondary": ("次级数据", "次级")})
ROUTES = Choice({"incineration": ("焚烧",), "landfill": ("填埋",)})
BY_AIR = re.compile(r"航空|空运|飞机|货机|\b(air(freight|craft|plane)?|plane|flight)\b", re.I)
# What a material is, by a word in its name. The first match counts.
_MATERIALS = {
    "other": "再生|回收|胶粉|剂|油|recycled|reclaimed|recovered|oil|agent|chemical",
    "natural_rubber": "天然|natural",
    "steel": "钢|steel",
    "compound": "橡胶|炭黑|rubber|carbon black|silica",
    "cord": "帘|尼龙|聚酯|cord|nylon|polyester",
}
_KGCO2E, _MM, _PCT = Number("kgCO2e"), Number("mm"), Share()


@dataclass(kw_only=True, slots=True)
class TyreRow(ExportedRow):
    mass_column, also_printed = "mass_kg", ("biogenic_uptake_kg",)
    synonyms = ExportedRow.synonyms | {
        "model": "轮胎名称,产品名称",
        "model_code": "规格,轮胎规格,size",
    }

    model: str = public("轮胎产品名称", Text(), required=True)
    model_code: str | None = public("规格型号", Text(longest=60))
    tyre_class: TyreClass = public("轮胎类别", _CLASSES, required=True)
    boundary: str = column("系统边界", _BOUNDARIES, default="full")
    scenario: Scenario | None = column("使用场景", _SCENARIOS)
    fuel: str | None = column("燃油种类", FUELS)
    mass_kg: Decimal = public("轮胎质量", Number("kg"), required=True)
    rolling_resistance_n_per_kn: Decimal | None = public("滚动阻力系数", Number("N/kN"))
    load_capacity_t: Decimal | None = public("负荷能力", Number("t"))
    outer_diameter_mm: Decimal | None = public("外直径", _MM)
    rim_diameter_mm: Decimal | None = column("轮辋直径", _MM)
    tread_depth_mm: Decimal | None = public("花纹深度", _MM)
    wear_indicator_mm: Decimal | None = column("磨耗标志高度", _MM)
    tread_density_g_per_cm3: Decimal | None = column("胎面胶密度", Number("g/cm3"))
    contact_width_mm: Decimal | None = column("接地宽度", _MM)
    void_ratio: Decimal | None = column("花纹空隙率", Number(most=1))

    inventory: str | None = column("清单文件", prose)
    materials_kgco2e: Decimal | None = column("材料生产阶段", _KGCO2E)
    production_kgco2e: Decimal | None = column("轮胎生产阶段", _KGCO2E)
    distribution_kgco2e: Decimal | None = column("分销阶段", _KGCO2E)
    waste_kgco2e: Decimal | None = column("生命末期阶段", _KGCO2E)
    data_collection: str | None = column("数据收集方法", Text())
    secondary_data: str | None = column("次级数据来源", Text())

    life_km: Decimal | None = column("使用寿命", Number("km"))
    worn_rolling_resistance_n_per_kn: Decimal | None = column("磨损后滚动阻力系数", Number("N/kN"))
    inertia_kg_m2: Decimal | None = column("转动惯量", Number("kg·m2"))
    mass_loss_kg: Decimal | None = column("磨耗质量", Number("kg"))
    load_pct: Decimal | None = column("负荷系数", _PCT)
    acceleration_m_per_s2: Decimal | None = column("平均加速度", Number("m/s2"))
    traction_pct: Decimal | None = column("驱动工况占比", _PCT)
    efficiency_pct: Decimal | None = column("动力系统效率", _PCT)
    drivetrain_pct: Decimal | None = column("传动效率", _PCT)
    recovery_pct: Decimal | None = column("能量回收效率", _PCT)
    utility_factor: Decimal | None = column("纯电利用系数", Number(most=1))
    grid_kgco2e_per_kwh: Decimal | None = column("电力碳足迹因子", Number("kgCO2e/kWh"))
    measured_source: str | None = column("实测值来源", prose)

    # What clauses 6.1.3.4 and 8 ask of a report, and only the maker can say.
    commissioned_by: str | None = column("委托方", Text(), last=True)
    assessed_by: str | None = column("评价方", Text(), last=True)
    product_rules: str | None = column("产品种类规则", prose, last=True)
    intended_use: str | None = column("预期用途", prose, last=True)
    quality_certificates: str | None = column("产品质量证明", prose, last=True)
    geographic_scope: str | None = column("地理范围", prose, last=True)
    technology_scope: str | None = column("技术范围", prose, last=True)
    data_precision: str | None = column("数据精度", prose, last=True)
    exclusions: str | None = column("排除事项及理由", prose, last=True)
    report_language: str | None = column("报告语言", REPORT_LANGUAGE)


TRIP = ("energy", "quantity", "unit", "trip_tkm")
_GRADED = ("data_type", "years_past_validity", "source_grade")
_LEG = (*TRIP, "heat_value", *_GRADED)

KINDS = {
    "material": Kind("材料", "materials", (*AMOUNT, "factor"), ("use_pct", *RECYCLED, *_GRADED)),
    "inbound": Kind("材料运输", "materials", ("item", "mass_kg", *JOURNEY), _LEG),
    "energy": Kind("能源", "production", AMOUNT, ("process", "heat_value", *_GRADED)),
    "auxiliary": Kind("辅料与废物", "production", (*AMOUNT, "factor"), ("process", *_GRADED)),
    "emission": Kind("直接排放", "production", AMOUNT, ("process", *_GRADED)),
    "distribution": Kind("分销", "distribution", JOURNEY, ("item", "mass_kg", *_LEG)),
    "disposal": Kind("废弃处理", "waste", ("item", "factor"), ("share_pct", *_GRADED)),
    "waste_transport": Kind("废弃运输", "waste", JOURNEY, ("item", "mass_kg", *_LEG)),
    "cut_off": Kind("舍去项", "", (*AMOUNT, "factor")),
}


@dataclass(kw_only=True)
class TyreLine(InventoryLine):
    kind: str = Kind.column(KINDS)
    mass_kg: Decimal | None = public("货物质量", Number("kg"))
    energy: str | None = column("运输能源", Text())
    trip_tkm: Decimal | None = column("全程周转量", Number("t·km"))
    heat_value: Decimal | None = column("低位发热量", Number())
    share_pct: Decimal | None = column("处理比例", _PCT)
    data_type: str | None = column("数据类型", _DATA_TYPES)
    years_past_validity: Decimal | None = column("超出有效期年数", Number())
    source_grade: int | None = column("来源可靠性", GRADE, last=True)

    @property
    def material(self) -> str:
        found = (key for key, words in _MATERIALS.items() if re.search(words, self.item, re.I))
        return next(found, "other")

    @property
    def subject(self) -> str:
        return " ".join(filter(None, (super().subject, self.energy)))

    @property
    def counted_in(self) -> str:
        return self.unit if self.energy else super().counted_in


_MM_PER_INCH = Decimal("25.4")
_MOST_INCHES = 18
_WIDTHS = ((4, _MOST_INCHES), (105, 505))  # in inches, and in mm
_FIGURE = r"\d{1,3}(?:\.\d{1,2})?"
_MARKING = re.compile(
    rf"(?<![A-Z\d.])(?:P|LT|ST|T)?(?:(?P<outer>\d\d)\s*[X×*]\s*)?(?P<width>{_FIGURE})(?:\s*/\s*(?P<aspect>\d\d))?"
    r"\s*(?:/?\s*[ZVH]?RF?|[-/DB])\s*(?P<rim>[12]\d(?:\.5)?)(?!\d)"
    r"(?:.*?(?<![\d.])(?P<single>1?\d\d)(?:/(?P<dual>1?\d\d))?\s?[F-HJ-NP-WY](?![A-Z\d]))?"
)


class Marking(NamedTuple):
    size: str  # the same however it was typed
    rim_mm: Decimal
    width_mm: Decimal
    outer_mm: Decimal | None  # None where it gives no height
    loads_t: tuple[Decimal, ...]  # fitted singly, then in pairs


def marking_of(code: str | None) -> Marking | None:
    if not (found := _MARKING.search(unicodedata.normalize("NFKC", code or "").upper())):
        return None
    outer, width, aspect, rim, *indexes = (Decimal(digits or 0) for digits in found.groups())
    if not any(least <= width <= most for least, most in _WIDTHS):  # it is a maker's own code
        return None
    rim_mm, width_mm = rim * _MM_PER_INCH, width * (_MM_PER_INCH if width <= _MOST_INCHES else 1)
    outer_mm = rim_mm + 2 * width_mm * aspect / HUNDRED if aspect else outer * _MM_PER_INCH
    size = f"{outer}x{plain(width)}/{aspect}R{rim}".removeprefix("0x").replace("/0R", "R")
    loads_t = tuple(_load_t(index) for index in indexes if index)
    return Marking(size, rim_mm, width_mm, outer_mm or None, loads_t)


def _load_t(index: Decimal) -> Decimal:
    """Give a load index's load, to within 3%: it is 45 kg at 0, and tenfold every 80 steps."""
    return Decimal("0.045") * 10 ** (index / 80)
