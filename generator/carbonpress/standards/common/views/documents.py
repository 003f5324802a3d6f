"""Every standard's certificate and report, with what their frames are handed."""

from carbonpress.core.phrases import phrase
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.products.product import AnyProduct, makers_path
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.protocol import Press

_SIGNERS = ("prepared_by", "reviewed_by", "approved_by")


def certificate_of(
    product: AnyProduct, public: Published, template: str, press: Press, **context: object
) -> Document | None:
    """Make a certificate, if the product earns one. All that its frame is handed is public."""
    if public.certificate is None:
        return None
    approver = press.project.settings.approved_by
    frame = {
        **_frame(product, press),
        "logo": press.project.logo,
        "maker_names": product.maker_names,
        "edition_title": product.assessment.edition.edition_title,
        # A row's own approver is never public, and the publisher's did not sign in their place.
        "signatory": approver if product.row.approved_by in (None, approver) else None,
        "number": product.certificate_no,
        "valid_until": product.valid_until,
        "sample": product.row.sample,
        "url": press.addresses.absolute(public.address),
        "publisher_en": press.project.settings.publisher_en,
        "supersedes": product.supersedes,
    }
    path = f"{public.slug}.certificate.pdf" if press.previews else public.certificate
    label = phrase("the certificate of {name}", name=public.name)
    return Document(path, template, frame | context, label, product.place, one_page=True)


def report_of(product: AnyProduct, template: str, press: Press, **context: object) -> Document:
    """Make a report from its own context, and from what documents/report/frame.html needs."""
    row, settings = product.row, press.project.settings
    frame = {
        **_frame(product, press),
        "row": row,
        "maker": product.maker,
        "producer": (product.maker and product.maker.full_name) or row.maker,
        "photo": product.photo,
        "number": product.report_no,
        "sign_off": {n: getattr(row, n) or getattr(settings, n) for n in _SIGNERS},
        "signed_on": product.revised_on or product.rated_on,
        "logo": press.project.logo,
        "redacted": False,
        "summary_only": False,
    }
    label = phrase("the report of {name}", name=row.name)
    path = makers_path(product, "pdf", press.language)
    return Document(path, template, frame | context, label, product.place, language=press.language)


def _frame(product: AnyProduct, press: Press) -> dict[str, object]:
    is_preview = press.previews or product.awaits_number
    return {
        "rated_on": product.rated_on,
        "revised_on": product.revised_on,
        "publisher": press.publisher(messages(press.language)),
        "seal": None if is_preview else press.project.seal,
        "preview": is_preview,
    }
