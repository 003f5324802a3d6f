"""Workbooks for people to fill in: blank, or their own with its faults marked and explained."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from copy import copy
from pathlib import Path
from typing import Any
from warnings import catch_warnings, simplefilter

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import column_index_from_string, get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation

from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Place, Problem, Problems, RefusalError, phrase
from carbonpress.core.progress import described
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.project import CONTENT_FORMAT
from carbonpress.intake.tables import TABLE_SUFFIXES, XLSX_START, read_sheets
from carbonpress.intake.values import Choice, flag

MARKED_SUFFIX = ".marked.xlsx"
_FILLS = {"error": "F8C9C4", "warning": "FFE9A8"}
_AUTHOR = "carbonpress"
_OURS = f"{_AUTHOR}:"  # in a comment, what follows this is ours
_LISTING_WIDTH = 160
_MOST_CELLS_COPIED_WITH_STYLES = 500_000
_LINE = Side("thin", color="B8C4BE")
# Made once: openpyxl is slow to find a style that is only equal to one that it has.
_BORDER = Border(_LINE, _LINE, _LINE, _LINE)
_CENTRED, _WRAPPED = (Alignment(side, "center", wrap_text=True) for side in ("center", None))
_FIRST = ("id", "maker", "model", "trim", "powertrain", "rated_on", "round")
_ROWS_PREPARED = 1000


def style(cell: Any, *, heading: bool = False, fill: str = "E5F1EB") -> None:
    cell.border, cell.alignment = _BORDER, _CENTRED if heading else _WRAPPED
    if heading:
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor=fill)


def drop_down(sheet: Any, cells: str, choices: Sequence[str]) -> None:
    """Offer choices in these cells. Anything else is judged when the file is read."""
    validation = DataValidation("list", f'"{",".join(choices)}"', allow_blank=True)
    sheet.add_data_validation(validation)
    validation.add(cells)


def blank_table(record: type[Record], title: str, without: Sequence[str] = ()) -> Workbook:
    """Make a workbook with each column's Chinese header. Names are text, so 007 stays 007."""
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "A3"
    sheet["A1"] = f"{title}（黄色的列必填，不需要的列可以删除）　carbonpress {CONTENT_FORMAT}"
    sheet.row_dimensions[2].height = 36
    declared_columns = schema_of(record).columns.items()
    wanted = {name: column for name, column in declared_columns if name not in without}
    first = [wanted.pop(name) for name in _FIRST if name in wanted]
    columns = [*first, *sorted(wanted.values(), key=lambda column: column.last)]
    for index, declared in enumerate(columns, start=1):
        letter = get_column_letter(index)
        heading = sheet.cell(2, index, declared.header)
        style(heading, heading=True, fill="FFE9A8" if declared.required else "E5F1EB")
        sheet.column_dimensions[letter].width = 18
        if declared.unit is None:
            sheet.column_dimensions[letter].number_format = "@"
        choices = declared.parse.usual if isinstance(declared.parse, Choice) else None
        if choices or declared.parse is flag:
            drop_down(sheet, f"{letter}3:{letter}{_ROWS_PREPARED}", choices or ("是", "否"))
    return book


def write_marked(
    problems: Iterable[Problem], folder: Path, content: Path, language: str
) -> dict[Path, Path]:
    """Write a marked copy of each faulty table. Give the copies, by their tables."""
    if folder.resolve().is_relative_to(content.resolve()):  # a copy would be read as content
        raise RefusalError("{path} is in the content folder; name one outside it", path=folder)
    written = {}
    for path, found in grouped(problems, lambda problem: Path(problem.place.file)).items():
        if path.suffix.lower() in TABLE_SUFFIXES and (book := _copy(path)):
            _clear(book)
            _mark(book, found, language)
            target = folder / path.relative_to(content).with_name(path.name + MARKED_SUFFIX)
            target.parent.mkdir(parents=True, exist_ok=True)
            book.save(target)
            written[path] = target
    return written


def _copy(path: Path) -> Workbook | None:
    """Copy a table as a workbook. An xlsx keeps its look; any other has the text that we read."""
    sheets = read_sheets(path, Problems())
    if not sheets:
        return None
    filled = (sheet.rows for sheet in sheets if sheet.rows)
    area = sum(rows[-1][0] * max(len(row) for _, row in rows) for rows in filled)
    if path.read_bytes().startswith(XLSX_START) and area < _MOST_CELLS_COPIED_WITH_STYLES:
        # openpyxl cannot open Strict Open XML, or finds nothing in it.
        with path.open("rb") as file, suppress(Exception), catch_warnings():
            simplefilter("ignore")
            kept = load_workbook(file, rich_text=True)  # or 600¹ would come back as 6001
            if any(sheet.max_row > 1 for sheet in kept.worksheets):
                return kept
    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(sheet.place.sheet)
        for number, row in sheet.rows:
            for index, cell in enumerate(row, start=1):
                if cell:
                    _put(page.cell(number, index), str(cell.fault or cell.text))
    return book


def _clear(book: Workbook) -> None:
    """Remove the marks of an earlier round, and keep what the table's author wrote."""
    listings = {phrase("Problems").said(language) for language in ("zh", "en")}
    for sheet in book.worksheets:
        is_ours = sheet.max_column == 1 and sheet.column_dimensions["A"].width >= _LISTING_WIDTH - 1
        if sheet.title.rstrip("0123456789") in listings and is_ours:
            book.remove(sheet)
            continue
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.has_style):
            note = cell.comment
            is_marked = note and (note.author == _AUTHOR or _OURS in note.text)
            if note and is_marked:
                own = note.text.partition(_OURS)[0].strip() if _OURS in note.text else ""
                cell.comment = Comment(own, note.author) if own else None
            # A required column's heading has a warning's colour.
            if str(cell.fill.fgColor.rgb)[2:] in _FILLS.values() and (is_marked or not cell.font.b):
                cell.fill = PatternFill()


def _mark(book: Workbook, problems: list[Problem], language: str) -> None:
    first, red = book.worksheets[0], set[Any]()
    listing = book.create_sheet(phrase("Problems").said(language))
    listing.column_dimensions["A"].width = _LISTING_WIDTH
    for number, problem in enumerate(problems, start=1):
        place = problem.place._replace(file=Path(problem.place.file).name)
        _put(listing.cell(number, 1), described(problem._replace(place=place)).said(language))
        listing.cell(number, 1).font = Font(bold=problem.severity == "error")
        if place.row is None and place.column is None:
            continue
        cell = _cell_at(book[place.sheet] if place.sheet in book.sheetnames else first, place)
        if cell not in red:
            cell.fill = PatternFill("solid", fgColor=_FILLS[problem.severity])
        if problem.severity == "error":
            red.add(cell)
        comment = cell.comment or Comment("", _AUTHOR)
        earlier = comment.text
        lead = f"{earlier}\n\n" if _OURS in earlier else f"{earlier}\n\n{_OURS}\n".lstrip()
        said = ILLEGAL_CHARACTERS_RE.sub("", problem.message.said(language))
        cell.comment = Comment(lead + said, comment.author, height=140, width=360)


def _cell_at(sheet: Any, place: Place) -> Any:
    """Find the cell to mark. For a whole row, that is its first that no other row shares."""
    row, column = place.row or 1, column_index_from_string(place.column or "A")
    blocks = sheet.merged_cells.ranges
    while block := next(filter(CellRange(None, column, row, column, row).issubset, blocks), None):
        if block.min_row == block.max_row:
            return block.start_cell
        if place.column:
            _split_into_rows(sheet, block)
            return sheet.cell(row, block.min_col)
        column = block.max_col + 1
    return sheet.cell(row, column)


def _split_into_rows(sheet: Any, block: Any) -> None:
    """Unmerge a block, and write its value in each row, which is how it was read."""
    top = block.start_cell
    sheet.unmerge_cells(block.coord)
    for row in range(block.min_row + 1, block.max_row + 1):
        cell = sheet.cell(row, block.min_col, top.value)
        cell.data_type, cell.number_format = top.data_type, top.number_format
        cell.border, cell.alignment = copy(top.border), copy(top.alignment)


def _put(cell: Any, text: str) -> None:
    cell.value = ILLEGAL_CHARACTERS_RE.sub("", text)
    cell.data_type = "s"  # never a formula
