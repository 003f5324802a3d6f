"""What a report says of a footprint beyond its sum: its quality, origins and range."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import accumulate, chain, pairwise
from typing import Literal, NamedTuple, get_args

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.editions import Bilingual, Frozen
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Ledger,
    Line,
    Measure,
    Provenance,
    StageTotal,
    Text,
    Words,
    noted,
    size_of,
    words,
)
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.wording import say

_STANDARDS = ("protocol", "standard", "calcp")  # the words that cite a table of defaults
_CERTIFIED = (Words("certified"), Words("measured"))  # the sources of consumption and exhaust


class DataShares(NamedTuple):
    """Per cent of a ledger's emissions, with credits counted by their size.

    The first five add up to 100. Of the figures in a results row, only certified consumption and
    exhaust are primary data. Any other, such as a distance, is declared.
    """

    inventory: Decimal
    certified: Decimal
    declared: Decimal
    default: Decimal
    undetailed: Decimal  # in stages that are given as totals
    unsourced: Decimal  # in the inventory, but with no source named
    own_factors: Decimal

    @property
    def primary(self) -> Decimal:
        return self.inventory + self.certified

    @property
    def printed(self) -> dict[str, Decimal]:
        """Round the first five by their running total, so that they add up as they are printed."""
        reached = (rounded(share, 1) for share in accumulate(self[:5], initial=ZERO))
        steps = (after - before for before, after in pairwise(reached))
        return dict(zip(self._fields[:5], steps, strict=True))


def is_primary(line: Line) -> bool:
    return line.activity.provenance == "inventory" or line.activity.source in _CERTIFIED


def data_shares(ledger: Ledger) -> DataShares:
    lines, whole = ledger.all_lines, whole_of(ledger)

    def share(some: Iterable[Line]) -> Decimal:
        return percent(size_of(some), whole)

    listed = [line for line in lines if line.activity.provenance == "inventory"]
    in_row = [line for line in lines if line.activity.provenance == "row"]
    return DataShares(
        inventory=share(listed),
        certified=share(filter(is_primary, in_row)),
        declared=share(line for line in in_row if not is_primary(line)),
        default=share(line for line in lines if line.activity.provenance == "default"),
        undetailed=percent(_undetailed(ledger), whole),
        unsourced=share(line for line in listed if not line.activity.source),
        own_factors=share(line for line in lines if line.factor.provenance in ("inventory", "row")),
    )


class SourceNote(Frozen):
    """What the standard says of one of its tables, in the order of a factor's grades."""

    time: Bilingual | None = None
    technology: Bilingual | None = None
    geography: Bilingual | None = None


class SecondarySource(NamedTuple):
    source: str
    names: list[str]  # of what it is used for, from the largest
    share_pct: Decimal  # a line may use two sources, so these do not add up
    fits: list[str]  # in time, technology and geography; empty where nobody says


def secondary_sources(
    ledger: Ledger, notes: Mapping[str, SourceNote], t: Messages
) -> list[SecondarySource]:
    """List each source of factors or default quantities, from the largest.

    `notes` has the edition's tables by their clauses.
    """
    users: dict[Text, list[Line]] = defaultdict(list)
    for line in sorted(ledger.all_lines, key=lambda line: -abs(line.kgco2e)):
        for source in dict.fromkeys(_sources_of(line)):
            users[source].append(line)
    whole, found = whole_of(ledger), []
    for source, lines in users.items():
        names = list(dict.fromkeys(say(line.name, t) for line in lines))
        factors = [line.factor for line in lines if source in _cited_by(line.factor)]
        fits = list(_fits(factors, notes.get(_citation(source), SourceNote()), t))
        found.append(SecondarySource(say(source, t), names, percent(size_of(lines), whole), fits))
    return sorted(found, key=lambda source: -source.share_pct)


def _sources_of(line: Line) -> list[Text]:
    defaults = _tables_in(line.activity.source) if line.activity.provenance != "row" else []
    return [*_cited_by(line.factor), *defaults]


def _cited_by(factor: Factor) -> list[Text]:
    return (_tables_in(factor.source) or [factor.source]) if factor.source else []


def _tables_in(source: object) -> list[Text]:
    if not isinstance(source, Words):
        return []
    within = [table for _, value in source.values for table in _tables_in(value)]
    return [source] if source.key in _STANDARDS else within


def _fits(factors: Sequence[Factor], note: SourceNote, t: Messages) -> Iterator[str]:
    """Word how well a source fits in each aspect: the edition's note, then its factors' grades."""
    graded = [factor.grades for factor in factors if factor.grades]
    key = "doc.findings.graded" if len(graded) == len(factors) else "doc.findings.partly_graded"
    for index, (_, stated) in enumerate(note):
        said = [getattr(stated, t.language)] if stated else []
        if grades := sorted({own[index] for own in graded}):
            span = t("doc.findings.grade_span", best=grades[0], worst=grades[-1])
            said.append(t(key, grades=span if grades[1:] else grades[0]))
        yield t("doc.separator.sources").join(said)


def _citation(source: object) -> str:
    """Find the clause or the title in one of an edition's sources. A maker's has none."""
    if not isinstance(source, Words):
        return ""
    values = dict(source.values)
    return str(values["text"]) if "text" in values else _citation(values.get("clause"))


def _undetailed(ledger: Ledger) -> Decimal:
    return total(stage.kgco2e for stage in ledger.stages.values() if isinstance(stage, StageTotal))


def whole_of(ledger: Ledger) -> Decimal:
    """Sum all that shares are of, with credits counted by their size."""
    return _undetailed(ledger) + size_of(ledger.all_lines)


EmissionOrigin = Literal["fossil", "biogenic", "land_use", "aircraft"]


def origins_of(ledger: Ledger, origin_of: Callable[[Line], str | None]) -> dict[str, Decimal]:
    """Sum the lines that are wholly of one origin. These are minimums: a factor may hold more."""
    lines = grouped(ledger.all_lines, origin_of)
    return {
        origin: rounded(total(line.kgco2e for line in lines.get(origin, ())), 3)
        for origin in get_args(EmissionOrigin)
    }


class Margins(Frozen):
    """How far each kind of figure may be wrong, in per cent either way."""

    activity_pct: dict[Provenance, Decimal]
    factor_pct: Decimal
    energy_factor_pct: Decimal  # for a default factor of one of `energy_kinds`
    energy_kinds: tuple[str, ...]
    pct_per_grade: Decimal  # for a graded factor, times its mean grade
    stage_total_pct: Decimal

    def of_factor(self, line: Line) -> Decimal:
        if line.factor.grade:
            return line.factor.grade * self.pct_per_grade
        is_energy = line.factor.provenance == "default" and line.kind in self.energy_kinds
        return self.energy_factor_pct if is_energy else self.factor_pct


def uncertainty_kgco2e(ledger: Ledger, stages: Iterable[str], margins: Margins) -> Decimal:
    """Give how far the sum of these stages may be wrong, either way.

    Factors from one source vary together, and so do a stage's quantities of one provenance, so a
    line that is split in many gives the same range. The groups add as the root of their squares.
    """
    errors: dict[object, Decimal] = defaultdict(Decimal)
    for key in stages:
        if isinstance(stage := ledger.stages[key], StageTotal):
            errors[key] = stage.kgco2e * margins.stage_total_pct
        for line in ledger.lines(key):
            size, by = abs(line.kgco2e), line.activity.provenance
            errors["activity", key, by] += size * margins.activity_pct[by]
            errors["factor", line.factor.source] += size * margins.of_factor(line)
    return total(error * error for error in errors.values()).sqrt() / HUNDRED


MOST_ROWS = 80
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


GATE_STAGES = ("materials", "production")


class Coverage(NamedTuple):
    """What a report says of the stages before the gate, beyond what their ledger does."""

    evidenced: Ledger  # in which only primary data counts as the inventory's
    gaps: Sequence[str] = ()  # what is surely not counted, in English
    doubts: Sequence[str] = ()  # sentences on what may not be
    primary_pct: Mapping[Text | None, Decimal] = {}  # of a supplier's factor, by its source


def cradle_to_gate_kgco2e(ledger: Ledger) -> Decimal:
    """Add up the stages before distribution, for one car or one tyre."""
    return total(ledger.stages[key].kgco2e for key in GATE_STAGES)
