"""Lists and comparisons of the published results."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import product

from carbonpress.core.decimals import percent, places_of, rounded
from carbonpress.intake.vocabulary import POWERTRAINS
from carbonpress.publishing.charts.axes import Span, span
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.calcp.edition import Edition, Reported
from carbonpress.standards.calcp.fleet.outlook import Outlook
from carbonpress.standards.calcp.forms import SIZE_CLASSES, PublishedResult
from carbonpress.standards.calcp.views import addresses

_SCALE = 1000  # pandas gets whole numbers, so that a median is exact


@dataclass(frozen=True)
class Spread:
    count: int
    least: Decimal
    median: Decimal
    most: Decimal


@dataclass(frozen=True)
class Standing:
    rank: int
    peers: Spread


def standings(results: Sequence[PublishedResult]) -> list[Standing]:
    peers = [f"{result.powertrain} {result.size_class}" for result in results]
    ranks, spreads = _grouped(results, peers)
    return [Standing(rank, spreads[key]) for rank, key in zip(ranks, peers, strict=True)]


def spreads_by(results: Sequence[PublishedResult], keys: list[str]) -> dict[str, Spread]:
    """Give the spread of the results that share each key, the lowest median first."""
    _, spreads = _grouped(results, keys)
    return dict(sorted(spreads.items(), key=lambda pair: pair[1].median))


def ranks_by(results: Sequence[PublishedResult], keys: list[str]) -> list[int]:
    """Rank each result among those that share its key, lowest first. Ties share a place."""
    return _grouped(results, keys)[0]


def _grouped(
    results: Sequence[PublishedResult], keys: list[str]
) -> tuple[list[int], dict[str, Spread]]:
    import pandas as pd

    scaled = pd.Series([int(result.g_per_km * _SCALE) for result in results])
    groups = scaled.groupby(pd.Series(keys))
    summary = groups.agg(["count", "min", "median", "max"])
    spreads = {
        str(key): Spread(int(count), *(Decimal(float(value)) / _SCALE for value in figures))
        for key, count, *figures in summary.itertuples()
    }
    return [int(rank) for rank in groups.rank(method="min")], spreads


_FUEL_ORDER = [POWERTRAINS(name) for name in POWERTRAINS.usual]


@dataclass(frozen=True)
class Placed:
    rank: int
    result: PublishedResult
    address: str


@dataclass(frozen=True)
class TopList:
    size_class: str
    powertrain: str
    body: str
    among: int
    entries: Sequence[Placed]


@dataclass(frozen=True)
class Range:
    key: str
    spread: Spread
    span: Span
    address: str | None = None


@dataclass(frozen=True)
class ClassRanges:
    size_class: str | None
    address: str
    whole: Range
    by_fuel: Sequence[Range]


@dataclass(frozen=True)
class Rankings:
    top_lists: Sequence[TopList]
    classes: Sequence[ClassRanges]
    makers: Sequence[Range]
    scale_end: Decimal


def rankings_of(results: Sequence[PublishedResult], edition: Edition) -> Rankings:
    scale_end = max(result.g_per_km for result in results)

    def ranged(key: str, spread: Spread, address: str | None = None) -> Range:
        return Range(
            key, spread, span(spread.least, spread.median, spread.most, scale_end), address
        )

    wholes = spreads_by(results, [str(result.size_class) for result in results])
    parts = spreads_by(results, [f"{result.size_class} {result.powertrain}" for result in results])
    classes = [
        ClassRanges(
            name,
            addresses.class_address(name),
            ranged("all", wholes[str(name)]),
            [ranged(k.split()[1], part) for k, part in parts.items() if k.split()[0] == str(name)],
        )
        for name in (*SIZE_CLASSES, None)
        if str(name) in wholes
    ]
    by_maker = spreads_by(results, [result.maker for result in results])
    makers = [ranged(name, each, addresses.maker_address(name)) for name, each in by_maker.items()]
    return Rankings(list(_top_lists(results, edition)), classes, makers, scale_end)


def ranking_pages(rankings: Rankings, t: Messages) -> Iterator[Page]:
    names = {addresses.TOP: "top", addresses.SPREADS: "spreads", addresses.MAKERS: "makers"}
    for address, name in names.items():
        if name != "top" or rankings.top_lists:
            title, context = t(f"calcp.{name}.title"), {"rankings": rankings}
            yield Page(address, f"calcp/{name}.html", title, context, under=addresses.ROOT)


def _top_lists(results: Sequence[PublishedResult], edition: Edition) -> Iterator[TopList]:
    rule = edition.top_lists
    keys = [(r.size_class, r.powertrain, rule.bodies.get(r.body or "")) for r in results]
    groups: dict[object, list[Placed]] = defaultdict(list)
    for key, rank, result in zip(keys, ranks_by(results, [*map(str, keys)]), results, strict=True):
        groups[key].append(Placed(rank, result, addresses.model_address(result.id)))
    for key in product(SIZE_CLASSES, _FUEL_ORDER, dict.fromkeys(rule.bodies.values())):
        if len(group := groups[key]) >= rule.shortest:
            lowest = (placed for placed in group if placed.rank <= rule.longest)
            yield TopList(*key, len(group), sorted(lowest, key=lambda p: (p.rank, p.address)))


@dataclass(frozen=True)
class Comparison:
    reported: Reported
    ours: Decimal  # to the places of the report's figure
    difference: str


def comparisons(outlook: Outlook) -> Iterator[Comparison]:
    for reported in outlook.scenario.edition.fleet.reported:
        if reported.scenario != outlook.scenario.id:
            continue
        if (exact := outlook.counterpart(reported)) is not None:
            ours = rounded(exact, places_of(reported.value))
            gap = ours - reported.value
            text = f"{gap:+}" if gap else "0"
            if gap and reported.measure.endswith(("_mt", "_million")):
                text += f" ({rounded(percent(gap, reported.value), 0):+}%)"
            yield Comparison(reported, ours, text.replace("-", "−"))
