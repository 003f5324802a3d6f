"""Named cells as a typed record, with every unreadable cell reported."""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import lru_cache
from typing import Any

from carbonpress.core.phrases import N_, Phrase
from carbonpress.core.problems import Origin, Place, Problems, figure_in
from carbonpress.core.workings import Kept, Label, Working
from carbonpress.intake.columns import R, Record, Schema, schema_of
from carbonpress.intake.numbers import Count, Notation, Number, read_number
from carbonpress.intake.sheets import EMPTY, UNSEEN_ZERO, Cell
from carbonpress.intake.units import is_same_unit, is_unit
from carbonpress.intake.values import ExpectedError, is_blank

_PLAIN = Notation()
_DASHES = "-—–－"
_FIGURE_AND_UNIT = re.compile(r"([-\d.,]+) ?([^\d\s.,].*)")


def read_record(
    record: type[R],
    cells: Mapping[str, Cell],
    origin: Origin,
    problems: Problems,
    notations: Mapping[str, Notation] | None = None,
    sound: bool = True,
) -> R | None:
    """Parse cells as a record. None only if a required one is unusable; see `Record.sound`."""
    schema, notations = schema_of(record), notations or {}
    problems = problems.for_step()
    units = cells.get("unit", EMPTY).text, cells.get("factor_unit", EMPTY).text
    values: dict[str, Any] = {}
    for name, cell in cells.items():
        if cell.caveat and (cell.caveat, name) != (UNSEEN_ZERO, "quantity"):  # none, either way
            report_ambiguous(origin.at(name), cell, cell.caveat, problems)
        if cell.fault:
            problems.error(origin.at(name), "found {fault}; expected a value", fault=cell.fault)
        elif cell.text:
            try:
                value, caveat = _parsed(schema, name, cell, notations.get(name), units)
            except ExpectedError as error:
                template = N_('found "{found}"; expected {expected}')
                problems.error(origin.at(name), template, found=_excerpt(cell), expected=error)
                continue
            if value is not None:
                values[name] = value
            if caveat:
                report_ambiguous(origin.at(name), cell, caveat, problems)
    confirm_figures(record, values.get("confirmed", ()), origin.place, problems)
    absent = [name for name in schema.required if name not in values]
    if absent:
        _report_absent(absent, cells, schema, origin, problems)
        problems.left_out[origin.place] = {name: cell.text for name, cell in cells.items()}
        return None
    return record(origin=origin, sound=sound and not problems.has_errors, **values)


def confirm_figures(
    record: type[Record], texts: Iterable[str], place: Place, problems: Problems
) -> None:
    for figure in filter(None, map(figure_in, texts)):
        problems.confirm(place, figure)  # it may name a column of a table that this names
        if own := schema_of(record).field_for(str(figure.name)):
            problems.confirm(place, figure._replace(name=own))


def _report_absent(
    names: list[str], cells: Mapping[str, Cell], schema: Schema, origin: Origin, problems: Problems
) -> None:
    in_table = origin.place.row or origin.place.column
    empty = N_("{name} is empty; fill it in, or if it means the one above, use `fill_down`")
    for name in names:
        cell = cells.get(name, EMPTY)
        has_no_column = in_table and name not in origin.fields  # told once, at the header
        if not (cell.fault or has_no_column) and _is_empty(cell.text):
            template = empty if in_table else N_("{name} is needed")
            problems.error(origin.at(name), template, name=schema.label(name))


def report_ambiguous(place: Place, cell: Cell, caveat: Phrase, problems: Problems) -> None:
    """Report a cell. Its value is still read, since an issued row's hash was made from that."""
    template = N_('found "{found}", which is ambiguous: {caveat}')
    problems.ambiguity(place, template, found=_excerpt(cell), caveat=caveat)


def _is_empty(text: str) -> bool:
    """Say whether a cell is blank, or a dash that kept its unit, as in MIIT's `-L`."""
    return is_blank(text) or (text[0] in _DASHES and is_unit(text.lstrip(_DASHES)))


@lru_cache(maxsize=65536)  # most cells of a long table repeat another in their column
def _parsed(
    schema: Schema, name: str, cell: Cell, notation: Notation | None, units: tuple[str, str]
) -> tuple[object, Phrase | None]:
    if _is_empty(cell.text):
        return None, None
    parse, notation = schema.columns[name].parse, notation or _PLAIN
    if not isinstance(parse, Number):
        return parse(cell.text), None
    if cell.numeric and notation.decimal != ".":
        notation = notation._replace(decimal=".")
    figure = cell.text if parse.unit else _figure_of(name, cell.text, *units)
    value, caveat = read_number(figure, parse, notation)
    if isinstance(parse, Count):
        return int(value), caveat
    if not figure.replace(",", "").startswith(str(value)):  # a ledger shows that 1880 was 1.88 t
        value = Kept.of(value, Working(value, label=Label(name, typed=cell.text)))
    return value, caveat


def _figure_of(name: str, text: str, unit: str, factor_unit: str) -> str:
    """Drop the unit from an inventory's quantity or factor, if its line gives that same unit."""
    if name.endswith("factor"):
        unit = factor_unit or f"kg/{unit}"
    parts = _FIGURE_AND_UNIT.fullmatch(text) if unit else None
    return parts[1] if parts and is_same_unit(parts[2], unit) else text


def _excerpt(cell: Cell) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in cell.text[:41])
    return printable if len(printable) <= 40 else printable[:40] + "…"


def report_repeats(
    records: Iterable[R], name: str, key: Callable[[R], Hashable], cure: Phrase, problems: Problems
) -> None:
    """Report an error for each record whose key an earlier one has, naming both."""
    first: dict[Hashable, R] = {}
    for record in records:
        earlier = first.setdefault(key(record), record)
        if earlier is not record:
            problems.error(
                record.origin.at(name),
                'the {name} "{value}" is also that of {other}; {cure}',
                name=name,
                value=getattr(record, name) or key(record),
                other=earlier.origin.place,
                cure=cure,
            )
