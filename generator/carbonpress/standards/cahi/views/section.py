"""The ratings' part of the site."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from carbonpress.core.decimals import fixed
from carbonpress.core.editions import Reading
from carbonpress.core.phrases import phrase
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import (
    Block,
    Document,
    Findable,
    Link,
    News,
    Section,
    Translation,
    translated,
)
from carbonpress.standards.cahi.analysis.readings import readings_used
from carbonpress.standards.cahi.edition import Edition, current_edition
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.terms import Group
from carbonpress.standards.cahi.views.browser_index import vehicles_index
from carbonpress.standards.cahi.views.downloads import download_files, downloads_page
from carbonpress.standards.cahi.views.lists import FINDER, Listing, by_powertrain, list_pages
from carbonpress.standards.cahi.views.method_page import method_page
from carbonpress.standards.cahi.views.public import PublicVehicle, public_vehicle
from carbonpress.standards.cahi.views.ranking import Standing, newest_first, standings
from carbonpress.standards.cahi.views.report import report_document
from carbonpress.standards.cahi.views.sharing import badge, label_page, share_card
from carbonpress.standards.cahi.views.tools import compare_page, explorer_page
from carbonpress.standards.cahi.views.vehicle_page import summary_of, vehicle_page
from carbonpress.standards.protocol import Press

_LATEST_ON_HOME = 6
_MENU = {
    "ratings": FINDER,
    "best": "best/",
    "compare": "compare/",
    "explore": "explore/",
    "method": "method/",
}


@dataclass(frozen=True)
class HomeView:
    edition: Edition
    groups: Mapping[Group, Listing]
    latest: Sequence[PublicVehicle]
    has_samples: bool


def ratings_section(live: Sequence[Vehicle], press: Press) -> Section:
    vehicles = [public_vehicle(vehicle) for vehicle in live]
    newest = newest_first(vehicles)
    readings = {each.id: readings_used(each.row, each.assessment) for each in live}
    placed = [(s, readings[v.id]) for v, s in zip(newest, standings(newest), strict=True)]
    return Section(
        translations=translated(lambda t: _translation(newest, placed, press, t)),
        files={
            **download_files(vehicles, press),
            "index/vehicles.json": vehicles_index(newest, press.addresses),
        },
        documents=list(_documents(live, vehicles, press)) if press.with_pdfs else [],
        findable=[_findable(vehicle) for vehicle in newest],
    )


def _translation(
    vehicles: Sequence[PublicVehicle],
    placed: Sequence[tuple[Standing, Sequence[Reading]]],
    press: Press,
    t: Messages,
) -> Translation:
    edition, rated = current_edition(), [each for each in vehicles if each.stars]
    groups, has_samples = by_powertrain(vehicles, t), any(each.sample for each in vehicles)
    home = HomeView(edition, groups, vehicles[:_LATEST_ON_HOME], has_samples)
    return Translation(
        pages=[
            *list_pages(vehicles, t),
            *(
                vehicle_page(v, *beside, press, t)
                for v, beside in zip(vehicles, placed, strict=True)
            ),
            *(label_page(vehicle, press, t) for vehicle in rated),
            compare_page(edition, t),
            explorer_page(edition, t),
            method_page(edition, t),
            downloads_page(t),
        ],
        files={vehicle.badge: badge(vehicle, press, t) for vehicle in rated},
        navigation=[Link(t(f"nav.{key}"), address) for key, address in _MENU.items()],
        home=[Block("cahi/home.html", home)],
        news=[News(f"{v.maker} {v.name}", summary_of(v, t), v.address, v.rated_on) for v in rated],
    )


def _findable(vehicle: PublicVehicle) -> Findable:
    stars = f"{vehicle.stars}★ · " if vehicle.stars else ""
    figure = stars + (f"{fixed(vehicle.g_per_km, 2)} g/km" if vehicle.g_per_km else "")
    others = (vehicle.model_code, vehicle.certificate_no, *vehicle.aliases)
    return Findable(
        "C-AHI",
        vehicle.listed_name,
        vehicle.maker,
        vehicle.powertrain,
        figure.removesuffix(" · "),
        vehicle.address,
        [each for each in others if each],
        vehicle.sample,
    )


def _documents(
    live: Sequence[Vehicle], vehicles: Sequence[PublicVehicle], press: Press
) -> Iterator[Document]:
    for vehicle, public in zip(live, vehicles, strict=True):
        if public.certificate:
            context = {
                "vehicle": public,
                "url": press.addresses.absolute(public.address),
                "publisher": press.project.settings.publisher,
                "publisher_en": press.project.settings.publisher_en,
                "seal": press.project.seal,
            }
            label, place = (
                phrase("the certificate of {name}", name=public.name),
                vehicle.row.origin.place,
            )
            yield Document(public.certificate, "certificate", context, label, place, one_page=True)
            yield share_card(public, place, press)
        if public.report and (report := report_document(vehicle, press, redacted=True)):
            yield report
