"""Put new files into the content, and keep in the archive each file that they replace."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.files import keep_out_of_git, write_atomically, write_durably
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.core.release import BEIJING
from carbonpress.intake.stamps import check_unchanged
from carbonpress.publishing.output.folders import check_apart
from carbonpress.register import store
from carbonpress.workflows.for_desk.placing import SETTINGS, inside
from carbonpress.workflows.for_desk.trial import Trial
from carbonpress.workflows.init import add_blank_table, prepare

REPLACED = "replaced"  # in the archive
_TIME = "%Y-%m-%d-%H%M%S"


class Earlier(NamedTuple):
    at: datetime  # when it was replaced
    name: str  # as it was in the content
    path: str  # under REPLACED


def receive(trial: Trial, content: Path, archive: Path, now: datetime, problems: Problems) -> None:
    """Do what was tried, unless the content has changed since."""
    check_apart({"--content": content, "--archive": archive})
    if is_new := not (content / SETTINGS).exists():
        prepare(content)
    with store.writing(content, problems):
        check_unchanged(content, trial.stamp)
        paths = {name: inside(content, name) for name in trial.delivery}
        for name, path in paths.items():
            _check_closed(name, path)
        shelf = archive / REPLACED / f"{now.astimezone(BEIJING):{_TIME}}-{trial.stamp[:8]}"
        for name in trial.replaced:
            keep_out_of_git(archive)
            (shelf / name).parent.mkdir(parents=True, exist_ok=True)
            write_durably(shelf / name, paths[name].read_bytes())
        # New files go in before old ones go, so that a failure leaves two tables, never none.
        for name, new in sorted(trial.delivery.items(), key=lambda each: each[1] is None):
            if new:
                paths[name].parent.mkdir(parents=True, exist_ok=True)
                write_atomically(paths[name], new.read_bytes())
            else:
                paths[name].unlink()
        if is_new:
            add_blank_table(content)


def earlier_versions(archive: Path) -> list[Earlier]:
    """List the files that were replaced or removed, the latest first."""
    found = []
    for path in filter(Path.is_file, (archive / REPLACED).glob("*/**/*")):
        shelf, *parts = path.relative_to(archive / REPLACED).parts
        with suppress(ValueError):  # a folder that someone else put there
            at = datetime.strptime(shelf.rpartition("-")[0], _TIME).replace(tzinfo=BEIJING)
            found.append(Earlier(at, "/".join(parts), "/".join((shelf, *parts))))
    return sorted(found, reverse=True)


def _check_closed(name: str, path: Path) -> None:
    """Refuse a file that Excel, WPS or LibreOffice has open: its next save would undo ours."""
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if path.with_name(lock).exists():
            template = N_(
                '"{name}" is open in another program. Close it there, and try again. '
                'If it is not open, delete the hidden file "{lock}" beside it'
            )
            raise RefusalError(template, name=name, lock=lock)
