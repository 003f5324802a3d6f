"""archive/: the issued reports and their inputs. It is confidential, and only ever added to."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from carbonpress.core.files import keep_out_of_git, write_durably
from carbonpress.core.slugs import slug
from carbonpress.register.events import ARCHIVED, Event, digest_of, sha256
from carbonpress.register.history import Version

INPUTS = "inputs.json"
SOURCES = "sources"  # the files that the row named, as they lay in content/
FOR_MAKER = "reports"  # as they are to lie in reports/


def folder_of(archive: Path, event: Event) -> Path:
    """Name an event's folder by its documents' hashes, so that a dead run blocks no other."""
    name = f"{event.sequence}-{digest_of(event.documents)[:12]}"
    return shelf_of(archive, event.standard, event.id) / name


def shelf_of(archive: Path, standard: str, identifier: str) -> Path:
    return archive / standard / slug(identifier)


def keep(archive: Path, event: Event, files: Mapping[str, bytes]) -> None:
    """Keep an event's private files. Do it first, so that no event names a missing report."""
    keep_out_of_git(archive)
    for name, data in files.items():
        path = folder_of(archive, event) / name
        path.parent.mkdir(parents=True, exist_ok=True)
        write_durably(path, data)


def kept_inputs(archive: Path, event: Event) -> dict[str, Any] | None:
    """Read an event's inputs, if they are the very ones that it names."""
    inputs = _inputs_in(folder_of(archive, event) / INPUTS)
    return inputs if digest_of(inputs) == event.inputs_sha256 else None


def holds_other_inputs(archive: Path, event: Event) -> bool:
    """Say whether a first issue of this result was kept that is not the one in this event."""
    kept = shelf_of(archive, event.standard, event.id).glob(f"1-*/{INPUTS}")
    found = (_inputs_in(path) for path in kept)
    return any(each and digest_of(each) != event.inputs_sha256 for each in found)


def _inputs_in(path: Path) -> dict[str, Any] | None:
    try:
        inputs: dict[str, Any] = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
    return inputs


def makers_files(archive: Path, version: Version) -> dict[str, Path]:
    """Find a maker's files, by their paths in reports/. A sealed report replaces ours."""
    events = [version.issued, *(e.event for name, e in version.holders.items() if name in ARCHIVED)]
    return {
        path.relative_to(folder).as_posix(): path
        for folder in (folder_of(archive, event) / FOR_MAKER for event in events)
        for path in sorted(folder.rglob("[!.]*"))
        if path.is_file()
    }


def reports_among(files: Mapping[str, Path], version: Version) -> dict[str, str | None]:
    """Find the path of each very report that the register names. None where it is not there."""
    wanted = {name: digest for name, digest in version.hashes.items() if name in ARCHIVED}
    pdfs = (name for name in files if name.endswith(".pdf"))
    paths = {sha256(files[name].read_bytes()): name for name in pdfs}
    return {name: paths.get(digest) for name, digest in wanted.items()}
