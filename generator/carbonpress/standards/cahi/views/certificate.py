"""The one-page certificate."""

from carbonpress.core.phrases import phrase
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.views.attachments import certificate_attachment
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.protocol import Press


def certificate_document(vehicle: Vehicle, press: Press) -> Document | None:
    public, settings = public_vehicle(vehicle), press.project.settings
    if public.certificate is None:
        return None
    context = {
        "vehicle": public,
        "url": press.addresses.absolute(public.address),
        "publisher": settings.publisher,
        "publisher_en": settings.publisher_en,
        "seal": None if press.previews else press.project.seal,
        "preview": press.previews,
        "supersedes": vehicle.supersedes,
    }
    return Document(
        f"{public.slug}.certificate.pdf" if press.previews else public.certificate,
        "certificate",
        context,
        phrase("the certificate of {name}", name=public.name),
        vehicle.place,
        one_page=True,
        attachment=None if press.previews else certificate_attachment(vehicle),
    )
