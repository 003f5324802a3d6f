"""Scored items as an edition declares them, and the columns of a row that follow from them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import make_dataclass
from decimal import Decimal
from functools import cache, cached_property
from typing import Annotated, NamedTuple

from pydantic import Field

from carbonpress.core.editions import Bilingual, Frozen, InBoth
from carbonpress.intake.columns import reported, schema_of
from carbonpress.intake.numbers import Number, Share
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.terms import Group

CARBON, FOOTPRINT = "carbon", "cfp_g_per_km"
# Besides the footprint, only a loss of range is worked out. Each is given with its tested range.
TESTED_RANGE = {"cold_fade_pct": "range_cold_km", "highway_fade_pct": "range_highway_km"}
# The column that may give an indicator's score in its place.
PART_SCORES = {"pedal_pct": "score_tyre", "brake_temp_c": "score_brake"}
OUR_COLUMNS = schema_of(VehicleRow).columns


class Indicator(Frozen):
    name: Bilingual
    unit: InBoth = InBoth(zh="", en="")
    about: Bilingual | None = None  # the test, for the method page
    meaning: Bilingual | None = None  # for a car's page; {value} stands for its figure
    in_comparison: bool = True

    def label(self, language: str) -> str:
        name, unit = self.name.said(language), self.unit.said(language)
        return f"{name} ({unit})" if unit else name


class Item(Frozen):
    """Its score is the mean of its indicators' scores."""

    name: Bilingual
    indicators: Annotated[dict[str, Indicator], Field(min_length=1)]
    warmup_penalty: bool = False
    short: Bilingual | None = None  # in the table that `score` prints
    strength: Bilingual | None = None  # what a high score says of a car
    weakness: Bilingual | None = None

    def score_column(self, key: str) -> str:
        """Name the column in which a row may give this item's score."""
        return self._part_score or f"score_{key}"

    @cached_property
    def _part_score(self) -> str | None:
        first, *others = self.indicators
        return None if others else PART_SCORES.get(first)

    def columns(self, key: str) -> Iterator[str]:
        """Name the columns that hold this item's results."""
        yield self.score_column(key)
        for indicator in self.indicators:
            yield indicator
            yield from filter(None, (TESTED_RANGE.get(indicator), PART_SCORES.get(indicator)))
        if self.warmup_penalty:
            yield "warmup_min"


def loss_columns(indicator: str, group: Group) -> tuple[str, str]:
    """C.4.3 and D.6.1: the range that a loss is measured against, and the range tested."""
    against_ambient = indicator == "cold_fade_pct" and group == "bev"
    return "range_ambient_km" if against_ambient else "range_declared_km", TESTED_RANGE[indicator]


class ItemColumn(NamedTuple):
    name: str
    chinese: str
    unit: str | None  # None for a score
    path: tuple[str, ...]  # to its declaration in the edition


def declared_columns(items: Mapping[str, Item]) -> Iterator[ItemColumn]:
    for key, item in items.items():
        yield ItemColumn(item.score_column(key), f"{item.name.zh}得分", None, ("items", key))
        for name, indicator in item.indicators.items():
            path = ("items", key, "indicators", name)
            yield ItemColumn(name, indicator.name.zh, indicator.unit.zh, path)


def row_type_with(declared: Iterable[Mapping[str, Item]]) -> type[VehicleRow]:
    """Give the row with the columns of all these editions' items, since a table may mix them."""
    columns = (column for items in declared for column in declared_columns(items))
    added = tuple(column for column in columns if column.name not in OUR_COLUMNS)
    return _row_type(added) if added else VehicleRow


@cache
def _row_type(added: tuple[ItemColumn, ...]) -> type[VehicleRow]:
    fields, synonyms = {}, dict(VehicleRow.synonyms)
    for name, chinese, unit, _ in added:
        fields[name] = (name, Decimal | None, reported(chinese, _number_in(unit)))
        # Two editions may have two names for one column.
        synonyms[name] = f"{synonyms[name]},{chinese}" if name in synonyms else chinese
    return make_dataclass(
        VehicleRow.__name__,
        list(fields.values()),
        bases=(VehicleRow,),
        namespace={"synonyms": synonyms},
        kw_only=True,
        slots=True,
    )


def _number_in(unit: str | None) -> Number:
    """Read an indicator with no bounds, because its limits depend on the row's edition."""
    if unit is None:
        return Number(most=100)
    return Share(least=None, most=None) if unit == "%" else Number(unit, least=None)
