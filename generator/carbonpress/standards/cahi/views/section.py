"""The ratings' part of the site: the lists of cars, the best, the home page and the method."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import chain
from typing import Any

from carbonpress.core.decimals import ZERO
from carbonpress.core.files import Content
from carbonpress.core.slugs import slug
from carbonpress.intake.project import Project
from carbonpress.publishing.charts import Mark, Swarm
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import HomePart, Link, Page, Section, Translation, paged
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.items import Scale
from carbonpress.standards.cahi.terms import GROUPS, usual_spellings
from carbonpress.standards.cahi.views import data, ranking, review, tools, vehicle_page
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among
from carbonpress.standards.cahi.views.ranking import BEST, FINDER, by_edition, has_editions
from carbonpress.standards.common.products.published import with_make
from carbonpress.standards.common.products.rounds_and_years import Year, Years
from carbonpress.standards.protocol import Press

_DIRECTORIES: dict[ranking.Kind, str] = {"brand": "brands", "maker": "makers", "class": "classes"}
_LATEST, _BEST_SHOWN, _CONTESTS_ON_A_PAGE = 6, 3, 24
_MENU = ("vehicles", "best", "compare", "explore", "method")


def _list_pages(newest: Cars, t: Messages) -> Iterator[Page]:
    listed = ranking.in_list_order(newest)
    groups = ranking.by_powertrain(listed, t).values()
    has_brands = any(vehicle.brand != vehicle.maker for vehicle in listed)
    folders = [name for kind, name in _DIRECTORIES.items() if has_brands or kind != "brand"]
    ways = [Link(t("list.all"), FINDER), *(Link(group.label, group.address) for group in groups)]
    shared = {
        "ways": ways + [Link(t(f"list.{name}"), f"{name}/") for name in folders],
        "has_brands": has_brands,
        "has_editions": has_editions(listed),
        "footprints_differ": ranking.footprints_differ(listed),
    }

    def first(address: str, template: str, title: str, **own: object) -> Page:
        context = shared | {"way": address} | own
        return Page(address, f"cahi/{template}.html", title, context, under=FINDER)

    items = {key: item.name.said(t.language) for key, item in items_among(listed).items()}
    filters = {"items": items, "spellings": usual_spellings()}
    finder = first(FINDER, "finder", t("list.all"), lead="by_date", **filters)
    yield from paged(finder, ranking.in_editions(newest))
    for label, address, cars in groups:
        yield from paged(first(address, "list", label, lead="by_score"), cars)
    for kind, name in _DIRECTORIES.items():
        listings = ranking.listings(listed, kind, t)
        yield from paged(first(f"{name}/", "directory", t(f"list.{name}")), listings)
        for label, address, cars in listings:
            yield from paged(first(address, "list", label, lead="mixed", way=f"{name}/"), cars)


def _best_pages(
    standing: Cars, years: Sequence[Year[PublicVehicle]], today: date, t: Messages
) -> Iterator[Page]:
    """Make a page for today's models, and one for each year's ratings as they were at its end."""
    ways = [Link(str(year.number), f"{BEST}{year.number}/") for year in years]
    ways.insert(0, Link(t("best.all_years"), BEST))

    def pages(way: Link, title: str, cars: Cars, places: int, **context: Any) -> Iterator[Page]:
        context |= {"ways": ways, "way": way.address, "fewest": ranking.FEWEST}
        context["groups"] = ranking.powertrain_contests(cars, t, places)
        first = Page(way.address, "cahi/best.html", title, context, t("best.lead"), BEST)
        return paged(first, ranking.class_contests(cars, t), _CONTESTS_ON_A_PAGE)

    rated = ranking.real_if_any([car for car in standing if car.stars])
    current = [car for car in rated if not car.is_replaced]
    own: dict[str, Any] = {"year": None, "marks": {}, "has_editions": has_editions(standing)}
    yield from pages(ways[0], t("best.title"), current, _BEST_SHOWN, **own)
    own["has_editions"] = has_editions([*standing, *chain(*(year.counted for year in years))])
    for year, way in zip(years, ways[1:], strict=True):
        own |= {"year": year, "marks": year.marks(today), "claim": year.claim(today, t)}
        yield from pages(way, t("best.of_year", year=year.number), year.counted, 1, **own)


def _home_block(newest: Cars, default: Edition, press: Press, t: Messages) -> HomePart:
    def mark(car: PublicVehicle) -> Mark:
        title = with_make(car.maker_in(t), car.listed_name_in(t))
        return Mark(car.g_per_km or ZERO, car.stars or 0, title, car.address)

    rated = ranking.real_if_any([vehicle for vehicle in newest if vehicle.stars])
    parts = by_edition([vehicle for vehicle in rated if vehicle.g_per_km is not None])
    lanes = [
        (cars[0].edition, listing)
        for cars in parts
        for listing in ranking.by_powertrain(cars, t).values()
        if listing.vehicles or not parts[1:]
    ]
    marks = [list(map(mark, listing.vehicles)) for _, listing in lanes]
    view = {
        "edition": default,
        "editions": [cars[0].edition for cars in by_edition(newest)],
        "footprints_differ": ranking.footprints_differ(newest),
        "groups": ranking.by_powertrain(ranking.in_list_order(newest), t),
        "chart": Swarm(marks) if marks else None,
        "lanes": lanes,
        "charted": sum(map(len, marks)),
        "latest": ranking.in_editions(newest[:_LATEST]),
        "has_samples": any(vehicle.sample for vehicle in newest),
        "has_real": any(not vehicle.sample for vehicle in rated),
    }
    cards = (vehicle.card for vehicle in rated if press.with_pdfs)
    photos = (photo.address("large") for car in rated if (photo := car.editorial.photo))
    return HomePart("cahi/home.html", view, next(chain(cards, photos), None))


def ratings_section(
    standing: Cars, lapsed: Cars, all_years: Years[PublicVehicle], press: Press
) -> Section:
    replaced = {vehicle.replaces for vehicle in standing}  # one that is not public replaces nothing
    for vehicle in standing:
        vehicle.is_replaced = vehicle.id in replaced
    project, newest, years = press.project, ranking.newest_first(standing), all_years()
    edition, others = project.default_edition(EDITIONS), vehicle_page.Others(newest)
    rated = [vehicle for vehicle in newest if vehicle.stars]
    ever_shown = [*standing, *(entry.first for year in years for entry in year.entries)]
    if any(vehicle.stars and not vehicle.sample for vehicle in ever_shown):
        years = [year for year in map(_without_samples, years) if year.counted]

    def translation(t: Messages) -> Translation:
        reviews = review.review_pages(years, press, t)
        # A badge is embedded in other people's pages, so a lapsed one's address goes on answering.
        badges: dict[str, Content] = {
            car.badge: partial(vehicle_page.badge, car, press, t, car.lapse(project.today))
            for car in (*rated, *lapsed)
        }
        pages = [
            *_list_pages(newest, t),
            *(vehicle_page.main_page(vehicle, others, press, t) for vehicle in newest),
            *(vehicle_page.label_page(vehicle, press, t) for vehicle in rated),
            tools.compare_page(newest, edition, project.regions, t),
            tools.explorer_page(newest, edition, project, t),
            data.downloads_page(newest, t),
            *reviews.pages,
            *_best_pages(standing, years, project.today, t),
            *_method_pages(ever_shown, edition, project, t),
        ]
        menu = [Link(t(f"nav.{folder}"), f"{folder}/") for folder in _MENU]
        home = _home_block(newest, edition, press, t)
        return Translation(pages, badges | reviews.files, menu + reviews.navigation, [home])

    files = data.download_files(standing, press)
    files["index/vehicles.json"] = partial(tools.vehicles_index, newest, press.addresses)
    cards = [
        vehicle_page.share_card(car, press) for car in standing if car.stars and press.with_pdfs
    ]
    return Section(press.translated(translation), files, cards)


def _without_samples(year: Year[PublicVehicle]) -> Year[PublicVehicle]:
    return replace(year, entries=[entry for entry in year.entries if not entry.first.sample])


def _method_pages(
    vehicles: Cars, default: Edition, project: Project, t: Messages
) -> Iterator[Page]:
    used = {part[0].edition.id: part[0].edition for part in by_edition(vehicles)}
    editions = used | {default.id: default}
    ways = [Link(t.edition(facts), f"method/{slug(name)}/") for name, facts in editions.items()]
    for name, way in zip(editions, ways, strict=True):
        title = f"{t('method.title')} · {way.label}"
        if not (edition := project.edition_named(name, EDITIONS)):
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
    star_rows = [(int(stars), band) for band, stars in reversed(star_scale.rows)]
    return {"edition": edition, "groups": GROUPS, "star_rows": star_rows}
