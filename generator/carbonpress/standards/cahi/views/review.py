"""The year in review. Each table is of one edition, and serves both the page and the workbook."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from operator import attrgetter, methodcaller
from typing import Any, NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.intake.editions import edition_named
from carbonpress.publishing.charts.bars import Bar, Bars, Part, Shares, Stack
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, News, Page, Translation, in_language
from carbonpress.publishing.spreadsheets import sheets_bytes
from carbonpress.standards.cahi.edition import EDITIONS, EditionFacts
from carbonpress.standards.cahi.items import FOOTPRINT
from carbonpress.standards.cahi.terms import GROUPS, SCORED_STAGES
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle
from carbonpress.standards.cahi.views.ranking import (
    FEWEST,
    Contest,
    by_class,
    by_edition,
    class_contests,
    listing_order,
    powertrain_contests,
)
from carbonpress.standards.cahi.views.round_summary import (
    GROUP_COLOURS,
    extremes,
    results_table,
    with_mark,
)
from carbonpress.standards.common.products.rounds_and_years import Fact, Year
from carbonpress.standards.common.stages import stage_colour
from carbonpress.standards.protocol import Press

_Figure = Callable[[PublicVehicle], Decimal | int | None]
_GRAMS, _TOTAL = attrgetter("g_per_km"), attrgetter("total_score")
_STARS = (5, 4, 3, 2, 1)
_MOST_SHOWN = 40  # rows of a table, and changes. The workbook has them all


class Statistics(NamedTuple):
    """One figure over a group's cars that have it."""

    cars: int = 0
    mean: Decimal | None = None  # a thin group has none
    lowest: Decimal | None = None
    highest: Decimal | None = None


@dataclass(frozen=True)
class Topic:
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
        page = (way.address, "cahi/review.html", title, context, lead, ways[0].address)
        made.pages.append(Page(*page, details=review.details))
        made.files[workbook] = review.workbook
    return made


@dataclass(frozen=True)
class Review:
    """One year in one language. Nothing is worked out until a page or a workbook asks for it."""

    year: Year[PublicVehicle]
    year_before: Cars
    press: Press
    t: Messages

    @property
    def today(self) -> date:
        return self.press.project.today

    def details(self) -> dict[str, object]:
        changes = [change for change in self._changes if change.part != "expired"]
        return {
            "year": self.year.number,
            "claim": self.year.claim(self.today, self.t),
            "marks": self._marks,
            "has_samples": any(vehicle.sample for vehicle in self.year.counted),
            "parts": self._parts,
            "later": changes,
            "expired": sum(key == "status.expired" for key in self._marks.values()),
            "most": _MOST_SHOWN,
        }

    @cached_property
    def _marks(self) -> dict[str, str]:
        return self.year.marks(self.today)

    @cached_property
    def _changes(self) -> list[News]:
        found = (c for entry in self.year.entries for c in entry.changes(self.today, self.t))
        return sorted(found, key=lambda change: (change.day, change.address))

    @cached_property
    def _parts(self) -> list["EditionPart"]:
        marks = {address: self.t(key) for address, key in self._marks.items()}
        return [
            EditionPart(cars, self._comparable(cars[0].edition), self.year.number, marks, self.t)
            for cars in by_edition(self.year.counted)
        ]

    def _comparable(self, edition: EditionFacts) -> Cars:
        """Find last year's cars of this edition, or else of one that counts footprints alike."""
        parts = {cars[0].edition.id: cars for cars in by_edition(self.year_before)}
        ours, *theirs = (
            edition_named(n, EDITIONS, self.press.project) for n in (edition.id, *parts)
        )
        alike = (parts[other.id] for other in theirs if ours and other and ours.counts_like(other))
        return parts.get(edition.id) or next(alike, [])

    def workbook(self) -> bytes:
        t = self.t
        sheets: dict[str, list[list[object]]] = defaultdict(list)
        address = in_language(f"years/{self.year.number}/", t.language)
        about = [t("year.title", year=self.year.number), self.press.publisher(t)]
        about += [self.press.addresses.absolute(address), self.year.claim(self.today, t)]
        about += [t("year.caution", n=FEWEST)]
        if any(vehicle.sample for vehicle in self.year.counted):
            about.append(t("sample.on_list"))
        sheets["about"] = [[line] for line in about]
        for part in self._parts:
            for topic in (part.winners, *part.topics):
                if topic.key not in sheets:
                    columns = ("edition", "table", *topic.columns)
                    sheets[topic.key].append([t(f"year.column.{key}") for key in columns])
                    sheets["about"].append([t(f"year.{topic.key}.note")])
                edition = t.edition(part.edition)
                sheets[topic.key] += [[edition, topic.title, *row] for row in topic.rows]
        sheets["results"] = results_table([car for part in self._parts for car in part.cars], t)
        if self._changes:
            sheets["changes"].append([t(f"year.column.{key}") for key in ("day", "car", "event")])
            sheets["changes"] += [[c.day, c.title, c.summary] for c in self._changes]
        return sheets_bytes({t(f"year.{key}.sheet"): rows for key, rows in sheets.items()})


@dataclass(frozen=True)
class EditionPart:
    """A year's cars of one edition."""

    cars: Cars
    earlier: Cars  # the year before's, if they compare
    year: int
    marks: Mapping[str, str]
    t: Messages

    @property
    def edition(self) -> EditionFacts:
        return self.cars[0].edition

    @property
    def facts(self) -> list[Fact]:
        t, cars = self.t, self.cars
        brands, best = len({car.brand_address for car in cars}), sum(car.stars == 5 for car in cars)
        return [
            Fact(t("year.fact.cars"), str(len(cars)), t("year.fact.brands", n=brands)),
            Fact(t("year.fact.five"), str(best), t("year.fact.of", n=len(cars))),
            *extremes(cars, lambda vehicle: with_mark(vehicle, self.marks, t), t),
        ]

    @property
    def contests(self) -> list[Contest]:
        return [*powertrain_contests(self.cars, self.t), *class_contests(self.cars, self.t)]

    @property
    def winners(self) -> Topic:
        rows = [
            [
                c.name.label,
                with_mark(car, self.marks, self.t),
                car.stars,
                car.total_score,
                len(c.peers),
            ]
            for c in self.contests
            for car in c.first
        ]
        return self._topic("winners", ("group", "car", "stars", "total", "cars"), rows)

    @property
    def topics(self) -> list[Topic]:
        language, tests = self.t.language, []
        for key, indicator in self.edition.indicators.items():
            if indicator.in_comparison and key != FOOTPRINT:
                words = indicator.label(language), indicator.unit.said(language)
                tests.append(self._by_powertrain("tests", methodcaller("indicator", key), *words))
        topics = [
            self._stars(),
            self._by_powertrain("footprint", _GRAMS, self.t("year.footprint.title"), "g/km"),
            self._classes(),
            self._stages(),
            *tests,
            self._brands(),
            self._change(),
        ]
        return [topic for topic in topics if topic.rows]

    def _topic(self, key: str, *table: Any) -> Topic:
        return Topic(key, self.t(f"year.{key}.title", year=self.year - 1), *table)

    def _name(self, group: str) -> str:
        return self.t(f"group.{group}.name")

    def _counted(self, label: str, cars: int) -> str:
        return self.t("year.counted", label=label, n=cars)

    def _means(
        self, title: str, unit: str, rows: Sequence[tuple[str, Statistics, str]]
    ) -> Bars | None:
        bars = []
        for label, (cars, mean, *_), colour in rows[:_MOST_SHOWN]:
            if mean is not None:
                text = f"{mean} {unit}".replace(" %", "%")
                bars.append(Bar(self._counted(label, cars), mean, text, colour))
        return Bars(title, unit, tuple(bars), HUNDRED if unit == "%" else ZERO) if bars else None

    def _stars(self) -> Topic:
        t, counts = self.t, Counter((car.group, car.stars) for car in self.cars)
        totals = _statistics(self.cars, _TOTAL, "group")
        rows, stacks = [], []
        for group in (group for group in GROUPS if group in totals):
            own, (cars, mean, *_) = [counts[group, n] for n in _STARS], totals[group]
            rows.append([self._name(group), cars, *own, mean])
            texts = [t("unit.vehicles", n=count) for count in own]
            if cars >= FEWEST:
                label = self._counted(self._name(group), cars)
                stacks.append(Stack(label, list(map(Decimal, own)), texts))
        parts = [Part(t("stars.count", n=n), f"stars-{n}") for n in _STARS]
        chart = Shares(t("year.stars.title"), parts, stacks) if stacks else None
        columns = ("group", "cars", *(f"stars_{n}" for n in _STARS), "mean_total")
        return self._topic("stars", columns, rows, chart)

    def _by_powertrain(self, key: str, figure: _Figure, title: str, unit: str) -> Topic:
        groups = _statistics(self.cars, figure, "group")
        rows = [(self._name(g), groups[g], GROUP_COLOURS[g]) for g in GROUPS if g in groups]
        table = [[label, *stats] for label, stats, _ in rows]
        return Topic(
            key, title, ("group", *Statistics._fields), table, self._means(title, unit, rows)
        )

    def _classes(self) -> Topic:
        grams = _statistics(self.cars, _GRAMS, "class_address", "group")
        stars = _statistics(self.cars, attrgetter("stars"), "class_address", "group")
        rows, bars = [], []
        for link in by_class(self.cars, self.t):
            for group in (group for group in GROUPS if (link.address, group) in stars):
                label, key = f"{link.label} · {self._name(group)}", (link.address, group)
                stats = grams.get(key, Statistics())
                rows.append([label, *stars[key][:2], *stats[1:]])
                bars.append((label, stats, GROUP_COLOURS[group]))
        chart = self._means(self.t("year.classes.title"), "g/km", bars)
        columns = ("class", "cars", "mean_stars", "mean_grams", "lowest", "highest")
        return self._topic("classes", columns, rows, chart)

    def _stages(self) -> Topic:
        t, rows, stacks = self.t, [], []
        for group in GROUPS:
            if not (cars := [car for car in self.cars if car.group == group and car.stages]):
                continue
            stages = [stage for vehicle in cars for stage in vehicle.stages]
            sums = [total(s.kgco2e for s in stages if s.key == key) for key in SCORED_STAGES]
            shares = [rounded(percent(part, total(sums)), 1) for part in sums]
            is_thin, name = len(cars) < FEWEST, self._name(group)
            rows.append([name, len(cars), *(None if is_thin else share for share in shares)])
            if not is_thin:
                texts = [f"{share}%" for share in shares]
                stacks.append(Stack(self._counted(name, len(cars)), sums, texts))
        parts = [Part(t(f"stage.{key}"), stage_colour(key)) for key in SCORED_STAGES]
        chart = Shares(t("year.stages.title"), parts, stacks) if stacks else None
        return self._topic("stages", ("group", "cars", *SCORED_STAGES), rows, chart)

    def _brands(self) -> Topic:
        t, grams = self.t, _statistics(self.cars, _GRAMS, "brand_address")
        brands = defaultdict(list)
        for vehicle in sorted(self.cars, key=lambda car: listing_order("", car.brand_in(t))):
            brands[vehicle.brand_address].append(vehicle)
        rows, bars = [], []
        for address, cars in sorted(brands.items(), key=lambda pair: -len(pair[1])):
            name, stats = cars[0].brand_in(t), grams.get(address, Statistics())
            counts = (sum(vehicle.group == group for vehicle in cars) for group in GROUPS)
            rows.append([name, len(cars), *counts, sum(car.stars == 5 for car in cars), *stats[1:]])
            bars.append((name, stats, "chart-main"))
        bars.sort(key=lambda bar: (bar[1].mean is None, bar[1].mean or ZERO))
        columns = ("brand", "cars", *GROUPS, "stars_5", "mean_grams", "lowest", "highest")
        chart = self._means(t("year.brands.title"), "g/km", bars)
        return self._topic("brands", columns, rows, chart)

    def _change(self) -> Topic:
        """Set means beside the year before's. Totals compare only under the same edition."""
        t, rows, bars = self.t, [], []
        is_same = bool(self.earlier) and self.earlier[0].edition.id == self.edition.id
        figures = {FOOTPRINT: _GRAMS, "total": _TOTAL} if is_same else {FOOTPRINT: _GRAMS}
        for figure, figure_of in figures.items():
            then = _statistics(self.earlier, figure_of, "group")
            now = _statistics(self.cars, figure_of, "group")
            for group in (group for group in GROUPS if group in then and group in now):
                old, new, name = then[group], now[group], self._name(group)
                change = None if old.mean is None or new.mean is None else new.mean - old.mean
                rows.append([f"{name} · {t(f'year.change.{figure}')}", *old[:2], *new[:2], change])
                if figure == FOOTPRINT and change is not None:
                    bars.append((f"{name} · {self.year - 1}", old, "chart-context"))
                    bars.append((f"{name} · {self.year}", new, GROUP_COLOURS[group]))
        chart = self._means(t("year.change.title", year=self.year - 1), "g/km", bars)
        columns = ("group", "cars_then", "mean_then", "cars_now", "mean_now", "change")
        return self._topic("change", columns, rows, chart)


def _statistics(vehicles: Cars, figure_of: _Figure, *by: str) -> dict[Any, Statistics]:
    """Sum up a figure for each group in which some car has it. `by` names what a group shares."""
    import pandas as pd

    key_of = attrgetter(*by)
    rows = [(key_of(car), Decimal(n)) for car in vehicles if (n := figure_of(car)) is not None]
    frame = pd.DataFrame(rows, columns=["key", "figure"], dtype=object)  # so that sums are exact
    groups = frame.groupby("key", sort=False)["figure"].agg(["count", "sum", "min", "max"])
    found = {}
    for key, cars, whole, lowest, highest in groups.itertuples():
        mean = rounded(whole / cars, 1) if cars >= FEWEST else None
        found[key] = Statistics(cars, mean, rounded(lowest, 1), rounded(highest, 1))
    return found
