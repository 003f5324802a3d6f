"""Finding a sheet's header, which may take two rows."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from carbonpress.intake.columns import Schema
from carbonpress.intake.header_units import unit_in
from carbonpress.intake.layout import Table, bare_unit, mapped_position
from carbonpress.intake.mapping import TableMapping
from carbonpress.intake.sheets import EMPTY, Cell, Row, Sheet
from carbonpress.intake.units import is_unit
from carbonpress.intake.values import folded, is_blank, is_figure

_ROWS_SEARCHED = 30
_FEWEST_COLUMNS = 3  # a cover has two: labels and answers
_AMOUNT = re.compile(r"\d[\d,]{0,6}(\.\d+)?")  # not a date or a telephone number


def find_table(sheet: Sheet, schema: Schema, mapping: TableMapping | None) -> Table | None:
    """Take the row with the most known headers, and join it to the other half, if it has one."""
    rows, headers = sheet.rows, _Headers(sheet, schema, mapping)
    stated = mapping and mapping.options.header_row
    if stated:
        counts = [2 * (number == stated) for number, _ in rows]
    else:
        counts = [headers.known(row) for _, row in rows[:_ROWS_SEARCHED]]
    if max(counts, default=0) < (1 if mapping or len(schema.required) == 1 else 2):
        return None
    at = counts.index(max(counts))
    table = Table(sheet, rows[at], rows[at + 1 :], mapping)
    upper, lower = rows[at][1], table.rows[0][1] if table.rows else []
    if lower and headers.is_lower_half(upper, lower):
        cells, units = headers.joined(rows[at], lower)
        merged = any(top and top == low for top, low in zip(upper, lower, strict=False))
        has_headings = not mapping and bool(units or headers.known(lower))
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
    for texts in (list(filter(None, row)) for row in rows):  # on a cover, labels part the figures
        if len(texts) > _FEWEST_COLUMNS and any(all(map(is_amount, e)) for e in pairwise(texts)):
            return True
    for at, header in enumerate(rows):
        if sum(map(bool, header)) >= _FEWEST_COLUMNS and not any(map(is_figure, header)):
            below = (row for row in rows[at + 1 :] if sum(map(bool, row)) >= _FEWEST_COLUMNS)
            return any(is_amount(text) for row in below for text in row)
    return False


@dataclass(frozen=True)
class _Headers:
    sheet: Sheet
    schema: Schema
    mapping: TableMapping | None

    def known(self, header: list[Cell]) -> int:
        names = {self.schema.field_for(cell.text) for cell in header if cell} - {None}
        wanted = self.mapping.columns.items() if self.mapping else ()
        return len(names | {n for n, w in wanted if mapped_position(w.text, header) is not None})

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
        for index, (top, low) in enumerate(
            zip_longest(self._spread(upper, lower), lower, fillvalue=EMPTY)
        ):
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
        mapped = self.mapping.columns.items() if self.mapping and text else ()
        named = (name for name, wanted in mapped if folded(wanted.text) == folded(text))
        return next(named, None) or self.schema.field_for(text)
