"""How each kind of CALCP result came about, for `explain`."""

from carbonpress.core.decimals import fixed
from carbonpress.core.ledger import words
from carbonpress.publishing.messages import Messages
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.forms import PublishedResult
from carbonpress.standards.calcp.method import CYCLES, Model, Output, Vehicle
from carbonpress.standards.calcp.scenarios import Scenario
from carbonpress.standards.common.stages import Vocabulary, readings_step, source_step, stage_step
from carbonpress.standards.common.wording import name_of_key
from carbonpress.standards.protocol import Step

_FORMULAS = {
    "parts": 3,
    "lead_acid": 4,
    "li_ion": 5,
    "tyres": 7,
    "fluids": 8,
    "production": 9,
    "fuel_production": 14,
    "fuel_use": 16,
}
_MAINTENANCE_FORMULAS = {"tyres": 11, "lead_acid": 12, "fluids": 13}


def explanation(item: Model | Output | Scenario, t: Messages) -> Step:
    match item:
        case PublishedResult():
            heading, steps = _published(item, t)
        case Vehicle():
            heading, steps = _vehicle(item, t)
        case Output():
            heading = t("explain.calcp.output", n=item.row.volume, grams=item.model.g_per_km)
            steps = [explanation(item.model, t)]
        case Scenario():
            from carbonpress.standards.calcp.views.fleet import explained  # imports pandas

            heading, steps = explained(item, t)
    return Step(t("explain.pair", name=item.id, text=heading), [source_step(item.place, t), *steps])


def _published(result: PublishedResult, t: Messages) -> tuple[str, list[Step]]:
    edition = EDITIONS.load()  # the report that printed it
    credit = {"author": edition.author, "title": edition.title, "clause": edition.results.clause}
    return f"{result.maker} {result.model}, {result.g_per_km} g/km", [
        Step(t("explain.calcp.published", **credit)),
        Step(getattr(edition.readings["as_printed"], t.language)),
    ]


def _vehicle(vehicle: Vehicle, t: Messages) -> tuple[str, list[Step]]:
    row, edition = vehicle.row, vehicle.edition
    cycles = [
        Step(
            f"{name_of_key('calcp', cycle, t)} {fixed(kg, 2)} kgCO2e",
            [_stage(key, vehicle, t) for key in CYCLES[cycle]],
        )
        for cycle, kg in vehicle.cycles_kgco2e.items()
    ]
    kg, kind = fixed(vehicle.ledger.kgco2e, 2), name_of_key("powertrain", row.powertrain, t)
    return f"{row.maker} {row.name} ({kind}), CALCP {edition.id}", [
        Step(t("explain.calcp.sum", grams=vehicle.g_per_km, kg=kg, km=edition.lifetime.km), cycles),
        readings_step(vehicle.readings, t),
    ]


def _stage(key: str, vehicle: Vehicle, t: Messages) -> Step:
    formulas = dict(_MAINTENANCE_FORMULAS if key == "maintenance" else _FORMULAS)
    if vehicle.row.utility_factor_pct:
        formulas |= {"fuel_production": 15, "fuel_use": 17}
    if any(line.kind == "pack" for line in vehicle.ledger.lines(key)):
        formulas["li_ion"] = 6
    clauses = {term: words("calcp_formula", number=number) for term, number in formulas.items()}
    names = Vocabulary(clauses, "calcp.stage", "calcp.term", "calcp.term")
    return stage_step(key, vehicle.ledger, names, t)
