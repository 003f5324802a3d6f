"""A document ready to render, and the check that its font can draw it."""

import hashlib
import html
import re
import unicodedata
from dataclasses import dataclass

from carbonpress.core.problems import Problems
from carbonpress.publishing.assets import document_stylesheet
from carbonpress.publishing.html import render_document
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.fonts import Fonts


@dataclass(frozen=True)
class Job:
    """With the fonts and the engine, all that a PDF's bytes depend on."""

    html: str
    stylesheet: str
    one_page: bool
    as_png: bool = False
    attachment: bytes | None = None

    @classmethod
    def of(cls, document: Document, brand: str) -> "Job":
        styles = document_stylesheet(document.kind, brand)
        as_png = document.path.endswith(".png")
        return cls(
            render_document(document), styles, document.one_page, as_png, document.attachment
        )

    @property
    def characters(self) -> set[str]:
        return set(html.unescape(re.sub(r"<[^>]*>", "", self.html.partition("</head>")[2])))

    def key(self, press_description: str) -> str:
        parts = (
            self.html,
            self.stylesheet,
            repr((self.one_page, self.as_png, self.attachment)),
            press_description,
        )
        return hashlib.sha256("\0".join(parts).encode()).hexdigest()


def check_characters(document: Document, job: Job, fonts: Fonts, problems: Problems) -> None:
    """The engine would borrow a missing character from any font on the machine, or draw a box."""
    absent = [
        character
        for character in sorted(job.characters)
        if ord(character) not in fonts.characters
        and not character.isspace()
        and unicodedata.category(character) != "Cf"
    ]
    if absent:
        problems.error(
            document.place,
            "{document} holds {characters}, which the font {font} lacks; "
            "reword it, or name a font that has it in site.yaml",
            document=document.label,
            characters=", ".join(f'"{each}" (U+{ord(each):04X})' for each in absent[:8]),
            font=fonts.regular.path.name,
        )
