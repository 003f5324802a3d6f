"""Annex B: the pedal and brake indicators, and the launches and sensors that they rest on."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import pandas as pd

from carbonpress.core.decimals import rounded
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.standards.cahi.edition import DynoCycle, Edition
from carbonpress.standards.cahi.forms import Sample, Trace, Window
from carbonpress.standards.cahi.logs import signals
from carbonpress.standards.cahi.logs.signals import SETTLED_PLACES, Log, LogError, exact
from carbonpress.standards.common.wording import column_name

_KMH_PER_MS = 3.6
_DISCS = ("disc_near_c", "disc_far_c")
_SECONDS_SHOWN_AROUND = 40
# What a car and its sensors can do. That is the same under every edition.
_DISC_RATE, _RESTING_DISC_RATE = signals.Rate(10, 10), signals.Rate(4, 2)
_LAUNCH_DIP_KMH = 3  # as in a change of gear
_STRAY_PEDAL_PCT = 8  # from like launches
_FLAT_LAUNCHES = 3  # in fewer, a sound disc sensor that reads whole degrees may not change


class Launch(NamedTuple):
    """One launch and its stop, in seconds from the log's start."""

    number: int
    moving: int  # the first above rest
    pulling: int  # the first at the required share of the target acceleration
    top: int  # the first at top speed
    stopped: int  # the first at rest again
    rest_ends: int  # the last at rest


def _find_launches(log: Log) -> list[Launch]:
    rules, known = log.edition.dyno_cycle, log.seconds["speed_kmh"].dropna().index
    speed = log.unbroken("speed_kmh", int(known[0]), int(known[-1]))
    is_moving = speed >= float(rules.rest_kmh)
    spans = speed[is_moving].groupby((~is_moving).cumsum())
    runs = [run.index.tolist() for _, run in spans if run.max() >= rules.creep_kmh]
    ends = [run[0] - 1 for run in runs[1:]] + [int(known[-1])]
    launches = []
    planned = zip(runs, ends, rules.launches, strict=False)
    for number, (run, end, (start, target)) in enumerate(planned, start=1):
        try:
            if run[0] == known[0] or run[-1] == known[-1]:
                raise LogError("the log must start and end at rest")
            _check_timing(run[0] - runs[0][0], start - rules.launches[0][0], rules)
            pulling, top = _rise(speed.loc[run[0] - 1 : run[-1] + 1], float(target), rules)
            _check_one_peak(speed.loc[run])
        except LogError as error:
            template = N_("departs from annex B's cycle at launch {number}, {second} s in: {how}")
            refusal = LogError(template, number=number, second=run[0], how=error)
            raise refusal.at(log.place(run[0])) from error
        launches.append(Launch(number, run[0], pulling, top, run[-1] + 1, end))
    if len(runs) != len(rules.launches):
        last = runs[min(len(runs) - 1, len(rules.launches))][0] if runs else 0
        template = N_("has {found} launches; annex B's cycle has {expected}. See {second} s in")
        refusal = LogError(template, found=len(runs), expected=len(rules.launches), second=last)
        raise refusal.at(log.place(last))
    log.check_rate(
        "speed_kmh", signals.SPEED_RATE, launches[0].moving - 1, launches[-1].stopped + 1
    )
    return launches


def _check_one_peak(speed: pd.Series) -> None:
    """Refuse a spike or a dropout, which would move the seconds that are scored."""
    highest_before, highest_after = speed.cummax(), speed.iloc[::-1].cummax().iloc[::-1]
    dip = (highest_before.clip(upper=highest_after) - speed).max()
    if dip > _LAUNCH_DIP_KMH:
        raise LogError("its speed falls by {found} km/h and rises again", found=f"{dip:.1f}")


def _check_timing(found: int, due: int, rules: DynoCycle) -> None:
    if abs(found - due) > rules.tolerances.timing_s:
        template = N_("it comes {found} s after the first, not {due} s; is one missing or extra?")
        raise LogError(template, found=found, due=due)


def _rise(speed: pd.Series, target: float, rules: DynoCycle) -> tuple[int, int]:
    """Check one launch, from rest to rest, and give the seconds at which it pulls and tops out."""
    if abs((peak := speed.max()) - float(rules.top_kmh)) > rules.tolerances.top_kmh:
        template = N_("it reaches {found} km/h, not {expected}")
        raise LogError(template, found=f"{peak:.1f}", expected=rules.top_kmh)
    fast = speed.index[(peak - speed).round(SETTLED_PLACES) <= float(rules.top_within_kmh)]
    rising, falling = speed.loc[: fast[0]], speed.loc[fast[-1] :]
    for rate in (_mean_rate(rising.tolist(), peak), _mean_rate(falling.tolist()[::-1], peak)):
        if abs(rate / target - 1) * 100 > rules.tolerances.acceleration_pct:
            template = N_("its speed changes at {found} m/s², not {expected}")
            raise LogError(template, found=f"{rate:.2f}", expected=f"{target:g}")
    least = round(target * float(rules.pulling_pct) / 100, SETTLED_PLACES)
    pulling = rising.index[(rising.diff() / _KMH_PER_MS).round(SETTLED_PLACES) >= least]  # B.1
    if pulling.empty:
        raise LogError("it never accelerates at {least} m/s²", least=least)
    return int(pulling[0]), int(fast[0])


def _mean_rate(rising: list[float], peak: float) -> float:
    """Measure m/s² between a fifth and four fifths of top speed, where a driver is steadiest."""

    def reaches(level: float) -> float:
        after = next(index for index, value in enumerate(rising) if value >= level)
        return after - (rising[after] - level) / (rising[after] - rising[after - 1])

    return 0.6 * peak / _KMH_PER_MS / (reaches(0.8 * peak) - reaches(0.2 * peak))


def _check_discs_respond(log: Log, launches: Sequence[Launch]) -> None:
    """Check that the disc's two sensors warm together. Motor braking may warm neither."""
    rules = log.edition.dyno_cycle.disc_sensors
    end = launches[-1].stopped + log.edition.dyno_cycle.cooling_s
    for launch in launches:  # from each launch on, because a sensor can freeze in any
        since = log.seconds.loc[launch.moving : end]
        spans = {name: float(since[name].max() - since[name].min()) for name in _DISCS}
        still, moving = sorted(_DISCS, key=spans.__getitem__)
        change, numbers = rounded(exact(spans[still]), 1), f"{launch.number}–{launches[-1].number}"
        template = N_("{name} changes by {found} ℃ in launches {span}")
        said = phrase(template, name=column_name(Sample, still), found=change, span=numbers)
        lags = spans[still] * 100 < spans[moving] * float(rules.follows_pct)
        if lags and spans[moving] >= rules.warmed_c:
            other = {"other": column_name(Sample, moving), "change": f"{spans[moving]:.1f}"}
            template = N_("{said}, but {other} by {change} ℃")
            raise log.sensor_fault(still, launch.moving, template, said=said, **other)
        launches_left = launches[-1].number - launch.number + 1
        if spans[still] < rules.flat_c and launches_left >= _FLAT_LAUNCHES:
            said = phrase("{said}, as if it froze", said=said)
            log.problems.doubt(log.place(launch.moving, still), said, "disc_change_c", change)
            break
    for name in _DISCS:
        log.check_rate(name, _DISC_RATE, launches[0].moving, end)


def _check_disc_readings(log: Log, first: int, last: int) -> None:
    """Check each second of a scored stop: one dropout is enough to move its mean."""
    rules = log.edition.dyno_cycle.disc_sensors
    readings = {name: log.unbroken(name, first, last) for name in _DISCS}
    for name, values in readings.items():
        if values.min() < rules.least_c:
            template = N_("{name} reads {found} ℃ {second} s in; expected at least {least}")
            second, found = first + int(values.argmin()), f"{values.min():g}"
            raise log.sensor_fault(name, second, template, found=found, least=rules.least_c)
    gaps = (readings[_DISCS[0]] - readings[_DISCS[1]]).abs()
    if (gap := float(gaps.max())) > rules.usual_gap_c:
        second = first + int(gaps.argmax())
        colder = min(_DISCS, key=lambda name: readings[name].loc[second])
        template = N_("the disc's two readings are {found} ℃ apart {second} s in, more than {most}")
        apart = phrase(template, found=f"{gap:.1f}", second=second, most=rules.usual_gap_c)
        if gap > rules.possible_gap_c:
            raise log.sensor_fault(colder, second, apart)
        log.problems.doubt(log.place(second, colder), apart, "disc_gap_c", rounded(exact(gap), 1))
    for name in _DISCS:
        log.check_rate(name, _RESTING_DISC_RATE, first - 1, last + 1)


def _check_pedal_responds(log: Log, launches: Sequence[Launch], rest: float) -> None:
    """Check that the pedal is pressed in every launch, and let go by the end of the stop."""
    pedal = log.seconds["pedal_pct"]
    for launch in launches:
        rise, stop = pedal.loc[launch.moving : launch.top], pedal.loc[launch.top : launch.rest_ends]
        if rise.max() <= rest or stop.min() > rest:
            template = N_("the pedal is not pressed and released in launch {number}, {second} s in")
            raise log.sensor_fault("pedal_pct", launch.moving, template, number=launch.number)


def _check_pedal_repeats(log: Log, launches: Sequence[Launch]) -> None:
    """Check that like launches take a like pedal. A foot has no limit on how fast it moves."""
    pedal, targets = log.seconds["pedal_pct"], [rate for _, rate in log.edition.dyno_cycle.launches]
    spans = (pedal.loc[launch.moving : launch.stopped] for launch in launches)
    curves = [span.reset_index(drop=True) for span in spans]
    for launch, curve, target in zip(launches, curves, targets, strict=True):
        alike = [other for other, its in zip(curves, targets, strict=True) if its == target]
        usual, start = pd.concat(alike, axis=1).median(axis=1), launch.moving
        scored = curve.loc[launch.pulling - start : launch.top - start]
        if not (off := signals.strays(scored, usual, 1, _STRAY_PEDAL_PCT)).empty:
            template = N_("the pedal reads {found}% {second} s in, but {usual}% in like launches")
            found, second = rounded(exact(curve[off[0]]), 1), start + off[0]
            said = phrase(template, found=found, second=second, usual=f"{usual[off[0]]:.0f}")
            name = f"launch_{launch.number}_pedal_pct"
            log.problems.doubt(log.place(second, "pedal_pct"), said, name, found)


def pedal_trace(
    samples: Sequence[Sample], travel: Sequence[Decimal], edition: Edition, problems: Problems
) -> Trace:
    """Formula B.2. `travel` is any readings of the signal at rest and at full travel."""
    log, rules = Log(samples, ("speed_kmh", "pedal_pct"), edition, problems), edition.dyno_cycle
    log.refuse_flat("pedal_pct")
    launches, pedal = _find_launches(log), log.seconds["pedal_pct"]
    if travel:
        rest, full = map(float, travel)
        pedal = log.seconds["pedal_pct"] = (pedal - rest) * 100 / (full - rest)
    at_rest = pedal[log.seconds["speed_kmh"] < float(rules.rest_kmh)].median()
    if abs(at_rest) > (resting := float(rules.tolerances.resting_pedal_pct)):
        raise LogError(
            "the pedal reads {found}% at standstill, not 0; give its readings at rest and at full "
            "travel as pedal_rest_pct and pedal_full_pct",
            found=f"{at_rest:.1f}",
        )
    if pedal.max() <= 1:
        raise LogError("the pedal never passes 1%; expected per cent, not a fraction")
    _check_pedal_responds(log, launches, resting)
    windows = []
    for launch in launches:
        scored = log.unbroken("pedal_pct", launch.pulling, launch.top)
        windows.append(Window(launch.pulling, launch.top, exact(scored.mean())))
    _check_pedal_repeats(log, launches)
    return _trace("pedal_pct", log, pedal, windows)


def brake_trace(samples: Sequence[Sample], edition: Edition, problems: Problems) -> Trace:
    """Formulas B.3 to B.5."""
    log, rules = Log(samples, ("speed_kmh", *_DISCS), edition, problems), edition.dyno_cycle
    discs, windows = log.seconds[list(_DISCS)].mean(axis=1, skipna=False), []
    launches = _find_launches(log)
    for launch in launches:
        first, last = launch.stopped + 1, launch.stopped + rules.cooling_s
        scored = launch.number in rules.scored_stops
        if scored and last > launch.rest_ends:
            template = N_("stop {number} stands still for {found} s; the disc is read over {due} s")
            found = launch.rest_ends - launch.stopped
            refusal = LogError(template, number=launch.number, found=found, due=rules.cooling_s)
            raise refusal.at(log.place(launch.stopped))
        if scored:
            _check_disc_readings(log, first, last)
        last = min(last, launch.rest_ends)
        if discs.iloc[first : last + 1].notna().any():
            windows.append(Window(first, last, exact(discs.iloc[first : last + 1].mean()), scored))
    # Up to each scored stop apart, so that a sensor that froze halfway is found too.
    for start, end in pairwise((0, *rules.scored_stops)):
        _check_discs_respond(log, launches[start:end])
    return _trace("brake_temp_c", log, discs, windows)


def _trace(indicator: str, log: Log, signal: pd.Series, windows: list[Window]) -> Trace:
    """Cut a log down to its cycle: a logger may have run for long before and after it."""
    start = max(0, windows[0].first - _SECONDS_SHOWN_AROUND)
    end = windows[-1].last + _SECONDS_SHOWN_AROUND
    moved = [
        Window(first - start, last - start, mean, scored) for first, last, mean, scored in windows
    ]
    speed = log.seconds["speed_kmh"]
    return Trace(indicator, speed.tolist()[start:end], signal.tolist()[start:end], moved)


def scored_mean(trace: Trace) -> Decimal:
    return exact(fmean(window.mean for window in trace.windows if window.scored))
