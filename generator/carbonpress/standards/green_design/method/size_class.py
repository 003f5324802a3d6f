"""Table 2: the class whose limit a car must meet."""

from typing import Literal, NamedTuple

from carbonpress.standards.green_design.edition import Edition
from carbonpress.standards.green_design.forms import CarRow


class SizeClass(NamedTuple):
    name: str
    fits: Literal["both", "wheelbase", "beyond"]
    rather_than: str | None  # a laxer class that fits as well


def size_class(row: CarRow, edition: Edition) -> SizeClass:
    table, limit_of = edition.size_classes, edition.gwp_limits.g_per_km.__getitem__
    classes = table.bodies[row.body]
    fitting = sorted(table.fitting(row.body, row.wheelbase_mm, row.length_mm), key=limit_of)
    if not fitting:
        return SizeClass(max(classes, key=limit_of), "beyond", None)
    name, *laxer = fitting
    fits_both = classes[name].length_mm.holds(row.length_mm)
    return SizeClass(name, "both" if fits_both else "wheelbase", next(iter(laxer), None))
