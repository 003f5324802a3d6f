"""The order of lists, and where each vehicle stands. Ties in order fall to the id."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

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
