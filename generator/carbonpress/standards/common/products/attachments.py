"""What a document carries, so that its result can be worked out again: attachment format 1."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any, TypeVar

from carbonpress import __version__
from carbonpress.core.ledger import Itemised, Ledger, Line
from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.records import read_record
from carbonpress.intake.sheets import Cell
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.publishing.spreadsheets import sheets_bytes
from carbonpress.standards.common.inventories.publishers import rows_at
from carbonpress.standards.common.products.product import AnyProduct, makers_path
from carbonpress.standards.common.wording import glossed, say, worded

R = TypeVar("R", bound=Record)

# When a result is shown has no bearing on what it is.
_NOT_INPUTS = ("publish_at",)


def as_text(value: object) -> str:
    """Write a cell's value so that its column reads it back."""
    if isinstance(value, tuple):
        return ";".join(value)
    return f"{value:f}" if isinstance(value, Decimal) else "yes" if value is True else str(value)


def cells_of(record: Record) -> dict[str, str]:
    """Give only what is filled in, so that a column added in a later release changes nothing."""
    columns = schema_of(type(record)).columns
    values = ((name, getattr(record, name)) for name, each in columns.items() if each.is_input)
    return {
        name: as_text(value)
        for name, value in values
        if value is not None
        and value is not False
        and value not in ("", ())
        and name not in _NOT_INPUTS
    }


def publishers_cells(product: AnyProduct) -> list[dict[str, str]]:
    """Give the rows of the publisher's table that a result used, without their notes."""
    table, assessment = product.submission.factors, product.assessment
    if not table.rows or not assessment.ledger:
        return []
    places = {line.factor.place for line in assessment.ledger.all_lines}
    places |= {each.factor_place for each in getattr(assessment, "cut_offs", ())}
    return [cells_of(replace(row, note=None)) for row in rows_at(places, table)]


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
    blank, rows = dict.fromkeys(_ledger_columns(t)), []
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


def _ledger_columns(t: Messages) -> dict[str, str]:
    return {key.partition(".")[2]: heading for key, heading in t.under("ledger_column").items()}


def ledger_files(product: AnyProduct, *, preview: bool = False) -> dict[str, Callable[[], bytes]]:
    """Give the ledger as a workbook in each of the report's languages, by its path in reports/."""
    if (ledger := product.assessment.ledger) is None:
        return {}
    workbook = partial(_workbook, product, ledger, preview=preview or product.awaits_number)
    return {
        makers_path(product, "ledger.xlsx", e): partial(workbook, messages(e))
        for e in product.row.languages
    }


def _workbook(product: AnyProduct, ledger: Ledger, t: Messages, *, preview: bool) -> bytes:
    # Programs read the Chinese sheet by its keys, so only the English is put into words.
    rows = ledger_rows(ledger) if t.language == "zh" else _readable_rows(ledger, t)
    lines = [list(_ledger_columns(t).values()), *([*row.values()] for row in rows)]
    about: list[list[object]] = [
        [t("ledger_about.product"), product.row.name],
        [t("ledger_about.maker"), product.maker_names[-1]],
        [t("ledger_about.id"), product.id],
        [t("ledger_about.report_no"), product.report_no],
        [t("ledger_about.rated_on"), product.rated_on and product.rated_on.isoformat()],
        [t("ledger_about.sums"), t("ledger_about.how")],
    ]
    marks = {"pack.preview_notice": preview, "ledger_about.sample": product.row.sample}
    notices = [[t("ledger_about.notice"), t(key)] for key in marks if marks[key]]
    title = t("ledger_about.preview_title" if preview else "ledger_about.title")
    return sheets_bytes({"ledger": lines, title: [*notices, *about]})


def _readable_rows(ledger: Ledger, t: Messages) -> list[dict[str, Any]]:
    """Give the lines with their keys in words, and with the glosses that the report has."""

    def with_glosses(line: Line) -> Line:
        return line._replace(name=glossed(line.name, t), part=line.part and glossed(line.part, t))

    def in_words(key: str) -> str:
        return t.catalogue.get(f"ledger_key.{key}", key.replace("_", " ").capitalize())

    rows = ledger_rows(ledger.with_lines(with_glosses), t.language)
    return [row | {name: in_words(row[name]) for name in ("stage", "term")} for row in rows]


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
