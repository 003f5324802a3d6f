"""Which column of a table holds which field, and how its numbers are written."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import HeaderMatch, Schema
from carbonpress.intake.mapping import NO_MAPPING, TableMapping
from carbonpress.intake.numbers import DecimalMark, Notation, decimal_mark
from carbonpress.intake.sheets import STRUCK, Cell, Row, Sheet, cell_at, column_letter
from carbonpress.intake.units import converted, is_same_unit, is_unit, unit_in
from carbonpress.intake.values import folded, is_blank

_UNITS_LABELS = ("单位", "unit", "units")
_RUNNING_NUMBERS = ("序号", "序號", "序", "行号", "#", "no", "no.", "s/n", "unnamed:0")
HIDDEN = phrase("this is hidden, but holds data; unhide it, or delete it")
_CAPTION = re.compile(r"(?:单位|units?) ?[:：] ?([^()（）]+)[)）]?$", re.I)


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
    def names_its_columns(self) -> bool:
        """Whether the rest may be ignored. A mapping that only settles cells says nothing of it."""
        return bool(self.mapping.columns)


class ColumnLayout(NamedTuple):
    positions: dict[str, int]
    places: dict[str, Place]
    notations: dict[str, Notation]
    numbering: list[int]  # the columns that are not read because they should only count the rows


def mapped_position(wanted: str, header: list[Cell]) -> int | None:
    """Find a mapped column by its header, or else by its letter."""
    named = (i for i, cell in enumerate(header) if folded(cell.text) == folded(wanted))
    lettered = (i for i in range(len(header)) if column_letter(i) == wanted)
    return next(named, next(lettered, None))


def is_units_row(row: list[Cell], header: list[Cell]) -> bool:
    own = (cell for index, cell in enumerate(row) if cell != cell_at(header, index))  # not merged
    texts = [cell.text for cell in own if not is_blank(cell.text)]
    return any(map(is_unit, map(bare_unit, texts))) and all(
        is_unit(bare_unit(text)) or folded(text) in _UNITS_LABELS for text in texts
    )


def bare_unit(unit: str) -> str:
    return unit.strip("()[]（）【】 ")


def lacks_columns(table: Table, schema: Schema) -> bool:
    given = {*_matched(table, schema, Problems(), quiet=True), *table.mapping.constants}
    return not given.issuperset(schema.required)


def layout_of(
    table: Table, schema: Schema, problems: Problems, *, quiet: bool
) -> ColumnLayout | None:
    """HeaderMatch columns to fields. `quiet` allows unknown ones, and gives None if one is missing.

    Other tables are read without it, so that their cells can be mended in the same round.
    """
    sheet, (number, header), mapping = table.sheet, table.header, table.mapping
    constants, allows_unknown = mapping.constants, quiet or table.names_its_columns
    found = _matched(table, schema, problems, quiet=allows_unknown)
    absent = [name for name in schema.required if name not in found and name not in constants]
    for name in absent:
        template = N_("the column {name} is missing; add it, or give it in a mapping file")
        problems.error(sheet.record_place(number), template, name=schema.label(name))
    if absent and quiet:
        return None
    positions = {name: index for name, (index, _) in found.items()}
    places = {name: sheet.field_place(i, header[i].text) for name, i in positions.items()}
    for name, index in positions.items():
        if header[index].fault == STRUCK:
            place = sheet.cell_place(number, index)
            problems.error(place, "found {fault}; expected a value", fault=STRUCK)
        if index in sheet.hidden_columns and _filled_in(table, index):
            problems.waivable_error(places[name], HIDDEN)
    numeric = [name for name in positions if schema.columns[name].unit is not None]
    mark = _decimal_mark(table, [positions[name] for name in numeric])
    notations = {name: _notation(table, *found[name], mark, schema, problems) for name in numeric}
    places = {name: given.place for name, given in constants.items()} | places
    unread = () if allows_unknown else _unread(table, positions.values())
    numbering = [index for index, cell in unread if _is_running_number(cell)]
    return ColumnLayout(positions, places, notations, numbering)


def _unread(table: Table, taken: Collection[int]) -> list[tuple[int, Cell]]:
    """List the headers, with their indexes, that are neither taken nor ignored."""
    headers, ignored = enumerate(table.header[1]), table.mapping.ignore
    return [(i, cell) for i, cell in headers if i not in taken and folded(cell.text) not in ignored]


def _matched(
    table: Table, schema: Schema, problems: Problems, *, quiet: bool
) -> dict[str, tuple[int, HeaderMatch]]:
    found = _mapped(table, schema, problems)
    candidates: dict[str, list[tuple[int, HeaderMatch]]] = defaultdict(list)
    for index, cell in _unread(table, [index for index, _ in found.values()]):
        place, match = table.sheet.cell_place(table.header[0], index), schema.match(cell.text)
        if cell.fault and not cell.text:
            problems.error(place, "found {fault}; expected a value", fault=cell.fault)
        elif match and match.name not in found:
            candidates[match.name].append((index, match))
        elif match or quiet or _is_running_number(cell) or (is_blank(cell.text) and not cell.fault):
            continue
        elif rows := _filled_in(table, index):
            said, is_misspelt = schema.say_unknown(cell.text), bool(schema.likeliest(cell.text))
            problems.unknown_column(place, cell.text, said, rows, is_misspelt=is_misspelt)
    for name, columns in candidates.items():
        found[name] = _one_of(columns, table, problems, quiet=quiet)
    return found


def _is_running_number(header: Cell) -> bool:
    return folded(header.text) in _RUNNING_NUMBERS


def _filled_in(table: Table, index: int) -> list[Place]:
    """Find the rows for which a column holds anything."""
    header = table.header[1]
    return [
        table.sheet.record_place(number)
        for number, row in table.rows
        if (cell := cell_at(row, index)) and not is_units_row(row, header)
        if (cell.fault or not is_blank(cell.text)) and cell != header[index]
    ]


def _mapped(table: Table, schema: Schema, problems: Problems) -> dict[str, tuple[int, HeaderMatch]]:
    header, found = table.header[1], {}
    for name, wanted in table.mapping.columns.items():
        if (index := mapped_position(wanted.text, header)) is None:
            template = N_('no column of {table} is headed "{header}"')
            problems.error(wanted.place, template, table=table.sheet.place, header=wanted.text)
            continue
        match = HeaderMatch(name, unit_in(header[index].text, schema.columns[name].takes))
        alike = [i for i, cell in enumerate(header) if folded(cell.text) == folded(wanted.text)]
        found[name] = _one_of([(i, match) for i in alike or [index]], table, problems, quiet=True)
    return found


def _one_of(
    columns: list[tuple[int, HeaderMatch]], table: Table, problems: Problems, *, quiet: bool
) -> tuple[int, HeaderMatch]:
    """Choose among the columns for one field. If they differ, our own name beats a synonym."""
    (number, header), sheet = table.header, table.sheet
    (first, match), *others = sorted(columns, key=lambda column: column[1].by_synonym)
    for index, other in others:
        if all(cell_at(row, index)[:2] == cell_at(row, first)[:2] for _, row in table.rows):
            continue
        place, text = sheet.cell_place(number, index), header[index].text
        template = N_('"{header}" means the same as {other}, but differs from it.')
        said = phrase(template, header=text, other=sheet.field_place(first, header[first].text))
        if other.by_synonym == match.by_synonym:
            problems.error(place, "{said} Rename it, or delete it", said=said)
        elif not quiet and (rows := _filled_in(table, index)):
            problems.unknown_column(place, text, said, rows)
    return first, match


def _notation(
    table: Table,
    index: int,
    match: HeaderMatch,
    mark: DecimalMark,
    schema: Schema,
    problems: Problems,
) -> Notation:
    unit, ours = _unit(table, index, match, schema, problems), schema.columns[match.name].unit
    title_unit = _title_unit(table, index, ours) if ours and not unit else None
    rule = table.mapping.several.get(match.name)
    return Notation(
        unit,
        mark,
        several=rule.text if rule else None,
        unit_is_mapped=match.name in table.mapping.units,
        decimal_is_mapped=bool(table.mapping.options.decimal),
        title_unit=title_unit,
        takes_mapping=table.takes_mapping,
    )


def _unit(
    table: Table, index: int, match: HeaderMatch, schema: Schema, problems: Problems
) -> str | None:
    """Find a column's unit in the mapping, the header, or a row of units under it."""
    unit = table.units.get(index, match.unit)
    place = table.sheet.cell_place(table.header[0], index)
    if table.rows and is_units_row(table.rows[0][1], table.header[1]):
        below = bare_unit(cell_at(table.rows[0][1], index).text)
        unit = below if is_unit(below) else unit
    if given := table.mapping.units.get(match.name):
        unit, place = given.text, given.place
    declared = schema.columns[match.name]
    if unit and not declared.takes(unit):
        template = N_(
            '{name} cannot be in "{found}"; expected {unit}, or a unit that converts to it'
        )
        problems.error(place, template, name=match.name, found=unit, unit=declared.unit or "—")
        return None
    return unit


def _title_unit(table: Table, index: int, unit: str) -> str | None:
    """Find another unit that a line above the table, such as 单位：吨, may mean for a column."""
    number, header = table.header
    above = takewhile(lambda row: row[0] < number, table.sheet.rows)
    if unit_in(header[index].text, lambda stated: is_same_unit(stated, unit)):
        return None
    for cell in (cell for _, row in above for cell in row):
        caption = _CAPTION.search(cell.text)
        if caption and converted(Decimal(1), caption[1], unit) not in (None, 1):
            return caption[1]
    return None


def _decimal_mark(table: Table, indexes: list[int]) -> DecimalMark:
    if table.mapping.options.decimal:
        return "," if table.mapping.options.decimal == "," else "."
    cells = {row[index] for _, row in table.rows for index in indexes if index < len(row)}
    # Semicolons are what Excel writes where the comma is the decimal mark.
    otherwise: DecimalMark = "unknown" if table.sheet.separator == ";" else "."
    return decimal_mark((cell.text for cell in cells if not cell.numeric), otherwise)
