"""xlsx workbooks.

openpyxl's public readers either hide merged cells and unsaved formulas, or build every cell that a
sheet claims. So this drives its sheet parser directly, and pyproject.toml pins the minor version.
"""

import io
import re
import warnings
import zipfile
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place
from carbonpress.intake import limits
from carbonpress.intake.sheets import EMPTY, Cell, Row, Sheet, UnreadableError
from carbonpress.intake.workbook_cells import fill_merged, value_cell

# Formatting alone. A cell must name its place, or dropping it would shift its neighbours.
_BLANK_CELL = re.compile(rb'<c r="[^>]*/>')
_BLANK_ROW = re.compile(rb'<row r="[^>]*>(?:(?<=/>)|</row>)')
# Built-in formats that Chinese Excel and WPS use for dates such as 2026年3月5日.
_CHINESE_DATES = {*range(27, 32), 36, *range(50, 55), 57, 58}


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        """Plain text and numbers take a short cut: they are nearly all of a long table."""
        kind, place = element.get("t", "n"), element.get("r")
        if place and len(element) == 1 and kind in ("n", "s", "inlineStr"):
            style, stored = int(element.get("s") or 0), element[0]
            text = (
                stored.text if kind != "inlineStr" else stored[0].text if len(stored) == 1 else None
            )
            if (
                text
                and stored.tag != FORMULA_TAG
                and (kind != "n" or style not in self.date_formats)
            ):
                self.col_counter = column_index_from_string(place.rstrip("0123456789"))
                value = (
                    float(text)
                    if kind == "n"
                    else self.shared_strings[int(text)]
                    if kind == "s"
                    else text
                )
                return {
                    "column": self.col_counter,
                    "value": value,
                    "data_type": kind,
                    "style_id": style,
                }
        cell: Any = super().parse_cell(element)
        # A formula whose result is the empty string has the type "str" and an empty value.
        if cell["value"] is None and element.find(FORMULA_TAG) is not None:
            cell["unsaved"] = cell["data_type"] != "str" or element.find(VALUE_TAG) is None
        return cell


def read_xlsx(data: bytes, place: Place) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we don't read
            return _sheets(data, place)
    except UnreadableError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything from zip or XML
        raise UnreadableError(
            "is not a readable workbook; open it, and save it again as xlsx with no password"
        ) from error


def _sheets(data: bytes, place: Place) -> list[Sheet]:
    # zipfile never unpacks more than an entry declares, so this sum can be trusted.
    entries = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if sum(entry.file_size for entry in entries) > limits.UNPACKED_BYTES:
        most = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise UnreadableError("unpacks to over the limit of {most} MB; split it", most=most)
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    parts = [
        (sheet, _without_blanks(reader.archive.read(relation.target)))
        for sheet, relation in reader.parser.find_sheets()
        if "chartsheet" not in relation.Type
    ]
    limits.check_size(
        rows=sum(xml.count(b"</row>") for _, xml in parts),
        cells=sum(xml.count(b"</c>") for _, xml in parts),
    )
    reader.read_strings()
    apply_stylesheet(reader.archive, reader.wb)
    return [
        Sheet(place._replace(sheet=sheet.name), _rows(xml, reader), hidden=sheet.state != "visible")
        for sheet, xml in parts
    ]


def _without_blanks(xml: bytes) -> bytes:
    limits.check_size(cells=xml.count(b"</v>"))
    return _BLANK_ROW.sub(b"", _BLANK_CELL.sub(b"", xml))


def _rows(xml: bytes, reader: Any) -> list[Row]:
    book = reader.wb
    parser: Any = _Parser(
        io.BytesIO(xml),
        reader.shared_strings,
        True,
        book.epoch,
        book._date_formats,
        book._timedelta_formats,
    )
    format_ids = [style.numFmtId for style in book._cell_styles]
    formats = {**BUILTIN_FORMATS, **dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))}
    rows: list[Row] = []
    width = 0
    for number, stored in parser.parse():
        row: list[Cell] = []
        for each in stored:
            format_id = format_ids[each["style_id"]] if each["style_id"] else 0
            if format_id in _CHINESE_DATES and each["data_type"] == "n" and each["value"]:
                each["value"] = from_excel(each["value"], book.epoch)
            if cell := _cell(each, formats.get(format_id, "")):
                row += [EMPTY] * (each["column"] - len(row))
                row[each["column"] - 1] = cell
        if row:
            limits.check_size(columns=len(row), cells=(width := width + len(row)))
            rows.append((number, row))
    merged = parser.merged_cells.mergeCell if parser.merged_cells else ()
    fill_merged(rows, ((each.min_row, each.max_row, each.min_col - 1) for each in merged))
    return rows


def _cell(stored: dict[str, Any], number_format: str) -> Cell:
    if stored["data_type"] == "e":
        return Cell(fault=phrase("the error {code}", code=stored["value"]))
    if stored.get("unsaved"):
        return Cell(fault=phrase("a formula saved without its result (open the file and save it)"))
    return value_cell(stored["value"], number_format)
