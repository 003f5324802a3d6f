"""Schedule 6: a car's class from its body, wheelbase and length."""

from carbonpress.core.problems import Problems
from carbonpress.intake.values import Choice
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms.vehicles import VehicleRow

_BODIES = Choice(
    {
        "hatchback": ("两厢车", "两厢", "两厢轿车"),
        "saloon": ("轿车", "三厢车", "三厢", "三厢轿车", "sedan"),
        "suv": ("SUV",),
        "mpv": ("MPV",),
    }
)


def size_class(row: VehicleRow, edition: Edition, problems: Problems) -> str | None:
    """A given class stands, with a warning if the schedule does not allow it."""
    body, wheelbase, length = _BODIES.get(row.body or ""), row.wheelbase_mm, row.length_mm
    if not (body and wheelbase):
        return row.size_class
    classes = edition.size_classes.bodies[body]
    by_wheelbase = [name for name, each in classes.items() if each.wheelbase_mm.holds(wheelbase)]
    by_both = [name for name in by_wheelbase if length and classes[name].length_mm.holds(length)]
    fitting = by_both or by_wheelbase
    if row.size_class and row.size_class not in fitting:
        template = "found {found}, but schedule 6 gives {fitting} for this body and size"
        place, names = row.origin.at("size_class"), ", ".join(fitting) or "—"
        problems.warning(place, template, found=row.size_class, fitting=names)
    return row.size_class or next(iter(fitting), None)
