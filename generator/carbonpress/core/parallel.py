"""Share long work among forked processes, which inherit its inputs."""

import gc
import os
import pickle
import signal
import socket
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from typing import BinaryIO, TypeVar

from carbonpress.core.problems import Phrase
from carbonpress.core.progress import note, track

T = TypeVar("T")
R = TypeVar("R")

_BATCH = 50
_FEWEST_BATCHES_WORTH_FORKING = 4
_SECONDS_FOR_A_BATCH = 60
_most_processes: ContextVar[int | None] = ContextVar("most_processes", default=None)


@contextmanager
def on_processes(count: int | None) -> Iterator[None]:
    """Limit the number of worker processes; None means one for each core."""
    token = _most_processes.set(count)
    try:
        yield
    finally:
        _most_processes.reset(token)


def process_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return _most_processes.get() or cores or 1


def in_batches(
    work: Callable[[Sequence[T]], R], items: Sequence[T], label: str | Phrase
) -> Iterator[R]:
    """Yield each batch's result, in order. Doing a batch twice must do no harm."""
    batches = [items[start : start + _BATCH] for start in range(0, len(items), _BATCH)]
    safe = sys.platform == "linux" and threading.active_count() == 1
    done = 0
    if safe and process_count() > 1 and len(batches) >= _FEWEST_BATCHES_WORTH_FORKING:
        for result in _forked(work, batches, label):
            done += 1
            yield result
    yield from track(map(work, batches[done:]), len(batches) - done, label)


def _forked(work: Callable[[T], R], batches: Sequence[T], label: str | Phrase) -> Iterator[R]:
    """Yield results from forked processes, and stop early if one fails, dies or hangs."""
    count = min(process_count(), len(batches))
    with ExitStack() as stack:
        gc.freeze()  # else each process's collector would walk, and so copy, all that it inherits
        stack.callback(gc.unfreeze)
        answers = [stack.enter_context(_worker(work, batches[n::count])) for n in range(count)]
        for index in track(range(len(batches)), len(batches), label):
            try:
                has_succeeded, result = pickle.load(answers[index % count])
            except (OSError, EOFError, pickle.UnpicklingError):
                note("A worker died or hung, so the rest of this step goes on without workers.")
                return
            if not has_succeeded:  # the caller does the batch again, and so meets the error itself
                return
            yield result


@contextmanager
def _worker(work: Callable[[T], R], batches: Sequence[T]) -> Iterator[BinaryIO]:
    """Fork a process, and give the stream of its answers. A pool could not end one that hangs."""
    import multiprocessing

    ours, theirs = socket.socketpair()
    ours.settimeout(_SECONDS_FOR_A_BATCH)
    process = multiprocessing.get_context("fork").Process(
        target=_answer, args=(work, batches, theirs), daemon=True
    )
    with ours, ours.makefile("rb") as answers:
        with theirs:
            process.start()
        try:
            yield answers
        finally:
            process.kill()
            process.join()


def _answer(work: Callable[[T], R], batches: Sequence[T], parent: socket.socket) -> None:
    from concurrent.futures import ThreadPoolExecutor

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with ThreadPoolExecutor(1) as sender:  # so that the work goes on while the parent is busy
        try:
            for batch in batches:
                sender.submit(parent.sendall, pickle.dumps((True, work(batch))))
        except Exception:
            sender.submit(parent.sendall, pickle.dumps((False, None)))


def _end_with_parent() -> None:
    """Exit when the parent does, since an orphan would hold the build's locks for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
