"""All that a vehicle's row names: its inventory, its logs and its tyre."""

from dataclasses import replace

from carbonpress.core.ledger import Text
from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.core.workings import Label, as_input, kept
from carbonpress.intake.project import Project
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleSubmission
from carbonpress.standards.cahi.forms.logs import LOG_COLUMNS, Trace
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.method.inventory_checks import checked
from carbonpress.standards.cahi.method.plausibility import check_row
from carbonpress.standards.cahi.method.scoring import Scorer
from carbonpress.standards.common.checks import settle
from carbonpress.standards.common.products.product import Product, with_factors
from carbonpress.standards.common.products.rows import MakerRow

Vehicle = Product[VehicleSubmission, Assessment]


def read_submission(
    row: VehicleRow, maker: MakerRow | None, edition: Edition, project: Project, problems: Problems
) -> VehicleSubmission | None:
    """Read and check all that the row names. Give None if any of it is unreadable."""
    problems = problems.for_step()
    given, unread, traces = VehicleSubmission(row, (), maker), set[Place](), tuple[Trace, ...]()
    # These readers are slow to import, and most rows need neither.
    if row.inventory is not None:
        from carbonpress.standards.cahi.inventories import read_inventory

        given, unread = read_inventory(row, maker, project, edition, problems)
        row = given.row
    if any(getattr(row, name) for name in LOG_COLUMNS):
        from carbonpress.standards.cahi.logs.measured import with_measurements

        row, traces = with_measurements(row, project, edition, problems)
    row, tyre_source = _with_tyre(row, project, edition, problems)
    vehicle = VehicleSubmission(row, given.records, given.maker, given.stated, traces, tyre_source)
    is_read = row.sound and not problems.has_errors
    vehicle = checked(Car(with_factors(project.factors, vehicle), edition, problems), unread)
    if not row.sound or problems.has_errors:
        check_row(row, edition, problems)
        if not is_read:
            return None
        Scorer(row, None, edition, problems).items()
    return vehicle


def _with_tyre(
    row: VehicleRow, project: Project, edition: Edition, problems: Problems
) -> tuple[VehicleRow, Text | None]:
    """Give the row with its tyre's footprint filled in, and the footprint's source."""
    if row.tyre is None:
        return row, None
    place, tyre = row.origin.at("tyre"), project.parts.get(row.tyre)
    if tyre is None:
        template = N_('no tyre in {folder} has the id "{found}" and a footprint')
        problems.error(place, template, found=row.tyre, folder=project.content / "tyres")
        return row, None
    if not tyre.fits_cars:
        problems.error(place, '"{found}" is a heavy truck tyre', found=row.tyre)
    elif tyre.sample and not row.sample:
        problems.error(place, '"{found}" is made up, and this vehicle is not', found=row.tyre)
    elif tyre.draft and not row.draft:
        template = N_(
            '"{found}" is a draft, so its footprint may change; '
            "empty the tyre's draft cell, or make this vehicle a draft too"
        )
        problems.waivable_error(place, template, found=row.tyre)
    basis = phrase('the tyre "{id}"', id=row.tyre)
    settle(row, "tyre_kgco2e", tyre.kgco2e, edition.places.emissions, basis, problems)
    label = Label("tyre_kgco2e", None, "kgCO₂e", tyre.source, place, row.tyre)
    return replace(row, tyre_kgco2e=kept(as_input(tyre.kgco2e, label))), tyre.source
