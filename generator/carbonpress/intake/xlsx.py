"""Read xlsx workbooks.

openpyxl finds the sheets. The cells are read here, because its readers
either hide merged cells and unsaved formulas, or build every cell that a sheet claims.
"""

import io
import re
import warnings
import zipfile
from datetime import datetime
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring, iterparse
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import ARC_STYLE, REL_NS, SHARED_STRINGS, SHEET_MAIN_NS, STYLES_TYPE

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place
from carbonpress.intake.limits import MEGABYTE, TABLE, Limits
from carbonpress.intake.sheets import EMPTY, PICTURE, Cell, Row, Sheet, UnreadableError
from carbonpress.intake.workbook_cells import (
    LEAST_CHARACTERS_WIDE,
    LEAST_POINTS_HIGH,
    UNCALCULATED,
    UNREADABLE,
    Font,
    Merged,
    RichText,
    Style,
    value_cell,
    with_merged,
)

_RUN, _TEXT = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("r", "t"))
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
# Built-in formats that Chinese Excel and WPS use for dates such as 2026年3月5日.
_CHINESE_DATES = dict.fromkeys([*range(27, 32), 36, *range(50, 55), 57, 58], "yyyy-mm-dd")


def _is_set(value: str | None) -> bool:
    return value in ("1", "true")


def _styles_in(sheet: Element) -> list[tuple[Style, bool]]:
    """List each style of a style sheet, and whether it shows a date."""
    codes = BUILTIN_FORMATS | _CHINESE_DATES
    for custom in sheet.iterfind("{*}numFmts/*"):
        codes[int(custom.attrib["numFmtId"])] = _unescaped(custom.get("formatCode", ""))
    fonts = dict(enumerate(map(_font, sheet.iterfind("{*}fonts/*"))))
    styles = []
    for xf in sheet.iterfind("{*}cellXfs/*"):
        code, font = int(xf.get("numFmtId", 0)), int(xf.get("fontId", 0))
        styles.append(Style(codes.get(code, ""), fonts.get(font, Font())))
    return [(style, is_date_format(style.number_format)) for style in styles or [Style()]]


def _font(element: Element) -> Font:
    values = {child.tag.rpartition("}")[2]: child.get("val", "true") for child in element}
    height = values.get("vertAlign")
    return Font(_is_set(values.get("strike")), height == "superscript", height == "subscript")


def _string_in(element: Element) -> str | RichText:
    """Read a shared or inline string, without the phonetic guides above it."""
    plain = _unescaped(element.findtext(_TEXT, ""))
    runs = [
        (_unescaped(run.findtext(_TEXT, "")), next(map(_font, run.iterfind("{*}rPr")), None))
        for run in element.findall(_RUN)
    ]
    return RichText(((plain, None), *runs)) if runs else plain


def _unescaped(text: str) -> str:
    """Undo the format's own escapes, such as _x000D_ for a carriage return."""
    if "_x" not in text:
        return text
    halves = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


_ROW, _COLUMN, _MERGE, _VALUE, _FORMULA, _INLINE, _STRING = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "col", "mergeCell", "v", "f", "is", "si")
)
_STRICT_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": SHEET_MAIN_NS.encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": REL_NS.encode(),
}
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


class _Book(NamedTuple):
    strings: list[str | RichText]
    styles: list[tuple[Style, bool]]  # each with whether it shows a date
    epoch: datetime
    uncalculated: bool  # its writer left the formulas to whoever opens it
    may_be_stale: bool  # its results may be from before its last change


def read_xlsx(data: bytes, place: Place, limits: Limits = TABLE) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about parts of the workbook that we don't read
            return _sheets(data, place, limits)
    except UnreadableError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything from zip or XML
        raise UnreadableError(UNREADABLE) from error


def _sheets(data: bytes, place: Place, limits: Limits) -> list[Sheet]:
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
    limits.check(
        rows=sum(xml.count(b"</row>") for _, xml in parts),
        cells=sum(xml.count(b"</c>") for _, xml in parts),
    )
    book = _book(reader)
    return [
        _sheet(xml, book, place._replace(sheet=sheet.name), limits, hidden=sheet.state != "visible")
        for sheet, xml in parts
    ]


def _without_blanks(xml: bytes, limits: Limits) -> bytes:
    limits.check(cells=xml.count(b"</v>"))
    return _BLANK_ROW.sub(b"", _BLANK_CELL.sub(b"", xml))


def _book(reader: Any) -> _Book:
    archive, strings = reader.archive, []
    if shared := reader.package.find(SHARED_STRINGS):
        for _, element in iterparse(io.BytesIO(archive.read(shared.PartName[1:]))):
            if element.tag == _STRING:
                strings.append(_string_in(element))
                element.clear()
    listed = reader.package.find(STYLES_TYPE)
    part = listed.PartName[1:] if listed else ARC_STYLE
    styles = fromstring(archive.read(part) if part in archive.namelist() else "<none/>")
    # Not through openpyxl, which takes fullCalcOnLoad to be set where it is absent.
    workbook = fromstring(archive.read(reader.parser.workbook_part_name))
    calculation: dict[str, str] = next((node.attrib for node in workbook.iterfind("{*}calcPr")), {})
    uncalculated = _is_set(calculation.get("fullCalcOnLoad"))
    is_edited = uncalculated and calculation.get("calcId") != _WRITTEN_AFRESH
    is_manual = calculation.get("calcMode") == "manual"
    may_be_stale = is_edited or (is_manual and not _is_set(calculation.get("calcOnSave", "1")))
    return _Book(strings, _styles_in(styles), reader.wb.epoch, uncalculated, may_be_stale)


def _sheet(xml: bytes, book: _Book, place: Place, limits: Limits, *, hidden: bool) -> Sheet:
    rows: list[Row] = []
    merged, hidden_rows, hidden_columns = list[Merged](), set[int](), set[int]()
    number = cells = 0
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag == _ROW:
            number = int(float(element.get("r", number + 1)))
            if row := _row(element, book):
                limits.check(columns=len(row), cells=(cells := cells + len(row)))
                rows.append((number, row))
            if _is_hidden(element, "ht", LEAST_POINTS_HIGH):
                hidden_rows.add(number)
            element.clear()
        elif element.tag == _MERGE:
            left, top, right, bottom = CellRange(element.get("ref")).bounds
            merged.append(Merged(top, bottom, left - 1, min(right, limits.columns) - 1))
        elif element.tag == _COLUMN and _is_hidden(element, "width", LEAST_CHARACTERS_WIDE):
            first, last = (min(int(element.get(end)), limits.columns) for end in ("min", "max"))
            hidden_columns.update(range(max(first, 1) - 1, last))
    sheet = Sheet(
        place,
        rows,
        hidden=hidden,
        hidden_rows=hidden_rows,
        hidden_columns=hidden_columns,
        has_filter=bool(hidden_rows and _FILTER.search(xml)),
    )
    return with_merged(sheet, merged, limits)


def _is_hidden(element: Element, size: str, least: int) -> bool:
    return _is_set(element.get("hidden")) or float(element.get(size) or least) < least


def _row(element: Element, book: _Book) -> list[Cell]:
    row: list[Cell] = []
    column = 0
    for stored in element:
        letters = stored.get("r", "").rstrip("0123456789")
        column = column_index_from_string(letters) if letters else column + 1
        if cell := _cell(stored, book):
            row += [EMPTY] * (column - len(row))
            row[column - 1] = cell
    return row


def _cell(stored: Element, book: _Book) -> Cell:
    kind, text, formula = stored.get("t", "n"), stored.findtext(_VALUE), stored.findtext(_FORMULA)
    if (formula and _PICTURE_FORMULA.match(formula)) or (text == "#VALUE!" and stored.get("vm")):
        return Cell(fault=PICTURE)
    if kind == "e":
        return Cell(fault=phrase("the error {code}", code=text))
    if formula is None:
        return _value_cell(stored, kind, text, book)
    # A formula whose result is the empty string has the type "str" and an empty value.
    unsaved = not text and (kind != "str" or text is None) and stored.find(_INLINE) is None
    if unsaved or (book.uncalculated and kind != "s" and kind != "b" and text in ("0", "0.0")):
        return UNCALCULATED  # scripts store 0 for a result that they don't know
    cell = _value_cell(stored, kind, text, book)
    return cell._replace(caveat=_MAY_BE_STALE) if book.may_be_stale else cell


def _value_cell(stored: Element, kind: str, text: str | None, book: _Book) -> Cell:
    value: object
    if kind == "inlineStr" and (inline := stored.find(_INLINE)) is not None:
        return value_cell(_string_in(inline), book.styles[int(stored.get("s") or 0)][0])
    if not text:
        return EMPTY
    style, is_date = book.styles[int(stored.get("s") or 0)]
    if kind == "s":
        value = book.strings[int(text)]
    elif kind == "n" and is_date:
        try:
            value = from_excel(float(text), book.epoch, is_timedelta_format(style.number_format))
        except (OverflowError, ValueError):
            return Cell(fault=phrase("the error {code}", code="#VALUE!"))
    elif kind == "n":
        value = float(text)
    elif kind == "b":
        value = bool(int(text))
    else:
        value = from_ISO8601(text) if kind == "d" else _unescaped(text)
    return value_cell(value, style)
