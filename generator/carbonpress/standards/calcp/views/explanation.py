"""How each kind of CALCP result came about, for `explain`."""

from carbonpress.core.decimals import fixed
from carbonpress.core.phrases import bilingual
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.calcp.edition import EDITIONS, Reported
from carbonpress.standards.calcp.fleet.outlook import Outlook, outlook_of
from carbonpress.standards.calcp.fleet.scenarios import InputRow, Scenario
from carbonpress.standards.calcp.forms import PublishedResult
from carbonpress.standards.calcp.loading import Item
from carbonpress.standards.calcp.method import CYCLES, Output, Vehicle
from carbonpress.standards.calcp.views.rankings import comparisons
from carbonpress.standards.common.views.stages import (
    Vocabulary,
    reading_steps,
    source_step,
    stage_step,
)
from carbonpress.standards.common.wording import column_name, name_of_key
from carbonpress.standards.protocol import Step

_NAMES = Vocabulary("calcp.stage", "explain.calcp.term", "calcp.term")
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


def explanation(item: Item, t: Messages) -> Step:
    match item:
        case PublishedResult():
            heading, steps = _published(item, t)
        case Vehicle():
            heading, steps = _vehicle(item, t)
        case Output():
            heading = t("explain.calcp.output", n=item.row.volume, grams=item.model.g_per_km)
            steps = [explanation(item.model, t)]
        case Scenario():
            heading, steps = _scenario(item, t)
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
    kg, kind = fixed(vehicle.kgco2e, 2), name_of_key("powertrain", row.powertrain, t)
    return f"{row.maker} {row.name} ({kind}), CALCP {edition.id}", [
        Step(t("explain.calcp.sum", grams=vehicle.g_per_km, kg=kg, km=edition.lifetime.km), cycles),
        Step(t("explain.calcp.readings"), reading_steps(vehicle.readings, t)),
    ]


def _stage(key: str, vehicle: Vehicle, t: Messages) -> Step:
    formulas = dict(_MAINTENANCE_FORMULAS if key == "maintenance" else _FORMULAS)
    if vehicle.row.utility_factor_pct:
        formulas |= {"fuel_production": 15, "fuel_use": 17}
    if any(line.kind == "pack" for line in vehicle.ledger.lines(key)):
        formulas["li_ion"] = 6
    return stage_step(key, vehicle.ledger, _NAMES, t, **formulas)


def _scenario(scenario: Scenario, t: Messages) -> tuple[str, list[Step]]:
    outlook = outlook_of(scenario)
    years = [_year(year, outlook, t) for year in outlook.years[::5]]
    reported = [
        _comparison(comparison.reported, comparison.ours, t) for comparison in comparisons(outlook)
    ]
    levers = [
        Step(f"{name_of_key('calcp.lever', lever, t)} {fixed(mt, 1)} Mt")
        for lever, mt in outlook.saved_mt.items()
    ]
    name, peak = scenario.row.named(t.language), fixed(outlook.total_mt[outlook.peak_year], 1)
    return t("explain.calcp.scenario", name=name, mt=peak, year=outlook.peak_year), [
        Step(t("explain.calcp.yearly"), years),
        Step(t("explain.calcp.saved"), levers),
        *([Step(t("explain.calcp.beside"), reported)] if reported else []),
        Step(t("explain.calcp.inputs"), [_input(row, t) for row in scenario.inputs]),
    ]


def _year(year: int, outlook: Outlook, t: Messages) -> Step:
    series = (outlook.total_mt, outlook.vehicle_cycle_mt, outlook.fuel_cycle_mt)
    mt, vehicle, fuel = (fixed(each[year], 1) for each in series)
    cars = fixed(outlook.stock_in(year), 1)
    return Step(t("explain.calcp.year", year=year, mt=mt, vehicle=vehicle, fuel=fuel, cars=cars))


def _comparison(theirs: Reported, ours: object, t: Messages) -> Step:
    chinese = messages()(f"calcp.measure.{theirs.measure}", year=theirs.year)
    name = bilingual(f"{theirs.measure} {theirs.year or ''}".strip(), chinese).said(t.language)
    return Step(t("explain.calcp.compared", name=name, ours=ours, **vars(theirs)))


def _input(row: InputRow, t: Messages) -> Step:
    cells = row.figures.items()
    figures = ", ".join(f"{column_name(InputRow, n).said(t.language)} {each}" for n, each in cells)
    basis = ": ".join(
        filter(None, (name_of_key("calcp.basis_of", row.basis, t), row.cited(t.language)))
    )
    name = f"{name_of_key('calcp.parameter', row.parameter, t)} {row.year or ''}".strip()
    return Step(t("explain.pair", name=name, text=f"{figures}  [{basis}]"))
