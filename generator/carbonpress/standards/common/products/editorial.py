"""What the publisher says beside a result. It is never frozen, so it changes with no revision."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from carbonpress.core.glossary import Glossary
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import Record
from carbonpress.intake.project import Project
from carbonpress.intake.values import names
from carbonpress.standards.common.products.photos import SitePhoto, read_site_photo
from carbonpress.standards.common.products.rows import ProductRow


@dataclass(frozen=True)
class Editorial:
    cells: Mapping[str, str] = field(default_factory=dict)  # those that are filled in
    photo: SitePhoto | None = None
    english: Mapping[str, str] = field(default_factory=dict)  # of its public texts, and no others

    @property
    def english_names(self) -> list[str]:
        columns = ("brand_en", "maker_en", "model_en", "trim_en")
        return list(filter(None, map(self.cells.get, columns)))

    def in_english(self, column: str, typed: str | None) -> str | None:
        """Give a public text's English: by its column, or else by the glossary."""
        return self.cells.get(f"{column}_en") or self.english.get(typed or "")

    def with_english(self, public: Mapping[str, Any], glossary: Glossary) -> "Editorial":
        """Take from the glossary what a result's public cells need."""
        texts = [*public.values(), *public.get("texts", {}).values(), *self.cells.values()]
        texts += public.get("covers") or names(public.get("texts", {}).get("covers", ""))
        return replace(self, english=glossary.of(e for e in texts if isinstance(e, str)))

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
    editorial = Editorial(cells, read_site_photo(name, row, project, problems) if name else None)
    public = row.cells_shown("everywhere") | {"name": row.name} if project.glossary.entries else {}
    return editorial.with_english(public, project.glossary)
