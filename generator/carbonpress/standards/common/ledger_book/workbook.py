"""A product's workbook: its method run again on traced figures, and written out."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path

from carbonpress.core.problems import Problems
from carbonpress.intake.factors import PublishersFactors
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.spreadsheets import styled_bytes
from carbonpress.standards.common.ledger_book.grid import Grid, GridRow, resolved
from carbonpress.standards.common.ledger_book.sheets import Sheets
from carbonpress.standards.common.products.english import translator_of
from carbonpress.standards.common.products.hooks import AnyHooks
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.tracing import traced_edition, traced_record

_QUOTED = ("file", "sheet", "as_typed")  # a verifier must find these as they are


def ledger_workbook(
    standard: AnyHooks,
    product: AnyProduct,
    content: Path,
    t: Messages,
    *,
    preview: bool,
) -> bytes:
    given, edition = product.submission, product.assessment.edition
    traced = replace(
        given,
        row=traced_record(given.row),
        records=[traced_record(record) for record in given.records],
        factors=PublishersFactors(map(traced_record, given.factors.rows)),
    )
    assessment = standard.evaluate(traced, traced_edition(edition, standard.editions), Problems())
    assert assessment, "the same figures gave one before"
    sheets = Sheets(assessment.ledger, standard.ledger_outcome(traced, assessment), content, t)
    marks = {"pack.preview_notice": preview, "ledger_about.sample": product.row.sample}
    notices = [t(key) for key in marks if marks[key]]
    heading = [
        GridRow({"result": t("ledger_about.heading")}, "title"),
        *(GridRow({"result": notice}, "notice") for notice in notices),
    ]
    guide = [GridRow({"result": text}, "note") for text in t.under("ledger_guide").values()]
    title = t("ledger_about.preview_title" if preview else "ledger_about.title")
    result = sheets.result(title, [*heading, *_about(product, t)], guide)
    grids = [result, sheets.lines(), sheets.inputs(edition.id)]
    if t.language == "en":
        english = cache(translator_of(product))
        grids = [_translated(grid, english) for grid in grids]
    return styled_bytes(resolved(grids), "  ".join((product.report_no, *notices)))


def _translated(grid: Grid, english: Callable[[str], str]) -> Grid:
    def cell(column: str, value: object) -> object:
        return english(value) if isinstance(value, str) and column not in _QUOTED else value

    rows = (row._replace(cells={k: cell(k, v) for k, v in row.cells.items()}) for row in grid.rows)
    return grid._replace(rows=list(rows))


def _about(product: AnyProduct, t: Messages) -> list[GridRow]:
    dated = "statement.dated" if product.row.is_private else "fact.rated_on"
    facts = {
        "ledger_about.product": product.row.name,
        "ledger_about.maker": product.maker_names[-1],
        "ledger_about.id": product.id,
        "ledger_about.report_no": product.report_no,
        dated: product.rated_on and product.rated_on.isoformat(),
    }
    rows = ({"result": t(key), "now": fact} for key, fact in facts.items() if fact)
    return [GridRow(row, "fact") for row in rows]
