"""What the publisher says beside a result. It is never frozen, so it changes with no revision."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from carbonpress.core.problems import Problems
from carbonpress.intake.columns import Record
from carbonpress.intake.project import Project
from carbonpress.standards.common.products.photos import SitePhoto, read_site_photo
from carbonpress.standards.common.products.rows import ProductRow


@dataclass(frozen=True)
class Editorial:
    cells: Mapping[str, str] = field(default_factory=dict)  # those that are filled in
    photo: SitePhoto | None = None

    @property
    def english_names(self) -> list[str]:
        return list(filter(None, map(self.cells.get, ("maker_en", "model_en", "trim_en"))))

    def beside(
        self, snapshot: Mapping[str, Any], row: ProductRow, maker: Record | None
    ) -> "Editorial":
        """Fit a row's editorial to what was issued. A name that has changed since is not public."""
        renamed = [f"{n}_en" for n in ("model", "trim") if getattr(row, n, None) != snapshot.get(n)]
        own = {name: text for name, text in editorial_cells(row).items() if name not in renamed}
        return replace(self, cells=own | editorial_cells(maker))


def editorial_cells(record: Record | None) -> dict[str, str]:
    cells = record.cells_shown("beside") if record else {}
    return {name: text for name, text in cells.items() if text}


def read_editorial(
    row: ProductRow, maker: Record | None, project: Project, problems: Problems
) -> Editorial:
    cells = editorial_cells(row) | editorial_cells(maker)
    name = cells.get("site_photo") if project.needs_photos else None
    return Editorial(cells, read_site_photo(name, row, project, problems) if name else None)
