"""Names turned into addresses. Printed QR codes hold these, so the rules never change."""

import hashlib
import re
import unicodedata

_SAFE = re.compile(r"[a-z0-9]+(?:[-_][a-z0-9]+)*")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d")
_LONGEST = 64


def fingerprint(*names: str | None) -> str:
    """Twelve hex digits from these exact names alone: enough that 100,000 do not collide."""
    joined = "\x1f".join(unicodedata.normalize("NFC", name or "") for name in names)
    return hashlib.sha256(joined.encode()).hexdigest()[:12]


def slug(identifier: str) -> str:
    """The identifier itself where it is safe in any URL and on any file system."""
    safe = _SAFE.fullmatch(identifier) and not _WINDOWS_DEVICE.fullmatch(identifier)
    return identifier if safe and len(identifier) <= _LONGEST else slug_from(identifier)


def slug_from(name: str, *qualifiers: str | None) -> str:
    """The name's Latin letters and digits, then a fingerprint that keeps P7 and P7+ apart."""
    words = re.findall(r"[a-z0-9]+", unicodedata.normalize("NFKC", name).lower())
    readable = "-".join(words)[:40].strip("-") or "v"
    return f"{readable}-{fingerprint(name, *qualifiers)}"
