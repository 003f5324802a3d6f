"""The maker's own sheet beside its report: what would earn the next star."""

from carbonpress.core.phrases import phrase
from carbonpress.intake.columns import schema_of
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.next_star import has_levers, levers, points_to_next_star
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.protocol import Press


def next_star_sheet(vehicle: Vehicle, press: Press) -> Document | None:
    row, assessment = vehicle.row, vehicle.assessment
    if not has_levers(assessment):
        return None
    public = public_vehicle(vehicle)
    context = {
        "vehicle": public,
        "preview": press.previews,
        "gap": points_to_next_star(assessment.total_score, assessment.edition),
        "publisher": press.project.settings.publisher,
    }
    return Document(
        f"{public.slug}.next-star.pdf",
        "next_star",
        context,
        phrase("the next-star sheet of {name}", name=row.name),
        row.origin.place,
        one_page=True,
        details=lambda: {"levers": [(_label(e.name, vehicle), e) for e in levers(row, assessment)]},
    )


def _label(name: str, vehicle: Vehicle) -> str:
    if indicator := vehicle.assessment.edition.indicators.get(name):
        return indicator.label("zh")
    column = schema_of(type(vehicle.row)).columns[name]
    return f"{column.chinese} ({column.unit})" if column.unit else column.chinese
