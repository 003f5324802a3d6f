"""A maker's inventory: each kind of line with its columns and units, and the whole submission."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, ClassVar

from carbonpress.core.ledger import Text
from carbonpress.core.problems import N_, Phrase, Place, Problems, phrase
from carbonpress.core.workings import kept
from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Number, converted, for_each, in_like_unit, unit_sides
from carbonpress.intake.own_tables import GRADES, PublishersFactor, PublishersFactors
from carbonpress.intake.values import Choice, freight_mode, prose
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.terms import END_OF_LIFE, MAINTENANCE_ITEMS, PARTS
from carbonpress.standards.common.inventory import AMOUNT, JOURNEY, RECYCLED, InventoryLine, Kind
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.common.tracing import typed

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
NATURAL_GAS = Choice({"natural gas": ("天然气",)})
PIECE_UNITS = ("条", "个", "件", "只", "piece", "pieces")
USUAL_PIECE_UNIT = {"tyre": "条", "starter_battery": "个"}
_FLUIDS = {name for key in ("refrigerant", "lubricant") for name in (key, *MAINTENANCE_ITEMS[key])}


@dataclass(kw_only=True)
class VehicleLine(InventoryLine):
    is_from_form: ClassVar[bool] = False

    kind: str = Kind.column(KINDS)
    factor: Decimal | None = column("碳足迹因子", Number(least=None))  # recycling may earn a credit
    part: str | None = column("部件", Choice(PARTS))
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
            template = N_(
                "only the engine, transmission, motor, battery or tyres can be a verified part"
            )
            problems.error(self.origin.at("part"), template)

    def report_other_unit(self, stated: str, problems: Problems) -> None:
        problems.error(
            self.origin.at("unit"),
            'found "{found}", but the factor at {other} is for each {unit}; change either unit',
            found=self.unit,
            other=self.origin.at("factor"),
            unit=unit_sides(stated)[1],
        )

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
    tyre_source: Text | None = None  # set where tyre_kgco2e is that of a tyre that the row names

    def entries(self, *kinds: str) -> list[VehicleLine]:
        return [line for line in self.records if line.kind in kinds] if self.records else []

    def parts(self, kind: str) -> set[str | None]:
        """Give the parts that have a line of this kind."""
        return {line.part for line in self.entries(kind)}

    def itemises(self, stage: str) -> bool:
        return bool(self.records) and any(KINDS[line.kind].stage == stage for line in self.records)
