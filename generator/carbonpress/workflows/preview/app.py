"""The preview as a WSGI application, over a reading of the content that is kept up to date."""

import gc
import hashlib
import json
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime
from http import HTTPStatus
from typing import Any

from werkzeug import Request, Response

from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problem, Problems, RefusalError, failure_of, listed
from carbonpress.core.release import BEIJING
from carbonpress.core.resources import TEMPLATES
from carbonpress.intake.folders import stamp_of
from carbonpress.publishing.hosting import guarded, static_answer
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import messages
from carbonpress.workflows.for_desk.faults import for_clerk, with_leaks_at_source
from carbonpress.workflows.preview.site import (
    LazySite,
    PreviewOptions,
    next_change,
    read_for,
    shown,
)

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
        return list(dict.fromkeys(problem for found in checks for problem in found))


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


# No file of a site is hidden like these.
SCRIPT, STATE = "/.preview/reload.js", "/.preview/state"


class PreviewApp:
    def __init__(self, options_for: Callable[[Request], PreviewOptions]) -> None:
        self._options_for, self.readings = options_for, Readings()

    def address_of(self, options: PreviewOptions) -> str | None:
        """Find the path of the page that the options ask for, and keep the reading for it."""
        return self.readings.current(options).path

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        return guarded(self._answer)(environ, start_response)

    def _answer(self, request: Request) -> Response:
        if request.path == SCRIPT:
            script = (TEMPLATES / "preview" / "reload.js").read_bytes()
            return Response(script, mimetype="text/javascript")
        reading = self.readings.current(self._options_for(request))
        if request.path == STATE:
            state = {"version": reading.version, "problems": _rendered("panel", reading)}
            return Response(json.dumps(state), mimetype="application/json")
        self.readings.give_way()
        with refusals() as reasons:
            if site := reading.site:
                response = static_answer(request, site.files, site.press.addresses.base_path)
                return _reloading(response, reading, request)
        page = _rendered("page", reading, *reasons)
        response = Response(page, HTTPStatus.INTERNAL_SERVER_ERROR, mimetype="text/html")
        return _reloading(response, reading, request)


def _reloading(response: Response, reading: Reading, request: Request) -> Response:
    """Add the script to a page. Nothing else differs from what a build writes."""
    if response.mimetype == "text/html":
        address = f"{request.root_path}{SCRIPT}?version={reading.version}"
        response.data += f'<script type="module" src="{address}"></script>'.encode()
    return response


def _rendered(template: str, reading: Reading, *reasons: Phrase) -> str:
    options, problems = reading.options, [*reading.problems, *reading.late]
    if options.at_desk and reading.site:
        problems = with_leaks_at_source(problems, reading.site.shown.catalogue)

    def said(text: Phrase) -> str:
        own = for_clerk(text, options.content, options.language) if options.at_desk else text
        return own.said(options.language)

    errors = [problem for problem in problems if problem.severity == "error"]
    warnings = [problem for problem in problems if problem.severity == "warning"]
    # A refusal that follows from errors only counts them.
    stops = [] if errors else filter(None, (reading.refusal, reading.failure, *reasons))
    context = {
        "errors": list(map(said, (*listed(errors), *stops))),
        "warnings": list(map(said, listed(warnings))),
        "warning_count": len(warnings),
        "is_old": bool(reading.refusal and reading.site),
    }
    return render(f"preview/{template}.html", messages(options.language), context)
