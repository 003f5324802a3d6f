"""Checks of a tyre's figures against its class, its size marking and each other."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial

from carbonpress.core.decimals import ZERO, percent, plain
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.standards.common.analysis import GATE_STAGES
from carbonpress.standards.common.checks import (
    Limit,
    Ratio,
    check_cell,
    check_ratio,
    report_unusual,
)
from carbonpress.standards.common.limits import ANY_FLOW, FactorRange, check_factors, energy_ranges
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.common.products.rows import check_uptake
from carbonpress.standards.common.wording import column_name, keyed
from carbonpress.standards.tyre.edition import Edition
from carbonpress.standards.tyre.forms import ROUTES, TyreLine, TyreRow, marking_of
from carbonpress.standards.tyre.method.evaluate import Assessment
from carbonpress.standards.tyre.method.use import Use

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
    limits, scenario = edition.plausible, row.scenario or "all"
    of_class = limits.classes[row.tyre_class]
    kind = keyed("tyre.class", row.tyre_class)
    for name, limit in (*of_class.items(), *limits.all.items()):
        if (given := getattr(row, name, None)) is not None:
            called = column = column_name(TyreRow, name)
            if name in of_class:
                called = phrase("{name} of this {kind} tyre", name=called, kind=kind)
            place = row.origin.at(name)
            report_unusual(called, given, limit, scenario, place, problems, confirmed_as=column)
    for name, value, blamed in (*_ratios(row, use), *_stages_per_kg(row, ledger)):
        check_ratio(row, name, value, of_class.get(name) or limits.all[name], blamed, problems)
    _check_marking(row, limits.marking_pct, problems)
    if limits.all["grid_kgco2e_per_kwh"].is_usual(row.grid_kgco2e_per_kwh or ZERO, scenario):
        check_cell(row, "grid_kgco2e_per_kwh", _GRID, problems)
    if use:
        per_kg = assessment.footprint / row.mass_kg
        check_ratio(row, "footprint_per_kg", per_kg, _FOOTPRINT_PER_KG, "mass_kg", problems)
    entries = [counted.entry for counted in assessment.inventory]
    materials = [entry for entry in entries if entry.kind == "material"]
    check_factors(entries, materials, ledger, partial(_factor_ranges, edition=edition), problems)
    check_uptake(row, problems)


def _factor_ranges(entry: TyreLine, edition: Edition) -> Sequence[FactorRange] | None:
    if entry.kind == "material":
        return [("kg", None, _MATERIALS[entry.material])]
    if entry.kind == "disposal":
        return [("kg", None, _DISPOSAL[ROUTES(entry.item)])]
    if entry.kind == "energy" or entry.energy:
        return energy_ranges(entry.energy or entry.item, edition.factors)
    return None if entry.kind == "emission" else [ANY_FLOW]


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
