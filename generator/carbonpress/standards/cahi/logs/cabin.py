"""C.2.6: how long the cabin takes to warm."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, Decimal
from typing import TYPE_CHECKING

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.logs import Sample
from carbonpress.standards.cahi.logs import limits
from carbonpress.standards.cahi.logs.signals import LogError, Signals, exact, per_second

if TYPE_CHECKING:
    import pandas as pd

_CABIN = "cabin_temp_c"
_MOMENTS_S = 20  # as many minutes, if the clock was misread


def warmup_minutes(samples: Sequence[Sample], edition: Edition, problems: Problems) -> Decimal:
    """Time the warm-up. It is rounded up, because a minute counts once it has begun."""
    rules, signals = edition.range_tests, per_second(samples, _CABIN)
    signals.refuse_flat(_CABIN)
    celsius = signals.readings[_CABIN].dropna()
    _check_start(signals, exact(celsius.iloc[0]), edition, problems)
    _check_clock(signals, celsius)
    warm = _warm_at(celsius, float(rules.warm_c))
    end = celsius.index[-1] if warm is None else warm
    # What follows, such as an open door in a break, has no bearing on the result.
    signals.check_rate(_CABIN, limits.CABIN_C, last=end + limits.STAYS_WARM_S)
    _check_warming(signals, celsius.loc[:end], problems)
    minutes, warmup = exact(end) / 60, edition.warmup
    if warm is None and minutes < warmup.free_min + warmup.most_points / warmup.points_per_min:
        template = N_("the log ends before the cabin reaches {warm} ℃ or the full penalty is due")
        raise LogError(template, warm=rules.warm_c)
    return minutes.quantize(Decimal("0.01"), ROUND_CEILING)


def _warm_at(celsius: "pd.Series[float]", warm_c: float) -> float | None:
    """Find the first warm reading that the next ones bear out, and that does not fall back."""
    for time in celsius.index[celsius >= warm_c]:
        next_ones = celsius.loc[time : time + limits.BORNE_OUT_S]
        lowest = celsius.loc[time : time + limits.STAYS_WARM_S].min()
        if next_ones.median() >= warm_c and lowest >= warm_c - limits.FALL_BACK_C:
            return float(time)
    return None


def _check_start(signals: Signals, first: Decimal, edition: Edition, problems: Problems) -> None:
    """Check that the cabin was soaked. A log that begins late would shorten the warm-up."""
    place, (low, high) = signals.place(0, _CABIN), limits.USUAL_SOAK_C
    if first > edition.range_tests.soaked_below_c:
        template = N_("the cabin starts at {found} ℃; the log must start with the cold test")
        raise LogError(template, found=first).at(place)
    if not low <= first <= high:
        template = N_("the cabin starts at {found} ℃; after the soak, {least} to {most} is usual")
        problems.doubt(place, template, "cabin_start_c", first, found=first, least=low, most=high)


def _check_clock(signals: Signals, celsius: "pd.Series[float]") -> None:
    """Blame the clock for a whole warm-up in moments. A faulty sensor would jump instead."""
    opening = celsius.loc[:_MOMENTS_S]
    rise = opening.iloc[-1] - opening.iloc[0]
    most = limits.CABIN_C.at_once + limits.CABIN_C.per_s * opening.index[-1]
    if rise > most and opening.diff().max() < rise / 2:
        raise LogError(
            "by the log's clock the cabin warms by {rise} ℃ in {found} s, which is too fast to be "
            "real. 9:01 is read as minutes and seconds, so write 9:01:00; "
            "or else put the unit of the time in the header",
            rise=f"{rise:.3g}",
            found=f"{opening.index[-1]:.3g}",
        ).at(signals.place(0, "time_s"))


def _check_warming(signals: Signals, celsius: "pd.Series[float]", problems: Problems) -> None:
    """Check that neither a gap nor a frozen sensor hides when the cabin became warm."""
    times = celsius.index.to_series()
    waits = times.diff().fillna(times.iloc[0])
    is_gap = (waits > limits.CABIN_GAP_S).to_numpy(copy=True)
    is_gap[-1] |= waits.iloc[-1] > max(3 * waits.median(), 1)  # the last is the warm one
    if is_gap.any():
        time, wait = times[is_gap].iloc[0], waits[is_gap].iloc[0]
        template = N_(
            "the cabin has no reading for {found} s before this one; send the whole log, "
            "and put the unit of its time in the header"
        )
        raise LogError(template, found=f"{wait:g}").at(signals.place_of_reading(time, _CABIN))
    unchanged = times - times.where(celsius.diff() != 0).ffill()
    if (longest := int(unchanged.max())) > limits.CABIN_STILL_S:
        place = signals.place_of_reading(unchanged.idxmax() - unchanged.max(), _CABIN)
        template = N_("the cabin's reading does not change for {found} s, as if its sensor froze")
        problems.doubt(place, template, "cabin_still_s", Decimal(longest), found=longest)
