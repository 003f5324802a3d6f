"""How much we will read: far above real use, and checked before the work is done."""

from pathlib import Path
from typing import NamedTuple

from carbonpress.core.phrases import N_, os_reason
from carbonpress.intake.sheets import UnreadableError

MEGABYTE = 1_000_000
TEXT_BYTES = 1 * MEGABYTE  # YAML and Markdown
ATTACHED_BYTES = 50 * MEGABYTE  # a file that is kept with an approval
OFFERED_BYTES, OFFERED_UNPACKED_BYTES = 50 * MEGABYTE, 100 * MEGABYTE  # in files/ and static/
OFFERED_PAGE_BYTES = 10 * MEGABYTE  # of a PDF; PDFium needs many times as much to read it
PICTURE_BYTES = 100 * MEGABYTE
PICTURE_MEGAPIXELS = 65
JPEG_MEGAPIXELS = 250  # a phone takes up to 200, and a JPEG can shrink as it is decoded
YAML_DEPTH = 10
YAML_ALIASES = 50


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
