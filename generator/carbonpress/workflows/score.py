"""`score`: one table's results, without a project."""

from dataclasses import replace
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import STOPS_ISSUE, Problems, RefusalError
from carbonpress.intake.factors import read_factors
from carbonpress.intake.project import Project, bare_project, columns_ignored_around, read_project
from carbonpress.publishing.messages import messages
from carbonpress.register.store import read_register
from carbonpress.standards.common.products.issuing import facts_of
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.protocol import Scores, Supplier
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.drift import row_changes
from carbonpress.workflows.content.reading import read_parts, read_results, with_own_editions


def score(
    table: Path,
    method: str,
    content: Path | None,
    now: datetime,
    problems: Problems,
    *,
    as_json: bool,
    language: str,
) -> Scores:
    standard = STANDARDS[method]
    if not table.is_file():
        raise RefusalError("there is no file {path}", path=table)
    folder = content or table.parent
    if (folder / "site.yaml").is_file():
        project = read_project(folder, now, problems)
    else:
        project = replace(bare_project(folder, now), factors=read_factors(folder, problems))
        problems.ignore_columns(columns_ignored_around(table))
    project = replace(with_own_editions(project, problems), needs_photos=False)
    if not isinstance(standard, Supplier):
        _, project = read_parts(project, problems)
    scores = standard.score(table, project, problems, as_json=as_json, t=messages(language))
    if any(each.code == STOPS_ISSUE for each in problems):
        _let_issued_stand(table, project, problems)
    problems.stop_on_errors()
    return scores


def _let_issued_stand(table: Path, project: Project, problems: Problems) -> None:
    """Drop the objections to rows that are as they were issued, as every other command does."""
    if not (register := read_register(project.content, project.now, Problems())):
        return
    results = read_results(project, Problems())
    for key, standard in issuers().items():
        for result in (
            e for e in results[key] if isinstance(e, Product) and (key, e.id) in register
        ):
            issued, place = register[key, result.id].versions[-1].issued, result.place
            if not row_changes(issued, facts_of(standard, result), Path("archive")):
                problems.dismiss_warnings(place, STOPS_ISSUE)
                if table.samefile(place.file):  # it may have been named by another path
                    problems.dismiss_warnings(place._replace(file=str(table)), STOPS_ISSUE)
