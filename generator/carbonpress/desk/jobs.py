"""Work that goes on behind a page, one piece at a time. Closing the tab does not stop it."""

import logging
import secrets
import shutil
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems, RefusalError, failure_of
from carbonpress.core.progress import listener

T = TypeVar("T")

_MOST_KEPT = 30


class Progress(NamedTuple):
    label: Phrase
    done: int
    total: int


@dataclass
class Job:
    """One call of a workflow. It listens for notes and progress, as a terminal would."""

    id: str
    kind: str
    request: object  # what was asked for, by which a second press is known
    back: str  # the page that it was asked from
    folder: Path  # for the files that it makes
    subject: str = ""  # which results, maker or files
    at: datetime | None = None  # when it began
    stamp: str | None = None  # of the content then
    problems: Problems = field(default_factory=Problems)
    notes: list[Phrase] = field(default_factory=list)
    progress: Progress | None = None
    value: Any = None
    failure: Phrase | None = None
    ended: threading.Event = field(default_factory=threading.Event)

    @property
    def succeeded(self) -> bool:
        return self.ended.is_set() and self.failure is None

    def note(self, text: Phrase, /) -> None:
        self.notes.append(text)

    def track(self, items: Iterable[T], count: int, label: Phrase, /) -> Iterator[T]:
        outer = self.progress
        for done, item in enumerate(items):
            self.progress = outer or Progress(label, done, count)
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
        self._by_id: dict[str, Job] = {}

    def start(
        self, kind: str, request: object, back: str, work: Callable[[Job], object], *, once: bool
    ) -> Job:
        """Queue the work, unless it was just asked for, or is meant `once` and has not failed."""
        with self._lock:
            for age, job in enumerate(reversed(self._by_id.values())):
                is_just_asked = age == 0 and not job.ended.is_set()
                if job.request == request and (is_just_asked or (once and not job.failure)):
                    return job
            job = Job(secrets.token_hex(8), kind, request, back, self.new_folder())
            self._by_id[job.id] = job
            for old in [job for job in self._by_id.values() if job.ended.is_set()][:-_MOST_KEPT]:
                shutil.rmtree(self._by_id.pop(old.id).folder, ignore_errors=True)
            self._worker.submit(job.run, work)
        return job

    def new_folder(self) -> Path:
        folder = self._scratch / secrets.token_hex(8)
        folder.mkdir()
        return folder

    def get(self, identifier: str) -> Job | None:
        return self._by_id.get(identifier)

    def latest(self) -> list[Job]:
        with self._lock:
            return list(reversed(self._by_id.values()))

    def close(self) -> None:
        self._worker.shutdown(cancel_futures=True)
