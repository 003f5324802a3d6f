"""The blank workbook."""

from collections.abc import Iterator
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from carbonpress.intake.factors import NO_FACTORS, PublishersFactors
from carbonpress.intake.forms import drop_down, style
from carbonpress.intake.values import freight_mode
from carbonpress.standards.cahi.annex_aa import layout
from carbonpress.standards.cahi.annex_aa.layout import FACTOR_UNITS, Block, Form, in_english
from carbonpress.standards.cahi.edition import EDITIONS
from carbonpress.standards.cahi.terms import PARTS

_CHOICES = {
    "单位": ("kg", "t", "kWh", "MWh", "L", "Nm³", "m³", "GJ", "万kWh", "万Nm³", "辆", "万辆", "次"),
    "运输方式": ("公路", "铁路", "水运", "航空"),
    "所属部件": tuple(names[0] for names in PARTS.values()),
    "工序": ("冲压", "焊接", "涂装", "总装", "废物处理", "全厂"),
    **dict.fromkeys(("时间代表性", "技术代表性", "地理代表性"), ("1", "2", "3", "4", "5")),
}
_GREY, _ORANGE = "EEF1F6", PatternFill("solid", fgColor="FCE4CC")
_WITH_FACTORS = ("material", "processing", "production", "scrapping", "recycling", "factor")
_NEEDED = "须填：用到此项时没有缺省值"
_BY_CATEGORY = {"再生材料": "填了再生比例时须填", "维保": "留空则取申报值，未申报则不计入"}


def blank_annex_aa(factors: PublishersFactors = NO_FACTORS) -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    for name, form in layout.FORMS.items():
        sheet = book.create_sheet(name)
        width = max(len(block.headers) + len(block.added) for block in form.blocks)
        _write_heading(sheet, form, width)
        for block in form.blocks:
            _write_block(sheet, block, width, factors)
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
        if sheet.title in layout.FORMS:
            sheet["A2"] = layout.ENGLISH_NOTES[sheet.title]
            sheet.row_dimensions[2].height = 48
            sheet.column_dimensions["A"].width = sheet.column_dimensions["B"].width = 30
        sheet.title = in_english(sheet.title)


def without_default() -> list[tuple[str, str]]:
    """List the items that the protocol has no factor for, each with its factor's usual unit."""
    return [
        (item, FACTOR_UNITS[item])
        for category, items in layout.FACTOR_ITEMS.items()
        for item in items
        if category != "资源化" and _need(category, item, NO_FACTORS) == _NEEDED
    ]


def _need(category: str, name: str, factors: PublishersFactors) -> str:
    """Tell the maker what an empty factor means for this item."""
    if (category, name) == ("维保", "制冷剂"):
        return "附录 AC 未列的制冷剂（如 R290）填 GWP"
    if category in _BY_CATEGORY:
        return _BY_CATEGORY[category]
    edition, recycling = EDITIONS.load(), category == "资源化"
    tables = (edition.gases, edition.electricity, edition.fuel_supply, edition.materials)
    if not recycling and (freight_mode(name) or any(table.names.get(name) for table in tables)):
        return "留空则取规程缺省值"
    return "留空则取发布机构的因子" if factors.named(name, recycling=recycling) else _NEEDED


def _write_heading(sheet: Any, form: Form, width: int) -> None:
    for index in range(1, width + 1):
        sheet.column_dimensions[get_column_letter(index)].width = 22 if index < 3 else 15
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    for number, text in enumerate((form.title, form.note, layout.VERSION), start=1):
        sheet.cell(number, 1, text).alignment = Alignment(vertical="center", wrap_text=True)
        sheet.merge_cells(None, number, 1, number, width)
    sheet["A1"].font, sheet["A3"].font = Font(bold=True, size=14), Font(color="808080", size=8)
    sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 26, 34
    for group, labels in form.details.items():
        first = sheet.max_row + 1
        for number, label in enumerate(labels, start=first):
            style(sheet.cell(number, 1, group), heading=True)
            style(sheet.cell(number, 2, label), heading=True)
            style(sheet.cell(number, 3))
            sheet.cell(number, 3).number_format = "@"
            sheet.merge_cells(None, number, 3, number, width)
        sheet.merge_cells(None, first, 1, sheet.max_row, 1)


def _write_block(sheet: Any, block: Block, width: int, factors: PublishersFactors) -> None:
    headers, first = [*block.headers, *block.added], sheet.max_row + 4
    rows = list(_rows(block, factors))
    sheet.cell(first - 2, 1, block.title).font = Font(bold=True, size=12)
    for index, header in enumerate(headers, start=1):
        letter, fill = get_column_letter(index), {"fill": _GREY} if header in block.added else {}
        style(sheet.cell(first - 1, index, header), heading=True, **fill)
        if header in _CHOICES:
            drop_down(sheet, f"{letter}{first}:{letter}{first + len(rows) - 1}", _CHOICES[header])
        elif header == "是否须填":
            sheet.column_dimensions[letter].width = 34
    for number, cells in enumerate(rows, start=first):
        for index, text in enumerate((cells.get(header, "") for header in headers), start=1):
            style(sheet.cell(number, index, int(text) if text.isdigit() else text or None))
        if cells.get("是否须填") == _NEEDED:
            sheet.cell(number, 2 if block.groups else 1).fill = _ORANGE
    if block.key == "questions":
        for number in range(first - 1, first + len(rows)):
            sheet.merge_cells(None, number, 2, number, width)
            sheet.row_dimensions[number].height = 32 if number >= first else None
    for items in block.groups.values():
        sheet.merge_cells(None, first, 1, first + len(items), 1)
        first += len(items) + 1


def _rows(block: Block, factors: PublishersFactors) -> Iterator[dict[str, str]]:
    """Give each row's cells by their headers. A block shows only those that it has."""
    grouped = [[group, item] for group, items in block.groups.items() for item in (*items, "")]
    for row in grouped or [row.split(":") for row in block.rows]:
        cells = {"单位": "kg"} if grouped else {}
        cells |= zip((*block.headers, *block.added), row, strict=False)
        if block.key in _WITH_FACTORS and (item := row[1 if grouped else 0]):
            category = "资源化" if block.key == "recycling" else cells.get("类别", "")
            cells["因子单位"] = FACTOR_UNITS.get(item, "")
            cells["是否须填"] = _need(category, item, factors)
            cells["备注"] = "须填因子" if cells["是否须填"] == _NEEDED else ""
        yield cells
