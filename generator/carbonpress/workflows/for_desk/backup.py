"""One ZIP of all that cannot be made again, and the way back from it."""

import os
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

from carbonpress.core.files import content_in
from carbonpress.core.problems import N_, Place, Problems, RefusalError
from carbonpress.core.progress import track
from carbonpress.publishing.output.folders import OutputFolder, check_apart
from carbonpress.register import store
from carbonpress.workflows.content.published_site import RESTORED, PublishedSite
from carbonpress.workflows.init import prepare
from carbonpress.workflows.run import Run

_FORMATS = (b"carbonpress backup 1", b"carbonpress backup 2")  # a ZIP's comment
_RESTORED_NOTE = b"Restored from a backup. The next release asks for the published site.\n"
_PROJECT_FILES = ("Makefile", ".github", "environment.yml", ".gitignore", ".gitattributes")
# Files that exist only while a program works: an open workbook's lock, and our own.
_LOCK_FILES = re.compile(
    r".*/(~\$[^/]*|\.~lock\.[^/]*#)|(content|archive)/(register|approvals)/\.(lock|new)"
)


def back_up(run: Run, to: Path) -> int:
    """Write the content, the archive and the project's own files. Returns the number of files."""
    content, archive, problems = run.content, run.archive, run.problems
    with run.locked():
        has_issued = bool(store.read_register(content, run.now, Problems()))
        if has_issued and not any(archive.glob("register/*")):
            template = N_("holds no copy of what was issued, so this backup lacks the reports")
            problems.warning(Place(str(archive)), template)
        parts = _parts(content, archive)
        present = {name: path for name, path in parts.items() if os.path.lexists(path)}
        paths = _write_zip(present, to, problems)
        with zipfile.ZipFile(to, "a") as backup:  # so that the note is there if it is only unzipped
            backup.comment = _FORMATS[-1]
            backup.writestr(RESTORED, _RESTORED_NOTE)
        run.check_unchanged()
    return sum(path.is_file() for path in paths.values())


def zip_site(site: Path, to: Path, problems: Problems) -> None:
    """Write the built site as one file, for a host that takes a ZIP."""
    with OutputFolder(site, "site").locked():
        parts = (part for part in content_in(site, problems) if not part.name.startswith(".git"))
        _write_zip({part.name: part for part in parts}, to, problems)


def restore(backup: Path, content: Path, archive: Path) -> int:
    """Unpack a backup where there is no project yet. Returns how many files it held."""
    check_apart({"--content": content, "--archive": archive})
    parts = _parts(content, archive)
    present = [name for name in _PROJECT_FILES if parts[name].exists()]  # these stay as they are
    for path in (path for name, path in parts.items() if name not in present):
        if path.is_file() or any(inner.is_file() for inner in path.rglob("*")):
            raise RefusalError("{path} already exists; nothing was written", path=path)
    try:
        with zipfile.ZipFile(backup) as source, ExitStack() as stack:
            entries = _checked_entries(source, parts)
            asides = {name: _aside(path, stack) for name, path in parts.items()}
            for entry in track(entries, len(entries), N_("Unpacking")):
                source.extract(entry, asides[entry.filename.partition("/")[0]])
            (content.parent / RESTORED).write_bytes(_RESTORED_NOTE)
            # The content comes last, since it is what makes the folder a project.
            for name in reversed(parts):
                if name not in present and (asides[name] / name).exists():
                    shutil.rmtree(parts[name], ignore_errors=True)
                    (asides[name] / name).rename(parts[name])
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        template = N_("this is not a backup that carbonpress made, or it is damaged")
        raise RefusalError(template) from error
    if archive.is_dir():
        archive.chmod(0o700)
    prepare(content)
    return sum(not entry.is_dir() for entry in entries)


def _parts(content: Path, archive: Path) -> dict[str, Path]:
    """Name a backup's parts. The last build's list of changes shows any event that is lost."""
    return {
        "content": content,
        "archive": archive,
        "site-changes.json": PublishedSite(content).changes_file,
        **{name: content.parent / name for name in _PROJECT_FILES},
    }


def _walk(name: str, path: Path, problems: Problems) -> Iterator[tuple[str, Path]]:
    """Follow links to shares too. One that is not mounted is an error, never an empty folder."""
    yield name, path
    for inner in () if path.is_file() else content_in(path, problems):
        if not _LOCK_FILES.fullmatch(f"{name}/{inner.name}"):
            yield from _walk(f"{name}/{inner.name}", inner, problems)


def _write_zip(parts: Mapping[str, Path], to: Path, problems: Problems) -> dict[str, Path]:
    paths = dict(entry for name, part in parts.items() for entry in _walk(name, part, problems))
    problems.stop_on_errors()
    with zipfile.ZipFile(to, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as target:
        for name, path in track(paths.items(), len(paths), N_("Packing")):
            target.write(path, name)
    return paths


def _checked_entries(source: zipfile.ZipFile, parts: Mapping[str, Path]) -> list[zipfile.ZipInfo]:
    entries = [entry for entry in source.infolist() if entry.filename != RESTORED]
    if source.comment not in _FORMATS or "content/site.yaml" not in source.namelist():
        raise zipfile.BadZipFile
    for name in (entry.filename for entry in entries):
        if name.partition("/")[0] not in parts or ".." in PureWindowsPath(name).parts:
            raise zipfile.BadZipFile
    parts["content"].parent.mkdir(parents=True, exist_ok=True)
    if sum(entry.file_size for entry in entries) > shutil.disk_usage(parts["content"].parent).free:
        raise RefusalError("the disk has too little room for this backup")
    return entries


def _aside(path: Path, stack: ExitStack) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return Path(stack.enter_context(TemporaryDirectory(prefix=".trial.", dir=path.parent)))
