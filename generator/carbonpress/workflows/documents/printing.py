"""Make documents for any command, and check their fonts and styles."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Place, Problems, RefusalError, note, phrase
from carbonpress.core.resources import shapes_documents
from carbonpress.intake.project import Project
from carbonpress.publishing.assets import IMPORTED_ORIGINAL
from carbonpress.publishing.cache import LIMIT_VARIABLE, Cache
from carbonpress.publishing.html import COMPILED
from carbonpress.publishing.output.folders import check_apart, site_around
from carbonpress.publishing.pages import Document, Section
from carbonpress.publishing.pdf.fonts import Fonts, fetch_fonts, local_fonts, named_fonts
from carbonpress.publishing.pdf.printer import Look, Printed, Printer, check_characters, composed
from carbonpress.publishing.pdf.rendering import faults_in, load_engine, prepare_engine
from carbonpress.standards.protocol import Press


def look_of(press: Press) -> Look:
    return Look(press.brand, press.project.overrides, press.project.document_stylesheet or "")


def fonts_at_hand(project: Project, problems: Problems) -> Fonts | None:
    """Find the project's fonts, without fetching or writing anything."""
    settings = project.settings
    fonts = _named("font", project, problems) if settings.font else local_fonts()
    bold = _named("bold_font", project, problems) if settings.bold_font else fonts
    return Fonts(fonts.regular, bold.bold) if fonts and bold else None


def check_documents(
    documents: Sequence[Document], press: Press, fonts: Fonts | None, problems: Problems
) -> None:
    def check(batch: Sequence[Document]) -> Problems:
        found = Problems()
        for document in batch:
            job = composed(document, look_of(press))
            if fonts:
                check_characters(document, job, fonts, found)
        return found

    for found in in_batches(check, documents, "Composing documents"):
        problems.merge(found)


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
            load_engine()
            for line, reason in faults_in(text):
                template = N_("a PDF cannot use this style ({reason}); correct or remove it")
                problems.error(Place(str(path), line=line), template, reason=reason)


def _named(setting: str, project: Project, problems: Problems) -> Fonts | None:
    name: str = getattr(project.settings, setting)
    fonts = named_fonts(name, project.content)
    if fonts is None:
        template = N_(
            'found "{name}"; expected a font file, or the family name of an installed font'
        )
        problems.error(project.settings.origin.at(setting), template, name=name)
    return fonts


@contextmanager
def printed_documents(
    documents: Sequence[Document],
    press: Press,
    cache: Cache,
    problems: Problems,
    scheduler: str | None = None,
) -> Iterator[Printed]:
    """Make the documents. They can be read until the block ends, when the cache is trimmed."""
    # The cache holds reports, but the content goes into git, and a site is uploaded.
    check_apart({"--content": press.project.content, phrase("the cache"): cache.folder})
    if site := site_around(cache.folder):
        check_apart({phrase("a site"): site, phrase("the cache"): cache.folder})
    printed = Printed([], 0)
    try:
        # Every problem in the content is told before anything is fetched.
        fonts = fonts_at_hand(press.project, problems) if documents else None
        if fonts and problems.count("error"):
            check_documents(documents, press, fonts, problems)
        problems.stop_on_errors()
        if documents:
            engine, COMPILED.cache = prepare_engine(), cache
            check_own_styles(press.project, problems)
            if fonts is None:
                fetch_fonts()
                fonts = fonts_at_hand(press.project, problems)
                assert fonts, "fetch_fonts refuses where it fails"
            printer = Printer(engine, fonts, look_of(press), cache, scheduler)
            printed = printer.print(documents, problems)
        yield printed
    finally:
        COMPILED.cache = None
        if documents and cache.trim() & {pdf.key for pdf in printed.pdfs}:
            template = N_("The cache cannot hold these documents. Raise {limit} to keep them all.")
            note(template, limit=LIMIT_VARIABLE)


@contextmanager
def printed_sections(
    sections: Sequence[Section],
    press: Press,
    cache: Cache,
    problems: Problems,
    scheduler: str | None = None,
) -> Iterator[Printed]:
    """Make these sections' documents, and put each among its section's files."""
    documents = [document for section in sections for document in section.documents]
    with printed_documents(documents, press, cache, problems, scheduler) as printed:
        pdfs = iter(printed.pdfs)
        for section in sections:
            section.files |= {document.path: next(pdfs) for document in section.documents}
        yield printed
