"""The table in content/regions: each region's electricity, beside the nation's."""

from dataclasses import dataclass
from decimal import Decimal
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.glossary import Glossary
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import Record, public
from carbonpress.intake.glossary import with_english
from carbonpress.intake.numbers import Number
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import Text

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
