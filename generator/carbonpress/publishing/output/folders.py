"""The output folders: written aside under a lock, swapped in together, and what changed in them."""

import ctypes
import errno
import hashlib
import os
import shutil
import sys
import time
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import permutations
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from pydantic import BaseModel, TypeAdapter, ValidationError

from carbonpress.core.files import (
    Content,
    has_linked,
    keep_out_of_git,
    made,
    write_atomically,
    write_file,
)
from carbonpress.core.grouping import first_few
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Phrase, RefusalError, os_reason, phrase
from carbonpress.core.progress import note
from carbonpress.publishing.pages import INDEX, Addresses

_AT_FDCWD = -100
_RENAME_EXCHANGE = 2
_UNSUPPORTED = (errno.EINVAL, errno.ENOSYS, errno.EXDEV, errno.EOPNOTSUPP)
MARKER = ".carbonpress"
# What git and static hosts keep in a site's folder.
_SHARED = ".well-known"  # it may hold both the host's files and ours
_KEPT = {".git", ".gitignore", ".gitkeep", ".nojekyll", _SHARED, "CNAME", ".DS_Store"}
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")
# A build may leave these out whole, so they need a name where there is no list.
_DOCUMENT_FOLDERS = ("badges", "cards", "certificates", "public-reports")
# A web server that had begun to look a path up in the old folder needs it a moment longer.
_SECONDS_FOR_READERS = 0.1
_NOT_REPLACED = N_("{path} could not be replaced: {reason}")


@dataclass(frozen=True)
class Changes:
    added: list[str]
    changed: list[str]
    removed: list[str]

    def to_purge(self, addresses: Addresses) -> "Purge":
        """List their URLs. That is not enough if the last build was never deployed."""
        # A CDN may be holding a not-found answer for an added file, so those are purged too.
        names = (*self.added, *self.changed, *self.removed)
        urls = [url for name in names for url in addresses.urls_of(name)]
        return Purge(purge=urls, purge_all=True, hashes=None)


class OutputFolder:
    """The marker's first line says what the folder is for. A private one then lists our files.

    A site's marker is published, and must not change, so its list lies beside the folder.
    """

    def __init__(self, path: Path, purpose: str, *, private: bool = False) -> None:
        self.shown = path
        self.path = path.resolve()
        self._heading = f"carbonpress {purpose}: each build replaces this folder"
        self.is_private, self._mode = private, 0o700
        self._new, self._old, self._lock, self._list = (
            self.path.parent / f".{self.path.name}{suffix}"
            for suffix in (".new", ".old", ".lock", MARKER)
        )
        self._written: set[str] = set()  # as the list has them

    def check_is_writable(self) -> None:
        if os.path.ismount(self.path):
            raise RefusalError("{path} is a mount point; name a folder inside it", path=self.shown)
        for folder in (self.path, next(above for above in self.path.parents if above.exists())):
            if folder.exists() and not os.access(folder, os.W_OK):
                template = N_("{path} is read-only. A build writes beside {out}, then replaces it")
                raise RefusalError(template, path=folder, out=self.shown)

    def is_ours(self) -> bool:
        return self._marker()[:1] == [self._heading]

    def check_is_ours(self) -> None:
        if not self.path.exists() or self.is_ours():
            return
        if not self.path.is_dir() or any(entry.name not in _KEPT for entry in self.path.iterdir()):
            raise RefusalError(
                "{path} holds files that carbonpress did not write there, so it will not be "
                "replaced. Name a new or empty folder",
                path=self.shown,
            )

    @contextmanager
    def locked(self) -> Iterator[None]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self._lock)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            note("Waiting for another build to finish with {path}", path=self.shown)
            lock.acquire()
        try:
            if self._old.exists() and not self.path.exists():
                self._old.rename(self.path)  # a build died between its two renames
            self._tidy()
            self.check_is_ours()
            yield
        finally:
            self._tidy()
            lock.release()

    def stage(self, files: Mapping[str, Content]) -> Changes:
        before = self._own_files()
        self._new.mkdir(mode=0o700 if self.is_private else 0o777)
        self._mode = self._new.stat().st_mode
        self._new.chmod(self._mode & ~0o077)  # nobody else reads it until it has been checked
        if self.is_private:
            with suppress(FileNotFoundError):
                shutil.copy2(self.path / ".gitignore", self._new)
            keep_out_of_git(self._new)

        def written(names: Sequence[str]) -> list[str]:
            return [name for name in names if self._write(name, made(files[name]), name in before)]

        batches = in_batches(written, list(files), phrase("Writing {path}", path=self.shown))
        fresh = {name for batch in batches for name in batch}
        self._written = {_as_listed(self._new, name) for name in files}
        lines = [self._heading, *(sorted(files) if self.is_private else ())]
        write_file(self._new / MARKER, "".join(f"{line}\n" for line in lines).encode())
        return Changes(*map(sorted, (fresh - before, fresh & before, before - files.keys())))

    def staged(self, name: str) -> Content:
        return lambda: (self._new / name).read_bytes()

    def strays_beside(self, coming: Path) -> Phrase | None:
        """Tell of any files that a person put into the site, and that `coming` has no copy of."""
        if self.is_private or not self.is_ours():
            return None
        listed, files = self._listed(), self._own_files()
        if listed:
            ours = {name for name in files if _as_listed(self.path, name) in listed}
        else:  # the site was moved here, or an earlier release wrote it
            is_staged = coming == self._new
            tops = {*_entries(coming), *_DOCUMENT_FOLDERS} if is_staged else _entries(self.path)
            ours = {name for name in files if name.split("/")[0] in tops or name.endswith(INDEX)}
        strays = [
            name
            for name in sorted(files - ours)
            if not (name.endswith(_LITTER) or _is_same(self.path / name, coming / name))
        ]
        template = N_(
            "{path} holds files that a build would delete, for carbonpress did not write them: "
            "{names}. To publish them, move them into static/ in the content; else delete them"
        )
        names = ", ".join(first_few(strays))
        return phrase(template, path=self.shown, names=names) if strays else None

    def prepare_swap(self) -> None:
        """Bring over what others keep here. It is done last, for they may add to it in a build."""
        if strays := self.strays_beside(self._new):
            raise RefusalError(strays)
        # Copied, never moved: if the build dies here, the old folder still has them.
        for name in self._foreign() - _entries(self._new):
            source, target = self.path / name, self._new / name
            if source.is_dir() and not source.is_symlink():
                shutil.copytree(source, target, symlinks=True, copy_function=_carry)
            else:
                _carry(source, target)
        if not self.is_private:
            listed = self._listed()
            for name in _files_in(self.path, [_SHARED]) - listed:
                if not (self._new / name).exists():
                    (self._new / name).parent.mkdir(parents=True, exist_ok=True)
                    _carry(self.path / name, self._new / name)
            # Until the swap is over, the folder may hold the old files or the new.
            old = listed or {_as_listed(self.path, name) for name in self._own_files()}
            with _explaining(self._list):
                write_atomically(self._list, _as_lines(old | self._written))
        self._new.chmod(self._mode)
        self._staged = self._new.stat()

    def swap(self) -> None:
        """Put the new folder in place. Afterwards any old one is at `_new` or at `_old`."""
        with _explaining(self.shown):
            if not self.path.exists():
                self._new.rename(self.path)
            elif not _exchanged_at_once(self._new, self.path):
                self.path.rename(self._old)
                self._new.rename(self.path)

    def undo_swap(self) -> None:
        """Take back as much of the swap as was done.

        The disk says how much that was, because Ctrl-C can come between any two lines.
        """
        template = N_("the build stopped, and the old {path} could not be put back: {reason}")
        with _explaining(self.shown, template):
            if not self._new.exists():
                self.path.rename(self._new)
            elif not os.path.samestat(self._new.stat(), self._staged):
                _exchanged_at_once(self._new, self.path)
            if self._old.exists() and not self.path.exists():
                self._old.rename(self.path)

    def finish_swap(self) -> None:
        """Shorten the list in place. If that fails the swap stands, and the longer list serves."""
        if not self.is_private:
            with suppress(OSError), self._list.open("r+b") as file:
                file.write(_as_lines(self._written))
                file.truncate()

    def _listed(self) -> set[str]:
        text = self._list.read_text("utf-8", "replace") if self._list.exists() else ""
        return set(text.splitlines())

    def _write(self, name: str, data: bytes, was_there: bool) -> bool:
        """Write one file aside, and say whether it is new or has changed."""
        target = self._new / name
        target.parent.mkdir(parents=True, exist_ok=True)
        if was_there and (current := self.path / name).read_bytes() == data:
            _carry(current, target)  # with its old date, so that uploaders skip it
            return False
        write_file(target, data)
        return True

    def _marker(self) -> list[str]:
        with suppress(OSError, UnicodeDecodeError):
            return (self.path / MARKER).read_text(encoding="utf-8").splitlines()
        return []

    def _foreign(self) -> set[str]:
        """List others' files to keep: any among the reports, but in the site only a host's."""
        entries = _entries(self.path)
        return entries - set(self._marker()) if self.is_private else entries & _KEPT - {_SHARED}

    def _own_files(self) -> set[str]:
        return _files_in(self.path, _entries(self.path) - self._foreign() - {_SHARED})

    def _tidy(self) -> None:
        _remove(self._new)
        if self.path.exists():
            _remove(self._old)


def commit(folders: Collection[OutputFolder], changes_file: Path, changes: bytes) -> None:
    """Swap in every staged folder and write the file that describes them, or do none of it."""
    for folder in folders:
        folder.prepare_swap()
    has_readers = any(folder.path.exists() and not folder.is_private for folder in folders)
    waiting = changes_file.with_name(f".{changes_file.name}.new")
    try:
        write_file(waiting, changes)
        for folder in folders:
            folder.swap()
        with _explaining(changes_file):
            waiting.replace(changes_file)
    finally:
        if waiting.exists():  # so the last step was not reached, or failed
            for folder in reversed(list(folders)):
                folder.undo_swap()
            waiting.unlink()
    for folder in folders:
        folder.finish_swap()
    if has_readers:
        time.sleep(_SECONDS_FOR_READERS)


def _exchanged_at_once(first: Path, second: Path) -> bool:
    if sys.platform != "linux":
        return False
    renameat2 = getattr(ctypes.CDLL(None, use_errno=True), "renameat2", None)
    if renameat2 is None:
        return False
    if renameat2(_AT_FDCWD, bytes(first), _AT_FDCWD, bytes(second), _RENAME_EXCHANGE) == 0:
        return True
    if (code := ctypes.get_errno()) in _UNSUPPORTED:
        return False
    raise OSError(code, os.strerror(code), str(second))


@contextmanager
def _explaining(path: Path, failure: str = _NOT_REPLACED) -> Iterator[None]:
    """Turn a failed rename into a refusal that names its likely cause."""
    try:
        yield
    except OSError as error:
        reason = phrase(failure, path=path, reason=os_reason(error))
        if error.errno not in (errno.EACCES, errno.EBUSY):
            raise RefusalError(reason) from error
        template = N_(
            "{reason}. It is probably open in another program, such as a PDF reader, Excel, "
            "a terminal or a web server. Close it there, and build again"
        )
        raise RefusalError(template, reason=reason) from error


def _as_lines(listed: set[str]) -> bytes:
    return "".join(f"{line}\n" for line in sorted(listed)).encode()


def _entries(folder: Path) -> set[str]:
    return {entry.name for entry in folder.glob("*")} - {MARKER}


def _files_in(root: Path, entries: Iterable[str]) -> set[str]:
    files, start = set(), len(str(root)) + 1
    for name in entries:
        if (top := root / name).is_file():
            files.add(name)
        for folder, _, names in os.walk(top):
            files |= {f"{folder[start:]}/{file}".replace(os.sep, "/") for file in names}
    return files


def _as_listed(root: Path, name: str) -> str:
    """People overwrite files such as robots.txt with their own, so those go by their text too."""
    is_text = "/" not in name and name.endswith(".txt")
    return f"{name} {hashlib.sha256((root / name).read_bytes()).hexdigest()}" if is_text else name


def _is_same(file: Path, other: Path) -> bool:
    return other.is_file() and file.read_bytes() == other.read_bytes()


def _remove(folder: Path) -> None:
    """Remove a folder, even with read-only folders in it, which would block every later build."""
    shutil.rmtree(folder, ignore_errors=True)
    for left, _, _ in () if folder.is_symlink() else os.walk(folder):
        with suppress(OSError):
            Path(left).chmod(0o700)
    shutil.rmtree(folder, ignore_errors=True)


def _carry(source: Path | str, target: Path | str) -> None:
    if not has_linked(source, target):
        Path(target).unlink(missing_ok=True)  # left by a worker that died
        shutil.copy2(source, target, follow_symlinks=False)


def site_around(path: Path) -> Path | None:
    """Find the built site that this lies in, whichever command or project made it."""
    sites = (OutputFolder(above, "site") for above in path.resolve().parents)
    return next((site.path for site in sites if site.is_ours()), None)


def check_apart(paths: Mapping[Any, Path]) -> None:
    """Refuse a path that lies in another, where it could be published or replaced."""
    for (inner, path), (outer, around) in permutations(paths.items(), 2):
        if path.resolve().is_relative_to(around.resolve()):
            template = N_(
                "{inner} ({path}) lies within {outer} ({around}); "
                "they must be apart. Nothing was written"
            )
            raise RefusalError(template, inner=inner, path=path, outer=outer, around=around)


class Purge(BaseModel, strict=True):
    """The members of site-changes.json that a pipeline keeps as its record of a deployment.

    The host and the CDN agree with `hashes`, except at the URLs in `purge`. With `purge_all`, they
    may differ anywhere. A pipeline stores the record before it uploads, and clears those two
    members after it has purged, so this stays true whichever step fails.
    """

    purge: list[str]
    purge_all: bool
    hashes: dict[str, str] | None

    @classmethod
    def read(cls, path: Path) -> "Purge":
        """Read the record of the last deployment. JSON's null says that the host has none."""
        try:
            record: Purge | None = TypeAdapter(Purge | None).validate_json(path.read_bytes())
        except ValidationError as error:
            raise RefusalError(
                "{path} is damaged, or is not the record of a deployment. "
                "To start again and purge the whole site, delete the record from the host",
                path=path,
            ) from error
        return record or cls(purge=[], purge_all=True, hashes=None)

    def followed_by(self, files: Mapping[str, Content], addresses: Addresses) -> "Purge":
        """List the URLs that differ from this record, and those that are not yet purged."""
        before, after = self.hashes or {}, dict[str, str]()
        for name in sorted(files):
            digest = hashlib.sha256(made(files[name])).hexdigest()
            after |= dict.fromkeys(addresses.urls_of(name), digest)
        differing = (url for url in before | after if before.get(url) != after.get(url))
        purge_all = self.purge_all or self.hashes is None
        return Purge(purge=sorted({*self.purge, *differing}), purge_all=purge_all, hashes=after)
