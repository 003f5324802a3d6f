"""CALCP's pages, data files and explanations.

A template gets a car's sums, and never its inventory.
"""

import statistics
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import product
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple

from carbonpress.core.decimals import fixed, percent
from carbonpress.core.files import Content, to_json
from carbonpress.core.glossary import Glossary, Translator
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import basis_of, words
from carbonpress.core.problems import Problems
from carbonpress.core.slugs import slug_from
from carbonpress.intake.columns import schema_of
from carbonpress.intake.values import POWERTRAINS
from carbonpress.publishing.charts import Bar, Bars
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Findable, HomePart, Link, Page, Section, Translation, paged
from carbonpress.standards.calcp.edition import EDITIONS, Edition
from carbonpress.standards.calcp.forms import SIZE_CLASSES, PublishedResult
from carbonpress.standards.calcp.method import CYCLES, Model, Output, Vehicle, average_g_per_km
from carbonpress.standards.calcp.scenarios import Scenario
from carbonpress.standards.common import stages
from carbonpress.standards.common.products.rows import read_makers
from carbonpress.standards.common.wording import name_of_key
from carbonpress.standards.protocol import Press, Step

if TYPE_CHECKING:
    from carbonpress.standards.calcp.views.fleet import Fleet

ROOT = "calcp/"
Results = Sequence[PublishedResult]  # always from the lowest figure
_LOWEST_FIRST, _PEERS = attrgetter("g_per_km", "address"), attrgetter("size_class", "powertrain")
_OF_A_MODEL = ("maker", "model", "powertrain", "body", "size_class", "g_per_km")
_OF_AN_ENTERPRISE = ("year", "rank", "maker", "sample", "volume", "g_per_km")
_FORMULAS = {  # the number of each term's formula, by stage
    "materials": {"parts": 3, "lead_acid": 4, "li_ion": 5, "tyres": 7, "fluids": 8},
    "production": {"production": 9},
    "maintenance": {"tyres": 11, "lead_acid": 12, "fluids": 13},
    "fuel_production": {"fuel_production": 14},
    "fuel_use": {"fuel_use": 16},
}


class Listing(NamedTuple):
    models: Results
    label: str = ""
    address: str = ""

    @property
    def median(self) -> Decimal:
        return statistics.median(model.g_per_km for model in self.models)

    @property
    def spread(self) -> tuple[Decimal, Decimal, Decimal]:
        return self.models[0].g_per_km, self.median, self.models[-1].g_per_km

    def place_of(self, model: PublishedResult) -> int:
        """Give a model's place in this list. Ties share a place."""
        return 1 + bisect_left(self.models, model.g_per_km, key=attrgetter("g_per_km"))

    def chart_with(self, g_per_km: Decimal, title: str, t: Messages) -> Bars:
        spread = zip(("least", "median", "most"), self.spread, strict=True)
        others = (_bar(t(f"calcp.{name}"), figure, "chart-context") for name, figure in spread)
        return Bars(title, "gCO₂e/km", (_bar(t("calcp.this_model"), g_per_km), *others))


def _bar(label: str, g_per_km: Decimal, colour: str = "chart-main") -> Bar:
    return Bar(label, g_per_km, f"{fixed(g_per_km, 1)} g/km", colour)


def _by_fuel(results: Results, t: Messages, folder: str = f"{ROOT}fuels/") -> list[Listing]:
    """List each fuel, the lowest median first."""
    groups = sorted(grouped(results, attrgetter("powertrain")).items())
    fuels = (Listing(models, t(f"powertrain.{key}"), f"{folder}{key}/") for key, models in groups)
    return sorted(fuels, key=attrgetter("median"))


def _by_class(results: Results, t: Messages) -> dict[str | None, Listing]:
    groups, classes = grouped(results, attrgetter("size_class")), {}
    for name in (name for name in (*SIZE_CLASSES, None) if name in groups):
        label = t("class", name=name) if name else t("calcp.unclassed")
        classes[name] = Listing(groups[name], label, f"{ROOT}classes/{(name or 'none').lower()}/")
    return classes


def maker_address(maker: str) -> str:
    return f"{ROOT}makers/{slug_from(maker)}/"


def top_lists(results: Results, edition: Edition) -> Iterator[dict[str, Any]]:
    rule = edition.top_lists
    peers = grouped(results, lambda model: (*_PEERS(model), rule.bodies.get(model.body or "")))
    fuels, bodies = map(POWERTRAINS, POWERTRAINS.usual), dict.fromkeys(rule.bodies.values())
    for size_class, fuel, body in product(SIZE_CLASSES, fuels, bodies):
        among = Listing(peers.get((size_class, fuel, body), []))
        if len(among.models) >= rule.shortest:
            lowest = [model for model in among.models if among.place_of(model) <= rule.longest]
            kind = {"size_class": size_class, "powertrain": fuel, "body": body}
            yield kind | {"among": among, "lowest": lowest}


class Enterprise:
    """A maker in one year. Its models come from the largest volume."""

    def __init__(self, outputs: Sequence[Output], average: Decimal, rank: int) -> None:
        self.year, self.maker = outputs[0].row.year, outputs[0].model.row.maker
        self.g_per_km, self.rank = average, rank
        self.volume = sum(output.row.volume for output in outputs)
        self.sample = any(output.model.row.sample for output in outputs)
        self.models = [_listed(made.model) | {"volume": made.row.volume} for made in outputs]
        for model in self.models:
            model["share_pct"] = percent(Decimal(model["volume"]), Decimal(self.volume))


def _enterprises(outputs: Sequence[Output], edition: Edition) -> Iterator[Enterprise]:
    """Rank the makers in each year, the latest year first. Ties share a place."""
    outputs = sorted(outputs, key=lambda output: (-output.row.volume, output.model.address))
    years = grouped((output for output in outputs if output.row.volume), attrgetter("row.year"))
    for year in sorted(years, reverse=True):
        makers = grouped(years[year], attrgetter("model.row.maker"))
        averages = sorted((average_g_per_km(own, edition), name) for name, own in makers.items())
        for average, name in averages:
            yield Enterprise(makers[name], average, 1 + bisect_left(averages, (average,)))


def _listed(model: Model) -> dict[str, Any]:
    """Give what a list shows of a published result or a car."""
    cells = _members(model.row, ("maker", "powertrain", "body", "sample"))
    return cells | _members(model, ("address", "size_class", "g_per_km")) | {"name": model.row.name}


def _members(item: object, names: Sequence[str]) -> dict[str, Any]:
    return {name: getattr(item, name) for name in names}


class Pages:
    """A front page, and the parts that the project has content for."""

    def __init__(self, live: Sequence[Model | Output | Scenario], press: Press) -> None:
        self.press, self.edition = press, press.project.default_edition(EDITIONS)
        self.results = [item for item in live if isinstance(item, PublishedResult)]
        self.vehicles = [item for item in live if isinstance(item, Vehicle)]
        self.models: list[Model] = [*self.results, *self.vehicles]
        self.scenarios = [item for item in live if isinstance(item, Scenario)]
        outputs = [item for item in live if isinstance(item, Output)]
        self.enterprises = list(_enterprises(outputs, self.edition))
        self.ranked = sorted(self.results, key=_LOWEST_FIRST)
        self.peers = {key: Listing(own) for key, own in grouped(self.ranked, _PEERS).items()}
        self.top_lists = list(top_lists(self.ranked, self.edition))
        self.english = self._translator()
        contents = {
            "top": self.top_lists,
            "classes": self.results,
            "makers": self.results,
            "vehicles": self.vehicles,
            "enterprises": self.enterprises,
            "fleet": self.scenarios,
        }
        parts = {f"{ROOT}{name}/": name for name, content in contents.items() if content}
        self.frame = {"edition": self.edition, "parts": parts}

    def _translator(self) -> Translator:
        """Translate only public names. A maker's own English name comes before the glossary's."""
        rows, project = [model.row for model in self.models], self.press.project
        columns = ("maker", "model", "trim", "body")
        names = {name for row in rows for key in columns if (name := getattr(row, key, None))}
        makers = read_makers(project, Problems()).items()
        given = {name: row.maker_en for name, row in makers if row.maker_en and name in names}
        return Translator(Glossary().adding(project.glossary.of(names) | given), names)

    @cached_property
    def fleet(self) -> "Fleet":
        from carbonpress.standards.calcp.views.fleet import Fleet  # imports pandas

        return Fleet(self.scenarios)

    def section(self) -> Section:
        files: dict[str, Content] = {}
        if self.scenarios:
            files["data/calcp-fleet.json"] = lambda: self.fleet.data()
        if self.results:
            files["data/calcp.json"] = self._results_data
        if cars := [self._in_data(car.as_json(), car.address) for car in self.vehicles]:
            files["data/calcp-vehicles.json"] = to_json(vehicles=cars).encode()
        if makers := [self._in_data(_members(own, _OF_AN_ENTERPRISE)) for own in self.enterprises]:
            files["data/calcp-enterprises.json"] = to_json(enterprises=makers).encode()
        findable = list(map(self._findable, self.models))
        return Section(self.press.translated(self._translation), files, findable=findable)

    def _results_data(self) -> bytes:
        book = messages()("book", author=self.edition.author, title=self.edition.title)
        models = [self._in_data(_members(own, _OF_A_MODEL), own.address) for own in self.results]
        return to_json(source=book + self.edition.results.clause, models=models).encode()

    def _in_data(self, cells: dict[str, Any], address: str | None = None) -> dict[str, Any]:
        """Add the English names and the URL."""
        for name in (name for name in ("maker", "model") if name in cells):
            english = self.english(cells[name])
            cells[f"{name}_en"] = None if english == cells[name] else english
        return cells | ({"url": self.press.addresses.target(address)} if address else {})

    def _findable(self, model: Model) -> Findable:
        row, is_printed = model.row, isinstance(model, PublishedResult)
        shown = (row.name, row.maker, row.powertrain, f"{model.g_per_km} g/km", model.address)
        english = self.english(row.name), self.english(row.maker)
        standard = "CALCP 2021" if is_printed else "CALCP"
        return Findable(standard, *shown, row.sample, english, is_reference=is_printed)

    def _translation(self, t: Messages) -> Translation:
        fuels, classes = _by_fuel(self.ranked, t), _by_class(self.ranked, t)
        medians = [_bar(fuel.label, fuel.median) for fuel in fuels]
        overview = {"by_fuel": fuels, "by_class": list(classes.values()), "count": len(self.ranked)}
        overview["chart"] = Bars(t("calcp.medians"), "gCO₂e/km", medians)
        front = self.frame | {"published": overview if self.results else None}
        pages = [Page(ROOT, "calcp/index.html", t("calcp.title"), front, under=ROOT)]
        if self.results:
            pages += self._published_pages(fuels, classes, t)
        if self.vehicles:
            ranked = sorted(self.vehicles, key=_LOWEST_FIRST)
            pages += paged(self._part("vehicles", t), list(map(_listed, ranked)))
            pages += (self._vehicle_page(vehicle, t) for vehicle in self.vehicles)
        if makers := self.enterprises:
            scale_end = max(maker.g_per_km for maker in makers)
            pages.append(self._part("enterprises", t, enterprises=makers, scale_end=scale_end))
        if self.scenarios:
            page = self._part("fleet", t)  # its rows give their own English
            page.details, page.translator = lambda: self.fleet.details(t), None
            pages.append(page)
        menu, home = Link(t("calcp.nav"), ROOT), HomePart("calcp/home.html", front)
        return Translation(pages, navigation=[menu], home=[home])

    def _page(
        self, address: str, name: str, title: str, t: Messages, context: dict[str, Any], **more: Any
    ) -> Page:
        template, english = f"calcp/{name}.html", self.english if t.language == "en" else None
        more |= {"under": ROOT, "translator": english}
        return Page(address, template, title, self.frame | context, **more)

    def _part(self, name: str, t: Messages, **context: object) -> Page:
        """Make the first page of a part. Its name gives its address, its template and its title."""
        return self._page(f"{ROOT}{name}/", name, t(f"calcp.{name}.title"), t, context)

    def _published_pages(
        self, fuels: Sequence[Listing], classes: dict[str | None, Listing], t: Messages
    ) -> Iterator[Page]:
        def listed(listing: Listing, heading: str, by_fuel: Sequence[Listing]) -> Iterator[Page]:
            """Make a list's pages. A maker's list has no fuels to choose from, and no places."""
            choices = {"by_fuel": by_fuel, "by_class": list(classes.values())}
            context = {"listing": listing, "heading": heading, **choices}
            first = self._page(listing.address, "list", f"{heading} · {t('calcp.nav')}", t, context)
            return paged(first, listing.models)

        by_maker = sorted(grouped(self.ranked, attrgetter("maker")).items())
        makers = {name: Listing(own, name, maker_address(name)) for name, own in by_maker}
        for fuel in fuels:
            yield from listed(fuel, fuel.label, fuels)
        for maker in makers.values():
            yield from listed(maker, maker.label, ())
        spreads = [(whole, _by_fuel(whole.models, t, whole.address)) for whole in classes.values()]
        for whole, own_fuels in spreads:
            # The choices are in the same order in every class.
            parts = [part for fuel in fuels for part in own_fuels if part.label == fuel.label]
            choices = [whole._replace(label=t("listed.any_fuel")), *parts]
            yield from listed(whole, whole.label, choices)
            for part in parts:
                yield from listed(part, f"{whole.label} · {part.label}", choices)

        if self.top_lists:
            yield self._part("top", t, top_lists=self.top_lists)
        scale_end = self.ranked[-1].g_per_km
        by_median = sorted(makers.values(), key=attrgetter("median"))
        yield self._part("classes", t, classes=spreads, scale_end=scale_end)
        yield self._part("makers", t, makers=by_median, scale_end=scale_end)
        for model in self.results:
            lists = {"maker": makers[model.maker], "size_class": classes[model.size_class]}
            yield self._result_page(model, lists, t)

    def _result_page(self, model: PublishedResult, lists: dict[str, Listing], t: Messages) -> Page:
        def details() -> dict[str, object]:
            peers = self.peers[_PEERS(model)]
            chart = peers.chart_with(model.g_per_km, t("calcp.among_peers"), t)
            return {"model": model, "peers": peers, "chart": chart}

        title = f"{model.model} {t(f'powertrain.{model.powertrain}')} · {t('calcp.nav')}"
        summary = f"{model.maker} · {model.g_per_km} gCO₂e/km"
        more = {"description": summary, "details": details}
        return self._page(model.address, "model", title, t, lists, **more)

    def _vehicle_page(self, vehicle: Vehicle, t: Messages) -> Page:
        row, ledger, cycles = vehicle.row, vehicle.ledger, vehicle.cycles_kgco2e
        # A battery car's fuel use has no lines. It is zero, and not left out.
        sums = [
            stages.PublicStage(key, own.kgco2e, "default" if key == "fuel_use" else basis_of(own))
            for key, own in ledger.stages.items()
        ]
        columns, figures = schema_of(type(row)).columns, row.cells_shown("everywhere").items()
        factors = (line.factor for line in ledger.all_lines if line.kind != "escape")
        peers = self.peers.get((vehicle.size_class, row.powertrain)) if vehicle.size_class else None
        among = t("calcp.vehicles.peers", n=len(peers.models)) if peers else ""
        context = {
            "vehicle": vehicle.as_json() | _listed(vehicle),
            "kgco2e": ledger.kgco2e,
            "cycles": CYCLES,
            "shares_pct": {key: percent(kg, ledger.kgco2e) for key, kg in cycles.items()},
            "stages": sums,
            "has_own_factors": any(factor.provenance == "inventory" for factor in factors),
            "facts": [(name, value, columns[name].unit) for name, value in figures],
            "used_readings": vehicle.readings,
            "stage_chart": stages.stage_bars(sums, t, "calcp.stage"),
            "peer_chart": peers and peers.chart_with(vehicle.g_per_km, among, t),
        }
        title, summary = f"{row.name} · CALCP", f"{row.maker} · {vehicle.g_per_km} gCO₂e/km"
        return self._page(vehicle.address, "vehicle", title, t, context, description=summary)


def explanation(item: Model | Output | Scenario, t: Messages) -> Step:
    match item:
        case PublishedResult():
            heading, steps = _published(item, t)
        case Vehicle():
            heading, steps = _vehicle(item, t)
        case Output():
            heading = t("explain.calcp.output", n=item.row.volume, grams=item.model.g_per_km)
            steps = [explanation(item.model, t)]
        case Scenario():
            from carbonpress.standards.calcp.views.fleet import explained  # imports pandas

            heading, steps = explained(item, t)
    source = stages.source_step(item.place, t)
    return Step(t("explain.pair", name=item.id, text=heading), [source, *steps])


def _published(result: PublishedResult, t: Messages) -> tuple[str, list[Step]]:
    edition = EDITIONS.load()  # the report that printed it
    credit = {"author": edition.author, "title": edition.title, "clause": edition.results.clause}
    return f"{result.maker} {result.model}, {result.g_per_km} g/km", [
        Step(t("explain.calcp.published", **credit)),
        Step(getattr(edition.readings["as_printed"], t.language)),
    ]


def _vehicle(vehicle: Vehicle, t: Messages) -> tuple[str, list[Step]]:
    row, edition = vehicle.row, vehicle.edition
    cycles = [
        Step(
            f"{name_of_key('calcp', cycle, t)} {fixed(kg, 2)} kgCO2e",
            [_stage(key, vehicle, t) for key in CYCLES[cycle]],
        )
        for cycle, kg in vehicle.cycles_kgco2e.items()
    ]
    kg, kind = fixed(vehicle.ledger.kgco2e, 2), name_of_key("powertrain", row.powertrain, t)
    return f"{row.maker} {row.name} ({kind}), CALCP {edition.id}", [
        Step(t("explain.calcp.sum", grams=vehicle.g_per_km, kg=kg, km=edition.lifetime.km), cycles),
        stages.readings_step(vehicle.readings, t),
    ]


def _stage(key: str, vehicle: Vehicle, t: Messages) -> Step:
    formulas = dict(_FORMULAS[key])
    if vehicle.row.utility_factor_pct:
        formulas |= {"fuel_production": 15, "fuel_use": 17}
    if any(line.kind == "pack" for line in vehicle.ledger.lines(key)):
        formulas["li_ion"] = 6
    clauses = {term: words("calcp_formula", number=number) for term, number in formulas.items()}
    names = stages.Vocabulary(clauses, "calcp.stage", "calcp.term", "calcp.term")
    return stages.stage_step(key, vehicle.ledger, names, t)
