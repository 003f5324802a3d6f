"""`template`: a blank workbook to fill in."""

from collections.abc import Callable, Iterable
from datetime import datetime, timezone
from functools import partial
from pathlib import Path

from openpyxl import Workbook

from carbonpress.core.editions import BaseEdition
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.intake.factors import NO_FACTORS, PublishersFactor, PublishersFactors, read_factors
from carbonpress.intake.forms import blank_table, style
from carbonpress.intake.own_tables import GlossaryRow
from carbonpress.intake.project import bare_project
from carbonpress.publishing.spreadsheets import workbook_bytes
from carbonpress.standards.cahi.annex_aa import writing
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.reading import with_own_editions


def blank_forms(
    factors: PublishersFactors = NO_FACTORS, editions: Iterable[BaseEdition] = ()
) -> dict[str, Callable[[], Workbook]]:
    forms: dict[str, Callable[[], Workbook]] = {
        "inventory": partial(writing.blank_annex_aa, factors),
        "results": partial(blank_table, issuers()["cahi"].row_type_for(editions), "测评结果"),
        "makers": partial(blank_table, MakerRow, "生产者信息"),
    }
    for standard in STANDARDS.values():
        forms |= standard.blank_forms()
    forms["glossary"] = partial(blank_table, GlossaryRow, "中英对照表")
    return forms | {"factors": _blank_factors}


def template(
    path: Path, kind: str, content: Path = Path("content"), *, english: bool = False
) -> None:
    """Write a blank form. An inventory says which items the project's own factors serve, and
    the results have the columns that its own editions add. Only annex AA has an English form.
    """
    if path.suffix.lower() != ".xlsx":
        raise RefusalError("{path} should end in .xlsx", path=path)
    if path.exists():
        raise RefusalError("{path} already exists; nothing was written", path=path)
    problems, factors, editions = Problems(), NO_FACTORS, {}
    if kind.endswith("inventory"):
        factors = read_factors(content, problems)
    elif kind == "results":
        project = bare_project(content, datetime.now(timezone.utc))
        editions = dict(with_own_editions(project, problems).editions)
    if problems.has_errors:
        folder = content / ("editions" if kind == "results" else "factors")
        raise RefusalError("{path} has errors; run `check` to see them", path=folder)
    book = blank_forms(factors, editions.values())[kind]()
    if factors.rows:
        _list_factors(book, factors)
    if english and kind == "inventory":
        writing.put_into_english(book)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(workbook_bytes(book))


def _blank_factors() -> Workbook:
    """Make the publisher's table, with a row for each item of annex AA that has no default."""
    book = blank_table(PublishersFactor, "发布机构因子")
    for item, unit in writing.without_default():
        book.worksheets[0].append([item, None, unit])
    return book


def _list_factors(book: Workbook, factors: PublishersFactors) -> None:
    """Add a sheet of the items that need no factor. Its headers are none of an inventory's."""
    sheet = book.create_sheet("发布机构已有因子")
    sheet.append(["标准没有缺省值时，下列项目可不填因子", "也可写作", "用量须能换算为"])
    for cell in sheet[1]:
        style(cell, heading=True)
        sheet.column_dimensions[cell.column_letter].width = 40
    for row in factors.rows:
        item = row.item + ("（资源化）" if row.recycling else "")
        sheet.append([item, "、".join(row.aliases), row.unit])
        for cell in sheet[sheet.max_row]:
            cell.data_type = "s"  # never a formula
