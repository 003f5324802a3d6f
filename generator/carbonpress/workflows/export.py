"""`export`: one result's cradle-to-gate footprint, as a file for a customer."""

from carbonpress.core.problems import N_, Origin, Place, Problems, RefusalError
from carbonpress.register.history import Version
from carbonpress.standards.common.catena_x.writing import Exported, PcfExport
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.common.products.rows import ExportedRow, MakerRow
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.stops import Differences
from carbonpress.workflows.explain import results_named
from carbonpress.workflows.run import Run


def export(run: Run, wanted: str) -> str:
    """Write the result with this id as Catena-X JSON, or ask for all that it still needs."""
    catalogue, problems = run.read_for_release(), run.problems
    catalogue.report_losses(problems)
    standard, product = _exportable(wanted, catalogue, problems)
    history = catalogue.register.get((standard.key, product.id))
    version = history.last if history else None
    if version:
        _check_is_as_issued(version, product, run)
    if product.assessment.ledger is None:
        template = N_('"{id}" has no stage figures, so it has no cradle-to-gate footprint')
        problems.refuse(product.place, template, id=product.id)
    maker = _maker_of(product, catalogue, problems)
    coverage = standard.coverage(product, product.assessment.ledger)
    pcf = PcfExport(product, maker, coverage)
    pcf.check(problems)
    problems.stop_on_errors()
    if version and version.withdrawn:
        template = N_('"{id}" was withdrawn, so the file marks its footprint as deprecated')
        problems.warning(product.place, template, id=product.id)
    rules = f"{standard.label} ({product.assessment.edition.id})"
    due = version.due if version else product.release.publish_at
    return pcf.as_json(rules, version, embargo=due if due and due > run.now else None)


def _exportable(wanted: str, catalogue: Catalogue, problems: Problems) -> tuple[Issuer, Exported]:
    for key, result in results_named(wanted, catalogue, problems):
        if isinstance(result, Product) and isinstance(result.row, ExportedRow):
            return issuers()[key], result
    raise RefusalError('"{id}" is not a C-AHI car or a tyre, so it cannot be exported', id=wanted)


def _check_is_as_issued(version: Version, product: Exported, run: Run) -> None:
    """Refuse a result whose row, or whose stages under today's factors, are not those issued."""
    changes = Differences(version.issued, product, run.archive)
    stages = [change for change in changes.in_figures if change.startswith("stages")]
    if differences := "; ".join(changes.in_row + stages):
        template = N_(
            '"{id}" differs from what was issued, so it is not exported: {differences}. '
            "Undo the change, or run `issue --revise`"
        )
        run.problems.error(product.place, template, id=product.id, differences=differences)


def _maker_of(product: Exported, catalogue: Catalogue, problems: Problems) -> MakerRow:
    """Find the maker's row in its table. With none, give an empty one, so that all is asked for."""
    name, folder = product.row.maker, catalogue.project.content / "makers"
    if maker := catalogue.makers.get(name):
        return maker
    problems.error(Place(str(folder)), 'there is no row for "{maker}"; add one', maker=name)
    return MakerRow(origin=Origin(Place(str(folder))), maker=name)
