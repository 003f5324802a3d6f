"""A product's workbook: its method run again on traced figures, and written out."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from carbonpress.core.problems import Problems
from carbonpress.intake.factors import PublishersFactors
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.spreadsheets import styled_bytes
from carbonpress.standards.common.ledger_book.grid import GridRow, resolved
from carbonpress.standards.common.ledger_book.sheets import Sheets
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.tracing import traced_edition, traced_record
from carbonpress.standards.common.wording import glossed, say

if TYPE_CHECKING:
    from carbonpress.standards.common.products.standard import AnyProductStandard


def ledger_workbook(
    standard: "AnyProductStandard",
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
        records=[traced_record(each) for each in given.records],
        factors=PublishersFactors(map(traced_record, given.factors.rows)),
    )
    assessment = standard.evaluate(traced, traced_edition(edition), Problems())
    assert assessment, "the same figures gave one before"
    sheets = Sheets(assessment.ledger, standard.ledger_outcome(traced, assessment), content, t)
    marks = {"pack.preview_notice": preview, "ledger_about.sample": product.row.sample}
    notices = [t(key) for key in marks if marks[key]]
    heading = [
        GridRow({"result": t("ledger_about.heading")}, "title"),
        *(GridRow({"result": each}, "notice") for each in notices),
    ]
    guide = [GridRow({"result": each}, "note") for each in t.under("ledger_guide").values()]
    title = t("ledger_about.preview_title" if preview else "ledger_about.title")
    result = sheets.result(title, [*heading, *_about(product, t)], guide)
    footer = "  ".join((product.report_no, *notices))
    return styled_bytes(resolved([result, sheets.lines(), sheets.inputs(edition.id)]), footer)


def _about(product: AnyProduct, t: Messages) -> list[GridRow]:
    facts = {
        "product": say(glossed(product.row.name, t), t),
        "maker": say(glossed(product.maker_names[-1], t), t),
        "id": product.id,
        "report_no": product.report_no,
        "rated_on": product.rated_on and product.rated_on.isoformat(),
    }
    rows = ({"result": t(f"ledger_about.{key}"), "now": e} for key, e in facts.items() if e)
    return [GridRow(each, "fact") for each in rows]
