"""Blank tables that already list what the standard asks about."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from carbonpress.intake.columns import Record
from carbonpress.publishing.messages import messages
from carbonpress.standards.green_design.edition import EDITIONS
from carbonpress.standards.green_design.forms import CheckLine, PartLine

if TYPE_CHECKING:
    from openpyxl import Workbook


def blank_checks(title: str) -> "Workbook":
    rows, t = [], messages()
    for key, criterion in EDITIONS.load().criteria.items():
        asks = criterion.asks and t("form_hint.answer", asks=criterion.asks.zh)
        hint = (
            t.catalogue.get(f"form_hint.{key}")
            or asks
            or t("form_hint.figure", by=criterion.method)
        )
        rows.append((criterion.name, criterion.unit or None, None, None, None, hint))
    return _listing(CheckLine, title, rows)


def blank_parts(title: str) -> "Workbook":
    edition, t = EDITIONS.load(), messages()
    rows: list[tuple[str | None, ...]] = [
        (row.name, None, None, t("form_hint.annex_a"))
        for row in edition.high_risk_parts.rows.values()
    ]
    for row in edition.exempt_parts.rows.values():
        other = t("form_hint.substitute", part=row.substitute) if row.substitute else ""
        rows.append((row.name, row.material, None, t("form_hint.annex_b") + other))
    return _listing(PartLine, title, rows)


def _listing(
    record: type[Record], title: str, rows: Sequence[tuple[str | None, ...]]
) -> "Workbook":
    """Write a blank table with these rows. Each one's last cell is a hint, under the notes."""
    from openpyxl.utils import get_column_letter

    from carbonpress.intake.blank_forms import blank_table

    book = blank_table(record, title)
    sheet = book.worksheets[0]
    for row in rows:
        sheet.append(row)
    sheet.column_dimensions["A"].width = 36
    sheet.column_dimensions[get_column_letter(len(rows[0]))].width = 70
    return book
