"""content/approvals: who agreed or objected to exactly what. Only ever added to, and never public.

This is approval format 1. Every later release must read it, so members are only ever added.
"""

import json
import re
import unicodedata
from collections.abc import Sequence
from datetime import date
from operator import attrgetter
from pathlib import Path
from typing import Literal

from pydantic import AwareDatetime, Field

from carbonpress.core.files import content_in, entries_of
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import beijing_day
from carbonpress.register import store
from carbonpress.register.events import Written, sha256, written
from carbonpress.register.store import Key

Role = Literal["maker", "reviewer", "approver"]
FOLDER = "approvals"
_ENDING = ".approval.json"
_GIT_FILES = {".gitattributes": b"* -text\n", ".gitignore": b".new/\n"}


class Attached(Written):
    name: str  # as it was handed in
    size: int
    sha256: str

    @classmethod
    def of(cls, name: str, data: bytes) -> "Attached":
        return cls(name=name.encode(errors="replace").decode(), size=len(data), sha256=sha256(data))

    @property
    def kept_as(self) -> str:
        """A name that is safe on every system, and that still opens the right program."""
        ending = re.search(r"\.[a-z\d]{1,8}\Z", self.name.lower())
        return f"attached{ending[0] if ending else ''}"


class Approval(Written):
    format: Literal[1] = 1
    standard: str
    id: str
    sequence: int  # from 1, among this result's records; merged branches may repeat one
    role: Role
    by: str
    at: AwareDatetime
    objects: bool = False
    note: str | None = None
    attached: Attached | None = None
    follows: str | None = None  # the `sha256` of the result's last issue or withdrawal before it
    edition: str
    fingerprint: str  # as the sheet of results prints it
    basis: dict[str, str]  # a mark for each thing that an issue would freeze
    # These two come from where it is kept.
    sha256: str = Field(default="", exclude=True)
    file: Path | None = Field(default=None, exclude=True)

    @property
    def day(self) -> date:
        return beijing_day(self.at)

    @property
    def person(self) -> str:
        return person_named(self.by)


def person_named(name: str) -> str:
    """Reduce a name to its letters and digits, so that no way of typing it makes two people."""
    plain = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", name).casefold())
    return "".join(letter for letter in plain if letter.isalnum() and letter not in "\u115f\u1160")


def read_approvals(content: Path, problems: Problems) -> dict[Key, list[Approval]]:
    """Read each result's records, the oldest first."""
    folders = filter(Path.is_dir, _visible(content_in(content / FOLDER, problems)))
    paths = (path for folder in folders for path in _visible(entries_of(folder, problems)))
    read = filter(None, (_read(path, problems) for path in paths if path.name.endswith(_ENDING)))
    distinct = {approval.sha256: approval for approval in read}.values()  # a folder may be a copy
    in_order = sorted(distinct, key=attrgetter("sequence", "at", "objects", "sha256"))
    return grouped(in_order, attrgetter("standard", "id"))


def _visible(paths: list[Path]) -> list[Path]:
    return [path for path in paths if not path.name.startswith(".")]


def _read(path: Path, problems: Problems) -> Approval | None:
    if (found := store.read_hashed(Approval.model_validate, path, problems)) is None:
        return None
    approval, digest = found
    file = None
    if attached := approval.attached:
        file = path.with_name(attached.kept_as)
        # Every command reads the records, and hashing a season's scans would slow each one.
        if not file.is_file() or file.stat().st_size != attached.size:
            problems.warning(Place(str(file)), store.DAMAGED)
            file = None
    return approval.model_copy(update={"sha256": digest, "file": file})


def append(content: Path, approvals: Sequence[Approval], data: bytes | None) -> list[Approval]:
    """Write one run's records with the file that they share. Hold the register's lock."""
    folder, first = content / FOLDER, approvals[0]
    files = {
        f"{store.stem_of(approval.standard, approval.id)}{_ENDING}": written(approval)
        for approval in approvals
    }
    name = f"{first.day}-{first.role}-{sha256(b''.join(files.values()))[:12]}"
    file = first.attached and folder / name / first.attached.kept_as
    folder.mkdir(exist_ok=True)
    store.add_missing(folder, _GIT_FILES)
    store.add_folder(folder / name, files | ({file.name: data or b""} if file else {}))
    return [
        approval.model_copy(update={"sha256": json.loads(record)["sha256"], "file": file})
        for approval, record in zip(approvals, files.values(), strict=True)
    ]
