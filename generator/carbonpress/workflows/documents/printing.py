"""Documents to bytes, for any command that makes them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.progress import note
from carbonpress.publishing.output.folders import check_apart, site_around
from carbonpress.publishing.pages import Document, Section
from carbonpress.publishing.pdf.cache import LIMIT_VARIABLE, Cache
from carbonpress.publishing.pdf.engine import prepare_engine
from carbonpress.publishing.pdf.fonts import fetch_fonts
from carbonpress.publishing.pdf.printer import Printed, Printer
from carbonpress.standards.protocol import Press
from carbonpress.workflows.documents.typography import (
    check_documents,
    check_own_styles,
    fonts_at_hand,
    look_of,
)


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
            engine = prepare_engine()
            check_own_styles(press.project, problems)
            if fonts is None:
                fetch_fonts()
                fonts = fonts_at_hand(press.project, problems)
                assert fonts, "fetch_fonts refuses where it fails"
            printer = Printer(engine, fonts, look_of(press), cache, scheduler)
            printed = printer.print(documents, problems)
        yield printed
    finally:
        if documents and cache.trim() & {each.key for each in printed.pdfs}:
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
    documents = [each for section in sections for each in section.documents]
    with printed_documents(documents, press, cache, problems, scheduler) as printed:
        pdfs = iter(printed.pdfs)
        for section in sections:
            section.files |= {each.path: next(pdfs) for each in section.documents}
        yield printed
