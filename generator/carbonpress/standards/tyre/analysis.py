"""What follows from a tyre's footprint: its sensitivity, its peers, and the readings it used."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, percent, plain, total
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Itemised
from carbonpress.core.slugs import fingerprint
from carbonpress.intake.values import folded
from carbonpress.intake.vocabulary import is_given
from carbonpress.standards.tyre.forms import TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment, in_its_unit
from carbonpress.standards.tyre.method.use import OF_THE_SCENARIO, Use, fuel_of

_VARIED = (
    "rolling_resistance_n_per_kn",
    "load_capacity_t",
    "life_km",
    "mass_kg",
    "grid_kgco2e_per_kwh",
)
_LINES_VARIED = 3


class Swing(NamedTuple):
    """The footprint with one input lowered, and raised."""

    kind: str  # symbol, stage or line
    name: str
    lower: Decimal
    higher: Decimal
    most_pct: Decimal


def sensitivity(row: TyreRow, assessment: Assessment) -> list[Swing]:
    """Vary each input up and down, and list the largest effect first."""
    change = assessment.edition.sensitivity.change_pct / HUNDRED
    base = in_its_unit(assessment.kgco2e, assessment.use)
    swings = [
        Swing(kind, name, lower, higher, max(abs(percent(v - base, base)) for v in (lower, higher)))
        for (kind, name, lower), (_, _, higher) in zip(
            _varied(row, assessment, -change), _varied(row, assessment, change), strict=True
        )
    ]
    return sorted(swings, key=lambda each: -each.most_pct)


def _varied(
    row: TyreRow, assessment: Assessment, change: Decimal
) -> Iterator[tuple[str, str, Decimal]]:
    use, whole = assessment.use, assessment.kgco2e
    for name in _VARIED:
        if use and name in use.symbols:
            changes = {name: use.symbols[name].value * (1 + change)}
            other = Use(replace(row, **changes), assessment.edition)  # type: ignore[arg-type]
            yield "symbol", name, in_its_unit(whole - use.stage.kgco2e + other.stage.kgco2e, other)
    for key, stage in assessment.ledger.stages.items():
        if key != "use" and stage.kgco2e:
            yield "stage", key, in_its_unit(whole + stage.kgco2e * change, use)
    materials = (each for each in assessment.inventory if each.entry.kind == "material")
    for each in sorted(materials, key=lambda each: -each.kgco2e)[:_LINES_VARIED]:
        yield "line", each.entry.item, in_its_unit(whole + each.kgco2e * change, use)


def at_electric_efficiency(row: TyreRow, assessment: Assessment) -> Decimal | None:
    """Give a plug-in hybrid's footprint if its electric share took a battery car's θ1."""
    use = assessment.use
    if use is None or use.scenario != "phev":
        return None
    electric = total(line.kgco2e for line in use.stage.lines if line.kind == "electricity")
    saved = electric * (1 - use.efficiency_pct / use.defaults.efficiency_pct["bev"])
    return in_its_unit(assessment.kgco2e - saved, use)


def comparison_terms(row: TyreRow, assessment: Assessment) -> str | None:
    """Give a key that is equal for tyres assessed on equal terms, if the row says enough."""
    if not (is_given(row.data_collection) and is_given(row.secondary_data)):
        return None
    terms = [row.tyre_class, row.boundary, assessment.edition.id, *assessment.ledger.omissions]
    if use := assessment.use:
        terms += [use.scenario, "" if use.scenario == "bev" else fuel_of(row, assessment.edition)]
        terms += [plain(use.symbols[name].value) for name in OF_THE_SCENARIO if name in use.symbols]
    described = (folded(each or "") for each in (row.data_collection, row.secondary_data))
    return fingerprint(*terms, *described)


def readings_used(assessment: Assessment) -> list[Reading]:
    use, lines = assessment.use, assessment.ledger.all_lines
    defaulted = {line.kind for line in lines if line.factor.provenance == "default"}
    waste = assessment.ledger.stages.get("waste")
    touched = {
        "plug_in_efficiency": use and use.scenario == "phev",
        "void_ratio": use and "void_ratio" in use.symbols,
        "fuel_factor": defaulted & {"fuel", *assessment.edition.fuels},
        "grid": "electricity" in defaulted,
        "disposal": isinstance(waste, Itemised) and waste.of("disposal"),
        "carbon_content": "burning" in defaulted,
        "comparison": True,
        "omissions": assessment.ledger.omissions,
    }
    return [reading for key, reading in assessment.edition.readings.items() if touched[key]]
