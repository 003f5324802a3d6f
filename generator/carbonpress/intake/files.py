"""Files in the content folder: finding them, reading them within limits, and noticing a change."""

import hashlib
import os
import re
import sys
from collections.abc import Collection, Iterator
from itertools import filterfalse
from pathlib import Path, PureWindowsPath
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.files import content_in, text_of
from carbonpress.core.problems import N_, PhrasedError, Place, Problems, RefusalError, os_reason

# Limits are far above real use, and are checked before the work is done.
MEGABYTE = 1_000_000
TEXT_BYTES = 1 * MEGABYTE  # YAML and Markdown
ATTACHED_BYTES = 50 * MEGABYTE  # a file that is kept with an approval
_USUAL_FOLDERS = ("inventories", "logs", "images")
_NEVER_DATA = (".md", ".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg")  # no table or setting
_NOT_READ = N_("is not read; only {kinds} files directly in this folder are. Convert or move it")


class UnreadableError(PhrasedError):
    """A whole file is unusable. The message says why, and what to do."""


class Limits(NamedTuple):
    """The most that one table file may hold."""

    file_bytes: int
    unpacked_bytes: int
    rows: int
    columns: int
    cells: int

    def check(self, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
        if rows > self.rows or columns > self.columns or cells > self.cells:
            raise UnreadableError(
                "is over the limit of {rows} rows, {columns} columns or {cells} cells; split it",
                rows=f"{self.rows:,}",
                columns=f"{self.columns:,}",
                cells=f"{self.cells:,}",
            )


TABLE = Limits(50 * MEGABYTE, 150 * MEGABYTE, 250_000, 2_000, 5_000_000)
LOG = Limits(100 * MEGABYTE, 400 * MEGABYTE, 750_000, 2_000, 10_000_000)  # two hours at 100 Hz


def read_bounded(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise UnreadableError(N_("cannot be read: {reason}"), reason=os_reason(error)) from error
    if len(data) > most:
        raise UnreadableError("is over the limit of {most} MB; split it", most=most // MEGABYTE)
    return data


def decoded(data: bytes, *, may_be_empty: bool = False) -> str:
    text = text_of(data)
    before, nul, _ = (data.decode("latin-1") if text is None else text).partition("\0")
    if nul:
        template = N_("has a NUL character on line {line}; delete that, or export it again as text")
        raise UnreadableError(template, line=before.count("\n") + 1)
    if text is None:
        raise UnreadableError("its encoding is not clearly UTF-8, UTF-16 or GB18030; save as UTF-8")
    if not (may_be_empty or text.strip()):
        raise UnreadableError("is empty; save or copy it again, or remove it")
    return text.removeprefix("\ufeff").removesuffix("\x1a")


def read_text(path: Path, problems: Problems, *, may_be_empty: bool = False) -> str | None:
    try:
        text = decoded(read_bounded(path, TEXT_BYTES), may_be_empty=may_be_empty)
        return normalize("NFC", re.sub(r"\r\n?", "\n", text))
    except UnreadableError as error:
        problems.error(Place(str(path)), error.phrase)
        return None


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
            report(Place(str(path)), _NOT_READ, kinds=", ".join(suffixes))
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
        alike = [part] if part in names else [n for n in names if _caseless(n) == _caseless(part)]
        folder /= alike[0] if len(alike) == 1 else part
    return folder if folder.exists() else path


def _caseless(name: str) -> str:
    return normalize("NFC", name).lower()


def stamp_of(content: Path) -> str:
    """Hash the names, sizes and times of all files. Take it before reading any of them."""
    return hashlib.sha256(repr(sorted(_versions(content))).encode()).hexdigest()[:24]


def check_unchanged(content: Path, stamp: str) -> None:
    if stamp_of(content) != stamp:
        raise RefusalError("the content changed meanwhile, so nothing was done. Look again")


def _versions(content: Path) -> Iterator[tuple[object, ...]]:
    """Follow links to shares, each once. What cannot be read is left for the readers to report."""
    seen = set()
    for folder, subfolders, names in os.walk(content, followlinks=True):
        if (real := os.path.realpath(folder)) in seen:
            subfolders.clear()
            continue
        seen.add(real)
        subfolders[:] = sorted(name for name in subfolders if not is_litter(Path(name)))
        for path in filterfalse(is_litter, (Path(folder, name) for name in names)):
            try:
                found = path.stat()
                yield str(path), found.st_size, found.st_mtime_ns, found.st_ino
            except OSError:
                yield (str(path),)
