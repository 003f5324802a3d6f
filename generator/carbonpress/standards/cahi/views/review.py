"""The ratings of a round or of a year, as facts, tables and charts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import chain
from operator import attrgetter, itemgetter, methodcaller
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, fixed, percent, rounded, total
from carbonpress.core.slugs import slug
from carbonpress.publishing.charts import Bar, Bars, Shares
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, News, Page, Translation
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.standards.cahi.edition import EDITIONS, EditionFacts
from carbonpress.standards.cahi.items import FOOTPRINT
from carbonpress.standards.cahi.terms import GROUPS, SCORED_STAGES
from carbonpress.standards.cahi.views import ranking
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among, rounded_if_any
from carbonpress.standards.cahi.views.ranking import FEWEST, Listing, by_edition
from carbonpress.standards.common.products.published import with_make
from carbonpress.standards.common.products.rounds_and_years import Fact, RoundSummary, Year
from carbonpress.standards.common.stages import stage_colour
from carbonpress.standards.protocol import Press

_MOST_BARS, _MOST_NAMED = 30, 3
_COLUMNS = ("maker", "car", "year", "powertrain", "stars", "total", "grams", "winter")
_GROUP_COLOURS = {"bev": "series-2", "phev": "series-0", "fuel": "series-1"}
_WINTER = "cold_fade_pct"
_Measured = Sequence[tuple[Decimal, PublicVehicle]]
_Figure = Callable[[PublicVehicle], Decimal | int | None]
_GRAMS, _TOTAL = attrgetter("g_per_km"), attrgetter("total_score")
_STARS = (5, 4, 3, 2, 1)
_MOST_SHOWN = 40  # rows of a table, and changes. The workbook has them all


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
    has_editions, table = ranking.has_editions(listed), _results_table(listed, t)
    editions = {car.id: t.edition(car.edition) for car in listed if has_editions}
    return RoundSummary("ratings", listed, table, "cahi/round.html", facts, charts, cards, editions)


def _header(columns: Sequence[str], t: Messages) -> list[object]:
    return [t(f"heading.{key}") for key in columns]


def _results_table(vehicles: Cars, t: Messages) -> list[list[object]]:
    items = items_among(vehicles)
    header = _header(_COLUMNS, t) + [item.name.said(t.language) for item in items.values()]
    header += map(t, ("heading.edition", "heading.number", "sample.tag", "fact.brand"))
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
        title = with_make(car.brand_in(t), car.listed_name_in(t))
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
                bars.append(Bar(label, figure, text, _GROUP_COLOURS[car.group]))
            if bars:
                yield key, Bars(title, unit, bars)


class Statistics(NamedTuple):
    """One figure over a group's cars that have it."""

    label: str
    colour: str
    cars: int = 0
    mean: Decimal | None = None  # a thin group has none
    ends: Sequence[Decimal | None] = (None, None)  # the lowest and the highest


def _statistics(groups: Sequence[Listing], figure_of: _Figure) -> list[Statistics]:
    """Sum up a figure for each of these groups. Each has the colour of its first car's group."""
    import pandas as pd

    figures = ((n, figure_of(car)) for n, group in enumerate(groups) for car in group.vehicles)
    rows = [(number, Decimal(figure)) for number, figure in figures if figure is not None]
    frame = pd.DataFrame(rows, columns=["group", "figure"], dtype=object)  # so that sums are exact
    sums = frame.groupby("group")["figure"].agg(["count", "sum", "min", "max"])
    found = [Statistics(group.label, _GROUP_COLOURS[group.vehicles[0].group]) for group in groups]
    for number, cars, whole, lowest, highest in sums.itertuples():
        mean = rounded(whole / cars, 1) if cars >= FEWEST else None
        ends = rounded(lowest, 1), rounded(highest, 1)
        found[number] = found[number]._replace(cars=cars, mean=mean, ends=ends)
    return found


class Topic(NamedTuple):
    key: str  # of its sheet's name and its note
    title: str
    columns: Sequence[str]  # their keys
    rows: Sequence[Sequence[object]]  # a label, then figures
    chart: Bars | Shares | None = None


def review_pages(years: Sequence[Year[PublicVehicle]], press: Press, t: Messages) -> Translation:
    ways = [Link(str(year.number), f"years/{year.number}/") for year in years]
    made = Translation(navigation=[Link(t("year.menu"), way.address) for way in ways[:1]])
    counted = {year.number: year.counted for year in years}
    for year, way in zip(years, ways, strict=True):
        review = Review(year, counted.get(year.number - 1, []), press, t)
        workbook = f"{way.address}review-{year.number}.xlsx"
        context = {"ways": ways, "workbook": workbook, "body": None, "fewest": FEWEST}
        title, lead = t("year.title", year=year.number), t("year.lead", n=len(year.counted))
        page = Page(way.address, "cahi/review.html", title, context, lead, ways[0].address)
        made.pages.append(replace(page, details=review.details))
        made.files[workbook] = review.workbook
    return made


class Review:
    """One year in one language. Nothing is summed up until a page or a workbook asks for it."""

    def __init__(self, year: Year[PublicVehicle], before: Cars, press: Press, t: Messages) -> None:
        self.year, self.before, self.press, self.t = year, before, press, t
        self.today, self.has_samples = press.project.today, any(car.sample for car in year.counted)

    def details(self) -> dict[str, object]:
        marks = self.year.marks(self.today)
        return {
            "year": self.year.number,
            "claim": self.year.claim(self.today, self.t),
            "marks": marks,
            "has_samples": self.has_samples,
            "parts": self._parts(),
            "later": [change for change in self._changes() if change.part != "expired"],
            "expired": sum(key == "status.expired" for key in marks.values()),
            "most": _MOST_SHOWN,
        }

    def _changes(self) -> list[News]:
        found = (news for entry in self.year.entries for news in entry.changes(self.today, self.t))
        return sorted(found, key=attrgetter("day", "address"))

    def _parts(self) -> list["EditionPart"]:
        marks = {address: self.t(key) for address, key in self.year.marks(self.today).items()}
        return [
            EditionPart(cars, marks, self.t, self.year.number, self._comparable(cars[0].edition))
            for cars in by_edition(self.year.counted)
        ]

    def _comparable(self, edition: EditionFacts) -> Cars:
        """Find last year's cars of this edition, or else of one that counts footprints alike."""
        project = self.press.project
        parts = {cars[0].edition.id: cars for cars in by_edition(self.before)}
        ours, *theirs = (project.edition_named(name, EDITIONS) for name in (edition.id, *parts))
        alike = (parts[other.id] for other in theirs if ours and other and ours.counts_like(other))
        return parts.get(edition.id) or next(alike, [])

    def workbook(self) -> bytes:
        t, year, parts = self.t, self.year, self._parts()
        url = self.press.addresses.absolute(f"years/{year.number}/", t.language)
        about = [t("year.title", year=year.number), self.press.publisher(t), url]
        about += [year.claim(self.today, t), t("year.caution", n=FEWEST)]
        about += [t("sample.on_list")] if self.has_samples else []
        sheets: dict[str, list[list[object]]] = {"about": [[line] for line in about]}
        for part in parts:
            for key, title, columns, rows, _ in (part.winners, *part.topics):
                if key not in sheets:
                    sheets[key] = [_header(("edition", "table", *columns), t)]
                    sheets["about"].append([t(f"year.{key}.note")])
                sheets[key] += [[t.edition(part.edition), title, *row] for row in rows]
        sheets["results"] = _results_table(ranking.in_editions(year.counted), t)
        if changes := [[news.day, news.title, news.summary] for news in self._changes()]:
            sheets["changes"] = [_header(("day", "car", "event"), t), *map(list, changes)]
        return xlsx_bytes({t(f"year.{key}.sheet"): rows for key, rows in sheets.items()})


class EditionPart(Highlights):
    """A year's cars of one edition. `earlier` has the year before's, if they compare."""

    def __init__(
        self, cars: Cars, marks: Mapping[str, str], t: Messages, year: int, earlier: Cars
    ) -> None:
        super().__init__(cars, marks, t)
        self.year, self.earlier = year, earlier
        self.powertrains = ranking.powertrains_in(cars, t)
        self.contests = [*ranking.powertrain_contests(cars, t), *ranking.class_contests(cars, t)]

    @property
    def facts(self) -> list[Fact]:
        t, cars = self.t, self.cars
        brands, best = len({car.brand_address for car in cars}), sum(car.stars == 5 for car in cars)
        return [
            Fact(t("year.fact.cars"), str(len(cars)), t("year.fact.brands", n=brands)),
            Fact(t("year.fact.five"), str(best), t("year.fact.of", n=len(cars))),
            *self.extremes(),
        ]

    @property
    def winners(self) -> Topic:
        rows = [
            [contest.label, self.name_of(car), car.stars, car.total_score, len(contest.peers)]
            for contest in self.contests
            for car in contest.first
        ]
        columns = ("group", "car", "stars", "total", "cars")
        return Topic("winners", self.t("year.winners.title"), columns, rows)

    @property
    def topics(self) -> list[Topic]:
        footprint = self._by_powertrain("footprint", _GRAMS, self.t("year.footprint.title"), "g/km")
        topics = [self._stars(), footprint, self._classes(), self._stages()]
        for key, indicator in self.edition.indicators.items():
            if indicator.in_comparison and key != FOOTPRINT:
                words = indicator.label(self.t.language), indicator.unit.said(self.t.language)
                topics.append(self._by_powertrain("tests", methodcaller("indicator", key), *words))
        return [topic for topic in (*topics, self._brands(), self._change()) if topic.rows]

    def _means(self, title: str, groups: Sequence[Statistics], unit: str = "g/km") -> Bars | None:
        bars = []
        for label, colour, cars, mean, _ in groups[:_MOST_SHOWN]:
            if mean is not None:
                text = f"{mean} {unit}".replace(" %", "%")
                bars.append(Bar(self.t("year.counted", label=label, n=cars), mean, text, colour))
        return Bars(title, unit, bars, HUNDRED if unit == "%" else ZERO) if bars else None

    def _stars(self) -> Topic:
        t, title, rows, stacks = self.t, self.t("year.stars.title"), [], {}
        totals = _statistics(self.powertrains, _TOTAL)
        for (label, _, cars), own in zip(self.powertrains, totals, strict=True):
            counts = [Decimal(sum(car.stars == stars for car in cars)) for stars in _STARS]
            rows.append([label, len(cars), *counts, own.mean])
            if len(cars) >= FEWEST:
                stacks[t("year.counted", label=label, n=len(cars))] = [
                    Bar(t("stars.count", n=n), count, t("unit.vehicles", n=count), f"stars-{n}")
                    for n, count in zip(_STARS, counts, strict=True)
                ]
        columns = ("group", "cars", *(f"stars_{n}" for n in _STARS), "mean_total")
        return Topic("stars", title, columns, rows, Shares(stacks) if stacks else None)

    def _by_powertrain(self, key: str, figure: _Figure, title: str, unit: str) -> Topic:
        groups = [group for group in _statistics(self.powertrains, figure) if group.cars]
        rows = [[group.label, group.cars, group.mean, *group.ends] for group in groups]
        columns = ("group", "cars", "mean", "lowest", "highest")
        return Topic(key, title, columns, rows, self._means(title, groups, unit))

    def _classes(self) -> Topic:
        title, groups = self.t("year.classes.title"), list(ranking.class_groups(self.cars, self.t))
        grams, stars = _statistics(groups, _GRAMS), _statistics(groups, attrgetter("stars"))
        pairs = zip(stars, grams, strict=True)
        rows = [[rated.label, rated.cars, rated.mean, own.mean, *own.ends] for rated, own in pairs]
        columns = ("class", "cars", "mean_stars", "mean_grams", "lowest", "highest")
        return Topic("classes", title, columns, rows, self._means(title, grams))

    def _stages(self) -> Topic:
        t, title, rows, stacks = self.t, self.t("year.stages.title"), [], {}
        for label, _, cars in ranking.powertrains_in([car for car in self.cars if car.stages], t):
            stages = [stage for car in cars for stage in car.stages]
            sums = [total(own.kgco2e for own in stages if own.key == key) for key in SCORED_STAGES]
            shares = [rounded(percent(part, total(sums)), 1) for part in sums]
            rows.append([label, len(cars), *(n if len(cars) >= FEWEST else None for n in shares)])
            if len(cars) >= FEWEST:
                stacks[t("year.counted", label=label, n=len(cars))] = [
                    Bar(t(f"stage.{key}"), kgco2e, f"{share}%", stage_colour(key))
                    for key, kgco2e, share in zip(SCORED_STAGES, sums, shares, strict=True)
                ]
        chart = Shares(stacks) if stacks else None
        return Topic("stages", title, ("group", "cars", *SCORED_STAGES), rows, chart)

    def _brands(self) -> Topic:
        title, brands = self.t("year.brands.title"), ranking.listings(self.cars, "brand", self.t)
        brands.sort(key=lambda brand: -len(brand.vehicles))
        grams, rows = [own._replace(colour="chart-main") for own in _statistics(brands, _GRAMS)], []
        for (label, _, cars), own in zip(brands, grams, strict=True):
            counts = [sum(car.group == group for car in cars) for group in GROUPS]
            five_stars = sum(car.stars == 5 for car in cars)
            rows.append([label, len(cars), *counts, five_stars, own.mean, *own.ends])
        grams.sort(key=lambda own: (own.mean is None, own.mean or ZERO))
        columns = ("brand", "cars", *GROUPS, "stars_5", "mean_grams", "lowest", "highest")
        return Topic("brands", title, columns, rows, self._means(title, grams))

    def _change(self) -> Topic:
        """Set means beside the year before's. Totals compare only under the same edition."""
        t, title, rows, bars = self.t, self.t("year.change.title", year=self.year - 1), [], []
        is_same = bool(self.earlier) and self.earlier[0].edition.id == self.edition.id
        figures = {FOOTPRINT: _GRAMS, "total": _TOTAL} if is_same else {FOOTPRINT: _GRAMS}
        for figure, figure_of in figures.items():
            before = _statistics(ranking.powertrains_in(self.earlier, t), figure_of)
            then = {old.label: old._replace(colour="chart-context") for old in before if old.cars}
            for new in _statistics(self.powertrains, figure_of):
                if new.cars and (old := then.get(new.label)):
                    change = None if old.mean is None or new.mean is None else new.mean - old.mean
                    label = f"{new.label} · {t(f'year.change.{figure}')}"
                    rows.append([label, old.cars, old.mean, new.cars, new.mean, change])
                    if figure == FOOTPRINT and change is not None:
                        bars.append(old._replace(label=f"{old.label} · {self.year - 1}"))
                        bars.append(new._replace(label=f"{new.label} · {self.year}"))
        columns = ("group", "cars_then", "mean_then", "cars_now", "mean_now", "change")
        return Topic("change", title, columns, rows, self._means(title, bars))
