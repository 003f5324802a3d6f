"""Formula 23, in kgCO₂e by year and powertrain."""

from collections.abc import Iterator

import pandas as pd

from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.fleet.inputs import Inputs
from carbonpress.standards.calcp.fleet.stock import Survival, sales_of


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
