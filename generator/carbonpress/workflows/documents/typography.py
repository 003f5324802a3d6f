"""The project's fonts, held against its documents."""

from collections.abc import Sequence

from carbonpress.core.parallel import in_batches
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.composing import check_characters, composed
from carbonpress.publishing.pdf.fonts import Fonts, local_fonts, named_fonts
from carbonpress.standards.protocol import Press


def fonts_at_hand(project: Project, problems: Problems) -> Fonts | None:
    """Find the project's fonts, without fetching or writing anything."""
    settings = project.settings
    fonts = _named("font", project, problems) if settings.font else local_fonts()
    bold = _named("bold_font", project, problems) if settings.bold_font else fonts
    return Fonts(fonts.regular, bold.bold) if fonts and bold else None


def check_documents(
    documents: Sequence[Document], press: Press, fonts: Fonts, problems: Problems
) -> None:
    def batch(some: Sequence[Document]) -> Problems:
        found = Problems()
        for document in some:
            check_characters(document, composed(document, press.brand), fonts, found)
        return found

    for found in in_batches(batch, documents, "Composing documents"):
        problems.merge(found)


def _named(setting: str, project: Project, problems: Problems) -> Fonts | None:
    name: str = getattr(project.settings, setting)
    fonts = named_fonts(name, project.content)
    if fonts is None:
        template = N_(
            'found "{name}"; expected a font file, or the family name of an installed font'
        )
        problems.error(project.settings.origin.at(setting), template, name=name)
    return fonts
