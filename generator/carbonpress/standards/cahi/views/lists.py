"""The lists of cars: all of them, each powertrain, brand, maker and class, the best, and home."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import chain
from typing import Any

from carbonpress.core.decimals import ZERO
from carbonpress.publishing.charts import Mark, Swarm
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Block, Link, Page, paged
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.terms import usual_spellings
from carbonpress.standards.cahi.views import ranking
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among
from carbonpress.standards.cahi.views.ranking import (
    by_edition,
    by_powertrain,
    has_editions,
    real_if_any,
)
from carbonpress.standards.common.products.rounds_and_years import Year
from carbonpress.standards.protocol import Press

FINDER, BEST = "vehicles/", "best/"
_DIRECTORIES: dict[ranking.Kind, str] = {"brand": "brands", "maker": "makers", "class": "classes"}
_LATEST, _BEST_SHOWN, _CONTESTS_ON_A_PAGE = 6, 3, 24


def list_pages(newest: Cars, t: Messages) -> Iterator[Page]:
    listed = ranking.in_list_order(newest)
    groups = by_powertrain(listed, t).values()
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


def best_pages(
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

    rated = real_if_any([car for car in standing if car.stars])
    current = [car for car in rated if not car.is_replaced]
    own: dict[str, Any] = {"year": None, "marks": {}, "has_editions": has_editions(standing)}
    yield from pages(ways[0], t("best.title"), current, _BEST_SHOWN, **own)
    own["has_editions"] = has_editions([*standing, *chain(*(year.counted for year in years))])
    for year, way in zip(years, ways[1:], strict=True):
        own |= {"year": year, "marks": year.marks(today), "claim": year.claim(today, t)}
        yield from pages(way, t("best.of_year", year=year.number), year.counted, 1, **own)


def home_block(newest: Cars, default: Edition, press: Press, t: Messages) -> Block:
    def mark(car: PublicVehicle) -> Mark:
        title = f"{car.maker_in(t)} {car.listed_name_in(t)}"
        return Mark(car.g_per_km or ZERO, car.stars or 0, title, car.address)

    rated = real_if_any([vehicle for vehicle in newest if vehicle.stars])
    parts = by_edition([vehicle for vehicle in rated if vehicle.g_per_km is not None])
    lanes = [
        (cars[0].edition, listing)
        for cars in parts
        for listing in by_powertrain(cars, t).values()
        if listing.vehicles or not parts[1:]
    ]
    marks = [list(map(mark, listing.vehicles)) for _, listing in lanes]
    view = {
        "edition": default,
        "editions": [cars[0].edition for cars in by_edition(newest)],
        "footprints_differ": ranking.footprints_differ(newest),
        "groups": by_powertrain(ranking.in_list_order(newest), t),
        "chart": Swarm(marks) if marks else None,
        "lanes": lanes,
        "charted": sum(map(len, marks)),
        "latest": ranking.in_editions(newest[:_LATEST]),
        "has_samples": any(vehicle.sample for vehicle in newest),
        "has_real": any(not vehicle.sample for vehicle in rated),
    }
    cards = (vehicle.card for vehicle in rated if press.with_pdfs)
    photos = (photo.address("large") for car in rated if (photo := car.editorial.photo))
    return Block("cahi/home.html", view, next(chain(cards, photos), None))
