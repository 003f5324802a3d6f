"""Table 5.1: finding the cycle's launches and stops in a driver's speed."""

from dataclasses import dataclass
from itertools import accumulate, groupby

from carbonpress.core.phrases import N_
from carbonpress.standards.cahi.edition import DynoCycle
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.signals import SETTLED_PLACES, LogError, Signals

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
