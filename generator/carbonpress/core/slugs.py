"""Names turned into addresses. Printed QR codes hold these, so the rules never change."""

import hashlib
import re
import unicodedata
from functools import lru_cache

_SAFE = re.compile(r"[a-z0-9]+(?:[-_][a-z0-9]+)*")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d")
_LONGEST = 64


@lru_cache(maxsize=65536)  # a row's numbers are checked for repeats, and then made
def fingerprint(*names: str | None) -> str:
    """Hash these exact names to twelve hex digits, which keep 100,000 of them apart."""
    joined = "\x1f".join(unicodedata.normalize("NFC", name or "") for name in names)
    return hashlib.sha256(joined.encode()).hexdigest()[:12]


def slug(identifier: str) -> str:
    """Make a name for any URL and any file system. A safe identifier stays as it is."""
    safe = _SAFE.fullmatch(identifier) and not _WINDOWS_DEVICE.fullmatch(identifier)
    return identifier if safe and len(identifier) <= _LONGEST else slug_from(identifier)


def slug_from(name: str, *qualifiers: str | None) -> str:
    """Keep a name's Latin letters and digits, and add a fingerprint to tell P7 from P7+."""
    words = re.findall(r"[a-z0-9]+", unicodedata.normalize("NFKC", name).lower())
    readable = "-".join(words)[:40].strip("-") or "v"
    return f"{readable}-{fingerprint(name, *qualifiers)}"
