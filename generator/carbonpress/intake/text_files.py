"""Text in the encodings that Windows and Chinese Excel write, and CSV within it."""

import codecs
import csv
import io
from pathlib import Path

from carbonpress.core.problems import Place
from carbonpress.intake.sheets import Cell, Sheet, UnreadableError

_SEPARATORS = ",\t;"
_SPREADSHEET_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}


def read_text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise UnreadableError(f"cannot be read: {error.strerror}") from error
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "gb18030"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise UnreadableError("is not text in UTF-8 or GB18030; save it again as UTF-8")


def read_csv(path: Path) -> list[Sheet]:
    text = read_text(path)
    opening = text.splitlines()[:20]
    separator = max(_SEPARATORS, key=lambda each: sum(line.count(each) for line in opening))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    rows: list[list[Cell]] = []
    try:
        for row in reader:
            rows.append([_cell(each) for each in row])
    except csv.Error as error:
        raise UnreadableError(
            f"row {len(rows) + 1} is not valid CSV ({error}); look for a stray quotation mark"
        ) from error
    numbered = [(number, row) for number, row in enumerate(rows, start=1) if any(row)]
    return [Sheet(Place(str(path)), numbered, delimited=True)]


def _cell(text: str) -> Cell:
    cell = Cell.of(text)
    return Cell(fault=f"the error {cell.text}") if cell.text in _SPREADSHEET_ERRORS else cell
