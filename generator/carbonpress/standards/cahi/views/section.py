"""The ratings' part of the site."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from carbonpress.intake.editions import default_edition
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import (
    Link,
    Page,
    Section,
    Translation,
)
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.views.best import best_pages
from carbonpress.standards.cahi.views.browser_index import vehicles_index
from carbonpress.standards.cahi.views.data import download_files, downloads_page
from carbonpress.standards.cahi.views.home import home_block
from carbonpress.standards.cahi.views.lists import FINDER, list_pages
from carbonpress.standards.cahi.views.method_page import method_page
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import (
    Family,
    Standing,
    families,
    mark_replaced,
    newest_first,
    standings,
)
from carbonpress.standards.cahi.views.sharing import badge, label_page, share_card, void_badge
from carbonpress.standards.cahi.views.tools import compare_page, explorer_page
from carbonpress.standards.cahi.views.vehicle_page import vehicle_page
from carbonpress.standards.protocol import Press

_MENU = {
    "ratings": FINDER,
    "best": "best/",
    "compare": "compare/",
    "explore": "explore/",
    "method": "method/",
}


def ratings_section(
    standing: Sequence[PublicVehicle], lapsed: Sequence[PublicVehicle], press: Press
) -> Section:
    mark_replaced(standing)
    edition, newest = default_edition(EDITIONS, press.project), newest_first(standing)
    placed = list(zip(standings(newest), families(newest), strict=True))

    def translation(t: Messages) -> Translation:
        made = _translation(newest, placed, edition, press, t)
        # A badge is embedded in other people's pages, so its address goes on answering.
        made.files |= {each.badge: partial(void_badge, each, press, t) for each in lapsed}
        return made

    index = partial(vehicles_index, newest, press.addresses)
    return Section(
        press.translated(translation),
        {**download_files(standing, press), "index/vehicles.json": index},
        [share_card(each, press) for each in standing if each.stars and press.with_pdfs],
    )


def _under_other_spellings(
    lists: Sequence[Page], vehicles: Sequence[PublicVehicle]
) -> Iterator[Page]:
    """Repeat a class's list at the address of each other spelling, which may be bookmarked."""
    usual = {v.class_address_as_typed: v.class_address for v in vehicles if v.size_class}
    for other in sorted(usual.keys() - usual.values()):
        for page in (each for each in lists if each.address.startswith(usual[other])):
            yield replace(page, address=page.address.replace(usual[other], other), listed=False)


def _translation(
    vehicles: Sequence[PublicVehicle],
    placed: Sequence[tuple[Standing, Family]],
    edition: Edition,
    press: Press,
    t: Messages,
) -> Translation:
    rated = [each for each in vehicles if each.stars]
    lists = list(list_pages(vehicles, t))
    return Translation(
        pages=[
            *lists,
            *_under_other_spellings(lists, vehicles),
            *(
                vehicle_page(v, *beside, press, t)
                for v, beside in zip(vehicles, placed, strict=True)
            ),
            *(label_page(vehicle, press, t) for vehicle in rated),
            *best_pages(vehicles, t),
            compare_page(vehicles, edition, press.project.regions, t),
            explorer_page(vehicles, edition, t),
            method_page(edition, t),
            downloads_page(vehicles, t),
        ],
        files={vehicle.badge: partial(badge, vehicle, press, t) for vehicle in rated},
        navigation=[Link(t(f"nav.{key}"), address) for key, address in _MENU.items()],
        home=[home_block(vehicles, edition, t)],
    )
