"""CALCP's tables: published results, vehicles with their inventories, and volumes."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.core.slugs import slug_from
from carbonpress.intake.columns import ReleasedRecord, column, public
from carbonpress.intake.numbers import Coarse, Count, Number, Whole
from carbonpress.intake.project import PinnedRecord
from carbonpress.intake.values import CHEMISTRIES, FUELS, POWERTRAINS, Choice, Text, flag, prose
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.inventory import AMOUNT, RECYCLED, InventoryLine, Kind
from carbonpress.standards.common.products.rows import MAKER
from carbonpress.standards.common.wording import column_name, keyed
from carbonpress.standards.protocol import Result

SIZE_CLASSES = ("A00", "A0", "A", "B", "C")
SIZE_CLASS = Choice({name: (f"{name}级",) for name in SIZE_CLASSES})


@dataclass(kw_only=True)
class PublishedResult(ReleasedRecord, Result):
    """A row that is its own result. Lists treat it as they do one of the publisher's cars."""

    number: int | None = column("序号", Whole(1, 1_000_000))
    maker: str = column("企业名称", Text(), required=True)
    model: str = column("车型", Text(), required=True)
    powertrain: str = column("燃料种类", POWERTRAINS, required=True)
    body: str | None = column("车型类别", Text(longest=30))
    size_class: str | None = column("车型级别", SIZE_CLASS)
    g_per_km: Decimal = column("单位行驶里程碳排放", Number("gCO2e/km", 10, 2000), required=True)

    sample = False

    @property
    def row(self) -> "PublishedResult":
        return self

    @property
    def name(self) -> str:
        return self.model

    @cached_property
    def id(self) -> str:
        return slug_from(self.model, self.maker, self.powertrain, "calcp")

    @property
    def address(self) -> str:
        return f"calcp/models/{self.id}/"


_LITRES = Number("L/100km", least=1, most=40)
_KWH = Number("kWh/100km", least=3, most=60)
_PLUG_IN = ("fuel_state_b_l_per_100km", "electricity_state_a_kwh_per_100km", "utility_factor_pct")
_BATTERY = ("battery_chemistry", "battery_kwh", "battery_mass_kg")
# The columns that each powertrain needs, and those that it may have besides.
_COLUMNS = {
    "gasoline": (("fuel_l_per_100km",), ()),
    "diesel": (("fuel_l_per_100km",), ()),
    "hev": (("fuel_l_per_100km",), ("fuel", *_BATTERY)),
    "phev": (_PLUG_IN, ("fuel", *_BATTERY)),
    "erev": (_PLUG_IN, ("fuel", *_BATTERY)),
    "bev": (("electricity_kwh_per_100km",), _BATTERY),
}
_OF_A_POWERTRAIN = dict.fromkeys(name for needs, more in _COLUMNS.values() for name in needs + more)
_SYNONYMS = {"maker": MAKER, "powertrain": "燃料种类"}


@dataclass(kw_only=True)
class VehicleRow(PinnedRecord):
    """A car of the publisher's own. Its page lists the `public` figures."""

    synonyms = _SYNONYMS

    id: str | None = column("编号", Text(longest=80))
    maker: str = column("企业名称", Text(), required=True)
    model: str = column("车型", Text(), required=True)
    trim: str | None = column("配置", Text(longest=60))
    powertrain: str = column("动力类型", POWERTRAINS, required=True)
    inventory: str = column("清单文件", prose, required=True)
    fuel: str | None = column("燃油种类", FUELS)
    fuel_l_per_100km: Decimal | None = public("百公里油耗", _LITRES)
    electricity_kwh_per_100km: Decimal | None = public("百公里电耗", _KWH)
    fuel_state_b_l_per_100km: Decimal | None = public("B状态油耗", _LITRES)
    electricity_state_a_kwh_per_100km: Decimal | None = public("A状态电耗", _KWH)
    utility_factor_pct: Decimal | None = public("纯电利用系数", Number("%", least=2, most=100))
    battery_chemistry: str | None = column("电池类型", CHEMISTRIES)
    battery_kwh: Decimal | None = public("电池容量", Number("kWh", most=300))
    battery_mass_kg: Decimal | None = column("电池质量", Number("kg", most=1500))
    curb_mass_kg: Decimal | None = public("整备质量", Number("kg", least=300, most=3500))
    tyre_count: int | None = column("轮胎数量", Whole(4, 6))
    body: str | None = column("车型类别", Text(longest=30))
    size_class: str | None = column("车型级别", SIZE_CLASS)
    length_mm: Decimal | None = column("车长", Number("mm", least=2000, most=7000))
    wheelbase_mm: Decimal | None = column("轴距", Number("mm", least=1200, most=5000))
    sample: bool = column("示例数据", flag, default=False)

    @property
    def identifier(self) -> str:
        return self.id or slug_from(self.model, self.maker, self.trim, self.powertrain, "calcp own")

    @property
    def name(self) -> str:
        return f"{self.model} {self.trim}" if self.trim else self.model

    @property
    def liquid_fuel(self) -> str:
        return "diesel" if "diesel" in (self.powertrain, self.fuel) else "gasoline"

    @property
    def has_traction_battery(self) -> bool:
        return self.powertrain not in ("gasoline", "diesel")

    def check(self, problems: Problems) -> None:
        """Check that it has what its powertrain's formulas take, and no figure that is unused."""
        needs, may_have = _COLUMNS[self.powertrain]
        car = phrase("a {powertrain} car", powertrain=keyed("powertrain", self.powertrain))
        for name in _OF_A_POWERTRAIN:
            value, place = getattr(self, name), self.origin.at(name)
            if name in needs and value is None:
                report_empty(self, name, car, problems)
            elif name not in (*needs, *may_have) and value and value != self.powertrain:
                template = N_("CALCP has no use for {name} in {car}; empty the cell")
                problems.error(place, template, name=column_name(VehicleRow, name), car=car)


KINDS = {
    "parts": Kind("部件", "materials", AMOUNT, RECYCLED),
    "lead_acid": Kind("铅酸蓄电池", "materials", AMOUNT, RECYCLED),
    "li_ion": Kind("动力蓄电池", "materials", AMOUNT, RECYCLED),
    "tyres": Kind("轮胎", "materials", AMOUNT, RECYCLED),
    "fluids": Kind("液体", "materials", AMOUNT, ("gwp",)),
    "energy": Kind("生产能源", "production", AMOUNT, ("process",)),
    "welding": Kind("焊接逸散", "production", ("quantity", "unit"), ("item", "process")),
}


@dataclass(kw_only=True)
class CalcpLine(InventoryLine):
    kind: str = Kind.column(KINDS)
    gwp: Decimal | None = column("全球增温潜值", Coarse(most=30_000))

    def check(self, problems: Problems) -> None:
        self.check_columns(KINDS[self.kind], {}, problems)
        self.check_factor_unit(problems)
        if self.kind == "welding" and self.factor is not None:
            self.report_unused("factor", KINDS["welding"], problems)


@dataclass(kw_only=True)
class VolumeRow(ReleasedRecord):
    synonyms = _SYNONYMS | {"volume": "年产量,生产量,output"}

    year: int = column("年份", Whole(1990, 2100), required=True)
    maker: str = column("企业名称", Text(), required=True)
    model: str = column("车型", Text(), required=True)
    powertrain: str | None = column("动力类型", POWERTRAINS)
    id: str | None = column("编号", Text(longest=80))
    volume: int = column("产量", Count("辆", most=100_000_000), required=True)
