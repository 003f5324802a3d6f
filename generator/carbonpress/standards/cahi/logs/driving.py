"""Annexes C and D: a car's range, from a log of its speed or a table of its cold cycles."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import TYPE_CHECKING

from carbonpress.core.decimals import HUNDRED, SECONDS_PER_HOUR, percent, rounded, total
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.logs import Cycle, Sample
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.signals import LogError, Signals, exact, per_second, strays

if TYPE_CHECKING:
    import pandas as pd

_SPEED = "speed_kmh"


def driven_km(
    samples: Sequence[Sample], edition: Edition, problems: Problems, *, highway: bool
) -> Decimal:
    """D.3.3, D.4.3 and D.5.3. The logger may stop during a break, but not while the car moves."""
    signals, rules = per_second(samples, _SPEED), edition.range_tests
    rest_kmh = float(edition.dyno_cycle.rest_kmh)
    speed = _moving_speed(signals, rest_kmh)
    stopped = int(speed[speed > 0].index[-1])
    idle_s, readings = len(speed) - 1 - stopped, signals.readings[_SPEED]
    # A dynamometer may write 0 as soon as a highway test is over. That loses only the coasting.
    is_over = highway and idle_s <= limits.COASTING_S
    last = readings[readings >= rest_kmh].index[-1] if is_over else len(speed)
    signals.check_rate(_SPEED, limits.SPEED_KMH, last=last)
    usual = speed[speed > 0].median()
    if (abs(usual - float(rules.highway_kmh)) <= rules.highway_within_kmh) != highway:
        raise LogError(
            "its usual speed is {found} km/h; a highway test, and no other, holds {expected} km/h",
            found=f"{usual:.1f}",
            expected=rules.highway_kmh,
        )
    if highway:
        _check_steady(signals, speed, edition)
    else:
        _check_wltc(signals, speed.loc[:stopped], edition, problems)
    if idle_s > limits.IDLE_END_S:
        template = N_("the log goes on for {found} s with no speed, as if its sensor died here")
        place = signals.place(stopped, _SPEED)
        problems.doubt(place, template, "idle_end_s", Decimal(idle_s), found=idle_s)
    return rounded(_km(speed), edition.places.range)


def _check_cycle_km(km: Decimal, place: Place, problems: Problems) -> None:
    """Check the length of one WLTC. A car with a low top speed drives a little less."""
    template = N_("this cycle covers {found} km, but one WLTC is {expected} km in {seconds} s")
    values = {"found": km, "expected": limits.WLTC_KM, "seconds": limits.WLTC_S}
    if (off_pct := percent(abs(km - limits.WLTC_KM), limits.WLTC_KM)) > limits.POSSIBLE_CYCLE_PCT:
        both = N_("{reason}; check that this is the log of that test, and its unit")
        raise LogError(both, reason=LogError(template, **values).phrase).at(place)
    if off_pct > limits.USUAL_CYCLE_PCT:
        problems.doubt(place, template, "cycle_km", km, **values)


def _km(speed: "pd.Series[float]") -> Decimal:
    return exact(speed.sum() / SECONDS_PER_HOUR)


def _moving_speed(signals: Signals, rest_kmh: float) -> "pd.Series[float]":
    """Give each second's speed, with 0 at rest and in a pause."""
    speed = signals.seconds[_SPEED]
    for second in speed.dropna().index[[0, -1]]:
        if speed[second] >= rest_kmh:
            template = N_(
                "found {found} km/h; the log must start and end at rest, or distance is missing "
                "from it. Send the whole log"
            )
            raise LogError(template, found=f"{speed[second]:g}").at(signals.place(second, _SPEED))
    lost = speed.isna() & ((speed.ffill() >= rest_kmh) | (speed.bfill() >= rest_kmh))
    if lost.any():
        signals.unbroken(_SPEED, int(lost.argmax()), int(lost.argmax()))
    signals.seconds[_SPEED] = speed.where(speed >= rest_kmh, 0)
    signals.refuse_flat(_SPEED)
    return signals.seconds[_SPEED]


def _check_steady(signals: Signals, speed: "pd.Series[float]", edition: Edition) -> None:
    """D.2.6: from each stop to the next, the car speeds up, holds its speed, and slows down."""
    rules = edition.range_tests
    # A coarse sensor reads one steady value. One that mostly flickers has frozen if it stops.
    flickers = (speed[speed > 0].diff() != 0).mean() > 0.5
    for _, run in speed[speed > 0].groupby((speed == 0).cumsum()):
        over = run - float(rules.highway_kmh)
        is_held = over.abs() <= float(rules.highway_within_kmh)
        if is_held.any():
            first, last = run.index[is_held][[0, -1]]
            seconds = run.index.to_series()
            outside_s = (seconds - seconds.clip(first, last)).abs()
            is_ramp = (over < 0) & (outside_s > 0) & (outside_s <= limits.COASTING_S)
            is_frozen = run.groupby((run.diff() != 0).cumsum()).cumcount() > limits.SPEED_STILL_S
            is_off = (over.abs() > limits.STRAY_KMH) & ~is_ramp
            wrong = run.index[is_off | (is_frozen & (is_ramp | flickers))]
        else:
            wrong = run.index if _km(run) > limits.SHUNTING_KM else run.index[:0]
        if not wrong.empty:
            raise LogError(
                "found {found} km/h {second} s in, which is stuck, or is not the {expected} km/h "
                "of a highway test; check the sensor, and repeat the test",
                found=f"{speed[wrong[0]]:g}",
                second=wrong[0],
                expected=rules.highway_kmh,
            ).at(signals.place(wrong[0], _SPEED))


def _check_wltc(
    signals: Signals, speed: "pd.Series[float]", edition: Edition, problems: Problems
) -> None:
    """D.2.6: the first cycle has the WLTC's shape and length, and the others repeat it."""
    starts = _cycle_starts(speed, edition)
    cycles = [speed.iloc[start:end] for start, end in pairwise([*starts, len(speed)])]
    first = cycles[0].reset_index(drop=True)
    if first.max() < limits.LEAST_TOP_KMH or (first > 0).sum() < limits.LEAST_MOVING_S:
        template = N_(
            "its first cycle is not the WLTC: the car moves for {moving} s, at up to {top} km/h. "
            "Check that this is the log of that test, and its unit"
        )
        refusal = LogError(template, moving=(first > 0).sum(), top=f"{first.max():g}")
        raise refusal.at(signals.place(starts[0], _SPEED))
    odd = max(cycles[:-1] or cycles, key=lambda cycle: abs(_km(cycle) - limits.WLTC_KM))
    _check_cycle_km(rounded(_km(odd), 2), signals.place(odd.index[0], _SPEED), problems)
    for start, cycle in zip(starts, cycles, strict=True):
        # D.2.7: in the end the car falls behind the cycle, and coasts to a stop.
        driven = cycle.loc[: len(speed) - limits.COASTING_S].reset_index(drop=True)
        model = first.reindex(range(len(cycle)), fill_value=0)
        if not (off := strays(driven, model, limits.LAG_S, limits.STRAY_KMH)).empty:
            raise LogError(
                "found {found} km/h, but {expected} at this point of the first cycle ({other}); "
                "each WLTC repeats the first. Check the sensor, and repeat the test",
                found=f"{driven[off[0]]:g}",
                expected=f"{model[off[0]]:g}",
                other=signals.place(starts[0] + off[0]),
            ).at(signals.place(start + off[0], _SPEED))


def _cycle_starts(speed: "pd.Series[float]", edition: Edition) -> list[int]:
    """Find each cycle's first launch, however long the break before it was."""
    is_off = speed >= float(edition.dyno_cycle.creep_kmh)
    starts: list[int] = []
    for second in speed.index[is_off & ~is_off.shift(fill_value=False)]:
        if not starts or second - starts[-1] >= limits.WLTC_S - 2 * limits.LAG_S:
            starts.append(int(second))
    return starts or [0]


def cold_eaer(
    cycles: Sequence[Cycle], sustaining_l_per_100km: Decimal, edition: Edition, problems: Problems
) -> Decimal:
    """Formulas C.3 to C.5."""
    for expected, cycle in enumerate(cycles, start=1):
        if cycle.cycle != expected:
            template = N_("found cycle {found}; expected {expected}")
            refusal = LogError(template, found=cycle.cycle, expected=expected)
            raise refusal.at(cycle.origin.at("cycle"))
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
        _check_cycle_km(cycle.distance_km, cycle.origin.at("distance_km"), problems)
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
