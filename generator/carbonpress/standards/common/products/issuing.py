"""What issuing a product writes, and the hash of each input that an approval is given for.

Approvals keep these hashes, so a change to their names or their making voids every one.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import normalize

from carbonpress.core.glossary import Translator, key_of
from carbonpress.core.problems import N_, Phrase, Problems, first_few, phrase
from carbonpress.core.resources import shapes_documents
from carbonpress.intake.columns import Record, as_text
from carbonpress.intake.files import named_file
from carbonpress.intake.layout import mapping_path
from carbonpress.intake.project import PLACEHOLDER, Project, Settings
from carbonpress.intake.tables import TEXT_SUFFIXES
from carbonpress.publishing.html import render_document
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.pages import Addresses, Document
from carbonpress.register.events import ARCHIVED, PUBLIC_DOCUMENTS, digest_of, sha256
from carbonpress.register.history import Version
from carbonpress.register.inputs import Part, hash_of, input_named, part_of
from carbonpress.standards.common import documents
from carbonpress.standards.common.products.attachments import stated
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.rows import MakerRow, ProductRow
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.common.wording import column_name, keyed, say, worded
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


Basis = Mapping[str, str]

_DIGITS = 16
_PRINTED_SETTINGS = (
    *("publisher", "publisher_en", "folder_index", "colour", "font", "bold_font"),
    *("prepared_by", "reviewed_by", "approved_by", "address", "telephone"),
    "certificate_note",
)
_ENGLISH_NAMES = {"model_en": "row", "trim_en": "row", "maker_en": "maker"}


def basis_of(standard: Issuer, product: AnyProduct, project: Project) -> dict[str, str]:
    """Hash each input, since it may be confidential. Only headline figures are given plainly."""
    hashes = {
        key: digest_of(value)[:_DIGITS]
        for key, value in _inputs(standard, product, project)
        # An empty one is left out, so that a column or setting of a later release changes nothing.
        if value is not None and Part.APPROVAL in input_named(key).parts
    }
    return hashes | {f"result.{n}": text for n, text in stated(product.assessment.outcome).items()}


def _inputs(
    standard: Issuer, product: AnyProduct, project: Project
) -> Iterator[tuple[str, object]]:
    content, ledger, inputs = project.content, product.assessment.ledger, standard.inputs(product)
    yield from ((f"row.{name}", cell) for name, cell in inputs["row"].items())
    for name in product.row.also_printed:
        yield f"row.{name}", None if (cell := getattr(product.row, name)) is None else as_text(cell)
    yield from ((f"maker.{name}", cell) for name, cell in inputs["maker"].items())
    if "en" in product.row.languages:
        for name, record in _ENGLISH_NAMES.items():
            yield f"{record}.{name}", product.editorial.cells.get(name)
    yield "glossary", _glossary_used(standard, product, project) or None
    yield from ((f"table.{name}", inputs[name] or None) for name in standard.tables)
    for path in sources_of(standard, product, content, Problems()):
        yield f"file.{normalize('NFC', path.relative_to(content).as_posix())}", _file_hash(path)
    yield "predecessor", product.predecessor and str(product.predecessor)
    yield "verification", "void" if product.row.verified_by and not product.is_verified else None
    yield "edition", product.assessment.edition.digest
    yield "factors", inputs.get("factors")

    settings = project.settings
    values = {name: getattr(settings, name) for name in _PRINTED_SETTINGS}
    values["base_url"] = project.own_base_url
    values["valid_months"] = settings.valid_months if product.valid_until else None
    values |= standard.number_patterns(project)
    for name in ("logo", "seal", "letterhead", "document_stylesheet"):
        values[name] = _named_file_hash(getattr(settings, name), project)
    values["marks"] = [_named_file_hash(mark, project) for mark in settings.marks] or None
    yield from ((f"setting.{name}", value) for name, value in values.items())
    for language, notice in project.notices.items():
        if language in product.row.languages:
            yield f"house.documents/{notice.path.name}", _file_hash(notice.path)
    overrides = project.overrides.files
    yield from ((f"house.templates/{n}", text) for n, text in overrides if shapes_documents(n))

    lines = list(ledger.all_lines) if ledger else []
    # A source may lie outside the row's own inputs, as that of a tyre which it names does.
    cited = dict.fromkeys(line.factor.source for line in lines)
    sources = [say(source, messages()) for source in cited]
    amounts = [str(line.kgco2e) for line in lines]
    snapshot = standard.snapshot(product).model_dump(mode="json")
    yield "figures", [snapshot, amounts, sources, list(map(str, product.hangs_on))]


def _glossary_used(standard: Issuer, product: AnyProduct, project: Project) -> list[object]:
    """Give what the glossary does to a result's documents, so that other entries void nothing."""
    if not product.glossary.entries:
        return []
    is_copied = standard.public(product).report
    masked = documents.masked_by_glossary(product) if is_copied else []
    # Recorded signers come after the basis, and follow from it.
    unsigned = replace(product, sign_off=dict if project.settings.require_approval else None)
    translator = after_documents(standard, unsigned, project)
    used = translator.used.items() if translator else ()
    return [*sorted((key_of(zh), en) for zh, en in used if product.glossary.get(zh) == en), *masked]


def own_cells(basis: Basis) -> dict[str, str]:
    """Give the hashes of a result's row, and of the tables and files that it names."""
    return {key: basis[key] for key in basis if Part.OBJECTION in input_named(key).parts}


def _named_file_hash(name: str | None, project: Project) -> str | None:
    path = name and named_file(project.content, name, project.settings.origin.place, Problems())
    return _file_hash(path) if path else None


def _file_hash(path: Path) -> str:
    """Hash a file. A text's line endings do not count, since they may change in a checkout."""
    try:
        data = path.read_bytes()
    except OSError:
        return "unreadable"
    is_text = path.suffix.lower() in (*TEXT_SUFFIXES, ".yaml", ".json", ".md", ".css")
    return sha256(data.replace(b"\r\n", b"\n") if is_text else data)


def changes_between(was: Basis, now: Basis, standard: Issuer) -> list[Phrase]:
    """Name what differs. The figures follow from the rest, so they are named only by themselves."""
    differing = [key for key in {**was, **now} if was.get(key) != now.get(key)]
    records: dict[str, type[Record]] = {"maker": MakerRow, "setting": Settings}
    found = []
    for key in [key for key in differing if key != "figures"] or differing:
        kind, _, name = key.partition(".")
        if kind == "result":
            called, old, new = keyed("outcome_name", name), was.get(key, "—"), now.get(key, "—")
            found.append(phrase("{name}: {was} → {now}", name=called, was=old, now=new))
        else:
            record = records.get(kind, standard.row_type)
            label = name if kind in ("file", "house") else column_name(record, name)
            found.append(phrase(input_named(key).called, name=label or key))
    return found
