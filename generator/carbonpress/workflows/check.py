"""`check`: every problem that a build would meet in the content. It writes nothing."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from carbonpress.core.files import keep_out_of_git, made, write_atomically
from carbonpress.core.glossary import key_of
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Phrase, Problems, note, phrase
from carbonpress.core.slugs import fingerprint
from carbonpress.intake.columns import schema_of
from carbonpress.intake.own_tables import GLOSSARY, GlossaryRow
from carbonpress.intake.tables import read_table
from carbonpress.portal.articles import FILES, Article
from carbonpress.portal.site import site_files
from carbonpress.publishing.messages import LANGUAGES
from carbonpress.publishing.output.folders import site_around
from carbonpress.publishing.pages import Document, in_language
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.standards.common.products.issuing import after_documents
from carbonpress.standards.common.products.product import AnyProduct, Product
from carbonpress.standards.registry import issuers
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
_BESIDE_CONTENT = "to-translate"
_FILL_IN = N_("Texts with no English: {count}. Fill in {file}, and move it to {folder}.")


def check(
    content: Path, now: datetime, problems: Problems, archive: Path = Path("archive")
) -> Catalogue:
    catalogue = read_catalogue(content, now, problems, archive=archive)
    press = catalogue.press(with_pdfs=True)
    public = catalogue.public_section(press, problems)
    documents = [*unissued_section(catalogue, press).documents, *public.documents]
    if not problems.has_errors:
        # Our PDFs are left to the build, which has a cache for their words.
        files = site_files(public, press, problems)
        files = {name: files[name] for name in files if not name.startswith(_OUR_PDFS)}
        secrets, overrides = site_secrets(public, catalogue), catalogue.project.overrides
        check_for_leaks(files, secrets, Path("site"), problems)
        check_own_assets(overrides, secrets, problems)
        if overrides.files and not secrets:  # else the search has made every page
            for file in files.values():
                made(file)
    check_own_styles(catalogue.project, problems)
    releases = (article.release for article in catalogue.articles)
    waiting = (release for release in releases if release.state(now) == "embargoed")
    for time in sorted({release.publish_at or now for release in waiting}):
        due = [article for article in catalogue.articles if article.release.publish_at == time]
        documents += check_articles(due, catalogue.at(time), problems)
    fonts = fonts_at_hand(catalogue.project, problems)
    if fonts or press.project.overrides.files:
        check_documents(documents, press, fonts, problems)
    if documents and not fonts and not catalogue.project.settings.font:
        note("No Chinese font is at hand, so the documents' characters were not checked.")
    report_stops(catalogue, problems)
    return catalogue


def check_articles(
    articles: Sequence[Article], catalogue: Catalogue, problems: Problems
) -> list[Document]:
    """Check these articles against the site as it is at the catalogue's time. Give their charts."""
    press = catalogue.press(with_pdfs=True)
    public = catalogue.public_section(press, problems)
    pages = (in_language(article.address, code) for article in articles for code in LANGUAGES)
    folders = (f"{FILES}/", *pages)
    files = site_files(public, press, problems)
    files = {name: files[name] for name in files if name.startswith(folders)}
    check_for_leaks(files, site_secrets(public, catalogue), Path("site"), problems)
    return [document for document in public.documents if document.path.startswith(folders)]


def lacking_english(catalogue: Catalogue) -> dict[str, str]:
    """Give each text, with the first result that prints it. What is issued cannot change."""
    wanted = [
        (key, row)
        for (key, _), row in catalogue.rows.items()
        if isinstance(row, Product) and "en" in row.row.languages
    ]

    def texts(batch: Sequence[tuple[str, AnyProduct]]) -> list[tuple[str, str]]:
        found = []
        for key, product in batch:
            if english := after_documents(issuers()[key], product, catalogue.project):
                english(product.row.maker)  # documents print its full name; pages and packs, this
                found += [(text, product.id) for text in english.lacking]
        return found

    firsts: dict[str, tuple[str, str]] = {}
    for batch in in_batches(texts, wanted, N_("Composing documents")):
        for text, name in batch:
            firsts.setdefault(key_of(text), (text, name))
    return dict(firsts.values())


def table_of(lacking: Mapping[str, str]) -> tuple[str, bytes]:
    """Make the table. It is named for its words, so that it never replaces an earlier one."""
    header = [column.header for column in schema_of(GlossaryRow).columns.values()]
    rows = [[text, None, identifier] for text, identifier in lacking.items()]
    return f"{GLOSSARY}-{fingerprint(*lacking)[:6]}.xlsx", xlsx_bytes({GLOSSARY: [header, *rows]})


def write_lacking(catalogue: Catalogue) -> Phrase | None:
    """Write the table beside the content, and say so. It is confidential, so git ignores it."""
    content, lacking = catalogue.project.content, lacking_english(catalogue)
    folder = content.resolve().parent / _BESIDE_CONTENT
    name, data = table_of(lacking) if lacking else ("", b"")
    values = {"count": len(lacking), "file": folder / name, "folder": content / GLOSSARY}
    with suppress(OSError):  # a check also runs where nothing can be written
        for old in folder.glob(f"{GLOSSARY}-??????.xlsx"):
            if old.name != name and _is_untouched(old):
                old.unlink()
        if lacking and not site_around(folder) and folder != content.resolve():
            keep_out_of_git(folder)
            if not (folder / name).exists():  # someone may have begun to fill it in
                write_atomically(folder / name, data, mode=0o600)
            return phrase(_FILL_IN, **values)
    template = N_("Texts with no English: {count}. Their table could not be written as {file}.")
    return phrase(template, **values) if lacking else None


def _is_untouched(table: Path) -> bool:
    rows = read_table(GlossaryRow, table, problems := Problems())
    return not problems.has_errors and not any(row.en for row in rows)
