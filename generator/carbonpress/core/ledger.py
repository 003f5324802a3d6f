"""A footprint as lines of activity × factor, each with both of its sources."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from itertools import chain
from typing import Literal, NamedTuple

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE, ZERO, rounded, total
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Place

# Who stands behind a figure: the standard's tables, the results row, the maker's inventory, or
# the publisher's table of factors.
Provenance = Literal["default", "row", "inventory", "publisher"]


class Words(NamedTuple):
    """Our own wording: a key under `ledger` in the locale files, and its values."""

    key: str
    values: tuple[tuple[str, object], ...] = ()


# A plain string is printed as it is: a maker's own words, or a symbol such as kWh.
Text = str | Words


def words(key: str, /, **values: object) -> Words:
    return Words(key, tuple(values.items()))


@cache
def listed(name: str) -> Words:
    """Mark a name or a source as the edition's, so that a locale may translate it."""
    return Words("listed", (("text", name),))


@cache
def clause(citation: str) -> Words:
    """Mark a clause or a table as the edition cites it."""
    return Words("clause", (("text", citation),))


def noted(name: Text, note: Text | None) -> Text:
    """Follow a name with a note in brackets, if there is one."""
    return words("noted", name=name, note=note) if note else name


class Measure(NamedTuple):
    value: Decimal
    unit: Text


class Activity(NamedTuple):
    quantity: Decimal
    unit: Text
    source: Text | None
    provenance: Provenance
    # What the quantity was multiplied up from, such as tonnes and kilometres.
    measures: tuple[Measure, ...] = ()

    @classmethod
    def of_share(cls, kg: Decimal, pct: Decimal, source: Text | None, by: Provenance) -> "Activity":
        return cls(kg * pct / HUNDRED, "kg", source, by, (Measure(kg, "kg"), Measure(pct, "%")))

    @classmethod
    def of_cargo(cls, kg: Decimal, km: Decimal, source: Text | None, by: Provenance) -> "Activity":
        tonnes = kg / KG_PER_TONNE
        return cls(tonnes * km, "t·km", source, by, (Measure(tonnes, "t"), Measure(km, "km")))

    @classmethod
    def of_use(cls, per_100km: Decimal, unit: str, km: Decimal, source: Text | None) -> "Activity":
        measures = (Measure(per_100km, f"{unit}/100km"), Measure(km, "km"))
        return cls(per_100km * km / HUNDRED, unit, source, "row", measures)

    def times(self, by: Decimal, unit: Text) -> "Activity":
        """Multiply the quantity by a count, or with the unit % by a fraction."""
        shown = by * HUNDRED if unit == "%" else by
        measures = (Measure(self.quantity, self.unit), Measure(shown, unit))
        return self._replace(quantity=self.quantity * by, measures=measures)


class Factor(NamedTuple):
    """kgCO₂e for each unit of the activity."""

    value: Decimal
    source: Text | None
    provenance: Provenance
    grades: tuple[int, ...] = ()  # how well it fits in time, technology and place: 1 is best
    place: Place | None = None  # of its row, if it is the publisher's

    @property
    def grade(self) -> Decimal | None:
        return Decimal(sum(self.grades)) / len(self.grades) if self.grades else None


class Line(NamedTuple):
    term: str  # the sum in the standard's formula that this line belongs to
    kind: str  # the standard's own key for the item, where it has one
    name: Text
    activity: Activity
    factor: Factor
    coefficient: Decimal = Decimal(1)
    part: Text | None = None
    supplier: str | None = None
    mode: Text | None = None  # of freight

    @property
    def coefficient_pct(self) -> Decimal:
        return self.coefficient * 100

    @property
    def kgco2e(self) -> Decimal:
        return self.activity.quantity * self.coefficient * self.factor.value


def size_of(lines: Iterable[Line]) -> Decimal:
    """Sum emissions with a credit counted by its size, so that shares of the sum add up."""
    return total(abs(line.kgco2e) for line in lines)


@dataclass
class Itemised:
    """A stage worked out line by line. Each term is rounded before the terms are added."""

    lines: tuple[Line, ...]
    places: int
    omissions: tuple[str, ...] = ()
    terms: dict[str, Decimal] = field(init=False)
    kgco2e: Decimal = field(init=False)

    def of(self, *terms: str) -> list[Line]:
        return [line for line in self.lines if line.term in terms]

    def __post_init__(self) -> None:
        sums: dict[str, Decimal] = {}
        for line in self.lines:
            sums[line.term] = sums.get(line.term, ZERO) + line.kgco2e
        self.terms = {term: rounded(exact, self.places) for term, exact in sums.items()}
        self.kgco2e = total(self.terms.values())


@dataclass(frozen=True)
class StageTotal:
    """A stage given as one figure, with no detail behind it."""

    kgco2e: Decimal


StageResult = Itemised | StageTotal


@dataclass(frozen=True)
class Ledger:
    stages: Mapping[str, StageResult]
    part_names: Mapping[Text, Words] = field(default_factory=dict)  # where parts are keys

    def lines(self, stage: str) -> tuple[Line, ...]:
        result = self.stages.get(stage)
        return result.lines if isinstance(result, Itemised) else ()

    def of(self, term: str) -> list[Line]:
        return [line for line in self.all_lines if line.term == term]

    def with_lines(self, change: Callable[[Line], Line]) -> "Ledger":
        """Make a copy in which every line is changed."""
        stages = dict(self.stages)
        for key, stage in stages.items():
            if isinstance(stage, Itemised):
                stages[key] = replace(stage, lines=tuple(map(change, stage.lines)))
        return replace(self, stages=stages)

    @property
    def kgco2e(self) -> Decimal:
        return total(stage.kgco2e for stage in self.stages.values())

    @property
    def all_lines(self) -> list[Line]:
        return [line for stage in self.stages for line in self.lines(stage)]

    @property
    def omissions(self) -> list[str]:
        itemised = (stage for stage in self.stages.values() if isinstance(stage, Itemised))
        return [omission for stage in itemised for omission in stage.omissions]


def basis_of(stage: StageResult) -> str:
    """Say whose activity data a stage rests on."""
    if not isinstance(stage, Itemised):
        return "declared"
    if not stage.lines:
        return "omitted"
    provenances = {line.activity.provenance for line in stage.lines}
    if "inventory" not in provenances:
        return "default"
    return "inventory" if provenances == {"inventory"} else "mixed"


class PartFootprint(NamedTuple):
    """One piece from cradle to gate, as one standard hands it to another."""

    kgco2e: Decimal
    source: Text
    sample: bool
    draft: bool
    fits_cars: bool


MOST_ROWS = 80  # of a table in a report
_MOST_LEGS = 6
_LEAST_SHARE = Decimal("0.002")  # of a table, for a row to stay when the others are merged


def summed(lines: Sequence[Line], part_names: Mapping[Text, Text] = {}) -> list[Line]:
    """Sum more than a few legs of freight by part and mode, and shorten a long table."""
    legs = [line for line in lines if line.mode]
    if len(legs) <= _MOST_LEGS:
        return _shortened(lines)
    named = (leg._replace(name=part_names.get(leg.part or "", leg.name)) for leg in legs)
    freight = (_merged(alike, words("freight")) for alike in grouped(named, _row_key).values())
    return [*_shortened([line for line in lines if not line.mode]), *freight]


def _shortened(lines: Sequence[Line]) -> list[Line]:
    """Sum a long list by part and material. If it is still long, merge its smallest rows."""
    if len(lines) <= MOST_ROWS:
        return list(lines)
    alike = grouped(lines, lambda line: (_row_key(line), line.name))
    groups = sorted(alike.values(), key=size_of, reverse=True)
    least = size_of(lines) * _LEAST_SHARE if len(groups) > MOST_ROWS else ZERO
    kept = sum(size_of(group) >= least for group in groups[:MOST_ROWS])
    rest = grouped(chain(*groups[kept:]), _row_key)
    return [_merged(group, words("the_rest")) for group in (*groups[:kept], *rest.values())]


def _row_key(line: Line) -> object:
    return line.term, line.part, line.activity.unit, line.mode


def _merged(lines: list[Line], common_name: Text) -> Line:
    first = lines[0]
    if len(lines) == 1:
        return first
    quantity = total(line.activity.quantity for line in lines)
    measures: tuple[Measure, ...] = ()
    if first.mode:
        tonnes = total(line.activity.measures[0].value for line in lines)
        measures = (Measure(tonnes, "t"), Measure(quantity / tonnes if tonnes else ZERO, "km"))
    source = _common_source(line.activity.source for line in lines)
    activity = Activity(quantity, first.activity.unit, source, first.activity.provenance, measures)
    factor = first.factor._replace(source=_common_source(line.factor.source for line in lines))
    coefficient = first.coefficient
    if len({(line.factor.value, line.coefficient) for line in lines}) > 1:
        mean = total(line.kgco2e for line in lines) / quantity if quantity else ZERO
        cited = words("mean_factor", source=factor.source)
        factor, coefficient = Factor(mean, cited, factor.provenance), Decimal(1)
    is_one_thing = all(line.name == first.name for line in lines)
    name = noted(first.name if is_one_thing else common_name, words("lines", n=len(lines)))
    return first._replace(
        kind=first.kind if all(line.kind == first.kind for line in lines) else "",
        name=name,
        activity=activity,
        factor=factor,
        coefficient=coefficient,
        supplier=first.supplier if all(line.supplier == first.supplier for line in lines) else None,
    )


def _common_source(sources: Iterable[Text | None]) -> Text | None:
    distinct = set(sources)
    return distinct.pop() if len(distinct) == 1 else words("several_sources")
