"""The preview as a WSGI application, over a reading of the content that is kept up to date."""

import gc
import json
import secrets
import threading
import time
from collections.abc import Iterable
from datetime import datetime
from http import HTTPStatus
from typing import Any

from werkzeug import Request, Response

from carbonpress.core.problems import Phrase, Problem, Problems, RefusalError, failure_of, listed
from carbonpress.core.release import BEIJING
from carbonpress.core.resources import TEMPLATES
from carbonpress.intake.files import stamp_of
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


# No file of a site is hidden like these.
SCRIPT, STATE = "/.preview/reload.js", "/.preview/state"


class Reading:
    """The content at one moment. If it is refused, the site stays that of the `last` reading."""

    def __init__(self, options: PreviewOptions, last: "Reading | None") -> None:
        self.options, self.stamp, self.problems = options, stamp_of(options.content), Problems()
        self.site: LazySite | None = last.site if last else None
        self.version: str = last.version if last else ""  # an open page reloads when this changes
        self.path: str | None = None  # of the page that the options ask for
        self.stale_at: datetime | None = None
        self.refusal: Phrase | None = None
        self.failure: Phrase | None = None  # why the slow checks could not be finished
        self.checked = threading.Event()
        try:
            catalogue = read_for(options, self.problems)
            self.stale_at = None if options.now else next_change(catalogue)
            catalogue, is_marked, self.path = shown(catalogue, options)
            site = LazySite(catalogue, options, self.problems, is_marked=is_marked)
            self.problems.stop_on_errors()
            self.site, self.version = site, secrets.token_hex(8)
        except (RefusalError, OSError) as error:
            self.refusal = failure_of(error)

    @property
    def late(self) -> list[Problem]:
        """The problems that were found after the reading, in the order of their finding."""
        return list(dict.fromkeys(self.site.late)) if self.site and not self.refusal else []


class _OutdatedError(Exception):
    """Nobody needs this reading any more."""


class PreviewApp:
    """Safe for any number of threads. Each good reading is checked further on one of its own."""

    def __init__(self, options: PreviewOptions) -> None:
        self.options = options  # the desk changes them
        self._last: Reading | None = None
        self._checker: threading.Thread | None = None
        self._lock, self._quiet_from = threading.Condition(), 0.0

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        return guarded(self._answer)(environ, start_response)

    def reading(self, options: PreviewOptions) -> Reading:
        """Give the last reading, or a new one if the options, a file or the clock requires it."""
        with self._lock:
            last = self._last if self._last and self._last.options == options else None
            if last and last.stamp != stamp_of(options.content):
                time.sleep(_SECONDS_TO_SETTLE)
            elif last and not (last.stale_at and last.stale_at <= datetime.now(BEIJING)):
                return last
            self._last = reading = Reading(options, last)
            self._lock.notify_all()
            self._delay_checks()
            self._checker = threading.Thread(target=self._check, args=[reading], daemon=True)
            self._checker.start()
            return reading

    def close(self) -> None:
        """Forget the reading, and end its checks."""
        with self._lock:
            self._last = None
            self._lock.notify_all()
        if self._checker:
            self._checker.join()

    def _answer(self, request: Request) -> Response:
        if request.path == SCRIPT:
            script = (TEMPLATES / "preview" / "reload.js").read_bytes()
            return Response(script, mimetype="text/javascript")
        reading, failure = self.reading(self.options), None
        if request.path == STATE:
            state = {"version": reading.version, "problems": _rendered("panel", reading)}
            return Response(json.dumps(state), mimetype="application/json")
        self._delay_checks()
        try:
            if site := reading.site:
                response = static_answer(request, site.files, site.press.addresses.base_path)
                return _reloading(response, reading, request)
        except (RefusalError, OSError) as error:
            failure = failure_of(error)
        page = _rendered("page", reading, failure)
        response = Response(page, HTTPStatus.INTERNAL_SERVER_ERROR, mimetype="text/html")
        return _reloading(response, reading, request)

    def _delay_checks(self) -> None:
        self._quiet_from = time.monotonic() + _SECONDS_OF_QUIET

    def _check(self, reading: Reading) -> None:
        def pause() -> None:
            with self._lock:
                while self._last is reading:
                    if (seconds := self._quiet_from - time.monotonic()) <= 0:
                        return
                    self._lock.wait(seconds)
            raise _OutdatedError

        try:
            pause()
            gc.collect()  # an old reading is large, and Python would keep dozens of them
            if reading.site and not reading.refusal:
                reading.site.check(pause)
        except _OutdatedError:
            pass
        except (RefusalError, OSError) as error:
            if not reading.late:  # else the reason only counts the errors
                reading.failure = failure_of(error)
        reading.checked.set()


def _reloading(response: Response, reading: Reading, request: Request) -> Response:
    """Add the script to a page. Nothing else differs from what a build writes."""
    if response.mimetype == "text/html":
        address = f"{request.root_path}{SCRIPT}?version={reading.version}"
        response.data += f'<script type="module" src="{address}"></script>'.encode()
    return response


def _rendered(template: str, reading: Reading, failure: Phrase | None = None) -> str:
    options, problems = reading.options, [*reading.problems, *reading.late]
    if options.at_desk and reading.site:
        problems = with_leaks_at_source(problems, reading.site.catalogue)

    def said(text: Phrase) -> str:
        own = for_clerk(text, options.content, options.language) if options.at_desk else text
        return own.said(options.language)

    errors = [problem for problem in problems if problem.severity == "error"]
    warnings = [problem for problem in problems if problem.severity == "warning"]
    # A refusal that follows from errors only counts them.
    stops = [] if errors else filter(None, (reading.refusal, reading.failure, failure))
    context = {
        "errors": list(map(said, (*listed(errors), *stops))),
        "warnings": list(map(said, listed(warnings))),
        "warning_count": len(warnings),
        "is_old": bool(reading.refusal and reading.site),
    }
    return render(f"preview/{template}.html", messages(options.language), context)
