"""The ratings' part of the site."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from carbonpress.core.files import Content
from carbonpress.core.slugs import slug
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Section, Translation
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.items import Scale
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.charts import scale_rows
from carbonpress.standards.cahi.views.data import download_files, downloads_page
from carbonpress.standards.cahi.views.lists import BEST, FINDER, best_pages, home_block, list_pages
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle
from carbonpress.standards.cahi.views.ranking import by_edition, newest_first
from carbonpress.standards.cahi.views.review import review_pages
from carbonpress.standards.cahi.views.sharing import badge, label_page, share_card
from carbonpress.standards.cahi.views.tools import compare_page, explorer_page, vehicles_index
from carbonpress.standards.cahi.views.vehicle_page import Others, vehicle_page
from carbonpress.standards.common.products.rounds_and_years import Year
from carbonpress.standards.protocol import Press

_MENU = {
    "ratings": FINDER,
    "best": BEST,
    "compare": "compare/",
    "explore": "explore/",
    "method": "method/",
}


def ratings_section(standing: Cars, lapsed: Cars, press: Press) -> Section:
    replaced = {vehicle.replaces for vehicle in standing}  # one that is not public replaces nothing
    for vehicle in standing:
        vehicle.is_replaced = vehicle.id in replaced
    edition, newest = press.project.default_edition(EDITIONS), newest_first(standing)
    others, rated = Others(newest), [vehicle for vehicle in newest if vehicle.stars]

    def translation(t: Messages) -> Translation:
        # A badge is embedded in other people's pages, so a lapsed one's address goes on answering.
        badges: dict[str, Content] = {
            vehicle.badge: partial(badge, vehicle, press, t, vehicle.lapse(press.project.today))
            for vehicle in (*rated, *lapsed)
        }
        return Translation(
            pages=[
                *list_pages(newest, t),
                *(vehicle_page(vehicle, others, press, t) for vehicle in newest),
                *(label_page(vehicle, press, t) for vehicle in rated),
                compare_page(newest, edition, press.project.regions, t),
                explorer_page(newest, edition, press.project, t),
                downloads_page(newest, t),
            ],
            files=badges,
            navigation=[Link(t(f"nav.{key}"), address) for key, address in _MENU.items()],
            home=[home_block(newest, edition, press, t)],
        )

    index = partial(vehicles_index, newest, press.addresses)
    return Section(
        press.translated(translation),
        {**download_files(standing, press), "index/vehicles.json": index},
        [share_card(vehicle, press) for vehicle in standing if vehicle.stars and press.with_pdfs],
    )


def yearly_section(
    standing: Cars, all_years: Callable[[], Sequence[Year[PublicVehicle]]], press: Press
) -> Section:
    """Make the pages that also need past results: winners, reviews, and each edition's method."""
    years = all_years()
    everything = [*standing, *(entry.first for year in years for entry in year.entries)]
    if any(vehicle.stars and not vehicle.sample for vehicle in everything):
        real = ([entry for entry in year.entries if not entry.first.sample] for year in years)
        years = [replace(year, entries=entries) for year, entries in zip(years, real, strict=True)]
        years = [year for year in years if year.counted]

    def translation(t: Messages) -> Translation:
        made = review_pages(years, press, t)
        made.pages += best_pages(standing, years, press.project.today, t)
        made.pages += _method_pages(everything, press, t)
        return made

    return Section(press.translated(translation))


def _method_pages(vehicles: Cars, press: Press, t: Messages) -> Iterator[Page]:
    used = {part[0].edition.id: part[0].edition for part in by_edition(vehicles)}
    default = press.project.default_edition(EDITIONS)
    editions = used | {default.id: default}
    ways = [Link(t.edition(facts), f"method/{slug(name)}/") for name, facts in editions.items()]
    for name, way in zip(editions, ways, strict=True):
        title = f"{t('method.title')} · {way.label}"
        if not (edition := press.project.edition_named(name, EDITIONS)):
            yield Page(way.address, "cahi/method_gone.html", title, {}, under="method/")
            continue
        context = {**_method_of(edition), "ways": ways, "way": way.address}
        yield Page(way.address, "cahi/method.html", title, context, under="method/")
        if name == default.id:
            yield Page("method/", "cahi/method.html", t("method.title"), context, under="method/")


def _method_of(edition: Edition) -> dict[str, object]:
    thresholds = enumerate(edition.stars.thresholds, start=2)
    steps = tuple((least, Decimal(stars)) for stars, least in thresholds)
    star_scale = Scale(edition.stars.clause, steps, below=Decimal(1))
    return {
        "edition": edition,
        "groups": GROUPS,
        "star_rows": [(int(stars), band) for band, stars in reversed(scale_rows(star_scale))],
        "scale_rows": scale_rows,
    }
