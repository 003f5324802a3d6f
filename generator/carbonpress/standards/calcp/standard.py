"""CALCP as the workflows see it."""

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder
from carbonpress.publishing.pages import Section
from carbonpress.register.history import Version
from carbonpress.standards.calcp.edition import current_edition
from carbonpress.standards.calcp.forms import PublishedResult
from carbonpress.standards.calcp.views import published_section
from carbonpress.standards.protocol import Press, Step


class Calcp:
    def read(self, project: Project, problems: Problems) -> list[PublishedResult]:
        results = read_folder(PublishedResult, project.content / "calcp", problems)
        cure = phrase("keep one row for each maker, model and fuel")
        report_repeats(results, "model", attrgetter("id"), cure, problems)
        return results

    def section(
        self, live: Sequence[PublishedResult], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        return published_section(live, press)

    def private(self, results: Sequence[PublishedResult], press: Press) -> Section:
        return Section()

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        return {}

    def explain(self, result: PublishedResult) -> Step:
        edition = current_edition()
        return Step(
            f"{result.id}: {result.maker} {result.model}, {result.g_per_km} g/km",
            [
                Step(f"read from {result.origin.place}"),
                Step(f"published by {edition.author} in {edition.title}, {edition.results.clause}"),
                Step(edition.readings["as_printed"].en),
            ],
        )
