"""What the publisher says beside a result. It is never frozen, so it changes with no revision."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from carbonpress.core.files import Content
from carbonpress.core.glossary import Glossary
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import N_, Problems, RefusalError, phrase
from carbonpress.intake.columns import Record
from carbonpress.intake.images import Frame, check_whole, framed, read_with
from carbonpress.intake.project import Project
from carbonpress.intake.values import names
from carbonpress.publishing.cache import Cache
from carbonpress.register.events import sha256
from carbonpress.standards.common.products.rows import ProductRow

FRAMES = {"small": Frame(480, 300, most_bytes=20_000), "large": Frame(960, 600, most_bytes=80_000)}


@dataclass(frozen=True)
class SitePhoto:
    """It is known by its content, so its address tells nothing of the file's name."""

    path: Path = field(compare=False)
    digest: str
    cache: Cache | None = field(compare=False)

    def address(self, size: str) -> str:
        return f"photos/{self._key(size)[:16]}.jpg"

    @property
    def files(self) -> dict[str, Content]:
        return {self.address(size): partial(self._resized, size) for size in FRAMES}

    def picture(self, size: str) -> Picture:
        return Picture(self._resized(size), "jpeg", FRAMES[size].width, FRAMES[size].height)

    def cached(self, size: str) -> bytes | None:
        return self.cache.get(self._key(size)) if self.cache else None

    def _resized(self, size: str) -> bytes:
        if resized := self.cached(size):
            return resized
        original = self.path.read_bytes()
        if sha256(original) != self.digest:
            raise RefusalError(N_("{path} changed while it was read; try again"), path=self.path)
        resized = framed(original, FRAMES[size])
        if self.cache:
            self.cache.put(self._key(size), resized)
        return resized

    def _key(self, size: str) -> str:
        return sha256(f"{self.digest} {FRAMES[size]} sRGB".encode())


@dataclass(frozen=True)
class Editorial:
    cells: Mapping[str, str] = field(default_factory=dict)  # those that are filled in
    photo: SitePhoto | None = None
    english: Mapping[str, str] = field(default_factory=dict)  # of its public texts, and no others

    @classmethod
    def read(
        cls, row: ProductRow, maker: Record | None, project: Project, problems: Problems
    ) -> "Editorial":
        def checked(path: Path, original: bytes) -> SitePhoto:
            """Check a photo, unless the cache shows that it is sound. It is resized later."""
            cache = Cache(project.cache) if project.cache else None
            photo = SitePhoto(path, sha256(original), cache)
            if not photo.cached("small"):
                check_whole(original)
            return photo

        cells, photo = editorial_cells(row) | editorial_cells(maker), None
        if project.needs_photos and (name := cells.get("site_photo")):
            use = phrase("the photo on the page of {name}", name=row.name)
            place = row.origin.at("site_photo")
            photo = read_with(checked, project.content, name, use, place, problems)
        if not project.glossary.entries:
            return cls(cells, photo)
        public = row.cells_shown("everywhere") | {"name": row.name}
        return cls(cells, photo).with_english(public, project.glossary)

    @property
    def english_names(self) -> list[str]:
        wanted = ("brand_en", "maker_en", "model_en", "trim_en")
        return [self.cells[name] for name in wanted if self.cells.get(name)]

    def in_english(self, column: str, typed: str | None) -> str | None:
        """Give a public text's English: by its column, or else by the glossary."""
        return self.cells.get(f"{column}_en") or self.english.get(typed or "")

    def with_english(self, public: Mapping[str, Any], glossary: Glossary) -> "Editorial":
        """Take from the glossary what a result's public cells need."""
        texts = [*public.values(), *public.get("texts", {}).values(), *self.cells.values()]
        texts += public.get("covers") or names(public.get("texts", {}).get("covers", ""))
        return replace(self, english=glossary.of(text for text in texts if isinstance(text, str)))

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
