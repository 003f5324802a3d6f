"""Clauses 7 and 8 c): what the footprint would be with other inputs, or in other scenarios."""

from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple, get_args

from carbonpress.core.decimals import HUNDRED, total
from carbonpress.standards.tyre.edition import Scenario
from carbonpress.standards.tyre.forms import TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment, in_its_unit
from carbonpress.standards.tyre.method.use import OF_THE_SCENARIO, Use

_VARIED = (
    "rolling_resistance_n_per_kn",
    "load_capacity_t",
    "life_km",
    "mass_kg",
    "grid_kgco2e_per_kwh",
)


class PlugIn(NamedTuple):
    efficiency_pct: Decimal  # the θ1 that its electric share takes
    at_electric_efficiency: Decimal  # the footprint if that share took a battery car's θ1


def varied_symbols(row: TyreRow, assessment: Assessment) -> dict[str, list[Decimal]]:
    """Give the footprint with each main input of the use stage lowered, and with it raised."""
    symbols = assessment.use.symbols if assessment.use else {}
    change = assessment.edition.sensitivity.change_pct / HUNDRED
    return {
        name: [
            _used_otherwise(row, assessment, **{name: symbols[name].value * (1 + each)})
            for each in (-change, change)
        ]
        for name in _VARIED
        if name in symbols
    }


def other_uses(row: TyreRow, assessment: Assessment) -> dict[Scenario, Decimal]:
    """Give the footprint on each other kind of vehicle, which takes the standard's defaults."""
    defaults = dict.fromkeys(OF_THE_SCENARIO)
    return {
        each: _used_otherwise(row, assessment, scenario=each, **defaults)
        for each in get_args(Scenario)
        if assessment.use and each != row.scenario
    }


def other_ends(row: TyreRow, assessment: Assessment) -> dict[str, Decimal]:
    """Give the footprint if all of the tyre took one route. Only routes with a factor can tell."""
    routes = [line for line in assessment.ledger.lines("waste") if line.term == "disposal"]
    rest = assessment.kgco2e - total(line.kgco2e for line in routes)
    ends = {line.kind: rest + row.mass_kg * line.factor.value for line in routes}
    ends |= {"reuse": rest} if routes else {}
    return {route: in_its_unit(kgco2e, assessment.use) for route, kgco2e in ends.items()}


def at_electric_efficiency(row: TyreRow, assessment: Assessment) -> Decimal | None:
    """Give a plug-in hybrid's footprint if its electric share took a battery car's θ1."""
    plug_in = on_plug_in(row, assessment) if row.scenario == "phev" else None
    return plug_in.at_electric_efficiency if plug_in else None


def on_plug_in(row: TyreRow, assessment: Assessment) -> PlugIn | None:
    """Put the tyre on its own plug-in hybrid, or else on the one that `other_uses` takes."""
    if (use := assessment.use) is None:
        return None
    rest = assessment.kgco2e - use.stage.kgco2e
    if use.scenario != "phev":
        defaults: dict[str, Any] = dict.fromkeys(OF_THE_SCENARIO)
        use = Use(replace(row, scenario="phev", **defaults), assessment.edition)
    electric = total(line.kgco2e for line in use.stage.lines if line.kind == "electricity")
    saved = electric * (1 - use.efficiency_pct / use.defaults.efficiency_pct["bev"])
    return PlugIn(use.efficiency_pct, in_its_unit(rest + use.stage.kgco2e - saved, use))


def _used_otherwise(row: TyreRow, assessment: Assessment, **changes: Any) -> Decimal:
    use = Use(replace(row, **changes), assessment.edition)
    rest = assessment.kgco2e - assessment.ledger.stages["use"].kgco2e
    return in_its_unit(rest + use.stage.kgco2e, use)
