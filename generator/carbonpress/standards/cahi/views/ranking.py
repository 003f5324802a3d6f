"""How vehicles stand to each other: their order, their ranks and their families."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import islice

from carbonpress.intake.values import folded
from carbonpress.standards.cahi.edition import EditionFacts
from carbonpress.standards.cahi.views.public import PublicVehicle

_MOST_VERSIONS = 12  # on a page; its maker's list has them all


@dataclass(frozen=True)
class Rank:
    place: int
    of: int


@dataclass(frozen=True)
class Standing:
    """Among published vehicles of the same powertrain group and edition that have the figure.

    A replaced model has no rank, and neither has a vehicle with no other to compare with.
    """

    by_total: Rank | None
    by_footprint: Rank | None
    has_editions: bool  # the site has several, so a rank must name its own


def best_first(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    """Sort by total, then smaller footprint. Last come the replaced, unrated and made-up."""
    return sorted(
        vehicles,
        key=lambda v: (
            (v.sample, not v.stars, v.is_replaced),
            (-(v.total_score or 0), not v.g_per_km, v.g_per_km or 0, v.id),
        ),
    )


def newest_first(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    return sorted(
        best_first(vehicles), key=lambda vehicle: vehicle.rated_on or date.min, reverse=True
    )


def by_edition(vehicles: Sequence[PublicVehicle]) -> list[list[PublicVehicle]]:
    """Part vehicles by edition, the latest first. Within each, their order is kept."""
    parts = defaultdict(list)
    for vehicle in vehicles:
        parts[vehicle.edition.id].append(vehicle)
    return sorted(parts.values(), key=lambda part: _recency(part[0].edition), reverse=True)


def _recency(edition: EditionFacts) -> tuple[int, bool, bool, str]:
    return edition.year, not edition.draft, bool(edition.extends), edition.id


def in_editions(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    return [vehicle for part in by_edition(vehicles) for vehicle in part]


def has_editions(vehicles: Sequence[PublicVehicle]) -> bool:
    return len({vehicle.edition.id for vehicle in vehicles}) > 1


def real_if_any(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    """Leave out the made-up vehicles, unless there are no others."""
    return [vehicle for vehicle in vehicles if not vehicle.sample] or list(vehicles)


def listing_order(address: str, name: str) -> tuple[int, bytes]:
    """Sort classes from small to large, then in pinyin order, as GB 18030 has most characters."""
    size = {"classes/a00/": 0, "classes/a0/": 1}.get(address, 2)
    return size, name.lower().encode("gb18030")


def standings(vehicles: Sequence[PublicVehicle]) -> list[Standing]:
    def ranks(figure_of: Callable[[PublicVehicle], Decimal | None]) -> list[Rank | None]:
        figures = [None if vehicle.is_replaced else figure_of(vehicle) for vehicle in vehicles]
        # Made-up vehicles are ranked apart, so that they never move a real one.
        keys = [(vehicle.group, vehicle.edition.id, vehicle.sample) for vehicle in vehicles]
        peers = defaultdict(list)
        for figure, key in sorted(
            (n, key) for n, key in zip(figures, keys, strict=True) if n is not None
        ):
            peers[key].append(figure)
        return [
            Rank(bisect_left(peers[key], figure) + 1, len(peers[key]))
            if figure is not None and len(peers[key]) > 1
            else None
            for figure, key in zip(figures, keys, strict=True)
        ]

    by_total = ranks(lambda vehicle: vehicle.total_score and -vehicle.total_score)
    by_footprint, is_mixed = ranks(lambda vehicle: vehicle.g_per_km), has_editions(vehicles)
    return [Standing(*pair, is_mixed) for pair in zip(by_total, by_footprint, strict=True)]


@dataclass(frozen=True)
class Family:
    successors: Sequence[PublicVehicle]
    predecessor: PublicVehicle | None
    versions: Sequence[PublicVehicle]  # the model's other trims and years
    has_editions: bool


def mark_replaced(vehicles: Sequence[PublicVehicle]) -> None:
    """Mark those that another of these replaces. One that is not public replaces nothing."""
    replaced = {vehicle.replaces for vehicle in vehicles}
    for vehicle in (vehicle for vehicle in vehicles if vehicle.id in replaced):
        vehicle.is_replaced = True


def families(vehicles: Sequence[PublicVehicle]) -> list[Family]:
    by_id = {public_vehicle.id: public_vehicle for public_vehicle in vehicles}
    by_model, by_predecessor = defaultdict(list), defaultdict(list)
    for vehicle in vehicles:
        by_model[_model_of(vehicle)].append(vehicle)
        by_predecessor[vehicle.replaces].append(vehicle)

    def family(vehicle: PublicVehicle) -> Family:
        others = (
            public_vehicle
            for public_vehicle in by_model[_model_of(vehicle)]
            if public_vehicle is not vehicle
        )
        predecessor = by_id.get(vehicle.replaces or "")
        versions = in_editions(list(islice(others, _MOST_VERSIONS)))
        is_mixed = has_editions([vehicle, *versions])
        return Family(by_predecessor[vehicle.id], predecessor, versions, is_mixed)

    return list(map(family, vehicles))


def _model_of(vehicle: PublicVehicle) -> tuple[str, str]:
    return vehicle.maker, folded(vehicle.model)
