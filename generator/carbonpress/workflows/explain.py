"""`explain`: how one result came about."""

import difflib

from carbonpress.core.problems import N_, Problems, RefusalError, joined, phrase
from carbonpress.core.slugs import slug
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.protocol import Result, Step
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.run import Run


def explain(run: Run, wanted: str, language: str) -> Step:
    """Explain the result with this id, or with this as the last part of its page's address."""
    t = messages(language)
    named = results_named(wanted, run.read(run.problems), run.problems)
    found = [explained(key, result, t) for key, result in named]
    return found[0] if len(found) == 1 else Step(t("explain.several", n=len(found)), found)


def results_named(
    wanted: str, catalogue: Catalogue, problems: Problems
) -> list[tuple[str, Result]]:
    """Find an id's results, each with its standard, or refuse with the nearest ids.

    A car may have the same id under CALCP, which issues nothing.
    """
    problems.stop_on_errors()
    results = [(key, result) for key, own in catalogue.results.items() for result in own]
    scored = [
        (key, catalogue.scored((key, result.id), problems) or result)
        for key, result in results
        if wanted in (result.id, slug(result.id))
    ]
    if scored:
        problems.stop_on_errors()
        return scored
    close = difflib.get_close_matches(wanted, [result.id for _, result in results])
    hint = phrase("`score` lists a table's ids")
    if close:
        hint = phrase("did you mean {ids}?", ids=joined(close, " or "))
    template = N_('no result in {content} has the id "{wanted}"; {hint}')
    raise RefusalError(template, content=catalogue.project.content, wanted=wanted, hint=hint)


def explained(key: str, result: Result, t: Messages) -> Step:
    """Trace a result, and add the cautious case in the same words for every standard."""
    step = STANDARDS[key].explain(result, t)
    if not isinstance(result, Product):
        return step
    case = issuers()[key].cautious_case(result.submission, result.assessment)
    if case is None or not case.worths:
        return step
    verdict = case.cautious.verdict
    heading = phrase("the cautious case gives {verdict}; it sets back", verdict=verdict)
    claims = [Step(worth.phrase.said(t.language)) for worth in case.worths]
    return Step(step.text, [*step.because, Step(heading.said(t.language), claims)])
