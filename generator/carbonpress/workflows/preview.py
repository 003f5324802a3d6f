"""The site on request, for `serve` and the desk. A file is made only when it is asked for."""

import gc
import json
import secrets
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from contextvars import ContextVar
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from functools import cached_property, partial
from http import HTTPStatus
from itertools import chain
from pathlib import Path
from time import monotonic, sleep
from typing import Any

from watchfiles import watch
from werkzeug import Request, Response

from carbonpress.core.files import Content, made
from carbonpress.core.problems import N_, Phrase, Place, Problem, Problems, RefusalError, phrase
from carbonpress.core.progress import failure_of, listed, note
from carbonpress.core.release import BEIJING
from carbonpress.core.resources import TEMPLATES
from carbonpress.intake.files import stamp_of
from carbonpress.portal.site import site_files
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.hosting import LOOPBACK, guarded, serving, static_answer
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import messages
from carbonpress.publishing.output.folders import check_apart
from carbonpress.publishing.pages import Document
from carbonpress.register.store import Key
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.known_results import without_others_errors
from carbonpress.workflows.content.stops import warn_of_stops
from carbonpress.workflows.for_desk.survey import for_clerk, with_leaks_at_source
from carbonpress.workflows.leaks import Secrets, site_secrets
from carbonpress.workflows.printing import check_documents, fonts_at_hand, printed_documents

_SITE = Path("site")  # how a problem names the site's root
_PRINTING = threading.Lock()  # each printing starts its own workers
_lacking: ContextVar[list[Document]] = ContextVar("lacking")  # by the file that is being made
_SECONDS_TO_SETTLE = 0.05  # a program saves a file in several steps
_SECONDS_OF_QUIET = 1.5  # before the slow checks take the processor
# No file of a site is hidden like these.
SCRIPT, STATE = "/.preview/reload.js", "/.preview/state"
_WAIT_MS = 1000  # for what no change announces: a leak, or the end of an embargo
_STILL_SERVED = N_("carbonpress: {reason}. The last good preview is still being served.")


@dataclass(frozen=True)
class PreviewOptions:
    content: Path
    archive: Path = Path("archive")
    cache: Path | None = None
    now: datetime | None = None  # None follows the clock
    with_pdfs: bool = True
    unissued: bool = False  # also show what awaits issue, marked as a preview
    result: str | None = None  # the id of one that is shown even if it is held back
    language: str = "en"  # of the problems
    at_desk: bool = False  # in its words, and with no result held up by another's error


def _read_for(options: PreviewOptions, problems: Problems) -> Catalogue:
    cache, now = Cache(options.cache).folder, options.now or datetime.now(BEIJING)
    check_apart({"--content": options.content, phrase("the cache"): cache})
    catalogue = read_catalogue(options.content, now, problems, options.archive, cache=cache.parent)
    warn_of_stops(catalogue, problems)
    if options.result or options.at_desk:
        return without_others_errors(catalogue, problems, [options.result or ""])
    return catalogue


def _shown(catalogue: Catalogue, options: PreviewOptions) -> tuple[Catalogue, bool, str | None]:
    """Release what the options ask for. A result that waits is shown in the site of its hour.

    Also says whether pages are marked as a preview, and the path of the page that was asked for.
    """
    now, is_marked, address = catalogue.project.now, options.unissued, None
    keys = (*catalogue.register, *catalogue.rows)
    key = next((key for key in keys if key[1] == options.result), None)
    if key is None:
        address = None if options.result else ""
    elif history := catalogue.register.get(key):
        if not (last := history.versions[-1]).withdrawn and last.due:
            catalogue = catalogue.at(max(now, last.due))
        if versions := catalogue.register[key].public:
            address = issuers()[key[0]].from_register(versions).address
    elif not (product := catalogue.rows[key]).row.is_private:
        address = issuers()[key[0]].public_of(product).address
        if catalogue.live_rows.get(key) is not product:
            catalogue = _with_row_released(catalogue, key)
            catalogue, is_marked = catalogue.at(max(now, product.release.publish_at or now)), True
    addresses = catalogue.addresses
    path = None if address is None else addresses.base_path + addresses.target(address)
    return catalogue.with_unissued() if is_marked else catalogue, is_marked, path


def _with_row_released(catalogue: Catalogue, key: Key) -> Catalogue:
    """Free a row from all that holds it back but its own time: draft, round and approvals."""
    product, standard = catalogue.rows[key], key[0]
    submission = replace(product.submission, row=replace(product.row, draft=False))
    released = replace(product, submission=submission, round_release=None)
    rows = [released if row is product else row for row in catalogue.results[standard]]
    approvals = {other: own for other, own in catalogue.approvals.items() if other != key}
    return replace(catalogue, results=catalogue.results | {standard: rows}, approvals=approvals)


def next_change(catalogue: Catalogue) -> datetime:
    """Find when the clock alone may next change the site: at a release, or else at midnight."""
    project = catalogue.project
    rows = (result for own in catalogue.results.values() for result in own)
    times = [row.release.publish_at for row in rows]
    times += [article.release.publish_at for article in catalogue.articles]
    for history in catalogue.register.values():
        times += [version.due for version in history.versions]
    midnight = datetime.combine(project.today + timedelta(1), time(), BEIJING)
    return min([midnight, *(moment for moment in times if moment and moment > project.now)])


class LazySite:
    """The files that a build would write."""

    def __init__(
        self, catalogue: Catalogue, options: PreviewOptions, problems: Problems, *, is_marked: bool
    ) -> None:
        self.catalogue, self._cache = catalogue, Cache(options.cache)
        self.late: list[Problem] = []  # found since the reading
        self.press = catalogue.press(with_pdfs=options.with_pdfs, previews=is_marked)
        self._public = public = catalogue.public_section(self.press, problems)
        self._printed: dict[str, Content] = {}
        for document in public.documents:
            public.files[document.path] = partial(self._if_printed, document)
        self._unprinted = site_files(public, self.press, problems)
        self.files = {name: partial(self._made, file) for name, file in self._unprinted.items()}

    def check(self, pause: Callable[[], None]) -> None:
        """Make the checks of a build that are too slow to wait for. `pause` is called often."""

        def paced(content: Content) -> bytes:
            pause()
            return made(content)

        documents = self._public.documents
        paths = {document.path for document in documents}
        files = {name: partial(paced, self._unprinted[name]) for name in self.files.keys() - paths}
        self._secrets.check(files, _SITE, found := Problems(), self._cache)
        self._secrets.check_own_assets(found)
        self.late += found
        found = Problems()
        if documents and (fonts := fonts_at_hand(self.press.project, found)):
            for document in documents:
                pause()
                check_documents([document], self.press, fonts, found)
        self.late += found
        # Other documents repeat what the pages say, so they are searched only when they are opened.
        for document in documents:
            if document.path.startswith("public-reports/"):
                paced(self.files[document.path])

    @cached_property
    def _secrets(self) -> Secrets:
        return site_secrets(self._public, self.catalogue)

    def _made(self, content: Content) -> bytes:
        """Make a file. If it lacked documents, print them all at once and make it again.

        A press kit holds many documents, and the register's data holds the hash of every one.
        """
        lacking: list[Document] = []
        token = _lacking.set(lacking)
        try:
            data = made(content)
        finally:
            _lacking.reset(token)
        if lacking:
            self._print(lacking)
        return made(content) if lacking else data

    def _if_printed(self, document: Document) -> bytes:
        if (printed := self._printed.get(document.path)) is None:
            _lacking.get([]).append(document)
        return made(printed or b"")

    def _print(self, documents: list[Document]) -> None:
        problems = Problems()
        printer = printed_documents(documents, self.press, self._cache, problems)
        try:
            with _PRINTING, printer as printed:
                paths = (document.path for document in documents)
                files = dict(zip(paths, printed.pdfs, strict=True))
                self._secrets.check(files, _SITE, problems, self._cache)
                self._printed |= files
        finally:
            self.late += problems


class Reading:
    """The content at one moment. If it is refused, the site stays that of the `last` reading."""

    def __init__(self, options: PreviewOptions, last: "Reading | None") -> None:
        self.options, self.stamp, self.problems = options, stamp_of(options.content), Problems()
        self.site: LazySite | None = last.site if last else None
        self.version: str = last.version if last else ""  # an open page reloads when this changes
        self.path: str | None = None  # of the page that the options ask for
        self.stale_at: datetime | None = None
        self.refusal: Phrase | None = None
        self.checked = threading.Event()
        try:
            catalogue = _read_for(options, self.problems)
            self.stale_at = None if options.now else next_change(catalogue)
            catalogue, is_marked, self.path = _shown(catalogue, options)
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
                sleep(_SECONDS_TO_SETTLE)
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
        self._quiet_from = monotonic() + _SECONDS_OF_QUIET

    def _check(self, reading: Reading) -> None:
        def pause() -> None:
            with self._lock:
                while self._last is reading:
                    if (seconds := self._quiet_from - monotonic()) <= 0:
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
            if reading.site and not reading.late:  # else the reason only counts the errors
                reading.site.late.append(Problem("error", Place(str(_SITE)), failure_of(error)))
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
    stops = [] if errors else filter(None, (reading.refusal, failure))
    context = {
        "errors": list(map(said, (*listed(errors), *stops))),
        "warnings": list(map(said, listed(warnings))),
        "warning_count": len(warnings),
        "is_old": bool(reading.refusal and reading.site),
    }
    return render(f"preview/{template}.html", messages(options.language), context)


def serve(options: PreviewOptions, port: int) -> Iterator[tuple[Problems, str | None]]:
    """Serve the site, and yield each reading's problems, with its URL if it is good."""
    changes = watch(options.content, step=10, rust_timeout=_WAIT_MS, yield_on_timeout=True)
    last, told = None, 0
    with closing(PreviewApp(options)) as app, serving(app, port) as port:
        for _ in chain(["the start"], changes):
            if (reading := app.reading(options)) is not last:
                last, told = reading, 0
                url = None if reading.refusal else f"http://{LOOPBACK}:{port}{reading.path}"
                yield reading.problems, url
                if reading.refusal and not reading.site:
                    raise RefusalError(reading.refusal)
                if reading.refusal:
                    note(_STILL_SERVED, reason=reading.refusal)
            late = reading.late[told:]
            told += len(late)
            for line in listed(late):
                note(line)
