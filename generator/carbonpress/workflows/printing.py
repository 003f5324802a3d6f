"""Print documents for any command: check them, and render those that the cache lacks."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing, contextmanager, suppress
from functools import partial
from pathlib import Path
from threading import Lock
from typing import NamedTuple, TypeVar

from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Phrase, Place, Problems, RefusalError, joined, phrase
from carbonpress.core.progress import note, track
from carbonpress.core.resources import shapes_documents
from carbonpress.intake.project import Project
from carbonpress.publishing.assets import IMPORTED_ORIGINAL, document_stylesheet
from carbonpress.publishing.cache import LIMIT_VARIABLE, Cache, InputHashes
from carbonpress.publishing.html import COMPILED, render_document
from carbonpress.publishing.output.folders import check_apart, site_around
from carbonpress.publishing.pages import Document, Section
from carbonpress.publishing.pdf import rendering
from carbonpress.publishing.pdf.fonts import Fonts, fetch_fonts, local_fonts, named_fonts
from carbonpress.publishing.pdf.rendering import Job, RenderError, WorkerLostError
from carbonpress.publishing.pdf.workers import ClusterWorkers, LocalWorkers, Workers
from carbonpress.standards.protocol import Press

T = TypeVar("T")

_TRIES, _SECONDS_TO_START = 3, 60


class Printed(NamedTuple):
    pdfs: list[Callable[[], bytes]]  # in the order of the documents
    rendered: int

    def add_to(self, sections: Iterable[Section]) -> None:
        """Put each document among its section's files."""
        pdfs = iter(self.pdfs)
        for section in sections:
            section.files |= {document.path: next(pdfs) for document in section.documents}


@contextmanager
def printed_documents(
    documents: Sequence[Document],
    press: Press,
    cache: Cache,
    problems: Problems,
    workers: LocalWorkers | None = None,
    scheduler: str | None = None,
) -> Iterator[Printed]:
    """Make the documents. They can be read until the block ends, when the cache is trimmed."""
    # The cache holds reports, but the content goes into git, and a site is uploaded.
    check_apart({"--content": press.project.content, phrase("the cache"): cache.folder})
    if site := site_around(cache.folder):
        check_apart({phrase("a site"): site, phrase("the cache"): cache.folder})
    keys, rendered = list[str](), 0
    try:
        # Every problem in the content is told before anything is fetched.
        fonts = fonts_at_hand(press.project, problems) if documents else None
        if fonts and problems.count("error"):
            check_documents(documents, press, fonts, problems)
        problems.stop_on_errors()
        if documents:
            with closing(workers or LocalWorkers()) as local:
                engine = _with_tries(local.versions, _SECONDS_TO_START, phrase("the documents"))
                if rendering.NO_SUBSETTER in engine.get("HarfBuzz", ""):
                    note("HarfBuzz's subsetter is missing, so new PDFs will take longer.")
                check_own_styles(press.project, problems)
                if fonts is None:
                    fetch_fonts()
                    fonts = fonts_at_hand(press.project, problems)
                    assert fonts, "fetch_fonts refuses where it fails"
                printer, COMPILED.cache = Printer(engine, fonts, press, cache), cache
                keys, waiting = printer.look_up(documents, problems)
                if rendered := len(waiting):
                    chosen = ClusterWorkers(scheduler, engine) if scheduler else local
                    printer.render_all(waiting, chosen, problems)
        yield Printed([partial(_from_cache, cache, key) for key in keys], rendered)
    finally:
        COMPILED.cache = None
        if documents and cache.trim() & set(keys):
            template = N_("The cache cannot hold these documents. Raise {limit} to keep them all.")
            note(template, limit=LIMIT_VARIABLE)


class Printer:
    def __init__(self, engine: dict[str, str], fonts: Fonts, press: Press, cache: Cache) -> None:
        self.fonts, self.press, self.cache, self._composing = fonts, press, cache, Lock()
        self._engine_and_fonts = repr((engine, fonts.regular.digest, fonts.bold.digest))
        look = press.brand, press.project.overrides, press.project.document_stylesheet
        self._look_hash = InputHashes().of((look, self._engine_and_fonts))

    def look_up(
        self, documents: Sequence[Document], problems: Problems
    ) -> tuple[list[str], dict[str, Document]]:
        """Give every document's key, and by their keys the documents that the cache lacks."""
        found: list[tuple[str, bool]] = []
        for batch, faults in in_batches(self._keys, documents, "Composing documents"):
            found += batch
            problems.merge(faults)
        problems.stop_on_errors()
        pairs = zip(documents, found, strict=True)
        waiting = {key: document for document, (key, is_cached) in pairs if not is_cached}
        return [key for key, _ in found], waiting

    def _keys(self, documents: Sequence[Document]) -> tuple[list[tuple[str, bool]], Problems]:
        """Give each document's key, and whether it is cached. Their HTML is too much to keep."""
        found, faults, hashes = [], Problems(), InputHashes()
        for document in documents:
            inputs = self._look_hash and hashes.of((document, self._look_hash))
            key = (self.cache.get(inputs) or b"").decode() if inputs else ""
            if not (is_cached := bool(key and self.cache.get(key))):
                job = composed(document, self.press)
                key = job.key(self._engine_and_fonts)
                if not (is_cached := bool(self.cache.get(key))):
                    _check_characters(document, job, self.fonts, faults)
                if inputs:
                    self.cache.put(inputs, key.encode())
            found.append((key, is_cached))
        return found, faults

    def render_all(
        self, waiting: dict[str, Document], workers: Workers, problems: Problems
    ) -> None:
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
        problems.stop_on_errors()

    def _render(self, workers: Workers, key: str, document: Document) -> None:
        # In turn, so that the first document, often a long report, gets the worker that is ready.
        with self._composing:
            job = composed(document, self.press)
        assert job.key(self._engine_and_fonts) == key, "composing must not use up its context"
        render = partial(workers.render, job, self.fonts)
        self.cache.put(key, _with_tries(render, job.seconds_allowed, document.label))


def _with_tries(ask: Callable[[float], T], seconds: float, label: Phrase) -> T:
    """Ask one worker after another, and give each more time than the last."""
    for attempt in range(1, _TRIES + 1):
        try:
            return ask(seconds * attempt)
        except WorkerLostError as lost:
            reason = joined((" (", *lost.args, ")") if str(lost) else (), "")
    template = N_(
        "{count} workers died or hung while making {document}{reason}. "
        "Finished documents are cached, and will not be made again"
    )
    raise RefusalError(template, count=_TRIES, document=label, reason=reason)


def _from_cache(cache: Cache, key: str) -> bytes:
    if (pdf := cache.get(key)) is None:
        raise RefusalError("a document left {cache} during the run; run again", cache=cache.folder)
    return pdf


def composed(document: Document, press: Press) -> Job:
    project, as_png = press.project, document.path.endswith(".png")
    styles = document_stylesheet(document.kind, press.brand, project.overrides)
    styles += "" if as_png else project.document_stylesheet or ""
    html = render_document(document, project.overrides)
    return Job(html, styles, document.one_page, as_png, document.attachment)


def fonts_at_hand(project: Project, problems: Problems) -> Fonts | None:
    """Find the project's fonts, without fetching or writing anything."""
    settings = project.settings

    def named(setting: str, name: str) -> Fonts | None:
        if (found := named_fonts(name, project.content)) is None:
            template = N_('found "{name}"; expected a font file, or an installed font family')
            problems.error(settings.origin.at(setting), template, name=name)
        return found

    fonts = named("font", settings.font) if settings.font else local_fonts()
    bold = named("bold_font", settings.bold_font) if settings.bold_font else fonts
    return Fonts(fonts.regular, bold.bold) if fonts and bold else None


def check_documents(
    documents: Sequence[Document], press: Press, fonts: Fonts | None, problems: Problems
) -> None:
    def check(batch: Sequence[Document]) -> Problems:
        found = Problems()
        for document in batch:
            job = composed(document, press)
            if fonts:
                _check_characters(document, job, fonts, found)
        return found

    for found in in_batches(check, documents, "Composing documents"):
        problems.merge(found)


def _check_characters(document: Document, job: Job, fonts: Fonts, problems: Problems) -> None:
    """Report characters that the font lacks. The engine would borrow them, or draw a box."""
    visible = (sign for sign in fonts.lacking(job.characters) if not sign.isspace())
    if absent := [sign for sign in visible if unicodedata.category(sign) != "Cf"]:
        template = N_(
            "{document} holds {characters}, which the font {font} lacks; "
            "reword it, or name a font that has it in site.yaml"
        )
        shown = ", ".join(f'"{sign}" (U+{ord(sign):04X})' for sign in absent[:8])
        label, font = document.label, fonts.regular.path.name
        problems.error(document.place, template, document=label, characters=shown, font=font)


def check_own_styles(project: Project, problems: Problems) -> None:
    """Report each line of the project's CSS for documents that the engine would ignore."""
    overrides, setting = project.overrides, project.settings.document_stylesheet
    sheets = {
        Path(overrides.folder, name): IMPORTED_ORIGINAL.sub("", text)
        for name, text in overrides.files
        if name.endswith(".css") and shapes_documents(name)
    }
    if setting and project.document_stylesheet:
        sheets[project.content / setting] = project.document_stylesheet
    with suppress(RefusalError):  # without Pango there is no engine to ask, and no PDF
        for path, text in sheets.items():
            rendering.load_engine()
            for line, reason in rendering.faults_in(text):
                template = N_("a PDF cannot use this style ({reason}); correct or remove it")
                problems.error(Place(str(path), line=line), template, reason=reason)
