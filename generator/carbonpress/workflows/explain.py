"""`explain`: how one result came about."""

import difflib
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.core.slugs import slug
from carbonpress.standards.protocol import Step
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.catalogue import read_catalogue


def explain(wanted: str, content: Path, now: datetime, problems: Problems) -> Step:
    """By id, or by the last part of the page's address."""
    catalogue = read_catalogue(content, now, problems)
    problems.stop_on_errors()
    found = [
        STANDARDS[key].explain(result)
        for key, results in catalogue.results.items()
        for result in results
        if wanted in (result.id, slug(result.id))
    ]
    if found:  # a car may have the same id under CALCP, which issues nothing
        return found[0] if len(found) == 1 else Step(f"{len(found)} results have this id", found)
    close = difflib.get_close_matches(wanted, [result.id for result in catalogue.all_results])
    hint = f"did you mean {' or '.join(close)}?" if close else "`score` lists a table's ids"
    raise RefusalError(f'no result in {content} has the id "{wanted}"; {hint}')
