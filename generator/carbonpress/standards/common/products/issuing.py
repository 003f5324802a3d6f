"""A product's numbers at issue, and all that issuing it writes."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from carbonpress.core.glossary import Translator
from carbonpress.core.grouping import first_few
from carbonpress.core.problems import N_, Phrase, Problems
from carbonpress.intake.files import named_file
from carbonpress.intake.layout import mapping_path
from carbonpress.intake.project import PLACEHOLDER, Project
from carbonpress.publishing.html import render_document
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.pages import Addresses, Document
from carbonpress.register.events import ARCHIVED, PUBLIC_DOCUMENTS
from carbonpress.register.history import Version
from carbonpress.register.inputs import Part, hash_of, part_of
from carbonpress.standards.common import documents
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.common.wording import column_name, worded
from carbonpress.standards.protocol import Press


class Issuance(NamedTuple):
    """All that issuing one result writes."""

    product: AnyProduct
    members: dict[str, Any]  # of its event
    inputs: dict[str, Any]
    documents: Mapping[str, Document]
    ledgers: Mapping[str, Callable[[], bytes]]  # by their paths in reports/
    sources: Sequence[Path]  # the files that the row names, with their mappings


def lacking_for_issue(standard: Issuer, product: AnyProduct) -> list[Phrase]:
    public = standard.public(product)
    return [*_empty_cells(product.row).values(), *(() if public.can_be_issued else public.lacks)]


def _empty_cells(row: ProductRow) -> dict[str, Phrase]:
    """Name the columns that issuing needs and that the row leaves empty."""
    return {n: column_name(type(row), n) for n in ("id", "rated_on") if getattr(row, n) is None}


def renumbered(product: AnyProduct, earlier: Sequence[Version], project: Project) -> AnyProduct:
    """Make a revision. If it keeps its row's numbers, they get -R1, -R2 and so on."""
    if not earlier:
        return product

    # As one set: a result that loses its certificate goes by its report's number.
    used = {number for version in earlier for number in version.issued.numbers}

    def fresh(number: str) -> str:
        return f"{number}-R{len(earlier)}" if number in used else number

    # A certificate never supersedes a statement, nor a statement a certificate.
    alike = [version for version in earlier if version.issued.private == product.row.is_private]
    shown = [version.issued.number for version in alike if version.public]
    reports = [version.issued for version in earlier if "report" in version.issued.documents]
    return replace(
        product,
        certificate_no=fresh(product.certificate_no),
        report_no=fresh(product.report_no),
        supersedes=shown[-1] if shown else None,
        revised_on=project.today,
        follows_certificate=bool(alike),
        earlier_report_no=reports[-1].report_no if reports else None,
    )


class RunningNumbers:
    """Gives out {seq}: one past the highest that was ever used, in each year if there is {year}."""

    def __init__(self, used: Collection[str]) -> None:
        self._used = used
        self._last: dict[re.Pattern[str], int] = {}

    def given_to(
        self, product: AnyProduct, standard: Issuer, earlier: Sequence[Version], project: Project
    ) -> AnyProduct:
        """Number a product for issue. A revision keeps the running number that it has."""
        row, numbers, is_certified = product.row, {}, standard.earns_certificate(product.assessment)
        for name, pattern in standard.number_patterns(project).items():
            if not row.awaits_number(name, pattern) or (name != "report_no" and not is_certified):
                continue
            shape = _shape(pattern, row)
            member = "report_no" if name == "report_no" else "number"
            had = (getattr(version.issued, member) for version in earlier)
            seq = _highest(shape, filter(None, had)) or self._next(shape)
            numbers[name] = row.filled(pattern, seq)
        report_no = numbers.get("report_no", product.report_no)
        own = numbers.get("certificate_no", product.certificate_no) if is_certified else report_no
        product = replace(product, awaits_number=False, report_no=report_no, certificate_no=own)
        return renumbered(product, earlier, project)

    def _next(self, shape: re.Pattern[str]) -> int:
        self._last[shape] = (self._last.get(shape) or _highest(shape, self._used)) + 1
        return self._last[shape]


def _shape(pattern: str, row: ProductRow) -> re.Pattern[str]:
    """Match the numbers that share the row's count. The one group is the running number."""
    fields = {"year": str(row.rated_on and row.rated_on.year), "code": r"[\dA-F]{12}", "id": ".+?"}
    pieces = enumerate(PLACEHOLDER.split(pattern))  # text, a placeholder's name, text, and so on
    parts = (fields.get(piece, r"(\d+)") if i % 2 else re.escape(piece) for i, piece in pieces)
    return re.compile("".join(parts) + r"(?:-R\d+)?")


def _highest(shape: re.Pattern[str], numbers: Iterable[str]) -> int:
    return max((int(found[1]) for found in map(shape.fullmatch, numbers) if found), default=0)


def issuance_of(
    standard: Issuer, product: AnyProduct, press: Press, problems: Problems
) -> Issuance | None:
    """Prepare a numbered result for issue. None if its row lacks what that needs."""
    row, content = product.row, press.project.content
    if empty := _empty_cells(row):
        for name, label in empty.items():
            problems.error(row.origin.at(name), "issuing needs a given {name}", name=label)
        return None
    product = replace(product, issued_on=press.project.today)
    public, inputs = standard.snapshot(product), part_of(standard.inputs(product), Part.ARCHIVE)
    made = standard.documents((*PUBLIC_DOCUMENTS, *ARCHIVED, "advice"), product, press)
    if (english := _after_report(standard, product, press.project)) and english.lacking:
        template = N_(
            'the English report of "{id}" keeps the Chinese of {texts}. '
            "Run `check` for the table to fill in"
        )
        texts = ", ".join(first_few([text[:12] for text in english.lacking]))
        problems.warning(row.origin.at("report_language"), template, id=product.id, texts=texts)
    members = {
        "number": product.certificate_no,
        "report_no": product.report_no if "report" in made else None,
        "title": public.title,
        "summary": {code: public.summary_in_history(messages(code)) for code in LANGUAGES},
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
    return Issuance(product, members, inputs, made, ledgers, sources)


def sources_of(
    standard: Issuer, product: AnyProduct, content: Path, problems: Problems
) -> list[Path]:
    """Find the files that a row and its tables name, with their mappings."""
    row = product.row
    named = [getattr(row, column) for column in ("photo", *standard.tables)]
    for record in (row, *product.submission.records):
        named += [getattr(record, column, None) for column in standard.other_files]
    names = dict.fromkeys(filter(None, named))
    paths = filter(None, (named_file(content, name, product.place, problems) for name in names))
    return [file for path in paths for file in (path, mapping_path(path)) if file.is_file()]


def _after_report(standard: Issuer, product: AnyProduct, project: Project) -> Translator | None:
    """Make any English report, and give its translator, which then knows what it used and lacked.

    The ledger counts too: it has the lines that a report sums.
    """
    press = Press(project, Addresses(project.settings.base_url), with_pdfs=True)
    report = standard.documents(["report_en"], product, press).get("report_en")
    if report is None or report.translator is None:
        return None
    render_document(report, project.overrides)
    if ledger := product.assessment.ledger:
        for text in documents.chinese_in(tuple(worded(ledger, press.messages("en")).all_lines)):
            report.translator(text)
    return report.translator


def after_documents(standard: Issuer, product: AnyProduct, project: Project) -> Translator | None:
    """Do as `_after_report`, and add any certificate or statement."""
    if "en" not in product.row.languages:
        return None
    settings, public = project.settings, standard.public(product)
    translator = _after_report(standard, product, project)
    if public.certificate or public.private:
        translator = translator or documents.translator_of(product, settings)
        documents.on_certificate(product, settings, translator)
    return translator
