"""Make many documents at once: compose them, and have workers render those that the cache lacks."""

import unicodedata
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from carbonpress.core.parallel import in_batches, process_count
from carbonpress.core.problems import N_, Problems, RefusalError, joined, track
from carbonpress.core.resources import Overrides
from carbonpress.publishing.assets import document_stylesheet
from carbonpress.publishing.cache import Cache, InputHashes
from carbonpress.publishing.html import render_document
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.fonts import Fonts
from carbonpress.publishing.pdf.rendering import Job, RenderError, WorkerLostError
from carbonpress.publishing.pdf.workers import ClusterWorkers, LocalWorkers, Workers

_TRIES = 3


class Look(NamedTuple):
    """What a project gives all of its documents."""

    brand: str
    overrides: Overrides
    stylesheet: str  # for PDFs only, after all others


def composed(document: Document, look: Look) -> Job:
    html, as_png = render_document(document, look.overrides), document.path.endswith(".png")
    styles = document_stylesheet(document.kind, look.brand, look.overrides)
    styles += "" if as_png else look.stylesheet
    return Job(html, styles, document.one_page, as_png, document.attachment)


def check_characters(document: Document, job: Job, fonts: Fonts, problems: Problems) -> None:
    """Report characters that the font lacks. The engine would borrow them, or draw a box."""
    absent = [
        character
        for character in fonts.lacking(job.characters)
        if not character.isspace() and unicodedata.category(character) != "Cf"
    ]
    if absent:
        problems.error(
            document.place,
            "{document} holds {characters}, which the font {font} lacks; "
            "reword it, or name a font that has it in site.yaml",
            document=document.label,
            characters=", ".join(f'"{sign}" (U+{ord(sign):04X})' for sign in absent[:8]),
            font=fonts.regular.path.name,
        )


@dataclass(frozen=True)
class CachedDocument:
    """Calling it gives the bytes."""

    cache: Cache
    key: str

    def __call__(self) -> bytes:
        if (pdf := self.cache.get(self.key)) is None:
            template = N_("a document left {cache} during the run; run again")
            raise RefusalError(template, cache=self.cache.folder)
        return pdf


class Printed(NamedTuple):
    pdfs: list[CachedDocument]  # in the order of the documents
    rendered: int


@dataclass(frozen=True)
class Printer:
    engine: dict[str, str]
    fonts: Fonts
    look: Look
    cache: Cache
    scheduler: str | None = None

    def print(self, documents: Sequence[Document], problems: Problems) -> Printed:
        keys: list[str] = []
        waiting: dict[str, Document] = {}
        for found, faults in in_batches(self._look_up, documents, "Composing documents"):
            problems.merge(faults)
            for key, is_cached in found:
                waiting |= {} if is_cached else {key: documents[len(keys)]}
                keys.append(key)
        problems.stop_on_errors()
        if waiting:
            self._render_all(waiting, problems)
        problems.stop_on_errors()
        return Printed([CachedDocument(self.cache, key) for key in keys], len(waiting))

    def _look_up(self, documents: Sequence[Document]) -> tuple[list[tuple[str, bool]], Problems]:
        """Give each document's key, and whether it is cached. Their HTML is too much to keep."""
        found, faults, hashes = [], Problems(), InputHashes()
        for document in documents:
            inputs = hashes.of((document, self.look, self._engine_and_fonts))
            key = (self.cache.get(inputs) or b"").decode() if inputs else ""
            if not (is_cached := bool(key and self.cache.get(key))):
                job = composed(document, self.look)
                key = job.key(self._engine_and_fonts)
                if not (is_cached := bool(self.cache.get(key))):
                    check_characters(document, job, self.fonts, faults)
                if inputs:
                    self.cache.put(inputs, key.encode())
            found.append((key, is_cached))
        return found, faults

    @cached_property
    def _engine_and_fonts(self) -> str:
        return repr((self.engine, self.fonts.regular.digest, self.fonts.bold.digest))

    def _render_all(self, waiting: dict[str, Document], problems: Problems) -> None:
        if self.scheduler:
            workers: Workers = ClusterWorkers(self.scheduler, self.engine, self.fonts)
        else:
            workers = LocalWorkers(self.fonts, process_count())
        with ThreadPoolExecutor(workers.at_once) as threads, closing(workers):
            try:
                render = partial(self._render, workers)
                tasks = {threads.submit(render, key, waiting[key]): waiting[key] for key in waiting}
                for task in track(as_completed(tasks), len(tasks), "Rendering documents"):
                    try:
                        task.result()
                    except RenderError as reason:
                        place, label = tasks[task].place, tasks[task].label
                        template = N_("{document} cannot be made: {reason}")
                        problems.error(place, template, document=label, reason=reason)
            finally:
                threads.shutdown(wait=False, cancel_futures=True)

    def _render(self, workers: Workers, key: str, document: Document) -> None:
        job, reason = composed(document, self.look), joined((), "")
        assert job.key(self._engine_and_fonts) == key, "composing must not use up its context"
        for attempt in range(1, _TRIES + 1):
            try:
                return self.cache.put(key, workers.render(job, job.seconds_allowed * attempt))
            except WorkerLostError as lost:
                reason = joined((" (", *lost.args, ")") if str(lost) else (), "")
        template = N_(
            "{count} workers died or hung while making {document}{reason}. "
            "Finished documents are cached, and will not be made again"
        )
        raise RefusalError(template, count=_TRIES, document=document.label, reason=reason)
