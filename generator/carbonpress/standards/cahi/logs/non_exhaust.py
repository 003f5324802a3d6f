"""Annex B: the pedal and brake indicators."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from statistics import fmean

from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import DynoCycle
from carbonpress.standards.cahi.forms.logs import Sample
from carbonpress.standards.cahi.logs.sensors import (
    DISCS,
    check_disc_readings,
    check_discs_respond,
    check_pedal_repeats,
    check_pedal_responds,
    find_events,
)
from carbonpress.standards.cahi.logs.signals import LogError, exact, per_second

_SECONDS_SHOWN_AROUND = 40


@dataclass(frozen=True)
class Window:
    first: int
    last: int
    mean: Decimal
    scored: bool = True


@dataclass(frozen=True)
class Trace:
    """One value a second, and the windows that the indicator is the mean of."""

    indicator: str
    speed_kmh: Sequence[float]
    signal: Sequence[float]
    windows: Sequence[Window]

    @property
    def value(self) -> Decimal:
        return exact(fmean(window.mean for window in self.windows if window.scored))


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
        events = find_events(signals, rules)
    except LogError as error:
        if not offset:
            raise
        both = LogError("{first}. Also, {second}", first=error.phrase, second=resting.phrase)
        raise both.at(error.place or signals.place(0)) from error
    if offset:
        raise resting
    if seconds["pedal_pct"].max() <= 1:
        raise LogError("the pedal never passes 1%; expected per cent, not a fraction")
    check_pedal_responds(signals, events, rules)
    windows = [
        Window(
            event.pulling,
            event.top,
            exact(signals.unbroken("pedal_pct", event.pulling, event.top).mean()),
        )
        for event in events
    ]
    check_pedal_repeats(signals, events, rules, problems)
    return _trace(
        "pedal_pct", seconds["speed_kmh"].tolist(), seconds["pedal_pct"].tolist(), windows
    )


def brake_trace(samples: Sequence[Sample], rules: DynoCycle, problems: Problems) -> Trace:
    """Formulas B.3 to B.5."""
    signals = per_second(samples, "speed_kmh", *DISCS)
    discs, windows = signals.seconds[list(DISCS)].mean(axis=1, skipna=False), []
    events = find_events(signals, rules)
    for event in events:
        first, last = event.stopped + 1, event.stopped + rules.cooling_s
        scored = event.number in rules.scored_stops
        if scored and last > event.rest_ends:
            raise LogError(
                "stop {number} stands still for {found} s; the disc is read over {expected} s",
                number=event.number,
                found=event.rest_ends - event.stopped,
                expected=rules.cooling_s,
            ).at(signals.place(event.stopped))
        if scored:
            check_disc_readings(signals, first, last, rules.disc_sensors, problems)
        last = min(last, event.rest_ends)
        if discs.iloc[first : last + 1].notna().any():
            windows.append(Window(first, last, exact(discs.iloc[first : last + 1].mean()), scored))
    # Up to each scored stop apart, so that a sensor that froze halfway is found too.
    for start, end in pairwise((0, *rules.scored_stops)):
        check_discs_respond(signals, events[start:end], rules, problems)
    return _trace("brake_temp_c", signals.seconds["speed_kmh"].tolist(), discs.tolist(), windows)


def _trace(indicator: str, speed: list[float], signal: list[float], windows: list[Window]) -> Trace:
    """Cut a log down to its cycle: a logger may have run for long before and after it."""
    start = max(0, windows[0].first - _SECONDS_SHOWN_AROUND)
    end = windows[-1].last + _SECONDS_SHOWN_AROUND
    moved = [Window(w.first - start, w.last - start, w.mean, w.scored) for w in windows]
    return Trace(indicator, speed[start:end], signal[start:end], moved)
