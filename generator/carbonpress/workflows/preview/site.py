"""What a preview shows, and its files, which are made only when they are asked for."""

import threading
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.files import Content, made
from carbonpress.core.problems import Problem, Problems, phrase
from carbonpress.core.release import BEIJING
from carbonpress.portal.site import site_files
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output.folders import check_apart
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.products.product import AnySubmitted
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.known_results import without_others_errors
from carbonpress.workflows.content.stops import warn_of_stops
from carbonpress.workflows.documents.printing import (
    check_documents,
    fonts_at_hand,
    printed_documents,
)
from carbonpress.workflows.leaks.checks import (
    Secrets,
    check_for_leaks,
    check_own_assets,
    site_secrets,
)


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


class Shown(NamedTuple):
    """The catalogue as a preview shows it."""

    catalogue: Catalogue
    is_marked: bool
    path: str | None  # from the server's root to the page that was asked for, if there is one


def read_for(options: PreviewOptions, problems: Problems) -> Catalogue:
    cache, now = Cache(options.cache).folder, options.now or datetime.now(BEIJING)
    check_apart({"--content": options.content, phrase("the cache"): cache})
    catalogue = read_catalogue(options.content, now, problems, options.archive, cache=cache.parent)
    warn_of_stops(catalogue, problems)
    if options.result or options.at_desk:
        return without_others_errors(catalogue, problems, [options.result or ""])
    return catalogue


def shown(catalogue: Catalogue, options: PreviewOptions) -> Shown:
    """Release what the options ask for. A result that waits is shown in the site of its hour."""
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
            rows = [
                _released(product) if row is product else row for row in catalogue.results[key[0]]
            ]
            results = catalogue.results | {key[0]: rows}
            approvals = {other: own for other, own in catalogue.approvals.items() if other != key}
            catalogue = replace(catalogue, results=results, approvals=approvals)
            catalogue, is_marked = catalogue.at(max(now, product.release.publish_at or now)), True
    addresses = catalogue.addresses
    path = None if address is None else addresses.base_path + addresses.target(address)
    return Shown(catalogue.with_unissued() if is_marked else catalogue, is_marked, path)


def _released(product: AnySubmitted) -> AnySubmitted:
    submission = replace(product.submission, row=replace(product.row, draft=False))
    return replace(product, submission=submission, round_release=None)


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


_SITE = Path("site")  # how a problem names the site's root
_PRINTING = threading.Lock()  # each printing starts its own workers
_lacking: ContextVar[list[Document]] = ContextVar("lacking")  # by the file that is being made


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
        check_for_leaks(files, self._secrets, _SITE, found := Problems(), self._cache)
        check_own_assets(self.press.project.overrides, self._secrets, found)
        self.late += found
        if documents and (fonts := fonts_at_hand(self.press.project, found := Problems())):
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
        try:
            with _PRINTING, printed_documents(documents, self.press, self._cache, problems) as out:
                paths = (document.path for document in documents)
                files = dict(zip(paths, out.pdfs, strict=True))
                check_for_leaks(files, self._secrets, _SITE, problems, self._cache)
                self._printed |= files
        finally:
            self.late += problems
