"""Colours written as #rrggbb."""


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour.removeprefix("#"))


def lightened(colour: str, white: float) -> str:
    return "#" + bytes(round(each + (255 - each) * white) for each in _channels(colour)).hex()


def contrast_with_white(colour: str) -> float:
    """Give the contrast ratio as WCAG 2 defines it, from 1 to 21."""
    fractions = (each / 255 for each in _channels(colour))
    r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in fractions)
    return float(1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05))
