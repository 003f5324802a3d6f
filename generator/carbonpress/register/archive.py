"""archive/: the issued reports and their inputs. It is confidential, and only ever added to."""

from collections.abc import Mapping
from pathlib import Path

from carbonpress.core.files import write_durably
from carbonpress.core.slugs import slug
from carbonpress.register.events import Event, digest_of, sha256

REPORT = "report.pdf"
INPUTS = "inputs.json"


def folder_of(archive: Path, event: Event) -> Path:
    """Named by its documents' hashes, so that a run that died leaves nothing in another's way."""
    return (
        archive
        / event.standard
        / slug(event.id)
        / f"{event.sequence}-{digest_of(event.documents)[:12]}"
    )


def keep(archive: Path, event: Event, files: Mapping[str, bytes]) -> None:
    """Before the register is written: an event never names a report that was not kept."""
    archive.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not (archive / ".gitignore").exists():
        write_durably(archive / ".gitignore", b"*\n")
    for name, data in files.items():
        path = folder_of(archive, event) / name
        path.parent.mkdir(parents=True, exist_ok=True)
        write_durably(path, data)


def kept(archive: Path, event: Event, name: str) -> bytes | None:
    path = folder_of(archive, event) / name
    return path.read_bytes() if path.is_file() else None


def kept_report(archive: Path, event: Event) -> bytes | None:
    """None unless it is the very report that the event names."""
    report = kept(archive, event, REPORT)
    return report if report and sha256(report) == event.documents.get("report") else None
