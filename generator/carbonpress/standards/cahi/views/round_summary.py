"""A round's ratings as a table, as charts, and in a few facts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal

from carbonpress.core.decimals import fixed, rounded
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.best import leaders, peer_groups
from carbonpress.standards.cahi.views.public import PublicVehicle, items_among
from carbonpress.standards.cahi.views.ranking import best_first, real_if_any
from carbonpress.standards.common.products.round_summary import Fact, RoundSummary

_MOST_BARS, _MOST_NAMED = 30, 3
_COLUMNS = ("maker", "name", "year", "powertrain", "stars", "total", "grams", "winter")
_COLOURS = {"bev": "series-2", "phev": "series-0", "fuel": "series-1"}
_Namer = Callable[[PublicVehicle], str]
_Measured = Sequence[tuple[Decimal, PublicVehicle]]


def round_summary(
    vehicles: Sequence[PublicVehicle], marks: Mapping[str, str], t: Messages
) -> RoundSummary:
    def named(vehicle: PublicVehicle) -> str:
        """A fact or a chart is quoted alone, so it must say itself that a car has changed."""
        title, mark = vehicle.listed_title_in(t), marks.get(vehicle.address)
        return t("round.marked", title=title, mark=mark) if mark else title

    listed = sorted(best_first(vehicles), key=lambda each: GROUPS.index(each.group))
    real = real_if_any(listed)
    grams = _lowest_first([(v.g_per_km, v) for v in real])
    winter = _lowest_first([(v.indicator("cold_fade_pct"), v) for v in real])
    items = items_among(listed)
    header = [t(f"round.column.{name}") for name in _COLUMNS]
    header += [item.name.said(t.language) for item in items.values()]
    header += [t("round.column.edition"), t("round.column.number"), t("sample.tag")]
    return RoundSummary(
        "ratings",
        listed,
        [header, *(_cells(each, list(items), t) for each in listed)],
        "cahi/round.html",
        [*_best(real, named, t), *_spread(grams, named, t), *_winter_loss(winter, t)],
        _charts(real, grams, winter, named, t),
        {each.id: each.card for each in listed if each.stars},
    )


def _lowest_first(figures: Sequence[tuple[Decimal | None, PublicVehicle]]) -> _Measured:
    return sorted(((n, v) for n, v in figures if n is not None), key=lambda pair: pair[0])


def _cells(vehicle: PublicVehicle, items: Sequence[str], t: Messages) -> list[object]:
    def cell(figure: Decimal | None, places: int) -> Decimal | None:
        return None if figure is None else rounded(figure, places)

    scores = {each.item: each.score for each in vehicle.items}
    return [
        *(vehicle.maker_in(t), vehicle.name_in(t), vehicle.model_year),
        *(t(f"powertrain.{vehicle.powertrain}"), vehicle.stars, vehicle.total_score),
        *(cell(vehicle.g_per_km, 2), cell(vehicle.indicator("cold_fade_pct"), 1)),
        *(cell(scores.get(item), 2) for item in items),
        *(vehicle.edition.id, vehicle.certificate_no, t("sample.tag") if vehicle.sample else None),
    ]


def _names(vehicles: Sequence[PublicVehicle], named: _Namer, t: Messages) -> str:
    if len(vehicles) > _MOST_NAMED:
        return t("round.fact.cars", n=len(vehicles))
    return t("site.comma").join(map(named, vehicles))


def _best(vehicles: Sequence[PublicVehicle], named: _Namer, t: Messages) -> Iterator[Fact]:
    """Name the highest total among each set of cars that compare, the highest of all first.

    One car alone is not the best of its kind. It is named only if it leads the whole round.
    """
    groups = sorted(peer_groups(vehicles), key=lambda each: -(each[0].total_score or 0))
    if groups[1:] and len(groups[0]) == 1:
        [first] = groups[0]
        label = t("round.fact.highest", kind=t(f"powertrain.{first.powertrain}"))
        yield Fact(label, t("unit.points", n=first.total_score), named(first))
    for peers in (each for each in groups if len(each) > 1):
        best, group = leaders(peers, 1), t(f"group.{peers[0].group}.inline")
        names = _names(best, named, t)
        yield Fact(
            t("round.fact.best", n=len(peers), group=group),
            t("unit.points", n=best[0].total_score),
            t("round.fact.tied", names=names) if len(best) > 1 else names,
        )


def _spread(grams: _Measured, named: _Namer, t: Messages) -> Iterator[Fact]:
    if not grams or fixed(least := grams[0][0], 0) == fixed(most := grams[-1][0], 0):
        return
    lowest, highest = (_names([v for n, v in grams if n == end], named, t) for end in (least, most))
    yield Fact(
        t("round.fact.spread", n=len(grams)),
        f"{fixed(least, 0)}–{fixed(most, 0)} g/km",
        t("round.fact.ends", lowest=lowest, highest=highest),
    )


def _winter_loss(winter: _Measured, t: Messages) -> Iterator[Fact]:
    if len(losses := [loss for loss, _ in winter]) > 1:
        yield Fact(
            t("round.fact.winter"),
            f"{fixed(sum(losses, Decimal(0)) / len(losses), 1)}%",
            t(
                "round.fact.mean",
                n=len(losses),
                least=fixed(losses[0], 1),
                most=fixed(losses[-1], 1),
            ),
        )


def _charts(
    vehicles: Sequence[PublicVehicle],
    grams: _Measured,
    winter: _Measured,
    named: _Namer,
    t: Messages,
) -> Mapping[str, Bars]:
    def chart(key: str, measured: _Measured, places: int) -> Bars:
        title, unit = t(f"round.chart.{key}.title"), t(f"round.chart.{key}.unit")
        if len(measured) > _MOST_BARS:
            title = t("round.chart.first", title=title, shown=_MOST_BARS, n=len(measured))
        bars = (
            Bar(
                f"{named(v)} · {t(f'powertrain.{v.powertrain}')}",
                figure,
                fixed(figure, places) + unit,
                _COLOURS[v.group],
            )
            for figure, v in measured[:_MOST_BARS]
        )
        return Bars(title, unit, tuple(bars))

    totals = [] if grams else [(v.total_score, v) for v in vehicles if v.total_score is not None]
    wanted = (("footprint", grams, 2), ("total", totals, 1), ("winter", winter, 1))
    return {key: chart(key, measured, places) for key, measured, places in wanted if measured}
