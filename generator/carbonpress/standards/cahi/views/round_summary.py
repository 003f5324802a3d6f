"""A round's ratings as a table, as charts, and in a few facts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import chain
from operator import itemgetter

from carbonpress.core.decimals import fixed, total
from carbonpress.core.slugs import slug
from carbonpress.publishing.charts import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.views import ranking
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among, rounded_if_any
from carbonpress.standards.common.products.rounds_and_years import Fact, RoundSummary

_MOST_BARS, _MOST_NAMED = 30, 3
_COLUMNS = ("maker", "name", "year", "powertrain", "stars", "total", "grams", "winter")
GROUP_COLOURS = {"bev": "series-2", "phev": "series-0", "fuel": "series-1"}
_WINTER = "cold_fade_pct"
_Measured = Sequence[tuple[Decimal, PublicVehicle]]


def round_summary(vehicles: Cars, marks: Mapping[str, str], t: Messages) -> RoundSummary:
    listed = ranking.in_list_order(vehicles)
    parts = ranking.by_edition(ranking.real_if_any(listed))
    facts: list[Fact] = []
    charts: dict[str, Bars] = {}
    for part in (Highlights(cars, marks, t) for cars in parts):
        # Facts and charts are quoted alone, so with two editions each names its own.
        words = f" · {t.edition(part.edition)}" if parts[1:] else ""
        name = f"-{slug(part.edition.id)}" if parts[1:] else ""
        own = (*part.best(), *part.extremes(), *part.winter_loss())
        facts += [fact._replace(label=fact.label + words) for fact in own]
        charts |= {key + name: replace(own, title=own.title + words) for key, own in part.charts()}
    cards = {vehicle.id: vehicle.card for vehicle in listed if vehicle.stars}
    has_editions, table = ranking.has_editions(listed), results_table(listed, t)
    editions = {car.id: t.edition(car.edition) for car in listed if has_editions}
    return RoundSummary("ratings", listed, table, "cahi/round.html", facts, charts, cards, editions)


def results_table(vehicles: Cars, t: Messages) -> list[list[object]]:
    items = items_among(vehicles)
    header: list[object] = [t(f"round.column.{key}") for key in _COLUMNS]
    header += [item.name.said(t.language) for item in items.values()]
    header += map(t, ("round.column.edition", "round.column.number", "sample.tag", "fact.brand"))
    return [header, *(_cells(vehicle, list(items), t) for vehicle in vehicles)]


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


class Highlights:
    """What stands out among some cars of one edition. `marks` has tags by address."""

    def __init__(self, cars: Cars, marks: Mapping[str, str], t: Messages) -> None:
        self.cars, self.marks, self.t, self.edition = cars, marks, t, cars[0].edition
        # As they are shown, so that equal figures tie.
        self._grams = self._lowest_first(lambda car: rounded_if_any(car.g_per_km, 2))
        self._winter = self._lowest_first(lambda car: car.indicator(_WINTER))

    def _lowest_first(self, figure_of: Callable[[PublicVehicle], Decimal | None]) -> _Measured:
        figures = ((figure_of(car), car) for car in self.cars)
        return sorted(((n, car) for n, car in figures if n is not None), key=itemgetter(0))

    def name_of(self, car: PublicVehicle) -> str:
        """A fact or a chart is quoted alone, so it must say itself that a car has changed."""
        t, mark = self.t, self.marks.get(car.address)
        title = f"{car.brand_in(t)} {car.listed_name_in(t)}"
        return t("round.marked", title=title, mark=mark) if mark else title

    def _names(self, cars: Cars) -> str:
        if len(cars) > _MOST_NAMED:
            return self.t("round.fact.cars", n=len(cars))
        return self.t("site.comma").join(map(self.name_of, cars))

    def best(self) -> Iterator[Fact]:
        """Name the highest total in each powertrain, the highest of all first.

        One car alone is not the best of its kind. It is named only if it leads the whole round.
        """

        def fact(label: str, best: Cars) -> Fact:
            text = t("round.fact.tied", names=self._names(best)) if best[1:] else self._names(best)
            return Fact(label, t("unit.points", n=best[0].total_score), text)

        t = self.t
        groups = [own.vehicles for own in ranking.powertrains_in(ranking.by_total(self.cars), t)]
        groups.sort(key=lambda peers: -(peers[0].total_score or 0))
        first = ranking.leaders(list(chain(*groups)), 1) if groups[1:] else []
        if any(peers[0] in first for peers in groups if len(peers) == 1):
            kinds = dict.fromkeys(t(f"powertrain.{car.powertrain}") for car in first)
            yield fact(t("round.fact.highest", kind=t("site.comma").join(kinds)), first)
        for peers in (group for group in groups if len(group) > 1):
            group = t(f"group.{peers[0].group}.inline")
            yield fact(t("round.fact.best", n=len(peers), group=group), ranking.leaders(peers, 1))

    def extremes(self) -> Iterator[Fact]:
        t, grams = self.t, self._grams
        ends = [figure for figure, _ in (*grams[:1], *grams[-1:])]
        if len({fixed(end, 0) for end in ends}) > 1:
            lowest, highest = (self._names([car for n, car in grams if n == end]) for end in ends)
            spread = f"{fixed(ends[0], 0)}–{fixed(ends[1], 0)} g/km"
            names = t("round.fact.ends", lowest=lowest, highest=highest)
            yield Fact(t("round.fact.spread", n=len(grams)), spread, names)

    def winter_loss(self) -> Iterator[Fact]:
        if len(losses := [loss for loss, _ in self._winter]) > 1:
            least, most = fixed(losses[0], 1), fixed(losses[-1], 1)
            note = self.t("round.fact.mean", n=len(losses), least=least, most=most)
            mean = fixed(total(losses) / len(losses), 1)
            yield Fact(self.t("round.fact.winter"), f"{mean}%", note)

    def charts(self) -> Iterator[tuple[str, Bars]]:
        """Chart the footprints, or the totals where there are none, and the losses in winter."""
        t = self.t
        totals = [(car.total_score, car) for car in self.cars if car.total_score is not None]
        first = ("footprint", self._grams, 2) if self._grams else ("total", totals, 1)
        for key, measured, places in (first, ("winter", self._winter, 1)):
            title, unit, bars = t(f"round.chart.{key}.title"), t(f"round.chart.{key}.unit"), []
            if len(measured) > _MOST_BARS:
                title = t("round.chart.first", title=title, shown=_MOST_BARS, n=len(measured))
            for figure, car in measured[:_MOST_BARS]:
                label = f"{self.name_of(car)} · {t(f'powertrain.{car.powertrain}')}"
                text = fixed(figure, places) + unit
                bars.append(Bar(label, figure, text, GROUP_COLOURS[car.group]))
            if bars:
                yield key, Bars(title, unit, bars)
