"""Which documents a vehicle gets, and what it lacks for the others."""

from carbonpress.core.phrases import N_, phrase
from carbonpress.standards.cahi.analysis.next_star import has_levers, points_to_next_star
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.method.footprint import lacking_for_stages
from carbonpress.standards.cahi.views.results_sheet import has_sheet
from carbonpress.standards.common.products.paperwork import Paperwork
from carbonpress.standards.common.wording import joined

_ITEMS = N_("results or scores for {items}; or else a total_score")
_ITEMS_OR_SERVICE = N_(
    "results or scores for {items}. To issue its report with no stars, set service to footprint"
)


def paperwork_of(vehicle: Vehicle) -> Paperwork:
    row, assessment, edition = vehicle.row, vehicle.assessment, vehicle.assessment.edition
    stages = None if assessment.ledger else lacking_for_stages(vehicle.submission, edition)
    missing = joined(list(map(edition.item_named, assessment.missing)))
    items = phrase(_ITEMS if stages else _ITEMS_OR_SERVICE, items=missing)
    needs = {"certificate": None if assessment.stars else items}
    needs = {"statement": stages} if row.is_private else needs
    needs |= dict.fromkeys(("report", "ledger"), stages)
    if row.report_public:
        needs["public_report"] = stages
    needs["results"] = None if has_sheet(row, edition) else phrase("a measured test result")
    if points_to_next_star(assessment.total_score, edition):
        needs["next-star"] = None if has_levers(assessment) else phrase("a score for every item")
    return Paperwork(needs)
