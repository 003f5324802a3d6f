"""What is slow to make, by the hash of its inputs. It holds reports, so it is its owner's alone."""

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

from carbonpress.core.files import keep_out_of_git, write_atomically
from carbonpress.core.phrases import N_
from carbonpress.core.problems import RefusalError
from carbonpress.core.resources import user_cache

LIMIT_VARIABLE = "CARBONPRESS_CACHE_MB"
_USUAL_MEGABYTES = 5000  # the documents of about 10,000 vehicles
_DIGEST_BYTES = 32
_OURS = re.compile(r"[0-9a-f]{64}|\.[0-9a-f]{64}\.\d+\.part")


class Cache:
    def __init__(self, root: Path | None) -> None:
        self.folder = (root or user_cache()) / "pdf"
        megabytes = os.environ.get(LIMIT_VARIABLE) or str(_USUAL_MEGABYTES)
        if not megabytes.isdecimal():
            template = N_('{name} is "{found}"; expected a whole number')
            raise RefusalError(template, name=LIMIT_VARIABLE, found=megabytes)
        self._most_bytes = int(megabytes) * 10**6

    def get(self, key: str) -> bytes | None:
        """Read an entry. A damaged one counts as absent."""
        path = self.folder / key
        try:
            entry = path.read_bytes()
            os.utime(path)  # so that it is among the last to be trimmed
        except OSError:
            return None
        digest, data = entry[:_DIGEST_BYTES], entry[_DIGEST_BYTES:]
        return data if _digest(key, data) == digest else None

    def put(self, key: str, data: bytes) -> None:
        keep_out_of_git(self.folder.parent, b"/pdf/")
        self.folder.mkdir(mode=0o700, exist_ok=True)
        self.folder.chmod(0o700)
        write_atomically(self.folder / key, _digest(key, data) + data, mode=0o600)

    def trim(self) -> set[str]:
        """Drop the entries that have gone longest unused, down to the limit, and name them."""
        entries = []
        for path in self.folder.glob("*"):
            with suppress(FileNotFoundError):  # another build is trimming too
                if _OURS.fullmatch(path.name):
                    entries.append(((about := path.stat()).st_mtime, about.st_size, path))
        dropped, kept_bytes = set(), 0
        for _, size, path in sorted(entries, reverse=True):
            kept_bytes += size
            if kept_bytes > self._most_bytes:
                path.unlink(missing_ok=True)
                dropped.add(path.name)
        return dropped


def _digest(key: str, data: bytes) -> bytes:
    """Hash an entry with its key, so that a whole entry under another's name is damaged too."""
    return hashlib.sha256(key.encode() + data).digest()
