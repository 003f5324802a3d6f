"""A row of content/green-design, and the lines of the three tables that it names."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from carbonpress.intake.columns import ConfirmableRecord, column, public
from carbonpress.intake.numbers import Number
from carbonpress.intake.values import CHEMISTRIES, Choice, Text, is_given, month, prose
from carbonpress.standards.common.cars import BODIES
from carbonpress.standards.common.inventory import AMOUNT, RECYCLED, InventoryLine, Kind
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.common.products.rows import ProductRow

_YES_OR_NO = {
    "yes": ("是", "符合", "满足", "达标", "已提交", "y", "true"),
    "no": ("否", "不符合", "不满足", "未达标", "不达标", "n", "false"),
}
ANSWERS = Choice(_YES_OR_NO)
_PART_ANSWERS = Choice({**_YES_OR_NO, "absent": ("无此零部件", "不适用")})


@dataclass(kw_only=True, slots=True)
class CarRow(ProductRow):
    synonyms = ProductRow.synonyms | {"model": "车型,车型名称", "length_mm": "长度,长"}

    model: str = public("销售型号", Text(), required=True)
    certificate_no: str | None = column("证书编号", Text(longest=80))
    vehicle: str | None = column("星级评价编号", Text(longest=80))
    body: str = public("车型类别", BODIES, required=True)
    length_mm: Decimal = public("车长", Number("mm"), required=True)
    wheelbase_mm: Decimal = public("轴距", Number("mm"), required=True)
    curb_mass_kg: Decimal = public("整备质量", Number("kg"), required=True)
    battery_chemistry: str | None = public("电池类型", CHEMISTRIES)
    battery_kwh: Decimal | None = public("电池容量", Number("kWh"))
    battery_mass_kg: Decimal | None = column("电池质量", Number("kg"))
    range_km: Decimal | None = public("续航里程", Number("km"))
    top_speed_kmh: Decimal | None = column("最高车速", Number("km/h"))
    trademark: str | None = column("注册商标", Text())
    launched: date | None = column("上市时间", month)

    checks: str | None = column("符合性文件", prose)
    parts: str | None = column("零部件文件", prose)
    inventory: str | None = column("清单文件", prose)
    base_period: str | None = public("基期", Text(longest=40))
    process: str | None = column("生产工艺", prose)

    @property
    def same_car(self) -> str | None:
        return self.vehicle


Car = Submission[CarRow]


@dataclass(kw_only=True)
class CheckLine(ConfirmableRecord):
    """Its results are text, because what they must be depends on the item."""

    synonyms = {"item": "指标,二级指标", "result": "结果,实测值,value", "base": "基期,基期值"}  # noqa: RUF012

    item: str = column("评价项目", Text(), required=True)
    unit: str | None = column("单位", Text(longest=20))
    result: str | None = column("报告期结果", Text())
    base: str | None = column("基期结果", Text())
    evidence: str | None = column("证明材料", Text(longest=300), secret="evidence")
    note: str | None = column("备注", prose)


@dataclass(kw_only=True)
class PartLine(ConfirmableRecord):
    synonyms = {"part": "零部件名称,零部件通用名称", "material": "材料名称,部位/材料"}  # noqa: RUF012

    part: str = column("零部件", Text(), required=True)
    material: str | None = column("材料", Text())
    compliant: str | None = column("是否达标", _PART_ANSWERS)
    note: str | None = column("备注", prose)


_OF_A_MATERIAL = ("part", "use_pct", *RECYCLED)

KINDS = {
    "material": Kind("整车材料", "materials", AMOUNT, _OF_A_MATERIAL),
    "lead_battery": Kind("铅酸电池", "materials", AMOUNT, _OF_A_MATERIAL),
    "traction_battery": Kind("动力蓄电池", "materials", AMOUNT, _OF_A_MATERIAL),
    "fluid": Kind("液体", "materials", AMOUNT),
    "tyre": Kind("轮胎", "materials", AMOUNT, _OF_A_MATERIAL),
    "transport": Kind("材料运输", "materials", (*AMOUNT, "distance_km", "factor"), ("mode",)),
    "production": Kind("整车生产", "production", AMOUNT, ("process",)),
    "battery_production": Kind("电池生产", "production", AMOUNT),
    "emission": Kind("直接排放", "production", AMOUNT, ("process",)),
    "waste": Kind("污染物与废物", "production", AMOUNT, ("process",)),
    "leak": Kind("使用阶段逸散", "use", AMOUNT),
}
# The lists of tables A.3 to A.7, which together weigh what the car does.
MATERIAL_LISTS = ("material", "lead_battery", "traction_battery", "fluid", "tyre")
# The four unit processes of C.2.2, and the words by which a line's process names each.
SHOPS = {
    "stamping": ("冲压", "stamp", "pressshop"),
    "welding": ("焊", "weld", "bodyshop"),
    "painting": ("涂装", "喷涂", "漆", "paint"),
    "assembly": ("总装", "装配", "assembl"),
}


@dataclass(kw_only=True)
class CarLine(InventoryLine):
    may_await_sources = True

    kind: str = Kind.column(KINDS)
    part: str | None = column("部件", Text())

    @property
    def is_sourced(self) -> bool:
        """Whether it has its sources. A factor's is empty only if there is no such factor."""
        cited = filter(None, (self.factor_source, self.recycled_factor_source))
        return all(map(is_given, (self.data_source, *cited)))


TABLES = {"checks": CheckLine, "parts": PartLine, "inventory": CarLine}
SHEET_TITLES = {
    "row": "绿色设计评价",
    "checks": "符合性",
    "parts": "有害物质零部件",
    "inventory": "生命周期清单",
}
