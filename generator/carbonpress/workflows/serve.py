"""`serve`: the preview on loopback, and what its terminal is told. It writes no site."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing
from typing import NamedTuple

from watchfiles import watch

from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.publishing.hosting import LocalServer
from carbonpress.workflows.preview.app import PreviewApp
from carbonpress.workflows.preview.site import PreviewOptions

_MILLISECONDS_TO_WAIT = 1000  # for what no change announces: a leak, or the end of an embargo


class Update(NamedTuple):
    problems: Problems
    url: str | None = None  # given with each new reading
    refusal: Phrase | None = None  # beside a url, it means that the last good site is still served


def serve(options: PreviewOptions, port: int) -> Iterator[Update]:
    """Serve the site, and yield what is found in it. Only the first reading's refusal is raised."""
    app = PreviewApp(lambda _: options)
    server = LocalServer(app, port)
    with server, closing(app.readings), ExitStack() as stack:
        last = app.readings.current(options)
        if last.refusal:
            yield Update(last.problems)
            raise RefusalError(last.refusal)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        stack.callback(server.shutdown)
        yield Update(last.problems, f"{server.origin}{last.path}")
        told: set[object] = {None}
        for _ in watch(options.content, rust_timeout=_MILLISECONDS_TO_WAIT, yield_on_timeout=True):
            if (reading := app.readings.current(options)) is not last:
                last, told = reading, {None}
                yield Update(reading.problems, f"{server.origin}{reading.path}", reading.refusal)
            late, failure, problems = reading.late, reading.failure, Problems()
            for problem in (problem for problem in late if problem not in told):
                problems.error(problem.place, problem.message)
            if not told.issuperset((*late, failure)):
                yield Update(problems, None, None if failure in told else failure)
                told.update((*late, failure))
