"""ZIP files that repeat byte for byte, with names that Windows accepts."""

import io
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from carbonpress.core.slugs import fingerprint, slug

_NO_TIME = (1980, 1, 1, 0, 0, 0)
_UNIX, _OWNER_ONLY = 3, 0o100600 << 16
_FORBIDDEN = str.maketrans('<>:"/\\|?*', "＜＞：＂／＼｜？＊")  # their wide forms are allowed
_DEVICE = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(\..*)?", re.I)
# A path on Windows has 260 characters, and may hold three of these names and the user's folder.
_LONGEST, _END_KEPT, _LONGEST_ID = 36, 14, 16
_MOST_BYTES = 220  # of the 255 in a name, which leaves room for a copy beside it


def zip_bytes(files: Mapping[str, bytes], comment: bytes = b"") -> bytes:
    """Write the files in their order. zipfile flags each name that is not ASCII as UTF-8."""
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w") as target:
        target.comment = comment
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, _NO_TIME)
            entry.create_system, entry.external_attr = _UNIX, _OWNER_ONLY
            target.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return written.getvalue()


def comment_of(path: Path) -> bytes | None:
    """Read a ZIP's comment. None if it is no ZIP."""
    try:
        with zipfile.ZipFile(path) as source:
            return source.comment
    except (zipfile.BadZipFile, IsADirectoryError):
        return None


def file_names(titles: Mapping[str, str], longest: int = _LONGEST) -> dict[str, str]:
    """Turn each id's title into a file name. Names that would clash on Windows get their ids."""
    names = {identifier: _file_name(title, longest) for identifier, title in titles.items()}
    counts = Counter(name.upper() for name in names.values())
    return {
        identifier: name if counts[name.upper()] == 1 else f"{name} [{_brief(identifier)}]"
        for identifier, name in names.items()
    }


def is_portable_name(name: str) -> bool:
    """Say whether every system accepts this as the name of one file or folder."""
    is_plain = name.isprintable() and name == name.translate(_FORBIDDEN).strip(". ")
    return is_plain and 0 < len(name.encode()) <= _MOST_BYTES and not _DEVICE.fullmatch(name)


def _file_name(title: str, longest: int) -> str:
    spaced = " ".join(unicodedata.normalize("NFC", title).split())
    # Square brackets are kept for ids, so that no title can be another's name with its id.
    name = "".join(filter(str.isprintable, spaced)).translate(_FORBIDDEN)
    name = name.replace("[", "(").replace("]", ")")
    if len(name) > longest:  # the end names the trim
        name = f"{name[: longest - _END_KEPT - 1]}…{name[-_END_KEPT:]}"
    name = name.strip(". ")
    return f"_{name}" if not name or _DEVICE.fullmatch(name) else name


def _brief(identifier: str) -> str:
    is_fit = slug(identifier) == identifier and len(identifier) <= _LONGEST_ID
    return identifier if is_fit else fingerprint(identifier)
