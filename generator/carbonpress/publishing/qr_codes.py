"""An address as a QR code, in SVG."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from markupsafe import Markup
from zxingcpp import BarcodeFormat, create_barcode

_LIGHT = b"\xff"
_RUN = re.compile(b"\0+|\xff+")
_DRAWING = Markup(
    '<svg viewBox="0 0 {side} {side}" class="qr"><title>{url}</title>'
    '<path fill="#fff" d="M0 0h{side}v{side}H0z"/><path stroke="#000" d="{strokes}"/></svg>'
)


@lru_cache(maxsize=8)
def qr_code(url: str) -> Markup:
    """Draw a QR code as SVG. The library's own is a whole file, and nearly twice as long."""
    picture = create_barcode(url, BarcodeFormat.QRCode, ec_level="M").to_image(add_quiet_zones=True)
    side = picture.shape[0]
    modules = bytes(picture)  # type: ignore[call-overload]
    return _DRAWING.format(side=side, url=url, strokes="".join(_strokes(modules, side)))


def _strokes(modules: bytes, side: int) -> Iterator[str]:
    for row in range(side):
        line = modules[row * side : (row + 1) * side].rstrip(_LIGHT)
        if inked := line.lstrip(_LIGHT):
            yield f"M{len(line) - len(inked)} {row}.5{''.join(map(_step, _RUN.findall(inked)))}"


@cache
def _step(run: bytes) -> str:
    return f"m{len(run)} 0" if run.startswith(_LIGHT) else f"h{len(run)}"
