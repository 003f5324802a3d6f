"""Table files as typed records: which of their sheets are read, and which must not be missed."""

import warnings
from itertools import pairwise
from pathlib import Path

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import R, Record, Schema, schema_of
from carbonpress.intake.folders import files_in
from carbonpress.intake.layout import HIDDEN, ROWS_SEARCHED, Layout, Table, find_table
from carbonpress.intake.limits import TABLE, Limits, read_bounded
from carbonpress.intake.mapping import MAPPING_SUFFIX, TableMapping, mapping_beside, mapping_path
from carbonpress.intake.rows import FEWEST_CELLS, Rows
from carbonpress.intake.sheets import Sheet, UnreadableError
from carbonpress.intake.text_files import read_delimited
from carbonpress.intake.values import is_amount, is_figure

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls")
XLSX_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"  # an xlsx with a password has it too
NO_LINES = phrase("this inventory has no lines; fill it in, or empty the cell that names it")


def read_sheets(path: Path, problems: Problems, limits: Limits = TABLE) -> list[Sheet] | None:
    place = Place(str(path))
    try:
        data = read_bounded(path, limits.file_bytes)
        read = _read_workbook if data.startswith((XLSX_START, _XLS_START)) else read_delimited
        return read(data, place, limits)
    except UnreadableError as error:
        problems.error(place, error.phrase)
        return None


def _read_workbook(data: bytes, place: Place, limits: Limits) -> list[Sheet]:
    # Their libraries are slow to import.
    if data.startswith(XLSX_START):
        from carbonpress.intake.xlsx import read_workbook
    else:
        from carbonpress.intake.xls import read_workbook
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about parts of the workbook that we don't read
            return read_workbook(data, place, limits)
    except UnreadableError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything
        raise UnreadableError(
            "is not a readable workbook; open it, and save it again as xlsx with no password"
        ) from error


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
    schema, problems = schema_of(record), problems.for_step()
    mapping = mapping_beside(path, schema, problems)
    chosen = _chosen(sheets, mapping, problems)
    if problems.has_errors:
        return []
    tables = [table for sheet in chosen if (table := find_table(sheet, schema, mapping))]
    readable = [table for table in tables if mapping.options.sheet or not table.sheet.hidden]
    if not readable:
        _report_no_header(path, chosen, schema, problems, quiet=quiet)
    elif len(chosen) > 1:
        readable = [table for table in readable if not _may_be_a_cover(table, schema)] or readable
        for sheet in chosen:
            if all(sheet is not table.sheet for table in readable):
                _check_unread(record, sheet, readable[0], problems, quiet=quiet)
    return [row for table in readable for row in Rows(record, table, problems, quiet=quiet)]


def _chosen(sheets: list[Sheet], mapping: TableMapping, problems: Problems) -> list[Sheet]:
    wanted = mapping.options.sheet
    chosen = [sheet for sheet in sheets if wanted in (None, sheet.place.sheet)]
    if wanted and not chosen:
        names = ", ".join(sheet.place.sheet or "—" for sheet in sheets)
        template = N_('there is no sheet "{found}"; there are: {names}')
        problems.error(mapping.options.origin.at("sheet"), template, found=wanted, names=names)
    return [sheet.transposed() if mapping.options.transposed else sheet for sheet in chosen]


def _report_no_header(
    path: Path, sheets: list[Sheet], schema: Schema, problems: Problems, *, quiet: bool
) -> None:
    template = N_("has no header row with {needed}; rename its headers, or name them in {mapping}")
    first_columns = ({schema.field_for(row[0].text) for _, row in s.rows[:500]} for s in sheets)
    if any(len(names - {None}) > 1 for names in first_columns):
        template = N_("has its headers down the first column; put `transposed: yes` in {mapping}")
        for sheet in sheets:
            if table := find_table(sheet.transposed(), schema):
                Layout(table, schema, problems, quiet=quiet)  # to be mended in the same round
    needed = ", ".join(map(schema.label, schema.required))
    problems.error(Place(str(path)), template, needed=needed, mapping=mapping_path(path).name)


def _may_be_a_cover(table: Table, schema: Schema) -> bool:
    """Say whether the headers may only be labels, as in 企业名称 | 示例汽车 | 车型 | E1."""
    texts = [cell.text for cell in table.header[1] if cell]
    has_few = len([text for text in texts if schema.field_for(text)]) <= max(1, len(texts) // 2)
    return has_few and bool(Layout(table, schema, Problems(), quiet=True).absent)


def _check_unread(
    record: type[Record], sheet: Sheet, read: Table, problems: Problems, *, quiet: bool
) -> None:
    """Report rows on a sheet that is not read. A cover, or a hidden list of choices, passes."""
    schema = schema_of(record)
    if sheet.hidden:
        table = find_table(sheet, schema, read.mapping)
        if table and table.rows and not _may_be_a_cover(table, schema):
            problems.waivable_error(sheet.place, HIDDEN)
    elif not quiet and (_holds_a_table(sheet) or _continues(record, sheet, read)):
        problems.waivable_error(
            sheet.place,
            "this table has no header row with {needed}, so it is not read. Rename its headers, "
            "delete the sheet, or name the one to read as `sheet` in {mapping}",
            needed=", ".join(map(schema.label, schema.required)),
            mapping=mapping_path(Path(sheet.place.file)).name,
        )


def _holds_a_table(sheet: Sheet) -> bool:
    """Say whether figures stand side by side, or under a row of words, whatever those are."""
    filled = ([cell.text for cell in row if cell.text] for _, row in sheet.rows[:ROWS_SEARCHED])
    has_header = False
    for texts in (texts for texts in filled if len(texts) >= FEWEST_CELLS):
        amounts = list(map(is_amount, texts))
        # On a cover, labels separate the figures.
        are_adjacent = len(texts) > FEWEST_CELLS and (True, True) in pairwise(amounts)
        if are_adjacent or (has_header and any(amounts)):
            return True
        has_header = has_header or not any(map(is_figure, texts))
    return False


def _continues(record: type[Record], sheet: Sheet, table: Table) -> bool:
    """Say whether a sheet has a row that would be a record under another sheet's header."""
    reader = Rows(record, table, Problems(), quiet=True)
    rows = (row for _, row in sheet.rows if sum(map(bool, row)) >= FEWEST_CELLS)
    return not reader.layout.absent and any(map(reader.is_stray_record, rows))
