"""Every standard's certificate and report, with the values that their shared templates need."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import quote

from carbonpress.core.glossary import Translator, texts_in
from carbonpress.core.problems import phrase
from carbonpress.publishing.pages import Document, in_language
from carbonpress.register.approvals import person_named
from carbonpress.standards.common.products.copies import on_certificate, translator_of
from carbonpress.standards.common.products.product import (
    RECORDED_SIGNERS,
    AnyProduct,
    SignedBy,
    makers_path,
)
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rows import VERIFICATION_CELLS
from carbonpress.standards.protocol import Press

_FITS_COVER = 110  # characters of names, above which they are set smaller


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
        path = makers_path(product, "statement.pdf")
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
    path = makers_path(product, "pdf", press.language)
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
