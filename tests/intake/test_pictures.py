"""A picture keeps its colours, or is refused with the cause."""

import io
import struct

import pytest
from PIL import Image

from carbonpress.core.problems import Place, Problems, phrase
from carbonpress.intake.images import Frame, framed, read_picture

GREEN = (30, 150, 70)
GREEN_IN_ADOBE_RGB = (88, 149, 77)


def profile(kind, space, connection, **tags):
    """Write a version 2 ICC profile."""
    tags["wtpt"] = xyz(0.9642, 1, 0.8249)
    table, body, start = b"", b"", 132 + 12 * len(tags)
    for name, data in tags.items():
        table += struct.pack(">4sII", name.encode(), start + len(body), len(data))
        body += data + bytes(-len(data) % 4)
    head = struct.pack(
        ">I4xI4s4s4s12x4s", start + len(body), 2 << 24, kind, space, connection, b"acsp"
    )
    return (
        (head.ljust(68, b"\0") + tags["wtpt"][8:]).ljust(128, b"\0")
        + struct.pack(">I", len(tags))
        + table
        + body
    )


def xyz(*values):
    return struct.pack(">4s4x3i", b"XYZ ", *(round(each * 65536) for each in values))


def adobe_rgb():
    gamma = struct.pack(">4s4xIH", b"curv", 1, 563)
    primaries = {
        "rXYZ": xyz(0.60974, 0.31111, 0.01947),
        "gXYZ": xyz(0.20528, 0.62567, 0.06087),
        "bXYZ": xyz(0.14919, 0.06322, 0.74457),
    }
    return profile(b"mntr", b"RGB ", b"XYZ ", rTRC=gamma, gTRC=gamma, bTRC=gamma, **primaries)


def press_whose_cyan_prints_green():
    white, black, green = (255, 128, 128), (0, 128, 128), (139, 82, 161)  # in 8-bit Lab
    corners = [white, *[black] * 7, green, *[black] * 7]
    head = struct.pack(">4s4x4B9i", b"mft1", 4, 3, 2, 0, *(65536 * (n % 4 == 0) for n in range(9)))
    straight = bytes(range(256))
    table = head + straight * 4 + b"".join(map(bytes, corners)) + straight * 3
    return profile(b"prtr", b"CMYK", b"Lab ", A2B0=table)


def saved(mode, colour, kind, size=(16, 10), **options):
    Image.new(mode, size, colour).save(data := io.BytesIO(), kind, **options)
    return data.getvalue()


@pytest.fixture
def read(tmp_path):
    """Give the picture as documents get it, or else the error."""

    def read(data):
        (tmp_path / "seal.jpg").write_bytes(data)
        problems = Problems()
        picture = read_picture(tmp_path, "seal.jpg", phrase("seal"), Place("x"), problems)
        return (
            Image.open(io.BytesIO(picture.data)) if picture else str(next(iter(problems)).message)
        )

    return read


@pytest.mark.parametrize(
    ("mode", "colour", "kind", "icc"),
    [
        ("RGB", GREEN_IN_ADOBE_RGB, "JPEG", adobe_rgb()),
        ("RGB", GREEN_IN_ADOBE_RGB, "WEBP", adobe_rgb()),
        ("P", GREEN_IN_ADOBE_RGB, "PNG", adobe_rgb()),
        ("CMYK", (255, 0, 0, 0), "JPEG", press_whose_cyan_prints_green()),
        ("RGB", GREEN, "JPEG", press_whose_cyan_prints_green()),
        ("RGB", GREEN, "JPEG", b"damaged"),
        ("RGB", GREEN, "WEBP", b""),
    ],
    ids=["adobe", "webp", "palette", "cmyk", "unfitting profile", "damaged profile", "none"],
)
def test_colours_are_converted_by_their_profile(read, mode, colour, kind, icc):
    original = saved(mode, colour, kind, icc_profile=icc, quality=100)
    on_the_site = Image.open(io.BytesIO(framed(original, Frame(16, 10, 9000))))
    for picture in (read(original), on_the_site):
        assert picture.getpixel((8, 5))[:3] == pytest.approx(GREEN, abs=6)
        assert "icc_profile" not in picture.info


@pytest.mark.parametrize("icc", [b"", b"damaged", adobe_rgb()], ids=["none", "damaged", "of RGB"])
def test_cmyk_needs_its_profile(read, icc):
    assert "add one, or export as RGB" in read(
        saved("CMYK", (217, 26, 255, 26), "JPEG", icc_profile=icc)
    )


@pytest.mark.parametrize("kind", ["PNG", "WEBP"])
def test_a_converted_seal_stays_transparent(read, kind):
    seal = saved("RGBA", (*GREEN_IN_ADOBE_RGB, 100), kind, icc_profile=adobe_rgb(), lossless=True)
    assert read(seal).getpixel((0, 0)) == pytest.approx((*GREEN, 100), abs=5)


def test_a_16_bit_picture_keeps_its_greys(read):
    assert read(saved("I;16", 0x4000, "PNG")).getpixel((0, 0)) == (64, 64, 64, 255)


def test_a_phones_largest_photo_is_read(read):
    assert read(saved("L", 90, "JPEG", size=(16320, 12240))).size == (1200, 900)


def test_each_refusal_names_its_own_cause(read):
    assert "is a HEIC picture; export it as JPEG" in read(b"\0\0\0\x18ftypheic\0\0\0\0mif1heic")
    assert "is over 65 megapixels" in read(saved("1", 0, "PNG", size=(9000, 8000)))
    assert "is damaged" in read(saved("RGB", GREEN, "JPEG")[:-30])
