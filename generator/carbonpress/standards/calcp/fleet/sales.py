"""Each year's sales: as given, or as many as keep the stock that is given (3.4)."""

from collections.abc import Mapping
from decimal import Decimal
from typing import TYPE_CHECKING

import numpy as np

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
