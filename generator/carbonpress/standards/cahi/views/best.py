"""The best cars, today and in each year. Ties are shown, and nobody wins alone."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, paged
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import (
    best_first,
    by_edition,
    has_editions,
    listing_order,
    real_if_any,
)
from carbonpress.standards.common.products.rounds_and_years import Year

BEST = "best/"
FEWEST = 3  # cars in a contest that has a winner, and in a group that has a mean
_BEST_SHOWN, _MOST_TIED = 3, 10
_CONTESTS_ON_A_PAGE = 24


@dataclass(frozen=True)
class Contest:
    name: Link
    peers: Sequence[PublicVehicle]  # best first
    places: int = 1

    @property
    def shown(self) -> list[PublicVehicle]:
        return leaders(self.peers, self.places)[:_MOST_TIED]

    @property
    def first(self) -> list[PublicVehicle]:
        return leaders(self.peers, 1)


def peer_groups(vehicles: Sequence[PublicVehicle]) -> list[list[PublicVehicle]]:
    """Split the rated cars into those whose totals compare: by edition, then by powertrain."""
    # By total alone: the lists put a replaced model last, but it keeps the place that it won.
    rated = best_first([vehicle for vehicle in vehicles if vehicle.stars])
    rated.sort(key=lambda vehicle: -(vehicle.total_score or 0))
    groups = (
        [v for v in part if v.group == group] for part in by_edition(rated) for group in GROUPS
    )
    return list(filter(None, groups))


def leaders(peers: Sequence[PublicVehicle], places: int) -> list[PublicVehicle]:
    """Give the cars in the first places, and any that tie with the last of them."""
    least = peers[:places][-1].total_score or 0
    return [vehicle for vehicle in peers if (vehicle.total_score or 0) >= least]


def powertrain_contests(
    vehicles: Sequence[PublicVehicle], t: Messages, places: int = 1
) -> list[Contest]:
    """With several places, a thin powertrain is listed too, and its page says that this is all."""
    groups = (peers for peers in peer_groups(vehicles) if places > 1 or len(peers) >= FEWEST)
    return [Contest(_group_link(peers[0], t), peers, places) for peers in groups]


def class_contests(vehicles: Sequence[PublicVehicle], t: Messages) -> Iterator[Contest]:
    for part in by_edition(vehicles):
        for link, members in by_class(part, t).items():
            for peers in (group for group in peer_groups(members) if len(group) >= FEWEST):
                label = f"{link.label} · {_group_link(peers[0], t).label}"
                yield Contest(Link(label, link.address), peers)


def by_class(vehicles: Sequence[PublicVehicle], t: Messages) -> dict[Link, list[PublicVehicle]]:
    classes = defaultdict(list)
    for vehicle in (vehicle for vehicle in vehicles if vehicle.size_class):
        classes[vehicle.class_name.lower()].append(vehicle)
    parts = sorted(
        classes.values(), key=lambda p: listing_order(p[0].class_address, p[0].class_name)
    )
    return {Link(name, p[0].class_address): p for p in parts if (name := p[0].class_in(t))}


def _group_link(vehicle: PublicVehicle, t: Messages) -> Link:
    return Link(t(f"group.{vehicle.group}.name"), f"powertrains/{vehicle.group}/")


def best_pages(
    standing: Sequence[PublicVehicle],
    years: Sequence[Year[PublicVehicle]],
    today: date,
    t: Messages,
) -> Iterator[Page]:
    """Make a page for today's models, and one for each year's ratings as they were at its end."""
    ways = [Link(str(year.number), f"{BEST}{year.number}/") for year in years]
    ways.insert(0, Link(t("best.all_years"), BEST))

    def pages(
        way: Link, title: str, cars: Sequence[PublicVehicle], places: int, own: Mapping[str, object]
    ) -> Iterator[Page]:
        context = {**own, "ways": ways, "way": way.address, "fewest": FEWEST}
        context["groups"] = powertrain_contests(cars, t, places)
        first = Page(way.address, "cahi/best.html", title, context, t("best.lead"), BEST)
        return paged(first, list(class_contests(cars, t)), _CONTESTS_ON_A_PAGE)

    current = [v for v in real_if_any([v for v in standing if v.stars]) if not v.is_replaced]
    of_today: dict[str, object] = {
        "year": None,
        "marks": {},
        "has_editions": has_editions(standing),
    }
    yield from pages(ways[0], t("best.title"), current, _BEST_SHOWN, of_today)
    is_mixed = has_editions([*standing, *(v for year in years for v in year.counted)])
    for year, way in zip(years, ways[1:], strict=True):
        own = {"year": year, "marks": year.marks(today), "has_editions": is_mixed}
        own["claim"] = year.claim(today, t)
        yield from pages(way, t("best.of_year", year=year.number), year.counted, 1, own)
