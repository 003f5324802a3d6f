"""A product's public photo, in the sizes that pages use."""

import hashlib
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from carbonpress.core.files import Content
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.intake.images import Frame, check_whole, framed, read_with
from carbonpress.intake.project import Project
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.standards.common.products.rows import ProductRow

FRAMES = {"small": Frame(480, 300, most_bytes=20_000), "large": Frame(960, 600, most_bytes=80_000)}


@dataclass(frozen=True)
class SitePhoto:
    """It is known by its content, so its address tells nothing of the file's name."""

    path: Path
    digest: str
    cache: Cache | None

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
        if _digest(original) != self.digest:
            raise RefusalError(N_("{path} changed while it was read; try again"), path=self.path)
        resized = framed(original, FRAMES[size])
        if self.cache:
            self.cache.put(self._key(size), resized)
        return resized

    def _key(self, size: str) -> str:
        return _digest(f"{self.digest} {FRAMES[size]} sRGB".encode())


def read_site_photo(
    name: str, row: ProductRow, project: Project, problems: Problems
) -> SitePhoto | None:
    """Find a photo and check it, unless the cache shows that it is sound. It is resized later."""

    def read(path: Path, original: bytes) -> SitePhoto:
        photo = SitePhoto(path, _digest(original), Cache(project.cache) if project.cache else None)
        if not photo.cached("small"):
            check_whole(original)
        return photo

    use = phrase("the photo on the page of {name}", name=row.name)
    return read_with(read, project.content, name, use, row.origin.at("site_photo"), problems)


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
