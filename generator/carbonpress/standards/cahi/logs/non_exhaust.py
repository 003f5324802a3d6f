"""Annex B: the pedal and brake indicators, and the launches and sensors that they rest on."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate, groupby, pairwise
from statistics import fmean

from carbonpress.core.decimals import rounded
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import DiscSensors, DynoCycle
from carbonpress.standards.cahi.forms.logs import Sample, Trace, Window
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.signals import (
    SETTLED_PLACES,
    LogError,
    Signals,
    exact,
    per_second,
    strays,
)
from carbonpress.standards.common.wording import column_name

_KMH_PER_MS = 3.6


@dataclass(frozen=True)
class Launch:
    """One launch and its stop, in seconds from the log's start."""

    number: int
    moving: int  # the first above rest
    pulling: int  # the first at the required share of the target acceleration
    top: int  # the first at top speed
    stopped: int  # the first at rest again
    rest_ends: int  # the last at rest


def _find_launches(signals: Signals, rules: DynoCycle) -> list[Launch]:
    known = signals.seconds["speed_kmh"].dropna().index
    signals.unbroken("speed_kmh", int(known[0]), int(known[-1]))
    speed = signals.seconds["speed_kmh"].fillna(0).tolist()
    groups = groupby(range(len(speed)), lambda second: speed[second] >= rules.rest_kmh)
    spans = ([*seconds] for moving, seconds in groups if moving)
    runs = [(s[0], s[-1] + 1) for s in spans if max(speed[s[0] : s[-1] + 1]) >= rules.creep_kmh]
    ends = [start - 1 for start, _ in runs[1:]] + [int(known[-1])]
    launches = []
    planned = zip(runs, ends, rules.launches, strict=False)
    for number, (run, end, (start, target)) in enumerate(planned, start=1):
        try:
            if run[0] <= known[0] or run[1] > known[-1]:
                raise LogError("the log must start and end at rest")
            _check_timing(run[0] - runs[0][0], start - rules.launches[0][0], rules)
            launches.append(_launch(number, run, end, speed, float(target), rules))
            _check_one_peak(speed[run[0] : run[1]])
        except LogError as error:
            template = N_("departs from annex B's cycle at launch {number}, {second} s in: {how}")
            refusal = LogError(template, number=number, second=run[0], how=error.phrase)
            raise refusal.at(signals.place(run[0])) from error
    if len(runs) != len(rules.launches):
        last = runs[min(len(runs) - 1, len(rules.launches))][0] if runs else 0
        template = N_("has {found} launches; annex B's cycle has {expected}. See {second} s in")
        refusal = LogError(template, found=len(runs), expected=len(rules.launches), second=last)
        raise refusal.at(signals.place(last))
    signals.check_rate(
        "speed_kmh", limits.SPEED_KMH, launches[0].moving - 1, launches[-1].stopped + 1
    )
    return launches


def _check_one_peak(speed: list[float]) -> None:
    """Refuse a spike or a dropout, which would move the seconds that are scored."""
    before, after = accumulate(speed, max), reversed([*accumulate(reversed(speed), max)])
    dip = max(min(highs) - now for now, *highs in zip(speed, before, after, strict=True))
    if dip > limits.LAUNCH_DIP_KMH:
        raise LogError("its speed falls by {found} km/h and rises again", found=f"{dip:.1f}")


def _check_timing(found: int, expected: int, rules: DynoCycle) -> None:
    if abs(found - expected) > rules.tolerances.timing_s:
        template = N_(
            "it comes {found} s after the first, not {expected} s; is one missing or extra?"
        )
        raise LogError(template, found=found, expected=expected)


def _launch(
    number: int, run: tuple[int, int], end: int, speed: list[float], target: float, rules: DynoCycle
) -> Launch:
    moving, stopped = run
    peak = max(speed[moving:stopped])
    if abs(peak - float(rules.top_kmh)) > rules.tolerances.top_kmh:
        template = N_("it reaches {found} km/h, not {expected}")
        raise LogError(template, found=f"{peak:.1f}", expected=rules.top_kmh)
    gaps = ((second, round(peak - speed[second], SETTLED_PLACES)) for second in range(*run))
    fast = [second for second, gap in gaps if gap <= rules.top_within_kmh]
    for curve in (speed[moving - 1 : fast[0] + 1], speed[stopped : fast[-1] - 1 : -1]):
        rate = _mean_rate(curve, peak)
        if abs(rate / target - 1) * 100 > rules.tolerances.acceleration_pct:
            template = N_("its speed changes at {found} m/s², not {expected}")
            raise LogError(template, found=f"{rate:.2f}", expected=f"{target:g}")
    least = round(target * float(rules.pulling_pct) / 100, SETTLED_PLACES)
    rates = {s: (speed[s] - speed[s - 1]) / _KMH_PER_MS for s in range(moving, fast[0] + 1)}  # B.1
    pulling = next((s for s, rate in rates.items() if round(rate, SETTLED_PLACES) >= least), None)
    if pulling is None:
        raise LogError("it never accelerates at {least} m/s²", least=least)
    return Launch(number, moving, pulling, fast[0], stopped, end)


def _mean_rate(rising: list[float], peak: float) -> float:
    """Measure m/s² between a fifth and four fifths of top speed, where a driver is steadiest."""

    def reaches(level: float) -> float:
        after = next(index for index, value in enumerate(rising) if value >= level)
        return after - (rising[after] - level) / (rising[after] - rising[after - 1])

    return 0.6 * peak / _KMH_PER_MS / (reaches(0.8 * peak) - reaches(0.2 * peak))


_DISCS = ("disc_near_c", "disc_far_c")


def _check_discs_respond(
    signals: Signals, launches: Sequence[Launch], cycle: DynoCycle, problems: Problems
) -> None:
    """Check that the disc's two sensors warm together. Motor braking may warm neither."""
    rules = cycle.disc_sensors
    end = launches[-1].stopped + cycle.cooling_s
    for launch in launches:  # from each launch on, because a sensor can freeze in any
        since = signals.seconds.loc[launch.moving : end]
        spans = {name: float(since[name].max() - since[name].min()) for name in _DISCS}
        still, moving = sorted(_DISCS, key=spans.__getitem__)
        place, change = signals.place(launch.moving, still), rounded(exact(spans[still]), 1)
        numbers = f"{launch.number}–{launches[-1].number}"
        found = {"name": column_name(Sample, still), "found": change, "span": numbers}
        lags = spans[still] * 100 < spans[moving] * float(rules.follows_pct)
        if lags and spans[moving] >= rules.warmed_c:
            raise LogError(
                "{name} changes by {found} ℃ in launches {span}, but {other} by {change} ℃; "
                "check both sensors, and repeat the test",
                **found,
                other=column_name(Sample, moving),
                change=f"{spans[moving]:.1f}",
            ).at(place)
        launches_left = launches[-1].number - launch.number + 1
        if spans[still] < rules.flat_c and launches_left >= limits.FLAT_LAUNCHES:
            template = N_("{name} changes by only {found} ℃ in launches {span}, as if it froze")
            problems.doubt(place, template, "disc_change_c", change, **found)
            break
    for name in _DISCS:
        signals.check_rate(name, limits.DISC_C, launches[0].moving, end)


def _check_disc_readings(
    signals: Signals, first: int, last: int, rules: DiscSensors, problems: Problems
) -> None:
    """Check each second of a scored stop: one dropout is enough to move its mean."""
    readings = {name: signals.unbroken(name, first, last) for name in _DISCS}
    for name, values in readings.items():
        if values.min() < rules.least_c:
            second = first + int(values.argmin())
            raise LogError(
                "{name} reads {found} ℃ {second} s in; expected at least {least}. "
                "Check the sensor, and repeat the test",
                name=column_name(Sample, name),
                found=f"{values.min():g}",
                second=second,
                least=rules.least_c,
            ).at(signals.place(second, name))
    gaps = (readings[_DISCS[0]] - readings[_DISCS[1]]).abs()
    if (gap := float(gaps.max())) > rules.usual_gap_c:
        second = first + int(gaps.argmax())
        place = signals.place(second, min(_DISCS, key=lambda name: readings[name].loc[second]))
        template = N_(
            "the disc's two readings are {found} ℃ apart {second} s in; up to {most} is usual"
        )
        apart = phrase(template, found=f"{gap:.1f}", second=second, most=rules.usual_gap_c)
        if gap > rules.possible_gap_c:
            refusal = LogError("{reason}. Check both sensors, and repeat the test", reason=apart)
            raise refusal.at(place)
        problems.doubt(place, apart, "disc_gap_c", rounded(exact(gap), 1))
    for name in _DISCS:
        signals.check_rate(name, limits.RESTING_DISC_C, first - 1, last + 1)


def _check_pedal_responds(signals: Signals, launches: Sequence[Launch], rules: DynoCycle) -> None:
    """Check that the pedal is pressed in every launch, and let go by the end of the stop."""
    pedal, rest = signals.seconds["pedal_pct"], float(rules.tolerances.resting_pedal_pct)
    for launch in launches:
        rise, stop = pedal.loc[launch.moving : launch.top], pedal.loc[launch.top : launch.rest_ends]
        if rise.max() <= rest or stop.min() > rest:
            raise LogError(
                "the pedal is not pressed and released in launch {number}, {second} s in; "
                "check its signal, and repeat the test",
                number=launch.number,
                second=launch.moving,
            ).at(signals.place(launch.moving, "pedal_pct"))


def _check_pedal_repeats(
    signals: Signals, launches: Sequence[Launch], cycle: DynoCycle, problems: Problems
) -> None:
    """Check that like launches take a like pedal. A foot has no limit on how fast it moves."""
    import pandas as pd

    pedal = signals.seconds["pedal_pct"]
    targets = [target for _, target in cycle.launches]
    curves = [
        pedal.loc[launch.moving : launch.stopped].reset_index(drop=True) for launch in launches
    ]
    for launch, curve, target in zip(launches, curves, targets, strict=True):
        alike = [other for other, its in zip(curves, targets, strict=True) if its == target]
        usual, start = pd.concat(alike, axis=1).median(axis=1), launch.moving
        scored = curve.loc[launch.pulling - start : launch.top - start]
        if not (off := strays(scored, usual, 1, limits.STRAY_PEDAL_PCT)).empty:
            template = N_(
                "the pedal reads {found}% {second} s in, but about {usual}% at this point of the "
                "other launches"
            )
            found, second = rounded(exact(curve[off[0]]), 1), start + off[0]
            values = {"found": found, "second": second, "usual": f"{usual[off[0]]:.0f}"}
            place = signals.place(second, "pedal_pct")
            problems.doubt(place, template, f"launch_{launch.number}_pedal_pct", found, **values)


_SECONDS_SHOWN_AROUND = 40


def pedal_trace(
    samples: Sequence[Sample],
    travel: tuple[Decimal, Decimal] | None,
    rules: DynoCycle,
    problems: Problems,
) -> Trace:
    """Formula B.2. `travel` is the signal's reading at rest and at full travel."""
    signals = per_second(samples, "speed_kmh", "pedal_pct")
    signals.refuse_flat("pedal_pct")
    seconds = signals.seconds
    if travel:
        rest, full = map(float, travel)
        seconds["pedal_pct"] = (seconds["pedal_pct"] - rest) * 100 / (full - rest)
    at_rest = seconds["pedal_pct"][seconds["speed_kmh"] < float(rules.rest_kmh)].median()
    resting = LogError(
        "the pedal reads {found}% at standstill, not 0; give its readings at rest and at full "
        "travel as pedal_rest_pct and pedal_full_pct",
        found=f"{at_rest:.1f}",
    )
    offset = abs(at_rest) > float(rules.tolerances.resting_pedal_pct)
    try:
        launches = _find_launches(signals, rules)
    except LogError as error:
        if not offset:
            raise
        both = LogError("{first}. Also, {second}", first=error.phrase, second=resting.phrase)
        raise both.at(error.place or signals.place(0)) from error
    if offset:
        raise resting
    if seconds["pedal_pct"].max() <= 1:
        raise LogError("the pedal never passes 1%; expected per cent, not a fraction")
    _check_pedal_responds(signals, launches, rules)
    windows = []
    for launch in launches:
        pedal = signals.unbroken("pedal_pct", launch.pulling, launch.top)
        windows.append(Window(launch.pulling, launch.top, exact(pedal.mean())))
    _check_pedal_repeats(signals, launches, rules, problems)
    return _trace("pedal_pct", signals, seconds["pedal_pct"].tolist(), windows)


def brake_trace(samples: Sequence[Sample], rules: DynoCycle, problems: Problems) -> Trace:
    """Formulas B.3 to B.5."""
    signals = per_second(samples, "speed_kmh", *_DISCS)
    discs, windows = signals.seconds[list(_DISCS)].mean(axis=1, skipna=False), []
    launches = _find_launches(signals, rules)
    for launch in launches:
        first, last = launch.stopped + 1, launch.stopped + rules.cooling_s
        scored = launch.number in rules.scored_stops
        if scored and last > launch.rest_ends:
            raise LogError(
                "stop {number} stands still for {found} s; the disc is read over {expected} s",
                number=launch.number,
                found=launch.rest_ends - launch.stopped,
                expected=rules.cooling_s,
            ).at(signals.place(launch.stopped))
        if scored:
            _check_disc_readings(signals, first, last, rules.disc_sensors, problems)
        last = min(last, launch.rest_ends)
        if discs.iloc[first : last + 1].notna().any():
            windows.append(Window(first, last, exact(discs.iloc[first : last + 1].mean()), scored))
    # Up to each scored stop apart, so that a sensor that froze halfway is found too.
    for start, end in pairwise((0, *rules.scored_stops)):
        _check_discs_respond(signals, launches[start:end], rules, problems)
    return _trace("brake_temp_c", signals, discs.tolist(), windows)


def _trace(indicator: str, signals: Signals, signal: list[float], windows: list[Window]) -> Trace:
    """Cut a log down to its cycle: a logger may have run for long before and after it."""
    start = max(0, windows[0].first - _SECONDS_SHOWN_AROUND)
    end = windows[-1].last + _SECONDS_SHOWN_AROUND
    moved = [
        Window(first - start, last - start, mean, scored) for first, last, mean, scored in windows
    ]
    speed = signals.seconds["speed_kmh"].tolist()
    return Trace(indicator, speed[start:end], signal[start:end], moved)


def scored_mean(trace: Trace) -> Decimal:
    return exact(fmean(window.mean for window in trace.windows if window.scored))
