"""The scenarios for the fleet (chapter 5): their tables, and the checks of their inputs."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from carbonpress.core.decimals import HUNDRED, total
from carbonpress.core.glossary import Glossary
from carbonpress.core.problems import N_, Phrase, Place, Problems, bilingual, joined, phrase
from carbonpress.core.release import Release, strictest
from carbonpress.intake.columns import ReleasedRecord, column, report_repeats
from carbonpress.intake.numbers import Number, Whole
from carbonpress.intake.own_tables import with_english
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import Choice, Text, is_given
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.common.wording import column_label, column_name, keyed
from carbonpress.standards.protocol import Result

POWERTRAINS = ("gasoline", "diesel", "hev", "phev", "bev", "fcev")


class Parameter(NamedTuple):
    chinese: str
    unit: str
    least: float
    most: float
    lever: str | None = None
    powertrains: tuple[str, ...] = ()  # those that it has a value for; none if it has just one
    default: float | None = None  # for the base year. Without one, a row must give the figure
    yearly: bool = True


_KG = "kgCO₂e"
PARAMETERS = {
    "sales": Parameter("新车销量", "", 1, 1e9),
    "stock": Parameter("保有量", "", 1, 1e10),
    "survival_scale": Parameter("生存曲线尺度", "", 1, 100, yearly=False),
    "survival_shape": Parameter("生存曲线形状", "", 0.1, 20, yearly=False),
    "materials_kgco2e": Parameter("材料排放", _KG, 100, 1e5, None, POWERTRAINS, yearly=False),
    "battery_kgco2e": Parameter("电池排放", _KG, 0, 1e5, None, POWERTRAINS[2:], yearly=False),
    "production_kgco2e": Parameter("生产排放", _KG, 0, 1e5, None, POWERTRAINS, yearly=False),
    "maintenance_kgco2e": Parameter("维保排放", _KG, 0, 1e5, None, POWERTRAINS, yearly=False),
    "electric_making_pct": Parameter("制造排放中电力占比", "%", 0, 100, default=0, yearly=False),
    "non_fossil_pct": Parameter("非化石发电占比", "%", 0, 100, "grid"),
    "fossil_power": Parameter("化石发电因子", f"{_KG}/kWh", 0.001, 2, "grid"),
    "non_fossil_power": Parameter("非化石发电因子", f"{_KG}/kWh", 0.001, 2, "grid"),
    "sales_pct": Parameter("销量占比", "%", 0, 100, "electrification", POWERTRAINS),
    "hydrogen_supply": Parameter("制氢因子", f"{_KG}/kg", 0, 100, "alternative_fuels"),
    "materials_index": Parameter("材料排放指数", "%", 0, 300, "materials", POWERTRAINS, 100),
    "maintenance_index": Parameter("维保排放指数", "%", 0, 300, "materials", POWERTRAINS, 100),
    "production_index": Parameter("生产排放指数", "%", 0, 300, "production", POWERTRAINS, 100),
    "battery_index": Parameter("电池排放指数", "%", 0, 300, "battery", POWERTRAINS[2:], 100),
    "fuel_use": Parameter("油耗", "L/100km", 0, 40, "efficiency", POWERTRAINS[:4]),
    "electricity_use": Parameter("电耗", "kWh/100km", 0, 60, "efficiency", ("phev", "bev")),
    "hydrogen_use": Parameter("氢耗", "kg/100km", 0, 5, "efficiency", ("fcev",)),
    "distance": Parameter("年行驶里程", "km", 100, 200_000, "travel", POWERTRAINS),
    "efuel_pct": Parameter("合成汽油掺混比例", "%", 0, 100, "efuel", default=0),
    "efuel_factor": Parameter("合成汽油因子", f"{_KG}/L", 0, 10, "efuel"),
}
# The report's eight in its order (5.2.1), then synthetic petrol (5.4.4).
LEVERS = tuple(dict.fromkeys(own.lever for own in PARAMETERS.values() if own.lever))

_PARAMETER = Choice({key: (parameter.chinese,) for key, parameter in PARAMETERS.items()})
_BASIS = Choice(
    {"report": ("报告",), "derived": ("推算",), "own": ("自有数据",), "assumption": ("假设",)}
)
_FIGURE = Number()


@dataclass(kw_only=True)
class ScenarioRow(ReleasedRecord):
    id: str = column("编号", Text(longest=40), required=True)
    name: str = column("情景名称", Text(longest=40), required=True)
    name_en: str | None = column("情景英文名称", Text(longest=60))
    based_on: str | None = column("基础情景", Text(longest=40))

    def named(self, language: str) -> str:
        return (language == "en" and self.name_en) or self.name


@dataclass(kw_only=True)
class InputRow(ReleasedRecord):
    scenario: str | None = column("情景", Text(longest=40))
    parameter: str = column("参数", _PARAMETER, required=True)
    year: int | None = column("年份", Whole(1950, 2100))
    value: Decimal | None = column("数值", _FIGURE)
    gasoline: Decimal | None = column("汽油", _FIGURE)
    diesel: Decimal | None = column("柴油", _FIGURE)
    hev: Decimal | None = column("常规混合动力", _FIGURE)
    phev: Decimal | None = column("插电式混合动力", _FIGURE)
    bev: Decimal | None = column("纯电动", _FIGURE)
    fcev: Decimal | None = column("氢燃料电池", _FIGURE)
    basis: str = column("依据", _BASIS, default="assumption")
    source: str | None = column("来源", Text(longest=300))
    source_en: str | None = column("英文来源", Text(longest=300))

    @property
    def figures(self) -> dict[str, Decimal]:
        """The cells that are filled in, by column."""
        cells = {name: getattr(self, name) for name in ("value", *POWERTRAINS)}
        return {name: figure for name, figure in cells.items() if figure is not None}

    def cited(self, language: str) -> str | None:
        return (language == "en" and self.source_en) or self.source


_SHARES_MAY_MISS_BY = Decimal("0.3")  # six shares, each rounded to one place


@dataclass(frozen=True)
class Scenario(Result):
    row: ScenarioRow
    base: ScenarioRow | None
    inputs: Sequence[InputRow]  # a later row overrides an earlier one
    edition: Edition

    @property
    def id(self) -> str:
        return self.row.id

    @property
    def release(self) -> Release:
        """Its figures would give away its base and its inputs, so it waits for them."""
        return strictest(row.release for row in (self.row, self.base, *self.inputs) if row)

    @cached_property
    def points(self) -> Mapping[str, Mapping[str, Mapping[int, Decimal]]]:
        """Its figures by parameter, then by powertrain (or under "value"), then by year."""
        points: dict[str, dict[str, dict[int, Decimal]]] = {name: {} for name in PARAMETERS}
        for row in self.inputs:
            # A `value` holds for each powertrain that has no figure of its own.
            for key in PARAMETERS[row.parameter].powertrains or ("value",):
                if (figure := row.figures.get(key, row.value)) is not None:
                    points[row.parameter].setdefault(key, {})[_year_of(row, self.edition)] = figure
        return points

    def by_year(self, name: str) -> Mapping[int, Decimal]:
        """Give the figures, by year, of a parameter that is one for all powertrains."""
        return self.points[name].get("value", {})

    def rows_of(self, name: str) -> dict[int, InputRow]:
        """Give a parameter's last row for each year."""
        return {_year_of(row, self.edition): row for row in self.inputs if row.parameter == name}

    @property
    def years(self) -> range:
        first = min((*self.by_year("sales"), *self.by_year("stock")), default=0)
        return range(first, self.edition.fleet.last_year + 1)

    @property
    def powertrains(self) -> list[str]:
        """Those that are ever sold."""
        shares = self.points["sales_pct"]
        return [key for key in POWERTRAINS if any(shares.get(key, {}).values())]

    @cached_property
    def sales(self) -> dict[int, float]:
        """The given sales up to their last year, and after it the sales that give the `stock`.

        A stock that falls faster than cars are scrapped gives sales below zero.
        """
        import numpy as np

        sales, stock, years = self.by_year("sales"), self.by_year("stock"), self.years
        sold = np.array(interpolated(sales or {0: 0}, years))
        if stock:
            surviving = self.surviving(np.arange(len(years)))

            def on_road(year: int) -> float:
                oldest = year - years[0]
                return float(sold[: oldest + 1] @ surviving[oldest::-1])

            last = min(max(sales, default=0), years[-1])
            wanted = interpolated({last: on_road(last), **stock} if sales else stock, years)
            for index, year in enumerate(years):
                if year > last:
                    sold[index] += wanted[index] - on_road(year)  # formula 19
        return dict(zip(years, sold.tolist(), strict=True))

    def surviving(self, ages: Any) -> Any:
        """Give the share of cars that remain, for an array of ages."""
        year = self.edition.fleet.base_year
        scale, shape = (float(self.by_year(f"survival_{n}")[year]) for n in ("scale", "shape"))
        return math.e ** -((ages / scale) ** shape)


def interpolated(given: Mapping[int, Decimal | float], years: range) -> list[float]:
    """Fill in every year: in a straight line between given years, and level beyond them."""
    import numpy as np

    known = sorted(given)
    return list(np.interp(years, known, [float(given[year]) for year in known]))


def read_scenarios(
    folder: Path, edition: Edition, glossary: Glossary, problems: Problems
) -> list[Scenario]:
    listed_in, inputs_in, problems = folder / "scenarios", folder / "fleet", problems.for_step()
    rows = [with_english(row, glossary) for row in read_folder(ScenarioRow, listed_in, problems)]
    inputs = [with_english(row, glossary) for row in read_folder(InputRow, inputs_in, problems)]
    cure = phrase("give each row an id of its own")
    report_repeats(rows, "id", attrgetter("id"), cure, problems)
    by_id = {row.id: row for row in rows}
    _check_bases(rows, problems)
    sound = [row for row in inputs if row.sound]
    for row in sound:
        _check_input(row, by_id, problems)
    _check_given_once(sound, edition, problems)
    if inputs and not rows and not problems.has_errors:
        template = N_("these inputs are not used, because {folder} names no scenario")
        problems.warning(Place(str(inputs_in)), template, folder=listed_in)
    if problems.has_errors:
        return []

    def inputs_for(row: ScenarioRow) -> list[InputRow]:
        layers = dict.fromkeys((None, row.based_on, row.id))
        return [given for layer in layers for given in inputs if given.scenario == layer]

    found = [Scenario(row, by_id.get(row.based_on or ""), inputs_for(row), edition) for row in rows]
    for scenario in found:
        own = problems.for_step()
        _check_complete(scenario, own)
        _check_shares(scenario, own)
        if scenario.by_year("stock") and not own.has_errors:
            _check_stock(scenario, own)
    return [] if problems.has_errors else found


def _name(parameter: str) -> Phrase:
    return bilingual(parameter, PARAMETERS[parameter].chinese)


def _year_of(row: InputRow, edition: Edition) -> int:
    return row.year or edition.fleet.base_year


def _check_bases(rows: Sequence[ScenarioRow], problems: Problems) -> None:
    bases = dict.fromkeys(row.id for row in rows if not row.based_on)
    template = N_('found "{found}"; expected a scenario that is not itself based on one: {known}')
    for row in (row for row in rows if row.based_on and row.based_on not in bases):
        place = row.origin.at("based_on")
        problems.error(place, template, found=row.based_on, known=", ".join(bases) or "—")


def _check_input(row: InputRow, by_id: Mapping[str, ScenarioRow], problems: Problems) -> None:
    parameter, at, name = PARAMETERS[row.parameter], row.origin.at, _name(row.parameter)
    columns = (*(() if row.parameter == "sales_pct" else ("value",)), *parameter.powertrains)
    if row.scenario and row.scenario not in by_id:
        template = N_('found "{found}"; expected one of {known}, or nothing for every scenario')
        problems.error(at("scenario"), template, found=row.scenario, known=", ".join(by_id) or "—")
    if row.year and not parameter.yearly:
        problems.error(at("year"), "{name} is the same in every year; empty this cell", name=name)
    if row.basis != "assumption" and not is_given(row.source):
        template = N_("a figure that is not an assumption needs {name}")
        problems.error(at("source"), template, name=column_label(InputRow, "source"))
    for key, figure in row.figures.items() or [("value", None)]:
        if figure is None or key not in columns:
            template = N_("{name} takes its figures in these columns: {columns}")
            names = joined([column_name(InputRow, header) for header in columns])
            problems.error(at(key), template, name=name, columns=names)
        elif not parameter.least <= float(figure) <= parameter.most:
            said = N_("{name} is {found}; expected {least} to {most}. Check its unit and decimals")
            least, most = f"{parameter.least:,.10g}", f"{parameter.most:,.10g} {parameter.unit}"
            problems.error(at(key), said, name=name, found=figure, least=least, most=most.strip())


def _check_given_once(rows: Iterable[InputRow], edition: Edition, problems: Problems) -> None:
    first: dict[object, InputRow] = {}
    for row in rows:
        covered = PARAMETERS[row.parameter].powertrains if row.value is not None else ()
        for key in (*row.figures, *covered):
            cell = row.scenario, row.parameter, _year_of(row, edition), key
            if (earlier := first.setdefault(cell, row)) is not row:
                template = N_("{name} for this scenario and year is also given in {other}")
                other = earlier.origin.place
                problems.error(row.origin.place, template, name=_name(row.parameter), other=other)


def _check_complete(scenario: Scenario, problems: Problems) -> None:
    points, sold = scenario.points, scenario.powertrains
    needed = {
        "hydrogen_supply": "fcev" in sold,
        "efuel_factor": any(scenario.by_year("efuel_pct").values()),
        "sales": not points["stock"],
        "stock": False,
    }
    lacking = [] if sold else [_name("sales_pct")]
    for name, parameter in PARAMETERS.items():
        if parameter.default is not None:
            continue
        absent = [key for key in parameter.powertrains if key in sold and key not in points[name]]
        if absent:
            cars = joined([keyed("powertrain", key) for key in absent])
            lacking.append(phrase("{text} ({details})", text=_name(name), details=cars))
        elif needed.get(name, True) and not (parameter.powertrains or points[name]):
            lacking.append(_name(name))
    if lacking:
        template = N_("the fleet's inputs give this scenario no {names}")
        problems.error(scenario.place, template, names=joined(lacking))
    base_year = scenario.edition.fleet.base_year
    if scenario.years.start >= base_year:
        template = N_("sales or stock must start before {year}, to build up that year's stock")
        problems.error(scenario.place, template, year=base_year)


def _check_stock(scenario: Scenario, problems: Problems) -> None:
    rows = scenario.rows_of("stock")
    first, last_sold = min(rows), max(scenario.by_year("sales"), default=0)
    if first <= last_sold:
        template = N_(
            'the stock takes over after the last year of sales, which in "{scenario}" is {year}; '
            "give a later year, or drop those sales"
        )
        place = rows[first].origin.at("year")
        problems.error(place, template, scenario=scenario.id, year=last_sold)
    elif year := next((year for year, sold in scenario.sales.items() if sold < 1), None):
        row = rows[min((given for given in rows if given >= year), default=max(rows))]
        template = N_(
            'this stock leaves "{scenario}" no room for new cars in {year}; '
            "give more cars (not millions), or a shorter survival"
        )
        problems.error(row.origin.at("value"), template, scenario=scenario.id, year=year)


def _check_shares(scenario: Scenario, problems: Problems) -> None:
    shares = scenario.points["sales_pct"].values()
    for year, row in scenario.rows_of("sales_pct").items():
        found = total(by_year[year] for by_year in shares if year in by_year)
        if abs(found - HUNDRED) > _SHARES_MAY_MISS_BY:
            template = N_("the shares of sales in {year} add up to {found}; expected 100")
            problems.error(row.origin.place, template, year=year, found=found)
