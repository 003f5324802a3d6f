"""A product as the register and the archive keep it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from carbonpress.core.glossary import Translator
from carbonpress.core.problems import N_, Phrase, Problems, first_few
from carbonpress.intake.files import named_file
from carbonpress.intake.layout import mapping_path
from carbonpress.intake.project import Project
from carbonpress.publishing.html import render_document
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.pages import Addresses, Document
from carbonpress.register.events import ARCHIVED, PUBLIC_DOCUMENTS
from carbonpress.register.history import Version
from carbonpress.register.inputs import Part, hash_of, part_of
from carbonpress.standards.common.products.english import chinese_in, on_certificate, translator_of
from carbonpress.standards.common.products.numbering import renumbered
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.common.wording import column_name, worded
from carbonpress.standards.protocol import Press


@dataclass(frozen=True)
class Issuance:
    """All that issuing one result writes."""

    product: AnyProduct
    members: dict[str, Any]  # of its event
    inputs: dict[str, Any]
    documents: Mapping[str, Document]
    ledgers: Mapping[str, Callable[[], bytes]]  # by their paths in reports/
    sources: Sequence[Path]  # the files that the row names, with their mappings


def lacking_for_issue(standard: AnyProductStandard, product: AnyProduct) -> list[Phrase]:
    public, row = standard.public(product), product.row
    cells = [column_name(type(row), name) for name in _absent_from(row)]
    return [*cells, *(() if public.can_be_issued else public.lacks)]


def _absent_from(row: ProductRow) -> list[str]:
    return [name for name in ("id", "rated_on") if getattr(row, name) is None]


def issuance_of(
    standard: AnyProductStandard,
    product: AnyProduct,
    earlier: Sequence[Version],
    press: Press,
    problems: Problems,
) -> Issuance | None:
    """Prepare a result for issue. None if its row lacks what that needs."""
    row, content = product.row, press.project.content
    if absent := _absent_from(row):
        for name in absent:
            label = column_name(type(row), name)
            problems.error(row.origin.at(name), "issuing needs a given {name}", name=label)
        return None
    product = replace(renumbered(product, earlier, press.project), issued_on=press.project.today)
    public, inputs = standard.snapshot(product), part_of(standard.inputs(product), Part.ARCHIVE)
    documents = standard.documents((*PUBLIC_DOCUMENTS, *ARCHIVED, "advice"), product, press)
    if (english := _after_report(standard, product, press.project)) and english.lacking:
        template = N_(
            'the English report of "{id}" keeps the Chinese of {texts}. '
            "Run `check` for the table to fill in"
        )
        texts = ", ".join(first_few([text[:12] for text in english.lacking]))
        problems.warning(row.origin.at("report_language"), template, id=product.id, texts=texts)
    members = {
        "number": product.certificate_no,
        "report_no": product.report_no if "report" in documents else None,
        "title": public.title,
        "summary": {
            language: public.summary_in_history(messages(language)) for language in LANGUAGES
        },
        "edition": product.assessment.edition.id,
        "private": public.private,
        "brand": {k: v for k, v in product.editorial.cells.items() if k in ("brand", "brand_en")},
        "address": public.address,
        "url": press.addresses.absolute(public.address),
        "valid_until": product.valid_until,
        "accepted": [str(claim) for claim in product.hangs_on],
        "inputs_sha256": hash_of(inputs, Part.ARCHIVE),
        "rating_sha256": hash_of(inputs, Part.RATING),
        "snapshot": public.model_dump(mode="json"),
    }
    sources = sources_of(standard, product, content, problems)
    ledgers = standard.ledger_files(product, content)
    return Issuance(product, members, inputs, documents, ledgers, sources)


def sources_of(
    standard: AnyProductStandard, product: AnyProduct, content: Path, problems: Problems
) -> list[Path]:
    """Find the files that a row and its tables name, with their mappings."""
    row = product.row
    naming: list[tuple[object, str]] = [(row, "photo"), *((row, name) for name in standard.tables)]
    naming += [
        (record, n) for record in (row, *product.submission.records) for n in standard.other_files
    ]
    names = dict.fromkeys(filter(None, (getattr(record, name, None) for record, name in naming)))
    paths = filter(None, (named_file(content, name, product.place, problems) for name in names))
    return [file for path in paths for file in (path, mapping_path(path)) if file.is_file()]


def _after_report(
    standard: AnyProductStandard, product: AnyProduct, project: Project
) -> Translator | None:
    """Make any English report, and give its translator, which then knows what it used and lacked.

    The ledger counts too: it has the lines that a report sums.
    """
    press = Press(project, Addresses(project.settings.base_url), with_pdfs=True)
    report = standard.documents(["report_en"], product, press).get("report_en")
    if report is None or report.translator is None:
        return None
    render_document(report, project.overrides)
    if ledger := product.assessment.ledger:
        for text in chinese_in(tuple(worded(ledger, press.messages("en")).all_lines)):
            report.translator(text)
    return report.translator


def after_documents(
    standard: AnyProductStandard, product: AnyProduct, project: Project
) -> Translator | None:
    """Do as `_after_report`, and add any certificate or statement."""
    if "en" not in product.row.languages:
        return None
    settings, public = project.settings, standard.public(product)
    translator = _after_report(standard, product, project)
    if public.certificate or public.private:
        translator = translator or translator_of(product, settings)
        on_certificate(product, settings, translator)
    return translator
