"""`score`: one table's results, with or without a project."""

from dataclasses import replace
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.intake.factors import read_factors
from carbonpress.intake.project import bare_project, columns_ignored_around, read_project
from carbonpress.publishing.messages import messages
from carbonpress.register.store import read_register
from carbonpress.standards.common.products.standard import ProductStandard
from carbonpress.standards.protocol import Scores
from carbonpress.standards.registry import STANDARDS, SUPPLIERS
from carbonpress.workflows.content.reading import last_issues, read_parts, with_own_editions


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
    folder = content or _content_of(table, standard)
    if (folder / "site.yaml").is_file():
        project = read_project(folder, now, problems)
    else:
        project = replace(bare_project(folder, now), factors=read_factors(folder, problems))
        problems.ignore_columns(columns_ignored_around(table))
    project = replace(with_own_editions(project, problems), needs_photos=False)
    issued = last_issues(read_register(folder, now, Problems()), folder.parent / "archive")
    if method not in SUPPLIERS:
        _, project = read_parts(project, issued, problems)
    t = None if as_json else messages(language)
    scores = standard.score(table, project, issued, problems, t)
    problems.stop_on_errors()
    return scores


def _content_of(table: Path, standard: object) -> Path:
    """Find the content folder in which `check` reads this table, or else the table's own folder."""
    for path in (table, table.absolute()):  # the first keeps the paths in messages short
        for folder in path.parents[1:]:
            is_content = (folder / "site.yaml").is_file()
            if is_content and _is_read(path.parent.relative_to(folder).as_posix(), standard):
                return folder
    return table.parent


def _is_read(folder: str, standard: object) -> bool:
    if isinstance(standard, ProductStandard) and folder == standard.public_type.folder:
        return True
    from carbonpress.workflows.content.table_folders import folders_read_whole  # every standard

    return folder in folders_read_whole()
