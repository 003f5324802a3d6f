"""content/factors: the publisher's factors, for items that a standard's tables lack."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from carbonpress.core.problems import N_, Problems
from carbonpress.intake.columns import ConfirmableRecord, Record, column, schema_of
from carbonpress.intake.numbers import Number, Whole
from carbonpress.intake.tables import read_folder
from carbonpress.intake.units import for_each, unit_sides
from carbonpress.intake.values import Text, flag, folded, freight_mode, is_given, names, prose

GRADE = Whole(1, 5)
GRADES = ("time_grade", "technology_grade", "geography_grade")


@dataclass(kw_only=True)
class PublishersFactor(ConfirmableRecord):
    synonyms = {  # noqa: RUF012
        "item": "数据类型,物料类型,材料,材料名称,material,name",
        "factor": "因子,排放因子,emission factor",
        "factor_unit": "单位,unit",
        "factor_source": "来源,数据来源,source",
    }

    item: str = column("名称", Text(), required=True)
    factor: Decimal | None = column("碳足迹因子", Number(least=None))
    factor_unit: str = column("因子单位", Text(longest=30), default="")
    factor_source: str | None = column("因子来源", prose)
    aliases: tuple[str, ...] = column("别名", names, default=())
    recycling: bool = column("用于资源化", flag, default=False)
    time_grade: int | None = column("时间代表性", GRADE)
    technology_grade: int | None = column("技术代表性", GRADE)
    geography_grade: int | None = column("地理代表性", GRADE)
    note: str | None = column("备注", prose)

    @property
    def unit(self) -> str:
        """What the factor is for each of."""
        return unit_sides(self.factor_unit)[1]

    def per(self, unit: str) -> Decimal | None:
        """Give kgCO₂e for each `unit`, if the factor's own unit converts to that."""
        return None if self.factor is None else for_each(self.factor, self.factor_unit, unit)


class PublishersFactors:
    """The table, in which an item is found by its name or an alias."""

    def __init__(self, rows: Iterable[PublishersFactor] = ()) -> None:
        self.rows = tuple(rows)
        self._by_name: dict[tuple[str, bool], list[PublishersFactor]] = defaultdict(list)
        for row in self.rows:
            for key in {_key(name) for name in (row.item, *row.aliases)}:
                self._by_name[key, row.recycling].append(row)

    def named(self, name: str, *, recycling: bool = False) -> tuple[PublishersFactor, ...]:
        """Give an item's rows. It may have one for each kind of unit, such as kg and m³."""
        return tuple(self._by_name.get((_key(name), recycling), ())) if self.rows else ()


NO_FACTORS = PublishersFactors()


def grades_of(record: Record) -> tuple[int, ...]:
    """Give a line's grades for time, technology and place, if it has all three."""
    grades = tuple(getattr(record, name) for name in GRADES)
    return grades if all(grades) else ()


def read_factors(content: Path, problems: Problems) -> PublishersFactors:
    """Read the table. A row whose factor is still empty is only a reminder."""
    rows = read_folder(PublishersFactor, content / "factors", problems)
    table = PublishersFactors(
        _checked(row, problems) for row in rows if row.factor is not None or not row.sound
    )
    for row in (row for row in table.rows if row.sound):
        for name in (row.item, *row.aliases):
            namesakes = table.named(name, recycling=row.recycling)
            first = next(namesake for namesake in namesakes if namesake.per(row.unit) is not None)
            if first is not row:
                template = N_('"{found}" also has a factor at {other}; keep one')
                place = row.origin.at("item" if name == row.item else "aliases")
                problems.error(place, template, found=name, other=first.origin.place)
    return table if table.rows else NO_FACTORS


def _checked(row: PublishersFactor, problems: Problems) -> PublishersFactor:
    if not row.sound:
        return row
    problems, label = problems.for_step(), schema_of(PublishersFactor).label
    graded = GRADES if any(getattr(row, name) for name in GRADES) else ()
    for name in ("factor_unit", "factor_source", *graded):
        if not is_given(str(getattr(row, name) or "")):
            problems.error(row.origin.at(name), "{name} is needed", name=label(name))
    # A bare kgCO2e would be read as a factor for each kg.
    if row.factor_unit and (row.per(row.unit) is None or "co2" in folded(row.unit)):
        template = N_('found "{found}"; expected a unit such as kgCO2e/{unit}')
        problems.error(row.origin.at("factor_unit"), template, found=row.factor_unit, unit="kg")
    if row.factor is not None and row.factor < 0 and not row.recycling:
        template = N_("found {found}; only a recycling line may have a negative factor")
        problems.error(row.origin.at("factor"), template, found=row.factor)
    return replace(row, sound=not problems.has_errors)


def _key(name: str) -> str:
    return freight_mode(name) or folded(name).removesuffix("运输")
