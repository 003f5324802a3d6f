"""Text files, and delimited tables within them."""

import csv
import io
import re
from collections import Counter
from functools import cache
from itertools import islice
from operator import itemgetter
from pathlib import Path
from unicodedata import normalize

from carbonpress.core.files import text_of
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.limits import TEXT_BYTES, Limits, read_bounded
from carbonpress.intake.sheets import Cell, Row, Sheet, UnreadableError, error_cell, text_cell

_SEPARATORS = "\t;|,，"  # where two fit as well, the earlier is less likely to be in the data
_SPREADSHEET_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}
_GUARDED = re.compile(r'="([^"]*)"')  # how exports keep 007 as text in Excel
_OPENING_ROWS = 40


def decoded(data: bytes, *, may_be_empty: bool = False) -> str:
    text = text_of(data)
    before, nul, _ = (data.decode("latin-1") if text is None else text).partition("\0")
    if nul:
        raise UnreadableError(
            "has a NUL character on line {line}, so it is damaged or is not text; "
            "delete that character, or export the file again",
            line=before.count("\n") + 1,
        )
    if text is None:
        raise UnreadableError(
            "its encoding is not clearly UTF-8, UTF-16 or GB18030; save it again as UTF-8"
        )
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


def read_delimited(data: bytes, place: Place, limits: Limits) -> list[Sheet]:
    text = decoded(data)
    if text.lstrip()[:1] == "<":
        raise UnreadableError("is a web page, not a table; open it in Excel and save it as xlsx")
    limits.check(rows=max(text.count("\n"), text.count("\r")))
    declared = re.match(r"sep=(.)\r?\n", text)  # Excel's own hint, which it does not show
    separator = declared[1] if declared else _separator(text[:100_000])
    limits.check(cells=text.count(separator))
    source = io.StringIO(text[declared.end() if declared else 0 :], newline="")
    cell, number = cache(_cell), 0
    rows: list[Row] = []
    try:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True)
        for number, texts in enumerate(reader, start=1):
            limits.check(columns=len(texts))
            if any(row := list(map(cell, texts))):
                rows.append((number, row))
    except csv.Error as error:
        raise UnreadableError(
            "row {row} is not valid CSV; look for a stray quotation mark", row=number + 1
        ) from error
    return [Sheet(place, rows, separator=separator)]


def _separator(opening: str) -> str:
    """Find the separator that cuts the most rows into the same number of cells."""

    def fit(separator: str) -> tuple[int, int]:
        rows = csv.reader(io.StringIO(opening, newline=""), delimiter=separator)
        widths = [len(row) for row in islice(rows, _OPENING_ROWS) if len(row) > 1]
        width, count = max(Counter(widths).items(), key=itemgetter(1, 0), default=(0, 0))
        return count, width if count == 1 else 0  # with one row to go by, the most cells win

    return max(_SEPARATORS, key=fit)


def _cell(text: str) -> Cell:
    guarded = _GUARDED.fullmatch(text)
    # Scripts that export a workbook often leave its escape for a Windows line break.
    cell = text_cell(guarded[1] if guarded else text.replace("_x000D_", ""))
    return error_cell(cell.text) if cell.text in _SPREADSHEET_ERRORS else cell
