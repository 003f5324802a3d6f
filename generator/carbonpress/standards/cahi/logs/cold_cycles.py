"""Annex C: a plug-in hybrid's electric range in the cold, from a table of its cycles."""

from collections.abc import Sequence
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, percent, rounded, total
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.units import SECONDS_PER_HOUR
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.logs import Cycle
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.driving import check_cycle_km
from carbonpress.standards.cahi.logs.signals import LogError


def cold_eaer(
    cycles: Sequence[Cycle], sustaining_l_per_100km: Decimal, edition: Edition, problems: Problems
) -> Decimal:
    """Formulas C.3 to C.5."""
    for expected, cycle in enumerate(cycles, start=1):
        if cycle.cycle != expected:
            template = N_("found cycle {found}; expected {expected}")
            raise LogError(template, found=cycle.cycle, expected=expected).at(
                cycle.origin.at("cycle")
            )
    limit = edition.range_tests.reec_limit
    changes = [abs(c.battery_delta_wh) * SECONDS_PER_HOUR / c.cycle_energy_ws for c in cycles]
    confirming = next((index for index, change in enumerate(changes) if change < limit), None)
    if not confirming:
        raise LogError(
            "expected cycles that drain the battery, then one whose REEC is under {limit}; "
            "theirs are {found}",
            limit=limit,
            found=", ".join(str(rounded(change, 3)) for change in changes[:20]),
        )
    depleting = cycles[:confirming]
    for cycle in cycles[: confirming + 1]:
        _check_energy(cycle)
    for cycle in depleting:
        place = cycle.origin.at("distance_km")
        check_cycle_km(cycle.distance_km, place, problems)
    distance = total(cycle.distance_km for cycle in depleting)
    mean_fuel = total(c.fuel_l_per_100km * c.distance_km for c in depleting) / distance
    if mean_fuel >= sustaining_l_per_100km:
        template = N_("these cycles average {found} L/100km, no less than fuel_cs_l_per_100km")
        raise LogError(template, found=rounded(mean_fuel, 2))
    electric_share = (sustaining_l_per_100km - mean_fuel) / sustaining_l_per_100km
    return rounded(electric_share * rounded(distance, edition.places.range), edition.places.range)


def _check_energy(cycle: Cycle) -> None:
    """Refuse a cycle that ran on nothing, as it seems to when a meter drops out."""
    litres = cycle.fuel_l_per_100km * cycle.distance_km / HUNDRED
    supplied_wh = litres * limits.MOST_WORK_WH_PER_L + abs(cycle.battery_delta_wh)
    share = percent(supplied_wh * SECONDS_PER_HOUR, cycle.cycle_energy_ws)
    if share < limits.LEAST_SUPPLIED_PCT:
        template = N_(
            "this cycle's fuel and battery give at most {found}% of the energy that it needs; "
            "check both meters, and the units"
        )
        raise LogError(template, found=rounded(share, 0)).at(cycle.origin.place)
