"""A long bill as a table that can be read. The ledger's workbook keeps every line."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from carbonpress.core.decimals import ZERO, total
from carbonpress.core.ledger import Activity, Factor, Line, Measure, Text, noted, size_of, words

MOST_ROWS = 80
_MOST_LEGS = 6
_LEAST_SHARE = Decimal("0.002")  # of a table, for a row to stay when others are folded


def summed(lines: Sequence[Line], part_names: Mapping[Text, Text] = {}) -> list[Line]:
    """Sum more than a few legs of freight by part and mode, and fold the rest if it is long."""
    legs: dict[object, list[Line]] = defaultdict(list)
    for line in (each for each in lines if each.mode):
        legs[_place(line)].append(line._replace(name=part_names.get(line.part or "", line.name)))
    if sum(map(len, legs.values())) <= _MOST_LEGS:
        return _folded(lines)
    freight = (_as_one(each, words("freight")) for each in legs.values())
    return [*_folded([each for each in lines if not each.mode]), *freight]


def _folded(lines: Sequence[Line]) -> list[Line]:
    """Sum a long list by part and material. If it is still long, fold its smallest rows."""
    if len(lines) <= MOST_ROWS:
        return list(lines)
    alike: dict[object, list[Line]] = defaultdict(list)
    for line in lines:
        alike[_place(line), line.name].append(line)
    groups = sorted(alike.values(), key=size_of, reverse=True)
    least = size_of(lines) * _LEAST_SHARE if len(groups) > MOST_ROWS else ZERO
    kept = sum(size_of(group) >= least for group in groups[:MOST_ROWS])
    rest: dict[object, list[Line]] = defaultdict(list)
    for group in groups[kept:]:
        rest[_place(group[0])] += group
    return [_as_one(group, words("the_rest")) for group in (*groups[:kept], *rest.values())]


def _place(line: Line) -> object:
    return line.term, line.part, line.activity.unit, line.mode


def _as_one(lines: list[Line], common_name: Text) -> Line:
    first = lines[0]
    if len(lines) == 1:
        return first
    quantity = total(line.activity.quantity for line in lines)
    measures: tuple[Measure, ...] = ()
    if first.mode:
        tonnes = total(line.activity.measures[0].value for line in lines)
        measures = (Measure(tonnes, "t"), Measure(quantity / tonnes if tonnes else ZERO, "km"))
    source = _shared(line.activity.source for line in lines)
    activity = Activity(quantity, first.activity.unit, source, first.activity.provenance, measures)
    factor = first.factor._replace(source=_shared(line.factor.source for line in lines))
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
        supplier=first.supplier if all(e.supplier == first.supplier for e in lines) else None,
    )


def _shared(sources: Iterable[Text | None]) -> Text | None:
    distinct = set(sources)
    return distinct.pop() if len(distinct) == 1 else words("several_sources")
