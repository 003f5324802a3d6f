"""How vehicles compare: their order, ranks and families, and the pages of the best.

Among the best, ties are shown, and a car with no rival wins nothing.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

from carbonpress.intake.values import folded
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, paged
from carbonpress.standards.cahi.edition import EditionFacts
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle
from carbonpress.standards.common.products.rounds_and_years import Year

_MOST_VERSIONS = 12  # on a page; its maker's list has them all


class Rank(NamedTuple):
    place: int
    of: int


class Standing(NamedTuple):
    """Among published vehicles of the same powertrain group and edition that have the figure.

    A replaced model has no rank, and neither has a vehicle with no other to compare with.
    """

    by_total: Rank | None
    by_footprint: Rank | None
    has_editions: bool  # the site has several, so a rank must name its own


def best_first(vehicles: Cars) -> list[PublicVehicle]:
    """Sort by total, then smaller footprint. Last come the replaced, unrated and made-up."""
    return sorted(
        vehicles,
        key=lambda car: (
            (car.sample, not car.stars, car.is_replaced),
            (-(car.total_score or 0), not car.g_per_km, car.g_per_km or 0, car.id),
        ),
    )


def newest_first(vehicles: Cars) -> list[PublicVehicle]:
    return sorted(best_first(vehicles), key=lambda car: car.rated_on or date.min, reverse=True)


def in_list_order(vehicles: Cars) -> list[PublicVehicle]:
    """Sort by edition, then by powertrain, then with the best first."""
    return in_editions(sorted(best_first(vehicles), key=lambda car: GROUPS.index(car.group)))


def by_edition(vehicles: Cars) -> list[list[PublicVehicle]]:
    """Split vehicles by edition, the latest first. Within each, their order is kept."""
    parts = defaultdict(list)
    for vehicle in vehicles:
        parts[vehicle.edition.id].append(vehicle)
    return sorted(parts.values(), key=lambda part: _recency(part[0].edition), reverse=True)


def _recency(edition: EditionFacts) -> tuple[int, bool, bool, str]:
    return edition.year, not edition.draft, bool(edition.extends), edition.id


def in_editions(vehicles: Cars) -> list[PublicVehicle]:
    return [vehicle for part in by_edition(vehicles) for vehicle in part]


def has_editions(vehicles: Cars) -> bool:
    return len({vehicle.edition.id for vehicle in vehicles}) > 1


def real_if_any(vehicles: Cars) -> list[PublicVehicle]:
    """Leave out the made-up vehicles, unless there are no others."""
    return [vehicle for vehicle in vehicles if not vehicle.sample] or list(vehicles)


def listing_order(address: str, name: str) -> tuple[int, bytes]:
    """Sort classes from small to large, then in pinyin order, as GB 18030 has most characters."""
    size = {"classes/a00/": 0, "classes/a0/": 1}.get(address, 2)
    return size, name.lower().encode("gb18030")


def standings(vehicles: Cars) -> list[Standing]:
    def ranks(figure_of: Callable[[PublicVehicle], Decimal | None]) -> dict[int, Rank]:
        peers = defaultdict(list)
        for index, car in enumerate(vehicles):
            if not car.is_replaced and (figure := figure_of(car)) is not None:
                # Made-up vehicles are ranked apart, so that they never move a real one.
                peers[car.group, car.edition.id, car.sample].append((figure, index))
        return {
            index: Rank(bisect_left(group, (figure,)) + 1, len(group))
            for group in map(sorted, peers.values())
            for figure, index in group
            if len(group) > 1
        }

    by_total = ranks(lambda vehicle: vehicle.total_score and -vehicle.total_score)
    by_footprint, is_mixed = ranks(lambda vehicle: vehicle.g_per_km), has_editions(vehicles)
    return [Standing(by_total.get(n), by_footprint.get(n), is_mixed) for n in range(len(vehicles))]


class Family(NamedTuple):
    successors: Cars
    predecessor: PublicVehicle | None
    versions: Cars  # the model's other trims and years
    has_editions: bool


def mark_replaced(vehicles: Cars) -> None:
    """Mark those that another of these replaces. One that is not public replaces nothing."""
    replaced = {vehicle.replaces for vehicle in vehicles}
    for vehicle in (vehicle for vehicle in vehicles if vehicle.id in replaced):
        vehicle.is_replaced = True


def families(vehicles: Cars) -> list[Family]:
    by_id = {vehicle.id: vehicle for vehicle in vehicles}
    by_model, by_predecessor = defaultdict(list), defaultdict(list)
    for vehicle in vehicles:
        by_model[_model_of(vehicle)].append(vehicle)
        by_predecessor[vehicle.replaces].append(vehicle)

    def family(vehicle: PublicVehicle) -> Family:
        others = (other for other in by_model[_model_of(vehicle)] if other is not vehicle)
        predecessor = by_id.get(vehicle.replaces or "")
        versions = in_editions(list(islice(others, _MOST_VERSIONS)))
        is_mixed = has_editions([vehicle, *versions])
        return Family(by_predecessor[vehicle.id], predecessor, versions, is_mixed)

    return list(map(family, vehicles))


def _model_of(vehicle: PublicVehicle) -> tuple[str, str]:
    return vehicle.maker, folded(vehicle.model)


def class_link(vehicle: PublicVehicle, t: Messages) -> Link | None:
    name = vehicle.class_in(t)
    return Link(name, vehicle.class_address) if name else None


BEST = "best/"
FEWEST = 3  # cars in a contest that has a winner, and in a group that has a mean
_BEST_SHOWN, _MOST_TIED = 3, 10
_CONTESTS_ON_A_PAGE = 24


@dataclass(frozen=True)
class Contest:
    name: Link
    peers: Cars  # best first
    places: int = 1

    @property
    def shown(self) -> list[PublicVehicle]:
        return leaders(self.peers, self.places)[:_MOST_TIED]

    @property
    def first(self) -> list[PublicVehicle]:
        return leaders(self.peers, 1)


def peer_groups(vehicles: Cars) -> list[list[PublicVehicle]]:
    """Split the rated cars into those whose totals compare: by edition, then by powertrain."""
    # By total alone: the lists put a replaced model last, but it keeps the place that it won.
    rated = best_first([vehicle for vehicle in vehicles if vehicle.stars])
    rated.sort(key=lambda vehicle: -(vehicle.total_score or 0))
    groups = (
        [car for car in part if car.group == group]
        for part in by_edition(rated)
        for group in GROUPS
    )
    return list(filter(None, groups))


def leaders(peers: Cars, places: int) -> list[PublicVehicle]:
    """Give the cars in the first places, and any that tie with the last of them."""
    least = peers[:places][-1].total_score or 0
    return [vehicle for vehicle in peers if (vehicle.total_score or 0) >= least]


def powertrain_contests(vehicles: Cars, t: Messages, places: int = 1) -> list[Contest]:
    """With several places, a thin powertrain is listed too, and its page says that this is all."""
    groups = (peers for peers in peer_groups(vehicles) if places > 1 or len(peers) >= FEWEST)
    return [Contest(_group_link(peers[0], t), peers, places) for peers in groups]


def class_contests(vehicles: Cars, t: Messages) -> Iterator[Contest]:
    for part in by_edition(vehicles):
        for link, members in by_class(part, t).items():
            for peers in (group for group in peer_groups(members) if len(group) >= FEWEST):
                label = f"{link.label} · {_group_link(peers[0], t).label}"
                yield Contest(Link(label, link.address), peers)


def by_class(vehicles: Cars, t: Messages) -> dict[Link, list[PublicVehicle]]:
    classes = defaultdict(list)
    for vehicle in (vehicle for vehicle in vehicles if vehicle.size_class):
        classes[vehicle.class_name.lower()].append(vehicle)
    firsts = [cars[0] for cars in classes.values()]
    firsts.sort(key=lambda car: listing_order(car.class_address, car.class_name))
    return {link: classes[car.class_name.lower()] for car in firsts if (link := class_link(car, t))}


def _group_link(vehicle: PublicVehicle, t: Messages) -> Link:
    return Link(t(f"group.{vehicle.group}.name"), f"powertrains/{vehicle.group}/")


def best_pages(
    standing: Cars,
    years: Sequence[Year[PublicVehicle]],
    today: date,
    t: Messages,
) -> Iterator[Page]:
    """Make a page for today's models, and one for each year's ratings as they were at its end."""
    ways = [Link(str(year.number), f"{BEST}{year.number}/") for year in years]
    ways.insert(0, Link(t("best.all_years"), BEST))

    def pages(
        way: Link, title: str, cars: Cars, places: int, own: Mapping[str, Any]
    ) -> Iterator[Page]:
        context = {**own, "ways": ways, "way": way.address, "fewest": FEWEST}
        context["groups"] = powertrain_contests(cars, t, places)
        first = Page(way.address, "cahi/best.html", title, context, t("best.lead"), BEST)
        return paged(first, list(class_contests(cars, t)), _CONTESTS_ON_A_PAGE)

    current = [
        car for car in real_if_any([car for car in standing if car.stars]) if not car.is_replaced
    ]
    of_today: dict[str, Any] = {"year": None, "marks": {}, "has_editions": has_editions(standing)}
    yield from pages(ways[0], t("best.title"), current, _BEST_SHOWN, of_today)
    is_mixed = has_editions([*standing, *(car for year in years for car in year.counted)])
    for year, way in zip(years, ways[1:], strict=True):
        own = {"year": year, "marks": year.marks(today), "has_editions": is_mixed}
        own["claim"] = year.claim(today, t)
        yield from pages(way, t("best.of_year", year=year.number), year.counted, 1, own)
