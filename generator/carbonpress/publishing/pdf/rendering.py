"""From a job's HTML to its PDF, with WeasyPrint. Fonts and styles are kept between jobs."""

import atexit
import hashlib
import html
import io
import logging
import os
import re
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from datetime import datetime, timezone
from functools import cache, lru_cache
from importlib import import_module
from importlib.metadata import version
from itertools import chain, product
from logging.handlers import BufferingHandler
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from xml.etree.ElementTree import Element

from carbonpress import __version__
from carbonpress.core.problems import PhrasedError, RefusalError
from carbonpress.publishing.pdf.fonts import Fonts, pango_advice
from carbonpress.publishing.pdf.reading import ATTACHMENT

# Some thirty times what a report takes.
_LEAST_SECONDS, _CHARACTERS_A_SECOND = 45, 2000
NO_SUBSETTER = " without its subsetter"
_OUR_PART = ("rendering.py", "fonts.py")
_LIBRARIES = (
    *("weasyprint", "pydyf", "fonttools", "tinycss2", "tinyhtml5"),
    *("pillow", "uharfbuzz", "pypdfium2"),
)
_LONG_CELL = 120  # in the narrowest column, this many characters fill half a page
_FAMILY = "Document"  # what the styles call the project's font, and no other font is called
_PIXELS_PER_POINT = 2
_ATTACHED_ON = datetime(2000, 1, 1, tzinfo=timezone.utc)
# Classes that a one-page document is tried with, in turn, until it fits.
_TIGHTER = ("crowded", "packed", "long-names", "longest")
_DENSITIES = [" ".join(_TIGHTER[:count]) for count in range(len(_TIGHTER) + 1)]
# PDF/A admits a property from another standard only with a description of its schema.
_IDENTIFICATION = b"""<rdf:Description rdf:about=""
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" pdfuaid:part="1"/>
<rdf:Description rdf:about=""
 xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
 xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>"""
_END = b"</rdf:RDF>"


@dataclass(frozen=True)
class Job:
    """With the fonts and the engine, all that a PDF's bytes depend on."""

    html: str
    stylesheet: str
    one_page: bool
    as_png: bool = False
    attachment: bytes | None = None

    @property
    def characters(self) -> set[str]:
        text = html.unescape(re.sub(r"<[^>]*>", "", self.html.partition("</head>")[2]))
        styles = re.sub(r"(?s)/\*.*?\*/", "", self.stylesheet)  # which may print words too
        return {*text, *re.findall(r"[^\0-\x7f]", styles)}

    @property
    def seconds_allowed(self) -> float:
        """Return the time after which a worker counts as hung."""
        return _LEAST_SECONDS + len(self.html) / _CHARACTERS_A_SECOND

    def key(self, engine_and_fonts: str) -> str:
        parts = (self.html, self.stylesheet, repr((self.one_page, self.as_png)), engine_and_fonts)
        return hashlib.sha256("\0".join(parts).encode() + (self.attachment or b"")).hexdigest()


class RenderError(PhrasedError):
    """The PDF would not be a faithful picture of its HTML."""


class WorkerLostError(Exception):
    """The worker died or hung. Another may succeed."""


def prepare_engine() -> dict[str, str]:
    """Load the engine, and give every version that a PDF's bytes depend on."""
    load_engine()
    from weasyprint.text.ffi import harfbuzz, harfbuzz_subset, pango

    at_least = harfbuzz.hb_version_atleast
    major = sum(bool(at_least(number, 0, 0)) for number in range(1, 40))
    minor = sum(bool(at_least(major, number, 0)) for number in range(1, 40))
    sources = (Path(__file__).with_name(name).read_text("utf-8") for name in _OUR_PART)
    return {
        "carbonpress": f"{__version__}+{hashlib.sha256(''.join(sources).encode()).hexdigest()[:8]}",
        **{name: version(name) for name in _LIBRARIES},
        "Pango": str(pango.pango_version()),
        "HarfBuzz": f"{major}.{minor}" + ("" if harfbuzz_subset else NO_SUBSETTER),
        "zlib": zlib.ZLIB_RUNTIME_VERSION,
    }


@cache
def load_engine() -> Any:
    """Import WeasyPrint, which is slow to import and needs Pango."""
    try:
        # Without Pango, WeasyPrint prints advice of its own to standard output.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return import_module("weasyprint")
    except OSError as error:
        raise RefusalError(
            "PDFs need Pango, which was not found. Build with --no-pdf, or install it:\n"
            "  {command}",
            command=pango_advice(),
        ) from error


def render(job: Job, fonts: Fonts) -> bytes:
    """Render a job as a PDF or a PNG. Only one thread may call it at a time."""
    os.environ["SOURCE_DATE_EPOCH"] = "0"  # else fontTools stamps fonts with the time
    configuration, faces = _typeface(fonts, frozenset(job.characters - _common_characters()))
    with _complaints() as faults:
        styles, fetcher = [faces, _stylesheet(job.stylesheet)], _data_only()
        for density in _DENSITIES if job.one_page else _DENSITIES[:1]:
            text = job.html.replace("<html", f'<html class="{density}"', 1)
            html = load_engine().HTML(string=text, url_fetcher=fetcher)
            _fit_tables(html.etree_element)
            document = html.render(configuration, stylesheets=styles)
            if len(document.pages) == 1:
                break
        pdf: bytes = document.write_pdf(**({} if job.as_png else _archival(job.attachment)))
    if faults:
        raise RenderError("{reason}", reason=faults[0])
    _check_fonts(document)
    if job.one_page and len(document.pages) > 1:
        raise RenderError("it does not fit on one page; shorten its names")
    return _png(pdf) if job.as_png else pdf


def _fit_tables(root: Element) -> None:
    """Let a row that may be taller than a page break, so that its table keeps its headings."""
    for row in root.iter("tr"):
        if any(len("".join(cell.itertext())) > _LONG_CELL for cell in row):
            row.set("class", f"{row.get('class', '')} tall")


def _check_fonts(document: Any) -> None:
    """Refuse a PDF that embeds any font but ours. The engine takes another without a word."""
    for font in document.fonts.values():
        if font.family != _FAMILY:
            raise RenderError(
                '"{text}" came out in the font {font}, not in the documents\' own. Remove any '
                "font-family from your styles, and name a font as `font` in site.yaml",
                text="".join(font.to_unicode.values())[:12],
                font=font.family,
            )


def faults_in(styles: str) -> Iterator[tuple[int | None, str]]:
    """Give the engine's complaints about a stylesheet, each with its line if it names one."""
    with _complaints() as faults:
        _stylesheet.__wrapped__(styles)
    for fault in faults:
        found = re.search(r" at (\d+):\d+", fault)
        yield (int(found[1]) if found else None), fault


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
    faults += [message for message in said if not message.startswith("Using fontTools")]


def _data_only() -> Any:
    return load_engine().URLFetcher(allowed_protocols=["data"])


def _archival(data: bytes | None) -> dict[str, Any]:
    """Give the options for PDF/A-3a with this attached. Dates are fixed, so the bytes repeat."""
    dates = {"created": _ATTACHED_ON, "modified": _ATTACHED_ON}
    about = {"name": ATTACHMENT, "description": "carbonpress verify", "relationship": "Data"}
    files = [load_engine().Attachment(string=data, **about, **dates)] if data else []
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

    _make_accessible(pdf)
    pdf.objects[1:] = map(Written, pdf.objects[1:])  # the first is a placeholder


def _make_accessible(pdf: Any) -> None:
    """Mend the tags of a PDF that WeasyPrint is about to write, and declare it PDF/UA-1."""

    def found(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    for element in list(pdf.objects):
        if not isinstance(element, dict) or element.get("Type") != "/StructElem":
            continue
        if element["S"] == "/Figure" and "Alt" not in element:
            _untag(element)  # a drawing with no label is decoration
        elif element["S"] not in ("/Lbl", "/LBody") and found(element["P"]).get("S") == "/LI":
            _wrap_in_body(element, found(element["P"]), pdf)  # a paragraph or a list in a list
        elif element["S"] in ("/TD", "/TH"):
            row = found(element["P"])
            if row["S"] != "/TR":
                _untag(element)  # a box inside a cell, which WeasyPrint names after the cell
            elif element["S"] == "/TH":
                heads_row = found(row["P"])["S"] != "/THead" and any(
                    found(cell)["S"] == "/TD" for cell in row["K"]
                )
                element["A"]["Scope"] = "/Row" if heads_row else "/Column"
    # WeasyPrint's own `xmp_metadata` goes after this element, where validators do not read it.
    metadata = found(pdf.catalog["Metadata"])
    metadata.stream = [part.replace(_END, _IDENTIFICATION + _END) for part in metadata.stream]


def _wrap_in_body(element: Any, item: Any, pdf: Any) -> None:
    from pydyf import Array, Dictionary

    members = {"Type": "/StructElem", "S": "/LBody", "P": item.reference}
    pdf.add_object(body := Dictionary({**members, "K": Array([element.reference])}))
    item["K"][item["K"].index(element.reference)] = element["P"] = body.reference


def _untag(element: dict[str, Any]) -> None:
    element["S"] = "/NonStruct"
    element.pop("A", None)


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
    from weasyprint.text.fonts import FontConfiguration

    configuration, characters = FontConfiguration(), _common_characters() | rare
    # Files, which WeasyPrint copies. A data: address is slow to parse, and urllib keeps 128.
    with TemporaryDirectory() as folder:
        rules = ""
        for weight, face in ((400, fonts.regular), (700, fonts.bold)):
            (file := Path(folder, f"{weight}.otf")).write_bytes(face.subset(characters))
            source = f'url("{file.as_uri()}")'
            rules += f"@font-face {{font-family: {_FAMILY}; font-weight: {weight}; src: {source}}}"
        return configuration, load_engine().CSS(string=rules, font_config=configuration)


atexit.register(_typeface.cache_clear)  # while WeasyPrint can still remove its temporary files


@cache
def _stylesheet(text: str) -> Any:
    return load_engine().CSS(string=text, url_fetcher=_data_only())
