"""From a document to its job, and the check that its font can draw it."""

import unicodedata
from typing import NamedTuple

from carbonpress.core.overrides import Overrides
from carbonpress.core.problems import Problems
from carbonpress.publishing.assets import document_stylesheet
from carbonpress.publishing.html import render_document
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.fonts import Fonts
from carbonpress.publishing.pdf.jobs import Job


class Look(NamedTuple):
    """What a project gives all of its documents."""

    brand: str
    overrides: Overrides
    stylesheet: str  # for PDFs only, after all others


def composed(document: Document, look: Look) -> Job:
    html, as_png = render_document(document, look.overrides), document.path.endswith(".png")
    styles = document_stylesheet(document.kind, look.brand, look.overrides)
    styles += "" if as_png else look.stylesheet
    return Job(html, styles, document.one_page, as_png, document.attachment)


def check_characters(document: Document, job: Job, fonts: Fonts, problems: Problems) -> None:
    """Report characters that the font lacks. The engine would borrow them, or draw a box."""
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
