"""How vehicles compare: their order, the lists that they fall into, and the best of each.

Among the best, ties are shown, and a car with no rival wins nothing.
"""

from collections.abc import Iterator
from datetime import date
from operator import attrgetter
from typing import Literal, NamedTuple

from carbonpress.core.decimals import fixed
from carbonpress.core.grouping import grouped
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.edition import EditionFacts
from carbonpress.standards.cahi.terms import GROUPS, Group
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle

FINDER, BEST = "vehicles/", "best/"  # the addresses of the lists
FEWEST = 3  # cars in a contest that has a winner, and in a group that has a mean
_MOST_TIED = 10
Kind = Literal["brand", "maker", "class"]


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
    parts = grouped(vehicles, attrgetter("edition.id")).values()
    return sorted(parts, key=lambda part: _recency(part[0].edition), reverse=True)


def _recency(edition: EditionFacts) -> tuple[int, bool, bool, str]:
    return edition.year, not edition.draft, bool(edition.extends), edition.id


def in_editions(vehicles: Cars) -> list[PublicVehicle]:
    return [vehicle for part in by_edition(vehicles) for vehicle in part]


def has_editions(vehicles: Cars) -> bool:
    return len({vehicle.edition.id for vehicle in vehicles}) > 1


def footprints_differ(vehicles: Cars) -> bool:
    """Say whether their editions count over different lifetimes or grid factors."""
    editions = (cars[0].edition for cars in by_edition(vehicles))
    return len({(edition.lifetime.km, edition.grid.value) for edition in editions}) > 1


def real_if_any(vehicles: Cars) -> list[PublicVehicle]:
    """Leave out the made-up vehicles, unless there are no others."""
    return [vehicle for vehicle in vehicles if not vehicle.sample] or list(vehicles)


class Listing(NamedTuple):
    """Its picture and its range are taken from its real cars, if it has any."""

    label: str
    address: str
    vehicles: Cars

    @property
    def cover(self) -> PublicVehicle:
        """The vehicle whose picture stands for the list: the first with a photo, if any has one."""
        cars = real_if_any(self.vehicles)
        return next((car for car in cars if car.editorial.photo), cars[0])

    @property
    def range_edition(self) -> EditionFacts | None:
        """The edition that its range is of, where g/km does not compare across all of them."""
        measured = [car for car in real_if_any(self.vehicles) if car.g_per_km is not None]
        return measured[0].edition if footprints_differ(measured) else None

    @property
    def footprints(self) -> str | None:
        """The range of its g/km."""
        edition, cars = self.range_edition, real_if_any(self.vehicles)
        cars = [car for car in cars if not edition or car.edition.id == edition.id]
        grams = [car.g_per_km for car in cars if car.g_per_km is not None]
        ends = (fixed(end(grams), 0) for end in (min, max) if grams)
        return "–".join(dict.fromkeys(ends)) or None


def by_powertrain(vehicles: Cars, t: Messages) -> dict[Group, Listing]:
    """List each powertrain group, even one that has no vehicle."""
    groups = grouped(vehicles, attrgetter("group"))
    return {
        key: Listing(t(f"group.{key}.name"), f"powertrains/{key}/", groups.get(key, []))
        for key in GROUPS
    }


def powertrains_in(vehicles: Cars, t: Messages) -> list[Listing]:
    return [group for group in by_powertrain(vehicles, t).values() if group.vehicles]


def listings(vehicles: Cars, kind: Kind, t: Messages) -> list[Listing]:
    """List each of a kind: classes from small to large, and names in pinyin order."""
    found = []
    for address, cars in grouped(vehicles, attrgetter(f"{kind}_address")).items():
        if label := getattr(cars[0], f"{kind}_in")(t):
            found.append(Listing(label, address, cars))
    smallest = {"classes/a00/": 0, "classes/a0/": 1}
    found.sort(key=lambda listing: listing.label.lower().encode("gb18030"))  # mostly by pinyin
    return sorted(found, key=lambda listing: smallest.get(listing.address, len(smallest)))


def class_groups(vehicles: Cars, t: Messages) -> Iterator[Listing]:
    """Split each class by powertrain. Each part has the address of its class."""
    for label, address, cars in listings(vehicles, "class", t):
        for group in powertrains_in(cars, t):
            yield Listing(f"{label} · {group.label}", address, group.vehicles)


class Contest(NamedTuple):
    label: str
    address: str
    peers: Cars  # of one edition and powertrain, with the highest total first
    places: int = 1

    @property
    def shown(self) -> list[PublicVehicle]:
        return leaders(self.peers, self.places)[:_MOST_TIED]

    @property
    def first(self) -> list[PublicVehicle]:
        return leaders(self.peers, 1)


def leaders(peers: Cars, places: int) -> list[PublicVehicle]:
    """Give the cars in the first places, and any that tie with the last of them."""
    least = peers[:places][-1].total_score or 0
    return [vehicle for vehicle in peers if (vehicle.total_score or 0) >= least]


def by_total(vehicles: Cars) -> list[PublicVehicle]:
    """Sort the rated cars. Lists put a replaced model last, but it keeps a place that it won."""
    rated = best_first([vehicle for vehicle in vehicles if vehicle.stars])
    return sorted(rated, key=lambda vehicle: -(vehicle.total_score or 0))


def powertrain_contests(vehicles: Cars, t: Messages, places: int = 1) -> list[Contest]:
    """With several places, a thin powertrain is listed too, and its page says that this is all."""
    groups = (group for part in by_edition(by_total(vehicles)) for group in powertrains_in(part, t))
    return [Contest(*own, places) for own in groups if places > 1 or len(own.vehicles) >= FEWEST]


def class_contests(vehicles: Cars, t: Messages) -> list[Contest]:
    groups = (group for part in by_edition(by_total(vehicles)) for group in class_groups(part, t))
    return [Contest(*group) for group in groups if len(group.vehicles) >= FEWEST]
