"""Formula 1: one submission and one edition in, one footprint out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import rounded
from carbonpress.core.ledger import Itemised, Ledger, StageResult, StageTotal
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.common.checks import settle
from carbonpress.standards.common.cradle_to_gate import GATE_STAGES, cradle_to_gate_kgco2e
from carbonpress.standards.common.inventories.limits import CutOff, weighed_cut_offs
from carbonpress.standards.common.inventories.lines import CountedEntry
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.tyre.edition import STAGES, Edition
from carbonpress.standards.tyre.forms import KINDS, TyreLine, TyreRow
from carbonpress.standards.tyre.method.checks import check_entries, check_row
from carbonpress.standards.tyre.method.entries import dqr_of, graded_in_time, lines_of
from carbonpress.standards.tyre.method.use import Use

# What a stage would have lines for, if nothing were left out: kinds of entry, or of line.
_EXPECTED = {
    "materials": ("inbound",),
    "production": (),
    "distribution": ("distribution",),
    "waste": ("incineration", "landfill", "waste_transport"),
}


@dataclass(frozen=True)
class Assessment:
    edition: Edition
    ledger: Ledger
    inventory: Sequence[CountedEntry[TyreLine]]  # within the boundary
    use: Use | None  # None from cradle to gate
    cut_offs: Sequence[CutOff]

    @property
    def kgco2e(self) -> Decimal:
        return self.ledger.kgco2e

    @property
    def gate_kgco2e(self) -> Decimal:
        return cradle_to_gate_kgco2e(self.ledger)

    @property
    def footprint(self) -> Decimal:
        return rounded(in_its_unit(self.kgco2e, self.use), self.edition.places.footprint)

    @property
    def outcome(self) -> Mapping[str, Decimal | None]:
        return {
            "kgco2e_per_1000km": self.footprint if self.use else None,
            "cradle_to_gate_kgco2e": self.gate_kgco2e,
        }


def in_its_unit(kgco2e: Decimal, use: Use | None) -> Decimal:
    """Give emissions for each 1,000 km, or without a use stage for one tyre."""
    return kgco2e / use.life_km * 1000 if use else kgco2e


def evaluate(tyre: Submission[TyreRow], edition: Edition, problems: Problems) -> Assessment | None:
    row, problems = tyre.row, problems.for_step()
    inside = STAGES if row.boundary == "full" else GATE_STAGES
    entries = [entry for entry in tyre.lines(TyreLine) if KINDS[entry.kind].stage in (*inside, "")]
    check_row(row, entries, edition, problems)
    check_entries(row, entries, edition, problems)
    if problems.has_errors:
        return None
    worked = [
        CountedEntry(each, lines_of(each, row, edition, problems), dqr_of(each, edition, problems))
        for each in (graded_in_time(entry, edition, problems) for entry in entries)
    ]
    use = Use(row, edition) if "use" in inside else None
    if use and use.symbols["mass_loss_kg"].value >= row.mass_kg:
        template = N_("found {found} kg, but the tread's figures wear away more than that")
        problems.error(row.origin.at("mass_kg"), template, found=row.mass_kg)
    if problems.has_errors:
        return None
    kept = [counted for counted in worked if counted.entry.kind != "cut_off"]
    ledger = Ledger(
        {
            key: use.stage if use and key == "use" else _stage(key, row, kept, edition, problems)
            for key in inside
        }
    )
    dropped = [counted for counted in worked if counted.entry.kind == "cut_off"]
    cut_offs = weighed_cut_offs(
        [counted.entry for counted in dropped],
        [counted.lines[0] for counted in dropped],
        ledger,
        edition.cut_off,
        problems,
        limit_included=True,
    )
    if ungraded := [counted.entry for counted in kept if counted.dqr is None]:
        template = N_(
            "lines with no data-quality grades: {count}, from here on; the report says so"
        )
        problems.warning(ungraded[0].origin.place, template, count=len(ungraded))
    if problems.has_errors:
        return None
    return Assessment(edition, ledger, kept, use, cut_offs)


def _stage(
    key: str,
    row: TyreRow,
    inventory: Sequence[CountedEntry[TyreLine]],
    edition: Edition,
    problems: Problems,
) -> StageResult:
    """Work out a stage. A total that the row gives must agree with any lines of the inventory."""
    name, places = f"{key}_kgco2e", edition.places.emissions
    own = [counted for counted in inventory if KINDS[counted.entry.kind].stage == key]
    if not own and (given := row.figure(name)) is not None:
        return StageTotal(rounded(given, places))
    lines = tuple(line for counted in own for line in counted.lines)
    present = {*(counted.entry.kind for counted in own), *(line.kind for line in lines)}
    stage = Itemised(lines, places, tuple(k for k in _EXPECTED[key] if k not in present))
    settle(row, name, stage.kgco2e, places, phrase("the inventory"), problems)
    return stage
