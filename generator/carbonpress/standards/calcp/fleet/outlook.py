"""A scenario run to its last year, as decimals that pages and `explain` can show."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from carbonpress.core.decimals import HUNDRED, percent, rounded, total
from carbonpress.standards.calcp.edition import Reported
from carbonpress.standards.calcp.fleet.scenarios import Scenario

if TYPE_CHECKING:
    import pandas as pd

Yearly = Mapping[int, Decimal]

_KG_PER_MT, _MILLION = 1e9, 1e6
_PLACES = 6  # beyond these, floats would differ between machines


@dataclass(frozen=True)
class Outlook:
    """From the base year on. Cars are in millions."""

    scenario: Scenario
    total_mt: Yearly
    vehicle_cycle_mt: Yearly
    fuel_cycle_mt: Yearly
    fleet_g_per_km: Yearly
    sales: Yearly
    scrapped: Yearly
    stock: Mapping[str, Yearly]
    middle_year: int
    stock_by_age: Mapping[str, Mapping[int, Decimal]]  # in the middle year
    new_car_g_per_km: Mapping[str, Yearly]
    saved_mt: Mapping[str, Decimal]

    def stock_in(self, year: int) -> Decimal:
        return total(each[year] for each in self.stock.values())

    @property
    def years(self) -> range:
        return range(min(self.total_mt), max(self.total_mt) + 1)

    @property
    def peak_year(self) -> int:
        return _peak_year(self.total_mt)

    def fuel_cycle_pct(self, year: int) -> Decimal:
        return percent(self.fuel_cycle_mt[year], self.total_mt[year])

    def counterpart(self, reported: Reported) -> Decimal | None:
        """Give our figure for one of the report's."""
        match reported.measure, reported.year or 0:
            case "total_mt", year:
                return self.total_mt[year]
            case "vehicle_cycle_mt", year:
                return self.vehicle_cycle_mt[year]
            case "fuel_cycle_mt", year:
                return self.fuel_cycle_mt[year]
            case "fuel_cycle_pct", year:
                return self.fuel_cycle_pct(year)
            case "stock_million", year:
                return self.stock_in(year)
            case "sales_million", year:
                return self.sales[year]
            case "bev_stock_pct", year if "bev" in self.stock:
                return percent(self.stock["bev"][year], self.stock_in(year))
            case "bev_cut_pct", year if "bev" in self.stock:
                bev = self.new_car_g_per_km["bev"]
                return HUNDRED - percent(bev[year], bev[min(bev)])
        return {
            "peak_mt": max(self.total_mt.values()),
            "peak_year": Decimal(self.peak_year),
            "fuel_cycle_peak_mt": max(self.fuel_cycle_mt.values()),
            "fuel_cycle_peak_year": Decimal(_peak_year(self.fuel_cycle_mt)),
        }.get(reported.measure)


def _peak_year(yearly: Yearly) -> int:
    return max(yearly, key=yearly.__getitem__)


def outlook_of(scenario: Scenario) -> Outlook:
    # These import pandas, which is slow.
    from carbonpress.standards.calcp.fleet.model import (
        cycles,
        inputs_of,
        new_car_g_per_km,
        sales_of,
        savings,
        stock_by_age,
        survival_of,
    )

    edition, fleet = scenario.edition, scenario.edition.fleet
    inputs = inputs_of(scenario, fleet)
    survival, sales = survival_of(inputs), sales_of(inputs)
    vehicle, fuel = (frame.sum(axis=1) for frame in cycles(inputs, survival, edition))
    km = ((survival.in_use @ sales) * inputs["distance"]).sum(axis=1)

    def yearly(figures: "pd.Series[float]") -> Yearly:
        return _decimals(figures.loc[fleet.base_year :])

    def by_powertrain(table: "pd.DataFrame") -> dict[str, Yearly]:
        return {key: yearly(table[key]) for key in table.columns}

    middle_year = (fleet.base_year + fleet.last_year) // 2
    ages = stock_by_age(sales, survival, middle_year, fleet.oldest_age) / _MILLION
    saved = savings(inputs, survival, edition)
    return Outlook(
        scenario,
        total_mt=yearly((vehicle + fuel) / _KG_PER_MT),
        vehicle_cycle_mt=yearly(vehicle / _KG_PER_MT),
        fuel_cycle_mt=yearly(fuel / _KG_PER_MT),
        fleet_g_per_km=yearly((vehicle + fuel) / km * 1000),
        sales=yearly(sales.sum(axis=1) / _MILLION),
        scrapped=yearly((survival.scrapped @ sales).sum(axis=1) / _MILLION),
        stock=by_powertrain(survival.on_road @ sales / _MILLION),
        middle_year=middle_year,
        stock_by_age={key: _decimals(ages[key]) for key in ages.columns},
        new_car_g_per_km=by_powertrain(new_car_g_per_km(inputs, edition)),
        saved_mt={lever: _decimal(kg / _KG_PER_MT) for lever, kg in saved.items()},
    )


def _decimals(figures: "pd.Series[float]") -> dict[int, Decimal]:
    return dict(zip(figures.index.tolist(), map(_decimal, figures), strict=True))


def _decimal(figure: float) -> Decimal:
    return rounded(Decimal(figure), _PLACES)
