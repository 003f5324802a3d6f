"""Read xlsx workbooks.

openpyxl finds the sheets. The cells are read here, because its readers
either hide merged cells and unsaved formulas, or build every cell that a sheet claims.
"""

import io
import re
import zipfile
from typing import Any
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring, iterparse
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import ARC_STYLE, REL_NS, SHARED_STRINGS, SHEET_MAIN_NS, STYLES_TYPE

from carbonpress.core.problems import Place, phrase
from carbonpress.intake.files import MEGABYTE, Limits, UnreadableError
from carbonpress.intake.sheets import EMPTY, PICTURE, UNCALCULATED, Cell, Row, Sheet, error_cell
from carbonpress.intake.workbook_cells import LEAST_HEIGHT, LEAST_WIDTH, Font, Style, value_cell

_ROW, _COLUMN, _MERGE, _VALUE, _FORMULA, _INLINE, _STRING, _RUN, _TEXT = (
    f"{{{SHEET_MAIN_NS}}}{tag}"
    for tag in ("row", "col", "mergeCell", "v", "f", "is", "si", "r", "t")
)
_STRICT_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": SHEET_MAIN_NS.encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": REL_NS.encode(),
}
_TRUE, _FALSE = ("1", "true"), ("0", "false")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
# Built-in formats that Chinese Excel and WPS use for dates such as 2026年3月5日.
_CHINESE_DATES = dict.fromkeys([*range(27, 32), 36, *range(50, 55), 57, 58], "yyyy-mm-dd")
_PICTURE_FORMULA = re.compile(r"(_xlfn\.)?(DISPIMG|IMAGE)\(")
_MAY_BE_STALE = phrase("its formula's result may be old; open the file, recalculate and save it")
_FILTER = re.compile(rb"<(\w+:)?(autoFilter|tablePart) ")  # a table's filter is in its own part
_WRITTEN_AFRESH = "124519"  # the calcId of XlsxWriter and openpyxl, which keep no old result
# Formatting alone. A cell must name its place, or dropping it would shift its neighbours.
_BLANK_CELL = re.compile(rb'<c r="[^>]*/>')
_BLANK_ROW = re.compile(rb'<row r="[^>]*>(?:(?<=/>)|</row>)')


class _Archive(zipfile.ZipFile):
    """Reads Strict Open XML too, which differs from the usual kind in its namespaces."""

    def read(self, name: str | zipfile.ZipInfo, pwd: bytes | None = None) -> bytes:
        xml = super().read(name, pwd)
        for strict, usual in _STRICT_NAMES.items():
            xml = xml.replace(strict, usual)
        return xml


def read_workbook(data: bytes, place: Place, limits: Limits) -> list[Sheet]:
    archive = _Archive(io.BytesIO(data))
    # zipfile never unpacks more than an entry declares, so this sum can be trusted.
    if sum(entry.file_size for entry in archive.infolist()) > limits.unpacked_bytes:
        most = limits.unpacked_bytes // MEGABYTE
        raise UnreadableError("unpacks to over the limit of {most} MB; split it", most=most)
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.archive = archive
    reader.read_manifest()
    reader.read_workbook()
    parts = [
        (sheet, _without_blanks(archive.read(relation.target), limits))
        for sheet, relation in reader.parser.find_sheets()
        if "chartsheet" not in relation.Type
    ]
    limits.check(rows=sum(xml.count(b"</row>") for _, xml in parts))
    limits.check(cells=sum(xml.count(b"</c>") for _, xml in parts))
    book = _Book(reader, limits)
    return [book.sheet(xml, place._replace(sheet=own.name), own.state) for own, xml in parts]


def _without_blanks(xml: bytes, limits: Limits) -> bytes:
    limits.check(cells=xml.count(b"</v>"))
    return _BLANK_ROW.sub(b"", _BLANK_CELL.sub(b"", xml))


class _Book:
    """Reads a workbook's sheets, with the strings, styles and settings that they share."""

    def __init__(self, reader: Any, limits: Limits) -> None:
        archive, self._limits, self._epoch = reader.archive, limits, reader.wb.epoch
        self._strings = []
        if shared := reader.package.find(SHARED_STRINGS):
            for _, element in iterparse(io.BytesIO(archive.read(shared.PartName[1:]))):
                if element.tag == _STRING:
                    self._strings.append(_string_in(element))
                    element.clear()
        listed = reader.package.find(STYLES_TYPE)
        part = listed.PartName[1:] if listed else ARC_STYLE
        self._styles = _styles_in(archive.read(part) if part in archive.namelist() else b"<none/>")
        # Not through openpyxl, which takes fullCalcOnLoad to be set where it is absent.
        node = fromstring(archive.read(reader.parser.workbook_part_name)).find("{*}calcPr")
        settings = {} if node is None else node.attrib
        # Its writer left the formulas to whoever opens it.
        self._is_uncalculated = settings.get("fullCalcOnLoad") in _TRUE
        is_edited = self._is_uncalculated and settings.get("calcId") != _WRITTEN_AFRESH
        is_manual = settings.get("calcMode") == "manual"
        self._may_be_stale = is_edited or (is_manual and settings.get("calcOnSave") in _FALSE)

    def sheet(self, xml: bytes, place: Place, state: str) -> Sheet:
        rows, merged, limits = list[Row](), [], self._limits
        hidden_rows, hidden_columns = set[int](), set[int]()
        number = cells = 0
        for _, element in iterparse(io.BytesIO(xml)):
            if element.tag == _ROW:
                number = int(float(element.get("r", number + 1)))
                if row := self._row(element):
                    cells += len(row)
                    limits.check(columns=len(row), cells=cells)
                    rows.append((number, row))
                if _is_hidden(element, "ht", LEAST_HEIGHT):
                    hidden_rows.add(number)
                element.clear()
            elif element.tag == _MERGE:
                left, top, right, bottom = CellRange(element.get("ref")).bounds
                merged.append((top, bottom, left - 1, min(right, limits.columns) - 1))
            elif element.tag == _COLUMN and _is_hidden(element, "width", LEAST_WIDTH):
                first, last = (min(int(element.get(end)), limits.columns) for end in ("min", "max"))
                hidden_columns.update(range(max(first, 1) - 1, last))
        has_filter = bool(hidden_rows and _FILTER.search(xml))
        sheet = Sheet(place, rows, state != "visible", hidden_rows, hidden_columns, has_filter)
        return sheet.with_merged(merged, limits)

    def _row(self, element: Element) -> list[Cell]:
        row, column = list[Cell](), 0
        for stored in element:
            letters = stored.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            if cell := self._cell(stored):
                row += [EMPTY] * (column - len(row))
                row[column - 1] = cell
        return row

    def _cell(self, stored: Element) -> Cell:
        kind, text = stored.get("t", "n"), stored.findtext(_VALUE)
        formula = stored.findtext(_FORMULA)
        is_picture = formula and _PICTURE_FORMULA.match(formula)
        if is_picture or (text == "#VALUE!" and stored.get("vm")):
            return Cell(fault=PICTURE)
        if kind == "e":
            return error_cell(text)
        if formula is None:
            return self._value(stored, kind, text)
        # A formula whose result is the empty string has the type "str" and an empty value.
        unsaved = not text and (kind != "str" or text is None) and stored.find(_INLINE) is None
        if unsaved or (self._is_uncalculated and kind not in ("s", "b") and text in ("0", "0.0")):
            return UNCALCULATED  # scripts store 0 for a result that they don't know
        cell = self._value(stored, kind, text)
        return cell._replace(caveat=_MAY_BE_STALE) if self._may_be_stale else cell

    def _value(self, stored: Element, kind: str, text: str | None) -> Cell:
        value: object
        if kind == "inlineStr" and (inline := stored.find(_INLINE)) is not None:
            return value_cell(_string_in(inline), self._styles[int(stored.get("s") or 0)][0])
        if not text:
            return EMPTY
        style, is_date = self._styles[int(stored.get("s") or 0)]
        if kind == "s":
            value = self._strings[int(text)]
        elif kind == "n" and is_date:
            try:
                value = from_excel(float(text), self._epoch, is_timedelta_format(style.code))
            except (OverflowError, ValueError):
                return error_cell("#VALUE!")
        elif kind == "n":
            value = float(text)
        elif kind == "b":
            value = bool(int(text))
        else:
            value = from_ISO8601(text) if kind == "d" else _unescaped(text)
        return value_cell(value, style)


def _is_hidden(element: Element, size: str, least: int) -> bool:
    return element.get("hidden") in _TRUE or float(element.get(size) or least) < least


def _styles_in(xml: bytes) -> list[tuple[Style, bool]]:
    """List each style of a style sheet, and whether it shows a date."""
    sheet, codes = fromstring(xml), BUILTIN_FORMATS | _CHINESE_DATES
    for custom in sheet.iterfind("{*}numFmts/*"):
        codes[int(custom.attrib["numFmtId"])] = _unescaped(custom.get("formatCode", ""))
    fonts = dict(enumerate(map(_font, sheet.iterfind("{*}fonts/*"))))
    styles = []
    for xf in sheet.iterfind("{*}cellXfs/*"):
        code, font = int(xf.get("numFmtId", 0)), int(xf.get("fontId", 0))
        styles.append(Style(codes.get(code, ""), fonts.get(font, Font())))
    return [(style, is_date_format(style.code)) for style in styles or [Style()]]


def _font(element: Element) -> Font:
    values = {child.tag.rpartition("}")[2]: child.get("val", "true") for child in element}
    height = values.get("vertAlign")
    return Font(values.get("strike") in _TRUE, height == "superscript", height == "subscript")


def _string_in(element: Element) -> object:
    """Read a shared or inline string, without the phonetic guides above it."""
    plain = _unescaped(element.findtext(_TEXT, ""))
    runs = [
        (_unescaped(run.findtext(_TEXT, "")), next(map(_font, run.iterfind("{*}rPr")), None))
        for run in element.findall(_RUN)
    ]
    return ((plain, None), *runs) if runs else plain


def _unescaped(text: str) -> str:
    """Undo the format's own escapes, such as _x000D_ for a carriage return."""
    if "_x" not in text:
        return text
    halves = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
