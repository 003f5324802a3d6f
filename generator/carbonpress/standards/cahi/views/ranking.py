"""The order of lists. Ties fall to the id, so that the order of rows never shows."""

from collections.abc import Sequence

from carbonpress.standards.cahi.views.public import PublicVehicle


def best_first(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    """By total, then by the smaller footprint. Unrated vehicles come last."""
    return sorted(
        vehicles,
        key=lambda v: (not v.stars, -(v.total_score or 0), not v.g_per_km, v.g_per_km or 0, v.id),
    )


def newest_first(vehicles: Sequence[PublicVehicle]) -> list[PublicVehicle]:
    return sorted(best_first(vehicles), key=lambda vehicle: vehicle.rated_on, reverse=True)
