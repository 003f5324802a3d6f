"""What a finished PDF holds."""

import io
import logging
from dataclasses import dataclass

ATTACHMENT = "carbonpress.json"


class NotAPdfError(Exception):
    pass


@dataclass(frozen=True)
class Contents:
    pages: list[str]  # the text of each, without white space
    attachments: dict[str, bytes]
    creator: str


def contents_of(pdf: bytes) -> Contents:
    from pypdfium2 import PdfDocument, PdfiumError

    try:
        with PdfDocument(pdf) as document:
            pages = ["".join(page.get_textpage().get_text_range().split()) for page in document]
            files = map(document.get_attachment, range(document.count_attachments()))
            attachments = {each.get_name(): bytes(each.get_data()) for each in files}
            return Contents(pages, attachments, document.get_metadata_value("Creator"))
    except PdfiumError as error:
        raise NotAPdfError from error


def anchor(pdf: bytes, name: str) -> tuple[int, float, float]:
    """The page, left and top of the element with this id."""
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    reader = PdfReader(io.BytesIO(pdf))
    place = reader.named_destinations[name]
    return (
        reader.get_destination_page_number(place) or 0,
        float(place.left or 0),
        float(place.top or 0),
    )
