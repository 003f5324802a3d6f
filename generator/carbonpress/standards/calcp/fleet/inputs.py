"""A scenario's few given years as a figure for every year."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from carbonpress.standards.calcp.edition import Fleet
from carbonpress.standards.calcp.fleet.sales import straight, yearly_sales
from carbonpress.standards.calcp.fleet.scenarios import Points, Scenario
from carbonpress.standards.calcp.forms.parameters import PARAMETERS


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
        tables = {name: widened(self[name], each.lever) for name, each in PARAMETERS.items()}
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
    unsold = {y: 0.0 for each in points.values() for y in each} if name == "sales_pct" else {}

    def line(powertrain: str) -> np.ndarray:
        own = points.get(powertrain if parameter.powertrains else "value", {})
        given = unsold | {year: float(figure) for year, figure in own.items()}
        # An index that is given only for 2060 gets there from its resting value.
        if not given or (parameter.at_rest is not None and min(given) > base_year):
            given[base_year] = parameter.at_rest or 0
        return straight(given, years)

    return pd.DataFrame({each: line(each) for each in powertrains}, index=years)
