"""What a car's workbook works out from its stages: the footprint and the carbon score."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from carbonpress.core.decimals import ZERO, total
from carbonpress.core.ledger import Line, clause
from carbonpress.core.workings import Label, as_input, by_formula
from carbonpress.standards.cahi.forms import VehicleSubmission
from carbonpress.standards.cahi.items import Band, CarbonBands
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.analysis import cradle_to_gate_kgco2e
from carbonpress.standards.common.tracing import Outcome, OutcomeFigure

_PER_KM = "gCO₂e/km"


def ledger_outcome(vehicle: VehicleSubmission, assessment: Assessment) -> Outcome:
    ledger, g_per_km, places = assessment.ledger, assessment.g_per_km, assessment.edition.places
    assert ledger
    assert g_per_km is not None
    scored = total(ledger.stages[stage].kgco2e for stage in SCORED_STAGES)
    results = [
        OutcomeFigure("gate", cradle_to_gate_kgco2e(ledger), "kgCO₂e", places.emissions),
        OutcomeFigure("scored_stages", scored, "kgCO₂e", places.emissions),
        OutcomeFigure("footprint", g_per_km, _PER_KM, places.footprint, is_headline=True),
        *(() if vehicle.row.is_private else _carbon_score(vehicle, assessment)),
    ]
    omitted = [f"omission.{omission}" for omission in ledger.omissions]
    return Outcome(results, "stage", omitted, _has_no_recycled_share)


def _has_no_recycled_share(line: Line) -> bool:
    is_material = line.term == "acquisition" and line.kind not in ("pack", "verified_part")
    return is_material and not (line.activity.provenance == "inventory" and line.activity.measures)


def _carbon_score(vehicle: VehicleSubmission, assessment: Assessment) -> Iterator[OutcomeFigure]:
    """Write `carbon_scale` and `score_on` as formulas, since tracing cannot see their choices."""
    gauge = assessment.carbon.gauges[0]
    mass, edition = vehicle.row.curb_mass_kg, assessment.edition
    if not (gauge.scale and mass) or gauge.value is None or gauge.score is None:
        return
    rules, points = edition.groups[vehicle.row.group].carbon, []
    yield OutcomeFigure("scored_footprint", gauge.value, _PER_KM, edition.places.scored_footprint)
    over = ">=" if edition.rulings.heavy_boundary == "fixed" else ">"
    form = f"IF({{0}}<={{1}},{{2}},IF({{0}}{over}{{3}},{{4}},{{5}}))"
    for band, (g_per_km, score) in zip(rules.bands, gauge.scale.points, strict=True):
        light, reference, heavy = _figures_of(band, rules)
        sloped = rules.slope * (mass - rules.reference_kg) + reference
        point = by_formula(
            g_per_km, form, mass, rules.light_kg, light, rules.heavy_kg, heavy, sloped
        )
        points.append((point, score))
        yield OutcomeFigure("band", point, _PER_KM, 3, str(score))
    score = points[0][1]
    for (low, low_score), (high, high_score) in pairwise(points):
        along = (gauge.value - low) / (high - low)
        within = by_formula(min(max(along, ZERO), Decimal(1)), "MEDIAN(0,{},1)", along)
        score -= (low_score - high_score) * within
    yield OutcomeFigure(
        "carbon_score", by_formula(gauge.score, "{}", score), "", 2, is_headline=True
    )


def _figures_of(band: Band, rules: CarbonBands) -> list[Decimal]:
    return [
        as_input(getattr(band, name), Label(name, str(band.score), _PER_KM, clause(rules.clause)))
        for name in ("light", "reference", "heavy")
    ]
