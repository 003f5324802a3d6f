"""Long, pure work shared among forked processes, which inherit its inputs."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

from carbonpress.core.progress import track

T = TypeVar("T")
R = TypeVar("R")

_BATCH = 500
_FEWEST_BATCHES_WORTH_FORKING = 4
_inherited: dict[str, Any] = {}


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_batches(work: Callable[[Sequence[T]], R], items: Sequence[T], label: str) -> Iterator[R]:
    """Each batch's result, in order. Where forking is unsafe or not worth it, it is done here."""
    batches = [items[start : start + _BATCH] for start in range(0, len(items), _BATCH)]
    safe = sys.platform == "linux" and threading.active_count() == 1
    if not safe or usable_cores() == 1 or len(batches) < _FEWEST_BATCHES_WORTH_FORKING:
        yield from track(map(work, batches), len(batches), label)
        return
    _inherited.update(work=work, batches=batches)
    ignore_interrupts = (signal.signal, (signal.SIGINT, signal.SIG_IGN))
    pool = ProcessPoolExecutor(
        usable_cores(), multiprocessing.get_context("fork"), *ignore_interrupts
    )
    try:
        yield from track(pool.map(_do_batch, range(len(batches))), len(batches), label)
    finally:
        pool.shutdown(cancel_futures=True)
        _inherited.clear()


def _do_batch(index: int) -> Any:
    return _inherited["work"](_inherited["batches"][index])
