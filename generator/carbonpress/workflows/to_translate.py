"""The table of texts that still lack English, which `check` and the desk offer."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from carbonpress.core.files import keep_out_of_git, write_atomically
from carbonpress.core.glossary import key_of
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Phrase, Problems, phrase
from carbonpress.core.slugs import fingerprint
from carbonpress.intake.columns import schema_of
from carbonpress.intake.own_tables import GLOSSARY, GlossaryRow
from carbonpress.intake.tables import read_table
from carbonpress.publishing.output import folders
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.standards.common.products.issuing import after_documents
from carbonpress.standards.common.products.product import AnyProduct, Product
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue

_FILL_IN = N_("Texts with no English: {count}. Fill in {file}, and move it to {folder}.")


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
    folder = content.resolve().parent / "to-translate"
    name, data = table_of(lacking) if lacking else ("", b"")
    values = {"count": len(lacking), "file": folder / name, "folder": content / GLOSSARY}
    with suppress(OSError):  # a check also runs where nothing can be written
        for old in folder.glob(f"{GLOSSARY}-??????.xlsx"):
            if old.name != name and _is_untouched(old):
                old.unlink()
        if lacking and not folders.site_around(folder) and folder != content.resolve():
            keep_out_of_git(folder)
            if not (folder / name).exists():  # someone may have begun to fill it in
                write_atomically(folder / name, data, mode=0o600)
            return phrase(_FILL_IN, **values)
    template = N_("Texts with no English: {count}. Their table could not be written as {file}.")
    return phrase(template, **values) if lacking else None


def _is_untouched(table: Path) -> bool:
    rows = read_table(GlossaryRow, table, problems := Problems())
    return not problems.has_errors and not any(row.en for row in rows)
