"""The maker's own sheet beside its report: what would earn the next star."""

from carbonpress.core.phrases import phrase
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.next_star import levers, points_to_next_star
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.protocol import Press


def next_star_sheet(vehicle: Vehicle, press: Press) -> Document | None:
    row, assessment = vehicle.row, vehicle.assessment
    if not (found := levers(row, assessment)):
        return None
    public = public_vehicle(vehicle)
    context = {
        "vehicle": public,
        "preview": press.previews,
        "levers": found,
        "gap": points_to_next_star(assessment.total_score, assessment.edition),
        "publisher": press.project.settings.publisher,
    }
    path, label = (
        f"{public.slug}.next-star.pdf",
        phrase("the next-star sheet of {name}", name=row.name),
    )
    return Document(path, "next_star", context, label, row.origin.place, one_page=True)
