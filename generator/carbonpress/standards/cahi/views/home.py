"""The ratings' part of the home page: one chart of them all, and the latest."""

from collections.abc import Sequence
from dataclasses import dataclass

from carbonpress.publishing.charts.swarms import Mark, Swarm, swarm
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Block
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.terms import Group
from carbonpress.standards.cahi.views.lists import Listing, by_powertrain
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import real_if_any

_LATEST = 6


@dataclass(frozen=True)
class HomeView:
    edition: Edition
    groups: dict[Group, Listing]
    chart: Swarm | None  # with a lane for each group
    charted: int
    latest: Sequence[PublicVehicle]
    has_samples: bool
    has_real: bool  # among the rated


def home_block(newest: Sequence[PublicVehicle], edition: Edition, t: Messages) -> Block:
    groups = by_powertrain(newest, t)
    rated = real_if_any([each for each in newest if each.stars])
    has_real = any(not each.sample for each in rated)
    marks = [
        [
            Mark(v.g_per_km, v.stars, v.listed_title_in(t), v.address)
            for v in listing.vehicles
            if v.stars and v.g_per_km is not None
        ]
        for listing in by_powertrain(rated, t).values()
    ]
    chart, count = swarm(marks) if any(marks) else None, sum(map(len, marks))
    has_samples = any(each.sample for each in newest)
    view = HomeView(edition, groups, chart, count, newest[:_LATEST], has_samples, has_real)
    return Block("cahi/home.html", view)
