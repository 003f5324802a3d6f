"""Photos and seals, decoded whole and encoded afresh."""

import io
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.folders import named_file
from carbonpress.intake.limits import PICTURE_PIXELS

if TYPE_CHECKING:
    from PIL.Image import Image

T = TypeVar("T")

_MOST_CROPPED = 0.17  # of a photo's width or height, which lets 4:3 and 16:9 fill a frame
_QUALITIES = (82, 70, 55, 40)


class Frame(NamedTuple):
    width: int
    height: int
    most_bytes: int


def read_picture(
    content: Path, name: str, use: Phrase, place: Place, problems: Problems, side: int = 1200
) -> Picture | None:
    """Read a picture and shrink it to fit `side` px. `use` tells the user what needs it."""
    return read_with(lambda path: _reencoded(path, side), content, name, use, place, problems)


def read_with(
    read: Callable[[Path], T],
    content: Path,
    name: str,
    use: Phrase,
    place: Place,
    problems: Problems,
) -> T | None:
    """Call `read` on a picture's file, and report one that is missing or cannot be decoded."""
    path = named_file(content, name, place, Problems())
    try:
        if path:
            return read(path)
        reason = phrase("is not a file inside the content folder")
    except Exception:  # Pillow's decoders raise many kinds of error on a damaged file
        reason = phrase("is damaged, over 50 megapixels, or not a PNG or JPEG picture")
    problems.error(place, '"{name}", {use}, {reason}', name=name, use=use, reason=reason)
    return None


def check_whole(original: bytes) -> None:
    """Decode a picture as cheaply as can be. A damaged one raises an error."""
    _decoded(original, least_side=1)


def framed(original: bytes, frame: Frame) -> bytes:
    """Make a JPEG of a frame's shape, within its bytes. A photo of another shape gets margins."""
    from PIL import Image, ImageOps

    image, size = _decoded(original, least_side=frame.width), (frame.width, frame.height)
    if image.mode == "RGBA":
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    stretch = image.width / image.height / (frame.width / frame.height)
    if 1 - min(stretch, 1 / stretch) <= _MOST_CROPPED:
        image = ImageOps.fit(image, size, Image.Resampling.LANCZOS)
    else:
        scale = min(frame.width / image.width, frame.height / image.height)
        width, height = (max(1, round(side * scale)) for side in image.size)
        photo, image = image.resize((width, height)), Image.new("RGB", size, "white")
        image.paste(photo, ((frame.width - width) // 2, (frame.height - height) // 2))
    while True:
        for quality in _QUALITIES:
            encoded = _encoded(image, "JPEG", quality=quality, progressive=True)
            if len(encoded) <= frame.most_bytes:
                return encoded
        image = image.resize((image.width * 3 // 4, image.height * 3 // 4))


def _reencoded(path: Path, side: int) -> Picture:
    image = _decoded(path.read_bytes())
    lossless = image.mode == "RGBA"
    image.thumbnail((side, side))
    encoded = _encoded(image, "PNG" if lossless else "JPEG", quality=85)
    return Picture(encoded, "png" if lossless else "jpeg", *image.size)


def _decoded(original: bytes, least_side: int | None = None) -> "Image":
    """Give a PNG as RGBA and a JPEG as RGB, upright. A JPEG may shrink towards `least_side`."""
    from PIL import Image, ImageFile, ImageOps

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on
    with Image.open(io.BytesIO(original), formats=("PNG", "JPEG")) as opened:
        if opened.width * opened.height > PICTURE_PIXELS:
            raise ValueError(opened.size)
        if least_side:
            opened.draft(None, (least_side, least_side))
        image = _in_eight_bits(ImageOps.exif_transpose(opened))
        return image.convert("RGBA" if opened.format == "PNG" else "RGB")


def _encoded(image: "Image", kind: str, **options: int) -> bytes:
    """Write only a picture's pixels. A camera's metadata can hold a place and a name."""
    image.info.clear()
    encoded = io.BytesIO()
    image.save(encoded, kind, **options)
    return encoded.getvalue()


def _in_eight_bits(image: "Image") -> "Image":
    """Scale a 16-bit grey picture down. Pillow's own conversion clips it to white."""
    if not image.mode.startswith("I"):
        return image
    import numpy as np
    from PIL.Image import fromarray

    levels = np.asarray(image)
    opacity = (levels != image.info.get("transparency", -1)) * np.uint8(255)
    return fromarray(np.dstack([(levels >> 8).astype(np.uint8), opacity]))
