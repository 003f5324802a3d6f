"""A product as the register and the archive keep it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from carbonpress.core.phrases import N_, Phrase
from carbonpress.core.problems import Problems, first_few
from carbonpress.intake.folders import named_file
from carbonpress.intake.mapping import mapping_path
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.pages import Document
from carbonpress.register.events import ARCHIVED, PUBLIC_DOCUMENTS, digest_of
from carbonpress.register.history import Version
from carbonpress.standards.common.products.assessing import rating_inputs, without_release
from carbonpress.standards.common.products.english import after_report
from carbonpress.standards.common.products.numbering import renumbered
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.common.wording import column_name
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


def fingerprint_of(standard: AnyProductStandard, product: AnyProduct) -> str:
    """Make a short mark of all that a result follows from, for people to confirm and approve.

    The edition counts by its numbers, pinned or not, and so do any of the publisher's factors that
    were used. Lifting `draft` is no change.
    """
    given = without_release(standard.inputs(product))
    inputs, numbers = rating_inputs(given), product.assessment.edition.arithmetic
    digits = digest_of([digest_of(inputs), numbers, given.get("factors")]).upper()
    return "-".join(digits[start : start + 4] for start in (0, 4, 8))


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
    public, inputs = standard.snapshot(product), without_release(standard.inputs(product))
    documents = standard.documents((*PUBLIC_DOCUMENTS, *ARCHIVED, "advice"), product, press)
    if (english := after_report(standard, product, press.project)) and english.lacking:
        template = N_(
            'the English report of "{id}" keeps the Chinese of {texts}. '
            "Run `check` for the table to fill in"
        )
        texts = ", ".join(first_few([each[:12] for each in english.lacking]))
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
        "inputs_sha256": digest_of(inputs),
        "rating_sha256": digest_of(rating_inputs(inputs)),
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
    names = dict.fromkeys(filter(None, (getattr(each, name, None) for each, name in naming)))
    paths = filter(None, (named_file(content, name, product.place, problems) for name in names))
    return [each for path in paths for each in (path, mapping_path(path)) if each.is_file()]
