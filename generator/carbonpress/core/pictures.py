"""Pictures that have been read whole, and colours written as #rrggbb."""

import base64
from typing import Literal, NamedTuple

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".webp")


class Picture(NamedTuple):
    data: bytes
    format: Literal["png", "jpeg"]
    width: int
    height: int

    @property
    def data_uri(self) -> str:
        return f"data:image/{self.format};base64,{base64.b64encode(self.data).decode()}"


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour.removeprefix("#"))


def lightened(colour: str, white: float) -> str:
    return "#" + bytes(round(level + (255 - level) * white) for level in _channels(colour)).hex()


def contrast_with_white(colour: str) -> float:
    """Give the contrast ratio as WCAG 2 defines it, from 1 to 21."""
    fractions = (level / 255 for level in _channels(colour))
    r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in fractions)
    return float(1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05))
