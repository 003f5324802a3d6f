"""Where a table's header and columns are: found, or as NAME.map.yaml beside it says."""

import os
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import takewhile, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from carbonpress.core.problems import N_, Origin, Place, Problems, phrase
from carbonpress.intake.columns import HeaderMatch, Record, Schema, column
from carbonpress.intake.numbers import DecimalMark, Notation, Whole, decimal_mark
from carbonpress.intake.sheets import EMPTY, STRUCK, Cell, Row, Sheet, cell_at, column_letter
from carbonpress.intake.units import converted, is_same_unit, is_unit, unit_in
from carbonpress.intake.values import Choice, Text, flag, folded, is_blank, is_figure
from carbonpress.intake.yaml_files import Setting, as_record, read_yaml_file, scalar, settings_in

MAPPING_SUFFIX = ".map.yaml"
ROWS_SEARCHED = 30
HIDDEN = phrase("this is hidden, but holds data; unhide it, or delete it")
_UNITS_LABELS = ("单位", "unit", "units")
_RUNNING_NUMBERS = ("序号", "序號", "序", "行号", "#", "no", "no.", "s/n", "unnamed:0")
_CAPTION = re.compile(r"(?:单位|units?) ?[:：] ?([^()（）]+)[)）]?$", re.I)
_WRONG_UNIT = N_('{name} cannot be in "{found}"; expected {unit}, or a unit that converts to it')
_Columns = list[tuple[int, HeaderMatch]]  # each by its index
_DECIMAL = Choice({".": ("point", "句点"), ",": ("comma", "逗号")})


@dataclass(kw_only=True)
class MappingOptions(Record):
    sheet: str | None = column("工作表", Text())
    header_row: int | None = column("表头行", Whole(1, 10_000))
    transposed: bool = column("转置", flag, default=False)
    decimal: str | None = column("小数点", _DECIMAL)


class MappedText(NamedTuple):
    text: str
    place: Place


class TableMapping(NamedTuple):
    options: MappingOptions
    columns: Mapping[str, MappedText] = {}
    constants: Mapping[str, MappedText] = {}
    units: Mapping[str, MappedText] = {}
    several: Mapping[str, MappedText] = {}
    fill_down: Sequence[str] = ()
    ignore: Sequence[str] = ()  # folded headers
    values: Mapping[str, Mapping[str, str]] = {}


_NESTED = TableMapping._fields[1:]
NO_MAPPING = TableMapping(MappingOptions(origin=Origin(Place(""))))


def mapping_path(table: Path) -> Path:
    return table.with_name(table.stem + MAPPING_SUFFIX)


def mapping_beside(table: Path, schema: Schema, problems: Problems) -> TableMapping:
    path = mapping_path(table)
    # A broken link is an error, not "no mapping".
    if not os.path.lexists(path) or (settings := read_yaml_file(path, problems)) is None:
        return NO_MAPPING
    nested = {setting.key: setting for setting in settings if setting.key in _NESTED}
    plain = [setting for setting in settings if setting.key not in nested]
    if (options := as_record(MappingOptions, plain, Place(str(path)), problems)) is None:
        return NO_MAPPING
    reader = _Reader(schema, problems)
    return TableMapping(options, **{key: reader.read(setting) for key, setting in nested.items()})


class _Reader(NamedTuple):
    schema: Schema
    problems: Problems

    def read(self, setting: Setting) -> Any:
        key, node, place = setting
        if key == "ignore":
            return list(map(folded, self._texts(setting)))
        if key == "fill_down":
            return [name for text in self._texts(setting) if (name := self._field(text, place))]
        if key == "several" and isinstance(node, yaml.ScalarNode):
            return dict.fromkeys(self.schema.columns, self._mapped(setting))
        read = self._words if key == "values" else self._mapped
        inner = settings_in(node, place, self.problems)
        return {name: read(own) for own in inner if (name := self._field(own.key, own.place))}

    def _words(self, setting: Setting) -> dict[str, str]:
        words = settings_in(setting.node, setting.place, self.problems)
        return {word.key: self._mapped(word).text for word in words}

    def _field(self, key: str, place: Place) -> str | None:
        if (name := self.schema.field_for(key)) is None:
            said = self.schema.say_unknown(key)
            self.problems.error(place, "{said} Rename it, or delete it", said=said)
        return name

    def _mapped(self, setting: Setting) -> MappedText:
        cell = scalar(setting.node)
        if cell.fault:
            self.problems.error(setting.place, "found {fault}; expected a value", fault=cell.fault)
        return MappedText(cell.text, setting.place)

    def _texts(self, setting: Setting) -> list[str]:
        node = setting.node
        items = node.value if isinstance(node, yaml.SequenceNode) else [node]
        return [self._mapped(setting._replace(node=item)).text for item in items]


@dataclass(frozen=True)
class Table:
    """A header and the rows under it."""

    sheet: Sheet
    header: Row
    rows: list[Row]
    mapping: TableMapping = NO_MAPPING
    units: Mapping[int, str] = field(default_factory=dict)  # from the header's other row, by index
    takes_mapping: bool = True  # a form of our own does not

    @property
    def rows_above(self) -> list[Row]:
        return list(takewhile(lambda row: row[0] < self.header[0], self.sheet.rows))

    def is_units_row(self, row: list[Cell]) -> bool:
        unmerged = (cell for at, cell in enumerate(row) if cell != cell_at(self.header[1], at))
        texts = [cell.text for cell in unmerged if not is_blank(cell.text)]
        return any(is_unit(_bare(text)) for text in texts) and all(
            is_unit(_bare(text)) or folded(text) in _UNITS_LABELS for text in texts
        )


def find_table(sheet: Sheet, schema: Schema, mapping: TableMapping = NO_MAPPING) -> Table | None:
    """Take the row with the most known headers, and join it to the other half, if it has one."""
    rows, headers, stated = sheet.rows, _Headers(sheet, schema, mapping), mapping.options.header_row
    is_mapped = mapping is not NO_MAPPING
    if stated:
        counts = [2 * (number == stated) for number, _ in rows]
    else:
        counts = [headers.known(row) for _, row in rows[:ROWS_SEARCHED]]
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


class _Headers(NamedTuple):
    sheet: Sheet
    schema: Schema
    mapping: TableMapping

    def known(self, header: list[Cell]) -> int:
        names = {self.schema.field_for(cell.text) for cell in header if cell} - {None}
        for name, wanted in self.mapping.columns.items():
            if _columns_named(wanted.text, header):
                names.add(name)
        return len(names)

    def is_lower_half(self, upper: list[Cell], lower: list[Cell]) -> bool:
        """Say whether a row can be no record: it has no figure, and nothing that a record needs."""
        return not any(is_figure(cell.text) for cell in lower) and all(
            is_blank(low.text) or is_unit(_bare(low.text)) or self._field(low.text) == name
            for top, low in zip(upper, lower, strict=False)
            if (name := self._field(top.text)) in self.schema.required
        )

    def joined(self, upper: Row, lower: list[Cell]) -> tuple[list[Cell], dict[int, str]]:
        """Make one header of two rows. Also return the units that its text leaves out."""
        cells, units = [], {}
        pairs = zip_longest(self._spread(upper, lower), lower, fillvalue=EMPTY)
        for index, (top, low) in enumerate(pairs):
            if top and low != top and is_unit(_bare(low.text)) and not self._field(low.text):
                units[index], low = _bare(low.text), EMPTY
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


def _columns_named(wanted: str, header: list[Cell]) -> list[int]:
    """Find the columns that a mapping means: by their header, or else by a letter."""
    named = [index for index, cell in enumerate(header) if folded(cell.text) == folded(wanted)]
    return named or [index for index in range(len(header)) if column_letter(index) == wanted]


def _bare(unit: str) -> str:
    return unit.strip("()[]（）【】 ")


class Layout:
    """Matches columns to fields, and reports their faults. `quiet` allows unknown columns."""

    def __init__(self, table: Table, schema: Schema, problems: Problems, *, quiet: bool) -> None:
        self._table, self._schema, self._problems = table, schema, problems
        self._header, sheet, constants = table.header[1], table.sheet, table.mapping.constants
        # A mapping that only settles cells says nothing of the other columns.
        self.allows_unknown = quiet or bool(table.mapping.columns)
        found = {name: self._one_of(columns) for name, columns in self._candidates().items()}
        self.positions = {name: index for name, (index, _) in found.items()}
        self.absent = [name for name in schema.required if name not in {*found, *constants}]
        for name in self.absent:
            template = N_("the column {name} is missing; add it, or give it in a mapping file")
            problems.error(sheet.record_place(table.header[0]), template, name=schema.label(name))
        self.places = {name: constant.place for name, constant in constants.items()}
        for name, index in self.positions.items():
            self.places[name] = sheet.field_place(index, self._header[index].text)
            if self._header[index].fault == STRUCK:
                problems.error(self._place(index), "found {fault}; expected a value", fault=STRUCK)
            if index in sheet.hidden_columns and self._filled_in(index):
                problems.waivable_error(self.places[name], HIDDEN)
        numeric = [name for name in found if schema.columns[name].unit is not None]
        mark = self._decimal_mark([self.positions[name] for name in numeric])
        self.notations = {name: self._notation(*found[name], mark) for name in numeric}
        unread = () if self.allows_unknown else self._unread(self.positions.values())
        # These are not read, because they should only count the rows.
        self.numbering = [index for index, cell in unread if folded(cell.text) in _RUNNING_NUMBERS]

    def _place(self, index: int) -> Place:
        return self._table.sheet.cell_place(self._table.header[0], index)

    def _unread(self, taken: Collection[int]) -> list[tuple[int, Cell]]:
        """List the headers, with their indexes, that are neither taken nor ignored."""
        headers, ignored = enumerate(self._header), self._table.mapping.ignore
        others = ((index, cell) for index, cell in headers if index not in taken)
        return [(index, cell) for index, cell in others if folded(cell.text) not in ignored]

    def _filled_in(self, index: int) -> list[Place]:
        """Find the rows for which a column holds anything."""
        return [
            self._table.sheet.record_place(number)
            for number, row in self._table.rows
            if (cell := cell_at(row, index)) and not self._table.is_units_row(row)
            if (cell.fault or not is_blank(cell.text)) and cell != self._header[index]
        ]

    def _candidates(self) -> dict[str, _Columns]:
        """List the columns that may hold each field, and report those that hold none."""
        schema, problems = self._schema, self._problems
        mapped, found = self._mapped(), dict[str, _Columns]()
        for index, cell in self._unread([columns[0][0] for columns in mapped.values()]):
            text, place = cell.text, self._place(index)
            may_pass = folded(text) in _RUNNING_NUMBERS or (is_blank(text) and not cell.fault)
            if cell.fault and not text:
                problems.error(place, "found {fault}; expected a value", fault=cell.fault)
            elif match := schema.match(text):
                found.setdefault(match.name, []).append((index, match))
            elif not (may_pass or self.allows_unknown) and (rows := self._filled_in(index)):
                said, is_misspelt = schema.say_unknown(text), bool(schema.likeliest(text))
                problems.unknown_column(place, text, said, rows, is_misspelt)
        return found | mapped

    def _mapped(self) -> dict[str, _Columns]:
        found, sheet = {}, self._table.sheet
        for name, (text, place) in self._table.mapping.columns.items():
            if indexes := _columns_named(text, self._header):
                unit = unit_in(self._header[indexes[0]].text, self._schema.columns[name].takes)
                found[name] = [(index, HeaderMatch(name, unit)) for index in indexes]
            else:
                template = N_('no column of {table} is headed "{header}"')
                self._problems.error(place, template, table=sheet.place, header=text)
        return found

    def _one_of(self, columns: _Columns) -> tuple[int, HeaderMatch]:
        """Choose among the columns for one field. If they differ, our own name beats a synonym."""
        table, header = self._table, self._header
        (first, match), *others = sorted(columns, key=lambda column: column[1].by_synonym)
        for index, other in others:
            if all(cell_at(row, index)[:2] == cell_at(row, first)[:2] for _, row in table.rows):
                continue
            place, text = self._place(index), header[index].text
            template = N_('"{header}" means the same as {other}, but differs from it.')
            chosen = table.sheet.field_place(first, header[first].text)
            said = phrase(template, header=text, other=chosen)
            if other.by_synonym == match.by_synonym:
                self._problems.error(place, "{said} Rename it, or delete it", said=said)
            elif not self.allows_unknown and (rows := self._filled_in(index)):
                self._problems.unknown_column(place, text, said, rows)
        return first, match

    def _decimal_mark(self, indexes: list[int]) -> DecimalMark:
        table = self._table
        if table.mapping.options.decimal:
            return "," if table.mapping.options.decimal == "," else "."
        cells = {row[index] for _, row in table.rows for index in indexes if index < len(row)}
        # Semicolons are what Excel writes where the comma is the decimal mark.
        otherwise: DecimalMark = "unknown" if table.sheet.separator == ";" else "."
        return decimal_mark((cell.text for cell in cells if not cell.numeric), otherwise)

    def _notation(self, index: int, match: HeaderMatch, mark: DecimalMark) -> Notation:
        unit, ours = self._unit(index, match), self._schema.columns[match.name].unit
        mapping = self._table.mapping
        return Notation(
            unit,
            mark,
            several=mapping.several[match.name].text if match.name in mapping.several else None,
            unit_is_mapped=match.name in mapping.units,
            decimal_is_mapped=bool(mapping.options.decimal),
            title_unit=self._title_unit(index, ours) if ours and not unit else None,
            takes_mapping=self._table.takes_mapping,
        )

    def _unit(self, index: int, match: HeaderMatch) -> str | None:
        """Find a column's unit in the mapping, the header, or a row of units under it."""
        table, name = self._table, match.name
        unit, place = table.units.get(index, match.unit), self._place(index)
        if table.rows and table.is_units_row(table.rows[0][1]):
            below = _bare(cell_at(table.rows[0][1], index).text)
            unit = below if is_unit(below) else unit
        if name in table.mapping.units:
            unit, place = table.mapping.units[name]
        ours = self._schema.columns[name]
        if unit and not ours.takes(unit):
            self._problems.error(place, _WRONG_UNIT, name=name, found=unit, unit=ours.unit or "—")
            return None
        return unit

    def _title_unit(self, index: int, unit: str) -> str | None:
        """Find another unit that a title such as 单位：吨 may mean for a column."""
        if unit_in(self._header[index].text, lambda stated: is_same_unit(stated, unit)):
            return None
        for cell in (cell for _, row in self._table.rows_above for cell in row):
            caption = _CAPTION.search(cell.text)
            if caption and converted(Decimal(1), caption[1], unit) not in (None, 1):
                return caption[1]
        return None
