"""`serve`: the preview on loopback, and what its terminal is told. It writes no site."""

from collections.abc import Iterator
from contextlib import closing
from itertools import chain

from watchfiles import watch

from carbonpress.core.problems import N_, Problems, RefusalError, note
from carbonpress.publishing.hosting import LOOPBACK, serving
from carbonpress.workflows.preview.app import PreviewApp
from carbonpress.workflows.preview.site import PreviewOptions

_MILLISECONDS_TO_WAIT = 1000  # for what no change announces: a leak, or the end of an embargo
_STILL_SERVED = N_("carbonpress: {reason}. The last good preview is still being served.")


def serve(options: PreviewOptions, port: int) -> Iterator[tuple[Problems, str | None]]:
    """Serve the site, and yield the problems as they are found, with the URL of each good site."""
    changes = watch(options.content, rust_timeout=_MILLISECONDS_TO_WAIT, yield_on_timeout=True)
    last, told = None, set[object]()
    with closing(PreviewApp(options)) as app, serving(app, port) as port:
        for _ in chain(["the start"], changes):
            if (reading := app.reading(options)) is not last:
                last, told = reading, set()
                url = None if reading.refusal else f"http://{LOOPBACK}:{port}{reading.path}"
                yield reading.problems, url
                if reading.refusal and not reading.site:
                    raise RefusalError(reading.refusal)
                if reading.refusal:
                    note(_STILL_SERVED, reason=reading.refusal)
            late = Problems()
            for problem in (problem for problem in reading.late if problem not in told):
                late.add(problem)
                told.add(problem)
            yield late, None
            if reading.failure and reading.failure not in told:
                note("carbonpress: {reason}", reason=reading.failure)
                told.add(reading.failure)
