"""Workings as a spreadsheet's formulas."""

from collections.abc import Callable, Hashable, Iterable, Iterator

from carbonpress.core.workings import Working

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}


def identity(working: Working) -> Hashable:
    """Identify a figure. One that was typed once is one input, however many lines read it."""
    label = working.label
    return (label.place, label.name) if label and label.place else working


def formula(working: Working, cell_of: Callable[[Working], str | None]) -> str:
    """Write a working's own formula, in which an operand that has a cell is a reference."""

    def operand(each: Working, binding: int) -> str:
        if cell := cell_of(each):
            return cell
        text = formula(each, cell_of)
        return f"({text})" if _BINDING.get(each.form, binding) < binding else text

    if not working.operands:
        return f"{working.value.normalize():f}"
    if binding := _BINDING.get(working.form):
        left, right = working.operands
        return f"{operand(left, binding)}{working.form}{operand(right, binding + 1)}"
    return working.form.format(*(operand(each, 0) for each in working.operands))


def labelled_in(
    workings: Iterable[Working], has_cell: Callable[[Working], bool] = lambda _: False
) -> Iterator[Working]:
    """Give the inputs and named sums that these formulas refer to, from left to right."""
    for each in workings:
        if has_cell(each):
            continue
        yield from [each] if each.label else labelled_in(each.operands, has_cell)
