"""Rendering, in a worker process that keeps its fonts and parsed styles from job to job."""

import logging
import os
import signal
from functools import cache
from logging.handlers import BufferingHandler
from pathlib import Path
from typing import Any

from carbonpress.publishing.pdf.engine import load_engine
from carbonpress.publishing.pdf.jobs import Job

FontFiles = tuple[Path, Path]


class RenderError(Exception):
    """The PDF would not be a faithful picture of its HTML."""


def start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    os.environ["SOURCE_DATE_EPOCH"] = "0"  # else fontTools stamps fonts with the time
    load_engine()


def render(job: Job, fonts: FontFiles) -> bytes:
    from weasyprint import HTML, URLFetcher

    configuration, faces = _fonts(fonts)
    # WeasyPrint only logs a missing picture, glyph or style; each must stop the build.
    logger, complaints = logging.getLogger("weasyprint"), BufferingHandler(capacity=10_000)
    complaints.setLevel(logging.WARNING)
    logger.addHandler(complaints)
    try:
        source = HTML(string=job.html, url_fetcher=URLFetcher(allowed_protocols=["data"]))
        styles = [faces, _stylesheet(job.stylesheet, fonts)]
        document = source.render(configuration, stylesheets=styles)
        pdf: bytes = document.write_pdf()
    finally:
        logger.removeHandler(complaints)
    said = [record.getMessage()[:200] for record in complaints.buffer]
    if faults := [each for each in said if not each.startswith("Using fontTools")]:
        raise RenderError(faults[0])
    if job.one_page and len(document.pages) > 1:
        raise RenderError("it does not fit on one page; shorten its names")
    return pdf


@cache
def _fonts(files: FontFiles) -> tuple[Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    configuration = FontConfiguration()
    rules = "".join(
        f'@font-face {{font-family: Document; font-weight: {weight}; src: url("{path.as_uri()}")}}'
        for weight, path in zip((400, 700), files, strict=True)
    )
    return configuration, CSS(string=rules, font_config=configuration)


@cache
def _stylesheet(text: str, fonts: FontFiles) -> Any:
    from weasyprint import CSS

    return CSS(string=text, font_config=_fonts(fonts)[0])
