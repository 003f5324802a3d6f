"""The fleet's tables: its scenarios, and the parameters that they set."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Number, Whole
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.values import Choice, Text

POWERTRAINS = ("gasoline", "diesel", "hev", "phev", "bev", "fcev")
# The report's eight in its order (5.2.1), then synthetic petrol (5.4.4).
LEVERS = (
    "grid",
    "electrification",
    "alternative_fuels",
    "materials",
    "production",
    "battery",
    "efficiency",
    "travel",
    "efuel",
)


@dataclass(frozen=True)
class Parameter:
    chinese: str
    unit: str
    least: float
    most: float
    lever: str | None = None
    powertrains: tuple[str, ...] = ()  # those that it has a value for; none if it has just one
    at_rest: float | None = None  # in the base year, unless a row says; without it, a row must
    yearly: bool = True


_KG = "kgCO₂e"
PARAMETERS = {
    "sales": Parameter("新车销量", "", 1, 1e9),
    "stock": Parameter("保有量", "", 1, 1e10),
    "survival_scale": Parameter("生存曲线尺度", "", 1, 100, yearly=False),
    "survival_shape": Parameter("生存曲线形状", "", 0.1, 20, yearly=False),
    "materials_kgco2e": Parameter("材料排放", _KG, 100, 1e5, None, POWERTRAINS, yearly=False),
    "battery_kgco2e": Parameter("电池排放", _KG, 0, 1e5, None, POWERTRAINS[2:], yearly=False),
    "production_kgco2e": Parameter("生产排放", _KG, 0, 1e5, None, POWERTRAINS, yearly=False),
    "maintenance_kgco2e": Parameter("维保排放", _KG, 0, 1e5, None, POWERTRAINS, yearly=False),
    "electric_making_pct": Parameter("制造排放中电力占比", "%", 0, 100, at_rest=0, yearly=False),
    "non_fossil_pct": Parameter("非化石发电占比", "%", 0, 100, "grid"),
    "fossil_power": Parameter("化石发电因子", f"{_KG}/kWh", 0.001, 2, "grid"),
    "non_fossil_power": Parameter("非化石发电因子", f"{_KG}/kWh", 0.001, 2, "grid"),
    "sales_pct": Parameter("销量占比", "%", 0, 100, "electrification", POWERTRAINS),
    "hydrogen_supply": Parameter("制氢因子", f"{_KG}/kg", 0, 100, "alternative_fuels"),
    "materials_index": Parameter("材料排放指数", "%", 0, 300, "materials", POWERTRAINS, 100),
    "maintenance_index": Parameter("维保排放指数", "%", 0, 300, "materials", POWERTRAINS, 100),
    "production_index": Parameter("生产排放指数", "%", 0, 300, "production", POWERTRAINS, 100),
    "battery_index": Parameter("电池排放指数", "%", 0, 300, "battery", POWERTRAINS[2:], 100),
    "fuel_use": Parameter("油耗", "L/100km", 0, 40, "efficiency", POWERTRAINS[:4]),
    "electricity_use": Parameter("电耗", "kWh/100km", 0, 60, "efficiency", ("phev", "bev")),
    "hydrogen_use": Parameter("氢耗", "kg/100km", 0, 5, "efficiency", ("fcev",)),
    "distance": Parameter("年行驶里程", "km", 100, 200_000, "travel", POWERTRAINS),
    "efuel_pct": Parameter("合成汽油掺混比例", "%", 0, 100, "efuel", at_rest=0),
    "efuel_factor": Parameter("合成汽油因子", f"{_KG}/L", 0, 10, "efuel"),
}


_PARAMETER = Choice({key: (each.chinese,) for key, each in PARAMETERS.items()})
_BASIS = Choice(
    {"report": ("报告",), "derived": ("推算",), "own": ("自有数据",), "assumption": ("假设",)}
)
_FIGURE = Number()


@dataclass(kw_only=True)
class ScenarioRow(ReleasedRecord):
    id: str = column("编号", Text(longest=40), required=True)
    name: str = column("情景名称", Text(longest=40), required=True)
    name_en: str | None = column("情景英文名称", Text(longest=60))
    based_on: str | None = column("基础情景", Text(longest=40))

    def named(self, language: str) -> str:
        return (language == "en" and self.name_en) or self.name


@dataclass(kw_only=True)
class InputRow(ReleasedRecord):
    scenario: str | None = column("情景", Text(longest=40))
    parameter: str = column("参数", _PARAMETER, required=True)
    year: int | None = column("年份", Whole(1950, 2100))
    value: Decimal | None = column("数值", _FIGURE)
    gasoline: Decimal | None = column("汽油", _FIGURE)
    diesel: Decimal | None = column("柴油", _FIGURE)
    hev: Decimal | None = column("常规混合动力", _FIGURE)
    phev: Decimal | None = column("插电式混合动力", _FIGURE)
    bev: Decimal | None = column("纯电动", _FIGURE)
    fcev: Decimal | None = column("氢燃料电池", _FIGURE)
    basis: str = column("依据", _BASIS, default="assumption")
    source: str | None = column("来源", Text(longest=300))
    source_en: str | None = column("英文来源", Text(longest=300))

    @property
    def figures(self) -> dict[str, Decimal]:
        """The cells that are filled in, by column."""
        cells = {name: getattr(self, name) for name in ("value", *POWERTRAINS)}
        return {name: figure for name, figure in cells.items() if figure is not None}

    def cited(self, language: str) -> str | None:
        return (language == "en" and self.source_en) or self.source
