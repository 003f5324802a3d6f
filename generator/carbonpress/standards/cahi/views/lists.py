"""The lists of cars: the finder, each powertrain, brand, maker and class, and the home page."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, fixed
from carbonpress.publishing.charts.swarms import Mark, Swarm
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Block, Link, Page, paged
from carbonpress.standards.cahi.edition import Edition, EditionFacts
from carbonpress.standards.cahi.forms.kinds import usual_spellings
from carbonpress.standards.cahi.terms import GROUPS, Group
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among
from carbonpress.standards.cahi.views.ranking import (
    best_first,
    by_edition,
    class_link,
    has_editions,
    in_editions,
    in_list_order,
    listing_order,
    newest_first,
    real_if_any,
)
from carbonpress.standards.protocol import Press

FINDER = "vehicles/"


@dataclass(frozen=True)
class Listing:
    label: str
    address: str
    vehicles: Cars

    @property
    def counted(self) -> Cars:
        """The vehicles that its count, range and picture are taken from."""
        return real_if_any(self.vehicles)

    @property
    def cover(self) -> PublicVehicle:
        """The vehicle whose picture stands for the list: the first with a photo, if any has one."""
        return next((car for car in self.counted if car.editorial.photo), self.counted[0])

    @property
    def range_edition(self) -> EditionFacts | None:
        """The edition that its range is of, where g/km does not compare across all of them."""
        measured = [vehicle for vehicle in self.counted if vehicle.g_per_km is not None]
        return measured[0].edition if footprints_differ(measured) else None

    @property
    def footprints(self) -> str | None:
        """The range of its g/km."""
        edition = self.range_edition
        cars = (car for car in self.counted if not edition or car.edition.id == edition.id)
        grams = [car.g_per_km for car in cars if car.g_per_km is not None]
        ends = (fixed(end(grams), 0) for end in (min, max) if grams)
        return "–".join(dict.fromkeys(ends)) or None


def footprints_differ(vehicles: Cars) -> bool:
    """Say whether their editions count over different lifetimes or grid factors."""
    editions = (cars[0].edition for cars in by_edition(vehicles))
    bases = {(edition.lifetime.km, edition.grid.value) for edition in editions}
    return len(bases) > 1


def by_powertrain(vehicles: Cars, t: Messages) -> dict[Group, Listing]:
    return {
        group: Listing(
            t(f"group.{group}.name"),
            f"powertrains/{group}/",
            in_editions(best_first([vehicle for vehicle in vehicles if vehicle.group == group])),
        )
        for group in GROUPS
    }


def list_pages(vehicles: Cars, t: Messages) -> Iterator[Page]:
    groups = list(by_powertrain(vehicles, t).values())
    brands = _grouped(vehicles, lambda car: Link(car.brand_in(t), car.brand_address))
    has_brands = any(vehicle.brand != vehicle.maker for vehicle in vehicles)
    makers = _grouped(vehicles, lambda car: Link(car.maker_in(t), car.maker_address))
    classes = _grouped(vehicles, lambda car: class_link(car, t))
    mixed = {
        "has_editions": has_editions(vehicles),
        "footprints_differ": footprints_differ(vehicles),
    }
    ways = [
        Link(t("list.all"), FINDER),
        *(Link(group.label, group.address) for group in groups),
        *([Link(t("list.brands"), "brands/")] if has_brands else []),
        Link(t("list.makers"), "makers/"),
        Link(t("list.classes"), "classes/"),
    ]

    def first(address: str, template: str, title: str, **context: object) -> Page:
        context = {"ways": ways, "way": address, "has_brands": has_brands, **mixed, **context}
        return Page(address, f"cahi/{template}.html", title, context, under=FINDER)

    items = {key: item.name.said(t.language) for key, item in items_among(vehicles).items()}
    finder = first(
        FINDER, "finder", t("list.all"), lead="by_date", items=items, spellings=usual_spellings()
    )
    yield from paged(finder, in_editions(newest_first(vehicles)))
    for group in groups:
        yield from paged(first(group.address, "list", group.label, lead="by_score"), group.vehicles)
    for address, listings in (("brands/", brands), ("makers/", makers), ("classes/", classes)):
        yield from paged(first(address, "directory", t(f"list.{address[:-1]}")), listings)
        for listing in listings:
            page = first(listing.address, "list", listing.label, lead="mixed", way=address)
            yield from paged(page, listing.vehicles)


def _grouped(vehicles: Cars, link_of: Callable[[PublicVehicle], Link | None]) -> list[Listing]:
    """Group vehicles into listings. Editions and powertrains stay apart within each."""
    links: dict[str, Link] = {}  # by address, since one maker may have two English names
    members: dict[str, list[PublicVehicle]] = defaultdict(list)
    for vehicle in in_list_order(vehicles):
        if link := link_of(vehicle):
            links.setdefault(link.address, link)
            members[link.address].append(vehicle)
    in_order = sorted(links.values(), key=lambda link: listing_order(link.address, link.label))
    return [Listing(link.label, link.address, members[link.address]) for link in in_order]


_LATEST = 6


class LaneHeading(NamedTuple):
    edition: EditionFacts
    listing: Listing


@dataclass(frozen=True)
class HomeView:
    edition: Edition  # the default
    editions: Sequence[EditionFacts]  # those in use
    footprints_differ: bool
    groups: dict[Group, Listing]
    chart: Swarm | None
    lanes: Sequence[LaneHeading]
    charted: int
    latest: Cars
    has_samples: bool
    has_real: bool  # among the rated


def home_block(newest: Cars, edition: Edition, press: Press, t: Messages) -> Block:
    rated = real_if_any([vehicle for vehicle in newest if vehicle.stars])
    parts = by_edition([vehicle for vehicle in rated if vehicle.g_per_km is not None])
    lanes = [
        LaneHeading(cars[0].edition, listing)
        for cars in parts
        for listing in by_powertrain(cars, t).values()
        if listing.vehicles or not parts[1:]
    ]
    marks = [
        [
            Mark(car.g_per_km or ZERO, car.stars or 0, car.listed_title_in(t), car.address)
            for car in lane.listing.vehicles
        ]
        for lane in lanes
    ]
    view = HomeView(
        edition,
        editions=[cars[0].edition for cars in by_edition(newest)],
        footprints_differ=footprints_differ(newest),
        groups=by_powertrain(newest, t),
        chart=Swarm(marks) if marks else None,
        lanes=lanes,
        charted=sum(map(len, marks)),
        latest=in_editions(newest[:_LATEST]),
        has_samples=any(vehicle.sample for vehicle in newest),
        has_real=any(not vehicle.sample for vehicle in rated),
    )
    cards = (vehicle.card for vehicle in rated if press.with_pdfs)
    photos = (photo.address("large") for car in rated if (photo := car.editorial.photo))
    return Block("cahi/home.html", view, next(chain(cards, photos), None))
