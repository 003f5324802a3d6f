"""What is slow to make, kept by the hash of its inputs.

A document's hash covers our code and templates, the libraries' versions, and every value that can
be reached from it. Whatever can reach more than values, such as a file, has no hash and is always
made again. The hash cannot see globals, so a document must not read any that a project can change.
"""

import hashlib
import os
import re
import sys
from collections.abc import Iterable, Set
from contextlib import suppress
from dataclasses import fields, is_dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cache, cached_property, partial
from pathlib import Path
from types import FunctionType, MethodType
from typing import Any

from markupsafe import Markup

import carbonpress
from carbonpress.core.files import keep_out_of_git, write_atomically
from carbonpress.core.problems import N_, RefusalError
from carbonpress.core.resources import TEMPLATE_FOLDERS, user_cache

LIMIT_VARIABLE = "CARBONPRESS_CACHE_MB"
_USUAL_MEGABYTES = 5000  # the documents of about 10,000 vehicles
_DIGEST_BYTES = 32
_OURS = re.compile(r"[0-9a-f]{64}|\.[0-9a-f]{64}\.\d+\.part")


class Cache:
    """It holds reports, so only its owner may read it."""

    def __init__(self, root: Path | None) -> None:
        self.folder = (root or user_cache()) / "pdf"
        megabytes = os.environ.get(LIMIT_VARIABLE) or str(_USUAL_MEGABYTES)
        if not megabytes.isdecimal():
            template = N_('{name} is "{found}"; expected a whole number')
            raise RefusalError(template, name=LIMIT_VARIABLE, found=megabytes)
        self._most_bytes = int(megabytes) * 10**6

    def get(self, key: str) -> bytes | None:
        """Read an entry. A damaged one counts as absent."""
        path = self.folder / key
        try:
            entry = path.read_bytes()
            os.utime(path)  # so that it is among the last to be trimmed
        except OSError:
            return None
        digest, data = entry[:_DIGEST_BYTES], entry[_DIGEST_BYTES:]
        return data if _digest(key, data) == digest else None

    def put(self, key: str, data: bytes) -> None:
        keep_out_of_git(self.folder.parent, b"/pdf/")
        self.folder.mkdir(mode=0o700, exist_ok=True)
        self.folder.chmod(0o700)
        write_atomically(self.folder / key, _digest(key, data) + data, mode=0o600)

    def trim(self) -> set[str]:
        """Drop the entries that have gone longest unused, down to the limit, and name them."""
        entries = []
        for path in self.folder.glob("*"):
            with suppress(FileNotFoundError):  # another build is trimming too
                if _OURS.fullmatch(path.name):
                    entries.append(((about := path.stat()).st_mtime, about.st_size, path))
        dropped, kept_bytes = set(), 0
        for _, size, path in sorted(entries, reverse=True):
            kept_bytes += size
            if kept_bytes > self._most_bytes:
                path.unlink(missing_ok=True)
                dropped.add(path.name)
        return dropped


def _digest(key: str, data: bytes) -> bytes:
    """Hash an entry with its key, so that a whole entry under another's name is damaged too."""
    return hashlib.sha256(key.encode() + data).digest()


_PACKAGE = Path(carbonpress.__file__).parent
_MOST_REMEMBERED = 100_000
_PLAIN = {type(None), bool, int, float, str, Markup, bytes, Decimal, date, datetime}


class _UnknownError(Exception):
    """What can be reached through this value is not known."""


class InputHashes:
    """It remembers the values that it has met, so they must not change while it is in use."""

    def __init__(self) -> None:
        self._met: dict[int, tuple[object, str]] = {}  # holding a value keeps its id its own

    def of(self, value: object) -> str | None:
        if len(self._met) > _MOST_REMEMBERED:
            self._met.clear()
        try:
            return self._hash((_program(*TEMPLATE_FOLDERS), value))
        except (_UnknownError, RecursionError):
            return None

    def _hash(self, value: object) -> str:
        if type(value) in _PLAIN:
            return repr(value)
        if id(value) not in self._met:
            hashes = list(map(self._hash, _parts(value)))
            text = repr((type(value), sorted(hashes) if isinstance(value, Set) else hashes))
            self._met[id(value)] = value, hashlib.sha256(text.encode()).hexdigest()
        return self._met[id(value)][1]


def _parts(value: Any) -> Iterable[object]:
    if isinstance(value, tuple | list | set | frozenset):
        return value
    if isinstance(value, dict):
        return *value, *value.values()
    if isinstance(value, FunctionType):
        captured = (cell.cell_contents for cell in value.__closure__ or ())
        code = (value.__module__, value.__qualname__, value.__code__.co_firstlineno)
        return *code, value.__defaults__, value.__kwdefaults__, *captured
    if isinstance(value, MethodType):
        return value.__func__, value.__self__
    if isinstance(value, partial):
        return value.func, value.args, value.keywords
    if isinstance(value, type) or (isinstance(value, Path) and value.is_relative_to(_PACKAGE)):
        return [repr(value)]
    has_attributes = is_dataclass(value) or hasattr(value, "__dict__")
    if not (has_attributes and type(value).__module__.startswith("carbonpress.")):
        raise _UnknownError
    declared, ignored = _attributes(value.__class__)
    names = [*declared, *(name for name in getattr(value, "__dict__", ()) if name not in ignored)]
    itself = str(value) if isinstance(value, Decimal | str) else None
    return itself, " ".join(names), *(getattr(value, name) for name in names)


@cache
def _attributes(kind: type) -> tuple[list[str], set[str]]:
    """Name the fields to hash, and the names to skip in __dict__: fields and cached properties."""
    declared = fields(kind) if is_dataclass(kind) else ()
    members = (member for base in kind.__mro__ for member in vars(base).items())
    derived = {name for name, member in members if isinstance(member, cached_property)}
    return [f.name for f in declared if f.compare], derived | {f.name for f in declared}


@cache
def _program(*templates: Path) -> str:
    libraries = [found.name for folder in sys.path for found in Path(folder).glob("*-info")]
    digest = hashlib.sha256(f"{carbonpress.__version__} {sys.version} {sorted(libraries)}".encode())
    for path in sorted(path for folder in (_PACKAGE, *templates) for path in folder.rglob("*.*")):
        if "__pycache__" not in path.parts and path.is_file():
            digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()
