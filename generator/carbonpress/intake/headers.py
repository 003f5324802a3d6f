"""Find a sheet's header, which may take two rows, and the rows below it that are not records."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise, zip_longest
from typing import NamedTuple

from carbonpress.intake.columns import Schema
from carbonpress.intake.layout import ColumnLayout, Table, bare_unit, is_units_row, mapped_position
from carbonpress.intake.mapping import NO_MAPPING, TableMapping
from carbonpress.intake.sheets import EMPTY, Cell, Row, Sheet
from carbonpress.intake.units import is_unit, unit_in
from carbonpress.intake.values import folded, is_blank, is_figure, prose

_ROWS_SEARCHED = 30
_FEWEST_COLUMNS = 3  # a cover has two: labels and answers
_AMOUNT = re.compile(r"\d[\d,]{0,6}(\.\d+)?")  # not a date or a telephone number


def find_table(sheet: Sheet, schema: Schema, mapping: TableMapping | None) -> Table | None:
    """Take the row with the most known headers, and join it to the other half, if it has one."""
    is_mapped, mapping = mapping is not None, mapping or NO_MAPPING
    rows, headers, stated = sheet.rows, _Headers(sheet, schema, mapping), mapping.options.header_row
    if stated:
        counts = [2 * (number == stated) for number, _ in rows]
    else:
        counts = [headers.known(row) for _, row in rows[:_ROWS_SEARCHED]]
    if max(counts, default=0) < (1 if is_mapped or len(schema.required) == 1 else 2):
        return None
    at = counts.index(max(counts))
    table = Table(sheet, rows[at], rows[at + 1 :], mapping)
    upper, lower = rows[at][1], table.rows[0][1] if table.rows else []
    if lower and headers.is_lower_half(upper, lower):
        cells, units = headers.joined(rows[at], lower)
        merged = any(top and top == low for top, low in zip(upper, lower, strict=False))
        has_headings = not is_mapped and bool(units or headers.known(lower))
        if merged or has_headings or headers.known(cells) > headers.known(upper):
            return Table(sheet, (rows[at][0], cells), rows[at + 2 :], mapping, units)
    if at and rows[at - 1][0] == rows[at][0] - 1:
        cells, units = headers.joined(rows[at - 1], rows[at][1])
        gains = not stated and headers.known(cells) > counts[at]
        return replace(table, header=(rows[at][0], cells) if gains else rows[at], units=units)
    return table


def is_amount(text: str) -> bool:
    return bool(_AMOUNT.fullmatch(text))


def holds_a_table(sheet: Sheet) -> bool:
    """Say whether figures stand side by side, or under a row of words, whatever those are."""
    rows = [[cell.text for cell in row] for _, row in sheet.rows[:_ROWS_SEARCHED]]
    for texts in (
        list(filter(None, row)) for row in rows
    ):  # on a cover, labels separate the figures
        if len(texts) > _FEWEST_COLUMNS and (True, True) in pairwise(map(is_amount, texts)):
            return True
    for at, header in enumerate(rows):
        if sum(map(bool, header)) >= _FEWEST_COLUMNS and not any(map(is_figure, header)):
            below = (row for row in rows[at + 1 :] if sum(map(bool, row)) >= _FEWEST_COLUMNS)
            return any(is_amount(text) for row in below for text in row)
    return False


class _Headers(NamedTuple):
    sheet: Sheet
    schema: Schema
    mapping: TableMapping

    def known(self, header: list[Cell]) -> int:
        names = {self.schema.field_for(cell.text) for cell in header if cell} - {None}
        for name, wanted in self.mapping.columns.items():
            if mapped_position(wanted.text, header) is not None:
                names.add(name)
        return len(names)

    def is_lower_half(self, upper: list[Cell], lower: list[Cell]) -> bool:
        """Say whether a row can be no record: it has no figure, and nothing that a record needs."""
        return not any(is_figure(cell.text) for cell in lower) and all(
            is_blank(low.text) or is_unit(bare_unit(low.text)) or self._field(low.text) == name
            for top, low in zip(upper, lower, strict=False)
            if (name := self._field(top.text)) in self.schema.required
        )

    def joined(self, upper: Row, lower: list[Cell]) -> tuple[list[Cell], dict[int, str]]:
        """Make one header of two rows. Also return the units that its text leaves out."""
        cells, units = [], {}
        pairs = zip_longest(self._spread(upper, lower), lower, fillvalue=EMPTY)
        for index, (top, low) in enumerate(pairs):
            if top and low != top and is_unit(bare_unit(low.text)) and not self._field(low.text):
                units[index], low = bare_unit(low.text), EMPTY
            if not top or is_blank(low.text) or low == top:
                cells.append(top or low)
                continue
            texts = (f"{low.text} {top.text}", f"{top.text} {low.text}", low.text)
            text = next(filter(self._field, texts), texts[1])
            cells.append(Cell(text, top.fault or low.fault))
            if name := self._field(low.text):
                takes = self.schema.columns[name].takes
                unit = unit_in(top.text, takes)
                if unit and takes(unit) and not unit_in(low.text, takes):
                    units[index] = unit
        return cells, units

    def _spread(self, upper: Row, lower: list[Cell]) -> list[Cell]:
        """Repeat a group's heading over its columns: those merged, or else up to the next one."""
        number, cells = upper[0], upper[1] + [EMPTY] * (len(lower) - len(upper[1]))
        merged = self.sheet.merged_sideways.get(number)
        for index in range(1, len(lower)):
            follows = lower[index] and lower[index - 1] and sum(map(bool, upper[1])) > 1
            if not cells[index] and (index in merged if merged else follows):
                cells[index] = cells[index - 1]
        return cells

    def _field(self, text: str) -> str | None:
        mapped = self.mapping.columns.items() if text else ()
        named = (name for name, wanted in mapped if folded(wanted.text) == folded(text))
        return next(named, None) or self.schema.field_for(text)


_SUMS = r"[合总總小共累]\s*[计計](?:/平均)?|汇\s*总|(?:grand |sub[ -]?)total"
# These may also describe a figure.
_MEANS = r"(?:加权|总体?)?平\s*均[值数]?|均值|最[大小]值|中位数|totals?|sum|average|avg\.?|mean"
_ENDING = r"\s*\d?(?:[(（][^()（）]*[)）])?[:：]?"
_SUM = re.compile(f"(?:{_SUMS}){_ENDING}", re.I)
_LABEL = re.compile(f"(?:{_SUMS}|{_MEANS})(?:[(（][^()（）]*[)）])?[:：]?|{_SUM.pattern}", re.I)
_SUM_OF_GROUP = re.compile(f".*{_SUM.pattern}", re.I)  # 轿车小计
_LABEL_OF_GROUP = re.compile(f"(?:.*(?:[^a-z]))?(?:{_LABEL.pattern})", re.I)  # Audi Average
_LABEL_WORD = re.compile(r"[计計汇均值]|中位|total|sum|average|avg|mean", re.I)
_NOTE = re.compile(r"注|备注|说明|数据来源|制表|notes?\b|source\b|[*#]|```", re.I)
_NAMES = ("model", "item", "mode")  # what a row is about, in any table
_NAMING = (*_NAMES, "id", "trim", "part", "category")


def is_no_record(row: list[Cell], table: Table, schema: Schema, *, first: bool) -> bool:
    """Say whether a row is plainly no record: units, a header again, a sum, a note or dashes."""
    header = table.header[1]
    if first:
        fields = [schema.field_for(cell.text) for cell in header]
        again = any(fields) and [schema.field_for(cell.text) for cell in row] == fields
        if again or is_units_row(row, header):
            return True
    label = next(cell.text for cell in row if cell)
    if is_blank(label) and all(is_blank(cell.text) and not cell.fault for cell in row):
        return True
    if _LABEL.fullmatch(label):
        others = (cell.text for cell in row if cell.text != label)
        return all(is_blank(text) or is_figure(text) or is_unit(text) for text in others)
    return row == header or (bool(_NOTE.match(label)) and sum(map(bool, row)) == 1)


class TotalRows:
    """Finds totals among rows that have other words too, such as a maker that was filled down.

    A real line can hold such a word: its supplier is Total, or its source is 平均值.
    """

    def __init__(self, table: Table, schema: Schema, layout: ColumnLayout) -> None:
        texts = {cell.text for _, row in table.rows for cell in row if not cell.numeric}
        self._labels = set(filter(_LABEL_OF_GROUP.fullmatch, filter(_LABEL_WORD.search, texts)))
        self._schema, self._fields = schema, {i: name for name, i in layout.positions.items()}
        self._named_above: list[str] = []

    def label_in(self, row: list[Cell], cells: Mapping[str, Cell]) -> str | None:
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
        is_label, is_group_sum = bool(_LABEL.fullmatch(label)), bool(_SUM_OF_GROUP.fullmatch(label))
        if name in self._schema.required:
            return lacking or is_label or is_group_sum
        if name == "id" and label.isascii() and not _SUM.fullmatch(label):
            return lacking  # "average" may well be a reference car's id
        if name in _NAMING:
            return is_label or (name == "part" and is_group_sum)
        declared = self._schema.columns.get(name or "")
        if declared and (declared.secret or declared.parse is prose):
            return False
        return is_label if lacking else unnamed and bool(_SUM.fullmatch(label))
