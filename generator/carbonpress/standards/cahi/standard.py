"""C-AHI as the workflows see it."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from carbonpress.core.files import Content
from carbonpress.core.jsonfile import encoded, to_json
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import Problems
from carbonpress.core.slugs import slug
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_table
from carbonpress.publishing.pages import Section
from carbonpress.register.history import Version
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.issuing import CahiIssuing
from carbonpress.standards.cahi.loading import (
    Vehicle,
    assessed,
    editions_of,
    number_patterns,
    read_vehicles,
)
from carbonpress.standards.cahi.views.attachments import ledger_workbook
from carbonpress.standards.cahi.views.certificate import certificate_document
from carbonpress.standards.cahi.views.data import HEADERS, printed, result_of
from carbonpress.standards.cahi.views.explanation import explanation
from carbonpress.standards.cahi.views.next_star_sheet import next_star_sheet
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.cahi.views.report import report_document
from carbonpress.standards.cahi.views.section import ratings_section
from carbonpress.standards.common.dossier import check_identities
from carbonpress.standards.common.makers import MakerRow
from carbonpress.standards.protocol import Press, Scores, Step


class Cahi(CahiIssuing):
    def read(self, project: Project, problems: Problems) -> list[Vehicle]:
        return read_vehicles(project, problems)

    def section(
        self, live: Sequence[Vehicle], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        return ratings_section(live, issued, press)

    def private(self, results: Sequence[Vehicle], press: Press) -> Section:
        documents = (
            *(report_document(vehicle, press, redacted=False) for vehicle in results),
            *(next_star_sheet(vehicle, press) for vehicle in results),
            *(certificate_document(vehicle, press) for vehicle in results if press.previews),
        )
        ledgers: dict[str, Content] = {
            f"{slug(vehicle.id)}.ledger.xlsx": partial(ledger_workbook, ledger)
            for vehicle in results
            if (ledger := vehicle.assessment.ledger)
        }
        return Section(files=ledgers, documents=[each for each in documents if each])

    def explain(self, result: Vehicle) -> Step:
        return explanation(result)

    def score(self, table: Path, project: Project, problems: Problems, *, as_json: bool) -> Scores:
        rows = read_table(VehicleRow, table, problems)
        check_identities(rows, number_patterns(project), project, problems)
        editions = editions_of(project, problems)

        def batch(some: Sequence[VehicleRow]) -> tuple[list[Any], Problems]:
            found = Problems()
            vehicles = filter(None, (assessed(row, None, editions, project, found) for row in some))
            results = map(public_vehicle, vehicles)
            return [encoded(result_of(v)) if as_json else printed(v) for v in results], found

        lines = []
        for written, found in in_batches(batch, rows, "Scoring"):
            lines += written
            problems.merge(found)
        return to_json(vehicles=lines) if as_json else [HEADERS, *lines]

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        from carbonpress.intake.blank_forms import blank_table
        from carbonpress.standards.cahi.annex_aa.writing import blank_annex_aa

        return {
            "inventory": blank_annex_aa,
            "results": lambda: blank_table(VehicleRow, "测评结果"),
            "makers": lambda: blank_table(MakerRow, "生产者信息"),
        }
