"""Photos and seals, decoded whole and encoded afresh."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.folders import named_file
from carbonpress.intake.limits import PICTURE_PIXELS

if TYPE_CHECKING:
    from PIL.Image import Image


def read_picture(
    content: Path, name: str, use: Phrase, place: Place, problems: Problems, side: int = 1200
) -> Picture | None:
    """Read a picture and shrink it to fit `side` px. `use` tells the user what needs it."""
    path = named_file(content, name, place, Problems())
    try:
        if path:
            return _reencoded(path, side)
        reason = phrase("is not a file inside the content folder")
    except Exception:  # Pillow's decoders raise many kinds of error on a damaged file
        reason = phrase("is damaged, over 50 megapixels, or not a PNG or JPEG picture")
    problems.error(place, '"{name}", {use}, {reason}', name=name, use=use, reason=reason)
    return None


def _reencoded(path: Path, side: int) -> Picture:
    """Copy only a picture's pixels. A camera's metadata can hold a place and a name."""
    from PIL import Image, ImageFile, ImageOps

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on
    with Image.open(path, formats=("PNG", "JPEG")) as opened:
        if opened.width * opened.height > PICTURE_PIXELS:
            raise ValueError(opened.size)
        lossless = opened.format == "PNG"
        image = _in_eight_bits(ImageOps.exif_transpose(opened))
        image = image.convert("RGBA" if lossless else "RGB")
    image.thumbnail((side, side))
    image.info.clear()
    encoded = io.BytesIO()
    image.save(encoded, "PNG" if lossless else "JPEG", quality=85)
    return Picture(encoded.getvalue(), "png" if lossless else "jpeg", *image.size)


def _in_eight_bits(image: "Image") -> "Image":
    """Scale a 16-bit grey picture down. Pillow's own conversion clips it to white."""
    if not image.mode.startswith("I"):
        return image
    import numpy as np
    from PIL.Image import fromarray

    levels = np.asarray(image)
    opacity = (levels != image.info.get("transparency", -1)) * np.uint8(255)
    return fromarray(np.dstack([(levels >> 8).astype(np.uint8), opacity]))
