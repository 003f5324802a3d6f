"""Every standard's certificate and report, with their English and public copies."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar
from urllib.parse import quote

from carbonpress.core.glossary import Glossary, Translator, has_chinese, lines_of, texts_in
from carbonpress.core.ledger import Line
from carbonpress.core.problems import Place, phrase
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.own_tables import english_columns
from carbonpress.intake.project import Settings
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Document, in_language
from carbonpress.register.approvals import person_named
from carbonpress.standards.common.products.product import RECORDED_SIGNERS, AnyProduct, SignedBy
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rows import VERIFICATION_CELLS
from carbonpress.standards.common.secrets import Masker
from carbonpress.standards.common.wording import listed_names
from carbonpress.standards.protocol import Press

R = TypeVar("R", bound=Record)
P = TypeVar("P", bound=AnyProduct)

_FITS_COVER = 110  # characters of names, above which they are set smaller


def translator_of(product: AnyProduct, *others: Record | str) -> Translator:
    """Translate by the English columns, else by the glossary, else by our own words.

    `others` are more records or texts that a document prints, such as the settings.
    """
    glossary = _our_own().under(product.glossary)
    numbers = {number: number for number in product.numbers}  # these are exact
    earlier = product.predecessor.typed if product.predecessor else ()
    typed = (*typed_texts(product), *chinese_in((*others, *earlier)))
    names = names_given(product, *(other for other in others if isinstance(other, Record)))
    return Translator(glossary.adding(names).adding(numbers), typed)


def on_certificate(
    product: AnyProduct, settings: Settings, translator: Translator | None = None
) -> dict[str, str | None]:
    """Give the English under a certificate's names and note, where all of it is known."""
    if translator is None and "en" in product.row.languages:  # it is slow to make
        translator = translator_of(product, settings)

    def whole(text: str | None) -> str | None:
        if not (text and has_chinese(text) and translator):
            return None
        return None if has_chinese(english := translator(text)) else english

    return {
        "maker_en": whole(product.maker_names[-1]) or whole(product.row.maker),
        "name_en": whole(product.row.name),
        "note_en": whole(settings.certificate_note),
    }


def names_given(product: AnyProduct, *others: Record) -> dict[str, str]:
    """Give the English that columns such as `model_en` give."""
    row, maker = product.row, product.maker
    names = {
        getattr(record, zh) or "": english
        for record in filter(None, (*others, maker, row))
        for zh, en in english_columns(record).items()
        # A public copy's row has lost its editorial cells.
        if (english := getattr(record, en) or product.editorial.cells.get(en))
        and zh != "brand"  # which no approval covers, and which may read as the maker does
    }
    legal_name = product.maker_names[-1]
    if row.maker in names and not product.glossary.get(legal_name):
        names[legal_name] = names[row.maker]
    parts = list(filter(None, (row.model, getattr(row, "trim", None))))
    if names.keys() & parts and all(part in names or not has_chinese(part) for part in parts):
        names[row.name] = " ".join(names.get(part, part) for part in parts)
    return names


def typed_texts(product: AnyProduct) -> list[str]:
    """List the Chinese in a product's cells, and in what its ledger took from other tables."""
    records = (product.row, product.maker, *product.submission.records)
    ledger = product.assessment.ledger
    return list(dict.fromkeys(chinese_in((*records, *(ledger.all_lines if ledger else ())))))


def chinese_in(value: object) -> Iterator[str]:
    """Find the Chinese texts in a record, or in tuples at any depth."""
    if isinstance(value, str):
        yield from filter(has_chinese, [value])
    elif isinstance(value, Record):
        yield from chinese_in(tuple(getattr(value, n) for n in schema_of(type(value)).columns))
    elif isinstance(value, tuple) and not isinstance(value, Place):
        yield from (text for item in value if item for text in chinese_in(item))


@cache
def _our_own() -> Glossary:
    """Give the editions' names, our forms' items and parts, and what stands for a secret."""
    zh, en = messages(), messages("en")
    ours = {zh(key): en(key) for key in zh.under("ledger.part", "redaction")}
    return Glossary().adding(listed_names(en) | ours)


def redacted(product: P) -> P:
    """Make the product that a public report is made from, so that no view has anything to hide.

    Its assessment must be a dataclass with a `ledger` and `cut_offs`.
    """
    masker = _masker(product, product.glossary)
    row = replace(_record(product.row, masker), id=product.id)
    maker = product.maker and _record(product.maker, masker)
    assessment: Any = product.assessment
    ledger, cut_offs = assessment.ledger, assessment.cut_offs
    withheld = SignedBy(messages()("redaction.withheld"), None)
    return replace(
        product,
        glossary=_glossary(product, masker),
        predecessor=None,  # a frozen copy would go on showing a car that is later withdrawn
        sign_off=product.sign_off and (lambda: dict.fromkeys(RECORDED_SIGNERS, withheld)),
        submission=replace(product.submission, row=row, maker=maker, records=(), stated=()),
        assessment=replace(
            assessment,
            ledger=ledger and ledger.with_lines(lambda line: _line(line, masker)),
            cut_offs=[replace(off, name=masker.in_value(off.name)) for off in cut_offs],
        ),
    )


def masked_by_glossary(product: AnyProduct) -> list[str]:
    """Give the texts of a public copy that would be masked otherwise if there were no glossary."""
    without, masker = _masker(product, Glossary()), _masker(product, product.glossary)
    texts = (text for zh in typed_texts(product) for text in (zh, product.glossary.get(zh)) if text)
    return [shown for text in texts if (shown := masker.masked(text)) != without.masked(text)]


def _masker(product: AnyProduct, glossary: Glossary) -> Masker:
    glossary = glossary.adding(names_given(product))
    return Masker(product.confidential_cells, product.maker_names, product.row.name, glossary)


def _glossary(product: AnyProduct, masker: Masker) -> Glossary:
    """Translate each text as it is once masked. A glossary has it as it was typed."""
    lines = (line for text in typed_texts(product) for line in lines_of(text))
    known = product.glossary.of(lines).items()
    shown = {masker.masked(zh): masker.in_english(zh, en) for zh, en in known}
    return product.glossary.adding(shown)


def _record(record: R, masker: Masker) -> R:
    """Keep the columns that are shown. Where a report expects a person or a place, say withheld."""
    cells = {name: masker.in_value(cell) for name, cell in record.cells_shown("report").items()}
    hidden = (name for name, kind in schema_of(type(record)).secrets.items() if kind != "reference")
    cells |= dict.fromkeys(hidden, messages()("redaction.withheld"))
    return type(record)(origin=record.origin, **record.cells_shown("everywhere"), **cells)


def _line(line: Line, masker: Masker) -> Line:
    activity, factor, withheld = line.activity, line.factor, messages()("redaction.withheld")
    if factor.provenance == "publisher":  # public, but it may name a supplier
        factor = factor._replace(source=masker.in_value(factor.source))
    elif factor.provenance == "inventory":
        factor = factor._replace(source=withheld)
    if activity.provenance == "inventory":
        activity = activity._replace(source=withheld)
    name, mode = masker.in_value(line.name), masker.in_value(line.mode)
    return line._replace(name=name, mode=mode, activity=activity, factor=factor, supplier=None)


def certificate_of(
    product: AnyProduct, public: Published, template: str, press: Press, **context: object
) -> Document | None:
    """Make a certificate, if the product earns one. Every value that it gets is public."""
    if public.certificate is None and not public.private:
        return None
    settings = press.project.settings
    frame = {
        **_frame(product, press),
        **on_certificate(product, settings),
        "maker_names": product.maker_names,
        "edition_title": product.assessment.edition.edition_title,
        "signatory": _signatory(product, press),
        "number": product.certificate_no,
        "mark": None if product.issued_on else public.mark,
        "valid_until": product.valid_until,
        "sample": product.row.sample,
        "url": press.addresses.absolute(public.address),
        "publisher_en": settings.publisher_en,
        "supersedes": product.supersedes,
        "revised_on": product.revised_on if product.follows_certificate else None,
        "private": public.private,
        "note": settings.certificate_note,
    }
    path = f"{public.slug}.certificate.pdf" if press.previews else public.certificate
    label = phrase("the certificate of {name}", name=public.name)
    if public.private or path is None:
        path = product.makers_path("statement.pdf")
        label = phrase("the footprint statement of {name}", name=public.name)
    return Document(path, template, frame | context, label, product.place, one_page=True)


def report_of(
    product: AnyProduct,
    template: str,
    press: Press,
    details: Callable[[], Mapping[str, object]] = dict,
    **context: object,
) -> Document:
    """Make a report from its own context, and from what documents/report/frame.html needs."""
    unstated: dict[str, Any] = {} if product.is_verified else dict.fromkeys(VERIFICATION_CELLS)
    row, settings = replace(product.row, **unstated), press.project.settings
    contact = {"address": settings.address, "telephone": settings.telephone}
    frame = {
        **_frame(product, press),
        "row": row,
        "maker": product.maker,
        "producer": (product.maker and product.maker.full_name) or row.maker,
        "photo": product.photo,
        "number": product.report_no,
        "supersedes": product.earlier_report_no,
        "revised_on": product.revised_on,
        "sign_off": _sign_off(product, press),
        "notice": press.project.notices.get(press.language),
        "contact": contact | {"website": press.addresses.base_url},
        "verify_url": _verify_url(product, press),
        "redacted": False,
        "summary_only": False,
    }
    label = phrase("the report of {name}", name=row.name)
    path = product.makers_path("pdf", press.language)
    english = _translator(product, press) if press.language == "en" else None
    on_cover = (str(frame[name]) for name in ("producer", "number", "publisher"))
    frame["is_crowded"] = len("".join(map(english or str, (row.name, *on_cover)))) > _FITS_COVER
    report = Document(path, template, frame | context, label, product.place, details=details)
    return replace(report, language=press.language, translator=english)


def _translator(product: AnyProduct, press: Press) -> Translator:
    """Where the house has no English notice, its Chinese one is translated line by line."""
    notice = press.project.notices.get("en")
    texts = [notice.title or "", *texts_in(notice.body)] if notice else []
    return translator_of(product, press.project.settings, *texts)


def _verify_url(product: AnyProduct, press: Press) -> str | None:
    """Give what a report's QR code holds. A preview has none, since `verify/` does not know it."""
    if press.previews or product.awaits_number:
        return None
    page = press.addresses.absolute(in_language("verify/", press.language))
    # Its number may be issued later, with other figures. That must not confirm this paper.
    unissued = "" if product.issued_on else "#unissued"
    return f"{page}?no={quote(product.report_no, safe='')}{unissued}"


def _sign_off(product: AnyProduct, press: Press) -> dict[str, SignedBy]:
    """Give a report's signers. Only a signer's own record gives a day.

    Where approval is required, only a record can name the reviewer and the approver.
    """
    settings, signers = press.project.settings, {}
    recorded = product.sign_off() if product.sign_off else {}
    for role in ("prepared_by", *RECORDED_SIGNERS):
        name = getattr(product.row, role) or getattr(settings, role)
        record = recorded.get(role, SignedBy(None, None))
        is_own = name and record.name and person_named(name) == person_named(record.name)
        is_required = settings.require_approval and role in RECORDED_SIGNERS
        signers[role] = record if is_required else SignedBy(name, record.day if is_own else None)
    return signers


def _signatory(product: AnyProduct, press: Press) -> str | None:
    """Name the publisher's approver, if that is who signed. Any other approver is never public."""
    ours, signed = press.project.settings.approved_by, _sign_off(product, press)["approved_by"].name
    return ours if ours and signed and person_named(signed) == person_named(ours) else None


def _frame(product: AnyProduct, press: Press) -> dict[str, object]:
    is_preview = press.previews or product.awaits_number
    return {
        "rated_on": product.rated_on,
        "issued_on": product.issued_on,
        "publisher": press.publisher(press.messages()),
        "seal": None if is_preview else press.project.seal,
        "logo": press.project.logo,
        "letterhead": press.project.letterhead,
        "marks": press.project.marks,
        "preview": is_preview,
    }
