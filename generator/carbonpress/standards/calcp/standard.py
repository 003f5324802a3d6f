"""CALCP as the workflows see it: content/calcp read, checked and scored."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import Any

from carbonpress.core.decimals import fixed
from carbonpress.core.files import to_json
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import Record, report_repeats
from carbonpress.intake.factors import GRADES
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_folder, read_table
from carbonpress.intake.values import folded
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Section
from carbonpress.register.history import Version
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.forms import CalcpLine, PublishedResult, VehicleRow, VolumeRow
from carbonpress.standards.calcp.method import CYCLES, Model, Output, Vehicle, evaluate
from carbonpress.standards.calcp.scenarios import InputRow, Scenario, ScenarioRow, read_scenarios
from carbonpress.standards.common.cars import CAR_G_PER_KM
from carbonpress.standards.common.checks import check_cell
from carbonpress.standards.common.wording import name_of_key
from carbonpress.standards.protocol import Comparable, Issued, Press, Scores, Step

Item = PublishedResult | Vehicle | Output | Scenario

_SUBFOLDERS = ("vehicles", "volumes", "scenarios", "fleet")
TABLES: dict[str, type[Record]] = {
    "calcp": PublishedResult,
    "calcp/vehicles": VehicleRow,
    "calcp/volumes": VolumeRow,
    "calcp/scenarios": ScenarioRow,
    "calcp/fleet": InputRow,
}
_UNUSED = ("use_pct", "mode", "distance_km", *GRADES)  # columns of other standards' inventories
_MOST_NAMED = 10  # in one message


def assessed(rows: Sequence[VehicleRow], project: Project, problems: Problems) -> list[Vehicle]:
    """Assess the rows, and leave out any with a mistake."""
    cure = phrase("give each row an id of its own")
    report_repeats(rows, "id", lambda row: slug(row.identifier), cure, problems)
    inventories: dict[Path, list[CalcpLine] | None] = {}
    vehicles = []
    for row in rows:
        own = problems.for_step(about=row.origin.place)
        if row.sound:
            row.check(own)
        path = named_file(project.content, row.inventory, row.origin.at("inventory"), own)
        if path and path not in inventories:
            inventories[path] = _inventory(path, project, problems)
        edition = project.edition_of(row, EDITIONS, problems)
        if row.sound and edition and path and (entries := inventories[path]) is not None:
            vehicle = evaluate(row, entries, edition, own)
            if not own.has_errors:
                vehicle.check_plausible(own)
                vehicles.append(vehicle)
    return vehicles


def _inventory(path: Path, project: Project, problems: Problems) -> list[CalcpLine] | None:
    problems = problems.for_step()
    entries = read_table(CalcpLine, path, problems)
    for entry in filter(attrgetter("sound"), entries):
        entry.check(problems)
    served = [replace(entry, publishers=entry.found_in(project.factors)) for entry in entries]
    return None if problems.has_errors else served


def _outputs(
    rows: Sequence[VolumeRow], models: Sequence[Model], problems: Problems
) -> list[Output]:
    """Find the one model that each volume is for, among those with its maker and its name."""
    by_name, outputs = grouped(models, lambda model: _name(model.row)), []
    for row in (row for row in rows if row.sound):
        namesakes, place = by_name.get(_name(row), []), row.origin.at("model")
        found = [model for model in namesakes if row.id in (None, model.id)]
        found = [model for model in found if row.powertrain in (None, model.row.powertrain)]
        if len(found) == 1:
            outputs.append(Output(row, found[0]))
        elif namesakes:
            names = [f"{model.row.powertrain} ({model.id})" for model in namesakes[:_MOST_NAMED]]
            known = ", ".join(names + ["…"] * (len(namesakes) > _MOST_NAMED))
            template = N_('say which "{model}" is meant, by its powertrain or id: {known}')
            problems.error(place, template, model=row.model, known=known)
        else:
            template = N_('no CALCP result is of "{model}" by "{maker}"; use the names in its row')
            problems.error(place, template, model=row.model, maker=row.maker)
    ids = {output.place: output.id for output in outputs}
    cure, rows = phrase("keep one volume for each model and year"), [made.row for made in outputs]
    report_repeats(rows, "model", lambda row: ids[row.origin.place], cure, problems)
    return outputs


def _name(row: PublishedResult | VehicleRow | VolumeRow) -> tuple[str, str]:
    return folded(row.maker), folded(row.model)


_HEADERS = ("id", "vehicle", "powertrain", "class", *CYCLES, "g_per_km")


def _cells(vehicle: Vehicle, t: Messages) -> list[str]:
    row, places = vehicle.row, vehicle.edition.rounding.places
    names = [vehicle.id, f"{row.maker} {row.name}", name_of_key("powertrain", row.powertrain, t)]
    cycles = (fixed(kg, places) for kg in vehicle.cycles_kgco2e.values())
    return [*names, vehicle.size_class or "—", *cycles, str(vehicle.g_per_km)]


class Calcp:
    key, editions = "calcp", EDITIONS

    def read(self, project: Project, problems: Problems, issued: Issued) -> list[Item]:
        folder, problems = project.content / "calcp", problems.for_step()
        published = read_folder(PublishedResult, folder, problems, _SUBFOLDERS)
        for result in published:
            check_cell(result, "g_per_km", CAR_G_PER_KM, problems, result.powertrain)
        cure = phrase("keep one row for each maker, model and fuel")
        report_repeats(published, "model", attrgetter("id"), cure, problems)
        rows = read_folder(VehicleRow, folder / "vehicles", problems)
        vehicles = assessed(rows, project, problems)
        # A model with a mistake is missing here, so its volume would wrongly be reported too.
        all_read = not problems.has_errors
        volumes = read_folder(VolumeRow, folder / "volumes", problems)
        outputs = _outputs(volumes, [*published, *vehicles], problems) if all_read else []
        edition = project.default_edition(EDITIONS)
        scenarios = read_scenarios(folder, edition, project.glossary, problems)
        return [*published, *vehicles, *outputs, *scenarios]

    def section(
        self, live: Sequence[Item], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        from carbonpress.standards.calcp.views.pages import Pages

        return Pages(live, press).section() if live else Section()

    def explain(self, result: Item, t: Messages) -> Step:
        from carbonpress.standards.calcp.views.pages import explanation

        return explanation(result, t)

    def private(self, results: Sequence[Item], press: Press) -> Section:
        return Section()

    def comparable(self, result: Item) -> Comparable | None:
        if not isinstance(result, Vehicle):
            return None

        def under(edition: Any) -> dict[str, Any]:
            return {"g_per_km": evaluate(result.row, result.entries, edition, Problems()).g_per_km}

        return Comparable(result.row.name, result.edition, {"g_per_km": result.g_per_km}, under)

    def score(
        self, table: Path, project: Project, issued: Issued, problems: Problems, t: Messages | None
    ) -> Scores:
        vehicles = assessed(read_table(VehicleRow, table, problems), project, problems)
        if t is None:
            return to_json(vehicles=[vehicle.as_json() for vehicle in vehicles])
        headers = [t(f"score.{key}") for key in _HEADERS]
        return [headers, *(_cells(vehicle, t) for vehicle in vehicles)]

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        from carbonpress.intake.forms import blank_table

        return {
            "calcp": partial(blank_table, VehicleRow, "CALCP 车型"),
            "calcp-inventory": partial(blank_table, CalcpLine, "CALCP 清单", without=_UNUSED),
            "calcp-volumes": partial(blank_table, VolumeRow, "CALCP 产量"),
            "calcp-scenarios": partial(blank_table, ScenarioRow, "CALCP 车队情景"),
            "calcp-fleet": partial(blank_table, InputRow, "CALCP 车队输入"),
        }
