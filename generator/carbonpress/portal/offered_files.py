"""The publisher's own files. One goes out only if the check for leaks can read it."""

import hashlib
from collections.abc import Collection, Iterator
from pathlib import Path, PurePosixPath

from carbonpress.core.files import Content
from carbonpress.core.problems import PhrasedError, Place, Problems
from carbonpress.intake.files import MEGABYTE, files_below, named_file, read_bounded
from carbonpress.publishing.output.folders import MARKER
from carbonpress.publishing.output.unpacking import UncheckableError, parts_of
from carbonpress.publishing.pdf.reading import parts_within, unpacked_sizes

_MOST_BYTES, _MOST_UNPACKED_BYTES = 50 * MEGABYTE, 100 * MEGABYTE
_MOST_PAGE_BYTES = 10 * MEGABYTE  # of a PDF; PDFium needs many times as much to read it
_FOR_HOSTS = (".well-known", ".htaccess", ".nojekyll")  # other hidden files are litter
# These are ours even while they are empty, as they are in a build without documents.
_RESERVED = (MARKER, "assets", "cards", "certificates", "public-reports")
_passed: set[tuple[str, bytes]] = set()  # the preview asks again after every saved change


def read_offered(path: Path, problems: Problems) -> bytes | None:
    """Read a file for the site. It is tried even while nothing is secret, so none fails later."""
    try:
        data = read_bounded(path, _MOST_BYTES)
        if (key := (path.name, hashlib.sha256(data).digest())) not in _passed:
            _Unpacker().unpack(path.name, data)
            _passed.add(key)
        return data
    except PhrasedError as error:
        problems.error(Place(str(path)), error.phrase)
    except Exception:  # the readers raise many kinds of error on a damaged file
        problems.error(
            Place(str(path)),
            "is damaged or has a password, or holds such a file, so it cannot be checked for "
            "leaks; save it again with no password",
        )
    return None


class _Unpacker:
    """Unpacks one file, and stops as soon as it is over a limit."""

    _unpacked = 0  # bytes so far

    def unpack(self, name: str, data: bytes) -> None:
        for part_name, part in parts_of(name, data, self._count):
            if part_name.endswith(".pdf"):
                for size, is_drawn in unpacked_sizes(part):
                    self._count(size, is_drawn=is_drawn)
                for inner in parts_within(part):
                    self.unpack(*inner)

    def _count(self, size: int, *, is_drawn: bool = False) -> None:
        self._unpacked += size
        if self._unpacked > _MOST_UNPACKED_BYTES or (is_drawn and size > _MOST_PAGE_BYTES):
            raise UncheckableError(
                "is over the limit of {most} MB when unpacked, or {page} MB for one page of a "
                "PDF; split it, or save its large drawings as pictures",
                most=_MOST_UNPACKED_BYTES // MEGABYTE,
                page=_MOST_PAGE_BYTES // MEGABYTE,
            )


def static_files(content: Path, ours: Collection[str], problems: Problems) -> dict[str, Content]:
    """Read the publisher's own files. One that would take the place of ours is an error."""
    folder = content / "static"
    if not (paths := list(files_below(folder, problems, _FOR_HOSTS))):
        return {}
    # Windows and macOS take names that differ only in case for the same.
    files = {name.casefold() for name in (*ours, *_RESERVED)}
    folders = {above for file in files for above in _folders_above(file)}
    found: dict[str, Content] = {}
    for path in paths:
        name, place = path.relative_to(folder).as_posix(), Place(str(path))
        folded = name.casefold()
        if folded in folders or not files.isdisjoint((folded, *_folders_above(folded))):
            problems.error(place, "carbonpress writes this address itself; rename or move it")
        elif not named_file(content, f"static/{name}", place, problems):
            continue
        elif (data := read_offered(path, problems)) is not None:
            found[name] = data
    return found


def _folders_above(name: str) -> Iterator[str]:
    return map(str, PurePosixPath(name).parents[:-1])
