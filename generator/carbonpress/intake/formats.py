"""Opening a table file. Its bytes say what it is; exports often have the wrong ending."""

from pathlib import Path

from carbonpress.core.problems import Place, Problems
from carbonpress.intake.limits import TABLE, Limits, read_bounded
from carbonpress.intake.sheets import Sheet, UnreadableError
from carbonpress.intake.text_files import read_delimited

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls")
XLSX_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"


def read_sheets(path: Path, problems: Problems, limits: Limits = TABLE) -> list[Sheet] | None:
    place = Place(str(path))
    try:
        data = read_bounded(path, limits.file_bytes)
        # The workbook libraries are slow to import.
        if data.startswith(XLSX_START):
            from carbonpress.intake.xlsx import read_xlsx

            return read_xlsx(data, place, limits)
        if data.startswith(_XLS_START):
            from carbonpress.intake.xls import read_xls

            return read_xls(data, place, limits)
        return read_delimited(data, place, limits)
    except UnreadableError as error:
        problems.error(place, error.phrase)
        return None
