"""Table 5.1's launches and stops in a log, and the sensors that were dead, stuck or loose."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

from carbonpress.core.decimals import rounded
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import DiscSensors, DynoCycle
from carbonpress.standards.cahi.forms.logs import Sample
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.signals import SETTLED_PLACES, LogError, Signals, exact, strays
from carbonpress.standards.common.wording import column_name

_KMH_PER_MS = 3.6


@dataclass(frozen=True)
class Event:
    """Seconds from the log's start."""

    number: int
    moving: int  # the first above rest
    pulling: int  # the first at the required share of the target acceleration
    top: int  # the first at top speed
    stopped: int  # the first at rest again
    rest_ends: int  # the last at rest


def find_events(signals: Signals, rules: DynoCycle) -> list[Event]:
    known = signals.seconds["speed_kmh"].dropna().index
    signals.unbroken("speed_kmh", int(known[0]), int(known[-1]))
    speed = signals.seconds["speed_kmh"].fillna(0).tolist()
    groups = groupby(range(len(speed)), lambda second: speed[second] >= rules.rest_kmh)
    spans = ([*seconds] for moving, seconds in groups if moving)
    runs = [(s[0], s[-1] + 1) for s in spans if max(speed[s[0] : s[-1] + 1]) >= rules.creep_kmh]
    ends = [start - 1 for start, _ in runs[1:]] + [int(known[-1])]
    events = []
    for number, (run, end, launch) in enumerate(zip(runs, ends, rules.launches, strict=False), 1):
        try:
            if run[0] <= known[0] or run[1] > known[-1]:
                raise LogError("the log must start and end at rest")
            _check_timing(run[0] - runs[0][0], launch[0] - rules.launches[0][0], rules)
            events.append(_event(number, run, end, speed, float(launch[1]), rules))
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
    signals.check_rate("speed_kmh", limits.SPEED_KMH, events[0].moving - 1, events[-1].stopped + 1)
    return events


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


def _event(
    number: int, run: tuple[int, int], end: int, speed: list[float], target: float, rules: DynoCycle
) -> Event:
    moving, stopped = run
    peak = max(speed[moving:stopped])
    if abs(peak - float(rules.top_kmh)) > rules.tolerances.top_kmh:
        template = N_("it reaches {found} km/h, not {expected}")
        raise LogError(template, found=f"{peak:.1f}", expected=rules.top_kmh)
    fast = [
        s
        for s in range(moving, stopped)
        if round(peak - speed[s], SETTLED_PLACES) <= rules.top_within_kmh
    ]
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
    return Event(number, moving, pulling, fast[0], stopped, end)


def _mean_rate(rising: list[float], peak: float) -> float:
    """Measure m/s² between a fifth and four fifths of top speed, where a driver is steadiest."""

    def reaches(level: float) -> float:
        after = next(index for index, value in enumerate(rising) if value >= level)
        return after - (rising[after] - level) / (rising[after] - rising[after - 1])

    return 0.6 * peak / _KMH_PER_MS / (reaches(0.8 * peak) - reaches(0.2 * peak))


DISCS = ("disc_near_c", "disc_far_c")


def check_discs_respond(
    signals: Signals, events: Sequence[Event], cycle: DynoCycle, problems: Problems
) -> None:
    """Check that the disc's two sensors warm together. Motor braking may warm neither."""
    rules = cycle.disc_sensors
    end = events[-1].stopped + cycle.cooling_s
    for event in events:  # from each launch on, because a sensor can freeze in any
        since = signals.seconds.loc[event.moving : end]
        spans = {name: float(since[name].max() - since[name].min()) for name in DISCS}
        still, moving = sorted(DISCS, key=spans.__getitem__)
        place, change = signals.place(event.moving, still), rounded(exact(spans[still]), 1)
        launches = f"{event.number}–{events[-1].number}"
        found = {"name": column_name(Sample, still), "found": change, "span": launches}
        lags = spans[still] * 100 < spans[moving] * float(rules.follows_pct)
        if lags and spans[moving] >= rules.warmed_c:
            raise LogError(
                "{name} changes by {found} ℃ in launches {span}, but {other} by {change} ℃; "
                "check both sensors, and repeat the test",
                **found,
                other=column_name(Sample, moving),
                change=f"{spans[moving]:.1f}",
            ).at(place)
        if (
            spans[still] < rules.flat_c
            and events[-1].number - event.number >= limits.FLAT_LAUNCHES - 1
        ):
            template = N_("{name} changes by only {found} ℃ in launches {span}, as if it froze")
            problems.doubt(place, template, "disc_change_c", change, **found)
            break
    for name in DISCS:
        signals.check_rate(name, limits.DISC_C, events[0].moving, end)


def check_disc_readings(
    signals: Signals, first: int, last: int, rules: DiscSensors, problems: Problems
) -> None:
    """Check each second of a scored stop: one dropout is enough to move its mean."""
    readings = {name: signals.unbroken(name, first, last) for name in DISCS}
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
    gaps = (readings[DISCS[0]] - readings[DISCS[1]]).abs()
    if (gap := float(gaps.max())) > rules.usual_gap_c:
        second = first + int(gaps.argmax())
        place = signals.place(second, min(DISCS, key=lambda name: readings[name].loc[second]))
        template = N_(
            "the disc's two readings are {found} ℃ apart {second} s in; up to {most} is usual"
        )
        apart = phrase(template, found=f"{gap:.1f}", second=second, most=rules.usual_gap_c)
        if gap > rules.possible_gap_c:
            raise LogError("{reason}. Check both sensors, and repeat the test", reason=apart).at(
                place
            )
        problems.doubt(place, apart, "disc_gap_c", rounded(exact(gap), 1))
    for name in DISCS:
        signals.check_rate(name, limits.RESTING_DISC_C, first - 1, last + 1)


def check_pedal_responds(signals: Signals, events: Sequence[Event], rules: DynoCycle) -> None:
    """Check that the pedal is pressed in every launch, and let go by the end of the stop."""
    pedal, rest = signals.seconds["pedal_pct"], float(rules.tolerances.resting_pedal_pct)
    for event in events:
        launch, stop = pedal.loc[event.moving : event.top], pedal.loc[event.top : event.rest_ends]
        if launch.max() <= rest or stop.min() > rest:
            raise LogError(
                "the pedal is not pressed and released in launch {number}, {second} s in; "
                "check its signal, and repeat the test",
                number=event.number,
                second=event.moving,
            ).at(signals.place(event.moving, "pedal_pct"))


def check_pedal_repeats(
    signals: Signals, events: Sequence[Event], cycle: DynoCycle, problems: Problems
) -> None:
    """Check that like launches take a like pedal. A foot has no limit on how fast it moves."""
    import pandas as pd

    pedal = signals.seconds["pedal_pct"]
    targets = [target for _, target in cycle.launches]
    launches = [pedal.loc[event.moving : event.stopped].reset_index(drop=True) for event in events]
    for event, launch, target in zip(events, launches, targets, strict=True):
        alike = [launch for launch, its in zip(launches, targets, strict=True) if its == target]
        usual, start = pd.concat(alike, axis=1).median(axis=1), event.moving
        scored = launch.loc[event.pulling - start : event.top - start]
        if not (off := strays(scored, usual, 1, limits.STRAY_PEDAL_PCT)).empty:
            template = N_(
                "the pedal reads {found}% {second} s in, but about {usual}% at this point of the "
                "other launches"
            )
            found, second = rounded(exact(launch[off[0]]), 1), start + off[0]
            values = {"found": found, "second": second, "usual": f"{usual[off[0]]:.0f}"}
            place = signals.place(second, "pedal_pct")
            problems.doubt(place, template, f"launch_{event.number}_pedal_pct", found, **values)
