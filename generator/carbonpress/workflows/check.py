"""`check`: every problem that a build would meet in the content. It writes nothing."""

from datetime import datetime
from pathlib import Path

from carbonpress.core.files import made
from carbonpress.core.problems import Problems
from carbonpress.core.progress import note
from carbonpress.portal.article_links import FILES
from carbonpress.portal.site import site_files
from carbonpress.publishing.addresses import in_language
from carbonpress.publishing.messages import LANGUAGES
from carbonpress.publishing.pages import Document
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.stops import report_stops
from carbonpress.workflows.documents.printing import (
    check_documents,
    check_own_styles,
    fonts_at_hand,
)
from carbonpress.workflows.documents.private_files import unissued_section
from carbonpress.workflows.leaks.checks import check_for_leaks, check_own_assets, site_secrets

_OUR_PDFS = ("certificates/", "public-reports/")


def check(
    content: Path, now: datetime, problems: Problems, archive: Path = Path("archive")
) -> Catalogue:
    catalogue = read_catalogue(content, now, problems, archive=archive)
    press = catalogue.press(with_pdfs=True)
    public = catalogue.public_section(press, problems)
    documents = [*unissued_section(catalogue, press).documents, *public.documents]
    if not problems.has_errors:
        # Our PDFs are left to the build, which has a cache for their words.
        files = {
            k: v
            for k, v in site_files(public, press, problems).items()
            if not k.startswith(_OUR_PDFS)
        }
        secrets, overrides = site_secrets(public, catalogue), catalogue.project.overrides
        check_for_leaks(files, secrets, Path("site"), problems)
        check_own_assets(overrides, secrets, problems)
        if (
            overrides.files and not secrets
        ):  # else the search has made every page, and met any fault
            for each in files.values():
                made(each)
    check_own_styles(catalogue.project, problems)
    waiting = [each for each in catalogue.articles if each.release.state(now) == "embargoed"]
    for time in sorted({each.release.publish_at or now for each in waiting}):
        documents += _check_pages_due(catalogue.at(time), problems)
    fonts = fonts_at_hand(catalogue.project, problems)
    if fonts or press.project.overrides.files:
        check_documents(documents, press, fonts, problems)
    if documents and not fonts and not catalogue.project.settings.font:
        note("No Chinese font is at hand, so the documents' characters were not checked.")
    report_stops(catalogue, problems)
    return catalogue


def _check_pages_due(catalogue: Catalogue, problems: Problems) -> list[Document]:
    """Check the articles that are due, against the site as it is then. Returns their charts."""
    press = catalogue.press(with_pdfs=True)
    public = catalogue.public_section(press, problems)
    due = (each for each in catalogue.articles if each.release.publish_at == press.project.now)
    folders = (f"{FILES}/", *(in_language(e.address, each) for e in due for each in LANGUAGES))
    files = {k: v for k, v in site_files(public, press, problems).items() if k.startswith(folders)}
    check_for_leaks(files, site_secrets(public, catalogue), Path("site"), problems)
    return [each for each in public.documents if each.path.startswith(folders)]
