"""Files in the content folder: finding them, never outside it, and noticing a change."""

import hashlib
import os
import sys
from collections.abc import Collection, Iterator
from pathlib import Path, PureWindowsPath
from unicodedata import normalize

from carbonpress.core.files import content_in
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems, RefusalError

_USUAL_FOLDERS = ("inventories", "logs", "images")
_NEVER_DATA = (".md", ".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg")  # no table or setting


def is_litter(path: Path) -> bool:
    """Say whether this is an open workbook's lock file, or something a file manager left."""
    return path.name.startswith((".", "~$")) or path.name.lower() in ("thumbs.db", "desktop.ini")


def files_in(
    folder: Path, suffixes: tuple[str, ...], problems: Problems, subfolders: tuple[str, ...] = ()
) -> list[Path]:
    """List a folder's files, in the same order on every system. `subfolders` are passed over."""
    wanted = []
    for path in content_in(folder, problems):
        if is_litter(path) or path.name in subfolders:
            continue
        if path.name.lower().endswith(suffixes) and not path.is_dir():
            wanted.append(path)
        else:
            report = problems.warning if path.suffix.lower() in _NEVER_DATA else problems.error
            report(
                Place(str(path)),
                "is not read; only {kinds} files directly in this folder are. "
                "Save it as one of those, or move it out",
                kinds=", ".join(suffixes),
            )
    return wanted


def files_below(folder: Path, problems: Problems, wanted: Collection[str] = ()) -> Iterator[Path]:
    """List the files at any depth. Hidden ones are left out, unless their names are `wanted`."""
    for path in content_in(folder, problems):
        if not is_litter(path) or path.name in wanted:
            is_folder = path.is_dir() and not path.is_symlink()
            yield from files_below(path, problems, wanted) if is_folder else [path]


def named_file(content: Path, name: str, place: Place, problems: Problems) -> Path | None:
    """Find the file that a cell names, by a path with either kind of slash.

    A name alone will do for a file that is in just one of the usual folders.
    """
    written = PureWindowsPath(name)
    path = content.joinpath(*written.parts)
    try:
        path = _as_stored(content, written.parts)
        if len(written.parts) == 1 and not path.exists():
            usual = (_as_stored(content / folder, written.parts) for folder in _USUAL_FOLDERS)
            found = [path for path in usual if path.is_file()]
            path = found[0] if len(found) == 1 else path
        inside = not written.anchor and path.resolve().is_relative_to(content.resolve())
        exists = path.is_file()
    except (OSError, RuntimeError, ValueError):  # too long a name, or a loop of links
        inside, exists = True, False
    problems.files_named.add(path)
    if not inside:
        template = N_('found "{name}"; expected a path inside the content folder')
        problems.error(place, template, name=name)
    elif not exists:
        problems.error(place, 'there is no file "{name}" in {folder}', name=name, folder=content)
    return path if inside and exists else None


def _as_stored(folder: Path, parts: tuple[str, ...]) -> Path:
    """Spell a path as the disk does, so that every system finds the same file.

    Windows ignores capitals, and a file that came from macOS may be named in NFD.
    """
    path = folder.joinpath(*parts)
    if sys.platform == "linux" and path.exists():
        return path
    for part in parts:
        names = [entry.name for entry in folder.iterdir()] if folder.is_dir() else []
        alike = [part] if part in names else [n for n in names if _folded(n) == _folded(part)]
        folder /= alike[0] if len(alike) == 1 else part
    return folder if folder.exists() else path


def _folded(name: str) -> str:
    return normalize("NFC", name).lower()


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
            entries = sorted(listing, key=lambda entry: entry.name)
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
