"""A preview's site, whose files are made only when they are asked for."""

import threading
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path

from carbonpress.core.files import Content, made
from carbonpress.core.problems import Problems
from carbonpress.portal.site import site_files
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.cache import Cache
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
from carbonpress.workflows.preview.showing import PreviewOptions, Shown

_SITE = Path("site")  # how a problem names the site's root
_PRINTING = threading.Lock()  # each printing starts its own workers
_lacking: ContextVar[list[Document]] = ContextVar("lacking")  # by the file that is being made


@dataclass
class LazySite:
    """The files that a build would write."""

    shown: Shown
    options: PreviewOptions
    problems: Problems
    late: list[Problems] = field(default_factory=list)  # of each check made since the reading

    def __post_init__(self) -> None:
        catalogue, self._cache = self.shown.catalogue, Cache(self.options.cache)
        self.press = catalogue.press(
            with_pdfs=self.options.with_pdfs, previews=self.shown.is_marked
        )
        self._public = public = catalogue.public_section(self.press, self.problems)
        self._printed: dict[str, Content] = {}
        public.files |= {each.path: partial(self._if_printed, each) for each in public.documents}
        self._unprinted = site_files(public, self.press, self.problems)
        self.files = {name: partial(self._made, each) for name, each in self._unprinted.items()}

    def check(self, pause: Callable[[], None]) -> None:
        """Make the checks of a build that are too slow to wait for. `pause` is called often."""

        def paced(content: Content) -> bytes:
            pause()
            return made(content)

        documents = self._public.documents
        paths = {each.path for each in documents}
        files = {k: partial(paced, v) for k, v in self._unprinted.items() if k not in paths}
        check_for_leaks(files, self._secrets, _SITE, found := Problems(), self._cache)
        check_own_assets(self.press.project.overrides, self._secrets, found)
        self.late.append(found)
        if documents and (fonts := fonts_at_hand(self.press.project, found := Problems())):
            for each in documents:
                pause()
                check_documents([each], self.press, fonts, found)
        self.late.append(found)
        # Other documents repeat what the pages say, so they are searched only when they are opened.
        for each in (e for e in documents if e.path.startswith("public-reports/")):
            paced(self.files[each.path])

    @cached_property
    def _secrets(self) -> Secrets:
        return site_secrets(self._public, self.shown.catalogue)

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
                files = {each.path: pdf for each, pdf in zip(documents, out.pdfs, strict=True)}
                check_for_leaks(files, self._secrets, _SITE, problems, self._cache)
                self._printed |= files
        finally:
            self.late.append(problems)
