"""A publisher's own file goes out only if the check for leaks can read it, within limits."""

import hashlib
from pathlib import Path

from carbonpress.core.phrases import PhrasedError
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.limits import (
    MEGABYTE,
    OFFERED_BYTES,
    OFFERED_PAGE_BYTES,
    OFFERED_UNPACKED_BYTES,
    read_bounded,
)
from carbonpress.publishing.output.unpacking import UncheckableError, parts_of
from carbonpress.publishing.pdf.texts import parts_within, unpacked_sizes

_passed: set[tuple[str, bytes]] = set()  # the preview asks again after every saved change


def read_offered(path: Path, problems: Problems) -> bytes | None:
    """Read a file for the site. It is tried even while nothing is secret, so none fails later."""
    try:
        data = read_bounded(path, OFFERED_BYTES)
        if (key := (path.name, hashlib.sha256(data).digest())) not in _passed:
            _Trial().unpack(path.name, data)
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


class _Trial:
    """Unpacks one file, and stops as soon as it is over a limit."""

    def __init__(self) -> None:
        self._unpacked = 0

    def unpack(self, name: str, data: bytes) -> None:
        for part_name, part in parts_of(name, data, self._count):
            if part_name.endswith(".pdf"):
                for size, is_drawn in unpacked_sizes(part):
                    self._count(size, is_drawn=is_drawn)
                for inner in parts_within(part):
                    self.unpack(*inner)

    def _count(self, size: int, *, is_drawn: bool = False) -> None:
        self._unpacked += size
        if self._unpacked > OFFERED_UNPACKED_BYTES or (is_drawn and size > OFFERED_PAGE_BYTES):
            raise UncheckableError(
                "is over the limit of {most} MB when unpacked, or {page} MB for one page of a "
                "PDF; split it, or save its large drawings as pictures",
                most=OFFERED_UNPACKED_BYTES // MEGABYTE,
                page=OFFERED_PAGE_BYTES // MEGABYTE,
            )
