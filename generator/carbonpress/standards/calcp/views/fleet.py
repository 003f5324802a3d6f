"""The fleet's page, its data file, and what `explain` says of a scenario."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import cycle
from typing import NamedTuple

from carbonpress.core.decimals import fixed, percent, places_of, rounded, total
from carbonpress.core.jsonfile import to_json
from carbonpress.core.phrases import bilingual
from carbonpress.core.slugs import slug
from carbonpress.publishing.charts.axes import Series, Trends
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Page, Section, Translation
from carbonpress.standards.calcp.edition import Reported
from carbonpress.standards.calcp.fleet import Outlook, Yearly, outlook_of
from carbonpress.standards.calcp.scenarios import PARAMETERS, InputRow, Scenario
from carbonpress.standards.calcp.views.published import part_page
from carbonpress.standards.common.wording import column_name, name_of_key
from carbonpress.standards.protocol import Press, Step

_SCENARIO_COLOURS = ("series-1", "series-0", "series-2", "series-3", "star", "stage-end-of-life")
_POWERTRAIN_COLOURS = {
    "gasoline": "series-1",
    "diesel": "stage-end-of-life",
    "hev": "star",
    "phev": "series-3",
    "bev": "series-2",
    "fcev": "series-0",
}
_MT = "MtCO₂e"
_YEARLY = ("total_mt", "vehicle_cycle_mt", "fuel_cycle_mt", "fleet_g_per_km")


class Comparison(NamedTuple):
    reported: Reported
    ours: Decimal  # to the places of the report's figure
    difference: str


def comparisons(outlook: Outlook) -> Iterator[Comparison]:
    for reported in outlook.scenario.edition.fleet.reported:
        if reported.scenario != outlook.scenario.id:
            continue
        if (exact := outlook.counterpart(reported)) is not None:
            ours = rounded(exact, places_of(reported.value))
            gap = ours - reported.value
            text = f"{gap:+}" if gap else "0"
            if gap and reported.measure.endswith(("_mt", "_million")):
                text += f" ({rounded(percent(gap, reported.value), 0):+}%)"
            yield Comparison(reported, ours, text.replace("-", "−"))


class ScenarioView(NamedTuple):
    anchor: str
    name: str
    outlook: Outlook
    trends: Sequence[Trends]
    levers: Bars
    comparisons: Sequence[Comparison]


def fleet_section(scenarios: Sequence[Scenario], press: Press) -> Section:
    outlooks = [outlook_of(scenario) for scenario in scenarios]
    data = to_json(scenarios=[_as_json(outlook) for outlook in outlooks])
    pages = press.translated(lambda t: Translation([_page(outlooks, t)]))
    return Section(pages, {"data/calcp-fleet.json": data.encode()})


def _page(outlooks: Sequence[Outlook], t: Messages) -> Page:
    scenarios = [outlook.scenario for outlook in outlooks]
    inputs = {row.origin.place: row for scenario in scenarios for row in scenario.inputs}
    readings = scenarios[0].edition.readings
    return part_page(
        "fleet",
        t,
        overviews=list(_overviews(outlooks, t)),
        scenarios=[_scenario(outlook, t) for outlook in outlooks],
        names={scenario.id: scenario.row.named(t.language) for scenario in scenarios},
        parameters=PARAMETERS,
        inputs=list(inputs.values()),
        used_readings=[readings[key] for key in readings if key.startswith("fleet_")],
    )


def _overviews(outlooks: Sequence[Outlook], t: Messages) -> Iterator[Trends]:
    """Chart the main scenarios together, then each with the variants that are based on it."""
    colours = dict(zip((outlook.scenario.id for outlook in outlooks), cycle(_SCENARIO_COLOURS)))

    def chart(title: str, chosen: Sequence[Outlook]) -> Trends:
        series = tuple(
            Series(
                outlook.scenario.row.named(t.language),
                tuple(outlook.total_mt.values()),
                colours[outlook.scenario.id],
                dashed=outlook.scenario.base is not None,
            )
            for outlook in chosen
        )
        return Trends(title, t("calcp.fleet.year"), _MT, chosen[0].years, series, mark_peaks=True)

    based_on: dict[str | None, list[Outlook]] = defaultdict(list)
    for outlook in outlooks:
        based_on[outlook.scenario.row.based_on].append(outlook)
    main = based_on[None]
    yield chart(t("calcp.fleet.yearly"), main)
    for base in main:
        if variants := based_on[base.scenario.id]:
            name = base.scenario.row.named(t.language)
            yield chart(t("calcp.fleet.variants", name=name), [base, *variants])


def _scenario(outlook: Outlook, t: Messages) -> ScenarioView:
    def by_powertrain(figures: Mapping[str, Yearly]) -> tuple[Series, ...]:
        return tuple(
            Series(t(f"powertrain.{key}"), tuple(figure.values()), _POWERTRAIN_COLOURS[key])
            for key, figure in figures.items()
        )

    cycles = (
        Series(t("calcp.vehicle_cycle"), (*outlook.vehicle_cycle_mt.values(),), "stage-materials"),
        Series(t("calcp.fuel_cycle"), (*outlook.fuel_cycle_mt.values(),), "stage-use"),
    )
    years, year, cars = outlook.years, t("calcp.fleet.year"), t("calcp.fleet.million")
    stock, by_age = by_powertrain(outlook.stock_million), by_powertrain(outlook.stock_by_age)
    ages = range(len(by_age[0].values))
    ages_title = t("calcp.fleet.ages", year=outlook.middle_year)
    age = t("calcp.fleet.age", oldest=ages[-1])
    new_cars = by_powertrain(outlook.new_car_g_per_km)
    trends = (
        Trends(t("calcp.fleet.split"), year, _MT, years, cycles, stacked=True),
        Trends(t("calcp.fleet.per_km"), year, "gCO₂e/km", years, new_cars),
        Trends(t("calcp.fleet.mix"), year, cars, years, stock, stacked=True),
        Trends(ages_title, age, cars, ages, by_age, stacked=True, ends_in_key=False),
    )
    row = outlook.scenario.row
    anchor, name = f"scenario-{slug(row.id)}", row.named(t.language)
    return ScenarioView(anchor, name, outlook, trends, _levers(outlook, t), [*comparisons(outlook)])


def _levers(outlook: Outlook, t: Messages) -> Bars:
    whole, years, bars = total(outlook.saved_mt.values()), outlook.years, []
    for lever, mt in outlook.saved_mt.items():
        if mt or lever != "efuel":
            share = f" · {fixed(percent(mt, whole), 1)}%" if whole > 0 else ""
            bars.append(
                Bar(t(f"calcp.lever.{lever}"), mt, f"{fixed(mt, 0)} Mt{share}", "chart-main")
            )
    title = t("calcp.fleet.levers", mt=fixed(whole, 0), first=years[0], last=years[-1])
    return Bars(title, _MT, tuple(bars), whole)


def _as_json(outlook: Outlook) -> dict[str, object]:
    def listed(yearly: Yearly) -> list[Decimal]:
        return [rounded(figure, 3) for figure in yearly.values()]

    return {
        "id": outlook.scenario.id,
        "name": outlook.scenario.row.name,
        "peak_year": outlook.peak_year,
        "years": list(outlook.years),
        **{name: listed(getattr(outlook, name)) for name in _YEARLY},
        "sales_million": listed(outlook.sales_million),
        "scrapped_million": listed(outlook.scrapped_million),
        "stock_million": {key: listed(cars) for key, cars in outlook.stock_million.items()},
        "new_car_g_per_km": {key: listed(grams) for key, grams in outlook.new_car_g_per_km.items()},
        "saved_mt": {lever: rounded(mt, 3) for lever, mt in outlook.saved_mt.items()},
    }


def explained(scenario: Scenario, t: Messages) -> tuple[str, list[Step]]:
    """Give the heading and the steps for `explain`."""
    outlook = outlook_of(scenario)
    years = [_year(year, outlook, t) for year in outlook.years[::5]]
    reported = [_comparison(theirs, ours, t) for theirs, ours, _ in comparisons(outlook)]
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
    mt, vehicle, fuel = (fixed(yearly[year], 1) for yearly in series)
    cars = fixed(outlook.stock_in(year), 1)
    return Step(t("explain.calcp.year", year=year, mt=mt, vehicle=vehicle, fuel=fuel, cars=cars))


def _comparison(theirs: Reported, ours: object, t: Messages) -> Step:
    chinese = messages()(f"calcp.measure.{theirs.measure}", year=theirs.year)
    name = bilingual(f"{theirs.measure} {theirs.year or ''}".strip(), chinese).said(t.language)
    return Step(t("explain.calcp.compared", name=name, ours=ours, **vars(theirs)))


def _input(row: InputRow, t: Messages) -> Step:
    figures = ", ".join(
        f"{column_name(InputRow, key).said(t.language)} {figure}"
        for key, figure in row.figures.items()
    )
    basis, source = name_of_key("calcp.basis_of", row.basis, t), row.cited(t.language)
    basis += f": {source}" if source else ""
    name = f"{name_of_key('calcp.parameter', row.parameter, t)} {row.year or ''}".strip()
    return Step(t("explain.pair", name=name, text=f"{figures}  [{basis}]"))
