"""Work that goes on behind a page, one piece at a time. Closing the tab does not stop it."""

import logging
import secrets
import shutil
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from pathlib import Path
from tempfile import mkdtemp
from typing import Any, TypeVar

from carbonpress.core.problems import Phrase, Problems, RefusalError, failure_of, listener, phrase

T = TypeVar("T")

_MOST_KEPT = 30


@dataclass
class Job:
    """One call of a workflow. It listens for notes and progress, as a terminal would."""

    kind: str
    folder: Path  # for the files that it makes
    request: object = None  # what was asked for, by which a second press is known
    back: str = ""  # the page that it was asked from
    subject: str = ""  # which round, maker or files
    ids: Sequence[str] = ()  # of the results that it is for
    id: str = field(default_factory=partial(secrets.token_hex, 8))
    at: datetime | None = None  # when it began
    stamp: str | None = None  # of the content then
    problems: Problems = field(default_factory=Problems)
    notes: list[Phrase] = field(default_factory=list)
    progress: tuple[Phrase, int, int] | None = None  # what, how many are done, and of how many
    value: Any = None
    download: str | None = None  # the name of a file in its folder
    failure: Phrase | None = None
    ended: threading.Event = field(default_factory=threading.Event)

    @property
    def succeeded(self) -> bool:
        return self.ended.is_set() and self.failure is None

    def offer_zip(self, name: str) -> Path:
        """Give the path of a ZIP that its page will offer."""
        self.download = f"{name}-{self.at:%Y-%m-%d-%H%M}.zip"
        return self.folder / self.download

    def note(self, text: Phrase, /) -> None:
        self.notes.append(text)

    def track(self, items: Iterable[T], count: int, label: Phrase, /) -> Iterator[T]:
        outer = self.progress
        for done, item in enumerate(items):
            self.progress = outer or (label, done, count)
            yield item
        self.progress = outer

    def run(self, work: "Callable[[Job], object]") -> None:
        listener.set(self)
        try:
            self.value = work(self)
        except (RefusalError, OSError) as error:
            self.failure = failure_of(error)
        except Exception:
            logging.getLogger(__name__).exception("A fault in carbonpress")
            self.failure = phrase("a fault in carbonpress; the desk's own window has the details")
        finally:
            self.ended.set()


class Jobs:
    def __init__(self, scratch: Path) -> None:
        self._scratch, self._lock = scratch, threading.Lock()
        self._worker = ThreadPoolExecutor(1)
        self.latest: list[Job] = []  # the latest first. It is replaced, never changed

    def start(self, new: Job, work: Callable[[Job], object], *, once: bool) -> Job:
        """Queue the work, unless it was just asked for, or is meant `once` and has not failed."""
        with self._lock:
            for job in self.latest:
                is_just_asked = job is self.latest[0] and not job.ended.is_set()
                if job.request == new.request and (is_just_asked or (once and not job.failure)):
                    return job
            old = [job for job in self.latest if job.ended.is_set()][_MOST_KEPT:]
            self.latest = [new, *(job for job in self.latest if job not in old)]
            for job in old:
                shutil.rmtree(job.folder, ignore_errors=True)
            self._worker.submit(new.run, work)
        return new

    def new_folder(self) -> Path:
        return Path(mkdtemp(dir=self._scratch))

    def close(self) -> None:
        self._worker.shutdown(cancel_futures=True)
