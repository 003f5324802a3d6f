"""The latest reading of the content for a preview, made again whenever it is out of date."""

import gc
import hashlib
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime

from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problem, Problems, RefusalError, failure_of
from carbonpress.core.release import BEIJING
from carbonpress.intake.stamps import stamp_of
from carbonpress.workflows.preview.lazy_site import LazySite
from carbonpress.workflows.preview.showing import PreviewOptions, next_change, read_for, shown

_SECONDS_TO_SETTLE = 0.05  # a program saves a file in several steps
_SECONDS_OF_QUIET = 1.5  # before the slow checks take the processor


@dataclass
class Reading:
    options: PreviewOptions
    stamp: str
    problems: Problems = field(default_factory=Problems)
    refusal: Phrase | None = None
    site: LazySite | None = None  # after a refusal, the last good one
    version: str = ""  # of that site; an open page reloads when this changes
    path: str | None = None  # of the page that the options ask for
    stale_at: datetime | None = None
    failure: Phrase | None = None  # why the slow checks could not be finished
    checked: threading.Event = field(default_factory=threading.Event)

    @property
    def late(self) -> list[Problem]:
        """The problems that were found after the reading, in the order of their finding."""
        checks = self.site.late if self.site and not self.refusal else []
        return list(dict.fromkeys(each for found in checks for each in found))


class _OutdatedError(Exception):
    """Nobody needs this reading any more."""


class Readings:
    """Safe for any number of threads. Each good reading is checked further on one of its own."""

    def __init__(self) -> None:
        self._last: Reading | None = None
        self._checker: threading.Thread | None = None
        self._lock, self._quiet_from = threading.Condition(), 0.0

    def current(self, options: PreviewOptions) -> Reading:
        with self._lock:
            last, stamp = self._last, stamp_of(options.content)
            last = last if last and last.options == options else None
            if last and last.stamp == stamp:
                if not last.stale_at or datetime.now(BEIJING) < last.stale_at:
                    return last
            elif last:
                time.sleep(_SECONDS_TO_SETTLE)
                stamp = stamp_of(options.content)
            has_replaced = self._last is not None
            self._last = reading = _read(options, stamp, last)
            self._lock.notify_all()
            self.give_way()
            self._checker = threading.Thread(
                target=self._check, args=[reading, has_replaced], daemon=True
            )
            self._checker.start()
            return reading

    def give_way(self) -> None:
        """Hold the slow checks back for a moment, because somebody is waiting for a page."""
        self._quiet_from = time.monotonic() + _SECONDS_OF_QUIET

    def close(self) -> None:
        """Forget the reading, and end its checks."""
        with self._lock:
            self._last = None
            self._lock.notify_all()
        if self._checker:
            self._checker.join()

    def _check(self, reading: Reading, has_replaced: bool) -> None:
        def pause() -> None:
            with self._lock:
                while self._last is reading:
                    if (seconds := self._quiet_from - time.monotonic()) <= 0:
                        return
                    self._lock.wait(seconds)
            raise _OutdatedError

        with suppress(_OutdatedError), refusals() as reasons:
            pause()
            if has_replaced:
                gc.collect()  # an old reading is large, and Python would keep dozens of them
            if reading.site and not reading.refusal:
                reading.site.check(pause)
        if reasons and not reading.late:  # else the reason only counts the errors
            reading.failure = reasons[0]
        reading.checked.set()


def _read(options: PreviewOptions, stamp: str, last: Reading | None) -> Reading:
    reading = Reading(options, stamp)
    with refusals() as reasons:
        catalogue = read_for(options, reading.problems)
        reading.stale_at = None if options.now else next_change(catalogue)
        reading.path = (as_shown := shown(catalogue, options)).path
        site = LazySite(as_shown, options, reading.problems)
        reading.problems.stop_on_errors()
        mark = repr((options, stamp, reading.stale_at)).encode()
        reading.site, reading.version = site, hashlib.sha256(mark).hexdigest()[:16]
    if reasons:
        reading.refusal = reasons[0]
        reading.site, reading.version = (last.site, last.version) if last else (None, "")
    return reading


@contextmanager
def refusals() -> Iterator[list[Phrase]]:
    """Catch what would stop a command, and keep its reason in the list."""
    reasons: list[Phrase] = []
    try:
        yield reasons
    except (RefusalError, OSError) as error:
        reasons.append(failure_of(error))
