"""The ways that we write JSON."""

import json
from datetime import date
from decimal import Decimal

from carbonpress.core.decimals import places_of

FORMAT = 1


def to_json(**members: object) -> str:
    document = {"format": FORMAT, **members}
    return json.dumps(document, ensure_ascii=False, indent=1, default=_encode) + "\n"


def compact_json(value: object) -> bytes:
    """For the site's own scripts."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=_encode).encode()


def _encode(value: object) -> object:
    if isinstance(value, Decimal):
        # A float prints back the same digits for any figure of up to 15 of them.
        return float(value) if places_of(value) else int(value)
    if isinstance(value, date):
        return value.isoformat()
    raise TypeError(f"no JSON form for {type(value).__name__}")
