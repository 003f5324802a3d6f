"""Rendering, in a worker process that keeps its fonts and parsed styles from job to job."""

import atexit
import io
import logging
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timezone
from functools import cache, lru_cache
from itertools import chain, product
from logging.handlers import BufferingHandler
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from carbonpress.publishing.pdf.accessibility import make_accessible
from carbonpress.publishing.pdf.fitting import fit_tables
from carbonpress.publishing.pdf.fonts import Fonts
from carbonpress.publishing.pdf.jobs import Job, RenderError
from carbonpress.publishing.pdf.reading import ATTACHMENT

_PIXELS_PER_POINT = 2
_ATTACHED_ON = datetime(2000, 1, 1, tzinfo=timezone.utc)
# Classes that a one-page document is tried with, in turn, until it fits.
_TIGHTER = ("crowded", "packed", "long-names", "longest")
_DENSITIES = [" ".join(_TIGHTER[:count]) for count in range(len(_TIGHTER) + 1)]


def render(job: Job, fonts: Fonts) -> bytes:
    """Render a job as a PDF or a PNG. Only one thread may call it at a time."""
    os.environ["SOURCE_DATE_EPOCH"] = "0"  # else fontTools stamps fonts with the time
    from weasyprint import HTML

    configuration, faces = _typeface(fonts, frozenset(job.characters - _common_characters()))
    with _complaints() as faults:
        styles, fetcher = [faces, _stylesheet(job.stylesheet)], _data_only()
        for density in _DENSITIES if job.one_page else _DENSITIES[:1]:
            text = job.html.replace("<html", f'<html class="{density}"', 1)
            html = HTML(string=text, url_fetcher=fetcher)
            fit_tables(html.etree_element)
            document = html.render(configuration, stylesheets=styles)
            if len(document.pages) == 1:
                break
        pdf: bytes = document.write_pdf(**({} if job.as_png else _archival(job)))
    if faults:
        raise RenderError("{reason}", reason=faults[0])
    if job.one_page and len(document.pages) > 1:
        raise RenderError("it does not fit on one page; shorten its names")
    return _png(pdf) if job.as_png else pdf


def faults_in(styles: str) -> Iterator[tuple[int | None, str]]:
    """Give the engine's complaints about a stylesheet, each with its line if it names one."""
    with _complaints() as faults:
        _stylesheet.__wrapped__(styles)
    for each in faults:
        found = re.search(r" at (\d+):\d+", each)
        yield (int(found[1]) if found else None), each


@contextmanager
def _complaints() -> Iterator[list[str]]:
    """WeasyPrint only logs a missing picture, glyph or style; each must stop the build."""
    logger, handler = logging.getLogger("weasyprint"), BufferingHandler(capacity=10_000)
    handler.setLevel(logging.WARNING)
    logger.addHandler(handler)
    faults: list[str] = []
    try:
        yield faults
    finally:
        logger.removeHandler(handler)
    said = (record.getMessage()[:200] for record in handler.buffer)
    faults += [each for each in said if not each.startswith("Using fontTools")]


def _data_only() -> Any:
    from weasyprint import URLFetcher

    return URLFetcher(allowed_protocols=["data"])


def _archival(job: Job) -> dict[str, Any]:
    """Give the options for PDF/A-3a and PDF/UA-1. Dates are fixed, so that the bytes repeat."""
    from weasyprint import Attachment

    dates = {"created": _ATTACHED_ON, "modified": _ATTACHED_ON}
    about = {"name": ATTACHMENT, "description": "carbonpress verify", "relationship": "Data"}
    files = [Attachment(string=job.attachment, **about, **dates)] if job.attachment else []
    return {"pdf_variant": "pdf/a-3a", "attachments": files, "finisher": _finish}


def _finish(_document: Any, pdf: Any) -> None:
    """Make a PDF accessible, and turn its objects into bytes.

    pydyf would do that twice: to write them, and to hash them for the file's identifier.
    """
    from pydyf import Object

    class Written(Object):  # type: ignore[misc]
        data, compressible = b"", False

        def __init__(self, original: Any) -> None:
            super().__init__()
            self.number, self.data = original.number, original.data
            self.compressible = original.compressible

    make_accessible(pdf)
    pdf.objects[1:] = map(Written, pdf.objects[1:])  # the first is a placeholder


def _png(pdf: bytes) -> bytes:
    from pypdfium2 import PdfDocument

    with PdfDocument(pdf) as document:
        picture = document[0].render(scale=_PIXELS_PER_POINT).to_pil().convert("RGB")
    encoded = io.BytesIO()
    picture.save(encoded, "PNG")
    return encoded.getvalue()


@cache
def _common_characters() -> frozenset[str]:
    """List GB 2312, Latin and punctuation: one face of these serves nearly every document."""
    pairs = (bytes(pair) for pair in product(range(0xA1, 0xF8), range(0xA1, 0xFF)))
    others = map(chr, chain(range(0x180), range(0x2000, 0x2070), [ord("−")]))
    return frozenset(chain(*(pair.decode("gb2312", "ignore") for pair in pairs), others))


@lru_cache(maxsize=4)
def _typeface(fonts: Fonts, rare: frozenset[str]) -> tuple[Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    configuration, characters = FontConfiguration(), _common_characters() | rare
    # Files, which WeasyPrint copies. A data: address is slow to parse, and urllib keeps 128.
    with TemporaryDirectory() as folder:
        rules = ""
        for weight, face in ((400, fonts.regular), (700, fonts.bold)):
            (file := Path(folder, f"{weight}.otf")).write_bytes(face.subset(characters))
            source = f'url("{file.as_uri()}")'
            rules += f"@font-face {{font-family: Document; font-weight: {weight}; src: {source}}}"
        return configuration, CSS(string=rules, font_config=configuration)


atexit.register(_typeface.cache_clear)  # while WeasyPrint can still remove its temporary files


@cache
def _stylesheet(text: str) -> Any:
    from weasyprint import CSS

    return CSS(string=text, url_fetcher=_data_only())
