"""Formula 1: a submission is checked, and then its stages are added up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, StageResult, StageTotal
from carbonpress.core.problems import N_, Phrase, Problems, bilingual, phrase
from carbonpress.intake.own_tables import GRADES
from carbonpress.standards.common.analysis import GATE_STAGES, cradle_to_gate_kgco2e
from carbonpress.standards.common.checks import (
    check_figures,
    report_empty,
    report_imbalance,
    report_no_source,
    report_repeat,
    settle,
)
from carbonpress.standards.common.limits import CutOff, weighed_cut_offs
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.tyre.edition import STAGES, Edition
from carbonpress.standards.tyre.forms import KINDS, ROUTES, TRIP, TyreLine, TyreRow
from carbonpress.standards.tyre.method.entries import Counted, count_entry
from carbonpress.standards.tyre.method.use import OF_THE_SCENARIO, OF_THE_TYRE, Use, columns_needed

_LESS_THAN = {
    "wear_indicator_mm": "tread_depth_mm",
    "rim_diameter_mm": "outer_diameter_mm",
    "mass_loss_kg": "mass_kg",
}
# Columns that a boundary or a scenario has no use for.
_UNUSED: dict[str | None, tuple[str, ...]] = {
    "gate": ("distribution_kgco2e", "waste_kgco2e"),
    "fuel": ("utility_factor", "grid_kgco2e_per_kwh"),
    "bev": ("utility_factor", "fuel"),
}


def _check_inputs(
    row: TyreRow, entries: Sequence[TyreLine], edition: Edition, problems: Problems
) -> None:
    for name, reason in _needs(row, entries, edition).items():
        if getattr(row, name) is None:
            report_empty(row, name, reason, problems)
        report_no_source(row, name, reason, problems)
    check_figures(row, edition.limits, _LESS_THAN, problems)
    for name in _UNUSED.get("gate" if row.boundary == "gate" else row.scenario, ()):
        if getattr(row, name) is not None:
            template = N_("this is not used in the row's boundary and scenario")
            problems.warning(row.origin.at(name), template)
    for entry in entries:
        entry.check_columns(KINDS[entry.kind], _also_needed(entry), problems)
        entry.check_factor_unit(problems)
    _check_routes([entry for entry in entries if entry.kind == "disposal"], edition, problems)
    if materials := [entry for entry in entries if entry.kind == "material"]:
        listed = total(entry.quantity or ZERO for entry in materials)
        least, most = edition.mass_balance_pct
        if not least <= percent(listed, row.mass_kg) <= most:
            place = row.origin.at("mass_kg")
            report_imbalance(place, row.mass_kg, row.inventory, listed, HUNDRED - least, problems)


def _needs(row: TyreRow, entries: Sequence[TyreLine], edition: Edition) -> dict[str, Phrase]:
    listed, needs = {entry.kind for entry in entries}, {}
    for column, kind in (("materials_kgco2e", "material"), ("production_kgco2e", "energy")):
        if kind not in listed:
            name = bilingual(kind, KINDS[kind].chinese)
            needs[column] = phrase("a row whose inventory has no {kind} line", kind=name)
    if row.boundary == "full":
        needs |= dict.fromkeys(columns_needed(row, edition), phrase("the use stage"))
        if any(row.figure(name) is not None for name in (*OF_THE_TYRE, *OF_THE_SCENARIO)):
            needs["measured_source"] = phrase("a measured value that replaces a default")
    return needs


def _also_needed(entry: TyreLine) -> dict[str, Phrase]:
    needs: dict[str, Phrase] = {}
    if entry.mode and any(getattr(entry, name) not in (None, "") for name in (*TRIP, "heat_value")):
        needs |= dict.fromkeys(TRIP, phrase("a share of a trip"))
    elif entry.mode:
        needs["factor"] = phrase("a leg with no trip's energy")
    graded = [*GRADES, "source_grade", "data_type"]
    if any(getattr(entry, name) is not None for name in (*graded, "years_past_validity")):
        dated = entry.years_past_validity is not None
        needs |= dict.fromkeys(graded[1:] if dated else graded, phrase("a graded factor"))
    return needs


def _check_routes(entries: Sequence[TyreLine], edition: Edition, problems: Problems) -> None:
    first: dict[str, TyreLine] = {}
    for entry in entries:
        route = ROUTES.get(entry.item)
        if route and first.setdefault(route, entry) is not entry:
            report_repeat(entry, "item", first[route], problems)
    shares = edition.disposal.pct
    whole = total(
        shares[key] if line.share_pct is None else line.share_pct for key, line in first.items()
    )
    if whole > HUNDRED:
        place = entries[-1].origin.at("share_pct")
        problems.error(place, "the routes' shares add up to {found}%", found=whole)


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
    inventory: Sequence[Counted]  # within the boundary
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
        return rounded(self.per_unit(self.kgco2e), self.edition.places.footprint)

    @property
    def outcome(self) -> Mapping[str, Decimal | None]:
        return {
            "kgco2e_per_1000km": self.footprint if self.use else None,
            "cradle_to_gate_kgco2e": self.gate_kgco2e,
        }

    def per_unit(self, kgco2e: Decimal) -> Decimal:
        """Give emissions for each 1,000 km or, with no use stage, for one tyre."""
        return self.use.per_1000km(kgco2e) if self.use else kgco2e

    def of_kind(self, *kinds: str) -> list[Counted]:
        return [counted for counted in self.inventory if counted.entry.kind in kinds]


def evaluate(tyre: Submission[TyreRow], edition: Edition, problems: Problems) -> Assessment | None:
    row, problems = tyre.row, problems.for_step()
    inside = STAGES if row.boundary == "full" else GATE_STAGES
    entries = [entry for entry in tyre.lines(TyreLine) if KINDS[entry.kind].stage in (*inside, "")]
    _check_inputs(row, entries, edition, problems)
    if problems.has_errors:
        return None
    worked = [count_entry(entry, row, edition, problems) for entry in entries]
    use = Use(row, edition) if "use" in inside else None
    if use and use.symbols["mass_loss_kg"].value >= row.mass_kg:
        template = N_("found {found} kg, but the tread's figures wear away more than that")
        problems.error(row.origin.at("mass_kg"), template, found=row.mass_kg)
    if problems.has_errors:
        return None
    kept = [counted for counted in worked if counted.entry.kind != "cut_off"]
    stages = {
        key: use.stage if use and key == "use" else _stage(key, row, kept, edition, problems)
        for key in inside
    }
    ledger = Ledger(stages)
    dropped = [counted for counted in worked if counted.entry.kind == "cut_off"]
    entries, lines = [off.entry for off in dropped], [off.lines[0] for off in dropped]
    rule = edition.cut_off
    cut_offs = weighed_cut_offs(entries, lines, ledger, rule, problems, limit_included=True)
    if ungraded := [counted.entry for counted in kept if counted.dqr is None]:
        template = N_(
            "lines with no data-quality grades: {count}, from here on; the report says so"
        )
        problems.warning(ungraded[0].origin.place, template, count=len(ungraded))
    return None if problems.has_errors else Assessment(edition, ledger, kept, use, cut_offs)


def _stage(
    key: str, row: TyreRow, inventory: Sequence[Counted], edition: Edition, problems: Problems
) -> StageResult:
    """Work out a stage. A total that the row gives must agree with any lines of the inventory."""
    name, places = f"{key}_kgco2e", edition.places.emissions
    own = [counted for counted in inventory if KINDS[counted.entry.kind].stage == key]
    if not own and (given := row.figure(name)) is not None:
        return StageTotal(rounded(given, places))
    lines = tuple(line for counted in own for line in counted.lines)
    present = {*(counted.entry.kind for counted in own), *(line.kind for line in lines)}
    stage = Itemised(lines, places, tuple(kind for kind in _EXPECTED[key] if kind not in present))
    settle(row, name, stage.kgco2e, places, phrase("the inventory"), problems)
    return stage
