"""What a standard gives the ledger's workbook: its inputs as traced figures, and its outcome."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from pydantic import BaseModel

from carbonpress.core.decimals import ZERO
from carbonpress.core.editions import BaseEdition, BuiltIn, Cited
from carbonpress.core.ledger import Line, Text, Words, clause, listed, words
from carbonpress.core.workings import Kept, Label, Traced, as_input
from carbonpress.intake.columns import R, Record, schema_of
from carbonpress.intake.factors import PublishersFactors

_traced_editions: dict[str, Any] = {}


class OutcomeFigure(NamedTuple):
    """A figure that follows from the stages."""

    name: str  # under `ledger_figure` in the locale files
    value: Decimal
    unit: str
    places: int
    subject: Text | None = None
    is_headline: bool = False  # it stays in sight above the lines


class Outcome(NamedTuple):
    """What a standard adds to its ledger: its results, and what names its stages."""

    results: Sequence[OutcomeFigure] = ()
    stage_names: str = "stage"  # a group of the locale files
    omissions: Sequence[str] = ()  # keys there, for what is not counted
    may_be_recycled: Callable[[Line], bool] = lambda _: False  # its row takes a share to try


def typed(record: Record, column: str, name: str | None = None) -> Decimal:
    """Trace a record's figure from the cell in which it was typed. An empty cell is zero."""
    value, text = getattr(record, column), None
    if value is None:
        return ZERO
    if isinstance(value, Kept):
        label = value.working.label
        if label is None or label.place or value.working.operands:  # reading has traced it
            return Traced.of(value, value.working)
        text = label.typed
    subject = getattr(record, "item", None) or getattr(record, "mode", None)
    unit, place = _unit_of(record, column), record.origin.at(column)
    source = getattr(record, f"{column}_source" if "factor" in column else "data_source", None)
    return as_input(value, Label(name or column, subject, unit, source, place, text))


def _unit_of(record: Record, column: str) -> str | None:
    if column == "quantity":
        return getattr(record, "unit", None)
    if column == "factor" and (stated := getattr(record, "factor_unit", None)):
        return stated if "/" in stated else f"kgCO₂e/{stated}"
    return schema_of(type(record)).columns[column].unit or None


def traced_submission(given: Any) -> Any:
    records, factors = map(_traced_record, given.records), map(_traced_record, given.factors.rows)
    row = _traced_record(given.row)
    return replace(given, row=row, records=list(records), factors=PublishersFactors(factors))


def _traced_record(record: R) -> R:
    columns = schema_of(type(record)).columns
    figures: dict[str, Any] = {
        name: typed(record, name) for name in columns if isinstance(getattr(record, name), Decimal)
    }
    if publishers := getattr(record, "publishers", None):
        figures["publishers"] = tuple(map(_traced_record, publishers))
    return replace(record, **figures)


def traced_edition(edition: BaseEdition, built_in: BuiltIn[Any]) -> Any:
    if edition.digest not in _traced_editions:
        base = built_in.load(edition.extends) if edition.extends else edition
        _traced_editions[edition.digest] = _traced(edition, base, Label(""))
    return _traced_editions[edition.digest]


def _traced(part: Any, base: Any, label: Label) -> Any:
    """Copy a part of an edition. A figure is named by its path, and cites the nearest clause.

    One that is not as in `base`, the same part of the built-in edition, cannot cite that.
    """
    if isinstance(part, Decimal):
        return as_input(part, label if part == base else label._replace(source=words("own_figure")))
    if isinstance(part, dict):
        base = base or {}
        return {k: _traced(item, base.get(k), _of_key(k, label)) for k, item in part.items()}
    if not isinstance(part, BaseModel):
        return part
    fields, traced = {name: getattr(part, name) for name in type(part).model_fields}, {}
    subject = listed(fields["name"]) if isinstance(fields.get("name"), str) else label.subject
    cited = clause(part.clause) if isinstance(part, Cited) else label.source
    for name, field in fields.items():
        path, unit = f"{label.name}.{name}".lstrip("."), fields.get(f"{name}_unit")
        source = fields.get("source") if name in ("factor", "gwp") else None
        own = Label(path, subject, unit, listed(source) if source else cited)
        traced[name] = _traced(field, getattr(base, name, None), own)
    # A plain copy would bring the cached properties, whose figures are not traced.
    return part.model_construct(**traced)


def _of_key(key: str, label: Label) -> Label:
    """Name the fuels, which an edition may list by their keys alone."""
    return label._replace(subject=Words(f"fuel.{key}")) if key in ("gasoline", "diesel") else label
