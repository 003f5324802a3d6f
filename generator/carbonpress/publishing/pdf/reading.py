"""What a finished PDF holds."""

import hashlib
import io
import logging
from dataclasses import dataclass

ATTACHMENT = "carbonpress.json"
# What PDFium gives for a hyphen at the end of a line.
_HYPHENS = str.maketrans("\x02\ufffe", "--")


class NotAPdfError(Exception):
    pass


@dataclass(frozen=True)
class Contents:
    pages: list[str]  # the text of each
    attachments: dict[str, bytes]
    metadata: dict[str, str]

    @property
    def squeezed(self) -> str:
        """Without white space, because a line may have been broken anywhere."""
        return "".join("".join(self.pages).split())

    def says_the_same(self, other: "Contents") -> bool:
        return (self.pages, self.attachments) == (other.pages, other.attachments)


def contents_of(pdf: bytes) -> Contents:
    from pypdfium2 import PdfDocument, PdfiumError

    try:
        with PdfDocument(pdf) as document:
            pages = [page.get_textpage().get_text_range().translate(_HYPHENS) for page in document]
            files = map(document.get_attachment, range(document.count_attachments()))
            attachments = {each.get_name(): bytes(each.get_data()) for each in files}
            return Contents(pages, attachments, document.get_metadata_dict())
    except PdfiumError as error:
        raise NotAPdfError from error


def appearance_of(pdf: bytes) -> list[object]:
    """Equal for two files whose pages look and link alike, but for their signatures' stamps."""
    from pypdf import PdfReader
    from pypdf.errors import PyPdfError
    from pypdfium2 import PdfDocument, PdfiumError

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        with PdfDocument(pdf) as document:
            pictures = (page.render(draw_annots=False, may_draw_forms=False) for page in document)
            pixels = [hashlib.sha256(bytes(each.buffer)).digest() for each in pictures]
        pages = PdfReader(io.BytesIO(pdf)).pages
        marks = [each.get_object() for page in pages for each in page.annotations or ()]
        others = [
            (each.get("/Subtype"), "/A" in each and each["/A"].get("/URI"))
            for each in marks
            if (each.get("/Parent", each)).get("/FT") != "/Sig"
        ]
    except (PdfiumError, PyPdfError) as error:
        raise NotAPdfError from error
    return [*pixels, *others]


def anchor(pdf: bytes, name: str) -> tuple[int, float, float] | None:
    """The page, left and top of the element with this id."""
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    reader = PdfReader(io.BytesIO(pdf))
    if (place := reader.named_destinations.get(name)) is None:
        return None
    page = reader.get_destination_page_number(place) or 0
    return page, float(place.left or 0), float(place.top or 0)
