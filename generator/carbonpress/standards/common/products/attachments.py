"""What a document carries, so that its result can be worked out again: attachment format 1."""

import json
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any, TypeVar

from carbonpress import __version__
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.columns import Record, read_record, schema_of
from carbonpress.intake.sheets import Cell
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.wording import say, worded

R = TypeVar("R", bound=Record)

_LEDGER_MEMBERS = (
    *("stage", "term", "part", "name", "quantity", "unit", "coefficient", "factor", "kgco2e"),
    *("data_source", "factor_source", "supplier"),
)


def as_text(value: object) -> str:
    """Write a cell's value so that its column reads it back."""
    if isinstance(value, tuple):
        return ";".join(value)
    return f"{value:f}" if isinstance(value, Decimal) else "yes" if value is True else str(value)


def cells_of(record: Record) -> dict[str, str]:
    """Give only what is filled in, so that a column added in a later release changes nothing."""
    columns = schema_of(type(record)).columns
    values = ((name, getattr(record, name)) for name, column in columns.items() if column.is_input)
    return {
        name: as_text(value)
        for name, value in values
        if value is not None and value is not False and value not in ("", ())
    }


def publishers_cells(product: AnyProduct) -> list[dict[str, str]]:
    """Give the rows of the publisher's table that a result used, by name and with no notes."""
    table, assessment = product.submission.factors, product.assessment
    if not table.rows or not assessment.ledger:
        return []
    places = {line.factor.place for line in assessment.ledger.all_lines}
    places |= {cut_off.factor_place for cut_off in getattr(assessment, "cut_offs", ())}
    used = [row for row in table.rows if row.origin.place in places]
    used.sort(key=lambda row: (row.item, row.recycling, row.factor_unit))
    return [cells_of(replace(row, note=None)) for row in used]


def record_from(record: type[R], cells: Mapping[str, str]) -> R:
    """Read back what `cells_of` wrote."""
    known = {name: Cell(text) for name, text in cells.items() if name in schema_of(record).columns}
    found = read_record(record, known, Origin(Place("attachment")), Problems())
    if found is None:
        raise ValueError(cells)
    return found


def ledger_rows(ledger: Ledger, language: str = "zh") -> list[dict[str, Any]]:
    """List each stage's lines, unrounded, then its total as the standard rounds it."""
    t = messages(language)
    blank, rows = dict.fromkeys(_LEDGER_MEMBERS), []
    for key, stage in worded(ledger, t).stages.items():
        rows += [
            {
                "stage": key,
                "term": line.term,
                "part": line.part and say(ledger.part_names.get(line.part, line.part), t),
                "name": line.name,
                "quantity": line.activity.quantity,
                "unit": line.activity.unit,
                "coefficient": line.coefficient,
                "factor": line.factor.value,
                "kgco2e": line.kgco2e,
                "data_source": line.activity.source,
                "factor_source": line.factor.source,
                "supplier": line.supplier,
            }
            for line in (stage.lines if isinstance(stage, Itemised) else ())
        ]
        rows.append(blank | {"stage": key, "term": "total", "kgco2e": stage.kgco2e})
    return rows


def stated(outcome: Mapping[str, object]) -> dict[str, str]:
    return {name: str(value) for name, value in outcome.items() if value is not None}


def attachment_bytes(
    standard: str, kind: str, product: AnyProduct, inputs: object, document: Document
) -> bytes:
    """Write what a document carries. With no inputs it only states its result."""
    assessment, language, as_printed = product.assessment, document.language, document.translator
    body = {
        "format": 1,
        "generator": __version__,
        "standard": standard,
        "document": kind,
        **({} if language == "zh" else {"language": language}),
        "id": product.id,
        "name": as_printed(product.row.name) if as_printed else product.row.name,
        "number": product.certificate_no if kind == "certificate" else product.report_no,
        "valid_until": product.valid_until,
        "result": stated(assessment.outcome),
        **({"inputs": inputs, "edition": assessment.edition.arithmetic} if inputs else {}),
    }
    if kind == "report":
        body["ledger"] = ledger_rows(assessment.ledger, language) if assessment.ledger else []
    return json.dumps(body, ensure_ascii=False, default=str).encode()
