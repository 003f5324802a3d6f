"""The ways that we write JSON."""

import json
from datetime import date
from decimal import Decimal

FORMAT = 1


class Encoded(str):
    """JSON that is already written."""


def encoded(value: object) -> Encoded:
    return value if isinstance(value, Encoded) else Encoded(_ENCODER.encode(value))


def to_json(**members: object) -> str:
    """Write an object as JSON, with each item of a list on a line of its own."""

    def written(value: object) -> str:
        if not isinstance(value, list):
            return _ENCODER.encode(value)
        items = ",\n  ".join(map(encoded, value))
        return f"[\n  {items}\n ]" if items else "[]"

    members = {"format": FORMAT, **members}
    lines = (f' "{name}": {written(value)}' for name, value in members.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def compact_json(value: object) -> bytes:
    """Write JSON without spaces, for the site's own scripts."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=_encode).encode()


def indented_json(value: object) -> str:
    """Write JSON in an outside format, which people may read too."""
    return json.dumps(value, ensure_ascii=False, indent=2, default=_encode) + "\n"


def _encode(value: object) -> object:
    if isinstance(value, Decimal):
        # A float prints back the same digits for any figure of up to 15 of them.
        text = f"{value:f}"
        return float(text) if "." in text else int(text)
    if isinstance(value, date):
        return value.isoformat()
    raise TypeError(f"no JSON form for {type(value).__name__}")


_ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False, default=_encode)
