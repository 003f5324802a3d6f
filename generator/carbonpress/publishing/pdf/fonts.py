"""The Chinese font: the one named in site.yaml, the system's or Debian's, and how to install it."""

import hashlib
import math
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import uharfbuzz as hb

from carbonpress.core.problems import N_, Phrase, RefusalError, phrase
from carbonpress.core.progress import note
from carbonpress.core.resources import user_cache

_COMMANDS = {
    "debian": "sudo apt-get update && sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fontconfig fonts-noto-cjk",
    "fedora": "sudo dnf install pango google-noto-sans-cjk-fonts",
    "arch": "sudo pacman -S pango noto-fonts-cjk",
    "alpine": "apk add pango fontconfig font-noto-cjk",
    "darwin": "brew install pango font-noto-sans-cjk-sc",
    "win32": "conda env create -f environment.yml",
}
_ON_A_MAC = N_(
    "{command}\nIf Homebrew has installed it, set this and run carbonpress itself, not make:\n"
    '  export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"'
)
_SECONDS_TO_RUN = 600
_PACKAGE = "fonts-noto-cjk"
_FETCHED = Path("debian", _PACKAGE)  # in the user's cache
_SUITABLE = ("Noto Sans CJK SC", "Source Han Sans SC", "Source Han Sans CN", "Microsoft YaHei")
_VERTICAL_METRICS = {int.from_bytes(tag, "big") for tag in (b"vhea", b"vmtx", b"VORG")}
_REGULAR, _BOLD = 80, 200  # fontconfig's weights


def install_command() -> str:
    try:
        release = platform.freedesktop_os_release()
    except OSError:
        release = {}
    names = [sys.platform, release.get("ID", ""), *release.get("ID_LIKE", "").split()]
    unknown = N_("install Pango and the font Noto Sans CJK SC with your package manager")
    return next((_COMMANDS[name] for name in names if name in _COMMANDS), unknown)


def pango_advice() -> Phrase:
    """Say how to install Pango, and on a Mac how Python finds it."""
    command = phrase(install_command())
    return phrase(_ON_A_MAC, command=command) if sys.platform == "darwin" else command


def _run(*command: str, folder: Path | None = None) -> str | None:
    """Run a program and give its output, or None where it is missing or fails."""
    try:
        done = subprocess.run(
            command, cwd=folder, capture_output=True, check=True, timeout=_SECONDS_TO_RUN
        )
    except (OSError, subprocess.SubprocessError):
        return None
    return done.stdout.decode(sys.getfilesystemencoding(), "surrogateescape")


@dataclass(frozen=True)
class Face:
    path: Path
    index: int = 0

    @cached_property
    def digest(self) -> str:
        return f"{hashlib.sha256(self.path.read_bytes()).hexdigest()} {self.index}"

    @cached_property
    def characters(self) -> frozenset[int]:
        return frozenset(self.opened().unicodes)

    def subset(self, characters: Iterable[str]) -> bytes:
        """Cut the face down. With the whole font, each PDF has a megabyte of empty glyphs."""
        wanted = hb.SubsetInput()
        wanted.unicode_set.update(set(map(ord, characters)))
        wanted.layout_feature_tag_set.clear()  # they would keep every regional variant
        wanted.drop_table_tag_set.update(_VERTICAL_METRICS)
        # PDF readers find a CFF glyph by its CID, and WeasyPrint takes that to be its index.
        flags = hb.SubsetFlags
        wanted.flags = flags.CFF_IDENTITY_CHARSET | flags.DESUBROUTINIZE | flags.NOTDEF_OUTLINE
        face = self.opened()
        location = hb.Font(face).get_var_coords_design()
        for axis, value in zip(face.axis_infos, location, strict=False):
            wanted.pin_axis_location(face, axis.tag, value)
        return bytes(hb.subset(face, wanted).blob.data)

    def at_weight(self, weight: int) -> "Face":
        """Choose a variable font's nearest named instance. Its default may be a hairline."""
        face = self.opened()
        usual = [weight if axis.tag == "wght" else axis.default_value for axis in face.axis_infos]
        distances = [math.dist(named.design_coords, usual) for named in face.named_instances]
        # HarfBuzz takes the instance's number, from 1, in the index's upper half.
        number = distances.index(min(distances)) + 1 if distances else 0
        return Face(self.path, self.index | number << 16)

    @cached_property
    def family(self) -> str:
        return str(self.opened().get_name(hb.OTNameIdPredefined.FONT_FAMILY))

    def __reduce__(self) -> tuple[Any, ...]:
        """Send a worker the path, and not what was read from it."""
        return Face, (self.path, self.index)

    def opened(self) -> Any:
        return hb.Face(hb.Blob.from_file_path(str(self.path)), self.index)


class Fonts(NamedTuple):
    regular: Face
    bold: Face

    def lacking(self, characters: Iterable[str]) -> list[str]:
        codes = set(map(ord, characters))
        return sorted({chr(code) for face in self for code in codes - face.characters})


def named_fonts(name: str, content: Path) -> Fonts | None:
    """Find a font file, absolute or within the content folder, or an installed family."""
    path = content / Path(name).expanduser()
    if not path.is_file():
        return _family(name)
    face = _face_in(path.absolute())
    return Fonts(face.at_weight(400), face.at_weight(700)) if face else None


def local_fonts() -> Fonts | None:
    installed = next((fonts for name in _SUITABLE if (fonts := _family(name))), None)
    windows = Path(os.environ.get("WINDIR", "C:/Windows")) / "Fonts"
    debian = user_cache() / _FETCHED / "usr/share/fonts/opentype/noto"
    return (
        installed
        or _pair(debian / "NotoSansCJK-Regular.ttc", debian / "NotoSansCJK-Bold.ttc")
        or _pair(windows / "msyh.ttc", windows / "msyhbd.ttc")
    )


def faces_like(face: Face, family: str) -> list[Face]:
    """List the faces on this machine that may be the same as another machine's."""
    pairs = filter(None, (_family(family), local_fonts()))
    at_same_path = [face] if os.access(face.path, os.R_OK) else []
    return [*at_same_path, *(other for pair in pairs for other in pair)]


def fetch_fonts() -> None:
    """Fetch the font for `local_fonts` to find, or refuse and say how to install it."""
    if shutil.which("apt-get"):
        _fetch_package(user_cache() / _FETCHED)
    if not local_fonts():
        raise RefusalError(
            "PDFs need a Chinese font, and none was found or could be fetched. "
            "Name a font file as `font` in site.yaml, or install one:\n  {command}",
            command=phrase(install_command()),
        )


def _fetch_package(target: Path) -> None:
    """Unpack Debian's package. This needs no root; apt checks the archive's signature."""
    note("Fetching the font Noto Sans CJK SC into {path}", path=target)
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as name:
        work = Path(name)
        if _run("apt-get", "download", _PACKAGE, folder=work) is None:
            # The system's package lists may be empty or stale, and only root can refresh those.
            (work / "lists" / "partial").mkdir(parents=True)
            own_lists = ("-o", f"Dir::State::Lists={work / 'lists'}", "-o", f"Dir::Cache={work}")
            _run("apt-get", *own_lists, "update", folder=work)
            _run("apt-get", *own_lists, "download", _PACKAGE, folder=work)
        for archive in work.glob("*.deb"):
            is_unpacked = _run("dpkg-deb", "-x", archive.name, "root", folder=work) is not None
            if is_unpacked and not target.exists():
                (work / "root").rename(target)


def _family(name: str) -> Fonts | None:
    pattern = "".join(f"\\{sign}" if sign in "\\-:," else sign for sign in name) + ":slant=0"
    listing = _run("fc-list", "--format=%{weight}\t%{index}\t%{file}\n", pattern) or ""
    rows = (line.split("\t", 2) for line in sorted(listing.splitlines()))
    # A variable font lists a range of weights, and its instances have indexes past a byte.
    faces = {
        int(weight): Face(Path(file), int(index))
        for weight, index, file in rows
        if weight.isdigit() and int(index) < 256
    }
    if not faces:
        return None
    regular, bold = (min(faces, key=lambda own: abs(own - wanted)) for wanted in (_REGULAR, _BOLD))
    return Fonts(faces[regular].at_weight(400), faces[bold].at_weight(700))


def _pair(regular: Path, bold: Path) -> Fonts | None:
    first, second = _face_in(regular), _face_in(bold)
    return Fonts(first, second) if first and second else None


def _face_in(path: Path) -> Face | None:
    """Pick a collection's Simplified Chinese face, or else its first. None if it is no font."""
    if not os.access(path, os.R_OK) or not path.stat().st_size:
        return None
    faces = (Face(path, index) for index in range(Face(path).opened().count))
    face = next((face for face in faces if face.family.endswith((" SC", " CN"))), Face(path))
    return face if face.characters else None
