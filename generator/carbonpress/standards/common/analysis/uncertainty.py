"""A range around a footprint, by propagating errors. Nothing is sampled, so it repeats exactly."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, total
from carbonpress.core.editions import Frozen
from carbonpress.core.ledger import Ledger, Line, Provenance, StageTotal


class Margins(Frozen):
    """How far each kind of figure may be out, in per cent either way."""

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
    """Give how far the sum of these stages may be out, either way.

    Factors from one source err together, and so do a stage's quantities of one provenance, so a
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
    return total(each * each for each in errors.values()).sqrt() / HUNDRED
