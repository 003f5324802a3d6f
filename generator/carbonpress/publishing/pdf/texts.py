"""The words in public PDFs. Extracting them is slow, so they are kept by each file's hash."""

import hashlib
import zlib
from contextlib import suppress
from pathlib import Path

from carbonpress.core.files import write_atomically
from carbonpress.publishing.pdf.reading import contents_of


def words_in(pdf: bytes, cache: Path | None) -> bytes:
    """Of its pages, metadata and attachments, in UTF-8."""
    if cache is None:
        return _extracted(pdf)
    entry = cache / "text-1" / hashlib.sha256(pdf).hexdigest()
    with suppress(FileNotFoundError, zlib.error):  # zlib's checksum finds a damaged entry
        return zlib.decompress(entry.read_bytes())
    words = _extracted(pdf)
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    write_atomically(entry, zlib.compress(words))
    return words


def _extracted(pdf: bytes) -> bytes:
    contents = contents_of(pdf)
    texts = (
        each.encode(errors="ignore") for each in (*contents.pages, *contents.metadata.values())
    )
    return b"\n".join([*texts, *contents.attachments.values()])
