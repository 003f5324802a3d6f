"""What a finished PDF holds: its words, attachments and looks."""

import hashlib
import io
import json
import logging
import sys
import threading
from collections.abc import Iterator
from typing import Any, NamedTuple

from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output.seeking import BREAK
from carbonpress.publishing.output.unpacking import Part, parts_of, texts_of

ATTACHMENT = "carbonpress.json"
# What PDFium gives for a hyphen at the end of a line.
_HYPHENS = str.maketrans("\x02\ufffe", "--")
_WORDED = ("/A", "/Contents", "/RC", "/Subj", "/T", "/Title", "/URI", "/V")
_PDFIUM = threading.Lock()  # it crashes if two threads are in it
logging.getLogger("pypdf").setLevel(logging.ERROR)  # it warns of faults that it reads past


class NotAPdfError(Exception):
    pass


class Contents(NamedTuple):
    pages: list[str]  # the text of each
    attachments: dict[str, bytes]
    metadata: dict[str, str]

    @property
    def squeezed(self) -> str:
        """Without white space, because a line may have been broken anywhere."""
        return "".join("".join(self.pages).split())

    def says_the_same(self, other: "Contents") -> bool:
        return (self.pages, self.attachments) == (other.pages, other.attachments)


def reader_of(pdf: bytes) -> Any:
    from pypdf import PdfReader  # slow to import, and a build with a full cache reads no PDF

    return PdfReader(io.BytesIO(pdf))


def contents_of(pdf: bytes) -> Contents:
    from pypdfium2 import PdfDocument, PdfiumError

    try:
        with _PDFIUM, PdfDocument(pdf) as document:
            pages = [page.get_textpage().get_text_range().translate(_HYPHENS) for page in document]
            files = map(document.get_attachment, range(document.count_attachments()))
            attachments = {file.get_name(): bytes(file.get_data()) for file in files}
            return Contents(pages, attachments, document.get_metadata_dict())
    except PdfiumError as error:
        raise NotAPdfError from error


def appearance_of(pdf: bytes) -> list[object]:
    """Describe how the pages look and link, apart from their signatures' stamps.

    A time-stamp is no signature: it is left out only if it takes no room on the page.
    """
    from pypdf.errors import PyPdfError
    from pypdfium2 import PdfDocument, PdfiumError

    try:
        with _PDFIUM, PdfDocument(pdf) as document:
            pictures = (page.render(draw_annots=False, may_draw_forms=False) for page in document)
            pixels = [hashlib.sha256(bytes(picture.buffer)).digest() for picture in pictures]
        pages = reader_of(pdf).pages
        marks = [mark.get_object() for page in pages for mark in page.annotations or ()]
        others = [
            (mark.get("/Subtype"), "/A" in mark and mark["/A"].get("/URI"))
            for mark in marks
            if not _is_signature(mark)
        ]
    except (PdfiumError, PyPdfError) as error:
        raise NotAPdfError from error
    return [*pixels, *others]


def _is_signature(annotation: Any) -> bool:
    field = annotation.get("/Parent", annotation).get_object()
    if field.get("/FT") != "/Sig":
        return False
    return takes_no_room(annotation) or not ("/V" in field and is_time_stamp(field["/V"]))


def is_time_stamp(signature: Any) -> bool:
    """Tell a document time-stamp's dictionary from a signature's."""
    if not isinstance(signature, dict):
        return False
    kinds = [signature[key] for key in ("/Type", "/SubFilter") if key in signature]
    return "/DocTimeStamp" in kinds or "/ETSI.RFC3161" in kinds


def takes_no_room(field: Any) -> bool:
    """Say whether a form field, with all its widgets, has no area. A malformed box may have one."""
    if "/Kids" in field and not all(takes_no_room(kid.get_object()) for kid in field["/Kids"]):
        return False
    if "/Rect" not in field:
        return True
    box = field["/Rect"]
    return isinstance(box, list) and len(box) == 4 and (box[0] == box[2] or box[1] == box[3])


def words_in(pdf: bytes, cache: Cache | None) -> str:
    """Give the words of a PDF's pages, metadata, comments and attachments."""
    key = hashlib.sha256(b"words 3" + pdf).hexdigest()
    if cache and (words := cache.get(key)) is not None:
        return words.decode()
    contents = contents_of(pdf)
    texts = ["\n".join(contents.pages), *contents.metadata.values()]
    for name, data in (part for inner in parts_within(pdf) for part in parts_of(*inner)):
        texts += [words_in(data, None)] if name.endswith(".pdf") else texts_of(name, data)
    words = BREAK.join(texts).encode(errors="ignore")
    if cache:
        cache.put(key, words)
    return words.decode()


def parts_within(pdf: bytes) -> Iterator[Part]:
    """Give a PDF's attachments, and the words of its comments, fields, links and bookmarks."""
    reader = reader_of(pdf)
    files = [(file.alternative_name or file.name, file.content) for file in reader.attachment_list]
    marks = [mark.get_object() for page in reader.pages for mark in page.annotations or ()]
    for pinned in (mark["/FS"] for mark in marks if mark.get("/Subtype") == "/FileAttachment"):
        files.append((pinned.get("/UF") or pinned["/F"], pinned["/EF"]["/F"].get_data()))
    yield from files
    if xmp := reader.root_object.get("/Metadata"):
        yield "metadata.txt", xmp.get_object().get_data()
    notes = [*(name for name, _ in files), *_words_of([marks, reader.outline])]
    yield "notes.json", json.dumps(notes).encode()


def _words_of(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict):
        yield from _words_of([value[key] for key in _WORDED if key in value])
    elif isinstance(value, list):
        yield from (text for member in value for text in _words_of(member))


def unpacked_sizes(pdf: bytes) -> Iterator[tuple[int, bool]]:
    """Give the size of each stream but the pictures, and whether it draws a page or part of one.

    PDFium unpacks without any limit, so a stranger's file is measured first.
    """
    from pypdf.errors import LimitReachedError
    from pypdf.generic import IndirectObject, StreamObject

    reader, on_pages = reader_of(pdf), set()
    try:
        for page in reader.pages:
            if (contents := page.get_contents()) is not None:
                yield len(contents.get_data()), True
                given: Any = page["/Contents"]
                streams = given if isinstance(given, list) else [given]
                on_pages |= {id(stream.get_object()) for stream in streams}
        for generation, numbers in list(reader.xref.items()):
            for number in list(numbers):
                stream = reader.get_object(IndirectObject(number, generation, reader))
                if isinstance(stream, StreamObject) and id(stream) not in on_pages:
                    kind = stream.get("/Subtype") or stream.get("/Type")
                    if kind not in ("/Image", "/XRef"):
                        yield len(stream.get_data()), kind == "/Form"
    except LimitReachedError:  # one stream is over pypdf's own limit
        yield sys.maxsize, False
