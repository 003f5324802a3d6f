"""A row of content/calcp/scenarios, and a row of content/calcp/fleet."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Number, Whole
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.values import Choice, Text
from carbonpress.standards.calcp.forms.parameters import PARAMETERS, POWERTRAINS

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
