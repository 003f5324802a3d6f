"""The fleet model (3.4): sales, stock and emissions year by year, and what each lever saves.

This imports pandas, which is slow. Import it only where there is a scenario.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from carbonpress.core.decimals import HUNDRED, percent, rounded, total
from carbonpress.standards.calcp.edition import Edition, Measure
from carbonpress.standards.calcp.scenarios import LEVERS, PARAMETERS, Scenario, interpolated

# Each parameter as years × powertrains, so that any two multiply cell by cell.
Inputs = Mapping[str, pd.DataFrame]
Yearly = Mapping[int, Decimal]

_KG_PER_MT, _MILLION = 1e9, 1e6
_PLACES = 6  # beyond these, floats would differ between machines


def inputs_of(scenario: Scenario) -> Inputs:
    tables = {name: _every_year(name, scenario) for name in PARAMETERS}
    sales = pd.DataFrame(dict.fromkeys(scenario.powertrains, scenario.sales), scenario.years)
    shares = tables["sales_pct"]  # rounded, they may not add up exactly
    return tables | {"sales": sales, "sales_pct": shares.div(shares.sum(axis=1), axis=0) * 100}


def _every_year(name: str, scenario: Scenario) -> pd.DataFrame:
    parameter, points = PARAMETERS[name], scenario.points[name]
    base_year = scenario.edition.fleet.base_year
    # In a year whose shares are given, a powertrain without one has none.
    unsold = dict.fromkeys(scenario.rows_of(name) if name == "sales_pct" else (), 0.0)

    def column(powertrain: str) -> list[float]:
        own = points.get(powertrain if parameter.powertrains else "value", {})
        given = unsold | {year: float(figure) for year, figure in own.items()}
        # An index that is given only for 2060 gets there from its default.
        if not given or (parameter.default is not None and min(given) > base_year):
            given[base_year] = parameter.default or 0
        return interpolated(given, scenario.years)

    return pd.DataFrame({key: column(key) for key in scenario.powertrains}, index=scenario.years)


class Cars:
    """Each year's new cars: how many are sold, what making one emits, and what it runs on."""

    def __init__(self, inputs: Inputs, edition: Edition) -> None:
        self._inputs, self._edition = inputs, edition
        self.sales = inputs["sales"] * inputs["sales_pct"] / 100
        clean = inputs["non_fossil_pct"] / 100  # 5.2.2.1
        self._grid = clean * inputs["non_fossil_power"] + (1 - clean) * inputs["fossil_power"]

    def cycles(self, in_use: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
        """Give the vehicle cycle of the year's new cars, and the fuel cycle of all older ones."""
        per_100km = ((in_use @ (self.sales * use)) * factor for use, factor in self._energies())
        fuel_cycle = sum(per_100km, start=0 * self.sales) * self._inputs["distance"] / 100
        return self.sales * self._vehicle_cycle(), fuel_cycle

    def g_per_km(self) -> pd.DataFrame:
        """5.3: one car over its life, by the year that it is sold."""
        made = self._vehicle_cycle() / float(self._edition.lifetime.km)
        return sum((use * factor / 100 for use, factor in self._energies()), start=made) * 1000

    def _vehicle_cycle(self) -> pd.DataFrame:
        """5.2.2.3 to 5.2.2.5, for one car. The electric part of its making follows the grid."""
        inputs, first_grid = self._inputs, self._grid.loc[self._edition.fleet.base_year].to_numpy()
        materials, battery, production, maintenance = (
            inputs[f"{part}_kgco2e"] * inputs[f"{part}_index"]
            for part in ("materials", "battery", "production", "maintenance")
        )
        electric = inputs["electric_making_pct"] / 100
        cleaner = 1 - electric + electric * self._grid / first_grid
        return (materials + battery + production) / 100 * cleaner + maintenance / 100

    def _energies(self) -> Iterator[tuple[pd.DataFrame, pd.DataFrame]]:
        """Give each energy's use by year of sale, and its CEF + K by year of use."""
        supply, burnt = self._edition.factors.energy, self._edition.combustion.kgco2e_per_l
        fossil = {fuel: float(supply.factor(fuel).value + burnt[fuel]) for fuel in burnt}
        inputs, blend = self._inputs, self._inputs["efuel_pct"] / 100
        liquid = (1 - blend) * fossil["gasoline"] + blend * inputs["efuel_factor"]
        liquid.loc[:, liquid.columns == "diesel"] = fossil["diesel"]  # 5.4.4.2 blends petrol only
        yield inputs["fuel_use"], liquid
        yield inputs["electricity_use"], self._grid
        yield inputs["hydrogen_use"], inputs["hydrogen_supply"]


def _side_by_side(inputs: Inputs, runs: Sequence[Collection[str]], base_year: int) -> Inputs:
    """Repeat the columns for each run. Only the run's levers change after the base year."""
    columns = pd.Index(list(inputs["sales"].columns) * len(runs))

    def widened(table: pd.DataFrame, lever: str | None) -> pd.DataFrame:
        moving = table.to_numpy()
        fixed = moving[np.minimum(table.index, base_year) - table.index[0]]
        cells = np.hstack([fixed if lever and lever not in run else moving for run in runs])
        return pd.DataFrame(cells, table.index, columns)

    return {name: widened(table, PARAMETERS[name].lever) for name, table in inputs.items()}


def _savings(inputs: Inputs, in_use: pd.DataFrame, edition: Edition) -> dict[str, float]:
    """Share out the kgCO₂e saved over all the years, against no change from the base year.

    Levers interact, so each is credited with the mean of what it adds in two opposite orders.
    """
    forward = [LEVERS[:count] for count in range(len(LEVERS) + 1)]
    backward = [LEVERS[count:] for count in range(len(LEVERS) + 1)]
    runs = [*forward, *backward]
    widened = _side_by_side(inputs, runs, edition.fleet.base_year)
    vehicle_cycle, fuel_cycle = Cars(widened, edition).cycles(in_use)
    sums = (vehicle_cycle + fuel_cycle).sum().to_numpy().reshape(len(runs), -1).sum(axis=1)
    emitted = dict(zip(runs, sums.tolist(), strict=True))
    saved = {}
    for n, lever in enumerate(LEVERS):
        after_those_before = emitted[forward[n]] - emitted[forward[n + 1]]
        after_those_after = emitted[backward[n + 1]] - emitted[backward[n]]
        saved[lever] = (after_those_before + after_those_after) / 2
    return saved


class Outlook:
    """A scenario's results from the base year on, as decimals."""

    def __init__(self, scenario: Scenario) -> None:
        edition, fleet, inputs = scenario.edition, scenario.edition.fleet, inputs_of(scenario)
        self.scenario, self.years = scenario, range(fleet.base_year, fleet.last_year + 1)
        cars = Cars(inputs, edition)

        # Shares of one year's sales (a column) in each year (a row). Multiplied by sales, they
        # give cars by year and powertrain, summed over the ages as in formula 21.
        years, sales = scenario.years, cars.sales
        age = np.subtract.outer(years, years)
        on_road = pd.DataFrame(scenario.surviving(age.clip(0)), years, years).where(age >= 0, 0)
        in_use = on_road.where(age >= 1, 0)
        scrapped = on_road.shift(fill_value=0) - in_use  # formulas 20 and 22
        self.sales_million = self._yearly(sales.sum(axis=1) / _MILLION)
        self.scrapped_million = self._yearly((scrapped @ sales).sum(axis=1) / _MILLION)
        self.stock_million = self._by_powertrain(on_road @ sales / _MILLION)

        self.middle_year = middle = (fleet.base_year + fleet.last_year) // 2
        by_year_sold = sales.mul(on_road.loc[middle], axis=0).loc[:middle] / _MILLION
        ages = np.minimum(middle - by_year_sold.index, fleet.oldest_age)  # or older (4.3)
        by_age = by_year_sold.groupby(ages).sum()
        self.stock_by_age = {key: _decimals(by_age[key]) for key in by_age.columns}

        vehicle, fuel = (frame.sum(axis=1) for frame in cars.cycles(in_use))
        km = ((in_use @ sales) * inputs["distance"]).sum(axis=1)
        self.total_mt = self._yearly((vehicle + fuel) / _KG_PER_MT)
        self.vehicle_cycle_mt = self._yearly(vehicle / _KG_PER_MT)
        self.fuel_cycle_mt = self._yearly(fuel / _KG_PER_MT)
        self.fleet_g_per_km = self._yearly((vehicle + fuel) / km * 1000)
        self.new_car_g_per_km = self._by_powertrain(cars.g_per_km())
        self.saved_mt = _decimals(pd.Series(_savings(inputs, in_use, edition)) / _KG_PER_MT)
        self.peak_year = _peak_year(self.total_mt)

    def _yearly(self, figures: "pd.Series[float]") -> Yearly:
        return _decimals(figures.loc[self.years.start :])

    def _by_powertrain(self, table: pd.DataFrame) -> dict[str, Yearly]:
        return {key: self._yearly(table[key]) for key in table.columns}

    def stock_in(self, year: int) -> Decimal:
        return total(stock[year] for stock in self.stock_million.values())

    def fuel_cycle_pct(self, year: int) -> Decimal:
        return percent(self.fuel_cycle_mt[year], self.total_mt[year])

    def measures(self, year: int) -> dict[Measure, Decimal]:
        """Give our figures of the kinds that the report has."""
        found: dict[Measure, Decimal] = {
            "total_mt": self.total_mt[year],
            "vehicle_cycle_mt": self.vehicle_cycle_mt[year],
            "fuel_cycle_mt": self.fuel_cycle_mt[year],
            "fuel_cycle_pct": self.fuel_cycle_pct(year),
            "stock_million": self.stock_in(year),
            "sales_million": self.sales_million[year],
            "peak_mt": max(self.total_mt.values()),
            "peak_year": Decimal(self.peak_year),
            "fuel_cycle_peak_mt": max(self.fuel_cycle_mt.values()),
            "fuel_cycle_peak_year": Decimal(_peak_year(self.fuel_cycle_mt)),
        }
        if bev := self.new_car_g_per_km.get("bev"):
            found["bev_stock_pct"] = percent(self.stock_million["bev"][year], self.stock_in(year))
            found["bev_cut_pct"] = HUNDRED - percent(bev[year], bev[self.years.start])
        return found


def _peak_year(yearly: Yearly) -> int:
    return max(yearly, key=yearly.__getitem__)


def _decimals(figures: "pd.Series[float]") -> dict[Any, Decimal]:
    return {key: rounded(Decimal(figure), _PLACES) for key, figure in figures.to_dict().items()}
