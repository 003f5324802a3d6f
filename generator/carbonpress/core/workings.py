"""Decimals that remember how they were worked out, so that a workbook can repeat the sums.

A method knows nothing of this: given `Traced` figures, its own arithmetic records the formulas.
"""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from carbonpress.core.decimals import RecordsRounding, rounding
from carbonpress.core.ledger import Text
from carbonpress.core.problems import Place

# A longer sum is broken by subtotals, since a spreadsheet's formula has at most 8,192 characters.
_MOST_OPERANDS = 100
_NO_CHANGE = {"+": 0, "-": 0, "*": 1, "/": 1, "^": 1}


class Label(NamedTuple):
    """What a figure is, and where it came from."""

    name: str  # a key under `ledger_figure` in the locale files
    subject: Text | None = None  # the item that it is of
    unit: Text | None = None
    source: Text | None = None
    place: Place | None = None  # where someone typed it
    typed: str | None = None  # what that cell says, if not this very number


@dataclass(eq=False, slots=True)
class Working:
    """An operation, an input (with a label and no operands), or a constant (with neither)."""

    value: Decimal
    form: str = ""  # an operator, or a formula with {} for each operand
    operands: tuple["Working", ...] = ()
    label: Label | None = None
    size: int = 1  # how many operands its formula holds

    @property
    def is_constant(self) -> bool:
        return not (self.operands or self.label)


class Kept(Decimal):
    """A figure with its working. Sums with it are plain decimals, and as quick."""

    working: Working

    @classmethod
    def of(cls, value: Decimal, working: Working) -> Decimal:
        figure = cls(value)
        figure.working = working
        return figure

    def __reduce__(self) -> Any:
        return Decimal, (str(self),)


def _recording(sign: str, name: str, *, reflected: bool = False) -> Callable[..., Any]:
    def operator(own: Decimal, other: Decimal | int) -> Any:
        value = getattr(Decimal, name)(own, other)
        left, right = map(working_of, (other, own) if reflected else (own, other))
        return Traced.of(value, _operation(value, sign, left, right))

    return operator


class Traced(Kept, RecordsRounding):
    """A figure whose sums keep their workings too."""

    __add__, __radd__ = _recording("+", "__add__"), _recording("+", "__radd__", reflected=True)
    __sub__, __rsub__ = _recording("-", "__sub__"), _recording("-", "__rsub__", reflected=True)
    __mul__, __rmul__ = _recording("*", "__mul__"), _recording("*", "__rmul__", reflected=True)
    __truediv__ = _recording("/", "__truediv__")
    __rtruediv__ = _recording("/", "__rtruediv__", reflected=True)
    __pow__ = _recording("^", "__pow__")

    def rounded_to(self, result: Decimal, places: int) -> Decimal:
        return by_formula(result, rounding(places), self)


def _operation(value: Decimal, sign: str, left: Working, right: Working) -> Working:
    """Record an operation, unless it changes nothing, as adding to zero does."""
    if right.is_constant and right.value == _NO_CHANGE[sign]:
        return left
    if left.is_constant and sign in "+*" and left.value == _NO_CHANGE[sign]:
        return right
    if (left.form, sign) == ("*", "/") and right.is_constant and left.operands[1].is_constant:
        figure, times = left.operands[0], left.operands[1].value  # a change of unit, in one step
        if not times % right.value:
            return _operation(value, "*", figure, Working(times / right.value))
    if left.size > _MOST_OPERANDS:
        left = Working(left.value, "{}", (left,), Label("subtotal"))
    return Working(value, sign, (left, right), size=left.size + right.size)


def working_of(value: Decimal | int) -> Working:
    return value.working if isinstance(value, Kept) else Working(Decimal(value))


def kept(value: Decimal) -> Decimal:
    """Stop tracing a figure that was worked out in reading, until a workbook needs it."""
    return Kept.of(value, value.working) if isinstance(value, Traced) else value


def as_input(value: Decimal, label: Label) -> Decimal:
    return Traced.of(value, Working(value, label=label))


def by_formula(value: Decimal, form: str, *operands: Decimal) -> Decimal:
    """Give a figure the formula for what operators cannot record: rounding, or a choice."""
    return Traced.of(value, Working(value, form, tuple(map(working_of, operands))))


def named(
    value: Decimal, name: str, source: Text | None = None, subject: Text | None = None
) -> Decimal:
    """Give a traced sum a cell of its own. An input has one already."""
    if not isinstance(value, Traced) or value.working.label:
        return value
    label = Label(name, subject, source=source)
    return Traced.of(value, Working(value, "{}", (value.working,), label))
