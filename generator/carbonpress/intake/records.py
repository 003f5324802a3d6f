"""Named cells as a typed record, with every unreadable cell reported."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, TypeVar

from carbonpress.core.problems import Origin, Problems
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.sheets import Cell
from carbonpress.intake.values import ExpectedError, is_blank

R = TypeVar("R", bound=Record)


def read_record(
    record: type[R], cells: Mapping[str, Cell], origin: Origin, problems: Problems
) -> R | None:
    """None only where a required field is unusable; see Record.sound for the others."""
    schema = schema_of(record)
    errors_before = problems.errors_raised
    values: dict[str, Any] = {}
    for name, cell in cells.items():
        if cell.fault:
            problems.error(origin.at(name), "found {fault}; expected a value", fault=cell.fault)
        elif not is_blank(cell.text):
            try:
                values[name] = schema.columns[name].parse(cell.text)
            except ExpectedError as expected:
                template = 'found "{found}"; expected {expected}'
                problems.error(origin.at(name), template, found=_excerpt(cell), expected=expected)
    absent = [name for name in schema.required if name not in values]
    for name in absent:
        cell = cells.get(name, Cell())
        if not cell.fault and is_blank(cell.text):
            problems.error(origin.at(name), "{name} is needed but empty", name=schema.label(name))
    if absent:
        return None
    return record(origin=origin, sound=problems.errors_raised == errors_before, **values)


def _excerpt(cell: Cell) -> str:
    printable = "".join(each if each.isprintable() else " " for each in cell.text)
    return printable if len(printable) <= 40 else printable[:40] + "…"


def report_repeats(
    records: Iterable[R], name: str, key: Callable[[R], Hashable], cure: str, problems: Problems
) -> None:
    """An error for each record whose key an earlier one has, naming both."""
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
