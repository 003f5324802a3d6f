"""Annex B's sensors that were dead, stuck or loose. They read in range, and would be scored."""

from collections.abc import Sequence

from carbonpress.core.decimals import rounded
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import DiscSensors, DynoCycle
from carbonpress.standards.cahi.forms.logs import Sample
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.cycle import Event
from carbonpress.standards.cahi.logs.signals import LogError, Signals, exact, strays
from carbonpress.standards.common.wording import column_name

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
    launches = [pedal.loc[e.moving : e.stopped].reset_index(drop=True) for e in events]
    for event, launch, target in zip(events, launches, targets, strict=True):
        alike = [each for each, its in zip(launches, targets, strict=True) if its == target]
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
