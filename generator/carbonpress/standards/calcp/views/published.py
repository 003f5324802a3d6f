"""The report's published results: a page for each model, and the lists that rank them."""

import statistics
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import product
from operator import attrgetter
from typing import Any, NamedTuple

from carbonpress.core.decimals import fixed
from carbonpress.core.slugs import slug_from
from carbonpress.intake.vocabulary import POWERTRAINS
from carbonpress.publishing.charts.bars import Bar, Bars, Span, span
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page, paged
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms import SIZE_CLASSES, PublishedResult

ROOT = "calcp/"
Results = Sequence[PublishedResult]


@dataclass(frozen=True)
class Listing:
    """Some of the results, from the lowest figure."""

    models: Results
    label: str = ""
    address: str = ""

    @cached_property
    def spread(self) -> tuple[Decimal, Decimal, Decimal]:
        """The lowest figure, the median and the highest."""
        figures = [model.g_per_km for model in self.models]
        return figures[0], statistics.median(figures), figures[-1]

    @property
    def median(self) -> Decimal:
        return self.spread[1]

    def span(self, scale_end: Decimal) -> Span:
        return span(*self.spread, scale_end)

    def place_of(self, model: PublishedResult) -> int:
        """Give a model's place in this list. Ties share a place."""
        return 1 + bisect_left(self.models, model.g_per_km, key=attrgetter("g_per_km"))


def listings(results: Iterable[PublishedResult], *columns: str) -> dict[Any, Listing]:
    """Group the results that agree in these columns."""
    groups, key_of = defaultdict(list), attrgetter(*columns)
    for result in sorted(results, key=attrgetter("g_per_km", "address")):
        groups[key_of(result)].append(result)
    return {key: Listing(models) for key, models in groups.items()}


def _by_fuel(results: Results, t: Messages, folder: str = f"{ROOT}fuels/") -> list[Listing]:
    """List each fuel, the lowest median first."""
    fuels = [
        Listing(fuel.models, t(f"powertrain.{key}"), f"{folder}{key}/")
        for key, fuel in sorted(listings(results, "powertrain").items())
    ]
    return sorted(fuels, key=attrgetter("median"))


def _by_class(results: Results, t: Messages) -> dict[str | None, Listing]:
    classes = listings(results, "size_class")
    return {
        name: Listing(
            classes[name].models,
            t("class", name=name) if name else t("calcp.unclassed"),
            f"{ROOT}classes/{(name or 'none').lower()}/",
        )
        for name in (*SIZE_CLASSES, None)
        if name in classes
    }


def maker_address(maker: str) -> str:
    return f"{ROOT}makers/{slug_from(maker)}/"


def overview(results: Results, t: Messages) -> dict[str, object]:
    """Give what the front page and the home page show."""
    fuels, classes = _by_fuel(results, t), list(_by_class(results, t).values())
    medians = tuple(_bar(fuel.label, fuel.median, "chart-main") for fuel in fuels)
    chart = Bars(t("calcp.medians"), "gCO₂e/km", medians)
    return {"by_fuel": fuels, "by_class": classes, "count": len(results), "chart": chart}


def published_pages(results: Results, edition: Edition, t: Messages) -> Iterator[Page]:
    fuels, classes = _by_fuel(results, t), _by_class(results, t)
    makers = {
        name: Listing(maker.models, name, maker_address(name))
        for name, maker in sorted(listings(results, "maker").items())
    }

    def listed(listing: Listing, heading: str, by_fuel: Sequence[Listing]) -> Iterator[Page]:
        """Make a list's pages. A maker's list has no `by_fuel` to choose from, and no places."""
        choices = {"by_fuel": by_fuel, "by_class": list(classes.values())}
        title, context = f"{heading} · {t('calcp.nav')}", {"listing": listing, "heading": heading}
        first = Page(listing.address, "calcp/list.html", title, context | choices, under=ROOT)
        return paged(first, listing.models)

    for fuel in fuels:
        yield from listed(fuel, fuel.label, fuels)
    for maker in makers.values():
        yield from listed(maker, maker.label, ())
    spreads = [(whole, _by_fuel(whole.models, t, whole.address)) for whole in classes.values()]
    for whole, own_fuels in spreads:
        # The choices are in the same order in every class.
        parts = [part for fuel in fuels for part in own_fuels if part.label == fuel.label]
        choices = [replace(whole, label=t("listed.any_fuel")), *parts]
        yield from listed(whole, whole.label, choices)
        for part in parts:
            yield from listed(part, f"{whole.label} · {part.label}", choices)

    if lowest := list(top_lists(results, edition)):
        yield part_page("top", t, top_lists=lowest)
    scale_end = max(result.g_per_km for result in results)
    yield part_page("classes", t, classes=spreads, scale_end=scale_end)
    by_median = sorted(makers.values(), key=attrgetter("median"))
    yield part_page("makers", t, makers=by_median, scale_end=scale_end)

    peers = listings(results, "size_class", "powertrain")
    for model in results:
        own = peers[model.size_class, model.powertrain]
        yield _model_page(model, own, makers[model.maker], classes[model.size_class], t)


def part_page(name: str, t: Messages, **context: object) -> Page:
    """Make the first page of a part. Its name gives its address, its template and its title."""
    title = t(f"calcp.{name}.title")
    return Page(f"{ROOT}{name}/", f"calcp/{name}.html", title, context, under=ROOT)


class TopList(NamedTuple):
    size_class: str
    powertrain: str
    body: str
    among: Listing
    lowest: Results


def top_lists(results: Results, edition: Edition) -> Iterator[TopList]:
    rule, peers = edition.top_lists, listings(results, "size_class", "powertrain")
    fuels, bodies = map(POWERTRAINS, POWERTRAINS.usual), dict.fromkeys(rule.bodies.values())
    for size_class, fuel, body in product(SIZE_CLASSES, fuels, bodies):
        models = peers.get((size_class, fuel), Listing([])).models
        among = Listing([model for model in models if rule.bodies.get(model.body or "") == body])
        if len(among.models) >= rule.shortest:
            lowest = [model for model in among.models if among.place_of(model) <= rule.longest]
            yield TopList(size_class, fuel, body, among, lowest)


def _model_page(
    model: PublishedResult, peers: Listing, maker: Listing, size_class: Listing, t: Messages
) -> Page:
    chart = peer_bars(model.g_per_km, peers, t("calcp.among_peers"), t)
    lists = {"peers": peers, "maker": maker, "size_class": size_class}
    title = f"{model.model} {t(f'powertrain.{model.powertrain}')} · {t('calcp.nav')}"
    summary = f"{model.maker} · {model.g_per_km} gCO₂e/km"
    context = {"model": model, "chart": chart, **lists}
    return Page(model.address, "calcp/model.html", title, context, summary, ROOT)


def peer_bars(g_per_km: Decimal, peers: Listing, title: str, t: Messages) -> Bars:
    spread = zip(("least", "median", "most"), peers.spread, strict=True)
    others = (_bar(t(f"calcp.{name}"), figure, "chart-context") for name, figure in spread)
    return Bars(title, "gCO₂e/km", (_bar(t("calcp.this_model"), g_per_km, "chart-main"), *others))


def _bar(label: str, g_per_km: Decimal, colour: str) -> Bar:
    return Bar(label, g_per_km, f"{fixed(g_per_km, 1)} g/km", colour)
