"""Table files as typed records: find the sheet and the header, then read each row under it."""

import os
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import takewhile
from pathlib import Path
from typing import TypeVar

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.core.progress import track
from carbonpress.intake.columns import Record, Schema, schema_of
from carbonpress.intake.folders import files_in
from carbonpress.intake.headers import TotalRows, find_table, holds_a_table, is_no_record
from carbonpress.intake.layout import HIDDEN, ColumnLayout, Table, lacks_columns, layout_of
from carbonpress.intake.limits import TABLE, Limits, read_bounded
from carbonpress.intake.mapping import (
    MAPPING_SUFFIX,
    NO_MAPPING,
    TableMapping,
    mapping_path,
    read_mapping,
)
from carbonpress.intake.records import read_record
from carbonpress.intake.sheets import STRUCK, Cell, Sheet, UnreadableError, cell_at
from carbonpress.intake.text_files import read_delimited
from carbonpress.intake.values import Choice, is_blank, is_figure

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls")
XLSX_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"
NO_LINES = phrase("this inventory has no lines; fill it in, or empty the cell that names it")
_FILTERED = phrase("this row is hidden; clear the filter, or else unhide the row or delete it")
_AROUND_A_NUMBER = re.compile(r"[\s.,、()（）#-]")
_FEWEST_CELLS = 3  # of a record; a title or a cover has a label and its answer

R = TypeVar("R", bound=Record)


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


def read_folder(
    record: type[R], folder: Path, problems: Problems, subfolders: tuple[str, ...] = ()
) -> list[R]:
    paths = files_in(folder, (*TABLE_SUFFIXES, MAPPING_SUFFIX), problems, subfolders)
    tables = [path for path in paths if not path.name.lower().endswith(MAPPING_SUFFIX)]
    for orphan in sorted(set(paths) - {*tables, *map(mapping_path, tables)}):
        template = N_("no table has this name; the mapping for NAME.xlsx is NAME.map.yaml")
        problems.error(Place(str(orphan)), template)
    return [row for path in tables for row in read_table(record, path, problems)]


def read_table(record: type[R], path: Path, problems: Problems, *, quiet: bool = False) -> list[R]:
    problems = problems.for_step()
    sheets = read_sheets(path, problems, record.file_limits)
    rows = [] if sheets is None else records_in(record, path, sheets, problems, quiet=quiet)
    if record.needs_rows and not (rows or problems.has_errors):
        problems.waivable_error(Place(str(path)), NO_LINES)
    return rows


def records_in(
    record: type[R], path: Path, sheets: list[Sheet], problems: Problems, *, quiet: bool = False
) -> list[R]:
    """Read the rows of every visible sheet that has this record's headers."""
    schema, mapping, problems = schema_of(record), None, problems.for_step()
    if os.path.lexists(mapping_path(path)):  # a broken link is an error, not "no mapping"
        mapping = read_mapping(mapping_path(path), schema, problems)
    chosen = _chosen(sheets, mapping, problems)
    if problems.has_errors:
        return []
    tables = [table for sheet in chosen if (table := find_table(sheet, schema, mapping))]
    named = bool(mapping and mapping.options.sheet)
    readable = [table for table in tables if named or not table.sheet.hidden]
    if not readable:
        _report_no_header(Place(str(path)), chosen, schema, problems, quiet=quiet)
    elif len(chosen) > 1:
        readable = [table for table in readable if not _may_be_a_cover(table, schema)] or readable
        for sheet in chosen:
            if all(sheet is not table.sheet for table in readable):
                _check_unread(record, sheet, readable[0], problems, quiet=quiet)
    return [row for table in readable for row in read_rows(record, table, problems, quiet=quiet)]


def read_rows(record: type[R], table: Table, problems: Problems, *, quiet: bool) -> Iterator[R]:
    schema, problems = schema_of(record), problems.for_step()
    layout = layout_of(table, schema, problems, quiet=quiet)
    if layout is None:
        return
    if not quiet:
        _check_rows_above(record, table, layout, problems)
    sound, above = not problems.has_errors, dict[str, Cell]()
    widths, totals = _RowWidths(table, problems, quiet=quiet), TotalRows(table, schema, layout)
    for index, (number, row) in enumerate(track(table.rows, len(table.rows), "Reading rows")):
        place = table.sheet.record_place(number)
        if is_no_record(row, table, schema, first=not index) or not widths.check(row, place):
            continue
        cells = _cells(row, layout, table.mapping, above)
        if label := totals.label_in(row, cells):
            template = N_('is taken for a total ("{found}"), and is not read')
            problems.note(place, template, found=label)
        elif not _is_struck_out(cells, layout, schema, place, problems):
            if number in table.sheet.hidden_rows and _is_in_use(cells, layout, schema):
                problems.waivable_error(place, _FILTERED if table.sheet.has_filter else HIDDEN)
            _check_numbering(number, row, table, layout, problems)
            origin = Origin(place, layout.places)
            if found := read_record(record, cells, origin, problems, layout.notations, sound=sound):
                yield found


def _chosen(sheets: list[Sheet], mapping: TableMapping | None, problems: Problems) -> list[Sheet]:
    if mapping is None:
        return sheets
    wanted = mapping.options.sheet
    chosen = [sheet for sheet in sheets if wanted in (None, sheet.place.sheet)]
    if wanted and not chosen:
        names = ", ".join(sheet.place.sheet or "—" for sheet in sheets)
        template = N_('there is no sheet "{found}"; there are: {names}')
        problems.error(mapping.options.origin.at("sheet"), template, found=wanted, names=names)
    return [sheet.transposed() if mapping.options.transposed else sheet for sheet in chosen]


def _may_be_a_cover(table: Table, schema: Schema) -> bool:
    """Say whether the headers may only be labels, as in 企业名称 | 示例汽车 | 车型 | E1."""
    texts = [cell.text for cell in table.header[1] if cell]
    known = len([text for text in texts if schema.field_for(text)])
    return known <= max(1, len(texts) // 2) and lacks_columns(table, schema)


def _check_unread(
    record: type[Record], sheet: Sheet, read: Table, problems: Problems, *, quiet: bool
) -> None:
    """Report rows on a sheet that is not read. A cover, or a hidden list of choices, passes."""
    schema, mapping = schema_of(record), None if read.mapping is NO_MAPPING else read.mapping
    if sheet.hidden:
        table = find_table(sheet, schema, mapping)
        if table and table.rows and not _may_be_a_cover(table, schema):
            problems.waivable_error(sheet.place, HIDDEN)
    elif not quiet and (holds_a_table(sheet) or _continues(record, sheet, read)):
        problems.waivable_error(
            sheet.place,
            "this table has no header row with {needed}, so it is not read. Rename its headers, "
            "delete the sheet, or name the one to read as `sheet` in {mapping}",
            needed=", ".join(map(schema.label, schema.required)),
            mapping=mapping_path(Path(sheet.place.file)).name,
        )


def _continues(record: type[Record], sheet: Sheet, table: Table) -> bool:
    """Say whether a sheet has a row that would be a record under another sheet's header."""
    layout = layout_of(table, schema_of(record), Problems(), quiet=True)
    rows = (row for _, row in sheet.rows if sum(map(bool, row)) >= _FEWEST_CELLS)
    return layout is not None and any(_is_a_record(record, row, table, layout) for row in rows)


def _is_a_record(record: type[Record], row: list[Cell], table: Table, layout: ColumnLayout) -> bool:
    """Tell a record that is out of place from a title, labels, or the header's other half."""
    schema, header = schema_of(record), table.header[1]
    label = next(cell.text for cell in row if cell)
    if (
        schema.field_for(label)
        or label.endswith((":", "："))
        or any(row[len(header) :])
        or any(cell and cell == heading for cell, heading in zip(row, header, strict=False))
        or all(is_figure(cell.text) for cell in row if cell)
        or is_no_record(row, table, schema, first=True)
    ):
        return False
    cells, origin = _cells(row, layout, table.mapping, {}), Origin(table.sheet.place)
    found = read_record(record, cells, origin, Problems(), layout.notations)
    filled = [name for name, index in layout.positions.items() if cell_at(row, index)]
    # Any words will do for a name, so names alone must fill the row.
    choices = [name for name in filled if isinstance(schema.columns[name].parse, Choice)]
    typed = (name for name in filled if name in layout.notations or name in choices)
    is_telling = len(filled) >= _FEWEST_CELLS and any(getattr(found, name, None) for name in typed)
    return found is not None and (is_telling or 1 < len(filled) == len(layout.positions))


def _check_rows_above(
    record: type[Record], table: Table, layout: ColumnLayout, problems: Problems
) -> None:
    if table.mapping.options.header_row:
        return
    for number, row in takewhile(lambda row: row[0] < table.header[0], table.sheet.rows):
        if _is_a_record(record, row, table, layout):
            template = N_(
                "this row is above the header, so it is not read; move it down, or delete it"
            )
            problems.waivable_error(table.sheet.record_place(number), template)


def _check_numbering(
    number: int, row: list[Cell], table: Table, layout: ColumnLayout, problems: Problems
) -> None:
    """Take a column of running numbers for an unknown one, where it holds words such as 暂缓."""
    for index in layout.numbering:
        header, text = table.header[1][index].text, cell_at(row, index).text
        if not (is_blank(text) or _AROUND_A_NUMBER.sub("", text).isnumeric()):
            template = N_('"{header}" is not read, and "{found}" is no running number.')
            said = phrase(template, header=header, found=text)
            rows = [table.sheet.record_place(number)]
            problems.unknown_column(table.sheet.cell_place(number, index), header, said, rows)


def _report_no_header(
    place: Place, sheets: list[Sheet], schema: Schema, problems: Problems, *, quiet: bool
) -> None:
    needed = ", ".join(schema.label(name) for name in schema.required)
    first_columns = ({schema.field_for(row[0].text) for _, row in s.rows[:500]} for s in sheets)
    if any(len(names - {None}) > 1 for names in first_columns):
        template = N_("has its headers down the first column; put `transposed: yes` in {mapping}")
        for sheet in sheets:
            if table := find_table(sheet.transposed(), schema, None):
                layout_of(table, schema, problems, quiet=quiet)  # to be mended in the same round
    else:
        template = N_(
            "has no header row with {needed}; rename its headers, or name them in {mapping}"
        )
    problems.error(place, template, needed=needed, mapping=mapping_path(Path(place.file)).name)


def _is_in_use(cells: dict[str, Cell], layout: ColumnLayout, schema: Schema) -> bool:
    """Tell a record from a form's line that has only its printed words."""
    figures = (cell for name, cell in cells.items() if name in layout.notations)
    return bool(schema.required) or not all(is_blank(cell.text) for cell in figures)


def _is_struck_out(
    cells: dict[str, Cell], layout: ColumnLayout, schema: Schema, place: Place, problems: Problems
) -> bool:
    """Report a cancelled row once, not cell by cell. A form's unused line may be struck out."""
    struck = len([cell for cell in cells.values() if cell.fault is STRUCK])
    if not struck:
        return False
    if not _is_in_use(cells, layout, schema):
        return True
    filled = [cell for cell in cells.values() if not is_blank(cell.text)]
    if is_whole := struck > max(1, len(filled) / 2):
        problems.error(place, "this is struck through; delete it, or take the line off it")
    return is_whole


class _RowWidths:
    """Checks that each row's cells stand under the headers."""

    def __init__(self, table: Table, problems: Problems, *, quiet: bool) -> None:
        self._table, self._header, self._problems = table, table.header[1], problems
        self._quiet = quiet or table.names_its_columns
        self._headless = [index for index, cell in enumerate(self._header) if is_blank(cell.text)]

    def check(self, row: list[Cell], place: Place) -> bool:
        """Report what is out of line, and say whether the row can still be read."""
        sheet, width, problems = self._table.sheet, len(self._header), self._problems
        if sheet.separator and any(row[width:]):
            template = N_(
                "found {found} cells under {expected} headers; quote any cell that holds a comma"
            )
            problems.error(place, template, found=len(row), expected=width)
            return False
        if sheet.separator and len(row) != width and self._may_have_shifted(row):
            template = N_(
                "found {found} cells under {expected} headers, so some may have shifted; "
                "give the row one cell for each header"
            )
            problems.waivable_error(place, template, found=len(row), expected=width)
        for index in () if self._quiet else (*self._headless, *range(width, len(row))):
            text = cell_at(row, index).text
            if not is_blank(text) and (index or not text.isdigit()):  # else a running number
                template = N_("this column has values but no header; give it one, or delete it")
                problems.waivable_error(sheet.field_place(index), template)
        return True

    def _may_have_shifted(self, row: list[Cell]) -> bool:
        """Tell a stray comma from a trailing one, which pushes no value to the right."""
        if len(row) < len(self._header):
            return all(self._header[len(row) :])
        return any(row[self._width_in_use :])

    @cached_property
    def _width_in_use(self) -> int:
        even = (row for _, row in self._table.rows if len(row) == len(self._header))
        used = (index + 1 for row in even for index, cell in enumerate(row) if cell)
        return max(used, default=len(self._header))


def _cells(
    row: list[Cell], layout: ColumnLayout, mapping: TableMapping, above: dict[str, Cell]
) -> dict[str, Cell]:
    width = len(row)
    cells = {name: row[index] for name, index in layout.positions.items() if index < width}
    for name in mapping.fill_down:
        above[name] = cells[name] = cells.get(name) or above.get(name, Cell())
    for name, constant in mapping.constants.items():
        cells[name] = cells.get(name) or Cell(constant.text)
    for name, words in mapping.values.items():
        if name in cells and cells[name].text in words:
            cells[name] = Cell(words[cells[name].text])
    return cells
