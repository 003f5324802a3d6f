"""A filled-in workbook's rows, block by block, and their entries in the workbook's own terms."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import Record, column
from carbonpress.intake.factors import for_each
from carbonpress.intake.headers import is_amount
from carbonpress.intake.layout import Table
from carbonpress.intake.numbers import Distance, Number, Share
from carbonpress.intake.sheets import Cell, Row, Sheet
from carbonpress.intake.tables import read_rows
from carbonpress.intake.values import Choice, Text, folded, prose
from carbonpress.standards.cahi.annex_aa.english import (
    as_printed,
    in_chinese,
    in_english,
    is_english,
)
from carbonpress.standards.cahi.annex_aa.layout import FORMS, MERGED, OPTIONAL, Block, Form
from carbonpress.standards.cahi.forms.inventory import Entry, report_other_unit
from carbonpress.standards.cahi.terms import PARTS
from carbonpress.standards.common.inventories.lines import GRADE, Kind
from carbonpress.standards.common.wording import bilingual

_CELLS_IN_A_TITLE_ROW = 2  # the title, and one in a column that the maker added
_GROUPS = {e for form in FORMS for group, _ in form.details for e in (group, in_english(group))}
_MISSING = N_('the heading "{found}" is missing; keep the headings of the blank workbook')


@dataclass(kw_only=True)
class FormLine(Record):
    """Any row of any block. The standard heads the same thing differently from table to table."""

    synonyms = {  # noqa: RUF012
        "item": "产品类型,物料类型,能源类型,废弃物类型,运输类型,使用阶段,报废拆解使用能源类型,"
        "回收过程材料类型,数据类型",
        "part": "所属部件",
        "quantity": "用量,件数,质量",
        "distance_km": "平均运输距离",
        "factor": "单件碳足迹(kgCO2e)",
    }

    category: str | None = column("类别", Text())
    part: str | None = column("部件", Choice(PARTS))
    item: str = column("名称", Text(), default="")
    unit: str = column("单位", Text(longest=12), default="")
    quantity: Decimal | None = column("数量", Number())
    data_source: str | None = column("数据来源", prose)
    mode: str | None = column("运输方式", Text())
    distance_km: Decimal | None = column("运输距离", Distance())
    recycled_pct: Decimal | None = column("再生比例", Share())
    use_pct: Decimal | None = column("使用系数", Number("%", least=100, most=1000))
    supplier: str | None = column("供应商", Text())
    pcf_file: str | None = column("供应商碳足迹文件", prose)
    process: str | None = column("工序", Text())
    mass_kg: Decimal | None = column("零部件质量", Number("kg"))
    vehicle_t: Decimal | None = column("质量(t)", Number())
    tonne_km: Decimal | None = column("分销运输", Number("t·km"))
    factor_unit: str | None = column("因子单位", Text(longest=30))
    factor: Decimal | None = column("碳足迹因子", Number(least=None))
    factor_source: str | None = column("核证来源", prose)
    amount: Decimal | None = column("每次用量", Number())
    allocation: Decimal | None = column("分配系数", Number(most=1))
    time_grade: int | None = column("时间代表性", GRADE)
    technology_grade: int | None = column("技术代表性", GRADE)
    geography_grade: int | None = column("地理代表性", GRADE)


def read_blocks(
    form: Form, sheet: Sheet, problems: Problems
) -> Iterator[tuple[Block, list[FormLine]]]:
    """Read each block from its title to the next, however many rows were added or removed."""
    titles = {folded(as_printed(block.title, sheet)): block for block in form.blocks}
    starts = [
        (index, titles[folded(cell.text)])
        for index, (_, row) in enumerate(sheet.rows)
        if sum(map(bool, row)) <= _CELLS_IN_A_TITLE_ROW
        for cell in row
        if folded(cell.text) in titles
    ]
    for block in form.blocks:
        if not block.is_questions and all(block is not found for _, found in starts):
            problems.error(sheet.place, _MISSING, found=block.title)
    ends = [index for index, _ in starts[1:]] + [len(sheet.rows)]
    if starts and starts[0][1] is form.blocks[0]:
        _query_strays(sheet.rows[: starts[0][0]], form, sheet, problems)
    for (start, block), end in zip(starts, ends, strict=False):
        if block.is_questions:
            _query_strays(sheet.rows[start:end], form, sheet, problems)
        if start + 1 == end or block.is_questions:
            continue
        header, *rows = sheet.rows[start + 1 : end]
        table = Table(sheet, header, rows, takes_mapping=False)
        table = in_chinese(table) if is_english(sheet) else table
        present = {folded(cell.text) for cell in table.header[1]} | set(OPTIONAL)
        if absent := [each for each in block.headers + block.added if folded(each) not in present]:
            for each in absent:
                problems.error(sheet.record_place(header[0]), _MISSING, found=each)
            continue
        lines = read_rows(FormLine, table, problems, quiet=True)
        yield block, list(_filled_down(lines) if set(MERGED) & set(block.headers) else lines)


def _query_strays(rows: list[Row], form: Form, sheet: Sheet, problems: Problems) -> None:
    """Object to a line with a figure among the details or the questions, where none is read."""
    questions = [row[0] for block in form.blocks if block.is_questions for row in block.rows]
    labels = {as_printed(each, sheet) for each in (*questions, *(name for _, name in form.details))}
    for number, row in rows:
        texts = [cell.text for cell in row if cell]
        if labels.isdisjoint(texts) and any(
            is_amount(each.split()[0]) for each in texts[1:] if each
        ):
            template = N_(
                "this line is outside every block, so it is not read; "
                "insert a row for it in its block"
            )
            problems.objection(sheet.record_place(number), template)


def _filled_down(lines: Iterator[FormLine]) -> Iterator[FormLine]:
    """Copy a part or category down its rows. The form names it once, merged or not."""
    part = category = None
    for line in lines:
        part, category = line.part or part, line.category or category
        yield replace(line, part=part, category=category)


def faulty_places(problems: Problems) -> set[Place]:
    return {each.place for each in problems if each.severity == "error" and not each.is_objection}


def detail(sheet: Sheet, label: str) -> tuple[Place, Cell] | None:
    """Find one of the producer's details, if filled in, in the cell to the right of its label."""
    label = as_printed(label, sheet)
    for number, row in sheet.rows:
        for index, (left, cell) in enumerate(pairwise(row), start=1):
            if left.text == label and cell and cell.text not in _GROUPS:
                return sheet.cell_place(number, index), cell
    return None


@dataclass(kw_only=True)
class FormEntry(Entry):
    is_from_form = True

    asked_unit: str | None = None  # of its factor, where AA.6 has an empty row for that
    # How its quantity was allocated: divided among this many vehicles, then times this share.
    output: Decimal = Decimal(1)
    allocation: Decimal | None = None

    def label(self, name: str) -> Phrase:
        heading = self.origin.at(name).heading
        return bilingual(heading, heading) if heading else super().label(name)

    def called(self, kind: Kind) -> Phrase:
        return phrase("this row")

    def report_no_factor(self, refusal: str, problems: Problems) -> None:
        if "factor" not in self.origin.fields:
            refusal = N_(
                'the protocol has no default factor for "{name}"; add a row of that name '
                "on sheet AA.6, with 碳足迹因子, 数据来源 and 因子单位"
            )
        # As a phrase, the name keeps this error from being summed up with others like it.
        name = self.mode or self.item
        problems.error(self.factor_cell, refusal, name=bilingual(name, name))
        unit = self.asked_unit
        if unit and not self.mode and for_each(Decimal(1), unit, self.unit) is None:
            report_other_unit(self, unit, problems)
