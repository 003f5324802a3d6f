"""The words in public PDFs. Extracting them is slow, so they are kept by each file's hash."""

import hashlib

from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.pdf.reading import contents_of


def words_in(pdf: bytes, cache: Cache | None) -> bytes:
    """Of its pages, metadata and attachments, in UTF-8."""
    if cache is None:
        return _extracted(pdf)
    key = hashlib.sha256(b"words 1" + pdf).hexdigest()
    if (words := cache.get(key)) is None:
        cache.put(key, words := _extracted(pdf))
    return words


def _extracted(pdf: bytes) -> bytes:
    contents = contents_of(pdf)
    texts = (
        each.encode(errors="ignore") for each in (*contents.pages, *contents.metadata.values())
    )
    return b"\n".join([*texts, *contents.attachments.values()])
