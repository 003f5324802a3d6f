"""Which column of a table holds which field, and how its numbers are written."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import takewhile

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import Match, Schema
from carbonpress.intake.mapping import TableMapping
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
    mapping: TableMapping | None = None
    units: Mapping[int, str] = field(default_factory=dict)  # from the header's other row, by index
    takes_mapping: bool = True  # a form of our own does not

    @property
    def names_its_columns(self) -> bool:
        """Whether the rest may be ignored. A mapping that only settles cells says nothing of it."""
        return bool(self.mapping and self.mapping.columns)


@dataclass(frozen=True)
class Layout:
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
    given = {*_matched(table, schema, Problems(), quiet=True)}
    return not given.union(table.mapping.constants if table.mapping else ()) >= {*schema.required}


def layout_of(table: Table, schema: Schema, problems: Problems, *, quiet: bool) -> Layout | None:
    """Match columns to fields. `quiet` allows unknown ones, and gives None if one is missing.

    Other tables are read without it, so that their cells can be mended in the same round.
    """
    sheet, (number, header), mapping = table.sheet, table.header, table.mapping
    constants = mapping.constants if mapping else {}
    found = _matched(table, schema, problems, quiet=quiet or table.names_its_columns)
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
    ignored = {folded(each) for each in mapping.ignore} if mapping else set()
    numbering = [
        index
        for index, cell in enumerate(() if quiet or table.names_its_columns else header)
        if _is_running_number(cell)
        and index not in positions.values()
        and folded(cell.text) not in ignored
    ]
    return Layout(positions, places, notations, numbering)


def _matched(
    table: Table, schema: Schema, problems: Problems, *, quiet: bool
) -> dict[str, tuple[int, Match]]:
    (number, header), mapping = table.header, table.mapping
    found = _mapped(table, schema, problems)
    taken = {index for index, _ in found.values()}
    ignored = {folded(each) for each in mapping.ignore} if mapping else set()
    candidates: dict[str, list[tuple[int, Match]]] = defaultdict(list)
    for index, cell in enumerate(header):
        if (
            (is_blank(cell.text) and not cell.fault)
            or index in taken
            or folded(cell.text) in ignored
        ):
            continue
        place, match = table.sheet.cell_place(number, index), schema.match(cell.text)
        if cell.fault and not cell.text:
            problems.error(place, "found {fault}; expected a value", fault=cell.fault)
        elif match and match.name not in found:
            candidates[match.name].append((index, match))
        elif not (match or quiet or _is_running_number(cell)) and (
            rows := _filled_in(table, index)
        ):
            said, is_misspelt = schema.say_unknown(cell.text), bool(schema.likeliest(cell.text))
            problems.unknown_column(place, cell.text, said, rows, is_misspelt=is_misspelt)
    return found | {
        n: _one_of(candidate, table, problems, quiet=quiet) for n, candidate in candidates.items()
    }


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


def _mapped(table: Table, schema: Schema, problems: Problems) -> dict[str, tuple[int, Match]]:
    header, found = table.header[1], {}
    for name, wanted in table.mapping.columns.items() if table.mapping else ():
        if (index := mapped_position(wanted.text, header)) is None:
            template = N_('no column of {table} is headed "{header}"')
            problems.error(wanted.place, template, table=table.sheet.place, header=wanted.text)
            continue
        match = Match(name, unit_in(header[index].text, schema.columns[name].takes))
        twins = [i for i, cell in enumerate(header) if folded(cell.text) == folded(wanted.text)]
        found[name] = _one_of([(i, match) for i in twins or [index]], table, problems, quiet=True)
    return found


def _one_of(
    twins: list[tuple[int, Match]], table: Table, problems: Problems, *, quiet: bool
) -> tuple[int, Match]:
    """Choose among the columns for one field. If they differ, our own name beats a synonym."""
    (number, header), sheet = table.header, table.sheet
    (first, match), *others = sorted(twins, key=lambda twin: twin[1].by_synonym)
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
    table: Table, index: int, match: Match, mark: DecimalMark, schema: Schema, problems: Problems
) -> Notation:
    unit, ours = _unit(table, index, match, schema, problems), schema.columns[match.name].unit
    title_unit = _title_unit(table, index, ours) if ours and not unit else None
    notation = Notation(unit, mark, title_unit=title_unit, takes_mapping=table.takes_mapping)
    if (mapping := table.mapping) is None:
        return notation
    return notation._replace(
        several=rule.text if (rule := mapping.several.get(match.name)) else None,
        unit_is_mapped=match.name in mapping.units,
        decimal_is_mapped=bool(mapping.options.decimal),
    )


def _unit(table: Table, index: int, match: Match, schema: Schema, problems: Problems) -> str | None:
    """Find a column's unit in the mapping, the header, or a row of units under it."""
    unit = table.units.get(index, match.unit)
    place = table.sheet.cell_place(table.header[0], index)
    if table.rows and is_units_row(table.rows[0][1], table.header[1]):
        below = bare_unit(cell_at(table.rows[0][1], index).text)
        unit = below if is_unit(below) else unit
    if table.mapping and (given := table.mapping.units.get(match.name)):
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
    captions = (
        found[1] for _, row in above for cell in row if (found := _CAPTION.search(cell.text))
    )
    other = next(
        (caption for caption in captions if converted(Decimal(1), caption, unit) not in (None, 1)),
        None,
    )
    if other and not unit_in(header[index].text, lambda each: is_same_unit(each, unit)):
        return other
    return None


def _decimal_mark(table: Table, indexes: list[int]) -> DecimalMark:
    if table.mapping and table.mapping.options.decimal:
        return "," if table.mapping.options.decimal == "," else "."
    cells = {cell_at(row, index) for _, row in table.rows for index in indexes}
    # Semicolons are what Excel writes where the comma is the decimal mark.
    otherwise: DecimalMark = "unknown" if table.sheet.separator == ";" else "."
    return decimal_mark((cell.text for cell in cells if not cell.numeric), otherwise)
