"""The blank workbook."""

from itertools import groupby
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from carbonpress.intake.blank_forms import drop_down, style
from carbonpress.intake.factors import NO_FACTORS, PublishersFactors
from carbonpress.standards.cahi.annex_aa.layout import (
    ENGLISH_VERSION,
    FORMS,
    MERGED,
    NEED,
    NEEDED,
    NOTES,
    VERSION,
    Form,
    FormBlock,
    in_english,
    needs_in,
)
from carbonpress.standards.cahi.terms import PARTS

_GRADES = ("1", "2", "3", "4", "5")
_CHOICES = {
    "单位": ("kg", "t", "kWh", "MWh", "L", "Nm³", "m³", "GJ", "万kWh", "万Nm³", "辆", "万辆", "次"),
    "运输方式": ("公路", "铁路", "水运", "航空"),
    "所属部件": tuple(names[0] for names in PARTS.values()),
    "工序": ("冲压", "焊接", "涂装", "总装", "废物处理", "全厂"),
    **dict.fromkeys(("时间代表性", "技术代表性", "地理代表性"), _GRADES),
}
_OUR_COLUMNS, _NEEDS = "EEF1F6", "FCE4CC"


def blank_annex_aa(factors: PublishersFactors = NO_FACTORS) -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    for form in FORMS:
        _write_form(book.create_sheet(form.name), form, factors)
    return book


def put_into_english(book: Workbook) -> None:
    """Translate a blank workbook, and make room for its longer words."""
    for sheet in book:
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            if isinstance(cell.value, str):
                cell.value = in_english(cell.value)
        for offered in sheet.data_validations.dataValidation:
            choices = map(in_english, offered.formula1.strip('"').split(","))
            offered.formula1 = f'"{",".join(choice for choice in choices if "万" not in choice)}"'
        if sheet.title in NOTES:
            sheet["A2"], sheet["A3"] = NOTES[sheet.title], ENGLISH_VERSION
            sheet.row_dimensions[2].height = 48
            sheet.column_dimensions["A"].width = sheet.column_dimensions["B"].width = 30
        sheet.title = in_english(sheet.title)


def _write_form(sheet: Any, form: Form, factors: PublishersFactors) -> None:
    width = max(len(block.headers + block.added) for block in form.blocks)
    for index in range(1, width + 1):
        sheet.column_dimensions[get_column_letter(index)].width = 22 if index < 3 else 15
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    for number, text in enumerate((form.title, form.note, VERSION), start=1):
        sheet.cell(number, 1, text).alignment = Alignment(vertical="center", wrap_text=True)
        sheet.merge_cells(None, number, 1, number, width)
    sheet["A1"].font, sheet["A3"].font = Font(bold=True, size=14), Font(color="808080", size=8)
    sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 26, 34
    for number, labels in enumerate(form.details, start=4):
        for index in range(1, width + 1):
            label = labels[index - 1] if index < 3 else None
            style(sheet.cell(number, index, label), heading=index < 3)
        sheet.cell(number, 3).number_format = "@"
        sheet.merge_cells(None, number, 3, number, width)
    _merge_alike(sheet, 4, [group for group, _ in form.details])
    for block in form.blocks:
        _write_block(sheet, block, top := sheet.max_row + 2)
        if block.is_questions:
            _widen_answers(sheet, top + 1, width)
        else:
            _show_needs(sheet, block, top + 2, factors)


def _write_block(sheet: Any, block: FormBlock, top: int) -> None:
    headers, first = block.headers + block.added, top + 2
    sheet.cell(top, 1, block.title).font = Font(bold=True, size=12)
    for index, header in enumerate(headers, start=1):
        fill = {"fill": _OUR_COLUMNS} if header in block.added else {}
        style(sheet.cell(top + 1, index, header), heading=True, **fill)
        for number, row in enumerate(block.rows, start=first):
            text = row[index - 1] if index <= len(row) else ""
            style(sheet.cell(number, index, int(text) if text.isdigit() else text or None))
        if header in _CHOICES:
            letter, last = get_column_letter(index), first + len(block.rows) - 1
            drop_down(sheet, f"{letter}{first}:{letter}{last}", _CHOICES[header])
    if headers[0] in MERGED:
        _merge_alike(sheet, first, [row[0] for row in block.rows])


def _widen_answers(sheet: Any, first: int, width: int) -> None:
    for number in range(first, sheet.max_row + 1):
        sheet.merge_cells(None, number, 2, number, width)
        sheet.row_dimensions[number].height = 32 if number > first else None


def _show_needs(sheet: Any, block: FormBlock, first: int, factors: PublishersFactors) -> None:
    """Colour the items that need the maker's factor, and on AA.6 say what an empty one means."""
    headers = block.headers + block.added
    for number, (name, need) in enumerate(needs_in(block, factors), start=first):
        if name and NEED in headers:
            sheet.cell(number, headers.index(NEED) + 1, need)
            sheet.column_dimensions[get_column_letter(headers.index(NEED) + 1)].width = 34
        if need == NEEDED:
            sheet.cell(number, 2 if block.groups else 1).fill = PatternFill("solid", fgColor=_NEEDS)
            if "备注" in headers:
                sheet.cell(number, headers.index("备注") + 1, "须填因子")


def _merge_alike(sheet: Any, first: int, names: list[str]) -> None:
    for _, run in groupby(enumerate(names, start=first), lambda pair: pair[1]):
        numbers = [number for number, _ in run]
        sheet.merge_cells(None, numbers[0], 1, numbers[-1], 1)
