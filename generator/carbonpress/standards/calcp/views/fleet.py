"""The fleet's page, its data file, and what `explain` says of a scenario."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import cycle

from carbonpress.core.decimals import fixed, percent, places_of, rounded, total
from carbonpress.core.files import to_json
from carbonpress.core.grouping import grouped
from carbonpress.core.slugs import slug
from carbonpress.publishing.charts import Bar, Bars, Series, Trends
from carbonpress.publishing.messages import Messages
from carbonpress.standards.calcp.edition import Reported
from carbonpress.standards.calcp.fleet import Outlook, Yearly
from carbonpress.standards.calcp.scenarios import PARAMETERS, InputRow, Scenario
from carbonpress.standards.common.wording import column_name, name_of_key
from carbonpress.standards.protocol import Step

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
_YEARLY_CARS = ("sales_million", "scrapped_million")


def comparisons(outlook: Outlook) -> Iterator[tuple[Reported, Decimal, str]]:
    """Give each of the report's results, ours to the same places, and the difference."""
    for reported in outlook.scenario.edition.fleet.reported:
        exact = outlook.measures(reported.year or outlook.years.start).get(reported.measure)
        if reported.scenario == outlook.scenario.id and exact is not None:
            ours = rounded(exact, places_of(reported.value))
            gap = ours - reported.value
            text = f"{gap:+}" if gap else "0"
            if gap and reported.measure.endswith(("_mt", "_million")):
                text += f" ({rounded(percent(gap, reported.value), 0):+}%)"
            yield reported, ours, text.replace("-", "−")


class ScenarioView:
    """One scenario in one language."""

    def __init__(self, outlook: Outlook, t: Messages) -> None:
        self.outlook, self.t, row = outlook, t, outlook.scenario.row
        self.anchor, self.name = f"scenario-{slug(row.id)}", row.named(t.language)
        self.comparisons = list(comparisons(outlook))

    def _by_powertrain(self, figures: Mapping[str, Yearly]) -> list[Series]:
        return [
            Series(self.t(f"powertrain.{key}"), list(figure.values()), _POWERTRAIN_COLOURS[key])
            for key, figure in figures.items()
        ]

    @property
    def trends(self) -> list[Trends]:
        t, outlook, by_powertrain = self.t, self.outlook, self._by_powertrain
        made, driven = list(outlook.vehicle_cycle_mt.values()), list(outlook.fuel_cycle_mt.values())
        cycles = [
            Series(t("calcp.vehicle_cycle"), made, "stage-materials"),
            Series(t("calcp.fuel_cycle"), driven, "stage-use"),
        ]
        years, year, cars = outlook.years, t("calcp.fleet.year"), t("calcp.fleet.million")
        stock, by_age = by_powertrain(outlook.stock_million), by_powertrain(outlook.stock_by_age)
        new_cars, ages = by_powertrain(outlook.new_car_g_per_km), range(len(by_age[0].values))
        ages_title = t("calcp.fleet.ages", year=outlook.middle_year)
        age = t("calcp.fleet.age", oldest=ages[-1])
        return [
            Trends(t("calcp.fleet.split"), year, _MT, years, cycles, stacked=True),
            Trends(t("calcp.fleet.per_km"), year, "gCO₂e/km", years, new_cars),
            Trends(t("calcp.fleet.mix"), year, cars, years, stock, stacked=True),
            Trends(ages_title, age, cars, ages, by_age, stacked=True, ends_in_key=False),
        ]

    @property
    def levers(self) -> Bars:
        saved, years = self.outlook.saved_mt, self.outlook.years
        whole, bars = total(saved.values()), []
        for lever, mt in saved.items():
            if mt or lever != "efuel":
                share = f" · {fixed(percent(mt, whole), 1)}%" if whole > 0 else ""
                label = self.t(f"calcp.lever.{lever}")
                bars.append(Bar(label, mt, f"{fixed(mt, 0)} Mt{share}", "chart-main"))
        title = self.t("calcp.fleet.levers", mt=fixed(whole, 0), first=years[0], last=years[-1])
        return Bars(title, _MT, bars, whole)


class Fleet:
    """All the public scenarios, worked out."""

    def __init__(self, scenarios: Sequence[Scenario]) -> None:
        self.scenarios, self.outlooks = scenarios, list(map(Outlook, scenarios))

    def data(self) -> bytes:
        return to_json(scenarios=list(map(_as_json, self.outlooks))).encode()

    def details(self, t: Messages) -> dict[str, object]:
        inputs = {row.origin.place: row for scenario in self.scenarios for row in scenario.inputs}
        readings = self.scenarios[0].edition.readings
        return {
            "overviews": list(self._overviews(t)),
            "scenarios": [ScenarioView(outlook, t) for outlook in self.outlooks],
            "names": {scenario.id: scenario.row.named(t.language) for scenario in self.scenarios},
            "parameters": PARAMETERS,
            "inputs": list(inputs.values()),
            "used_readings": [readings[key] for key in readings if key.startswith("fleet_")],
        }

    def _overviews(self, t: Messages) -> Iterator[Trends]:
        """Chart the main scenarios together, then each with the variants that are based on it."""
        lines = {}
        for outlook, colour in zip(self.outlooks, cycle(_SCENARIO_COLOURS)):
            row, totals = outlook.scenario.row, list(outlook.total_mt.values())
            lines[row.id] = Series(row.named(t.language), totals, colour, bool(row.based_on))

        def chart(title: str, chosen: Sequence[Scenario]) -> Trends:
            series, years = [lines[scenario.id] for scenario in chosen], self.outlooks[0].years
            return Trends(title, t("calcp.fleet.year"), _MT, years, series, mark_peaks=True)

        based_on = grouped(self.scenarios, lambda scenario: scenario.row.based_on)
        yield chart(t("calcp.fleet.yearly"), based_on[None])
        for base in based_on[None]:
            if variants := based_on.get(base.id):
                yield chart(t("calcp.fleet.variants", name=lines[base.id].label), [base, *variants])


def _as_json(outlook: Outlook) -> dict[str, object]:
    def listed(yearly: Yearly) -> list[Decimal]:
        return [rounded(figure, 3) for figure in yearly.values()]

    return {
        "id": outlook.scenario.id,
        "name": outlook.scenario.row.name,
        "peak_year": outlook.peak_year,
        "years": list(outlook.years),
        **{name: listed(getattr(outlook, name)) for name in (*_YEARLY, *_YEARLY_CARS)},
        "stock_million": {key: listed(cars) for key, cars in outlook.stock_million.items()},
        "new_car_g_per_km": {key: listed(grams) for key, grams in outlook.new_car_g_per_km.items()},
        "saved_mt": {lever: rounded(mt, 3) for lever, mt in outlook.saved_mt.items()},
    }


def explained(scenario: Scenario, t: Messages) -> tuple[str, list[Step]]:
    """Give the heading and the steps for `explain`."""
    outlook = Outlook(scenario)
    years = [_year(year, outlook, t) for year in outlook.years[::5]]
    reported = []
    for theirs, ours, _ in comparisons(outlook):
        measure = t(f"calcp.measure.{theirs.measure}", year=theirs.year)
        reported.append(Step(t("explain.calcp.compared", name=measure, ours=ours, **vars(theirs))))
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


def _input(row: InputRow, t: Messages) -> Step:
    figures = ", ".join(
        f"{column_name(InputRow, key).said(t.language)} {figure}"
        for key, figure in row.figures.items()
    )
    basis, source = name_of_key("calcp.basis_of", row.basis, t), row.cited(t.language)
    basis += f": {source}" if source else ""
    name = f"{name_of_key('calcp.parameter', row.parameter, t)} {row.year or ''}".strip()
    return Step(t("explain.pair", name=name, text=f"{figures}  [{basis}]"))
