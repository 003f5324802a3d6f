"""What a footprint rests on: whose quantities it counts, and how well its sources fit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, percent, rounded, total
from carbonpress.core.editions import Frozen, Worded
from carbonpress.core.ledger import Ledger, Line, StageTotal, Text, Words, size_of
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.wording import say

_ASPECTS = ("time", "technology", "geography")  # in the order of a factor's grades
_STANDARDS = ("protocol", "standard", "calcp")  # the words that cite a table of defaults
_CERTIFIED = (Words("certified"), Words("measured"))  # the sources of consumption and exhaust


@dataclass(frozen=True)
class DataShares:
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
        names = ("inventory", "certified", "declared", "default", "undetailed")
        reached = accumulate((getattr(self, name) for name in names), initial=ZERO)
        steps = pairwise(rounded(each, 1) for each in reached)
        return {name: after - before for name, (before, after) in zip(names, steps, strict=True)}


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
        own_factors=share(e for e in lines if e.factor.provenance in ("inventory", "row")),
    )


class SourceNote(Frozen):
    """What an edition knows of one of its tables. What the standard does not say is left out."""

    time: Worded | None = None
    technology: Worded | None = None
    geography: Worded | None = None


class Fit(NamedTuple):
    """How well a source fits in one aspect."""

    note: str | None
    grades: list[int]  # each that its lines were given, from the best


class SecondarySource(NamedTuple):
    source: str
    names: list[str]  # of what it is used for, from the largest
    share_pct: Decimal  # a line may draw on two sources, so these do not add up
    fits: list[Fit]  # in time, technology and geography
    is_partly_graded: bool

    @property
    def is_described(self) -> bool:
        return any(fit.note or fit.grades for fit in self.fits)


def secondary_sources(
    ledger: Ledger, notes: Mapping[str, SourceNote], t: Messages
) -> list[SecondarySource]:
    """List each source of factors or default quantities, from the largest.

    `notes` has the edition's tables by their clauses.
    """
    users: dict[Text, list[Line]] = defaultdict(list)
    for line in sorted(ledger.all_lines, key=lambda line: -abs(line.kgco2e)):
        for source in dict.fromkeys(_drawn_on(line)):
            users[source].append(line)
    whole = whole_of(ledger)
    found = (_assessed(each, lines, whole, notes, t) for each, lines in users.items())
    return sorted(found, key=lambda each: -each.share_pct)


def _drawn_on(line: Line) -> Iterator[Text]:
    if source := line.factor.source:
        yield from _tables_in(source) or [source]
    yield from _tables_in(line.activity.source) if line.activity.provenance != "row" else ()


def _tables_in(source: object) -> list[Text]:
    if not isinstance(source, Words):
        return []
    within = [table for _, value in source.values for table in _tables_in(value)]
    return [source] if source.key in _STANDARDS else within


def _assessed(
    source: Text, lines: list[Line], whole: Decimal, notes: Mapping[str, SourceNote], t: Messages
) -> SecondarySource:
    note = notes.get(_citation(source), SourceNote())
    factors = [e.factor for e in lines if source in (e.factor.source, *_tables_in(e.factor.source))]
    graded = [factor.grades for factor in factors if factor.grades]
    fits = [
        Fit(
            getattr(getattr(note, aspect), t.language, None),
            sorted({grades[index] for grades in graded}),
        )
        for index, aspect in enumerate(_ASPECTS)
    ]
    names = list(dict.fromkeys(say(line.name, t) for line in lines))
    share = percent(size_of(lines), whole)
    return SecondarySource(say(source, t), names, share, fits, 0 < len(graded) < len(factors))


def _citation(source: object) -> str:
    """Find the clause or the title in one of an edition's sources. A maker's has none."""
    if not isinstance(source, Words):
        return ""
    values = dict(source.values)
    return str(values["text"]) if "text" in values else _citation(values.get("clause"))


def _undetailed(ledger: Ledger) -> Decimal:
    return total(e.kgco2e for e in ledger.stages.values() if isinstance(e, StageTotal))


def whole_of(ledger: Ledger) -> Decimal:
    """Sum all that shares are of, with credits counted by their size."""
    return _undetailed(ledger) + size_of(ledger.all_lines)
