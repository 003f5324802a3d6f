"""Table files as typed records: find the header row, then read each row under it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.columns import Record, Schema, schema_of
from carbonpress.intake.folders import files_in
from carbonpress.intake.records import read_record
from carbonpress.intake.sheets import Cell, Sheet, UnreadableError, column_letter
from carbonpress.intake.text_files import read_csv

R = TypeVar("R", bound=Record)

_ROWS_SEARCHED_FOR_HEADER = 20


def _read_workbook(path: Path) -> list[Sheet]:
    from carbonpress.intake.workbooks import read_workbook  # openpyxl is slow to import

    return read_workbook(path)


_READERS: dict[str, Callable[[Path], list[Sheet]]] = {".csv": read_csv, ".xlsx": _read_workbook}


def read_folder(record: type[R], folder: Path, problems: Problems) -> list[R]:
    paths = files_in(folder, tuple(_READERS), problems)
    return [row for path in paths for row in read_table(record, path, problems)]


def read_table(record: type[R], path: Path, problems: Problems) -> list[R]:
    """The rows of every visible sheet that has this record's headers."""
    schema = schema_of(record)
    try:
        if (reader := _READERS.get(path.suffix.lower())) is None:
            raise UnreadableError("is not a table; expected a .csv or .xlsx file")
        sheets = reader(path)
    except UnreadableError as reason:
        problems.error(Place(str(path)), "{reason}", reason=reason)
        return []
    tables = [(sheet, at) for sheet in sheets if (at := _header_index(sheet, schema)) is not None]
    if all(sheet.hidden for sheet, _ in tables):
        needed = ", ".join(schema.label(name) for name in schema.required)
        template = "found no header row; expected one with the columns {needed}"
        problems.error(Place(str(path)), template, needed=needed)
    rows: list[R] = []
    for sheet, header_index in tables:
        if sheet.hidden:
            problems.warning(sheet.place, "this sheet is hidden, so its rows are not read")
        else:
            rows.extend(_read_sheet(record, sheet, header_index, problems))
    return rows


def _header_index(sheet: Sheet, schema: Schema) -> int | None:
    known = [
        len({schema.field_for(cell.text) for cell in row} - {None})
        for _, row in sheet.rows[:_ROWS_SEARCHED_FOR_HEADER]
    ]
    enough = min(2, len(schema.required))
    return known.index(max(known)) if known and max(known) >= enough else None


def _read_sheet(
    record: type[R], sheet: Sheet, header_index: int, problems: Problems
) -> Iterator[R]:
    schema = schema_of(record)
    number, header = sheet.rows[header_index]
    positions = _read_header(schema, header, replace(sheet.place, row=number), problems)
    if any(name not in positions for name in schema.required):
        return
    labels = {name: _label(index, header) for name, index in positions.items()}
    for number, row in sheet.rows[header_index + 1 :]:
        place = replace(sheet.place, row=number)
        if not _lines_up(row, header, place, sheet, problems):
            continue
        cells = {name: row[index] for name, index in positions.items() if index < len(row)}
        if found := read_record(record, cells, Origin(place, labels), problems):
            yield found


def _read_header(
    schema: Schema, header: list[Cell], place: Place, problems: Problems
) -> dict[str, int]:
    positions: dict[str, int] = {}
    for index, cell in enumerate(header):
        here = replace(place, column=column_letter(index))
        name = schema.field_for(cell.text)
        if name in positions and name:
            template = '"{found}" repeats column {other}; keep one of them'
            problems.error(here, template, found=cell.text, other=_label(positions[name], header))
        elif name:
            positions[name] = index
        elif cell.fault:
            problems.error(here, "found {fault}; expected a header", fault=cell.fault)
        elif cell:
            schema.report_unknown(cell.text, here, problems)
    for name in schema.required:
        if name not in positions:
            problems.error(place, "the column {name} is missing", name=schema.label(name))
    return positions


def _lines_up(
    row: list[Cell], header: list[Cell], place: Place, sheet: Sheet, problems: Problems
) -> bool:
    counts = {"found": len(row), "expected": len(header)}
    if sheet.delimited and any(row[len(header) :]):
        template = "found {found} cells under {expected} headers; quote any cell that holds a comma"
        problems.error(place, template, **counts)
        return False
    if sheet.delimited and len(row) != len(header) and all(header[len(row) :]):
        template = "found {found} cells under {expected} headers; check that none has shifted"
        problems.warning(place, template, **counts)
    for index, (cell, heading) in enumerate(zip(row, header, strict=False)):
        if cell and not heading:
            column = replace(sheet.place, column=column_letter(index))
            problems.warning(column, "this column has values but no header, and is ignored")
    return True


def _label(index: int, header: list[Cell]) -> str:
    return f'{column_letter(index)} "{" ".join(header[index].text.split())}"'
