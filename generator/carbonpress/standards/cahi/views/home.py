"""The ratings' part of the home page: one chart of them all, and the latest."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from carbonpress.core.decimals import ZERO
from carbonpress.publishing.charts.swarms import Mark, Swarm, swarm
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Block
from carbonpress.standards.cahi.edition import Edition, EditionFacts
from carbonpress.standards.cahi.terms import Group
from carbonpress.standards.cahi.views.lists import Listing, by_powertrain
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import by_edition, in_editions, real_if_any
from carbonpress.standards.protocol import Press

_LATEST = 6


class LaneHeading(NamedTuple):
    edition: EditionFacts
    listing: Listing


@dataclass(frozen=True)
class HomeView:
    edition: Edition  # the default
    editions: Sequence[EditionFacts]  # those in use
    groups: dict[Group, Listing]
    chart: Swarm | None
    lanes: Sequence[LaneHeading]
    charted: int
    latest: Sequence[PublicVehicle]
    has_samples: bool
    has_real: bool  # among the rated


def home_block(
    newest: Sequence[PublicVehicle], edition: Edition, press: Press, t: Messages
) -> Block:
    rated = real_if_any([vehicle for vehicle in newest if vehicle.stars])
    parts = by_edition([vehicle for vehicle in rated if vehicle.g_per_km is not None])
    lanes = [
        LaneHeading(cars[0].edition, listing)
        for cars in parts
        for listing in by_powertrain(cars, t).values()
        if listing.vehicles or not parts[1:]
    ]
    marks = [
        [
            Mark(v.g_per_km or ZERO, v.stars or 0, v.listed_title_in(t), v.address)
            for v in lane.listing.vehicles
        ]
        for lane in lanes
    ]
    view = HomeView(
        edition,
        editions=[cars[0].edition for cars in by_edition(newest)],
        groups=by_powertrain(newest, t),
        chart=swarm(marks) if marks else None,
        lanes=lanes,
        charted=sum(map(len, marks)),
        latest=in_editions(newest[:_LATEST]),
        has_samples=any(vehicle.sample for vehicle in newest),
        has_real=any(not vehicle.sample for vehicle in rated),
    )
    cards = (vehicle.card for vehicle in rated if press.with_pdfs)
    photos = (photo.address("large") for v in rated if (photo := v.editorial.photo))
    return Block("cahi/home.html", view, next(chain(cards, photos), None))
