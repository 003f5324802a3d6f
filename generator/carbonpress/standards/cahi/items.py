"""Scored items as an edition declares them: their scales, weights, columns and faults."""

import keyword
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, make_dataclass
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Annotated, Any, NamedTuple

from pydantic import AfterValidator, Field, field_validator

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, plain, total
from carbonpress.core.editions import Bilingual, Cited, Fault, Frozen, InBoth
from carbonpress.core.problems import N_, phrase
from carbonpress.intake.columns import reported, schema_of
from carbonpress.intake.numbers import Number, Share
from carbonpress.intake.values import folded
from carbonpress.standards.cahi.forms import VehicleRow
from carbonpress.standards.cahi.terms import PART_SCORES, Group

CARBON, FOOTPRINT = "carbon", "cfp_g_per_km"
# Besides the footprint, only a loss of range is worked out. Each is given with its tested range.
TESTED_RANGE = {"cold_fade_pct": "range_cold_km", "highway_fade_pct": "range_highway_km"}
OUR_COLUMNS = schema_of(VehicleRow).columns
# The row's own columns that an item may take, with their units: a public figure, or a part's score.
_MAY_BE_SCORED = dict.fromkeys(PART_SCORES.values()) | {
    name: column.unit
    for name, column in OUR_COLUMNS.items()
    if column.shown == "everywhere" and column.unit is not None
}
_KEY = re.compile(r"[a-z][a-z0-9_]*")
# The downloads and the finder use these beside the keys of items and indicators.
_RESERVED = ("url", "basis", "missing", "omissions", "total", "grams")
UNKNOWN = N_('found "{found}"; expected one of {known}')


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
        first, *others = self.indicators
        return PART_SCORES[first] if first in PART_SCORES and not others else f"score_{key}"

    def columns(self, key: str) -> Iterator[str]:
        """Name the columns that hold this item's results."""
        yield self.score_column(key)
        for indicator in self.indicators:
            yield indicator
            yield from filter(None, (TESTED_RANGE.get(indicator), PART_SCORES.get(indicator)))
        if self.warmup_penalty:
            yield "warmup_min"


def _checked_rising(values: tuple[Any, ...]) -> tuple[Any, ...]:
    firsts = [value[0] if isinstance(value, tuple) else value for value in values]
    if firsts != sorted(set(firsts)):
        raise ValueError(N_("the values must rise"))
    return values


Rising = AfterValidator(_checked_rising)


class Weights(Cited):
    pct: dict[str, Annotated[Decimal, Field(ge=0)]]

    @field_validator("pct")
    @classmethod
    def _without_zeros(cls, weights: dict[str, Decimal]) -> dict[str, Decimal]:
        return {item: weight for item, weight in weights.items() if weight}


@dataclass(frozen=True)
class Scale:
    clause: str
    points: Annotated[tuple[tuple[Decimal, Decimal], ...], Field(min_length=2), Rising]
    below: Decimal | None = None  # set where the scale is stepped

    def score_at(self, value: Decimal) -> Decimal:
        """Tables 4 to 12: in steps, or linear between the points and flat beyond them."""
        if self.below is not None:
            return [self.below, *(score for start, score in self.points if value >= start)][-1]
        value = min(max(value, self.points[0][0]), self.points[-1][0])
        above = bisect_left(self.points, (value,), 1)
        (low, low_score), (high, high_score) = self.points[above - 1 : above + 1]
        return low_score + (high_score - low_score) * (value - low) / (high - low)

    @property
    def scores(self) -> list[Decimal]:
        return [*(() if self.below is None else [self.below]), *(score for _, score in self.points)]

    @property
    def places(self) -> int:
        """The decimal places in which its indicator is shown: two, or more on a fine scale."""
        return max(2, *(places_of(value.normalize()) + 1 for value, _ in self.points))

    def mark_places(self, usual: int) -> int:
        """Show all the places of a fine scale. A carbon scale is worked out, and has too many."""
        return self.places if abs(self.points[-1][0]) < 1 else usual

    @property
    def rows(self) -> list[tuple[str, str]]:
        """Its measured values and their scores, as a table has them."""
        marks = [plain(mark, self.mark_places(3)) for mark, _ in self.points]
        if self.below is None:
            values = [f"≤ {marks[0]}" if self.points[0][0] else marks[0], *marks[1:-1]]
        else:
            values = [f"< {marks[0]}", *(f"≥ {low}, < {high}" for low, high in pairwise(marks))]
        return list(zip([*values, f"≥ {marks[-1]}"], map(plain, self.scores), strict=True))


class Band(Frozen):
    score: Decimal
    light: Decimal
    reference: Decimal
    heavy: Decimal


class CarbonBands(Cited):
    light_kg: Decimal
    heavy_kg: Decimal
    reference_kg: Decimal
    slope: Decimal
    bands: tuple[Band, ...]

    def scale_at(self, kg: Decimal, heavy_boundary: str) -> Scale:
        """Tables 4, 8 and 12: the footprints that earn each score at this kerb mass."""

        def footprint(band: Band) -> Decimal:
            if kg <= self.light_kg:
                return band.light
            if kg > self.heavy_kg or (kg == self.heavy_kg and heavy_boundary == "fixed"):
                return band.heavy
            return self.slope * (kg - self.reference_kg) + band.reference

        return Scale(self.clause, tuple((footprint(band), band.score) for band in self.bands))


class GroupRules(Frozen):
    weights: Weights
    carbon: CarbonBands
    scales: dict[str, Scale]


def loss_columns(indicator: str, group: Group) -> tuple[str, str]:
    """C.4.3 and D.6.1: the range that a loss is measured against, and the range tested."""
    against_ambient = indicator == "cold_fade_pct" and group == "bev"
    return "range_ambient_km" if against_ambient else "range_declared_km", TESTED_RANGE[indicator]


class ItemColumn(NamedTuple):
    name: str
    chinese: str
    unit: str | None  # None for a score
    path: tuple[str, ...]  # to its declaration in the edition


def _declared_columns(items: Mapping[str, Item]) -> Iterator[ItemColumn]:
    for key, item in items.items():
        yield ItemColumn(item.score_column(key), f"{item.name.zh}得分", None, ("items", key))
        for name, indicator in item.indicators.items():
            path = ("items", key, "indicators", name)
            yield ItemColumn(name, indicator.name.zh, indicator.unit.zh, path)


def row_type_with(declared: Iterable[Mapping[str, Item]]) -> type[VehicleRow]:
    """Give the row with the columns of all these editions' items, since a table may mix them."""
    columns = (column for items in declared for column in _declared_columns(items))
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


def weight_faults(group: Group, rules: GroupRules, items: Mapping[str, Item]) -> Iterator[Fault]:
    weights, scales = ("groups", group, "weights", "pct"), ("groups", group, "scales")
    if (whole := total(rules.weights.pct.values())) != HUNDRED:
        # They are listed, because some may come from the edition that this one extends.
        listed = ", ".join(f"{key}: {weight}" for key, weight in rules.weights.pct.items())
        template = N_("the weights add up to {sum}, but must add up to 100 ({weights})")
        yield weights, phrase(template, sum=whole, weights=listed)
    if CARBON not in rules.weights.pct:
        yield weights, phrase("every car is scored on carbon, so give it a weight")
    weighed_in: dict[str, str] = {}
    for key in rules.weights.pct:
        if key not in items:
            template = N_('"{key}" has a weight but is not under `items`; there are: {known}')
            yield (*weights, key), phrase(template, key=key, known=", ".join(items))
            continue
        for name in items[key].indicators:
            if name not in (FOOTPRINT, *rules.scales):
                template = N_('"{key}" has no scale for {name}; add one under {scales}')
                yield (*weights, key), phrase(template, key=key, name=name, scales=".".join(scales))
            if (other := weighed_in.setdefault(name, key)) != key:
                template = N_('{name} counts in both "{other}" and "{key}"; drop one of them')
                yield (*weights, key), phrase(template, name=name, other=other, key=key)


def scale_faults(group: Group, rules: GroupRules, indicators: Iterable[str]) -> Iterator[Fault]:
    known = [name for name in indicators if name != FOOTPRINT]
    for name, scale in rules.scales.items():
        path = ("groups", group, "scales", name)
        if name not in known:
            yield path, phrase(UNKNOWN, found=name, known=", ".join(known))
        scores, ends = scale.scores, (scale.points[0][0], scale.points[-1][0])
        rises = [after > before for before, after in pairwise(scores) if after != before]
        if not all(0 <= score <= 100 for score in scores):
            template = N_("each point is [measured value, score], and a score is 0 to 100")
        elif ends == (ZERO, HUNDRED) and max(scores) - min(scores) < 100:
            template = N_("the points look swapped; write each as [measured value, score]")
        elif (False, True) in pairwise(rises):  # it may peak, where the best value is in the middle
            template = N_("the scores fall and then rise again; look for a mistyped one")
        else:
            continue
        yield (*path, "points"), phrase(template)


def column_faults(
    items: Mapping[str, Item], others: Iterable[Mapping[str, Item]]
) -> Iterator[Fault]:
    """Check that each key and Chinese name means one column, since a table may mix editions."""
    earlier = [column for other in others for column in _declared_columns(other)]
    for column in _declared_columns(items):
        key, path = column.path[-1], column.path
        units = _MAY_BE_SCORED | {other.name: other.unit for other in earlier}
        unit = units.get(column.name, column.unit)
        is_ours = hasattr(VehicleRow, column.name) or schema_of(VehicleRow).field_for(column.name)
        is_taken = column.name not in units and (is_ours or key in _RESERVED)
        if not _KEY.fullmatch(key) or keyword.iskeyword(key):
            template = N_("expected a key of small letters, digits and _, such as charging_pct")
            yield path, phrase(template)
        elif is_taken or (unit is None) != (column.unit is None):
            yield path, phrase('"{key}" already means something else; choose another key', key=key)
        elif unit != column.unit:
            template = N_('{key} is already a column in "{unit}"; use that unit, or another key')
            yield (*path, "unit"), phrase(template, key=key, unit=unit)
        elif other := _with_same_header(column, earlier):
            template = N_('"{name}" is already a header of {other}; choose another Chinese name')
            yield (*path, "name"), phrase(template, name=column.chinese, other=other)
        earlier.append(column)


def _with_same_header(column: ItemColumn, earlier: Sequence[ItemColumn]) -> str | None:
    if column.name in OUR_COLUMNS:
        return None
    others = (other for other in earlier if other.name not in (column.name, *OUR_COLUMNS))
    same = (other.name for other in others if folded(other.chinese) == folded(column.chinese))
    return schema_of(VehicleRow).field_for(column.chinese) or next(same, None)
