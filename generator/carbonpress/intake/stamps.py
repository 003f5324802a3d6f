"""A mark of the content folder as it stands, by which any later change to it shows."""

import hashlib
import os
from collections.abc import Iterator
from pathlib import Path

from carbonpress.core.phrases import N_
from carbonpress.core.problems import RefusalError
from carbonpress.intake.folders import is_litter


class ChangedError(RefusalError):
    """The content is no longer what someone saw, or what a command began with."""


def stamp_of(content: Path) -> str:
    """Hash the names, sizes and times of all files. Take it before reading any of them."""
    return hashlib.sha256(repr(sorted(_files(content, set()))).encode()).hexdigest()[:24]


def check_unchanged(content: Path, stamp: str) -> None:
    if stamp_of(content) != stamp:
        raise ChangedError(N_("the content changed meanwhile, so nothing was done. Look again"))


def _files(folder: Path, seen: set[Path]) -> Iterator[tuple[object, ...]]:
    """Follow links to shares, each once. What cannot be read is left for the readers to report."""
    try:
        if (real := folder.resolve()) in seen:
            return
        seen.add(real)
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda each: each.name)
    except (OSError, RuntimeError):
        return
    for entry in entries:
        path = Path(entry.path)
        if is_litter(path):
            continue
        try:
            if entry.is_dir():
                yield from _files(path, seen)
            else:
                found = entry.stat()
                yield entry.path, found.st_size, found.st_mtime_ns, found.st_ino
        except OSError:
            yield (entry.path,)
