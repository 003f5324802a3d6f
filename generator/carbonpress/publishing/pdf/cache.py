"""Finished PDFs by the hash of their inputs. It holds reports, so only its owner may read it."""

import hashlib
from pathlib import Path

from carbonpress.core.files import write_atomically

_DIGEST_BYTES = 32


class PdfCache:
    def __init__(self, root: Path) -> None:
        self._folder = root / "pdf"
        self._folder.mkdir(parents=True, exist_ok=True)
        self._folder.chmod(0o700)

    def get(self, key: str) -> bytes | None:
        """A damaged entry counts as absent."""
        try:
            entry = (self._folder / key).read_bytes()
        except FileNotFoundError:
            return None
        digest, pdf = entry[:_DIGEST_BYTES], entry[_DIGEST_BYTES:]
        return pdf if hashlib.sha256(pdf).digest() == digest else None

    def put(self, key: str, pdf: bytes) -> None:
        write_atomically(self._folder / key, hashlib.sha256(pdf).digest() + pdf)
