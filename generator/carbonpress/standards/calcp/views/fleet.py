"""The fleet's page and its data file."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import cycle

from carbonpress.core.decimals import fixed, percent, rounded, total
from carbonpress.core.jsonfile import to_json
from carbonpress.core.slugs import slug
from carbonpress.publishing.charts.axes import Series, Trends
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.calcp.fleet.outlook import Outlook
from carbonpress.standards.calcp.fleet.scenarios import PARAMETERS, InputRow, Parameter
from carbonpress.standards.calcp.views.addresses import FLEET, ROOT
from carbonpress.standards.calcp.views.rankings import Comparison, comparisons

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


@dataclass(frozen=True)
class ScenarioView:
    anchor: str
    name: str
    outlook: Outlook
    trends: Sequence[Trends]
    levers: Bars
    comparisons: Sequence[Comparison]


@dataclass(frozen=True)
class InputGroup:
    key: str
    parameter: Parameter
    rows: Sequence[InputRow]

    @property
    def assumed(self) -> int:
        return sum(row.basis == "assumption" for row in self.rows)


def fleet_page(outlooks: Sequence[Outlook], t: Messages) -> Page:
    edition = outlooks[0].scenario.edition
    scenarios = [_scenario(outlook, t) for outlook in outlooks]
    inputs = list(_input_groups(outlooks))
    context = {
        "overviews": list(_overviews(outlooks, t)),
        "scenarios": scenarios,
        "names": {view.outlook.scenario.id: view.name for view in scenarios},
        "inputs": inputs,
        "input_count": sum(len(group.rows) for group in inputs),
        "assumed_count": sum(group.assumed for group in inputs),
        "rulings": [
            reading for key, reading in edition.readings.items() if key.startswith("fleet_")
        ],
    }
    return Page(FLEET, "calcp/fleet.html", t("calcp.fleet.title"), context, under=ROOT)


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
    def by_powertrain(figures: Mapping[str, Mapping[int, Decimal]]) -> tuple[Series, ...]:
        return tuple(
            Series(t(f"powertrain.{key}"), tuple(figure.values()), _POWERTRAIN_COLOURS[key])
            for key, figure in figures.items()
        )

    cycles = (
        Series(t("calcp.vehicle_cycle"), (*outlook.vehicle_cycle_mt.values(),), "stage-materials"),
        Series(t("calcp.fuel_cycle"), (*outlook.fuel_cycle_mt.values(),), "stage-use"),
    )
    years, year, cars = outlook.years, t("calcp.fleet.year"), t("calcp.fleet.million")
    stock, by_age = by_powertrain(outlook.stock), by_powertrain(outlook.stock_by_age)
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
    whole = total(outlook.saved_mt.values())
    bars = tuple(
        Bar(
            t(f"calcp.lever.{lever}"),
            mt,
            f"{fixed(mt, 0)} Mt" + (f" · {fixed(percent(mt, whole), 1)}%" if whole > 0 else ""),
            "chart-main",
        )
        for lever, mt in outlook.saved_mt.items()
        if mt or lever != "efuel"
    )
    years = outlook.years
    return Bars(
        t("calcp.fleet.levers", mt=fixed(whole, 0), first=years[0], last=years[-1]),
        _MT,
        bars,
        whole,
    )


def _input_groups(outlooks: Sequence[Outlook]) -> Iterator[InputGroup]:
    used = {row.origin.place: row for outlook in outlooks for row in outlook.scenario.inputs}
    for key, parameter in PARAMETERS.items():
        if rows := [row for row in used.values() if row.parameter == key]:
            yield InputGroup(key, parameter, rows)


def fleet_json(outlooks: Sequence[Outlook]) -> str:
    def listed(yearly: Mapping[int, Decimal]) -> list[Decimal]:
        return [rounded(figure, 3) for figure in yearly.values()]

    return to_json(
        scenarios=[
            {
                "id": outlook.scenario.id,
                "name": outlook.scenario.row.name,
                "peak_year": outlook.peak_year,
                "years": list(outlook.years),
                "total_mt": listed(outlook.total_mt),
                "vehicle_cycle_mt": listed(outlook.vehicle_cycle_mt),
                "fuel_cycle_mt": listed(outlook.fuel_cycle_mt),
                "fleet_g_per_km": listed(outlook.fleet_g_per_km),
                "sales_million": listed(outlook.sales),
                "scrapped_million": listed(outlook.scrapped),
                "stock_million": {k: listed(v) for k, v in outlook.stock.items()},
                "new_car_g_per_km": {k: listed(v) for k, v in outlook.new_car_g_per_km.items()},
                "saved_mt": {lever: rounded(mt, 3) for lever, mt in outlook.saved_mt.items()},
            }
            for outlook in outlooks
        ]
    )
