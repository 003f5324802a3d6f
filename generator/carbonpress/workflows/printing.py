"""Documents to bytes, for any command that makes them."""

from collections.abc import Sequence
from pathlib import Path

from carbonpress.core.problems import Problems
from carbonpress.core.resources import user_cache
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.engine import prepare_engine
from carbonpress.publishing.pdf.fonts import fetch_fonts
from carbonpress.publishing.pdf.printer import Printed, Printer
from carbonpress.standards.protocol import Press
from carbonpress.workflows.typography import checked_jobs, fonts_at_hand


def print_documents(
    documents: Sequence[Document],
    press: Press,
    cache: Path | None,
    workers: int | None,
    problems: Problems,
) -> Printed:
    """Every problem in the content is told before anything is fetched or rendered."""
    fonts = fonts_at_hand(press.project, problems) if documents else None
    jobs = checked_jobs(documents, press, fonts, problems) if fonts else []
    problems.stop_on_errors()
    if not documents:
        return Printed([], 0)
    engine = prepare_engine()
    if fonts is None:
        fetch_fonts()
        return print_documents(documents, press, cache, workers, problems)
    return Printer(engine, fonts, cache or user_cache(), workers).print(jobs, problems)
