"""content/calcp, read and checked."""

from operator import attrgetter

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder
from carbonpress.standards.calcp.fleet.scenarios import Scenario, read_scenarios
from carbonpress.standards.calcp.forms.published import PublishedResult

Item = PublishedResult | Scenario

_SUBFOLDERS = ("vehicles", "volumes", "scenarios", "fleet")


def read_items(project: Project, problems: Problems) -> list[Item]:
    folder = project.content / "calcp"
    published = read_folder(PublishedResult, folder, problems, _SUBFOLDERS)
    cure = phrase("keep one row for each maker, model and fuel")
    report_repeats(published, "model", attrgetter("id"), cure, problems)
    scenarios = read_scenarios(folder / "scenarios", folder / "fleet", problems)
    return [*published, *scenarios]
