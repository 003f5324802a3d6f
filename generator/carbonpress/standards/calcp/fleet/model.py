"""The fleet, year by year: sales, stock, emissions and what each lever saves."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from carbonpress.standards.calcp.edition import Edition, Fleet
from carbonpress.standards.calcp.fleet.scenarios import LEVERS, PARAMETERS, Points, Scenario

if TYPE_CHECKING:
    from carbonpress.standards.calcp.fleet.scenarios import Scenario


def yearly_sales(scenario: "Scenario") -> dict[int, float]:
    """Follow `sales` to their last year, and from there run the stock straight to `stock`.

    A stock that falls faster than cars are scrapped gives sales below zero.
    """
    sales, stock, years = scenario.line("sales"), scenario.line("stock"), scenario.years
    sold = straight(sales, years) if sales else np.zeros(len(years))
    if stock:
        scale, shape = (scenario.constant(f"survival_{each}") for each in ("scale", "shape"))
        left = np.exp(-((np.arange(len(years)) / scale) ** shape))

        def on_road(year: int) -> float:
            oldest = year - years[0]
            return float(sold[: oldest + 1] @ left[oldest::-1])

        last_sold = min(max(sales, default=0), years[-1])
        wanted = straight({last_sold: on_road(last_sold), **stock} if sales else stock, years)
        for at, year in enumerate(years):
            if year > last_sold:
                sold[at] += wanted[at] - on_road(year)  # formula 19
    return dict(zip(years, sold.tolist(), strict=True))


def straight(given: Mapping[int, Decimal | float], years: range) -> np.ndarray:
    """Fill in every year: in a straight line between given years, and level beyond them."""
    at = sorted(given)
    return np.asarray(np.interp(years, at, [float(given[year]) for year in at]))


@dataclass(frozen=True)
class Inputs:
    """Each parameter as years × powertrains, so that any two multiply cell by cell."""

    tables: Mapping[str, pd.DataFrame]
    base_year: int

    def __getitem__(self, name: str) -> pd.DataFrame:
        return self.tables[name]

    def constant(self, name: str) -> float:
        return float(self[name].to_numpy()[0, 0])

    def side_by_side(self, runs: Sequence[Collection[str]]) -> "Inputs":
        """Repeat the columns for each run, with only its levers moving on from the base year."""

        def widened(table: pd.DataFrame, lever: str | None) -> pd.DataFrame:
            moving = table.to_numpy()
            resting = moving[np.minimum(table.index, self.base_year) - table.index[0]]
            cells = np.hstack([resting if lever and lever not in run else moving for run in runs])
            return pd.DataFrame(cells, table.index, columns)

        columns = pd.Index(list(self["sales"].columns) * len(runs))
        tables = {
            name: widened(self[name], parameter.lever) for name, parameter in PARAMETERS.items()
        }
        return Inputs(tables, self.base_year)


def inputs_of(scenario: Scenario, fleet: Fleet) -> Inputs:
    years, powertrains = scenario.years, scenario.powertrains
    tables = {
        name: _every_year(name, points, years, fleet.base_year, powertrains)
        for name, points in scenario.points.items()
    }
    tables["sales"] = pd.DataFrame(dict.fromkeys(powertrains, yearly_sales(scenario)), years)
    shares = tables["sales_pct"]  # rounded, they may not add up exactly
    tables["sales_pct"] = shares.div(shares.sum(axis=1), axis=0) * 100
    return Inputs(tables, fleet.base_year)


def _every_year(
    name: str, points: Points, years: range, base_year: int, powertrains: list[str]
) -> pd.DataFrame:
    parameter = PARAMETERS[name]
    # In a year whose shares are given, a powertrain without one has none.
    unsold = {y: 0.0 for point in points.values() for y in point} if name == "sales_pct" else {}

    def line(powertrain: str) -> np.ndarray:
        own = points.get(powertrain if parameter.powertrains else "value", {})
        given = unsold | {year: float(figure) for year, figure in own.items()}
        # An index that is given only for 2060 gets there from its resting value.
        if not given or (parameter.at_rest is not None and min(given) > base_year):
            given[base_year] = parameter.at_rest or 0
        return straight(given, years)

    return pd.DataFrame({each: line(each) for each in powertrains}, index=years)


@dataclass(frozen=True)
class Survival:
    """Shares of one year's sales (a column) in each year (a row).

    Multiplied by sales, as `survival.on_road @ sales`, each gives cars by year and powertrain.
    """

    on_road: pd.DataFrame
    in_use: pd.DataFrame  # those aged 1 or more
    scrapped: pd.DataFrame


def survival_of(inputs: Inputs) -> Survival:
    years = inputs["sales"].index
    age = np.subtract.outer(years.to_numpy(), years.to_numpy())
    scale, shape = inputs.constant("survival_scale"), inputs.constant("survival_shape")
    # Formula 22, P(a) / P(a − 1), where P(a) = exp(−(a / scale) ^ shape).
    rate = np.exp(((age - 1).clip(0) / scale) ** shape - (age.clip(0) / scale) ** shape)
    on_road = pd.DataFrame(rate.cumprod(axis=0), years, years).where(age >= 0, 0)
    # Formula 20. Multiplying by sales sums over the ages, which is formula 21.
    scrapped = on_road.shift(fill_value=0) * (1 - rate)
    return Survival(on_road, on_road.where(age >= 1, 0), scrapped)


def sales_of(inputs: Inputs) -> pd.DataFrame:
    return inputs["sales"] * inputs["sales_pct"] / 100


def stock_by_age(sales: pd.DataFrame, survival: Survival, year: int, oldest: int) -> pd.DataFrame:
    """Count cars by age and powertrain. The oldest age holds every older car too (4.3)."""
    cohorts = sales.mul(survival.on_road.loc[year], axis=0).loc[:year]
    return cohorts.groupby(np.minimum(year - cohorts.index, oldest)).sum()


def cycles(
    inputs: Inputs, survival: Survival, edition: Edition
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Give the vehicle cycle of the year's new cars, and the fuel cycle of all the older ones."""
    sales, grid = sales_of(inputs), _grid_factor(inputs)
    per_100km = (
        (survival.in_use @ (sales * use)) * factor
        for use, factor in _energies(inputs, grid, edition)
    )
    fuel_cycle = sum(per_100km, start=0 * sales) * inputs["distance"] / 100
    return sales * _vehicle_cycle(inputs, grid), fuel_cycle


def new_car_g_per_km(inputs: Inputs, edition: Edition) -> pd.DataFrame:
    """5.3: one car over its life, by the year that it is sold."""
    grid = _grid_factor(inputs)
    made = _vehicle_cycle(inputs, grid) / float(edition.lifetime.km)
    driven = (use * factor / 100 for use, factor in _energies(inputs, grid, edition))
    return sum(driven, start=made) * 1000


def _grid_factor(inputs: Inputs) -> pd.DataFrame:
    """5.2.2.1."""
    clean = inputs["non_fossil_pct"] / 100
    return clean * inputs["non_fossil_power"] + (1 - clean) * inputs["fossil_power"]


def _vehicle_cycle(inputs: Inputs, grid: pd.DataFrame) -> pd.DataFrame:
    """5.2.2.3 to 5.2.2.5, for one car. The part of its making that is electric follows the grid."""
    making = (
        inputs["materials_kgco2e"] * inputs["materials_index"]
        + inputs["battery_kgco2e"] * inputs["battery_index"]
        + inputs["production_kgco2e"] * inputs["production_index"]
    ) / 100
    electric = inputs.constant("electric_making_pct") / 100
    cleaner = 1 - electric + electric * grid / grid.loc[inputs.base_year].to_numpy()
    return making * cleaner + inputs["maintenance_kgco2e"] * inputs["maintenance_index"] / 100


def _energies(
    inputs: Inputs, grid: pd.DataFrame, edition: Edition
) -> Iterator[tuple[pd.DataFrame, pd.DataFrame]]:
    """Give each energy's use by year of sale, and its CEF + K by year of use."""
    supply, burnt = edition.factors.energy, edition.combustion.kgco2e_per_l
    fossil = {fuel: float(supply.factor(fuel).value + burnt[fuel]) for fuel in burnt}
    blend = inputs["efuel_pct"] / 100
    liquid = (1 - blend) * fossil["gasoline"] + blend * inputs["efuel_factor"]
    liquid.loc[:, liquid.columns == "diesel"] = fossil["diesel"]  # 5.4.4.2 blends petrol only
    yield inputs["fuel_use"], liquid
    yield inputs["electricity_use"], grid
    yield inputs["hydrogen_use"], inputs["hydrogen_supply"]


def savings(inputs: Inputs, survival: Survival, edition: Edition) -> dict[str, float]:
    """Share out the kgCO₂e saved over all the years, against every lever at rest.

    Levers interact, so each is credited with the mean of what it adds in two opposite orders.
    """
    forward = [LEVERS[:count] for count in range(len(LEVERS) + 1)]
    backward = [LEVERS[count:] for count in range(len(LEVERS) + 1)]
    runs = [*forward, *backward]
    vehicle_cycle, fuel_cycle = cycles(inputs.side_by_side(runs), survival, edition)
    sums = (vehicle_cycle + fuel_cycle).sum().to_numpy().reshape(len(runs), -1).sum(axis=1)
    emitted = dict(zip(runs, sums.tolist(), strict=True))
    return {
        lever: (
            (emitted[forward[n]] - emitted[forward[n + 1]])
            + (emitted[backward[n + 1]] - emitted[backward[n]])
        )
        / 2
        for n, lever in enumerate(LEVERS)
    }
