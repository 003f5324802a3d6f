"""Table files as typed records: which sheets and rows are read, and which must not be missed."""

import re
import warnings
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Generic

from carbonpress.core.problems import N_, Origin, Place, Problems, phrase
from carbonpress.core.progress import track
from carbonpress.intake.columns import R, Record, Schema, read_record, schema_of
from carbonpress.intake.files import TABLE, Limits, UnreadableError, files_in, read_bounded
from carbonpress.intake.layout import (
    HIDDEN,
    MAPPING_SUFFIX,
    ROWS_SEARCHED,
    Layout,
    Table,
    TableMapping,
    find_table,
    mapping_beside,
    mapping_path,
)
from carbonpress.intake.sheets import EMPTY, STRUCK, Cell, Sheet, cell_at, read_delimited
from carbonpress.intake.units import is_unit
from carbonpress.intake.values import Choice, is_amount, is_blank, is_figure, prose

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".xls")
XLSX_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"  # an xlsx with a password has it too
NO_LINES = phrase("this inventory has no lines; fill it in, or empty the cell that names it")
FEWEST_CELLS = 3  # of a record; a title or a cover has a label and its answer
_FILTERED = phrase("this row is hidden; clear the filter, or else unhide the row or delete it")
_ABOVE = phrase("this row is above the header, so it is not read; move it down, or delete it")
_TOTAL = N_('is taken for a total ("{found}"), and is not read')
_SHIFTED = N_(
    "found {found} cells under {expected} headers, so some may have shifted; "
    "give one cell for each header, and quote any that holds a comma"
)
_AROUND_A_NUMBER = re.compile(r"[\s.,、()（）#-]")

_SUMS = r"[合总總小共累]\s*[计計](?:/平均)?|汇\s*总|(?:grand |sub[ -]?)total"
# These may also describe a figure.
_MEANS = r"(?:加权|总体?)?平\s*均[值数]?|均值|最[大小]值|中位数|totals?|sum|average|avg\.?|mean"
_REMARK = r"(?:[(（][^()（）]*[)）])?[:：]?"
_SUM = rf"(?i:(?:{_SUMS})\s*\d?{_REMARK})"
_LABEL = re.compile(f"(?i:(?:{_MEANS}){_REMARK}|{_SUM})")
_LABEL_OF_GROUP = f"(?i:.*[^a-z])?{_LABEL.pattern}"  # Audi Average
_LABEL_WORD = re.compile(r"[计計汇均值]|中位|total|sum|average|avg|mean", re.I)
_NOTE = re.compile(r"注|备注|说明|数据来源|制表|notes?\b|source\b|[*#]|```", re.I)
_NAMES = ("model", "item", "mode")  # what a row is about, in any table
_NAMING = (*_NAMES, "id", "trim", "part", "category")


class Rows(Generic[R]):
    """Reads a table's rows. `quiet` allows unknown columns, and reads nothing if one is missing.

    Other tables are read without it, so that their cells can be mended in the same round.
    """

    def __init__(self, record: type[R], table: Table, problems: Problems, *, quiet: bool) -> None:
        self._record, self._schema, self._table = record, schema_of(record), table
        self._header, self._problems, self._quiet = table.header[1], problems.for_step(), quiet
        self.layout = Layout(table, self._schema, self._problems, quiet=quiet)
        self._headless = [index for index, cell in enumerate(self._header) if is_blank(cell.text)]

    def __iter__(self) -> Iterator[R]:
        table, layout, problems = self._table, self.layout, self._problems
        if self._quiet and layout.absent:
            return
        if not (self._quiet or table.mapping.options.header_row):
            self._check_rows_above()
        sound, above = not problems.has_errors, dict[str, Cell]()
        totals = _Totals(table, self._schema, layout)
        for index, (number, row) in enumerate(track(table.rows, len(table.rows), "Reading rows")):
            place = table.sheet.record_place(number)
            if self._is_no_record(row, first=not index) or not self._fits_header(row, place):
                continue
            cells = self._cells(row, above)
            if label := totals.label_in(row, cells):
                problems.note(place, _TOTAL, found=label)
            elif not self._is_struck_out(cells, place):
                if number in table.sheet.hidden_rows and self._is_in_use(cells):
                    problems.waivable_error(place, _FILTERED if table.sheet.has_filter else HIDDEN)
                self._check_numbering(number, row)
                origin = Origin(place, layout.places)
                found = read_record(self._record, cells, origin, problems, layout.notations, sound)
                if found:
                    yield found

    def _check_rows_above(self) -> None:
        for number, row in self._table.rows_above:
            if self.is_stray_record(row):
                self._problems.waivable_error(self._table.sheet.record_place(number), _ABOVE)

    def is_stray_record(self, row: list[Cell]) -> bool:
        """Tell a record that is out of place from a title, labels, or the header's other half."""
        schema, header, layout = self._schema, self._header, self.layout
        label = next(cell.text for cell in row if cell)
        if (
            schema.field_for(label)
            or label.endswith((":", "："))
            or any(row[len(header) :])
            or any(cell and cell == heading for cell, heading in zip(row, header, strict=False))
            or all(is_figure(cell.text) for cell in row if cell)
            or self._is_no_record(row, first=True)
        ):
            return False
        cells, origin = self._cells(row, {}), Origin(self._table.sheet.place)
        found = read_record(self._record, cells, origin, Problems(), layout.notations)
        filled = [name for name, index in layout.positions.items() if cell_at(row, index)]
        # Any words will do for a name, so names alone must fill the row.
        choices = [name for name in filled if isinstance(schema.columns[name].parse, Choice)]
        typed = (name for name in filled if name in layout.notations or name in choices)
        is_telling = len(filled) >= FEWEST_CELLS and any(getattr(found, n, None) for n in typed)
        return found is not None and (is_telling or 1 < len(filled) == len(layout.positions))

    def _is_no_record(self, row: list[Cell], *, first: bool) -> bool:
        """Say whether a row is plainly units, a header again, a sum, a note or dashes."""
        header, field_for = self._header, self._schema.field_for
        if first:
            fields = [field_for(cell.text) for cell in header]
            again = any(fields) and [field_for(cell.text) for cell in row] == fields
            if again or self._table.is_units_row(row):
                return True
        label = next(cell.text for cell in row if cell)
        if is_blank(label) and all(is_blank(cell.text) and not cell.fault for cell in row):
            return True
        if _LABEL.fullmatch(label):
            others = (cell.text for cell in row if cell.text != label)
            return all(is_blank(text) or is_figure(text) or is_unit(text) for text in others)
        return row == header or (bool(_NOTE.match(label)) and sum(map(bool, row)) == 1)

    def _fits_header(self, row: list[Cell], place: Place) -> bool:
        """Report the cells that stand under no header, and say whether the row can be read."""
        sheet, width, problems = self._table.sheet, len(self._header), self._problems
        if sheet.separator and any(row[width:]):
            problems.error(place, _SHIFTED, found=len(row), expected=width)
            return False
        if sheet.separator and len(row) != width and self._may_have_shifted(row):
            problems.waivable_error(place, _SHIFTED, found=len(row), expected=width)
        headless = () if self.layout.allows_unknown else (*self._headless, *range(width, len(row)))
        for index in headless:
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

    def _cells(self, row: list[Cell], above: dict[str, Cell]) -> dict[str, Cell]:
        mapping, width = self._table.mapping, len(row)
        cells = {name: row[index] for name, index in self.layout.positions.items() if index < width}
        for name in mapping.fill_down:
            above[name] = cells[name] = cells.get(name) or above.get(name, EMPTY)
        for name, constant in mapping.constants.items():
            cells[name] = cells.get(name) or Cell(constant.text)
        for name, words in mapping.values.items():
            if name in cells and cells[name].text in words:
                cells[name] = Cell(words[cells[name].text])
        return cells

    def _is_in_use(self, cells: dict[str, Cell]) -> bool:
        """Tell a record from a form's line that has only its printed words."""
        figures = (cell for name, cell in cells.items() if name in self.layout.notations)
        return bool(self._schema.required) or not all(is_blank(cell.text) for cell in figures)

    def _is_struck_out(self, cells: dict[str, Cell], place: Place) -> bool:
        """Report a cancelled row once, not cell by cell. A form's unused line may be struck out."""
        struck = len([cell for cell in cells.values() if cell.fault is STRUCK])
        if not (struck and self._is_in_use(cells)):
            return bool(struck)
        filled = [cell for cell in cells.values() if not is_blank(cell.text)]
        if is_whole := struck > max(1, len(filled) / 2):
            self._problems.error(place, "found {fault}; expected a value", fault=STRUCK)
        return is_whole

    def _check_numbering(self, number: int, row: list[Cell]) -> None:
        """Take a column of running numbers as unknown where it holds words such as 暂缓."""
        for index in self.layout.numbering:
            header, text = self._header[index].text, cell_at(row, index).text
            if not (is_blank(text) or _AROUND_A_NUMBER.sub("", text).isnumeric()):
                template = N_('"{header}" is not read, and "{found}" is no running number.')
                said, sheet = phrase(template, header=header, found=text), self._table.sheet
                place, rows = sheet.cell_place(number, index), [sheet.record_place(number)]
                self._problems.unknown_column(place, header, said, rows)


class _Totals:
    """Finds totals among rows that have other words too, such as a maker that was filled down.

    A real line can hold such a word: its supplier is Total, or its source is 平均值.
    """

    def __init__(self, table: Table, schema: Schema, layout: Layout) -> None:
        texts = {cell.text for _, row in table.rows for cell in row if not cell.numeric}
        likely = filter(_LABEL_WORD.search, texts)
        self._labels = {text for text in likely if re.fullmatch(_LABEL_OF_GROUP, text)}
        self._schema, self._fields = schema, {i: name for name, i in layout.positions.items()}
        self._named_above: list[str] = []

    def label_in(self, row: list[Cell], cells: dict[str, Cell]) -> str | None:
        """Find the word that makes this row a total. Call it for each row in turn."""
        if not self._labels:
            return None
        names = [cells.get(name, EMPTY).text for name in _NAMES]
        unnamed, self._named_above = names == self._named_above or not any(names), names
        lacking = any(is_blank(cells.get(name, EMPTY).text) for name in self._schema.required)
        labels = ((index, cell.text) for index, cell in enumerate(row) if cell.text in self._labels)
        for index, label in labels:
            if self._heads_a_total(label, index, lacking, unnamed or not any(row[:index])):
                return label
        return None

    def _heads_a_total(self, label: str, index: int, lacking: bool, unnamed: bool) -> bool:
        name = self._fields.get(index)
        is_label, is_sum = bool(_LABEL.fullmatch(label)), bool(re.fullmatch(_SUM, label))
        is_group_sum = bool(re.fullmatch(f".*{_SUM}", label))  # 轿车小计
        if name in self._schema.required:
            return lacking or is_label or is_group_sum
        if name == "id" and label.isascii() and not is_sum:
            return lacking  # "average" may well be a reference car's id
        if name in _NAMING:
            return is_label or (name == "part" and is_group_sum)
        declared = self._schema.columns.get(name or "")
        if declared and (declared.secret or declared.parse is prose):
            return False
        return is_label if lacking else unnamed and is_sum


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
