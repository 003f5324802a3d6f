"""Clause 7: what an inventory covers and lacks, and where its emissions come from."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.ledger import Ledger, Line
from carbonpress.intake.values import folded
from carbonpress.intake.vocabulary import may_be_biogenic
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.analysis.origins import EmissionOrigin, Origins, origins_of
from carbonpress.standards.common.cradle_to_gate import Coverage
from carbonpress.standards.common.inventories.lines import CountedEntry
from carbonpress.standards.tyre.forms import BY_AIR, Entry
from carbonpress.standards.tyre.method.evaluate import Assessment


class Gaps(NamedTuple):
    """What a stage lacks although it has lines. The ledger's omissions are whole processes."""

    uncarried: list[str]  # materials with no freight, or with freight for only a part
    other_cargo: list[str]  # freight that names no material, and so may carry those
    unlisted: list[str]  # kinds of line that production has none of


def of_kind(assessment: Assessment, *kinds: str) -> list[CountedEntry[Entry]]:
    return [each for each in assessment.inventory if each.entry.kind in kinds]


def gaps_in(assessment: Assessment) -> Gaps:
    materials = [each.entry for each in of_kind(assessment, "material")]
    legs = [each.entry for each in of_kind(assessment, "inbound")]
    listed = _sums((folded(e.item), e.quantity or ZERO) for e in materials)
    carried = _sums((folded(e.item), e.mass_kg or ZERO) for e in legs)
    least = assessment.edition.mass_balance_pct[0] / HUNDRED
    short = {name for name, kg in listed.items() if legs and carried.get(name, ZERO) < kg * least}
    kinds = ("auxiliary", "emission") if assessment.ledger.lines("production") else ()
    return Gaps(
        list(dict.fromkeys(e.item for e in materials if folded(e.item) in short)),
        list(dict.fromkeys(e.item for e in legs if folded(e.item) not in listed)),
        [kind for kind in kinds if not of_kind(assessment, kind)],
    )


def as_evidenced(assessment: Assessment) -> Ledger:
    """Give the ledger with each line that its maker marks as secondary data as only declared."""
    secondary = (e for e in assessment.inventory if e.entry.data_type == "secondary")
    marked = {id(line) for each in secondary for line in each.lines}

    def evidenced(line: Line) -> Line:
        if id(line) in marked and line.activity.provenance == "inventory":
            return line._replace(activity=line.activity._replace(provenance="row"))
        return line

    return assessment.ledger.with_lines(evidenced)


def coverage_of(assessment: Assessment) -> Coverage:
    gaps, t, lacking, doubts = gaps_in(assessment), messages("en"), [], []
    if gaps.uncarried:
        names = ", ".join(map(str, gaps.uncarried))
        lacking.append(f"all or part of the freight of these materials ({names})")
        if gaps.other_cargo:
            doubts.append(t("doc.tyre.gap.other_cargo", names=", ".join(gaps.other_cargo)))
    if gaps.unlisted:
        kinds = ", ".join(t(f"doc.tyre.gap.kind.{each}") for each in gaps.unlisted)
        doubts.append(t("doc.tyre.gap.unlisted", names=kinds))
    return Coverage(as_evidenced(assessment), lacking, [each.strip() for each in doubts])


def origins(assessment: Assessment) -> Origins:
    flights = (e for e in assessment.inventory if BY_AIR.search(e.entry.mode or ""))
    flown = {id(line) for each in flights for line in each.lines}
    emitted = of_kind(assessment, "emission")
    fossil = (e for e in emitted if not may_be_biogenic(f"{e.entry.item} {e.entry.process}"))
    # Only CO₂ has a GWP of 1.
    direct = {id(line) for each in fossil for line in each.lines if line.factor.value == 1}

    def origin(line: Line) -> EmissionOrigin | None:
        if id(line) in flown:
            return "aircraft"
        return "fossil" if line.kind in ("fuel", "burning") or id(line) in direct else None

    return origins_of(assessment.ledger, origin)


def by_item(assessment: Assessment, *kinds: str) -> list[tuple[str, Decimal]]:
    """Sum the emissions of these kinds of line by their names, from the largest."""
    sums = _sums((each.entry.item, each.kgco2e) for each in of_kind(assessment, *kinds))
    return sorted(sums.items(), key=lambda pair: -pair[1])


def by_cause(assessment: Assessment) -> dict[str, Decimal]:
    """Split the use stage into rolling and accelerating."""
    if (use := assessment.use) is None:
        return {}
    whole = total(use.energies_mj.values())
    return {cause: use.stage.kgco2e * mj / whole for cause, mj in use.energies_mj.items()}


def _sums(pairs: Iterable[tuple[str, Decimal]]) -> dict[str, Decimal]:
    sums: dict[str, Decimal] = defaultdict(Decimal)
    for name, amount in pairs:
        sums[name] += amount
    return sums
