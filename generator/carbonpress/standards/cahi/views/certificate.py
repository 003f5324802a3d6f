"""The one-page certificate."""

from carbonpress.core.phrases import phrase
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.views.attachments import certificate_attachment
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.common.dossier import certificate_context
from carbonpress.standards.protocol import Press


def certificate_document(vehicle: Vehicle, press: Press) -> Document | None:
    public = public_vehicle(vehicle)
    if public.certificate is None:
        return None
    context = {**certificate_context(vehicle, public.address, press), "vehicle": public}
    return Document(
        f"{public.slug}.certificate.pdf" if press.previews else public.certificate,
        "cahi/certificate",
        context,
        phrase("the certificate of {name}", name=public.name),
        vehicle.place,
        one_page=True,
        attachment=None if press.previews else certificate_attachment(vehicle),
    )
