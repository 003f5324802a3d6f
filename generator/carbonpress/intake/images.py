"""Photos and seals, decoded whole and encoded afresh."""

import io
import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Phrase, Place, Problems, phrase
from carbonpress.intake.files import MEGABYTE, UnreadableError, named_file, read_bounded

if TYPE_CHECKING:
    from PIL.Image import Image

T = TypeVar("T")

_PICTURE_BYTES = 100 * MEGABYTE
_PICTURE_MEGAPIXELS = 65
_JPEG_MEGAPIXELS = 250  # a phone takes up to 200, and a JPEG can shrink as it is decoded
_MOST_CROPPED = 0.17  # of a photo's width or height, which lets 4:3 and 16:9 fill a frame
_QUALITIES = (82, 70, 55, 40)
_AMPLE_SIDE = 3072  # px, for any page or document
_HEIC = re.compile(rb"....ftyp(?:hei[cxms]|hev[cx]|m[is]f1)", re.DOTALL)


class Frame(NamedTuple):
    width: int
    height: int
    most_bytes: int


def read_picture(
    content: Path, name: str, use: Phrase, place: Place, problems: Problems, side: int = 1200
) -> Picture | None:
    """Read a picture and shrink it to fit `side` px. `use` tells the user what needs it."""
    return read_with(lambda _, data: _reencoded(data, side), content, name, use, place, problems)


def read_with(
    read: Callable[[Path, bytes], T],
    content: Path,
    name: str,
    use: Phrase,
    place: Place,
    problems: Problems,
) -> T | None:
    """Call `read` on a picture's path and bytes. Report one that is missing or unreadable."""
    path = named_file(content, name, place, Problems())
    try:
        if path:
            return read(path, read_bounded(path, _PICTURE_BYTES))
        reason = phrase("is not a file inside the content folder")
    except UnreadableError as error:
        reason = error.phrase
    except Exception:  # Pillow's decoders raise many kinds of error on a damaged file
        reason = phrase("is damaged, or is not a JPEG, PNG or WebP picture; save it again as JPEG")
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


def _reencoded(original: bytes, side: int) -> Picture:
    image = _decoded(original, _AMPLE_SIDE)
    lossless = image.mode == "RGBA"
    image.thumbnail((side, side))
    encoded = _encoded(image, "PNG" if lossless else "JPEG", quality=85)
    return Picture(encoded, "png" if lossless else "jpeg", *image.size)


def _decoded(original: bytes, least_side: int) -> "Image":
    """Give a picture upright and in sRGB, as RGB or RGBA. A JPEG may shrink to `least_side`."""
    from PIL import Image, ImageFile, ImageOps

    if _HEIC.match(original):
        raise UnreadableError("is a HEIC picture; export it as JPEG from the phone or a viewer")
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on
    Image.MAX_IMAGE_PIXELS = None  # our limit follows; Pillow's would refuse a phone's photo
    with Image.open(io.BytesIO(original), formats=("PNG", "JPEG", "WEBP")) as opened:
        most = _PICTURE_MEGAPIXELS if opened.format in ("PNG", "WEBP") else _JPEG_MEGAPIXELS
        if opened.width * opened.height > most * 1_000_000:
            raise UnreadableError("is over {most} megapixels; save a smaller copy", most=most)
        opened.draft(None, (least_side, least_side))
        image = _in_eight_bits(ImageOps.exif_transpose(opened))
        coloured = _in_srgb(image, opened.info.get("icc_profile"))
        if opened.format == "PNG" or image.has_transparency_data:
            coloured.putalpha(image.convert("RGBA").getchannel("A"))
        return coloured


def _in_srgb(image: "Image", profile: bytes | None) -> "Image":
    """Convert by the colour profile. Without one that fits, RGB is taken to be sRGB."""
    from PIL import ImageCms

    if image.mode not in ("L", "RGB", "CMYK"):
        image = image.convert("RGBA").convert("L" if image.mode in ("1", "LA") else "RGB")
    if profile:
        with suppress(ImageCms.PyCMSError):
            converted = ImageCms.profileToProfile(
                image,
                io.BytesIO(profile),
                ImageCms.createProfile("sRGB"),
                ImageCms.Intent.RELATIVE_COLORIMETRIC,
                outputMode="RGB",
                flags=ImageCms.Flags.BLACKPOINTCOMPENSATION,
            )
            image = converted or image
    if image.mode == "CMYK":  # inks mean no colour without the profile of their press
        raise UnreadableError("is CMYK with no usable colour profile; add one, or export as RGB")
    return image.convert("RGB")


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
