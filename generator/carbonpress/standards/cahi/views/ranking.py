"""How vehicles stand to each other: their order, their ranks and their families."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import islice

from carbonpress.intake.values import folded
from carbonpress.standards.cahi.views.public import PublicVehicle


@dataclass(frozen=True)
class Rank:
    place: int
    of: int


@dataclass(frozen=True)
class Standing:
    """Among published vehicles of the same powertrain group that have the figure.

    A replaced model has no rank, and neither has a vehicle with no other to compare with.
    """

    by_total: Rank | None
    by_footprint: Rank | None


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
    return sorted(best_first(vehicles), key=lambda each: each.rated_on or date.min, reverse=True)


def real_if_any(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    """Leave out the made-up vehicles, unless there are no others."""
    return [each for each in vehicles if not each.sample] or list(vehicles)


def listing_order(address: str, name: str) -> tuple[int, bytes]:
    """Sort classes from small to large, then in pinyin order, as GB 18030 has most characters."""
    size = {"classes/a00/": 0, "classes/a0/": 1}.get(address, 2)
    return size, name.lower().encode("gb18030")


def standings(vehicles: Sequence[PublicVehicle]) -> list[Standing]:
    import pandas as pd

    # Made-up vehicles are ranked apart, so that they never move a real one.
    peers = pd.Series([f"{v.group} {v.edition.id} {v.sample}" for v in vehicles], dtype=object)

    def places(figures: list[object], *, ascending: bool) -> list[Rank | None]:
        ranked = [None if v.is_replaced else e for v, e in zip(vehicles, figures, strict=True)]
        groups = pd.Series(ranked, dtype=object).astype(float).groupby(peers)
        pairs = zip(groups.rank("min", ascending), groups.transform("count"), strict=True)
        return [
            None if pd.isna(rank) or of == 1 else Rank(int(rank), int(of)) for rank, of in pairs
        ]

    by_total = places([v.total_score for v in vehicles], ascending=False)
    by_footprint = places([v.g_per_km for v in vehicles], ascending=True)
    return [Standing(*pair) for pair in zip(by_total, by_footprint, strict=True)]


_MOST_VERSIONS = 12  # on a page; its maker's list has them all


@dataclass(frozen=True)
class Family:
    successors: Sequence[PublicVehicle]
    predecessor: PublicVehicle | None
    versions: Sequence[PublicVehicle]  # the model's other trims and years


def mark_replaced(vehicles: Sequence[PublicVehicle]) -> None:
    """Mark those that another of these replaces. One that is not public replaces nothing."""
    replaced = {each.replaces for each in vehicles}
    for vehicle in (each for each in vehicles if each.id in replaced):
        vehicle.is_replaced = True


def families(vehicles: Sequence[PublicVehicle]) -> list[Family]:
    by_id = {each.id: each for each in vehicles}
    by_model, by_predecessor = defaultdict(list), defaultdict(list)
    for vehicle in vehicles:
        by_model[_model_of(vehicle)].append(vehicle)
        by_predecessor[vehicle.replaces].append(vehicle)

    def family(vehicle: PublicVehicle) -> Family:
        others = (each for each in by_model[_model_of(vehicle)] if each is not vehicle)
        predecessor = by_id.get(vehicle.replaces or "")
        return Family(by_predecessor[vehicle.id], predecessor, list(islice(others, _MOST_VERSIONS)))

    return list(map(family, vehicles))


def _model_of(vehicle: PublicVehicle) -> tuple[str, str]:
    return vehicle.maker, folded(vehicle.model)
