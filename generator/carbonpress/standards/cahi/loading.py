"""All that a vehicle's row names: its inventory, its logs and its tyre."""

from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.inventories import read_inventory
from carbonpress.standards.cahi.logs.measured import with_measurements
from carbonpress.standards.cahi.method.consistency import check_row
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.method.items import score_items
from carbonpress.standards.cahi.method.one_round import checked
from carbonpress.standards.cahi.tyres import with_tyre
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.products.product import Product, drawing_on

Vehicle = Product[VehicleSubmission, Assessment]


def read_submission(
    row: VehicleRow, maker: MakerRow | None, edition: Edition, project: Project, problems: Problems
) -> VehicleSubmission | None:
    """Read them into one submission. Check all that can be, and give None if any is unreadable."""
    problems = problems.for_step()
    given, unread = read_inventory(row, maker, project, edition, problems)
    row, traces = with_measurements(given.row, project, edition, problems)
    row, tyre_source = with_tyre(row, project, edition, problems)
    vehicle = VehicleSubmission(row, given.records, given.maker, given.stated, traces, tyre_source)
    is_read = row.sound and not problems.has_errors
    vehicle = checked(drawing_on(project.factors, vehicle), unread, edition, problems)
    if not row.sound or problems.has_errors:
        check_row(row, edition, problems)
        if not is_read:
            return None
        score_items(row, None, edition, problems)
    return vehicle
