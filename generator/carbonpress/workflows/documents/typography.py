"""The project's fonts and styles, checked against its documents."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from carbonpress.core.overrides import shapes_documents
from carbonpress.core.parallel import in_batches
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems, RefusalError
from carbonpress.intake.project import Project
from carbonpress.publishing.assets import IMPORTED_ORIGINAL
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.composing import Look, check_characters, composed
from carbonpress.publishing.pdf.engine import load_engine
from carbonpress.publishing.pdf.fonts import Fonts, local_fonts, named_fonts
from carbonpress.publishing.pdf.rendering import faults_in
from carbonpress.standards.protocol import Press


def look_of(press: Press) -> Look:
    return Look(press.brand, press.project.overrides, press.project.document_stylesheet or "")


def fonts_at_hand(project: Project, problems: Problems) -> Fonts | None:
    """Find the project's fonts, without fetching or writing anything."""
    settings = project.settings
    fonts = _named("font", project, problems) if settings.font else local_fonts()
    bold = _named("bold_font", project, problems) if settings.bold_font else fonts
    return Fonts(fonts.regular, bold.bold) if fonts and bold else None


def check_documents(
    documents: Sequence[Document], press: Press, fonts: Fonts | None, problems: Problems
) -> None:
    def batch(some: Sequence[Document]) -> Problems:
        found = Problems()
        for document in some:
            job = composed(document, look_of(press))
            if fonts:
                check_characters(document, job, fonts, found)
        return found

    for found in in_batches(batch, documents, "Composing documents"):
        problems.merge(found)


def check_own_styles(project: Project, problems: Problems) -> None:
    """Report each line of the project's CSS for documents that the engine would ignore."""
    overrides, setting = project.overrides, project.settings.document_stylesheet
    sheets = {
        Path(overrides.folder, name): IMPORTED_ORIGINAL.sub("", text)
        for name, text in overrides.files
        if name.endswith(".css") and shapes_documents(name)
    }
    if setting and project.document_stylesheet:
        sheets[project.content / setting] = project.document_stylesheet
    with suppress(RefusalError):  # without Pango there is no engine to ask, and no PDF
        for path, text in sheets.items():
            load_engine()
            for line, reason in faults_in(text):
                template = N_("a PDF cannot use this style ({reason}); correct or remove it")
                problems.error(Place(str(path), line=line), template, reason=reason)


def _named(setting: str, project: Project, problems: Problems) -> Fonts | None:
    name: str = getattr(project.settings, setting)
    fonts = named_fonts(name, project.content)
    if fonts is None:
        template = N_(
            'found "{name}"; expected a font file, or the family name of an installed font'
        )
        problems.error(project.settings.origin.at(setting), template, name=name)
    return fonts
