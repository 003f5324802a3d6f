"""The fonts, number formats and rich text of an xlsx workbook."""

import re
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.xml.constants import SHEET_MAIN_NS

from carbonpress.intake.workbook_cells import Font, RichText, Style

_RUN, _TEXT = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("r", "t"))
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
# Built-in formats that Chinese Excel and WPS use for dates such as 2026年3月5日.
_CHINESE_DATES = dict.fromkeys([*range(27, 32), 36, *range(50, 55), 57, 58], "yyyy-mm-dd")


def is_set(value: str | None) -> bool:
    return value in ("1", "true")


def styles_in(sheet: Element) -> list[tuple[Style, bool]]:
    """List each style of a style sheet, and whether it shows a date."""
    codes = BUILTIN_FORMATS | _CHINESE_DATES
    for custom in sheet.iterfind("{*}numFmts/*"):
        codes[int(custom.attrib["numFmtId"])] = unescaped(custom.get("formatCode", ""))
    fonts = dict(enumerate(map(_font, sheet.iterfind("{*}fonts/*"))))
    styles = [
        Style(
            codes.get(int(xf.get("numFmtId", 0)), ""), fonts.get(int(xf.get("fontId", 0)), Font())
        )
        for xf in sheet.iterfind("{*}cellXfs/*")
    ]
    return [(style, is_date_format(style.number_format)) for style in styles or [Style()]]


def _font(element: Element) -> Font:
    values = {each.tag.rpartition("}")[2]: each.get("val", "true") for each in element}
    height = values.get("vertAlign")
    return Font(is_set(values.get("strike")), height == "superscript", height == "subscript")


def string_in(element: Element) -> str | RichText:
    """Read a shared or inline string, without the phonetic guides above it."""
    plain = unescaped(element.findtext(_TEXT, ""))
    runs = [
        (unescaped(run.findtext(_TEXT, "")), next(map(_font, run.iterfind("{*}rPr")), None))
        for run in element.findall(_RUN)
    ]
    return RichText(((plain, None), *runs)) if runs else plain


def unescaped(text: str) -> str:
    """Undo the format's own escapes, such as _x000D_ for a carriage return."""
    if "_x" not in text:
        return text
    halves = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
