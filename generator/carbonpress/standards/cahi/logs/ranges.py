"""Annexes C and D: a car's range from its speed or its cold cycles, and its cabin's warm-up."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, Decimal
from itertools import pairwise

import pandas as pd

from carbonpress.core.decimals import HUNDRED, SECONDS_PER_HOUR, percent, rounded, total
from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import Cycle, Sample
from carbonpress.standards.cahi.logs.signals import SPEED_RATE, Log, LogError, Rate, exact, strays

_SPEED, _CABIN = "speed_kmh", "cabin_temp_c"
_OTHER_TEST = N_("{reason}; check that this is the log of that test, and its unit")
# What a car, a cabin and their sensors can do. That is the same under every edition.
_WLTC_KM = Decimal("23.27")
_WLTC_S = 1800
_USUAL_CYCLE_PCT = 2
_POSSIBLE_CYCLE_PCT = 5  # a car that cannot pass 100 km/h drives about 4% less
_LEAST_TOP_KMH = 90  # the WLTC reaches 131 km/h
_LEAST_MOVING_S = 1350  # and moves for about 1,560 s
_LAG_S = 4  # how early or late a driver may be
_STRAY_KMH = 8  # from the first cycle, or from highway speed
_COASTING_S = 360  # from highway speed to a stop
_SPEED_STILL_S = 20  # how long a changing speed may read exactly the same
_SHUNTING_KM = Decimal("0.1")
_IDLE_END_S = 720  # longer than any break that annex D allows

_CABIN_RATE = Rate(2, 0.15)
_MOMENTS_S = 20  # as many minutes, if the clock was misread
_USUAL_SOAK_C = (-12, -2)  # the test's −7 ± 3 ℃, and a sensor's error
_BORNE_OUT_S = 10  # most readings in this time after the first warm one are warm too
_STAYS_WARM_S = 60
_FALL_BACK_C = 1  # and none in that time is further below warm
_CABIN_GAP_S = 60
_CABIN_STILL_S = 300

_MOST_WORK_WH_PER_L = 4000  # from the best engine
_LEAST_SUPPLIED_PCT = 50  # of a cycle's energy demand; braking wins some back


def driven_km(
    samples: Sequence[Sample], edition: Edition, problems: Problems, *, highway: bool
) -> Decimal:
    """D.3.3, D.4.3 and D.5.3. The logger may stop during a break, but not while the car moves."""
    log, rules = Log(samples, [_SPEED], edition, problems), edition.range_tests
    rest_kmh = float(edition.dyno_cycle.rest_kmh)
    speed = _moving_speed(log, rest_kmh)
    stopped = int(speed[speed > 0].index[-1])
    idle_s, readings = len(speed) - 1 - stopped, log.readings[_SPEED]
    # A dynamometer may write 0 as soon as a highway test is over. That loses only the coasting.
    is_over = highway and idle_s <= _COASTING_S
    last = readings[readings >= rest_kmh].index[-1] if is_over else len(speed)
    log.check_rate(_SPEED, SPEED_RATE, last=last)
    usual = speed[speed > 0].median()
    if (abs(usual - float(rules.highway_kmh)) <= rules.highway_within_kmh) != highway:
        template = N_("its usual speed is {found} km/h; a highway test, and no other, holds {due}")
        raise LogError(template, found=f"{usual:.1f}", due=rules.highway_kmh)
    if highway:
        _check_steady(log, speed)
    else:
        _check_wltc(log, speed.loc[:stopped])
    if idle_s > _IDLE_END_S:
        template = N_("the log goes on for {found} s with no speed, as if its sensor died here")
        place = log.place(stopped, _SPEED)
        problems.doubt(place, template, "idle_end_s", Decimal(idle_s), found=idle_s)
    return rounded(_km(speed), edition.places.range)


def _check_cycle_km(km: Decimal, place: Place, problems: Problems) -> None:
    """Check the length of one WLTC. A car with a low top speed drives a little less."""
    template = N_("this cycle covers {found} km, but one WLTC is {expected} km in {seconds} s")
    said = phrase(template, found=km, expected=_WLTC_KM, seconds=_WLTC_S)
    if (off_pct := percent(abs(km - _WLTC_KM), _WLTC_KM)) > _POSSIBLE_CYCLE_PCT:
        raise LogError(_OTHER_TEST, reason=said).at(place)
    if off_pct > _USUAL_CYCLE_PCT:
        problems.doubt(place, said, "cycle_km", km)


def _km(speed: pd.Series) -> Decimal:
    return exact(speed.sum() / SECONDS_PER_HOUR)


def _moving_speed(log: Log, rest_kmh: float) -> pd.Series:
    """Give each second's speed, with 0 at rest and in a pause."""
    speed = log.seconds[_SPEED]
    for second in speed.dropna().index[[0, -1]]:
        if speed[second] >= rest_kmh:
            template = N_("found {found} km/h; the log must start and end at rest. Send all of it")
            raise LogError(template, found=f"{speed[second]:g}").at(log.place(second, _SPEED))
    lost = speed.isna() & ((speed.ffill() >= rest_kmh) | (speed.bfill() >= rest_kmh))
    if lost.any():
        log.unbroken(_SPEED, int(lost.argmax()), int(lost.argmax()))
    log.seconds[_SPEED] = speed.where(speed >= rest_kmh, 0)
    log.refuse_flat(_SPEED)
    return log.seconds[_SPEED]


def _check_steady(log: Log, speed: pd.Series) -> None:
    """D.2.6: from each stop to the next, the car speeds up, holds its speed, and slows down."""
    rules = log.edition.range_tests
    # A coarse sensor reads one steady value. One that mostly flickers has frozen if it stops.
    flickers = (speed[speed > 0].diff() != 0).mean() > 0.5
    for _, run in speed[speed > 0].groupby((speed == 0).cumsum()):
        over = run - float(rules.highway_kmh)
        is_held = over.abs() <= float(rules.highway_within_kmh)
        if is_held.any():
            first, last = run.index[is_held][[0, -1]]
            seconds = run.index.to_series()
            outside_s = (seconds - seconds.clip(first, last)).abs()
            is_ramp = (over < 0) & (outside_s > 0) & (outside_s <= _COASTING_S)
            is_frozen = run.groupby((run.diff() != 0).cumsum()).cumcount() > _SPEED_STILL_S
            is_off = (over.abs() > _STRAY_KMH) & ~is_ramp
            wrong = run.index[is_off | (is_frozen & (is_ramp | flickers))]
        else:
            wrong = run.index if _km(run) > _SHUNTING_KM else run.index[:0]
        if not wrong.empty:
            template = N_("found {found} km/h {second} s in, which is stuck, or is not {due} km/h")
            found = f"{speed[wrong[0]]:g}"
            raise log.sensor_fault(_SPEED, wrong[0], template, found=found, due=rules.highway_kmh)


def _check_wltc(log: Log, speed: pd.Series) -> None:
    """D.2.6: the first cycle has the WLTC's shape and length, and the others repeat it."""
    starts = _cycle_starts(speed, log.edition)
    cycles = [speed.iloc[start:end] for start, end in pairwise([*starts, len(speed)])]
    first = cycles[0].reset_index(drop=True)
    if first.max() < _LEAST_TOP_KMH or (first > 0).sum() < _LEAST_MOVING_S:
        template = N_("its first cycle is not the WLTC: it moves for {moving} s, up to {top} km/h")
        said = phrase(template, moving=(first > 0).sum(), top=f"{first.max():g}")
        raise LogError(_OTHER_TEST, reason=said).at(log.place(starts[0], _SPEED))
    odd = max(cycles[:-1] or cycles, key=lambda cycle: abs(_km(cycle) - _WLTC_KM))
    _check_cycle_km(rounded(_km(odd), 2), log.place(odd.index[0], _SPEED), log.problems)
    for start, cycle in zip(starts, cycles, strict=True):
        # D.2.7: in the end the car falls behind the cycle, and coasts to a stop.
        driven = cycle.loc[: len(speed) - _COASTING_S].reset_index(drop=True)
        model = first.reindex(range(len(cycle)), fill_value=0)
        if not (off := strays(driven, model, _LAG_S, _STRAY_KMH)).empty:
            template = N_("found {found} km/h, but {due} at this point of the first cycle ({at})")
            found, due = f"{driven[off[0]]:g}", f"{model[off[0]]:g}"
            at = log.place(starts[0] + off[0])
            raise log.sensor_fault(_SPEED, start + off[0], template, found=found, due=due, at=at)


def _cycle_starts(speed: pd.Series, edition: Edition) -> list[int]:
    """Find each cycle's first launch, however long the break before it was."""
    is_off = speed >= float(edition.dyno_cycle.creep_kmh)
    starts: list[int] = []
    for second in speed.index[is_off & ~is_off.shift(fill_value=False)]:
        if not starts or second - starts[-1] >= _WLTC_S - 2 * _LAG_S:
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
    supplied_wh = litres * _MOST_WORK_WH_PER_L + abs(cycle.battery_delta_wh)
    share = percent(supplied_wh * SECONDS_PER_HOUR, cycle.cycle_energy_ws)
    if share < _LEAST_SUPPLIED_PCT:
        template = N_(
            "this cycle's fuel and battery give at most {found}% of the energy that it needs; "
            "check both meters, and the units"
        )
        raise LogError(template, found=rounded(share, 0)).at(cycle.origin.place)


def warmup_minutes(samples: Sequence[Sample], edition: Edition, problems: Problems) -> Decimal:
    """Time the warm-up. It is rounded up, because a minute counts once it has begun."""
    log, rules = Log(samples, [_CABIN], edition, problems), edition.range_tests
    log.refuse_flat(_CABIN)
    celsius = log.readings[_CABIN].dropna()
    _check_start(log, exact(celsius.iloc[0]))
    _check_clock(log, celsius)
    warm = _warm_at(celsius, float(rules.warm_c))
    end = celsius.index[-1] if warm is None else warm
    # What follows, such as an open door in a break, has no bearing on the result.
    log.check_rate(_CABIN, _CABIN_RATE, last=end + _STAYS_WARM_S)
    _check_warming(log, celsius.loc[:end])
    minutes, warmup = exact(end) / 60, edition.warmup
    if warm is None and minutes < warmup.free_min + warmup.most_points / warmup.points_per_min:
        template = N_("the log ends before the cabin reaches {warm} ℃ or the full penalty is due")
        raise LogError(template, warm=rules.warm_c)
    return minutes.quantize(Decimal("0.01"), ROUND_CEILING)


def _warm_at(celsius: pd.Series, warm_c: float) -> float | None:
    """Find the first warm reading that the next ones bear out, and that does not fall back."""
    for time in celsius.index[celsius >= warm_c]:
        next_ones = celsius.loc[time : time + _BORNE_OUT_S]
        lowest = celsius.loc[time : time + _STAYS_WARM_S].min()
        if next_ones.median() >= warm_c and lowest >= warm_c - _FALL_BACK_C:
            return float(time)
    return None


def _check_start(log: Log, first: Decimal) -> None:
    """Check that the cabin was soaked. A log that begins late would shorten the warm-up."""
    place, (low, high) = log.place(0, _CABIN), _USUAL_SOAK_C
    if first > log.edition.range_tests.soaked_below_c:
        template = N_("the cabin starts at {found} ℃; the log must start with the cold test")
        raise LogError(template, found=first).at(place)
    if not low <= first <= high:
        template = N_("the cabin starts at {found} ℃; after the soak, {least} to {most} is usual")
        said = phrase(template, found=first, least=low, most=high)
        log.problems.doubt(place, said, "cabin_start_c", first)


def _check_clock(log: Log, celsius: pd.Series) -> None:
    """Blame the clock for a whole warm-up in moments. A faulty sensor would jump instead."""
    opening = celsius.loc[:_MOMENTS_S]
    rise = opening.iloc[-1] - opening.iloc[0]
    most = _CABIN_RATE.at_once + _CABIN_RATE.per_s * opening.index[-1]
    if rise > most and opening.diff().max() < rise / 2:
        raise LogError(
            "by the log's clock the cabin warms by {rise} ℃ in {found} s, which is too fast to be "
            "real. 9:01 is read as minutes and seconds, so write 9:01:00; "
            "or else put the unit of the time in the header",
            rise=f"{rise:.3g}",
            found=f"{opening.index[-1]:.3g}",
        ).at(log.place(0, "time_s"))


def _check_warming(log: Log, celsius: pd.Series) -> None:
    """Check that neither a gap nor a frozen sensor hides when the cabin became warm."""
    times = celsius.index.to_series()
    waits = times.diff().fillna(times.iloc[0])
    is_gap = (waits > _CABIN_GAP_S).to_numpy(copy=True)
    is_gap[-1] |= waits.iloc[-1] > max(3 * waits.median(), 1)  # the last is the warm one
    if is_gap.any():
        time, wait = times[is_gap].iloc[0], waits[is_gap].iloc[0]
        template = N_(
            "the cabin has no reading for {found} s before this one; send the whole log, "
            "and put the unit of its time in the header"
        )
        raise LogError(template, found=f"{wait:g}").at(log.place_of_reading(time, _CABIN))
    unchanged = times - times.where(celsius.diff() != 0).ffill()
    if (longest := int(unchanged.max())) > _CABIN_STILL_S:
        place = log.place_of_reading(unchanged.idxmax() - unchanged.max(), _CABIN)
        template = N_("the cabin's reading does not change for {found} s, as if its sensor froze")
        log.problems.doubt(place, template, "cabin_still_s", Decimal(longest), found=longest)
