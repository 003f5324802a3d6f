"""`serve`: the preview on loopback, and what its terminal is told. It writes no site."""

from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple

from watchfiles import watch

from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.publishing.hosting import LOOPBACK, serving
from carbonpress.workflows.preview.app import PreviewApp
from carbonpress.workflows.preview.site import PreviewOptions

_MILLISECONDS_TO_WAIT = 1000  # for what no change announces: a leak, or the end of an embargo


class Update(NamedTuple):
    problems: Problems
    url: str | None = None  # given with each new reading
    refusal: Phrase | None = None  # beside a url, it means that the last good site is still served


def serve(options: PreviewOptions, port: int) -> Iterator[Update]:
    """Serve the site, and yield what is found in it. Only the first reading's refusal is raised."""
    with closing(PreviewApp(options)) as app, serving(app, port) as port:
        origin, last = f"http://{LOOPBACK}:{port}", app.reading(options)
        if last.refusal:
            yield Update(last.problems)
            raise RefusalError(last.refusal)
        yield Update(last.problems, f"{origin}{last.path}")
        told: set[object] = {None}
        for _ in watch(options.content, rust_timeout=_MILLISECONDS_TO_WAIT, yield_on_timeout=True):
            if (reading := app.reading(options)) is not last:
                last, told = reading, {None}
                yield Update(reading.problems, f"{origin}{reading.path}", reading.refusal)
            late, failure, problems = reading.late, reading.failure, Problems()
            for problem in (problem for problem in late if problem not in told):
                problems.error(problem.place, problem.message)
            if not told.issuperset((*late, failure)):
                yield Update(problems, None, None if failure in told else failure)
                told.update((*late, failure))
