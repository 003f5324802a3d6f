"""What a report says of a footprint beyond its sum: its quality, origins and range."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple, get_args

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.editions import Bilingual, Frozen
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import Ledger, Line, Provenance, StageTotal, Text, Words, size_of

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
