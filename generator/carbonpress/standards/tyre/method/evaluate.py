"""Formula 1: a submission is checked, its stages are added up, and the sums are checked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from carbonpress.core.decimals import HUNDRED, ZERO, percent, plain, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, StageResult, StageTotal
from carbonpress.core.problems import N_, Phrase, Problems, bilingual, phrase
from carbonpress.intake.factors import GRADES
from carbonpress.standards.common import checks
from carbonpress.standards.common.analysis import GATE_STAGES, cradle_to_gate_kgco2e
from carbonpress.standards.common.checks import Checked, Limit, Ratio
from carbonpress.standards.common.inventory import report_no_source
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.wording import column_name, keyed
from carbonpress.standards.tyre.edition import STAGES, Edition
from carbonpress.standards.tyre.forms import KINDS, ROUTES, TRIP, TyreLine, TyreRow, marking_of
from carbonpress.standards.tyre.method.formulas import Counted, Use, count_entry, needed_for_use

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
            checks.report_empty(row, name, reason, problems)
        report_no_source(row, name, reason, problems)
    checks.check_figures(row, edition.limits, _LESS_THAN, problems)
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
            said = checks.imbalance(row.mass_kg, row.inventory, listed, HUNDRED - least)
            problems.error(row.origin.at("mass_kg"), said)


def _needs(row: TyreRow, entries: Sequence[TyreLine], edition: Edition) -> dict[str, Phrase]:
    listed, needs = {entry.kind for entry in entries}, {}
    for column, kind in (("materials_kgco2e", "material"), ("production_kgco2e", "energy")):
        if kind not in listed:
            name = bilingual(kind, KINDS[kind].chinese)
            needs[column] = phrase("a row whose inventory has no {kind} line", kind=name)
    return needs | (needed_for_use(row, edition) if row.boundary == "full" else {})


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
    whole = ZERO
    for entry in entries:
        if (route := ROUTES.get(entry.item)) in first:
            checks.report_repeat(entry, "item", first[route], problems)
        elif route:
            first[route] = entry
            whole += edition.disposal.pct[route] if entry.share_pct is None else entry.share_pct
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
    cut_offs: Sequence[checks.CutOff]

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


Tyre = Product[Submission[TyreRow], Assessment]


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
    cut_offs = checks.weighed_cut_offs(entries, lines, ledger, rule, problems, limit_included=True)
    if ungraded := [counted.entry for counted in kept if counted.dqr is None]:
        said = N_("lines with no data-quality grades: {count}, from here on; the report says so")
        problems.warning(ungraded[0].origin.place, said, count=len(ungraded))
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
    checks.settle(row, name, stage.kgco2e, places, phrase("the inventory"), problems)
    return stage


_MM2_PER_M2 = 10**6
# Our judgement. The first two are kgCO₂e for each kg.
_MATERIALS = {
    "other": Limit.of((0.001, 1000), (0.03, 50)),
    "natural_rubber": Limit.of((0.001, 1000), (0.3, 10)),
    "steel": Limit.of((0.001, 1000), (0.6, 8)),
    "compound": Limit.of((0.001, 1000), (0.7, 10)),
    "cord": Limit.of((0.001, 1000), (1, 25)),
}
_DISPOSAL = {
    "incineration": Limit.of((0, 20), (0.25, 4)),
    "landfill": Limit.of((0, 20), (0.002, 2)),
}
_GRID = Limit.of((0, 2), (0.09, 2))
_FOOTPRINT_PER_KG = Limit.of((0.005, 100), (0.08, 4))


def review(submission: Submission[TyreRow], assessment: Assessment, problems: Problems) -> None:
    row, use = submission.row, assessment.use
    edition, ledger = assessment.edition, assessment.ledger
    plausible, scenario = edition.plausible, row.scenario or "all"
    of_class = plausible.classes[row.tyre_class]
    kind = keyed("tyre.class", row.tyre_class)
    for name, limit in (*of_class.items(), *plausible.all.items()):
        if (given := getattr(row, name, None)) is not None:
            called = column = column_name(TyreRow, name)
            if name in of_class:
                called = phrase("{name} of this {kind} tyre", name=called, kind=kind)
            Checked(called, given, limit, column).report(row.origin.at(name), problems, scenario)
    for name, value, blamed in (*_ratios(row, use), *_stages_per_kg(row, ledger)):
        limit = of_class.get(name) or plausible.all[name]
        checks.check_ratio(row, name, value, limit, blamed, problems)
    _check_marking(row, plausible.marking_pct, problems)
    if plausible.all["grid_kgco2e_per_kwh"].is_usual(row.grid_kgco2e_per_kwh or ZERO, scenario):
        checks.check_cell(row, "grid_kgco2e_per_kwh", _GRID, problems)
    if use:
        per_kg = assessment.footprint / row.mass_kg
        checks.check_ratio(row, "footprint_per_kg", per_kg, _FOOTPRINT_PER_KG, "mass_kg", problems)
    entries = [counted.entry for counted in assessment.inventory]
    materials = [entry for entry in entries if entry.kind == "material"]
    ranges = partial(_factor_ranges, edition=edition)
    checks.check_factors(entries, materials, ledger, ranges, problems)
    row.check_uptake(problems)


def _factor_ranges(entry: TyreLine, edition: Edition) -> Sequence[checks.FactorRange] | None:
    if entry.kind == "material":
        return [("kg", None, _MATERIALS[entry.material])]
    if entry.kind == "disposal":
        return [("kg", None, _DISPOSAL[ROUTES(entry.item)])]
    if entry.kind == "energy" or entry.energy:
        return checks.energy_ranges(entry.energy or entry.item, edition.factors)
    return None if entry.kind == "emission" else [checks.ANY_FLOW]


def _ratios(row: TyreRow, use: Use | None) -> Iterator[Ratio]:
    mass, marking = row.mass_kg, marking_of(row.model_code)
    if row.load_capacity_t:
        yield "tyre_kg_per_t", mass / row.load_capacity_t, "mass_kg"
    if marking and (outer := row.outer_diameter_mm or marking.outer_mm):
        yield "tyre_kg_per_m2", mass * _MM2_PER_M2 / (marking.width_mm * outer), "mass_kg"
    if marking and row.contact_width_mm:
        yield "contact_pct", percent(row.contact_width_mm, marking.width_mm), "contact_width_mm"
    if use is None:
        return
    value = {name: symbol.value for name, symbol in use.symbols.items()}
    worn, new = "worn_rolling_resistance_n_per_kn", "rolling_resistance_n_per_kn"
    if row.figure(worn):
        yield "worn_pct", percent(value[worn], value[new]), worn
    if row.inertia_kg_m2:
        as_a_ring = mass * (value["outer_diameter_mm"] / 2) ** 2 / _MM2_PER_M2
        yield "inertia_pct", percent(row.inertia_kg_m2, as_a_ring), "inertia_kg_m2"
    blamed = "mass_kg" if row.mass_loss_kg is None else "mass_loss_kg"
    yield "mass_loss_pct", percent(value["mass_loss_kg"], mass), blamed


def _stages_per_kg(row: TyreRow, ledger: Ledger) -> Iterator[Ratio]:
    """Give each stage for each kg of tyre. Listed freight or waste may be partial, and says so."""
    for key, stage in ledger.stages.items():
        is_listed = isinstance(stage, Itemised)
        if key in GATE_STAGES or not is_listed:
            blamed = "inventory" if is_listed else f"{key}_kgco2e"
            yield f"{key}_per_kg", stage.kgco2e / row.mass_kg, blamed


def _check_marking(row: TyreRow, tolerance_pct: Decimal, problems: Problems) -> None:
    if (marking := marking_of(row.model_code)) is None:
        return
    marked = {
        "rim_diameter_mm": [marking.rim_mm],
        "outer_diameter_mm": [marking.outer_mm] if marking.outer_mm else [],
        "load_capacity_t": marking.loads_t,
    }
    for name, values in marked.items():
        if not (values and (given := row.figure(name))):
            continue
        if all(abs(percent(given - value, value)) > tolerance_pct for value in values):
            template = N_('found {found}, but a tyre marked "{code}" has about {marked}')
            about = plain(values[0], 2 if name == "load_capacity_t" else 0)
            place = row.origin.at(name)
            problems.waivable_error(place, template, found=given, code=row.model_code, marked=about)
