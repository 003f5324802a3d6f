"""What a rated vehicle can be shown off with: a badge, a showroom label and a share card."""

from dataclasses import replace

from markupsafe import Markup

from carbonpress.core.files import Content
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place
from carbonpress.publishing.addresses import in_language
from carbonpress.publishing.assets import site_stylesheet
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import LANGUAGES, Messages, messages
from carbonpress.publishing.pages import Document, Page, Section
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.protocol import Press


def badge(vehicle: PublicVehicle, press: Press, t: Messages) -> bytes:
    context = {"vehicle": vehicle, "brand": press.brand, "preview": press.previews}
    return render("files/badge.svg", t.language, context).encode()


def void_badge(vehicle: PublicVehicle, press: Press, t: Messages) -> bytes:
    context = {"vehicle": vehicle, "status": t(f"status.{vehicle.lapse(press.project.today)}")}
    return render("files/void_badge.svg", t.language, context).encode()


def label_page(vehicle: PublicVehicle, press: Press, t: Messages) -> Page:
    url = press.addresses.absolute(in_language(vehicle.address, t.language))
    title, context = f"{vehicle.name} · {t('share.label')}", {"vehicle": vehicle, "url": url}
    return Page(vehicle.label_address, "cahi/label.html", title, context, listed=False)


def _label_alone(vehicle: PublicVehicle, press: Press, t: Messages) -> bytes:
    """Make the label as one file, which needs no site."""
    page = label_page(vehicle, press, t)
    frame = {
        "title": page.title,
        "styles": Markup(site_stylesheet(press.brand)),
        "publisher": press.publisher(t),
        "preview": press.previews,
    }
    return render("files/label.html", t.language, {**page.context, **frame}).encode()


def share_card(vehicle: PublicVehicle, press: Press) -> Document:
    context = {
        "vehicle": vehicle,
        "url": press.addresses.absolute(vehicle.address),
        "publisher": press.project.settings.publisher,
        "preview": press.previews,
    }
    label = phrase("the share card of {name}", name=vehicle.name)
    return Document(vehicle.card, "card", context, label, Place(vehicle.id), one_page=True)


def showpieces(vehicle: PublicVehicle, press: Press) -> Section:
    """Make the card, and the badge and label in each language, for the maker's pack."""
    if not vehicle.stars:
        return Section()
    card = replace(share_card(vehicle, press), path=f"{vehicle.slug}.card.png")
    files: dict[str, Content] = {
        f"{vehicle.slug}.{language}.{ending}": make(vehicle, press, messages(language))
        for language in LANGUAGES
        for ending, make in (("badge.svg", badge), ("label.html", _label_alone))
    }
    return Section(files=files, documents=[card])


def linked_data(
    vehicle: PublicVehicle, summary: str, press: Press, t: Messages
) -> dict[str, object]:
    """Describe a car for schema.org, with our review of it if it is rated."""
    car: dict[str, object] = {
        "@context": "https://schema.org",
        "@type": "Car",
        "name": vehicle.name,
        "description": summary,
        "manufacturer": {"@type": "Organization", "name": vehicle.maker},
        "fuelType": t(f"powertrain.{vehicle.powertrain}"),
        "url": press.addresses.absolute(in_language(vehicle.address, t.language)),
    }
    if vehicle.stars:
        most = len(vehicle.edition.stars.thresholds) + 1
        car["review"] = {
            "@type": "Review",
            "author": {"@type": "Organization", "name": press.publisher(t)},
            "datePublished": vehicle.rated_on.isoformat(),
            "reviewRating": {"@type": "Rating", "ratingValue": vehicle.stars, "bestRating": most},
        }
    return car
