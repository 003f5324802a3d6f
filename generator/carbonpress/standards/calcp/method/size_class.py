"""Schedule 6: a car's class from its body, wheelbase and length."""

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms.vehicles import VehicleRow
from carbonpress.standards.common.size_classes import BODIES
from carbonpress.standards.common.wording import column_name


def size_class(row: VehicleRow, edition: Edition, problems: Problems) -> str | None:
    """Find the class. A given one that the schedule does not allow must be confirmed."""
    body, wheelbase, length = BODIES.get(row.body or ""), row.wheelbase_mm, row.length_mm
    if not (body and wheelbase):
        return row.size_class
    fitting = edition.size_classes.fitting(body, wheelbase, length)
    if row.size_class and row.size_class not in fitting:
        template = N_("found {found}, but schedule 6 gives {fitting} for this body and size")
        place, names = row.origin.at("size_class"), ", ".join(fitting) or "—"
        name, given = column_name(VehicleRow, "size_class"), row.size_class
        problems.doubt(place, template, name, given, found=given, fitting=names)
    return row.size_class or next(iter(fitting), None)
