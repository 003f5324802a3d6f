"""A log as one value a second (B.3.1)."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from math import inf
from typing import NamedTuple

import pandas as pd

from carbonpress.core.problems import N_, Phrase, PhrasedError, Place, Problems, phrase
from carbonpress.intake.numbers import seconds_between
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import Sample
from carbonpress.standards.common.wording import column_label, column_name

# Far below any sensor's precision, and far above a float's error: 0.8 m/s² stays 0.8.
SETTLED_PLACES = 9
_ABOUT_ONE_SECOND = 0.75
_FEWEST_TIMES = 2  # a log with no more is only too short
_LONGEST_SECONDS = 7 * 24 * 3600


class LogError(PhrasedError):
    """The log is not the test that it should be."""

    place: Place | None = None

    def at(self, place: Place) -> "LogError":
        self.place = place
        return self


class Rate(NamedTuple):
    """A reading may differ from an earlier one by `at_once`, and by `per_s` more each second."""

    at_once: float
    per_s: float


SPEED_RATE = Rate(15, 25)


class Log:
    """Some channels of a log, with the edition that judges them."""

    def __init__(
        self, samples: Sequence[Sample], names: Sequence[str], edition: Edition, problems: Problems
    ) -> None:
        self.samples, self.edition, self.problems = samples, edition, problems
        columns = {name: [getattr(sample, name) for sample in samples] for name in names}
        for name, values in columns.items():
            if all(value is None for value in values):
                raise LogError("has no values of {name}", name=column_label(Sample, name))
        frame, elapsed = pd.DataFrame(columns).astype(float), pd.Series(_elapsed(samples))
        # A 1 Hz logger's clock jitters around the second; a faster one is cut at each second.
        is_slow = elapsed.diff().median() >= _ABOUT_ONE_SECOND
        second = (elapsed + (0.5 if is_slow else 0)).astype(int)
        seconds = frame.groupby(second).mean().round(SETTLED_PLACES)
        seconds["sample"] = frame.index.to_series().groupby(second).min()
        self.seconds = seconds.reindex(range(int(second.max()) + 1))  # one with no sample is NaN
        self.readings = frame.set_index(elapsed)  # a row for each sample

    def place(self, second: int, name: str = "") -> Place:
        """Locate the first sample in or after that second, or one of its cells."""
        return self.samples[int(self.seconds["sample"].bfill().iloc[second])].origin.at(name)

    def place_of_reading(self, time: float, name: str) -> Place:
        return self.samples[int(self.readings.index.searchsorted(time))].origin.at(name)

    def sensor_fault(
        self, name: str, second: int, template: str | Phrase, /, **values: object
    ) -> LogError:
        """Make the error for a reading that cannot be true. It may say {name} and {second}."""
        said = phrase(template, name=column_name(Sample, name), second=second, **values)
        error = LogError("{reason}; check the sensors, and repeat the test", reason=said)
        return error.at(self.place(second, name))

    def refuse_flat(self, name: str) -> None:
        if self.seconds[name].min() == self.seconds[name].max():
            template = N_("{name} never changes; check its sensor, and that it is the right column")
            raise LogError(template, name=column_name(Sample, name)).at(self.place(0, name))

    def check_rate(self, name: str, rate: Rate, first: float = 0, last: float = inf) -> None:
        """Refuse a reading that is too far from any earlier one, for the time between them."""
        values = self.readings[name].loc[first:last].dropna()
        drift = values.index.to_numpy() * rate.per_s
        rise, fall = values - drift, -values - drift
        rises, falls = rise - rise.cummin(), fall - fall.cummin()
        excess = rises.where(rises > falls, falls.to_numpy()) - rate.at_once
        if (worst := excess.max()) > 0:
            at = int((excess > worst / 2).argmax())  # where the worst fault begins
            since = int((rise if rises.iloc[at] > falls.iloc[at] else fall).iloc[:at].argmin())
            template = N_("{name} goes from {old} to {new}, {second} s in, too fast to be real")
            old, new, time = f"{values.iloc[since]:g}", f"{values.iloc[at]:g}", values.index[at]
            error = self.sensor_fault(name, int(time), template, old=old, new=new)
            raise error.at(self.place_of_reading(time, name))

    def unbroken(self, name: str, first: int, last: int) -> pd.Series:
        values = self.seconds[name].iloc[first : last + 1]
        if values.isna().any():
            second = first + int(values.isna().argmax())
            template = N_("{name} has a gap {second} s into the log; expected a value every second")
            error = LogError(template, name=column_name(Sample, name), second=second)
            raise error.at(self.place(second))
        return values


def _elapsed(samples: Sequence[Sample]) -> list[float]:
    so_far, times = Decimal(0), [0.0]
    for before, after in pairwise(samples):
        step = seconds_between(before.time_s, after.time_s)
        if step is None or (so_far := so_far + step) > _LONGEST_SECONDS:
            template = N_(
                "the time jumps from {before} to {after} s; keep the rows in the logger's order, "
                "and put the unit of its time in the header"
            )
            refusal = LogError(template, before=before.time_s, after=after.time_s)
            raise refusal.at(after.origin.at("time_s"))
        times.append(float(so_far))
    if len(samples) > _FEWEST_TIMES and so_far < 1:
        raise LogError(
            "by its clock the whole log lasts {found} s. If the times are Excel's days, format "
            "them as h:mm:ss and save again; or else put their unit in the header",
            found=f"{times[-1]:.2g}",
        ).at(samples[-1].origin.at("time_s"))
    return times


def strays(values: pd.Series, model: pd.Series, lag_s: int, margin: float) -> pd.Index:
    """List the seconds at which a signal leaves its model, though it may be early or late."""
    around = model.rolling(2 * lag_s + 1, center=True, min_periods=1)
    low, high = (series.reindex(values.index) for series in (around.min(), around.max()))
    return values.index[(values < low - margin) | (values > high + margin)]


def exact(value: float) -> Decimal:
    return Decimal(repr(round(float(value), 12))).normalize() + 0
