"""content/calcp, read and checked."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter
from pathlib import Path

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import Record
from carbonpress.intake.editions import default_edition, edition_of
from carbonpress.intake.folders import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder, read_table
from carbonpress.intake.values import folded
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.forms import (
    CalcpLine,
    PublishedResult,
    VehicleRow,
    VolumeRow,
    check_entry,
    check_row,
)
from carbonpress.standards.calcp.method import (
    Model,
    Output,
    Vehicle,
    check_plausible,
    evaluate,
    row_of,
)
from carbonpress.standards.calcp.scenarios import InputRow, Scenario, ScenarioRow, read_scenarios
from carbonpress.standards.common.cars import CAR_G_PER_KM
from carbonpress.standards.common.checks import check_cell

Item = PublishedResult | Vehicle | Output | Scenario

_SUBFOLDERS = ("vehicles", "volumes", "scenarios", "fleet")
TABLES: dict[str, type[Record]] = {
    "calcp": PublishedResult,
    "calcp/vehicles": VehicleRow,
    "calcp/volumes": VolumeRow,
    "calcp/scenarios": ScenarioRow,
    "calcp/fleet": InputRow,
}
_MOST_NAMED = 10  # in one message


def read_items(project: Project, problems: Problems) -> list[Item]:
    folder, problems = project.content / "calcp", problems.for_step()
    published = read_folder(PublishedResult, folder, problems, _SUBFOLDERS)
    for result in published:
        check_cell(result, "g_per_km", CAR_G_PER_KM, problems, result.powertrain)
    cure = phrase("keep one row for each maker, model and fuel")
    report_repeats(published, "model", attrgetter("id"), cure, problems)
    vehicles = assessed(read_folder(VehicleRow, folder / "vehicles", problems), project, problems)
    # A model with a mistake is missing here, so its volume would wrongly be reported too.
    all_read = not problems.has_errors
    volumes = read_folder(VolumeRow, folder / "volumes", problems)
    outputs = _outputs(volumes, [*published, *vehicles], problems) if all_read else []
    edition = default_edition(EDITIONS, project)
    scenarios = read_scenarios(folder, edition, project.glossary, problems)
    return [*published, *vehicles, *outputs, *scenarios]


def assessed(rows: Sequence[VehicleRow], project: Project, problems: Problems) -> list[Vehicle]:
    """Assess the rows, and leave out any with a mistake."""
    cure = phrase("give each row an id of its own")
    report_repeats(rows, "id", lambda row: slug(row.identifier), cure, problems)
    inventories: dict[Path, list[CalcpLine] | None] = {}
    vehicles = []
    for row in rows:
        own = problems.for_step(about=row.origin.place)
        if row.sound:
            check_row(row, own)
        path = named_file(project.content, row.inventory, row.origin.at("inventory"), own)
        if path and path not in inventories:
            inventories[path] = _inventory(path, project, problems)
        edition = edition_of(row, EDITIONS, project, problems)
        if row.sound and edition and path and (entries := inventories[path]) is not None:
            vehicle = evaluate(row, entries, edition, own)
            if not own.has_errors:
                check_plausible(vehicle, own)
                vehicles.append(vehicle)
    return vehicles


def _inventory(path: Path, project: Project, problems: Problems) -> list[CalcpLine] | None:
    problems = problems.for_step()
    entries = read_table(CalcpLine, path, problems)
    for entry in filter(attrgetter("sound"), entries):
        check_entry(entry, problems)
    served = [replace(entry, publishers=entry.found_in(project.factors)) for entry in entries]
    return None if problems.has_errors else served


def _outputs(
    rows: Sequence[VolumeRow], models: Sequence[Model], problems: Problems
) -> list[Output]:
    by_name = defaultdict(list)
    for model in models:
        by_name[_name(row_of(model))].append(model)
    matched = (_output(row, by_name[_name(row)], problems) for row in rows if row.sound)
    outputs = list(filter(None, matched))
    ids = {id(output.row): output.id for output in outputs}
    cure = phrase("keep one volume for each model and year")
    rows = [output.row for output in outputs]
    report_repeats(rows, "model", lambda row: ids[id(row)], cure, problems)
    return outputs


def _name(row: PublishedResult | VehicleRow | VolumeRow) -> tuple[str, str]:
    return folded(row.maker), folded(row.model)


def _output(row: VolumeRow, namesakes: Sequence[Model], problems: Problems) -> Output | None:
    """Find the one model that a volume is for, among those with its maker and its name."""
    found = [
        model
        for model in namesakes
        if row.powertrain in (None, row_of(model).powertrain) and row.id in (None, model.id)
    ]
    if len(found) == 1:
        return Output(row, found[0])
    if namesakes:
        names = [f"{row_of(model).powertrain} ({model.id})" for model in namesakes[:_MOST_NAMED]]
        known = ", ".join(names + ["…"] * (len(namesakes) > _MOST_NAMED))
        template = N_('say which "{model}" is meant, by its powertrain or id: {known}')
        problems.error(row.origin.at("model"), template, model=row.model, known=known)
    else:
        template = N_('no CALCP result is of "{model}" by "{maker}"; use the names in its own row')
        problems.error(row.origin.at("model"), template, model=row.model, maker=row.maker)
    return None
