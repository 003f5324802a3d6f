"""A round's ratings as a table, as charts, and in a few facts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from carbonpress.core.decimals import fixed, rounded, total
from carbonpress.core.slugs import slug
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among, rounded_if_any
from carbonpress.standards.cahi.views.ranking import (
    by_edition,
    has_editions,
    in_list_order,
    leaders,
    peer_groups,
    real_if_any,
)
from carbonpress.standards.common.products.rounds_and_years import Fact, RoundSummary

_MOST_BARS, _MOST_NAMED = 30, 3
_COLUMNS = ("maker", "name", "year", "powertrain", "stars", "total", "grams", "winter")
GROUP_COLOURS = {"bev": "series-2", "phev": "series-0", "fuel": "series-1"}
_WINTER = "cold_fade_pct"
_Namer = Callable[[PublicVehicle], str]
_Measured = Sequence[tuple[Decimal, PublicVehicle]]


def round_summary(vehicles: Cars, marks: Mapping[str, str], t: Messages) -> RoundSummary:
    named = partial(with_mark, marks=marks, t=t)
    listed = in_list_order(vehicles)
    parts = by_edition(real_if_any(listed))
    facts: list[Fact] = []
    charts: dict[str, Bars] = {}
    for cars in parts:
        # Facts and charts are quoted alone, so with two editions each names its own.
        edition = cars[0].edition
        words = f" · {t.edition(edition)}" if parts[1:] else ""
        name = f"-{slug(edition.id)}" if parts[1:] else ""
        own = (*_best(cars, named, t), *extremes(cars, named, t), *_winter_loss(cars, t))
        facts += [fact._replace(label=fact.label + words) for fact in own]
        for key, chart in _charts(cars, named, t).items():
            charts[key + name] = replace(chart, title=chart.title + words)
    cards = {vehicle.id: vehicle.card for vehicle in listed if vehicle.stars}
    editions = {car.id: t.edition(car.edition) for car in listed} if has_editions(listed) else {}
    table = results_table(listed, t)
    return RoundSummary("ratings", listed, table, "cahi/round.html", facts, charts, cards, editions)


def with_mark(vehicle: PublicVehicle, marks: Mapping[str, str], t: Messages) -> str:
    """A fact or a chart is quoted alone, so it must say itself that a car has changed."""
    title, mark = f"{vehicle.brand_in(t)} {vehicle.listed_name_in(t)}", marks.get(vehicle.address)
    return t("round.marked", title=title, mark=mark) if mark else title


def results_table(vehicles: Cars, t: Messages) -> list[list[object]]:
    items = items_among(vehicles)
    header: list[object] = [t(f"round.column.{key}") for key in _COLUMNS]
    header += [item.name.said(t.language) for item in items.values()]
    header += map(t, ("round.column.edition", "round.column.number", "sample.tag", "fact.brand"))
    return [header, *(_cells(vehicle, list(items), t) for vehicle in vehicles)]


def _lowest_first(vehicles: Cars, indicator: str | None = None) -> _Measured:
    """Give an indicator, or else the footprint as it is shown, so that equal figures tie."""
    figures = (
        (car.indicator(indicator) if indicator else car.g_per_km and rounded(car.g_per_km, 2), car)
        for car in vehicles
    )
    return sorted(((n, car) for n, car in figures if n is not None), key=lambda pair: pair[0])


def _cells(vehicle: PublicVehicle, items: Sequence[str], t: Messages) -> list[object]:
    scores = {item.item: item.score for item in vehicle.items}
    return [
        *(vehicle.maker_in(t), vehicle.name_in(t), vehicle.model_year),
        *(t(f"powertrain.{vehicle.powertrain}"), vehicle.stars, vehicle.total_score),
        *(rounded_if_any(vehicle.g_per_km, 2), rounded_if_any(vehicle.indicator(_WINTER), 1)),
        *(rounded_if_any(scores.get(item), 2) for item in items),
        *(vehicle.edition.id, vehicle.certificate_no, t("sample.tag") if vehicle.sample else None),
        vehicle.brand_in(t),
    ]


def _names(vehicles: Cars, named: _Namer, t: Messages) -> str:
    if len(vehicles) > _MOST_NAMED:
        return t("round.fact.cars", n=len(vehicles))
    return t("site.comma").join(map(named, vehicles))


def _best(vehicles: Cars, named: _Namer, t: Messages) -> Iterator[Fact]:
    """Name the highest total among each set of cars that compare, the highest of all first.

    One car alone is not the best of its kind. It is named only if it leads the whole round.
    """

    def fact(label: str, best: Cars) -> Fact:
        names = _names(best, named, t)
        text = t("round.fact.tied", names=names) if best[1:] else names
        return Fact(label, t("unit.points", n=best[0].total_score), text)

    groups = sorted(peer_groups(vehicles), key=lambda peers: -(peers[0].total_score or 0))
    first = leaders([car for peers in groups for car in peers], 1) if groups[1:] else []
    if any(peers[0] in first for peers in groups if len(peers) == 1):
        kinds = t("site.comma").join(
            dict.fromkeys(t(f"powertrain.{car.powertrain}") for car in first)
        )
        yield fact(t("round.fact.highest", kind=kinds), first)
    for peers in (group for group in groups if len(group) > 1):
        group = t(f"group.{peers[0].group}.inline")
        yield fact(t("round.fact.best", n=len(peers), group=group), leaders(peers, 1))


def extremes(vehicles: Cars, named: _Namer, t: Messages) -> Iterator[Fact]:
    grams = _lowest_first(vehicles)
    if not grams or fixed(least := grams[0][0], 0) == fixed(most := grams[-1][0], 0):
        return
    lowest, highest = (
        _names([car for n, car in grams if n == end], named, t) for end in (least, most)
    )
    yield Fact(
        t("round.fact.spread", n=len(grams)),
        f"{fixed(least, 0)}–{fixed(most, 0)} g/km",
        t("round.fact.ends", lowest=lowest, highest=highest),
    )


def _winter_loss(vehicles: Cars, t: Messages) -> Iterator[Fact]:
    if len(losses := [loss for loss, _ in _lowest_first(vehicles, _WINTER)]) > 1:
        mean, least, most = total(losses) / len(losses), fixed(losses[0], 1), fixed(losses[-1], 1)
        note = t("round.fact.mean", n=len(losses), least=least, most=most)
        yield Fact(t("round.fact.winter"), f"{fixed(mean, 1)}%", note)


def _charts(
    vehicles: Cars,
    named: _Namer,
    t: Messages,
) -> Mapping[str, Bars]:
    def chart(key: str, measured: _Measured, places: int) -> Bars:
        title, unit = t(f"round.chart.{key}.title"), t(f"round.chart.{key}.unit")
        if len(measured) > _MOST_BARS:
            title = t("round.chart.first", title=title, shown=_MOST_BARS, n=len(measured))
        bars = []
        for figure, car in measured[:_MOST_BARS]:
            label = f"{named(car)} · {t(f'powertrain.{car.powertrain}')}"
            bars.append(Bar(label, figure, fixed(figure, places) + unit, GROUP_COLOURS[car.group]))
        return Bars(title, unit, tuple(bars))

    grams, winter = _lowest_first(vehicles), _lowest_first(vehicles, _WINTER)
    totals = (
        [] if grams else [(car.total_score, car) for car in vehicles if car.total_score is not None]
    )
    wanted = (("footprint", grams, 2), ("total", totals, 1), ("winter", winter, 1))
    return {key: chart(key, measured, places) for key, measured, places in wanted if measured}
