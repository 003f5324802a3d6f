"""CALCP as the workflows see it."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from carbonpress.core.jsonfile import to_json
from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_table
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Section
from carbonpress.register.history import Version
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.forms import UNUSED, CalcpLine, VehicleRow, VolumeRow
from carbonpress.standards.calcp.loading import Item, assessed, read_items
from carbonpress.standards.calcp.method import Vehicle, evaluate
from carbonpress.standards.calcp.scenarios import InputRow, ScenarioRow
from carbonpress.standards.calcp.views.explanation import explanation
from carbonpress.standards.calcp.views.section import calcp_section
from carbonpress.standards.calcp.views.vehicles import HEADERS, cells_of, result_of
from carbonpress.standards.protocol import NONE_ISSUED, Comparable, Issued, Press, Scores


class Calcp:
    key, editions = "calcp", EDITIONS
    explain = staticmethod(explanation)

    def read(
        self, project: Project, problems: Problems, issued: Issued = NONE_ISSUED
    ) -> list[Item]:
        return read_items(project, problems)

    def section(
        self, live: Sequence[Item], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        return calcp_section(live, press)

    def private(self, results: Sequence[Item], press: Press) -> Section:
        return Section()

    def comparable(self, result: Item) -> Comparable | None:
        if not isinstance(result, Vehicle):
            return None

        def under(edition: Any) -> dict[str, Any]:
            return {"g_per_km": evaluate(result.row, result.entries, edition, Problems()).g_per_km}

        return Comparable(result.row.name, result.edition, {"g_per_km": result.g_per_km}, under)

    def score(
        self,
        table: Path,
        project: Project,
        issued: Issued,
        problems: Problems,
        *,
        as_json: bool,
        t: Messages,
    ) -> Scores:
        vehicles = assessed(read_table(VehicleRow, table, problems), project, problems)
        if as_json:
            return to_json(vehicles=[result_of(vehicle) for vehicle in vehicles])
        headers = [t(f"score.{key}") for key in HEADERS]
        return [headers, *(cells_of(vehicle, t) for vehicle in vehicles)]

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        from carbonpress.intake.blank_forms import blank_table

        return {
            "calcp": partial(blank_table, VehicleRow, "CALCP 车型"),
            "calcp-inventory": partial(blank_table, CalcpLine, "CALCP 清单", without=UNUSED),
            "calcp-volumes": partial(blank_table, VolumeRow, "CALCP 产量"),
            "calcp-scenarios": partial(blank_table, ScenarioRow, "CALCP 车队情景"),
            "calcp-fleet": partial(blank_table, InputRow, "CALCP 车队输入"),
        }
