"""The words in public PDFs. Extracting them is slow, so they are kept by each file's hash."""

import hashlib
import io
import json
import sys
from collections.abc import Iterator
from typing import Any

from carbonpress.publishing.output.passages import texts_of
from carbonpress.publishing.output.seeking import BREAK
from carbonpress.publishing.output.unpacking import Part, parts_of
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.pdf.reading import contents_of

_WORDED = ("/A", "/Contents", "/RC", "/Subj", "/T", "/Title", "/URI", "/V")


def words_in(pdf: bytes, cache: Cache | None) -> str:
    """Give the words of a PDF's pages, metadata, comments and attachments."""
    if cache is None:
        return _extracted(pdf).decode()
    key = hashlib.sha256(b"words 3" + pdf).hexdigest()
    if (words := cache.get(key)) is None:
        cache.put(key, words := _extracted(pdf))
    return words.decode()


def _extracted(pdf: bytes) -> bytes:
    contents = contents_of(pdf)
    texts = ["\n".join(contents.pages), *contents.metadata.values()]
    for name, data in (part for inner in parts_within(pdf) for part in parts_of(*inner)):
        texts += [words_in(data, None)] if name.endswith(".pdf") else texts_of(name, data)
    return BREAK.join(texts).encode(errors="ignore")


def parts_within(pdf: bytes) -> Iterator[Part]:
    """Give a PDF's attachments, and the words of its comments, fields, links and bookmarks."""
    from pypdf import PdfReader

    reader = PdfReader(io.BytesIO(pdf))
    files = [(each.alternative_name or each.name, each.content) for each in reader.attachment_list]
    marks = [each.get_object() for page in reader.pages for each in page.annotations or ()]
    for pinned in (each["/FS"] for each in marks if each.get("/Subtype") == "/FileAttachment"):
        files.append((pinned.get("/UF") or pinned["/F"], pinned["/EF"]["/F"].get_data()))
    yield from files
    if xmp := reader.root_object.get("/Metadata"):
        yield "metadata.txt", xmp.get_object().get_data()
    notes = [*(name for name, _ in files), *_words_of([marks, reader.outline])]
    yield "notes.json", json.dumps(notes).encode()


def _words_of(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        inner = value if isinstance(value, list) else [value[k] for k in _WORDED if k in value]
        yield from (text for each in inner for text in _words_of(each))


def unpacked_sizes(pdf: bytes) -> Iterator[tuple[int, bool]]:
    """Give the size of each stream but the pictures, and whether it draws a page or part of one.

    PDFium unpacks without any limit, so a stranger's file is measured first.
    """
    from pypdf import PdfReader
    from pypdf.errors import LimitReachedError
    from pypdf.generic import IndirectObject, StreamObject

    reader, on_pages = PdfReader(io.BytesIO(pdf)), set()
    try:
        for page in reader.pages:
            if (contents := page.get_contents()) is not None:
                yield len(contents.get_data()), True
                given: Any = page["/Contents"]
                on_pages |= {
                    id(e.get_object()) for e in (given if isinstance(given, list) else [given])
                }
        for generation, numbers in list(reader.xref.items()):
            for number in list(numbers):
                stream = reader.get_object(IndirectObject(number, generation, reader))
                if isinstance(stream, StreamObject) and id(stream) not in on_pages:
                    kind = stream.get("/Subtype") or stream.get("/Type")
                    if kind not in ("/Image", "/XRef"):
                        yield len(stream.get_data()), kind == "/Form"
    except LimitReachedError:  # one stream is over pypdf's own limit
        yield sys.maxsize, False
