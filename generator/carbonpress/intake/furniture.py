"""The rows of a table that are no records: units, repeated headers, footnotes and totals."""

import re
from collections.abc import Mapping

from carbonpress.intake.columns import Schema
from carbonpress.intake.layout import Layout, Table, is_units_row
from carbonpress.intake.sheets import EMPTY, Cell
from carbonpress.intake.units import is_unit
from carbonpress.intake.values import is_blank, is_figure, prose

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


def is_furniture(row: list[Cell], table: Table, schema: Schema, *, first: bool) -> bool:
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


class Totals:
    """Finds totals among rows that have other words too, such as a maker that was filled down.

    A real line can hold such a word: its supplier is Total, or its source is 平均值.
    """

    def __init__(self, table: Table, schema: Schema, layout: Layout) -> None:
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
        for index, cell in enumerate(row):
            if cell.text in self._labels and (
                self._heads_a_total(cell.text, index, lacking, unnamed or not any(row[:index]))
            ):
                return cell.text
        return None

    def _heads_a_total(self, label: str, index: int, lacking: bool, unnamed: bool) -> bool:
        name = self._fields.get(index)
        if name in self._schema.required:
            return lacking or bool(_LABEL.fullmatch(label) or _SUM_OF_GROUP.fullmatch(label))
        if name == "id" and label.isascii() and not _SUM.fullmatch(label):
            return lacking  # "average" may well be a reference car's id
        if name in _NAMING:
            return bool(
                _LABEL.fullmatch(label) or (name == "part" and _SUM_OF_GROUP.fullmatch(label))
            )
        if name and (
            self._schema.columns[name].secret or self._schema.columns[name].parse is prose
        ):
            return False
        return bool(_LABEL.fullmatch(label) if lacking else unnamed and _SUM.fullmatch(label))
