"""Swapping two folders, in one step where the system can."""

import ctypes
import errno
import os
import sys
from pathlib import Path

_AT_FDCWD = -100
_RENAME_EXCHANGE = 2
_UNSUPPORTED = (errno.EINVAL, errno.ENOSYS, errno.EXDEV, errno.EOPNOTSUPP)


def exchange(new: Path, current: Path, aside: Path) -> None:
    """Afterwards `current` holds the new files, and the old are at `new` or at `aside`."""
    if not current.exists():
        new.rename(current)
    elif not _exchanged_at_once(new, current):
        current.rename(aside)
        try:
            new.rename(current)
        except BaseException:
            aside.rename(current)
            raise


def _exchanged_at_once(first: Path, second: Path) -> bool:
    if sys.platform != "linux":
        return False
    renameat2 = getattr(ctypes.CDLL(None, use_errno=True), "renameat2", None)
    if renameat2 is None:
        return False
    if renameat2(_AT_FDCWD, bytes(first), _AT_FDCWD, bytes(second), _RENAME_EXCHANGE) == 0:
        return True
    code = ctypes.get_errno()
    if code in _UNSUPPORTED:
        return False
    raise OSError(code, os.strerror(code), str(second))
