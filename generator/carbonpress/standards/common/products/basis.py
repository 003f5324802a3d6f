"""What an approval is given for: a hash of each input.

Approvals keep these hashes, so a change to their names or their making voids every one.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from unicodedata import normalize

from carbonpress.core.glossary import key_of
from carbonpress.core.problems import Phrase, Problems, phrase
from carbonpress.core.resources import shapes_documents
from carbonpress.intake.columns import Record, as_text
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project, Settings
from carbonpress.intake.tables import TEXT_SUFFIXES
from carbonpress.publishing.messages import messages
from carbonpress.register.events import digest_of, sha256
from carbonpress.register.inputs import Part, input_named
from carbonpress.standards.common import documents
from carbonpress.standards.common.products.attachments import stated
from carbonpress.standards.common.products.issuing import after_documents, sources_of
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.common.wording import column_name, keyed, say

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
    # Who has approved depends on this hash, so the hash must not depend on who has approved.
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
