"""The ratings' part of the site: lists, vehicle pages, the method, certificates and data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from carbonpress.publishing.pages import Block, Document, Link, Page, Section, paged
from carbonpress.standards.cahi.edition import Edition, current_edition
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.terms import GROUPS, Group
from carbonpress.standards.cahi.views.data import ratings_json
from carbonpress.standards.cahi.views.method_page import method_page
from carbonpress.standards.cahi.views.public import PublicVehicle, public_vehicle
from carbonpress.standards.cahi.views.ranking import best_first, newest_first
from carbonpress.standards.cahi.views.report import report_document
from carbonpress.standards.cahi.views.vehicle_page import vehicle_page
from carbonpress.standards.protocol import Press

_LATEST_ON_HOME = 6


@dataclass(frozen=True)
class Listing:
    group: Group | None
    address: str
    vehicles: Sequence[PublicVehicle]


@dataclass(frozen=True)
class HomeView:
    edition: Edition
    groups: Sequence[Listing]
    latest: Sequence[PublicVehicle]
    has_samples: bool


def ratings_section(live: Sequence[Vehicle], press: Press) -> Section:
    vehicles = [public_vehicle(vehicle) for vehicle in live]
    edition, t, newest = current_edition(), press.t, newest_first(vehicles)
    groups = [
        Listing(
            group, f"powertrains/{group}/", best_first([v for v in vehicles if v.group == group])
        )
        for group in GROUPS
    ]
    listings = [Listing(None, "vehicles/", newest), *groups]
    home = HomeView(edition, groups, newest[:_LATEST_ON_HOME], any(v.sample for v in vehicles))
    return Section(
        pages=[
            *(page for listing in listings for page in _list_pages(listing, listings, press)),
            *(vehicle_page(vehicle, press) for vehicle in vehicles),
            method_page(edition, t),
        ],
        files={"data/ratings.json": ratings_json(vehicles, press).encode()},
        documents=list(_documents(live, vehicles, press)) if press.with_pdfs else [],
        navigation=[Link(t("nav.ratings"), "vehicles/"), Link(t("method.title"), "method/")],
        home=[Block("cahi/home.html", home)],
    )


def _list_pages(listing: Listing, listings: Sequence[Listing], press: Press) -> Iterator[Page]:
    title = press.t(f"group.{listing.group}.name" if listing.group else "list.all")
    context = {"listing": listing, "listings": listings}
    first = Page(listing.address, "cahi/list.html", title, context, under="vehicles/")
    return paged(first, listing.vehicles)


def _documents(
    live: Sequence[Vehicle], vehicles: Sequence[PublicVehicle], press: Press
) -> Iterator[Document]:
    for vehicle, public in zip(live, vehicles, strict=True):
        if public.certificate:
            context = {
                "vehicle": public,
                "url": press.addresses.absolute(public.address),
                "publisher": press.project.settings.publisher,
                "seal": press.project.seal,
            }
            label, place = f"the certificate of {public.name}", vehicle.row.origin.place
            yield Document(public.certificate, "certificate", context, label, place, one_page=True)
        if public.report and (report := report_document(vehicle, press, redacted=True)):
            yield report
