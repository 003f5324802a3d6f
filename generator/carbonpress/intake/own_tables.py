"""The tables that the publisher keeps for all results: glossary, regions and confirmed figures."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple, TypeVar

from carbonpress.core.glossary import Glossary, has_chinese, key_of, lines_of
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Origin, Problems, phrase
from carbonpress.intake import columns
from carbonpress.intake.columns import ConfirmableRecord, R, Record, column, public, schema_of
from carbonpress.intake.numbers import Number
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import Text, confirmations, day, folded, prose

_Row = TypeVar("_Row", bound=ConfirmableRecord)
GLOSSARY, CONFIRMED = "glossary", "confirmed"  # their folders
NATION = "全国"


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
    names = schema_of(type(record)).columns
    return {name: f"{name}_en" for name in names if f"{name}_en" in names}


def with_english(record: R, glossary: Glossary) -> R:
    """Fill a record's empty English columns from the glossary."""
    pairs = english_columns(record).items()
    cells = {en: getattr(record, en) or glossary.get(getattr(record, zh)) for zh, en in pairs}
    return replace(record, **cells)  # type: ignore[arg-type]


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
    cure = phrase("keep one row for it")
    columns.report_repeats(rows, "region", attrgetter("region"), cure, problems)
    nation = next((row for row in rows if row.region == NATION), None)
    if nation is None or not nation.kgco2_per_kwh:
        template = N_('a row for "{nation}" needs a figure above 0; each region is set against it')
        problems.error((nation or rows[0]).origin.place, template, nation=NATION)
        return None
    others = [row for row in rows if row is not nation]
    return Regions(nation, others) if others else None


@dataclass(kw_only=True)
class ConfirmedRow(ConfirmableRecord):
    """Unusual figures that staff have checked, kept apart from makers' tables."""

    id: str = column("编号", Text(longest=80), required=True)
    confirmed: tuple[str, ...] = column("已核实", confirmations, required=True)
    checked_for: str | None = column("核实对象", Text(longest=300))  # an id may be reused
    checked_by: str | None = column("核实人", Text())
    checked_on: date | None = column("核实日期", day)

    def is_for(self, maker: str, name: str) -> bool:
        return not self.checked_for or folded(self.checked_for) == folded(f"{maker} {name}")


def read_confirmed(content: Path, problems: Problems) -> dict[str, list[ConfirmedRow]]:
    return grouped(read_folder(ConfirmedRow, content / CONFIRMED, problems), attrgetter("id"))


def with_confirmed(row: _Row, checks: list[ConfirmedRow], problems: Problems) -> _Row:
    """Give a result's row as if these figures stood in its own cell `confirmed`."""
    figures = (*(row.confirmed or ()), *(text for check in checks for text in check.confirmed))
    columns.confirm_figures(type(row), figures, row.origin.place, problems)
    places = {**row.origin.fields, "confirmed": checks[-1].origin.at("confirmed")}
    origin = Origin(row.origin.place, places)
    return replace(row, confirmed=tuple(dict.fromkeys(figures)), origin=origin)
