"""The year in review. Each table is of one edition, and serves both the page and the workbook."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.intake.editions import edition_named
from carbonpress.publishing.charts.bars import Bar, Bars, Part, Shares, Stack
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, News, Page, Translation, in_language
from carbonpress.publishing.spreadsheets import sheets_bytes
from carbonpress.standards.cahi.edition import EDITIONS, EditionFacts
from carbonpress.standards.cahi.terms import GROUPS, SCORED_STAGES
from carbonpress.standards.cahi.views.best import (
    FEWEST,
    Contest,
    by_class,
    class_contests,
    powertrain_contests,
)
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.cahi.views.ranking import by_edition, listing_order
from carbonpress.standards.cahi.views.round_summary import (
    GROUP_COLOURS,
    extremes,
    results_table,
    with_mark,
)
from carbonpress.standards.common.products.rounds_and_years import Fact, Year
from carbonpress.standards.common.views.stages import stage_colour
from carbonpress.standards.protocol import Press

if TYPE_CHECKING:
    import pandas as pd

_FOOTPRINT = "cfp_g_per_km"
_STARS = (5, 4, 3, 2, 1)
_MOST_SHOWN = 40  # rows of a table, and changes. The workbook has them all


class Spread(NamedTuple):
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
    year_before: Sequence[PublicVehicle]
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

    def _comparable(self, edition: EditionFacts) -> Sequence[PublicVehicle]:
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
        sheets["results"] = results_table([v for part in self._parts for v in part.cars], t)
        if self._changes:
            sheets["changes"].append([t(f"year.column.{key}") for key in ("day", "car", "event")])
            sheets["changes"] += [[c.day, c.title, c.summary] for c in self._changes]
        return sheets_bytes({t(f"year.{key}.sheet"): rows for key, rows in sheets.items()})


@dataclass(frozen=True)
class EditionPart:
    """A year's cars of one edition."""

    cars: Sequence[PublicVehicle]
    earlier: Sequence[PublicVehicle]  # the year before's, if they compare
    year: int
    marks: Mapping[str, str]
    t: Messages

    @property
    def edition(self) -> EditionFacts:
        return self.cars[0].edition

    @property
    def facts(self) -> list[Fact]:
        t, cars = self.t, self.cars
        brands, best = len({v.brand_address for v in cars}), sum(v.stars == 5 for v in cars)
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
            [c.name.label, with_mark(v, self.marks, self.t), v.stars, v.total_score, len(c.peers)]
            for c in self.contests
            for v in c.first
        ]
        return self._topic("winners", ("group", "car", "stars", "total", "cars"), rows)

    @property
    def topics(self) -> list[Topic]:
        language, declared = self.t.language, self.edition.indicators
        compared = (key for key in declared if declared[key].in_comparison and key != _FOOTPRINT)
        tests = (
            self._by_powertrain(
                "tests",
                _measured(key),
                declared[key].label(language),
                declared[key].unit.said(language),
            )
            for key in compared
        )
        topics = [
            self._stars(),
            self._by_powertrain("footprint", _FOOTPRINT, self.t("year.footprint.title"), "g/km"),
            self._classes(),
            self._stages(),
            *tests,
            self._brands(),
            self._change(),
        ]
        return [topic for topic in topics if topic.rows]

    @cached_property
    def _frame(self) -> "pd.DataFrame":
        return _frame_of(self.cars)

    def _topic(self, key: str, *table: Any) -> Topic:
        return Topic(key, self.t(f"year.{key}.title", year=self.year - 1), *table)

    def _name(self, group: str) -> str:
        return self.t(f"group.{group}.name")

    def _counted(self, label: str, cars: int) -> str:
        return self.t("year.counted", label=label, n=cars)

    def _means(self, title: str, unit: str, rows: Sequence[tuple[str, Spread, str]]) -> Bars | None:
        bars = tuple(
            Bar(
                self._counted(label, spread.cars),
                spread.mean,
                f"{spread.mean} {unit}".replace(" %", "%"),
                colour,
            )
            for label, spread, colour in rows[:_MOST_SHOWN]
            if spread.mean is not None
        )
        return Bars(title, unit, bars, HUNDRED if unit == "%" else ZERO) if bars else None

    def _stars(self) -> Topic:
        t, counts = self.t, self._frame.value_counts(["group", "stars"]).to_dict()
        totals = _spreads(self._frame, "total", "group")
        rows, stacks = [], []
        for group in (group for group in GROUPS if group in totals):
            own, (cars, mean, *_) = [counts.get((group, n), 0) for n in _STARS], totals[group]
            rows.append([self._name(group), cars, *own, mean])
            texts = [t("unit.vehicles", n=count) for count in own]
            if cars >= FEWEST:
                label = self._counted(self._name(group), cars)
                stacks.append(Stack(label, list(map(Decimal, own)), texts))
        parts = [Part(t("stars.count", n=n), f"stars-{n}") for n in _STARS]
        chart = Shares(t("year.stars.title"), parts, stacks) if stacks else None
        columns = ("group", "cars", *(f"stars_{n}" for n in _STARS), "mean_total")
        return self._topic("stars", columns, rows, chart)

    def _by_powertrain(self, key: str, figure: str, title: str, unit: str) -> Topic:
        spreads = _spreads(self._frame, figure, "group")
        rows = [(self._name(g), spreads[g], GROUP_COLOURS[g]) for g in GROUPS if g in spreads]
        table = [[label, *spread] for label, spread, _ in rows]
        return Topic(key, title, ("group", *Spread._fields), table, self._means(title, unit, rows))

    def _classes(self) -> Topic:
        grams, stars = (_spreads(self._frame, n, "class", "group") for n in (_FOOTPRINT, "stars"))
        rows, bars = [], []
        for link in by_class(self.cars, self.t):
            for group in (group for group in GROUPS if (link.address, group) in stars):
                label, key = f"{link.label} · {self._name(group)}", (link.address, group)
                spread = grams.get(key, Spread())
                rows.append([label, *stars[key][:2], *spread[1:]])
                bars.append((label, spread, GROUP_COLOURS[group]))
        chart = self._means(self.t("year.classes.title"), "g/km", bars)
        columns = ("class", "cars", "mean_stars", "mean_grams", "lowest", "highest")
        return self._topic("classes", columns, rows, chart)

    def _stages(self) -> Topic:
        t, rows, stacks = self.t, [], []
        for group in GROUPS:
            if not (cars := [v for v in self.cars if v.group == group and v.stages]):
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
        t, grams = self.t, _spreads(self._frame, _FOOTPRINT, "brand")
        brands = defaultdict(list)
        for vehicle in sorted(self.cars, key=lambda v: listing_order("", v.brand_in(t))):
            brands[vehicle.brand_address].append(vehicle)
        rows, bars = [], []
        for address, cars in sorted(brands.items(), key=lambda pair: -len(pair[1])):
            name, spread = cars[0].brand_in(t), grams.get(address, Spread())
            counts = (sum(vehicle.group == group for vehicle in cars) for group in GROUPS)
            rows.append([name, len(cars), *counts, sum(v.stars == 5 for v in cars), *spread[1:]])
            bars.append((name, spread, "chart-main"))
        bars.sort(key=lambda bar: (bar[1].mean is None, bar[1].mean or ZERO))
        columns = ("brand", "cars", *GROUPS, "stars_5", "mean_grams", "lowest", "highest")
        return self._topic(
            "brands", columns, rows, self._means(t("year.brands.title"), "g/km", bars)
        )

    def _change(self) -> Topic:
        """Set means beside the year before's. Totals compare only under the same edition."""
        t, rows, bars = self.t, [], []
        is_same = bool(self.earlier) and self.earlier[0].edition.id == self.edition.id
        figures = (_FOOTPRINT, "total") if is_same else (_FOOTPRINT,) if self.earlier else ()
        for figure in figures:
            then, now = (
                _spreads(f, figure, "group") for f in (_frame_of(self.earlier), self._frame)
            )
            for group in (group for group in GROUPS if group in then and group in now):
                old, new, name = then[group], now[group], self._name(group)
                change = None if old.mean is None or new.mean is None else new.mean - old.mean
                rows.append([f"{name} · {t(f'year.change.{figure}')}", *old[:2], *new[:2], change])
                if figure == _FOOTPRINT and change is not None:
                    bars.append((f"{name} · {self.year - 1}", old, "chart-context"))
                    bars.append((f"{name} · {self.year}", new, GROUP_COLOURS[group]))
        chart = self._means(t("year.change.title", year=self.year - 1), "g/km", bars)
        columns = ("group", "cars_then", "mean_then", "cars_now", "mean_now", "change")
        return self._topic("change", columns, rows, chart)


def _measured(indicator: str) -> str:
    """Name an indicator's column, which an edition's own key must not confuse with another."""
    return f"measured {indicator}"


def _frame_of(vehicles: Sequence[PublicVehicle]) -> "pd.DataFrame":
    import pandas as pd

    return pd.DataFrame(
        {
            **{_measured(key): vehicle.indicator(key) for key in vehicle.edition.indicators},
            _FOOTPRINT: vehicle.g_per_km,
            "group": vehicle.group,
            "class": vehicle.class_address,
            "brand": vehicle.brand_address,
            "stars": vehicle.stars,
            "total": vehicle.total_score,
        }
        for vehicle in vehicles
    )


def _spreads(frame: "pd.DataFrame", figure: str, *by: str) -> dict[Any, Spread]:
    """Sum up a figure for each group in which some car has it."""

    def shown(value: float) -> Decimal:
        return rounded(Decimal(f"{value:.9f}"), 1)  # nine places drop a float's own error

    groups = frame[figure].astype(float).groupby([frame[name] for name in by])
    return {
        key: Spread(cars, shown(mean) if cars >= FEWEST else None, shown(lowest), shown(highest))
        for key, cars, mean, lowest, highest in groups.agg(
            ["count", "mean", "min", "max"]
        ).itertuples()
        if cars
    }
