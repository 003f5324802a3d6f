"""Scenarios read and checked, each with the rows of inputs that hold for it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from operator import attrgetter
from pathlib import Path

from carbonpress.core.decimals import HUNDRED, total
from carbonpress.core.glossary import NO_GLOSSARY, Glossary
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import Release, strictest
from carbonpress.intake.glossary import with_english
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder
from carbonpress.intake.vocabulary import is_given
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.fleet.forms import PARAMETERS, POWERTRAINS, InputRow, ScenarioRow
from carbonpress.standards.common.wording import bilingual, column_label, column_name, joined, keyed
from carbonpress.standards.protocol import OfRow

# A parameter's figures by powertrain (or under "value"), then by year.
Points = Mapping[str, Mapping[int, Decimal]]

_SHARES_MAY_MISS_BY = Decimal("0.3")  # six shares, each rounded to one place


@dataclass(frozen=True)
class Scenario(OfRow):
    row: ScenarioRow
    base: ScenarioRow | None
    inputs: Sequence[InputRow]  # a later row stands over an earlier one
    edition: Edition

    @property
    def id(self) -> str:
        return self.row.id

    @property
    def release(self) -> Release:
        """Its figures would give away its base and its inputs, so it waits for them."""
        return strictest(each.release for each in (self.row, self.base, *self.inputs) if each)

    @cached_property
    def points(self) -> Mapping[str, Points]:
        points: dict[str, dict[str, dict[int, Decimal]]] = {name: {} for name in PARAMETERS}
        for row in self.inputs:
            # A `value` holds for each powertrain that has no figure of its own.
            for key in PARAMETERS[row.parameter].powertrains or ("value",):
                if (figure := row.figures.get(key, row.value)) is not None:
                    points[row.parameter].setdefault(key, {})[_year_of(row, self.edition)] = figure
        return points

    def line(self, name: str) -> Mapping[int, Decimal]:
        """Give the figures, by year, of a parameter that is one for all powertrains."""
        return self.points[name].get("value", {})

    def constant(self, name: str) -> float:
        return float(self.line(name)[self.edition.fleet.base_year])

    @property
    def years(self) -> range:
        first = min((*self.line("sales"), *self.line("stock")), default=0)
        return range(first, self.edition.fleet.last_year + 1)

    @property
    def powertrains(self) -> list[str]:
        """Those that are ever sold."""
        return [p for p in POWERTRAINS if any(self.points["sales_pct"].get(p, {}).values())]


def read_scenarios(
    scenarios: Path,
    inputs: Path,
    edition: Edition,
    problems: Problems,
    glossary: Glossary = NO_GLOSSARY,
) -> list[Scenario]:
    problems = problems.for_step()
    rows = [with_english(e, glossary) for e in read_folder(ScenarioRow, scenarios, problems)]
    given = [with_english(e, glossary) for e in read_folder(InputRow, inputs, problems)]
    cure = phrase("give each row an id of its own")
    report_repeats(rows, "id", attrgetter("id"), cure, problems)
    by_id = {row.id: row for row in rows}
    bases = {key: row for key, row in by_id.items() if not row.based_on}
    for row in rows:
        _check_base(row, bases, problems)
    for each in filter(attrgetter("sound"), given):
        _check_input(each, by_id, problems)
    _check_given_once(filter(attrgetter("sound"), given), edition, problems)
    if given and not rows and not problems.has_errors:
        template = N_("these inputs are not used, because {folder} names no scenario")
        problems.warning(Place(str(inputs)), template, folder=scenarios)
    if problems.has_errors:
        return []
    layers: dict[str | None, list[InputRow]] = defaultdict(list)
    for each in given:
        layers[each.scenario].append(each)
    found = [_scenario(row, by_id.get(row.based_on or ""), layers, edition) for row in rows]
    for scenario in found:
        own = problems.for_step()
        _check_complete(scenario, own)
        _check_shares(scenario, own)
        if scenario.line("stock") and not own.has_errors:
            _check_stock(scenario, own)
    return [] if problems.has_errors else found


def _scenario(
    row: ScenarioRow,
    base: ScenarioRow | None,
    layers: Mapping[str | None, Sequence[InputRow]],
    edition: Edition,
) -> Scenario:
    keys = dict.fromkeys((None, row.based_on, row.id))
    return Scenario(row, base, [each for key in keys for each in layers.get(key, ())], edition)


def _name(parameter: str) -> Phrase:
    return bilingual(parameter, PARAMETERS[parameter].chinese)


def _year_of(row: InputRow, edition: Edition) -> int:
    return row.year or edition.fleet.base_year


def _check_base(row: ScenarioRow, bases: Mapping[str, ScenarioRow], problems: Problems) -> None:
    if row.based_on and row.based_on not in bases:
        template = N_(
            'found "{found}"; expected a scenario that is not itself based on one: {known}'
        )
        place = row.origin.at("based_on")
        problems.error(place, template, found=row.based_on, known=", ".join(bases) or "—")


def _check_input(row: InputRow, by_id: Mapping[str, ScenarioRow], problems: Problems) -> None:
    parameter, at, name = PARAMETERS[row.parameter], row.origin.at, _name(row.parameter)
    columns = (*(() if row.parameter == "sales_pct" else ("value",)), *parameter.powertrains)
    if row.scenario and row.scenario not in by_id:
        template = N_(
            'found "{found}"; expected nothing, for every scenario, or one of these: {known}'
        )
        problems.error(at("scenario"), template, found=row.scenario, known=", ".join(by_id) or "—")
    if row.year and not parameter.yearly:
        problems.error(at("year"), "{name} is the same in every year; empty this cell", name=name)
    if row.basis != "assumption" and not is_given(row.source):
        template = N_("a figure that is not an assumption needs {name}")
        problems.error(at("source"), template, name=column_label(InputRow, "source"))
    for key, figure in row.figures.items() or [("value", None)]:
        if figure is None or key not in columns:
            template = N_("{name} takes its figures in these columns: {columns}")
            names = joined([column_name(InputRow, each) for each in columns])
            problems.error(at(key), template, name=name, columns=names)
        elif not parameter.least <= float(figure) <= parameter.most:
            bounds = f"{parameter.least:,.10g}–{parameter.most:,.10g} {parameter.unit}".strip()
            template = N_("found {found}; expected {name} within {bounds}")
            problems.error(at(key), template, found=figure, name=name, bounds=bounds)


def _check_given_once(rows: Iterable[InputRow], edition: Edition, problems: Problems) -> None:
    first: dict[object, InputRow] = {}
    for row in rows:
        covered = PARAMETERS[row.parameter].powertrains if row.value is not None else ()
        for key in (*row.figures, *covered):
            earlier = first.setdefault(
                (row.scenario, row.parameter, _year_of(row, edition), key), row
            )
            if earlier is not row:
                template = N_("{name} for this scenario and year is also given in {other}")
                other = earlier.origin.place
                problems.error(row.origin.place, template, name=_name(row.parameter), other=other)


def _check_complete(scenario: Scenario, problems: Problems) -> None:
    points, sold = scenario.points, scenario.powertrains
    needed = {
        "hydrogen_supply": "fcev" in sold,
        "efuel_factor": any(scenario.line("efuel_pct").values()),
        "sales": not points["stock"],
        "stock": False,
    }
    lacking = [] if sold else [_name("sales_pct")]
    for name, parameter in PARAMETERS.items():
        if parameter.at_rest is not None:
            continue
        absent = [p for p in parameter.powertrains if p in sold and p not in points[name]]
        if absent:
            cars = joined([keyed("powertrain", each) for each in absent])
            lacking.append(phrase("{name} ({powertrains})", name=_name(name), powertrains=cars))
        elif not (parameter.powertrains or points[name]):
            lacking += [_name(name)] if needed.get(name, True) else []
    if lacking:
        template = N_("the fleet's inputs give this scenario no {names}")
        problems.error(scenario.place, template, names=joined(lacking))
    base_year = scenario.edition.fleet.base_year
    if scenario.years.start >= base_year:
        template = N_(
            "this scenario's sales or stock must start before {year}, to build up that year's stock"
        )
        problems.error(scenario.place, template, year=base_year)


def _check_stock(scenario: Scenario, problems: Problems) -> None:
    from carbonpress.standards.calcp.fleet.model import yearly_sales  # numpy is slow to import

    rows = {
        _year_of(row, scenario.edition): row for row in scenario.inputs if row.parameter == "stock"
    }
    first, last_sold = min(rows), max(scenario.line("sales"), default=0)
    if first <= last_sold:
        template = N_(
            'the stock takes over after the last year of sales, which in "{scenario}" is {year}; '
            "give a later year, or drop those sales"
        )
        problems.error(
            rows[first].origin.at("year"), template, scenario=scenario.id, year=last_sold
        )
    elif year := next((year for year, sold in yearly_sales(scenario).items() if sold < 1), None):
        row = rows[min((each for each in rows if each >= year), default=max(rows))]
        template = N_(
            'this stock leaves "{scenario}" no room for new cars in {year}; '
            "give more cars (not millions), or a shorter survival"
        )
        problems.error(row.origin.at("value"), template, scenario=scenario.id, year=year)


def _check_shares(scenario: Scenario, problems: Problems) -> None:
    shares: dict[int, list[Decimal]] = defaultdict(list)
    for by_year in scenario.points["sales_pct"].values():
        for year, share in by_year.items():
            shares[year].append(share)
    last_row = {
        _year_of(row, scenario.edition): row
        for row in scenario.inputs
        if row.parameter == "sales_pct"
    }
    for year, row in last_row.items():
        if abs((found := total(shares[year])) - HUNDRED) > _SHARES_MAY_MISS_BY:
            template = N_("the shares of sales in {year} add up to {found}; expected 100")
            problems.error(row.origin.place, template, year=year, found=found)
