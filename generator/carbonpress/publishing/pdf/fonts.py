"""Finding the Chinese font: the one named in site.yaml, the system's, or Debian's."""

import hashlib
import io
import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from carbonpress.core.files import write_atomically
from carbonpress.core.problems import RefusalError
from carbonpress.publishing.pdf import system

_PACKAGE = "fonts-noto-cjk"
_SUITABLE = ("Noto Sans CJK SC", "Source Han Sans SC", "Source Han Sans CN", "Microsoft YaHei")
_REGULAR, _BOLD = 80, 200  # fontconfig's weights


@dataclass(frozen=True)
class Face:
    path: Path
    index: int = 0

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.path.read_bytes() + bytes([self.index])).hexdigest()

    @cached_property
    def characters(self) -> frozenset[int]:
        from fontTools.ttLib import TTFont

        with TTFont(self.path, fontNumber=self.index, lazy=True) as font:
            # Only code points are wanted; real glyph names would mean parsing all the outlines.
            font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
            return frozenset(font.getBestCmap() or ())

    def alone(self, folder: Path) -> Path:
        """As a file of its own: from a collection, the engine could take the Japanese face."""
        from fontTools.ttLib import TTFont

        path = folder / f"{self.digest[:24]}.otf"
        if not path.exists():
            data = io.BytesIO()
            options = {"recalcBBoxes": False, "recalcTimestamp": False, "lazy": True}
            with TTFont(self.path, fontNumber=self.index, **options) as font:
                font.save(data)
            folder.mkdir(parents=True, exist_ok=True)
            write_atomically(path, data.getvalue())
        return path


@dataclass(frozen=True)
class Fonts:
    regular: Face
    bold: Face

    @cached_property
    def characters(self) -> frozenset[int]:
        return self.regular.characters & self.bold.characters


def named_fonts(name: str, content: Path) -> Fonts | None:
    """A font file, absolute or within the content folder, or an installed family."""
    path = content / Path(name).expanduser()
    if not path.is_file():
        return _family(name)
    face = _face_in(path)
    return Fonts(face, face) if face else None


def local_fonts() -> Fonts | None:
    installed = next((fonts for name in _SUITABLE if (fonts := _family(name))), None)
    windows = Path(os.environ.get("WINDIR", "C:/Windows")) / "Fonts"
    debian = system.unpacked(_PACKAGE) / "usr/share/fonts/opentype/noto"
    return (
        installed
        or _pair(debian / "NotoSansCJK-Regular.ttc", debian / "NotoSansCJK-Bold.ttc")
        or _pair(windows / "msyh.ttc", windows / "msyhbd.ttc")
    )


def fetch_fonts() -> None:
    """Afterwards local_fonts finds them."""
    system.fetch_debian_package(_PACKAGE, "the font Noto Sans CJK SC")
    if local_fonts():
        return
    raise RefusalError(
        "PDFs need a Chinese font, and none was found or could be fetched. "
        f"Name a font file as `font` in site.yaml, or install one:\n  {system.install_command()}"
    )


def _family(name: str) -> Fonts | None:
    pattern = "".join(f"\\{each}" if each in "\\-:," else each for each in name) + ":slant=0"
    listing = system.output_of("fc-list", "--format=%{weight}\t%{index}\t%{file}\n", pattern)
    rows = (line.split("\t", 2) for line in sorted(listing.splitlines()))
    # A variable font lists a range of weights, and its instances have indexes past a byte.
    faces = {
        int(weight): Face(Path(file), int(index))
        for weight, index, file in rows
        if weight.isdigit() and int(index) < 256
    }
    if not faces:
        return None
    regular, bold = (min(faces, key=lambda w: abs(w - wanted)) for wanted in (_REGULAR, _BOLD))
    return Fonts(faces[regular], faces[bold])


def _pair(regular: Path, bold: Path) -> Fonts | None:
    first, second = _face_in(regular), _face_in(bold)
    return Fonts(first, second) if first and second else None


def _face_in(path: Path) -> Face | None:
    """A collection's Simplified Chinese face, or else its first. None if it is no font."""
    from fontTools.ttLib import TTCollection

    try:
        with path.open("rb") as file:
            fonts = TTCollection(file, lazy=True).fonts if file.read(4) == b"ttcf" else []
            families = [str(font["name"].getBestFamilyName()) for font in fonts]
        chinese = (i for i, name in enumerate(families) if name.endswith((" SC", " CN")))
        face = Face(path, next(chinese, 0))
        return face if face.characters else None
    except Exception:  # fontTools raises many kinds of error on a file that is not a font
        return None
