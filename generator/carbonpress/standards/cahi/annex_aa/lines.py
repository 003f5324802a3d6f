"""A filled-in workbook's rows, block by block, and their entries in the workbook's own terms."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any

from carbonpress.core.phrases import N_, Phrase, bilingual, phrase
from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.columns import Record, column
from carbonpress.intake.factors import GRADE, GRADES, for_each, freight_mode
from carbonpress.intake.headers import is_amount
from carbonpress.intake.layout import Table
from carbonpress.intake.numbers import Distance, Number, Share
from carbonpress.intake.sheets import Cell, Row, Sheet
from carbonpress.intake.tables import read_rows
from carbonpress.intake.values import Choice, Text, folded, prose
from carbonpress.standards.cahi.annex_aa.layout import (
    FACTOR_UNITS,
    FORMS,
    MERGED,
    OPTIONAL,
    Form,
    FormBlock,
    as_printed,
    in_chinese,
    in_english,
    is_english,
)
from carbonpress.standards.cahi.forms.inventory import VehicleLine, factor_per, report_other_unit
from carbonpress.standards.cahi.terms import PARTS
from carbonpress.standards.common.checks import report_repeat
from carbonpress.standards.common.inventory import Kind
from carbonpress.standards.common.tracing import typed

_CELLS_IN_A_TITLE_ROW = 2  # the title, and one in a column that the maker added
_GROUPS = {group for form in FORMS for group in form.detail_groups}
_GROUPS |= set(map(in_english, _GROUPS))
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
) -> Iterator[tuple[FormBlock, list[FormLine]]]:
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
        _check_outside_blocks(sheet.rows[: starts[0][0]], form, sheet, problems)
    for (start, block), end in zip(starts, ends, strict=False):
        if block.is_questions:
            _check_outside_blocks(sheet.rows[start:end], form, sheet, problems)
        if start + 1 == end or block.is_questions:
            continue
        header, *rows = sheet.rows[start + 1 : end]
        table = Table(sheet, header, rows, takes_mapping=False)
        table = in_chinese(table) if is_english(sheet) else table
        present = {folded(cell.text) for cell in table.header[1]} | set(OPTIONAL)
        absent = [name for name in block.headers + block.added if folded(name) not in present]
        for name in absent:
            problems.error(sheet.record_place(header[0]), _MISSING, found=name)
        if absent:
            continue
        lines = read_rows(FormLine, table, problems, quiet=True)
        yield block, list(_filled_down(lines) if set(MERGED) & set(block.headers) else lines)


def _check_outside_blocks(rows: list[Row], form: Form, sheet: Sheet, problems: Problems) -> None:
    """Report a line with a figure among the details or the questions, where none is read."""
    questions = [row[0] for block in form.blocks if block.is_questions for row in block.rows]
    labels = {as_printed(text, sheet) for text in (*questions, *(name for _, name in form.details))}
    for number, row in rows:
        texts = [cell.text for cell in row if cell]
        has_amount = any(is_amount(text.split()[0]) for text in texts[1:] if text)
        if has_amount and labels.isdisjoint(texts):
            template = N_(
                "this line is outside every block, so it is not read; "
                "insert a row for it in its block"
            )
            problems.waivable_error(sheet.record_place(number), template)


def _filled_down(lines: Iterator[FormLine]) -> Iterator[FormLine]:
    """Copy a part or category down its rows. The form names it once, merged or not."""
    part = category = None
    for line in lines:
        part, category = line.part or part, line.category or category
        yield replace(line, part=part, category=category)


def faulty_places(problems: Problems) -> set[Place]:
    errors = (problem for problem in problems if problem.severity == "error")
    return {error.place for error in errors if not error.is_waivable}


def detail(sheet: Sheet, label: str) -> tuple[Place, Cell] | None:
    """Find one of the producer's details, if filled in, in the cell to the right of its label."""
    label = as_printed(label, sheet)
    for number, row in sheet.rows:
        for index, (left, cell) in enumerate(pairwise(row), start=1):
            if left.text == label and cell and cell.text not in _GROUPS:
                return sheet.cell_place(number, index), cell
    return None


@dataclass(kw_only=True)
class FormEntry(VehicleLine):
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


_OWN_CATEGORY = {"maintenance": "维保", "recycling": "资源化"}
_CATEGORIES_APART = ("再生材料", *_OWN_CATEGORY.values())
_MODES = {"水运": "水路", "海运": "水路", "空运": "航空"}


class FactorSheet:
    """The rows of sheet AA.6, which give each entry of the same name its factor."""

    def __init__(self, lines: list[FormLine], problems: Problems) -> None:
        self._problems = problems
        self._used: set[tuple[str, str]] = set()
        self._first_units: dict[tuple[str, str], str] = {}
        self._lines: dict[tuple[str, str], FormLine] = {}
        self._empty: dict[tuple[str, str], FormLine] = {}
        for line in lines:
            if line.sound and line.factor is None and not any(getattr(line, n) for n in GRADES):
                self._empty.setdefault(self._key(line.category, line.item), line)
                continue
            first = self._lines.setdefault(self._key(line.category, line.item), line)
            if first is not line:
                report_repeat(line, "item", first, problems)

    def has(self, category: str, name: str) -> bool:
        return self._key(category, name) in self._lines

    def applied(self, entry: FormEntry) -> FormEntry:
        if entry.kind == "verified_part" or entry.pcf_file:
            return entry
        places, changes = dict(entry.origin.fields), dict[str, Any]()
        category, names = _OWN_CATEGORY.get(entry.kind), [entry.mode or entry.item]
        names += filter(None, [entry.mode and freight_mode(entry.mode)])
        if line := self._take(category, *names):
            changes = {name: getattr(line, name) for name in ("factor", *GRADES)}
            is_given = line.factor is not None or not line.sound
            changes["factor_source"] = line.data_source if is_given else None
            changes["factor_unit"] = self._unit(line, replace(entry, factor=line.factor))
            places |= {name: line.origin.at(name) for name in ("factor", "factor_unit", *GRADES)}
            places["factor_source"] = line.origin.at("data_source")
        elif line := self._empty.get(self._key(category, names[-1])):
            changes["asked_unit"] = line.factor_unit or FACTOR_UNITS.get(line.item)
            places["factor"] = line.origin.at("factor")
        if entry.recycled_pct:
            changes |= self._recycled(entry, places)
        return replace(entry, origin=Origin(entry.origin.place, places), **changes)

    def _recycled(self, entry: VehicleLine, places: dict[str, Place]) -> dict[str, Any]:
        """Give the factor for a recycled share, and add its cells to `places`."""
        if line := self._take("再生材料", entry.item):
            stated, place = line.factor_unit or "kg", line.origin.at("factor_unit")
            given = typed(line, "factor", "recycled_factor")
            factor = line.factor and factor_per(given, stated, "kg", place, self._problems)
            places["recycled_factor"] = line.origin.at("factor")
            places["recycled_factor_source"] = line.origin.at("data_source")
            return {"recycled_factor": factor, "recycled_factor_source": line.data_source}
        share = entry.origin.at("recycled_pct")
        places |= dict.fromkeys(("recycled_factor", "recycled_factor_source"), share)
        template = N_(
            'a recycled share needs its own factor; give 碳足迹因子 and 数据来源 for "{name}" '
            "under 再生材料 on sheet AA.6"
        )
        self._problems.error(share, template, name=entry.item)
        return {}

    def report_unused(self) -> None:
        for key, line in self._lines.items():
            if key not in self._used and line.factor is not None:
                template = N_('no line is named "{found}", so this factor is not used')
                place, said = line.origin.at("item"), phrase(template, found=line.item)
                self._problems.doubt(place, said, "unused_factor", line.factor, of_item=line.item)

    def _unit(self, line: FormLine, entry: VehicleLine) -> str | None:
        """Find a factor's unit. It is on another sheet, so it need not follow its line's."""
        if unit := line.factor_unit or FACTOR_UNITS.get(line.item):
            return unit
        if line.factor is None or entry.mode or entry.kind == "maintenance":
            return None
        if entry.leaves_unit_in_doubt:
            self._problems.error(
                line.origin.at("factor"),
                '{other} is in "{unit}"; say what this factor is for under 因子单位, '
                "like kgCO2e/{unit}",
                other=entry.origin.place,
                unit=entry.unit,
            )
        return self._first_units.setdefault(self._key(line.category, line.item), entry.unit)

    def _take(self, category: str | None, *names: str) -> FormLine | None:
        """Find the line that has the first of these names that any has."""
        keys = (self._key(category, name) for name in names)
        if key := next((key for key in keys if key in self._lines), None):
            self._used.add(key)
        return key and self._lines[key]

    @staticmethod
    def _key(category: str | None, name: str) -> tuple[str, str]:
        bare = folded(name).removesuffix("运输")
        return category or "" if category in _CATEGORIES_APART else "", _MODES.get(bare, bare)
