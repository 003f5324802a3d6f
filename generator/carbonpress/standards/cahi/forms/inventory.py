"""A line of a maker's inventory, and which columns each kind of line takes."""

from dataclasses import dataclass, replace
from decimal import Decimal

from carbonpress.core.decimals import ZERO
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import Record, column, schema_of
from carbonpress.intake.numbers import Number, Whole
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice, Text, prose
from carbonpress.standards.cahi.forms import synonyms
from carbonpress.standards.cahi.terms import END_OF_LIFE, PARTS


@dataclass(frozen=True)
class Kind:
    chinese: str
    stage: str
    needs: tuple[str, ...]
    may_have: tuple[str, ...] = ()


_AMOUNT = ("item", "quantity", "unit")
_JOURNEY = ("mode", "distance_km")
_RECYCLED = ("recycled_pct", "recycled_factor", "recycled_factor_source")
GRADES = ("time_grade", "technology_grade", "geography_grade")
_ALWAYS_ALLOWED = ("kind", "data_source", "factor", "factor_source", "supplier", "note", *GRADES)

KINDS = {
    "material": Kind("原材料", "materials", ("part", *_AMOUNT), ("use_pct", *_RECYCLED)),
    "verified_part": Kind("核证零部件", "materials", ("part", *_AMOUNT, "factor", "mass_kg")),
    "processing": Kind("零部件加工", "materials", ("part", *_AMOUNT)),
    "inbound": Kind("入厂运输", "materials", (*_AMOUNT, *_JOURNEY), ("part",)),
    "production": Kind("整车生产", "production", _AMOUNT, ("process",)),
    "plant_freight": Kind("生产运输", "production", (*_AMOUNT, *_JOURNEY), ("process",)),
    "distribution": Kind("分销", "distribution", _JOURNEY),
    "maintenance": Kind("维保", "use", ("item",), ("changes", "quantity", "unit")),
    "cut_off": Kind("舍去项", "", _AMOUNT),
    "scrapping": Kind("收集报废", END_OF_LIFE, _AMOUNT, ("process",)),
    "recycling": Kind("资源化", END_OF_LIFE, _AMOUNT, ("process",)),
}

_KIND = Choice({key: (kind.chinese,) for key, kind in KINDS.items()})
_GRADE = Whole(1, 5)
_PART = Choice(PARTS)


@dataclass(kw_only=True)
class Entry(Record):
    synonyms = synonyms.INVENTORY

    kind: str = column("类别", _KIND, required=True)
    part: str | None = column("部件", _PART)
    process: str | None = column("工序", Text())
    item: str = column("名称", Text(), default="")
    quantity: Decimal | None = column("数量", Number())
    unit: str = column("单位", Text(longest=12), default="")
    data_source: str | None = column("数据来源", prose)
    factor: Decimal | None = column("碳足迹因子", Number(least=None))
    factor_source: str | None = column("因子来源", prose)
    supplier: str | None = column("供应商", Text())
    use_pct: Decimal | None = column("使用系数", Number("%", least=100, most=1000))
    recycled_pct: Decimal | None = column("再生比例", Number("%", most=100))
    recycled_factor: Decimal | None = column("再生材料因子", Number())
    recycled_factor_source: str | None = column("再生因子来源", prose)
    mass_kg: Decimal | None = column("零部件质量", Number("kg"))
    mode: str | None = column("运输方式", Text())
    distance_km: Decimal | None = column("运输距离", Number("km"))
    changes: Decimal | None = column("更换次数", Number())
    time_grade: int | None = column("时间代表性", _GRADE)
    technology_grade: int | None = column("技术代表性", _GRADE)
    geography_grade: int | None = column("地理代表性", _GRADE)
    note: str | None = column("备注", prose)

    @property
    def grade(self) -> Decimal | None:
        grades = [getattr(self, name) for name in GRADES]
        return Decimal(sum(grades)) / len(grades) if all(grades) else None


def in_usual_units(entry: Entry) -> Entry:
    """A line with its own factor keeps its unit, because the factor is for that unit."""
    per_unit = entry.factor is not None and entry.mode is None
    for unit in ("kg", "kWh", "L") if entry.quantity is not None else ():
        quantity = converted(entry.quantity or ZERO, entry.unit, unit)
        if quantity is not None and (not per_unit or quantity == entry.quantity):
            return replace(entry, quantity=quantity, unit=unit)
    return entry


def check_shape(entry: Entry, problems: Problems) -> None:
    """A line has what its kind needs, and no figure that would go unused."""
    kind, schema = KINDS[entry.kind], schema_of(Entry)
    filled = [name for name in schema.columns if getattr(entry, name) not in (None, "")]
    needs = dict.fromkeys(kind.needs, phrase("a {kind} line", kind=entry.kind)) | _companions(entry)
    for name, reason in needs.items():
        if name not in filled:
            template = "{name} is empty; {reason} needs it"
            problems.error(entry.origin.at(name), template, name=schema.label(name), reason=reason)
    for name in filled:
        if name not in (*kind.needs, *kind.may_have, *_ALWAYS_ALLOWED):
            template = "a {kind} line has no use for {name}; empty the cell or change the kind"
            problems.error(entry.origin.at(name), template, kind=entry.kind, name=name)
    if entry.factor is not None and entry.factor < 0 and entry.kind != "recycling":
        template = "found {found}; only a recycling line may have a negative factor"
        problems.error(entry.origin.at("factor"), template, found=entry.factor)
    if entry.kind == "verified_part" and entry.part == "other":
        template = "only the engine, transmission, motor, battery or tyres can be a verified part"
        problems.error(entry.origin.at("part"), template)


def _companions(entry: Entry) -> dict[str, Phrase]:
    """A.5.2 and A.18: a maker's own figure stands only with its evidence."""
    needs = {}
    if entry.factor is not None:
        needs["factor_source"] = phrase("a maker's own factor")
    if entry.factor_source:
        needs["factor"] = phrase("a line that names a factor's source")
    if any(getattr(entry, name) for name in GRADES):
        needs |= dict.fromkeys(GRADES, phrase("a graded factor"))
    if entry.recycled_pct:
        needs["recycled_factor"] = needs["recycled_factor_source"] = phrase("a recycled share")
    if entry.kind == "maintenance" and (entry.changes, entry.quantity) != (None, None):
        needs["data_source"] = phrase("a departure from table AB.6 (cite the service manual)")
    return needs
