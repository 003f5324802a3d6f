"""The publisher's own tables, in content/factors, glossary, regions and confirmed."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple, TypeVar

from carbonpress.core.glossary import Glossary, has_chinese, key_of, lines_of
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Origin, Problems, phrase
from carbonpress.intake.columns import (
    ConfirmableRecord,
    R,
    Record,
    column,
    confirm_figures,
    public,
    report_repeats,
    schema_of,
)
from carbonpress.intake.numbers import Number, Whole, for_each, unit_sides
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import (
    Text,
    confirmations,
    day,
    flag,
    folded,
    freight_mode,
    is_given,
    names,
    prose,
)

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


GLOSSARY = "glossary"  # the folder


@dataclass(kw_only=True)
class GlossaryRow(Record):
    synonyms = {"zh": "chinese,原文", "en": "english,英语,译文"}  # noqa: RUF012

    zh: str = column("中文", prose, required=True)
    en: str | None = column("英文", prose)  # empty in a table that is still being filled in
    note: str | None = column("备注", prose)


def read_glossary(content: Path, problems: Problems) -> Glossary:
    found: dict[str, tuple[str, GlossaryRow]] = {}
    for row in read_folder(GlossaryRow, content / GLOSSARY, problems):
        for chinese, english in _paragraphs(row, problems):
            earlier, other = found.setdefault(key_of(chinese), (english, row))
            if earlier != english:
                template = N_('"{text}" is "{found}" here, but "{earlier}" in {other}; keep one')
                values = {"text": chinese, "found": english, "earlier": earlier}
                problems.error(row.origin.at("en"), template, other=other.origin.place, **values)
    return Glossary({key: english for key, (english, _) in found.items()})


def _paragraphs(row: GlossaryRow, problems: Problems) -> list[tuple[str, str]]:
    """Pair a row's paragraphs, because documents print each by itself."""
    chinese, english = lines_of(row.zh), [" ".join(line.split()) for line in lines_of(row.en or "")]
    if not english or chinese == english:
        return [(line, line) for line in english if has_chinese(line)]
    if not has_chinese(row.zh):
        template = N_('"{text}" holds no Chinese, so it is printed as it was typed')
        problems.warning(row.origin.at("zh"), template, text=row.zh)
    elif len(chinese) == 1:
        return [(chinese[0], " ".join(english))]
    elif len(chinese) == len(english):
        return [pair for pair in zip(chinese, english, strict=True) if has_chinese(pair[0])]
    else:
        template = N_("the Chinese has {count} paragraphs; give the English as many")
        problems.error(row.origin.at("en"), template, count=len(chinese))
    return []


def english_columns(record: Record) -> dict[str, str]:
    """Name each column that has another for its English: publisher → publisher_en."""
    columns = schema_of(type(record)).columns
    return {name: f"{name}_en" for name in columns if f"{name}_en" in columns}


def with_english(record: R, glossary: Glossary) -> R:
    """Fill a record's empty English columns from the glossary."""
    pairs = english_columns(record).items()
    cells = {en: getattr(record, en) or glossary.get(getattr(record, zh)) for zh, en in pairs}
    return replace(record, **cells)  # type: ignore[arg-type]


NATION = "全国"


@dataclass(kw_only=True)
class RegionRow(Record):
    synonyms = {"region": "省份,province"}  # noqa: RUF012

    region: str = public("地区", Text(longest=30), required=True)
    region_en: str | None = public("地区英文名称", Text(longest=40))
    kgco2_per_kwh: Decimal = public("电力排放因子", Number(most=2), required=True)
    source: str | None = public("数据来源", Text(longest=200))
    source_en: str | None = public("英文数据来源", Text(longest=300))


class Regions(NamedTuple):
    nation: RegionRow
    rows: list[RegionRow]

    def ratio(self, row: RegionRow) -> Decimal:
        """Compare a region with the nation.

        Such tables count direct CO₂ only, so a figure never stands in for a life-cycle factor.
        """
        return row.kgco2_per_kwh / self.nation.kgco2_per_kwh


def read_regions(content: Path, glossary: Glossary, problems: Problems) -> Regions | None:
    problems = problems.for_step()
    rows = read_folder(RegionRow, content / "regions", problems)
    rows = [with_english(row, glossary) for row in rows]
    if not rows or problems.has_errors:
        return None
    report_repeats(rows, "region", attrgetter("region"), phrase("keep one row for it"), problems)
    nation = next((row for row in rows if row.region == NATION), None)
    if nation is None or not nation.kgco2_per_kwh:
        template = N_('a row for "{nation}" needs a figure above 0; each region is set against it')
        problems.error((nation or rows[0]).origin.place, template, nation=NATION)
        return None
    others = [row for row in rows if row is not nation]
    return Regions(nation, others) if others else None


_Row = TypeVar("_Row", bound=ConfirmableRecord)
CONFIRMED = "confirmed"  # the folder


@dataclass(kw_only=True)
class ConfirmedRow(ConfirmableRecord):
    id: str = column("编号", Text(longest=80), required=True)
    confirmed: tuple[str, ...] = column("已核实", confirmations, required=True)
    checked_for: str | None = column("核实对象", Text(longest=300))  # an id may be reused
    checked_by: str | None = column("核实人", Text())
    checked_on: date | None = column("核实日期", day)

    def is_for(self, maker: str, name: str) -> bool:
        return not self.checked_for or folded(self.checked_for) == folded(f"{maker} {name}")


def read_confirmed(content: Path, problems: Problems) -> Mapping[str, list[ConfirmedRow]]:
    return grouped(read_folder(ConfirmedRow, content / CONFIRMED, problems), attrgetter("id"))


def with_confirmed(row: _Row, checks: list[ConfirmedRow], problems: Problems) -> _Row:
    """Give a result's row as if these figures stood in its own cell `confirmed`."""
    figures = (*(row.confirmed or ()), *(text for check in checks for text in check.confirmed))
    confirm_figures(type(row), figures, row.origin.place, problems)
    places = {**row.origin.fields, "confirmed": checks[-1].origin.at("confirmed")}
    origin = Origin(row.origin.place, places)
    return replace(row, confirmed=tuple(dict.fromkeys(figures)), origin=origin)
