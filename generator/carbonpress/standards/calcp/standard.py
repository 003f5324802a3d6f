"""CALCP as the workflows see it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.publishing.pages import Section
from carbonpress.register.history import Version
from carbonpress.standards.calcp.loading import Item, read_items
from carbonpress.standards.calcp.views.explanation import explanation
from carbonpress.standards.calcp.views.section import calcp_section
from carbonpress.standards.protocol import Press, Step


class Calcp:
    def read(self, project: Project, problems: Problems) -> list[Item]:
        return read_items(project, problems)

    def section(
        self, live: Sequence[Item], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        return calcp_section(live, press)

    def private(self, results: Sequence[Item], press: Press) -> Section:
        return Section()

    def explain(self, result: Item) -> Step:
        return explanation(result)

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        return {}
