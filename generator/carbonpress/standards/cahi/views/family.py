"""How public vehicles are related: as trims and years of one model, or as old model and new."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from carbonpress.intake.values import folded
from carbonpress.standards.cahi.views.public import PublicVehicle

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
