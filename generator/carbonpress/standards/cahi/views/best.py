"""The best cars, of all time and of each year. Ties are shown, and nobody wins alone."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, paged
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import best_first, listing_order, real_if_any

BEST = "best/"
_FEWEST_RIVALS = 3  # in a contest that has a winner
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
    def tied_first(self) -> int:
        return len(leaders(self.peers, 1))


def peer_groups(vehicles: Sequence[PublicVehicle]) -> list[list[PublicVehicle]]:
    """Split the rated cars into those whose totals compare: by powertrain, then by edition."""
    found = defaultdict(list)
    # By total alone: the lists put a replaced model last, but it keeps the place that it won.
    rated = best_first([each for each in vehicles if each.stars])
    for each in sorted(rated, key=lambda each: -(each.total_score or 0)):
        found[GROUPS.index(each.group), each.edition.id].append(each)
    return [found[key] for key in sorted(found)]


def leaders(peers: Sequence[PublicVehicle], places: int) -> list[PublicVehicle]:
    """Give the cars in the first places, and any that tie with the last of them."""
    least = peers[:places][-1].total_score or 0
    return [each for each in peers if (each.total_score or 0) >= least]


def best_pages(vehicles: Sequence[PublicVehicle], t: Messages) -> Iterator[Page]:
    """Make a page for today's models, and one for each year's ratings, replaced or not."""
    rated = real_if_any([each for each in vehicles if each.stars])
    years = sorted({each.rated_year for each in rated if each.rated_year}, reverse=True)
    ways = [Link(t("best.all_years"), BEST), *(Link(str(e), f"{BEST}{e}/") for e in years)]

    def pages(way: Link, title: str, cars: list[PublicVehicle], places: int) -> Iterator[Page]:
        # Today's page lists a thin powertrain's cars too, and says that they are all there is.
        groups = [e for e in peer_groups(cars) if places > 1 or len(e) >= _FEWEST_RIVALS]
        context = {
            "groups": [Contest(_group_link(each[0], t), each, places) for each in groups],
            "ways": ways,
            "way": way.address,
            "fewest": _FEWEST_RIVALS,
            "has_editions": len({each.edition.id for each in cars}) > 1,
        }
        first = Page(way.address, "cahi/best.html", title, context, t("best.lead"), BEST)
        return paged(first, list(_by_class(cars, t)), _CONTESTS_ON_A_PAGE)

    current = [each for each in rated if not each.is_replaced]
    yield from pages(ways[0], t("best.title"), current, _BEST_SHOWN)
    for year, way in zip(years, ways[1:], strict=True):
        own = [each for each in rated if each.rated_year == year]
        yield from pages(way, t("best.of_year", year=year), own, 1)


def _group_link(vehicle: PublicVehicle, t: Messages) -> Link:
    return Link(t(f"group.{vehicle.group}.name"), f"powertrains/{vehicle.group}/")


def _by_class(vehicles: Sequence[PublicVehicle], t: Messages) -> Iterator[Contest]:
    classes = defaultdict(list)
    for each in vehicles:
        if name := each.class_in(t):
            classes[Link(name, each.class_address)].append(each)
    for link in sorted(classes, key=lambda e: listing_order(e.address, classes[e][0].class_name)):
        for peers in (e for e in peer_groups(classes[link]) if len(e) >= _FEWEST_RIVALS):
            label = f"{link.label} · {_group_link(peers[0], t).label}"
            yield Contest(Link(label, link.address), peers)
