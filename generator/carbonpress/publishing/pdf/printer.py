"""Many documents at once: from the cache where they are in it, else in parallel."""

import multiprocessing
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path

from carbonpress import __version__
from carbonpress.core.parallel import usable_cores
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.core.progress import track
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.cache import PdfCache
from carbonpress.publishing.pdf.fonts import Fonts
from carbonpress.publishing.pdf.jobs import Job
from carbonpress.publishing.pdf.worker import RenderError, render, start_worker


@dataclass(frozen=True)
class Printed:
    pdfs: list[bytes]  # in the order of the documents
    rendered: int


@dataclass(frozen=True)
class Printer:
    engine: str
    fonts: Fonts
    cache_root: Path
    workers: int | None = None

    def print(self, jobs: Sequence[tuple[Document, Job]], problems: Problems) -> Printed:
        cache = PdfCache(self.cache_root)
        press = repr((__version__, self.engine, self.fonts.regular.digest, self.fonts.bold.digest))
        keys, waiting = [], {}
        finished: dict[str, bytes] = {}
        for document, job in jobs:
            keys.append(key := job.key(press))
            if pdf := cache.get(key):
                finished[key] = pdf
            else:
                waiting[key] = (document, job)
        if waiting:
            finished |= self._render(waiting, cache, problems)
        problems.stop_on_errors()
        return Printed([finished[key] for key in keys], len(waiting))

    def _render(
        self, waiting: dict[str, tuple[Document, Job]], cache: PdfCache, problems: Problems
    ) -> dict[str, bytes]:
        workers = min(self.workers or usable_cores(), len(waiting))
        # Spawning is the one start method that every system has, and is safe beside threads.
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), start_worker)
        finished = {}
        try:
            futures = {
                pool.submit(render, job, self.fonts): key for key, (_, job) in waiting.items()
            }
            for future in track(as_completed(futures), len(futures), "Rendering documents"):
                key = futures[future]
                try:
                    finished[key] = future.result()
                    cache.put(key, finished[key])
                except RenderError as reason:
                    document = waiting[key][0]
                    template = "{document} cannot be made: {reason}"
                    problems.error(document.place, template, document=document.label, reason=reason)
        except BrokenProcessPool as error:
            raise RefusalError(
                "a PDF worker died; finished PDFs are cached, so run again"
            ) from error
        finally:
            pool.shutdown(cancel_futures=True)
        return finished
