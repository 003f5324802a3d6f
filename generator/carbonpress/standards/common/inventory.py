"""A line of a maker's inventory, and what any standard asks of one."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, ClassVar, NamedTuple, TypeVar

from carbonpress.core.decimals import HUNDRED, ZERO
from carbonpress.core.ledger import Activity, Factor, Line, Words, clause, noted, words
from carbonpress.core.problems import N_, Phrase, Place, Problems, bilingual, phrase
from carbonpress.intake.columns import ConfirmableRecord, Record, column, schema_of
from carbonpress.intake.factors import GRADE, GRADES, PublishersFactor, PublishersFactors, grades_of
from carbonpress.intake.numbers import Distance, Number, Share
from carbonpress.intake.units import converted, for_each, in_like_unit, is_unit
from carbonpress.intake.values import ALL_CHEMISTRIES, Choice, Text, folded, is_given, prose
from carbonpress.standards.common.factor_sets import Factors
from carbonpress.standards.common.wording import column_label, column_name

_PACK = re.compile(r"(包|pack)$", re.I)


def factor_among(rows: Sequence[PublishersFactor], unit: str) -> Factor | None:
    """Give the first of these factors that converts to kgCO₂e for each `unit`."""
    for row in rows:
        # A faulty row has its own error, so its item is not also said to lack a factor.
        if (value := row.per(unit) if row.sound else ZERO) is not None:
            source = words("publishers", source=row.factor_source)
            place = row.origin.place if row.sound else None
            return Factor(value, source, "publisher", grades_of(row), place)
    return None


def pack_factor(factors: PublishersFactors, chemistry: str) -> Factor | None:
    """Give the factor for each kWh of a pack, from a row that is named for its chemistry."""
    rows = []
    for row in factors.rows:
        named = (ALL_CHEMISTRIES.get(_PACK.sub("", name)) for name in (row.item, *row.aliases))
        if not row.recycling and chemistry in named:
            rows.append(row)
    return factor_among(rows, "kWh")


AMOUNT, JOURNEY = ("item", "quantity", "unit"), ("mode", "distance_km")
FREIGHT_UNIT = "t·km"
RECYCLED = ("recycled_pct", "recycled_factor", "recycled_factor_source")
_OWN_FACTOR = ("factor", "factor_unit", "factor_source")
_ALWAYS_ALLOWED = ("kind", "data_source", "supplier", "note", "confirmed", *_OWN_FACTOR, *GRADES)
_NO_DEFAULT = N_('CALCP has no default factor for "{name}" in {unit}; give a factor and its source')
_USUAL_UNITS = ("kg", "kWh", "L", "m³", "件", "辆")
_SYNONYMS = {
    "part": "零部件",
    "item": "物料类型,材料,材料名称,material,name",
    "quantity": "用量,活动数据,amount",
    "factor": "排放因子,emission factor",
    "distance_km": "平均运输距离,distance",
}


class Kind(NamedTuple):
    """A kind of line, and the columns that it takes."""

    chinese: str
    stage: str
    needs: tuple[str, ...]
    may_have: tuple[str, ...] = ()

    @staticmethod
    def column(kinds: Mapping[str, "Kind"]) -> Any:
        names = Choice({key: (kind.chinese,) for key, kind in kinds.items()})
        return column("类别", names, required=True)


E = TypeVar("E", bound="InventoryLine")


@dataclass(kw_only=True)
class InventoryLine(ConfirmableRecord):
    """A standard's subclass declares `kind` again, with `Kind.column`."""

    synonyms, needs_rows = _SYNONYMS, True
    may_await_sources: ClassVar[bool] = False  # where the verdict itself waits for them

    kind: str = column("类别", Text(), required=True)
    process: str | None = column("工序", Text())
    item: str = column("名称", Text(), default="")
    quantity: Decimal | None = column("数量", Number())
    unit: str = column("单位", Text(longest=12), default="")
    data_source: str | None = column("数据来源", prose, secret="source")
    factor: Decimal | None = column("碳足迹因子", Number())
    factor_unit: str | None = column("因子单位", Text(longest=30))
    factor_source: str | None = column("因子来源", prose, secret="source")
    supplier: str | None = column("供应商", Text(), secret="supplier")
    use_pct: Decimal | None = column("使用系数", Number("%", least=100, most=1000))
    recycled_pct: Decimal | None = column("再生比例", Share())
    recycled_factor: Decimal | None = column("再生材料因子", Number())
    recycled_factor_source: str | None = column("再生因子来源", prose, secret="source")
    mode: str | None = column("运输方式", Text())
    distance_km: Decimal | None = column("运输距离", Distance())
    time_grade: int | None = column("时间代表性", GRADE, last=True)
    technology_grade: int | None = column("技术代表性", GRADE, last=True)
    geography_grade: int | None = column("地理代表性", GRADE, last=True)
    note: str | None = column("备注", prose, last=True)
    # The publisher's factors for its item. They count only where there is no other.
    publishers: tuple[PublishersFactor, ...] = ()

    def found_in(self, factors: PublishersFactors) -> tuple[PublishersFactor, ...]:
        """Find the publisher's factors that could serve this line."""
        return factors.named(self.mode or self.item)

    def label(self, name: str) -> Phrase:
        """Name a column that is to be filled in, as the line's author knows it."""
        return column_label(type(self), name)

    def called(self, kind: Kind) -> Phrase:
        """Name the line, as its author knows it."""
        return phrase("a {kind} line", kind=bilingual(self.kind, kind.chinese))

    @property
    def subject(self) -> str:
        """What tells it from other lines, in the `confirmed` of a result's row."""
        return " ".join(filter(None, (self.item, self.mode)))

    @property
    def counted_in(self) -> str:
        """The unit that its factor multiplies."""
        return FREIGHT_UNIT if self.mode or self.distance_km is not None else self.unit or "kg"

    @property
    def factor_cell(self) -> Place:
        """The cell for its factor, or where there is none the cell that names its item."""
        named = "mode" if self.mode else "item"
        return self.origin.at("factor" if "factor" in self.origin.fields else named)

    @property
    def activity(self) -> Activity:
        quantity = ZERO if self.quantity is None else self.quantity  # a typed 0 keeps its cell
        return Activity(quantity, self.unit, self.data_source, "inventory")

    @property
    def own_factor(self) -> Factor | None:
        if (value := self.factor) is None:
            return None
        if self.factor_unit:
            value = for_each(value, self.factor_unit, self.counted_in) or ZERO
        return Factor(value, self.factor_source, "inventory", grades_of(self))

    @property
    def publishers_factor(self) -> Factor | None:
        return factor_among(self.publishers, FREIGHT_UNIT if self.mode else self.unit)

    @property
    def leaves_unit_in_doubt(self) -> bool:
        """Whether its factor's unit is unclear: beside MWh, it is as likely to be for a kWh."""
        unit = self.counted_in
        if self.factor is None or self.factor_unit or unit != self.unit or not is_unit(unit):
            return False
        return all(converted(Decimal(1), unit, usual) != 1 for usual in _USUAL_UNITS)

    def check_columns(
        self, kind: Kind, also_needs: Mapping[str, Phrase], problems: Problems
    ) -> None:
        """Check that it has what its kind needs, its evidence, and no figure that is unused."""
        needs = dict.fromkeys(kind.needs, self.called(kind))
        if self.factor is not None:
            needs["factor_source"] = phrase("a maker's own factor")
        if is_given(self.factor_source):
            needs["factor"] = phrase("a line that names a factor's source")
        if self.recycled_pct:
            needs["recycled_factor"] = needs["recycled_factor_source"] = phrase("a recycled share")
        filled = [n for n in schema_of(type(self)).columns if getattr(self, n) not in (None, "")]
        has_publishers = self.publishers and not self.factor_source
        for name, reason in {**needs, **also_needs}.items():
            if name not in filled and not (name == "factor" and has_publishers):
                template = N_("{name} is empty; {reason} needs it")
                problems.error(self.origin.at(name), template, name=self.label(name), reason=reason)
            elif not self.may_await_sources:
                report_no_source(self, name, reason, problems)
        for name in filled:
            if name not in (*kind.needs, *kind.may_have, *_ALWAYS_ALLOWED):
                self.report_unused(name, kind, problems)

    def report_unused(self, name: str, kind: Kind, problems: Problems) -> None:
        template = N_("a {kind} line has no use for {name}; empty the cell or change the kind")
        called, unused = bilingual(self.kind, kind.chinese), column_name(type(self), name)
        problems.error(self.origin.at(name), template, kind=called, name=unused)

    def check_factor_unit(self, problems: Problems) -> None:
        unit, stated = self.counted_in, self.factor_unit
        if self.leaves_unit_in_doubt:
            template = N_(
                'this factor may be for each "{unit}" or for another unit; '
                "say which in {name}, like kgCO2e/{unit}"
            )
            place = self.origin.at("factor")
            problems.ambiguity(place, template, unit=unit, name=self.label("factor_unit"))
        elif self.factor is not None and stated and for_each(self.factor, stated, unit) is None:
            template = N_('found "{found}"; expected a unit such as kgCO2e/{unit}')
            problems.error(self.origin.at("factor_unit"), template, found=stated, unit=unit)

    def expect_unit(self, unit: str, problems: Problems) -> None:
        if folded(self.unit) != folded(unit):
            template = N_('found "{found}"; expected "{name}" in {unit}')
            place = self.origin.at("unit")
            problems.error(place, template, found=self.unit, name=self.item, unit=unit)

    def in_unit(self: E, unit: str, problems: Problems) -> E:
        """Convert it, but not if its own factor states no unit, and so is for the line's."""
        quantity = converted(self.quantity or ZERO, self.unit, unit)
        may_convert = self.factor is None or self.factor_unit
        if quantity is not None and (may_convert or quantity == self.quantity):
            return replace(self, quantity=quantity, unit=unit)
        self.expect_unit(unit, problems)
        return self

    def in_publishers_unit(self: E) -> E:
        """Convert it if it takes the publisher's factor, which the ledger then shows as given."""
        for row in self.publishers if self.factor is None else ():
            if (quantity := in_like_unit(self.quantity or ZERO, self.unit, row.unit)) is not None:
                return replace(self, quantity=quantity, unit=row.unit)
        return self

    def factor_or(
        self, default: Factor | None, problems: Problems, refusal: str = _NO_DEFAULT
    ) -> Factor:
        """Choose its own factor, or else the default, or else the publisher's.

        With none it is an error, and the zero that is returned is never published.
        """
        for row in self.publishers if default else ():
            template = N_('"{name}" has a default in a standard, which counts there instead')
            problems.note(row.origin.place, template, name=row.item)
        if factor := self.own_factor or default:
            return factor._replace(grades=grades_of(self))
        if factor := self.publishers_factor:
            return factor
        if self.publishers and not self.mode:
            template = N_(
                'found "{found}", but the publisher\'s factor for "{name}" is for each {unit}; '
                "use that unit, or give a factor and its source"
            )
            place, unit = self.origin.at("unit"), self.publishers[0].unit
            problems.error(place, template, found=self.unit, name=self.item, unit=unit)
        else:
            self.report_no_factor(refusal, problems)
        return Factor(ZERO, None, "inventory")

    def report_no_factor(self, refusal: str, problems: Problems) -> None:
        problems.error(self.factor_cell, refusal, name=self.mode or self.item, unit=self.unit)

    def split_recycled(self, whole: Line) -> list[Line]:
        """Split a material into one line for its virgin share and one for its recycled."""
        if not self.recycled_pct:
            return [whole]

        def share(pct: Decimal, origin: Words, factor: Factor) -> Line:
            part = Activity.of_share(whole.activity.quantity, pct, self.data_source, "inventory")
            return whole._replace(name=noted(self.item, origin), activity=part, factor=factor)

        value, source = self.recycled_factor or ZERO, self.recycled_factor_source
        recycled = Factor(value, source, "inventory", grades_of(self))
        return [
            share(HUNDRED - self.recycled_pct, words("virgin"), whole.factor),
            share(self.recycled_pct, words("recycled"), recycled),
        ]

    def refuse_own_gwp(self, gwp: Factor, problems: Problems) -> None:
        if self.factor is not None:
            template = N_('"{name}" counts at the standard\'s GWP, {gwp}; empty this cell')
            problems.error(self.origin.at("factor"), template, name=self.item, gwp=gwp.value)

    def gas_lines(self, term: str, gases: Factors, problems: Problems) -> list[Line]:
        """Count a gas as mass × GWP. One that the standard does not list brings its own GWP."""
        factor = replace(self, unit="kg").own_factor or factor_among(self.publishers, "kg")
        if gas := gases.names.get(self.item):
            source = words("standard", clause=clause(gases.clause))
            factor = gases.factor(gas)._replace(source=source)
            self.refuse_own_gwp(factor, problems)
        if factor is None:
            template = N_('"{name}" has no known GWP; give it as the factor, with its source')
            problems.error(self.origin.at("factor"), template, name=self.item)
            return []
        name = gases.name(gas) if gas else self.item
        return [Line(term, "gas", name, self.in_unit("kg", problems).activity, factor)]


def report_no_source(record: Record, name: str, reason: Phrase, problems: Problems) -> None:
    """Refuse a cell that should name evidence, but only says in some way that there is none."""
    if name.endswith("source") and (text := getattr(record, name)) and not is_given(text):
        template = N_('found "{found}", which names no source; {reason} needs one')
        problems.waivable_error(record.origin.at(name), template, found=text, reason=reason)
