"""Share long work among forked processes, which inherit its inputs."""

import gc
import heapq
import os
import pickle
import signal
import socket
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from functools import partial
from typing import Any, TypeVar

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
    from multiprocessing import get_context

    try:
        with ExitStack() as stack:
            gc.freeze()  # else each process's collector would walk, and so copy, what it inherits
            stack.callback(gc.unfreeze)
            fork, count = get_context("fork"), min(process_count(), len(batches))
            task = partial(_answer, work, batches, fork.Value("i", 0))
            answers = heapq.merge(*(stack.enter_context(_worker(fork, task)) for _ in range(count)))
            for index, (number, result) in enumerate(track(answers, len(batches), label)):
                if number != index:  # the caller does that batch again, and meets its error itself
                    return
                yield result
    except (OSError, EOFError, pickle.UnpicklingError):
        note("A worker died or hung, so the rest of this step goes on without workers.")


@contextmanager
def _worker(fork: Any, task: Callable[..., None]) -> Iterator[Iterator[tuple[int, Any]]]:
    """Fork a process, and give its answers by number. A pool could not end one that hangs."""
    ours, theirs = socket.socketpair()
    ours.settimeout(_SECONDS_FOR_A_BATCH)
    process = fork.Process(target=task, args=(theirs,), daemon=True)
    with ours, ours.makefile("rb") as answers:
        with theirs:
            process.start()
        try:
            yield iter(partial(pickle.load, answers), None)
        finally:
            process.kill()
            process.join()


def _answer(
    work: Callable[[T], R], batches: Sequence[T], taken: Any, parent: socket.socket
) -> None:
    """Take the next free batch each time, since some take far longer than others."""
    from concurrent.futures import ThreadPoolExecutor

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with ThreadPoolExecutor(1) as sender:  # so that the work goes on while the parent is busy
        with suppress(Exception):  # an IndexError once all are taken, or a batch's own error
            while True:
                with taken.get_lock():
                    number, taken.value = taken.value, taken.value + 1
                sender.submit(parent.sendall, pickle.dumps((number, work(batches[number]))))
        sender.submit(parent.sendall, pickle.dumps(None))


def _end_with_parent() -> None:
    """Exit when the parent does, since an orphan would hold the build's locks for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
