"""Files and folders: how they are listed, decoded and written, as JSON too."""

import json
import os
import re
import sys
import threading
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from carbonpress.core.problems import N_, Place, Problems, os_reason

FORMAT = 1
# What is large or costly is made only as it is written: on any core, and never all held at once.
Content = bytes | Callable[[], bytes]


def made(content: Content) -> bytes:
    return content if isinstance(content, bytes) else content()


def write_file(path: Path, data: bytes, *, durably: bool = False) -> None:
    """Write a file. `durably` makes it survive a power cut, once a rename has made it count."""
    try:
        with path.open("wb") as file:
            file.write(data)
            if durably:
                file.flush()
                os.fsync(file.fileno())
    except OSError as error:
        error.filename = str(path)  # a full disk's error names no file
        raise


def write_atomically(path: Path, data: bytes, mode: int = 0o666) -> None:
    """Write a file aside and rename it, so that nobody ever reads half of it."""
    aside = path.with_name(f".{path.name}.{threading.get_native_id()}.part")
    try:
        aside.touch(mode)
        write_file(aside, data)
        aside.replace(path)
    finally:
        aside.unlink(missing_ok=True)


def has_linked(source: Path | str, target: Path | str) -> bool:
    """Try to give a file a second name, which is quicker than a copy.

    On Windows, that name could not be removed while Excel or a PDF reader holds the first.
    """
    if sys.platform == "win32":
        return False
    try:
        os.link(source, target, follow_symlinks=False)
    except (OSError, NotImplementedError):
        return False
    return True


def add_lines(path: Path, wanted: Sequence[bytes]) -> None:
    """Add the lines that a file lacks, and keep its own."""
    present = path.read_bytes() if path.exists() else b""
    if absent := [line + b"\n" for line in wanted if line not in present.splitlines()]:
        with path.open("ab") as file:
            file.writelines([b"" if present[-1:] in (b"", b"\n") else b"\n", *absent])


def keep_out_of_git(folder: Path, pattern: bytes = b"*") -> None:
    """Make a confidential folder that ignores itself, so that it is safe in any repository."""
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    (folder / ".gitignore").touch(0o600)
    add_lines(folder / ".gitignore", [pattern])


def entries_of(folder: Path, problems: Problems) -> list[Path]:
    """List a folder in the same order on every system. One that was never made is empty."""
    try:
        return sorted(folder.iterdir(), key=lambda path: path.name)
    except FileNotFoundError:
        for link in (folder, *folder.parents):
            if link.is_symlink() and not link.exists():
                template = N_("links to {target}, which is not there. If that is a share, mount it")
                problems.error(Place(str(link)), template, target=link.readlink())
    except OSError as error:
        report_unreadable(folder, error, problems)
    return []


def content_in(folder: Path, problems: Problems) -> list[Path]:
    """List a folder of the content. A share that is not mounted can look like an empty folder."""
    entries = entries_of(folder, problems)
    if not entries and folder.is_symlink() and folder.is_dir():
        template = N_(
            "links to {target}, which is empty. If that is a share, mount it; "
            "if it is meant to be empty, put a file named .keep in it"
        )
        problems.error(Place(str(folder)), template, target=folder.readlink())
    return entries


def report_unreadable(path: Path, error: OSError, problems: Problems) -> None:
    problems.error(Place(str(path)), "cannot be read: {reason}", reason=os_reason(error))


# Any other answer is refused, because short Chinese tables can pass for Big5 or Korean.
_TAKEN = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030")
# No spreadsheet writes EUC-JP, and it can outbid a few characters of GB18030.
_NOT_CONSIDERED = ("euc_jis_2004",)
# These lines tell nothing, and a long log's figures would outweigh its Chinese header.
_ASCII_LINE = re.compile(rb"^[\x01-\x09\x0b-\x7f]*(?:\n|\Z)", re.MULTILINE)


def text_of(data: bytes) -> str | None:
    """Decode UTF-8, UTF-16 or GB18030. Give None for any other bytes."""
    import chardet

    telling = _ASCII_LINE.sub(b"", data)
    found = chardet.detect(telling, compat_names=False, exclude_encodings=_NOT_CONSIDERED)
    encoding = found["encoding"]
    try:
        return data.decode(encoding) if encoding in _TAKEN else None
    except UnicodeDecodeError:
        return None


class Encoded(str):
    """JSON that is already written."""


def encoded(value: object) -> Encoded:
    return value if isinstance(value, Encoded) else Encoded(_ENCODER.encode(value))


def to_json(**members: object) -> str:
    """Write an object as JSON, with each item of a list on a line of its own."""

    def written(value: object) -> str:
        if not isinstance(value, list):
            return _ENCODER.encode(value)
        items = ",\n  ".join(map(encoded, value))
        return f"[\n  {items}\n ]" if items else "[]"

    members = {"format": FORMAT, **members}
    lines = (f' "{name}": {written(value)}' for name, value in members.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def compact_json(value: object) -> bytes:
    """Write JSON without spaces, for the site's own scripts."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=_encode).encode()


def indented_json(value: object) -> str:
    """Write JSON in an outside format, which people may read too."""
    return json.dumps(value, ensure_ascii=False, indent=2, default=_encode) + "\n"


def _encode(value: object) -> object:
    if isinstance(value, Decimal):
        # A float prints back the same digits for any figure of up to 15 of them.
        text = f"{value:f}"
        return float(text) if "." in text else int(text)
    if isinstance(value, date):
        return value.isoformat()
    raise TypeError(f"no JSON form for {type(value).__name__}")


_ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False, default=_encode)
