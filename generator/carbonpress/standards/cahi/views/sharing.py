"""A rated vehicle's badge, showroom label, share card and data for search engines."""

from dataclasses import replace

from markupsafe import Markup

from carbonpress.core.files import Content
from carbonpress.core.problems import Place, phrase
from carbonpress.publishing.assets import site_stylesheet
from carbonpress.publishing.html import render_file
from carbonpress.publishing.messages import LANGUAGES, Messages
from carbonpress.publishing.pages import Document, Page, Section
from carbonpress.publishing.wrapping import wrapped
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.protocol import Press

_BADGE_ROOM, _BADGE_HEIGHT, _LEADING = 276, 118, 16  # px


def badge_name(vehicle: PublicVehicle, t: Messages) -> dict[str, object]:
    """Wrap a name. It is never cut, because its end may be all that tells two trims apart."""
    name = vehicle.dated_name_in(t)
    size = 14 if len(wrapped(name, _BADGE_ROOM / 14)) == 1 else 12
    lines = wrapped(name, _BADGE_ROOM / size)
    added = (len(lines) - 1) * _LEADING
    heights = {"leading": _LEADING, "added": added, "height": _BADGE_HEIGHT + added}
    return {"lines": lines, "size": size, **heights}


def embed_code(vehicle: PublicVehicle, press: Press, t: Messages) -> str:
    """Write the HTML that shows the badge on another site.

    It gives no stars and no height, since a revision or a withdrawal changes the badge.
    """
    urls = (press.addresses.absolute(own, t.language) for own in (vehicle.address, vehicle.badge))
    code = Markup('<a href="{}"><img src="{}" width="300" alt="C-AHI: {}"></a>')
    return str(code.format(*urls, vehicle.dated_name_in(t)))


def badge(vehicle: PublicVehicle, press: Press, t: Messages, lapse: str | None = None) -> bytes:
    context = {"vehicle": vehicle, "name": badge_name(vehicle, t), "brand": press.brand}
    context |= {"preview": press.previews, "status": lapse and t(f"status.{lapse}")}
    return render_file("void_badge.svg" if lapse else "badge.svg", t, context)


def label_page(vehicle: PublicVehicle, press: Press, t: Messages) -> Page:
    url = press.addresses.absolute(vehicle.address, t.language)
    title, context = f"{vehicle.name_in(t)} · {t('share.label')}", {"vehicle": vehicle, "url": url}
    return Page(vehicle.label_address, "cahi/label.html", title, context, listed=False)


def _label_alone(vehicle: PublicVehicle, press: Press, t: Messages) -> bytes:
    """Make the label as one file, which needs no site."""
    page = label_page(vehicle, press, t)
    frame = {
        "title": page.title,
        "styles": Markup(site_stylesheet(press.brand, t.overrides)),
        "publisher": press.publisher(t),
        "preview": press.previews,
    }
    return render_file("label.html", t, {**page.context, **frame})


def share_card(vehicle: PublicVehicle, press: Press) -> Document:
    def details() -> dict[str, object]:
        return {"photo": vehicle.editorial.photo and vehicle.editorial.photo.picture("small")}

    context = {
        "vehicle": vehicle,
        "url": press.addresses.absolute(vehicle.address),
        "publisher": press.project.settings.publisher,
        "preview": press.previews,
    }
    label, place = phrase("the share card of {name}", name=vehicle.name), Place(vehicle.id)
    return Document(vehicle.card, "card", context, label, place, one_page=True, details=details)


def publicity(vehicle: PublicVehicle, press: Press) -> Section:
    """Make the card, and the badge and label in each language, for the maker's pack."""
    if not vehicle.stars:
        return Section()
    card = replace(share_card(vehicle, press), path=f"{vehicle.slug}.card.png")
    files: dict[str, Content] = {
        f"{vehicle.slug}.{language}.{ending}": make(vehicle, press, press.messages(language))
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
        "name": vehicle.name_in(t),
        "description": summary,
        "brand": {"@type": "Brand", "name": vehicle.brand_in(t)},
        "manufacturer": {"@type": "Organization", "name": vehicle.maker_in(t)},
        "fuelType": t(f"powertrain.{vehicle.powertrain}"),
        "url": press.addresses.absolute(vehicle.address, t.language),
    }
    if photo := vehicle.editorial.photo:
        car["image"] = press.addresses.absolute(photo.address("large"))
    if vehicle.stars:
        most = len(vehicle.edition.stars.thresholds) + 1
        car["review"] = {
            "@type": "Review",
            "author": {"@type": "Organization", "name": press.publisher(t)},
            **({"datePublished": vehicle.rated_on.isoformat()} if vehicle.rated_on else {}),
            "reviewRating": {"@type": "Rating", "ratingValue": vehicle.stars, "bestRating": most},
        }
    return car
